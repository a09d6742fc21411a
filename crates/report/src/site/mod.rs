//! The report: a static site that works offline.
//!
//! Each page is made by a function that returns its [`Files`]. Nothing is written until all of them
//! are ready.

mod construction;
mod errata;
mod errata_page;
mod exhibit;
mod folder;
mod live;
mod measurements;
mod method;
mod pages;
mod topic;
mod topics;
mod verification;
mod window;

use std::collections::{BTreeMap, BTreeSet};
use std::path::{Path, PathBuf};

use lowbound_graph::seed;
use lowbound_graph::text::{joined, shell_word};
use lowbound_reductions::{Answer, Construction, Settings, catalogue};
use lowbound_verify::{Report, Verdict};
use rayon::prelude::*;
use serde_json::json;

use crate::errata::Replayed;
use crate::{Error, Figure};
use exhibit::Exhibit;
use folder::Folder;
pub use measurements::Sweeps;
use pages::Pages;

/// The construction on the front page.
const HERO: &str = "windmill";

/// Files by their paths from the site's root.
type Files = BTreeMap<String, Vec<u8>>;

/// The whole report, or a handout for a few gadgets. The same seed gives the same bytes.
#[derive(Clone, Debug)]
#[must_use]
pub struct Site {
    subjects: Vec<Subject>,
    whole: bool,
    seed: u64,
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
        Site { whole: true, ..Site::handout(subjects) }
    }

    /// A page for each of these constructions, and an index.
    pub fn handout(constructions: impl IntoIterator<Item = (Construction, Settings)>) -> Self {
        let mut slugs = BTreeSet::new();
        let subjects = constructions.into_iter().map(|(construction, settings)| {
            let slug = slug(&construction.id, &mut slugs);
            Subject { construction, settings, slug }
        });
        Site { subjects: subjects.collect(), whole: false, seed: seed::DEFAULT }
    }

    /// Sets the seed of the samples and the sweeps.
    pub fn seed(self, seed: u64) -> Self {
        Site { seed, ..self }
    }

    /// How often [`Site::write`] reports progress.
    pub fn steps(&self) -> usize {
        self.subjects.len() + if self.whole { topics::ALL.len() } else { 0 }
    }

    /// Verifies, measures and draws, and then writes the site into `folder`. It replaces an earlier
    /// site there, and refuses to replace any file that it did not write or that has been edited.
    pub fn write(&self, folder: &Path, progress: impl Fn() + Sync) -> Result<Written, Error> {
        let place = Folder::open(folder)?;
        let (files, reports) = self.make(&progress)?;
        place.replace_with(&files)?;
        let page = match &self.subjects[..] {
            [only] if !self.whole => construction::path(&only.slug),
            _ => "index.html".to_owned(),
        };
        Ok(Written { page: folder.join(page), files: files.len(), reports })
    }

    fn make(&self, progress: &(impl Fn() + Sync)) -> Result<(Files, Vec<Report>), Error> {
        let context = Context { seed: self.seed };
        let gadgets =
            self.subjects.iter().map(|subject| subject.construction.build(&subject.settings));
        let gadgets = gadgets.collect::<Result<Vec<_>, _>>()?;
        let pages = Pages::new(self.whole, context.command(&self.words()));
        let errata = self.errata()?;
        let (constructions, general) = rayon::join(
            || {
                let each = self.subjects.par_iter().zip(&gadgets).with_max_len(1);
                let made = each.map(|(subject, gadget)| {
                    construction::page(&pages, subject, gadget, &errata, context)
                });
                made.inspect(|_| progress()).collect::<Vec<_>>()
            },
            || {
                if self.whole {
                    general_pages(&pages, &errata, context, progress)
                } else {
                    Vec::new()
                }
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
        let hero = self.whole.then(|| hero(context, &mut files)).transpose()?;
        pages.add(&mut files, "index.html", "index.html", json!({"cards": cards, "hero": hero}))?;
        Ok((files, reports))
    }

    /// The errata that the site shows, replayed.
    fn errata(&self) -> Result<Vec<Replayed>, Error> {
        if self.whole {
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

    /// The words of the command that makes this site, on which all gadgets share their flags.
    fn words(&self) -> String {
        let ids =
            self.constructions().into_iter().filter(|_| !self.whole).map(|c| shell_word(&c.id));
        let mut words: Vec<String> = ["report".to_owned()].into_iter().chain(ids).collect();
        let changed = |differ: fn(&Settings, &Settings) -> bool| {
            let mut subjects = self.subjects.iter();
            subjects.find(|s| differ(&s.settings, &s.construction.settings())).map(|s| &s.settings)
        };
        if changed(|a, b| a.n != b.n).is_some() {
            let own = self
                .subjects
                .iter()
                .filter(|s| s.construction.id == self.subjects[0].construction.id);
            words.push(format!("--n {}", joined(own.map(|s| s.settings.n), ",")));
        }
        let pattern = changed(|a, b| a.pattern != b.pattern).and_then(|s| s.pattern.as_ref());
        words.extend(pattern.map(|h| format!("--pattern {}", shell_word(&h.to_string()))));
        let params = changed(|a, b| a.params != b.params).into_iter().flat_map(|s| &s.params);
        words.extend(
            params.map(|(key, value)| format!("--param {}", shell_word(&format!("{key}={value}")))),
        );
        words.extend(changed(|a, _| a.as_printed).map(|_| "--as-printed".to_owned()));
        words.join(" ")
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
    context: Context,
    progress: &(impl Fn() + Sync),
) -> Vec<Result<Files, Error>> {
    let topics = topics::ALL.par_iter().with_max_len(1).map(|topic| topic.page(pages, context));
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
