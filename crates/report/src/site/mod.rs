//! The report: a static site that works offline.
//!
//! Each page is made by a function that returns its [`Files`]. Nothing is written until all of them
//! are ready.

mod command;
mod construction;
mod course;
mod deck;
mod errata;
mod errata_page;
mod exhibit;
mod folder;
mod live;
mod measurements;
mod method;
mod pages;
mod prose;
mod slide;
mod stills;
mod topic;
mod topics;
mod verification;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use lowbound_graph::seed;
use lowbound_graph::text::joined;
use lowbound_reductions::{Answer, Construction, Settings, catalogue};
use lowbound_verify::{Report, Verdict};
use rayon::prelude::*;
use serde_json::json;

use crate::errata::Replayed;
use crate::{Error, Figure};
use course::Course;
pub use course::Scripts;
use exhibit::Exhibit;
use folder::Folder;
pub use measurements::Sweeps;
use pages::Pages;

/// The construction on the front page.
const HERO: &str = "windmill";

/// Files by their paths from the site's root.
type Files = BTreeMap<String, Vec<u8>>;

/// The whole report, the course alone, or a handout for a few gadgets. The same seed gives the same
/// bytes.
#[derive(Clone, Debug)]
#[must_use]
pub struct Site {
    subjects: Vec<Subject>,
    scope: Scope,
    /// Given if the site has the course.
    scripts: Option<Scripts>,
    slides: bool,
    seed: u64,
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Scope {
    Whole,
    Course,
    Handout,
}

/// A construction that has a page.
#[derive(Clone, Debug)]
struct Subject {
    construction: Construction,
    settings: Settings,
    /// The name of its files.
    slug: String,
}

/// A site on disk.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Written {
    /// The page to open.
    pub page: PathBuf,
    /// The Beamer deck, if [one was asked for](Site::slides).
    pub slides: Option<PathBuf>,
    /// The number of files.
    pub files: usize,
    /// Each construction's verification: at its own size, unless it failed at a larger one.
    pub reports: Vec<Report>,
}

impl Written {
    /// The worst verdict of any construction.
    pub fn verdict(&self) -> Verdict {
        self.reports.iter().map(|report| report.verdict).max().unwrap_or(Verdict::Holds)
    }
}

/// The seed, which every page is given.
#[derive(Clone, Copy, Debug)]
struct Context {
    seed: u64,
}

impl Context {
    /// The command with these words that uses this seed.
    fn command(self, words: &str) -> String {
        match self.seed {
            seed::DEFAULT => format!("lowbound {words}"),
            seed => format!("lowbound {words} --seed {seed}"),
        }
    }
}

impl Site {
    /// Every construction of the papers, with the introduction, the topics and the errata.
    pub fn whole() -> Self {
        Site::of_catalogue(catalogue::all())
    }

    /// The whole site for these constructions, which should include the papers' own.
    pub fn of_catalogue(constructions: &[Construction]) -> Self {
        let subjects = constructions.iter().map(|c| (c.clone(), c.settings()));
        Site { scope: Scope::Whole, ..Site::handout(subjects) }
    }

    /// The lessons of the course, and no other page.
    pub fn course(scripts: Scripts) -> Self {
        Site { scope: Scope::Course, scripts: Some(scripts), ..Site::handout([]) }
    }

    /// Adds the course to a whole site. A handout stays as it is.
    pub fn with_course(self, scripts: Scripts) -> Self {
        Site { scripts: Some(scripts).filter(|_| self.scope != Scope::Handout), ..self }
    }

    /// A page for each of these constructions, and an index.
    pub fn handout(constructions: impl IntoIterator<Item = (Construction, Settings)>) -> Self {
        let mut slugs = BTreeSet::new();
        let subjects = constructions.into_iter().map(|(construction, settings)| {
            let slug = slug(&construction.id, &mut slugs);
            Subject { construction, settings, slug }
        });
        let subjects = subjects.collect();
        Site { subjects, scope: Scope::Handout, scripts: None, slides: false, seed: seed::DEFAULT }
    }

    /// Whether to write a Beamer deck too: of the course if the site has it, or else of its gadgets.
    pub fn slides(self, slides: bool) -> Self {
        Site { slides, ..self }
    }

    /// Sets the seed of the samples and the sweeps.
    pub fn seed(self, seed: u64) -> Self {
        Site { seed, ..self }
    }

    /// How often [`Site::write`] reports progress.
    pub fn steps(&self) -> usize {
        let topics = if self.scope == Scope::Whole { topics::ALL.len() } else { 0 };
        self.subjects.len() + topics + self.scripts.map_or(0, |_| course::LENGTH)
    }

    /// Verifies, measures and draws, and then writes the site into `folder`. It replaces an earlier
    /// site there, and refuses to replace any file that it did not write or that has been edited.
    pub fn write(&self, folder: &Path, progress: impl Fn() + Sync) -> Result<Written, Error> {
        let place = Folder::open(folder)?;
        let (files, reports) = self.make(&progress)?;
        place.replace_with(&files)?;
        let page = match (self.scope, &self.subjects[..]) {
            (Scope::Handout, [only]) => construction::path(&only.slug),
            (Scope::Course, _) => course::PATH.to_owned(),
            _ => "index.html".to_owned(),
        };
        let slides = self.slides.then(|| folder.join(deck::PATH));
        Ok(Written { page: folder.join(page), slides, files: files.len(), reports })
    }

