//! An `infinite_slope` analysis: a plane parallel to the ground (Taylor, 1948; Skempton and DeLory, 1957).

use std::sync::Arc;

use serde::Serialize;

use super::slip::Failure;
use super::{INFINITE_SLOPE, sketches, warnings};
use crate::analysis::{Detail, Effort, Figures, Outcome, Page};
use crate::model::Model;
use crate::model::actions::{GreenAmpt, LoadCase};
use crate::model::material::{Condition, Strength};
use crate::numeric::{bisect, tan_degrees};
use crate::sheet::express::{length, pressure};

#[derive(Clone, Copy, Serialize)]
pub struct InfiniteSpec {
    pub material: usize,
    pub angle: f64,
    #[serde(with = "length")]
    pub depth: f64,
    /// Negative for a table below the plane.
    #[serde(with = "length")]
    pub water_height: f64,
    #[serde(skip)]
    pub conditions: &'static [Condition],
}

#[derive(Serialize)]
pub struct InfiniteResult {
    #[serde(flatten)]
    pub spec: InfiniteSpec,
    #[serde(flatten)]
    pub case: LoadCase,
    #[serde(flatten)]
    pub plane: OnPlane,
    /// The least depth at which FS is 1, with the table at the same share of the depth. 0 if every depth fails.
    #[serde(with = "length")]
    pub critical_depth: Option<f64>,
    /// The cohesion that FS = 1 needs, over the overburden.
    pub stability_number: f64,
    #[serde(with = "length")]
    pub wetted_depth: Option<f64>,
    pub green_ampt: Option<GreenAmpt>,
}

impl Detail for InfiniteResult {
    fn figures(&self, page: Page) -> Figures {
        vec![("sketch".into(), Some(sketches::infinite(self, page.locale)))]
    }

    fn sources(&self, _: &Model) -> Vec<&'static str> {
        self.green_ampt.iter().map(|_| "green_ampt").collect()
    }
}

/// Stresses and strength on the slip plane.
#[derive(Clone, Copy, Serialize)]
pub struct OnPlane {
    /// The thickness over the plane that has its saturated weight.
    #[serde(with = "length")]
    pub saturated: f64,
    #[serde(with = "pressure")]
    pub overburden: f64,
    #[serde(with = "pressure")]
    pub normal_stress: f64,
    #[serde(with = "pressure")]
    pub shear_stress: f64,
    #[serde(with = "pressure")]
    pub pore_pressure: f64,
    /// The height of water that seeps over the plane, where that gives the pore pressure.
    #[serde(with = "length")]
    pub seepage_height: Option<f64>,
    #[serde(with = "pressure")]
    pub cohesion: f64,
    #[serde(with = "pressure")]
    pub suction_strength: f64,
    pub friction_angle: f64,
    #[serde(with = "pressure")]
    pub strength: f64,
    pub wetted: bool,
}

impl OnPlane {
    fn fs(&self) -> f64 {
        self.strength / self.shear_stress
    }
}

