//! `lereng verify`.

use std::path::{Path, PathBuf};

use serde::Serialize;

use super::proof::{self, Proof, Whole};
use super::terminal::{Bar, complain, remark, say};
use super::{Common, Status, archives, files, superseding};
use crate::analysis::Progress;
use crate::case::{Case, VERSION, sha256};
use crate::error::Error;
use crate::report::archive::Archive;
use crate::report::pdf::{ORIGINAL, Pdf};
use crate::report::{self, Draft, Layout, Options, Project, Section};
use crate::sheet::Note;
use crate::units::Units;
use crate::verify::{self, Difference, Finding};
use crate::words::{Language, Locale};

/// Differing values that the terminal lists for one report.
const LISTED: usize = 20;

#[derive(Default, Serialize)]
struct Entry {
    file: String,
    title: Option<String>,
    /// Of that file.
    sha256: Option<String>,
    findings: Vec<Finding>,
    /// For a report: the case inside it, the version that wrote it, what was proved, and what differs now.
    case_file: String,
    case_sha256: String,
    statements: Vec<Note>,
    archived_version: Option<String>,
    differences: Vec<Difference>,
    error: Option<String>,
    holds: bool,
    /// Whether the report shows something that was not checked.
    in_part: bool,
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
    record.map(superseding::check_document_name).transpose()?;
    let found = files::gather(paths, &["yaml", "yml", "pdf"])?;
    let (bar, mut entries) = (Bar::new(found.len()), Vec::new());
    for path in &found {
        // A folder may hold examples without `expect`, and registers and drawings; a file that is named must verify.
        let nothing = || match files::has_ending(path, &["pdf"]) {
            true => Pdf::open(path).is_ok_and(|pdf| Archive::all_in(&pdf, path).is_ok_and(|all| all.is_empty())),
            false => Case::open_with(path, common.allow_outside).is_ok_and(|case| case.expect.is_empty()),
        };
        if !paths.contains(path) && nothing() {
            remark(format_args!("{}: skipped, nothing to verify", path.display()));
        } else {
            let found = match files::has_ending(path, &["pdf"]) {
                true => of_reports(path, options, common),
                false => of_case(path, common).map(|entry| vec![entry]),
            };
            let file = path.file_name().unwrap_or_default().to_string_lossy();
            let named = |entry| Entry { file: file.to_string(), ..entry };
            entries.extend(found.unwrap_or_else(|error| vec![failed(&error)]).into_iter().map(named));
        }
        bar.advance(1);
    }
    drop(bar);
    let held = entries.iter().filter(|entry| entry.holds).count();
    let in_part = entries.iter().filter(|entry| entry.in_part).count();
    let but = if in_part > 0 {
        format!("; in {in_part} of them, not all that the pages show was checked")
    } else {
        String::new()
    };
    say(format_args!("{held} of {} hold{but}", entries.len()))?;
    let ok = held == entries.len() && held > 0;
    if let Some(path) = record {
        let draft = Draft::new(options, entries.first().map(|entry| entry.layout).unwrap_or_default().undated())?;
        let values = entries.iter().map(|entry| entry.findings.len()).sum();
        let key = if values == 0 { "record.counts_held" } else { "record.counts" };
        let counts = Note::new(key).count("held", held).count("count", entries.len()).count("values", values);
        let platform = format!("{} {}", std::env::consts::OS, std::env::consts::ARCH);
        let record =
            Record { project: Project::titled(draft.word("record.title")), platform, entries: &entries, ok, counts };
        let inputs: Vec<PathBuf> = paths.iter().filter(|own| own.is_file()).cloned().collect();
        superseding::write_document(path, draft.write("record.typ", record)?.pdf, &inputs)?;
        say(format_args!("Wrote {}", path.display()))?;
    }
    Ok(if ok { Status::Done } else { Status::Failed })
}

fn failed(error: &Error) -> Entry {
    complain(error);
    Entry { error: Some(error.headline().into()), ..Entry::default() }
}

