//! Points and tables that a case reads from other files.

mod csv;
mod dxf;
mod header;

use super::check::Checker;
use super::diagnostic::Diagnostic;
use super::node::{Entry, Node, Value};
use super::quantity::Range;
use super::schema::{COORDINATE, PointsFile, Shape};

const AXES: [(&str, &[&str]); 2] = [
    ("x", &["offset", "distance", "dist", "station", "chainage", "jarak"]),
    ("y", &["z", "elevation", "elev", "level", "rl", "elevasi", "tinggi"]),
];

/// A column that a CSV file may have.
struct Wanted {
    key: &'static str,
    synonyms: &'static [&'static str],
    range: Range,
    required: bool,
}

/// The list of points that `{csv: file}` or `{dxf: file, layer: name}` stands for.
pub fn points(reference: &Node, checker: &mut Checker) -> Result<Node, Diagnostic> {
    let PointsFile { csv, dxf, layer } = PointsFile::of(reference);
    let points = match (csv.present(), dxf.present()) {
        (Some(_), None) if layer.is_given() => {
            return Err(layer.error("a CSV file has no layers", "remove `layer`, or name a `dxf`"));
        }
        (Some(file), None) => {
            let wanted = AXES.map(|(key, synonyms)| Wanted { key, synonyms, range: COORDINATE, required: true });
            let pair = |row: Vec<Entry>| {
                let span = row[0].span;
                Node::new(Value::List(row.into_iter().map(|cell| cell.node).collect()), span)
            };
            csv::rows(file, &wanted, checker)?.into_iter().map(pair).collect()
        }
        (None, Some(file)) => dxf::points(file, &layer, checker)?,
        _ => return Err(reference.error("points come from one file", "give either `csv` or `dxf`")),
    };
    Ok(Node::new(Value::List(points), reference.span))
}

/// The list of records that `{csv: file}` stands for.
pub fn table(file: &Node, row: &Shape, checker: &mut Checker) -> Result<Node, Diagnostic> {
    let wanted: Vec<Wanted> = (row.fields(file))
        .filter_map(|field| {
            Some(Wanted {
                key: field.key,
                synonyms: field.synonyms,
                range: field.shape.range()?,
                required: field.required,
            })
        })
        .collect();
    let record = |cells: Vec<Entry>| {
        let span = cells[0].span;
        Node::new(Value::Map(cells), span)
    };
    Ok(Node::new(Value::List(csv::rows(file, &wanted, checker)?.into_iter().map(record).collect()), file.span))
}
