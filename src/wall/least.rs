//! A least pressure for soil that would stand by its cohesion alone, which drying and wetting take away.

use super::pressure::{self, Angles, Law};
use super::setting::{Body, Setting};
use super::thrust::Earth;
use crate::model::geometry::{Line, point};
use crate::sheet::Working;

const STRIPS: usize = 48;

/// The level force that brings the pressure of earth and water up to `gradient` times the depth, or the earth's up to
/// what it would be without cohesion if that is less; and its height over the heel.
pub fn shortfall(setting: &Setting, body: &Body, earth: &Earth, water: &[[f64; 2]], gradient: f64) -> (f64, f64) {
    let (soils, height) = (setting.soils_on(body), body.height());
    if water.is_empty() || soils.iter().all(|soil| soil.band.cohesion_at(soil.to.x, soil.to.y) == 0.0) {
        return (0.0, 0.0);
    }
    let k = |phi: f64| {
        let angles = Angles { theta: earth.theta, beta: earth.beta.min(phi), delta: earth.wall_friction };
        pressure::coefficient(&Working::quiet(), setting.spec.theory, phi, angles, earth.ocr).map_or(1.0, |k| k.value)
    };
    let law = Law { surcharge: earth.uniform_surcharge, cohesion_sign: 0.0 };
    let cohesionless = pressure::diagram(setting, &soils, setting.back_level, law, k);
    let (water, step) =
        (Line::new(water.iter().map(|&[y, pressure]| point(y, pressure)).collect()), height / STRIPS as f64);
    let (mut force, mut moment) = (0.0, 0.0);
    for i in 0..STRIPS {
        let (depths, middle) = ([i, i + 1].map(|i| i as f64 * step), (i as f64 + 0.5) * step);
        let actual = match earth.by_depth.len().checked_sub(1) {
            Some(parts) => {
                let part = i * parts / STRIPS;
                (earth.by_depth[part + 1] - earth.by_depth[part]) * parts as f64 / STRIPS as f64
            }
            None => pressure::force_between(&earth.diagram, depths),
        };
        let least = ((gradient * middle - water.at(body.top.y - middle)) * step)
            .min(pressure::force_between(&cohesionless, depths));
        let short = (least - actual.max(0.0)).max(0.0);
        (force, moment) = (force + short, moment + short * (height - middle));
    }
    if force > 1e-6 * gradient * height * height { (force, moment / force) } else { (0.0, 0.0) }
}
