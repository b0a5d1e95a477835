//! A `planar_wedge` analysis: a plane through the toe of a face with level ground behind it (Culmann, 1866).

use std::sync::Arc;

use serde::Serialize;

use super::slip::Failure;
use super::{PLANAR_WEDGE, sketches, warnings};
use crate::analysis::{Detail, Effort, Figures, Outcome, Page};
use crate::model::Model;
use crate::model::actions::LoadCase;
use crate::model::material::{Condition, Strength};
use crate::numeric::{minimise, tan_degrees};
use crate::sheet::express::{length, line_force, pressure};

#[derive(Clone, Copy)]
pub struct WedgeSpec {
    pub material: usize,
    pub height: f64,
    pub angle: f64,
    pub plane_angle: Option<f64>,
    pub conditions: &'static [Condition],
}

#[derive(Serialize)]
pub struct WedgeResult {
    pub material: usize,
    #[serde(with = "length")]
    pub height: f64,
    pub angle: f64,
    pub plane_given: bool,
    #[serde(flatten)]
    pub case: LoadCase,
    #[serde(flatten)]
    pub wedge: Wedge,
    /// The height at which FS is 1, on the given plane or else on the worst. `None` if friction alone holds it.
    #[serde(with = "length")]
    pub critical_height: Option<f64>,
}

impl Detail for WedgeResult {
    fn figures(&self, page: Page) -> Figures {
        vec![("sketch".into(), Some(sketches::wedge(self, page.locale)))]
    }
}

#[derive(Clone, Copy, Serialize)]
pub struct Wedge {
    pub plane_angle: f64,
    #[serde(with = "pressure")]
    pub cohesion: f64,
    pub friction_angle: f64,
    #[serde(with = "length")]
    pub plane_length: f64,
    #[serde(with = "line_force")]
    pub weight: f64,
    #[serde(with = "line_force")]
    pub normal: f64,
    #[serde(with = "line_force")]
    pub uplift: f64,
    #[serde(with = "line_force")]
    pub resisting: f64,
    #[serde(with = "line_force")]
    pub driving: f64,
}

impl Wedge {
    fn new(spec: &WedgeSpec, model: &Model, case: LoadCase, plane_angle: f64) -> Wedge {
        let soil = &model.materials[spec.material];
        let (cohesion, friction_angle, ru) = match soil.strength(case.condition, false) {
            Strength::Drained(drained) => (drained.cohesion, drained.friction_angle, soil.ru.unwrap_or(0.0)),
            Strength::Undrained(su) => (su.value, 0.0, 0.0),
            Strength::Impenetrable => (0.0, 0.0, 0.0),
        };
        let (sin, cos) = plane_angle.to_radians().sin_cos();
        let weight = 0.5 * soil.unit_weight * spec.height.powi(2) * (cos / sin - tan_degrees(90.0 - spec.angle));
        let (down, out) = (weight * (1.0 - case.shaking.kv), weight * case.shaking.kh);
        let (plane_length, normal, uplift) = (spec.height / sin, down * cos - out * sin, ru * weight / cos);
        let resisting = cohesion * plane_length + (normal - uplift) * tan_degrees(friction_angle);
        Wedge {
            plane_angle,
            cohesion,
            friction_angle,
            plane_length,
            weight,
            normal,
            uplift,
            resisting,
            driving: down * sin + out * cos,
        }
    }

    fn fs(&self) -> f64 {
        self.resisting / self.driving
    }

    /// Cohesion's force grows with the height and all others with its square. Endless where friction suffices.
    fn critical_height(&self, height: f64) -> f64 {
        let cohesion = self.cohesion * self.plane_length;
        let unheld = self.driving - (self.resisting - cohesion);
        if unheld > 0.0 { height * cohesion / unheld } else { f64::INFINITY }
    }
}

pub fn solve(spec: &WedgeSpec, model: &Model, effort: Effort) -> Outcome {
    let least = |case: LoadCase, of: &dyn Fn(&Wedge) -> f64| {
        let search =
            || minimise(1e-4 * spec.angle, (1.0 - 1e-7) * spec.angle, 90, |a| of(&Wedge::new(spec, model, case, a))).0;
        Wedge::new(spec, model, case, spec.plane_angle.unwrap_or_else(search))
    };
    let cases = model.load_cases(spec.conditions).map(|case| (case, least(case, &Wedge::fs)));
    let Some((case, wedge)) = cases.min_by(|a, b| a.1.fs().total_cmp(&b.1.fs())) else { return Outcome::default() };
    let fs = Some(wedge.fs()).filter(|fs| *fs > 0.0);
    let outcome = Outcome { fs, error: fs.is_none().then(|| Failure::NoStrength.note()), ..Outcome::default() };
    if effort != Effort::Sheet {
        return outcome;
    }
    let height = |wedge: &Wedge| wedge.critical_height(spec.height);
    let heights = model.load_cases(spec.conditions).map(|case| height(&least(case, &height)));
    let result = WedgeResult {
        material: spec.material,
        height: spec.height,
        angle: spec.angle,
        plane_given: spec.plane_angle.is_some(),
        case,
        wedge,
        critical_height: heights.reduce(f64::min).filter(|height| height.is_finite()),
    };
    Outcome { detail: Some(Arc::new(result)), warnings: warnings::on_unused(model, PLANAR_WEDGE.takes), ..outcome }
}
