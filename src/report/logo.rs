//! A firm's logo, as PDF/A can hold it.

use std::collections::BTreeMap;
use std::io::Cursor;

use image::ImageFormat;
use jiff::civil::Date;

use super::fonts::Fonts;
use super::render::Filled;
use super::templates::Templates;
use super::world;
use crate::case::{Case, image_ending};
use crate::error::Error;

/// Whether a JPEG's frame header counts four inks.
fn is_cmyk(jpeg: &[u8]) -> bool {
    let mut at = 2;
    while let Some(&[0xff, marker, high, low]) = jpeg.get(at..at + 4) {
        if (0xc0..=0xc2).contains(&marker) {
            return jpeg.get(at + 9) == Some(&4);
        }
        at += if marker == 0xff { 1 } else { 2 + usize::from(u16::from_be_bytes([high, low])) };
    }
    false
}

fn as_png(jpeg: &[u8]) -> Option<Vec<u8>> {
    let mut png = Cursor::new(Vec::new());
    image::load_from_memory_with_format(jpeg, ImageFormat::Jpeg).ok()?.write_to(&mut png, ImageFormat::Png).ok()?;
    Some(png.into_inner())
}

/// The name that templates know it by, and its bytes. A report is in RGB, so a printer's CMYK is converted.
pub fn of(case: &Case) -> Option<(String, Vec<u8>)> {
    let source = case.sources.get(case.logo?);
    let converted =
        (image_ending(&source.bytes) == Some("jpg") && is_cmyk(&source.bytes)).then(|| as_png(&source.bytes));
    let bytes = converted.flatten().unwrap_or_else(|| source.bytes.clone());
    Some((format!("project-logo.{}", image_ending(&bytes)?), bytes))
}

/// Sets the logo alone on a page, to learn whether a report could.
pub fn try_logo(case: &Case) -> Result<(), Error> {
    let Some((name, bytes)) = of(case) else { return Ok(()) };
    let page = format!("#set document(date: datetime.today())\n#image(\"{name}\", width: 4cm)");
    let files = BTreeMap::from([(name, bytes), (world::MAIN.into(), page.into_bytes())]);
    let compiled = world::compile(
        &files,
        &Filled::default(),
        &Fonts::new(false),
        &Templates::default(),
        Date::constant(2000, 1, 1),
    );
    compiled.map(drop).map_err(|error| {
        let (logo, cause) = (case.project().logo, error.headline().split_once(": ").map_or("", |(_, cause)| cause));
        let message = format!("the logo `{}` cannot be used: {cause}", logo.text().unwrap_or_default());
        case.error(logo.error(message, "save it again as an RGB PNG").into())
    })
}
