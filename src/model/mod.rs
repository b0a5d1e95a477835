//! The ground in SI: section, materials, water, loads, supports and the wall's body. It knows nothing of YAML.

pub mod actions;
mod columns;
pub mod geometry;
pub mod material;
pub mod profile;
pub mod section;
pub mod standard;
pub mod support;
pub mod wall;

use serde::Serialize;

use crate::results::express::unit_weight;

#[derive(Clone, Debug, Default, Serialize)]
pub struct Model {
    pub standard: standard::Standard,
    /// The combinations to check, with the case's own changes; empty under global factors.
    pub combinations: Vec<standard::Factors>,
    pub materials: Vec<material::Material>,
    pub section: Option<section::Section>,
    pub water: Option<actions::Water>,
    #[serde(with = "unit_weight")]
    pub water_unit_weight: f64,
    pub rain: Option<actions::Rain>,
    /// How deep the rain reaches along the section.
    #[serde(skip)]
    pub wetting_front: Option<geometry::Line>,
    pub loads: Vec<actions::Load>,
    pub seismic: actions::Seismic,
    pub tension_crack: Option<actions::TensionCrack>,
    pub supports: Vec<support::Support>,
    pub wall: Option<wall::Wall>,
}
