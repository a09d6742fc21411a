use lowbound_graph::format::Reader;
use proptest::prelude::*;

use crate::random::{graphs, seeded};
use crate::reading::spelled;

/// The edges and then the isolated vertices by name, and the notes.
fn read(text: &str) -> Result<(String, String), String> {
    let file = Reader::new().read_one(text).map_err(|error| error.to_string())?;
    let edges = file.graph.edges().map(|(u, v)| format!("{}|{}", file.name(u), file.name(v)));
    let alone =
        file.graph.vertices().filter(|&v| file.graph.degree(v) == 0).map(|v| file.name(v).into());
    Ok((edges.chain(alone).collect::<Vec<_>>().join(" "), file.notes.join("; ")))
}

#[test]
fn a_list_is_read_as_people_and_programs_write_it() {
    for (text, graph, note) in [
        ("10 20\n20\t30\n\n30,40\n40; 50\n60", "10|20 20|30 30|40 40|50 60", ""),
        ("# c\n% c\n1 2 # c\n2 3 {}\n3 4 {'weight': 1, 'a': 'b c'}", "1|2 2|3 3|4", ""),
        ("1,2,{}\n2,3,{'w': 1, 'v': 2}", "1|2 2|3", ""),
        ("1 2 0,5\n2 3 1e-3", "1|2 2|3", "weights or other columns on 2 lines"),
        ("1;2;0,5\n;;\n2;3;1,5;;", "1|2 2|3", "on 2 lines"),
        ("sep=;\n1.0;2.0\n2;3", "1|2 2|3", ""),
        ("My graph\nu v\n1 2\n2 3", "1|2 2|3", "skipped line 2 (`u v`) as a header"),
        (
            "Collaboration network of 3 authors\n# c\n1\t2\n2\t1\n2\t2",
            "1|2",
            "dropped 1 loop; dropped 1 repeated edge",
        ),
        ("Weight,Source,Target,Type\n3,a,b,Undirected\n4,b,c,Undirected", "a|b b|c", "as a header"),
        ("from to\nto x", "from|to to|x", ""),
        (
            "Flights,,\nfrom,to\nNew York,Oslo\n\"Rome, \"\"IT\"\"\",Oslo\nLa Paz",
            "New York|Oslo Oslo|Rome, \"IT\" La Paz",
            "as a title",
        ),
        ("Who knows whom here\na b\nb c", "a|b b|c", "as a title"),
        ("My friends\na,b\nb,c", "a|b b|c", "as a title"),
        ("My friends\na b\nb c\nc d", "My|friends a|b b|c c|d", "if it is a title"),
        ("3 2\n1 2\n1 3", "3|2 3|1 2|1", "if it gives the graph's size"),
        (
            "```csv\nAnn,bo,nan\nbo,ann,1\n```",
            "Ann|bo bo|ann",
            "read `Ann` and `ann` as different vertices",
        ),
        ("a -- b\nb -- c", "a|b b|c", ""),
        ("1-2\n2-3", "1|2 2|3", ""),
        ("%%MatrixMarket matrix coordinate pattern symmetric\n3 3 1\n2 1", "1|2 3", ""),
    ] {
        let (found, notes) = read(text).unwrap_or_else(|error| panic!("{text}: {error}"));
        assert_eq!(found, graph, "{text}");
        assert!(notes.contains(note) && notes.is_empty() == note.is_empty(), "{text}: {notes}");
    }
}

#[test]
fn an_ambiguous_list_is_refused_with_the_reason() {
    for (text, cause) in [
        ("1 2 3\n2 3\n3", "line 2: the lines have different numbers of integers"),
        ("0 1 1\n1 0 1\n1 1 0", "adjacency matrix"),
        ("a b\nb c\nNew York Oslo", "line 3: `Oslo` follows two vertices"),
        ("Graph 7\n1 2\n2 3", "line 1: `Graph 7` could be a title or an edge"),
        ("friends\na b\nb c", "could be a title or an isolated vertex"),
        ("a,b\n\"b,c", "line 2: a quote is opened"),
        ("source,target", "there is no edge"),
        ("a,b\n,c", "line 2: `,c` has no first vertex"),
    ] {
        let error = read(text).unwrap_err();
        assert!(error.contains(cause), "{text}: {error}");
    }
}

