//! What solvers return. Each keeps its intermediate values, and the report prints those.

pub mod express;
mod note;

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Serialize;

pub use self::note::Note;
use crate::model::Model;
use crate::model::standard::{Factors, Requirement};
use crate::{anchor, cost, slope, stress, study, wall};

/// How much of a result is wanted. The factor of safety is the same at every level.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub enum Effort {
    /// For one sample of many.
    Number,
    /// With the slip surface, for a point of a study.
    Surface,
    /// With everything that a report prints.
    Sheet,
}

/// A case, or one variant of it.
#[derive(Serialize)]
pub struct Scenario {
    /// False if any check is NOT OK.
    pub ok: bool,
    pub analyses: IndexMap<String, Analysis>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<cost::Cost>,
    #[serde(skip)]
    pub model: Model,
}

#[derive(Serialize)]
pub struct Analysis {
    #[serde(rename = "type")]
    pub kind: String,
    pub title: String,
    #[serde(flatten)]
    pub outcome: Outcome,
    /// The model with this analysis's `set`.
    #[serde(skip)]
    pub model: Model,
}

#[derive(Clone, Default, Serialize)]
pub struct Outcome {
    pub fs: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub required: Option<f64>,
    pub utilisation: Option<f64>,
    /// Absent where nothing is required and nothing failed.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub ok: Option<bool>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Note>,
    pub warnings: Vec<Note>,
    pub checks: Vec<Check>,
    #[serde(flatten)]
    pub detail: Detail,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub partial_factors: Option<Factors>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub combinations: Vec<Outcome>,
    /// The factor of safety is endless because nothing drives, which for a study is on the safe side.
    #[serde(skip)]
    pub undriven: bool,
}

#[derive(Clone, Default, Serialize)]
#[serde(untagged)]
pub enum Detail {
    #[default]
    None,
    Slope(Arc<slope::SlopeResult>),
    Infinite(Arc<slope::InfiniteResult>),
    Wedge(Arc<slope::WedgeResult>),
    Stress(Arc<stress::StressResult>),
    Wall(Arc<wall::WallResult>),
    Anchor(Arc<anchor::AnchorResult>),
    Sweep(Arc<study::SweepResult>),
    Design(Arc<study::DesignResult>),
    Reliability(Arc<study::ReliabilityResult>),
}

/// One row of the summary: a result against what is required of it.
#[derive(Clone, Debug, Serialize)]
pub struct Check {
    /// The same in every language and every variant.
    pub id: String,
    pub name: Note,
    pub value: Option<express::Quantity>,
    pub required: Option<express::Quantity>,
    /// Whether `required` is a greatest value rather than a least.
    pub at_most: bool,
    pub origin: Option<Requirement>,
    pub kind: crate::units::Kind,
    pub utilisation: Option<f64>,
    pub ok: Option<bool>,
}

impl Scenario {
    /// Whether a factor of which nothing is required is under 1. That fails no check, but is no pass either.
    pub fn falls_unjudged(&self) -> bool {
        self.checks().any(Check::falls_unjudged)
    }

    /// What a reader is shown: nothing if there is neither a failed check nor a clear pass.
    pub fn verdict(&self) -> Option<bool> {
        let judged = self.checks().any(|check| check.ok.is_some());
        (!self.ok || (judged && !self.falls_unjudged())).then_some(self.ok)
    }

    /// The most utilised check, or else the first, with its analysis.
    pub fn governing_check(&self) -> Option<(&Analysis, &Check)> {
        let checks = self
            .analyses
            .values()
            .flat_map(|analysis| analysis.outcome.checks.iter().map(move |check| (analysis, check)));
        checks.min_by(|a, b| b.1.severity().total_cmp(&a.1.severity()))
    }

    fn checks(&self) -> impl Iterator<Item = &Check> {
        self.analyses.values().flat_map(|analysis| &analysis.outcome.checks)
    }
}

impl Check {
    /// For finding the check that matters most: its utilisation, or what that would be for a factor under 1.
    pub fn severity(&self) -> f64 {
        let is_factor = ["fs", "overturning", "sliding", "bearing"].contains(&self.id.trim_start_matches("joint_"));
        let under_one = self.value.filter(|value| is_factor && value.0 < 1.0).map(|value| 1.0 / value.0.max(0.0));
        self.utilisation.or(under_one).unwrap_or(if self.ok == Some(false) { f64::INFINITY } else { -1.0 })
    }

    pub fn falls_unjudged(&self) -> bool {
        self.ok.is_none() && self.severity() > 1.0
    }

    /// A result of which nothing is required.
    pub fn plain(id: impl Into<String>, name: Note, value: Option<f64>, kind: crate::units::Kind) -> Check {
        let value = value.map(|value| express::Quantity(value, kind));
        Check {
            id: id.into(),
            name,
            value,
            required: None,
            at_most: false,
            origin: None,
            kind,
            utilisation: None,
            ok: None,
        }
    }

    /// Holds the result to a least or a greatest value. A result that is missing is never OK.
    pub fn limited(mut self, limit: f64, at_most: bool) -> Check {
        let ratio = self.value.map(|value| if at_most { value.0 / limit } else { limit / value.0.max(0.0) });
        self.utilisation = ratio.filter(|ratio| ratio.is_finite());
        self.ok = Some(self.utilisation.is_some_and(|utilisation| utilisation <= 1.0 + 1e-12));
        Check { required: Some(express::Quantity(limit, self.kind)), at_most, ..self }
    }

    /// A factor of safety.
    pub fn factor(id: impl Into<String>, name: Note, fs: Option<f64>, required: Option<Requirement>) -> Check {
        let check = Check { origin: required, ..Check::plain(id, name, fs, crate::units::Kind::Ratio) };
        required.into_iter().fold(check, |check, required| check.limited(required.value, false))
    }
}

impl Outcome {
    /// The factor of safety for comparing outcomes: a failure is lowest, and one that nothing drives highest.
    pub fn rank(&self) -> f64 {
        self.fs.unwrap_or(if self.undriven { f64::INFINITY } else { f64::NEG_INFINITY })
    }

    pub fn slope(&self) -> Option<&slope::SlopeResult> {
        if let Detail::Slope(result) = &self.detail { Some(result) } else { None }
    }
}

/// The verdict of several checks: none if none has one.
pub fn verdict(checks: &[Check]) -> Option<bool> {
    checks.iter().filter_map(|check| check.ok).reduce(|a, b| a && b)
}
