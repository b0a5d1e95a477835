//! A whole case: read, checked against the `format`, and with every variant and analysis built once. Nothing here
//! calculates.

pub mod expect;
pub mod format;
mod issue;
mod lint;
mod sharing;

use std::path::Path;

use sha2::{Digest, Sha256};

use self::expect::{Expectation, expectation};
use self::format::{CASE, CaseKeys, ExtraKeys, ProjectKeys, ReportKeys, VariantKeys};
pub use self::issue::Issue;
use self::sharing::Merged;
pub use self::sharing::not_cases;
use crate::analysis::Draft;
use crate::error::Error;
use crate::input::check::unknown_name;
use crate::input::diagnostic::{Diagnostic, Diagnostics, Span, Warning};
use crate::input::keys::Given;
use crate::input::limits;
use crate::input::node::{NULL, Node};
use crate::input::sources::{self, Folder, Sources};
use crate::sheet::Note;
use crate::units::Units;
use crate::words::{Language, Locale};

pub const VERSION: &str = env!("CARGO_PKG_VERSION");

/// The version of the case format that this program reads and of the results that it writes.
pub const FORMAT: u32 = 1;

/// What the base case is called among the names of variants.
pub const BASE: &str = "base";

/// A case that has been read and checked, with every variant and every `set`.
pub struct Case {
    pub(crate) sources: Sources,
    pub(crate) units: Units,
    pub(crate) tree: Node,
    pub(crate) variants: Vec<Variant>,
    pub(crate) expect: Vec<Expectation>,
    pub(crate) warnings: Vec<Warning>,
    /// The logo's number among the sources.
    pub(crate) logo: Option<usize>,
    /// The title in what it includes.
    pub(crate) job: Option<String>,
}

pub(crate) struct Variant {
    pub name: String,
    pub title: String,
    pub tree: Node,
}

impl Case {
    /// Reads a case file, and the files that it names in its own folder tree.
    pub fn open(path: impl AsRef<Path>) -> Result<Case, Error> {
        Case::open_with(path.as_ref(), false)
    }

    /// Reads a case from text. It can name no other file.
    pub fn parse(text: &str) -> Result<Case, Error> {
        Case::read(Path::new("case.yaml"), text.into(), Folder::Memory(Default::default()))
    }

    pub(crate) fn open_with(path: &Path, allow_outside: bool) -> Result<Case, Error> {
        let bytes = sources::read_file(path, limits::TEXT_BYTES).map_err(|unread| Error::unread(path, unread))?;
        let root = path.parent().unwrap_or(Path::new(".")).to_owned();
        Case::read(path, bytes, Folder::Disk { root, confined: !allow_outside })
    }

    pub(crate) fn read(path: &Path, bytes: Vec<u8>, folder: Folder) -> Result<Case, Error> {
        let mut case = Case {
            sources: Sources::new(path, bytes, folder),
            units: Units::Si,
            tree: Node::default(),
            variants: Vec::new(),
            expect: Vec::new(),
            warnings: Vec::new(),
            logo: None,
            job: None,
        };
        match case.load() {
            Ok(()) => Ok(case),
            Err(errors) => Err(case.error(errors)),
        }
    }

    fn load(&mut self) -> Result<(), Diagnostics> {
        let source = self.sources.get(0);
        let Merged { tree, faults: mut errors, job } = sharing::merge(&self.sources)?;
        self.job = job;
        // These two are needed before the tree can be checked, while its keys are still as they were typed.
        let top = |key: Given| tree.as_typed(key.key()).present();
        let (names, extra) = (CaseKeys::of(&NULL), ExtraKeys::of(&NULL));
        refuse_other_formats(&tree, top(names.format))?;
        self.units = if sharing::is_in_us_units(&tree) { Units::Us } else { names.units.choice() };

        let mut base = Draft { tree, units: self.units, sources: &self.sources, format: &CASE };
        let mut warnings = base.check().map_err(|found| errors.extend(found)).unwrap_or_default();
        if !errors.is_empty() {
            return Err(errors);
        }
        let (variants, expect) = (base.tree.take(extra.variants.key()), base.tree.take(extra.expect.key()));
        base.tree.take(extra.include.key());
        let calculated = ReportKeys::of(CaseKeys::of(&base.tree).report).calculate.node.one_or_more().iter();
        for name in calculated
            .filter(|name| name.text().is_some_and(|name| name != BASE && variants.keys().all(|own| own != name)))
        {
            errors.push(unknown_name(name.text().unwrap_or_default(), extra.variants.key(), &variants, name.span));
        }
        let read = |node| expectation(node).map_err(|error| errors.push(error)).ok();
        self.expect = expect.items().iter().filter_map(read).collect();
        let logo =
            ProjectKeys::of(CaseKeys::of(&base.tree).project).logo.present().map(|name| open_logo(&self.sources, name));
        self.logo = logo.transpose().map_err(|error| errors.push(error)).unwrap_or_default();

        let mut lint = lint::Lint::default();
        lint.scenario(&base, None);
        for entry in variants.entries() {
            let (mut draft, keys) = (base.clone(), VariantKeys::of(&entry.node));
            match draft.apply(&keys.set) {
                Ok(found) => {
                    warnings.extend(found);
                    lint.scenario(&draft, Some(&entry.key));
                }
                Err(found) => errors.extend(found),
            }
            let title = keys.title.string().unwrap_or_else(|| entry.key.clone());
            self.variants.push(Variant { name: entry.key.clone(), title, tree: draft.tree });
        }
        lint.finish(&base.tree, &mut errors, &mut warnings);
        if source.legacy {
            let start = source.text.find(|c: char| !c.is_ascii()).unwrap_or(0);
            warnings.push(Warning { span: Span { file: 0, start, end: start }, note: Note::new("input.legacy_text") });
        }
        if let Some(start) = source.text.find(['\u{202d}', '\u{202e}']) {
            warnings.push(Warning { span: Span { file: 0, start, end: start }, note: Note::new("input.direction") });
        }
        warnings.sort_by_key(|warning| warning.span);
        for warning in warnings {
            if !self.warnings.iter().rev().take_while(|kept| kept.span == warning.span).any(|kept| *kept == warning) {
                self.warnings.push(warning);
            }
        }
        self.tree = base.tree;
        if errors.is_empty() { Ok(()) } else { Err(errors) }
    }

