//! Results to a PDF. Nothing here calculates a result.
//!
//! `context` and `comparison` gather what the templates print, from the parts beside them. `render` fills those with
//! minijinja, `world` compiles that Typst source with the `fonts` at hand, and `archive` is what the PDF carries.
//! `pdf` reads one back, its `seal` tells whether it was touched, and `pages` whether it still prints the same.

pub mod archive;
mod basis;
mod bound;
mod changes;
mod chapter;
mod comparison;
mod contenders;
mod context;
mod design;
mod differences;
mod filters;
mod fonts;
mod logo;
mod markup;
pub mod pages;
pub mod pdf;
mod project;
mod register;
mod render;
pub mod seal;
mod shared;
mod summary;
mod tables;
pub mod templates;
mod world;

use std::collections::BTreeMap;
use std::path::PathBuf;

use jiff::civil::Date;
use serde::Serialize;

pub use self::bound::{Section, bind};
pub use self::changes::{Compared, compare};
pub use self::context::{report, report_again};
use self::fonts::Fonts;
pub use self::logo::try_logo;
pub use self::project::Project;
pub use self::register::{Entry, Register};
use self::templates::Templates;
use crate::case::format::{CaseKeys, Extent, Paper, ProjectKeys, ReportKeys};
use crate::case::{Case, VERSION};
use crate::error::Error;
use crate::input::node::{NULL, Node};
use crate::plot::Figure;
use crate::sheet::Note;
use crate::sheet::express::in_report;
use crate::solve::Solution;
use crate::units::Units;
use crate::words::{Language, Locale};

/// What a case says about its documents.
#[derive(Clone, Copy)]
pub struct Layout {
    pub units: Units,
    pub date: Option<Date>,
    language: Language,
    paper: Paper,
    full: bool,
}

impl Layout {
    pub fn of(case: &Case) -> Layout {
        Layout::of_tree(&case.tree)
    }

    fn of_tree(tree: &Node) -> Layout {
        let keys = CaseKeys::of(tree);
        let report = ReportKeys::of(keys.report);
        Layout {
            units: keys.units.choice(),
            date: ProjectKeys::of(keys.project).date.text().and_then(|date| date.parse().ok()),
            language: report.language.choice(),
            paper: report.paper.choice(),
            full: report.detail.choice::<Extent>() == Extent::Full,
        }
    }

    /// The same, but for a document of today that is no one case's.
    pub fn undated(self) -> Layout {
        Layout { date: None, units: Units::Si, ..self }
    }

    /// The same with the latest date of some cases.
    pub fn with_latest_date(self, others: impl Iterator<Item = Layout>) -> Result<Layout, Error> {
        let dates: Vec<Date> = others.map(Layout::date_or_today).collect::<Result<_, _>>()?;
        Ok(Layout { date: dates.into_iter().max(), ..self })
    }

    fn binds_with(self, other: Layout) -> bool {
        (self.units, self.language, self.paper) == (other.units, other.language, other.paper)
    }

    fn date_or_today(self) -> Result<Date, Error> {
        self.date.map_or_else(today, Ok)
    }
}

impl Default for Layout {
    fn default() -> Layout {
        Layout::of_tree(&NULL)
    }
}

/// A figure with the file that Typst reads it from.
#[derive(Clone, Serialize)]
struct Placed {
    file: String,
    #[serde(flatten)]
    figure: Figure,
}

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
    /// CSV files to write beside it, by the middle of their names.
    pub tables: Vec<(String, Vec<u8>)>,
    /// Whether its letters depend on the fonts at hand.
    pub needs_fonts: bool,
}

/// A document while it is put together.
pub struct Draft<'a> {
    options: &'a Options,
    locale: Locale,
    paper: Paper,
    date: Date,
    full: bool,
    /// How many have been numbered.
    chapters: usize,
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
    pub fn new(options: &'a Options, layout: Layout) -> Result<Draft<'a>, Error> {
        let mut locale = Locale::new(layout.language, layout.units);
        locale.reword(options.templates.words(layout.language)?);
        let locale = locale.printed();
        Ok(Draft {
            options,
            locale,
            paper: layout.paper,
            date: layout.date_or_today()?,
            full: layout.full,
            chapters: 0,
            files: BTreeMap::new(),
        })
    }

    fn making(&self) -> archive::Making {
        archive::Making {
            date: self.date.to_string(),
            templates: self.options.templates.checksum(),
            own_fonts: !self.options.font_paths.is_empty(),
            tables: BTreeMap::new(),
            binding: None,
        }
    }

    fn place(&mut self, figure: Option<Figure>) -> Option<Placed> {
        let (mut figure, file) = (figure?, format!("figure-{:03}.svg", self.files.len()));
        self.files.insert(file.clone(), std::mem::take(&mut figure.svg).into_bytes());
        Some(Placed { file, figure })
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
                    paper: if self.paper == Paper::Letter { "us-letter" } else { "a4" },
                    date: self.date.to_string(),
                    font_warnings: fonts.warning().into_iter().collect(),
                    own: &variables,
                };
                in_report(&self.locale, || render::fill(&self.options.templates, template, &self.locale, &common))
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
            Ok(Document {
                pdf: seal::sealed(pdf, template.trim_end_matches(".typ")),
                source,
                warnings: fonts.warning().iter().map(|note| note.render(&english)).collect(),
                tables: Vec::new(),
                needs_fonts: fonts.has_borrowed() || fonts.warning().is_some(),
            })
        };
        // A font from outside may forbid embedding, or be of a kind that PDF/A does not take.
        let mut fonts = Fonts::new(true);
        attempt(&mut fonts)
            .or_else(|error| if fonts.has_borrowed() { attempt(&mut Fonts::new(false)) } else { Err(error) })
    }
}

/// SOURCE_DATE_EPOCH as reproducible builds set it, or else the local date.
fn today() -> Result<Date, Error> {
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
