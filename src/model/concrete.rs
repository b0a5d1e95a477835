//! Concrete, masonry and the bars in them.

use serde::Serialize;

use crate::sheet::express::{area, bar_size, length, pressure, strength};
use crate::sheet::{Term, Working};
use crate::units::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Bar {
    #[serde(with = "bar_size")]
    pub diameter: f64,
    #[serde(with = "area")]
    pub area: f64,
}

/// One layer of bars.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Bars {
    #[serde(flatten)]
    pub bar: Bar,
    #[serde(with = "bar_size")]
    pub spacing: f64,
    /// Clear.
    #[serde(with = "bar_size")]
    pub cover: f64,
}

impl Bars {
    /// To their centres, from the far face of a member.
    pub fn depth(&self, thickness: f64) -> f64 {
        thickness - self.cover - self.bar.diameter / 2.0
    }
}

/// The main bars of a cantilever. A part that does not exist has none.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Reinforcement {
    #[serde(with = "strength")]
    pub yield_strength: f64,
    pub stem: Bars,
    pub toe: Option<Bars>,
    pub heel: Option<Bars>,
    pub key: Option<Bars>,
}

/// Where a cantilever's stem stands on its slab, from the toe.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Slab {
    pub thickness: f64,
    pub stem_front: f64,
    pub stem_back: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct ShearKey {
    #[serde(with = "length")]
    pub depth: f64,
    #[serde(with = "length")]
    pub width: f64,
    /// From the toe to its front.
    #[serde(with = "length")]
    pub at: f64,
    /// The share of its passive force that resists sliding.
    pub passive: f64,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Stresses {
    #[serde(with = "pressure")]
    pub compression: f64,
    #[serde(with = "pressure")]
    pub tension: f64,
    #[serde(with = "pressure")]
    pub shear: f64,
}

/// The codes' empirical formulas take strengths in this unit.
pub fn megapascal(w: &Working) -> Term<'_> {
    w.given("\"MPa\"", 1e3, Kind::Pressure)
}

/// The square root of f'c in MPa, as a stress.
pub fn root_strength(w: &Working, strength: f64) -> Term<'_> {
    (w.given("f'_c", strength, Kind::Pressure) * megapascal(w)).sqrt()
}
