//! CSV as spreadsheets save it: any usual separator, a title above the header, units in or under it, empty rows.

use super::Wanted;
use crate::case::check::{Checker, SYNONYMS};
use crate::case::diagnostic::{Diagnostic, Span, Warning, quoted};
use crate::case::limits;
use crate::case::node::{Entry, Node};
use crate::case::numeral::{self, Mark};
use crate::case::schema::is_keyword;
use crate::results::Note;

struct Row {
    cells: Vec<String>,
    span: Span,
}

impl Row {
    fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }
}

/// Where a wanted column is, and the unit that its header gives.
struct Column<'a> {
    wanted: &'a Wanted,
    index: usize,
    unit: String,
}

struct Sheet<'a> {
    separator: u8,
    header: Option<Row>,
    columns: Vec<Column<'a>>,
    rows: Vec<Row>,
}

/// Each row's cells, in the order of `wanted`; no row is empty.
pub(super) fn rows(file: &Node, wanted: &[Wanted], checker: &mut Checker) -> Result<Vec<Vec<Entry>>, Diagnostic> {
    let number = checker.sources.open(file.text().unwrap_or_default(), true, file.span)?;
    let source = checker.sources.get(number);
    let split = |separator| (separator, read(&source.text, separator, number));
    let separators = [b';', b'\t', b',', b'|', b' '];
    let headed = separators.into_iter().map(split).find_map(|(separator, rows)| with_header(separator, rows, wanted));
    let bare = || separators.into_iter().map(split).find_map(|(separator, rows)| two_columns(separator, rows, wanted));
    let Some(sheet) = headed.or_else(bare) else {
        let keys: Vec<&str> = wanted.iter().filter(|column| column.required).map(|column| column.key).collect();
        let hint = format!("start the table with a row that names its columns: {}", keys.join(", "));
        return Err(Span { file: number, start: 0, end: 1 }.error("no header row was found", hint));
    };
    sheet.inspect_header(wanted, checker)?;
    if sheet.rows.len() > limits::POINTS {
        let message = format!("the file is past the limit of {} rows", limits::POINTS);
        return Err(sheet.rows[limits::POINTS].span.error(message, "thin out its rows"));
    }
    let mark = sheet.decimal_mark();
    let mut table = Vec::with_capacity(sheet.rows.len());
    for row in &sheet.rows {
        match sheet.entries(row, mark, checker) {
            Ok(entries) => table.push(entries),
            Err(error) if checker.errors.len() < 5 => checker.errors.push(error),
            Err(error) => return Err(error),
        }
    }
    Ok(table)
}

fn read(text: &str, separator: u8, file: usize) -> Vec<Row> {
    let mut reader =
        ::csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let row = |record: ::csv::StringRecord| {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text.get(start..).unwrap_or_default().trim_start_matches('\n').len();
        let end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let cells = record.iter().map(numeral::plain).filter(|cell| separator != b' ' || !cell.is_empty());
        Row { cells: cells.collect(), span: Span { file, start, end } }
    };
    let rows = reader.records().map_while(Result::ok).map(row);
    let rows = rows.filter(|row| row.cells.iter().any(|cell| !cell.is_empty()) && !row.cell(0).starts_with('#'));
    rows.take(limits::POINTS + 100).collect()
}

fn is_number(cell: &str) -> bool {
    let (digits, rest) = numeral::split(cell);
    !numeral::readings(digits, Mark::Unknown).is_empty() && !rest.contains(|c: char| ",;\t|".contains(c))
}

/// A header cell's name and unit: `weight (kN/m)`, `x [ft]`, `cohesion, kPa`.
fn name_and_unit(cell: &str) -> (&str, &str) {
    let (name, unit) = cell.split_once(['(', '[', ',']).unwrap_or((cell, ""));
    (name.trim(), unit.trim().trim_end_matches([')', ']']))
}

/// How well a header names a key: 0 by the key itself, 1 by a synonym.
fn rank(name: &str, key: &str) -> Option<usize> {
    let name = name.to_lowercase();
    let mut synonyms = SYNONYMS.iter().filter(|(other, _)| *other == key).flat_map(|(_, names)| *names);
    if is_keyword(&name, key) { Some(0) } else { synonyms.any(|other| is_keyword(&name, other)).then_some(1) }
}

