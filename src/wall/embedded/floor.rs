//! The floor of the excavation: heave in clay, and piping in drained soil.

use serde::Serialize;

use super::ground::Ground;
use crate::model::actions::LoadShape;
use crate::model::geometry::Point;
use crate::model::profile::{Fill, Stretch};
use crate::numeric::tan_degrees;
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
        let bank = self.bank.surcharge + weight * 0.5 * height * tan_degrees(self.bank.slope);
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

    /// Water from a field or a piezometric line must leave a tenth of the weight over any depth (EN 1997-1, table A.15).
    pub fn refuse_uplift(&self) -> Result<(), Note> {
        let free = self.model.water_unit_weight * (self.levels[0] - self.floor).max(0.0);
        let soils = self.soils(-1.0, self.floor, -self.wall.embedment - 2.0 * self.wall.height);
        let is_artesian = |soil: &&Stretch| self.model.may_be_artesian(soil.band);
        let mut ends = soils.iter().filter(is_artesian).flat_map(|soil| [soil.from, soil.to].map(|p| (soil, p)));
        let lifts = |(soil, p): &(&Stretch, Point)| {
            p.y < self.floor - 0.1 * self.wall.height
                && soil.band.resting_pressure_at(p.x, p.y) - free > 0.9 * (self.total_stress(soil, p.y, 0) - free)
        };
        ends.find(lifts).map_or(Ok(()), |(soil, p)| {
            Err(Note::new("failure.lifted").text("name", self.name(soil.band)).length("depth", -p.y))
        })
    }

    /// Half of the head is taken to be lost in front, or more if the soil's own water says so.
    pub fn piping(&self, w: &Working, required: Requirement) -> Option<Piping> {
        let (tip, soils) = (-self.wall.embedment, self.soils(-1.0, self.floor, -self.wall.embedment));
        let ([mut front, mut back], unit_weight) = (self.levels, self.model.water_unit_weight);
        let at_tip = &soils[soils.len() - 1];
        if self.model.piezometric_lines().any(|(own, _)| at_tip.band.fill == Fill::Soil(own)) {
            let head = |soil: &Stretch| soil.band.pore_pressure_at(soil.to.x, tip) / unit_weight + tip;
            front = front.max(head(at_tip).min(self.floor));
            back = self.soils(1.0, self.floor, tip).last().map_or(back, |behind| back.max(head(behind)));
        }
        let has_ru = matches!(at_tip.band.fill, Fill::Soil(own) if self.model.materials[own].ru.is_some());
        let own = Some(at_tip.band.pore_pressure_at(at_tip.to.x, tip) / unit_weight + tip)
            .filter(|_| at_tip.band.own_water && !has_ru);
        let back = own.map_or(back, |head| back.max(front + 2.0 * (head - front)));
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
