//! `lereng report`.

use std::collections::{HashMap, HashSet};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use rayon::prelude::*;

use super::superseding::{self, Report};
use super::terminal::{self, Bar, complain, print, remark, say};
use super::{Common, Status, files};
use crate::analysis::Progress;
use crate::case::Case;
use crate::error::Error;
use crate::names::unused;
use crate::report::{self, Draft, Entry, Options, Project, Register, Section};
use crate::solve::Solution;
use crate::words::{Language, Locale};

const REGISTER: &str = "register";

pub struct Job<'a> {
    pub folder: &'a Path,
    pub keep_source: bool,
    pub options: Options,
    pub common: Common,
}

pub fn write_all(paths: &[PathBuf], job: &Job) -> Result<Status, Error> {
    let cases = files::gather(paths, files::CASES)?;
    let with_register = paths.iter().any(|path| path.is_dir());
    let stems = stems(&cases, with_register);
    if let ([case], false) = (&cases[..], with_register) {
        let (entry, status) = write_one(case, &stems[0], job, &Bar::new(0), true)?;
        return say(format_args!("\nWrote {}", job.folder.join(entry.report.unwrap_or_default()).display()))
            .map(|()| status);
    }

    // Each thread takes one case at a time and keeps to it, so memory stays flat however many there are.
    let (bar, next) = (Bar::new(cases.len()), AtomicUsize::new(0));
    let work = || -> Vec<(usize, Entry, Status)> {
        let alone = rayon::ThreadPoolBuilder::new()
            .num_threads(rayon::current_num_threads().div_ceil(cases.len()))
            .stack_size(16 << 20)
            .build();
        let indices = std::iter::repeat_with(|| next.fetch_add(1, Ordering::Relaxed)).take_while(|&i| i < cases.len());
        let each = |i: usize| {
            let write = || write_one(&cases[i], &stems[i], job, &(), false);
            let (entry, status) =
                alone.as_ref().map_or_else(|_| write(), |pool| pool.install(write)).unwrap_or_else(|error| {
                    (Entry { error: Some(error.headline().into()), ..Entry::default() }, complain(&error))
                });
            bar.advance(1);
            (i, Entry { file: shown(&cases[i], paths), ..entry }, status)
        };
        indices.map(each).collect()
    };
    let mut done: Vec<_> = rayon::broadcast(|_| work()).into_iter().flatten().collect();
    drop(bar);
    done.sort_by_key(|(i, ..)| *i);
    let status = Status::of_all(done.iter().map(|(.., status)| *status));
    let entries: Vec<Entry> = done.into_iter().map(|(_, entry, _)| entry).collect();
    print(&closing_table(&entries))?;
    let written = entries.iter().filter(|entry| entry.report.is_some()).count();
    say(format_args!("\nWrote {written} of {} reports to {}", entries.len(), job.folder.display()))?;
    if with_register {
        write_register(&entries, job, &cases)?;
    }
    Ok(status)
}

/// Writes all the cases as one document, or nothing if any cannot be solved.
pub fn bind(paths: &[PathBuf], output: &Path, job: &Job) -> Result<Status, Error> {
    superseding::check_ending(output)?;
    let files = files::gather(paths, files::CASES)?;
    let cases: Vec<_> =
        files.iter().filter_map(|path| job.common.open(path).map_err(|error| complain(&error)).ok()).collect();
    let bar = Bar::new(0);
    let solved: Vec<_> = cases.par_iter().map(|case| case.solve_with(&bar, !job.common.no_review)).collect();
    drop(bar);
    let solutions: Vec<_> = solved.into_iter().filter_map(|own| own.map_err(|error| complain(&error)).ok()).collect();
    if solutions.len() < files.len() {
        return Err(Error::new(
            format_args!("{} was not written", output.display()),
            "mend the cases above, or move them out of the folder",
        ));
    }
    let section = |(file, solution): (&PathBuf, _)| Section {
        path: shown(file, paths),
        results: Solution::json(solution).into_bytes(),
        solution,
    };
    let sections: Vec<Section> = files.iter().zip(&solutions).map(section).collect();
    let document = report::bind(&sections, &job.options, None)?;
    document.warnings.iter().for_each(|warning| remark(format_args!("warning: {warning}")));
    let inputs: Vec<PathBuf> =
        cases.iter().flat_map(|case| case.sources.all()).map(|source| PathBuf::from(&source.shown)).collect();
    let (folder, stem) =
        (output.parent().unwrap_or(Path::new("")), output.file_stem().unwrap_or_default().to_string_lossy());
    Report {
        folder,
        stem: &stem,
        issues: cases.iter().map(Case::issue).collect(),
        document,
        results: None,
        keep_source: job.keep_source,
    }
    .write(&inputs)?;
    let entry = |own: &Section| Entry {
        file: own.path.clone(),
        report: output.file_name().map(|name| name.display().to_string()),
        ..Entry::of(own.solution)
    };
    print(&closing_table(&sections.iter().map(entry).collect::<Vec<_>>()))?;
    say(format_args!("\nWrote {}", output.display()))?;
    Ok(Status::of_all(solutions.iter().map(|solution| job.common.status(solution))))
}

