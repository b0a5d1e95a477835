//! A line from one layer of a DXF drawing: a polyline, or lines and polylines that meet end to end.

use std::cell::Cell;
use std::collections::BTreeSet;
use std::panic;
use std::sync::Once;

use dxf::Drawing;
use dxf::entities::EntityType;
use dxf::enums::Units as DrawingUnits;

use crate::input::check::Checker;
use crate::input::diagnostic::{Diagnostic, Warning, quoted, suggest};
use crate::input::limits;
use crate::input::node::{Node, Value};
use crate::model::geometry::{Point, point};
use crate::sheet::Note;
use crate::units::{FOOT, Kind};

pub(super) fn points(file: &Node, layer: &Node, checker: &mut Checker) -> Result<Vec<Node>, Diagnostic> {
    let source = checker.sources.get(checker.sources.open(file.text().unwrap_or_default(), false, file.span)?);
    let bytes = source.bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(&source.bytes);
    let hint = "save it again from its program, as DXF and not DWG";
    let drawing = load(bytes).map_err(|cause| file.error(format!("this is not a readable drawing: {cause}"), hint))?;
    let layers: BTreeSet<&str> = drawing.entities().map(|entity| entity.common.layer.as_str()).collect();
    if layers.is_empty() {
        return Err(file.error("the drawing is empty", hint));
    }
    let Some(name) = layer.text() else {
        return Err(file.error("a drawing needs `layer`", suggest("", layers)));
    };
    let on_layer = drawing.entities().filter(|entity| entity.common.layer.to_lowercase() == name.to_lowercase());
    let mut pieces = Vec::new();
    for entity in on_layer.filter(|entity| !entity.common.is_in_paper_space) {
        let unfit = |(what, hint): Unfit| layer.error(format!("the layer {} holds {what}", quoted(name)), hint);
        pieces.push(piece(&entity.specific).map_err(unfit)?);
    }
    pieces.retain(|piece| piece.len() > 1);
    if pieces.is_empty() {
        return Err(layer.error(format!("the drawing has no line on a layer {}", quoted(name)), suggest(name, layers)));
    }
    if pieces.iter().map(|piece| piece.len() - 1).sum::<usize>() >= limits::POINTS {
        return Err(layer.error(format!("the layer is past the limit of {} points", limits::POINTS), "thin them out"));
    }
    let line = joined(pieces).map_err(|end| {
        let message = format!("the lines on {} do not join: one ends at ({:.3}, {:.3})", quoted(name), end.x, end.y);
        layer.error(message, "keep one unbroken line on the layer")
    })?;

    // Templates often declare millimetres for what is drawn in metres, so a unit that is not the case's is named.
    let own = checker.units.size(Kind::Length);
    let size = match drawing.header.default_drawing_units {
        DrawingUnits::Unitless => own,
        DrawingUnits::Meters => 1.0,
        DrawingUnits::Centimeters => 0.01,
        DrawingUnits::Millimeters => 0.001,
        DrawingUnits::Feet => FOOT,
        DrawingUnits::Inches => FOOT / 12.0,
        other => {
            return Err(file.error(format!("the drawing's unit is {other:?}"), "set INSUNITS to m, cm, mm, ft or in"));
        }
    };
    if size != own {
        let [left, right] = crate::numeric::span(line.iter().map(|p| p.x * size));
        let note = Note::new("input.drawing_unit").length("size", size).length("width", right - left);
        checker.warnings.push(Warning { span: file.span, note });
    }
    let pair = |p: Point| Value::List([p.x, p.y].map(|v| Node::computed(v * size, Kind::Length, layer.span)).into());
    Ok(line.into_iter().map(|p| Node::new(pair(p), layer.span)).collect())
}

/// The reader panics on some damaged values, such as a date out of range. That is caught, and not printed.
fn load(mut bytes: &[u8]) -> Result<Drawing, String> {
    thread_local!(static LOADING: Cell<bool> = const { Cell::new(false) });
    static HOOK: Once = Once::new();
    HOOK.call_once(|| {
        let usual = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if !LOADING.get() {
                usual(info)
            }
        }));
    });
    LOADING.set(true);
    let loaded = panic::catch_unwind(move || Drawing::load(&mut bytes).map_err(|error| error.to_string()));
    LOADING.set(false);
    loaded.unwrap_or(Err("a value in it is damaged".into()))
}

/// What cannot be part of a section's line, and the way out.
type Unfit = (&'static str, &'static str);

/// An entity's points; none if it is text or the like.
fn piece(entity: &EntityType) -> Result<Vec<Point>, Unfit> {
    const CURVE: Unfit = ("a curve", "redraw it with straight segments");
    // Corners are x, y, z and bulge. A polyline that was mirrored may be stored looking from below, with its x reversed.
    let (corners, closed, facing): (Vec<[f64; 4]>, _, _) = match entity {
        EntityType::Line(line) => ([&line.p1, &line.p2].map(|p| [p.x, p.y, p.z, 0.0]).into(), false, 1.0),
        EntityType::LwPolyline(line) => (
            line.vertices.iter().map(|v| [v.x, v.y, 0.0, v.bulge]).collect(),
            line.is_closed(),
            line.extrusion_direction.z,
        ),
        EntityType::Polyline(line) => {
            let corners = line.vertices().map(|v| [v.location.x, v.location.y, v.location.z, v.bulge]);
            (corners.collect(), line.is_closed(), line.normal.z)
        }
        EntityType::Arc(_) | EntityType::Spline(_) | EntityType::Ellipse(_) => return Err(CURVE),
        _ => return Ok(Vec::new()),
    };
    if corners.iter().any(|corner| corner[3] != 0.0) {
        return Err(CURVE);
    }
    if corners.iter().any(|corner| (corner[2] - corners[0][2]).abs() > 1e-6) {
        return Err(("a line in three dimensions", "draw the section flat, with y as the elevation"));
    }
    let mut points: Vec<Point> = corners.iter().map(|&[x, y, ..]| point(x * facing.signum(), y)).collect();
    points.extend(points.first().copied().filter(|_| closed));
    Ok(points)
}

/// The pieces as one line, or an end that nothing continues.
fn joined(mut pieces: Vec<Vec<Point>>) -> Result<Vec<Point>, Point> {
    let [left, right] = crate::numeric::span(pieces.iter().flatten().map(|p| p.x));
    let meet = |a: Point, b: Point| (a - b).length() <= 5e-5 * (right - left);
    // All run to the right, so that one drawn twice is dropped whichever way it was drawn.
    pieces.iter_mut().filter(|piece| piece[0].x > piece[piece.len() - 1].x).for_each(|piece| piece.reverse());
    // From the right, so that the next piece is usually the last of the list.
    pieces.sort_by(|a, b| b[0].x.total_cmp(&a[0].x));
    pieces.dedup();
    let mut line = pieces.pop().unwrap_or_default();
    for _ in 0..2 {
        while let Some(&end) = line.last() {
            let next = pieces.iter().rposition(|piece| meet(piece[0], end) || meet(piece[piece.len() - 1], end));
            let Some(mut piece) = next.map(|i| pieces.remove(i)) else { break };
            if !meet(piece[0], end) {
                piece.reverse();
            }
            line.extend(&piece[1..]);
        }
        line.reverse();
    }
    if pieces.is_empty() { Ok(line) } else { Err(line[line.len() - 1]) }
}
