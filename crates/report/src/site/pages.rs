//! The templates and the assets, which are part of the binary.

use minijinja::value::Value;
use minijinja::{Environment, UndefinedBehavior};
use serde_json::json;

use super::prose::Prose;
use super::{Files, Scope, Site, topics};
use crate::Error;
use crate::picture::Font;
use crate::picture::palette::{HUES, Hue};

macro_rules! embedded {
    ($folder:literal: $($name:literal),*) => {
        [$(($name, include_str!(concat!("../../", $folder, "/", $name)))),*]
    };
}

const TEMPLATES: &[(&str, &str)] = &embedded!("templates":
    "base.html", "construction.html", "course.html", "errata.html", "index.html", "lesson.html",
    "live.html", "method.html", "parts.html", "topic.html"
);

const ASSETS: &[(&str, &str)] = &embedded!("assets":
    "course.css", "dom.js", "errata.css", "gallery.js", "lecture.css", "lecture.js", "live.css",
    "live.js", "pigeonholes.js", "site.css", "slider.js", "watch.js"
);

/// The templates, with what every page shares. They escape whatever they are given.
pub(super) struct Pages(Environment<'static>);

impl Pages {
    /// `command` is the one that makes the site.
    pub(super) fn new(site: &Site, command: &str) -> Pages {
        let mut templates = Environment::new();
        templates.set_undefined_behavior(UndefinedBehavior::SemiStrict);
        templates.set_trim_blocks(true);
        templates.set_lstrip_blocks(true);
        for (name, source) in TEMPLATES {
            templates.add_template(name, source).expect("the embedded templates are sound");
        }
        templates
            .add_filter("prose", |text: &str| Value::from_safe_string(Prose::plain(text).html()));
        let topics = topics::ALL.iter().map(
            |topic| json!({"path": topic.path(), "name": topic.name, "summary": topic.summary}),
        );
        let site = json!({
            "whole": site.scope == Scope::Whole,
            "only_course": site.scope == Scope::Course,
            "has_course": site.scripts.is_some(),
            "slides": site.slides,
            "command": command,
            "topics": topics.collect::<Vec<_>>(),
            "version": env!("CARGO_PKG_VERSION"),
            "free": lowbound_protocol::FREE,
            "caveat": lowbound_reductions::erratum::CAVEAT,
        });
        templates.add_global("site", Value::from_serialize(site));
        Pages(templates)
    }

    /// Fills in a template as the page at `path`.
    pub(super) fn add(
        &self,
        files: &mut Files,
        path: &str,
        template: &str,
        mut data: serde_json::Value,
    ) -> Result<(), Error> {
        data["path"] = path.into();
        data["root"] = "../".repeat(path.matches('/').count()).into();
        let page = self.0.get_template(template).and_then(|template| template.render(data));
        let page = page.map_err(|error| Error::Render("page", format!("{path}: {error:#}")))?;
        files.insert(path.to_owned(), page.into_bytes());
        Ok(())
    }
}

/// The styles, the scripts and the font.
pub(super) fn assets() -> Files {
    let players = HUES.iter().zip(1..).map(|(Hue { line, fill, text }, number)| {
        format!(".player-{number} {{ --line: {line}; --fill: {fill}; --text: {text}; }}\n")
    });
    let made = [
        ("players.css", players.collect::<String>().into_bytes()),
        ("regular.ttf", Font::Regular.data().to_vec()),
        ("bold.ttf", Font::Bold.data().to_vec()),
    ];
    let all = ASSETS.iter().map(|&(name, text)| (name, text.as_bytes().to_vec())).chain(made);
    all.map(|(name, bytes)| (format!("assets/{name}"), bytes)).collect()
}