fn with_header<'a>(separator: u8, mut rows: Vec<Row>, wanted: &'a [Wanted]) -> Option<Sheet<'a>> {
    let find = |row: &Row, key: &str| {
        let ranked = row.cells.iter().enumerate().filter_map(|(i, cell)| Some((rank(name_and_unit(cell).0, key)?, i)));
        ranked.min().map(|(_, index)| index)
    };
    let is_header = |row: &Row| wanted.iter().all(|column| !column.required || find(row, column.key).is_some());
    let at = rows.iter().take(50).position(is_header)?;
    let mut body = rows.split_off(at + 1);
    let header = rows.pop()?;
    let column = |wanted: &'a Wanted| {
        let index = find(&header, wanted.key)?;
        Some(Column { wanted, index, unit: name_and_unit(header.cell(index)).1.into() })
    };
    let mut columns: Vec<Column> = wanted.iter().filter_map(column).collect();
    if body.len() > 1 && !body[0].cells.iter().any(|cell| is_number(cell)) {
        let units = body.remove(0);
        for column in columns.iter_mut().filter(|column| column.unit.is_empty()) {
            column.unit = units.cell(column.index).trim_matches(['(', ')', '[', ']']).into();
        }
    }
    Some(Sheet { separator, header: Some(header), columns, rows: body })
}

/// Points need no header, or may have any, if the file has just two columns of numbers.
fn two_columns(separator: u8, mut rows: Vec<Row>, wanted: &[Wanted]) -> Option<Sheet<'_>> {
    let filled = |row: &Row| (0..row.cells.len()).filter(|&i| !row.cell(i).is_empty()).collect::<Vec<_>>();
    let first =
        rows.iter().take(50).position(|row| row.cells.iter().any(|cell| is_number(cell)) && filled(row).len() > 1)?;
    let places = filled(&rows[first]);
    if wanted.len() != 2 || places.len() != 2 || !places.iter().all(|&i| is_number(rows[first].cell(i))) {
        return None;
    }
    let body = rows.split_off(first);
    let unit = |index| rows.last().map_or("", |header| name_and_unit(header.cell(index)).1).into();
    let titled = rows.last().is_some_and(|header| filled(header) == places);
    let column = |(wanted, index)| Column { wanted, index, unit: if titled { unit(index) } else { String::new() } };
    Some(Sheet { separator, header: None, columns: wanted.iter().zip(places).map(column).collect(), rows: body })
}

impl Sheet<'_> {
    /// Refuses a column that is given twice or misspelt, and names those that are left unread.
    fn inspect_header(&self, wanted: &[Wanted], checker: &mut Checker) -> Result<(), Diagnostic> {
        let Some(header) = &self.header else { return Ok(()) };
        for (index, cell) in header.cells.iter().enumerate() {
            let name = name_and_unit(cell).0.to_lowercase();
            if name.is_empty() || self.columns.iter().any(|column| column.index == index) {
                continue;
            }
            let like = wanted.iter().find(|column| strsim::normalized_levenshtein(&name, column.key) > 0.75);
            if let Some(Wanted { key, .. }) = like {
                let message = format!("the column {} repeats or misspells `{key}`", quoted(cell));
                return Err(header.span.error(message, format!("keep one column named `{key}`")));
            }
            checker.warnings.push(Warning { span: header.span, note: Note::new("input.column").text("name", cell) });
        }
        Ok(())
    }

    /// One file has one decimal mark: whichever its numbers prove, or else the one that goes with its separator.
    fn decimal_mark(&self) -> Mark {
        let cells = || self.rows.iter().flat_map(|row| self.columns.iter().map(|column| row.cell(column.index)));
        let proves = |mark| cells().any(|cell| numeral::evidence(numeral::split(cell).0) == mark);
        match (proves(Mark::Point), proves(Mark::Comma)) {
            (true, false) => Mark::Point,
            (false, true) => Mark::Comma,
            (false, false) if self.separator == b';' && cells().any(|cell| cell.contains(',')) => Mark::Comma,
            _ => Mark::Unknown,
        }
    }

    fn entries(&self, row: &Row, mark: Mark, checker: &mut Checker) -> Result<Vec<Entry>, Diagnostic> {
        let last = self.columns.iter().map(|column| column.index + 1).max().unwrap_or(0);
        let width =
            self.header.as_ref().and_then(|h| h.cells.iter().rposition(|c| !c.is_empty())).map_or(last, |i| i + 1);
        if row.cells.iter().skip(width).any(|cell| is_number(cell)) {
            let hint = "a decimal comma splits a number in two: save the file with semicolons, or write points";
            return Err(row.span.error("this row has more numbers than the table has columns", hint));
        }
        let mut entries = Vec::with_capacity(self.columns.len());
        for Column { wanted, index, unit } in &self.columns {
            let cell = row.cell(*index);
            if cell.is_empty() {
                if wanted.required {
                    let hint = "fill it in, or remove the row if it is a total or a note";
                    return Err(row.span.error(format!("this row has no `{}`", wanted.key), hint));
                }
                continue;
            }
            let text = if numeral::split(cell).1.is_empty() { format!("{cell} {unit}") } else { cell.into() };
            let node = checker.quantity(text.trim_end(), &wanted.range, mark, row.span)?;
            entries.push(Entry { key: wanted.key.into(), span: row.span, node });
        }
        Ok(entries)
    }
}
