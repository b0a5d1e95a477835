//! Analyses that solve another again: `sweep`, `design` and `reliability`.

use serde::Serialize;

use super::{at_most_one, requirement, slope};
use crate::case::diagnostic::{Diagnostic, Span, quoted, suggest};
use crate::case::node::{Entry, Node};
use crate::case::numeral::Mark;
use crate::case::path::Path;
use crate::case::quantity::{self, Range};
use crate::case::{Draft, limits};
use crate::model::Model;
use crate::model::standard::Requirement;
use crate::units::Kind;

pub struct Sweep {
    pub of: String,
    /// The first is the slowest.
    pub axes: Vec<Axis>,
}

pub struct Axis {
    pub path: Path,
    pub values: Vec<Node>,
}

pub struct Design {
    pub of: String,
    pub path: Path,
    pub kind: Kind,
    pub between: [f64; 2],
    pub step: Option<f64>,
    pub target: Requirement,
}

pub struct Reliability {
    pub of: String,
    pub variables: Vec<Variable>,
    /// Two variables' indices and their coefficient.
    pub correlations: Vec<(usize, usize, f64)>,
    pub samples: usize,
    pub seed: u64,
    pub latin_hypercube: bool,
    pub search_each: bool,
}

pub struct Variable {
    pub path: Path,
    pub distribution: Distribution,
    pub mean: f64,
    pub sd: f64,
    /// The physical range, narrowed by the case's `min` and `max`.
    pub range: Range,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Distribution {
    Normal,
    Lognormal,
    Uniform,
}

/// The name of the analysis that a study is `of`, and that analysis.
fn subject<'d>(node: &Node, draft: &'d Draft) -> Result<(String, &'d Node), Diagnostic> {
    let name = node["of"].text().unwrap_or_default();
    let other = &draft.tree["analyses"][name];
    let allowed = match other["type"].text().unwrap_or_default() {
        "stress" | "sweep" => false,
        "design" | "reliability" => node["type"].is("sweep"),
        "anchor" => ["load", "required_force", "of"].iter().any(|key| other[key].present().is_some()),
        _ => true,
    };
    if !allowed {
        let hint =
            "name a slope, a wall, a loaded anchor or a closed form; a sweep may also be of a design or a reliability";
        return Err(node["of"].error(format!("{} gives no factor of safety to study", quoted(name)), hint));
    }
    Ok((name.into(), other))
}

fn existing(draft: &Draft, text: &str, span: Span) -> Result<Path, Diagnostic> {
    let mut path = Path::resolve(&draft.tree, text, span)?;
    if path.steps().iter().skip(2).any(|step| step == "of" || step == "set") && path.steps()[0] == "analyses" {
        return Err(span.error("a study cannot change an `of` or a `set`", "vary the value itself by its own path"));
    }
    path.missing.take().map_or(Ok(path), Err)
}

fn range_of(path: &Path) -> Result<Range, Diagnostic> {
    let hint = || format!("it is {}; name one number in it", path.shape.describe());
    path.shape.range().ok_or_else(|| path.span.error(format!("{} is not a number", quoted(&path.text)), hint()))
}

fn number(node: &Node, range: &Range, draft: &Draft) -> Result<f64, Diagnostic> {
    let text = node.text().ok_or_else(|| node.error("this must be a number", "give a single value"))?;
    Ok(quantity::parse(text, range, draft.units, Mark::Unknown, node.span)?.0.value)
}

/// A step or a deviation of a quantity; a batter would make no sense as one.
fn difference(node: &Node, of: &Range, draft: &Draft) -> Result<f64, Diagnostic> {
    number(node, &Range::positive(if of.kind == Kind::Slope { Kind::Angle } else { of.kind }, of.max - of.min), draft)
}

fn too_many_points(span: Span) -> Diagnostic {
    span.error(format!("this is past the limit of {} points", limits::SWEEP_POINTS), "take larger steps")
}

