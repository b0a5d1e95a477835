//! The search for the critical surface. It needs no starting surface and uses no random numbers; parallel work is
//! gathered in a fixed order, so the result does not depend on the number of threads.
//!
//! - `terrain`: where surfaces may start and end, and the boundaries that they are drawn to.
//! - `pencil`: the circles through two points of the ground that stay within bounds.
//! - `circles`: a grid of those, then `simplex` descents from its local minima.
//! - `polylines`: circles and block wedges, reshaped corner by corner.
//! - `evidence`: what was tried.

mod circles;
mod evidence;
mod pencil;
mod polylines;
mod simplex;
mod terrain;

use self::evidence::Tally;
pub use self::evidence::{Counts, Evidence};
use self::terrain::Terrain;
use super::methods::{DOUBTFUL_M_ALPHA, LEAST_M_ALPHA, Solved, Solver};
use super::section::{Cut, Sites};
use super::slicer::{Slicer, Slicing};
use super::slip::{Failure, Slip};
use super::{Method, Search, SearchShape, SlopeSpec};
use crate::analysis::Effort;
use crate::model::geometry::{Line, Point, point};
use crate::model::surface::{Circle, Surface};
use crate::sheet::Note;

/// What every trial of one search shares.
#[derive(Clone, Copy)]
struct Hunt<'a> {
    spec: &'a SlopeSpec,
    limits: &'a Search,
    method: Method,
    /// Whether trial surfaces are kept, to be drawn.
    record: bool,
}

/// A surface that a search ended on, in its terrain's frame.
#[derive(Clone)]
struct Found<'t> {
    terrain: &'t Terrain<'t>,
    fs: f64,
    /// Before any crack is opened.
    slip: Slip,
    /// The boundary that it rests on, among the terrain's floors.
    floor: usize,
}

/// One thread's working space.
struct Bench<'t> {
    hunt: Hunt<'t>,
    terrain: &'t Terrain<'t>,
    slip: Slip,
    slicer: Slicer,
    solver: Solver,
    tally: Tally,
}

impl<'t> Bench<'t> {
    fn new(hunt: Hunt<'t>, terrain: &'t Terrain<'t>) -> Self {
        let solver = Solver::new(hunt.method, hunt.spec.half_sine, DOUBTFUL_M_ALPHA);
        Bench { hunt, terrain, slip: Slip::default(), slicer: Slicer::default(), solver, tally: Tally::default() }
    }

    /// The factor of the slip that was just laid, or infinity.
    fn score(&mut self, laid: Result<(), Failure>) -> f64 {
        let (site, spec) = (self.terrain.site, self.hunt.spec);
        self.solver.estimate = None;
        let solved = laid.and_then(|()| {
            self.slip.open_crack(site);
            if self.slip.is_too_narrow_for_crack(site) {
                return Err(Failure::Outside);
            }
            self.slicer.cut(
                site,
                &self.slip,
                Slicing { count: spec.slices, equal_width: spec.equal_width, grazing: 0.0 },
            )?;
            if self.slicer.slices.is_punched() {
                return Err(Failure::Punching);
            }
            self.solver.solve(&self.slicer.slices, site).and_then(|solved| self.resisted(solved))
        });
        match solved {
            Ok(solved) => {
                self.tally.accept(solved.fs, self.hunt.record.then_some((&self.slip, site.frame())));
                solved.fs
            }
            Err(failure) => {
                self.tally.reject(failure, self.solver.estimate.filter(|_| self.slicer.slices.all_on_arc));
                f64::INFINITY
            }
        }
    }

    /// By virtual work, a factor under Janbu's means that the side shear helps the blocks of the mass past each other
    /// instead of resisting. A search among free shapes would seek such surfaces out, so they do not count.
    fn resisted(&self, solved: Solved) -> Result<Solved, Failure> {
        let slices = &self.slicer.slices;
        let share = if slices.pulls.is_empty() { 0.99 } else { 0.9 };
        let free = self.hunt.method.has_side_shear() && !slices.all_on_arc;
        if free && self.solver.estimate.is_none_or(|janbu| solved.fs < share * janbu) {
            Err(Failure::NoBalance)
        } else {
            Ok(solved)
        }
    }

    fn found(&self, fs: f64, floor: usize) -> Found<'t> {
        Found { terrain: self.terrain, fs, slip: self.slip.clone(), floor }
    }
}

