//! Starts for the search that its grid is too coarse to give: small slides in a large section, and the few circles that
//! fit between a wall and rock.

use super::Bench;
use super::circles::{Seed, sheets};
use super::pencil::Pencil;
use super::terrain::Terrain;
use crate::model::geometry::{Point, point};
use crate::model::surface::{Circle, Surface};
use crate::numeric::span;
use crate::slope::trace::trace;

/// The most places at which slides of one size are tried.
const PLACES: usize = 20;
/// Their depths over floor 0, as in the grid.
const DEPTHS: [f64; 3] = [0.2, 0.5, 0.85];

/// The exits and the sizes of slides to try: at each size, from the places where the ground rises most steeply.
pub fn small_slides(terrain: &Terrain, least: f64) -> Vec<(f64, f64)> {
    let height = terrain.site.profile.height;
    let sizes = std::iter::successors(Some(1.5 * height), |size| Some(size / 2.0));
    let mut slides = Vec::new();
    for size in sizes.take_while(|size| *size > (2.0 * least).max(1e-3 * height)) {
        let edges = terrain.load_edges.iter().map(|edge| edge - 0.5 * size);
        let rise = |along: f64| terrain.point(along + size).y - terrain.point(along).y;
        let rising = terrain.toes.iter().map(|&along| (along, rise(along))).filter(|(_, rise)| *rise > 0.05 * size);
        let mut exits: Vec<(f64, f64)> = rising.chain(edges.map(|along| (along, f64::INFINITY))).collect();
        exits.retain(|(along, _)| (terrain.exits[0]..=terrain.exits[1]).contains(along));
        exits.sort_by(|a, b| b.1.total_cmp(&a.1));
        let first = slides.len();
        for (along, _) in exits {
            let is_apart = slides[first..].iter().all(|(other, _): &(f64, f64)| (other - along).abs() > 0.25 * size);
            if slides.len() < first + PLACES && is_apart {
                slides.push((along, size));
            }
        }
    }
    slides
}

impl Terrain<'_> {
    /// The entries of a small slide.
    pub(super) fn entries_near(&self, exit: f64, size: f64) -> impl Iterator<Item = f64> {
        let may_enter = move |entry: &f64| {
            (self.entries[0]..=self.entries[1]).contains(entry) && self.may_slide(self.point(exit), self.point(*entry))
        };
        [0.85, 1.2].map(|share| exit + share * size).into_iter().filter(may_enter)
    }
}

impl Bench<'_> {
    /// The lowest circle of about a size from an exit.
    pub(super) fn small_slide(&mut self, side: usize, (exit, size): (f64, f64), composite: bool) -> Option<Seed> {
        let terrain = self.terrain;
        let mut sheets = sheets(terrain, composite);
        sheets.retain(|(floor, _)| composite || *floor > 0);
        sheets.extend(DEPTHS.map(|depth| (0, depth)).into_iter().filter(|_| !composite));
        let mut best: Option<Seed> = None;
        for entry in terrain.entries_near(exit, size) {
            let pencil = Pencil::new(terrain.point(exit), terrain.point(entry));
            let factors = self.score_sheets(&pencil, &sheets, composite);
            let seeds = sheets.iter().zip(factors).map(|(&(floor, depth), fs)| Seed {
                side,
                floor,
                place: [exit, entry, depth],
                fs,
            });
            best = best.into_iter().chain(seeds).min_by(|a, b| a.fs.total_cmp(&b.fs));
        }
        best.filter(|seed| seed.fs.is_finite())
    }

    /// The lowest of the circles that just clear a block, from centres above it.
    pub(super) fn under_block(&mut self, side: usize, block: &[Point]) -> Option<Seed> {
        let (terrain, site) = (self.terrain, self.terrain.site);
        let ([left, right], [low, high]) = (span(block.iter().map(|p| p.x)), span(block.iter().map(|p| p.y)));
        let size = (high - low).max(right - left);
        let centres = (0..20).flat_map(|i| (0..8).map(move |j| (f64::from(i), f64::from(j))));
        let centres = centres
            .map(|(i, j)| point(right - (right - left + 0.5 * size) * i / 19.0, high + size * (1e-3 + 0.04 * j * j)));
        let seeds = centres.filter_map(|centre| {
            let lower = block.iter().filter(|p| p.y < 0.5 * (low + high));
            let radius = lower.map(|p| (*p - centre).length()).fold(0.0, f64::max) + 1e-4 * size;
            let circle = Circle { center: site.frame().world(centre), radius };
            trace(&Surface::Circle { circle, exit: None, composite: false, along: None }, site, &mut self.slip).ok()?;
            let place = [terrain.along(self.slip.exit()), terrain.along(self.slip.entry()), 0.0];
            Some(Seed { side, floor: 0, place, fs: self.score_at(place, 0, false) })
        });
        seeds.filter(|seed| seed.fs.is_finite()).min_by(|a, b| a.fs.total_cmp(&b.fs))
    }
}
