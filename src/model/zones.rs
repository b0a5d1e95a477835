//! A section drawn as closed zones of soil, as the ground and the layers that are the same section.
//!
//! The zones are cut into upright strips, and joined again into pieces that no vertical meets twice. Such pieces can
//! always be listed from the top down, so each is a layer.

use std::collections::{BTreeSet, HashMap};

use super::geometry::{Line, Point, area_and_centroid, contains, edges, point};
use super::section::{Layer, Region, Section};
use super::weld::weld;
use crate::numeric::{sort_distinct, span};

/// Corners this close are one: a share of the height, and at most what rounding to centimetres leaves, in metres.
const HAIR: f64 = 1e-3;
const WIDEST_HAIR: f64 = 0.0075;
const PIECES: usize = 100;

/// Each names a zone by its place in the list.
pub enum Flaw {
    /// Under this zone.
    Gap(usize, Point),
    Overlap([usize; 2], Point),
    Thin(usize),
    Winding,
}

/// A side's elevations at both ends of a strip.
type Rung = [f64; 2];

#[derive(Clone, Copy)]
struct Cell {
    zone: usize,
    top: Rung,
    floor: Rung,
}

/// `wall` may stand where no zone is. A zone that is `solid` and rests on soil stays a region, as slides can pass under it.
pub fn section(zones: Vec<Region>, wall: &[Point], solid: impl Fn(usize) -> bool) -> Result<Section, Flaw> {
    let [low, high] = span(zones.iter().flat_map(|zone| &zone.polygon).map(|p| p.y));
    let closed: Vec<Vec<Point>> = zones.iter().map(|zone| [&zone.polygon[..], &zone.polygon[..1]].concat()).collect();
    let (corners, paths) = weld(&closed, (HAIR * (high - low)).min(WIDEST_HAIR));
    let outlines: Vec<Vec<Point>> = paths.iter().map(|path| path.iter().map(|&i| corners[i]).collect()).collect();
    let area = |polygon: &Vec<Point>| area_and_centroid(polygon).0.abs();
    let areas: Vec<f64> = outlines.iter().map(area).collect();
    if let Some(zone) = (0..zones.len()).find(|&i| areas[i] < 0.8 * area(&closed[i])) {
        return Err(Flaw::Thin(zone));
    }
    let [left, right] = span(corners.iter().map(|p| p.x));
    let mut xs: Vec<f64> = corners.iter().chain(wall).map(|p| p.x).filter(|x| (left..=right).contains(x)).collect();
    sort_distinct(&mut xs, 0.0);
    let mut strips = strips(&outlines, &areas, &xs, wall, 1e-9 * (high - low))?;

    let rooted: BTreeSet<usize> = strips.iter().map(|cells| cells[cells.len() - 1].zone).collect();
    let is_block = |zone: usize| solid(zones[zone].material) && !rooted.contains(&zone);
    for cells in &mut strips {
        (0..cells.len() - 1).rev().for_each(|i| cells[i].zone = cells[i + usize::from(is_block(cells[i].zone))].zone);
        cells.dedup_by(|next, kept| {
            next.zone == kept.zone && {
                kept.floor = next.floor;
                true
            }
        });
    }
    let (ranks, soils) = pieces(&strips).ok_or(Flaw::Winding)?;
    let line = |rung: &dyn Fn(usize) -> Rung| {
        let ends = (0..strips.len()).flat_map(|i| [0, 1].map(|end| point(xs[i + end], rung(i)[end])));
        let mut points: Vec<Point> = ends.collect();
        points.dedup_by(|next, kept| next.x == kept.x && (next.y - kept.y).abs() <= 1e-9 * (high - low));
        Line::new(points).simplified()
    };
    // Each of the lowest zones goes on downward, for a wall's bearing and for a deeper `bottom`.
    let deep = [low - 3.0 * (high - low); 2];
    let bottom = |rank: usize| {
        line(&|i| match ranks[i].partition_point(|own| *own <= rank) {
            0 => strips[i][0].top,
            count if count == ranks[i].len() => deep,
            count => strips[i][count - 1].floor,
        })
    };
    let layer = |(rank, &zone): (usize, &usize)| Layer {
        material: zones[zone].material,
        bottom: (rank + 1 < soils.len()).then(|| bottom(rank)),
    };
    let block = |zone: usize| Region { polygon: outlines[zone][1..].to_vec(), ..zones[zone].clone() };
    Ok(Section {
        layers: soils.iter().enumerate().map(layer).collect(),
        regions: (0..zones.len()).filter(|&zone| is_block(zone)).map(block).collect(),
        bottom: Some(line(&|i| strips[i][strips[i].len() - 1].floor)),
        zones,
        ..Section::under(line(&|i| strips[i][0].top))
    })
}

