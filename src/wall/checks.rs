//! The resultant on a base or a joint, and the checks of overturning and sliding.

use serde::Serialize;

use super::forces::Loading;
use super::pressure::{self, Step};
use super::setting::{Body, Setting};
use super::thrust::Earth;
use super::{Roughness, TWO_THIRDS};
use crate::numeric::tan_degrees;
use crate::sheet::Requirement;
use crate::sheet::express::{length, line_force, moment, pressure as stress};
use crate::sheet::{Note, meets};

/// A factor of safety and what is required of it. With nothing driving it has no value, and passes.
#[derive(Clone, Copy, Serialize)]
pub struct Safety {
    pub fs: Option<f64>,
    pub required: Option<f64>,
    pub utilisation: Option<f64>,
    pub ok: Option<bool>,
}

impl Safety {
    pub fn new(resisting: f64, driving: f64, required: Option<Requirement>) -> Safety {
        let fs = (driving > 1e-12 * resisting.abs()).then(|| (resisting / driving).max(0.0));
        let required = required.map(|required| required.value);
        let judged = required.map(|required| meets(fs.unwrap_or(f64::INFINITY), required, false));
        Safety {
            fs,
            required,
            utilisation: judged.and_then(|(utilisation, _)| utilisation),
            ok: judged.map(|(_, ok)| ok),
        }
    }

    pub fn rank(&self) -> f64 {
        self.fs.unwrap_or(f64::INFINITY)
    }
}

#[derive(Clone, Copy, Serialize)]
pub struct Overturning {
    #[serde(with = "moment")]
    pub resisting: f64,
    #[serde(with = "moment")]
    pub driving: f64,
    #[serde(flatten)]
    pub safety: Safety,
}

impl Overturning {
    pub fn new(setting: &Setting, &Base { resisting, driving, .. }: &Base) -> Overturning {
        Overturning { resisting, driving, safety: Safety::new(resisting, driving, setting.spec.required.overturning) }
    }
}

/// The sums of the forces, and the pressure that they put on the base.
#[derive(Clone, Copy, Serialize)]
pub struct Base {
    /// V and H, without uplift.
    #[serde(with = "line_force")]
    pub sum_down: f64,
    #[serde(with = "line_force")]
    pub sum_out: f64,
    /// N and T: normal to the base, and along it.
    #[serde(with = "line_force")]
    pub vertical_load: f64,
    #[serde(with = "line_force")]
    pub base_shear: f64,
    #[serde(rename = "resisting_moment", with = "moment")]
    pub resisting: f64,
    #[serde(rename = "driving_moment", with = "moment")]
    pub driving: f64,
    /// Positive towards the toe; `None` if the wall floats.
    #[serde(with = "length")]
    pub eccentricity: Option<f64>,
    #[serde(with = "length")]
    pub contact_length: f64,
    pub pressure: Contact,
}

/// Both are `None` if the resultant is outside the base.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Contact {
    #[serde(with = "stress")]
    pub toe: Option<f64>,
    #[serde(with = "stress")]
    pub heel: Option<f64>,
}

impl Base {
    /// With `on_weights`, every weight counts, variable ones too, times that factor.
    pub fn new(body: &Body, loading: &Loading, on_weights: Option<f64>) -> Base {
        let sum = |of: fn(&super::Force) -> f64| -> f64 {
            let factor = |force: &super::Force| match (force.is_weight, on_weights) {
                (true, Some(factor)) => factor,
                _ => f64::from(!force.variable),
            };
            loading.forces.iter().map(|force| factor(force) * of(force)).sum()
        };
        let ((sin, cos), width, water) = (body.tilt.sin_cos(), body.width, &loading.water);
        let (sum_down, sum_out) = (sum(|force| force.down), sum(|force| force.out));
        let (resisting, driving) =
            (sum(|force| force.resisting), sum(|force| force.driving) + water.uplift * water.uplift_arm);
        let normal = sum_down * cos + sum_out * sin - water.uplift;
        let eccentricity = (normal > 0.0).then(|| 0.5 * width - (resisting - driving) / normal);
        let contact_length = eccentricity.map_or(0.0, |e| (3.0 * (0.5 * width - e.abs())).clamp(0.0, width));
        let edge = |side: f64| {
            eccentricity.filter(|_| contact_length > 0.0).map(|e| match contact_length < width {
                true => f64::from(side * e > 0.0) * 2.0 * normal / contact_length,
                false => normal / width * (1.0 + side * 6.0 * e / width),
            })
        };
        Base {
            sum_down,
            sum_out,
            vertical_load: normal,
            base_shear: sum_out * cos - sum_down * sin,
            resisting,
            driving,
            eccentricity,
            contact_length,
            pressure: Contact { toe: edge(1.0), heel: edge(-1.0) },
        }
    }
}

