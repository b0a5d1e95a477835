//! The variables of a case's report.

use std::sync::LazyLock;

use jiff::civil::Date;
use serde::Serialize;

use super::archive::{self, Attachment};
use super::basis::Basis;
use super::chapter::Change;
use super::comparison::{Column, Comparison, governing, mark};
use super::design::Calculated;
use super::shared::Shared;
use super::summary::Summary;
use super::{Document, Draft, Layout, Options, Placed, Project};
use crate::analysis::{Analysis, Page};
use crate::case::{Case, sha256};
use crate::cost::Cost;
use crate::error::Error;
use crate::ground::GroundKeys;
use crate::input::diagnostic;
use crate::input::node::{NULL, Node, Value};
use crate::model::Model;
use crate::model::material::Material;
use crate::sheet::Note;
use crate::solve::{self, Scenario, Solution};
use crate::words::Locale;

#[derive(Serialize)]
pub struct Report<'a> {
    pub project: Project<'a>,
    full: bool,
    ok: bool,
    falls_unjudged: bool,
    summary: Summary,
    basis: Basis<'a>,
    #[serde(flatten)]
    pub base: Calculated<'a>,
    /// The variants that are calculated too, and the letter of the design that is recommended.
    others: Vec<Calculated<'a>>,
    recommended: Option<String>,
    /// Values that were typed in other units than the case's.
    converted: Vec<Change>,
    input_warnings: Vec<InputWarning<'a>>,
    warnings: Vec<Shared<'a>>,
    cover: Option<Cover<'a>>,
    /// The same picture if it is of the base case, and its place among the chapters.
    overview: Option<Placed>,
    overview_of: Option<usize>,
    cost: Option<&'a Cost>,
    comparison: Option<Comparison<'a>>,
    attachments: Vec<Attachment>,
}

/// What governs the design that the report is about.
#[derive(Serialize)]
struct Cover<'a> {
    figure: Placed,
    title: String,
    model: &'a Model,
}

#[derive(Serialize)]
struct InputWarning<'a> {
    file: String,
    line: usize,
    text: &'a Note,
    /// Without the hint, which is for whoever typed it.
    cause: String,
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
    let (mut draft, tables) = (Draft::new(options, layout)?, super::tables::tables(solution));
    let (mut report, mut making) = (Report::new(&mut draft, solution, "", &[]), draft.making());
    making.tables = tables.iter().map(|(name, csv)| (name.clone(), sha256(csv))).collect();
    archive::pack(solution, results, making, &mut draft.files, &mut report.attachments);
    Ok(Document { tables, ..draft.write("report.typ", report)? })
}

/// The cheapest design that passes or, without costs, the only one.
pub fn recommended(solution: &Solution) -> Option<usize> {
    let passing: Vec<usize> = solution
        .designs()
        .enumerate()
        .filter(|(_, own)| own.verdict() == Some(true) && own.incomplete.is_empty())
        .map(|(i, _)| i)
        .collect();
    let only = if let [only] = passing[..] { Some(only) } else { None };
    solve::cheapest(solution.designs()).or(only).filter(|_| !solution.variants.is_empty())
}

