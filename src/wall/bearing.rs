//! Bearing capacity of the base as a strip on its effective width, without depth or shape factors.

use std::f64::consts::{FRAC_PI_2, FRAC_PI_4, PI};

use serde::Serialize;

use super::checks::{Base, Safety};
use super::forces::Loading;
use super::setting::{Body, Setting};
use super::{Bearer, BearingMethod};
use crate::sheet::Note;
use crate::sheet::express::{length, line_force, pressure, unit_weight};

#[derive(Clone, Serialize)]
pub struct Bearing {
    pub method: &'static str,
    /// The factor on every weight, variable ones too, if that is the worse; else they are left out.
    pub on_weights: Option<f64>,
    #[serde(with = "line_force")]
    pub vertical_load: f64,
    #[serde(with = "line_force")]
    pub shear: f64,
    #[serde(with = "length")]
    pub eccentricity: Option<f64>,
    /// B - 2 abs(e).
    #[serde(with = "length")]
    pub width: f64,
    /// N over that width or, against an allowable pressure, the peak.
    #[serde(with = "pressure")]
    pub pressure: Option<f64>,
    #[serde(with = "pressure")]
    pub ultimate: Option<f64>,
    #[serde(with = "pressure")]
    pub allowable: Option<f64>,
    pub terms: Option<Terms>,
    #[serde(flatten)]
    pub safety: Safety,
}

/// qu = c Nc ic tc + (q Nq iq + γ B' Nγ iγ / 2) tq.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Terms {
    pub material: usize,
    #[serde(with = "pressure")]
    pub cohesion: f64,
    pub friction_angle: f64,
    #[serde(with = "pressure")]
    pub overburden: f64,
    #[serde(with = "unit_weight")]
    pub unit_weight: f64,
    /// The load's inclination, as the ratio m and as an angle, and the ground's fall in front.
    pub m: f64,
    pub inclination: f64,
    pub fall: f64,
    pub nc: f64,
    pub nq: f64,
    pub ng: f64,
    pub ic: f64,
    pub iq: f64,
    pub ig: f64,
    pub tc: f64,
    pub tq: f64,
}

impl Bearing {
    /// The worse of leaving variable weights out and of counting every weight as unfavourable.
    pub fn new(setting: &Setting, body: &Body, loading: &Loading) -> Result<Bearing, Note> {
        let [light, heavy] = [None, Some(setting.factors.permanent)]
            .map(|on_weights| Bearing::under(setting, body, loading, on_weights));
        let (light, heavy) = (light?, heavy?);
        Ok(if heavy.safety.rank() < light.safety.rank() { heavy } else { light })
    }

    fn under(setting: &Setting, body: &Body, loading: &Loading, on_weights: Option<f64>) -> Result<Bearing, Note> {
        let (spec, base) = (setting.spec, Base::new(body, loading, on_weights));
        let width = base.eccentricity.map_or(0.0, |e| (body.width - 2.0 * e.abs()).max(0.0));
        let (mut pressure, mut allowable, mut terms) = (None, None, None);
        if let Bearer::Allowable(given) = spec.bearing {
            (pressure, allowable) =
                (base.pressure.toe.zip(base.pressure.heel).map(|(toe, heel)| toe.max(heel)), Some(given));
        } else if setting.foundation()?.0.barrier {
            return Err(Note::new("refusal.rock_below").text("name", setting.name(setting.foundation()?.0)));
        } else if let (Bearer::Soil(method), true) = (spec.bearing, width > 0.0) {
            (pressure, terms) =
                (Some(base.vertical_load / width), Some(Terms::new(method, setting, body, &base, width)?));
        }
        let ultimate = terms.map(|t| {
            t.cohesion * t.nc * t.ic * t.tc
                + (t.overburden * t.nq * t.iq + 0.5 * t.unit_weight * width * t.ng * t.ig) * t.tq
        });
        let capacity = allowable.or(ultimate.map(|ultimate| ultimate / setting.factors.bearing));
        let (resisting, driving) = capacity.zip(pressure).unwrap_or((0.0, 1.0));
        Ok(Bearing {
            method: match spec.bearing {
                Bearer::Soil(method) => method.word(),
                Bearer::Allowable(_) => "allowable",
            },
            on_weights,
            vertical_load: base.vertical_load,
            shear: base.base_shear,
            eccentricity: base.eccentricity,
            width,
            pressure,
            ultimate,
            allowable,
            terms,
            safety: Safety::new(resisting, driving, spec.required.bearing),
        })
    }
}

