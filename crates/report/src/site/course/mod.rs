//! The course: short lessons in order, as pages and as the parts of a deck.
//!
//! A lesson is one file in `lessons/` and one line in `lessons::ALL`.

mod example;
mod exercise;
mod lessons;
mod scripts;

use rayon::prelude::*;
use serde_json::{Value, json};

pub use scripts::Scripts;

use super::deck::Part;
use super::live::Live;
use super::prose::Prose;
use super::slide::Slide;
use super::{Context, Files, Pages, construction};
use crate::Error;

/// The page that lists the lessons.
pub(super) const PATH: &str = "course.html";
pub(super) const TITLE: &str = "Lower bounds for graph streams";
/// The number of lessons.
pub(super) const LENGTH: usize = lessons::ALL.len();

struct Lesson {
    /// The name of its files.
    slug: &'static str,
    title: &'static str,
    /// What it teaches, in a sentence or two.
    summary: &'static str,
    write: fn(Scripts, Context) -> Result<Talk, Error>,
}

/// A lesson's slides, and the gadget that its widgets play with.
struct Talk {
    live: Live,
    slides: Vec<Slide>,
}

#[derive(Default)]
pub(super) struct Course {
    pub(super) files: Files,
    pub(super) parts: Vec<Part>,
}

/// Every lesson. `has_page` tells which constructions can be linked to.
pub(super) fn make(
    pages: &Pages,
    scripts: Scripts,
    has_page: &(impl Fn(&str) -> bool + Sync),
    context: Context,
    progress: &(impl Fn() + Sync),
) -> Result<Course, Error> {
    let each = (0..LENGTH).into_par_iter().with_max_len(1);
    let made =
        each.map(|place| page(pages, place, scripts, has_page, context)).inspect(|_| progress());
    let mut course = Course::default();
    for lesson in made.collect::<Vec<_>>() {
        let (files, part) = lesson?;
        course.files.extend(files);
        course.parts.push(part);
    }
    let data = json!({"title": TITLE, "lessons": Vec::from_iter((0..LENGTH).map(entry))});
    pages.add(&mut course.files, PATH, "course.html", data)?;
    Ok(course)
}

/// What a link to a lesson shows, or null past the last one.
fn entry(place: usize) -> Value {
    let entry = lessons::ALL.get(place).map(|lesson| {
        json!({
            "number": place + 1,
            "title": lesson.title,
            "summary": Prose::rich(lesson.summary),
            "path": format!("course/{}.html", lesson.slug),
            "thumbnail": format!("course/{}-hit-1.svg", lesson.slug),
        })
    });
    entry.unwrap_or_default()
}

fn page(
    pages: &Pages,
    place: usize,
    scripts: Scripts,
    has_page: &impl Fn(&str) -> bool,
    context: Context,
) -> Result<(Files, Part), Error> {
    let Lesson { slug, title, summary, write } = lessons::ALL[place];
    let Talk { live, slides } = write(scripts, context)?;
    let mut files = Files::new();
    let mut sections = Vec::new();
    for slide in &slides {
        let mut section = json!(slide);
        for (number, panel) in slide.panels.iter().enumerate().filter(|_| slide.widget.is_none()) {
            let image = format!("course/{}.svg", slide.figure_name(slug, number));
            files.insert(image.clone(), panel.picture.svg().into_bytes());
            section["panels"][number]["image"] = image.into();
        }
        if let Some((path, text)) = &slide.attachment {
            files.insert(path.clone(), text.as_bytes().to_vec());
        }
        sections.push(section);
    }
    let id = live.gadget.name();
    let data = json!({
        "lesson": entry(place),
        "count": LENGTH,
        "earlier": place.checked_sub(1).map(entry),
        "later": entry(place + 1),
        "slides": sections,
        "live": live.data()?,
        "construction": has_page(id).then(|| json!({"id": id, "path": construction::path(id)})),
    });
    pages.add(&mut files, &format!("course/{slug}.html"), "lesson.html", data)?;
    let title = format!("{}. {title}", place + 1);
    Ok((files, Part { slug: slug.to_owned(), title, summary: Prose::rich(summary), slides }))
}