impl<'a> Report<'a> {
    /// In a bound job, `within` names the section and `printed` are the materials that all share.
    pub fn new(draft: &mut Draft, solution: &'a Solution, within: &str, printed: &[Option<&Material>]) -> Report<'a> {
        let (case, base, keys) = (solution.case, &solution.base, solution.case.report());
        let title = keys.base_title.string().unwrap_or_else(|| draft.word("base_case"));
        let variants = case.variants.iter().zip(&solution.variants);
        let variants = variants.map(|(v, scenario)| Column { title: v.title.clone(), tree: &v.tree, scenario });
        let columns: Vec<Column> =
            [Column { title, tree: &case.tree, scenario: base }].into_iter().chain(variants).collect();
        let best = recommended(solution);
        let is_named =
            |i: usize| keys.calculate.one_or_more().iter().any(|name| name.text() == Some(&case.variants[i - 1].name));
        let chosen: Vec<usize> = (1..columns.len()).filter(|&i| Some(i) == best || is_named(i)).collect();
        let prefix = |i: usize| if chosen.is_empty() { String::new() } else { format!("{} · ", mark(i)) };
        let own = Calculated::new(draft, case, (mark(0), &columns[0]), &format!("{within}{}", prefix(0)), printed);
        let materials: Vec<_> = base.model.materials.iter().map(Some).collect();
        let other = |&i: &usize| {
            Calculated::new(draft, case, (mark(i), &columns[i]), &format!("{within}{}", prefix(i)), &materials)
        };
        let others: Vec<Calculated> = chosen.iter().map(other).collect();

        // The first page's picture gives way to a long table of checks.
        let rows = |design: &Scenario| {
            design.checks().count() + 3 * design.tries().filter(|(_, own)| own.ok != Some(true)).count()
        };
        let shown = best.filter(|_| base.verdict() != Some(true)).unwrap_or(0);
        let rows = rows(base) + 2 * case.variants.len() + if shown > 0 { rows(columns[shown].scenario) } else { 0 };
        let room = (92.0 - 4.5 * rows as f64).max(if (16..=26).contains(&rows) { 50.0 } else { 64.0 });
        let overview_of = governing(columns[shown].scenario, false);
        let cover = overview_of.and_then(|i| columns[shown].scenario.calculations().nth(i)).and_then(
            |(Analysis { outcome, model, title, .. }, _)| {
                let figure = outcome
                    .detail
                    .as_ref()?
                    .overview(Page { outcome, model, locale: &draft.locale, full: draft.full }, room);
                let title = if shown > 0 { format!("{}: {title}", columns[shown].title) } else { title.clone() };
                Some(Cover { figure: draft.place(figure)?, title, model })
            },
        );
        let overview = cover.as_ref().filter(|_| shown == 0).map(|cover| cover.figure.clone());

        // Older templates know no other place to say so.
        let unreviewed = base.analyses.values().filter(|own| !solution.reviewed && own.is_judged());
        let skipped = unreviewed.map(|own| (own.title.clone(), &*SKIPPED));
        let analyses =
            [0].iter().chain(&chosen).flat_map(|&i| columns[i].scenario.analyses.values().map(move |own| (i, own)));
        let warnings =
            analyses.flat_map(|(i, own)| own.outcome.warnings.iter().map(move |note| (prefix(i) + &own.title, note)));
        let input_warnings = case.warnings.iter().map(|warning| {
            let source = case.sources.get(warning.span.file);
            let (line, cause) =
                (diagnostic::excerpt(&source, warning.span).0, warning.note.cause_and_hint(&draft.locale).0);
            InputWarning {
                file: source.name.clone(),
                line,
                text: &warning.note,
                cause: cause.trim_end_matches('.').into(),
            }
        });
        let input_warnings = input_warnings.collect();
        let verdicts =
            columns.iter().enumerate().map(|(i, own)| (mark(i), own.scenario.verdict())).filter(|_| columns.len() > 1);
        Report {
            project: Project::of(case, draft),
            full: draft.full,
            ok: base.ok,
            falls_unjudged: base.falls_unjudged(),
            summary: Summary::new(base, !case.warnings.is_empty(), solution.reviewed).among(verdicts),
            basis: Basis::new(&solution.designs().collect::<Vec<_>>(), &draft.locale),
            base: own,
            others,
            recommended: best.map(mark),
            converted: converted(case, &draft.locale),
            input_warnings,
            warnings: Shared::gather(warnings.chain(skipped)),
            overview_of: overview.as_ref().and(overview_of),
            overview,
            cover,
            cost: base.cost.as_ref(),
            comparison: (columns.len() > 1).then(|| Comparison::new(draft, &columns, &[&[0], &chosen[..]].concat())),
            attachments: Vec::new(),
        }
    }
}

static SKIPPED: LazyLock<Note> = LazyLock::new(|| Note::new("review.skipped"));

fn converted(case: &Case, locale: &Locale) -> Vec<Change> {
    let mut changes = Vec::new();
    let is_typed = |node: &Node| {
        node.span.file == 0
            || [".yaml", ".yml"].iter().any(|ending| case.sources.get(node.span.file).name.ends_with(ending))
    };
    case.tree.walk(&mut Vec::new(), &mut |path, node| {
        if let Value::Number(number) = &node.value
            && number.converted
            && is_typed(node)
        {
            let (path, value) = (path.join("."), locale.quantity(number.value, number.kind));
            changes.push(Change {
                label: locale.label(&path),
                is_seismic: false,
                path,
                typed: number.typed.clone(),
                value,
            });
        }
        changes.len() < 200 && path.first().is_none_or(|block| block != GroundKeys::of(&NULL).standard.key())
    });
    changes
}
