//! A soil nail wall's bars, bond and facings (FHWA GEC 7). Its overall stability is a slope's.

mod cut;
mod keys;

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Serialize;

use self::cut::Cut;
pub use self::keys::NAIL;
use crate::analysis::{Detail, Draft, Fault, Figures, Gives, Job, Outcome, Page, Run, Task};
use crate::model::Model;
use crate::model::geometry::{Point, meeting, point};
use crate::model::nail::{Modes, Nail, NailFactors};
use crate::model::support::{Support, Usable};
use crate::numeric::{Portable, tan_degrees};
use crate::plot::style::{GREEN, RED};
use crate::plot::{FULL, Figure, Key, Paper, Scene, focus_on, works};
use crate::sheet::express::{force, length, outside_report, pressure};
use crate::sheet::{Check, Note, Steps, Term, Working};
use crate::units::Kind;
use crate::wall::{Resistance, of_checks};

pub struct NailSpec {
    support: usize,
    nail: Nail,
    load: Option<f64>,
    required: NailFactors,
}

/// Forces are of one nail.
#[derive(Serialize)]
pub struct NailResult {
    pub support: String,
    #[serde(with = "force")]
    load: f64,
    #[serde(with = "force")]
    head_load: f64,
    /// From the lowest.
    rows: Vec<Row>,
    pullout: Resistance,
    tendon: Resistance,
    facing: IndexMap<&'static str, Modes<Resistance>>,
    usable: Usable,
    governs: &'static str,
    plane_angle: f64,
    #[serde(with = "pressure")]
    surcharge: f64,
    /// What a given load multiplies every row's by.
    scale: f64,
    /// The most loaded row and the one that pulls out first, the bar, and each facing.
    #[serde(skip_serializing_if = "outside_report")]
    worked_rows: Vec<(usize, Steps)>,
    #[serde(skip_serializing_if = "outside_report")]
    steps: Steps,
    #[serde(skip_serializing_if = "outside_report")]
    facing_steps: IndexMap<&'static str, Steps>,
    #[serde(skip)]
    plane: [Point; 2],
}

#[derive(Serialize)]
struct Row {
    #[serde(with = "length")]
    level: f64,
    #[serde(with = "pressure")]
    pressure: f64,
    /// The height of face that it holds.
    #[serde(with = "length")]
    share: f64,
    #[serde(with = "force")]
    load: f64,
    #[serde(with = "length")]
    embedded_length: f64,
    pullout: Resistance,
}

impl Task for NailSpec {
    fn solve(&self, job: &Job, _: &Draft, run: Run) -> Result<Outcome, Fault> {
        self.outcome(&run.effort.working(), &job.model).map_err(|note| job.refuse(note))
    }

    fn gives(&self) -> Gives {
        Gives::Margin
    }

    fn is_quick(&self) -> bool {
        true
    }
}

impl Detail for NailResult {
    fn figures(&self, page: Page) -> Figures {
        vec![("layout".into(), self.overview(page, 72.0))]
    }

    fn overview(&self, Page { model, locale, .. }: Page, greatest_height: f64) -> Option<Figure> {
        let (section, support) =
            model.section.as_ref().zip(model.supports.iter().find(|own| own.name == self.support))?;
        let focus = focus_on(model, section, works(model).into_iter().chain(self.plane));
        let mut scene = Scene::over(section, focus, Paper::with_axes(FULL, greatest_height), locale);
        scene.ground(model, section);
        scene.actions(model, section, true);
        scene.line(&self.plane, RED.pen(0.35).dashed());
        scene.canvas.key(Key::line(RED.pen(0.35).dashed(), locale.word("legend.nail_plane")));
        for (i, head) in support.heads.iter().enumerate() {
            scene.canvas.label((i + 1).to_string(), &[scene.at(*head)], point(-support.inward, 0.0), GREEN);
        }
        Some(scene.finish_with_tags(model, section))
    }

    fn is_structure(&self) -> bool {
        true
    }

    fn sources(&self, model: &Model) -> Vec<&'static str> {
        ["coulomb"].into_iter().chain(model.seismic.is_active().then_some("kae")).collect()
    }
}

impl NailSpec {
    fn row(&self, w: &Working, cut: &Cut, model: &Model, index: usize, scale: f64) -> Result<Row, Note> {
        let (support, levels, rise) =
            (&model.supports[self.support], model.nail_levels(), model.nail_rise().unwrap_or(0.0));
        let (head, length) =
            (cut.frame.local(support.heads[index]), |symbol, value| w.given(symbol, value, Kind::Length));
        // An outer row also takes what is left of the face beyond one step from it.
        let is_at = |level: f64| (support.heads[index].y - level).abs() < 1e-6;
        let gaps = [(levels[0], head.y), (levels[levels.len() - 1], cut.crest.y - head.y)];
        let share = rise
            + gaps
                .into_iter()
                .filter(|(level, _)| is_at(*level))
                .map(|(_, gap)| 1.5 * (gap - rise).max(0.0))
                .sum::<f64>();
        let pressure = cut.pressure(w, head)?;
        let load = w.step(
            "nail.load",
            "T",
            w.factor("m", scale) * pressure * length("S_h", support.spacing) * length("S_v", share),
            Kind::Force,
        );
        let (direction, (sin, cos)) = (support.direction(cut.frame), cut.plane_angle.to_radians().sine_cosine());
        let crossing = meeting((head, head + direction), (Point::default(), point(cos, sin)))
            .map(|hit| hit.0)
            .filter(|own| *own > -1e-6 * support.length);
        let beyond = length("L", cut.buried(head, direction, support.length))
            - length("L_a", crossing.unwrap_or(support.length).max(0.0));
        let embedded = w.step("layer.embedded", "L_e", beyond.at_least(0.0), Kind::Length);
        let held = w.step("layer.pullout", "P_r", self.nail.bond(w) * embedded, Kind::Force);
        let pullout = Resistance::new(w, "check.nail_pullout", held, load, self.required.pullout);
        Ok(Row {
            level: support.heads[index].y,
            pressure: pressure.value,
            share,
            load: load.value,
            embedded_length: embedded.value,
            pullout,
        })
    }

