//! A builder for gadgets that come from files, which checks each step as it is made.

use std::collections::HashMap;

use lowbound_graph::limits::check;
use lowbound_graph::text::excerpt;

use crate::{
    Announced, Answer, Builder, Claim, End, Gadget, Game, Guard, Player, Point, Spec, Vertex,
    limits,
};

#[doc(hidden)]
pub struct Draft {
    builder: Builder,
    vertices: HashMap<String, Vertex>,
    positions: HashMap<String, Point>,
    numbers: HashMap<String, Announced>,
}

#[doc(hidden)]
impl Draft {
    pub fn new(spec: Spec) -> Result<Self, String> {
        let builder = Builder::new(spec).map_err(|error| error.to_string())?;
        Ok(Draft {
            builder,
            vertices: HashMap::new(),
            positions: HashMap::new(),
            numbers: HashMap::new(),
        })
    }

    /// Takes a step with the builder, and reports its fault at once.
    pub fn step<R>(&mut self, step: impl FnOnce(&mut Builder) -> R) -> Result<R, String> {
        let result = step(&mut self.builder);
        self.builder.fault().map_or(Ok(result), |fault| Err(fault.to_string()))
    }

    pub fn vertex(&mut self, owner: usize, label: &str) -> Result<Vertex, String> {
        check_label(label)?;
        let vertex = self.step(|builder| builder.vertex(Player::new(owner), label))?;
        let earlier = self.vertices.insert(label.to_owned(), vertex);
        earlier
            .map_or(Ok(vertex), |_| Err(format!("two vertices are labelled `{}`", excerpt(label))))
    }

    pub fn find(&self, label: &str) -> Result<Vertex, String> {
        self.vertices
            .get(label)
            .copied()
            .ok_or_else(|| format!("no vertex is labelled `{}`", excerpt(label)))
    }

    /// Inserts the edge when `guard` holds, or else `deletes` it or so much of its `weight`.
    pub fn edge(
        &mut self,
        guard: Guard,
        [u, v]: [End; 2],
        deletes: bool,
        weight: Option<u64>,
    ) -> Result<(), String> {
        self.step(|builder| match (deletes, weight) {
            (false, None) => builder.edge_if(guard, u, v),
            (false, Some(weight)) => builder.weight_if(guard, u, v, weight),
            (true, None) => builder.delete_if(guard, u, v),
            (true, Some(weight)) => builder.delete_weight_if(guard, u, v, weight),
        })
    }

    /// Adds the claim of this [name](Claim::named), for every input or for one `side`.
    pub fn claim(
        &mut self,
        name: &str,
        vertices: Vec<Vertex>,
        side: Option<Answer>,
    ) -> Result<(), String> {
        let claim = Claim::named(name, vertices)?;
        let claim = match side {
            Some(answer) => claim.on(answer),
            None => claim,
        };
        self.step(|builder| builder.claim(claim))
    }

    pub fn game(&self) -> Game {
        self.builder.game()
    }

    pub fn announce(&mut self, name: &str, terms: Vec<(Guard, u64)>) -> Result<Announced, String> {
        check_label(name)?;
        let number = self.step(|builder| builder.announce(name, terms))?;
        self.numbers.insert(name.to_owned(), number);
        Ok(number)
    }

    pub fn announced(&self, name: &str) -> Result<Announced, String> {
        let missing = || format!("no announced number is called `{}`", excerpt(name));
        self.numbers.get(name).copied().ok_or_else(missing)
    }

    pub fn place(&mut self, vertex: Vertex, (x, y): Point) -> Result<(), String> {
        if !(x.abs() <= 1e9 && y.abs() <= 1e9) {
            return Err("a position is two numbers, neither above 10⁹ in size".to_owned());
        }
        self.positions.insert(self.builder.label(vertex).to_string(), (x, y));
        Ok(())
    }

    pub fn finish(self) -> Result<Gadget, String> {
        let Draft { mut builder, vertices, positions, .. } = self;
        if vertices.is_empty() {
            return Err("the gadget has no vertex".to_owned());
        }
        if !positions.is_empty() {
            let unplaced = vertices.iter().filter(|(label, _)| !positions.contains_key(*label));
            if let Some((label, _)) = unplaced.min_by_key(|entry| entry.1) {
                return Err(format!(
                    "`{}` has no position; give every vertex one, or none",
                    excerpt(label)
                ));
            }
            builder.layout(move |name, subscripts| {
                positions[&subscripts
                    .iter()
                    .fold(name.to_owned(), |label, subscript| format!("{label}_{subscript}"))]
            });
        }
        builder.finish().map_err(|error| error.to_string())
    }
}

fn check_label(label: &str) -> Result<(), String> {
    if label.trim().is_empty() || label.contains(char::is_control) {
        return Err("a label needs some text, all on one line".to_owned());
    }
    let length = label.chars().count() as u64;
    check("characters in a label", length, limits::LABEL_CHARACTERS, "shorten it")
        .map_err(|limit| limit.to_string())
}
