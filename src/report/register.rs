//! The register of a folder's cases, or of a job's sections.

use serde::Serialize;

use super::context::recommended;
use super::{Layout, Project};
use crate::sheet::{Check, Note};
use crate::solve::Solution;

/// A line of the register. It is all that is kept of a case once its report is written.
#[derive(Default, Serialize)]
pub struct Entry {
    pub file: String,
    pub report: Option<String>,
    pub title: Option<String>,
    pub number: Option<String>,
    pub revision: Option<String>,
    pub sha256: Option<String>,
    pub ok: Option<bool>,
    /// The most utilised check and its analysis, or else the first.
    pub check: Option<Check>,
    pub analysis: Option<String>,
    /// The variant that is recommended, with its own most utilised check.
    pub recommended: Option<(String, Option<Check>)>,
    pub falls_unjudged: bool,
    pub unreviewed: bool,
    pub failed_variants: usize,
    pub warnings: usize,
    pub error: Option<String>,
    /// For the register's own language and date.
    #[serde(skip)]
    pub layout: Option<Layout>,
}

impl Entry {
    pub fn of(solution: &Solution) -> Entry {
        let (case, base, governing) = (solution.case, &solution.base, solution.base.governing_check());
        let variant =
            |i: usize| (case.variants[i].title.clone(), solution.variants[i].governing_check().map(|(_, check)| check));
        let warnings =
            base.analyses.values().flat_map(|analysis| &analysis.outcome.warnings).filter(|note| !note.is_minor);
        Entry {
            title: case.title(),
            number: case.project().number.string(),
            revision: case.project().revision.string(),
            sha256: Some(case.sha256()),
            ok: base.verdict(),
            falls_unjudged: base.falls_unjudged(),
            failed_variants: solution.variants.iter().filter(|variant| !variant.ok).count(),
            analysis: governing.as_ref().map(|(analysis, _)| analysis.title.clone()),
            check: governing.map(|(_, check)| check),
            recommended: recommended(solution).and_then(|i| i.checked_sub(1)).map(variant),
            unreviewed: !solution.reviewed,
            warnings: case.warnings.len() + warnings.count(),
            layout: Some(Layout::of(case)),
            ..Entry::default()
        }
    }
}

#[derive(Serialize)]
pub struct Register<'a> {
    project: Project<'a>,
    entries: &'a [Entry],
    ok: Option<bool>,
    counts: Note,
    /// For a job: its sections that pass, and those that do only by a recommended variant.
    sections_met: Vec<Note>,
}

impl<'a> Register<'a> {
    pub fn new(project: Project<'a>, entries: &'a [Entry]) -> Self {
        let count = |such: fn(&Entry) -> bool| entries.iter().filter(|entry| such(entry)).count();
        let (passed, failed, errors) =
            (count(|e| e.ok == Some(true)), count(|e| e.ok == Some(false)), count(|e| e.error.is_some()));
        let clear = passed > 0 && count(|e| e.falls_unjudged) == 0;
        let plain = entries.len() - passed - failed - errors;
        let counted = |key| {
            Note::new(key)
                .count("count", entries.len())
                .count("passed", passed)
                .count("failed", failed)
                .count("plain", plain)
        };
        let remedied = count(|e| e.ok == Some(false) && e.recommended.is_some());
        let ok = if failed + errors > 0 { Some(false) } else { clear.then_some(true) };
        let counts = counted("register.counts").count("errors", errors);
        let mut sections_met = vec![counted(if passed == entries.len() { "job.all_pass" } else { "job.counts" })];
        sections_met.extend((remedied > 0).then(|| counted("job.remedied").count("remedied", remedied)));
        sections_met.extend((plain > 0).then(|| counted("job.plain")));
        sections_met.extend((count(|e| e.falls_unjudged) > 0).then(|| Note::new("summary.falls_unjudged")));
        Register { project, entries, ok, counts, sections_met }
    }
}
