//! `costs`.

use super::{Estimate, Item, Measure, Price, Quantity, Resource};
use crate::ground::GroundKeys;
use crate::input::check::unknown_name;
use crate::input::diagnostic::Diagnostic;
use crate::input::keys::{exactly_one, keys};
use crate::input::limits::NAMES;
use crate::input::node::{Entry, NULL, Node};
use crate::input::schema::Shape::{self, Either, Named, Record, Text};
use crate::input::schema::{SIZE, may, need, number, one_of};
use crate::units::{Kind, Units};

const PRICE: Shape = number(Kind::Money, 0.0, 1e13);
const AMOUNT: Shape = number(Kind::Ratio, 0.0, 1e9);

keys! {
    /// The estimate's place in a case.
    pub struct CostKeys {
        costs: may(Record(EstimateKeys::FIELDS), "A cost estimate"),
    }

    struct EstimateKeys {
        currency: may(Text, "Printed beside amounts"),
        length: may(SIZE, "The works' length out of plane, for quantities taken from the model"),
        resources: may(Named(&Record(ResourceKeys::FIELDS), NAMES), "Materials, labour and plant"),
        items: may(Named(&Record(ItemKeys::FIELDS), NAMES), "The bill of quantities"),
    }

    struct ResourceKeys {
        unit: may(Text, "What it is bought by"),
        price: need(PRICE, "For one unit"),
    }

    struct ItemKeys {
        title: may(Text, "Printed instead of the name"),
        unit: may(Text, "What it is measured in"),
        quantity: need(Either(&[AMOUNT, Record(TakeOffKeys::FIELDS)]), "Typed, or taken from the model"),
        price: may(PRICE, "For one unit"),
        uses: may(Named(&AMOUNT, NAMES), "How much of each resource one unit takes"),
    }

    struct TakeOffKeys {
        from: need(one_of::<Measure>(), "The quantity of the model, over `costs.length`"),
        support: may(Text, "One set of supports, rather than all"),
        times: may(AMOUNT, "A multiplier, for waste or bulking").or(1.0),
    }
}

pub fn costed_length(tree: &Node) -> Option<f64> {
    EstimateKeys::of(CostKeys::of(tree).costs).length.number()
}

pub fn typed_currency(tree: &Node) -> Option<String> {
    tree.as_typed(CostKeys::of(&NULL).costs.key()).as_typed(EstimateKeys::of(&NULL).currency.key()).string()
}

pub fn estimate(tree: &Node, units: Units) -> Result<Option<Estimate>, Diagnostic> {
    let Some(keys) = CostKeys::of(tree).costs.present().map(EstimateKeys::of) else { return Ok(None) };
    let items = keys.items.entries().iter().map(|entry| item(entry, keys, GroundKeys::of(tree)));
    Ok(Some(Estimate {
        currency: keys.currency.string().unwrap_or_default(),
        length: keys.length.number().unwrap_or(0.0),
        unit_length: units.size(Kind::Length),
        items: items.collect::<Result<_, _>>()?,
    }))
}

fn item(Entry { key: name, node, .. }: &Entry, costs: EstimateKeys, ground: GroundKeys) -> Result<Item, Diagnostic> {
    let (keys, resources) = (ItemKeys::of(node), costs.resources);
    let resource = |Entry { key, span, node }: &Entry| {
        let found =
            resources.entry(key).present().ok_or_else(|| unknown_name(key, resources.key(), &resources, *span))?;
        let (ResourceKeys { unit, price }, amount) = (ResourceKeys::of(found), node.number().unwrap_or_default());
        Ok(Resource { name: key.clone(), unit: unit.string().unwrap_or_default(), amount, price: price.amount() })
    };
    exactly_one(node, &[keys.price, keys.uses])?;
    let price = match keys.price.number() {
        Some(price) => Price::Given(price),
        None => Price::BuiltUp(keys.uses.entries().iter().map(resource).collect::<Result<_, Diagnostic>>()?),
    };
    Ok(Item {
        name: name.clone(),
        title: keys.title.text().unwrap_or(name).into(),
        unit: keys.unit.string().unwrap_or_default(),
        quantity: keys
            .quantity
            .number()
            .map_or_else(|| take_off(&keys.quantity, costs, ground), |n| Ok(Quantity::Typed(n)))?,
        price,
    })
}

fn take_off(node: &Node, costs: EstimateKeys, ground: GroundKeys) -> Result<Quantity, Diagnostic> {
    if !costs.length.is_given() || !ground.section.is_given() {
        let hint = "add `length` under `costs`: how far the works run out of plane";
        return Err(node.error("a quantity taken from the model needs a section and `costs.length`", hint));
    }
    // A support that the case lacks would count as nothing, and so would a misspelt one.
    let (keys, supports) = (TakeOffKeys::of(node), ground.supports);
    if let Some(name) = keys.support.text().filter(|name| supports.entry(name).is_null()) {
        return Err(unknown_name(name, supports.key(), &supports, keys.support.span));
    }
    Ok(Quantity::Measured { measure: keys.from.choice(), support: keys.support.string(), times: keys.times.amount() })
}
