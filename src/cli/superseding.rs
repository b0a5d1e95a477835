//! What becomes of the files that a new document would take the place of.
//!
//! Only an untouched draft of the same thing is replaced. Any other document of lereng's is moved to `superseded/`, and a
//! file that is not lereng's stops the run.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use jiff::civil::Date;

use super::files::{has_ending, identity};
use super::terminal::say;
use super::transaction::Transaction;
use crate::case::{Issue, sha256};
use crate::error::Error;
use crate::names::plain_name;
use crate::report::archive::{Archive, MANIFEST, case_of_results};
use crate::report::pdf::Pdf;
use crate::report::{Document, seal};

const FOLDER: &str = "superseded";
const ELSEWHERE: &str = "move it, or pass another -o";

fn is_there(path: &Path) -> bool {
    path.symlink_metadata().is_ok()
}

fn is_read_only(path: &Path) -> bool {
    path.metadata().is_ok_and(|own| own.permissions().readonly())
}

fn refusal(path: &Path, what: &str) -> Error {
    Error::new(format_args!("{} {what}, and would be overwritten", path.display()), ELSEWHERE)
}

/// The PDF at a path, if any, with the reports in it.
fn existing(path: &Path) -> Result<Option<(Pdf, Vec<Archive>)>, Error> {
    let opened = || Pdf::open(path).and_then(|pdf| Archive::all_in(&pdf, path).map(|all| (pdf, all)));
    let kept = |error: Error| Error::new(format_args!("{}, so it is not replaced", error.headline()), ELSEWHERE);
    is_there(path).then(opened).transpose().map_err(kept)
}

/// Why a document is no draft of one of the same `kind`.
fn touched(pdf: &Pdf, path: &Path, kind: Option<&str>) -> Option<&'static str> {
    let added = pdf.additions();
    match seal::intact(&pdf.bytes) {
        _ if added.signatures > 0 => Some("it is signed"),
        _ if !added.annotated.is_empty() => Some("it is annotated"),
        _ if is_read_only(path) => Some("it is read-only"),
        None => Some("another program, or an earlier lereng, saved it"),
        own => (own != kind).then_some("it is another kind of document"),
    }
}

fn refuse_inputs<'a>(paths: impl IntoIterator<Item = &'a PathBuf>, inputs: &[PathBuf]) -> Result<(), Error> {
    let inputs: HashSet<PathBuf> = inputs.iter().map(|input| identity(input)).collect();
    let read = paths.into_iter().find(|path| inputs.contains(&identity(path)));
    read.map_or(Ok(()), |path| Err(refusal(path, "is one of the files read")))
}

/// Moves the files of a stem that have these endings, under a stem with the revision and the date that none there has.
fn moves(
    folder: &Path,
    stem: &str,
    endings: &[String],
    revision: Option<&str>,
    date: Option<Date>,
) -> Vec<(PathBuf, PathBuf)> {
    let revision = revision.map(|own| format!("rev-{}", own.chars().take(24).collect::<String>().replace(' ', "-")));
    let parts: Vec<String> =
        [stem.to_string()].into_iter().chain(revision).chain(date.map(|date| date.to_string())).collect();
    let (name, kept) = (plain_name(&parts.join("-")), folder.join(FOLDER));
    let mut names = [name.clone()].into_iter().chain((2..).map(|n| format!("{name}-{n}")));
    let is_free = |name: &String| {
        endings
            .iter()
            .map(String::as_str)
            .chain([".pdf"])
            .all(|ending| !is_there(&kept.join(format!("{name}{ending}"))))
    };
    let name = names.find(is_free).unwrap_or_default();
    endings
        .iter()
        .map(|ending| (folder.join(format!("{stem}{ending}")), kept.join(format!("{name}{ending}"))))
        .collect()
}

fn commit(transaction: Transaction, why: Option<String>) -> Result<(), Error> {
    let moved = transaction.moves.first().cloned().zip(why);
    transaction.commit()?;
    moved
        .map_or(Ok(()), |((from, to), why)| say(format_args!("Moved {} to {}, as {why}", from.display(), to.display())))
}

pub fn check_ending(path: &Path) -> Result<(), Error> {
    let wrong =
        || Error::new(format_args!("{} does not end in .pdf", path.display()), "give the name of the PDF to write");
    has_ending(path, &["pdf"]).then_some(()).ok_or_else(wrong)
}

/// Refuses a name for a register, a comparison or a record under which another file would be lost.
pub fn check_document_name(path: &Path) -> Result<Option<Pdf>, Error> {
    check_ending(path)?;
    match existing(path)? {
        Some((_, reports)) if !reports.is_empty() => Err(refusal(path, "is a case's report")),
        Some((pdf, _)) if !pdf.is_by_lereng() => Err(refusal(path, "was not written by lereng")),
        found => Ok(found.map(|(pdf, _)| pdf)),
    }
}

pub fn write_document(path: &Path, pdf: Vec<u8>, inputs: &[PathBuf]) -> Result<(), Error> {
    refuse_inputs([&path.to_owned()], inputs)?;
    let old = check_document_name(path)?;
    let why = old.as_ref().and_then(|old| touched(old, path, seal::intact(&pdf)));
    let (folder, stem) =
        (path.parent().unwrap_or(Path::new("")), path.file_stem().unwrap_or_default().to_string_lossy());
    let ending = format!(".{}", path.extension().unwrap_or_default().display());
    let moves = why.map(|_| moves(folder, &stem, &[ending], None, old.and_then(|old| old.date()))).unwrap_or_default();
    commit(Transaction { moves, writes: vec![(path.into(), pdf)], ..Transaction::default() }, why.map(String::from))
}

