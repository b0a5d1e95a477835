//! `section`: all four ways to give one end as the same type.

use super::materials::{self, MATERIAL};
use crate::input::diagnostic::{Diagnostic, quoted};
use crate::input::keys::{exactly_one, keys};
use crate::input::limits::LAYERS;
use crate::input::node::Node;
use crate::input::schema::Shape::{List, Points, Record};
use crate::input::schema::{DISTANCE, Figure, LINE, SIZE, count, may, need, number};
use crate::model::Model;
use crate::model::geometry::{Line, Point, point};
use crate::model::section::{Face, Layer, Region, Section};
use crate::model::wall::{Misfit, Wall};
use crate::model::weld::Corners;
use crate::model::zones::{self, Flaw};
use crate::units::{Kind, Units};

/// A region's corner this close to a line, as a share of the section's height, is meant to be on it.
const HAIR: f64 = 5e-4;

keys! {
    pub struct SectionKeys {
        ground: may(Points(Figure::Ground), "The ground surface, or a closed outline whose top it is"),
        slope: may(Record(SlopeKeys::FIELDS), "A plain slope with its toe at (0, 0), rising to the right"),
        around_wall: may(Record(AroundKeys::FIELDS), "Ground made to fit the wall"),
        layers: may(
            List(&Record(LayerKeys::FIELDS), 1, LAYERS),
            "From the top; each takes what is left above its bottom",
        ),
        regions: may(List(&Record(RegionKeys::FIELDS), 0, LAYERS), "Polygons over the layers, later over earlier; alone, the whole section"),
        bottom: may(LINE, "No slip surface passes it"),
    }

    struct SlopeKeys {
        height: need(SIZE, "From toe to crest"),
        angle: need(number(Kind::Slope, 0.1, 90.0), "Of each face: degrees, or 2H:1V"),
        benches: may(Record(BenchKeys::FIELDS), "Level steps in the face"),
    }

    struct BenchKeys {
        count: need(count(0, 100), "They divide the height equally"),
        width: need(DISTANCE, "Of each"),
    }

    pub struct AroundKeys {
        backfill: need(MATERIAL, "The soil behind the wall and above its heel"),
        backfill_slope: may(number(Kind::Slope, 0.0, 75.0), "Rising from the crest").or(0.0),
        foundation: may(MATERIAL, "The rest of the ground, unless `layers` gives it"),
        embedment: may(DISTANCE, "The front ground's height over the toe").or(0.0),
    }

    pub struct LayerKeys {
        material: need(MATERIAL, "Its material"),
        bottom: may(LINE, "A level or a line; the last has none"),
    }

    struct RegionKeys {
        material: need(MATERIAL, "Its material"),
        polygon: need(Points(Figure::Polygon), "Its corners"),
    }
}

/// The main face, for a value that is measured from it.
pub fn face<'s>(node: &Node, section: &'s Section) -> Result<&'s Face, Diagnostic> {
    let hint = "it is level, or has two equal faces: give x itself";
    section.face.as_ref().ok_or_else(|| node.error("this ground has no single face to measure from", hint))
}

/// Whether a material is one of a section's own.
pub fn names(section: &Node, material: &str) -> bool {
    let (keys, around) = (SectionKeys::of(section), AroundKeys::of(SectionKeys::of(section).around_wall));
    let layers = keys.layers.node.items().iter().map(|layer| LayerKeys::of(layer).material);
    let regions = keys.regions.node.items().iter().map(|region| RegionKeys::of(region).material);
    layers.chain(regions).chain([around.backfill, around.foundation]).any(|key| key.text() == Some(material))
}

/// A level, or points in either order.
pub fn line(node: &Node) -> Line {
    if let Some(level) = node.number() {
        return Line::level(level);
    }
    let mut points = node.points();
    if points[0].x > points[points.len() - 1].x {
        points.reverse();
    }
    Line::new(points).simplified()
}

