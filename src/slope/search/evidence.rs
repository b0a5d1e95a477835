//! What a search tried, so that a checker can judge whether its minimum is the real one.

use indexmap::IndexMap;
use serde::Serialize;

use super::terrain::Terrain;
use super::{Found, Mechanism};
use crate::model::geometry::{Frame, Point};
use crate::model::surface::Circle;
use crate::sheet::Note;
use crate::slope::Search;
use crate::slope::slip::{Failure, Slip};

/// The trial surfaces kept for drawing, and for the table of the lowest.
const DRAWN: usize = 220;
const LISTED: usize = 10;
/// Of the trials that do not improve on the last one kept, one in this many is kept.
const SAMPLING: usize = 12;

#[derive(Clone, Copy, Debug, Default, Serialize)]
pub struct Counts {
    pub tried: usize,
    pub valid: usize,
}

#[derive(Clone, Serialize)]
pub struct Trial {
    pub fs: f64,
    pub exit: Point,
    pub entry: Point,
    pub circle: Option<Circle>,
    #[serde(skip)]
    pub outline: Vec<Point>,
}

#[derive(Serialize)]
pub struct Evidence {
    #[serde(flatten)]
    pub counts: Counts,
    pub limits: Search,
    /// The ranges of x that were searched, whether given or not.
    pub exits: Option<[Point; 2]>,
    pub entries: Option<[Point; 2]>,
    pub rejected: IndexMap<&'static str, usize>,
    /// The limits that the minimum lies on.
    pub on_limits: Vec<&'static str>,
    /// The lowest surfaces that differ visibly from each other.
    pub lowest: Vec<Trial>,
    #[serde(skip)]
    pub drawn: Vec<Trial>,
    /// They are written beside the evidence, in the method's result.
    #[serde(skip)]
    pub mechanisms: Vec<Mechanism>,
    #[serde(skip)]
    pub notes: Vec<Note>,
    /// The lowest of Bishop's factors among the circles that the method could not solve.
    #[serde(skip)]
    pub unsolved: Option<f64>,
}

#[derive(Default)]
pub struct Tally {
    counts: Counts,
    rejected: [usize; Failure::ALL.len()],
    /// The lowest of Bishop's factors among the circles that a method with side shear could not solve.
    unsolved: Option<f64>,
    /// Among the scoops; and by Bishop's factor, where the method has side shear.
    pub(super) scoop: Lowest,
    pub(super) simplest: Lowest,
    lowest_kept: Option<f64>,
    trials: Vec<(f64, Slip, Frame)>,
}

/// The lowest of some whole circles.
#[derive(Default)]
pub(super) struct Lowest(Option<(f64, Slip, Frame)>);

impl Lowest {
    #[inline]
    pub fn offer(&mut self, fs: f64, slip: &Slip, frame: Frame) {
        if slip.circle.is_some() && slip.legs.len() == 1 && self.0.as_ref().is_none_or(|lowest| fs < lowest.0) {
            self.0 = Some((fs, slip.clone(), frame));
        }
    }

    fn join(&mut self, other: Lowest) {
        self.0 = self.0.take().into_iter().chain(other.0).min_by(|a, b| a.0.total_cmp(&b.0));
    }

    pub fn found<'t>(&self, terrains: &'t [Terrain<'t>; 2]) -> Option<Found<'t>> {
        let (fs, slip, frame) = self.0.clone()?;
        Some(Found {
            terrain: &terrains[usize::from(terrains[0].site.frame().sign != frame.sign)],
            fs,
            slip,
            floor: 0,
            rival: false,
        })
    }
}

impl Tally {
    #[inline]
    pub fn accept(&mut self, fs: f64, slip: Option<(&Slip, Frame)>) {
        self.counts.tried += 1;
        self.counts.valid += 1;
        let Some((slip, frame)) = slip else { return };
        let improves = self.lowest_kept.is_none_or(|lowest| fs < 0.999 * lowest);
        if improves || self.counts.valid.is_multiple_of(SAMPLING * slip.legs.len()) {
            self.lowest_kept = if improves { Some(fs) } else { self.lowest_kept };
            self.trials.push((fs, slip.clone(), frame));
        }
    }

    pub fn reject(&mut self, failure: Failure, estimate: Option<f64>) {
        self.counts.tried += 1;
        self.rejected[failure as usize] += 1;
        self.unsolved = self.unsolved.into_iter().chain(estimate).reduce(f64::min);
    }

    /// Adds up the tallies of parallel work, and returns its results.
    pub fn gather<T>(&mut self, done: Vec<(T, Tally)>) -> Vec<T> {
        let add = |(result, mut other): (T, Tally)| {
            self.counts.tried += other.counts.tried;
            self.counts.valid += other.counts.valid;
            self.rejected.iter_mut().zip(other.rejected).for_each(|(sum, count)| *sum += count);
            self.unsolved = self.unsolved.into_iter().chain(other.unsolved).reduce(f64::min);
            self.scoop.join(other.scoop);
            self.simplest.join(other.simplest);
            self.trials.append(&mut other.trials);
            result
        };
        done.into_iter().map(add).collect()
    }

    /// The reason for most rejections. "Nothing drives" counts as safe, so it is given only if no surface was driven.
    pub fn commonest(&self) -> Failure {
        let met = Failure::ALL.into_iter().filter(|&failure| self.count(failure) > 0);
        met.max_by_key(|&failure| (failure.is_of_the_method(), self.count(failure))).unwrap_or(Failure::Outside)
    }

