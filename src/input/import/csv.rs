//! CSV as spreadsheets save it: any usual separator, a title above the header, units in or under it, empty rows.

use super::Wanted;
use super::header::{self, name_and_unit, rank};
use crate::input::check::Checker;
use crate::input::diagnostic::{Diagnostic, Span, Warning, quoted};
use crate::input::node::{Entry, Node};
use crate::input::numeral::{self, Mark};
use crate::input::{limits, unit};
use crate::sheet::Note;
use crate::units::{Kind, Units};

/// The header is looked for among this many rows.
const TITLE_ROWS: usize = 50;

struct Row {
    cells: Vec<String>,
    span: Span,
}

impl Row {
    fn cell(&self, index: usize) -> &str {
        self.cells.get(index).map_or("", String::as_str)
    }

    fn unit(&self, index: usize) -> &str {
        self.cell(index).trim_matches(['(', ')', '[', ']', '-'])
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
    if source.bytes.starts_with(b"PK\x03\x04") || source.bytes.starts_with(b"\xd0\xcf\x11\xe0") {
        return Err(file.error("this is a spreadsheet's own file, not CSV", "save the sheet as CSV"));
    }
    let split = |separator| (separator, read(&source.text, separator, number, wanted));
    let separators = [b';', b'\t', b',', b'|', b' '];
    let headed = separators.into_iter().map(split).find_map(|(separator, rows)| with_header(separator, rows, wanted));
    let bare = || separators.into_iter().map(split).find_map(|(separator, rows)| two_columns(separator, rows, wanted));
    let Some(mut sheet) = headed.or_else(bare) else {
        let rows = separators.into_iter().flat_map(|separator| split(separator).1.into_iter().take(TITLE_ROWS));
        let Some(nearest) = rows.min_by_key(|row| lacking(row, wanted).len()) else {
            return Err(file.error("this file is empty", "save the sheet that holds the table"));
        };
        let message = format!("the table has no column named `{}`", lacking(&nearest, wanted).join("`, `"));
        return Err(nearest.span.error(message, "start the table with a row that names each of its columns"));
    };
    sheet.inspect_header(wanted, checker)?;
    if sheet.rows.len() > limits::POINTS {
        let message = format!("the file is past the limit of {} rows", limits::POINTS);
        return Err(sheet.rows[limits::POINTS].span.error(message, "thin out its rows"));
    }
    let mark = sheet.decimal_mark();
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

/// The rows that hold something, to a little past the limit. A `# ` comment is dropped unless it is the header.
fn read(text: &str, separator: u8, file: usize, wanted: &[Wanted]) -> Vec<Row> {
    let mut reader =
        ::csv::ReaderBuilder::new().delimiter(separator).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut rows, mut headed) = (Vec::new(), false);
    for record in reader.records().map_while(Result::ok) {
        let start = record.position().map_or(0, |position| position.byte() as usize);
        let start = text.len() - text.get(start..).unwrap_or_default().trim_start_matches('\n').len();
        let end = text[start..].find('\n').map_or(text.len(), |length| start + length);
        let comment = text[start..].starts_with("# ");
        let cells = record.iter().map(|cell| numeral::plain(if comment { cell.trim_start_matches('#') } else { cell }));
        let cells = cells.filter(|cell| separator != b' ' || !cell.is_empty());
        let row = Row { cells: cells.collect(), span: Span { file, start, end } };
        let is_header = !headed && rows.len() < TITLE_ROWS && lacking(&row, wanted).is_empty();
        headed |= is_header;
        if is_header || (!comment && row.cells.iter().any(|cell| !cell.is_empty())) {
            rows.push(row);
        }
        if rows.len() == limits::POINTS + 2 * TITLE_ROWS {
            break;
        }
    }
    rows
}

fn is_number(cell: &str) -> bool {
    let (digits, rest) = numeral::split(cell);
    !numeral::readings(digits, Mark::Unknown).is_empty() && !rest.contains(|c: char| ",;\t|".contains(c))
}

fn find(row: &Row, wanted: &Wanted) -> Option<usize> {
    let ranked = row.cells.iter().enumerate().filter_map(|(i, cell)| Some((rank(cell, wanted)?, i)));
    ranked.min().map(|(_, index)| index)
}

/// The columns that are needed and that a row does not name.
fn lacking(row: &Row, wanted: &[Wanted]) -> Vec<&'static str> {
    wanted.iter().filter(|column| column.required && find(row, column).is_none()).map(|column| column.key).collect()
}

