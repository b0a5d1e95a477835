//! The fonts of a document: the built-in ones, and others only for characters that those lack.

use std::collections::BTreeSet;
use std::path::PathBuf;
use std::sync::LazyLock;

use typst::foundations::Bytes;
use typst::text::{Font, FontInfo};

use crate::sheet::Note;

static BUILT_IN: LazyLock<Vec<Font>> =
    LazyLock::new(|| typst_assets::fonts().flat_map(|data| Font::iter(Bytes::new(data))).collect());

/// Stands for a character that no font has.
const REPLACEMENT: char = '□';

pub struct Fonts {
    pub all: Vec<Font>,
    may_borrow: bool,
    missing: BTreeSet<char>,
}

/// Joiners, selectors and marks of direction, which have no shape of their own.
fn is_invisible(c: char) -> bool {
    matches!(c, '\u{ad}' | '\u{200b}'..='\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2060}'..='\u{2069}' | '\u{fe00}'..='\u{fe0f}')
}

impl Fonts {
    pub fn new(may_borrow: bool) -> Fonts {
        Fonts { all: BUILT_IN.clone(), may_borrow, missing: BTreeSet::new() }
    }

    pub fn has_borrowed(&self) -> bool {
        self.all.len() > BUILT_IN.len()
    }

    /// Loads every font in the given folders, for a house style to name. Then finds fonts, there or in the system,
    /// for what the texts still lack.
    pub fn cover<'a>(&mut self, texts: impl Iterator<Item = &'a str>, folders: &[PathBuf]) {
        let mut given = fontdb::Database::new();
        folders.iter().filter(|_| self.may_borrow).for_each(|folder| given.load_fonts_dir(folder));
        self.all.extend(faces(&given).filter_map(|face| load(&given, face)));

        let wanted: BTreeSet<char> =
            texts.flat_map(str::chars).filter(|c| !c.is_ascii() && !is_invisible(*c)).collect();
        let has = |info: &FontInfo, c: &char| info.coverage.contains(u32::from(*c));
        self.missing = wanted.into_iter().filter(|c| !self.all.iter().any(|font| has(font.info(), c))).collect();
        if self.missing.is_empty() || !self.may_borrow {
            return;
        }
        let mut system = fontdb::Database::new();
        system.load_system_fonts();
        for face in faces(&system) {
            let useful = |data: &[u8], index| {
                FontInfo::new(data, index).is_some_and(|info| self.missing.iter().any(|c| has(&info, c)))
            };
            if !self.missing.is_empty()
                && system.with_face_data(face, useful) == Some(true)
                && let Some(font) = load(&system, face)
            {
                self.missing.retain(|c| !has(font.info(), c));
                self.all.push(font);
            }
        }
    }

    pub fn printable(&self, text: &str) -> String {
        if self.missing.is_empty() {
            text.into()
        } else {
            text.chars().map(|c| if self.missing.contains(&c) { REPLACEMENT } else { c }).collect()
        }
    }

    pub fn warning(&self) -> Option<Note> {
        let codes: Vec<String> = self.missing.iter().take(12).map(|&c| format!("U+{:04X}", u32::from(c))).collect();
        (!codes.is_empty()).then(|| {
            Note::new("input.missing_characters").count("count", self.missing.len()).text("codes", codes.join(" "))
        })
    }
}

/// Regular faces first, then by name, so that the choice does not depend on the order of files on a disk.
fn faces(database: &fontdb::Database) -> impl Iterator<Item = fontdb::ID> + use<> {
    let mut faces: Vec<_> = database.faces().collect();
    faces
        .sort_by_key(|face| (face.style != fontdb::Style::Normal, face.weight.0.abs_diff(400), &face.post_script_name));
    faces.into_iter().map(|face| face.id).collect::<Vec<_>>().into_iter()
}

fn load(database: &fontdb::Database, face: fontdb::ID) -> Option<Font> {
    database.with_face_data(face, |data, index| Font::new(Bytes::new(data.to_vec()), index))?
}
