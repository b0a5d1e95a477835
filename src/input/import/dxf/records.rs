//! The records of a DXF file, in text or binary, as Autodesk's DXF Reference gives them.
//!
//! They are read here because the crate for it drops kinds of entity that it does not know, which must be refused.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};

const BINARY: &[u8] = b"AutoCAD Binary DXF\r\n\x1a\0";

/// What follows one group code 0, or one header variable.
#[derive(Default)]
pub struct Record {
    pub kind: String,
    /// Codes 2 and 8.
    pub name: String,
    pub layer: String,
    pub numbers: Vec<(u16, f64)>,
    /// Whether it owns a dictionary, as a clipped INSERT does.
    pub is_extended: bool,
}

impl Record {
    pub fn get(&self, code: u16) -> Option<f64> {
        self.numbers.iter().find(|(own, _)| *own == code).map(|(_, value)| *value)
    }

    pub fn number(&self, code: u16) -> f64 {
        self.get(code).unwrap_or(0.0)
    }

    pub fn has_flag(&self, bits: u32) -> bool {
        self.number(70) as u32 & bits != 0
    }

    /// The point whose x has this code.
    pub fn point(&self, code: u16) -> [f64; 3] {
        [0, 10, 20].map(|step| self.number(code + step))
    }
}

enum Datum<'a> {
    Text(&'a [u8]),
    Number(f64),
}

/// The codes of places, sizes, angles, flags and directions.
fn is_kept_number(code: u16) -> bool {
    matches!(code, 10..=79 | 210..=239)
}

fn text_pairs(bytes: &[u8]) -> impl Iterator<Item = Result<(u16, Datum<'_>), String>> {
    let end = if bytes.contains(&b'\n') { b'\n' } else { b'\r' };
    let mut lines = bytes.split(move |byte| *byte == end).map(<[u8]>::trim_ascii).enumerate();
    std::iter::from_fn(move || {
        let ((line, code), (_, value)) = (lines.next()?, lines.next()?);
        let number = |text| str::from_utf8(text).ok()?.parse().ok().filter(|number: &f64| number.is_finite());
        let pair = match number(code).map(|code| code as u16) {
            Some(code) if is_kept_number(code) => number(value).map(|value| (code, Datum::Number(value))),
            code => code.map(|code| (code, Datum::Text(value))),
        };
        Some(pair.ok_or_else(|| format!("lines {} and {} are not a group code and its value", line + 1, line + 2)))
    })
}

fn binary_pairs(mut rest: &[u8]) -> impl Iterator<Item = Result<(u16, Datum<'_>), String>> {
    // Until release 13 a code was one byte, or 255 and then two.
    let short_codes = rest.get(1) != Some(&0);
    let pair = move || {
        let mut take = |count: usize| rest.split_off(..count);
        let first = take(1)?[0];
        let code = match (short_codes, first) {
            (true, 255) => u16::from_le_bytes(take(2)?.try_into().ok()?),
            (true, code) => code.into(),
            (false, low) => u16::from_le_bytes([low, take(1)?[0]]),
        };
        let datum = match code {
            10..=59 | 110..=149 | 210..=239 | 460..=469 | 1010..=1059 => {
                Datum::Number(Some(f64::from_le_bytes(take(8)?.try_into().ok()?)).filter(|number| number.is_finite())?)
            }
            60..=79 | 170..=179 | 270..=289 | 370..=389 | 400..=409 | 1060..=1070 => {
                Datum::Number(i16::from_le_bytes(take(2)?.try_into().ok()?).into())
            }
            290..=299 => Datum::Text(take(1)?),
            90..=99 | 420..=429 | 440..=459 | 1071 => Datum::Text(take(4)?),
            160..=169 => Datum::Text(take(8)?),
            310..=319 | 1004 => {
                let length = take(1)?[0];
                Datum::Text(take(length.into())?)
            }
            _ => {
                let length = rest.iter().position(|byte| *byte == 0)?;
                Datum::Text(&rest.split_off(..=length)?[..length])
            }
        };
        Some(Ok((code, datum)))
    };
    std::iter::from_fn(pair)
}

/// `ANSI_1251` and the like.
fn code_page(name: &str) -> Option<&'static Encoding> {
    let label = match name.trim_start_matches(|c: char| !c.is_ascii_digit()) {
        "932" => "shift_jis".into(),
        "936" => "gbk".into(),
        "949" => "euc-kr".into(),
        "950" => "big5".into(),
        "866" => "ibm866".into(),
        number => format!("windows-{number}"),
    };
    Encoding::for_label(label.as_bytes())
}

/// Drawings since 2007 are UTF-8 whatever page they name. Older ones write what their page lacks as `\U+0416`.
fn decode(bytes: &[u8], page: &'static Encoding) -> String {
    let text = if str::from_utf8(bytes).is_ok() { UTF_8 } else { page }.decode(bytes).0;
    let mut parts = text.split("\\U+");
    let mut plain = parts.next().unwrap_or_default().to_string();
    for part in parts {
        match part.get(..4).and_then(|hex| char::from_u32(u32::from_str_radix(hex, 16).ok()?)) {
            Some(c) => plain.extend([c].into_iter().chain(part[4..].chars())),
            None => plain.extend(["\\U+", part]),
        }
    }
    plain
}

pub fn read(bytes: &[u8]) -> Result<Vec<Record>, String> {
    if bytes.starts_with(b"AC1") {
        return Err("it is a DWG file".into());
    }
    let pairs: Box<dyn Iterator<Item = _>> = match bytes.strip_prefix(BINARY) {
        Some(rest) => Box::new(binary_pairs(rest)),
        None => Box::new(text_pairs(bytes.strip_prefix(b"\xef\xbb\xbf").unwrap_or(bytes).trim_ascii_start())),
    };
    let (mut records, mut page) = (Vec::<Record>::new(), WINDOWS_1252);
    for pair in pairs {
        match (pair?, records.last_mut()) {
            ((0, Datum::Text(b"EOF")), _) => return Ok(records),
            ((0 | 9, Datum::Text(kind)), _) => records.push(Record { kind: decode(kind, page), ..Record::default() }),
            ((3, Datum::Text(name)), Some(last)) if last.kind == "$DWGCODEPAGE" => {
                page = code_page(&decode(name, page)).unwrap_or(page);
            }
            ((2, Datum::Text(name)), Some(last)) if last.name.is_empty() => last.name = decode(name, page),
            ((360, _), Some(last)) => last.is_extended = true,
            ((8, Datum::Text(layer)), Some(last)) => last.layer = decode(layer, page),
            ((code, Datum::Number(value)), Some(last)) if is_kept_number(code) => last.numbers.push((code, value)),
            _ => {}
        }
    }
    if records.last().is_some_and(|last| last.kind == "ENDSEC") { Ok(records) } else { Err("it is cut short".into()) }
}
