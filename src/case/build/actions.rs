//! `water`, `rain`, `loads`, `seismic` and `tension_crack`.

use super::section::line;
use super::{at_most_one, exactly_one};
use crate::case::diagnostic::{Diagnostic, quoted};
use crate::case::node::{Entry, Node};
use crate::model::Model;
use crate::model::actions::{Load, LoadShape, Rain, Seismic, Strip, TensionCrack, Vertical, Water, Wetting};
use crate::model::geometry::{Frame, Line, Straight};
use crate::model::profile::{Fill, Profile, View};
use crate::model::section::{Face, Section};
use crate::units::{Kind, Units};

pub fn water(node: &Node, section: &Section, units: Units) -> Result<Option<Water>, Diagnostic> {
    let Some(given) = node["table"].present() else { return Ok(None) };
    let table = given["depth"].number().map_or_else(|| line(given), |depth| section.soil_surface.raised(-depth));
    if node["ponding"].is_null() {
        let [left, right] = section.limits();
        let excess = table.combined(&section.ground, |table, ground| table - ground).between(left, right);
        let deepest = excess.elevations()[1];
        if deepest > 1e-4 * section.height {
            return Err(given.error(
                format!("the water table is up to {} above the ground", units.describe(deepest, Kind::Length)),
                "add `ponding: true` if free water stands there, or `ponding: false` to cut the table off at the ground",
            ));
        }
    }
    Ok(Some(Water { table, ponding: node["ponding"].is("true"), phreatic: node["head"].is("phreatic") }))
}

pub fn rain(node: &Node) -> Result<Rain, Diagnostic> {
    at_most_one(node, &["wetted_depth", "duration"])?;
    let wetting = match exactly_one(node, &["wetted_depth", "intensity"])? {
        "wetted_depth" => Wetting::Given { wetted_depth: node["wetted_depth"].amount() },
        _ => Wetting::Storm {
            intensity: node["intensity"].amount(),
            duration: (node["duration"].number())
                .ok_or_else(|| node.error("rain of a given intensity needs `duration`", "add, say, `duration: 6 h`"))?,
        },
    };
    Ok(Rain { wetting, perched: node["perched"].is("true") })
}

pub fn needs_infiltration(materials: &Node, name: &str) -> Diagnostic {
    materials[name].error(
        format!("rain falls on {}, which has no `infiltration`", quoted(name)),
        "add `infiltration: {conductivity, suction_head, moisture_deficit}`, or give `rain.wetted_depth`",
    )
}

/// The underside of the wetted zone. Under a storm its depth follows the soil at the surface.
pub fn wetting_front(materials: &Node, model: &Model, section: &Section) -> Result<Option<Line>, Diagnostic> {
    let Some(rain) = model.rain else { return Ok(None) };
    if let Some(depth) = rain.depth(None) {
        return Ok(Some(section.ground.raised(-depth)));
    }
    let profile = Profile::new(model, section, View::new(Frame::WORLD));
    let depths: Vec<Option<f64>> =
        model.materials.iter().map(|soil| rain.depth(soil.infiltration).or(soil.impenetrable.then_some(0.0))).collect();
    let mut lacking = None;
    let front = profile.line_of(|column| {
        let Fill::Soil(soil) = profile.bands(column)[0].fill else { return column.ground };
        lacking = lacking.or(depths[soil].is_none().then_some(soil));
        column.ground.plus(-1.0, Straight::level(depths[soil].unwrap_or(0.0)))
    });
    lacking.map_or(Ok(Some(front)), |soil| Err(needs_infiltration(materials, &model.materials[soil].name)))
}

pub fn face<'s>(node: &Node, section: &'s Section) -> Result<&'s Face, Diagnostic> {
    section.face.as_ref().ok_or_else(|| {
        node.error(
            "this ground has no single face to measure from",
            "it is level, or has two equal faces: give x itself",
        )
    })
}

fn position(node: &Node, section: &Section) -> Result<f64, Diagnostic> {
    let from_crest = || face(node, section).map(|face| face.crest.x + face.inward * node["crest"].amount());
    node.number().map_or_else(from_crest, Ok)
}

pub fn load(Entry { key: name, node, .. }: &Entry, section: &Section) -> Result<Load, Diagnostic> {
    let force = node["force"].amount();
    let shape = match node["type"].text() {
        Some("strip") => LoadShape::Strip(strip(node, section)?),
        Some("line") => {
            let at = position(&node["at"], section)?;
            LoadShape::Line { at, force, horizontal: node["horizontal"].amount(), outward: -section.inward_at(at) }
        }
        _ => LoadShape::Point { at: position(&node["at"], section)?, force, spread: node["spread"].number() },
    };
    Ok(Load { name: name.clone(), variable: !node["action"].is("permanent"), shape })
}

fn strip(node: &Node, section: &Section) -> Result<Strip, Diagnostic> {
    let pressure = node["pressure"].pair().unwrap_or([node["pressure"].amount(); 2]);
    let from = position(&node["from"], section)?;
    let [left, right] = section.limits();
    let (end, inward) = (at_most_one(node, &["to", "width"])?, section.face.map_or(1.0, |face| face.inward));
    let to = match end {
        Some("to") => position(&node["to"], section)?,
        Some(_) => from + inward * node["width"].amount(),
        None if pressure[0] != pressure[1] && !section.bounded => {
            return Err(node.error("a pressure that varies needs `to`", "this section has no edge for it to end at"));
        }
        None if inward < 0.0 => left.min(from - 1e-6 * section.height),
        None => right.max(from + 1e-6 * section.height),
    };
    if from == to {
        return Err(node.error("this strip has no width", "move `to`, or use a load of type `line`"));
    }
    let open = end.is_none();
    Ok(match from < to {
        true => Strip { edges: [from, to], pressure, open: [false, open] },
        false => Strip { edges: [to, from], pressure: [pressure[1], pressure[0]], open: [open, false] },
    })
}

/// Slopes and wedges are plane, so a point load must say what length it is shared over.
pub fn require_spreads(loads: &Node) -> Result<(), Diagnostic> {
    let bare = loads.entries().iter().find(|load| load.node["type"].is("point") && load.node["spread"].is_null());
    bare.map_or(Ok(()), |load| {
        let hint = "add `spread`, the length along the slope that carries it";
        Err(load.span.error(format!("the point load {} needs `spread` here", quoted(&load.key)), hint))
    })
}

pub fn seismic(node: &Node) -> Seismic {
    let vertical = match node["vertical"].text() {
        Some("up") => Vertical::Up,
        Some("down") => Vertical::Down,
        _ => Vertical::Both,
    };
    Seismic { kh: node["kh"].amount(), kv: node["kv"].amount(), vertical }
}

pub fn tension_crack(node: &Node) -> TensionCrack {
    TensionCrack { depth: node["depth"].number(), water_fill: node["water_fill"].amount() }
}