proptest! {
    #![proptest_config(seeded(500))]

    #[test]
    fn separators_titles_quotes_and_weights_do_not_change_the_graph(
        graph in graphs(3..=8, false),
        separator in " |\t|,|;|, |  ",
        prefix in "|v",
        quote in "|\"",
        top in "|Edges of my graph\n|# comment\n\n",
        header: bool,
        weight in "|1|0\\.5",
    ) {
        prop_assume!(graph.edge_count() > 0);
        let row = |cells: &[&str]| cells.iter().filter(|cell| !cell.is_empty()).map(|cell| format!("{quote}{cell}{quote}")).collect::<Vec<_>>().join(&separator) + "\n";
        let names = |(u, v)| [format!("{prefix}{}", 10 + u), format!("{prefix}{}", 10 + v)];
        let clean: String = graph.edges().map(names).map(|ends| ends.join(" ") + "\n").collect();
        let rows: String = graph.edges().map(names).map(|[u, v]| row(&[&u, &v, &weight])).collect();
        let header = if header { row(&["source", "target", if weight.is_empty() { "" } else { "weight" }]) } else { String::new() };
        prop_assert_eq!(read(&format!("{top}{header}{rows}")).map(|read| read.0), read(&clean).map(|read| read.0));
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    /// A space before each line keeps the list from the quick path for plain numbers.
    #[test]
    fn plain_numbers_are_read_as_any_other_names_are(
        pairs in prop::collection::vec(("[0-9]{1,2}|[0-9]{1,21}", "[0-9]{1,2}|[0-9]{6,9}"), 4..40),
        separator in " |\t|,|;",
        weight in "|7|0\\.25",
    ) {
        let weight = if weight.is_empty() { weight } else { format!("{separator}{weight}") };
        let list = |indent| pairs.iter().map(|(u, v)| format!("{indent}{u}{separator}{v}{weight}\n")).collect::<String>();
        prop_assert_eq!(read(&list("")), read(&list(" ")));
    }
}

#[test]
fn a_long_list_keeps_its_line_numbers_and_its_order() {
    let list: String = (0..5_000).map(|i| format!("{} {}\n", 9_000 - i, 8_999 - i)).collect();
    let file = Reader::new().read_one(&list).unwrap();
    assert_eq!(
        (file.graph.edge_count(), &*file.name(0), &*file.name(5_000)),
        (5_000, "9000", "4000")
    );
    assert!(read(&(list.clone() + "1 2 3\n4 5\n")).unwrap_err().starts_with("line 5001: "));
    assert!(read(&format!("u v\n{list}u v\n")).unwrap().1.contains("line 5002 (`u v`) repeats"));
}

#[test]
fn columns_are_chosen_by_name_or_number() {
    let table = "Rides\nday,Driver,rider,km\nMon,ann,bo,3\nTue,bo,cy,4\n";
    let read = |text, columns: &str| {
        let reader = Reader::new().columns(Some(columns.parse()?));
        reader.read_one(text).map(|file| spelled(&file)).map_err(|error| error.to_string())
    };
    for columns in ["driver,rider", "2,3", "Driver,3"] {
        assert_eq!(read(table, columns).unwrap(), "ann-bo bo-cy", "{columns}");
    }
    assert_eq!(read("a pp b\nb pd c\n", "1,3").unwrap(), "a-b b-c");
    assert_eq!(read("7 1 2\n7 2 3\n", "2,3").unwrap(), "1-2 2-3");
    for (text, columns, cause) in [
        (table, "driver,owner", "`owner`"),
        (table, "2,9", "no column 9"),
        (table, "2,driver", "different columns"),
        (table, "2,3,4", "--weighted"),
        (table, "0,1", "from 1"),
        (table, "2", "two ends"),
        ("p edge 2 1\ne 1 2", "2,3", "for edge lists"),
    ] {
        assert!(read(text, columns).unwrap_err().contains(cause), "{columns}");
    }
}

#[test]
fn a_file_of_many_random_edges_gives_the_graph_of_those_edges() {
    let random = &mut lowbound_graph::seed::random(1, 0);
    let mut end = || rand::Rng::random_range(random, 0..3_000usize);
    let pairs: Vec<(usize, usize)> = (0..120_000).map(|_| (end(), end())).collect();
    let text: String = pairs.iter().map(|(u, v)| format!("{u}\t{v}\n")).collect();
    for directed in [false, true] {
        let file = Reader::new().directed(directed).read_one(&text).unwrap();
        let names: Vec<String> = (0..3_000).map(|v| v.to_string()).collect();
        let place = file.vertices_named(names.iter().map(String::as_str)).unwrap();
        let edges = pairs.iter().map(|&(u, v)| (place[u], place[v]));
        assert!(file.graph == lowbound_graph::Graph::new(3_000, directed, edges));
    }
}
