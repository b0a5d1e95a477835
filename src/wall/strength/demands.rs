//! The factored forces on a wall's members, in every load case.

use serde::Serialize;

use super::{LoadFactors, Rules};
use crate::keyword::keywords;
use crate::model::Model;
use crate::model::actions::{Load, LoadShape};
use crate::model::concrete::Slab;
use crate::model::geometry::{Point, clipped, edges, point};
use crate::model::standard::Factors;
use crate::sheet::express::{length, line_force, moment};
use crate::sheet::{Note, Working};
use crate::wall::checks::Base;
use crate::wall::forces::{self, Loading, Source};
use crate::wall::setting::{Body, Setting};
use crate::wall::{Theory, WallSpec, fit, front, thrust};

keywords! {
    pub enum Member { Stem = "stem", Toe = "toe", Heel = "heel", Key = "key" }
}

impl Member {
    pub fn label(self) -> &'static str {
        match self {
            Member::Stem => "member.stem",
            Member::Toe => "member.toe",
            Member::Heel => "member.heel",
            Member::Key => "member.key",
        }
    }
}

/// One factored force on a member, positive where it pulls on the main bars.
#[derive(Clone, Serialize)]
pub struct Action {
    name: Note,
    #[serde(with = "line_force")]
    force: f64,
    #[serde(with = "length")]
    arm: f64,
    #[serde(with = "moment")]
    moment: f64,
    /// What it adds at the section for shear.
    #[serde(with = "line_force")]
    shear: f64,
}

/// The weights' factors in one solution of the body.
#[derive(Clone, Copy, Serialize)]
pub struct Weighing {
    dead: f64,
    soil: f64,
    earth: f64,
    live: f64,
    /// Whether variable loads weigh on the wall.
    loaded: bool,
    combination: &'static str,
}

#[derive(Clone, Serialize)]
pub struct Demand {
    #[serde(flatten)]
    pub weighing: Weighing,
    pub actions: Vec<Action>,
    #[serde(with = "moment")]
    pub moment: f64,
    #[serde(with = "line_force")]
    pub shear: f64,
    /// Of the factored body, for the slab.
    base: Option<Base>,
}

impl Demand {
    fn new(weighing: Weighing, base: Option<Base>, mut actions: Vec<Action>) -> Demand {
        actions.retain(|own| own.force != 0.0);
        let (moment, shear) = (actions.iter().map(|own| own.moment).sum(), actions.iter().map(|own| own.shear).sum());
        Demand { weighing, actions, moment, shear, base }
    }
}

fn action(name: Note, force: f64, moment: f64) -> Action {
    Action { name, force, arm: moment / force, moment, shear: force }
}

/// Calls `visit` in each load case, with each earth pressure that the wall's own checks would try.
pub fn each_case(
    spec: &WallSpec,
    rules: Rules,
    model: &Model,
    mut visit: impl FnMut(&Setting, &[Weighing]) -> Result<(), Note>,
) -> Result<(), Note> {
    let by_code = |own: LoadFactors| vec![(Factors { permanent: own.earth, variable: own.live, ..Factors::NONE }, own)];
    let of_standard = |own: &Factors| (*own, LoadFactors::new([own.permanent, 1.0], own.permanent, own.variable));
    for (factors, own) in rules.factors.map_or_else(|| model.combinations.iter().map(of_standard).collect(), by_code) {
        let weighing = |(end, loaded): (usize, bool)| Weighing {
            dead: own.dead[end],
            soil: own.soil[end],
            earth: own.earth,
            live: own.live,
            loaded,
            combination: factors.name,
        };
        let weighings = [(0, true), (0, false), (1, true), (1, false)].map(weighing);
        let mut models = vec![factors.apply(model)];
        if model.loads.iter().any(Load::may_pull_back) {
            models.push(models[0].clone());
            models[1].loads.retain(|load| !load.may_pull_back());
        }
        let by_wedge = WallSpec {
            theory: Theory::Wedge,
            wall_friction: spec.wall_friction.filter(|_| spec.theory == Theory::Coulomb),
            ..*spec
        };
        for (design, case) in models.iter().flat_map(|own| own.load_cases(spec.conditions).map(move |case| (own, case)))
        {
            let setting = Setting::new(spec, design, factors, case)?;
            visit(&setting, &weighings)?;
            let stem = setting.wall.slab.map(|slab| above(&setting, slab.thickness)).transpose()?;
            let bodies = [Body::new(&setting, setting.wall.outline.clone())?].into_iter().chain(stem);
            if !spec.named && bodies.into_iter().any(|body| fit::misfit(&setting, &body).is_some()) {
                visit(&Setting::new(&by_wedge, design, factors, case)?, &weighings)?;
            }
        }
    }
    Ok(())
}

