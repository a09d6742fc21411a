use lowbound_protocol::sweep::{Row, header, parse, write};
use proptest::prelude::*;
use proptest::test_runner::RngSeed;

/// A file in the first format, which every later release must read.
const FORMAT_1: &str = "\
format,job,reduction,pattern,params,as_printed,problem,algorithm,randomised,model,n,vertices,passes,budget,trial,seed,expected,answer,correct,outcome,passes_used,peak_state_bits,largest_message_bits,transcript_bits,game,players,universe,non_empty
1,1,cycles,,,false,connectivity,union-find,false,EA,16,132,,,1,53406856247,hit,hit,true,answered,1,1471,293,293,DISJ,2,16,false
1,2,random-cover,,k=4,false,diameter,bfs,false,EA,64,64,2,90,2,56885089691,5,,false,over-budget,0,0,0,0,,0,0,false
";

fn text(rows: &[Row]) -> String {
    let mut bytes = Vec::new();
    write(&mut bytes, rows).unwrap();
    String::from_utf8(bytes).unwrap()
}

#[test]
fn rows_come_back_as_they_were_written() {
    let rows = crate::sweeps::sweep().rows().unwrap();
    assert_eq!(parse(&text(&rows)), Ok(rows));
}

#[test]
fn the_first_format_keeps_every_cell_and_its_peaks_count_as_sampled() {
    let rows = parse(FORMAT_1).unwrap();
    for (row, old) in rows.iter().zip(FORMAT_1.lines().skip(1)) {
        assert_eq!(row.to_csv(), format!("2{},,false,0\n", &old[1..]));
    }
    assert_eq!(parse(&(FORMAT_1.to_owned() + &text(&rows))), Ok([&rows[..], &rows].concat()));
}

#[test]
fn a_file_that_r_or_pandas_wrote_gives_the_same_rows() {
    let mut rows = parse(FORMAT_1).unwrap();
    (rows[0].peak_state_bits, rows[1].budget) = (100_000, Some(15_000_000));
    let clean = text(&rows);
    let rewritten = |separator: &str, missing: &str, corner: &str| {
        let mut file = String::new();
        for (number, line) in clean.lines().enumerate() {
            let cells = line.split(',').map(|cell| match cell {
                "" => missing.to_owned(),
                "true" | "false" => cell.to_uppercase(),
                "100000" => "1e+05".to_owned(),
                "15000000" => if separator == ";" { "1,5e+07" } else { "1.5e+07" }.to_owned(),
                _ if cell.parse::<u64>().is_ok() => cell.to_owned(),
                _ => format!("\"{cell}\""),
            });
            let name =
                if number == 0 { corner.to_owned() } else { format!("\"{number}\"{separator}") };
            file += &format!("{name}{}\n", Vec::from_iter(cells).join(separator));
        }
        file
    };
    for variant in [
        rewritten(",", "NA", "\"\","),
        rewritten(";", "NA", "\"\";"),
        rewritten(" ", "NA", ""),
        rewritten("\t", "NA", ""),
        rewritten(",", "NaN", ",").replace(",2,1.5e", ",2.0,1.5e"),
        rewritten(",", "<NA>", "X,").replace("format", "ï..format").replace("_bits", ".bits"),
    ] {
        assert_eq!(parse(&variant).as_ref(), Ok(&rows), "{variant}");
    }
}

#[test]
fn a_file_that_a_spreadsheet_saved_again_gives_the_same_rows() {
    let each_line = |change: &dyn Fn(&str) -> String| {
        FORMAT_1.lines().map(|line| change(line) + "\n").collect()
    };
    for variant in [
        FORMAT_1
            .replace(',', ";")
            .replace("false", "FALSCH")
            .replace("true", "WAHR")
            .replace("1471", "1.471"),
        FORMAT_1
            .replace(',', "\t")
            .replace("false", "FALSE")
            .replace("true", "TRUE")
            .replace("1471", "1,471"),
        FORMAT_1.replace("1471", "\"1,471.00\"").replace("peak_state_bits", "Peak State Bits"),
        format!("My \"algorithm, results\n\n{}", FORMAT_1.replace('\n', "\n,,,\n\n")),
        FORMAT_1.replace("1471", "1.47100E+03"),
        format!("sep=;\n{}", FORMAT_1.replace(',', ";")),
        each_line(&|line| format!("\"{}\"", line.replace(',', "\",\""))),
        each_line(&|line| format!("note, {},,", line.replace(',', " , "))),
        each_line(&|line| Vec::from_iter(line.rsplit(',')).join(",")),
        FORMAT_1.replace("\n1,2,", &format!("\n{}\n1,2,", FORMAT_1.lines().next().unwrap())),
    ] {
        assert_eq!(parse(&variant), parse(FORMAT_1), "{variant}");
    }
}

#[test]
fn a_damaged_file_is_refused_with_its_line_and_cause() {
    for (from, to, cause) in [
        ("\n1,2,", "\n\n3,2,", "line 4: the format is 3, and this lowbound reads 1 to 2; a newer"),
        ("1471", "1.000", "line 2: peak_state_bits must be a whole number"),
        ("53406856247", "5.34069E+10", "seed must be a whole number in plain digits"),
        ("53406856247", "5.34069e+10", "seed must be a whole number in plain digits"),
        ("1471", "NA", "peak_state_bits must be a whole number"),
        ("1471", "-1", "not `-1`"),
        ("1471", "1,471", "more cells than the header"),
        (",0,0,false\n", "", "line 3: the row ends before the column players"),
        ("DISJ,2", "DISJ,0", "players must be from 2"),
        ("answered", "fine", "one of answered, over-budget, out-of-passes"),
        ("trial,", "attempt,", "no column trial"),
        ("format,", "", "`lowbound sweep` wrote"),
    ] {
        let error = parse(&FORMAT_1.replace(from, to)).unwrap_err().to_string();
        assert!(error.contains(cause), "{error}");
    }
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

    #[test]
    fn any_text_stays_one_cell_and_never_starts_a_formula(name in "[ =+@'\",;\t\r\nAé1-]{0,8}") {
        let mut row = parse(FORMAT_1).unwrap().remove(0);
        row.reduction = name.clone();
        let line = row.to_csv();
        let cell = &line["1,1,".len()..];
        let mut starts = cell.split(';').map(|piece| piece.trim_start_matches('"'));
        prop_assert!(!starts.any(|start| start.starts_with(['=', '+', '-', '@'])), "{}", line);
        prop_assert_eq!(line.lines().count(), 1);
        let read = parse(&(header().to_owned() + &line)).unwrap().remove(0);
        prop_assert_eq!(read.reduction, name.replace(char::is_control, " ").trim().to_owned());
    }

    #[test]
    fn no_damage_makes_the_reader_or_a_floor_panic(edits in prop::collection::vec((0..FORMAT_1.len(), "[0-9,;\"\né.]{0,12}"), 1..4)) {
        let mut damaged = FORMAT_1.to_owned();
        for (place, insertion) in edits {
            damaged.insert_str(damaged.floor_char_boundary(place), &insertion);
        }
        for row in parse(&damaged).unwrap_or_default() {
            prop_assert!(row.state_floor().is_none_or(|floor| floor.bits.is_finite()));
        }
    }
}
