//! A formula and its refutation, in the text forms that other solvers and checkers read.

use std::io::{self, Write};

/// The clauses that a solver was given and those that it derived. Variable v is node v − 1.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Record {
    pub(crate) variables: usize,
    /// Literals, with 0 after each clause.
    pub(crate) given: Vec<i32>,
    pub(crate) derived: Vec<i32>,
}

impl Record {
    /// The number of variables.
    pub fn variable_count(&self) -> usize {
        self.variables
    }

    /// The number of clauses that were given.
    pub fn clause_count(&self) -> usize {
        self.given.iter().filter(|&&literal| literal == 0).count()
    }

    /// Writes the formula in DIMACS CNF.
    pub fn write_formula(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "p cnf {} {}", self.variables, self.clause_count())?;
        write_clauses(&self.given, out)
    }

    /// Writes the derived clauses and then the empty one, in DRAT. Each follows by unit propagation
    /// from the formula and the earlier ones, if the formula was found to have no solution.
    pub fn write_refutation(&self, out: &mut dyn Write) -> io::Result<()> {
        write_clauses(&self.derived, out)?;
        writeln!(out, "0")
    }
}

fn write_clauses(literals: &[i32], out: &mut dyn Write) -> io::Result<()> {
    for &literal in literals {
        match literal {
            0 => writeln!(out, "0")?,
            _ => write!(out, "{literal} ")?,
        }
    }
    Ok(())
}
