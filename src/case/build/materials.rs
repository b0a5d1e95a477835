//! `materials`.

use crate::case::diagnostic::{Diagnostic, quoted, suggest};
use crate::case::node::{Entry, Node};
use crate::model::Model;
use crate::model::material::{Drained, Infiltration, Material, Suction, Undrained, Wetted};

pub fn material(Entry { key: name, node, .. }: &Entry) -> Result<Material, Diagnostic> {
    let drained = node["friction_angle"]
        .number()
        .map(|friction_angle| Drained { cohesion: node["cohesion"].amount(), friction_angle });
    if drained.is_none() && node["cohesion"].present().is_some() {
        let hint = "add `friction_angle`; for a clay in total stress, give `undrained_strength` instead";
        return Err(node["cohesion"].error(format!("{} has a cohesion but no friction angle", quoted(name)), hint));
    }
    let undrained = node["undrained_strength"].present().map(|su| Undrained {
        value: su.or(su["value"].amount()),
        gradient: su["gradient"].amount(),
        datum: su["datum"].amount(),
    });
    let wet = &node["wetted"];
    let needs_drained = [&node["ru"], &node["suction"], &wet["cohesion"], &wet["friction_angle"]];
    if let Some(key) = needs_drained.into_iter().find_map(Node::present).filter(|_| drained.is_none()) {
        let hint = "it acts on effective strength: add `cohesion` and `friction_angle`, or remove it";
        return Err(key.error(format!("{} has no effective strength for this to act on", quoted(name)), hint));
    }
    let wetted = Wetted {
        drained: drained.filter(|_| wet.present().is_some()).map(|dry| Drained {
            cohesion: wet["cohesion"].or(dry.cohesion),
            friction_angle: wet["friction_angle"].or(dry.friction_angle),
        }),
        undrained: wet["undrained_strength"].number().map(|value| Undrained { value, ..Undrained::default() }),
    };
    let unit_weight = node["unit_weight"].amount();
    Ok(Material {
        name: name.clone(),
        unit_weight,
        saturated_unit_weight: node["saturated_unit_weight"].or(unit_weight),
        drained,
        undrained,
        impenetrable: node["impenetrable"].is("true"),
        ru: node["ru"].number(),
        suction: node["suction"].present().map(|s| Suction { angle: s["angle"].amount(), limit: s["limit"].amount() }),
        wetted,
        infiltration: node["infiltration"].present().map(|soil| Infiltration {
            conductivity: soil["conductivity"].amount(),
            suction_head: soil["suction_head"].amount(),
            moisture_deficit: soil["moisture_deficit"].amount(),
        }),
    })
}

pub fn require_strengths(materials: &Node, model: &Model) -> Result<(), Diagnostic> {
    model.materials.iter().find(|material| !material.has_strength()).map_or(Ok(()), |Material { name, .. }| {
        let hint = "add `cohesion` and `friction_angle`, or `undrained_strength`, or `impenetrable: true`";
        Err(materials[name].error(format!("{} has no strength", quoted(name)), hint))
    })
}

/// The index of the material that a node names.
pub fn index(node: &Node, model: &Model) -> Result<usize, Diagnostic> {
    let name = node.text().unwrap_or_default();
    let names = || model.materials.iter().map(|material| material.name.as_str());
    let missing = || node.error(format!("there is no {} in `materials`", quoted(name)), suggest(name, names()));
    names().position(|other| other == name).ok_or_else(missing)
}

/// The soil of an analysis that has no section, and so no elevations.
pub fn uniform(node: &Node, model: &Model) -> Result<usize, Diagnostic> {
    let index = index(node, model)?;
    let material = &model.materials[index];
    if material.impenetrable {
        return Err(node.error(format!("{} is impenetrable", quoted(&material.name)), "name a soil with a strength"));
    }
    if material.undrained.is_some_and(|su| su.gradient != 0.0) {
        let hint = "this analysis has no elevations: give the strength at the depth that matters as a single value";
        return Err(node.error(format!("the strength of {} grows below a datum", quoted(&material.name)), hint));
    }
    Ok(index)
}
