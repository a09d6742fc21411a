//! Files that pass for plain edge lists, and are something more or something else.

use lowbound_graph::format::Reader;

use crate::reading::{assert_read, assert_refused, open, spelled};

#[test]
fn an_empty_cell_keeps_its_column() {
    assert_read(
        &Reader::new(),
        &[
            (
                "f.tsv",
                "source\tkind\ttarget\tweight\na\t\tb\t1\nb\tx\tc\t1\nc\t\ta\t1\n",
                "a-b a-c b-c",
                "1 (`source`) and 3 (`target`)",
            ),
            ("f.tsv", "kind\tsource\ttarget\n\t1\t2\nx\t2\t3\n", "1-2 2-3", "columns 2"),
            ("f.tsv", "source\tkind\ttarget\n1\t\t2\n2\t\t3\n", "1-2 2-3", "and 3"),
            ("f.csv", "source,note,target\na,\"x, \"\"y\"\"\nz\",b\nb,,c\n", "a-b b-c", "and 3"),
            ("f.csv", "source,target,tags\na,b,x;y\nb,c,y;z\n", "a-b b-c", "columns 1"),
            ("f.csv", "source,target\n5\" disk,b\nb,c\n", "5\" disk-b b-c", "header"),
            ("f.txt", "a\t\tb\nlonger\tb\n", "a-b b-longer", ""),
            ("f.txt", "\t1\t2\n\t2\t3\n", "1-2 2-3", ""),
            ("f.md", "| from | to |\n|---|---|\n| a | b |\n| b | c |\n", "a-b b-c", "header"),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[
            ("f.tsv", "a\tb\t1\nb\t\t2\n", "line 2: the edge at `b` has no second vertex"),
            (
                "f.csv",
                "source,target\nann,bo\nSmith, J.,bo\n",
                "line 3: `Smith, J.,bo` has 3 cells",
            ),
            ("f.csv", "source,target\na,\"b\nc,\"d\"\n", "line 2: a quote is opened"),
        ],
    );
}

#[test]
fn the_ends_are_found_among_other_columns_and_named_in_a_note() {
    let triangle = "10-11 10-12 11-12";
    assert_read(
        &Reader::new(),
        &[
            ("f.csv", ",u,v\n0,10,11\n1,11,12\n2,12,10\n", triangle, "2 (`u`) and 3 (`v`)"),
            ("f.tsv", "\tp\tq\n0\t10\t11\n1\t11\t12\n2\t12\t10\n", triangle, "columns 2"),
            ("f.csv", ",0,1\n0,10,11\n1,11,12\n2,12,10\n", triangle, "columns 2"),
            ("f.csv", "Unnamed: 0,p,q\n0,10,11\n1,11,12\n2,12,10\n", triangle, "columns 2"),
            ("f.csv", "id,p,q\n1,10,11\n2,11,12\n3,12,10\n", triangle, "columns 2"),
            (
                "f.csv",
                "\"\",\"V1\",\"V2\"\n\"1\",\"a\",\"b\"\n\"2\",\"b\",\"c\"\n",
                "a-b b-c",
                "columns 2",
            ),
            (
                "f.txt",
                "\"from\" \"to\"\n\"1\" 10 11\n\"2\" 11 12\n\"3\" 12 10\n",
                triangle,
                "columns 2",
            ),
            ("f.txt", "   p  q\n0  a  b\n1  b  c\n", "a-b b-c", "columns 2"),
            ("f.csv", "id,boss,age\n1,3,40\n2,3,50\n3,4,60\n", "1-3 3-2 3-4", "columns 1"),
            (
                "f.csv",
                "node1,node2,start,end\na,b,100,200\nb,c,300,400\nc,a,500,600\n",
                "a-b a-c b-c",
                "1 (`node1`) and 2 (`node2`)",
            ),
            ("f.csv", "who,whom,from,to\na,b,2001,2002\nb,c,2003,2004\n", "a-b b-c", "1 (`who`)"),
            ("f.csv", "line,km,from,to\nx,3,a,b\ny,4,b,c\n", "a-b b-c", "3 (`from`)"),
            ("f.csv", "day,from_stop,to_stop\nMon,a,b\nTue,b,c\n", "a-b b-c", "2 (`from_stop`)"),
            ("f.txt", "1 2 5\n2 3 6\n", "1-2 2-3", "took columns 1 and 2"),
            ("f.csv", "Source,Target,Type\na,b,Directed\n", "a-b", "add --directed"),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[
            ("f.csv", "who,whom,start,end\na,b,1,2\nb,c,2,3\n", "`who,whom` or `start,end`"),
            ("f.csv", "who,whom,how\na,b,work\nb,c,home\n", "--columns"),
        ],
    );
}

#[test]
fn a_hash_in_a_name_is_no_comment() {
    assert_read(
        &Reader::new(),
        &[
            (
                "f.csv",
                "source,target\nann,Room #1\nbo,Room #2\n",
                "ann-Room #1 bo-Room #2",
                "header",
            ),
            ("f.csv", "Room # 1,C#\nC#,F#\n", "Room # 1-C# C#-F#", ""),
            ("f.csv", "#rust,#go\n#go,#c\n", "#rust-#go #go-#c", "start of a name"),
            ("f.csv", "source,target\n#rust,ann\nann,bo\n", "#rust-ann ann-bo", "start of a name"),
            ("f.txt", "ann #rust\n#rust #go\n", "ann-#rust #rust-#go", "start of a name"),
            (
                "f.csv",
                "source,target\na,b\n#b,c\nb,d\n",
                "a-b b-d",
                "skipped line 3 (`#b,c`) as a comment",
            ),
            ("f.csv", "1,2 #first\n2,3 # second, and last\n", "1-2 2-3", ""),
            ("f.csv", "a,b # first\nb,c\n", "a-b b-c", "taken to start a comment"),
            ("f.csv", "source,target\n+4420,+4421\n", "+4420-+4421", "header"),
        ],
    );
}

#[test]
fn a_header_footer_or_line_of_sizes_is_skipped_or_noted() {
    assert_read(
        &Reader::new(),
        &[
            ("f.csv", "gene1,gene2\nA,B\nB,C\n", "A-B B-C", "as a header"),
            (
                "f.csv",
                "person,friend\nA,B\nB,C\n",
                "person-friend A-B B-C",
                "if it is a title or header",
            ),
            (
                "f.csv",
                "host1,host2\nhost3,host4\n",
                "host1-host2 host3-host4",
                "if it is a title or header",
            ),
            ("f.csv", "node1,node2\nnode2,node3\n", "node1-node2 node2-node3", ""),
            ("f.csv", "who,whom,how,year\na,b,work,2001\n", "a-b", "as a header"),
            (
                "f.csv",
                "source,target\n1,2\n2,3\nsource,target\n3,4\n",
                "1-2 2-3 3-4",
                "line 4 (`source,target`) repeats",
            ),
            ("f.txt", "p q\n1 2\np q\n2 3\n", "1-2 2-3", "repeats the header"),
            (
                "f.csv",
                "\u{FEFF}from,to\na,b\n\u{FEFF}From,To\nb,c\n",
                "a-b b-c",
                "repeats the header",
            ),
            ("f.csv", "source,target\nsource,a\na,target\n", "source-a a-target", "as a header"),
            (
                "f.csv",
                "source,target,weight\na,b,1\nb,c,2\nTotal,,3\n",
                "a-b b-c Total",
                "so `Total` is an isolated vertex",
            ),
            ("f.txt", "1 2\n2 3\nEND\n", "1-2 2-3 END", "`END`"),
            ("f.txt", "1 2\n2 3\nedges 2\n", "1-2 2-3 2-edges", "most vertices are numbers"),
            ("f.csv", "from,to\na,NA\nb,NA\n", "a-NA NA-b", "read `NA` as a vertex"),
            ("f.txt", "4\n3\n0 1\n1 2\n2 3\n", "3-2 0-1 1-2 4", "if it gives the graph's size"),
            ("f.txt", "2\n1 7\n7 9\n", "1-7 7-9 2", "if it gives the graph's size"),
            ("f.txt", "5 5 2\n1 2 7\n2 3 7\n", "1-2 2-3 5", "if it gives the graph's size"),
            ("f.txt", "1 2\n02 3\n", "1-2 02-3", "read `2` and `02` as different"),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[
            ("f.csv", "source,target\n1,2\ntarget,source\n3,4\n", "second header"),
            ("f.txt", "3 2\n1 2 7\n2 3 7\n", "if line 1 gives the graph's size"),
        ],
    );
}

#[test]
fn brackets_arrows_and_line_endings_are_not_part_of_a_name() {
    let path = "0-1 1-2 2-3";
    assert_read(
        &Reader::new(),
        &[
            ("f.txt", "(0, 1)\n(1, 2)\n(2, 3)\n", path, ""),
            ("f.txt", "[0, 1],\n[1, 2],\n[2, 3]\n", path, ""),
            ("f.txt", "{0,1}\n{1,2}\n{2,3}\n", path, ""),
            ("f.txt", "(0 1)\n(1 2)\n(2 3)\n", path, ""),
            ("f.txt", "('a', 'b', {'w': 1, 'v': 2})\n('b', 'c', {})\n", "a-b b-c", ""),
            ("f.txt", "1 2,\n2 3,\n3 1\n", "1-2 1-3 2-3", ""),
            ("f.txt", "0,1;\n1,2;\n2,3;\n", path, ""),
            ("f.txt", "a -- b;\nb -- c;\n", "a-b b-c", ""),
            ("f.txt", "a->b\nb->c\n", "a>b b>c", ""),
            ("f.txt", "1 → 2\n3 <- 2\n", "1>2 2>3", ""),
            ("f.txt", "\"La Paz\" -- Rome\nRome -- Oslo\n", "La Paz-Rome Rome-Oslo", ""),
            ("f.txt", "a b 0,5\nb c 1,5\n", "a-b b-c", "ignored the weights"),
            ("f.tsv", "(0, 0)\t(0, 1)\n(0, 1)\t(1, 1)\n", "(0, 0)-(0, 1) (0, 1)-(1, 1)", ""),
        ],
    );
    assert_refused(
        &Reader::new(),
        &[
            ("f.txt", "(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "`(0` is not a whole name"),
            ("f.txt", "[(1, 2), (2, 3)]\n", "is not a whole name"),
            ("f.txt", "1 = 2\n2 = 3\n", "`=` is not a whole name"),
            ("f.txt", "a -- b\nb -> c\n", "mixes directed and undirected"),
        ],
    );
}

#[test]
fn matrices_and_lists_of_neighbours_are_refused() {
    let matrix = "adjacency matrix";
    let lists = "lists of neighbours";
    assert_refused(
        &Reader::new(),
        &[
            ("f.csv", "a,b,c,d\n0,1,0,1\n1,0,1,0\n0,1,0,1\n1,0,1,0\n", matrix),
            ("f.csv", ",a,b,c\na,0,2,\nb,2,0,5\nc,,5,0\n", matrix),
            ("f.csv", ",0,1,2\n0,0,1,1\n1,1,0,0\n2,1,0,0\n", matrix),
            ("f.csv", "0,1,2\n0,1,1\n1,0,0\n1,0,0\n", matrix),
            ("f.txt", "a 0 1 1\nb 1 0 0\nc 1 0 0\n", matrix),
            ("f.txt", "0 4 7\n4 0 2\n7 2 0\n", matrix),
            (
                "f.txt",
                "0.0e+00 1.0e+00 1.0e+00\n1.0e+00 0.0e+00 0.0e+00\n1.0e+00 0.0e+00 0.0e+00\n",
                matrix,
            ),
            ("f.txt", "3\n0 1 1\n1 0 0\n1 0 0\n", matrix),
            ("f.adjlist", "0 2 3 4\n1 2 3 4\n2\n3\n4\n", lists),
            ("f.txt", "0 2 3 4\n1 2 3 4\n2\n3\n4\n", lists),
            ("f.txt", "1 2 4\n2 1 3\n3 2 4\n4 1 3\n", lists),
            ("f.txt", "1: 2\n2: 3\n", lists),
            ("f.txt", "source target\n1 2 3 4\n2 1\n", "has 4 cells"),
            ("f.txt", "0 1\n1 {}\n1 0\n", "`{}`"),
            ("f.txt", "e 1 2\ne 2 3\n", "DIMACS without"),
            ("f.txt", "p 3 2\ne 1 2\ne 2 3\n", "DIMACS without"),
        ],
    );
}

#[test]
fn a_well_known_format_is_refused_by_name() {
    let pajek = "% a path\n*Vertices 3\n1 \"a\"\n2 \"b\"\n3 \"c\"\n*Edges\n1 2\n2 3\n";
    let tgf = "1 Ann\n2 Bo\n3 Cy\n#\n1 2\n2 3\n";
    assert_refused(
        &Reader::new(),
        &[
            ("f.net", pajek, "Pajek"),
            ("-", pajek, "Pajek"),
            ("f.tgf", tgf, "TGF"),
            ("-", tgf, "TGF"),
            ("f.lgl", "# a\nb\n", "LGL"),
            ("-", "# 0\n1\n2\n# 1\n2\n", "LGL"),
            ("-", "# a\nb 1.5\n# b\nc 2\n", "LGL"),
            ("f.txt", "graph G\n{\na -- b\nb -- c\n}\n", "DOT"),
            ("f.txt", "/* mine */\n// too\nstrict digraph \"my graph\" { a -> b }", "DOT"),
            ("f.sif", "1 pp 2\n", "SIF"),
            ("-", "nodedef>name VARCHAR\na\nb\nedgedef>node1,node2\na,b\n", "GDF"),
            ("-", "DL n=3\nformat = edgelist1\ndata:\n1 2\n", "UCINET"),
            ("-", "LEDA.GRAPH\nvoid\nvoid\n-2\n", "LEDA"),
            ("-", "SECTION Graph\nNodes 2\nEdges 1\nE 1 2 3\nEND\n", "STP"),
            ("-", "NAME : x\nCOMMENT : y\nTYPE : HCP\nDIMENSION : 3\n1 2\n", "TSPLIB"),
            ("-", "graph TD\nA --> B\n", "Mermaid"),
            ("-", "p cnf 3 1\n1 -2 0\n", "CNF"),
            ("-", "<gexf><graph/></gexf>", "GEXF"),
            ("f.csv", "<!doctype html>\n<html><br></html>", "HTML"),
            ("f.json", "[[1,2],[2,3]]", "JSON array"),
            ("f.json", "[{\"source\": 1, \"target\": 2}]", "JSON array"),
            ("f.json", "{\"elements\": {\"nodes\": []}}", "Cytoscape"),
            ("f.json", "{\"nodes\": [], \"adjacency\": []}", "adjacency"),
        ],
    );
    assert_read(
        &Reader::new(),
        &[
            ("-", "graph x {}\nx y {}\n", "graph-x x-y", ""),
            ("-", "# 1\n1 2\n1 3\n# 2\n2 3\n", "1-2 1-3 2-3", ""),
            ("-", "1 2\n2 3\n#\n1 3\n", "1-2 1-3 2-3", ""),
            ("f.net", "1 2\n2 3\n", "1-2 2-3", ""),
        ],
    );
}

#[test]
fn an_archive_is_refused_by_name() {
    let tar = [&[b'a'; 257][..], b"ustar\x0000"].concat();
    for (bytes, name) in [
        (&b"BZh91AY&SY\xC1"[..], "bzip2"),
        (b"\xFD7zXZ\0\0", "xz"),
        (b"\x28\xB5\x2F\xFD\x04", "zstd"),
        (b"PK\x03\x04\x14\0xl/workbook.xml", "Excel"),
        (b"PK\x03\x04\x14\0edges.txt", "zip"),
        (b"\x80\x04\x95\x10", "pickle"),
        (&tar, "tar"),
    ] {
        assert!(open(&Reader::new(), "f", bytes).unwrap_err().contains(name), "{name}");
    }
}

#[test]
fn a_csv_from_excel_on_windows_is_read_with_a_note() {
    let bytes = b"source;target\r\nZo\xEB;Ren\xE9\r\nRen\xE9;S\xF8ren\r\n";
    let file = open(&Reader::new(), "f.csv", bytes).unwrap();
    assert_eq!(spelled(&file), "Zoë-René René-Søren");
    assert!(file.notes.concat().contains("Windows-1252"));
}

#[test]
fn a_list_that_only_resembles_something_else_is_read() {
    assert_read(
        &Reader::new(),
        &[
            ("-", "0,1\nAnn,Bo\n", "0-1 Ann-Bo", "as part of the graph"),
            ("-", "1 2 3\n2 3 1\n3 1 2\n", "1-2 1-3 2-3", "ignored the weights"),
            ("-", "u,v,w\n0,1,1\n1,0,0\n2,1,1\n", "0-1 1-2", "ignored the weights"),
            ("-", "1,2,{a: 1}\n2,3,{a: 2}\n", "1-2 2-3", ""),
            ("-", "source target weight\na -> b 3\n", "a>b", "header"),
            ("-", "source,sign,target\na,-,b\n", "a-b", "header"),
            ("-", "source,target,directed\na,b,Lang\n", "a-b", "header"),
            ("-", "Vertices: 3\n1 2\n2 3\n", "1-2 2-3", "as a title"),
            ("-", "a|b\nb|c\n", "a-b b-c", ""),
        ],
    );
}

#[test]
fn a_name_that_a_program_has_respelled_is_the_same_vertex() {
    assert_read(
        &Reader::new(),
        &[
            ("-", "1.00E+00,2\n2,1e+05\n100000,1\n", "1-2 1-100000 2-100000", ""),
            ("-", "La\u{A0}Paz,Rome\nOslo,La Paz\n", "La Paz-Rome La Paz-Oslo", ""),
            ("-", "1e5 a\na b\n", "1e5-a a-b", ""),
            ("-", "1.23457E+11,2\n2,3\n", "1.23457E+11-2 2-3", "may have rounded"),
        ],
    );
}
