//! The floor of the excavation: heave in clay, and piping in drained soil.

use serde::Serialize;

use super::pressures::Ground;
use crate::model::actions::LoadShape;
use crate::model::profile::Stretch;
use crate::sheet::{Note, Requirement, Working};
use crate::units::Kind;
use crate::wall::checks::Safety;

#[derive(Clone, Copy, Serialize)]
pub struct Heave {
    nc: f64,
    #[serde(flatten)]
    pub safety: Safety,
}

#[derive(Clone, Copy, Serialize)]
pub struct Piping {
    gradient: f64,
    #[serde(flatten)]
    pub safety: Safety,
}

/// The undrained strength summed over the depth of some soils, and the depth that has any.
fn clay(soils: &[Stretch]) -> [f64; 2] {
    let clays = soils.iter().filter(|soil| soil.band.undrained);
    clays.fold([0.0; 2], |[sum, depth], soil| {
        let (middle, thickness) = (soil.from.towards(soil.to, 0.5), soil.from.y - soil.to.y);
        [sum + thickness * soil.band.cohesion_at(middle.x, middle.y), depth + thickness]
    })
}

impl Ground<'_> {
    /// The soils that heave would reach.
    fn under_floor(&self) -> Vec<Stretch<'_>> {
        let reach = self.spec.pit.map_or(self.wall.height - self.floor, |pit| 0.7 * pit.width);
        self.soils(-1.0, self.floor, self.floor - reach)
    }

    /// Whether clay lies within reach, under a floor that is of other soil.
    pub fn hides_clay(&self) -> bool {
        let soils = self.under_floor();
        !soils[0].band.undrained && clay(&soils)[1] > 0.0
    }

    pub fn heave(&self, w: &Working, required: Requirement) -> Option<Heave> {
        let (soils, height) = (self.under_floor(), self.wall.height - self.floor);
        let [sum, depth] = Some(clay(&soils)).filter(|_| soils[0].band.undrained)?;
        let (length, stress) = (
            |symbol, value| w.given(symbol, value, Kind::Length),
            |symbol, value| w.given(symbol, value, Kind::Pressure),
        );
        let nc = self.spec.pit.map_or(w.ratio("N_c", 5.14), |pit| {
            let (h, b) = (length("H", height), length("B", pit.width));
            let long = if pit.length.is_finite() { 0.2 * b / length("L", pit.length) } else { 0.0.into() };
            w.step("bearing.factors", "N_c", 5.14 * (1.0 + 0.2 * (h / b).at_most(2.5)) * (1.0 + long), Kind::Ratio)
        });
        let retained = self.soils(1.0, self.wall.height, self.floor);
        let frame = self.profile.frame;
        // A strip counts by the part of it that stands within a height of the wall, and so does a line load.
        let near = self.model.loads.iter().map(|load| match load.shape.in_frame(frame) {
            LoadShape::Strip(strip) => strip.resultant(0.0, height).map_or(0.0, |(force, _)| force),
            shape => shape.concentrated().filter(|own| (0.0..height).contains(&own.at)).map_or(0.0, |own| own.down),
        });
        let weight = retained[0].band.unit_weight;
        let bank = self.bank.surcharge + weight * 0.5 * height * self.bank.slope.to_radians().tan();
        let side = self.spec.pit.filter(|pit| pit.side_shear).map_or(0.0.into(), |pit| {
            w.given("sum s_u h", clay(&retained)[0], Kind::LineForce).called("S") / (0.7 * length("B", pit.width))
        });
        let load = stress("gamma H", self.total_stress(&retained[retained.len() - 1], self.floor, 1))
            + stress("q", bank + near.sum::<f64>() / height)
            - stress("p_w", self.model.water_unit_weight * (self.levels[0] - self.floor).max(0.0))
            - side;
        Some(Heave {
            nc: nc.value,
            safety: Safety::new(w, Note::new("check.heave"), nc * stress("s_u", sum / depth), load, Some(required)),
        })
    }

    /// Half of the head is taken to be lost in front.
    pub fn piping(&self, w: &Working, required: Requirement) -> Option<Piping> {
        let (tip, soils) = (-self.wall.embedment, self.soils(-1.0, self.floor, -self.wall.embedment));
        let ([front, back], unit_weight) = (self.levels, self.model.water_unit_weight);
        if back <= front + 1e-6 * self.wall.height || front <= tip || soils[0].band.undrained {
            return None;
        }
        let head = w.given("Delta h", back - front, Kind::Length);
        let gradient = w
            .step(
                "embedded.gradient",
                "i",
                head / (2.0 * w.given("D_w", front.min(self.floor) - tip, Kind::Length)),
                Kind::Ratio,
            )
            .value;
        let buoyant = self.total_stress(&soils[soils.len() - 1], tip, 0) - unit_weight * (front - tip);
        let lift = w.given("gamma_w", unit_weight, Kind::UnitWeight) * head / 2.0;
        Some(Piping {
            gradient,
            safety: Safety::new(
                w,
                Note::new("check.piping"),
                w.given("sigma'_D", buoyant, Kind::Pressure),
                lift,
                Some(required),
            ),
        })
    }
}
