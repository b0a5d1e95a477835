//! What the cells of a CSV file's header name.

use super::Wanted;

use crate::input::schema::is_keyword;
use crate::input::unit;
use crate::units::{Kind, Units};

/// Columns that number or describe rows.
const LABELS: [&str; 16] = [
    "#",
    "no",
    "no.",
    "id",
    "point",
    "slice",
    "name",
    "note",
    "notes",
    "remarks",
    "description",
    "titik",
    "irisan",
    "pias",
    "nama",
    "keterangan",
];

/// A cell's name and unit: `weight (kN/m)`, `x [ft]`, `cohesion, kPa`, `x_cm`.
pub fn name_and_unit<'c>(cell: &'c str, wanted: &Wanted) -> (&'c str, &'c str) {
    let is_unit = |(_, tail): &(&str, &str)| unit::size(tail, wanted.range.kind, Units::Si).is_ok();
    let split = cell.split_once(['(', '[', ',']).or_else(|| cell.rsplit_once([' ', '_']).filter(is_unit));
    let (name, unit) = split.unwrap_or((cell, ""));
    (name.trim(), unit.split([')', ']']).next().unwrap_or_default().trim())
}

/// How well a cell names a column: 0 by its key, 1 by a synonym.
pub fn rank(cell: &str, wanted: &Wanted) -> Option<usize> {
    let name = name_and_unit(cell, wanted).0.to_lowercase();
    let mut synonyms = wanted.synonyms.iter();
    if is_keyword(&name, wanted.key) { Some(0) } else { synonyms.any(|other| is_keyword(&name, other)).then_some(1) }
}

pub fn misspells(cell: &str, wanted: &Wanted) -> bool {
    strsim::normalized_levenshtein(&name_and_unit(cell, wanted).0.to_lowercase(), wanted.key) > 0.75
}

pub fn is_label(cell: &str) -> bool {
    LABELS.contains(&cell.to_lowercase().as_str())
}

/// A header's unit, if the column can have it. Hand tables leave the "per metre" of a slice's weight unsaid,
/// which is clear only for a force of the case's own system.
pub fn full_unit(typed: &str, kind: Kind, units: Units) -> Result<String, String> {
    if typed.is_empty() || typed == "-" {
        return Ok(String::new());
    }
    let per_length = format!("{typed}/{}", units.symbol(Kind::Length));
    let imperial = ["lb", "kip"].iter().any(|force| typed.to_lowercase().starts_with(force));
    let implied =
        kind == Kind::LineForce && imperial == (units == Units::Us) && unit::size(&per_length, kind, units).is_ok();
    if implied { Ok(per_length) } else { unit::size(typed, kind, units).map(|_| typed.into()) }
}

/// Whether a row only numbers the columns: `(1), (2), ...`.
pub fn numbers_columns(cells: &[String], wanted: &[Wanted]) -> bool {
    let counts = |(i, cell): (usize, &String)| cell.trim_matches(['(', ')']) == (i + 1).to_string();
    (wanted.len() > 3 || cells[0].starts_with('('))
        && cells.iter().filter(|cell| !cell.is_empty()).enumerate().all(counts)
}
