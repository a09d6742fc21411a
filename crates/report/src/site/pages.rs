//! The templates and the assets, which are part of the binary.

use minijinja::value::Value;
use minijinja::{Environment, HtmlEscape, UndefinedBehavior};
use serde_json::json;

use super::{Files, topics};
use crate::Error;
use crate::picture::Font;
use crate::picture::palette::{HUES, Hue};

macro_rules! embedded {
    ($folder:literal: $($name:literal),*) => {
        [$(($name, include_str!(concat!("../../", $folder, "/", $name)))),*]
    };
}

const TEMPLATES: &[(&str, &str)] = &embedded!("templates":
    "base.html", "construction.html", "errata.html", "index.html", "live.html", "method.html",
    "parts.html", "topic.html"
);

const ASSETS: &[(&str, &str)] =
    &embedded!("assets": "errata.css", "gallery.js", "live.js", "pigeonholes.js", "site.css");

/// The templates, with what every page shares. They escape whatever they are given.
pub(super) struct Pages(Environment<'static>);

impl Pages {
    /// `command` is the one that makes the site.
    pub(super) fn new(whole: bool, command: String) -> Pages {
        let mut templates = Environment::new();
        templates.set_undefined_behavior(UndefinedBehavior::SemiStrict);
        templates.set_trim_blocks(true);
        templates.set_lstrip_blocks(true);
        for (name, source) in TEMPLATES {
            templates.add_template(name, source).expect("the embedded templates are sound");
        }
        templates.add_filter("prose", prose);
        let topics = topics::ALL.iter().map(
            |topic| json!({"path": topic.path(), "name": topic.name, "summary": topic.summary}),
        );
        let site = json!({
            "whole": whole,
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

/// Text in which `backticks` mark code and underscores subscripts, as HTML.
fn prose(text: &str) -> Value {
    let balanced = text.matches('`').count().is_multiple_of(2);
    let pieces = text.split(|c| c == '`' && balanced).enumerate().map(|(i, piece)| match i % 2 {
        0 => with_subscripts(piece),
        _ => format!("<code>{}</code>", HtmlEscape(piece)),
    });
    Value::from_safe_string(pieces.collect())
}

/// Text as HTML, with a number, a single letter or braces after an underscore lowered, as in `a_i`.
fn with_subscripts(text: &str) -> String {
    let mut pieces = text.split('_');
    let mut html = HtmlEscape(pieces.next().unwrap_or_default()).to_string();
    for piece in pieces {
        let braced = piece.strip_prefix('{').and_then(|inner| inner.split_once('}'));
        let (word, rest) = braced.unwrap_or_else(|| {
            piece.split_at(piece.find(|c: char| !c.is_ascii_alphanumeric()).unwrap_or(piece.len()))
        });
        let lowered = braced.is_some() || word.len() == 1 || word.parse::<u32>().is_ok();
        let word = HtmlEscape(word);
        html = match html.strip_suffix("</sub>") {
            Some(open) if lowered => format!("{open},{word}</sub>{}", HtmlEscape(rest)),
            None if lowered => format!("{html}<sub>{word}</sub>{}", HtmlEscape(rest)),
            _ => format!("{html}_{}", HtmlEscape(piece)),
        };
    }
    html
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

#[cfg(test)]
mod tests {
    #[test]
    fn prose_lowers_subscripts_and_escapes_everything_else() {
        assert_eq!(
            super::prose("a_i_12<b> my_name `x_1<` b_{i+1,<}").to_string(),
            "a<sub>i,12</sub>&lt;b&gt; my_name <code>x_1&lt;</code> b<sub>i+1,&lt;</sub>"
        );
    }
}
