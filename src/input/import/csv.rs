//! CSV as spreadsheets save it: any usual separator, a title above the header, units beside it, empty rows.
//!
//! `columns` finds the table, `measures` its units and `marks` its decimal mark.

use super::columns::{self, Column, Sheet, TITLE_ROWS, is_number, lacking};
use super::header::is_label;
use super::{Reference, Wanted};
use crate::input::check::Checker;
use crate::input::diagnostic::{Diagnostic, Span};
use crate::input::limits;
use crate::input::node::Entry;
use crate::input::numeral::{self, Decimal, Mark};

pub(super) struct Row {
    pub cells: Vec<String>,
    pub span: Span,
}

impl Row {
    pub fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }
}

/// A file as one separator splits it.
pub(super) struct Split {
    pub separator: u8,
    pub rows: Vec<Row>,
    pub comments: Vec<Row>,
}

/// Each row's cells, in the order of `wanted`; no row is empty.
pub(super) fn rows(
    reference: Reference,
    wanted: &[Wanted],
    checker: &mut Checker,
) -> Result<Vec<Vec<Entry>>, Diagnostic> {
    let file = reference.file;
    let number = checker.sources.open(file.text().unwrap_or_default(), true, file.span)?;
    let source = checker.sources.get(number);
    if source.bytes.starts_with(b"PK\x03\x04") || source.bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(file.error("this is a spreadsheet's own file, not CSV", "save the sheet as CSV"));
    }
    let splits = || [b';', b'\t', b',', b'|', b' '].into_iter().map(|own| read(&source.text, own, number, wanted));
    let headed = splits().find_map(|split| columns::with_header(split, wanted));
    let Some(mut sheet) = headed.or_else(|| splits().find_map(|split| columns::two_columns(split, wanted))) else {
        return Err(columns::not_found(
            file,
            splits().flat_map(|split| split.rows.into_iter().take(TITLE_ROWS)),
            wanted,
        ));
    };
    sheet.inspect_header(wanted, checker)?;
    if sheet.rows.len() > limits::POINTS {
        let message = format!("the file is past the limit of {} rows", limits::POINTS);
        return Err(sheet.rows[limits::POINTS].span.error(message, "thin out its rows"));
    }
    sheet.settle_units(reference.unit, checker)?;
    sheet.refuse_mixed_stations()?;
    let mark = reference.decimal.keyword::<Decimal>().map_or_else(|| sheet.decimal_mark(), |given| Ok(given.into()))?;
    let mut table = Vec::with_capacity(sheet.rows.len());
    let mut errors = Vec::new();
    for row in &sheet.rows {
        match sheet.entries(row, mark, checker) {
            Ok(entries) => table.push(entries),
            Err(error) if errors.len() < 5 => errors.push(error),
            Err(_) => break,
        }
    }
    let last = errors.pop();
    checker.errors.append(&mut errors);
    last.map_or(Ok(table), Err)
}

/// The rows that hold something, to a little past the limit. One that starts with `# ` is a comment unless it is the header.
fn read(text: &str, separator: u8, file: usize, wanted: &[Wanted]) -> Split {
    let mut reader =
        ::csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut split, mut headed) = (Split { separator, rows: Vec::new(), comments: Vec::new() }, false);
    for record in reader.records().map_while(Result::ok) {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text.get(start..).unwrap_or_default().trim_start_matches('\n').len();
        let end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let comment = text[start..].starts_with("# ");
        let cells = record.iter().map(|cell| numeral::plain(if comment { cell.trim_start_matches('#') } else { cell }));
        let cells = cells.filter(|cell| separator != b' ' || !cell.is_empty());
        let row = Row { cells: cells.collect(), span: Span { file, start, end } };
        let is_header = !headed && split.rows.len() < TITLE_ROWS && lacking(&row, wanted).is_empty();
        headed |= is_header;
        if comment && !is_header {
            split.comments.push(row);
        } else if row.cells.iter().any(|cell| !cell.is_empty()) {
            split.rows.push(row);
        }
        if split.rows.len() == limits::POINTS + 2 * TITLE_ROWS {
            break;
        }
    }
    split
}

impl Sheet<'_> {
    fn entries(&self, row: &Row, mark: Mark, checker: &mut Checker) -> Result<Vec<Entry>, Diagnostic> {
        let last = self.columns.iter().map(|column| column.index + 1).max().unwrap_or(0);
        let width =
            self.header.as_ref().and_then(|h| h.cells.iter().rposition(|c| !c.is_empty())).map_or(last, |i| i + 1);
        if row.cells.iter().skip(width).any(|cell| is_number(cell)) {
            let hint = "a decimal comma splits a number in two: save the file with semicolons, or write points";
            return Err(row.span.error("this row has more numbers than the table has columns", hint));
        }
        let named = self.header.iter().filter_map(|own| own.cells.iter().rposition(|cell| !is_label(cell))).next();
        if self.separator == b' ' && named.is_some_and(|last| row.cells.len() <= last) {
            let hint = "spaces cannot show which is blank: write `-` there, or save the file with commas";
            return Err(row.span.error("this row has fewer cells than the header", hint));
        }
        let swallows = |line: &str| line.contains(char::from(self.separator)) && line.contains(char::is_numeric);
        if row.cells.iter().any(|cell| cell.lines().skip(1).any(swallows)) {
            return Err(row
                .span
                .error("a quote in this row takes in the rows after it", "close the quote, or remove it"));
        }
        let mut entries = Vec::with_capacity(self.columns.len());
        for Column { wanted, index, unit, is_filled } in &self.columns {
            let cell = row.cell(*index).trim_start_matches('±');
            if cell.is_empty() || cell == "-" {
                let hint = match wanted.required {
                    true => "fill it in, or remove the row if it is a total or a note",
                    false if cell.is_empty() && *is_filled => {
                        "a merged cell is saved blank: write its value, or `-` for none"
                    }
                    false => continue,
                };
                return Err(row.span.error(format!("this row has no `{}`", wanted.key), hint));
            }
            let text = if numeral::unit_of(cell).is_empty() { format!("{cell} {unit}") } else { cell.into() };
            let node = checker.quantity(text.trim_end(), &wanted.range, mark, row.span)?;
            entries.push(Entry { key: wanted.key.into(), span: row.span, node });
        }
        Ok(entries)
    }
}