#[derive(Clone, Serialize)]
pub struct Sliding {
    #[serde(with = "line_force")]
    pub resisting: f64,
    #[serde(with = "line_force")]
    pub driving: f64,
    /// The share of the soil's angle that `friction_angle` is, if it was not given itself.
    pub friction_ratio: Option<f64>,
    pub friction_angle: f64,
    #[serde(with = "stress")]
    pub adhesion: f64,
    /// The passive force counted, the share that it is of the whole, and the pressure that gives the whole.
    #[serde(with = "line_force")]
    pub passive: f64,
    pub passive_share: f64,
    pub passive_diagram: Vec<Step>,
    #[serde(flatten)]
    pub safety: Safety,
}

impl Sliding {
    fn new(setting: &Setting, base: &Base, friction_angle: f64, adhesion: f64, passive_diagram: Vec<Step>) -> Sliding {
        let (spec, factors) = (setting.spec, setting.factors);
        let passive = spec.passive * passive_diagram.iter().map(|step| step.force).sum::<f64>() / factors.bearing;
        let on_base = base.vertical_load.max(0.0) * tan_degrees(friction_angle) + adhesion * base.contact_length;
        let (resisting, driving) = (on_base / factors.sliding + passive, base.base_shear);
        let safety = Safety::new(resisting, driving, spec.required.sliding);
        Sliding {
            friction_ratio: None,
            resisting,
            driving,
            friction_angle,
            adhesion,
            passive,
            passive_share: spec.passive,
            passive_diagram,
            safety,
        }
    }

    pub fn on_base(setting: &Setting, body: &Body, base: &Base) -> Result<Sliding, Note> {
        let (spec, factors, (soil, at)) = (setting.spec, setting.factors, setting.foundation()?);
        if soil.barrier && !matches!(spec.base_friction, Some(Roughness::Value(_))) {
            return Err(Note::new("refusal.rock_below").text("name", setting.name(soil)));
        }
        let roughness = spec.base_friction.unwrap_or(TWO_THIRDS);
        let friction = roughness.of(soil.friction_angle, |angle| factors.design_angle(angle));
        let (default, factor) =
            if soil.undrained { (TWO_THIRDS, factors.undrained) } else { (Roughness::Ratio(0.0), factors.cohesion) };
        let adhesion = spec.base_adhesion.unwrap_or(default).of(soil.cohesion_at(at.x, at.y), |value| value / factor);
        let counted = spec.passive > 0.0 && !setting.model.seismic.is_active() && setting.front_fall(body.width) == 0.0;
        let soils = if counted { setting.front_soils()? } else { Vec::new() };
        let level_rankine = |phi: f64| tan_degrees(45.0 + 0.5 * phi.to_degrees()).powi(2);
        let passive = pressure::diagram(setting, &soils, setting.front_level, 0.0, 1.0, level_rankine);
        let friction_ratio = if let Roughness::Ratio(ratio) = roughness { Some(ratio) } else { None };
        Ok(Sliding { friction_ratio, ..Sliding::new(setting, base, friction, adhesion, passive) })
    }
}

/// The courses above a joint, as a wall of their own.
#[derive(Clone, Serialize)]
pub struct Joint {
    #[serde(with = "length")]
    pub width: f64,
    #[serde(with = "length")]
    pub plane_height: f64,
    pub theta: f64,
    pub ka: Option<f64>,
    pub thrust: super::thrust::Thrust,
    #[serde(flatten)]
    pub loading: Loading,
    #[serde(flatten)]
    pub base: Base,
    pub overturning: Overturning,
    pub sliding: Sliding,
}

impl Joint {
    pub fn new(setting: &Setting, body: &Body, earth: &Earth, loading: Loading) -> Joint {
        let (wall, base) = (setting.wall, Base::new(body, &loading, None));
        Joint {
            width: body.width,
            plane_height: earth.plane_height,
            theta: earth.theta,
            ka: earth.ka,
            thrust: earth.thrust,
            overturning: Overturning::new(setting, &base),
            sliding: Sliding::new(setting, &base, wall.joint_friction.unwrap_or(0.0), wall.joint_cohesion, Vec::new()),
            loading,
            base,
        }
    }
}
