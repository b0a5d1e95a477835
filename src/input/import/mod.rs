//! Points and tables that a case reads from other files.

mod columns;
mod csv;
mod dxf;
mod header;
mod marks;
mod measures;

pub use self::dxf::Drawing;
use super::check::Checker;
use super::diagnostic::{Diagnostic, Span};
use super::keys::{Given, exactly_one};
use super::node::{Entry, Node};
use super::quantity::Range;
use super::schema::{COORDINATE, Figure, PointsFile, Shape, TableFile};
use super::unit;
use crate::model::geometry::Point;
use crate::units::Kind;

const AXES: [(&str, &[&str]); 2] = [
    ("x", &["offset", "distance", "dist", "station", "sta", "chainage", "ch", "jarak"]),
    ("y", &["z", "elevation", "elev", "el", "level", "rl", "elevasi", "tinggi"]),
];

/// A column that a CSV file may have.
struct Wanted<'a> {
    key: &'static str,
    synonyms: &'static [&'static str],
    range: Range,
    required: bool,
    /// The header's name for it, if the case gives one.
    chosen: Option<&'a Node>,
}

/// What a case says of a CSV file.
#[derive(Clone, Copy)]
struct Reference<'a> {
    file: &'a Node,
    /// For points: the unit of a column that names none.
    unit: Option<&'a str>,
    decimal: Given<'a>,
}

fn given_unit(key: Given, checker: &Checker) -> Result<Option<f64>, Diagnostic> {
    let size = |name| {
        unit::size(name, Kind::Length, checker.units).map_err(|cause| key.error(cause, "give m, cm, mm, ft or in"))
    };
    key.text().map(size).transpose()
}

pub fn list_of(points: &[Point], span: Span) -> Node {
    let pair = |p: &Point| Node::list([p.x, p.y].map(|value| Node::computed(value, Kind::Length, span)).into(), span);
    Node::list(points.iter().map(pair).collect(), span)
}

/// The lists of points that `{csv: file}` or `{dxf: file, layer: name}` stands for. Only a drawing gives more than one.
pub fn points(reference: &Node, figure: Figure, checker: &mut Checker) -> Result<Vec<Node>, Diagnostic> {
    let keys = PointsFile::of(reference);
    exactly_one(reference, &[keys.csv, keys.dxf])?;
    if keys.dxf.is_given() {
        if let Some(key) = [keys.x, keys.y, keys.decimal].into_iter().find(|key| key.is_given()) {
            return Err(key.error(format!("a drawing has no use for `{}`", key.key()), "remove it, or name a `csv`"));
        }
        return Ok(dxf::figures(keys, figure, checker)?.iter().map(|own| list_of(own, keys.layer.span)).collect());
    }
    if keys.layer.is_given() {
        return Err(keys.layer.error("a CSV file has no layers", "remove `layer`, or name a `dxf`"));
    }
    given_unit(keys.unit, checker)?;
    let wanted = [(AXES[0], keys.x), (AXES[1], keys.y)].map(|((key, synonyms), chosen)| Wanted {
        key,
        synonyms,
        range: COORDINATE,
        required: true,
        chosen: chosen.present(),
    });
    let pair = |row: Vec<Entry>| {
        let span = row[0].span;
        Node::list(row.into_iter().map(|cell| cell.node).collect(), span)
    };
    let file = Reference { file: keys.csv.node, unit: keys.unit.text(), decimal: keys.decimal };
    Ok(vec![Node::list(csv::rows(file, &wanted, checker)?.into_iter().map(pair).collect(), reference.span)])
}

/// The list of records that `{csv: file}` stands for.
pub fn table(reference: &Node, row: &Shape, checker: &mut Checker) -> Result<Node, Diagnostic> {
    let TableFile { csv, decimal } = TableFile::of(reference);
    let file = csv.node;
    let wanted: Vec<Wanted> = (row.fields(file))
        .filter_map(|field| {
            Some(Wanted {
                key: field.key,
                synonyms: field.synonyms,
                range: field.shape.range()?,
                required: field.required,
                chosen: None,
            })
        })
        .collect();
    let record = |cells: Vec<Entry>| {
        let span = cells[0].span;
        Node::map(cells, span)
    };
    let rows = csv::rows(Reference { file, unit: None, decimal }, &wanted, checker)?;
    Ok(Node::list(rows.into_iter().map(record).collect(), file.span))
}
