//! Guards as text: `!x[1] & (x[2] | S[3][2])`.

use std::fmt;
use std::str::FromStr;

use lowbound_graph::limits::check;
use lowbound_graph::text::{excerpt, joined};

use super::{Atom, Formula, Guard, asks, asks_column, asks_row, holds, known, maps, places, x, y};
use crate::{Error, Player, limits};

impl Guard {
    /// The guard written with `atom` for its atoms and with the given signs for not, and, or.
    /// Exclusive or is written `⊕`.
    pub fn render(&self, atom: &impl Fn(Atom) -> String, signs: [&str; 3]) -> String {
        let [not, and, or] = signs;
        self.render_with(atom, [not, and, or, " ⊕ "])
    }

    /// [`Guard::render`] with a sign for exclusive or too.
    fn render_with(&self, atom: &impl Fn(Atom) -> String, signs: [&str; 4]) -> String {
        let [not, and, or, odd] = signs;
        let (parts, sign) = match &self.formula {
            Formula::True => return (!self.negated).to_string(),
            Formula::Atom(only) if self.negated => return format!("{not}{}", atom(*only)),
            Formula::Atom(only) => return atom(*only),
            Formula::All(parts) => (parts, and),
            Formula::Any(parts) => (parts, or),
            Formula::Odd(parts) => (parts, odd),
        };
        let texts = parts.guards.iter().map(|part| match (part.parts(), part.negated) {
            ([_, ..], false) => format!("({})", part.render_with(atom, signs)),
            _ => part.render_with(atom, signs),
        });
        let text = joined(texts, sign);
        if self.negated { format!("{not}({text})") } else { text }
    }
}

impl fmt::Display for Guard {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.render_with(&|atom| atom.to_string(), ["!", " & ", " | ", " ^ "]))
    }
}

impl FromStr for Guard {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self, Error> {
        let mut parser = Parser { text, rest: text };
        let guard = parser.any(0)?;
        if !parser.rest.trim().is_empty() {
            return Err(parser.expected("`&`, `|`, `^` or the end"));
        }
        guard.check_extent()?;
        Ok(guard)
    }
}

struct Parser<'a> {
    text: &'a str,
    rest: &'a str,
}

impl<'a> Parser<'a> {
    fn any(&mut self, depth: u64) -> Result<Guard, Error> {
        check("levels of nesting in a guard", depth, limits::GUARD_DEPTH, "flatten it")?;
        let mut guard = self.odd(depth)?;
        while self.eat("||") || self.eat("|") {
            guard = guard | self.odd(depth)?;
        }
        Ok(guard)
    }

    fn odd(&mut self, depth: u64) -> Result<Guard, Error> {
        let mut guard = self.all(depth)?;
        while self.eat("^") {
            guard = guard ^ self.all(depth)?;
        }
        Ok(guard)
    }

    fn all(&mut self, depth: u64) -> Result<Guard, Error> {
        let mut guard = self.factor(depth)?;
        while self.eat("&&") || self.eat("&") {
            guard = guard & self.factor(depth)?;
        }
        Ok(guard)
    }

    fn factor(&mut self, depth: u64) -> Result<Guard, Error> {
        let mut nots = 0;
        while self.eat("!") {
            nots += 1;
        }
        check("levels of nesting in a guard", depth + nots, limits::GUARD_DEPTH + 1, "flatten it")?;
        let guard = if self.eat("(") {
            let inner = self.any(depth + 1)?;
            self.need(")")?;
            inner
        } else {
            self.atom()?
        };
        Ok(if nots % 2 == 1 { !guard } else { guard })
    }

    fn atom(&mut self) -> Result<Guard, Error> {
        let start = self.rest;
        Ok(match self.take(|c| c.is_ascii_alphabetic()) {
            "true" => Guard::ALWAYS,
            "false" => Guard::NEVER,
            "x" => x(self.subscript()?),
            "y" => y(self.subscript()?),
            "S" => holds(Player::new(self.subscript()?), self.subscript()?),
            "pi" => maps(self.subscript()?, self.subscript()?),
            "known" => known(self.subscript()?),
            "slot" => places(self.subscript()?, self.subscript()?),
            "index" => asks(self.subscript()?),
            "row" | "psi" => asks_row(self.subscript()?),
            "column" | "gamma" => asks_column(self.subscript()?),
            _ => {
                self.rest = start;
                return Err(self.expected(
                    "x[k], y[k], S[player][k], index[k], row[i], column[j], pi[i][j], known[k] or slot[i][k]",
                ));
            }
        })
    }

    fn subscript(&mut self) -> Result<usize, Error> {
        self.need("[")?;
        let number =
            self.take(|c| c.is_ascii_digit()).parse().map_err(|_| self.expected("a number"))?;
        self.need("]")?;
        Ok(number)
    }

    fn take(&mut self, wanted: fn(char) -> bool) -> &'a str {
        let start = self.rest.trim_start();
        self.rest = start.trim_start_matches(wanted);
        &start[..start.len() - self.rest.len()]
    }

    fn eat(&mut self, sign: &str) -> bool {
        self.rest.trim_start().strip_prefix(sign).map(|rest| self.rest = rest).is_some()
    }

    fn need(&mut self, sign: &str) -> Result<(), Error> {
        if self.eat(sign) { Ok(()) } else { Err(self.expected(&format!("`{sign}`"))) }
    }

    fn expected(&self, what: &str) -> Error {
        let read = &self.text[..self.text.len() - self.rest.trim_start().len()];
        let guard = excerpt(self.text);
        let place = read.chars().count() + 1;
        Error::Malformed(format!("in the guard `{guard}`, expected {what} at character {place}"))
    }
}
