//! `section`: all three ways to give one end as the same type.

use super::{exactly_one, materials};
use crate::case::diagnostic::Diagnostic;
use crate::case::node::Node;
use crate::model::Model;
use crate::model::geometry::{Line, Point, point};
use crate::model::section::{Layer, Region, Section};
use crate::model::wall::Misfit;
use crate::units::{Kind, Units};

/// A region's corner this close to a line, as a share of the section's height, is meant to be on it.
const HAIR: f64 = 5e-4;

/// A level, or points in either order.
pub fn line(node: &Node) -> Line {
    if let Some(level) = node.number() {
        return Line::level(level);
    }
    let mut points = node.points();
    if points[0].x > points[points.len() - 1].x {
        points.reverse();
    }
    Line::new(points).simplified()
}

pub fn section(node: &Node, tree: &Node, model: &Model, units: Units) -> Result<Section, Diagnostic> {
    let around = &node["around_wall"];
    let mut section = match exactly_one(node, &["ground", "slope", "around_wall"])? {
        "ground" => {
            let ground = line(&node["ground"]);
            if ground.last().x - ground.first().x < 1e-9 {
                return Err(
                    node["ground"].error("the ground has no width", "give at least two points with different x")
                );
            }
            Section::under(ground)
        }
        "slope" => {
            let (slope, benches) = (&node["slope"], &node["slope"]["benches"]);
            let count = benches["count"].count().unwrap_or(0);
            Section::of_slope(slope["height"].amount(), slope["angle"].amount(), count, benches["width"].amount())
        }
        _ => around_wall(around, model)?,
    };
    section.layers = match around["foundation"].present() {
        Some(name) if node["layers"].is_null() => {
            vec![Layer { material: materials::index(name, model)?, bottom: None }]
        }
        Some(name) => return Err(name.error("`foundation` and `layers` cannot both be given", "keep one of them")),
        None => layers(node, model)?,
    };
    section.bottom = node["bottom"].present().map(line);
    if let Some(bottom) = &section.bottom {
        let [left, right] = section.limits();
        let thickness = section.ground.combined(bottom, |ground, bottom| ground - bottom).between(left, right);
        if thickness.elevations()[1] <= 0.0 {
            let lowest = units.describe(section.ground.elevations()[0], Kind::Length);
            let hint = format!("`bottom` is an elevation, not a depth; the ground's lowest point is at {lowest}");
            return Err(node["bottom"].error("the bottom lies above the whole ground", hint));
        }
    }
    for region in node["regions"].items() {
        let mut polygon: Vec<Point> = region["polygon"].points().into_iter().map(|p| snapped(p, &section)).collect();
        polygon.dedup();
        section.regions.push(Region { material: materials::index(&region["material"], model)?, polygon, given: true });
    }
    if let Some(wall) = &model.wall {
        wall.place_in(&mut section).map_err(|misfit| match misfit {
            Misfit::RetainsNothing => tree["wall"].error(
                "the wall does not retain this ground",
                "check `toe` and `faces`: the ground must lie against the wall's back and leave part of it bare",
            ),
            Misfit::Gap => node["ground"].error(
                "the ground leaves a gap behind the wall",
                "draw the retained ground up to the wall's back; the line may pass through the wall",
            ),
        })?;
    }
    Ok(section)
}

fn around_wall(node: &Node, model: &Model) -> Result<Section, Diagnostic> {
    let wall = model.wall.as_ref().ok_or_else(|| node.error("`around_wall` needs a wall", "add `wall`"))?;
    let embedment = node["embedment"].amount();
    if embedment >= wall.height() {
        return Err(node["embedment"].error("the embedment buries the whole wall", "it is measured up from the toe"));
    }
    Ok(wall.section_around(materials::index(&node["backfill"], model)?, node["backfill_slope"].amount(), embedment))
}

fn layers(section: &Node, model: &Model) -> Result<Vec<Layer>, Diagnostic> {
    let nodes = section["layers"].items();
    if nodes.is_empty() {
        let hint = "add `layers: [{material: NAME}]`, or `foundation` under `around_wall`";
        return Err(section.error("the section does not say what the ground is made of", hint));
    }
    let layer = |(i, node): (usize, &Node)| match (node["bottom"].present(), i + 1 == nodes.len()) {
        (None, false) => Err(node.error("this layer needs a `bottom`", "only the last layer has none")),
        (Some(bottom), true) => Err(bottom.error(
            "the last layer has no bottom",
            "add a layer below it, or use `section.bottom` to keep slip surfaces above this line",
        )),
        (bottom, _) => Ok(Layer { material: materials::index(&node["material"], model)?, bottom: bottom.map(line) }),
    };
    nodes.iter().enumerate().map(layer).collect()
}

/// A corner moved onto the corner or the line that it is a hair away from, so that no sliver is left between them.
fn snapped(p: Point, section: &Section) -> Point {
    let hair = HAIR * section.height;
    let bottoms = section.layers.iter().filter_map(|layer| layer.bottom.as_ref());
    let lines = || [&section.ground].into_iter().chain(bottoms.clone()).chain(&section.bottom);
    let corners = lines().flat_map(|line| line.corners_within(p.x - hair, p.x + hair));
    let corners = corners.chain(section.regions.iter().flat_map(|region| &region.polygon)).copied();
    let nearest = |among: &mut dyn Iterator<Item = Point>| {
        among.filter(|q| (*q - p).length() <= hair).min_by(|a, b| (*a - p).length().total_cmp(&(*b - p).length()))
    };
    nearest(&mut { corners }).or_else(|| nearest(&mut lines().map(|line| point(p.x, line.at(p.x))))).unwrap_or(p)
}
