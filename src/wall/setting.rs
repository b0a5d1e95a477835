//! The ground and the water around a wall, and the body that the checks are made on.

use super::WallSpec;
use crate::model::Model;
use crate::model::actions::LoadCase;
use crate::model::actions::{Load, Water};
use crate::model::geometry::{Line, Point, edges, point};
use crate::model::profile::{Band, Fill, Profile, Stretch, View};
use crate::model::standard::Factors;
use crate::model::wall::Wall;
use crate::sheet::Note;

/// A trial wedge this many wall heights long means that the ground itself slides.
pub const LONGEST_WEDGE: f64 = 20.0;

pub struct Setting<'a> {
    pub spec: &'a WallSpec,
    pub model: &'a Model,
    pub wall: &'a Wall,
    pub factors: Factors,
    pub case: LoadCase,
    /// The soil alone, with the table level in front of the toe and level behind it.
    pub profile: Profile,
    pub soil_surface: Line,
    pub loads: Vec<Load>,
    /// Where the ground meets the wall, behind and in front.
    pub crest: Point,
    pub foot: Point,
    /// The water's elevation over the toe and over the heel; minus infinity where there is none.
    pub front_level: f64,
    pub back_level: f64,
    pub hair: f64,
}

impl<'a> Setting<'a> {
    pub fn new(spec: &'a WallSpec, model: &'a Model, factors: Factors, case: LoadCase) -> Result<Self, Note> {
        let placed = model
            .wall
            .as_ref()
            .zip(model.section.as_ref())
            .and_then(|(wall, section)| Some((wall, section, section.face?)));
        let (wall, section, face) = placed.ok_or_else(|| Note::new("refusal.misses"))?;
        let (frame, heel, hair) = (wall.frame, wall.heel(), 1e-7 * wall.height());
        let (soil_surface, crest) = (frame.local_line(&section.soil_surface), frame.local(face.crest));
        let [front_level, back_level] = model.water.as_ref().map_or([f64::NEG_INFINITY; 2], |water| {
            let table = frame.local_line(&water.table);
            let ground = [soil_surface.before(-hair), soil_surface.at(heel.x.max(crest.x) + hair)];
            let levels = [table.before(-hair), table.at(heel.x + hair)];
            [0, 1].map(|side| if water.ponding { levels[side] } else { levels[side].min(ground[side]) })
        });
        let mut levelled = model.clone();
        levelled.water = model.water.as_ref().map(|_| {
            let table = frame.world_line(&Line::new(vec![point(0.0, front_level), point(0.0, back_level)]));
            Water { table, ponding: false, phreatic: false }
        });
        let reach = (LONGEST_WEDGE + 2.0) * (soil_surface.at(heel.x + hair).max(wall.height()) - heel.y) + 3.0 * heel.x;
        let view = View { frame, condition: case.condition, soil_only: true, range: Some([-3.0 * heel.x, reach]) };
        Ok(Setting {
            spec,
            model,
            wall,
            factors,
            case,
            profile: Profile::new(&levelled, section, view),
            soil_surface,
            loads: model.loads.iter().map(|load| Load { shape: load.shape.in_frame(frame), ..load.clone() }).collect(),
            crest,
            foot: frame.local(face.toe),
            front_level,
            back_level,
            hair,
        })
    }