pub fn section(node: &Node, wall: &Node, model: &Model, units: Units) -> Result<Section, Diagnostic> {
    let keys = SectionKeys::of(node);
    let ways = [keys.ground, keys.slope, keys.around_wall];
    let is_zoned =
        !keys.regions.items().is_empty() && !keys.layers.is_given() && !ways.iter().any(|key| key.is_given());
    exactly_one(node, if is_zoned { std::slice::from_ref(&keys.regions) } else { &ways })?;
    let mut section = if is_zoned {
        of_zones(&keys.regions, model, units)?
    } else if let Some(given) = keys.ground.present() {
        let ground = line(given);
        if ground.last().x - ground.first().x < 1e-9 {
            return Err(given.error("the ground has no width", "give at least two points with different x"));
        }
        Section::under(ground)
    } else if let Some(slope) = keys.slope.present().map(SlopeKeys::of) {
        let benches = slope.benches.present().map(BenchKeys::of);
        let (count, width) = benches.map_or((0, 0.0), |benches| (benches.count.count(), benches.width.amount()));
        Section::of_slope(slope.height.amount(), slope.angle.amount(), count, width)
    } else {
        around_wall(&keys.around_wall, model)?
    };
    section.layers = match AroundKeys::of(keys.around_wall).foundation.present() {
        Some(name) if !keys.layers.is_given() => {
            vec![Layer { material: materials::index(name, model)?, bottom: None }]
        }
        Some(name) => return Err(name.error("`foundation` and `layers` cannot both be given", "keep one of them")),
        None if is_zoned => std::mem::take(&mut section.layers),
        None => layers(node, model)?,
    };
    section.bottom = keys.bottom.present().map(line).or(section.bottom);
    if let Some(bottom) = &section.bottom {
        let [left, right] = section.limits();
        let thickness = section.ground.combined(bottom, |ground, bottom| ground - bottom).between(left, right);
        if thickness.elevations()[1] <= 0.0 {
            let lowest = units.describe(section.ground.elevations()[0], Kind::Length);
            let hint = format!("`bottom` is an elevation, not a depth; the ground's lowest point is at {lowest}");
            return Err(keys.bottom.error("the bottom lies above the whole ground", hint));
        }
    }
    let mut corners = Corners::new(HAIR * section.height);
    for region in keys.regions.items().iter().map(RegionKeys::of).filter(|_| !is_zoned) {
        let mut polygon: Vec<Point> =
            region.polygon.points().into_iter().map(|p| snapped(p, &section, &corners)).collect();
        polygon.dedup();
        polygon.iter().for_each(|p| corners.add(*p));
        section.regions.push(Region { material: materials::index(&region.material, model)?, polygon, given: true });
    }
    if let Some(body) = &model.wall {
        body.place_in(&mut section).map_err(|misfit| match misfit {
            Misfit::RetainsNothing => wall.error(
                "the wall does not retain this ground",
                "check `toe` and `faces`: the ground must lie against the wall's back and leave part of it bare",
            ),
            Misfit::Step => wall.error(
                "the ground does not step at this wall",
                "check `toe`, `height` and `faces`: the ground must rise upright from the face's foot to its top",
            ),
            Misfit::Gap => keys.ground.error(
                "the ground leaves a gap behind the wall",
                "draw the retained ground up to the wall's back; the line may pass through the wall",
            ),
        })?;
    }
    Ok(section)
}

