//! The variables of a case's report.

use jiff::civil::Date;
use serde::Serialize;

use super::archive::{self, Attachment, Making};
use super::basis::Basis;
use super::chapter::{Change, Chapter};
use super::comparison::{Column, Comparison, governing};
use super::shared::Shared;
use super::summary::Summary;
use super::{Document, Draft, Layout, Options, Placed, Project};
use crate::analysis::{Analysis, Page};
use crate::case::sha256;
use crate::cost::Cost;
use crate::error::Error;
use crate::ground::GroundKeys;
use crate::ground::materials::MaterialKeys;
use crate::ground::section::{AroundKeys, SectionKeys};
use crate::input::diagnostic;
use crate::input::node::{Entry, Node, Value};
use crate::model::Model;
use crate::plot;
use crate::review::Tried;
use crate::sheet::{Check, Note};
use crate::solve::Solution;
use crate::words::Locale;

#[derive(Serialize)]
struct Report<'a> {
    project: Project<'a>,
    full: bool,
    ok: bool,
    falls_unjudged: bool,
    summary: Summary,
    basis: Basis<'a>,
    model: &'a Model,
    materials: Vec<MaterialNotes>,
    /// Values that were typed in other units than the case's.
    converted: Vec<Change>,
    input_warnings: Vec<InputWarning<'a>>,
    warnings: Vec<Shared<'a>>,
    /// Of the ground that `around_wall` makes.
    backfill_slope: f64,
    /// The governing analysis as a picture, and its place among the chapters.
    overview: Option<Placed>,
    overview_of: Option<usize>,
    section: Option<Placed>,
    section_detail: Option<Placed>,
    /// The analyses, then the tries that fail them.
    chapters: Vec<Chapter<'a>>,
    tries: Vec<Listed<'a>>,
    cost: Option<&'a Cost>,
    comparison: Option<Comparison<'a>>,
    attachments: Vec<Attachment>,
}

/// A try, with the title of its analysis, its row among the checks, and its place among the chapters if it has one.
#[derive(Serialize)]
struct Listed<'a> {
    analysis: &'a str,
    row: Check,
    chapter: Option<usize>,
    #[serde(flatten)]
    tried: &'a Tried,
}

#[derive(Serialize)]
struct MaterialNotes {
    description: Option<String>,
    source: Option<String>,
}

#[derive(Serialize)]
struct InputWarning<'a> {
    file: String,
    line: usize,
    text: &'a Note,
}

pub fn report(solution: &Solution, options: &Options) -> Result<Document, Error> {
    write(solution, options, Layout::of(solution.case), solution.json().into_bytes())
        .map_err(|error| super::try_logo(solution.case).err().unwrap_or(error))
}

/// An archived report as it was written: on its date, and with the checksum of its own results, whose last digits
/// another processor may round otherwise.
pub fn report_again(solution: &Solution, options: &Options, date: Date, results: &[u8]) -> Result<Document, Error> {
    write(solution, options, Layout { date: Some(date), ..Layout::of(solution.case) }, results.to_vec())
}

