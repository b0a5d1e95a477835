//! `wall`, and analyses of type `wall`.

use super::{actions, conditions, materials, requirement, section_for};
use crate::case::diagnostic::Diagnostic;
use crate::case::node::Node;
use crate::model::Model;
use crate::model::geometry::{Frame, Point, area_and_centroid, point};
use crate::model::standard::WallRequirements;
use crate::model::wall::{Course, Wall, WallKind, course_corners, stack_outline};
use crate::wall::{BearingMethod, Roughness, Theory, WallSpec};

pub fn body(node: &Node, model: &Model) -> Result<Wall, Diagnostic> {
    let batter = node["batter"].amount();
    let courses = courses(node)?;
    let (kind, outline) = match node["type"].text() {
        Some("gravity") => (WallKind::Gravity, gravity(&node["polygon"])?),
        Some("cantilever") => (WallKind::Cantilever, cantilever(&node["stem"], &node["base"])?),
        word => {
            let kind = if word == Some("gabion") { WallKind::Gabion } else { WallKind::Block };
            (kind, stack_outline(&course_corners(&courses, batter)))
        }
    };
    Ok(Wall {
        kind,
        material: materials::index(&node["material"], model)?,
        porosity: node["porosity"].amount(),
        frame: Frame { origin: node["toe"].point(), sign: if node["faces"].is("right") { -1.0 } else { 1.0 } },
        outline,
        courses,
        batter,
        joint_friction: node["joint_friction"].number(),
        joint_cohesion: node["joint_cohesion"].amount(),
    })
}

fn courses(wall: &Node) -> Result<Vec<Course>, Diagnostic> {
    let mut courses: Vec<Course> = Vec::new();
    for node in wall["courses"].items() {
        let course = Course {
            width: node["width"].amount(),
            height: node["height"].amount(),
            setback: node["setback"].amount(),
        };
        if courses.last().is_some_and(|below| course.setback >= below.width || course.setback + course.width <= 0.0) {
            let hint = "`setback` is measured from the front of the course below, not from the toe";
            return Err(node.error("this course does not stand on the one below", hint));
        }
        courses.push(course);
    }
    Ok(courses)
}

/// The outline counter-clockwise from the toe, however it was listed.
fn gravity(node: &Node) -> Result<Vec<Point>, Diagnostic> {
    let mut outline = node.points();
    if area_and_centroid(&outline).0 < 0.0 {
        outline.reverse();
    }
    let toe = outline.iter().position(|p| *p == Point::default()).ok_or_else(|| {
        node.error("the polygon has no corner at [0, 0]", "its corners are relative to the toe, which `toe` places")
    })?;
    outline.rotate_left(toe);
    outline.dedup();
    outline.pop_if(|last| *last == Point::default());
    while outline.len() > 3 && outline[1].cross(outline[2]) == 0.0 {
        outline.remove(1);
    }
    let heel = outline[1];
    if heel.x <= 0.0 || heel.y > 0.0 || -heel.y > heel.x || outline[2..].iter().any(|p| heel.cross(*p) <= 0.0) {
        let hint = "the base runs straight from the toe to the heel, level or falling, with nothing below it; \
                    x runs from the toe into the ground whichever way the wall faces";
        return Err(node.error("the polygon has no plain base", hint));
    }
    Ok(outline)
}

fn cantilever(stem: &Node, base: &Node) -> Result<Vec<Point>, Diagnostic> {
    let [width, slab, front] = ["width", "thickness", "toe"].map(|key| base[key].amount());
    let (top, thickness) = (slab + stem["height"].amount(), stem["top"].amount());
    let back = front + stem["bottom"].or(thickness);
    if back > width * (1.0 + 1e-12) {
        return Err(
            base.error("the stem reaches past the heel", "`width` must be at least `toe` plus the stem's `bottom`")
        );
    }
    let back = if width - back < 1e-9 * width { width } else { back };
    let crown = if stem["taper"].is("back") { [front + thickness, front] } else { [back, back - thickness] };
    let corners = [
        (0.0, 0.0),
        (width, 0.0),
        (width, slab),
        (back, slab),
        (crown[0], top),
        (crown[1], top),
        (front, slab),
        (0.0, slab),
    ];
    let mut outline: Vec<Point> = corners.into_iter().map(|(x, y)| point(x, y)).collect();
    outline.dedup();
    Ok(outline)
}

