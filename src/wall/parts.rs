//! A body's weight as the rectangles and triangles that a checker would cut it into.

use serde::Serialize;

use super::setting::{Body, Setting};
use crate::model::geometry::{Point, area_and_centroid, edges, point};
use crate::model::wall::course_corners;
use crate::numeric::{sort_distinct, span};
use crate::sheet::express::{area, length, line_force, moment, unit_weight};

/// An outline that would give more parts than this is one.
const MOST: usize = 8;

#[derive(Clone, Serialize)]
pub struct Part {
    pub is_soil: bool,
    /// A phrase's key.
    shape: &'static str,
    #[serde(with = "length")]
    size: [f64; 2],
    /// Negative for soil that the wall displaces.
    #[serde(with = "area")]
    area: f64,
    #[serde(with = "unit_weight")]
    unit_weight: f64,
    #[serde(with = "line_force")]
    weight: f64,
    /// From the toe.
    pub arm: Point,
    #[serde(with = "moment")]
    moment: f64,
    #[serde(skip)]
    pub outline: Vec<Point>,
}

/// Level slabs, each as a rectangle and the triangles at its ends. They turn the way that the outline does there.
fn cut(outline: &[Point], hair: f64) -> Vec<Vec<Point>> {
    let (mut levels, mut parts) = (outline.iter().map(|p| p.y).collect(), Vec::new());
    sort_distinct(&mut levels, hair);
    for slab in levels.windows(2) {
        let (low, high) = (slab[0], slab[1]);
        let crossing = edges(outline).filter(|(a, b)| (a.y < 0.5 * (low + high)) != (b.y < 0.5 * (low + high)));
        let at = |(a, b): (Point, Point)| ([low, high].map(|y| a.x + (b.x - a.x) * (y - a.y) / (b.y - a.y)), b.y > a.y);
        let mut sides: Vec<([f64; 2], bool)> = crossing.map(at).collect();
        sides.sort_by(|a, b| (a.0[0] + a.0[1]).total_cmp(&(b.0[0] + b.0[1])));
        for pair in sides.chunks_exact(2) {
            let ((left, is_clockwise), (right, _)) = (pair[0], pair[1]);
            let inner = [[left[0].max(left[1]); 2], [right[0].min(right[1]); 2]];
            let lines = if inner[0][0] <= inner[1][0] + hair {
                vec![left, inner[0], inner[1], right]
            } else {
                vec![left, right]
            };
            for ends in lines.windows(2) {
                let mut part = vec![
                    point(ends[0][0], low),
                    point(ends[1][0], low),
                    point(ends[1][1], high),
                    point(ends[0][1], high),
                ];
                part[..if is_clockwise { 4 } else { 0 }].reverse();
                parts.push(part);
            }
        }
    }
    parts.retain(|part| area_and_centroid(part).0.abs() > hair * (levels[levels.len() - 1] - levels[0]));
    if parts.len() > MOST { vec![outline.to_vec()] } else { parts }
}

pub fn of(setting: &Setting, body: &Body) -> Vec<Part> {
    let (wall, hair) = (setting.wall, 1e3 * setting.hair);
    let solid = setting.model.materials[wall.material].unit_weight * (1.0 - wall.porosity);
    let part = |outline: Vec<Point>, is_soil: bool| {
        let (area, centroid) = area_and_centroid(&outline);
        let (weight, first) =
            if is_soil { setting.profile.weigh(&outline) } else { (solid * area, centroid * (solid * area)) };
        let size = [span(outline.iter().map(|p| p.x)), span(outline.iter().map(|p| p.y))].map(|[low, high]| high - low);
        let fills = |share: f64| (area.abs() / (size[0] * size[1]) - share).abs() < 1e-4;
        let shape = if fills(1.0) {
            "shape.rectangle"
        } else if fills(0.5) {
            "shape.triangle"
        } else {
            "shape.other"
        };
        let arm = first * (1.0 / weight) - body.toe;
        Part { is_soil, shape, size, area, unit_weight: weight / area, weight, arm, moment: weight * arm.x, outline }
    };
    let courses = course_corners(&wall.courses, wall.batter).into_iter().skip_while(|course| course[0] != body.toe);
    let courses: Vec<Vec<Point>> = courses.map(Vec::from).collect();
    let own = if (1..=2 * MOST).contains(&courses.len()) { courses } else { cut(&body.outline, hair) };
    let soil = if body.soil.is_empty() { Vec::new() } else { cut(&body.soil, hair) };
    let parts =
        own.into_iter().map(|outline| part(outline, false)).chain(soil.into_iter().map(|outline| part(outline, true)));
    parts.filter(|part| part.weight.abs() > 0.0).collect()
}
