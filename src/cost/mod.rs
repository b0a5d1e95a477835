//! Cost estimates. Money is decimal: each line is rounded to the cent, and totals are sums of the lines as printed.

mod keys;
mod take_off;

use indexmap::IndexMap;
use rust_decimal::{Decimal, RoundingStrategy};
use serde::{Serialize, Serializer};

pub use self::keys::{CostKeys, costed_length, estimate, typed_currency};
pub use self::take_off::Measure;
use crate::analysis::{Draft, Fault};
use crate::input::diagnostic::Diagnostics;
use crate::model::Model;
use crate::sheet::Note;

/// Above this a JSON number no longer holds every cent.
const MOST: i64 = 50_000_000_000_000;

pub struct Estimate {
    pub currency: String,
    /// The works' length out of plane, and the length that quantities are counted in.
    pub length: f64,
    pub unit_length: f64,
    pub items: Vec<Item>,
}

pub struct Item {
    pub name: String,
    pub title: String,
    pub unit: String,
    pub quantity: Quantity,
    pub price: Price,
}

pub enum Quantity {
    Typed(f64),
    Measured { measure: Measure, support: Option<String>, times: f64 },
}

pub enum Price {
    Given(f64),
    BuiltUp(Vec<Resource>),
}

#[derive(Clone, Serialize)]
pub struct Resource {
    pub name: String,
    pub unit: String,
    pub amount: f64,
    pub price: f64,
}

#[derive(Clone, Copy, Default, PartialEq, PartialOrd)]
pub struct Money(Decimal);

#[derive(Clone, Serialize)]
pub struct Cost {
    pub currency: String,
    pub total: Money,
    pub items: IndexMap<String, ItemCost>,
}

#[derive(Clone, Serialize)]
pub struct ItemCost {
    pub title: String,
    pub unit: String,
    pub quantity: f64,
    /// What the quantity was taken from, and its multiplier.
    pub measured: Option<(Measure, f64)>,
    pub uses: Vec<Use>,
    pub unit_price: Money,
    pub total: Money,
}

#[derive(Clone, Serialize)]
pub struct Use {
    #[serde(flatten)]
    pub resource: Resource,
    pub total: Money,
}

/// The shortest decimal that reads back as this number, which is the one that was typed.
fn decimal(value: f64) -> Decimal {
    value.to_string().parse().unwrap_or_default()
}

impl Money {
    fn checked(amount: Option<Decimal>) -> Result<Money, Note> {
        amount.filter(|amount| *amount <= Decimal::from(MOST)).map(Money).ok_or_else(|| Note::new("refusal.money"))
    }

    fn times(self, quantity: f64) -> Result<Money, Note> {
        let to_cents = |amount: Decimal| amount.round_dp_with_strategy(2, RoundingStrategy::MidpointAwayFromZero);
        Money::checked(self.0.checked_mul(decimal(quantity)).map(to_cents))
    }

    fn sum(amounts: impl Iterator<Item = Money>) -> Result<Money, Note> {
        Money::checked(Some(amounts.map(|money| money.0).sum()))
    }

    pub fn to_f64(self) -> f64 {
        self.0.to_string().parse().unwrap_or_default()
    }
}

impl Serialize for Money {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.to_f64())
    }
}

/// The cost of a draft's works, if it has an estimate. Cut and fill are measured against `base`.
pub fn of(draft: &Draft, model: &Model, base: &Model) -> Result<Option<Cost>, Fault> {
    let estimate = estimate(&draft.tree, draft.units).map_err(Diagnostics::from)?;
    let cost = estimate.map(|estimate| estimate.cost(model, base)).transpose();
    cost.map_err(|note| Fault::Refused(CostKeys::of(&draft.tree).costs.span, note))
}

impl Estimate {
    fn cost(&self, model: &Model, base: &Model) -> Result<Cost, Note> {
        let items: IndexMap<String, ItemCost> = self
            .items
            .iter()
            .map(|item| Ok((item.name.clone(), self.item(item, model, base)?)))
            .collect::<Result<_, Note>>()?;
        Ok(Cost { currency: self.currency.clone(), total: Money::sum(items.values().map(|item| item.total))?, items })
    }

    fn item(&self, item: &Item, model: &Model, base: &Model) -> Result<ItemCost, Note> {
        let (quantity, measured) = match &item.quantity {
            Quantity::Typed(quantity) => (*quantity, None),
            Quantity::Measured { measure, support, times } => {
                let in_metres = measure.of(model, base, self.length, support.as_deref())?;
                let quantity = times * in_metres / measure.unit(self.unit_length);
                ((quantity * 100.0).round() / 100.0 + 0.0, Some((*measure, *times)))
            }
        };
        let used = |resource: &Resource| {
            Ok(Use { total: Money(decimal(resource.price)).times(resource.amount)?, resource: resource.clone() })
        };
        let (unit_price, uses) = match &item.price {
            Price::Given(price) => (Money(decimal(*price)), Vec::new()),
            Price::BuiltUp(resources) => {
                let uses: Vec<Use> = resources.iter().map(used).collect::<Result<_, Note>>()?;
                (Money::sum(uses.iter().map(|used| used.total))?, uses)
            }
        };
        Ok(ItemCost {
            title: item.title.clone(),
            unit: item.unit.clone(),
            quantity,
            measured,
            uses,
            unit_price,
            total: unit_price.times(quantity)?,
        })
    }
}
