//! The ground in front of a wall: how it falls, what it weighs, and the passive force that it can give.

use super::pressure::{self, Law, Step};
use super::setting::{FRONT_REACH, Setting};
use crate::model::concrete::ShearKey;
use crate::model::geometry::{Point, Straight, point};
use crate::model::profile::Stretch;
use crate::numeric::{Portable, tan_degrees, trapezoid};
use crate::sheet::{Note, Term, Working};
use crate::units::Kind;

/// In base widths: a fall is taken over at least the first, and fades out towards the second. Ground that is lower than
/// the third under the base is out of the bearing mechanism's reach.
const FALL_REACH: [f64; 2] = [2.0, 4.0];
const FALL_DEPTH: f64 = 1.5;
/// Ground that falls away creeps and erodes. At this angle in degrees, none of its passive force is counted.
const PASSIVE_FALL: f64 = 5.0;

/// The soils in front, from the ground down to the toe's level.
fn soils<'a>(setting: &'a Setting) -> Vec<Stretch<'a>> {
    let top = point(-10.0 * setting.hair, setting.soil_surface.before(-10.0 * setting.hair));
    if top.y > 0.0 { setting.soils_along(top, point(top.x, 0.0), setting.front_level) } else { Vec::new() }
}

/// The effective stress at the toe's level.
pub fn overburden(setting: &Setting) -> f64 {
    let (soils, level) = (soils(setting), setting.front_level);
    let weight: f64 = soils.iter().map(|soil| setting.effective_weight(soil, level) * (soil.from.y - soil.to.y)).sum();
    (weight - setting.excess_near(point(-10.0 * setting.hair, 0.0), level)).max(0.0)
}

/// The steepest fall from the ground at the toe to any point in front, in degrees.
pub fn fall(setting: &Setting, width: f64) -> f64 {
    let (surface, [near, far]) = (&setting.soil_surface, FALL_REACH.map(|reach| reach * width));
    let start = surface.before(-setting.hair).max(0.0);
    let to = |p: Point| {
        let drop = start - p.y.max(-FALL_DEPTH * width);
        drop.arctan2((-p.x).max(near)) * ((far + p.x) / (far - near)).min(1.0)
    };
    let even = (0..8).map(|i| -near - (far - near) * f64::from(i) / 8.0).map(|x| point(x, surface.at(x)));
    let fall = surface.corners_within(-far, -setting.hair).iter().copied().chain(even).map(to).fold(0.0, f64::max);
    if fall > 1e-5 { fall.to_degrees() } else { 0.0 }
}

/// Rankine's pressure, and the force that counts: no more than the weakest wedge through the real ground gives.
pub fn passive<'w>(w: &'w Working, setting: &Setting, width: f64) -> (Vec<Step>, Term<'w>) {
    let counted = setting.spec.passive > 0.0 && !setting.model.seismic.is_active();
    let fall = if counted { fall(setting, width) } else { PASSIVE_FALL };
    let soils = if fall < PASSIVE_FALL { soils(setting) } else { Vec::new() };
    let (law, k) =
        (Law { surcharge: 0.0, cohesion_sign: 1.0 }, |phi| pressure::level_rankine(&Working::quiet(), phi, 1.0).value);
    let diagram = pressure::diagram(setting, &soils, setting.front_level, law, k);
    let Some(lowest) = diagram.last() else { return (diagram, 0.0.into()) };
    w.step("wall.passive", "K", pressure::level_rankine(w, lowest.friction_angle, 1.0), Kind::Ratio);
    law.at_foot(w, "wall.pressure_at_toe", "p_p", &diagram);
    let mut force = w.given("sum P", diagram.iter().map(|step| step.force).sum(), Kind::LineForce);
    if let Some(wedge) =
        weakest_wedge(setting).filter(|wedge| wedge.force(&Working::quiet()).value < 0.999 * force.value)
    {
        force =
            w.step(Note::new("wall.passive_wedge").angle("angle", wedge.angle), "P_w", wedge.force(w), Kind::LineForce);
    }
    (diagram, force * (1.0 - w.angle("f", fall) / w.degrees(PASSIVE_FALL)))
}

/// The passive pressure between the toe's level and a key's bottom.
pub struct OnKey {
    pub diagram: Vec<Step>,
    pub force: f64,
    /// About the underside of the base.
    pub moment: f64,
}

