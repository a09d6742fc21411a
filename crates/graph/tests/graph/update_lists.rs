//! Update lists, as people save them.

use lowbound_graph::format::{Reader, Update, UpdateList};
use lowbound_graph::{Mark, files, seed};
use rand::Rng;
use rand::seq::IndexedRandom;

fn read(text: &str) -> Result<UpdateList, String> {
    assert!(Reader::new().finds_updates(text), "{text}");
    Reader::new().read_updates(text).map_err(|error| error.to_string())
}

#[test]
fn an_update_list_gives_its_updates_in_order_and_the_graph_that_is_left() {
    let list = read("+ a b 3\nU b\n- c b\n+ b c\n+ d\n+ d d\nU b\n").unwrap();
    let edge = Update::Edge;
    assert_eq!(
        list.updates,
        [edge(0, 1, 3), Update::Mark(Mark::U, 1), edge(2, 1, -1), edge(1, 2, 1)]
    );
    assert_eq!(list.file.graph.edges().collect::<Vec<_>>(), [(0, 1)]);
    assert_eq!(
        (list.file.name(3), list.file.notes.clone()),
        ("d".into(), vec!["dropped 1 loop".into()])
    );
    assert!(
        read("# lowbound update list, format 1, directed\n+ a b").unwrap().file.graph.is_directed()
    );
}

#[test]
fn every_way_of_saving_an_update_list_gives_the_same_updates() {
    for case in 0..300 {
        let random = &mut seed::random(case, 0);
        let mut rows = Vec::new();
        for _ in 0..random.random_range(1..8) {
            let [u, v, copies] = [9, 9, 4].map(|most| random.random_range(1..most).to_string());
            rows.push(vec!["+".to_owned(), u.clone(), v.clone(), copies]);
            rows.extend(random.random_bool(0.4).then(|| vec!["-".to_owned(), v, u.clone()]));
            rows.extend(random.random_bool(0.2).then(|| vec!["W".to_owned(), u]));
        }
        let clean: String = rows.iter().map(|row| row.join(" ") + "\n").collect();
        let mut pick = |choices: &[&'static str]| *choices.choose(random).unwrap();
        let (separator, quote) = (pick(&[" ", "  ", "\t", ",", ", ", ";"]), pick(&["", "\""]));
        let (ending, minus) =
            (pick(&["\n", "\r\n", "\r", "\n\n", "\n# note\n"]), pick(&["-", "−"]));
        let mut text = pick(&["", "\u{FEFF}"]).to_owned() + pick(&["", "My stream of updates\n"]);
        text += &pick(&["", "op,source,target,copies\n"]).replace(',', separator);
        for row in &rows {
            let cells: Vec<_> = row.iter().map(|cell| format!("{quote}{cell}{quote}")).collect();
            text += &(cells.join(separator).replace('-', minus) + pick(&["", separator]) + ending);
        }
        let bytes = match pick(&["UTF-8", "UTF-16"]) {
            "UTF-8" => text.clone().into_bytes(),
            _ => text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        };
        let (saved, clean) = (read(&files::decode(bytes).unwrap()), read(&clean).unwrap());
        let saved = saved.unwrap_or_else(|error| panic!("{error} in {text}"));
        assert_eq!((saved.updates, saved.file.graph), (clean.updates, clean.file.graph), "{text}");
    }
}

#[test]
fn a_faulty_update_list_is_refused_with_its_line() {
    for (text, cause) in [
        ("+ a b\n- b a 2\n+ a c", "line 2: the edge `a b` is deleted 1 time more"),
        ("+ a b\nb c", "line 2: `b c` is not an update"),
        ("a b\n- a b", "line 1: `a b` is not an update"),
        ("+a b\n+b c", "line 1: `+a b` is not an update"),
        ("+ a b\n- a", "line 2"),
        ("+,a,b\n+,,b", "line 2"),
        ("+ a b 0.5", "line 1: `0.5` follows two vertices"),
        ("+ a b 99999999999", "from 1 to 1,000,000,000"),
        ("# lowbound update list, format 2\n+ a b", "newer"),
        ("# lowbound update list, format 1\n", "no update"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

#[test]
fn names_that_look_alike_get_a_note() {
    assert!(read("+ Ann bo\n+ ann cy").unwrap().file.notes[0].contains("`Ann` and `ann`"));
}

#[test]
fn an_edge_list_with_negative_names_is_not_an_update_list() {
    assert!(!Reader::new().finds_updates("-1 2\n2 -3\na - b\n"));
}
