//! `lereng extract` and `lereng compare`.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use super::terminal::{Bar, complain, remark, say};
use super::{Common, Status, files, proof, superseding};
use crate::case::{Case, Issue};
use crate::error::Error;
use crate::names::{plain_name, unused};
use crate::report::archive::Archive;
use crate::report::{self, Compared, Options};

pub fn extract(report: &Path, folder: Option<PathBuf>) -> Result<(), Error> {
    let (archives, mut taken) = (Archive::open(report)?.1, HashSet::new());
    let (folder, several) =
        (folder.unwrap_or_else(|| report.file_stem().unwrap_or_default().into()), archives.len() > 1);
    let mut outputs = Vec::new();
    for archive in archives {
        let stem = plain_name(&Path::new(&archive.case.0).file_stem().unwrap_or_default().to_string_lossy());
        let own = match archive.binding() {
            Some(binding) => {
                folder.join(binding.path.split('/').map(plain_name).collect::<PathBuf>()).with_file_name("")
            }
            None if several => folder.join(unused(&[stem], &mut taken)),
            None => folder.clone(),
        };
        // Sections share files, which are written once.
        let files: Vec<_> = unpacked(archive, &own)?.into_iter().filter(|file| !outputs.contains(file)).collect();
        outputs.extend(files);
    }
    files::create(&outputs, "pass -o with another folder")?;
    outputs.iter().try_for_each(|(path, _)| say(format_args!("Wrote {}", path.display())))
}

fn unpacked(archive: Archive, folder: &Path) -> Result<Vec<(PathBuf, Vec<u8>)>, Error> {
    let (mut outputs, mut taken) = (Vec::new(), HashSet::new());
    for (name, bytes) in [archive.case].into_iter().chain(archive.files).chain([archive.results]) {
        // A name that would leave the folder, or that this system cannot hold, is replaced by a plain one inside it.
        let parts: Vec<&str> = name.split('/').filter(|part| *part != ".").collect();
        let sound = !parts.is_empty() && parts.iter().all(|part| plain_name(part) == *part);
        let plain =
            if sound { parts.join("/") } else { format!("outside/{}", plain_name(parts.last().unwrap_or(&""))) };
        let relative = unused(&[plain], &mut taken);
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
    Ok(outputs)
}

pub fn results(archive: &Archive, path: &Path) -> Result<serde_json::Value, Error> {
    let results = serde_json::from_slice(&archive.results.1).ok();
    results.filter(|results: &serde_json::Value| results["analyses"].is_object()).ok_or_else(|| {
        Error::new(format_args!("the results in {} are damaged", path.display()), "use the report as lereng wrote it")
    })
}

/// A case, with the results that were archived with it if it is from a report.
struct Opened<'a> {
    path: &'a Path,
    case: Case,
    issue: Issue,
    archived: Option<serde_json::Value>,
}

fn open(path: &Path, common: Common) -> Result<Vec<Opened<'_>>, Error> {
    if !files::has_ending(path, &["pdf"]) {
        let case = common.open(path)?;
        return Ok(vec![Opened { path, issue: case.issue(), case, archived: None }]);
    }
    let (pdf, archives) = Archive::open(path)?;
    let opened = |archive: &Archive| {
        let issue = archive.issue().or_dated(pdf.date());
        Ok(Opened { path, case: archive.read_case(path)?, issue, archived: Some(results(archive, path)?) })
    };
    archives.iter().map(opened).collect()
}

pub fn compare(paths: &[PathBuf], output: &Path, options: &Options, common: Common) -> Result<Status, Error> {
    superseding::check_document_name(output)?;
    let paths = files::gather(paths, files::CASES)?;
    let opened: Vec<_> =
        paths.iter().filter_map(|path| open(path, common).map_err(|error| complain(&error)).ok()).collect();
    if opened.len() < paths.len() {
        return Ok(Status::Failed);
    }
    let (bar, mut solutions, mut taken) = (Bar::new(0), Vec::new(), HashSet::new());
    for Opened { path, case, issue, archived } in opened.iter().flatten() {
        let solution = case.solve_with(&bar, !common.no_review)?;
        let since = archived.as_ref().map(|archived| proof::since(archived, &solution).0).unwrap_or_default();
        if !since.is_empty() {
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
        let file = unused(&[tail(1 + usize::from(shared))], &mut taken);
        solutions.push(Compared { file, solution, issue: issue.clone(), since });
    }
    drop(bar);
    if solutions.len() == 1 && solutions[0].solution.variants.is_empty() {
        return Err(Error::new(
            "there is only one design to compare",
            "name two or more cases, or a case with `variants`",
        ));
    }
    let document = report::compare(&solutions, options)?;
    document.warnings.iter().for_each(|warning| remark(format_args!("warning: {warning}")));
    superseding::write_document(output, document.pdf, &paths)?;
    say(format_args!("Wrote {}", output.display()))?;
    Ok(Status::of_all(solutions.iter().map(|own| common.status(&own.solution))))
}