fn with_header(separator: u8, mut rows: Vec<Row>, wanted: &[Wanted]) -> Option<Sheet<'_>> {
    let at = rows.iter().take(TITLE_ROWS).position(|row| lacking(row, wanted).is_empty())?;
    let mut body = rows.split_off(at + 1);
    let header = rows.pop()?;
    let mut columns: Vec<Column> =
        wanted.iter().filter_map(|wanted| Some(Column::under(Some(&header), wanted, find(&header, wanted)?))).collect();
    for _ in 0..2 {
        if body.len() > 1 && header::numbers_columns(&body[0].cells, wanted) {
            body.remove(0);
        } else if body.len() > 1 && columns.iter().all(|column| column.takes_unit(body[0].unit(column.index))) {
            let units = body.remove(0);
            for column in columns.iter_mut().filter(|column| column.unit.is_empty()) {
                column.unit = units.unit(column.index).into();
            }
        }
    }
    Some(Sheet { separator, header: Some(header), columns, rows: body })
}

/// Points need no header, or may have any, if the file has just two columns of numbers.
fn two_columns(separator: u8, mut rows: Vec<Row>, wanted: &[Wanted]) -> Option<Sheet<'_>> {
    let filled = |row: &Row| (0..row.cells.len()).filter(|&i| !row.cell(i).is_empty()).collect::<Vec<_>>();
    let bare = |cell: &String| is_number(cell) && numeral::split(cell).1.is_empty();
    let starts = |row: &Row| row.cells.iter().any(|cell| bare(cell) || (is_number(cell) && filled(row).len() > 1));
    let first = rows.iter().take(TITLE_ROWS).position(|row| row.cells.len() > 1 && starts(row))?;
    let ([x, y], &[mut left, mut right]) = (wanted, &filled(&rows[first])[..]) else { return None };
    if ![left, right].iter().all(|&i| is_number(rows[first].cell(i))) {
        return None;
    }
    let body = rows.split_off(first);
    let header = rows.pop().filter(|header| filled(header) == [left, right]);
    if let Some(header) = &header {
        if header.cells.iter().any(|cell| header::is_label(cell)) {
            return None;
        }
        if find(header, x) == Some(right) || find(header, y) == Some(left) {
            (left, right) = (right, left);
        }
    }
    let columns = vec![Column::under(header.as_ref(), x, left), Column::under(header.as_ref(), y, right)];
    Some(Sheet { separator, header, columns, rows: body })
}

impl<'a> Column<'a> {
    fn under(header: Option<&Row>, wanted: &'a Wanted, index: usize) -> Column<'a> {
        Column { wanted, index, unit: header.map_or("", |header| name_and_unit(header.cell(index), wanted).1).into() }
    }

    /// Whether a cell under the header can be this column's unit. A slice's weight may be given as a plain force.
    fn takes_unit(&self, cell: &str) -> bool {
        let known = [self.wanted.range.kind, Kind::Force].iter().any(|&kind| unit::size(cell, kind, Units::Si).is_ok());
        cell.is_empty() || (known && (self.unit.is_empty() || self.unit == cell))
    }
}

impl Sheet<'_> {
    /// Refuses a column that is given twice, misspelt or in a wrong unit, and names those left unread or read by place.
    fn inspect_header(&mut self, wanted: &[Wanted], checker: &mut Checker) -> Result<(), Diagnostic> {
        let Some(header) = &self.header else { return Ok(()) };
        let mut warn = |note: Note| checker.warnings.push(Warning { span: header.span, note });
        for (index, cell) in header.cells.iter().enumerate() {
            if let Some(Column { wanted, unit, .. }) = self.columns.iter_mut().find(|column| column.index == index) {
                let hint = format!("write the unit of {} as {}", quoted(cell), unit::about(wanted.range.kind).2);
                *unit = header::full_unit(unit, wanted.range.kind, checker.units)
                    .map_err(|cause| header.span.error(cause, hint))?;
                if rank(cell, wanted).is_none() {
                    warn(Note::new("input.column_by_place").text("name", cell).text("key", wanted.key));
                }
            } else if !cell.is_empty() && !header::is_label(cell) {
                // A column that never changes, as z in a flat drawing's export, cannot be the one that is meant.
                let varies = self.rows.iter().any(|row| row.cell(index) != self.rows[0].cell(index));
                let rival = |own: &&Wanted| header::misspells(cell, own) || (varies && rank(cell, own).is_some());
                if let Some(Wanted { key, .. }) = wanted.iter().find(rival) {
                    let message = format!("the column {} repeats or misspells `{key}`", quoted(cell));
                    return Err(header
                        .span
                        .error(message, format!("name the right column `{key}`, and rename any other")));
                }
                warn(Note::new("input.column").text("name", cell));
            }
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
        let swallows = |line: &str| line.contains(char::from(self.separator)) && line.contains(char::is_numeric);
        if row.cells.iter().any(|cell| cell.lines().skip(1).any(swallows)) {
            return Err(row
                .span
                .error("a quote in this row takes in the rows after it", "close the quote, or remove it"));
        }
        let mut entries = Vec::with_capacity(self.columns.len());
        for Column { wanted, index, unit } in &self.columns {
            let cell = row.cell(*index).trim_start_matches('±');
            if cell.is_empty() || cell == "-" {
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
