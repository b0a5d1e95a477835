//! A result against what is required of it.

use serde::Serialize;

use super::Note;
use super::express::{Quantity, outside_report};
use crate::units::Kind;

/// How sure a figure is.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Mark {
    /// The case gives it.
    Case,
    /// Someone who is named has checked it against the standard.
    Signed,
    /// Confirmed in a transcription or an extract of the document.
    Confirmed,
    /// From a calculation that cites the standard.
    SecondHand,
    /// From memory, unconfirmed.
    Memory,
    /// This project's choice where the standard is silent or was not seen.
    Project,
}

impl Mark {
    pub fn is_unconfirmed(self) -> bool {
        matches!(self, Mark::SecondHand | Mark::Memory)
    }
}

/// A required value and its origin.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Requirement {
    pub value: f64,
    pub source: &'static str,
    pub mark: Mark,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub confirmed_by: Option<&'static str>,
    /// The built-in standard's figure, if this one differs from it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub replaces: Option<f64>,
}

impl Requirement {
    pub const fn given(value: f64) -> Self {
        Requirement { value, source: "", mark: Mark::Case, confirmed_by: None, replaces: None }
    }
}

/// What a check's value is.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// A factor of safety: under 1 it fails, whatever is required.
    Factor,
    Amount,
    /// A value to be typed back, which keeps all its digits.
    Found,
    Probability,
}

/// One row of the summary.
#[derive(Clone, Debug, Serialize)]
pub struct Check {
    /// The same in every language and every variant. It only tells checks apart.
    pub id: &'static str,
    pub name: Note,
    pub value: Option<Quantity>,
    pub required: Option<Quantity>,
    /// Whether `required` is a greatest value rather than a least.
    pub at_most: bool,
    pub origin: Option<Requirement>,
    pub kind: Kind,
    pub utilisation: Option<f64>,
    pub ok: Option<bool>,
    #[serde(skip_serializing_if = "outside_report")]
    pub role: Role,
    /// The phrase for it beside other designs' checks, where `name` holds a method or a joint that may differ.
    #[serde(skip)]
    pub general_name: Option<&'static str>,
    /// The phrase that its requirement is listed under in the report's basis.
    #[serde(skip)]
    pub basis: Option<&'static str>,
}

/// A value's utilisation against a least or a greatest one, and whether it passes. An endless one is absent, and fails.
pub fn meets(value: f64, limit: f64, at_most: bool) -> (Option<f64>, bool) {
    let utilisation = Some(if at_most { value / limit } else { limit / value.max(0.0) }).filter(|u| u.is_finite());
    (utilisation, utilisation.is_some_and(|utilisation| utilisation <= 1.0 + 1e-12))
}

impl Check {
    /// A result of which nothing is required.
    pub fn plain(id: &'static str, name: Note, value: Option<f64>, kind: Kind) -> Check {
        Check {
            id,
            basis: Some(name.key),
            name,
            value: value.map(|value| Quantity(value, kind)),
            required: None,
            at_most: false,
            origin: None,
            kind,
            utilisation: None,
            ok: None,
            role: Role::Amount,
            general_name: None,
        }
    }

    /// Holds the result to a least or a greatest value. A result that is missing is never OK.
    pub fn limited(self, limit: f64, at_most: bool) -> Check {
        let (utilisation, ok) = self.value.map_or((None, false), |value| meets(value.0, limit, at_most));
        Check { required: Some(Quantity(limit, self.kind)), at_most, utilisation, ok: Some(ok), ..self }
    }

    /// A factor of safety.
    pub fn factor(id: &'static str, name: Note, fs: Option<f64>, required: Option<Requirement>) -> Check {
        let check = Check { origin: required, role: Role::Factor, ..Check::plain(id, name, fs, Kind::Ratio) };
        required.into_iter().fold(check, |check, required| check.limited(required.value, false))
    }

    /// For finding the check that matters most: its utilisation, or what that would be for a factor under 1.
    pub fn severity(&self) -> f64 {
        let under_one =
            self.value.filter(|value| self.role == Role::Factor && value.0 < 1.0).map(|value| 1.0 / value.0.max(0.0));
        self.utilisation.or(under_one).unwrap_or(if self.ok == Some(false) { f64::INFINITY } else { -1.0 })
    }

    pub fn falls_unjudged(&self) -> bool {
        self.ok.is_none() && self.severity() > 1.0
    }
}

/// The verdict of several checks: none if none has one.
pub fn verdict(checks: &[Check]) -> Option<bool> {
    checks.iter().filter_map(|check| check.ok).reduce(|a, b| a && b)
}
