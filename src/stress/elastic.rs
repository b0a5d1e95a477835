//! Stresses that surface loads add in an elastic half-space (Boussinesq, 1885; Flamant, 1892). Compression is positive.

use std::f64::consts::{FRAC_PI_2, PI};

use serde::Serialize;

use crate::model::actions::{LoadShape, Strip};
use crate::sheet::express::pressure;

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Added {
    #[serde(with = "pressure")]
    pub vertical: f64,
    #[serde(with = "pressure")]
    pub horizontal: f64,
    #[serde(with = "pressure")]
    pub out_of_plane: f64,
}

/// The stresses at `x`, `depth` below the load and `aside` from the section's plane. `depth` is above 0.
pub fn added(load: LoadShape, x: f64, depth: f64, aside: f64, poisson: f64) -> Added {
    let plane = |vertical: f64, horizontal: f64| Added {
        vertical,
        horizontal,
        out_of_plane: poisson * (vertical + horizontal),
    };
    match load {
        LoadShape::Strip(strip) => {
            let [vertical, horizontal] = under_strip(strip, x, depth);
            plane(vertical, horizontal)
        }
        LoadShape::Line { at, force, horizontal, outward } => {
            let offset = x - at;
            let radial =
                2.0 / PI * (force * depth + horizontal * outward * offset) / (offset * offset + depth * depth).powi(2);
            plane(radial * depth * depth, radial * offset * offset)
        }
        LoadShape::Point { at, force, .. } => {
            let (z, offset) = (depth, x - at);
            let r = (offset * offset + aside * aside + z * z).sqrt();
            let lateral = |along: f64| {
                let from_poisson =
                    1.0 / (r * (r + z)) - z / r.powi(3) - along * along * (2.0 * r + z) / (r.powi(3) * (r + z).powi(2));
                force / (2.0 * PI) * (3.0 * along * along * z / r.powi(5) + (1.0 - 2.0 * poisson) * from_poisson)
            };
            Added {
                vertical: 1.5 * force * z.powi(3) / (PI * r.powi(5)),
                horizontal: lateral(offset),
                out_of_plane: lateral(aside),
            }
        }
    }
}

/// Flamant's line load integrated over a pressure p0 + k z tan θ. A uniform strip with an open edge is endless.
fn under_strip(strip: Strip, x: f64, z: f64) -> [f64; 2] {
    let gradient = (strip.pressure[1] - strip.pressure[0]) / (strip.edges[1] - strip.edges[0]);
    let integral = |end: usize| {
        let endless = strip.open[end] && strip.is_uniform();
        let theta = if endless { [-FRAC_PI_2, FRAC_PI_2][end] } else { (strip.edges[end] - x).atan2(z) };
        let (sin, cos) = theta.sin_cos();
        let (level, sloping) = (strip.pressure_at(x), gradient * z);
        [
            level * (theta + sin * cos) + sloping * sin * sin,
            level * (theta - sin * cos) - sloping * (sin * sin + 2.0 * cos.ln()),
        ]
    };
    let (from, to) = (integral(0), integral(1));
    [0, 1].map(|k| (to[k] - from[k]) / PI)
}
