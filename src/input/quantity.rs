//! Text to a number in the program's units, held to its physical range.

use super::diagnostic::{Diagnostic, Span, quoted};
use super::node::Number;
use super::numeral::{self, Mark};
use super::unit;
use crate::sheet::Note;
use crate::units::{Kind, Units, trimmed};

/// What a number measures and the values that it can have, in the program's units.
#[derive(Clone, Copy, Debug)]
pub struct Range {
    pub kind: Kind,
    pub min: f64,
    pub max: f64,
    /// Whether `min` is itself excluded.
    pub above: bool,
    /// Outside this, a value other than 0 is possible but suspect.
    pub usual: Option<[f64; 2]>,
}

impl Range {
    pub const fn new(kind: Kind, min: f64, max: f64) -> Range {
        Range { kind, min, max, above: false, usual: None }
    }

    pub const fn positive(kind: Kind, max: f64) -> Range {
        Range { above: true, ..Range::new(kind, 0.0, max) }
    }

    pub const fn usually(self, low: f64, high: f64) -> Range {
        Range { usual: Some([low, high]), ..self }
    }

    pub fn holds(&self, value: f64) -> bool {
        let above_least = if self.above { value > self.min + 1e-12 } else { value >= self.min };
        above_least && value <= self.max && (self.kind != Kind::Count || value.fract() == 0.0)
    }

    /// The nearest value in the range.
    pub fn bound(&self, value: f64) -> f64 {
        let value = value.clamp(self.min + if self.above { 1e-9 } else { 0.0 }, self.max);
        if self.kind == Kind::Count { value.round() } else { value }
    }

    pub fn refuse(&self, shown: &str, units: Units, span: Span) -> Diagnostic {
        let (min, max) = (units.describe(self.min, self.kind), units.describe(self.max, self.kind));
        let (name, dimensions, examples) = unit::about(self.kind);
        let range = if self.above { format!("above {min} and at most {max}") } else { format!("from {min} to {max}") };
        let hint = match (self.kind, dimensions) {
            (Kind::Count, _) => format!("give {name} within these limits"),
            (_, Some(_)) => format!("check the sign and the unit; a unit may follow the number: {examples}"),
            _ => format!("this is {name}, written with {examples}"),
        };
        span.error(format!("{} is outside the range of this value, {range}", quoted(shown)), hint)
    }
}

/// Reads a quantity. A note comes with it where a reading was chosen or the value is suspect.
pub fn parse(
    text: &str,
    range: &Range,
    units: Units,
    mark: Mark,
    span: Span,
) -> Result<(Number, Option<Note>), Diagnostic> {
    let kind = range.kind;
    let plain = numeral::plain(text);
    let (name, _, examples) = unit::about(kind);
    let (digits, unit) = numeral::split(&plain);
    let (readings, converted) = match special_form(&plain, kind, span)? {
        Some(value) => (vec![value], true),
        None => {
            // YAML's own decimal mark is the point, but points also part the thousands of prices, counts and kilograms.
            let weighs = matches!(kind, Kind::Force | Kind::LineForce | Kind::Pressure | Kind::UnitWeight);
            let small_unit = weighs && unit::size(unit, kind, units).is_ok_and(|size| size < 0.01);
            let in_thousands = small_unit || matches!(kind, Kind::Money | Kind::Count);
            let by_yaml = mark == Mark::Unknown && !in_thousands && !digits.contains(',');
            let values = numeral::readings(digits, if by_yaml { Mark::Point } else { mark });
            if values.is_empty() {
                let hint = format!("write {name} as a finite number, with {examples}");
                return Err(span.error(format!("{} is not a number", quoted(text)), hint));
            }
            let size = match (unit, kind) {
                ("", Kind::Rate | Kind::Duration) => Err(format!("{} needs its unit", quoted(text))),
                ("", _) => Ok(units.size(kind)),
                _ => unit::size(unit, kind, units),
            };
            let size = size.map_err(|cause| span.error(cause, format!("write {name} with {examples}")))?;
            (values.iter().map(|value| value * size).collect(), (size / units.size(kind) - 1.0).abs() > 1e-12)
        }
    };
    let possible: Vec<f64> = readings.iter().copied().filter(|&value| range.holds(value)).collect();
    let value = match possible[..] {
        [] => return Err(range.refuse(text, units, span)),
        [value] => value,
        _ => return Err(ambiguous(text, digits, span)),
    };
    let suspect = range.usual.filter(|[low, high]| {
        // A small strength is meant if it has a unit, and a large one if that unit is not one that is often mistaken.
        let meant = kind == Kind::Pressure && !unit.is_empty() && (value < *low || !unit.contains('/'));
        value != 0.0 && (value < *low || value > *high) && !meant
    });
    let note = match suspect {
        Some([low, high]) => Some(Note::new("input.suspect").quantity("low", low, kind).quantity("high", high, kind)),
        None => (readings.len() > 1).then(|| Note::new("input.reading")),
    };
    let note = note.map(|note| note.text("typed", text.trim()).quantity("value", value, kind));
    Ok((Number { value, kind, typed: text.trim().into(), converted }, note))
}

fn ambiguous(text: &str, digits: &str, span: Span) -> Diagnostic {
    let [small, large] = crate::numeric::span(numeral::readings(digits, Mark::Unknown).into_iter().map(f64::abs));
    let (small, large) = (trimmed(small, 12), trimmed(large, 12));
    let clear = if small.split_once('.').is_some_and(|(_, tail)| tail.len() == 3) {
        format!("{small}0")
    } else {
        small.clone()
    };
    span.error(format!("{} can be read as {small} or as {large}", quoted(text)), format!("write {clear} or {large}"))
}

/// A batter or a grade as degrees, or a fraction such as `1/6`.
fn special_form(text: &str, kind: Kind, span: Span) -> Result<Option<f64>, Diagnostic> {
    let part = |text: &str| {
        let (digits, letter) = numeral::split(text.trim());
        let mark = if digits.contains(',') { Mark::Comma } else { Mark::Point };
        Some((*numeral::readings(digits, mark).first()?, letter.to_lowercase()))
    };
    let parts = |separator| text.split_once(separator).and_then(|(a, b)| Some((part(a)?, part(b)?)));
    Ok(match kind {
        Kind::Slope if text.contains(':') => match parts(':') {
            Some(((run, h), (rise, v))) if h == "h" && v == "v" => Some(rise.atan2(run).to_degrees()),
            Some(((rise, v), (run, h))) if h == "h" && v == "v" => Some(rise.atan2(run).to_degrees()),
            _ => {
                let message = format!("{} does not say which side is horizontal", quoted(text));
                return Err(span.error(message, "write it as 2H:1V or 1V:2H"));
            }
        },
        Kind::Slope => part(text).filter(|(_, unit)| unit == "%").map(|(grade, _)| (grade / 100.0).atan().to_degrees()),
        Kind::Ratio => parts('/').filter(|(a, b)| a.1.is_empty() && b.1.is_empty()).map(|(a, b)| a.0 / b.0),
        _ => None,
    })
}
