//! The ultimate pullout of a grouted bond, from the soil and the stress along it.

use std::f64::consts::PI;

use serde::Serialize;

use crate::model::Model;
use crate::model::geometry::{Frame, Point};
use crate::model::material::Condition;
use crate::model::profile::{Fill, Profile, Stretch, View};
use crate::model::support::Support;
use crate::numeric::span;
use crate::sheet::Note;
use crate::sheet::express::{area, force, length, line_force, pressure};

/// Berezantzev's Nq for φ = 28°, 30° … 40°. The last is from memory of Craig's table and is unconfirmed.
const BEREZANTZEV: [f64; 7] = [12.0, 17.0, 25.0, 40.0, 58.0, 89.0, 137.0];

#[derive(Clone, Copy, Serialize)]
pub struct Bond {
    #[serde(flatten)]
    pub model: BondModel,
    #[serde(with = "length")]
    pub diameter: f64,
    #[serde(with = "length")]
    pub shaft_diameter: Option<f64>,
}

#[derive(Clone, Copy, Serialize)]
#[serde(tag = "model", rename_all = "snake_case")]
pub enum BondModel {
    Granular {
        pressure_ratio: f64,
        nq_ratio: f64,
        nq: Option<f64>,
    },
    Clay {
        alpha: f64,
    },
    BondStress {
        #[serde(with = "pressure")]
        stress: f64,
    },
    Transfer {
        #[serde(with = "line_force")]
        rate: f64,
    },
}

#[derive(Serialize)]
pub struct Row {
    pub head: Option<Point>,
    pub pullout: Pullout,
    /// The ground over the middle of the bond.
    #[serde(with = "length")]
    pub cover: Option<f64>,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct Pullout {
    #[serde(with = "force")]
    pub ultimate: f64,
    #[serde(with = "force")]
    pub shaft: f64,
    #[serde(with = "force")]
    pub end: f64,
    /// Along the bond: σ' tan φ', or su.
    #[serde(with = "pressure")]
    pub mean_strength: f64,
    /// At its near end: σ', or su.
    #[serde(with = "pressure")]
    pub end_stress: f64,
    pub nq: Option<f64>,
    #[serde(with = "area")]
    pub ring: f64,
}

impl Bond {
    pub(super) fn rows(&self, model: &Model, support: &Support) -> Result<Vec<Row>, Note> {
        let section = model.section.as_ref().ok_or_else(|| Note::new("refusal.misses"))?;
        let condition =
            if matches!(self.model, BondModel::Clay { .. }) { Condition::Undrained } else { Condition::Drained };
        let [left, right] = span(support.heads.iter().map(|head| head.x));
        let range = Some([left - 2.0 * support.length, right + 2.0 * support.length]);
        let profile = Profile::new(model, section, View { condition, range, ..View::new(Frame::WORLD) });
        let direction = support.direction(Frame::WORLD);
        let row = |(row, &head): (usize, &Point)| {
            let [near, far] = [support.free_length(), support.length].map(|distance| head + direction * distance);
            let soils = profile.stretches(near, far);
            let in_air = |p: Point| p.y > profile.ground.top(p.x) + 1e-3 * section.height;
            if soils.iter().any(|soil| in_air(soil.from.towards(soil.to, 0.5))) {
                return Err(Note::new("refusal.bond_in_air").count("row", row + 1));
            }
            let middle = near.towards(far, 0.5);
            let cover = Some(profile.ground.top(middle.x) - middle.y);
            Ok(Row { head: Some(head), pullout: self.pullout(model, &soils, support.bond_length)?, cover })
        };
        support.heads.iter().enumerate().map(row).collect()
    }

    /// Littlejohn (1970) for granular soil and for clay.
    fn pullout(&self, model: &Model, soils: &[Stretch], length: f64) -> Result<Pullout, Note> {
        let effective = |soil: &Stretch, p: Point| {
            (soil.band.overburden.at(p.x, p.y) + soil.column.pond.at(p.x) - soil.band.pore_pressure.at(p.x, p.y))
                .max(0.0)
        };
        let mean = |of: &dyn Fn(&Stretch, Point) -> f64| {
            soils
                .iter()
                .map(|soil| of(soil, soil.from.towards(soil.to, 0.5)) * (soil.to - soil.from).length())
                .sum::<f64>()
                / length
        };
        let refuse_unless = |key, suits: fn(&Stretch) -> bool| {
            soils.iter().find(|soil| !suits(soil)).map_or(Ok(()), |soil| {
                let material = if let Fill::Soil(index) = soil.band.fill {
                    Some(index)
                } else {
                    model.wall.as_ref().map(|w| w.material)
                };
                Err(Note::new(key).text("name", material.map_or("", |index| &model.materials[index].name)))
            })
        };
        let (surface, first) = (PI * self.diameter * length, &soils[0]);
        let ring = self.shaft_diameter.map_or(0.0, |shaft| PI * (self.diameter.powi(2) - shaft * shaft) / 4.0);
        let mut pullout = Pullout { ring, ..Pullout::default() };
        match self.model {
            BondModel::Granular { pressure_ratio, nq_ratio, nq } => {
                refuse_unless("refusal.bond_not_granular", |soil| soil.band.tan_phi > 0.0)?;
                pullout.mean_strength = mean(&|soil, p| effective(soil, p) * soil.band.tan_phi);
                pullout.shaft = pressure_ratio * pullout.mean_strength * surface;
                pullout.end_stress = effective(first, first.from);
                if ring > 0.0 {
                    let phi = first.band.friction_angle;
                    let nq = nq.or(berezantzev(phi)).ok_or_else(|| Note::new("refusal.nq").angle("phi", phi))?;
                    (pullout.nq, pullout.end) = (Some(nq), nq / nq_ratio * pullout.end_stress * ring);
                }
            }
            BondModel::Clay { alpha } => {
                refuse_unless("refusal.bond_not_clay", |soil| soil.band.undrained)?;
                pullout.mean_strength = mean(&|soil, p| soil.band.cohesion_at(p.x, p.y));
                pullout.end_stress = first.band.cohesion_at(first.from.x, first.from.y);
                (pullout.shaft, pullout.end) =
                    (alpha * pullout.mean_strength * surface, 9.0 * pullout.end_stress * ring);
            }
            BondModel::BondStress { stress } => pullout.shaft = stress * surface,
            BondModel::Transfer { rate } => pullout.shaft = rate * length,
        }
        Ok(Pullout { ultimate: pullout.shaft + pullout.end, ..pullout })
    }
}

/// Interpolated in log Nq.
fn berezantzev(phi: f64) -> Option<f64> {
    let place = Some((phi - 28.0) / 2.0).filter(|place| (0.0..=6.0).contains(place))?;
    let below = (place as usize).min(5);
    Some(BEREZANTZEV[below] * (BEREZANTZEV[below + 1] / BEREZANTZEV[below]).powf(place - below as f64))
}
