//! Designs side by side: the variants of one case, or separate cases.

use indexmap::{IndexMap, IndexSet};
use serde::Serialize;

use super::context::{Project, Shared, as_typed};
use super::figures::Placed;
use super::{Document, Draft, Options};
use crate::case::node::{NULL, Node, Value};
use crate::cost::Cost;
use crate::plot::study::Contender;
use crate::results::{Check, Detail, Scenario};
use crate::words::Locale;
use crate::{Error, Solution, plot};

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
    checks: Vec<Row<Option<&'a Check>>>,
    /// The cheapest of the designs that pass.
    cheapest: Option<usize>,
    chart: Option<Placed>,
    /// By the marks of the designs that have them.
    warnings: Vec<Shared<'a>>,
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
    /// Its most utilised check, and the surface that is drawn, as a case would give it.
    governing: Option<&'a Check>,
    surface: Option<String>,
    cost: Option<&'a Cost>,
    section: Option<Placed>,
}

#[derive(Serialize)]
struct Row<T> {
    group: String,
    name: String,
    cells: Vec<T>,
}

/// The analysis that best shows a scenario: the most utilised slope, or else wall.
pub fn governing(scenario: &Scenario) -> Option<usize> {
    let drawn = scenario.analyses.values().enumerate().filter_map(|(i, analysis)| {
        let outcome = &analysis.outcome;
        let is_slope = outcome.slope().is_some_and(|slope| slope.methods[0].placed.is_some());
        // A surface without a factor shows less than any that has one.
        let unsolved = is_slope && outcome.fs.is_none();
        let usage = if unsolved { 0.0 } else { outcome.utilisation.unwrap_or(1.0 / outcome.rank().max(0.0)) };
        (is_slope || matches!(outcome.detail, Detail::Wall(_))).then_some((i, is_slope, usage))
    });
    drawn.min_by(|a, b| b.1.cmp(&a.1).then(b.2.total_cmp(&a.2))).map(|(i, ..)| i)
}

fn mark(index: usize) -> String {
    let letter = char::from(b'A' + (index % 26) as u8);
    if index < 26 { letter.into() } else { format!("{letter}{}", index / 26 + 1) }
}

