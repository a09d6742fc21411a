//! The automatic layout: each player has a band of columns, and lies nearest the other players
//! with the vertices that are nearest them in the graph.

use lowbound_graph::Graph;
use lowbound_graph::traversal::Search;
use lowbound_reductions::{ALICE, Gadget, Player, Point};

const SWEEPS: usize = 24;
const ROW: f64 = 1.1;

/// Positions for `union`, the graph of all the edges that the gadget may have.
pub(super) fn positions(gadget: &Gadget, union: &Graph) -> Vec<Point> {
    let mut at = vec![(0.0, 0.0); union.vertex_count()];
    let bands: Vec<_> = gadget.game().players().map(|p| columns_of(gadget, union, p)).collect();
    let tallest = bands.iter().flatten().map(Vec::len).max().unwrap_or(0);
    let step = (0.3 * tallest as f64).clamp(1.4, 4.0);
    let mut x = 0.0;
    for band in &bands {
        for column in band {
            for (row, &v) in column.iter().enumerate() {
                at[v] = (x, ROW * (column.len() as f64 / 2.0 - row as f64));
            }
            x += step;
        }
        x += 0.6;
    }
    let mut columns = bands.concat();
    for _ in 0..SWEEPS {
        columns.iter_mut().for_each(|column| settle(column, union, &mut at));
        columns.reverse();
    }
    at
}

/// The player's vertices by their distance from the other players, from left to right.
fn columns_of(gadget: &Gadget, union: &Graph, player: Player) -> Vec<Vec<usize>> {
    let own = gadget.vertices_of(player);
    // All the other players' vertices are merged into one, from which the search starts.
    let others = own.len();
    let merged = |v: usize| if own.contains(&v) { v - own.start } else { others };
    let graph = Graph::undirected(others + 1, union.edges().map(|(u, v)| (merged(u), merged(v))));
    let mut search = Search::from_source(&graph, others);
    for v in 0..others {
        if search.distance[v] == u32::MAX {
            search.grow(v);
        }
    }
    let mut layers = vec![Vec::new(); others + 1];
    own.clone().for_each(|v| layers[search.distance[merged(v)].max(1) as usize].push(v));
    let mut columns: Vec<_> = layers.into_iter().flat_map(|layer| split(layer, union)).collect();
    if player == ALICE {
        columns.reverse();
    }
    columns
}

/// A layer as up to three columns with no edge inside any, if first fit finds them.
fn split(layer: Vec<usize>, union: &Graph) -> Vec<Vec<usize>> {
    let mut columns: Vec<Vec<usize>> = Vec::new();
    for &v in &layer {
        match columns.iter_mut().find(|column| column.iter().all(|&u| !union.has_edge(u, v))) {
            Some(column) => column.push(v),
            None => columns.push(vec![v]),
        }
    }
    if columns.len() > 3 { vec![layer] } else { columns }
}

/// Moves a column's vertices as near the mean heights of their neighbours as the rows allow.
fn settle(column: &[usize], union: &Graph, at: &mut [Point]) {
    let wish = |v: usize| {
        let sum: f64 = union.neighbours(v).map(|u| at[u].1).sum();
        (sum + 0.01 * at[v].1) / (union.degree(v) as f64 + 0.01)
    };
    let mut wishes: Vec<(f64, usize)> = column.iter().map(|&v| (wish(v), v)).collect();
    wishes.sort_by(|a, b| b.0.total_cmp(&a.0));
    // Runs of touching vertices, each with its length and the height of its middle.
    let mut runs: Vec<(f64, f64)> = Vec::new();
    for &(height, _) in &wishes {
        let (mut length, mut middle) = (1.0, height);
        while let Some(above) = runs.pop_if(|run| run.1 - middle < ROW * (run.0 + length) / 2.0) {
            middle = (above.0 * above.1 + length * middle) / (above.0 + length);
            length += above.0;
        }
        runs.push((length, middle));
    }
    let heights = runs.iter().flat_map(|&(length, middle)| {
        (0..length as usize).map(move |row| middle + ROW * ((length - 1.0) / 2.0 - row as f64))
    });
    wishes.iter().zip(heights).for_each(|(&(_, v), height)| at[v].1 = height);
}
