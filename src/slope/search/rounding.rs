//! Puts a surface on the grid of decimals that the report prints, and solves it as a given one. What is reported is
//! then exactly what typing it back gives.

use super::{Found, Hunt};
use crate::model::geometry::{Line, Point, point};
use crate::model::surface::{Circle, Surface};
use crate::slope::methods::{LEAST_M_ALPHA, Solver};
use crate::slope::section::{Cut, Sites};
use crate::slope::slicer::{Slicer, Slicing};

pub struct Rounded<'s> {
    pub fs: f64,
    pub surface: Surface,
    pub cut: Cut<'s>,
}

/// A sliver needs more decimals. One that no decimals describe is kept as it was found, so that it is never lost.
pub fn typeable<'s>(hunt: Hunt, sites: &'s Sites, found: &Found) -> Option<Rounded<'s>> {
    let mut grids = [1.0, 1e-2, 1e-5].into_iter().map(|finer| finer * hunt.limits.grid);
    let mut best: Option<Rounded> = None;
    while let Some(grid) = grids.next().filter(|_| best.as_ref().is_none_or(|best| best.fs > 1.002 * found.fs)) {
        best = on_grid(hunt, sites, found, grid).into_iter().chain(best).min_by(|a, b| a.fs.total_cmp(&b.fs));
    }
    best.filter(|best| best.fs <= 1.02 * found.fs).or_else(|| as_found(hunt, sites, found))
}

fn as_found<'s>(hunt: Hunt, sites: &'s Sites, found: &Found) -> Option<Rounded<'s>> {
    let site = sites.get(usize::from(sites.get(0).frame().sign != found.terrain.site.frame().sign));
    let mut cut = Cut { site, slip: found.slip.clone(), slicer: Slicer::default() };
    cut.slip.open_crack(site);
    cut.slicer.cut(site, &cut.slip, hunt.slicing()).ok()?;
    let surface = candidates(hunt, found, 1e-7 * hunt.limits.grid).pop()?;
    Some(Rounded { fs: found.fs, surface, cut })
}

/// The nearest surfaces on a grid, the plainest first.
fn candidates(hunt: Hunt, found: &Found, grid: f64) -> Vec<Surface> {
    let (terrain, frame) = (found.terrain, found.terrain.site.frame());
    let round = |value: f64| (value / grid).round() * grid;
    let on_grid = |p: Point| point(round(frame.world(p).x), round(frame.world(p).y));
    if let Some(circle) = found.slip.circle {
        let composite = found.slip.legs.len() > 1;
        let along = (composite && (found.floor > 0 || hunt.limits.lowest.is_some())).then(|| {
            let used = terrain.floors[found.floor].between(found.slip.exit().x, found.slip.entry().x).simplified();
            Line::new(
                frame.world_line(&used).points().iter().map(|p| point(round(p.x), round(p.y + 0.49 * grid))).collect(),
            )
        });
        let exits = [None, Some(round(frame.world_x(found.slip.exit().x)))];
        let near = |(exit, change): (Option<f64>, f64)| {
            let circle = Circle { center: on_grid(circle.center), radius: round(circle.radius) + change * grid };
            Surface::Circle { circle, exit, composite, along: along.clone() }
        };
        return exits
            .into_iter()
            .flat_map(|x| [0.0, -1.0, 1.0, -3.0, 3.0].map(|change| (x, change)))
            .map(near)
            .collect();
    }
    let corners = Line::new(found.slip.outline()).simplified();
    let near = |(lift, stretch): (f64, f64)| {
        let mut points: Vec<Point> = corners.points().iter().map(|&p| p + point(0.0, lift * grid)).collect();
        let last = points.len() - 1;
        (points[0].x, points[last].x) = (points[0].x - stretch * grid, points[last].x + stretch * grid);
        let mut points: Vec<Point> = points.into_iter().map(on_grid).collect();
        points.dedup_by(|a, b| a.x == b.x);
        points.sort_by(|a, b| a.x.total_cmp(&b.x));
        Surface::Polyline { polyline: Line::new(points).simplified() }
    };
    [0.0, 0.5, -0.5].into_iter().flat_map(|lift| [0.0, 1.0].map(|stretch| (lift, stretch))).map(near).collect()
}

fn on_grid<'s>(hunt: Hunt, sites: &'s Sites, found: &Found, grid: f64) -> Option<Rounded<'s>> {
    let mut solver = Solver::new(hunt.method, hunt.spec.half_sine, LEAST_M_ALPHA);
    let (exit, width) =
        (found.terrain.site.frame().world(found.slip.exit()), found.slip.entry().x - found.slip.exit().x);
    let mut best: Option<Rounded> = None;
    for surface in candidates(hunt, found, grid) {
        let Ok(cut) = sites.cut(&surface, hunt.spec) else { continue };
        let Ok(solved) = solver.solve(&cut.slicer.slices, cut.site) else { continue };
        let (fs, moved) = (solved.fs, (cut.site.frame().world(cut.slip.exit()) - exit).length());
        if best.as_ref().is_some_and(|best| fs >= best.fs * (1.0 - 1e-4))
            || moved > 0.02 * width
            || fs <= 0.99 * found.fs
        {
            continue;
        }
        let grazes =
            Slicer::default().cut(cut.site, &cut.slip, Slicing { count: 1, equal_width: true, grazing: 0.0 }).is_err();
        // Typed back without its exit, a circle gives the lowest of its slides.
        let is_lower = |other: &Surface| {
            let own = sites.cut(other, hunt.spec).ok().and_then(|cut| solver.solve(&cut.slicer.slices, cut.site).ok());
            own.is_some_and(|own| own.fs < fs * (1.0 - 1e-4))
        };
        if !grazes && !sites.other_slides(&surface).iter().any(is_lower) {
            best = Some(Rounded { fs, surface, cut });
            if fs <= found.fs * (1.0 + 1e-4) {
                break;
            }
        }
    }
    best
}
