//! Strengths that are not one straight line. Each is a [`Law`], which gives the line that holds on one base.

pub mod anisotropy;
pub mod bedding;
pub mod envelope;
pub mod hoek_brown;
pub mod power;
pub mod ratio;

use std::fmt::Debug;
use std::sync::Arc;

use serde::Serialize;

use super::geometry::Line;
use super::material::Condition;
use super::standard::Factors;
use crate::numeric::{Portable, tan_degrees};
use crate::sheet::Working;

/// τ = c + σ' tan φ.
#[derive(Clone, Copy, Debug, Default)]
pub struct Tangent {
    pub cohesion: f64,
    pub tan_phi: f64,
}

impl Tangent {
    pub fn through(normal: f64, shear: f64, tan_phi: f64) -> Tangent {
        Tangent { cohesion: shear - normal * tan_phi, tan_phi }
    }

    #[inline]
    pub fn at(self, normal: f64) -> f64 {
        self.cohesion + normal * self.tan_phi
    }
}

/// What a law may ask of a base.
#[derive(Clone, Copy, Debug, Default)]
pub struct Base {
    /// Effective.
    pub normal: f64,
    /// The vertical effective stress that the soil has consolidated under.
    pub consolidation: f64,
    /// tan α, positive where the weight drives.
    pub slope: f64,
    /// 1 for a mass that slides to the left, and -1 for one that slides to the right.
    pub sign: f64,
}

/// The one thing of a base that a law depends on.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
#[serde(rename_all = "lowercase")]
pub enum Variable {
    /// It comes out of the solution, so a solver must iterate.
    Normal,
    Consolidation,
    Alpha,
}

impl Base {
    pub fn get(&self, variable: Variable) -> f64 {
        match variable {
            Variable::Normal => self.normal,
            Variable::Consolidation => self.consolidation,
            Variable::Alpha => self.slope.arctan().to_degrees(),
        }
    }

    pub fn with(self, variable: Variable, value: f64) -> Base {
        match variable {
            Variable::Normal => Base { normal: value, ..self },
            Variable::Consolidation => Base { consolidation: value, ..self },
            Variable::Alpha => Base { slope: tan_degrees(value), ..self },
        }
    }
}

pub trait Law: erased_serde::Serialize + Debug + Send + Sync {
    /// Its key in a material.
    fn key(&self) -> &'static str;

    /// The strength that it is part of.
    fn condition(&self) -> Condition;

    fn variable(&self) -> Variable;

    /// `given` is what the soil has without it. A curve adds that cohesion, which is then from suction.
    fn line(&self, w: &Working, base: &Base, given: Tangent) -> Tangent;

    /// With design strengths.
    fn factored(&self, factors: &Factors) -> Arc<dyn Law>;

    /// Works out the constants that it derives from its keys, and returns those that results name.
    fn constants(&self, _w: &Working) -> Vec<(&'static str, f64)> {
        Vec::new()
    }

    /// Of a smooth curve: the normal stress at which it starts from 0.
    fn apex(&self) -> Option<f64> {
        None
    }

    /// Of a curve made of straight lines: the normal stresses at which they meet, in order.
    fn corners(&self) -> Vec<f64> {
        Vec::new()
    }

    /// The greatest value of its variable that it was given for.
    fn limit(&self) -> Option<f64> {
        None
    }

    /// The slope of planes of weakness, in the case's axes.
    fn planes(&self) -> Option<f64> {
        None
    }

    /// Soil above this line has not consolidated it.
    fn original_ground(&self) -> Option<&Line> {
        None
    }

    fn is_curve(&self) -> bool {
        self.variable() == Variable::Normal
    }
}

erased_serde::serialize_trait_object!(Law);

impl PartialEq for dyn Law {
    fn eq(&self, other: &dyn Law) -> bool {
        format!("{self:?}") == format!("{other:?}")
    }
}

/// Each law in turn, on what the last one gave.
pub fn under_all<'a>(
    laws: impl IntoIterator<Item = &'a Arc<dyn Law>>,
    w: &Working,
    base: &Base,
    given: Tangent,
) -> Tangent {
    laws.into_iter().fold(given, |line, law| law.line(w, base, line))
}
