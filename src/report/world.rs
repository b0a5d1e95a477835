//! Compiles Typst source to PDF/A-3b. Typst sees the document's own files and the template folder, and nothing else.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use jiff::civil::Date;
use typst::diag::{FileError, FileResult, SourceDiagnostic};
use typst::foundations::{Bytes, Datetime, Duration, Smart};
use typst::syntax::{FileId, RootedPath, Source, VirtualPath, VirtualRoot};
use typst::text::{Font, FontBook};
use typst::utils::LazyHash;
use typst::{Library, LibraryExt, World, WorldExt};
use typst_layout::PagedDocument;
use typst_pdf::{PdfOptions, PdfStandard, PdfStandards};

use super::fonts::Fonts;
use super::render::Filled;
use super::templates::Templates;
use crate::case::VERSION;
use crate::error::Error;

pub const MAIN: &str = "report.typ";

struct Sandbox<'a> {
    main: Source,
    files: &'a BTreeMap<String, Vec<u8>>,
    templates: &'a Templates,
    fonts: &'a Fonts,
    book: LazyHash<FontBook>,
    date: Date,
}

impl World for Sandbox<'_> {
    fn library(&self) -> &LazyHash<Library> {
        static LIBRARY: LazyLock<LazyHash<Library>> = LazyLock::new(|| LazyHash::new(Library::default()));
        &LIBRARY
    }

    fn book(&self) -> &LazyHash<FontBook> {
        &self.book
    }

    fn main(&self) -> FileId {
        self.main.id()
    }

    fn source(&self, id: FileId) -> FileResult<Source> {
        if id == self.main() {
            Ok(self.main.clone())
        } else {
            Ok(Source::new(id, crate::input::sources::decode(&self.file(id)?).0))
        }
    }

    fn file(&self, id: FileId) -> FileResult<Bytes> {
        let name = id.vpath().get_without_slash();
        if !matches!(id.root(), typst::syntax::VirtualRoot::Project) {
            return Err(FileError::Other(Some("a template cannot use packages".into())));
        }
        let own = || self.templates.own_file(name).map_err(|cause| FileError::Other(Some(cause.into())));
        let bytes = self.files.get(name).cloned().map_or_else(own, |bytes| Ok(Some(bytes)))?;
        bytes.map(Bytes::new).ok_or_else(|| FileError::NotFound(name.into()))
    }

    fn font(&self, index: usize) -> Option<Font> {
        self.fonts.all.get(index).cloned()
    }

    fn today(&self, _: Option<Duration>) -> Option<Datetime> {
        Datetime::from_ymd(self.date.year().into(), self.date.month() as u8, self.date.day() as u8)
    }
}

pub fn compile(
    files: &BTreeMap<String, Vec<u8>>,
    filled: &Filled,
    fonts: &Fonts,
    templates: &Templates,
    date: Date,
) -> Result<Vec<u8>, Error> {
    let id = RootedPath::new(VirtualRoot::Project, VirtualPath::new(MAIN).expect("a plain file name")).intern();
    let main = Source::new(id, String::from_utf8_lossy(&files[MAIN]).into());
    let mut world =
        Sandbox { main, files, templates, fonts, book: LazyHash::new(FontBook::from_fonts(&fonts.all)), date };
    let options = PdfOptions {
        creator: Smart::Custom(Some(format!("lereng {VERSION}"))),
        standards: PdfStandards::new(&[PdfStandard::A_3b]).expect("one standard agrees with itself"),
        // Tags make the file six times larger, and level b does not ask for them.
        tagged: false,
        ..PdfOptions::default()
    };
    let mut compiled = typst::compile::<PagedDocument>(&world);
    // Floating figures can keep the layout from settling, and its numbers would then be wrong.
    if compiled.warnings.iter().any(|warning| warning.message.contains("converge")) {
        world.main = Source::new(id, format!("{}\n#metadata(none) <no-floats>\n", world.main.text()));
        compiled = typst::compile(&world);
    }
    let pdf = compiled.output.and_then(|document| typst_pdf::pdf(&document, &options));
    // Typst's cache would otherwise grow with every document of a folder.
    comemo::evict(0);
    pdf.map_err(|errors| explain(&errors[0], &world, filled))
}

fn explain(error: &SourceDiagnostic, world: &Sandbox, filled: &Filled) -> Error {
    let hint =
        error.hints.first().map_or("check the Typst markup there, and any image that it shows", |hint| hint.v.as_str());
    let line = world
        .range(error.span)
        .filter(|_| error.span.id() == Some(world.main()))
        .and_then(|range| world.main.lines().byte_to_line(range.start));
    match line.and_then(|line| filled.origin(line)) {
        Some((name, line)) => world.templates.error(name, line, &error.message, hint),
        None => Error::new(format_args!("the report could not be typeset: {}", error.message), hint),
    }
}
