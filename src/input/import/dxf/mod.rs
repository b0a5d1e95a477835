//! Lines and outlines from one layer of a DXF drawing.
//!
//! The file's `records` make a `drawing`, whose entities give `strokes`, which `joining` puts together.

mod drawing;
mod joining;
mod records;
mod strokes;

pub use self::drawing::Drawing;
use self::joining::Fault;
use super::given_unit;
use crate::input::check::Checker;
use crate::input::diagnostic::{Diagnostic, Warning, quoted, suggest};
use crate::input::node::Node;
use crate::input::schema::{COORDINATE, Figure, PointsFile};
use crate::model::geometry::{Point, contains};
use crate::numeric::span;
use crate::sheet::Note;
use crate::units::Kind;

/// The one line on a layer or, for a polygon, each outline on it; in metres.
pub(super) fn figures(keys: PointsFile, figure: Figure, checker: &mut Checker) -> Result<Vec<Vec<Point>>, Diagnostic> {
    let PointsFile { dxf: file, layer, .. } = keys;
    let source = checker.sources.get(checker.sources.open(file.text().unwrap_or_default(), false, file.span)?);
    let hint = "save it again from its program, as DXF and not DWG";
    let drawing = source.drawing.get_or_init(|| Drawing::read(&source.bytes));
    let drawing =
        drawing.as_ref().map_err(|cause| file.error(format!("this is not a readable drawing: {cause}"), hint))?;
    let Some(name) = layer.text() else {
        let is_empty = drawing.layers().is_empty();
        return Err(if is_empty {
            file.error("the drawing is empty", hint)
        } else {
            file.error("a drawing needs `layer`", suggest("", drawing.layers()))
        });
    };
    let holds = |what: &str, hint: &str| layer.error(format!("the layer {} holds {what}", quoted(name)), hint);
    let shown = drawing.layer(name).map_err(|(what, hint)| holds(&what, hint))?;
    let strokes = drawing.flatten(&shown).map_err(|(what, hint)| holds(&what, hint))?;
    if strokes.iter().all(|stroke| stroke.iter().all(|p| *p == stroke[0])) {
        let message = format!(
            "the drawing has no {}line on a layer {}",
            if shown.invisible > 0 { "visible " } else { "" },
            quoted(name)
        );
        return Err(layer.error(message, suggest(name, drawing.layers())));
    }
    let size = unit(keys, drawing, joining::width(&strokes), checker)?;
    if !strokes.iter().flatten().all(|p| COORDINATE.holds(p.x * size) && COORDINATE.holds(p.y * size)) {
        return Err(holds(
            "a point that is farther off than any survey's",
            "check the drawing's unit; `unit` replaces it",
        ));
    }
    if shown.invisible > 0 {
        let note = Note::new("input.invisible").count("count", shown.invisible).text("name", name);
        checker.warnings.push(Warning { span: layer.span, note });
    }
    let at = |p: Point| format!("({:.3}, {:.3})", p.x, p.y);
    let mut figures = joining::join(&strokes, figure == Figure::Polygon).map_err(|fault| match fault {
        Fault::Branch(p) => holds(
            &format!("lines that branch at {}", at(p)),
            match figure {
                Figure::Polygon => "draw each zone as one closed polyline",
                _ => "keep one unbroken line on the layer; zones of soil go in `regions`, a layer for each soil",
            },
        ),
        Fault::Stray(p) => holds(&format!("a point at {} that is on no line", at(p)), "move it to another layer"),
    })?;
    figures.sort_by(|a, b| span(a.iter().map(|p| p.x))[0].total_cmp(&span(b.iter().map(|p| p.x))[0]));
    if figures.len() != 1 {
        refuse_several(&figures, figure, &layer, at)?;
    }
    if figure != Figure::Polygon {
        upright(&mut figures[0], joining::GAP * joining::width(&strokes));
    }
    Ok(figures.into_iter().map(|own| own.into_iter().map(|p| p * size).collect()).collect())
}

fn refuse_several(
    figures: &[Vec<Point>],
    figure: Figure,
    layer: &Node,
    at: impl Fn(Point) -> String,
) -> Result<(), Diagnostic> {
    let name = quoted(layer.text().unwrap_or_default());
    let open = figures.iter().find(|own| own.first() != own.last());
    if figure != Figure::Polygon || open.is_some() || figures.is_empty() {
        let end = open.or(figures.first()).and_then(|own| own.iter().copied().max_by(|a, b| a.x.total_cmp(&b.x)));
        let message = format!("the lines on {name} do not join: one ends at {}", at(end.unwrap_or_default()));
        let hint = if figure == Figure::Polygon { "close each outline" } else { "keep one unbroken line on the layer" };
        return Err(layer.error(message, hint));
    }
    let is_within =
        |inner: &Vec<Point>, outer: &Vec<Point>| inner != outer && inner.iter().all(|p| contains(outer, *p));
    match figures.iter().find(|inner| figures.iter().any(|outer| is_within(inner, outer))) {
        Some(inner) => Err(layer.error(
            format!("on {name}, the outline through {} lies inside another", at(inner[0])),
            "a soil inside another needs a layer of its own, and no hole cut for it",
        )),
        None => Ok(()),
    }
}

/// A vertical step that leans back by a hair is made vertical.
fn upright(line: &mut [Point], hair: f64) {
    let way = if line[line.len() - 1].x < line[0].x { -1.0 } else { 1.0 };
    let is_closed = line.first() == line.last();
    for i in 1..line.len() - usize::from(is_closed) {
        let run = (line[i].x - line[i - 1].x) * way;
        if run.abs() < 1e-3 * hair || (!is_closed && run < 0.0 && run >= -hair) {
            line[i].x = line[i - 1].x;
        }
    }
}

/// Templates often declare millimetres for what is drawn in metres, so a unit that is not the case's is named.
fn unit(keys: PointsFile, drawing: &Drawing, width: f64, checker: &mut Checker) -> Result<f64, Diagnostic> {
    if let Some(size) = given_unit(keys.unit, checker)? {
        return Ok(size);
    }
    let unknown = |code| {
        keys.dxf.error(format!("the drawing's INSUNITS, {code}, is no unit"), "add `unit: m`, or the one that is meant")
    };
    let own = checker.units.size(Kind::Length);
    let size = drawing.unit().map_err(unknown)?.unwrap_or(own);
    if (size / own - 1.0).abs() > 1e-5 {
        let note = Note::new("input.drawing_unit").length("size", size).length("width", width * size);
        checker.warnings.push(Warning { span: keys.dxf.span, note });
    }
    Ok(size)
}