impl Terms {
    /// Meyerhof (1963), Brinch Hansen (1970), Vesic (1975) and EN 1997-1. No bracket, root or factor goes below 0.
    fn new(method: BearingMethod, setting: &Setting, body: &Body, base: &Base, width: f64) -> Result<Terms, Note> {
        let (soil, at) = setting.foundation()?;
        let (cohesion, phi, tan) = (soil.cohesion_at(at.x, at.y), soil.friction_angle.to_radians(), soil.tan_phi);
        let (normal, shear, fall) = (base.vertical_load, base.base_shear.abs(), setting.front_fall(body.width));
        let rest = |taken: f64| (1.0 - taken).max(0.0);
        let inclination = shear.atan2(normal);
        let frictionless = phi < 1e-9;
        let nq = (PI * tan).exp() * (FRAC_PI_4 + 0.5 * phi).tan().powi(2);
        let (nq, nc) = if frictionless { (1.0, PI + 2.0) } else { (nq, (nq - 1.0) / tan) };
        let m = if frictionless { 0.0 } else { shear / (normal + width * cohesion / tan) };
        let (ng, iq, ig) = match method {
            BearingMethod::Meyerhof => {
                let ig = if frictionless { 0.0 } else { rest(inclination / phi).powi(2) };
                ((nq - 1.0) * (1.4 * phi).tan().max(0.0), rest(inclination / FRAC_PI_2).powi(2), ig)
            }
            BearingMethod::Hansen => (1.5 * (nq - 1.0) * tan, rest(0.5 * m).powi(5), rest(0.7 * m).powi(5)),
            BearingMethod::Vesic => (2.0 * (nq + 1.0) * tan, rest(m).powi(2), rest(m).powi(3)),
            _ => (2.0 * (nq - 1.0) * tan, rest(m).powi(2), rest(m).powi(3)),
        };
        let ic = match method {
            BearingMethod::Meyerhof => iq,
            _ if !frictionless => (iq - (1.0 - iq) / (nq - 1.0)).max(0.0),
            BearingMethod::Vesic => rest(2.0 * shear / (nc * width * cohesion)),
            _ => 0.5 * (1.0 + rest(shear / (width * cohesion)).sqrt()),
        };
        // Buoyant with the mean water level at the toe or higher, moist with it a width lower.
        let material = &setting.model.materials[setting.material(soil)];
        let buoyant = material.saturated_unit_weight - setting.model.water_unit_weight;
        let moist_share = (-0.5 * (setting.front_level + setting.back_level) / width).clamp(0.0, 1.0);
        let in_front = setting.front_soils()?;
        Ok(Terms {
            material: setting.material(soil),
            cohesion,
            friction_angle: soil.friction_angle,
            overburden: in_front
                .iter()
                .map(|s| setting.effective_weight(s, setting.front_level) * (s.from.y - s.to.y))
                .sum(),
            unit_weight: (buoyant + moist_share * (material.unit_weight - buoyant)).max(0.0),
            m,
            inclination: inclination.to_degrees(),
            fall: fall.to_degrees(),
            nc,
            nq,
            ng,
            ic,
            iq,
            ig,
            tc: rest(2.0 * body.tilt / (PI + 2.0)) * rest(2.0 * fall / (PI + 2.0)),
            tq: (rest(body.tilt * tan) * rest(fall.tan())).powi(2),
        })
    }
}