fn roughness(node: &Node) -> Option<Roughness> {
    node.number().map(Roughness::Value).or(node["ratio"].number().map(Roughness::Ratio))
}

pub fn spec(node: &Node, tree: &Node, model: &Model) -> Result<WallSpec, Diagnostic> {
    let wall = model.wall.as_ref().ok_or_else(|| node.error("this analysis needs a wall", "add `wall` to the case"))?;
    section_for(node, model)?;
    if wall.courses.len() > 1 && wall.joint_friction.is_none() {
        let hint = "add `joint_friction`, the friction angle between courses";
        return Err(tree["wall"].error("the joints of this wall cannot be checked without their friction", hint));
    }
    let cantilever = wall.kind == WallKind::Cantilever;
    let theory = match node["earth_pressure"].text().unwrap_or(if cantilever { "rankine" } else { "coulomb" }) {
        "rankine" => Theory::Rankine,
        "coulomb" => Theory::Coulomb,
        "wedge" => Theory::Wedge,
        _ => Theory::AtRest,
    };
    let on_any_plane = matches!(theory, Theory::Coulomb | Theory::Wedge);
    if node["back"].is("chord") && !on_any_plane {
        let hint = "use `back: vertical`, or `earth_pressure: coulomb` or `wedge`";
        return Err(node["back"].error("this earth pressure acts on a vertical plane only", hint));
    }
    if theory == Theory::AtRest && model.seismic.is_active() {
        let hint =
            "the seismic thrust here is that of a wall that yields: use `coulomb` or `wedge`, or set `seismic: null`";
        return Err(node["earth_pressure"].error("at-rest pressure cannot be calculated in an earthquake", hint));
    }
    if theory == Theory::Wedge || model.seismic.is_active() {
        actions::require_spreads(&tree["loads"])?;
    }
    let bearing = match (node["bearing"].text(), node["bearing"]["allowable"].number()) {
        (_, Some(pressure)) => BearingMethod::Allowable(pressure),
        (Some("meyerhof"), _) => BearingMethod::Meyerhof,
        (Some("hansen"), _) => BearingMethod::Hansen,
        (Some("en1997"), _) => BearingMethod::En1997,
        (None, _) if model.standard.has_partial_factors() => BearingMethod::En1997,
        _ => BearingMethod::Vesic,
    };
    let (given, preset) = (&node["required"], model.standard.wall(model.seismic.is_active()));
    // An allowable pressure has its factor in it already.
    let allowable = matches!(bearing, BearingMethod::Allowable(_)).then(|| super::Requirement::given(1.0));
    Ok(WallSpec {
        theory,
        ocr: node["ocr"].or(1.0),
        chord: node["back"].text().map_or(on_any_plane && !cantilever, |word| word == "chord"),
        wall_friction: roughness(&node["wall_friction"]),
        base_friction: roughness(&node["base_friction"]),
        base_adhesion: roughness(&node["base_adhesion"]),
        passive: node["passive"].amount(),
        bearing,
        surcharge_factor: node["surcharge_factor"].or(2.0),
        seismic_height: node["seismic_height"].or(0.6),
        net_vertical_thrust: node["vertical_thrust"].is("net"),
        conditions: conditions(node),
        required: WallRequirements {
            overturning: requirement(&given["overturning"], preset.overturning),
            sliding: requirement(&given["sliding"], preset.sliding),
            bearing: requirement(&given["bearing"], allowable.or(preset.bearing)),
            eccentricity: requirement(&given["eccentricity"], preset.eccentricity),
        },
    })
}
