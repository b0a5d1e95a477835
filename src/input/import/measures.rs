//! The unit of each column of a CSV file. A file that leaves one in doubt is refused.

use super::columns::{Column, Sheet};
use super::csv::Row;
use super::header;
use crate::input::check::Checker;
use crate::input::diagnostic::{Diagnostic, Warning, quoted};
use crate::input::{numeral, unit};
use crate::sheet::Note;
use crate::units::{Kind, Units};

/// Words by which a title speaks for every column.
const OF_ALL: [&str; 8] = ["unit", "units", "satuan", "dimensions", "ukuran", "all", "semua", "coordinates"];

impl Column<'_> {
    /// Takes a row over or under the header as the columns' units, if it can be that.
    pub fn take_units(columns: &mut [Column], row: &Row) -> bool {
        let cell = |own: &Column| row.cell(own.index).trim_matches(['(', ')', '[', ']', '-']);
        // A slice's weight may be given as a plain force.
        let fits = |own: &Column| {
            let known =
                [own.wanted.range.kind, Kind::Force].iter().any(|&kind| unit::size(cell(own), kind, Units::Si).is_ok());
            cell(own).is_empty() || (known && (own.unit.is_empty() || own.unit == cell(own)))
        };
        let is_units = columns.iter().all(fits) && columns.iter().any(|own| !row.cell(own.index).is_empty());
        for own in columns.iter_mut().filter(|own| is_units && own.unit.is_empty()) {
            own.unit = cell(own).into();
        }
        is_units
    }

    fn has_dimensions(&self) -> bool {
        unit::about(self.wanted.range.kind).1.is_some()
    }
}

/// The units of a kind that a title names, other than after or before a number as in `50 ft left` or `Km 12`.
fn declared(title: &Row, kind: Kind) -> Vec<(String, f64)> {
    let text = title.cells.join(" ").to_lowercase();
    let text =
        text.replace("(in)", "(inch)").replace("[in]", "[inch]").replace(": in ", ": ").replace(": in", ": inch");
    let words: Vec<&str> = text
        .split(|c: char| !(c.is_alphanumeric() || "/.".contains(c)))
        .map(|word| word.trim_matches('.'))
        .filter(|word| !word.is_empty())
        .collect();
    let is_numeral = |at: usize| words.get(at).is_some_and(|word| word.starts_with(char::is_numeric));
    let is_apart = |i: usize| {
        let marked = ["(", "[", ": ", ":", "= ", "=", "in ", "dalam "]
            .iter()
            .any(|lead| text.contains(&format!("{lead}{}", words[i])));
        // `in` is mostly a preposition, and `km` a place on a road.
        words[i] != "in"
            && (marked && words[i] != "km"
                || !is_numeral(i.wrapping_sub(1)) && !is_numeral(i + 1) && words[i].len() > 1 && words[i] != "km")
    };
    let size = |i: usize| {
        let name = match words[i] {
            "metric" | "metrik" | "si" => Units::Si.symbol(kind),
            "imperial" | "customary" | "english" => Units::Us.symbol(kind),
            word => word,
        };
        Some((name.to_string(), unit::size(&numeral::plain(name), kind, Units::Si).ok()?))
    };
    (0..words.len()).filter(|&i| is_apart(i)).filter_map(size).collect()
}

