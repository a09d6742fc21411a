//! The provers and verifiers, a file for each construction in the paper.

pub(crate) mod copies;
pub(crate) mod cross_edges;
pub(crate) mod matching;
mod neighbourhoods;
pub(crate) mod pieces;
mod tutte_berge;
pub(crate) mod walks;

use lowbound_graph::Mark;

use self::copies::Copies;
use self::cross_edges::{CrossEdges, Question};
use self::matching::Matching;
use self::neighbourhoods::Neighbourhoods;
use self::walks::Walks;
use crate::design::Design;
use crate::error::refuse;
use crate::scheme::triangle;
use crate::{Error, Form, Scheme, UpdateStream};

/// The design behind a scheme. It learns only the terminals and the largest multiplicity from the
/// stream, which are public.
pub(crate) fn design(
    scheme: &Scheme,
    stream: &UpdateStream,
    form: Option<Form>,
) -> Result<Box<dyn Design>, Error> {
    if stream.graph().is_directed() && !scheme.takes_arcs() {
        let what =
            if matches!(scheme, Scheme::SubgraphCount(_)) { " with this pattern" } else { "" };
        return refuse(format!("{scheme}{what} is for undirected graphs, and this one has arcs"));
    }
    let source = || terminal(scheme, stream, Mark::Source);
    let ends = || Ok::<_, Error>((source()?, terminal(scheme, stream, Mark::Target)?));
    let question = match scheme {
        Scheme::Triangles => return Ok(Box::new(Copies::new(&triangle())?)),
        Scheme::SubgraphCount(pattern) => return Ok(Box::new(Copies::new(pattern)?)),
        Scheme::Matching => {
            return Ok(Box::new(Matching { multiplicity: stream.left.multiplicity as usize }));
        }
        Scheme::KPath(k) => return Ok(Box::new(Neighbourhoods { ends: ends()?, most: Some(*k) })),
        Scheme::ShortestPath => return Ok(Box::new(Neighbourhoods { ends: ends()?, most: None })),
        Scheme::KPathMultipass(k) => return Ok(Box::new(Walks::new(ends()?, *k)?)),
        Scheme::CrossEdges => Question::Cross,
        Scheme::CrossEdgesUniq => Question::Unique,
        Scheme::InducedEdges => Question::Induced,
        Scheme::IndependentSet => Question::Independent,
        Scheme::ThreePath => Question::Path(ends()?),
        Scheme::RootedTriangles => Question::Rooted(source()?),
    };
    let design = CrossEdges { question, form: form.unwrap_or(Form::TwoPasses) };
    design.check_order(stream)?;
    Ok(Box::new(design))
}

fn terminal(scheme: &Scheme, stream: &UpdateStream, mark: Mark) -> Result<usize, Error> {
    match stream.graph().marked(mark).collect::<Vec<_>>()[..] {
        _ if !stream.has_public_terminals => refuse(format!(
            "{scheme} must know its terminals beforehand, and this gadget's depend on the input"
        )),
        [only] => Ok(only),
        ref marked => refuse(format!(
            "{scheme} needs one vertex marked {mark}, and the graph has {}; on a file, give --mark \
             {mark}=NAME",
            marked.len()
        )),
    }
}

/// The refusal of a lie that no proof could tell.
fn no_wrong_answer<T>() -> Result<T, Error> {
    refuse("the verifier knows this answer beforehand, so no proof can claim another")
}
