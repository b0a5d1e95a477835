//! A job's sections bound as one submission.

use std::collections::BTreeSet;

use jiff::civil::Date;
use serde::Serialize;

use super::archive::{self, Attachment, Binding, Making};
use super::basis::Basis;
use super::context::Report;
use super::design::MaterialNotes;
use super::register::{Entry, Register};
use super::{Document, Draft, Layout, Options, Project};
use crate::error::Error;
use crate::model::Model;
use crate::model::material::Material;
use crate::solve::Solution;

/// One case of a job.
pub struct Section<'a> {
    /// From the job's folder.
    pub path: String,
    pub solution: &'a Solution<'a>,
    /// As they are attached.
    pub results: Vec<u8>,
}

#[derive(Serialize)]
struct Job<'a> {
    #[serde(flatten)]
    register: Register<'a>,
    basis: Basis<'a>,
    /// The first section's, for the materials that all share, whose places are `own_materials`.
    model: &'a Model,
    materials: Vec<MaterialNotes>,
    own_materials: Vec<usize>,
    sections: Vec<Report<'a>>,
    attachments: Vec<Attachment>,
}

/// With the latest of the sections' dates, unless it is written again on its own.
pub fn bind(sections: &[Section], options: &Options, date: Option<Date>) -> Result<Document, Error> {
    let cases = || sections.iter().map(|own| own.solution.case);
    let first = Layout::of(sections[0].solution.case);
    if let Some(other) = sections.iter().find(|own| !Layout::of(own.solution.case).binds_with(first)) {
        let message = format!("{} and {} differ in units, language or paper", sections[0].path, other.path);
        return Err(Error::new(message, "give those once, in a file that every section includes"));
    }
    let layout =
        if date.is_some() { Layout { date, ..first } } else { first.with_latest_date(cases().map(Layout::of))? };
    let mut draft = Draft::new(options, layout)?;
    let model = &sections[0].solution.base.model;
    let is_shared = |i: usize, soil: &Material| {
        sections.iter().all(|own| own.solution.base.model.materials.get(i).is_some_and(|other| other.is_like(soil)))
    };
    let shared: Vec<Option<&Material>> =
        model.materials.iter().enumerate().map(|(i, soil)| is_shared(i, soil).then_some(soil)).collect();

    let titles: Vec<Option<String>> =
        cases().map(|case| case.title().filter(|title| Some(title) != case.job.as_ref())).collect();
    let are_distinct = titles.iter().flatten().collect::<BTreeSet<_>>().len() == titles.iter().flatten().count();
    let (mut reports, mut entries, mut attachments) = (Vec::new(), Vec::new(), Vec::new());
    for (place, (own, title)) in sections.iter().zip(titles).enumerate() {
        let stem = || own.path.rsplit_once('.').map_or(own.path.as_str(), |(stem, _)| stem).to_string();
        let title = title.filter(|_| are_distinct).unwrap_or_else(stem);
        draft.full = Layout::of(own.solution.case).full;
        let mut report = Report::new(&mut draft, own.solution, &format!("{title}: "), &shared);
        entries.push(Entry { title: Some(title.clone()), file: own.path.clone(), ..Entry::of(own.solution) });
        report.project.title = title;
        reports.push(report);
        let binding = Some(Binding { place, count: sections.len(), path: own.path.clone() });
        archive::pack(
            own.solution,
            own.results.clone(),
            Making { binding, ..draft.making() },
            &mut draft.files,
            &mut attachments,
        );
    }
    let title = cases().find_map(|case| case.job.clone()).or_else(|| cases().next()?.title().filter(|_| !are_distinct));
    let project = Project::of(sections[0].solution.case, &mut draft);
    let project =
        project.shared_by(reports.iter().map(|own| &own.project), title.unwrap_or_else(|| draft.word("job.title")));
    let job = Job {
        register: Register::new(project, &entries),
        basis: Basis::new(&sections.iter().flat_map(|own| own.solution.designs()).collect::<Vec<_>>(), &draft.locale),
        model,
        materials: reports[0].base.materials.clone(),
        own_materials: (0..shared.len()).filter(|&i| shared[i].is_some()).collect(),
        sections: reports,
        attachments,
    };
    draft.write("job.typ", job).map_err(|error| cases().find_map(|case| super::try_logo(case).err()).unwrap_or(error))
}
