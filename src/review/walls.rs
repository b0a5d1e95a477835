//! Tries of what a wall's checks take on trust.

use super::change::{Change, amount, block, nothing, word};
use super::subject::Subject;
use crate::analysis::Analysis;
use crate::model::actions::Load;
use crate::sheet::{Check, Note};
use crate::units::Kind;
use crate::wall::{self, Sheet, Theory, WALL, WallKeys};

/// The customary least pressure on a wall, in kPa for each metre of depth (from memory).
const LEAST_PRESSURE: f64 = 5.0;

fn sheets<'a>(s: &Subject<'a>) -> impl Iterator<Item = &'a Sheet> {
    wall::sheets(&s.analysis.outcome).into_iter().map(|(_, sheet)| sheet)
}

fn when(asked: bool, change: Change) -> Vec<Change> {
    if asked { vec![change] } else { Vec::new() }
}

pub fn wedge(s: &Subject) -> Vec<Change> {
    let keys = WallKeys::of(&s.analysis.keys);
    let Some(misfit) = sheets(s).find_map(|sheet| sheet.misfit.clone()).filter(|_| keys.earth_pressure.is_given())
    else {
        return Vec::new();
    };
    let by_wedge = |peer: &Analysis| WallKeys::of(&peer.keys).earth_pressure.keyword() == Some(Theory::Wedge);
    let change = Change::new(Note::new("review.wedge.why").note("misfit", misfit))
        .own("earth_pressure", word(Theory::Wedge.word()));
    let change = match keys.earth_pressure.keyword() {
        Some(Theory::Coulomb) => change,
        _ => change.own("back", word("vertical")).own("wall_friction", nothing()),
    };
    when(!s.is_checked(&WALL, s.analysis.conditions(), by_wedge), change)
}

pub fn least_pressure(s: &Subject) -> Vec<Change> {
    let cohesive =
        s.soils().iter().any(|soil| soil.undrained.is_some() || soil.drained.is_some_and(|own| own.cohesion > 0.0));
    let asked = s.is(&WALL) && cohesive && !WallKeys::of(&s.analysis.keys).least_pressure.is_given();
    let why = Note::new("review.least_pressure.why").quantity("gradient", LEAST_PRESSURE, Kind::Gradient);
    when(asked, Change::new(why).own("least_pressure", amount(LEAST_PRESSURE, Kind::Gradient)).if_lower())
}

pub fn toe_soil(s: &Subject) -> Vec<Change> {
    let covered = s.model().wall.as_ref().zip(s.model().section.as_ref().and_then(|section| section.face));
    let covered = covered.is_some_and(|(wall, face)| wall.frame.local(face.toe).x > 0.02 * wall.heel().x);
    let asked = s.is(&WALL) && covered && !WallKeys::of(&s.analysis.keys).toe_soil.is_given();
    when(asked, Change::new(Note::new("review.toe_soil.why")).own("toe_soil", word("true")).about("bearing"))
}

/// The base cannot hold more than the soil just under it.
pub fn friction(s: &Subject) -> Vec<Change> {
    let whole = || block([("ratio", amount(1.0, Kind::Ratio))]);
    let change =
        Change::new(Note::new("review.friction.why")).own("base_friction", whole()).own("base_adhesion", whole());
    when(sheets(s).any(|sheet| sheet.sliding.exceeds_soil), change.about("sliding"))
}

/// An allowable pressure is that of one soil under level ground.
pub fn bearing(s: &Subject) -> Vec<Change> {
    let required = if s.has_standard() { nothing() } else { amount(1.0, Kind::Ratio) };
    let change =
        Change::new(Note::new("review.bearing.why")).own("bearing", nothing()).own("required.bearing", required);
    when(sheets(s).any(|sheet| sheet.bearing.is_uneven), change.about("bearing"))
}

/// A variable load on the wall is left out as a help, but one that stands forward, or is shaken, does harm.
pub fn loads_on_wall(s: &Subject) -> Vec<Change> {
    let stands_on = |name: &str| {
        sheets(s)
            .flat_map(|sheet| &sheet.loading.forces)
            .any(|force| force.variable && force.name == wall::load_name(name))
    };
    let present = |name: &String| {
        let why = Note::new("review.loads_on_wall.why").text("name", name);
        Change::new(why).case(format!("loads.{name}.action"), word("permanent")).if_lower()
    };
    s.model().loads.iter().map(|load| &load.name).filter(|name| stands_on(name)).map(present).collect()
}

/// A wheel that stands over the heel weighs on it, and a step further back it presses on the wall.
pub fn load_position(s: &Subject) -> Vec<Change> {
    let Some((wall, sheet)) = s.model().wall.as_ref().zip(sheets(s).next()) else { return Vec::new() };
    let crest = s
        .model()
        .section
        .as_ref()
        .and_then(|section| section.face)
        .map_or(0.0, |face| wall.frame.local_x(face.crest.x));
    let plane = sheet.plane[1].x;
    let is_near = |load: &&Load| {
        let [from, to] = load.shape.in_frame(wall.frame).extent();
        load.variable
            && from == to
            && from < plane - 1e-4 * wall.height()
            && from >= crest.max(plane - 0.25 * wall.height())
    };
    let moved = |load: &Load| {
        let why = Note::new("review.load_position.why").text("name", &load.name);
        Change::new(why).case(format!("loads.{}.at", load.name), amount(wall.frame.world_x(plane), Kind::Length))
    };
    s.model().loads.iter().filter(is_near).map(moved).collect()
}

/// One check's requirement does not excuse another's factor under 1.
pub fn unrequired(s: &Subject) -> Vec<Change> {
    let short = s.analysis.outcome.checks.iter().filter(|check| s.is(&WALL) && check.falls_unjudged());
    let require = |check: &Check| {
        let path = format!("required.{}", check.id.trim_start_matches("joint_"));
        Change::new(Note::new("review.unrequired.why")).own(&path, amount(1.0, Kind::Ratio))
    };
    short.map(require).collect()
}
