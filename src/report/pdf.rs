//! A PDF that is read back, after whatever other programs have done to it.

use std::collections::HashSet;
use std::path::Path;

use jiff::civil::Date;
use lopdf::content::Content;
use lopdf::{Dictionary, Object, ObjectId};

use crate::error::Error;
use crate::input::limits;
use crate::input::sources::read_file;

const LARGEST: usize = 16 * limits::OTHER_BYTES;
pub const ORIGINAL: &str = "use the report as lereng wrote it; printing a PDF to another PDF drops what it carries";

pub struct Pdf {
    pub bytes: Vec<u8>,
    document: lopdf::Document,
}

/// What lies over the pages, other than links; a signature that shows is an annotation too. Pages count from 1.
#[derive(Default)]
pub struct Additions {
    pub signatures: usize,
    pub annotated: Vec<usize>,
}

impl Pdf {
    pub fn open(path: &Path) -> Result<Pdf, Error> {
        let bytes = read_file(path, LARGEST).map_err(|unread| Error::unread(path, unread))?;
        let fail = |cause: &str, hint| Error::new(format_args!("{} {cause}", path.display()), hint);
        let locked = || fail("is protected by a password", "open it with its password, and save a copy without one");
        match lopdf::Document::load_mem(&bytes) {
            Ok(document) if document.is_encrypted() => Err(locked()),
            Ok(document) if document.catalog().is_ok() => Ok(Pdf { bytes, document }),
            _ if bytes.windows(8).any(|word| word == b"/Encrypt") => Err(locked()),
            _ => Err(fail("is not a readable PDF", ORIGINAL)),
        }
    }

    fn get<'a>(&'a self, dictionary: &'a Dictionary, key: &str) -> Option<&'a Object> {
        dictionary.get_deref(key.as_bytes(), &self.document).ok()
    }

    fn dictionary<'a>(&'a self, from: &'a Dictionary, key: &str) -> Option<&'a Dictionary> {
        self.get(from, key)?.as_dict().ok()
    }

    fn items<'a>(&'a self, from: &'a Dictionary, key: &str) -> impl Iterator<Item = &'a Object> + use<'a> {
        let items = self.get(from, key).and_then(|array| array.as_array().ok()).into_iter().flatten();
        items.map(|item| self.document.dereference(item).map_or(item, |(_, own)| own))
    }

    fn text(&self, from: &Dictionary, key: &str) -> Option<String> {
        lopdf::decode_text_string(self.get(from, key)?).ok()
    }

    fn about(&self, key: &str) -> Option<String> {
        self.text(self.dictionary(&self.document.trailer, "Info")?, key)
    }

    pub fn is_by_lereng(&self) -> bool {
        self.about("Creator").is_some_and(|creator| creator.starts_with("lereng "))
    }

    pub fn date(&self) -> Option<Date> {
        Date::strptime("%Y%m%d", self.about("CreationDate")?.trim_start_matches("D:").get(..8)?).ok()
    }

    /// Each embedded file with its name: those of the name tree (ISO 32000-1, 7.9.6 and 7.11.4), then any that a merger
    /// left out of it because their names were taken.
    pub fn attachments(&self) -> Vec<(String, Vec<u8>)> {
        let names = self.document.catalog().ok().and_then(|catalog| self.dictionary(catalog, "Names"));
        let mut nodes: Vec<&Dictionary> =
            names.and_then(|names| self.dictionary(names, "EmbeddedFiles")).into_iter().collect();
        let (mut specifications, mut seen) = (Vec::new(), HashSet::new());
        while let Some(node) = nodes.pop() {
            if seen.insert(std::ptr::from_ref(node)) {
                specifications.extend(self.items(node, "Names").filter_map(|item| item.as_dict().ok()));
                nodes.extend(self.items(node, "Kids").filter_map(|kid| kid.as_dict().ok()));
            }
        }
        specifications.extend(self.document.objects.values().filter_map(|object| object.as_dict().ok()));
        let (mut seen, mut room) = (HashSet::new(), LARGEST);
        let file = |specification: &Dictionary| {
            let embedded = self.dictionary(specification, "EF")?;
            let stream = self.get(embedded, "F").or_else(|| self.get(embedded, "UF"))?.as_stream().ok()?;
            seen.insert(std::ptr::from_ref(stream)).then_some(())?;
            let bytes = stream.get_plain_content_with_limit(room).ok()?;
            room = room.saturating_sub(bytes.len());
            Some((self.text(specification, "UF").or_else(|| self.text(specification, "F")).unwrap_or_default(), bytes))
        };
        specifications.into_iter().filter_map(file).collect()
    }

    pub fn additions(&self) -> Additions {
        let is = |own: &Dictionary, key, name: &str| {
            self.get(own, key).is_some_and(|found| found.as_name().is_ok_and(|found| found == name.as_bytes()))
        };
        let has_area = |own: &Dictionary| {
            let corners: Vec<f32> = self.items(own, "Rect").filter_map(|value| value.as_float().ok()).collect();
            !matches!(corners[..], [left, foot, right, top] if left == right || foot == top)
        };
        let is_mark = |own: &Dictionary| has_area(own) && (!is(own, "Subtype", "Link") || own.has(b"AP"));
        let is_annotated = |page: ObjectId| {
            let page = self.document.get_dictionary(page).into_iter();
            page.flat_map(|page| self.items(page, "Annots")).filter_map(|own| own.as_dict().ok()).any(is_mark)
        };
        let dictionaries = self.document.objects.values().filter_map(|object| object.as_dict().ok());
        let is_signature = |own: &&Dictionary| {
            own.has(b"ByteRange") || own.get(b"V").and_then(Object::as_dict).is_ok_and(|value| value.has(b"ByteRange"))
        };
        Additions { signatures: dictionaries.filter(is_signature).count(), annotated: self.pages_where(is_annotated) }
    }

    /// Pages that have gained a further stream with text or a picture. Typst writes one stream a page, and names its
    /// fonts and pictures `f0` and `x0`.
    pub fn overprinted(&self) -> Vec<usize> {
        let is_typsts =
            |name: &[u8]| matches!(name, [b'f' | b'x', digits @ ..] if digits.iter().all(u8::is_ascii_digit));
        let uses = |stream: &ObjectId| {
            let bytes = self
                .document
                .get_object(*stream)
                .and_then(Object::as_stream)
                .ok()?
                .get_plain_content_with_limit(limits::OTHER_BYTES)
                .ok()?;
            let drawing = Content::decode(&bytes)
                .ok()?
                .operations
                .into_iter()
                .filter(|own| ["Tf", "Do"].contains(&own.operator.as_str()));
            Some(drawing.filter_map(|own| Some(is_typsts(own.operands.first()?.as_name().ok()?))).collect::<Vec<_>>())
        };
        self.pages_where(|page| {
            let streams = self.document.get_page_contents(page);
            let kinds: HashSet<bool> =
                streams.iter().filter(|_| streams.len() > 1).filter_map(uses).flatten().collect();
            kinds.len() == 2
        })
    }

    fn pages_where(&self, such: impl Fn(ObjectId) -> bool) -> Vec<usize> {
        self.document.page_iter().zip(1..).filter(|(page, _)| such(*page)).map(|(_, number)| number).collect()
    }
}
