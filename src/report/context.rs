//! The variables of a case's report.

use indexmap::IndexMap;
use serde::Serialize;

use super::archive::{self, Attachment};
use super::comparison::{Column, Comparison};
use super::figures::{Figures, Placed, wall_sheets};
use super::{Document, Draft, Options};
use crate::case::node::{Entry, NULL, Node, Value};
use crate::case::path::Path;
use crate::case::{Case, diagnostic, image_ending};
use crate::cost::Cost;
use crate::model::Model;
use crate::model::actions::GreenAmpt;
use crate::model::geometry::{Line, Point};
use crate::model::material::Material;
use crate::model::standard::Factors;
use crate::results::{Analysis, Detail, Note};
use crate::slope::Surface;
use crate::units::{Kind, trimmed};
use crate::wall::Sheet;
use crate::words::Locale;
use crate::{Error, Solution, plot};

#[derive(Serialize)]
struct Report<'a> {
    project: Project<'a>,
    full: bool,
    ok: bool,
    falls_unjudged: bool,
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
    chapters: Vec<Chapter<'a>>,
    cost: Option<&'a Cost>,
    comparison: Option<Comparison<'a>>,
    attachments: Vec<Attachment>,
}

#[derive(Default, Serialize)]
pub struct Project<'a> {
    title: String,
    logo: Option<String>,
    revisions: Vec<IndexMap<&'static str, Option<&'a str>>>,
    #[serde(flatten)]
    texts: IndexMap<&'static str, Option<&'a str>>,
}

#[derive(Serialize)]
struct MaterialNotes {
    description: Option<String>,
    source: Option<String>,
}

#[derive(Serialize)]
struct Change {
    path: String,
    typed: String,
    value: String,
}

#[derive(Serialize)]
struct InputWarning<'a> {
    file: String,
    line: usize,
    text: &'a Note,
}

/// A warning, with every analysis or design that has it.
#[derive(Serialize)]
pub struct Shared<'a> {
    analyses: Vec<String>,
    text: &'a Note,
}

impl<'a> Shared<'a> {
    pub fn gather(notes: impl Iterator<Item = (String, &'a Note)>) -> Vec<Shared<'a>> {
        let mut gathered: Vec<Shared> = Vec::new();
        for (owner, text) in notes {
            match gathered.iter_mut().find(|shared| shared.text == text) {
                Some(shared) if shared.analyses.contains(&owner) => {}
                Some(shared) => shared.analyses.push(owner),
                None => gathered.push(Shared { analyses: vec![owner], text }),
            }
        }
        gathered
    }
}

#[derive(Serialize)]
struct Chapter<'a> {
    name: &'a str,
    /// The title of the analysis that it is `of`.
    of: &'a str,
    /// Whether there is a calculation to show.
    solved: bool,
    /// Each soil that a storm can wet, with the steps to its wetted depth.
    wetted: Vec<(&'a Material, GreenAmpt)>,
    result: &'a Analysis,
    model: &'a Model,
    /// What its own `set` changes.
    changes: Vec<Change>,
    figures: Figures,
    /// Each method's surface as a case would give it.
    surfaces: IndexMap<&'static str, String>,
    sheets: Vec<WallSheet<'a>>,
    /// A sweep's values as text, by point.
    values: Vec<Vec<String>>,
}

#[derive(Serialize)]
struct WallSheet<'a> {
    partial_factors: Option<Factors>,
    #[serde(flatten)]
    sheet: &'a Sheet,
}

fn texts<'a>(node: &'a Node, keys: &[&'static str]) -> IndexMap<&'static str, Option<&'a str>> {
    keys.iter().map(|&key| (key, node[key].text())).collect()
}

impl<'a> Project<'a> {
    /// A title block with nothing but a title.
    pub fn titled(title: String) -> Project<'static> {
        Project::from_node(&NULL, title)
    }