pub fn sweep(node: &Node, draft: &Draft) -> Result<Sweep, Diagnostic> {
    let (of, other) = subject(node, draft)?;
    let axes: Vec<Axis> = node["vary"].entries().iter().map(|entry| axis(entry, draft)).collect::<Result<_, _>>()?;
    Path::all_apart(axes.iter().map(|axis| &axis.path))?;
    if axes.is_empty() {
        return Err(node["vary"].error("`vary` names no path", "write, say, `vary: {water.table: [1, 2, 3]}`"));
    }
    let points: f64 = axes.iter().map(|axis| axis.values.len() as f64).product();
    if points > limits::SWEEP_POINTS as f64 {
        return Err(too_many_points(node["vary"].span));
    }
    if other["type"].is("reliability") && points * other["samples"].or(1e4) > 10.0 * limits::SAMPLES as f64 {
        let message = format!("this is past the limit of {} samples over a sweep", 10 * limits::SAMPLES);
        return Err(node["vary"].error(message, "take fewer points or fewer samples"));
    }
    Ok(Sweep { of, axes })
}

fn axis(Entry { key, span, node }: &Entry, draft: &Draft) -> Result<Axis, Diagnostic> {
    let path = existing(draft, key, *span)?;
    if !node.items().is_empty() {
        return Ok(Axis { path, values: node.items().to_vec() });
    }
    let range = range_of(&path)?;
    let (from, to) = (number(&node["from"], &range, draft)?, number(&node["to"], &range, draft)?);
    let mut size = node["step"].clone();
    if let (true, crate::case::node::Value::Text(text)) = (to < from, &mut size.value) {
        *text = text.trim_start_matches(['-', '−']).into();
    }
    let step = difference(&size, &range, draft)?.copysign(to - from);
    let steps = ((to - from) / step + 1e-9).floor();
    if steps >= limits::SWEEP_POINTS as f64 {
        return Err(too_many_points(node["step"].span));
    }
    let value = |i| Node::computed(range.bound(from + step * i as f64), range.kind, node["step"].span);
    Ok(Axis { path, values: (0..=steps as usize).map(value).collect() })
}

pub fn design(node: &Node, draft: &Draft, model: &Model) -> Result<Design, Diagnostic> {
    let (of, other) = subject(node, draft)?;
    let path = existing(draft, node["adjust"].text().unwrap_or_default(), node["adjust"].span)?;
    let range = range_of(&path)?;
    let ends = node["between"].items();
    let between = crate::numeric::span([number(&ends[0], &range, draft)?, number(&ends[1], &range, draft)?]);
    if between[0] == between[1] {
        return Err(node["between"].error("the range has no width", "give a low and a high value"));
    }
    let step = node["step"].present().map(|step| difference(step, &range, draft)).transpose()?;
    // Walls and anchors are measured by 1 / utilisation. A seismic coefficient changes the standard's figure as it
    // leaves 0, so that figure is taken as if it had.
    let preset = match other["type"].text() {
        Some("wall" | "anchor") => Some(Requirement::given(1.0)),
        _ if path.steps()[0] == "seismic" => {
            requirement(&other["required"], model.standard.slope(true, model.wall.is_some()))
        }
        _ => slope::required(other, model),
    };
    let target = requirement(&node["target"], preset).ok_or_else(|| {
        node.error("there is no factor of safety to reach", format!("add `target`, or `required` to {}", quoted(&of)))
    })?;
    Ok(Design {
        of,
        path,
        kind: range.kind,
        between,
        step: step.or((range.kind == Kind::Count).then_some(1.0)),
        target,
    })
}