    /// The soils along a path, from its start. Those that a wall cannot be calculated against are refused.
    pub fn soils_along(&self, from: Point, to: Point) -> Result<Vec<Stretch<'_>>, Note> {
        let mut stretches = self.profile.stretches(from, to);
        stretches.retain(|stretch| (stretch.to - stretch.from).length() > 100.0 * self.hair);
        stretches.iter().try_for_each(|stretch| self.refuse_ru(stretch.band)).map(|()| stretches)
    }

    pub fn refuse_ru(&self, band: &Band) -> Result<(), Note> {
        match self.model.materials[self.material(band)].ru {
            Some(ru) if ru > 0.0 => Err(Note::new("refusal.ru").text("name", self.name(band))),
            _ => Ok(()),
        }
    }

    pub fn material(&self, band: &Band) -> usize {
        if let Fill::Soil(material) = band.fill { material } else { self.wall.material }
    }

    pub fn name(&self, band: &Band) -> &str {
        &self.model.materials[self.material(band)].name
    }

    /// A stretch's unit weight, buoyant below a water level.
    pub fn effective_weight(&self, stretch: &Stretch, level: f64) -> f64 {
        let submerged = 0.5 * (stretch.from.y + stretch.to.y) < level;
        stretch.band.unit_weight - if submerged { self.model.water_unit_weight } else { 0.0 }
    }

    /// The soils in front, from the ground down to the toe's level.
    pub fn front_soils(&self) -> Result<Vec<Stretch<'_>>, Note> {
        let top = point(-10.0 * self.hair, self.soil_surface.before(-10.0 * self.hair));
        if top.y > 100.0 * self.hair { self.soils_along(top, point(top.x, 0.0)) } else { Ok(Vec::new()) }
    }

    /// The mean fall of the ground over two base widths in front, in radians.
    pub fn front_fall(&self, width: f64) -> f64 {
        let fall = self.soil_surface.before(-self.hair) - self.soil_surface.at(-2.0 * width);
        if fall > 100.0 * self.hair { fall.atan2(2.0 * width) } else { 0.0 }
    }

    /// The soil under the middle of the base.
    pub fn foundation(&self) -> Result<(&Band, Point), Note> {
        let under = self.wall.heel() * 0.5 - point(0.0, 1e4 * self.hair);
        let band = self.profile.band_at(under);
        self.refuse_ru(band).map(|()| (band, under))
    }
}

/// A wall, or the courses above a joint, with the soil between it and its thrust plane.
pub struct Body {
    pub outline: Vec<Point>,
    pub toe: Point,
    pub heel: Point,
    /// The thrust plane's top; the heel itself if no soil stands above that.
    pub top: Point,
    pub width: f64,
    /// The base's fall from the toe to the heel, in radians.
    pub tilt: f64,
    /// Counter-clockwise where it is soil, and clockwise where the wall pokes through the plane.
    pub soil: Vec<Point>,
}

impl Body {
    pub fn new(setting: &Setting, outline: Vec<Point>) -> Result<Body, Note> {
        let (toe, heel, crest, hair) = (outline[0], outline[1], setting.crest, setting.hair);
        let mut body = Body {
            toe,
            heel,
            top: heel,
            width: (heel - toe).length(),
            tilt: (toe.y - heel.y).atan2(heel.x - toe.x),
            soil: Vec::new(),
            outline,
        };
        let meets = edges(&body.outline).skip(1).position(|(a, b)| crest.distance_to_segment(a, b) <= 100.0 * hair);
        let Some(side) = meets.filter(|_| crest.y > heel.y + 100.0 * hair) else { return Ok(body) };
        body.top = if setting.spec.chord { crest } else { point(heel.x, setting.soil_surface.at(heel.x + hair)) };
        if !setting.spec.chord && body.outline.iter().any(|p| p.x > heel.x + 100.0 * hair) {
            return Err(Note::new("refusal.plane_cuts_wall"));
        }
        let surface = setting.soil_surface.corners_within(crest.x + hair, body.top.x - hair).iter().rev();
        let back = body.outline[2..side + 2].iter().rev();
        body.soil = [heel, body.top].iter().chain(surface).chain([&crest]).chain(back).copied().collect();
        Ok(body)
    }

    /// The thrust plane's vertical height.
    pub fn height(&self) -> f64 {
        self.top.y - self.heel.y
    }

    /// The plane's angle from the vertical in radians, positive where soil lies over it.
    pub fn lean(&self) -> f64 {
        (self.heel.x - self.top.x).atan2(self.height())
    }

    /// The point of the plane at a height over the heel.
    pub fn on_plane(&self, height: f64) -> Point {
        self.heel + point(-self.lean().tan(), 1.0) * height
    }
}
