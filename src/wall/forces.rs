//! The free body: every force on it, with its arms and moments about the toe.

use serde::Serialize;

use super::setting::{Body, Setting};
use super::thrust::Earth;
use crate::model::actions::LoadShape;
use crate::model::geometry::{Line, Point, area_and_centroid, clipped, contains, edges, envelope, point};
use crate::model::support::{Support, SupportKind};
use crate::numeric::{sort_distinct, trapezoid};
use crate::sheet::express::{length, line_force, moment, outside_report};
use crate::sheet::{Note, Steps, Working};
use crate::units::Kind;

#[derive(Clone, Serialize)]
pub struct Force {
    /// A short mark for the drawing.
    pub symbol: String,
    pub name: Note,
    #[serde(with = "line_force")]
    pub down: f64,
    #[serde(with = "line_force")]
    pub out: f64,
    /// From the toe.
    pub arm: Point,
    #[serde(with = "moment")]
    pub resisting: f64,
    #[serde(with = "moment")]
    pub driving: f64,
    /// A weight of the body, which holds the wall and so takes no factor, except when bearing is tried with one.
    pub is_weight: bool,
    /// The weight of a variable load: left out, except when bearing is tried with it.
    pub variable: bool,
}

#[derive(Clone, Default, Serialize)]
pub struct Loading {
    pub forces: Vec<Force>,
    pub weight: Weights,
    pub water: WaterForces,
    pub net_vertical_thrust: bool,
    #[serde(skip_serializing_if = "outside_report")]
    pub weight_steps: Steps,
    #[serde(skip_serializing_if = "outside_report")]
    pub water_steps: Steps,
}

#[derive(Clone, Copy, Default, Serialize)]
pub struct Weights {
    #[serde(with = "line_force")]
    pub wall: f64,
    #[serde(with = "line_force")]
    pub soil: f64,
    #[serde(with = "line_force", skip_serializing_if = "outside_report")]
    pub total: f64,
    #[serde(with = "crate::sheet::express::area")]
    pub wall_area: f64,
    /// Less any soil that the wall displaces.
    #[serde(with = "crate::sheet::express::area")]
    pub soil_area: f64,
}

#[derive(Clone, Default, Serialize)]
pub struct WaterForces {
    #[serde(with = "line_force")]
    pub horizontal: f64,
    #[serde(with = "line_force")]
    pub front: f64,
    #[serde(with = "line_force")]
    pub uplift: f64,
    /// The uplift's distance from the toe, along the base.
    #[serde(with = "length")]
    pub uplift_arm: f64,
    #[serde(with = "moment", skip_serializing_if = "outside_report")]
    pub uplift_moment: f64,
    /// Over the toe and over the heel.
    #[serde(with = "length")]
    pub heads: [f64; 2],
    #[serde(with = "length")]
    pub in_crack: f64,
    /// Elevations and pressures behind, to be drawn: unfactored, as the earth's are.
    #[serde(skip)]
    pub pressures: Vec<[f64; 2]>,
}

struct Table<'a> {
    w: &'a Working,
    setting: &'a Setting<'a>,
    body: &'a Body,
    loading: Loading,
}

pub fn on(w: &Working, setting: &Setting, body: &Body, earth: &Earth) -> Loading {
    let loading = Loading { net_vertical_thrust: setting.spec.net_vertical_thrust, ..Loading::default() };
    let mut table = Table { w, setting, body, loading };
    table.add_weights();
    table.add_loads();
    table.add_thrust(earth);
    table.add_water_behind(earth.tension_depth);
    table.add_water_in_front();
    table.add_anchors();
    table.loading
}

/// The heads of a support that lie on an outline, in the wall's frame.
pub fn heads_on<'a>(
    setting: &'a Setting,
    support: &'a Support,
    outline: &'a [Point],
) -> impl Iterator<Item = Point> + 'a {
    let near = 0.01 * setting.wall.height();
    let on_wall = move |head: &Point| {
        let beside = edges(outline).skip(1).any(|(a, b)| head.distance_to_segment(a, b) <= near);
        support.kind == SupportKind::Anchor
            && (outline[1] - outline[0]).cross(*head - outline[0]) > 0.0
            && (beside || contains(outline, *head))
    };
    support.heads.iter().map(|&head| setting.wall.frame.local(head)).filter(on_wall)
}