pub fn on_key(setting: &Setting, key: ShearKey) -> OnKey {
    let x = -10.0 * setting.hair;
    let top = setting.soil_surface.before(x);
    let path = [[top.max(0.0), 0.0], [top.min(0.0), -key.depth]].into_iter().filter(|ends| ends[0] > ends[1]);
    let mut soils: Vec<Stretch> =
        path.flat_map(|[from, to]| setting.soils_along(point(x, from), point(x, to), setting.front_level)).collect();
    soils.truncate(if top > -key.depth { soils.len() } else { 0 });
    let shaking = setting.case.shaking;
    let k = |phi| pressure::shaken_passive(&Working::quiet(), phi, shaking).value * (1.0 - shaking.kv);
    let law = Law { surcharge: 0.0, cohesion_sign: 1.0 };
    let share = (1.0 - fall(setting, setting.wall.heel().x) / PASSIVE_FALL).max(0.0);
    let mut diagram = pressure::diagram(setting, &soils, setting.front_level, law, k);
    diagram.retain(|step| share > 0.0 && step.depth[1] > top + 1e3 * setting.hair);
    for step in diagram.iter_mut().filter(|step| step.depth[0] < top) {
        let cut = |pair: [f64; 2]| {
            [pair[0] + (pair[1] - pair[0]) * (top - step.depth[0]) / (step.depth[1] - step.depth[0]), pair[1]]
        };
        let below = top + key.depth - step.depth[1];
        *step = Step {
            stress: cut(step.stress),
            pressure: cut(step.pressure),
            cohesion: cut(step.cohesion),
            depth: cut(step.depth),
            ..*step
        };
        (step.force, step.height) = trapezoid(step.pressure, step.depth[1] - step.depth[0]);
        step.height += below;
    }
    let sum = |of: &dyn Fn(&Step) -> f64| share * diagram.iter().map(of).sum::<f64>();
    OnKey { force: sum(&|step| step.force), moment: sum(&|step| step.force * (key.depth - step.height)), diagram }
}

/// The soil over a plane that rises from the toe to the ground in front.
struct Wedge {
    angle: f64,
    /// For each friction angle on the plane: the buoyant weight, the cohesion and the excess water's force.
    parts: Vec<(f64, [f64; 3])>,
}

impl Wedge {
    fn new(setting: &Setting, angle: f64) -> Option<Wedge> {
        let (level, base) = (setting.front_level, Straight { intercept: 0.0, slope: -tan_degrees(angle) });
        let ground = setting.soil_surface.between(-FRONT_REACH * setting.wall.height(), -10.0 * setting.hair);
        let end = ground.points().windows(2).rev().find(|side| side[0].y <= base.at(side[0].x)).map(|side| {
            let [out, under] = [side[0], side[1]].map(|p| p.y - base.at(p.x));
            side[0].towards(side[1], if under > 0.0 { out / (out - under) } else { 1.0 }).x
        })?;
        let mut parts: Vec<(f64, [f64; 3])> = Vec::new();
        for Stretch { from, to, band, column } in setting.soils_along(Point::default(), point(end, base.at(end)), level)
        {
            if band.barrier || angle + band.friction_angle >= 89.0 {
                return None;
            }
            let (p, length) = (from.towards(to, 0.5), (to - from).length());
            let afloat = setting.model.water_unit_weight * (level.min(column.ground.at(p.x)) - p.y).max(0.0);
            let weight = (band.overburden.at(p.x, p.y) - afloat) * (from.x - to.x);
            let forces = [weight, band.cohesion_at(p.x, p.y) * length, setting.excess(band, p, level) * length];
            match parts.last_mut().filter(|part| part.0 == band.friction_angle) {
                Some((_, sums)) => *sums = [0, 1, 2].map(|i| sums[i] + forces[i]),
                None => parts.push((band.friction_angle, forces)),
            }
        }
        Some(Wedge { angle, parts })
    }

    /// The level push that lifts it, from the forces across the reaction on its base.
    fn force<'w>(&self, w: &'w Working) -> Term<'w> {
        let part = |&(phi, [weight, cohesion, water]): &(f64, [f64; 3])| {
            let (phi, force) = (w.angle("phi.alt", phi), |symbol, value| w.given(symbol, value, Kind::LineForce));
            let climb = w.angle("a", self.angle) + phi;
            (force("W'_f", weight) * climb.sin() + force("C_f", cohesion) * phi.cos() - force("U_f", water) * phi.sin())
                / climb.cos()
        };
        let sum = self.parts.iter().map(part).sum::<Term>();
        if self.parts.len() > 1 { sum.called("sum P_i") } else { sum }.at_least(0.0)
    }
}

/// A plane that just comes out in a ditch is far weaker than one just under it, so each corner is aimed at.
fn weakest_wedge(setting: &Setting) -> Option<Wedge> {
    let corners = setting.soil_surface.corners_within(-FRONT_REACH * setting.wall.height(), -100.0 * setting.hair);
    let aimed = corners.iter().map(|p| p.y.arctan2(-p.x).to_degrees() + 1e-6).filter(|angle| angle.abs() < 60.0);
    let wedges = (-20..=60).map(f64::from).chain(aimed).filter_map(|angle| Wedge::new(setting, angle));
    let force = |wedge: &Wedge| wedge.force(&Working::quiet()).value;
    wedges.min_by(|a, b| force(a).total_cmp(&force(b)))
}
