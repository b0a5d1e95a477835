//! How a CSV file writes its numbers: one file has one decimal mark, and one kind of station.

use super::columns::{Column, Sheet};
use super::csv::Row;
use crate::input::diagnostic::{Diagnostic, quoted};
use crate::input::numeral::{self, Mark};
use crate::input::unit;
use crate::numeric::span;
use crate::units::{Kind, Units};

/// Metres. No surveyed line varies by so little, unless its thousands were read as decimals.
const LEAST_RANGE: f64 = 0.5;

impl Sheet<'_> {
    fn numerals(&self, column: &Column) -> impl Iterator<Item = (&Row, &str)> {
        let index = column.index;
        self.rows.iter().map(move |row| (row, row.cell(index))).map(|(row, cell)| {
            (row, numeral::station(cell).map_or_else(|| numeral::split(cell.trim_start_matches('±')).0, |own| own.plus))
        })
    }

    /// Whichever mark its numbers prove, or else the one that goes with its separator.
    pub fn decimal_mark(&self) -> Result<Mark, Diagnostic> {
        let all = || self.columns.iter().flat_map(|column| self.numerals(column));
        let proves = |mark| all().any(|(_, digits)| numeral::evidence(digits) == mark);
        let mark = match (proves(Mark::Point), proves(Mark::Comma)) {
            (true, false) => Mark::Point,
            (false, true) => Mark::Comma,
            (false, false) if self.separator == b';' && all().any(|(_, digits)| digits.contains(',')) => Mark::Comma,
            _ => Mark::Unknown,
        };
        // `1.100` may be eleven hundred. It is in doubt beside whole numbers where commas do not part the cells, and
        // wherever the other reading shrinks a line to nothing.
        let has_whole =
            all().any(|(_, digits)| !digits.contains(['.', ',']) && digits.contains(|c| ('1'..='9').contains(&c)));
        let is_mixed = proves(Mark::Point) && proves(Mark::Comma);
        for column in &self.columns {
            let is_twofold = |(_, digits): &(&Row, &str)| numeral::readings(digits, Mark::Unknown).len() == 2;
            let Some((row, digits)) = self.numerals(column).find(is_twofold) else { continue };
            let own_proof = self.numerals(column).any(|(_, digits)| numeral::evidence(digits) != Mark::Unknown);
            let as_decimals = mark != if digits.contains('.') { Mark::Comma } else { Mark::Point };
            let values =
                self.numerals(column).filter_map(|(_, digits)| numeral::readings(digits, mark).first().copied());
            let [low, high] = span(values);
            let size = unit::size(&column.unit, Kind::Length, Units::Si).unwrap_or(1.0);
            let unproven = !proves(Mark::Point) && !proves(Mark::Comma);
            let shrinks = self.columns.len() == 2
                && as_decimals
                && unproven
                && (high - low) * size < LEAST_RANGE
                && (high > low || has_whole);
            let unmarked =
                mark == Mark::Unknown && digits.contains('.') && (is_mixed || (has_whole && self.separator != b','));
            if !own_proof && (shrinks || unmarked) {
                let message = format!("{} can be read with a decimal mark or with thousands", quoted(digits));
                return Err(row.span.error(
                    message,
                    "say which mark is the decimal one beside `csv`: `decimal: comma` or `decimal: point`",
                ));
            }
        }
        Ok(mark)
    }

    /// `1+50` is 150 by hundreds, but may be 1,050 in a file that also has `1+200`.
    pub fn refuse_mixed_stations(&self) -> Result<(), Diagnostic> {
        let index = self.columns[0].index;
        let stations = || self.rows.iter().filter_map(|row| Some((row, numeral::station(row.cell(index))?)));
        match stations().find(|(_, own)| own.count > 0.0 && own.digits == 2) {
            Some((row, _)) if stations().any(|(_, own)| own.digits == 3) => Err(row
                .span
                .error("this station has two digits after its plus, and others have three", "write 1+050 for 1,050")),
            _ => Ok(()),
        }
    }
}
