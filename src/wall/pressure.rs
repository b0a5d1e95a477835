//! Earth pressure coefficients, and the pressure that they give layer by layer.

use serde::Serialize;

use super::Theory;
use super::setting::Setting;
use crate::model::actions::Shaking;
use crate::model::profile::Stretch;
use crate::numeric::trapezoid;
use crate::sheet::express::{length, line_force, pressure};

/// In radians: the plane's lean θ, the ground's slope β and the wall friction δ.
#[derive(Clone, Copy, Default)]
pub struct Angles {
    pub theta: f64,
    pub beta: f64,
    pub delta: f64,
}

/// Coulomb (1776), and with an earthquake Mononobe and Okabe. `None` where the root is imaginary.
pub fn coulomb(phi: f64, Angles { theta, beta, delta }: Angles, shaking: Shaking) -> Option<f64> {
    let psi = shaking.kh.atan2(1.0 - shaking.kv);
    let dip = (delta + theta + psi).cos();
    let root = ((phi + delta).sin() * (phi - beta - psi).max(0.0).sin() / (dip * (theta - beta).cos())).sqrt();
    // A back that is flatter than the angle of repose carries nothing.
    let k = (phi - theta - psi).cos().max(0.0).powi(2) / (psi.cos() * theta.cos().powi(2) * dip * (1.0 + root).powi(2));
    (k.is_finite() && phi - beta - psi >= -1e-9).then_some(k)
}

pub fn coefficient(theory: Theory, phi: f64, angles: Angles, ocr: f64) -> Option<f64> {
    let cos = angles.beta.cos();
    match theory {
        Theory::Rankine => {
            let root = (cos * cos - phi.cos().powi(2)).max(0.0).sqrt();
            Some(cos * (cos - root) / (cos + root))
        }
        // Jaky (1944), with Mayne and Kulhawy (1982) for overconsolidation.
        Theory::AtRest => Some((1.0 - phi.sin()) * ocr.powf(phi.sin()) * (1.0 + angles.beta.sin())),
        Theory::Coulomb | Theory::Wedge => coulomb(phi, angles, Shaking::default()),
    }
}

/// A part of the plane over which the pressure is linear. Pairs are its top and its bottom.
#[derive(Clone, Serialize)]
pub struct Step {
    #[serde(with = "length")]
    pub depth: [f64; 2],
    pub material: usize,
    #[serde(with = "pressure")]
    pub cohesion: [f64; 2],
    pub friction_angle: f64,
    pub k: f64,
    /// The effective weight of the soil above.
    #[serde(with = "pressure")]
    pub stress: [f64; 2],
    #[serde(with = "pressure")]
    pub pressure: [f64; 2],
    #[serde(with = "line_force")]
    pub force: f64,
    /// Of the force, over the foot of the path.
    #[serde(with = "length")]
    pub height: f64,
}

/// p = max(0, K (s + q) + `cohesion_sign` 2 c √K) down a path, split where it reaches 0.
pub fn diagram(
    setting: &Setting,
    soils: &[Stretch],
    water_level: f64,
    surcharge: f64,
    cohesion_sign: f64,
    coefficient: impl Fn(f64) -> f64,
) -> Vec<Step> {
    let (Some(first), Some(last)) = (soils.first(), soils.last()) else { return Vec::new() };
    let (mut steps, mut above) = (Vec::<Step>::new(), 0.0);
    for soil in soils {
        let (k, thickness) = (coefficient(soil.band.friction_angle.to_radians()), soil.from.y - soil.to.y);
        let weight = setting.effective_weight(soil, water_level) * thickness;
        let stress = |share: f64| above + share * weight;
        let ends = [soil.from, soil.to].map(|p| cohesion_sign.abs() * soil.band.cohesion_at(p.x, p.y));
        let cohesion = |share: f64| ends[0] + share * (ends[1] - ends[0]);
        let net = |share: f64| k * (stress(share) + surcharge) + cohesion_sign * 2.0 * cohesion(share) * k.sqrt();
        let zero = (net(0.0) * net(1.0) < 0.0).then(|| net(0.0) / (net(0.0) - net(1.0)));
        let shares: Vec<f64> = [0.0].into_iter().chain(zero).chain([1.0]).collect();
        for pair in shares.windows(2).map(|w| [w[0], w[1]]) {
            let mut step = Step {
                depth: pair.map(|share| first.from.y - soil.from.y + share * thickness),
                material: setting.material(soil.band),
                cohesion: pair.map(cohesion),
                friction_angle: soil.band.friction_angle,
                k,
                stress: pair.map(stress),
                pressure: pair.map(|share| if Some(share) == zero { 0.0 } else { net(share).max(0.0) }),
                force: 0.0,
                height: 0.0,
            };
            // The profile's columns cut a leaning plane where nothing changes.
            if let Some(upper) = steps.pop_if(|upper| upper.continues_in(&step)) {
                (step.depth[0], step.cohesion[0]) = (upper.depth[0], upper.cohesion[0]);
                (step.stress[0], step.pressure[0]) = (upper.stress[0], upper.pressure[0]);
            }
            (step.force, step.height) = trapezoid(step.pressure, step.depth[1] - step.depth[0]);
            step.height += first.from.y - last.to.y - step.depth[1];
            steps.push(step);
        }
        above += weight;
    }
    steps
}

impl Step {
    fn continues_in(&self, lower: &Step) -> bool {
        let gradient = |step: &Step, of: [f64; 2]| (of[1] - of[0]) / (step.depth[1] - step.depth[0]);
        let same = |a: f64, b: f64| (a - b).abs() <= 1e-6 * a.abs();
        self.material == lower.material
            && same(gradient(self, self.stress), gradient(lower, lower.stress))
            && same(gradient(self, self.pressure), gradient(lower, lower.pressure))
    }
}

/// How far down the pressure stays 0.
pub fn tension_depth(steps: &[Step]) -> f64 {
    steps.iter().take_while(|step| step.force == 0.0).last().map_or(0.0, |step| step.depth[1])
}
