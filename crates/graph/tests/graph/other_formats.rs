//! Each format against the cases of its own specification.

use lowbound_graph::format::{Format, Reader};
use lowbound_graph::{Graph, files};

use crate::reading::{assert_read, assert_refused, open, spelled};

const MATRIX: &str = "%%MatrixMarket matrix";

#[test]
fn metis_has_a_line_of_neighbours_for_each_vertex() {
    let path = "4 3\n2\n1 3\n2 4\n3\n";
    assert_read(
        &Reader::new(),
        &[
            ("f.graph", path, "1-2 2-3 3-4", ""),
            ("-", path, "1-2 2-3 3-4", "fit METIS exactly"),
            ("f.graph", "4 3\n2 3 4\n1\n1\n1\n", "1-2 1-3 1-4", ""),
            ("f.graph", "% c\n4 1\n\n3\n% c\n2\n\n", "2-3 1 4", ""),
            ("f.graph", "4 4\n2 4\n1 3\n2 4\n1 3\n", "1-2 1-4 2-3 3-4", ""),
            (
                "f.graph",
                "3 2 011 2\n5 6 2 9\n5 6 1 9 3 8\n5 6 2 8\n",
                "1-2 2-3",
                "ignored the weights",
            ),
            ("f.graph", "2 1 100\n7 2\n7 1\n", "1-2", "ignored the vertex weights"),
            ("f.graph", "3 5\n2\n1 3\n2\n", "1-2 2-3", "promises 5 edges"),
            ("f.graph", "3 2 0\n2\n3\n\n", "1>2 2>3", "as arcs"),
            ("f.graph", "1 2\n2 3\n3 4\n", "1-2 2-3 3-4", "read it as an edge list"),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[
            ("f.graph", "4 3\n2\n1 3\n", "lines for only 2"),
            ("f.graph", "3 2\n2 3\n1\n2\n", "vertex 1 lists vertex 3, which does not list it back"),
            ("f.graph", "3 2\n1\n0 2\n1\n", "line 3: `0` is not a vertex"),
            ("f.graph", "2 1\n2\n1\n1 2\n", "line 4"),
            ("f.graph", "4000000000 1\n2\n1 3\n", "more than the limit"),
        ],
    );
}

#[test]
fn matrix_market_follows_its_banner() {
    let file = |rest: &str| format!("{MATRIX} {rest}");
    let triangle = file("coordinate pattern symmetric\n3 3 3\n2 1\n3 1\n3 2\n");
    assert_read(
        &Reader::new().directed(true),
        &[("f.mtx", &triangle, "1>2 1>3 2>1 2>3 3>1 3>2", "")],
    );
    assert_read(&Reader::new().format(Some(Format::Edges)), &[("-", &triangle, "1-2 1-3 2-3", "")]);
    assert_read(
        &Reader::new(),
        &[
            ("-", &triangle, "1-2 1-3 2-3", ""),
            ("-", &triangle[1..].to_lowercase(), "1-2 1-3 2-3", ""),
            (
                "f.mtx",
                &file("coordinate pattern symmetric\n4 4 6\n2 1\n3 2\n4 3\n"),
                "1-2 2-3 3-4",
                "promises 6 entries, but the file has 3",
            ),
            ("-", &file("coordinate real general\n3 3 2\n1 2 1.0\n2 1 1\n"), "1-2 3", ""),
            (
                "-",
                &file("coordinate real general\n3 3 2\n1 2 -0,5\n2 3 0.0\n"),
                "1>2 3",
                "0 for no edge",
            ),
            (
                "-",
                &file("coordinate complex hermitian\n2 2 1\n2 1 0 3\n"),
                "1-2",
                "ignored the weights",
            ),
            (
                "-",
                &file("coordinate pattern general\n2 3 2\n1 1\n2 3\n"),
                "r1-c1 r2-c3 c2",
                "not square",
            ),
            ("-", &file("array integer general\n2 2\n0\n0\n1\n0\n"), "1>2", ""),
            ("-", &file("array integer symmetric\n3 3\n0\n1\n0\n0\n1\n0\n"), "1-2 2-3", ""),
            ("-", &file("array integer skew-symmetric\n3 3\n0\n1\n1\n"), "1-3 2-3", ""),
            ("f.mtx", "3 3 2\n1 2\n2 1\n", "1-2 3", ""),
            ("f.mtx", "# lowbound edge list, format 1, undirected\na b\n", "a-b", ""),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[
            (
                "-",
                &file("coordinate pattern general\n2 2 1\n0 1\n"),
                "line 3: `0 1` names a vertex outside",
            ),
            ("-", &file("array real general\n2 2\n0\n1\n"), "before it is full"),
            ("-", &file("coordinate pattern general\n9999999999 2 0\n"), "more than the limit"),
            ("-", "%%MatrixMarket vector coordinate real general\n3 1\n", "`vector`"),
        ],
    );
}

#[test]
fn pace_and_dimacs_share_the_p_line() {
    assert_read(
        &Reader::new(),
        &[
            ("f.gr", "p tw 3 2\n1 2\n2 3\n", "1-2 2-3", ""),
            ("-", "c x\np ds 4 2\n1 2\nc y\n2 3\n", "1-2 2-3 4", ""),
            ("-", "p ocr 1 2 2 1\n2\n1\n3\n1 2\n1 3\n", "1-2 1-3", ""),
            ("f.gr", "p sp 2 1\na 1 2 7\n", "1>2", "ignored the weights"),
            ("f.clq", "p edge 3 2\nc-----\ne 1 2\ne 2 3\n", "1-2 2-3", ""),
            ("-", "cFILE: x\nc\np edge 2 1\ne 1 2\n", "1-2", ""),
            ("-", "p tw 3 9\n1 2\n", "1-2 3", "promises 9 edges"),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[("f.gr", "p tw 3 1\n1 2 3\n", "not a PACE line"), ("-", "p hs 3 1\n1 2\n", "hypergraph")],
    );
    assert_eq!(open(&Reader::new(), "-", b"p td 2 1\n1 2").unwrap().format, Format::Pace);
}

#[test]
fn konect_numbers_the_two_sides_apart() {
    let two_sided = (
        "f.tsv",
        "% bip unweighted\n% 3 3 3\n1 2\n2 3\n3 1\n",
        "L1-R2 L2-R3 L3-R1",
        "numbered apart",
    );
    assert_read(&Reader::new().format(Some(Format::Edges)), &[two_sided]);
    assert_read(
        &Reader::new(),
        &[
            two_sided,
            ("out.x", "% bip positive\n1\t1\t3\t99\n", "L1-R1", "ignored the weights or times"),
            ("out.x", "% asym unweighted\n% 1 3 3\n2 1\n", "2>1 3", ""),
            ("out.x", "% sym unweighted\n% 5 2 2\n1 2\n", "1-2", "promises 5 edges"),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[("-", "% sym dynamic\n1 2 +1 5\n1 2 -1 6\n", "removes edges")],
    );
}

#[test]
fn gml_is_read_however_it_is_laid_out() {
    let body = "node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 ] ]";
    let lines = format!("graph [ {body}").replace(" ]", "\n]").replace("[ ", "[\n");
    assert_read(
        &Reader::new(),
        &[
            ("f.gml", &format!("# two nodes\n{lines}"), "1-2", ""),
            ("-", &format!("Version 1\nCreator \"a [b]\"\ngraph\n[\n{body}"), "1-2", ""),
            (
                "-",
                "graph[directed 1 edge[source 0 target 1 graphics[Line[point[x 1]]]] node[id 0 label \"Zo&#235; &amp; co\"] node[id 1]]",
                "Zoë & co>1",
                "",
            ),
            (
                "-",
                "graph [ node [ id 1 label \"a\" ] node [ id 2 label \"a\" ] ]",
                "a (1) a (2)",
                "",
            ),
            ("-", "graph [ node [ id 1 ] edge [ source 1 target 2 ] ]", "1-2", "only edges name"),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[
            ("-", "graph [\nnode [ id 1 ]\nedge [ source 1", "line 3: this is not well-formed GML"),
            ("-", "graph [ node [ id 1 ] node [ id 1 ] ]", "two nodes have the id"),
            ("-", "graph [ node [ id 1 ] ] node [ id 2 ] ]", "too early"),
            ("-", &format!("graph [ x {}", "[ x ".repeat(100_000)), "before a `[` is closed"),
        ],
    );
}

#[test]
fn graphml_allows_what_xml_does_and_shows_the_names_that_its_editor_did() {
    let file = |keys: &str, graph: &str| {
        format!("<graphml xmlns:y='y'>{keys}<graph {graph}</graph></graphml>")
    };
    let padded = file(
        "",
        "edgedefault='undirected'><node id='a'/><node id='b'/><node id='c'/><edge directed=' true ' source='a' target='b'/><edge directed=' 1' source='c' target='b'/>",
    );
    let drawn = |id, label| {
        format!(
            "<node id='{id}'><data key='d0'><y:ShapeNode><y:NodeLabel>{label}</y:NodeLabel></y:ShapeNode></data></node>"
        )
    };
    let yed = file(
        "<key for='node' id='d0' yfiles.type='nodegraphics'/>",
        &format!(">{}{}<edge source='n0' target='n1'/>", drawn("n0", "Oak"), drawn("n1", "Elm")),
    );
    let cytoscape = file(
        "<key for='node' id='SUID' attr.name='SUID'/><key for='node' id='name' attr.name='name'/>",
        "><node id='72'><data key='name'>TP53</data></node>",
    );
    assert_read(
        &Reader::new(),
        &[
            ("-", &padded, "a>b c>b", ""),
            (
                "-",
                &file(
                    "",
                    "edgedefault=' directed '><node id='a'/><node id='b'/><edge source='a' target='b'/>",
                ),
                "a>b",
                "",
            ),
            (
                "-",
                &format!(
                    "<?xml version='1.0'?>\n<!DOCTYPE graphml SYSTEM 'graphml.dtd'>\n{padded}"
                ),
                "a>b c>b",
                "",
            ),
            ("-", &yed, "Oak-Elm", ""),
            ("-", &cytoscape, "TP53", ""),
        ],
    );
    assert_eq!(
        Reader::new().read_one(&yed).unwrap().vertices_named(["n1", "Oak"]).unwrap(),
        [1, 0]
    );
    assert_refused(
        &Reader::new(),
        &[
            ("-", &padded.replace(" true ", "maybe"), "`maybe`"),
            ("-", &format!("<!DOCTYPE graphml [<!ENTITY a 'b'>]>{padded}"), "entities"),
        ],
    );
}

#[test]
fn node_link_edges_name_their_ends_by_id_or_by_position() {
    let file = |ids: [&str; 3], [a, b, c]: [&str; 3]| {
        let nodes = ids.map(|id| format!(r#"{{"id":{id}}}"#)).join(",");
        format!(
            r#"{{"nodes":[{nodes}],"links":[{{"source":{a},"target":{b}}},{{"source":{b},"target":{c}}}]}}"#
        )
    };
    let letters = [r#""p""#, r#""q""#, r#""r""#];
    assert_read(
        &Reader::new(),
        &[
            ("-", &file(letters, ["0", "1", "2"]), "p-q q-r", "positions"),
            ("-", &file(["1", "2", "3"], ["0", "1", "2"]), "1-2 2-3", "positions"),
            ("-", &file(["2", "0", "1"], ["0", "1", "2"]), "2-1 0-1", ""),
            ("-", &file([r#""1""#, r#""2""#, r#""3""#], ["1", "2", "3"]), "1-2 2-3", "quotes"),
            ("-", &file(letters, [r#"{"id":"p","x":1}"#, letters[1], letters[2]]), "p-q q-r", ""),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[("-", &file([r#""2""#, r#""0""#, r#""1""#], ["0", "1", "2"]), "could be positions")],
    );
}

#[test]
fn graph6_that_starts_with_a_bracket_is_not_json() {
    for n in [28, 60] {
        for first in 0..64 {
            let pairs = [(0, 1), (0, 2), (1, 2), (0, 3), (1, 3), (2, 3)].into_iter().enumerate();
            let graph = Graph::undirected(
                n,
                pairs.filter(|pair| first >> pair.0 & 1 == 1).map(|pair| pair.1),
            );
            let mut text = Vec::new();
            Format::Graph6.write(&graph, &mut text).unwrap();
            for name in ["f.g6", "-"] {
                assert_eq!(open(&Reader::new(), name, &text).unwrap().graph, graph);
            }
        }
    }
}

#[test]
fn incremental_sparse6_changes_the_graph_before_it() {
    let graphs = Reader::new().read(":B\n;o\n;p\n;f\n;\n;p\n").map(|file| spelled(&file.unwrap()));
    assert_eq!(
        graphs.collect::<Vec<_>>(),
        ["1 2 3", "1-3 2", "1-3 2-3", "1-2 1-3 2-3", "1-2 1-3 2-3", "1-2 1-3"]
    );
    assert_refused(&Reader::new(), &[("f.s6", ";o\n", "incremental sparse6")]);
}

#[test]
fn gzip_counts_by_its_unpacked_size() {
    let mut packed = Vec::new();
    files::pack(&mut packed, |out| out.write_all(&[b'\n'; 5_000])).unwrap();
    let unpack =
        |bytes: &[u8], limit| files::unpack(bytes.to_vec(), limit).map_err(|e| e.to_string());
    assert_eq!(unpack(&packed, 5_000).unwrap(), [b'\n'; 5_000]);
    assert!(unpack(&packed, 4_999).unwrap_err().contains("5,000 bytes, once unpacked"));
    // The size at the end of joined files is that of the last alone.
    assert_eq!(unpack(&packed.repeat(3), 15_000).unwrap().len(), 15_000);
    assert!(unpack(&packed.repeat(3), 14_999).unwrap_err().contains("more than the limit"));
    assert!(unpack(&packed[..packed.len() - 9], 5_000).unwrap_err().contains("cut short"));
}

#[test]
fn a_reading_that_contradicts_the_header_of_snap_gets_a_note() {
    let directed = "# Directed graph (each pair once): f.txt\n# Nodes: 3 Edges: 2\n0\t1\n1\t2\n";
    assert_read(&Reader::new().directed(true), &[("f.txt", directed, "0>1 1>2", "")]);
    assert_read(
        &Reader::new(),
        &[
            ("f.txt", directed, "0-1 1-2", "read as undirected; --directed"),
            ("f.txt", "# Undirected graph: f\n# Nodes: 3 Edges: 2\n0 1\n1 2\n", "0-1 1-2", ""),
            (
                "f.txt",
                "# Nodes: 9 Edges: 2\n0 1\n1 2\n",
                "0-1 1-2",
                "9 vertices, but the file has 3",
            ),
            ("f.txt", "# Nodes: 3 Edges: 7\n0 1\n1 2\n", "0-1 1-2", "7 edges, but the file has 2"),
        ],
    );
    for edges in [1, 2] {
        let both_ways = format!("# Nodes: 2 Edges: {edges}\n0 1\n1 0\n");
        assert_eq!(Reader::new().read_one(&both_ways).unwrap().notes, ["dropped 1 repeated edge"]);
    }
}