impl<'a> Comparison<'a> {
    pub(super) fn new(draft: &mut Draft, columns: &[Column<'a>]) -> Comparison<'a> {
        let shown: Vec<_> = columns
            .iter()
            .map(|column| {
                let analysis = governing(column.scenario).map(|i| &column.scenario.analyses[i]);
                let placed = analysis.and_then(|analysis| analysis.outcome.slope()?.methods[0].placed.as_ref());
                (analysis.map_or(&column.scenario.model, |analysis| &analysis.model), placed)
            })
            .collect();
        let width = if columns.len() == 2 || columns.len() == 4 { plot::HALF } else { 56.0 };
        let sections = plot::side_by_side(&shown, width, &draft.locale);
        let designs: Vec<Design> = columns
            .iter()
            .zip(sections)
            .enumerate()
            .map(|(i, (column, figure))| {
                let surface = shown[i].1.map(|placed| as_typed(&placed.surface, &draft.locale));
                Design::new(i, column, draft.place(figure), surface)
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
        let cheapest = priced()
            .filter(|(_, design, _)| design.ok == Some(true))
            .min_by(|a, b| a.2.total_cmp(&b.2))
            .map(|(i, ..)| i);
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
        let chart = (contenders.len() > 1)
            .then(|| plot::study::safety_against_cost(&contenders, judged, currencies[0], &draft.locale));

        let mut inputs = Vec::new();
        differences(
            &columns.iter().map(|column| column.tree).collect::<Vec<_>>(),
            &mut Vec::new(),
            &draft.locale,
            &mut inputs,
        );
        let outcomes = columns
            .iter()
            .enumerate()
            .flat_map(|(i, column)| column.scenario.analyses.values().map(move |a| (i, &a.outcome)));
        let notes = outcomes
            .flat_map(|(i, outcome)| outcome.error.iter().chain(&outcome.warnings).map(move |note| (mark(i), note)));
        Comparison {
            warnings: Shared::gather(notes),
            checks: checks(columns, &draft.locale),
            designs,
            inputs,
            cheapest,
            chart: draft.place(chart),
        }
    }
}

impl<'a> Design<'a> {
    fn new(index: usize, column: &Column<'a>, section: Option<Placed>, surface: Option<String>) -> Design<'a> {
        let scenario = column.scenario;
        let (ok, governing) = (scenario.verdict(), scenario.governing_check().map(|(_, check)| check));
        let usage = governing.filter(|_| ok.is_some()).map(Check::severity);
        let least_fs =
            || scenario.analyses.values().filter(|a| a.kind != "design").filter_map(|a| a.outcome.fs).reduce(f64::min);
        Design {
            mark: mark(index),
            title: column.title.clone(),
            ok,
            safety: usage
                .map(|usage| 1.0 / usage)
                .or_else(least_fs)
                .filter(|safety| safety.is_finite() && *safety >= 0.0),
            governing,
            surface,
            cost: scenario.cost.as_ref(),
            section,
        }
    }
}

/// One row for each check that any design has.
fn checks<'a>(columns: &[Column<'a>], locale: &Locale) -> Vec<Row<Option<&'a Check>>> {
    let mut rows: IndexMap<(&str, &str), Row<Option<&Check>>> = IndexMap::new();
    for (i, column) in columns.iter().enumerate() {
        for (name, analysis) in &column.scenario.analyses {
            for check in &analysis.outcome.checks {
                let new = || Row {
                    group: analysis.title.clone(),
                    name: check.name.render(locale),
                    cells: vec![None; columns.len()],
                };
                let row = rows.entry((name, &check.id)).or_insert_with(new);
                // The method, or the worst joint, may differ from one design to the next.
                if row.name != check.name.render(locale) {
                    row.name = locale.find(&format!("check.any.{}", check.id)).unwrap_or(&row.name).into();
                }
                row.cells[i] = Some(check);
            }
        }
    }
    rows.into_values().collect()
}

fn same(a: &Node, b: &Node) -> bool {
    match (&a.value, &b.value) {
        (Value::Number(a), Value::Number(b)) => (a.value - b.value).abs() <= 1e-9 * a.value.abs(),
        (Value::List(a), Value::List(b)) => a.len() == b.len() && a.iter().zip(b).all(|(a, b)| same(a, b)),
        (Value::Map(own), Value::Map(other)) => {
            own.len() == other.len() && own.iter().all(|entry| same(&entry.node, &b[&entry.key]))
        }
        _ => a.text() == b.text() && a.is_null() == b.is_null() && (a.is_null() || a.text().is_some()),
    }
}

/// Goes down through blocks, and lists of blocks, to the values that are not the same in every design.
fn differences(nodes: &[&Node], path: &mut Vec<String>, locale: &Locale, rows: &mut Vec<Row<String>>) {
    let cosmetic = match &path[..] {
        [block] => ["project", "report", "costs"].contains(&block.as_str()),
        [_, _, key] => ["title", "description", "source"].contains(&key.as_str()),
        _ => false,
    };
    // An analysis that only some designs have shows in the table of checks.
    let own_analysis =
        matches!(&path[..], [block, _] if block == "analyses") && nodes.iter().any(|node| node.is_null());
    if cosmetic || own_analysis || nodes.iter().all(|node| same(node, nodes[0])) {
        return;
    }
    let given = || nodes.iter().filter(|node| !node.is_null());
    let of_blocks = |node: &&Node| node.items().first().is_some_and(|item| !item.entries().is_empty());
    // A block that designs either lack or have alike reads better in one cell.
    let is_list_of_names = matches!(&path[..], [block] if ["materials", "loads", "supports"].contains(&block.as_str()));
    let small = !is_list_of_names && given().zip(given().skip(1)).all(|(a, b)| same(a, b));
    let steps: IndexSet<String> = match given().all(|node| !node.entries().is_empty()) {
        _ if small => IndexSet::new(),
        true => given().flat_map(|node| node.keys()).map(String::from).collect(),
        false if given().all(of_blocks) => {
            given().flat_map(|node| 0..node.items().len()).map(|i| i.to_string()).collect()
        }
        false => IndexSet::new(),
    };
    if steps.is_empty() {
        rows.push(Row {
            group: path[0].clone(),
            name: path.join("."),
            cells: nodes.iter().map(|node| node.display(locale)).collect(),
        });
    }
    for step in steps {
        let children: Vec<&Node> = nodes.iter().map(|node| node.child(&step).unwrap_or(&NULL)).collect();
        path.push(step);
        differences(&children, path, locale, rows);
        path.pop();
    }
}

#[derive(Serialize)]
struct Compared<'a> {
    project: Project<'a>,
    comparison: Comparison<'a>,
    /// The file and its SHA-256 behind each design.
    files: Vec<(String, String)>,
}

/// Separate cases, each with its variants, in the language and units of the first.
pub fn compare(solutions: &[(String, Solution)], options: &Options) -> Result<Document, Error> {
    let first = solutions[0].1.case;
    let mut draft = Draft::new(options, &first.tree, first.units)?;
    let (mut columns, mut files) = (Vec::new(), Vec::new());
    for (file, solution) in solutions {
        let case = solution.case;
        let shared = solutions.iter().filter(|(_, other)| other.case.title() == case.title()).count() > 1;
        let title = case.title().filter(|_| !shared).unwrap_or_else(|| file.clone());
        let variants = case.variants.iter().zip(&solution.variants);
        columns.push(Column { title: title.clone(), tree: &case.tree, scenario: &solution.base });
        columns.extend(variants.map(|(v, scenario)| Column {
            title: format!("{title}: {}", v.title),
            tree: &v.tree,
            scenario,
        }));
        files.resize(columns.len(), (file.clone(), case.sha256()));
    }
    let compared =
        Compared { project: Project::of(first, &mut draft), comparison: Comparison::new(&mut draft, &columns), files };
    draft.write("compare.typ", compared)
}
