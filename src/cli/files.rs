//! Finding cases, and writing files so that none is ever lost or left half written.

use std::collections::HashSet;
use std::fs::File;
use std::io::Write;
use std::path::{Path, PathBuf};

use crate::error::Error;
use crate::report::archive::{Archive, MANIFEST};

pub const CASES: &[&str] = &["yaml", "yml"];

pub fn has_ending(path: &Path, endings: &[&str]) -> bool {
    path.extension().is_some_and(|ending| endings.iter().any(|known| ending.eq_ignore_ascii_case(known)))
}

/// The files named, and those with one of the endings in the folders named and under them, each once.
pub fn gather(paths: &[PathBuf], endings: &[&str]) -> Result<Vec<PathBuf>, Error> {
    let mut files = Vec::new();
    for path in paths {
        let before = files.len();
        if path.is_dir() {
            walk(path, endings, &mut files)?
        } else {
            files.push(path.clone())
        }
        if files.len() == before {
            return Err(Error::new(
                format_args!("there is no case in {}", path.display()),
                "a case's name ends in .yaml or .yml",
            ));
        }
    }
    let mut seen = HashSet::new();
    files.retain(|file| seen.insert(identity(file)));
    Ok(files)
}

/// Hidden entries are skipped, as are links to folders, which could go round in a loop, word lists and kept sources.
fn walk(folder: &Path, endings: &[&str], files: &mut Vec<PathBuf>) -> Result<(), Error> {
    let unread = |error: std::io::Error| Error::unread(folder, (error.to_string(), "check the folder's permissions"));
    let mut entries: Vec<_> = folder.read_dir().and_then(Iterator::collect).map_err(unread)?;
    entries.sort_by_key(std::fs::DirEntry::file_name);
    for entry in entries.iter().filter(|entry| !entry.file_name().to_string_lossy().starts_with(['.', '~'])) {
        let path = entry.path();
        if entry.file_type().map_err(unread)?.is_dir() {
            let holds = |name: &str| path.join(name).exists();
            if !((entry.file_name() == "words" && (holds("en.yaml") || holds("id.yaml"))) || holds(MANIFEST)) {
                walk(&path, endings, files)?;
            }
        } else if has_ending(&path, endings) {
            files.push(path);
        }
    }
    Ok(())
}

/// What two paths to one file have in common.
pub fn identity(path: &Path) -> PathBuf {
    path.canonicalize().unwrap_or_else(|_| path.to_owned())
}

/// A file written in full under a temporary name, beside where it will go.
pub struct Staged {
    file: tempfile::NamedTempFile,
    path: PathBuf,
}

fn unwritten(path: &Path, error: &std::io::Error) -> Error {
    Error::new(
        format_args!("cannot write {}: {error}", path.display()),
        "close it if a viewer has it open, and check that its folder can be written to",
    )
}

impl Staged {
    pub fn new(path: &Path, bytes: &[u8]) -> Result<Staged, Error> {
        let folder = path.parent().filter(|folder| !folder.as_os_str().is_empty()).unwrap_or(Path::new("."));
        let stage = || {
            if path.is_dir() {
                return Err(std::io::ErrorKind::IsADirectory.into());
            }
            std::fs::create_dir_all(folder)?;
            // Made by hand so that it has a new file's usual permissions, not a temporary one's.
            let mut file =
                tempfile::Builder::new().prefix(".lereng-").make_in(folder, |path| File::create_new(path))?;
            file.write_all(bytes)?;
            file.as_file().sync_all().map(|()| file)
        };
        stage().map(|file| Staged { file, path: path.to_owned() }).map_err(|error| unwritten(path, &error))
    }

    /// Puts it in place in one step, over any older file.
    pub fn commit(self) -> Result<(), Error> {
        self.file.persist(&self.path).map(drop).map_err(|failure| unwritten(&self.path, &failure.error))
    }
}

/// Writes files only once all are staged, and never over one of `inputs`.
pub fn replace(files: &[(PathBuf, Vec<u8>)], inputs: &[PathBuf]) -> Result<(), Error> {
    let inputs: HashSet<PathBuf> = inputs.iter().map(|input| identity(input)).collect();
    if let Some((path, _)) = files.iter().find(|(path, _)| inputs.contains(&identity(path))) {
        return Err(Error::new(
            format_args!("{} is one of the files read, and would be overwritten", path.display()),
            "pass another -o",
        ));
    }
    let staged: Vec<Staged> = files.iter().map(|(path, bytes)| Staged::new(path, bytes)).collect::<Result<_, _>>()?;
    staged.into_iter().try_for_each(Staged::commit)
}

/// Refuses a name for a comparison or a record under which a case or an archived report would be lost.
pub fn check_document_name(path: &Path) -> Result<(), Error> {
    let fault = match has_ending(path, &["pdf"]) {
        false => "does not end in .pdf",
        true if Archive::open(path).is_ok() => "is a case's report, and would be overwritten",
        true => return Ok(()),
    };
    Err(Error::new(format_args!("{} {fault}", path.display()), "follow -o with the name of the PDF to write"))
}

/// Writes files that are new or already the same. If any would replace a different one, none is written.
pub fn create(files: &[(PathBuf, Vec<u8>)], hint: &str) -> Result<(), Error> {
    let differs = |(path, bytes): &&(PathBuf, Vec<u8>)| {
        path.symlink_metadata().is_ok() && std::fs::read(path).ok().as_ref() != Some(bytes)
    };
    match files.iter().find(differs) {
        Some((path, _)) => {
            Err(Error::new(format_args!("{} exists and is different; nothing was written", path.display()), hint))
        }
        None => replace(files, &[]),
    }
}

/// A name from a case or a report, made safe as one part of a path on any system.
pub fn plain_name(name: &str) -> String {
    let plain: String =
        name.chars().map(|c| if c.is_control() || "/\\:*?\"<>|".contains(c) { '_' } else { c }).collect();
    let plain = &plain[..plain.floor_char_boundary(200)];
    let stem = plain.split('.').next().unwrap_or_default().to_lowercase();
    let device = ["con", "prn", "aux", "nul"].contains(&stem.as_str())
        || (stem.len() == 4 && ["com", "lpt"].contains(&stem.trim_end_matches(|c: char| c.is_ascii_digit())));
    if device || plain.is_empty() || plain.ends_with(['.', ' ']) { format!("_{plain}_") } else { plain.into() }
}

/// The first of some names that is not taken in any letter case, or else the first with a number.
pub fn unused(candidates: &[String], taken: &mut HashSet<String>) -> String {
    let mut names = candidates.iter().cloned().chain((2..).map(|n| format!("{}-{n}", candidates[0])));
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}
