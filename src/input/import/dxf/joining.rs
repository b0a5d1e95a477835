//! A layer's strokes as whole lines and closed outlines, whichever way and however often each part was drawn.

use std::collections::BTreeSet;

use crate::model::geometry::Point;
use crate::model::weld::{Corners, weld};
use crate::numeric::span;

/// Shares of the layer's width: what is only rounding, and the gap that two ends may leave.
const NOISE: f64 = 1e-7;
pub const GAP: f64 = 5e-5;

pub enum Fault {
    Branch(Point),
    /// A point that no line passes through.
    Stray(Point),
}

pub fn width(strokes: &[Vec<Point>]) -> f64 {
    let [left, right] = span(strokes.iter().flatten().map(|p| p.x));
    (right - left).max(1e-9)
}

/// A closed outline ends on its first point. With `apart`, those that were drawn closed may touch each other.
pub fn join(strokes: &[Vec<Point>], apart: bool) -> Result<Vec<Vec<Point>>, Fault> {
    let (points, mut paths) = weld(strokes, NOISE * width(strokes));
    let gap = GAP * width(strokes);
    let drawn: BTreeSet<usize> = paths.iter().filter(|path| path.len() > 1).flatten().copied().collect();
    let near_a_line = |p: Point| {
        strokes
            .iter()
            .flat_map(|own| own.windows(2))
            .any(|side| side[0] != side[1] && p.distance_to_segment(side[0], side[1]) <= gap)
    };
    if let Some(stray) = (0..points.len()).find(|corner| !drawn.contains(corner) && !near_a_line(points[*corner])) {
        return Err(Fault::Stray(points[stray]));
    }
    let mut whole: Vec<Vec<usize>> =
        paths.extract_if(.., |path| apart && path.len() > 3 && path.first() == path.last()).collect();
    let mut seen = BTreeSet::new();
    whole.retain(|outline| seen.insert(outline.iter().copied().collect::<BTreeSet<_>>()));

    let known: BTreeSet<[usize; 2]> = sides(&whole);
    let mut open: BTreeSet<[usize; 2]> = sides(&paths);
    if open.is_subset(&known) {
        open.clear();
    }
    let mut next = neighbours(&open, points.len());
    // Loose ends that nearly meet become one corner.
    let (mut ends, mut first_of) = (Corners::new(gap), Vec::new());
    let mut merged: Vec<usize> = (0..points.len()).collect();
    for end in (0..points.len()).filter(|&corner| next[corner].len() == 1) {
        let number = ends.number(points[end]);
        first_of.extend((number == first_of.len()).then_some(end));
        merged[end] = first_of[number];
    }
    next = neighbours(
        &sides(&open.iter().map(|side| side.map(|corner| merged[corner]).into()).collect::<Vec<_>>()),
        points.len(),
    );
    if let Some(fork) = next.iter().position(|own| own.len() > 2) {
        return Err(Fault::Branch(points[fork]));
    }
    for degree in [1, 2] {
        for start in 0..points.len() {
            if next[start].len() == degree {
                whole.push(follow(start, &mut next));
            }
        }
    }
    Ok(whole.into_iter().map(|path| path.into_iter().map(|corner| points[corner]).collect()).collect())
}

fn sides(paths: &[Vec<usize>]) -> BTreeSet<[usize; 2]> {
    let all = paths.iter().flat_map(|path| path.windows(2)).filter(|side| side[0] != side[1]);
    all.map(|side| [side[0].min(side[1]), side[0].max(side[1])]).collect()
}

fn neighbours(sides: &BTreeSet<[usize; 2]>, corners: usize) -> Vec<Vec<usize>> {
    let mut next = vec![Vec::new(); corners];
    for &[a, b] in sides {
        next[a].push(b);
        next[b].push(a);
    }
    next
}

/// Takes the sides that it passes.
fn follow(mut at: usize, next: &mut [Vec<usize>]) -> Vec<usize> {
    let mut path = vec![at];
    while let Some(to) = next[at].pop() {
        next[to].retain(|back| *back != at);
        path.push(to);
        at = to;
    }
    path
}
