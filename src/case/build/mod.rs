//! A checked tree to a model and a job. Rules that span several keys are applied here.

mod actions;
mod anchor;
mod costs;
mod materials;
mod section;
mod slope;
mod studies;
mod supports;
mod wall;

pub use self::costs::estimate;
pub use self::studies::{Design, Distribution, Reliability, Sweep, Variable};
use super::Draft;
use super::diagnostic::{Diagnostic, Diagnostics, Span};
use super::node::{NULL, Node};
use super::schema::STANDARDS;
use crate::model::Model;
use crate::model::material::Condition;
use crate::model::section::Section;
use crate::model::standard::{Factors, Mark, Requirement, Standard};
use crate::units::{Kind, Units};
use crate::{anchor::AnchorSpec, slope as slopes, stress::StressSpec, wall::WallSpec};

/// One analysis, ready to solve.
pub struct Job {
    pub title: String,
    /// Where a refusal is shown.
    pub span: Span,
    pub model: Model,
    pub task: Task,
}

pub enum Task {
    Slope(slopes::Problem, Option<Requirement>),
    Stress(StressSpec),
    Wall(WallSpec),
    Anchor(Box<AnchorSpec>),
    Sweep(Sweep),
    Design(Design),
    Reliability(Reliability),
}

pub fn job(draft: &Draft, name: &str) -> Result<Job, Diagnostics> {
    let (tree, units) = (&draft.tree, draft.units);
    let chain = draft.chain(name)?;
    let (node, subject) = (chain[0], chain[chain.len() - 1]);
    // A table has no arms to shake its slices by, so it must not get an earthquake's lower requirement either.
    let seismic = if subject["type"].is("slice_table") { &NULL } else { &tree["seismic"] };
    let model = model(tree, seismic, units)?;
    if !node["type"].is("stress") && node["of"].is_null() {
        materials::require_strengths(&tree["materials"], &model)?;
    }
    let task = match node["type"].text().unwrap_or_default() {
        "stress" => Task::Stress(stress(node, &model)?),
        "wall" => Task::Wall(wall::spec(node, tree, &model)?),
        "anchor" => Task::Anchor(Box::new(anchor::spec(node, tree, &model, units)?)),
        "sweep" => Task::Sweep(studies::sweep(node, draft)?),
        "design" => Task::Design(studies::design(node, draft, &model)?),
        "reliability" => Task::Reliability(studies::reliability(node, draft)?),
        _ => Task::Slope(slope::problem(node, tree, &model, units)?, slope::required(node, &model)),
    };
    Ok(Job { title: node["title"].text().unwrap_or(name).into(), span: node.span, model, task })
}

pub fn model(tree: &Node, seismic: &Node, units: Units) -> Result<Model, Diagnostics> {
    const PRESETS: [Standard; 6] =
        [Standard::None, Standard::Sni, Standard::Fhwa, Standard::Da1, Standard::Da2, Standard::Da3];
    let default_water = if units == Units::Us { 62.4 * units.size(Kind::UnitWeight) } else { 9.81 };
    let mut model = Model {
        standard: PRESETS[STANDARDS.iter().position(|name| tree["standard"].is(name)).unwrap_or(0)],
        materials: all(tree["materials"].entries().iter().map(materials::material))?,
        water_unit_weight: tree["water"]["unit_weight"].or(default_water),
        rain: tree["rain"].present().map(actions::rain).transpose()?,
        seismic: actions::seismic(seismic),
        tension_crack: tree["tension_crack"].present().map(actions::tension_crack),
        ..Model::default()
    };
    model.combinations = combinations(&tree["partial_factors"], &model);
    model.wall = tree["wall"].present().map(|node| wall::body(node, &model)).transpose()?;
    let Some(node) = tree["section"].present() else { return Ok(model) };
    let mut section = section::section(node, tree, &model, units)?;

    let water = actions::water(&tree["water"], &section, units).map_err(Diagnostics::from);
    let loads = all(tree["loads"].entries().iter().map(|entry| actions::load(entry, &section)));
    let supports = all(tree["supports"].entries().iter().map(|entry| supports::support(entry, &section, units)));
    match (water, loads, supports) {
        (Ok(water), Ok(loads), Ok(supports)) => (model.water, model.loads, model.supports) = (water, loads, supports),
        (water, loads, supports) => {
            return Err([water.err(), loads.err(), supports.err()].into_iter().flatten().flatten().collect());
        }
    }
    section.scale_to_loads(&model.loads);
    if let Some(wall) = &model.wall {
        model.loads.iter_mut().for_each(|load| load.shape.push_towards(-wall.frame.sign));
    }
    model.wetting_front = actions::wetting_front(&tree["materials"], &model, &section)?;
    model.section = Some(section);
    Ok(model)
}

