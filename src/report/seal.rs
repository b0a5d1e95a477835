//! A checksum inside every PDF that lereng writes, by which it knows a draft that nothing has touched.
//!
//! It is a comment just before the last `startxref`, where it moves no object. Anyone can work it out, so it guards
//! against loss and not against forgery.

use crate::case::sha256;

/// The file up to the seal's place, and the rest.
fn parts(pdf: &[u8]) -> Option<(&[u8], &[u8])> {
    Some(pdf.split_at(pdf.windows(9).rposition(|word| word == b"startxref")?))
}

fn line(kind: &str, body: &[u8], tail: &[u8]) -> String {
    format!("% lereng {kind} {}\n", sha256(&[body, tail].concat()))
}

/// `kind` tells a register from a comparison or a report.
pub fn sealed(pdf: Vec<u8>, kind: &str) -> Vec<u8> {
    parts(&pdf).map(|(body, tail)| [body, line(kind, body, tail).as_bytes(), tail].concat()).unwrap_or(pdf)
}

/// The kind of document, if every byte is as it was written.
pub fn intact(pdf: &[u8]) -> Option<&str> {
    let (head, tail) = parts(pdf)?;
    let (body, seal) = head.split_at(head.strip_suffix(b"\n")?.iter().rposition(|byte| *byte == b'\n')? + 1);
    let kind = str::from_utf8(seal).ok()?.split(' ').nth(2)?;
    (seal == line(kind, body, tail).as_bytes()).then_some(kind)
}