impl Sheet<'_> {
    /// `given` is the case's word for columns that name no unit.
    pub fn settle_units(&mut self, given: Option<&str>, checker: &mut Checker) -> Result<(), Diagnostic> {
        let Some(place) = self.header.as_ref().or(self.rows.first()).map(|row| row.span) else { return Ok(()) };
        let units = checker.units;
        let size = |name: &str| unit::size(name, Kind::Length, units).ok();
        if let Some(given) =
            given.filter(|given| self.columns.iter().all(|own| !own.unit.is_empty() && size(&own.unit) != size(given)))
        {
            return Err(place.error(
                format!("the case says {}, but the header has other units", quoted(given)),
                "correct the header, or remove `unit`",
            ));
        }
        for own in &mut self.columns {
            let (kind, name) = (own.wanted.range.kind, self.header.as_ref().map_or("", |row| row.cell(own.index)));
            let hint = format!("write the unit of {} as {}", quoted(name), unit::about(kind).2);
            own.unit = header::full_unit(&own.unit, kind, units).map_err(|cause| place.error(cause, hint))?;
            if own.unit.is_empty() {
                own.unit = given.unwrap_or_default().into();
            }
        }
        // A column of units speaks for its rows as a title does.
        let of_units = self
            .header
            .iter()
            .find_map(|row| row.cells.iter().position(|cell| OF_ALL[..3].contains(&cell.to_lowercase().as_str())));
        let mut said: Vec<Row> = self
            .rows
            .iter()
            .filter_map(|row| Some(Row { cells: vec![format!("units: {}", row.cell(of_units?))], span: row.span }))
            .collect();
        said.dedup_by(|a, b| a.cells == b.cells);
        self.titles.append(&mut said);
        let is_points = self.columns.len() == 2;
        let hint = match is_points {
            true => {
                "name the unit in each column's header, as in `x (m)`, or give `unit` beside `csv` for those without"
            }
            false => "name the unit in each column's header, as in `b (m)`",
        };
        let rows = &self.rows;
        let cells = |own: &Column| {
            let index = own.index;
            rows.iter().map(move |row| row.cell(index)).filter(|cell| cell.contains(|c: char| ('1'..='9').contains(&c)))
        };
        let is_bare = |own: &Column| {
            own.has_dimensions() && own.unit.is_empty() && cells(own).any(|cell| numeral::unit_of(cell).is_empty())
        };
        let is_foreign = |size: f64, kind: Kind| (size / units.size(kind) - 1.0).abs() > 1e-5;

        let mut taken = None;
        for own in self.columns.iter_mut().filter(|own| is_bare(own)) {
            let (kind, key) = (own.wanted.range.kind, own.wanted.key);
            let named: Vec<_> = self
                .titles
                .iter()
                .flat_map(|row| declared(row, kind).into_iter().map(move |found| (row, found)))
                .collect();
            let Some((title, (name, size))) = named.iter().find(|(_, (_, size))| is_foreign(*size, kind)) else {
                continue;
            };
            let text = title.cells.join(" ").to_lowercase();
            let is_of_all = text.split(|c: char| !c.is_alphabetic()).any(|word| OF_ALL.contains(&word));
            if !is_points || !is_of_all || named.iter().any(|(_, other)| other.1 != *size) {
                return Err(title.span.error(
                    format!("this row speaks of {}, but the column `{key}` names no unit", quoted(name)),
                    hint,
                ));
            }
            own.unit.clone_from(name);
            taken = Some(Warning { span: title.span, note: Note::new("input.title_unit").text("unit", name) });
        }
        checker.warnings.extend(taken);

        // A unit that one column has may be meant for the others too.
        for bare in self.columns.iter().filter(|own| is_bare(own)) {
            for own in self.columns.iter().filter(|own| own.has_dimensions()) {
                let kind = own.wanted.range.kind;
                let name = Some(own.unit.as_str()).filter(|name| !name.is_empty());
                let Some(name) = name.or_else(|| cells(own).map(numeral::unit_of).find(|name| !name.is_empty())) else {
                    continue;
                };
                let is_doubtful = match unit::size(name, kind, units) {
                    Ok(size) if kind == bare.wanted.range.kind => is_foreign(size, kind),
                    Ok(_) => unit::is_imperial(name) != (units == Units::Us),
                    Err(_) => false,
                };
                if is_doubtful {
                    let message = format!(
                        "`{}` is in {}, but `{}` has numbers with no unit",
                        own.wanted.key,
                        quoted(name),
                        bare.wanted.key
                    );
                    return Err(place.error(message, hint));
                }
            }
        }
        Ok(())
    }
}
