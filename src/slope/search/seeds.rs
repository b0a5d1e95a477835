//! Starts for the search that its grid is too coarse to give: small slides in a large section, the flat arcs in a
//! skin, and the few circles that fit between a wall and rock.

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

/// A skin is nowhere thicker than this share of the height. So many corners of the ground are tried as entries.
const SKIN: f64 = 0.05;
const SKIN_ENDS: usize = 32;

/// The exits and the sizes of slides to try: at each size, from the places where the ground rises most steeply.
pub fn small_slides(terrain: &Terrain, least: f64) -> Vec<(f64, f64)> {
    let height = terrain.site.profile.height;
    let sizes = std::iter::successors(Some(1.5 * height), |size| Some(size / 2.0));
    // Water in a crack pushes off the brink of a steep face, from an exit that is no hollow.
    let is_cracked = terrain.site.model.tension_crack.is_some_and(|crack| crack.water_fill > 0.0);
    let corners = terrain.site.ground().points().windows(3).filter(|_| is_cracked);
    let brinks = corners.filter(|w| w[1].y - w[0].y > w[1].x - w[0].x && (w[1] - w[0]).cross(w[2] - w[1]) < 0.0);
    let brinks: Vec<f64> = brinks.map(|w| terrain.along(w[1])).collect();
    let mut slides = Vec::new();
    for size in sizes.take_while(|size| *size > (2.0 * least).max(1e-3 * height)) {
        let edges = terrain.load_edges.iter().map(|edge| edge - 0.5 * size);
        let rise = |along: f64| terrain.point(along + size).y - terrain.point(along).y;
        let starts = terrain.toes.iter().copied().chain(brinks.iter().map(|brink| brink - 0.5 * size));
        let rising = starts.map(|along| (along, rise(along))).filter(|(_, rise)| *rise > 0.05 * size);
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

    /// An arc in a skin is so flat that its factor goes by which corners of the ground it runs between.
    pub(super) fn in_skin(&mut self, side: usize, floor: usize) -> Vec<Seed> {
        let (terrain, ground) = (self.terrain, self.terrain.site.ground());
        let thickness = ground.combined(&terrain.floors[floor], |top, under| top - under).elevations()[1];
        if thickness > SKIN * terrain.site.profile.height {
            return Vec::new();
        }
        let on_face = ground.points().windows(3).filter(|w| w[2].y - w[0].y > 0.1 * (w[2].x - w[0].x));
        let corners: Vec<f64> = on_face.map(|w| terrain.along(w[1])).collect();
        // From the top, so that the crest is kept.
        let ends = corners.iter().rev().step_by(corners.len().div_ceil(SKIN_ENDS).max(1)).copied();
        let exits = ends.clone().chain(terrain.stations.iter().map(|station| station.along));
        let exits: Vec<f64> = exits.filter(|exit| (terrain.exits[0]..=terrain.exits[1]).contains(exit)).collect();
        let lowest_to = |corner: f64| {
            // The lowest arc enters a little behind a crest.
            let entries =
                [1.0, 2.0].map(|far| (corner + far * thickness).clamp(terrain.entries[0], terrain.entries[1]));
            let before = exits.iter().filter(|exit| **exit < entries[0]);
            let places = before.flat_map(|&exit| entries.map(|entry| [exit, entry, 1.0]));
            let seeds = places.map(|place| Seed { side, floor, place, fs: self.score_at(place, floor, false) });
            seeds.filter(|seed| seed.fs.is_finite()).min_by(|a, b| a.fs.total_cmp(&b.fs))
        };
        ends.filter_map(lowest_to).collect()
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
