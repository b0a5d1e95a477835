//! The search among circles, whole or composite. A circle is its exit and entry along the ground, and its depth as a
//! share of what its floor allows, so toes, tangents and the least depth all lie along the axes of the search.

use rayon::prelude::*;

use super::evidence::Tally;
use super::mechanisms::{self, HIGHEST, LISTED};
use super::pencil::Pencil;
use super::seeds::small_slides;
use super::simplex::{Place, descend};
use super::terrain::Terrain;
use super::{Bench, Found, Hunt};
use crate::slope::slip::Failure;

/// The grid's depths over floor 0. Every other floor is only touched.
const DEPTHS: [f64; 7] = [0.0, 0.12, 0.27, 0.44, 0.62, 0.81, 1.0];
/// How far below a floor the grid's composite circles would reach.
const COMPOSITE_DEPTHS: [f64; 4] = [0.1, 0.3, 0.6, 0.9];
/// Local minima of the grid that are descended from, and those that are then followed to the end.
const SEEDS: usize = 28;
const SMALL_SEEDS: usize = 10;
const SKIN_SEEDS: usize = 4;
const FINALISTS: usize = 6;
/// A seed that is within this multiple of the lowest may still win.
const RIVAL: f64 = 1.3;
/// The most walls that circles are fitted under.
const BLOCKS: usize = 8;
/// The most hollows of rough ground that an exit is moved to, and those of them that are then descended from.
const HOLLOWS: [usize; 2] = [48, 3];
/// Between stations further apart than this, only some pairs are tried.
const NEAR: usize = 36;

#[derive(Clone, Copy)]
pub(super) struct Seed {
    pub side: usize,
    pub floor: usize,
    pub place: Place,
    pub fs: f64,
}

