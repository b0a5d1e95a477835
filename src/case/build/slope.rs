//! Analyses that give one factor of safety: `slope`, `slice_table`, `infinite_slope` and `planar_wedge`.

use super::section::line;
use super::{actions, at_most_one, conditions, exactly_one, materials, requirement, section_for};
use crate::case::diagnostic::Diagnostic;
use crate::case::node::Node;
use crate::model::Model;
use crate::model::section::Section;
use crate::model::standard::Requirement;
use crate::numeric::span;
use crate::slope::{
    Circle, HandSlice, InfiniteSpec, Method, Problem, Search, SearchShape, SlopeSpec, Surface, TableSpec, Target,
    WedgeSpec,
};
use crate::units::{Kind, Units};

pub fn required(node: &Node, model: &Model) -> Option<Requirement> {
    let with_wall = model.wall.is_some() && node["type"].is("slope");
    requirement(&node["required"], model.standard.slope(model.seismic.is_active(), with_wall))
}

pub fn problem(node: &Node, tree: &Node, model: &Model, units: Units) -> Result<Problem, Diagnostic> {
    Ok(match node["type"].text() {
        Some("slope") => Problem::Slices(slices(node, tree, model, units)?),
        Some("slice_table") => Problem::Table(TableSpec {
            methods: methods(node)?,
            slices: node["slices"].items().iter().map(hand_slice).collect::<Result<_, _>>()?,
        }),
        Some("infinite_slope") => Problem::Infinite(infinite(node, tree, model)?),
        _ => Problem::Wedge(wedge(node, model)?),
    })
}

fn methods(node: &Node) -> Result<Vec<Method>, Diagnostic> {
    let mut methods = Vec::new();
    for item in node["methods"].one_or_more() {
        let method = item.text().and_then(Method::named).unwrap_or(Method::Bishop);
        if methods.contains(&method) {
            return Err(item.error("this method is listed twice", "list each once"));
        }
        methods.push(method);
    }
    Ok(if methods.is_empty() { vec![Method::Bishop] } else { methods })
}

fn slices(node: &Node, tree: &Node, model: &Model, units: Units) -> Result<SlopeSpec, Diagnostic> {
    let section = section_for(node, model)?;
    actions::require_spreads(&tree["loads"])?;
    let target = match at_most_one(node, &["surface", "search"])? {
        Some("surface") => Target::Given(surface(&node["surface"])?),
        _ => Target::Search(search(&node["search"], section, units)?),
    };
    let methods = methods(node)?;
    let has_centre = match &target {
        Target::Given(surface) => matches!(surface, Surface::Circle { .. }),
        Target::Search(search) => search.shape != SearchShape::Noncircular,
    };
    if let Some(method) = methods.iter().find(|method| method.needs_centre() && !has_centre) {
        return Err(node["methods"].present().unwrap_or(node).error(
            format!("`{}` takes moments about a circle's centre, and this surface has none", method.name()),
            "give `methods: [spencer]`, or another method that balances forces",
        ));
    }
    Ok(SlopeSpec {
        methods,
        target,
        slices: node["slices"].count().unwrap_or(50),
        equal_width: node["slicing"].is("equal_width"),
        conditions: conditions(node),
        half_sine: !node["interslice"].is("constant"),
    })
}

fn surface(node: &Node) -> Result<Surface, Diagnostic> {
    if exactly_one(node, &["circle", "polyline"])? == "circle" {
        let circle = Circle { center: node["circle"]["center"].point(), radius: node["circle"]["radius"].amount() };
        let along = node["along"].present().map(line);
        let composite = node["composite"].is("true") || along.is_some();
        return Ok(Surface::Circle { circle, exit: node["exit"].number(), composite, along });
    }
    if let Some(extra) = ["exit", "composite", "along"].into_iter().find_map(|key| node[key].present()) {
        return Err(extra.error("this goes with `circle` only", "draw the polyline where the surface runs"));
    }
    let polyline = line(&node["polyline"]);
    if polyline.first().x == polyline.last().x {
        return Err(node["polyline"].error("the surface has no width", "give at least two points with different x"));
    }
    Ok(Surface::Polyline { polyline })
}

fn search(node: &Node, section: &Section, units: Units) -> Result<Search, Diagnostic> {
    let [left, right] = section.limits();
    let range = |key: &str| match node[key].pair().map(span) {
        Some([from, to]) if to < left || from > right => {
            let [left, right] = [left, right].map(|x| units.describe(x, Kind::Length));
            Err(node[key]
                .error(format!("the `{key}` range misses the ground"), format!("x runs from {left} to {right}")))
        }
        range => Ok(range),
    };
    let unit = units.size(Kind::Length);
    Ok(Search {
        shape: match node.text().or(node["shape"].text()) {
            Some("composite") => SearchShape::Composite,
            Some("noncircular") => SearchShape::Noncircular,
            _ => SearchShape::Circular,
        },
        entry: range("entry")?,
        exit: range("exit")?,
        min_depth: node["min_depth"].or(0.01 * section.height),
        // The critical surface is put on a grid of the case's own decimals, so that it can be typed back exactly.
        grid: unit * 10f64.powi((section.height / unit).log10().round() as i32 - 5),
    })
}

fn hand_slice(node: &Node) -> Result<HandSlice, Diagnostic> {
    let alpha = node["alpha"].amount();
    let from_width = node["width"].number().map(|width| width / alpha.to_radians().cos());
    let base_length = match (node["base_length"].number(), from_width) {
        (Some(length), Some(other)) if (length - other).abs() > 0.05 * length => {
            return Err(
                node.error("`width` and `base_length` disagree by more than 5 %", "width = base_length x cos alpha")
            );
        }
        (length, other) => length.or(other),
    };
    Ok(HandSlice {
        weight: node["weight"].amount(),
        alpha,
        base_length: base_length
            .ok_or_else(|| node.error("this slice needs `base_length` or `width`", "add one of them"))?,
        cohesion: node["cohesion"].amount(),
        friction_angle: node["friction_angle"].amount(),
        pore_pressure: node["pore_pressure"].amount(),
    })
}

fn infinite(node: &Node, tree: &Node, model: &Model) -> Result<InfiniteSpec, Diagnostic> {
    let material = materials::uniform(&node["material"], model)?;
    let soil = &model.materials[material];
    if model.rain.is_some_and(|rain| rain.depth(soil.infiltration).is_none()) {
        return Err(actions::needs_infiltration(&tree["materials"], &soil.name));
    }
    let (depth, water_height) = (node["depth"].amount(), node["water_height"].amount());
    if water_height > depth {
        let hint = "`water_height` is measured up from the slip plane and is at most `depth`";
        return Err(node["water_height"].error("the water table is above the ground", hint));
    }
    Ok(InfiniteSpec { material, angle: node["angle"].amount(), depth, water_height, conditions: conditions(node) })
}

fn wedge(node: &Node, model: &Model) -> Result<WedgeSpec, Diagnostic> {
    let (angle, plane_angle) = (node["angle"].amount(), node["plane_angle"].number());
    if plane_angle.is_some_and(|plane| plane >= angle) {
        return Err(node["plane_angle"].error("this plane cuts off no wedge", "it must be flatter than the face"));
    }
    let material = materials::uniform(&node["material"], model)?;
    Ok(WedgeSpec { material, height: node["height"].amount(), angle, plane_angle, conditions: conditions(node) })
}