/// Each strip's cells, from the top. A zone may lie wholly inside a larger one, and then takes its place.
fn strips(
    outlines: &[Vec<Point>],
    areas: &[f64],
    xs: &[f64],
    wall: &[Point],
    hair: f64,
) -> Result<Vec<Vec<Cell>>, Flaw> {
    let mut rungs: Vec<Vec<(usize, Rung)>> = vec![Vec::new(); xs.len() - 1];
    for (zone, outline) in outlines.iter().enumerate() {
        for (a, b) in edges(outline).map(|(a, b)| if a.x < b.x { (a, b) } else { (b, a) }) {
            let at = |x: f64| if x == b.x { b.y } else { a.y + (b.y - a.y) * (x - a.x) / (b.x - a.x) };
            let [first, last] = [a.x, b.x].map(|x| xs.partition_point(|own| *own < x));
            (first..last).for_each(|i| rungs[i].push((zone, [at(xs[i]), at(xs[i + 1])])));
        }
    }
    let (mut hosts, mut strips) = (HashMap::new(), Vec::<Vec<Cell>>::new());
    for (i, mut rungs) in rungs.into_iter().enumerate() {
        rungs.sort_by(|a, b| (b.1[0] + b.1[1]).total_cmp(&(a.1[0] + a.1[1])));
        let (mut inside, mut cells) = (Vec::new(), Vec::<Cell>::new());
        for pair in rungs.windows(2) {
            let ((upper, top), (lower, floor)) = (pair[0], pair[1]);
            let at = |share: f64| {
                point(
                    0.5 * (xs[i] + xs[i + 1]),
                    0.5 * ((top[0] + top[1]) * (1.0 - share) + (floor[0] + floor[1]) * share),
                )
            };
            match inside.iter().position(|zone| *zone == upper) {
                Some(place) => drop(inside.remove(place)),
                None => inside.insert(inside.partition_point(|&zone: &usize| areas[zone] < areas[upper]), upper),
            }
            if top[0] < floor[0] - hair || top[1] < floor[1] - hair {
                return Err(Flaw::Overlap([upper, lower], at(0.5)));
            }
            if at(0.0).y - at(1.0).y <= hair {
                continue;
            }
            for (k, &zone) in inside.iter().enumerate() {
                let host = inside.get(k + 1).copied();
                let first = *hosts.entry(zone).or_insert(host);
                if first != host || host.is_some_and(|host| areas[zone] > 0.999 * areas[host]) {
                    return Err(Flaw::Overlap([zone, host.or(first).unwrap_or(zone)], at(0.5)));
                }
            }
            let in_wall = || [0.02, 0.5, 0.98].iter().all(|share| contains(wall, at(*share)));
            let above = cells.last().map(|cell| cell.zone).filter(|_| in_wall());
            let zone = inside.first().copied().or(above).ok_or(Flaw::Gap(upper, at(0.5)))?;
            cells.push(Cell { zone, top, floor });
        }
        if cells.is_empty() {
            let beside = strips.last().map_or((0, 0.0), |cells| (cells[0].zone, cells[0].top[1]));
            return Err(Flaw::Gap(beside.0, point(0.5 * (xs[i] + xs[i + 1]), beside.1)));
        }
        strips.push(cells);
    }
    Ok(strips)
}

/// The rank from the top of each cell's piece, and the zone of each rank.
fn pieces(strips: &[Vec<Cell>]) -> Option<(Vec<Vec<usize>>, Vec<usize>)> {
    let (mut zones, mut numbers, mut over) = (Vec::new(), Vec::<Vec<usize>>::new(), BTreeSet::new());
    for (i, cells) in strips.iter().enumerate() {
        let mut own: Vec<usize> = Vec::with_capacity(cells.len());
        for cell in cells {
            let meets = |other: &Cell| {
                other.zone == cell.zone && other.top[1].min(cell.top[0]) > other.floor[1].max(cell.floor[0])
            };
            let before = i.checked_sub(1).into_iter().flat_map(|i| strips[i].iter().zip(&numbers[i]));
            let continued = before
                .filter(|(other, number)| meets(other) && !own.contains(number))
                .map(|(_, number)| *number)
                .next();
            own.push(continued.unwrap_or(zones.len()));
            zones.extend(continued.is_none().then_some(cell.zone));
        }
        over.extend(own.windows(2).map(|pair| (pair[1], pair[0])));
        numbers.push(own);
        if zones.len() > PIECES {
            return None;
        }
    }
    let mut ranks: Vec<Option<usize>> = vec![None; zones.len()];
    let mut soils = Vec::new();
    while soils.len() < zones.len() {
        let is_free = |piece: usize| over.range((piece, 0)..(piece + 1, 0)).all(|(_, upper)| ranks[*upper].is_some());
        let next = (0..zones.len()).find(|&piece| ranks[piece].is_none() && is_free(piece))?;
        ranks[next] = Some(soils.len());
        soils.push(zones[next]);
    }
    Some((numbers.iter().map(|own| own.iter().filter_map(|piece| ranks[*piece]).collect()).collect(), soils))
}
