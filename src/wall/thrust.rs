//! The thrust of soil, loads and earthquake on a body's plane.

use std::f64::consts::FRAC_PI_2;

use serde::Serialize;

use super::pressure::{self, Angles, Step};
use super::setting::{Body, Setting};
use super::surcharge::{self, Local};
use super::wedge::{Wedge, Wedges};
use super::{TWO_THIRDS, Theory};
use crate::model::actions::Shaking;
use crate::model::geometry::point;
use crate::model::profile::Stretch;
use crate::numeric::tan_degrees;
use crate::sheet::Note;
use crate::sheet::express::{length, line_force, pressure as stress};

/// How the thrust was found. Only `thrust` carries the partial factor on actions.
#[derive(Clone, Default, Serialize)]
pub struct Earth {
    /// Of the soil just above the heel.
    pub ka: Option<f64>,
    pub kae: Option<f64>,
    pub friction_angle: f64,
    pub wedge_angle: Option<f64>,
    #[serde(with = "length")]
    pub tension_depth: f64,
    #[serde(with = "length")]
    pub plane_height: f64,
    pub theta: f64,
    pub beta: f64,
    pub wall_friction: f64,
    pub ocr: f64,
    pub surcharge_factor: f64,
    pub seismic_height: f64,
    /// The endless surcharge, as it enters the pressure.
    #[serde(with = "stress")]
    pub uniform_surcharge: f64,
    pub diagram: Vec<Step>,
    pub local_loads: Vec<Local>,
    /// The critical wedges without and with the earthquake.
    pub static_wedge: Option<Wedge>,
    pub seismic_wedge: Option<Wedge>,
    /// The soil's static thrust and its height over the heel.
    #[serde(with = "line_force")]
    pub active: f64,
    #[serde(with = "length")]
    pub active_height: f64,
    pub thrust: Thrust,
    /// To be drawn: the wedge's thrust by depth, and by the plane's angle.
    #[serde(skip)]
    pub by_depth: Vec<f64>,
    #[serde(skip)]
    pub by_angle: Vec<[f64; 2]>,
}

/// Soil, loads and earthquake, without water.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Thrust {
    #[serde(with = "line_force")]
    pub total: f64,
    #[serde(with = "line_force")]
    pub horizontal: f64,
    #[serde(with = "line_force")]
    pub vertical: f64,
    /// Of the horizontal part, over the heel.
    #[serde(with = "length")]
    pub height: f64,
    #[serde(with = "line_force")]
    pub surcharge: f64,
    #[serde(with = "line_force")]
    pub seismic: f64,
}

impl Earth {
    /// The wedge of this load case, if one was tried and it needs any thrust.
    pub fn critical_wedge(&self) -> Option<&Wedge> {
        self.seismic_wedge.as_ref().or(self.static_wedge.as_ref()).filter(|wedge| wedge.thrust > 0.0)
    }

    /// The thrust's dip below the horizontal, in radians.
    pub fn dip(&self) -> f64 {
        (self.wall_friction + self.theta).to_radians()
    }
}

pub fn on(setting: &Setting, body: &Body) -> Result<Earth, Note> {
    let (spec, shaking) = (setting.spec, setting.case.shaking);
    let behind = point(0.1 * setting.hair, 0.0);
    let soils = setting.soils_along(body.top + behind, body.heel + behind)?;
    let Some(lowest) = soils.last() else { return Ok(Earth::default()) };
    let angles = angles(setting, body, &soils)?;
    let phi = lowest.band.friction_angle.to_radians();
    let coefficient = |phi| pressure::coefficient(spec.theory, phi, angles, spec.ocr);
    let mut earth = Earth {
        ka: coefficient(phi),
        friction_angle: lowest.band.friction_angle,
        plane_height: body.height(),
        theta: angles.theta.to_degrees(),
        beta: angles.beta.to_degrees(),
        wall_friction: angles.delta.to_degrees(),
        ocr: spec.ocr,
        surcharge_factor: spec.surcharge_factor,
        seismic_height: spec.seismic_height,
        ..Earth::default()
    };
    let wedges = Wedges { setting, body, dip: earth.dip() };
    let (uniform, locals) = surcharge::behind(setting, body, earth.ka.unwrap_or(1.0));
    if spec.theory == Theory::Wedge {
        let wedge = wedges.critical(Shaking::default())?;
        let level_rankine = |phi: f64| tan_degrees(45.0 - 0.5 * phi.to_degrees()).powi(2);
        earth.tension_depth = pressure::tension_depth(&pressure::diagram(
            setting,
            &soils,
            setting.back_level,
            uniform,
            -1.0,
            level_rankine,
        ));
        (earth.by_depth, earth.by_angle) = (wedges.thrust_by_depth(), wedges.curve(wedge.angle));
        (earth.active, earth.active_height) = (wedge.thrust, wedges.height(&earth.by_depth));
        earth.static_wedge = Some(wedge);
    } else {
        let Angles { theta, beta, .. } = angles;
        earth.uniform_surcharge = uniform * theta.cos() * beta.cos() / (theta - beta).cos();
        let cohesion_sign = if spec.theory == Theory::AtRest { 0.0 } else { -1.0 };
        let k = |phi| coefficient(phi).unwrap_or(1.0);
        earth.diagram =
            pressure::diagram(setting, &soils, setting.back_level, earth.uniform_surcharge, cohesion_sign, k);
        earth.tension_depth = pressure::tension_depth(&earth.diagram);
        earth.active = earth.diagram.iter().map(|step| step.force).sum();
        earth.active_height = earth.diagram.iter().map(|step| step.force * step.height).sum::<f64>()
            / earth.active.max(f64::MIN_POSITIVE);
        earth.local_loads = locals;
    }
    let mut added = 0.0;
    if shaking != Shaking::default() {
        let (still, shaken) = (wedges.critical(Shaking::default())?, wedges.critical(shaking)?);
        added = shaken.thrust - still.thrust;
        (earth.static_wedge, earth.seismic_wedge) = (Some(still), Some(shaken));
        earth.kae = pressure::coulomb(phi, angles, shaking);
    }
    earth.wedge_angle = earth.critical_wedge().map(|wedge| wedge.angle);
    earth.thrust = resultant(&earth, added, setting.factors.permanent);
    Ok(earth)
}

