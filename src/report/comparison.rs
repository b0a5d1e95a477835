//! Designs side by side: the variants of one case, or separate cases.

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::contenders::{Contender, safety_against_cost};
use super::differences::{Row, differences, of_walls};
use super::shared::Shared;
use super::{Draft, Placed};
use crate::analysis::{Analysis, Page};
use crate::cost::Cost;
use crate::input::node::Node;
use crate::model::Model;
use crate::plot;
use crate::sheet::{Check, Note};
use crate::slope;
use crate::solve::{self, Scenario};
use crate::study::DESIGN;
use crate::words::Locale;

pub struct Column<'a> {
    pub title: String,
    pub tree: &'a Node,
    pub scenario: &'a Scenario,
}

#[derive(Serialize)]
pub struct Comparison<'a> {
    designs: Vec<Design<'a>>,
    /// The inputs that differ.
    inputs: Vec<Row<String>>,
    checks: Vec<Row<Option<Check>>>,
    /// The cheapest of the designs that pass.
    cheapest: Option<usize>,
    /// Whether some fail and none passes.
    none_passes: bool,
    chart: Option<Placed>,
    /// By the marks of the designs that have them.
    warnings: Vec<Shared<'a>>,
    /// The checks and the warnings that the chapters of calculated designs do not already give.
    compared: Vec<Row<Option<Check>>>,
    cautions: Vec<Shared<'a>>,
}

#[derive(Serialize)]
struct Design<'a> {
    /// A letter to know it by.
    mark: String,
    title: String,
    /// `none` if nothing is required of it.
    ok: Option<bool>,
    /// 1 over the greatest utilisation or, where nothing is required, the least factor of safety.
    safety: Option<f64>,
    utilisation: Option<f64>,
    /// Its most utilised check, and the surface that is drawn, as a case would give it.
    governing: Option<Check>,
    /// Why it cannot be the cheapest.
    incomplete: &'a [Note],
    surface: Option<String>,
    cost: Option<&'a Cost>,
    section: Option<Placed>,
    /// Its wall with its dimensions, if that differs from the others'.
    wall: Option<Placed>,
    model: &'a Model,
}

fn is_structure(analysis: &Analysis) -> bool {
    analysis.outcome.detail.as_ref().is_some_and(|detail| detail.is_structure())
}

fn wall_drawing(scenario: &Scenario, locale: &Locale) -> Option<plot::Figure> {
    let mut all = scenario.analyses.values().chain(scenario.tries().filter_map(|(_, own)| own.analysis.as_ref()));
    let Analysis { outcome, model, .. } = all.find(|own| is_structure(own))?;
    outcome.detail.as_ref()?.overview(Page { outcome, model, locale, full: false }, 52.0)
}

/// The calculation that best shows a scenario: of those that fail, if any do, the most utilised slope or wall. For a
/// picture of the whole section, slopes come first.
pub fn governing(scenario: &Scenario, slopes_first: bool) -> Option<usize> {
    let drawn = scenario.calculations().enumerate().filter_map(|(i, (analysis, _))| {
        let outcome = &analysis.outcome;
        let is_slope = slope::Placed::of(outcome).is_some();
        // A surface without a factor shows less than any that has one.
        let unsolved = is_slope && outcome.fs.is_none();
        let usage = if unsolved { 0.0 } else { outcome.utilisation.unwrap_or(1.0 / outcome.rank().max(0.0)) };
        (is_slope || is_structure(analysis)).then_some((
            i,
            (outcome.ok == Some(false) && !unsolved, is_slope && slopes_first),
            usage,
        ))
    });
    drawn.min_by(|a, b| b.1.cmp(&a.1).then(b.2.total_cmp(&a.2))).map(|(i, ..)| i)
}

pub fn mark(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{letter}{}", index / 26 + 1) }
}

