//! Holds the pages of a file to those that its case gives, by drawing both. That allows for a program that has saved
//! the file in its own way, and leaves signatures and annotations aside.

use std::sync::Arc;

use hayro::hayro_interpret::InterpreterSettings;
use hayro::hayro_syntax::Pdf;
use hayro::hayro_syntax::page::Page;
use hayro::vello_cpu::color::palette::css::WHITE;
use hayro::{RenderCache, RenderSettings};
use rayon::prelude::*;

/// Pixels to the point, and the difference in a colour, out of 255, that is more than another program's rounding.
const SCALE: f32 = 3.0;
const TOLERANCE: u8 = 72;

/// Pages count from 1, in the file.
pub struct Compared {
    pub first: usize,
    pub count: usize,
    /// Those of the report's that differ or are absent.
    pub changed: Vec<usize>,
}

struct Picture {
    width: usize,
    pixels: Vec<[u8; 3]>,
}

impl Picture {
    fn of(page: &Page) -> Picture {
        // Text in a font that is not embedded must show too.
        let font_resolver = Arc::new(|_: &_| typst_assets::fonts().next().map(|font| (Arc::new(font) as _, 0)));
        let reading =
            InterpreterSettings { font_resolver, render_annotations: false, ..InterpreterSettings::default() };
        let (width, height) = page.render_dimensions();
        let [width, height] = [width, height].map(|side| Some((SCALE * side.round()) as u16));
        let size = RenderSettings { x_scale: SCALE, y_scale: SCALE, width, height, bg_color: WHITE };
        let drawn = hayro::render(page, &RenderCache::new(), &reading, &size);
        Picture { width: drawn.width().into(), pixels: drawn.data().iter().map(|own| [own.r, own.g, own.b]).collect() }
    }

    /// Whether each pixel has its colour, or one between, within a pixel of its place in the other.
    fn is_within(&self, other: &Picture) -> bool {
        let fits = |at: usize, colour: usize| {
            let own = self.pixels[at][colour];
            let around = || {
                (0..9)
                    .filter_map(|k| other.pixels.get((at + k / 3 * self.width + k % 3).checked_sub(self.width + 1)?))
                    .map(|pixel| pixel[colour])
            };
            around().any(|near| near.saturating_add(TOLERANCE) >= own)
                && around().any(|near| near.saturating_sub(TOLERANCE) <= own)
        };
        (0..self.pixels.len()).all(|at| self.pixels[at] == other.pixels[at] || (0..3).all(|colour| fits(at, colour)))
    }
}

fn looks_like(found: Option<&Page>, expected: &Page) -> bool {
    let size = |page: &Page| <[f32; 2]>::from(page.render_dimensions()).map(f32::round);
    found.filter(|found| size(found) == size(expected)).is_some_and(|found| {
        let (found, expected) = (Picture::of(found), Picture::of(expected));
        found.is_within(&expected) && expected.is_within(&found)
    })
}

pub fn count(file: &[u8]) -> usize {
    Pdf::new(file.to_vec()).map_or(0, |pdf| pdf.pages().len())
}

/// The report may stand anywhere in the file, past the pages that are `taken`. `None` if none of its first pages does.
pub fn compare(file: &[u8], report: &[u8], taken: impl Fn(usize) -> bool) -> Option<Compared> {
    if file == report {
        return Some(Compared { first: 1, count: count(file), changed: Vec::new() });
    }
    let [file, report] = [file, report].map(|bytes| Pdf::new(bytes.to_vec()).ok());
    let (found, expected) = (file.as_ref()?.pages(), report.as_ref()?.pages());
    let starts: Vec<usize> = (0..found.len()).filter(|start| !taken(start + 1)).collect();
    // A first page that was changed, or taken out, is placed by those after it.
    let matches =
        |page: usize| starts.iter().copied().find(|start| looks_like(found.get(start + page), &expected[page]));
    let start = if found.len() == expected.len() { 0 } else { (0..expected.len().min(3)).find_map(matches)? };
    let changed =
        (0..expected.len()).into_par_iter().filter(|&page| !looks_like(found.get(start + page), &expected[page]));
    Some(Compared { first: start + 1, count: expected.len(), changed: changed.map(|page| start + page + 1).collect() })
}