pub fn critical<'s>(
    sites: &'s Sites,
    spec: &SlopeSpec,
    limits: &Search,
    method: Method,
    effort: Effort,
) -> (Result<(Surface, Cut<'s>), Failure>, Evidence) {
    let hunt = Hunt { spec, limits, method, record: effort == Effort::Sheet };
    let terrains = [0, 1].map(|side| Terrain::new(sites.get(side), limits));
    let mut tally = Tally::default();
    let mut found = circles::search(hunt, &terrains, false, &mut tally);
    let best_circle = found.iter().map(|found| found.fs).fold(f64::INFINITY, f64::min);
    match limits.shape {
        SearchShape::Circular => {}
        SearchShape::Composite => found.extend(circles::search(hunt, &terrains, true, &mut tally)),
        SearchShape::Noncircular => found.extend(polylines::search(hunt, &terrains, &found, &mut tally)),
    }
    found.sort_by(|a, b| a.fs.total_cmp(&b.fs));

    // Rounding costs a little, so the next best is tried for as long as it could still win.
    let mut best: Option<(f64, Surface, Cut, &Found)> = None;
    for candidate in &found {
        if best.as_ref().is_some_and(|(fs, ..)| *fs <= candidate.fs * (1.0 + 1e-5)) {
            break;
        }
        let rounded = typeable(hunt, sites, candidate).filter(|(fs, ..)| best.as_ref().is_none_or(|best| *fs < best.0));
        best = rounded.map(|(fs, surface, cut)| (fs, surface, cut, candidate)).or(best);
    }
    let commonest = tally.commonest();
    let mut evidence = tally.into_evidence(limits, best.as_ref().map(|(fs, .., found)| (*fs, *found)));
    // In one clay, much of a gain over the circle is shear inside the mass that the method leaves out.
    let unexplained = |(fs, _, cut, _): &(f64, Surface, Cut, &Found)| {
        *fs < 0.97 * best_circle
            && best_circle.is_finite()
            && cut.slip.circle.is_none()
            && cut.slicer.slices.is_in_one_clay()
    };
    if best.as_ref().is_some_and(unexplained) {
        evidence.notes.push(Note::new("warning.far_under_circle").ratio("fs", best_circle));
    }
    (best.map(|(_, surface, cut, _)| (surface, cut)).ok_or(commonest), evidence)
}

/// Puts a surface on the grid of decimals that the report prints, and solves it as a given one. What is reported is
/// then exactly what typing it back gives.
fn typeable<'s>(hunt: Hunt, sites: &'s Sites, found: &Found) -> Option<(f64, Surface, Cut<'s>)> {
    let (terrain, grid) = (found.terrain, hunt.limits.grid);
    let frame = terrain.site.frame();
    let round = |value: f64| (value / grid).round() * grid;
    let on_grid = |p: Point| point(round(frame.world(p).x), round(frame.world(p).y));
    let mut candidates = Vec::new();
    if let Some(circle) = found.slip.circle {
        let composite = found.slip.legs.len() > 1;
        let along = (composite && found.floor > 0).then(|| {
            let used = terrain.floors[found.floor].between(found.slip.exit().x, found.slip.entry().x).simplified();
            frame.world_line(&used)
        });
        let along = along
            .map(|line| Line::new(line.points().iter().map(|p| point(round(p.x), round(p.y + 0.49 * grid))).collect()));
        let exit = frame.world_x(found.slip.exit().x);
        for (exit, change) in
            [None, Some(round(exit))].into_iter().flat_map(|x| [0.0, -1.0, 1.0, -3.0, 3.0].map(|c| (x, c)))
        {
            let circle = Circle { center: on_grid(circle.center), radius: round(circle.radius) + change * grid };
            candidates.push(Surface::Circle { circle, exit, composite, along: along.clone() });
        }
    } else {
        let corners = Line::new(found.slip.outline()).simplified();
        for (lift, stretch) in [0.0, 0.5, -0.5].into_iter().flat_map(|lift| [0.0, 1.0].map(|stretch| (lift, stretch))) {
            let mut points: Vec<Point> = corners.points().iter().map(|&p| p + point(0.0, lift * grid)).collect();
            let last = points.len() - 1;
            (points[0].x, points[last].x) = (points[0].x - stretch * grid, points[last].x + stretch * grid);
            let mut points: Vec<Point> = points.into_iter().map(on_grid).collect();
            points.dedup_by(|a, b| a.x == b.x);
            points.sort_by(|a, b| a.x.total_cmp(&b.x));
            candidates.push(Surface::Polyline { polyline: Line::new(points).simplified() });
        }
    }
    let mut solver = Solver::new(hunt.method, hunt.spec.half_sine, LEAST_M_ALPHA);
    let width = found.slip.entry().x - found.slip.exit().x;
    let mut best: Option<(f64, Surface, Cut)> = None;
    for surface in candidates {
        let Ok(cut) = sites.cut(&surface, hunt.spec) else { continue };
        let moved = (cut.site.frame().world(cut.slip.exit()) - frame.world(found.slip.exit())).length();
        let grazes = || {
            let strict = Slicing { count: 1, equal_width: true, grazing: 0.0 };
            Slicer::default().cut(cut.site, &cut.slip, strict).is_err()
        };
        let Ok(solved) = solver.solve(&cut.slicer.slices, cut.site) else { continue };
        let better = best.as_ref().is_none_or(|(fs, ..)| solved.fs < fs * (1.0 - 1e-4));
        // Typed back without its exit, a circle gives the lowest of its slides.
        let is_lower = |other: &Surface| {
            let own = sites.cut(other, hunt.spec).ok().and_then(|cut| solver.solve(&cut.slicer.slices, cut.site).ok());
            own.is_some_and(|own| own.fs < solved.fs * (1.0 - 1e-4))
        };
        if better
            && moved <= 0.02 * width
            && solved.fs > 0.99 * found.fs
            && !grazes()
            && !sites.other_slides(&surface).iter().any(is_lower)
        {
            let close = solved.fs <= found.fs * (1.0 + 1e-4);
            best = Some((solved.fs, surface, cut));
            if close {
                break;
            }
        }
    }
    best
}