    fn facings(
        &self,
        w: &Working,
        grid: [f64; 2],
        load: Term,
        checks: &mut Vec<Check>,
    ) -> IndexMap<&'static str, (Modes<Resistance>, Steps)> {
        let Some(facing) = self.nail.facing else { return IndexMap::new() };
        let (required, force) = (self.required.facing, |symbol, value| w.given_if(true, symbol, value, Kind::Force));
        let panels = [
            ("initial", "nail.initial", facing.initial, ["initial_flexure", "initial_punching", ""]),
            ("final", "nail.final", facing.last, ["final_flexure", "final_punching", "final_studs"]),
        ];
        let mut all = IndexMap::new();
        for (name, label, panel, ids) in
            panels.into_iter().filter_map(|(name, label, panel, ids)| Some((name, label, panel?, ids)))
        {
            let ultimate = facing.ultimate(w, &panel, grid);
            let mut hold = |id, mode, symbol, ultimate, origin| {
                let own = Resistance::new(w, mode, force(symbol, ultimate), force("T_0", load.value), origin);
                checks.push(Check {
                    name: Note::new("check.member").word("part", label).word("mode", mode),
                    ..own.check(id, mode)
                });
                own
            };
            let modes = Modes {
                flexure: hold(ids[0], "nail.flexure", "R_F", ultimate.flexure, required.flexure),
                punching: hold(ids[1], "nail.punching", "R_P", ultimate.punching, required.punching),
                studs: ultimate
                    .studs
                    .zip(required.studs)
                    .map(|(own, origin)| hold(ids[2], "nail.studs", "R_S", own, origin)),
            };
            all.insert(name, (modes, w.take()));
        }
        all
    }

    fn outcome(&self, w: &Working, model: &Model) -> Result<Outcome, Note> {
        let support: &Support = &model.supports[self.support];
        let (cut, count) = (Cut::new(model, support)?, support.heads.len());
        let rows = |scale: f64| {
            (0..count).map(|i| self.row(&Working::quiet(), &cut, model, i, scale)).collect::<Result<Vec<_>, _>>()
        };
        let greatest = rows(1.0)?.iter().map(|row| row.load).fold(0.0, f64::max);
        if greatest <= 0.0 {
            return Err(Note::new("refusal.flat_face"));
        }
        let scale = self.load.map_or(1.0, |given| given / greatest);
        let rows = rows(scale)?;
        let first = |of: fn(&Row) -> f64| (0..count).fold(0, |a, b| if of(&rows[b]) > of(&rows[a]) { b } else { a });
        let governing = [first(|row| row.load), first(|row| -row.pullout.margin())];
        let work = |i: usize| self.row(w, &cut, model, i, scale).map(|_| (i, w.take()));
        let worked_rows =
            std::collections::BTreeSet::from(governing).into_iter().map(work).collect::<Result<_, _>>()?;

        let (load, pullout) = (w.given_if(true, "T", scale * greatest, Kind::Force), rows[governing[1]].pullout);
        let tendon = Resistance::new(w, "check.nail_tendon", self.nail.tendon(w), load, self.required.tendon);
        let grid = [support.spacing, rows.iter().map(|row| row.share).fold(0.0, f64::max)];
        let widest = w.given("S_max", grid[0].max(grid[1]), Kind::Length) / w.given("\"m\"", 1.0, Kind::Length);
        let head_load = w.step(
            "nail.head_load",
            "T_0",
            (0.6 + 0.2 * (widest - 1.0)).at_least(0.6).at_most(1.0) * load,
            Kind::Force,
        );
        let (steps, mut checks) = (
            w.take(),
            vec![pullout.check("pullout", "check.nail_pullout"), tendon.check("tendon", "check.nail_tendon")],
        );
        let facings = self.facings(w, grid, head_load, &mut checks);
        let mut warnings = vec![Note::new("warning.nail_stages")];
        warnings.extend(self.nail.facing.is_none().then(|| Note::new("warning.no_facing")));
        let top = cut.crest.y / tan_degrees(cut.plane_angle);
        let result = NailResult {
            support: support.name.clone(),
            load: load.value,
            head_load: head_load.value,
            rows,
            pullout,
            tendon,
            facing: facings.iter().map(|(name, own)| (*name, own.0)).collect(),
            usable: support.usable(),
            governs: checks.iter().max_by(|a, b| a.severity().total_cmp(&b.severity())).map_or("", |check| check.id),
            plane_angle: cut.plane_angle,
            surcharge: cut.surcharge,
            scale,
            worked_rows,
            steps,
            facing_steps: facings.into_iter().map(|(name, own)| (name, own.1)).collect(),
            plane: [Point::default(), point(top, cut.crest.y)].map(|p| cut.frame.world(p)),
        };
        Ok(Outcome { warnings, detail: Some(Arc::new(result)), ..of_checks(checks) })
    }
}