fn of_zones(list: &Node, model: &Model, units: Units) -> Result<Section, Diagnostic> {
    let zone = |keys: RegionKeys| {
        Ok(Region { material: materials::index(&keys.material, model)?, polygon: keys.polygon.points(), given: true })
    };
    let zones = list.items().iter().map(RegionKeys::of).map(zone).collect::<Result<_, Diagnostic>>()?;
    let wall = model.wall.as_ref().map(Wall::world_outline).unwrap_or_default();
    let name = |zone: usize| quoted(RegionKeys::of(&list.items()[zone]).material.text().unwrap_or_default());
    let at = |p: Point| format!("x = {}, y = {}", units.describe(p.x, Kind::Length), units.describe(p.y, Kind::Length));
    zones::section(zones, &wall, |material| model.materials[material].impenetrable).map_err(|flaw| match flaw {
        Flaw::Gap(zone, p) => list.items()[zone].error(
            format!("no zone covers {}, next to {}", at(p), name(zone)),
            "make the zones meet there; the ground can have no hollow and no overhang",
        ),
        Flaw::Overlap([zone, other], p) => list.items()[zone].error(
            format!("the zones of {} and {} overlap near {}", name(zone), name(other), at(p)),
            "give neighbours the same corners; only a zone that lies wholly inside another may overlap it",
        ),
        Flaw::Thin(zone) => list.items()[zone].error(
            format!("the zone of {} is too thin to tell from rounding", name(zone)),
            "draw it at least 2 cm thick",
        ),
        Flaw::Winding => list.error("the zones wind to and fro too often", "smooth their outlines"),
    })
}

fn around_wall(node: &Node, model: &Model) -> Result<Section, Diagnostic> {
    let wall = model.wall.as_ref().ok_or_else(|| node.error("`around_wall` needs a wall", "add `wall`"))?;
    let keys = AroundKeys::of(node);
    let embedment = keys.embedment.amount();
    if wall.embedded.is_some() && embedment > 0.0 {
        return Err(keys
            .embedment
            .error("an embedded wall has its own `embedment`", "give it under `wall`; its toe is on the floor"));
    }
    if embedment >= wall.height() {
        return Err(keys.embedment.error("the embedment buries the whole wall", "it is measured up from the toe"));
    }
    Ok(wall.section_around(materials::index(&keys.backfill, model)?, keys.backfill_slope.amount(), embedment))
}

fn layers(section: &Node, model: &Model) -> Result<Vec<Layer>, Diagnostic> {
    let nodes = SectionKeys::of(section).layers.node.items();
    if nodes.is_empty() {
        let hint = "add `layers: [{material: NAME}]`, or `foundation` under `around_wall`";
        return Err(section.error("the section does not say what the ground is made of", hint));
    }
    let layer = |(i, node): (usize, &Node)| match (LayerKeys::of(node).bottom.present(), i + 1 == nodes.len()) {
        (None, false) => Err(node.error("this layer needs a `bottom`", "only the last layer has none")),
        (Some(bottom), true) => Err(bottom.error(
            "the last layer has no bottom",
            "add a layer below it, or use `section.bottom` to keep slip surfaces above this line",
        )),
        (bottom, _) => {
            Ok(Layer { material: materials::index(&LayerKeys::of(node).material, model)?, bottom: bottom.map(line) })
        }
    };
    nodes.iter().enumerate().map(layer).collect()
}

/// A corner moved onto the corner or the line that it is a hair away from, so that no sliver is left between them.
fn snapped(p: Point, section: &Section, earlier: &Corners) -> Point {
    let hair = HAIR * section.height;
    let bottoms = section.layers.iter().filter_map(|layer| layer.bottom.as_ref());
    let lines = || [&section.ground].into_iter().chain(bottoms.clone()).chain(&section.bottom);
    let corners = lines().flat_map(|line| line.corners_within(p.x - hair, p.x + hair));
    let corners = corners.copied().chain(earlier.near(p).map(|corner| earlier.points[corner]));
    let nearest = |among: &mut dyn Iterator<Item = Point>| {
        among.filter(|q| (*q - p).length() <= hair).min_by(|a, b| (*a - p).length().total_cmp(&(*b - p).length()))
    };
    nearest(&mut { corners }).or_else(|| nearest(&mut lines().map(|line| point(p.x, line.at(p.x))))).unwrap_or(p)
}