    /// Diagnostics as the terminal shows them.
    pub(crate) fn error(&self, mut errors: Diagnostics) -> Error {
        errors.sort_by(|a, b| (a.span, &a.message).cmp(&(b.span, &b.message)));
        errors.dedup();
        let shown = errors.iter().take(limits::ERRORS).map(|error| error.render(&self.sources, true));
        Error::shown(shown.collect::<Vec<_>>().join("\n\n"))
    }

    pub(crate) fn draft(&self, tree: &Node) -> Draft<'_> {
        Draft { tree: tree.clone(), units: self.units, sources: &self.sources, format: &CASE }
    }

    /// English in the case's units: what the terminal and the JSON results use.
    pub(crate) fn english(&self) -> Locale {
        Locale::new(Language::En, self.units)
    }

    pub(crate) fn sha256(&self) -> String {
        sha256(&self.sources.get(0).bytes)
    }

    pub(crate) fn issue(&self) -> Issue {
        Issue::as_typed(&self.sources)
    }

    pub(crate) fn report(&self) -> ReportKeys<'_> {
        ReportKeys::of(CaseKeys::of(&self.tree).report)
    }

    pub(crate) fn title(&self) -> Option<String> {
        self.project().title.string()
    }

    pub(crate) fn project(&self) -> ProjectKeys<'_> {
        ProjectKeys::of(CaseKeys::of(&self.tree).project)
    }
}

pub fn sha256(bytes: &[u8]) -> String {
    Sha256::digest(bytes).iter().map(|byte| format!("{byte:02x}")).collect()
}

/// A newer format may have any keys, so it is refused before they are checked.
fn refuse_other_formats(tree: &Node, format: Option<&Node>) -> Result<(), Diagnostic> {
    if tree.entries().is_empty() {
        return Err(tree.error("this file holds no case", "a case starts with `format: 1`; `lereng init` writes one"));
    }
    match format.and_then(|node| Some((node, node.text()?.trim().parse::<f64>().ok()?))) {
        Some((node, version)) if version > f64::from(FORMAT) => Err(node.error(
            format!("this case is in format {version}, newer than this lereng, which reads format {FORMAT}"),
            "install a newer lereng",
        )),
        _ => Ok(()),
    }
}

/// The file ending that tells Typst what an image is, from its first bytes.
pub fn image_ending(bytes: &[u8]) -> Option<&'static str> {
    match bytes {
        [0x89, b'P', b'N', b'G', ..] => bytes.windows(4).rev().any(|chunk| chunk == b"IEND").then_some("png"),
        // The last mark of a scan's start or the picture's end must be the end.
        [0xff, 0xd8, 0xff, ..] => {
            let last = bytes.windows(2).rfind(|mark| matches!(mark, [0xff, 0xd9 | 0xda]));
            (last != Some(&[0xff, 0xda])).then_some("jpg")
        }
        _ => bytes.windows(4).take(4096).any(|window| window == b"<svg").then_some("svg"),
    }
}

fn open_logo(sources: &Sources, name: &Node) -> Result<usize, Diagnostic> {
    let file = sources.open(name.text().unwrap_or_default(), false, name.span)?;
    let unknown =
        || name.error("the logo is cut short, or not an image that a report can hold", "save it as PNG, JPEG or SVG");
    image_ending(&sources.get(file).bytes).map(|_| file).ok_or_else(unknown)
}
