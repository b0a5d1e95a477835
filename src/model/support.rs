//! Anchors, nails and geosynthetics.

use serde::Serialize;

use super::geometry::{Frame, Point, point};
use crate::keyword::keywords;
use crate::sheet::express::{force, length, line_force};

keywords! {
    pub enum SupportKind { Anchor = "anchor", Nail = "nail", Geosynthetic = "geosynthetic" }
}

/// A set of equal rows.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Support {
    pub name: String,
    #[serde(rename = "type")]
    pub kind: SupportKind,
    /// From the lowest row.
    pub heads: Vec<Point>,
    /// The direction of x in which the elements run from their heads, 1 or -1.
    pub inward: f64,
    pub inclination: f64,
    #[serde(with = "length")]
    pub length: f64,
    #[serde(with = "length")]
    pub bond_length: f64,
    #[serde(with = "length")]
    pub spacing: f64,
    #[serde(with = "force")]
    pub tensile_capacity: f64,
    #[serde(with = "line_force")]
    pub pullout: Option<f64>,
    #[serde(with = "force")]
    pub plate_capacity: Option<f64>,
    /// A passive force is a strength and is divided by FS; an active one is known.
    pub passive: bool,
    pub tangent: bool,
}

/// The forces that one element could carry where a surface crosses it. The least governs.
#[derive(Clone, Copy, Debug, Serialize)]
pub struct Capacities {
    #[serde(with = "force")]
    pub tensile: f64,
    /// The bond beyond the surface.
    #[serde(with = "force")]
    pub pullout: Option<f64>,
    /// The plate, and the bond in front of the surface.
    #[serde(with = "force")]
    pub stripping: Option<f64>,
}

impl Capacities {
    pub fn least(&self) -> f64 {
        [self.pullout, self.stripping].into_iter().flatten().fold(self.tensile, f64::min)
    }
}

impl Support {
    /// A unit vector along the elements, from the head.
    pub fn direction(&self, frame: Frame) -> Point {
        let (sin, cos) = self.inclination.to_radians().sin_cos();
        point(self.inward * frame.sign * cos, -sin)
    }

    pub fn free_length(&self) -> f64 {
        self.length - self.bond_length
    }

    /// Capacities at a distance from the head.
    pub fn capacities(&self, distance: f64) -> Capacities {
        let beyond = (self.length - distance).min(self.bond_length);
        let in_front = self.bond_length - beyond;
        Capacities {
            tensile: self.tensile_capacity,
            pullout: self.pullout.map(|rate| rate * beyond),
            stripping: match self.pullout {
                Some(rate) => self.plate_capacity.map(|plate| plate + rate * in_front),
                // Bond that does not limit carries any force, once there is some in front of the surface.
                None => self.plate_capacity.filter(|_| in_front <= 0.0),
            },
        }
    }
}