fn on_plane(spec: &InfiniteSpec, model: &Model, case: LoadCase, depth: f64) -> OnPlane {
    let soil = &model.materials[spec.material];
    let (sin, cos) = spec.angle.to_radians().sin_cos();
    let water_height = spec.water_height * depth / spec.depth;
    let wetted_depth = model.rain.and_then(|rain| rain.depth(soil.infiltration)).unwrap_or(0.0);
    let wetted = depth <= wetted_depth * (1.0 + 1e-12);
    let saturated = (water_height.max(0.0) + wetted_depth).min(depth);
    let overburden = soil.unit_weight * (depth - saturated) + soil.saturated_unit_weight * saturated;
    let (down, out) = (overburden * (1.0 - case.shaking.kv), overburden * case.shaking.kh);
    let mut plane = OnPlane {
        saturated,
        overburden,
        normal_stress: (down * cos - out * sin) * cos,
        shear_stress: (down * sin + out * cos) * cos,
        pore_pressure: 0.0,
        seepage_height: None,
        cohesion: 0.0,
        suction_strength: 0.0,
        friction_angle: 0.0,
        strength: 0.0,
        wetted,
    };
    match soil.strength(case.condition, wetted) {
        Strength::Drained(drained) => {
            (plane.cohesion, plane.friction_angle) = (drained.cohesion, drained.friction_angle);
            let perched = wetted && model.rain.is_some_and(|rain| rain.perched);
            let height = if perched {
                depth
            } else if soil.ru.is_none() {
                water_height.max(0.0)
            } else {
                0.0
            };
            let (seeping, by_ru) = (model.water_unit_weight * height * cos * cos, soil.ru.unwrap_or(0.0) * overburden);
            plane.pore_pressure = seeping.max(by_ru);
            plane.seepage_height = (seeping > by_ru).then_some(height);
            if let Some(suction) = soil.suction.filter(|_| !wetted && soil.ru.is_none()) {
                let head = model.water_unit_weight * (-water_height).max(0.0);
                plane.suction_strength = head.min(suction.limit) * tan_degrees(suction.angle);
            }
        }
        Strength::Undrained(su) => plane.cohesion = su.value,
        Strength::Impenetrable => {}
    }
    let friction = (plane.normal_stress - plane.pore_pressure) * tan_degrees(plane.friction_angle);
    OnPlane { strength: plane.cohesion + plane.suction_strength + friction, ..plane }
}

/// Strength can jump at the wetting front, so depths are scanned, the front among them, before bisecting.
fn critical_depth(spec: &InfiniteSpec, model: &Model, case: LoadCase, front: Option<f64>) -> Option<f64> {
    let margin = |depth: f64| on_plane(spec, model, case, depth).fs() - 1.0;
    let mut depths: Vec<f64> =
        (-80..=80).map(|i| spec.depth * 1.2f64.powi(i)).chain(front.filter(|d| *d > 0.0)).collect();
    depths.sort_by(f64::total_cmp);
    let first = depths.iter().position(|&depth| margin(depth) <= 0.0)?;
    Some(if first == 0 { 0.0 } else { bisect(depths[first - 1], depths[first], margin) })
}

pub fn solve(spec: &InfiniteSpec, model: &Model, effort: Effort) -> Outcome {
    let cases = model.load_cases(spec.conditions).map(|case| (case, on_plane(spec, model, case, spec.depth)));
    let Some((case, plane)) = cases.min_by(|a, b| a.1.fs().total_cmp(&b.1.fs())) else { return Outcome::default() };
    let fs = Some(plane.fs()).filter(|fs| *fs > 0.0);
    let outcome = Outcome { fs, error: fs.is_none().then(|| Failure::NoStrength.note()), ..Outcome::default() };
    if effort != Effort::Sheet {
        return outcome;
    }
    let soil = &model.materials[spec.material];
    let wetted_depth = model.rain.and_then(|rain| rain.depth(soil.infiltration));
    let depths = model.load_cases(spec.conditions).filter_map(|case| critical_depth(spec, model, case, wetted_depth));
    let result = InfiniteResult {
        spec: *spec,
        case,
        plane,
        critical_depth: depths.reduce(f64::min),
        stability_number: (plane.shear_stress - plane.strength + plane.cohesion) / plane.overburden,
        wetted_depth,
        green_ampt: model.rain.and_then(|rain| rain.green_ampt(soil.infiltration)),
    };
    let mut warnings = warnings::on_unused(model, INFINITE_SLOPE.takes);
    if let Some(front) = wetted_depth.filter(|front| *front > 0.0) {
        let at_front = on_plane(spec, model, case, front).fs();
        if at_front < 0.995 * plane.fs() {
            warnings
                .push(crate::sheet::Note::new("warning.wetting_front").length("depth", front).ratio("fs", at_front));
        }
    }
    Outcome { detail: Some(Arc::new(result)), warnings, ..outcome }
}