pub fn reliability(node: &Node, draft: &Draft) -> Result<Reliability, Diagnostic> {
    let (of, _) = subject(node, draft)?;
    let variables: Vec<Variable> =
        node["variables"].entries().iter().map(|entry| variable(entry, draft)).collect::<Result<_, _>>()?;
    Path::all_apart(variables.iter().map(|variable| &variable.path))?;
    if variables.is_empty() {
        let hint = "write, say, `variables: {materials.clay.cohesion: {distribution: normal, cov: 0.2}}`";
        return Err(node["variables"].error("`variables` names no path", hint));
    }
    let correlations = node["correlations"].items().iter().map(|pair| correlation(pair, &variables, draft));
    let correlations = correlations.collect::<Result<_, _>>()?;
    let search_each = node["surface"].is("search");
    let samples = node["samples"].count().unwrap_or(if search_each { 1000 } else { 10_000 });
    if search_each && samples > limits::SEARCHED_SAMPLES {
        let message = format!("this is past the limit of {} searched samples", limits::SEARCHED_SAMPLES);
        return Err(node["samples"].error(message, "take fewer, or use `surface: fixed`"));
    }
    let (seed, latin_hypercube) = (node["seed"].or(1.0) as u64, node["sampling"].is("latin_hypercube"));
    Ok(Reliability { of, variables, correlations, samples, seed, latin_hypercube, search_each })
}

fn variable(Entry { key, span, node }: &Entry, draft: &Draft) -> Result<Variable, Diagnostic> {
    let path = existing(draft, key, *span)?;
    let mut range = range_of(&path)?;
    let mut mean = path.get(&draft.tree).and_then(Node::number).ok_or_else(|| {
        span.error(format!("the case gives no single number at {}", quoted(key)), "its value is the mean: give it")
    })?;
    let bound = |key: &str| node[key].present().map(|bound| number(bound, &range, draft)).transpose();
    let (min, max) = (bound("min")?, bound("max")?);
    if min.is_some_and(|min| min > mean) || max.is_some_and(|max| max < mean) || (min.is_some() && min == max) {
        return Err(
            node.error("`min` and `max` must lie on either side of the mean", "the mean is the case's own value")
        );
    }
    let distribution = match node["distribution"].text() {
        Some("lognormal") if mean <= 0.0 => {
            return Err(node.error("a lognormal variable needs a mean above 0", "the mean is the case's own value"));
        }
        Some("lognormal") => Distribution::Lognormal,
        Some("uniform") => Distribution::Uniform,
        _ => Distribution::Normal,
    };
    let sd = match (at_most_one(node, &["sd", "cov"])?, min.zip(max)) {
        (Some("sd"), _) => difference(&node["sd"], &range, draft)?,
        (Some(_), _) if mean != 0.0 => node["cov"].amount() * mean.abs(),
        (None, Some((min, max))) if distribution == Distribution::Uniform => {
            mean = 0.5 * (min + max);
            (max - min) / 12f64.sqrt()
        }
        _ => {
            let hint = "give `sd`, or `cov` if the mean is not 0; a uniform variable may have `min` and `max` instead";
            return Err(node.error("this variable has no spread", hint));
        }
    };
    (range.min, range.max) = (min.unwrap_or(range.min), max.unwrap_or(range.max));
    Ok(Variable { path, distribution, mean, sd, range })
}

/// `{between: [a, b], coefficient: r}`, or `[a, b, r]`.
fn correlation(node: &Node, variables: &[Variable], draft: &Draft) -> Result<(usize, usize, f64), Diagnostic> {
    let (names, coefficient) = match node.items() {
        [.., last] => (node.items(), number(last, &Range::new(Kind::Ratio, -1.0, 1.0), draft)?),
        [] => (node["between"].items(), node["coefficient"].amount()),
    };
    let index = |name: &Node| {
        let text = name.text().unwrap_or_default();
        let paths = || variables.iter().map(|variable| variable.path.text.as_str());
        let missing = || name.error(format!("{} is not among the `variables`", quoted(text)), suggest(text, paths()));
        paths().position(|path| path == text).ok_or_else(missing)
    };
    match (index(&names[0])?, index(&names[1])?) {
        (a, b) if a == b => Err(node.error("a variable cannot be correlated with itself", "name two different paths")),
        (a, b) => Ok((a, b, coefficient)),
    }
}