impl<'a> Comparison<'a> {
    /// Those that are `calculated` elsewhere in the document have their walls drawn there.
    pub(super) fn new(draft: &mut Draft, columns: &[Column<'a>], calculated: &[usize]) -> Comparison<'a> {
        let shown: Vec<_> = columns
            .iter()
            .map(|column| {
                let analysis =
                    governing(column.scenario, true).and_then(|i| Some(column.scenario.calculations().nth(i)?.0));
                let placed = analysis.and_then(|analysis| slope::Placed::of(&analysis.outcome));
                (analysis.map_or(&column.scenario.model, |analysis| &analysis.model), placed)
            })
            .collect();
        let width = if columns.len() == 2 || columns.len() == 4 { plot::HALF } else { 56.0 };
        let outlines: Vec<_> = shown
            .iter()
            .map(|(model, placed)| (*model, placed.map_or(Vec::new(), slope::Placed::with_crack)))
            .collect();
        let sections = plot::side_by_side(&outlines, width, &draft.locale);
        let designs: Vec<Design> = columns
            .iter()
            .zip(sections)
            .enumerate()
            .map(|(i, (column, figure))| {
                let surface = shown[i].1.map(|placed| placed.surface.as_typed(draft.locale.units));
                let wall = &column.scenario.model.wall;
                let is_new = !calculated.contains(&i)
                    && columns.iter().any(|other| other.scenario.model.wall != *wall)
                    && !columns[..i].iter().any(|other| other.scenario.model.wall == *wall);
                let drawn = wall_drawing(column.scenario, &draft.locale).filter(|_| is_new);
                Design { wall: draft.place(drawn), ..Design::new(i, column, draft.place(figure), surface) }
            })
            .collect();

        let currencies: IndexSet<&str> =
            designs.iter().filter_map(|design| Some(design.cost?.currency.as_str())).collect();
        let priced = || {
            designs
                .iter()
                .enumerate()
                .filter_map(|(i, design)| Some((i, design, design.cost?.total.to_f64())))
                .filter(|_| currencies.len() == 1)
        };
        let cheapest = solve::cheapest(columns.iter().map(|column| column.scenario));
        let judged = designs.iter().any(|design| design.ok.is_some());
        let contenders: Vec<Contender> = priced()
            .filter(|(_, design, _)| design.ok.is_some() == judged)
            .filter_map(|(_, design, cost)| {
                Some(Contender {
                    mark: design.mark.clone(),
                    cost,
                    safety: design.safety?,
                    ok: design.ok != Some(false),
                })
            })
            .collect();
        let chart =
            (contenders.len() > 1).then(|| safety_against_cost(&contenders, judged, currencies[0], &draft.locale));

        let mut inputs = Vec::new();
        differences(
            &columns.iter().map(|column| column.tree).collect::<Vec<_>>(),
            &mut Vec::new(),
            &draft.locale,
            &mut inputs,
        );
        inputs
            .extend(of_walls(&columns.iter().map(|column| &column.scenario.model).collect::<Vec<_>>(), &draft.locale));
        let outcomes = columns
            .iter()
            .enumerate()
            .flat_map(|(i, column)| column.scenario.analyses.values().map(move |a| (i, &a.outcome)));
        let notes = outcomes.flat_map(|(i, outcome)| {
            outcome.error.iter().chain(&outcome.warnings).filter(|note| !note.is_minor).map(move |note| (i, note))
        });
        let incomplete = columns
            .iter()
            .enumerate()
            .flat_map(|(i, column)| column.scenario.incomplete.iter().map(move |note| (i, note)));
        let marked = |(i, note)| (mark(i), note);
        let mut said = IndexSet::new();
        let unsaid = notes.clone().filter(|(i, note)| !calculated.contains(i) && said.insert((*i, note.subject())));
        let mut compared = checks(columns, &draft.locale);
        compared.retain(|row| {
            let having: Vec<usize> = (0..columns.len()).filter(|&i| row.cells[i].is_some()).collect();
            !matches!(having[..], [only] if calculated.contains(&only))
        });
        Comparison {
            cautions: Shared::gather(incomplete.clone().chain(unsaid).map(marked)),
            warnings: Shared::gather(incomplete.chain(notes).map(marked)),
            checks: checks(columns, &draft.locale),
            compared,
            none_passes: judged && designs.iter().all(|design| design.ok != Some(true)),
            designs,
            inputs,
            cheapest,
            chart: draft.place(chart),
        }
    }
}

impl Comparison<'_> {
    /// Revisions follow each other, and are not there to choose from.
    pub(super) fn of_revisions(self, marks: impl Iterator<Item = String>) -> Self {
        let designs: Vec<Design> =
            self.designs.into_iter().zip(marks).map(|(own, mark)| Design { mark, ..own }).collect();
        let marked = |letter: &str| (0..designs.len()).find(|&i| mark(i) == letter).map(|i| designs[i].mark.clone());
        let warnings = self.warnings.into_iter().map(|warning| warning.renamed(marked)).collect();
        Comparison { designs, warnings, cheapest: None, none_passes: false, chart: None, ..self }
    }
}

impl<'a> Design<'a> {
    fn new(index: usize, column: &Column<'a>, section: Option<Placed>, surface: Option<String>) -> Design<'a> {
        let scenario = column.scenario;
        let (ok, governing) = (scenario.verdict(), scenario.governing_check().map(|(_, check)| check));
        let usage = governing.as_ref().filter(|_| ok.is_some()).map(Check::severity);
        let least_fs =
            || scenario.analyses.values().filter(|a| *a.kind != DESIGN).filter_map(|a| a.outcome.fs).reduce(f64::min);
        Design {
            mark: mark(index),
            title: column.title.clone(),
            ok,
            safety: usage
                .map(|usage| 1.0 / usage)
                .or_else(least_fs)
                .filter(|safety| safety.is_finite() && *safety >= 0.0),
            utilisation: usage.filter(|usage| usage.is_finite() && *usage > 0.0),
            governing,
            incomplete: &scenario.incomplete,
            surface,
            cost: scenario.cost.as_ref(),
            section,
            wall: None,
            model: &scenario.model,
        }
    }
}

/// One row for each check that any design has, and for each try that any design fails.
fn checks(columns: &[Column], locale: &Locale) -> Vec<Row<Option<Check>>> {
    let mut rows: IndexMap<(&str, &str), Row<Option<Check>>> = IndexMap::new();
    let fails = |name: &String, id: &String| {
        columns.iter().filter_map(|column| column.scenario.review.get(name)?.get(id)).any(|own| own.fails())
    };
    for (i, column) in columns.iter().enumerate() {
        for (name, analysis) in &column.scenario.analyses {
            for check in &analysis.outcome.checks {
                let new = || Row {
                    group: analysis.title.clone(),
                    name: check.name.render(locale),
                    cells: vec![None; columns.len()],
                };
                let row = rows.entry((name, check.id)).or_insert_with(new);
                // The method, or the worst joint, may differ from one design to the next.
                if let Some(general) = check.general_name.filter(|_| row.name != check.name.render(locale)) {
                    row.name = locale.word(general).into();
                }
                row.cells[i] = Some(check.clone());
            }
            for (id, tried) in column.scenario.review.get(name).into_iter().flatten().filter(|(id, _)| fails(name, id))
            {
                let label = Note::new("review.row").note("label", tried.label.clone()).render(locale);
                let new = || Row { group: analysis.title.clone(), name: label, cells: vec![None; columns.len()] };
                rows.entry((name, id)).or_insert_with(new).cells[i] = Some(tried.row());
            }
        }
    }
    let order: IndexSet<&str> = rows.keys().map(|(name, _)| *name).collect();
    rows.sort_by_key(|(name, _), _| order.get_index_of(name));
    rows.into_values().collect()
}