/// A case's path from the folder that it was found in.
fn shown(case: &Path, folders: &[PathBuf]) -> String {
    let relative = folders.iter().filter(|folder| folder.is_dir()).find_map(|folder| case.strip_prefix(folder).ok());
    let relative = relative.unwrap_or(Path::new(case.file_name().unwrap_or_default()));
    relative.iter().map(|part| part.to_string_lossy()).collect::<Vec<_>>().join("/")
}

/// A name for each case's files. Cases that share a stem all take their folder's name before it.
fn stems(cases: &[PathBuf], with_register: bool) -> Vec<String> {
    let stem = |case: &Path| case.file_stem().unwrap_or_default().to_string_lossy().into_owned();
    let mut counts: HashMap<String, usize> = HashMap::from([(REGISTER.into(), usize::from(with_register))]);
    cases.iter().for_each(|case| *counts.entry(stem(case).to_lowercase()).or_default() += 1);
    let mut taken: HashSet<String> =
        counts.iter().filter(|(_, count)| **count > 0).map(|(stem, _)| stem.clone()).collect();
    let name = |case: &PathBuf| {
        if counts[&stem(case).to_lowercase()] == 1 {
            return stem(case);
        }
        let folder =
            files::identity(case).parent().and_then(Path::file_name).unwrap_or_default().to_string_lossy().into_owned();
        unused(&[format!("{folder}-{}", stem(case))], &mut taken)
    };
    cases.iter().map(name).collect()
}

fn write_one(
    path: &Path,
    stem: &str,
    job: &Job,
    progress: &dyn Progress,
    show_results: bool,
) -> Result<(Entry, Status), Error> {
    let case = job.common.open(path)?;
    let solution = case.solve_with(progress, !job.common.no_review)?;
    let document = report::report(&solution, &job.options)?;
    document.warnings.iter().for_each(|warning| remark(format_args!("warning: {}: {warning}", path.display())));

    let inputs: Vec<PathBuf> = case.sources.all().iter().map(|source| PathBuf::from(&source.shown)).collect();
    let (issues, results) = (vec![case.issue()], Some(solution.json()));
    Report { folder: job.folder, stem, issues, document, results, keep_source: job.keep_source }.write(&inputs)?;
    if show_results {
        print(&terminal::results(&solution))?;
    }

    let entry = Entry { report: Some(format!("{stem}.pdf")), ..Entry::of(&solution) };
    Ok((entry, job.common.status(&solution)))
}

fn closing_table(entries: &[Entry]) -> String {
    let row = |entry: &Entry| {
        let locale = Locale::new(Language::En, entry.layout.unwrap_or_default().units);
        let verdict = if entry.error.is_some() { "ERROR" } else { locale.verdict(entry.ok) };
        let check =
            entry.check.as_ref().map(|check| terminal::check_row(check, &locale)[..3].join(" ").trim().to_string());
        vec![
            entry.file.clone(),
            entry.report.clone().unwrap_or_default(),
            verdict.into(),
            entry.error.clone().or(check).unwrap_or_default(),
            if entry.failed_variants > 0 {
                format!("variants NOT OK: {}", entry.failed_variants)
            } else {
                String::new()
            },
        ]
    };
    let header = ["Case", "Report", "Verdict", "Governing check"].map(String::from).into();
    terminal::table(&[header].into_iter().chain(entries.iter().map(row)).collect::<Vec<_>>())
}

/// In the language and units of the first case, and with the latest of the cases' dates.
fn write_register(entries: &[Entry], job: &Job, cases: &[PathBuf]) -> Result<(), Error> {
    let layouts = || entries.iter().filter_map(|entry| entry.layout);
    let draft = Draft::new(&job.options, layouts().next().unwrap_or_default().with_latest_date(layouts())?)?;
    let register = Register::new(Project::titled(draft.word("register.title")), entries);
    let path = job.folder.join(format!("{REGISTER}.pdf"));
    superseding::write_document(&path, draft.write("register.typ", register)?.pdf, cases)?;
    say(format_args!("Wrote {}", path.display()))
}
