//! Results to a PDF. Nothing here calculates a result.
//!
//! `context` and `comparison` gather what the templates print, `render` fills them with minijinja, `world` compiles
//! that Typst source with the `fonts` at hand, and `archive` is what the PDF carries inside it.

pub mod archive;
mod comparison;
mod context;
mod figures;
mod filters;
mod fonts;
mod render;
pub mod sweep_csv;
pub mod templates;
mod world;

use std::collections::BTreeMap;
use std::path::PathBuf;

use jiff::civil::Date;
use serde::Serialize;

pub use self::comparison::compare;
pub use self::context::{Project, report};
use self::fonts::Fonts;
use self::templates::Templates;
use crate::case::node::Node;
use crate::results::Note;
use crate::results::express::in_locale;
use crate::units::Units;
use crate::words::{Language, Locale};
use crate::{Error, Solution, VERSION};

/// What the command line can change about a document.
#[derive(Clone, Default)]
pub struct Options {
    pub templates: Templates,
    pub font_paths: Vec<PathBuf>,
}

pub struct Document {
    pub pdf: Vec<u8>,
    /// The Typst source and what it reads, by name.
    pub source: BTreeMap<String, Vec<u8>>,
    /// In English.
    pub warnings: Vec<String>,
}

/// A document while it is put together.
pub struct Draft<'a> {
    options: &'a Options,
    locale: Locale,
    letter: bool,
    date: Date,
    files: BTreeMap<String, Vec<u8>>,
}

/// What every template can name, beside its own document's variables.
#[derive(Serialize)]
struct Common<T> {
    version: &'static str,
    language: Language,
    units: Units,
    paper: &'static str,
    date: String,
    font_warnings: Vec<Note>,
    #[serde(flatten)]
    own: T,
}

impl<'a> Draft<'a> {
    /// A document in the language, units, paper and date of a case's tree.
    pub fn new(options: &'a Options, tree: &Node, units: Units) -> Result<Draft<'a>, Error> {
        let language = if tree["report"]["language"].is("id") { Language::Id } else { Language::En };
        let mut locale = Locale::new(language, units);
        locale.reword(options.templates.words(language)?);
        let date = date_of(tree)?;
        Ok(Draft { options, locale, letter: tree["report"]["paper"].is("letter"), date, files: BTreeMap::new() })
    }

    /// With the latest date of some cases; one that gives none is of today.
    pub fn dated<'t>(self, trees: impl Iterator<Item = &'t Node>) -> Result<Draft<'a>, Error> {
        let dates: Vec<Date> = trees.map(date_of).collect::<Result<_, _>>()?;
        Ok(Draft { date: dates.into_iter().max().unwrap_or(self.date), ..self })
    }

    pub fn word(&self, key: &str) -> String {
        self.locale.word(key).into()
    }

    /// Fills a template and compiles it.
    pub fn write(self, template: &str, variables: impl Serialize) -> Result<Document, Error> {
        let attempt = |fonts: &mut Fonts| -> Result<Document, Error> {
            let fill = |fonts: &Fonts| {
                let common = Common {
                    version: VERSION,
                    language: self.locale.language,
                    units: self.locale.units,
                    paper: if self.letter { "us-letter" } else { "a4" },
                    date: self.date.to_string(),
                    font_warnings: fonts.warning().into_iter().collect(),
                    own: &variables,
                };
                in_locale(&self.locale, || render::fill(&self.options.templates, template, &self.locale, &common))
            };
            let mut filled = fill(fonts)?;
            let figures = self.files.iter().filter(|(name, _)| name.starts_with("figure-"));
            fonts.cover(
                figures.flat_map(|(_, svg)| str::from_utf8(svg)).chain([filled.text.as_str()]),
                &self.options.font_paths,
            );
            if fonts.warning().is_some() {
                filled = fill(fonts)?;
            }
            let mut source = self.files.clone();
            for (_, svg) in source.iter_mut().filter(|(name, _)| name.starts_with("figure-")) {
                *svg = fonts.printable(&String::from_utf8_lossy(svg)).into();
            }
            source.insert(world::MAIN.into(), fonts.printable(&filled.text).into());
            let pdf = world::compile(&source, &filled, fonts, &self.options.templates, self.date)?;
            let english = Locale::new(Language::En, self.locale.units);
            Ok(Document { pdf, source, warnings: fonts.warning().iter().map(|note| note.render(&english)).collect() })
        };
        // A font from outside may forbid embedding, or be of a kind that PDF/A does not take.
        let mut fonts = Fonts::new(true);
        attempt(&mut fonts)
            .or_else(|error| if fonts.has_borrowed() { attempt(&mut Fonts::new(false)) } else { Err(error) })
    }
}

/// `project.date`, else SOURCE_DATE_EPOCH as reproducible builds set it, else the local date.
fn date_of(tree: &Node) -> Result<Date, Error> {
    if let Some(date) = tree["project"]["date"].text().and_then(|date| date.parse().ok()) {
        return Ok(date);
    }
    let Some(epoch) = std::env::var("SOURCE_DATE_EPOCH").ok().filter(|epoch| !epoch.is_empty()) else {
        return Ok(jiff::ZonedDateTime::now().date());
    };
    let time = epoch
        .trim()
        .parse()
        .ok()
        .filter(|seconds| *seconds >= 0)
        .and_then(|seconds| jiff::Timestamp::from_second(seconds).ok());
    let date = time.map(|time| jiff::tz::TimeZone::UTC.to_datetime(time).date());
    date.ok_or_else(|| {
        Error::new(
            format_args!("SOURCE_DATE_EPOCH is `{epoch}`, not a time"),
            "give whole seconds since 1970, or unset it",
        )
    })
}

impl Solution<'_> {
    /// The calculation report as PDF/A-3b, with the case and these results inside it.
    pub fn pdf(&self) -> Result<Vec<u8>, Error> {
        report(self, &Options::default()).map(|document| document.pdf)
    }
}