fn of_reports(path: &Path, options: &Options, common: Common) -> Result<Vec<Entry>, Error> {
    let ((pdf, reports), mut checked) = (Archive::open(path)?, Vec::new());
    let mut of_document = |parts: &[Archive]| -> Result<Vec<Entry>, Error> {
        let cases: Vec<Case> = parts.iter().map(|archive| archive.read_case(path)).collect::<Result<_, _>>()?;
        let (mut solutions, mut proofs) = (Vec::new(), Vec::new());
        for (archive, case) in parts.iter().zip(&cases) {
            let archived = archives::results(archive, path)?;
            solutions.push(case.solve_with(&(), common.reviews(Some(&archived)))?);
            proofs.push(Proof::of_results(&archived, &solutions[solutions.len() - 1]));
        }
        if parts[0].binding().is_some_and(|binding| binding.count != parts.len()) {
            return Err(Error::new(
                format_args!("{} no longer carries each of its sections once", path.display()),
                ORIGINAL,
            ));
        }
        // A bound job's pages are checked as a whole.
        let mut pages =
            Proof { version: proofs[0].version.clone(), holds: proofs.iter().all(|own| own.holds), ..Proof::default() };
        pages.check_pages((&pdf, &parts[0]), options, &mut checked, |options, date| {
            let section = |(archive, solution): (&Archive, _)| {
                Some(Section { path: archive.binding()?.path.clone(), solution, results: archive.results.1.clone() })
            };
            match parts.iter().zip(&solutions).map(section).collect::<Option<Vec<_>>>() {
                Some(sections) => report::bind(&sections, options, Some(date)),
                None => report::report_again(&solutions[0], options, date, &parts[0].results.1),
            }
        })?;
        let pages_hold = pages.holds || proofs.iter().any(|own| !own.holds);
        let mut entries = Vec::new();
        for (i, Proof { version, mut statements, differences, holds, .. }) in proofs.into_iter().enumerate() {
            let (name, case) = (&parts[i].case.0, &cases[i]);
            let file =
                if reports.len() > 1 { format!("{} ({name})", path.display()) } else { path.display().to_string() };
            for Difference { path, archived, now } in differences.iter().take(LISTED) {
                say(format_args!(
                    "{file}: {path} was {archived} (lereng {version}) and is now {now} (lereng {VERSION})"
                ))?;
            }
            statements.extend_from_slice(&pages.statements);
            statements.iter().try_for_each(|note| say(format_args!("{file}: {}", note.render(&case.english()))))?;
            entries.push(Entry {
                title: case.title(),
                sha256: Some(sha256(&pdf.bytes)),
                case_file: name.clone(),
                case_sha256: case.sha256(),
                archived_version: Some(version),
                layout: Layout::of(case),
                statements,
                differences,
                holds: holds && pages_hold,
                in_part: !pages.pages_checked,
                ..Entry::default()
            });
        }
        Ok(entries)
    };
    let documents = reports.chunk_by(|a, b| a.binding().is_some() && b.binding().is_some());
    let mut entries: Vec<Entry> =
        documents.flat_map(|parts| of_document(parts).unwrap_or_else(|error| vec![failed(&error)])).collect();
    let Whole { notes, is_overprinted, shows_more } = proof::of_file(&pdf, &checked);
    let english = Locale::new(Language::En, Units::Si);
    notes.iter().try_for_each(|note| say(format_args!("{}: {}", path.display(), note.render(&english))))?;
    for entry in &mut entries {
        entry.statements.extend_from_slice(&notes);
        entry.holds &= !is_overprinted;
        entry.in_part = entry.holds && (entry.in_part || shows_more);
    }
    Ok(entries)
}

fn of_case(path: &Path, common: Common) -> Result<Entry, Error> {
    let case = common.open(path)?;
    let (solution, file) = (case.solve_with(&(), common.reviews(None))?, path.display());
    let mut entry =
        Entry { title: case.title(), sha256: Some(case.sha256()), layout: Layout::of(&case), ..Entry::default() };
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
