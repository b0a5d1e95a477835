//! The digits of a number, written with either decimal mark and perhaps with thousands marked.

use unicode_normalization::UnicodeNormalization;

use crate::keyword::keywords;

/// The decimal mark that a whole file is known to use.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Mark {
    #[default]
    Unknown,
    Point,
    Comma,
}

keywords! {
    pub enum Decimal { Point = "point", Comma = "comma" }
}

impl From<Decimal> for Mark {
    fn from(decimal: Decimal) -> Mark {
        if decimal == Decimal::Point { Mark::Point } else { Mark::Comma }
    }
}

/// Folds what word processors and keyboards vary: superscripts, minus signs, degree signs and curly quotes.
pub fn plain(text: &str) -> String {
    if text.is_ascii() {
        return text.trim().into();
    }
    // A closing quote with no opening one is a mark of inches.
    let inches = if text.contains('“') { "" } else { "\"" };
    let folded =
        text.replace(['º', '˚'], "°").replace(['”', '″'], inches).replace(['“', '‘'], "").replace(['’', '′'], "'");
    let folded: String = folded.nfkc().map(|c| if "−–—‐‑".contains(c) { '-' } else { c }).collect();
    folded.trim().into()
}

/// Splits plain text into its leading numeral and the rest.
pub fn split(text: &str) -> (&str, &str) {
    let bytes = text.as_bytes();
    let digit = |i: usize| bytes.get(i).is_some_and(u8::is_ascii_digit);
    let mut end = usize::from(matches!(bytes.first(), Some(b'+' | b'-')));
    loop {
        let group = end > 0 && digit(end - 1) && (1..=3).all(|k| digit(end + k)) && !digit(end + 4);
        match bytes.get(end) {
            Some(b'0'..=b'9' | b'.' | b',') => end += 1,
            Some(b' ' | b'_' | b'\'') if group => end += 1,
            _ => break,
        }
    }
    if matches!(bytes.get(end), Some(b'e' | b'E')) {
        let start = end + 1 + usize::from(matches!(bytes.get(end + 1), Some(b'+' | b'-')));
        if digit(start) {
            end = (start..).find(|&i| !digit(i)).unwrap_or(start);
        }
    }
    (&text[..end], text[end..].trim())
}

/// A distance along a road: `12+345.6` counts thousands, and `12+34.5` hundreds.
pub struct Station<'a> {
    pub sign: f64,
    pub count: f64,
    /// What follows the plus, and how many digits that has before its decimal mark.
    pub plus: &'a str,
    pub digits: usize,
    pub unit: &'a str,
}

pub fn station(text: &str) -> Option<Station<'_>> {
    let (count, rest) = text.split_once('+')?;
    let count = count.trim_start_matches(|c: char| c.is_alphabetic() || ". ".contains(c)).trim_end();
    let (sign, count) = count.strip_prefix('-').map_or((1.0, count), |count| (-1.0, count));
    let (plus, unit) = split(rest.trim_start());
    let digits = plus.bytes().take_while(u8::is_ascii_digit).count();
    let count = f64::from(count.parse::<u32>().ok()?);
    (digits == 2 || digits == 3 || (digits == 1 && count == 0.0)).then_some(Station { sign, count, plus, digits, unit })
}

/// What follows a numeral or a station.
pub fn unit_of(text: &str) -> &str {
    station(text).map_or_else(|| split(text.trim_start_matches('±')).1, |station| station.unit)
}

/// The value of a numeral if `decimal` is its decimal mark and the other mark groups thousands.
fn read(numeral: &str, decimal: char) -> Option<f64> {
    let (mantissa, exponent) = numeral.split_at(numeral.find(['e', 'E']).unwrap_or(numeral.len()));
    let (whole, fraction) = mantissa.split_once(decimal).unwrap_or((mantissa, ""));
    let groups: Vec<&str> = whole.trim_start_matches(['+', '-']).split([',', '.', ' ', '_', '\'']).collect();
    let grouped_well = match &groups[..] {
        [] | [_] => true,
        [first, rest @ ..] => {
            (1..=3).contains(&first.len()) && !first.starts_with('0') && rest.iter().all(|group| group.len() == 3)
        }
    };
    let sign = if whole.starts_with('-') { "-" } else { "" };
    let value = format!("{sign}{}.{fraction}{exponent}", groups.concat()).parse().ok();
    value.filter(|value: &f64| grouped_well && value.is_finite())
}

/// Every value that a numeral can have: none, one, or two for the likes of `1,435`.
pub fn readings(numeral: &str, mark: Mark) -> Vec<f64> {
    match (read(numeral, '.'), read(numeral, ','), mark) {
        (Some(point), Some(comma), Mark::Unknown) if point != comma => vec![point, comma],
        (_, Some(comma), Mark::Comma) => vec![comma],
        (point, comma, _) => point.or(comma).into_iter().collect(),
    }
}

/// The mark that a numeral proves, if it can be read one way only.
pub fn evidence(numeral: &str) -> Mark {
    match (read(numeral, '.'), read(numeral, ',')) {
        (Some(_), None) => Mark::Point,
        (None, Some(_)) => Mark::Comma,
        _ => Mark::Unknown,
    }
}
