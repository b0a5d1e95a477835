//! `lereng extract` and `lereng compare`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::terminal::{Bar, complain, remark, say};
use super::{Common, Status, files};
use crate::case::Case;
use crate::error::Error;
use crate::report::archive::Archive;
use crate::report::{self, Options};
use crate::verify;

pub fn extract(report: &Path, folder: Option<PathBuf>) -> Result<(), Error> {
    let archive = Archive::open(report)?;
    let folder = folder.unwrap_or_else(|| report.file_stem().unwrap_or_default().into());
    let (mut outputs, mut taken) = (Vec::new(), HashSet::new());
    for (name, bytes) in [archive.case].into_iter().chain(archive.files).chain([archive.results]) {
        // A name that would leave the folder, or that this system cannot hold, is replaced by a plain one inside it.
        let parts: Vec<&str> = name.split('/').filter(|part| *part != ".").collect();
        let sound = !parts.is_empty() && parts.iter().all(|part| files::plain_name(part) == *part);
        let plain =
            if sound { parts.join("/") } else { format!("outside/{}", files::plain_name(parts.last().unwrap_or(&""))) };
        let relative = files::unused(&[plain], &mut taken);
        if !sound {
            remark(format_args!(
                "warning: `{}` is written as {relative}; change that name in the case to solve it",
                name.escape_debug()
            ));
        }
        let through_link =
            Path::new(&relative).ancestors().any(|part| !part.as_os_str().is_empty() && folder.join(part).is_symlink());
        if through_link {
            return Err(Error::new(
                format_args!("{} leads through a link; nothing was written", folder.join(relative).display()),
                "pass -o with a new folder",
            ));
        }
        outputs.push((folder.join(relative), bytes));
    }
    files::create(&outputs, "pass -o with another folder")?;
    outputs.iter().try_for_each(|(path, _)| say(format_args!("Wrote {}", path.display())))
}

/// A case file, or the case in a report with the results that were archived with it.
pub fn open(path: &Path, common: Common) -> Result<(Case, Option<serde_json::Value>), Error> {
    if !files::has_ending(path, &["pdf"]) {
        return Ok((common.open(path)?, None));
    }
    let archive = Archive::open(path)?;
    let results = serde_json::from_slice(&archive.results.1)
        .ok()
        .filter(|results: &serde_json::Value| results["analyses"].is_object());
    let damaged = || {
        Error::new(format_args!("the results in {} are damaged", path.display()), "use the report as lereng wrote it")
    };
    Ok((archive.read_case(path)?, Some(results.ok_or_else(damaged)?)))
}

pub fn compare(paths: &[PathBuf], output: &Path, options: &Options, common: Common) -> Result<Status, Error> {
    files::check_document_name(output)?;
    let paths = files::gather(paths, files::CASES)?;
    let opened: Vec<_> =
        paths.iter().filter_map(|path| open(path, common).map_err(|error| complain(&error)).ok()).collect();
    if opened.len() < paths.len() {
        return Ok(Status::Failed);
    }
    let (bar, mut solutions, mut taken) = (Bar::new(0), Vec::new(), HashSet::new());
    for (path, (case, archived)) in paths.iter().zip(&opened) {
        let solution = case.solve_with(&bar, !common.no_review)?;
        if archived.as_ref().is_some_and(|archived| !verify::differences(archived, &solution.value()).is_empty()) {
            remark(format_args!(
                "warning: {} was solved again and differs from its archived results; see `lereng verify`",
                path.display()
            ));
        }
        let tail = |count: usize| {
            path.iter()
                .skip(path.iter().count().saturating_sub(count))
                .map(|p| p.to_string_lossy())
                .collect::<Vec<_>>()
                .join("/")
        };
        let shared = paths.iter().filter(|other| other.file_name() == path.file_name()).count() > 1;
        solutions.push((files::unused(&[tail(1 + usize::from(shared))], &mut taken), solution));
    }
    drop(bar);
    if solutions.len() == 1 && solutions[0].1.variants.is_empty() {
        return Err(Error::new(
            "there is only one design to compare",
            "name two or more cases, or a case with `variants`",
        ));
    }
    let document = report::compare(&solutions, options)?;
    document.warnings.iter().for_each(|warning| remark(format_args!("warning: {warning}")));
    files::replace(&[(output.to_owned(), document.pdf)], &paths)?;
    say(format_args!("Wrote {}", output.display()))?;
    Ok(Status::of_all(solutions.iter().map(|(_, solution)| common.status(solution))))
}
