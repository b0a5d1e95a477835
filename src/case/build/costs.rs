//! `costs`.

use super::exactly_one;
use crate::case::check::unknown_name;
use crate::case::diagnostic::Diagnostic;
use crate::case::node::{Entry, Node};
use crate::cost::{Estimate, Item, Measure, Price, Quantity, Resource};
use crate::units::{Kind, Units};

pub fn estimate(tree: &Node, units: Units) -> Result<Option<Estimate>, Diagnostic> {
    let Some(node) = tree["costs"].present() else { return Ok(None) };
    Ok(Some(Estimate {
        currency: node["currency"].string().unwrap_or_default(),
        length: node["length"].amount(),
        unit_length: units.size(Kind::Length),
        items: node["items"].entries().iter().map(|entry| item(entry, tree)).collect::<Result<_, _>>()?,
    }))
}

fn item(Entry { key: name, node, .. }: &Entry, tree: &Node) -> Result<Item, Diagnostic> {
    let resources = &tree["costs"]["resources"];
    let resource = |Entry { key, span, node }: &Entry| {
        let found = resources[key].present().ok_or_else(|| unknown_name(key, "resources", resources, *span))?;
        let unit = found["unit"].string().unwrap_or_default();
        Ok(Resource { name: key.clone(), unit, amount: node.amount(), price: found["price"].amount() })
    };
    let price = match exactly_one(node, &["price", "uses"])? {
        "price" => Price::Given(node["price"].amount()),
        _ => Price::BuiltUp(node["uses"].entries().iter().map(resource).collect::<Result<_, Diagnostic>>()?),
    };
    Ok(Item {
        name: name.clone(),
        title: node["title"].text().unwrap_or(name).into(),
        unit: node["unit"].string().unwrap_or_default(),
        quantity: node["quantity"]
            .number()
            .map_or_else(|| take_off(&node["quantity"], tree), |n| Ok(Quantity::Typed(n)))?,
        price,
    })
}

fn take_off(node: &Node, tree: &Node) -> Result<Quantity, Diagnostic> {
    if tree["costs"]["length"].is_null() || tree["section"].is_null() {
        let hint = "add `length` under `costs`: how far the works run out of plane";
        return Err(node.error("a quantity taken from the model needs a section and `costs.length`", hint));
    }
    // A support that the case lacks would count as nothing, and so would a misspelt one.
    let support = node["support"].string();
    if let Some(name) = support.as_deref().filter(|name| tree["supports"][name].is_null()) {
        return Err(unknown_name(name, "supports", &tree["supports"], node["support"].span));
    }
    let measure = match node["from"].text() {
        Some("wall_volume") => Measure::WallVolume,
        Some("cut") => Measure::Cut,
        Some("fill") => Measure::Fill,
        Some("face_area") => Measure::FaceArea,
        Some("support_length") => Measure::SupportLength,
        _ => Measure::SupportCount,
    };
    Ok(Quantity::Measured { measure, support, times: node["times"].or(1.0) })
}
