//! What a report carries inside it: the case byte for byte, every file that it read, and the results.
//!
//! The files are PDF/A-3 attachments under plain names. One more attachment, the manifest, says which is which.

use std::collections::BTreeMap;
use std::path::Path;

use lopdf::{Dictionary, Object};
use serde::{Deserialize, Serialize};

use crate::case::{Case, FORMAT, image_ending, sha256};
use crate::error::Error;
use crate::input::limits;
use crate::input::sources::{Folder, read_file};
use crate::solve::Solution;

pub const MANIFEST: &str = "lereng-manifest.json";
const LARGEST_REPORT: usize = 8 * limits::OTHER_BYTES;

#[derive(Serialize, Deserialize)]
struct Manifest {
    format: u32,
    case: Entry,
    files: Vec<Entry>,
    results: Entry,
}

#[derive(Clone, Serialize, Deserialize)]
struct Entry {
    /// As the case names it.
    name: String,
    attachment: String,
    sha256: String,
}

/// A file for the template to attach.
#[derive(Serialize)]
pub struct Attachment {
    /// Its name in the PDF, and the name that Typst reads it by.
    pub attachment: String,
    pub name: String,
    pub role: &'static str,
    pub mime: &'static str,
    pub sha256: String,
}

/// Adds a solution's files to those that Typst can read.
pub fn pack(solution: &Solution, files: &mut BTreeMap<String, Vec<u8>>) -> Vec<Attachment> {
    let mut attachments: Vec<Attachment> = Vec::new();
    let mut attach = |name: &str, role: &'static str, bytes: Vec<u8>| {
        let last = name.rsplit('/').next().unwrap_or(name);
        let plain: String =
            last.chars().map(|c| if c.is_ascii_alphanumeric() || ".-_".contains(c) { c } else { '_' }).collect();
        let reserved = |name: &str| {
            name == super::world::MAIN || name.starts_with("figure-") || (name == MANIFEST && role != "manifest")
        };
        let mut candidates = [plain.clone()].into_iter().chain((2..).map(|n| format!("{n}-{plain}")));
        let attachment = candidates.find(|name| !reserved(name) && !files.contains_key(name)).unwrap_or_default();
        let mime = match (role, image_ending(&bytes)) {
            ("case", _) => "application/yaml",
            ("results" | "manifest", _) => "application/json",
            (_, Some("png")) => "image/png",
            (_, Some("jpg")) => "image/jpeg",
            (_, Some(_)) => "image/svg+xml",
            _ if name.to_lowercase().ends_with(".dxf") => "image/vnd.dxf",
            _ => "text/csv",
        };
        let entry = Entry { name: name.into(), attachment: attachment.clone(), sha256: sha256(&bytes) };
        attachments.push(Attachment {
            attachment: attachment.clone(),
            name: name.into(),
            role,
            mime,
            sha256: entry.sha256.clone(),
        });
        files.insert(attachment, bytes);
        entry
    };
    let sources = solution.case.sources.all();
    let stem = Path::new(&sources[0].name).file_stem().unwrap_or_default().to_string_lossy();
    let results = if sources.iter().any(|source| source.name == format!("{stem}.json")) {
        format!("{stem}.results.json")
    } else {
        format!("{stem}.json")
    };
    let manifest = Manifest {
        format: FORMAT,
        case: attach(&sources[0].name, "case", sources[0].bytes.clone()),
        files: sources[1..].iter().map(|source| attach(&source.name, "file", source.bytes.clone())).collect(),
        results: attach(&results, "results", solution.json().into_bytes()),
    };
    attach(MANIFEST, "manifest", serde_json::to_vec_pretty(&manifest).unwrap_or_default());
    attachments
}

/// A file as the case named it.
pub type Named = (String, Vec<u8>);

pub struct Archive {
    pub case: Named,
    pub files: Vec<Named>,
    pub results: Named,
}

impl Archive {
    pub fn open(path: &Path) -> Result<Archive, Error> {
        let bytes = read_file(path, LARGEST_REPORT).map_err(|unread| Error::unread(path, unread))?;
        let fail = |cause: &str, hint| Error::new(format_args!("{} {cause}", path.display()), hint);
        const ORIGINAL: &str = "use the report as lereng wrote it; printing a PDF to another PDF drops what it carries";
        let pdf = lopdf::Document::load_mem(&bytes).map_err(|_| fail("is not a readable PDF", ORIGINAL))?;
        let attached = |name: &str| attachment(&pdf, name);
        let manifest =
            attached(MANIFEST).ok_or_else(|| fail("carries no case; only a case's own report does", ORIGINAL))?;
        let manifest: serde_json::Value = serde_json::from_slice(&manifest).unwrap_or_default();
        if manifest["format"].as_u64().is_some_and(|format| format > u64::from(FORMAT)) {
            return Err(fail("was written by a newer lereng", "install a newer lereng"));
        }
        let manifest: Manifest =
            serde_json::from_value(manifest).map_err(|_| fail("has a damaged manifest", ORIGINAL))?;
        let read = |entry: &Entry| {
            let bytes = attached(&entry.attachment).filter(|bytes| sha256(bytes) == entry.sha256);
            let damaged = || fail(&format!("no longer carries {} as it was written", entry.name), ORIGINAL);
            bytes.map(|bytes| (entry.name.clone(), bytes)).ok_or_else(damaged)
        };
        Ok(Archive {
            case: read(&manifest.case)?,
            files: manifest.files.iter().map(read).collect::<Result<_, _>>()?,
            results: read(&manifest.results)?,
        })
    }

    /// Whether a file is a sound PDF that is no case's report.
    pub fn is_foreign(path: &Path) -> bool {
        let pdf = read_file(path, LARGEST_REPORT).ok().and_then(|bytes| lopdf::Document::load_mem(&bytes).ok());
        pdf.is_some_and(|pdf| attachment(&pdf, MANIFEST).is_none())
    }

    /// The embedded case. It reads the embedded files, and none from the disk.
    pub fn read_case(&self, report: &Path) -> Result<Case, Error> {
        let name = Path::new(&self.case.0).file_name().unwrap_or_default();
        Case::read(&report.join(name), self.case.1.clone(), Folder::Memory(self.files.iter().cloned().collect()))
    }
}

/// An embedded file's bytes. Every file specification is looked at, wherever a later tool may have put it.
fn attachment(pdf: &lopdf::Document, name: &str) -> Option<Vec<u8>> {
    let named = |spec: &&Dictionary| spec.get(b"F").and_then(Object::as_str).is_ok_and(|own| own == name.as_bytes());
    pdf.objects.values().filter_map(|object| object.as_dict().ok()).filter(named).find_map(|spec| {
        let stream = spec.get_deref(b"EF", pdf).ok()?.as_dict().ok()?.get_deref(b"F", pdf).ok()?.as_stream().ok()?;
        stream.get_plain_content_with_limit(LARGEST_REPORT).ok()
    })
}