    fn count(&self, failure: Failure) -> usize {
        self.rejected[failure as usize]
    }

    pub(super) fn into_evidence(mut self, limits: &Search, best: Option<(f64, &Found)>) -> Evidence {
        let rejected =
            Failure::ALL.map(|failure| (failure, self.count(failure))).into_iter().filter(|(_, count)| *count > 0);
        let mut evidence = Evidence {
            counts: self.counts,
            limits: limits.clone(),
            mechanisms: Vec::new(),
            exits: None,
            entries: None,
            rejected: rejected.map(|(failure, count)| (failure.name(), count)).collect(),
            on_limits: Vec::new(),
            lowest: Vec::new(),
            drawn: Vec::new(),
            notes: Vec::new(),
            unsolved: self.unsolved,
        };
        let Some((fs, found)) = best else { return evidence };
        let (terrain, site) = (found.terrain, found.terrain.site);
        let in_world = |range: [f64; 2]| Some(range.map(|along| site.frame().world(terrain.point(along))));
        (evidence.exits, evidence.entries) = (in_world(terrain.exits), in_world(terrain.entries));
        evidence.note_limits(found);
        if let Some(lower) = self.unsolved.filter(|lower| *lower < 0.95 * fs) {
            evidence.notes.push(Note::new("warning.unsolved_lower").ratio("fs", (lower * 100.0).round() / 100.0));
        }
        if self.count(Failure::NoStrength) > 0 {
            evidence.notes.push(Note::new("warning.no_strength").count("count", self.count(Failure::NoStrength)));
        }

        self.trials.sort_by(|a, b| a.0.total_cmp(&b.0));
        let mut critical = found.slip.clone();
        critical.open_crack(site);
        let width = critical.entry().x - critical.exit().x;
        let others =
            self.trials.iter().filter(|trial| trial.0 >= fs).map(|(fs, slip, frame)| Trial::new(*fs, slip, *frame));
        let trials: Vec<Trial> = [Trial::new(fs, &critical, site.frame())].into_iter().chain(others).collect();
        evidence.lowest = distinct(&trials, 0.02 * width, LISTED);
        let apart = distinct(&trials, 0.04 * width, 4 * DRAWN);
        // Most of those drawn are the lowest; the rest show how widely the search ranged.
        let stride = apart.len().div_ceil(DRAWN / 2).max(1);
        evidence.drawn =
            apart.into_iter().enumerate().filter(|(i, _)| *i < DRAWN / 2 || i % stride == 0).map(|(_, t)| t).collect();
        evidence
    }
}

impl Evidence {
    fn note_limits(&mut self, Found { terrain, slip, .. }: &Found) {
        let site = terrain.site;
        let close = 1e-3 * site.profile.height;
        let ends = [
            ("exit", slip.exit(), terrain.exits, self.limits.exit),
            ("entry", slip.entry(), terrain.entries, self.limits.entry),
        ];
        for (name, end, range, given) in ends {
            // An end that is held to a point is on no limit of its choosing.
            if range[1] - range[0] > close && range.iter().any(|limit| (terrain.along(end) - limit).abs() <= close) {
                self.on_limits.push(name);
                let key = match given {
                    Some(_) => "warning.on_range",
                    None if site.section.bounded => "warning.on_ground_end",
                    None => "warning.on_reach",
                };
                self.notes.push(Note::new(key).length("x", site.frame().world_x(end.x)));
            }
        }
        if slip.thickness(site) <= 1.02 * self.limits.min_depth {
            self.on_limits.push("min_depth");
            self.notes.push(Note::new("warning.on_min_depth").length("depth", self.limits.min_depth));
        }
        if slip.circle.is_some_and(|circle| circle.center.y - slip.entry().y < 2e-3 * circle.radius) {
            self.on_limits.push("level_centre");
        }
        if slip.beside(&terrain.floors[0]).any(|(curve, from, to, floor)| curve.deepest_below(floor, from, to) > -close)
        {
            let natural = site.floor();
            let on_ground =
                slip.beside(&natural).any(|(curve, from, to, floor)| curve.deepest_below(floor, from, to) > -close);
            self.on_limits.push(if on_ground { "bottom" } else { "lowest" });
        }
    }
}

impl Trial {
    fn new(fs: f64, slip: &Slip, frame: Frame) -> Trial {
        Trial {
            fs,
            exit: frame.world(slip.exit()),
            entry: frame.world(slip.entry()),
            circle: slip.circle.map(|circle| Circle { center: frame.world(circle.center), ..circle }),
            outline: slip.outline().into_iter().map(|p| frame.world(p)).collect(),
        }
    }
}

/// The first trials whose ends or middle are at least `apart` from those of every earlier one.
fn distinct(trials: &[Trial], apart: f64, count: usize) -> Vec<Trial> {
    let marks = |trial: &Trial| [trial.exit, trial.entry, trial.outline[trial.outline.len() / 2]];
    let mut kept: Vec<Trial> = Vec::new();
    for trial in trials {
        let beside =
            |other: &Trial| marks(other).into_iter().zip(marks(trial)).all(|(a, b)| (a - b).dot(a - b) < apart * apart);
        if kept.len() < count && !kept.iter().any(beside) {
            kept.push(trial.clone());
        }
    }
    kept
}