fn resultant(earth: &Earth, seismic: f64, factor: f64) -> Thrust {
    let (sin, cos) = earth.dip().sin_cos();
    let surcharge: f64 = earth.local_loads.iter().map(|load| load.force).sum();
    let (horizontal, vertical) = ((earth.active + seismic) * cos + surcharge, (earth.active + seismic) * sin);
    let moment = (earth.active * earth.active_height + seismic * earth.seismic_height * earth.plane_height) * cos
        + earth.local_loads.iter().map(|load| load.force * load.height).sum::<f64>();
    Thrust {
        total: factor * horizontal.hypot(vertical),
        horizontal: factor * horizontal,
        vertical: factor * vertical,
        height: if horizontal == 0.0 { 0.0 } else { moment / horizontal },
        surcharge: factor * surcharge,
        seismic: factor * seismic,
    }
}

/// The angles of the plane, the ground and the wall friction, once the theory is known to apply to them.
fn angles(setting: &Setting, body: &Body, soils: &[Stretch]) -> Result<Angles, Note> {
    let (spec, ground) = (setting.spec, &setting.profile.ground);
    if let Some(rock) = soils.iter().find(|soil| soil.band.barrier) {
        return Err(Note::new("refusal.rock_behind").text("name", setting.name(rock.band)));
    }
    let phi = soils.iter().map(|soil| soil.band.friction_angle).fold(f64::INFINITY, f64::min);
    // A wall's top may stand proud of the soil, so the slope is that of the soil's own surface.
    let surface = if ground.at(body.top.x + 10.0 * setting.hair) > body.top.y + 1e4 * setting.hair {
        &setting.soil_surface
    } else {
        ground
    };
    let [near, far] = [10.0 * setting.hair, 2.0 * body.height()]
        .map(|reach| point(body.top.x + reach, surface.at(body.top.x + reach)));
    let straight =
        surface.corners_within(near.x, far.x).iter().all(|p| p.distance_to_segment(near, far) <= 0.005 * body.height());
    let slope = if straight { (far.y - near.y) / (far.x - near.x) } else { surface.piece(near.x).slope };
    let beta = slope.max(0.0).atan().to_degrees();
    if spec.theory != Theory::Wedge && beta > phi + 1e-6 {
        return Err(Note::new("refusal.steep_backfill").angle("beta", beta).angle("phi", phi));
    }
    if spec.theory != Theory::Wedge && (!straight || near.y > body.top.y + 0.005 * body.height()) {
        return Err(Note::new("refusal.broken_ground").length("reach", 2.0 * body.height()));
    }
    let beta = if spec.theory == Theory::Wedge { beta } else { beta.min(phi) };
    let delta = match (spec.theory, spec.wall_friction) {
        (Theory::Rankine | Theory::AtRest, _) => beta,
        (_, None) if !spec.chord => beta.min(phi),
        (_, given) => given.unwrap_or(TWO_THIRDS).of(phi, |angle| setting.factors.design_angle(angle)),
    };
    if delta > phi + 0.001 {
        return Err(Note::new("refusal.wall_friction").angle("delta", delta).angle("phi", phi));
    }
    let angles = Angles { theta: body.lean(), beta: beta.to_radians(), delta: delta.to_radians() };
    let dip = angles.delta + angles.theta + setting.case.shaking.kh.atan2(1.0 - setting.case.shaking.kv);
    if dip >= FRAC_PI_2 || (angles.theta - angles.beta).cos() <= 0.0 {
        return Err(Note::new("refusal.thrust_dip").angle("dip", dip.to_degrees()));
    }
    Ok(angles)
}