/// The wall above a level, as a body of its own.
pub fn above(setting: &Setting, level: f64) -> Result<Body, Note> {
    let cut = level + 1e2 * setting.hair;
    let mut outline = clipped(&setting.wall.outline, |p| p.y - cut);
    let is_cut = |(a, b): (Point, Point)| (a.y - cut).abs().max((b.y - cut).abs()) < setting.hair;
    let feet: Vec<usize> = edges(&outline).enumerate().filter(|(_, side)| is_cut(*side)).map(|(i, _)| i).collect();
    let [foot] = feet[..] else { return Err(Note::new("refusal.split_section").length("level", level)) };
    outline.rotate_left(foot);
    outline[..2].iter_mut().for_each(|p| p.y = level);
    Body::new(setting, outline)
}

/// With thrust and water at their factor, and everything else still to be factored.
pub fn loading(setting: &Setting, body: &Body) -> Result<Loading, Note> {
    let quiet = &Working::quiet();
    Ok(forces::on(quiet, setting, body, &thrust::on(quiet, setting, body)?))
}

impl Weighing {
    /// On a load of a design model, whose variable ones are already times live / earth.
    fn on_load(&self, variable: bool) -> f64 {
        if variable { self.earth * f64::from(self.loaded) } else { self.dead }
    }

    /// Inertia and the earthquake's increment take 1.
    pub fn apply(&self, loading: &Loading) -> Loading {
        let mut factored = loading.clone();
        for force in &mut factored.forces {
            let [down, out] = match force.source {
                Source::Wall => [self.dead, 1.0],
                Source::Soil if force.variable => [0.0; 2],
                Source::Soil => [self.soil, 1.0],
                Source::Load => {
                    [self.on_load(force.variable), if force.variable { self.on_load(true) / self.live } else { 1.0 }]
                }
                Source::Shaking => [1.0 / self.earth; 2],
                Source::Thrust | Source::Pond | Source::Other => [1.0; 2],
            };
            (force.down, force.out, force.variable) = (down * force.down, out * force.out, false);
            (force.resisting, force.driving) = (force.down * force.arm.x, force.out * force.arm.y);
        }
        factored
    }
}

/// The force of a pressure that is straight over a range, between two places, and its moment about x = 0.
fn resultant([left, right]: [f64; 2], ends: [f64; 2], [from, to]: [f64; 2]) -> (f64, f64) {
    let (from, to) = (from.max(left), to.min(right));
    let at = |x: f64| ends[0] + (ends[1] - ends[0]) * (x - left) / (right - left);
    if to <= from {
        return (0.0, 0.0);
    }
    let (a, b, run) = (at(from), at(to), to - from);
    (0.5 * (a + b) * run, run * (a * (2.0 * from + to) + b * (from + 2.0 * to)) / 6.0)
}

/// What pushes up on the slab between two places: the ground, at an edge if the resultant is outside, and the water.
fn upward(setting: &Setting, base: &Base, loading: &Loading, within: [f64; 2]) -> [(Note, (f64, f64)); 2] {
    let (width, contact, towards_toe) = (setting.wall.heel().x, base.contact_length, base.eccentricity > Some(0.0));
    let ground = match base.pressure.toe.zip(base.pressure.heel) {
        Some((toe, heel)) => {
            resultant(if towards_toe { [0.0, contact] } else { [width - contact, width] }, [toe, heel], within)
        }
        None if towards_toe && within[0] <= 0.0 => (base.vertical_load, 0.0),
        None if !towards_toe && within[1] >= width => {
            (base.vertical_load.max(0.0), base.vertical_load.max(0.0) * width)
        }
        None => (0.0, 0.0),
    };
    let (water, factor) = (&loading.water, setting.factors.permanent);
    let uplift = [0, 1].map(|end| factor * (setting.model.water_unit_weight * water.heads[end] + water.excess[end]));
    [(Note::new("legend.base_pressure"), ground), (Note::new("force.uplift"), resultant([0.0, width], uplift, within))]
}

fn slab_weight(setting: &Setting, slab: Slab, weighing: &Weighing, within: [f64; 2]) -> (Note, (f64, f64)) {
    let unit_weight = setting.model.materials[setting.wall.material].unit_weight * (1.0 - setting.case.shaking.kv);
    (Note::new("member.slab"), resultant(within, [weighing.dead * unit_weight * slab.thickness; 2], within))
}