fn write(solution: &Solution, options: &Options, layout: Layout, results: Vec<u8>) -> Result<Document, Error> {
    let (case, base, tables) = (solution.case, &solution.base, super::tables::tables(solution));
    let (typed, ground) = (case.draft(&case.tree), GroundKeys::of(&case.tree));
    let (mut draft, full) = (Draft::new(options, layout)?, layout.full);
    let making = Making {
        date: draft.date.to_string(),
        templates: options.templates.checksum(),
        own_fonts: !options.font_paths.is_empty(),
        tables: tables.iter().map(|(name, csv)| (name.clone(), sha256(csv))).collect(),
    };
    let mut chapters: Vec<Chapter> =
        base.analyses.iter().map(|(name, result)| Chapter::new(&mut draft, &typed, name, result, full)).collect();
    let mut tries = Vec::new();
    for (name, tried) in base.review.iter().flat_map(|(name, tries)| tries.values().map(move |tried| (name, tried))) {
        let (analysis, calculation) =
            (base.analyses[name].title.as_str(), tried.analysis.as_ref().filter(|_| tried.fails()));
        tries.push(Listed { analysis, row: tried.row(), chapter: calculation.map(|_| chapters.len()), tried });
        let chapter = calculation.map(|result| Chapter::new(&mut draft, &typed, name, result, full));
        chapters.extend(chapter.map(|chapter| chapter.of_try(tried, analysis, &draft.locale)));
    }
    // The first page's picture gives way to a long table of checks.
    let rows: usize = base.analyses.values().map(|analysis| analysis.outcome.checks.len().max(1)).sum::<usize>()
        + 3 * tries.iter().filter(|own| own.tried.ok != Some(true)).count();
    let room = (92.0 - 4.5 * (rows + 2 * case.variants.len()) as f64).max(if rows > 10 { 68.0 } else { 56.0 });
    let overview_of = governing(base);
    let overview =
        overview_of.and_then(|i| base.calculations().nth(i)).and_then(|(Analysis { outcome, model, .. }, _)| {
            outcome.detail.as_ref()?.overview(Page { outcome, model, locale: &draft.locale, full }, room)
        });
    let overview = draft.place(overview);
    let section = plot::whole_section(&base.model, 80.0, &draft.locale);
    let section_detail = plot::face_detail(&base.model, 80.0, &draft.locale);

    let own = Column { title: draft.locale.word("base_case").into(), tree: &case.tree, scenario: base };
    // Older templates know no other place to say so.
    let skipped = Note::new("review.skipped");
    let skipped = base
        .analyses
        .values()
        .filter(|own| !solution.reviewed && own.is_judged())
        .map(|own| (own.title.clone(), &skipped));
    let others = case.variants.iter().zip(&solution.variants).map(|(v, scenario)| Column {
        title: v.title.clone(),
        tree: &v.tree,
        scenario,
    });
    let columns: Vec<Column> = [own].into_iter().chain(others).collect();
    let material = |entry: &Entry| {
        let MaterialKeys { description, source, .. } = MaterialKeys::of(&entry.node);
        MaterialNotes { description: description.string(), source: source.string() }
    };
    let input_warnings = case.warnings.iter().map(|warning| {
        let source = case.sources.get(warning.span.file);
        InputWarning {
            file: source.name.clone(),
            line: diagnostic::excerpt(&source, warning.span).0,
            text: &warning.note,
        }
    });
    let report = Report {
        project: Project::of(case, &mut draft),
        full,
        ok: base.ok,
        falls_unjudged: base.falls_unjudged(),
        summary: Summary::new(base, !case.warnings.is_empty(), solution.reviewed),
        basis: Basis::new(base, &draft.locale),
        model: &base.model,
        materials: ground.materials.entries().iter().map(material).collect(),
        converted: converted(&case.tree, &draft.locale),
        input_warnings: input_warnings.collect(),
        warnings: Shared::gather(
            base.analyses
                .values()
                .flat_map(|a| a.outcome.warnings.iter().map(|note| (a.title.clone(), note)))
                .chain(skipped),
        ),
        backfill_slope: AroundKeys::of(SectionKeys::of(ground.section).around_wall).backfill_slope.amount(),
        overview_of: overview.as_ref().and(overview_of),
        overview,
        section: draft.place(section),
        section_detail: draft.place(section_detail),
        chapters,
        tries,
        cost: base.cost.as_ref(),
        comparison: (columns.len() > 1).then(|| Comparison::new(&mut draft, &columns)),
        attachments: archive::pack(solution, results, making, &mut draft.files),
    };
    Ok(Document { tables, ..draft.write("report.typ", report)? })
}

fn converted(tree: &Node, locale: &Locale) -> Vec<Change> {
    let mut changes = Vec::new();
    tree.walk(&mut Vec::new(), &mut |path, node| {
        if let Value::Number(number) = &node.value
            && number.converted
            && node.span.file == 0
        {
            let value = locale.units.with_symbol(&locale.number(number.value, number.kind, 5), number.kind);
            changes.push(Change { path: path.join("."), typed: number.typed.clone(), value });
        }
        changes.len() < 200
    });
    changes
}
