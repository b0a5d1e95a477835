//! The stresses on level sections of masonry or plain concrete, which is taken as uncracked.

use serde::Serialize;

use super::demands::{above, each_case, loading};
use super::{Code, Rules};
use crate::model::Model;
use crate::model::concrete::{Stresses, megapascal, root_strength};
use crate::model::geometry::edges;
use crate::model::wall::Wall;
use crate::numeric::sort_distinct;
use crate::sheet::express::{length, line_force, moment, outside_report};
use crate::sheet::{Check, Note, Steps, Term, Working};
use crate::units::Kind;
use crate::wall::WallSpec;
use crate::wall::checks::Base;

#[derive(Serialize)]
pub struct Plain {
    allowable: Stresses,
    /// From the toe's level up, each stress at its own greatest.
    sections: Vec<Cut>,
    #[serde(skip_serializing_if = "outside_report")]
    steps: Steps,
    #[serde(skip)]
    pub checks: Vec<Check>,
    #[serde(skip)]
    pub severity: f64,
}

#[derive(Serialize)]
struct Cut {
    #[serde(with = "length")]
    level: f64,
    #[serde(with = "length")]
    width: f64,
    #[serde(flatten)]
    stresses: Stresses,
    /// The factored forces that give its greatest tension, or else its least compression.
    #[serde(skip_serializing_if = "outside_report")]
    forces: Forces,
}

/// About the section's middle.
#[derive(Clone, Copy, Default, Serialize)]
struct Forces {
    #[serde(with = "line_force")]
    normal: f64,
    #[serde(with = "line_force")]
    shear: f64,
    #[serde(with = "moment")]
    moment: f64,
    #[serde(skip)]
    width: f64,
}

impl Forces {
    /// Compression, tension and shear.
    fn stresses<'w>(&self, w: &'w Working) -> [Term<'w>; 3] {
        let width = w.given("b", self.width, Kind::Length);
        let mean = w.given("N", self.normal, Kind::LineForce) / width;
        let bending = 6.0 * w.given("M", self.moment.abs(), Kind::Moment) / width.pow(2.0);
        [mean + bending, bending - mean, w.given("T", self.shear.abs(), Kind::LineForce) / width]
    }
}

/// The design strength of plain concrete in bending.
pub fn tension(w: &Working, code: Code, strength: f64) -> Term<'_> {
    match code {
        Code::En => 0.112 * (w.given("f'_c", strength, Kind::Pressure) / megapascal(w)).pow(2.0 / 3.0) * megapascal(w),
        Code::Sni | Code::Aci => 0.252 * root_strength(w, strength),
    }
}

fn of_concrete(w: &Working, code: Code, strength: f64) -> Stresses {
    let stress = |label, symbol, term| w.step(label, symbol, term, Kind::Pressure);
    let share = if code == Code::En { 0.533 } else { 0.36 };
    let compression = stress("plain.allowed", "f_c", share * w.given("f'_c", strength, Kind::Pressure)).value;
    let tension = w.step((), "f_t", tension(w, code, strength), Kind::Pressure);
    let shear = if code == Code::En { tension / 1.5 } else { 0.066 * root_strength(w, strength) };
    Stresses { compression, tension: tension.value, shear: w.step((), "f_v", shear, Kind::Pressure).value }
}

/// Whether a ledge is longer than the wall is thick under it.
fn has_long_ledge(wall: &Wall) -> bool {
    edges(&wall.outline).any(|(a, b)| {
        a.x - b.x > a.y.max(b.y) * (1.0 + 1e-9) && a.y.max(b.y) < wall.height() && (a.y - b.y).abs() < 0.5 * (a.x - b.x)
    })
}

impl Plain {
    pub fn new(
        w: &Working,
        spec: &WallSpec,
        rules: Rules,
        model: &Model,
        warnings: &mut Vec<Note>,
    ) -> Result<Plain, Note> {
        let wall = model.wall.as_ref().ok_or_else(|| Note::new("refusal.misses"))?;
        let (material, height, quiet) = (&model.materials[wall.material], wall.height(), &Working::quiet());
        let concrete =
            rules.code.zip(material.compressive_strength).map(|(code, strength)| of_concrete(w, code, strength));
        let allowable = concrete.or(material.allowable_stress).ok_or_else(|| Note::new("refusal.misses"))?;
        let corners = wall.outline.iter().map(|p| p.y).filter(|y| *y > 0.0 && *y < 0.98 * height);
        let mut levels: Vec<f64> = corners.chain([0.0, 0.25, 0.5, 0.75].map(|share| share * height)).collect();
        sort_distinct(&mut levels, 1e-6 * height);
        let mut solved: Vec<Vec<Forces>> = vec![Vec::new(); levels.len()];
        each_case(spec, rules, model, |setting, weighings| {
            for (level, solved) in levels.iter().zip(&mut solved) {
                let body = above(setting, *level)?;
                let loading = loading(setting, &body)?;
                solved.extend(weighings.iter().map(|weighing| {
                    let Base { vertical_load: normal, base_shear: shear, resisting, driving, .. } =
                        Base::new(quiet, &body, &weighing.apply(&loading), None);
                    Forces {
                        normal,
                        shear,
                        moment: normal * body.width / 2.0 - (resisting - driving),
                        width: body.width,
                    }
                }));
            }
            Ok(())
        })?;
        let worst = |among: &[Forces], mode: usize| {
            among
                .iter()
                .copied()
                .max_by(|a, b| a.stresses(quiet)[mode].value.total_cmp(&b.stresses(quiet)[mode].value))
                .unwrap_or_default()
        };
        let peak = |among: &[Forces], mode: usize| worst(among, mode).stresses(quiet)[mode].value;
        let cut = |(level, own): (&f64, &Vec<Forces>)| {
            let [compression, tension, shear] = [0, 1, 2].map(|mode| peak(own, mode).max(0.0));
            Cut {
                level: *level,
                width: own[0].width,
                stresses: Stresses { compression, tension, shear },
                forces: worst(own, 1),
            }
        };
        let modes = [
            ("compression", "plain.compression", "sigma_c", allowable.compression),
            ("tension", "plain.tension", "sigma_t", allowable.tension),
            ("shear", "plain.shear", "tau", allowable.shear),
        ];
        let check = |(mode, (id, label, symbol, limit)): (usize, (&'static str, &'static str, &'static str, f64))| {
            let at =
                (0..levels.len()).fold(0, |a, b| if peak(&solved[b], mode) > peak(&solved[a], mode) { b } else { a });
            let name = Note::new("plain.at").word("stress", label).length("level", levels[at]);
            let stress = w.step(name, symbol, worst(&solved[at], mode).stresses(w)[mode], Kind::Pressure).value;
            // Masonry may be allowed no tension at all.
            let limit = limit.max(1e-6);
            w.limit(Some(limit), true);
            Check::plain(id, Note::new(label), Some(stress.max(0.0)), Kind::Pressure).limited(limit, true)
        };
        let checks: Vec<Check> = modes.into_iter().enumerate().map(check).collect();
        warnings.extend(has_long_ledge(wall).then(|| Note::new("warning.long_ledge")));
        let severity = checks.iter().map(Check::severity).fold(0.0, f64::max);
        Ok(Plain {
            allowable,
            sections: levels.iter().zip(&solved).map(cut).collect(),
            steps: w.take(),
            checks,
            severity,
        })
    }
}