fn toe(setting: &Setting, slab: Slab, depth: f64, weighing: &Weighing, base: &Base, loading: &Loading) -> Vec<Action> {
    let forces = |to: f64| {
        let (name, (weight, first)) = slab_weight(setting, slab, weighing, [0.0, to]);
        upward(setting, base, loading, [0.0, to]).into_iter().chain([(name, (-weight, -first))])
    };
    let face = slab.stem_front;
    let both = forces(face).zip(forces(face - depth));
    both.map(|((name, (force, first)), (_, (shear, _)))| Action { shear, ..action(name, force, force * face - first) })
        .collect()
}

fn heel(setting: &Setting, slab: Slab, weighing: &Weighing, held: Option<&Base>, loading: &Loading) -> Vec<Action> {
    let within @ [face, end] = [slab.stem_back, setting.wall.heel().x];
    let (sky, lightened) = (setting.profile.ground.elevations()[1], 1.0 - setting.case.shaking.kv);
    let over = [point(face, slab.thickness), point(end, slab.thickness), point(end, sky), point(face, sky)];
    let ((soil, first), factor) = (setting.profile.weigh(&over), weighing.soil * lightened);
    let mut forces = vec![
        slab_weight(setting, slab, weighing, within),
        (Note::new("member.soil"), (factor * soil, factor * first.x)),
    ];
    for load in &setting.loads {
        let on_heel = match load.shape {
            LoadShape::Strip(strip) => strip.resultant(face, end),
            LoadShape::Point { at, force, spread: None } => Some((force / end, at)),
            shape => shape.concentrated().map(|own| (own.down, own.at)),
        };
        let factor = weighing.on_load(load.variable) * lightened;
        let on_heel = on_heel.filter(|(_, x)| (face..end).contains(x));
        forces.extend(on_heel.map(|(force, x)| (forces::load_name(&load.name), (factor * force, factor * force * x))));
    }
    for force in &loading.forces {
        match force.source {
            Source::Pond => forces.push((force.name.clone(), (force.down, force.down * force.arm.x))),
            Source::Thrust | Source::Shaking if held.is_some() => {
                forces.push((force.name.clone(), (force.down, force.down * end)))
            }
            _ => {}
        }
    }
    let lifting = held.into_iter().flat_map(|base| upward(setting, base, loading, within));
    forces.extend(lifting.map(|(name, (force, first))| (name, (-force, -first))));
    forces.into_iter().map(|(name, (force, first))| action(name, force, first - force * face)).collect()
}

/// Each member that has bars, with its demand in every solution.
pub fn of_cantilever(spec: &WallSpec, rules: Rules, model: &Model) -> Result<Vec<(Member, Vec<Demand>)>, Note> {
    let mut members = [Member::Stem, Member::Toe, Member::Heel, Member::Key].map(|member| (member, Vec::new()));
    let upright = WallSpec { chord: false, toe_soil: false, ..*spec };
    each_case(&upright, rules, model, |setting, weighings| {
        let Some((slab, bars)) = setting.wall.slab.zip(setting.wall.reinforcement) else { return Ok(()) };
        let (whole, stem) = (Body::new(setting, setting.wall.outline.clone())?, above(setting, slab.thickness)?);
        let (on_whole, on_stem) = (loading(setting, &whole)?, loading(setting, &stem)?);
        let on_key = setting.wall.key.map(|key| front::on_key(setting, key));
        for weighing in weighings {
            let factored = weighing.apply(&on_whole);
            let base = Base::new(&Working::quiet(), &whole, &factored, None);
            let pushes = weighing.apply(&on_stem).forces.into_iter().map(|own| action(own.name, own.out, own.driving));
            let passive = |on: &front::OnKey| {
                vec![action(Note::new("member.passive"), weighing.earth * on.force, weighing.earth * on.moment)]
            };
            let each = [
                Some((None, pushes.collect())),
                bars.toe
                    .map(|own| (Some(base), toe(setting, slab, own.depth(slab.thickness), weighing, &base, &factored))),
                bars.heel.map(|_| {
                    (Some(base), heel(setting, slab, weighing, rules.heel_reaction.then_some(&base), &factored))
                }),
                on_key.as_ref().map(|on| (None, passive(on))),
            ];
            for ((_, demands), own) in members.iter_mut().zip(each) {
                demands.extend(own.map(|(base, actions)| Demand::new(*weighing, base, actions)));
            }
        }
        Ok(())
    })?;
    Ok(members.into_iter().filter(|(_, demands)| !demands.is_empty()).collect())
}