/// A report with the files that go with it.
pub struct Report<'a> {
    pub folder: &'a Path,
    pub stem: &'a str,
    /// Of each of its cases.
    pub issues: Vec<Issue>,
    pub document: Document,
    /// A bound job has them only inside it.
    pub results: Option<String>,
    pub keep_source: bool,
}

impl Report<'_> {
    pub fn write(self, inputs: &[PathBuf]) -> Result<(), Error> {
        let Report { folder, stem, issues, document, results, keep_source } = self;
        let named = |ending: &str| folder.join(format!("{stem}{ending}"));
        let (pdf, json, source) = (named(".pdf"), named(".json"), named("-source"));
        let old = match existing(&pdf)? {
            Some((_, reports)) if reports.is_empty() => return Err(refusal(&pdf, "is not a case's report")),
            found => found,
        };
        let has_results = json.is_file() && std::fs::read(&json).is_ok_and(|bytes| case_of_results(&bytes).is_some());
        if results.is_some() && is_there(&json) && !json.is_dir() && !has_results {
            return Err(refusal(&json, "does not hold lereng's results"));
        }
        let has_source = source.join(MANIFEST).is_file();
        if keep_source && !has_source && source.read_dir().is_ok_and(|mut entries| entries.next().is_some()) {
            return Err(refusal(&source, "is not a report's source"));
        }
        // A table is the old report's if that lists it. One of 0.1.0 lists none, and has those of its sweeps.
        let listed = old.as_ref().and_then(|(_, own)| own[0].making.as_ref()).map(|own| own.tables.clone());
        let ending = |name: &String| format!(".{}.csv", plain_name(name));
        let mut tables: Vec<(String, bool)> = Vec::new();
        for name in listed.iter().flat_map(|own| own.keys()).chain(document.tables.iter().map(|(name, _)| name)) {
            let path = named(&ending(name));
            let (bytes, hash) = (std::fs::read(&path).ok(), listed.as_ref().and_then(|own| own.get(name)));
            let is_untouched = bytes
                .is_some_and(|bytes| hash == Some(&sha256(&bytes)) || document.tables.contains(&(name.clone(), bytes)));
            let is_owned = hash.is_some() || (listed.is_none() && (old.is_some() || has_results));
            if is_there(&path) && !is_untouched && !is_owned {
                return Err(refusal(&path, "is not a table of this report"));
            }
            tables.extend(
                (is_there(&path) && !tables.iter().any(|own| own.0 == ending(name)))
                    .then(|| (ending(name), is_untouched && !is_read_only(&path))),
            );
        }

        let olds = old.iter().flat_map(|(pdf, all)| all.iter().map(|own| own.issue().or_dated(pdf.date())));
        // Sections may be added to a draft or taken out, but a revision that none has any more is another.
        let is_kept = |was: &Issue| {
            issues.iter().any(|new| {
                if results.is_some() {
                    was.is_draft_of(new)
                } else {
                    was.revision == new.revision && was.number == new.number
                }
            })
        };
        let revisions = |all: &mut dyn Iterator<Item = Issue>| all.map(|own| own.revision).collect::<HashSet<_>>();
        let is_draft = olds.clone().all(|was| is_kept(&was))
            && (old.is_none() || revisions(&mut olds.clone()) == revisions(&mut issues.iter().cloned()));
        let (was, issue) =
            (olds.clone().find(|was| !is_kept(was)).or(olds.clone().next()).unwrap_or_default(), &issues[0]);
        let why = old.as_ref().and_then(|(old, _)| touched(old, &pdf, seal::intact(&document.pdf))).map(String::from);
        let another = || match &was.revision {
            _ if was.revision == issue.revision => "it has another project number or location".into(),
            Some(revision) => format!("it is revision {revision}"),
            None => "it has no revision".into(),
        };
        let edited = tables.iter().find(|(_, is_untouched)| !is_untouched).map(|(ending, _)| ending.as_str());
        let edited = edited
            .or(is_read_only(&json).then_some(".json"))
            .map(|ending| format!("{stem}{ending} was changed or is read-only"));
        let why = (!is_draft).then(another).or(why).or(edited);

        let mut endings: Vec<String> = [(".pdf", old.is_some()), (".json", has_results)]
            .into_iter()
            .filter(|own| own.1)
            .map(|own| own.0.into())
            .collect();
        endings.extend(tables.into_iter().map(|(ending, _)| ending));
        let mut transaction = Transaction::default();
        if why.is_some() {
            endings.extend(has_source.then(|| "-source".into()));
            transaction.moves = moves(folder, stem, &endings, was.revision.as_deref(), was.date);
        } else {
            transaction.removals = endings.iter().map(|ending| named(ending)).collect();
        }
        transaction.writes =
            [(pdf, document.pdf)].into_iter().chain(results.map(|text| (json, text.into_bytes()))).collect();
        transaction.writes.extend(document.tables.into_iter().map(|(name, csv)| (named(&ending(&name)), csv)));
        transaction.writes.extend(
            document.source.into_iter().filter(|_| keep_source).map(|(name, bytes)| (source.join(name), bytes)),
        );
        let moved = transaction.moves.iter().map(|(from, _)| from);
        refuse_inputs(
            transaction.writes.iter().map(|(path, _)| path).chain(moved).chain(&transaction.removals),
            inputs,
        )?;
        commit(transaction, why)
    }
}