impl Bench<'_> {
    /// The sags that depths 0 and 1 stand for. A whole circle stays above its floor, and a composite one passes it.
    fn sags_over(
        &self,
        pencil: &Pencil,
        [least, greatest]: [f64; 2],
        floor: usize,
        composite: bool,
    ) -> Option<[f64; 2]> {
        let open = floor == 0 && !self.terrain.has_barrier;
        let touching = if open { f64::INFINITY } else { pencil.touching(&self.terrain.floors[floor]) };
        let sags = if composite { [least.max(touching), greatest] } else { [least, greatest.min(touching)] };
        let tangent = self.terrain.tangent.as_ref().map(|line| pencil.touching(line));
        let sags = tangent.map_or(sags, |sag| [sags[0].max(sag), sags[1].min(sag)]);
        (sags[0] <= sags[1]).then_some(sags)
    }

    fn lay(&mut self, pencil: &Pencil, sag: f64, rests_on: Option<usize>) -> Result<(), Failure> {
        self.slip.set_arc(pencil.circle(sag), pencil.exit, pencil.entry);
        let Some(floor) = rests_on else { return Ok(()) };
        let site = self.terrain.site;
        self.slip.rest_on(&self.terrain.floors[floor], site.hair);
        self.can_slide()
    }

    fn lay_at(&mut self, place: Place, floor: usize, composite: bool) -> Result<(), Failure> {
        let terrain = self.terrain;
        let [exit, entry, depth] = bounded(place, terrain);
        let (exit, entry) = (terrain.point(exit), terrain.point(entry));
        let is_long = self.hunt.longest.is_some_and(|longest| (entry - exit).length() > longest);
        if is_long || entry.x - exit.x <= 1e3 * terrain.site.hair || entry.y < exit.y - terrain.site.hair {
            return Err(Failure::Outside);
        }
        let pencil = Pencil::new(exit, entry);
        let [least, greatest] =
            self.sags_over(&pencil, pencil.sags(terrain), floor, composite).ok_or(Failure::Outside)?;
        self.lay(&pencil, least + depth * (greatest - least), composite.then_some(floor))
    }

    /// Beyond a bound the factor is that at the bound, made a little worse so that the simplex comes back.
    pub(super) fn score_at(&mut self, place: Place, floor: usize, composite: bool) -> f64 {
        let (within, height) = (bounded(place, self.terrain), self.terrain.site.profile.height);
        let excess =
            ((place[0] - within[0]).abs() + (place[1] - within[1]).abs()) / height + (place[2] - within[2]).abs();
        let laid = self.lay_at(place, floor, composite);
        self.score(laid) * (1.0 + 0.02 * excess)
    }

    /// The factor of a pencil's circle on each sheet.
    pub(super) fn score_sheets(
        &mut self,
        pencil: &Pencil,
        sheets: &[(usize, f64)],
        composite: bool,
    ) -> impl Iterator<Item = f64> {
        let (whole, mut sags) = (pencil.sags(self.terrain), (usize::MAX, None));
        sheets.iter().map(move |&(floor, depth)| {
            if sags.0 != floor {
                let out_of_reach = |sags: &[f64; 2]| floor > 0 && !composite && sags[1] == whole[1];
                sags = (floor, self.sags_over(pencil, whole, floor, composite).filter(|sags| !out_of_reach(sags)));
            }
            sags.1.map_or(f64::INFINITY, |[least, greatest]| {
                let laid = self.lay(pencil, least + depth * (greatest - least), composite.then_some(floor));
                self.score(laid)
            })
        })
    }

    /// `free` scales the first step in each variable.
    fn improve(&mut self, seed: Seed, free: Place, tolerance: f64, budget: usize, composite: bool) -> Seed {
        let terrain = self.terrain;
        let [exit, entry, depth] = seed.place;
        let inward = |at: f64, [low, high]: [f64; 2]| {
            terrain.spacing(at).min(0.3 * (entry - exit)).min(0.5 * (high - low)).copysign(0.5 * (low + high) - at)
        };
        let steps = [inward(exit, terrain.exits), inward(entry, terrain.entries), 0.15f64.copysign(0.5 - depth)];
        let steps = std::array::from_fn(|k| steps[k] * free[k]);
        let (place, fs) =
            descend((seed.place, seed.fs), steps, tolerance, budget, |p| self.score_at(p, seed.floor, composite));
        Seed { place: bounded(place, terrain), fs, ..seed }
    }

    /// On rough ground every hollow is a local minimum, which a simplex cannot leave for the next.
    fn try_hollows(&mut self, seed: Seed, composite: bool) -> Seed {
        let [exit, entry, depth] = seed.place;
        let all = &self.terrain.ruts;
        let [from, to] = [-0.5, 0.5].map(|share| all.partition_point(|own| *own < exit + share * (entry - exit)));
        let moved = all[from..to].iter().step_by((to - from).div_ceil(HOLLOWS[0]).max(1)).map(|&hollow| {
            let places = [[hollow, entry, depth], [hollow, entry + hollow - exit, depth]];
            let [a, b] = places.map(|place| Seed { place, fs: self.score_at(place, seed.floor, composite), ..seed });
            if b.fs < a.fs { b } else { a }
        });
        let mut moved: Vec<Seed> = moved.filter(|own| own.fs.is_finite()).collect();
        moved.sort_by(|a, b| a.fs.total_cmp(&b.fs));
        let settled =
            moved.into_iter().take(HOLLOWS[1]).map(|own| self.improve(own, [0.0, 0.5, 0.5], 0.02, 40, composite));
        settled.fold(seed, |best, other| if other.fs < best.fs { other } else { best })
    }

    /// A simplex creeps along a crease, so the ends are also pinned to nearby features and the depth to its bounds.
    fn finish(&mut self, seed: Seed, composite: bool) -> Seed {
        let mut best = self.improve(seed, [0.4; 3], 0.01, 120, composite);
        for _ in 0..3 {
            let before = best.fs;
            best = self.try_hollows(best, composite);
            let mut free = [0.1; 3];
            for k in 0..3 {
                let mut pinned = best;
                let (pin, near) = match k {
                    2 => (best.place[2].round(), 0.05),
                    _ => (self.terrain.nearest_feature(best.place[k]), 0.5 * self.terrain.spacing(best.place[k])),
                };
                if (pin - best.place[k]).abs() < near {
                    pinned.place[k] = pin;
                    pinned.fs = self.score_at(pinned.place, seed.floor, composite);
                    let mut others = free;
                    others[k] = 0.0;
                    pinned = self.improve(pinned, others, 0.01, 60, composite);
                    if pinned.fs <= best.fs {
                        (best, free) = (pinned, others);
                    }
                }
            }
            best = self.improve(best, [-0.1; 3], 0.01, 100, composite);
            if best.fs > before * (1.0 - 1e-4) {
                break;
            }
        }
        best
    }
}

fn bounded([exit, entry, depth]: Place, terrain: &Terrain) -> Place {
    let within = |value: f64, [low, high]: [f64; 2]| value.max(low).min(high);
    [within(exit, terrain.exits), within(entry, terrain.entries), within(depth, [0.0, 1.0])]
}

/// The indices of the stations that a surface from one exit is tried to.
pub fn entries<'t>(terrain: &'t Terrain, exit: usize) -> impl Iterator<Item = usize> + 't {
    let stations = &terrain.stations;
    let within = |i: usize, [low, high]: [f64; 2]| {
        (low - 1e3 * terrain.site.hair..=high + 1e3 * terrain.site.hair).contains(&stations[i].along)
    };
    let stride = stations.len().div_ceil(NEAR + 10);
    let kept = move |i: usize| stations[i].feature || i.is_multiple_of(stride);
    (exit + 1..stations.len()).filter(move |&entry| {
        within(exit, terrain.exits)
            && within(entry, terrain.entries)
            && (entry - exit <= NEAR || (kept(exit) && kept(entry)))
            && terrain.may_slide(stations[exit].at, stations[entry].at)
    })
}

