//! The cross-section: ground, layers and regions, however the case gave them.

use serde::Serialize;

use super::actions::Load;
use super::geometry::{Frame, Line, Point, point};
use crate::numeric::tan_degrees;

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Section {
    /// The surface, over a wall too.
    pub ground: Line,
    /// The surface of the soil alone. Whatever lies between the two and is not wall is air.
    #[serde(skip)]
    pub soil_surface: Line,
    pub layers: Vec<Layer>,
    pub regions: Vec<Region>,
    /// The closed outlines that all the rest was made from, if it was drawn so.
    pub zones: Vec<Region>,
    pub bottom: Option<Line>,
    /// Whether the ground's ends are the case's own, rather than merely far away.
    pub bounded: bool,
    /// The height that tolerances and default depths are measured against.
    #[serde(skip)]
    pub height: f64,
    /// How far its lines are from the survey that they were thinned from.
    #[serde(skip)]
    pub roughness: f64,
    /// The main face; `None` on level ground and between two equal faces.
    pub face: Option<Face>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Layer {
    pub material: usize,
    pub bottom: Option<Line>,
}

#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Region {
    pub material: usize,
    pub polygon: Vec<Point>,
    /// Whether the case typed it; `around_wall` makes regions of its own.
    pub given: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Face {
    pub toe: Point,
    pub crest: Point,
    /// The direction of x in which the ground is retained, 1 or -1.
    pub inward: f64,
}

impl Face {
    pub fn height(&self) -> f64 {
        self.crest.y - self.toe.y
    }

    /// The greatest face that rises to the right. Its crest stands highest over the chord from its foot to the
    /// ground's right end, and its toe lowest under the chord from the left end to the crest, so that gently sloping
    /// ground behind and in front does not count as face.
    pub fn rising(ground: &Line) -> Option<Face> {
        let points = ground.points();
        let (mut lowest, mut foot, mut top) = (0, 0, 0);
        for (i, p) in points.iter().enumerate() {
            if p.y <= points[lowest].y {
                lowest = i;
            }
            if p.y - points[lowest].y > points[top].y - points[foot].y {
                (foot, top) = (lowest, i);
            }
        }
        let rise = points.get(foot..=top).filter(|rise| rise.len() > 1)?;
        let (low, high) = (rise[0], rise[rise.len() - 1]);
        let farthest = |among: &[Point], from: Point, to: Point, side: f64| {
            let offset = |p: &Point| side * (to - from).cross(*p - from);
            let best = among.iter().copied().max_by(|a, b| offset(a).total_cmp(&offset(b)));
            best.filter(|p| offset(p) > 1e-9 * (to - from).dot(to - from))
        };
        let crest = farthest(rise, low, point(ground.last().x, high.y), 1.0).unwrap_or(high);
        let below_crest = &rise[..rise.iter().position(|p| *p == crest).unwrap_or(0)];
        let toe = farthest(below_crest, point(ground.first().x, low.y), crest, -1.0).unwrap_or(low);
        Some(Face { toe, crest, inward: 1.0 })
    }

    /// The higher of the faces that look left and right, or the steeper if they are as high.
    pub fn main(ground: &Line) -> Option<Face> {
        let mirror = Frame { sign: -1.0, ..Frame::WORLD };
        let falling = Face::rising(&mirror.local_line(ground)).map(|face| Face {
            toe: mirror.world(face.toe),
            crest: mirror.world(face.crest),
            inward: -1.0,
        });
        let (a, b) = match (Face::rising(ground), falling) {
            (Some(a), Some(b)) => (a, b),
            (one, other) => return one.or(other),
        };
        let run = |face: &Face| (face.crest.x - face.toe.x).abs();
        let mut leads = [a.height() - b.height(), run(&b) - run(&a)].into_iter();
        leads.find(|lead| lead.abs() > 1e-6 * a.height()).map(|lead| if lead > 0.0 { a } else { b })
    }
}

/// How far a made-up ground runs from its face, in heights: past any wedge or circle that could matter.
pub const FAR: f64 = 60.0;

impl Section {
    /// A section under `ground`, still without soils.
    pub fn under(ground: Line) -> Section {
        let [low, high] = ground.elevations();
        let width = ground.last().x - ground.first().x;
        Section {
            height: if high - low > 1e-6 * width { high - low } else { width / 4.0 },
            face: Face::main(&ground),
            soil_surface: ground.clone(),
            ground,
            layers: Vec::new(),
            regions: Vec::new(),
            zones: Vec::new(),
            bottom: None,
            bounded: true,
            roughness: 0.0,
        }
    }

    /// A slope with its toe at the origin that rises to the right, in `benches + 1` equal faces.
    pub fn of_slope(height: f64, angle: f64, benches: usize, bench_width: f64) -> Section {
        let rise = height / (benches + 1) as f64;
        let run = if angle >= 90.0 { 0.0 } else { rise / tan_degrees(angle) };
        let mut face = Vec::with_capacity(2 * benches + 4);
        for i in 0..=benches {
            let foot = face.last().map_or(point(0.0, 0.0), |top: &Point| point(top.x + bench_width, top.y));
            face.extend([foot, point(foot.x + run, if i == benches { height } else { foot.y + rise })]);
        }
        let (toe, crest) = (face[0], face[face.len() - 1]);
        let far = FAR * height + 2.0 * crest.x;
        face.insert(0, point(-far, 0.0));
        face.push(point(crest.x + far, height));
        Section { bounded: false, face: Some(Face { toe, crest, inward: 1.0 }), ..Section::under(Line::new(face)) }
    }

    /// Level ground has no height of its own, so its narrowest load gives the size of what matters.
    pub fn scale_to_loads(&mut self, loads: &[Load]) {
        if self.is_level() {
            let widths = loads.iter().map(|load| load.shape.extent()).map(|[from, to]| to - from);
            self.height = widths
                .filter(|width| *width > 1e-3 * self.height)
                .fold(self.height, |least, width| least.min(2.0 * width));
        }
    }

    fn is_level(&self) -> bool {
        let [low, high] = self.ground.elevations();
        high - low < 0.01 * self.height
    }

    /// Each run of ground that is steeper than 1 in 4, if it is a tenth of the section's height or more.
    pub fn faces(&self) -> Vec<Face> {
        let way = |side: &[Point]| {
            let run = side[1] - side[0];
            if 4.0 * run.y.abs() > run.x { run.y.signum() } else { 0.0 }
        };
        let sides: Vec<&[Point]> = self.ground.points().windows(2).collect();
        let runs = sides.chunk_by(|a, b| way(a) == way(b)).filter(|run| way(run[0]) != 0.0);
        let faces = runs.map(|run| {
            let (inward, first, last) = (way(run[0]), run[0][0], run[run.len() - 1][1]);
            if inward > 0.0 {
                Face { toe: first, crest: last, inward }
            } else {
                Face { toe: last, crest: first, inward }
            }
        });
        faces.chain(self.face).filter(|face| face.height() >= 0.1 * self.height).collect()
    }

    pub fn limits(&self) -> [f64; 2] {
        [self.ground.first().x, self.ground.last().x]
    }

    /// Where local frames start.
    pub fn origin(&self) -> Point {
        self.face.map_or_else(|| self.ground.first().towards(self.ground.last(), 0.5), |face| face.toe)
    }

    /// The direction of x in which the ground around `x` rises, 1 or -1.
    pub fn inward_at(&self, x: f64) -> f64 {
        let rises = [0.1, 0.3, 1.0].map(|reach| {
            let reach = reach * self.height;
            (self.ground.at(x + reach) - self.ground.before(x - reach)) / reach
        });
        let local = rises.into_iter().find(|rise| rise.abs() > 0.3).map(f64::signum);
        let nearer_end = if x - self.ground.first().x <= self.ground.last().x - x { 1.0 } else { -1.0 };
        local.or(self.face.map(|face| face.inward)).unwrap_or(if self.is_level() { 1.0 } else { nearer_end })
    }

    /// The point at an elevation on the face that `near` lies on, where the ground rises towards `inward`.
    pub fn on_face(&self, elevation: f64, inward: f64, near: f64) -> Option<Point> {
        let slack = 1e-9 * self.height;
        let sides = self.ground.points().windows(2).filter(|w| (w[1].y - w[0].y) * inward > 0.0);
        let hits = sides.filter(|w| elevation >= w[0].y.min(w[1].y) - slack && elevation <= w[0].y.max(w[1].y) + slack);
        hits.map(|w| point(w[0].towards(w[1], (elevation - w[0].y) / (w[1].y - w[0].y)).x, elevation))
            .min_by(|a, b| (a.x - near).abs().total_cmp(&(b.x - near).abs()))
    }
}
