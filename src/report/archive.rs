//! What a report carries inside it: the case byte for byte, every file that it read, and the results.
//!
//! The files are PDF/A-3 attachments under plain names. One more attachment, the manifest, says which is which.

use std::collections::BTreeMap;
use std::path::Path;

use serde::{Deserialize, Serialize};

use super::pdf::{ORIGINAL, Pdf};
use crate::case::{Case, FORMAT, Issue, image_ending, sha256};
use crate::error::Error;
use crate::input::sources::{Folder, Sources, attachment_name};
use crate::solve::Solution;

pub const MANIFEST: &str = "lereng-manifest.json";

#[derive(Serialize, Deserialize)]
struct Manifest {
    format: u32,
    case: Entry,
    files: Vec<Entry>,
    results: Entry,
    #[serde(flatten)]
    making: Option<Making>,
}

/// What its pages depend on, beside the case and the version; and what was written with it.
#[derive(Clone, Serialize, Deserialize)]
pub struct Making {
    pub date: String,
    /// The checksum of a firm's templates.
    pub templates: Option<String>,
    pub own_fonts: bool,
    /// The checksum of each CSV file, by the middle of its name.
    pub tables: BTreeMap<String, String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub binding: Option<Binding>,
}

/// A section's place among those that are bound as one, from 0, and its path in the job's folder.
#[derive(Clone, Serialize, Deserialize)]
pub struct Binding {
    pub place: usize,
    pub count: usize,
    pub path: String,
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

/// Adds a solution's files to those that Typst can read and attach. One that another section has attached is shared.
pub fn pack(
    solution: &Solution,
    results_json: Vec<u8>,
    making: Making,
    files: &mut BTreeMap<String, Vec<u8>>,
    attachments: &mut Vec<Attachment>,
) {
    let mut attach = |name: &str, role: &'static str, bytes: Vec<u8>| {
        let hash = sha256(&bytes);
        if let Some(known) = attachments.iter().find(|own| own.sha256 == hash && own.name == name) {
            return Entry { name: name.into(), attachment: known.attachment.clone(), sha256: hash };
        }
        let plain = attachment_name(name);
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
            _ if [".yaml", ".yml"].iter().any(|ending| name.to_lowercase().ends_with(ending)) => "application/yaml",
            _ if name.to_lowercase().ends_with(".dxf") => "image/vnd.dxf",
            _ => "text/csv",
        };
        let entry = Entry { name: name.into(), attachment: attachment.clone(), sha256: hash };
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
        results: attach(&results, "results", results_json),
        making: Some(making),
    };
    attach(MANIFEST, "manifest", serde_json::to_vec_pretty(&manifest).unwrap_or_default());
}

/// A file as the case named it.
pub type Named = (String, Vec<u8>);

pub struct Archive {
    pub case: Named,
    pub files: Vec<Named>,
    pub results: Named,
    pub making: Option<Making>,
    /// Whether its manifest was lost, as it is when a merger meets a second one of the same name.
    pub is_recovered: bool,
}

/// The part of the results that says what they are of.
#[derive(Deserialize)]
struct Heading {
    program: Labels,
    case: Labels,
}

#[derive(Deserialize)]
struct Labels {
    name: Option<String>,
    sha256: Option<String>,
}

/// The checksum of the case that a file holds lereng's results of, if it does.
pub fn case_of_results(bytes: &[u8]) -> Option<String> {
    serde_json::from_slice::<Heading>(bytes)
        .ok()
        .filter(|own| own.program.name.as_deref() == Some("lereng"))?
        .case
        .sha256
}

impl Archive {
    /// Every report in a file, of which there must be one.
    pub fn open(path: &Path) -> Result<(Pdf, Vec<Archive>), Error> {
        let pdf = Pdf::open(path)?;
        let all = Archive::all_in(&pdf, path)?;
        let none =
            || Error::new(format_args!("{} carries no case; only a case's own report does", path.display()), ORIGINAL);
        if all.is_empty() { Err(none()) } else { Ok((pdf, all)) }
    }

    /// Files are found by their checksums, since a merger may rename them.
    pub fn all_in(pdf: &Pdf, path: &Path) -> Result<Vec<Archive>, Error> {
        let fail = |cause: &str, hint| Error::new(format_args!("{} {cause}", path.display()), hint);
        let mut attached: Vec<(String, Named)> = Vec::new();
        for (hash, file) in pdf.attachments().into_iter().map(|file| (sha256(&file.1), file)) {
            attached.extend((!attached.iter().any(|(known, _)| *known == hash)).then_some((hash, file)));
        }
        let by_hash = |hash: &str| attached.iter().find(|(own, _)| own == hash).map(|(_, file)| file);
        let (mut archives, mut claimed) = (Vec::new(), Vec::new());
        for (_, (_, bytes)) in
            attached.iter().filter(|(_, (name, _))| name.contains(MANIFEST.trim_end_matches(".json")))
        {
            let manifest: serde_json::Value = serde_json::from_slice(bytes).unwrap_or_default();
            if manifest["format"].as_u64().is_some_and(|format| format > u64::from(FORMAT)) {
                return Err(fail("was written by a newer lereng", "install a newer lereng"));
            }
            let manifest: Manifest =
                serde_json::from_value(manifest).map_err(|_| fail("has a damaged manifest", ORIGINAL))?;
            let read = |entry: &Entry| {
                let damaged = || fail(&format!("no longer carries {} as it was written", entry.name), ORIGINAL);
                by_hash(&entry.sha256).map(|(_, bytes)| (entry.name.clone(), bytes.clone())).ok_or_else(damaged)
            };
            archives.push(Archive {
                case: read(&manifest.case)?,
                files: manifest.files.iter().map(read).collect::<Result<_, _>>()?,
                results: read(&manifest.results)?,
                making: manifest.making,
                is_recovered: false,
            });
            claimed.push(manifest.results.sha256);
        }
        for (_, results) in attached.iter().filter(|(hash, _)| !claimed.contains(hash)) {
            let Some(hash) = case_of_results(&results.1) else { continue };
            let case = by_hash(&hash)
                .ok_or_else(|| fail(&format!("no longer carries the case of {}", results.0), ORIGINAL))?;
            let others = attached.iter().rev().map(|(_, file)| file);
            let files = others.filter(|(name, _)| *name != case.0 && !name.ends_with(".json")).cloned().collect();
            archives.push(Archive {
                case: case.clone(),
                files,
                results: results.clone(),
                making: None,
                is_recovered: true,
            });
        }
        archives.sort_by_key(|own| own.binding().map(|binding| binding.place));
        Ok(archives)
    }

    pub fn binding(&self) -> Option<&Binding> {
        self.making.as_ref()?.binding.as_ref()
    }

    /// Its number and revision, and the date that it bears if that is known.
    pub fn issue(&self) -> Issue {
        Issue::as_typed(&Sources::new(Path::new(""), self.case.1.clone(), self.folder()))
            .or_dated(self.making.as_ref().and_then(|own| own.date.parse().ok()))
    }

    /// The embedded case. It reads the embedded files, and none from the disk.
    pub fn read_case(&self, report: &Path) -> Result<Case, Error> {
        let name = Path::new(&self.case.0).file_name().unwrap_or_default();
        Case::read(&report.join(name), self.case.1.clone(), self.folder())
    }

    fn folder(&self) -> Folder {
        Folder::Memory(self.files.iter().cloned().collect())
    }
}
