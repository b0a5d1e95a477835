//! `lereng compare`: separate cases side by side or, if they are revisions of one job, a record of what changed.

use indexmap::IndexSet;
use serde::Serialize;

use super::comparison::{Column, Comparison};
use super::{Document, Draft, Layout, Options, Project};
use crate::case::Issue;
use crate::case::format::RevisionKeys;
use crate::error::Error;
use crate::sheet::Note;
use crate::solve::Solution;

/// A case to compare.
pub struct Compared<'a> {
    pub file: String,
    pub solution: Solution<'a>,
    pub issue: Issue,
    /// Where today's results are not those that its report printed.
    pub since: Vec<Note>,
}

#[derive(Serialize)]
struct SideBySide<'a> {
    project: Project<'a>,
    comparison: Comparison<'a>,
    /// The file and its case's SHA-256 behind each design.
    files: Vec<(String, String)>,
    reviewed: bool,
    since: Vec<(&'a str, &'a Note)>,
}

#[derive(Serialize)]
struct Record<'a> {
    project: Project<'a>,
    revisions: Vec<Revision<'a>>,
    /// The base case, then each variant under its title.
    parts: Vec<(Option<&'a str>, Comparison<'a>)>,
    reviewed: bool,
}

#[derive(Serialize)]
struct Revision<'a> {
    revision: String,
    date: Option<String>,
    description: Option<String>,
    file: &'a str,
    sha256: String,
    since: &'a [Note],
}

/// In the language and units of the first case, or of the latest revision.
pub fn compare(cases: &[Compared], options: &Options) -> Result<Document, Error> {
    let job = |own: &Compared| own.issue.number.clone().or_else(|| own.solution.case.title());
    let revisions: IndexSet<_> = cases.iter().filter_map(|own| own.issue.revision.as_ref()).collect();
    if cases.len() > 1 && revisions.len() == cases.len() && cases.iter().all(|own| job(own) == job(&cases[0])) {
        return record(cases, options);
    }
    let first = cases[0].solution.case;
    let mut draft = Draft::new(options, Layout::of(first))?;
    let (mut columns, mut files) = (Vec::new(), Vec::new());
    for Compared { file, solution, .. } in cases {
        let case = solution.case;
        let shared = cases.iter().filter(|other| other.solution.case.title() == case.title()).count() > 1;
        let title = case.title().filter(|_| !shared).unwrap_or_else(|| file.clone());
        let variants = case.variants.iter().zip(&solution.variants);
        columns.push(Column { title: title.clone(), tree: &case.tree, scenario: &solution.base });
        columns.extend(variants.map(|(v, scenario)| Column {
            title: format!("{title}: {}", v.title),
            tree: &v.tree,
            scenario,
        }));
        files.resize(columns.len(), (file.clone(), case.sha256()));
    }
    let compared = SideBySide {
        project: Project::of(first, &mut draft),
        comparison: Comparison::new(&mut draft, &columns, &[]),
        files,
        reviewed: cases[0].solution.reviewed,
        since: cases.iter().flat_map(|own| own.since.iter().map(|note| (own.file.as_str(), note))).collect(),
    };
    draft.write("compare.typ", compared)
}

fn record(cases: &[Compared], options: &Options) -> Result<Document, Error> {
    let mut cases: Vec<&Compared> = cases.iter().collect();
    if cases.iter().all(|own| own.issue.date.is_some()) {
        cases.sort_by_key(|own| own.issue.date);
    }
    let latest = cases[cases.len() - 1];
    let mut draft = Draft::new(options, Layout { date: latest.issue.date, ..Layout::of(latest.solution.case) })?;
    let name = |own: &Compared| own.issue.revision.clone().unwrap_or_default();
    let date = |own: &Compared| own.issue.date.map(|date| date.to_string());
    let variants = cases.iter().flat_map(|own| &own.solution.case.variants).map(|variant| Some(variant.name.as_str()));
    let mut parts = Vec::new();
    for part in [None].into_iter().chain(variants).collect::<IndexSet<_>>() {
        let (mut columns, mut marks, mut heading) = (Vec::new(), Vec::new(), None);
        for own in &cases {
            let Solution { case, base, variants, .. } = &own.solution;
            let variant = case.variants.iter().zip(variants).find(|(variant, _)| Some(variant.name.as_str()) == part);
            heading = variant.map(|(variant, _)| variant.title.as_str()).or(heading);
            let design = if part.is_none() {
                Some((&case.tree, base))
            } else {
                variant.map(|(variant, scenario)| (&variant.tree, scenario))
            };
            columns.extend(design.map(|(tree, scenario)| Column {
                title: date(own).unwrap_or_else(|| own.file.clone()),
                tree,
                scenario,
            }));
            marks.extend(design.map(|_| format!("{} {}", draft.word("project.revision"), name(own))));
        }
        parts.push((heading, Comparison::new(&mut draft, &columns, &[]).of_revisions(marks.into_iter())));
    }
    let histories =
        || cases.iter().rev().flat_map(|own| own.solution.case.project().revisions.node.items()).map(RevisionKeys::of);
    let revisions = cases.iter().map(|own| Revision {
        revision: name(own),
        date: date(own),
        description: histories()
            .find(|row| row.revision.string() == own.issue.revision)
            .and_then(|row| row.description.string()),
        file: &own.file,
        sha256: own.solution.case.sha256(),
        since: &own.since,
    });
    let (project, reviewed) = (Project::of(latest.solution.case, &mut draft), latest.solution.reviewed);
    draft.write("changes.typ", Record { project, revisions: revisions.collect(), parts, reviewed })
}
