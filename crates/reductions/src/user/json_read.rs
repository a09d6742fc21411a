//! Reading a JSON gadget, with every fault traced to its line.

use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::value::RawValue;

use super::draft::Draft;
use super::fault;
use super::json::{
    AnnouncedFile, ClaimFile, EdgeFile, FORMAT, File, MarkFile, ModelFile, MoveFile, Name,
    PaddingFile, ProblemFile, SideFile, TermFile, VertexFile,
};
use crate::{Construction, Error, Gadget, Game, Guard, Spec, Vertex};

/// The construction of one size in `text`, the contents of the file `name`.
pub fn from_json(name: &str, text: &str) -> Result<Construction, Error> {
    #[derive(Deserialize)]
    struct Version {
        format: Option<u64>,
    }
    let unreadable =
        |error: serde_json::Error| fault(name, Some(error.line()), without_place(&error));
    match serde_json::from_str::<Version>(text).map_err(unreadable)?.format {
        Some(1..=FORMAT) => {}
        Some(other) => {
            return Err(fault(
                name,
                None,
                format!("it has format {other}, and this lowbound reads formats 1 and {FORMAT}"),
            ));
        }
        None => {
            return Err(fault(
                name,
                None,
                "a gadget needs the key \"format\": 2; for a plain graph, use `lowbound solve`",
            ));
        }
    }
    let file: File<&RawValue> = serde_json::from_str(text).map_err(unreadable)?;
    let gadget = Source { name, text }.gadget(&file)?;
    if file.format == 1 && (gadget.extras().any() || !gadget.moves().is_empty()) {
        let why = "weights, deletions, parallel edges and announced numbers need \"format\": 2";
        return Err(fault(name, None, why));
    }
    let n = file.n.unwrap_or(gadget.game().universe()).max(1);
    let vertices = gadget.vertex_count().to_string();
    let construction =
        Construction::new(name, file.name.as_deref().unwrap_or(name), move |_| Ok(gadget.clone()));
    let construction = construction
        .idea(file.idea.as_deref().unwrap_or(""))
        .bound(file.bound.as_deref().unwrap_or(""));
    Ok(construction.vertices(&vertices).only_n(n))
}

fn without_place(error: &serde_json::Error) -> String {
    let text = error.to_string();
    text.rsplit_once(" at line ").map_or(&*text, |split| split.0).to_owned()
}

struct Source<'t> {
    name: &'t str,
    text: &'t str,
}

impl Source<'_> {
    /// Parses `item` and hands it to `then`. A fault in either is reported at the item's line.
    fn with<T: DeserializeOwned, R>(
        &self,
        item: &RawValue,
        then: impl FnOnce(T) -> Result<R, String>,
    ) -> Result<R, Error> {
        serde_json::from_str(item.get())
            .map_err(|error| without_place(&error))
            .and_then(then)
            .map_err(|cause| {
                let offset = item.get().as_ptr().addr() - self.text.as_ptr().addr();
                fault(self.name, Some(1 + self.text[..offset].matches('\n').count()), cause)
            })
    }

    /// [`Source::with`] for each of `items`, which `then` adds to the draft.
    fn each<T: DeserializeOwned>(
        &self,
        items: &[&RawValue],
        draft: &mut Draft,
        then: fn(&mut Draft, T) -> Result<(), String>,
    ) -> Result<(), Error> {
        items.iter().try_for_each(|item| self.with(item, |part| then(draft, part)))
    }

    fn gadget(&self, file: &File<&RawValue>) -> Result<Gadget, Error> {
        let game = self.with(file.game, Game::from_keys)?;
        let problem = self.with(file.problem, |problem: ProblemFile| problem.problem())?;
        let side = |item| self.with(item, |side: SideFile| side.side(&problem));
        let mut spec = Spec::new(
            game,
            self.with(file.model, |model: ModelFile| model.model())?,
            problem.clone(),
        );
        match (file.hit, file.miss) {
            (Some(hit), Some(miss)) => spec = spec.gap(side(hit)?, side(miss)?),
            (None, None) => {}
            _ => return Err(fault(self.name, None, "give both \"hit\" and \"miss\", or neither")),
        }
        if file.multigraph {
            spec = spec.multigraph();
        }
        let in_file = |cause| fault(self.name, None, cause);
        let mut draft =
            Draft::new(if file.directed { spec.directed() } else { spec }).map_err(in_file)?;
        self.each(&file.vertices, &mut draft, vertex)?;
        self.each(&file.edges, &mut draft, edge)?;
        self.each(&file.cliques, &mut draft, clique)?;
        self.each(&file.marks, &mut draft, mark)?;
        self.each(&file.announced, &mut draft, announced)?;
        self.each(&file.moves, &mut draft, step)?;
        self.each(&file.claims, &mut draft, claim)?;
        self.each(file.padding.as_slice(), &mut draft, padding)?;
        draft.finish().map_err(in_file)
    }
}

fn guard(when: Option<String>) -> Result<Guard, String> {
    when.map_or(Ok(Guard::ALWAYS), |text| text.parse()).map_err(|error: Error| error.to_string())
}

fn find_all(draft: &Draft, labels: &[Name]) -> Result<Vec<Vertex>, String> {
    labels.iter().map(|label| draft.find(&label.0)).collect()
}

fn vertex(
    draft: &mut Draft,
    VertexFile { label, owner, position }: VertexFile,
) -> Result<(), String> {
    let vertex = draft.vertex(owner, &label.0)?;
    position.map_or(Ok(()), |position| draft.place(vertex, position))
}

fn edge(draft: &mut Draft, edge: EdgeFile) -> Result<(), String> {
    let EdgeFile { ends: [u, v], when, weight, delete } = edge;
    let guard = guard(when)?;
    let u = draft.find(&u.0)?;
    let v = draft.find(&v.0)?;
    draft.edge(guard, [u.into(), v.into()], delete, weight.map(|weight| weight.0))
}

fn announced(draft: &mut Draft, AnnouncedFile { name, sum }: AnnouncedFile) -> Result<(), String> {
    let term = |term| match term {
        TermFile::One(when) => Ok((guard(Some(when))?, 1)),
        TermFile::Many(when, amount) => Ok((guard(Some(when))?, amount)),
    };
    draft.announce(&name, sum.into_iter().map(term).collect::<Result<_, String>>()?).map(drop)
}

fn step(draft: &mut Draft, MoveFile { by, times, when }: MoveFile) -> Result<(), String> {
    let guard = guard(when)?;
    let number = times.map(|name| draft.announced(&name)).transpose()?;
    draft.step(|builder| builder.move_gap_if(guard, by, number))
}

fn clique(draft: &mut Draft, labels: Vec<Name>) -> Result<(), String> {
    let vertices = find_all(draft, &labels)?;
    draft.step(|builder| builder.clique(&vertices))
}

fn mark(draft: &mut Draft, MarkFile { mark, vertex, when }: MarkFile) -> Result<(), String> {
    let guard = guard(when)?;
    let vertex = draft.find(&vertex.0)?;
    draft.step(|builder| builder.mark_if(guard, mark, vertex))
}

fn claim(draft: &mut Draft, ClaimFile { is, vertices, on }: ClaimFile) -> Result<(), String> {
    draft.claim(&is, find_all(draft, &vertices)?, on)
}

fn padding(
    draft: &mut Draft,
    PaddingFile { edges, between: [left, right] }: PaddingFile,
) -> Result<(), String> {
    let (left, right) = (find_all(draft, &left)?, find_all(draft, &right)?);
    draft.step(|builder| builder.pad(edges, &left, &right))
}
