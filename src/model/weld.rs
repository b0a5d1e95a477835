//! Lines that were drawn to meet, made to meet exactly.

use std::collections::HashMap;

use super::geometry::Point;

/// Numbers points so that those within a hair of each other get one number.
pub struct Corners {
    hair: f64,
    cells: HashMap<[i64; 2], Vec<usize>>,
    pub points: Vec<Point>,
}

impl Corners {
    pub fn new(hair: f64) -> Corners {
        Corners { hair, cells: HashMap::new(), points: Vec::new() }
    }

    fn cell(&self, p: Point) -> [i64; 2] {
        [p.x, p.y].map(|value| (value / self.hair).floor().clamp(-1e18, 1e18) as i64)
    }

    pub fn near(&self, p: Point) -> impl Iterator<Item = usize> {
        let [x, y] = self.cell(p);
        let around = (0..9).filter_map(move |k| self.cells.get(&[x + k / 3 - 1, y + k % 3 - 1])).flatten();
        around.copied().filter(move |&known| (self.points[known] - p).length() <= self.hair)
    }

    pub fn add(&mut self, p: Point) {
        self.cells.entry(self.cell(p)).or_default().push(self.points.len());
        self.points.push(p);
    }

    pub fn number(&mut self, p: Point) -> usize {
        let known = self.near(p).min();
        known.unwrap_or_else(|| {
            self.add(p);
            self.points.len() - 1
        })
    }
}

/// The paths as numbered corners. One that lies within a hair of a side becomes a corner of that side too, so two paths
/// that run together have the same corners there.
pub fn weld(paths: &[Vec<Point>], hair: f64) -> (Vec<Point>, Vec<Vec<usize>>) {
    let mut corners = Corners::new(hair);
    let numbered: Vec<Vec<usize>> =
        paths.iter().map(|path| path.iter().map(|&p| corners.number(p)).collect()).collect();
    let points = corners.points;
    let mut by_x: Vec<usize> = (0..points.len()).collect();
    by_x.sort_by(|&a, &b| points[a].x.total_cmp(&points[b].x));
    let split = |path: Vec<usize>| {
        let mut split: Vec<usize> = path.first().copied().into_iter().collect();
        for side in path.windows(2).filter(|side| side[0] != side[1]) {
            let (from, to) = (points[side[0]], points[side[1]]);
            let share = |corner: usize| (points[corner] - from).dot(to - from) / (to - from).dot(to - from);
            let first = by_x.partition_point(|&corner| points[corner].x < from.x.min(to.x) - hair);
            let beside =
                by_x[first..].iter().copied().take_while(|&corner| points[corner].x <= from.x.max(to.x) + hair);
            let mut on_side: Vec<usize> = beside
                .filter(|&corner| !side.contains(&corner) && share(corner) > 0.0 && share(corner) < 1.0)
                .filter(|&corner| points[corner].distance_to_segment(from, to) <= hair)
                .collect();
            on_side.sort_by(|&a, &b| share(a).total_cmp(&share(b)));
            split.extend(on_side.into_iter().chain([side[1]]));
        }
        split
    };
    let paths = numbered.into_iter().map(split).collect();
    (points, paths)
}