/// The floor and the depth of each sheet of the grid.
pub(super) fn sheets(terrain: &Terrain, composite: bool) -> Vec<(usize, f64)> {
    let floors = 0..terrain.floors.len();
    match composite {
        false if terrain.tangent.is_some() => vec![(0, 0.0)],
        true => floors.flat_map(|floor| COMPOSITE_DEPTHS.map(|depth| (floor, depth))).collect(),
        false => DEPTHS.into_iter().map(|depth| (0, depth)).chain(floors.skip(1).map(|floor| (floor, 1.0))).collect(),
    }
}

/// The factors from one exit, by entry and then by sheet; empty if nothing slides to it.
fn grid_row(bench: &mut Bench, exit: usize, sheets: &[(usize, f64)], composite: bool) -> Vec<f64> {
    let terrain = bench.terrain;
    let mut row = Vec::new();
    for entry in entries(terrain, exit) {
        row.resize(terrain.stations.len() * sheets.len(), f64::INFINITY);
        let pencil = Pencil::new(terrain.stations[exit].at, terrain.stations[entry].at);
        row[entry * sheets.len()..]
            .iter_mut()
            .zip(bench.score_sheets(&pencil, sheets, composite))
            .for_each(|(slot, fs)| *slot = fs);
    }
    row
}

/// The points of one exit's row that no neighbour along an axis beats.
fn local_minima(grid: &[Vec<f64>], exit: usize, sheets: &[(usize, f64)]) -> Vec<(usize, usize, f64)> {
    let count = sheets.len();
    let value = |exit: usize, at: usize| grid.get(exit).and_then(|row| row.get(at)).copied().unwrap_or(f64::INFINITY);
    let minima = grid[exit].iter().enumerate().filter(|&(at, &fs)| {
        let deeper = |other: usize| sheets.get(other).is_some_and(|sheet| sheet.0 == sheets[at % count].0);
        fs.is_finite()
            && fs < value(exit, at.wrapping_sub(count))
            && fs <= value(exit, at + count)
            && fs < value(exit.wrapping_sub(1), at)
            && fs <= value(exit + 1, at)
            && !(deeper((at % count).wrapping_sub(1)) && value(exit, at - 1) <= fs)
            && !(deeper(at % count + 1) && value(exit, at + 1) < fs)
    });
    minima.map(|(at, &fs)| (at / count, at % count, fs)).collect()
}

/// Keeps the lowest seeds, but no more than a few from one neighbourhood, so that other mechanisms get their turn.
fn varied(mut seeds: Vec<Seed>, count: usize, radius: f64) -> Vec<Seed> {
    seeds.sort_by(|a, b| a.fs.total_cmp(&b.fs));
    let mut kept: Vec<Seed> = Vec::new();
    for seed in seeds {
        let reach = radius * (seed.place[1] - seed.place[0]);
        let beside = |other: &Seed| {
            (other.side, other.floor) == (seed.side, seed.floor)
                && (0..2).all(|k| (other.place[k] - seed.place[k]).abs() < reach)
                && (other.place[2] - seed.place[2]).abs() < 2.0 * radius
        };
        if kept.len() < count && !kept.iter().any(beside) {
            kept.push(seed);
        }
    }
    kept
}

/// A scoop followed down to its least, to be listed.
pub fn least_scoop<'t>(hunt: Hunt<'t>, terrains: &'t [Terrain<'t>; 2], scoop: Found<'t>) -> Found<'t> {
    let mut bench = Bench::new(Hunt { follows_scoops: true, record: false, ..hunt }, scoop.terrain);
    let [exit, entry] = [scoop.slip.exit(), scoop.slip.entry()].map(|end| scoop.terrain.along(end));
    let place = [exit, entry, 0.3];
    let seed = Seed { side: 0, floor: 0, place, fs: bench.score_at(place, 0, false) };
    bench.finish(seed, false);
    bench.tally.scoop.found(terrains).filter(|least| least.fs < scoop.fs).unwrap_or(scoop)
}