impl Table<'_> {
    /// Adds a force whose vertical part resists overturning and whose horizontal part drives it.
    fn add(&mut self, symbol: &str, name: Note, at: Point, down: f64, out: f64) -> Option<&mut Force> {
        let negligible = 1e-6 * self.loading.weight.wall;
        if down.abs() + out.abs() <= negligible {
            return None;
        }
        let (arm, forces) = (at - self.body.toe, &mut self.loading.forces);
        let earlier = forces.iter().filter(|force| force.symbol.trim_end_matches(char::is_numeric) == symbol).count();
        let symbol = if earlier == 0 { symbol.into() } else { format!("{symbol}{}", earlier + 1) };
        forces.push(Force {
            symbol,
            name,
            down,
            out,
            arm,
            resisting: down * arm.x,
            driving: out * arm.y,
            is_weight: false,
            variable: false,
        });
        forces.last_mut()
    }

    /// Adds a force whose moments both resist.
    fn add_holding(&mut self, symbol: &str, name: Note, at: Point, down: f64, out: f64) {
        if let Some(force) = self.add(symbol, name, at, down, out) {
            (force.resisting, force.driving) = (force.resisting - force.driving, 0.0);
        }
    }

    fn add_weight(&mut self, symbol: &str, name: Note, at: Point, weight: f64, variable: bool) {
        let shaking = self.setting.case.shaking;
        if let Some(force) = self.add(symbol, name, at, weight * (1.0 - shaking.kv), weight * shaking.kh) {
            (force.is_weight, force.variable) = (true, variable);
        }
    }

    fn add_weights(&mut self) {
        let (wall, material) = (self.setting.wall, &self.setting.model.materials[self.setting.wall.material]);
        let (area, centroid) = area_and_centroid(&self.body.outline);
        // Soil in front of the plane, and soil displaced behind it. They are weighed apart, as they may cancel in weight
        // and still leave a couple.
        let Body { heel, top, soil, .. } = self.body;
        let parts = [1.0, -1.0]
            .map(|side| self.setting.profile.weigh(&clipped(soil, |p| side * (*top - *heel).cross(p - *heel))));
        let (soil_area, soil) = (area_and_centroid(soil).0, parts[0].0 + parts[1].0);
        let w = self.w;
        let solid = w.given("A", area, Kind::Area) * w.given("gamma", material.unit_weight, Kind::UnitWeight);
        let own = w.step("force.wall", "W", solid * (1.0 - w.ratio("n", wall.porosity)), Kind::LineForce).value;
        if soil > 0.001 * own && soil_area > 0.0 {
            let mean = w.given("overline(gamma)", soil / soil_area, Kind::UnitWeight);
            w.step("force.soil", "W_s", w.given("A_s", soil_area, Kind::Area) * mean, Kind::LineForce);
        }
        self.loading.weight = Weights { wall: own, soil, total: own + soil, wall_area: area, soil_area };
        self.loading.weight_steps = w.take();
        self.add_weight("W", Note::new("force.wall"), centroid, self.loading.weight.wall, false);
        for ((weight, first_moment), name) in parts.into_iter().zip(["force.soil", "force.displaced"]) {
            self.add_weight("Ws", Note::new(name), first_moment * (1.0 / weight), weight, false);
        }
    }

    fn add_loads(&mut self) {
        let (setting, ground) = (self.setting, &self.setting.profile.ground);
        let rear = if self.body.height() > 0.0 { self.body.top.x } else { self.body.heel.x };
        let (from, to) = (setting.foot.x.max(self.body.toe.x), rear);
        for load in &setting.loads {
            let (weight, x, push) = match load.shape {
                LoadShape::Strip(strip) => {
                    strip.resultant(from, to).map_or((0.0, from, 0.0), |(force, x)| (force, x, 0.0))
                }
                LoadShape::Point { at, force, spread: None } => (force / self.body.width, at, 0.0),
                shape => shape.concentrated().map_or((0.0, from, 0.0), |load| (load.down, load.at, load.push)),
            };
            if x >= from - setting.hair && x <= to + setting.hair {
                let at = point(x, ground.before(x - setting.hair).max(ground.at(x + setting.hair)));
                self.add_weight("Q", Note::new("force.load").text("name", &load.name), at, weight, load.variable);
                self.add(
                    "Qh",
                    Note::new("force.push").text("name", &load.name),
                    at,
                    0.0,
                    push * setting.factors.permanent,
                );
            }
        }
    }

    fn add_thrust(&mut self, earth: &Earth) {
        let (factor, (sin, cos)) = (self.setting.factors.permanent, earth.dip.to_radians().sin_cos());
        let parts = [
            ("Pa", "force.earth", earth.active * factor, earth.active_height),
            ("ΔPae", "force.seismic", earth.thrust.seismic, earth.seismic_height * earth.plane_height),
        ];
        for (symbol, name, size, height) in parts {
            let net = self.loading.net_vertical_thrust;
            if let Some(force) =
                self.add(symbol, Note::new(name), self.body.on_plane(height), size * sin, size * cos).filter(|_| net)
            {
                (force.resisting, force.driving) = (0.0, force.driving - force.resisting);
            }
        }
        for load in &earth.local_loads {
            self.add(
                "Pq",
                Note::new("force.local").text("name", &load.name),
                self.body.on_plane(load.height),
                0.0,
                load.force * factor,
            );
        }
    }

    /// Hydrostatic, or the water in the tension crack where that presses harder. Above its top the plane is vertical.
    fn add_water_behind(&mut self, tension_depth: f64) {
        let (setting, body) = (self.setting, self.body);
        let unit_weight = setting.model.water_unit_weight * setting.factors.permanent;
        let in_crack = tension_depth * setting.model.tension_crack.map_or(0.0, |crack| crack.water_fill);
        let crack_foot = body.top.y - tension_depth;
        let mut levels =
            vec![body.heel.y, body.top.y, crack_foot, crack_foot + in_crack, setting.back_level.max(body.heel.y)];
        sort_distinct(&mut levels, setting.hair);
        let (mut out, mut down, mut moments) = (0.0, 0.0, Point::default());
        for pair in levels.windows(2) {
            let middle = 0.5 * (pair[0] + pair[1]);
            let surface =
                if middle > crack_foot { setting.back_level.max(crack_foot + in_crack) } else { setting.back_level };
            let pressures = [pair[1], pair[0]].map(|y| unit_weight * (surface - y).max(0.0));
            let (force, height) = trapezoid(pressures, pair[1] - pair[0]);
            let vertical = if middle < body.top.y { force * body.lean().tan() } else { 0.0 };
            moments =
                moments + point(vertical * body.on_plane(pair[0] + height - body.heel.y).x, force * (pair[0] + height));
            (out, down) = (out + force, down + vertical);
            let [top, foot] = pressures.map(|pressure| pressure / setting.factors.permanent);
            self.loading.water.pressures.extend([[pair[0], foot], [pair[1], top]]);
        }
        let at = point(if down == 0.0 { body.heel.x } else { moments.x / down }, moments.y / out);
        self.add("Pw", Note::new("force.water_behind"), at, down, out);

        let heads = [setting.front_level - body.toe.y, setting.back_level - body.heel.y].map(|head| head.max(0.0));
        let (w, length) = (self.w, |symbol, value| self.w.given(symbol, value, Kind::Length));
        let gamma = w.factor("gamma_G", setting.factors.permanent)
            * w.given("gamma_w", setting.model.water_unit_weight, Kind::UnitWeight);
        let (at_toe, at_heel) = (length("h_t", heads[0]), length("h_h", heads[1]));
        let hydrostatic = gamma * at_heel.pow(2.0) / 2.0;
        let from_crack = w.given("P_c", if in_crack > 0.0 { out - hydrostatic.value } else { 0.0 }, Kind::LineForce);
        let horizontal = w.step("force.water_behind", "P_w", hydrostatic + from_crack, Kind::LineForce).value;
        let uplift = w
            .step("force.uplift", "U", gamma * (at_toe + at_heel) * length("B", body.width) / 2.0, Kind::LineForce)
            .value;
        let uplift_arm = trapezoid([heads[1], heads[0]], body.width).1;
        let (pressures, uplift_moment) = (std::mem::take(&mut self.loading.water.pressures), uplift * uplift_arm);
        self.loading.water =
            WaterForces { horizontal, front: 0.0, uplift, uplift_arm, uplift_moment, heads, in_crack, pressures };
        self.loading.water_steps = w.take();
    }

    fn add_water_in_front(&mut self) {
        let (setting, body) = (self.setting, self.body);
        let (level, depth) = (setting.front_level, self.loading.water.heads[0]);
        let unit_weight = setting.model.water_unit_weight * setting.factors.permanent;
        self.loading.water.front = 0.5 * unit_weight * depth * depth;
        self.add_holding(
            "Pf",
            Note::new("force.water_front"),
            body.toe + point(0.0, depth / 3.0),
            0.0,
            -self.loading.water.front,
        );

        let mut add_water = |symbol, name, polygon: Vec<Point>, level: f64, share: f64| {
            let (area, centroid) = area_and_centroid(&clipped(&polygon, |p| level.max(body.heel.y) - p.y));
            self.add(symbol, Note::new(name), centroid, area * unit_weight * share, 0.0);
        };
        // Over the toe, water is weighed as if no soil were there.
        let over = |line: &Line, from: f64, to: f64| {
            let sky = level.max(setting.back_level).max(line.elevations()[1]);
            let floor = line.between(from, to.max(from));
            floor.points().iter().copied().chain([point(to.max(from), sky), point(from, sky)]).collect()
        };
        let top = envelope(&body.outline, 1.0);
        let highest = top.points().iter().copied().find(|p| p.y == top.elevations()[1]).unwrap_or(body.toe);
        add_water("Ww", "force.water_on_toe", over(&top, body.toe.x, highest.x), level, 1.0);
        add_water("Wv", "force.water_in_voids", body.outline.clone(), level, setting.wall.porosity);
        add_water(
            "Wp",
            "force.water_on_top",
            over(&setting.profile.ground, highest.x, body.top.x),
            setting.back_level,
            1.0,
        );
    }

    fn add_anchors(&mut self) {
        let (setting, body) = (self.setting, self.body);
        for support in &setting.model.supports {
            let pull = support.direction(setting.wall.frame) * (support.capacities(0.0).least() / support.spacing);
            for head in heads_on(setting, support, &body.outline) {
                self.add_holding("T", Note::new("force.anchor").text("name", &support.name), head, -pull.y, -pull.x);
            }
        }
    }
}