/// Every value, or every error.
fn all<T>(results: impl Iterator<Item = Result<T, Diagnostic>>) -> Result<Vec<T>, Diagnostics> {
    let mut errors = Vec::new();
    let values = results.filter_map(|result| result.map_err(|error| errors.push(error)).ok()).collect();
    if errors.is_empty() { Ok(values) } else { Err(errors) }
}

fn combinations(changes: &Node, model: &Model) -> Vec<Factors> {
    let seismic = model.seismic.is_active();
    let change = |(factors, key): (Factors, &str)| {
        let Some(node) = changes[key].present() else { return factors };
        Factors {
            name: factors.name,
            permanent: node["permanent"].or(factors.permanent),
            variable: node["variable"].or(factors.variable),
            friction: node["friction"].or(factors.friction),
            cohesion: node["cohesion"].or(factors.cohesion),
            undrained: node["undrained"].or(factors.undrained),
            sliding: node["sliding"].or(factors.sliding),
            bearing: node["bearing"].or(factors.bearing),
            slope: node["slope"].or(factors.slope),
            mark: Mark::Case,
        }
    };
    let keys = [if seismic { "seismic" } else { "first" }, "second"];
    model.standard.combinations(seismic).into_iter().zip(keys).map(change).collect()
}

/// The one of `keys` that a block has, if any; more than one is an error.
fn at_most_one<'k>(node: &Node, keys: &[&'k str]) -> Result<Option<&'k str>, Diagnostic> {
    let mut given = keys.iter().copied().filter(|key| !node[key].is_null());
    match (given.next(), given.next()) {
        (Some(first), Some(second)) => {
            Err(node[second].error(format!("`{first}` and `{second}` cannot both be given"), "keep one of them"))
        }
        (first, _) => Ok(first),
    }
}

fn exactly_one<'k>(node: &Node, keys: &[&'k str]) -> Result<&'k str, Diagnostic> {
    let listed = || keys.iter().map(|key| format!("`{key}`")).collect::<Vec<_>>().join(" or ");
    at_most_one(node, keys)?.ok_or_else(|| node.error(format!("this needs {}", listed()), "add one of them"))
}

fn section_for<'m>(node: &Node, model: &'m Model) -> Result<&'m Section, Diagnostic> {
    let hint = "add `section` with `ground`, `slope` or `around_wall`";
    model.section.as_ref().ok_or_else(|| node.error("this analysis needs a section", hint))
}

fn conditions(node: &Node) -> &'static [Condition] {
    match node["condition"].text() {
        Some("undrained") => &[Condition::Undrained],
        Some("both") => &[Condition::Drained, Condition::Undrained],
        _ => &[Condition::Drained],
    }
}

/// The case's own figure, or else the standard's.
fn requirement(node: &Node, preset: Option<Requirement>) -> Option<Requirement> {
    node.number().map(Requirement::given).or(preset)
}

fn stress(node: &Node, model: &Model) -> Result<StressSpec, Diagnostic> {
    let section = section_for(node, model)?;
    let place = |node: &Node| match node.point() {
        at if at.y > section.ground.top(at.x) + 1e-9 * section.height => {
            Err(node.error("this point lies above the ground", "y is an elevation, not a depth"))
        }
        at => Ok((at, node.items().get(2).map_or(0.0, Node::amount))),
    };
    let points = node["points"].items().iter().map(place).collect::<Result<_, _>>()?;
    Ok(StressSpec { points, poisson: node["poisson"].or(0.3) })
}

/// What an entry of `expect` allows.
pub enum Allowed {
    Near { value: f64, tolerance: f64 },
    Between { min: Option<f64>, max: Option<f64> },
    Equal(String),
}

pub fn expectation(node: &Node) -> Result<Allowed, Diagnostic> {
    let [value, tolerance, min, max] = ["value", "tolerance", "min", "max"].map(|key| node[key].number());
    match (node["equals"].string(), value, tolerance, min.or(max)) {
        (Some(text), None, None, None) => Ok(Allowed::Equal(text)),
        (None, Some(value), Some(tolerance), None) => Ok(Allowed::Near { value, tolerance }),
        (None, None, None, Some(_)) => Ok(Allowed::Between { min, max }),
        _ => Err(node
            .error("this does not say what to expect", "give `value` and `tolerance`, `min` and `max`, or `equals`")),
    }
}