pub fn search<'t>(
    hunt: Hunt<'t>,
    terrains: &'t [Terrain<'t>; 2],
    composite: bool,
    tally: &mut Tally,
) -> Vec<Found<'t>> {
    let (mut seeds, mut small, mut in_skins, mut under_blocks) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for (side, terrain) in terrains.iter().enumerate() {
        let sheets = sheets(terrain, composite);
        let exits = if hunt.longest.is_some() { 0 } else { terrain.stations.len() };
        let rows = (0..exits).into_par_iter().with_max_len(4).map_init(
            || Bench::new(hunt, terrain),
            |bench, exit| (grid_row(bench, exit, &sheets, composite), std::mem::take(&mut bench.tally)),
        );
        let grid: Vec<Vec<f64>> = tally.gather(rows.collect());
        let mut slides = small_slides(terrain, hunt.limits.min_depth);
        slides.retain(|(_, size)| hunt.longest.is_none_or(|longest| *size < longest));
        let slides = slides.into_par_iter().with_min_len(8).map_init(
            || Bench::new(hunt, terrain),
            |bench, slide| (bench.small_slide(side, slide, composite), std::mem::take(&mut bench.tally)),
        );
        small.extend(tally.gather(slides.collect()).into_iter().flatten());
        let skins = (1..terrain.floors.len()).filter(|_| !composite && hunt.longest.is_none()).map(|floor| {
            let mut bench = Bench::new(hunt, terrain);
            (bench.in_skin(side, floor), bench.tally)
        });
        in_skins.extend(tally.gather(skins.collect()).into_iter().flatten());
        let blocks = terrain.blocks.iter().filter(|_| !composite).take(BLOCKS).map(|block| {
            let mut bench = Bench::new(hunt, terrain);
            (bench.under_block(side, block), bench.tally)
        });
        under_blocks.extend(tally.gather(blocks.collect()).into_iter().flatten());
        for exit in 0..grid.len() {
            seeds.extend(local_minima(&grid, exit, &sheets).into_iter().map(|(entry, sheet, fs)| {
                let (floor, depth) = sheets[sheet];
                Seed { side, floor, place: [terrain.stations[exit].along, terrain.stations[entry].along, depth], fs }
            }));
        }
    }
    let mut each = |seeds: Vec<Seed>, work: &(dyn Fn(&mut Bench, Seed) -> Seed + Sync)| {
        let done = seeds.into_par_iter().with_max_len(1).map(|seed| {
            let mut bench = Bench::new(hunt, &terrains[seed.side]);
            (work(&mut bench, seed), bench.tally)
        });
        tally.gather(done.collect())
    };
    let mut seeds = varied(seeds, SEEDS, 0.1);
    let lowest = seeds.first().map_or(f64::INFINITY, |seed| seed.fs);
    // The grid has its own seeds for whatever is several stations wide.
    small.retain(|seed| {
        let [exit, entry, _] = seed.place;
        seed.fs < 1.1 * lowest || (seed.fs < 1.5 * lowest && entry - exit < 4.0 * terrains[seed.side].spacing(entry))
    });
    seeds.extend(
        varied(small, SMALL_SEEDS, 0.5).into_iter().chain(varied(in_skins, SKIN_SEEDS, 0.1)).chain(under_blocks),
    );
    let mut seeds = each(seeds, &|bench, seed| bench.improve(seed, [0.7; 3], 0.04, 70, composite));
    seeds.sort_by(|a, b| a.fs.total_cmp(&b.fs));
    let laid = |seed: &Seed| {
        let mut bench = Bench::new(hunt, &terrains[seed.side]);
        bench.lay_at(seed.place, seed.floor, composite).ok().map(|()| bench.found(seed.fs, seed.floor))
    };
    let lowest = seeds.first().map_or(0.0, |seed| seed.fs);
    let mut finalists = varied(seeds.clone(), FINALISTS, 0.02);
    finalists.retain(|seed| seed.fs <= 1.1 * lowest);
    // The best of each other mechanism is followed to the end too, if it could still win or will be listed.
    let highest = lowest * if hunt.record { HIGHEST } else { RIVAL };
    let (seeds, masses): (Vec<Seed>, Vec<Found>) =
        seeds.iter().filter(|seed| seed.fs <= highest).filter_map(|seed| Some((*seed, laid(seed)?))).unzip();
    let others = mechanisms::distinct(&masses, 2 * LISTED).into_iter().map(|i| seeds[i]);
    let others: Vec<Seed> = others.filter(|seed| finalists.iter().all(|other| other.place != seed.place)).collect();
    let rivals = finalists.len() + others.iter().filter(|seed| seed.fs <= RIVAL * lowest).count();
    finalists.extend(others);
    let finished = each(finalists, &|bench, seed| match seed.fs <= RIVAL * lowest {
        true => bench.finish(seed, composite),
        false => bench.improve(seed, [0.4; 3], 0.01, 120, composite),
    });
    finished.iter().enumerate().filter_map(|(i, seed)| Some(Found { rival: i < rivals, ..laid(seed)? })).collect()
}