    fn from_node(node: &'a Node, title: String) -> Project<'a> {
        let keys = [
            "number",
            "client",
            "location",
            "organisation",
            "revision",
            "prepared_by",
            "checked_by",
            "approved_by",
            "notes",
        ];
        let revisions =
            node["revisions"].items().iter().map(|item| texts(item, &["revision", "date", "description", "by"]));
        Project { title, logo: None, revisions: revisions.collect(), texts: texts(node, &keys) }
    }

    pub(super) fn of(case: &'a Case, draft: &mut Draft) -> Project<'a> {
        let logo = case.logo.map(|file| {
            let bytes = case.sources.get(file).bytes.clone();
            let name = format!("project-logo.{}", image_ending(&bytes).unwrap_or_default());
            draft.files.insert(name.clone(), bytes);
            name
        });
        let title =
            case.title().filter(|title| !title.trim().is_empty()).unwrap_or_else(|| case.sources.get(0).name.clone());
        Project { logo, ..Project::from_node(&case.tree["project"], title) }
    }
}

pub fn report(solution: &Solution, options: &Options) -> Result<Document, Error> {
    let (case, base) = (solution.case, &solution.base);
    let mut draft = Draft::new(options, &case.tree, case.units)?;
    let full = !case.tree["report"]["detail"].is("summary");

    let chapters: Vec<Chapter> =
        base.analyses.iter().map(|(name, result)| chapter(&mut draft, case, name, result, full)).collect();
    // The first page's picture gives way to a long table of checks.
    let rows: usize = base.analyses.values().map(|analysis| analysis.outcome.checks.len().max(1)).sum();
    let room = (92.0 - 4.5 * (rows + 2 * case.variants.len()) as f64).max(if rows > 10 { 68.0 } else { 56.0 });
    let overview_of = super::comparison::governing(base);
    let overview = overview_of.and_then(|i| draft.overview(&base.analyses[i].outcome, &base.analyses[i].model, room));
    let section = plot::whole_section(&base.model, 80.0, &draft.locale);
    let section_detail = plot::face_detail(&base.model, 80.0, &draft.locale);

    let own = Column { title: draft.locale.word("base_case").into(), tree: &case.tree, scenario: base };
    let others = case.variants.iter().zip(&solution.variants).map(|(v, scenario)| Column {
        title: v.title.clone(),
        tree: &v.tree,
        scenario,
    });
    let columns: Vec<Column> = [own].into_iter().chain(others).collect();
    let material = |entry: &Entry| MaterialNotes {
        description: entry.node["description"].string(),
        source: entry.node["source"].string(),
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
        model: &base.model,
        materials: case.tree["materials"].entries().iter().map(material).collect(),
        converted: converted(&case.tree, &draft.locale),
        input_warnings: input_warnings.collect(),
        warnings: Shared::gather(
            base.analyses.values().flat_map(|a| a.outcome.warnings.iter().map(|note| (a.title.clone(), note))),
        ),
        backfill_slope: case.tree["section"]["around_wall"]["backfill_slope"].amount(),
        overview_of: overview.as_ref().and(overview_of),
        overview,
        section: draft.place(section),
        section_detail: draft.place(section_detail),
        chapters,
        cost: base.cost.as_ref(),
        comparison: (columns.len() > 1).then(|| Comparison::new(&mut draft, &columns)),
        attachments: archive::pack(solution, &mut draft.files),
    };
    draft.write("report.typ", report)
}

fn chapter<'a>(draft: &mut Draft, case: &'a Case, name: &'a str, result: &'a Analysis, full: bool) -> Chapter<'a> {
    let (outcome, locale) = (&result.outcome, draft.locale.clone());
    let seen = case.draft(&case.tree).seen_by(name).map(|(seen, _)| seen.tree).unwrap_or_default();
    let change = |entry: &Entry| {
        let path = Path::resolve(&case.tree, &entry.key, entry.span)
            .or_else(|_| Path::resolve(&seen, &entry.key, entry.span))
            .ok();
        let value =
            path.and_then(|path| path.get(&seen)).map_or(locale.word("removed").into(), |node| node.display(&locale));
        Change { path: entry.key.clone(), typed: entry.node.string().unwrap_or_default(), value }
    };
    let methods = outcome.slope().map_or(&[][..], |slope| &slope.methods);
    let points = if let Detail::Sweep(sweep) = &outcome.detail { &sweep.points[..] } else { &[] };
    let of = case.tree["analyses"][name]["of"].text().unwrap_or_default();
    let storm = |soil: &'a Material| Some((soil, result.model.rain?.green_ampt(soil.infiltration)?));
    Chapter {
        name,
        of: case.tree["analyses"][of]["title"].text().unwrap_or(of),
        solved: !matches!(outcome.detail, Detail::None),
        wetted: result.model.materials.iter().filter(|_| result.kind == "slope").filter_map(storm).collect(),
        result,
        model: &result.model,
        changes: case.tree["analyses"][name]["set"].entries().iter().map(change).collect(),
        figures: draft.figures(outcome, &result.model, full),
        surfaces: methods
            .iter()
            .filter_map(|m| Some((m.method.name(), as_typed(&m.placed.as_ref()?.surface, &locale))))
            .collect(),
        sheets: wall_sheets(outcome)
            .into_iter()
            .map(|(own, sheet)| WallSheet { partial_factors: own.partial_factors, sheet })
            .collect(),
        values: points.iter().map(|point| point.values.iter().map(|value| value.display(&locale)).collect()).collect(),
    }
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

/// YAML, so with decimal points in any language.
pub(super) fn as_typed(surface: &Surface, locale: &Locale) -> String {
    let number = |metres: f64| trimmed(locale.units.express(metres, Kind::Length), 13);
    let pair = |p: &Point| format!("[{}, {}]", number(p.x), number(p.y));
    let points = |line: &Line| format!("[{}]", line.points().iter().map(pair).collect::<Vec<_>>().join(", "));
    match surface {
        Surface::Polyline { polyline } => format!("surface: {{polyline: {}}}", points(polyline)),
        Surface::Circle { circle, exit, composite, along } => {
            let mut parts =
                vec![format!("circle: {{center: {}, radius: {}}}", pair(&circle.center), number(circle.radius))];
            parts.extend(exit.map(|x| format!("exit: {}", number(x))));
            parts.extend(composite.then(|| "composite: true".into()));
            parts.extend(along.as_ref().map(|line| format!("along: {}", points(line))));
            format!("surface: {{{}}}", parts.join(", "))
        }
    }
}
