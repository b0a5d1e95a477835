//! A wall of sheet piles or of soldier piles.

use serde::Serialize;

use crate::sheet::express::{Quantity, length, strength};
use crate::units::Kind;

/// Its thickness in the section, as a share of its height: enough to stop a slip surface, and too little to matter.
pub const THICKNESS: f64 = 1e-3;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Embedded {
    #[serde(with = "length")]
    pub height: f64,
    #[serde(with = "length")]
    pub embedment: f64,
    pub piles: Option<Piles>,
    /// Of one pile, or per length of sheet. It has the first, or the other two.
    pub moment_capacity: Option<Quantity>,
    pub section_modulus: Option<Quantity>,
    #[serde(with = "strength")]
    pub yield_strength: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Piles {
    #[serde(with = "length")]
    pub spacing: f64,
    #[serde(with = "length")]
    pub width: f64,
    pub arching: Option<f64>,
}

impl Embedded {
    /// What its moments are: of one pile, or per length.
    pub fn moment_kind(&self) -> Kind {
        if self.piles.is_some() { Kind::Couple } else { Kind::Moment }
    }
}

impl Piles {
    /// The share of the wall's length that takes passive pressure (Caltrans Trenching and Shoring Manual, 7-2).
    pub fn passive_share(&self, friction_angle: f64) -> f64 {
        (self.arching.unwrap_or((0.08 * friction_angle).clamp(1.0, 3.0)) * self.width / self.spacing).min(1.0)
    }
}
