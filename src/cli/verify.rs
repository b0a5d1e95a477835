//! `lereng verify`.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::terminal::{Bar, complain, remark, say};
use super::{Common, Status, archives, files};
use crate::analysis::Progress;
use crate::case::Case;
use crate::case::VERSION;
use crate::error::Error;
use crate::report::{Draft, Layout, Options, Project};
use crate::sheet::Note;
use crate::verify::{self, Difference, Finding};

#[derive(Default, Serialize)]
struct Entry {
    file: String,
    title: Option<String>,
    sha256: Option<String>,
    findings: Vec<Finding>,
    /// For a report: the version that wrote it, and what differs now.
    archived_version: Option<String>,
    differences: Vec<Difference>,
    error: Option<String>,
    holds: bool,
    #[serde(skip)]
    layout: Layout,
}

#[derive(Serialize)]
struct Record<'a> {
    project: Project<'a>,
    platform: String,
    entries: &'a [Entry],
    ok: bool,
    counts: Note,
}

pub fn run(paths: &[PathBuf], record: Option<&Path>, options: &Options, common: Common) -> Result<Status, Error> {
    record.map(files::check_document_name).transpose()?;
    let found = files::gather(paths, &["yaml", "yml", "pdf"])?;
    let (bar, mut entries) = (Bar::new(found.len()), Vec::new());
    for path in &found {
        // A folder may hold examples without `expect`, and registers and drawings; a file that is named must verify.
        let nothing = || match files::has_ending(path, &["pdf"]) {
            true => crate::report::archive::Archive::is_foreign(path),
            false => Case::open_with(path, common.allow_outside).is_ok_and(|case| case.expect.is_empty()),
        };
        if !paths.contains(path) && nothing() {
            remark(format_args!("{}: skipped, nothing to verify", path.display()));
        } else {
            let entry = verify_one(path, common).unwrap_or_else(|error| {
                complain(&error);
                Entry { error: Some(error.headline().into()), ..Entry::default() }
            });
            entries.push(Entry { file: path.file_name().unwrap_or_default().to_string_lossy().into(), ..entry });
        }
        bar.advance(1);
    }
    drop(bar);
    let held = entries.iter().filter(|entry| entry.holds).count();
    say(format_args!("{held} of {} hold", entries.len()))?;
    let ok = held == entries.len() && held > 0;
    if let Some(path) = record {
        let draft = Draft::new(options, entries.first().map(|entry| entry.layout).unwrap_or_default().undated())?;
        let values = entries.iter().map(|entry| entry.findings.len()).sum();
        let counts =
            Note::new("record.counts").count("held", held).count("count", entries.len()).count("values", values);
        let platform = format!("{} {}", std::env::consts::OS, std::env::consts::ARCH);
        let record =
            Record { project: Project::titled(draft.word("record.title")), platform, entries: &entries, ok, counts };
        files::replace(&[(path.to_owned(), draft.write("record.typ", record)?.pdf)], &found)?;
        say(format_args!("Wrote {}", path.display()))?;
    }
    Ok(if ok { Status::Done } else { Status::Failed })
}

fn verify_one(path: &Path, common: Common) -> Result<Entry, Error> {
    let (case, archived) = archives::open(path, common)?;
    let (solution, file) = (case.solve_with(&(), common.reviews(archived.as_ref()))?, path.display());
    let mut entry =
        Entry { title: case.title(), sha256: Some(case.sha256()), layout: Layout::of(&case), ..Entry::default() };
    if let Some(archived) = archived {
        let version = verify::shown(&archived["program"]["version"]);
        entry.differences = verify::differences(&archived, &solution.value());
        for Difference { path, archived, now } in &entry.differences {
            say(format_args!("{file}: {path} was {archived} (lereng {version}) and is now {now} (lereng {VERSION})"))?;
        }
        entry.holds = entry.differences.is_empty();
        let outcome = if entry.holds {
            "every value is the same".into()
        } else {
            format!("{} values differ", entry.differences.len())
        };
        say(format_args!("{file}: written by lereng {version}, solved again by lereng {VERSION}: {outcome}"))?;
        return Ok(Entry { archived_version: Some(version), ..entry });
    }
    entry.findings = verify::expectations(&solution);
    if entry.findings.is_empty() {
        return Err(Error::new(
            format_args!("{file} has no `expect` block to verify"),
            "add the values that its results must have",
        ));
    }
    for finding in entry.findings.iter().filter(|finding| !finding.holds) {
        say(format_args!(
            "{file}: {} is {}, expected {}",
            finding.expected.path,
            verify::shown(&finding.result),
            finding.expected.wanted()
        ))?;
    }
    let held = entry.findings.iter().filter(|finding| finding.holds).count();
    say(format_args!("{file}: {held} of {} values hold", entry.findings.len()))?;
    Ok(Entry { holds: held == entry.findings.len(), ..entry })
}
