//! The parts of a JSON gadget, as they are stored.

use lowbound_graph::{Mark, Model, Problem};
use serde::{Deserialize, Serialize};
use serde_json::{Value, json};

use crate::{Answer, Point, Side};

/// The newest version of the format.
pub(super) const FORMAT: u64 = 2;

/// A whole gadget. Each part that can be at fault is an `Item`, so that a reader can keep its place
/// in the text.
#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct File<Item> {
    /// Checked before the rest is read.
    pub(super) format: u64,
    pub(super) name: Option<String>,
    pub(super) idea: Option<String>,
    pub(super) bound: Option<String>,
    pub(super) n: Option<usize>,
    pub(super) model: Item,
    pub(super) game: Item,
    pub(super) problem: Item,
    pub(super) hit: Option<Item>,
    pub(super) miss: Option<Item>,
    #[serde(default)]
    pub(super) directed: bool,
    #[serde(default)]
    pub(super) multigraph: bool,
    #[serde(default = "Vec::new")]
    pub(super) announced: Vec<Item>,
    #[serde(default = "Vec::new")]
    pub(super) moves: Vec<Item>,
    pub(super) vertices: Vec<Item>,
    pub(super) edges: Vec<Item>,
    #[serde(default = "Vec::new")]
    pub(super) cliques: Vec<Item>,
    #[serde(default = "Vec::new")]
    pub(super) marks: Vec<Item>,
    #[serde(default = "Vec::new")]
    pub(super) claims: Vec<Item>,
    pub(super) padding: Option<Item>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(crate) struct ProblemFile {
    kind: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    pattern: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    induced: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    k: Option<usize>,
}

impl ProblemFile {
    pub(crate) fn of(problem: &Problem) -> Self {
        ProblemFile {
            kind: problem.kind().to_owned(),
            pattern: problem.pattern().map(ToString::to_string),
            induced: problem.pattern().map(|_| problem.is_induced()),
            k: problem.k(),
        }
    }

    pub(super) fn problem(&self) -> Result<Problem, String> {
        let pattern = self.pattern.as_deref().map(str::parse).transpose();
        let pattern = pattern.map_err(|error: lowbound_graph::PatternError| error.to_string())?;
        Problem::named(&self.kind, pattern, self.induced.unwrap_or(false), self.k)
            .map_err(|why| why.replace("--k 3", "\"k\": 3"))
    }
}

/// `true`, `5`, `"infinite"`, or a range with `min`, `max` or both.
#[derive(Serialize, Deserialize)]
pub(crate) struct SideFile(Value);

impl SideFile {
    pub(crate) fn of(side: Side, problem: &Problem) -> Self {
        SideFile(match (side.min, side.max) {
            (min, _) if !problem.is_numeric() => json!(min > 0),
            (u64::MAX, _) => json!("infinite"),
            (min, u64::MAX) => json!({"min": min}),
            (0, max) => json!({"max": max}),
            (min, max) => json!({"min": min, "max": max}),
        })
    }

    pub(super) fn side(&self, problem: &Problem) -> Result<Side, String> {
        let level =
            |value: &Value| if value == "infinite" { Some(u64::MAX) } else { value.as_u64() };
        let side = match &self.0 {
            Value::Bool(yes) => (!problem.is_numeric()).then(|| Side::from(*yes)),
            _ if !problem.is_numeric() => None,
            Value::Object(range) if range.keys().all(|key| key == "min" || key == "max") => {
                let end = |key, open| {
                    range.get(key).filter(|end| !end.is_null()).map_or(Some(open), level)
                };
                end("min", 0).zip(end("max", u64::MAX)).map(|(min, max)| Side::new(min, max))
            }
            exactly => level(exactly).map(|level| Side::new(level, level)),
        };
        let form = if problem.is_numeric() {
            r#"a whole number, "infinite", or a range such as {"min": 10}"#
        } else {
            "true or false"
        };
        side.ok_or_else(|| format!("a side of {problem} must be {form}"))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct VertexFile {
    pub(super) label: Name,
    pub(super) owner: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) position: Option<Point>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct EdgeFile {
    pub(super) ends: [Name; 2],
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) when: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) weight: Option<Weight>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub(super) delete: bool,
}

/// A whole number from 1 up, which a program may have written as `3.0`.
#[derive(Clone, Copy, Serialize, Deserialize)]
#[serde(try_from = "Value")]
pub(super) struct Weight(pub(super) u64);

impl TryFrom<Value> for Weight {
    type Error = String;

    fn try_from(value: Value) -> Result<Self, String> {
        let whole = value.as_f64().filter(|number| number.fract() == 0.0 && *number >= 1.0);
        let weight = whole.map(|number| Weight(value.as_u64().unwrap_or(number as u64)));
        let shown = lowbound_graph::text::excerpt(&value.to_string());
        weight.ok_or_else(|| format!("a weight must be a whole number from 1 up, not {shown}"))
    }
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct AnnouncedFile {
    pub(super) name: String,
    pub(super) sum: Vec<TermFile>,
}

/// A guard that counts 1, or a guard with what it counts.
#[derive(Serialize, Deserialize)]
#[serde(untagged, expecting = r#"a term of a sum is a guard, or a pair such as ["x[1]", 3]"#)]
pub(super) enum TermFile {
    One(String),
    Many(String, u64),
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct MoveFile {
    pub(super) by: i64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) times: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) when: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct MarkFile {
    pub(super) mark: Mark,
    pub(super) vertex: Name,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) when: Option<String>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct ClaimFile {
    pub(super) is: String,
    #[serde(default, alias = "without", skip_serializing_if = "Vec::is_empty")]
    pub(super) vertices: Vec<Name>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub(super) on: Option<Answer>,
}

#[derive(Serialize, Deserialize)]
#[serde(deny_unknown_fields)]
pub(super) struct PaddingFile {
    pub(super) edges: usize,
    pub(super) between: [Vec<Name>; 2],
}

/// A label, which a file may also give as a number.
#[derive(Serialize, Deserialize)]
#[serde(try_from = "Value")]
pub(super) struct Name(pub(super) String);

impl TryFrom<Value> for Name {
    type Error = &'static str;

    fn try_from(value: Value) -> Result<Self, Self::Error> {
        match value {
            Value::String(text) => Ok(Name(text)),
            Value::Number(number) => Ok(Name(number.to_string())),
            _ => Err("a label must be text or a number"),
        }
    }
}

/// The model's code or full name.
#[derive(Deserialize)]
pub(super) struct ModelFile(String);

impl ModelFile {
    pub(super) fn model(&self) -> Result<Model, String> {
        self.0.parse()
    }
}
