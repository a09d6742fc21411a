//! The folder that `--certificate` fills, for an outside checker.

use std::path::Path;

use lowbound_graph::files::{self, FileError};
use lowbound_graph::text::{counted, grouped};

use crate::{Certificate, Report};

const TRUSTED: &str = "\
Each NAME.cnf is a formula in DIMACS form that has a solution if its statement is false. NAME.drat
refutes that formula. Any DRAT checker can confirm it, as in `drat-trim NAME.cnf NAME.drat`, so the
solver need not be trusted.

What must still be trusted:
- that lowbound built the gadget that you meant, and turned its guards, the game's promise and the
  problem into these clauses rightly;
- where a query was refined, that each clause added from a witness of the plain oracle rules out
  only graphs that keep the statement;
- the checks that need no solver, such as locality and the count of vertices.
They speak of this one size only.
";

impl Report {
    /// Writes each of its certificates into `folder` as `NAME.cnf` and `NAME.drat`, and a
    /// `README.txt` on what they state. Every file's name starts with `prefix`.
    pub fn write_certificates(&self, folder: &Path, prefix: &str) -> Result<(), FileError> {
        let mut note =
            format!("lowbound verify {} --prove\n{}\n\n", self.arguments, self.summary());
        for Certificate { name, statement, refinements, record } in &self.certificates {
            let path = |extension| folder.join(format!("{prefix}{name}.{extension}"));
            files::write_with(&path("cnf"), |out| record.write_formula(out))?;
            files::write_with(&path("drat"), |out| record.write_refutation(out))?;
            note += &format!(
                "{prefix}{name}: {statement}\n  {} variables, {}, refined {}\n",
                grouped(record.variable_count() as u64),
                counted(record.clause_count() as u64, "clause"),
                counted(*refinements, "time")
            );
        }
        let unproved = self.checks.iter().filter(|check| !check.is_proved());
        for check in unproved {
            note += &format!("not certified: {} ({})\n", check.statement, check.how());
        }
        note += "\nVariable 1 is true. Then come the bits of each player's set in turn, any permutation\n\
                 as a matrix, row by row, and a bit for each value of any index. The rest are gates.\n\n";
        files::write(&folder.join(format!("{prefix}README.txt")), note + TRUSTED)
    }
}