    fn make(&self, progress: &(impl Fn() + Sync)) -> Result<(Files, Vec<Report>), Error> {
        let context = Context { seed: self.seed };
        let gadgets =
            self.subjects.iter().map(|subject| subject.construction.build(&subject.settings));
        let gadgets = gadgets.collect::<Result<Vec<_>, _>>()?;
        let command = context.command(&self.words());
        let pages = Pages::new(self, &command);
        let errata = self.errata()?;
        let found = self.constructions().into_iter().filter(|c| c.found.is_some());
        let found: Vec<Construction> = found.cloned().collect();
        let (constructions, (general, course)) = rayon::join(
            || {
                let each = self.subjects.par_iter().zip(&gadgets).with_max_len(1);
                let made = each.map(|(subject, gadget)| {
                    construction::page(&pages, subject, gadget, &errata, context)
                });
                made.inspect(|_| progress()).collect::<Vec<_>>()
            },
            || {
                let is_whole = self.scope == Scope::Whole;
                let general =
                    is_whole.then(|| general_pages(&pages, &errata, &found, context, progress));
                (general.unwrap_or_default(), self.lessons(&pages, context, progress))
            },
        );
        let mut files = pages::assets();
        let (mut cards, mut reports) = (Vec::new(), Vec::new());
        for page in constructions {
            let page = page?;
            files.extend(page.files);
            cards.push(page.card);
            reports.push(page.report);
        }
        for page in general {
            files.extend(page?);
        }
        let course = course?;
        files.extend(course.files);
        if self.slides && self.scripts.is_none() {
            let each = self.subjects.iter().zip(&gadgets).zip(&reports);
            let parts = each.map(|((subject, g), report)| deck::part(subject, g, report, context));
            files.extend(deck::files("Reductions", &command, &Vec::from_iter(parts))?);
        } else if self.slides {
            files.extend(deck::files(course::TITLE, &command, &course.parts)?);
        }
        if self.scope != Scope::Course {
            let hero = (self.scope == Scope::Whole).then(|| hero(context, &mut files));
            let data = json!({"cards": cards, "hero": hero.transpose()?});
            pages.add(&mut files, "index.html", "index.html", data)?;
        }
        Ok((files, reports))
    }

    /// The course, or nothing if the site does not have it.
    fn lessons(
        &self,
        pages: &Pages,
        context: Context,
        progress: &(impl Fn() + Sync),
    ) -> Result<Course, Error> {
        let has_page = |id: &str| self.subjects.iter().any(|subject| subject.slug == id);
        match self.scripts {
            Some(scripts) => course::make(pages, scripts, &has_page, context, progress),
            None => Ok(Course::default()),
        }
    }

    /// The errata that the site shows, replayed.
    fn errata(&self) -> Result<Vec<Replayed>, Error> {
        if self.scope == Scope::Whole {
            return crate::errata::all();
        }
        let owners = self
            .constructions()
            .into_iter()
            .filter(|c| !c.errata.is_empty() && catalogue::find(&c.id).is_ok());
        let mut errata = Vec::new();
        for owner in owners {
            errata.extend(
                crate::errata::named(&owner.id)?
                    .into_iter()
                    .filter(|e| e.construction == Some(&owner.id)),
            );
        }
        Ok(errata)
    }

    /// Each construction once, even if it has pages for several sizes.
    fn constructions(&self) -> Vec<&Construction> {
        let mut ids = BTreeSet::new();
        self.subjects
            .iter()
            .map(|subject| &subject.construction)
            .filter(|c| ids.insert(&c.id))
            .collect()
    }
}

/// The figure at the top of the front page, and the page that it leads to.
fn hero(context: Context, files: &mut Files) -> Result<serde_json::Value, Error> {
    let construction = catalogue::find(HERO)?;
    let gadget = construction.build(&construction.settings())?;
    let hit = gadget.game().typical(Answer::Hit, context.seed);
    let figure = Exhibit::figure("index.hero", Figure::new(&gadget).input(&hit), files)?;
    Ok(json!({"figure": figure, "page": construction::path(HERO)}))
}

/// The pages that only the whole report has.
fn general_pages(
    pages: &Pages,
    errata: &[Replayed],
    found: &[Construction],
    context: Context,
    progress: &(impl Fn() + Sync),
) -> Vec<Result<Files, Error>> {
    let topics =
        topics::ALL.par_iter().with_max_len(1).map(|topic| topic.page(pages, found, context));
    let mut made: Vec<_> = topics.inspect(|_| progress()).collect();
    made.extend([method::page(pages, context), errata_page::page(pages, errata)]);
    made
}

/// A file name for an id or a path, safe on any system and not among those `taken`.
fn slug(id: &str, taken: &mut BTreeSet<String>) -> String {
    let stem = Path::new(id).file_stem().unwrap_or_default().to_string_lossy().to_lowercase();
    let words = stem.split(|c: char| !c.is_ascii_alphanumeric()).filter(|word| !word.is_empty());
    let mut stem = joined(words, "-");
    stem.truncate(60);
    let stem = if stem.is_empty() { "gadget" } else { &stem };
    let numbered = (2..).map(|number| format!("{stem}-{number}"));
    [stem.to_owned()]
        .into_iter()
        .chain(numbered)
        .find(|name| taken.insert(name.clone()))
        .unwrap_or_default()
}
