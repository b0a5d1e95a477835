//! Analyses of type `anchor`.

use super::{at_most_one, materials, requirement, section_for, slope};
use crate::anchor::{AnchorSpec, Bond, BondModel, Demand, Lone, Placement, Tendon};
use crate::case::check::unknown_name;
use crate::case::diagnostic::Diagnostic;
use crate::case::node::Node;
use crate::model::Model;
use crate::model::standard::{AnchorFactors, Requirement};
use crate::model::support::SupportKind;
use crate::units::{Kind, Units};

pub fn spec(node: &Node, tree: &Node, model: &Model, units: Units) -> Result<AnchorSpec, Diagnostic> {
    let bond = bond(&node["bond"])?;
    let placement = match node["support"].text() {
        Some(name) => Placement::Rows(rows(node, name, tree, model)?),
        None => Placement::Lone(lone(node, &bond, model, units)?),
    };
    let demand = match at_most_one(node, &["load", "required_force", "of"])? {
        Some("load") => Demand::Load(node["load"].amount()),
        Some("required_force") => Demand::Force(node["required_force"].amount()),
        Some(_) => from_slope(node, tree, model, units)?,
        None => Demand::None,
    };
    if node["target"].present().is_some() && node["of"].is_null() {
        return Err(node["target"].error("`target` goes with `of`", "name the slope analysis that must reach it"));
    }
    let preset = model.standard.anchor(node["life"].is("temporary"));
    let factor = |node: &Node, preset| node.number().map_or(preset, Requirement::given);
    let factors = AnchorFactors {
        pullout: factor(&node["required"]["pullout"], preset.pullout),
        tendon: factor(&node["required"]["tendon"], preset.tendon),
        grout: factor(&node["required"]["grout"], preset.grout),
        test: factor(&node["test_factor"], preset.test),
        lock_off: factor(&node["lock_off_factor"], preset.lock_off),
    };
    Ok(AnchorSpec { placement, bond, tendon: node["tendon"].present().map(tendon).transpose()?, demand, factors })
}

fn rows(node: &Node, name: &str, tree: &Node, model: &Model) -> Result<usize, Diagnostic> {
    section_for(node, model)?;
    for key in ["bond_length", "material", "depth", "water_depth", "inclination", "spacing", "free_length"] {
        at_most_one(node, &["support", key])?;
    }
    let index = (model.supports.iter().position(|support| support.name == name))
        .ok_or_else(|| unknown_name(name, "supports", &tree["supports"], node["support"].span))?;
    match model.supports[index].kind {
        SupportKind::Anchor => Ok(index),
        _ => Err(node["support"].error("this support is not an anchor", "name a support of `type: anchor`")),
    }
}

fn lone(node: &Node, bond: &Bond, model: &Model, units: Units) -> Result<Lone, Diagnostic> {
    let needed: &[&str] = match bond.model {
        BondModel::Granular { .. } => &["bond_length", "material", "depth"],
        BondModel::Clay { .. } => &["bond_length", "material"],
        _ => &["bond_length"],
    };
    if let Some(key) = needed.iter().find(|key| node[key].is_null()) {
        return Err(node.error(format!("this anchor needs `{key}`"), "add it, or name a `support` to take it from"));
    }
    Ok(Lone {
        bond_length: node["bond_length"].amount(),
        material: node["material"].present().map(|name| materials::uniform(name, model)).transpose()?,
        depth: node["depth"].number(),
        water_depth: node["water_depth"].number(),
        inclination: node["inclination"].or(15.0),
        spacing: node["spacing"].or(units.size(Kind::Length)),
        free_length: node["free_length"].number(),
    })
}

fn from_slope(node: &Node, tree: &Node, model: &Model, units: Units) -> Result<Demand, Diagnostic> {
    let name = node["of"].text().unwrap_or_default();
    let other = &tree["analyses"][name];
    if node["support"].is_null() {
        return Err(node["of"].error("`of` needs `support`", "name the set of anchors that holds the slope"));
    }
    if !other["type"].is("slope") {
        return Err(node["of"].error("an anchor's load is found from a slope", "name an analysis of `type: slope`"));
    }
    let target = requirement(&node["target"], slope::required(other, model)).ok_or_else(|| {
        node["of"].error("there is no factor of safety to reach", "add `target`, or `required` to that analysis")
    })?;
    Ok(Demand::Slope { name: name.into(), problem: slope::problem(other, tree, model, units)?, target })
}

fn bond(node: &Node) -> Result<Bond, Diagnostic> {
    let model = match node["model"].text() {
        Some("granular") => BondModel::Granular {
            pressure_ratio: node["pressure_ratio"].or(1.5),
            nq_ratio: node["nq_ratio"].or(1.4),
            nq: node["nq"].number(),
        },
        Some("clay") => BondModel::Clay { alpha: node["alpha"].or(0.3) },
        Some("bond_stress") => BondModel::BondStress { stress: node["stress"].amount() },
        _ => BondModel::Transfer { rate: node["rate"].amount() },
    };
    let (diameter, shaft_diameter) = (node["diameter"].amount(), node["shaft_diameter"].number());
    if shaft_diameter.is_some_and(|shaft| shaft > diameter) {
        return Err(node["shaft_diameter"].error("the shaft is wider than the grouted body", "check both diameters"));
    }
    Ok(Bond { model, diameter, shaft_diameter })
}

fn tendon(node: &Node) -> Result<Tendon, Diagnostic> {
    if node["grout_bond"].present().is_some() && node["diameter"].is_null() {
        return Err(
            node["grout_bond"].error("the grout's bond needs the tendon's `diameter`", "add that of one strand or bar")
        );
    }
    Ok(Tendon {
        bar: node["type"].is("bar"),
        count: node["count"].count().unwrap_or(1),
        breaking_load: node["breaking_load"].amount(),
        diameter: node["diameter"].number(),
        grout_bond: node["grout_bond"].number(),
    })
}
