//! One line of a calculation, and how it is handed to a template.

use indexmap::IndexMap;
use serde::{Serialize, Serializer};

use super::Note;
use super::express::with_locale;
use super::formula::Formula;
use super::maths::Maths;
use crate::units::{Kind, decimals_for, factor_decimals, trimmed};
use crate::words::Locale;

/// A result has this many digits. Its numbers get as many more as it takes to work it again from the page.
const DIGITS: i32 = 4;
const MOST_DIGITS: i32 = 13;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Steps(pub(super) Vec<Step>);

impl Steps {
    pub fn append(&mut self, other: &Steps) {
        self.0.extend_from_slice(&other.0);
    }
}

#[derive(Clone, Debug)]
pub(super) struct Step {
    pub label: Option<Note>,
    pub symbol: &'static str,
    pub formula: Formula,
    pub value: f64,
    pub kind: Kind,
    pub shown: Shown,
    pub limit: Option<Limit>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Shown {
    Amount,
    Factor,
    Percent,
    Undriven,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Limit {
    pub value: f64,
    pub at_most: bool,
    pub ok: bool,
}

/// `symbol`, `formula` and `numbers` are Typst's maths; one that would only repeat its neighbour is absent.
#[derive(Serialize)]
struct Printed {
    /// The label's phrase, and the text for its placeholders.
    key: Option<&'static str>,
    arguments: IndexMap<&'static str, String>,
    symbol: Option<&'static str>,
    formula: Option<String>,
    numbers: Option<String>,
    result: String,
    /// Such as "≥ 1.5".
    limit: Option<String>,
    ok: Option<bool>,
}

impl Step {
    /// A result that fails is never printed as equal to its limit.
    fn decimals(&self, value: f64, locale: &Locale) -> usize {
        let usual = match self.shown {
            _ if self.kind == Kind::Count => 0,
            Shown::Factor => factor_decimals(value),
            Shown::Percent => decimals_for(value, DIGITS - 1).max(2),
            Shown::Amount | Shown::Undriven => decimals_for(value, DIGITS),
        };
        let failed = self.limit.filter(|limit| !limit.ok).map(|limit| locale.units.express(limit.value, self.kind));
        let differs = |d: &usize| failed.is_none_or(|limit| locale.fixed(value, *d) != locale.fixed(limit, *d));
        (usual..usual + 4).find(differs).unwrap_or(usual)
    }

    /// The least digits with which the numbers give the result as it is printed.
    fn digits(&self, value: f64, decimals: usize, locale: &Locale) -> i32 {
        let printed = |value: f64| locale.fixed(value, decimals);
        let worked = |digits: i32| {
            let read = |value, kind| trimmed(locale.units.express(value, kind), digits).parse().unwrap_or(value);
            let value = self.formula.value(&read);
            if self.kind == Kind::Angle { value.to_degrees() } else { value }
        };
        // A result that lies exactly between two printed values may be rounded to either.
        let agrees = |worked: f64| printed(worked) == printed(value) || (worked - value).abs() <= 1e-11 * value.abs();
        (DIGITS..MOST_DIGITS).find(|&digits| !value.is_finite() || agrees(worked(digits))).unwrap_or(MOST_DIGITS)
    }

    fn printed(&self, locale: &Locale) -> Printed {
        let value = locale.units.express(self.value, self.kind);
        let decimals = self.decimals(value, locale);
        let result = match self.shown {
            Shown::Undriven => locale.word("nothing_drives").into(),
            _ if !value.is_finite() => "—".into(),
            Shown::Percent => format!("{} %", locale.fixed(100.0 * value, decimals - 2)),
            Shown::Amount | Shown::Factor => locale.units.with_symbol(&locale.fixed(value, decimals), self.kind),
        };
        let write = |digits| Maths { locale, digits }.of(&self.formula);
        let (formula, numbers) = (write(None), write(Some(self.digits(value, decimals, locale))));
        let is_bare = matches!(self.formula, Formula::Number(_) | Formula::Degrees(_));
        let relation = |limit: Limit| match (limit.at_most, limit.ok) {
            (true, true) => "≤",
            (true, false) => ">",
            (false, true) => "≥",
            (false, false) => "<",
        };
        Printed {
            key: self.label.as_ref().map(|label| label.key),
            arguments: self.label.iter().flat_map(|label| label.arguments(locale)).collect(),
            symbol: Some(self.symbol).filter(|symbol| !symbol.is_empty()),
            numbers: (numbers != formula && !matches!(self.formula, Formula::Named(..))).then_some(numbers),
            formula: (!is_bare && formula != self.symbol).then_some(formula),
            result: result.replace(' ', "\u{a0}"),
            limit: self.limit.map(|limit| format!("{} {}", relation(limit), locale.quantity(limit.value, self.kind))),
            ok: self.limit.map(|limit| limit.ok),
        }
    }
}

impl Serialize for Step {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        with_locale(|locale| self.printed(locale)).serialize(serializer)
    }
}
