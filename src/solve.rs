//! Hands each analysis of a case to its solver, and gathers the results.

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

use crate::case::build::{self, Job, Task};
use crate::case::diagnostic::{Diagnostics, Span};
use crate::case::node::Node;
use crate::case::{Case, Draft, FORMAT};
use crate::cost::Cost;
use crate::model::Model;
use crate::model::standard::Mark;
use crate::results::express::in_locale;
use crate::results::{Analysis, Effort, Note, Outcome, Scenario};
use crate::slope::Surface;
use crate::units::Units;
use crate::{Error, anchor, stress, study, wall};

/// Told of long work: first how much is coming, then each part as it is done.
pub trait Progress: Sync {
    fn expect(&self, _steps: usize) {}
    fn advance(&self, _steps: usize) {}
}

impl Progress for () {}

/// Why an analysis has no result at all.
pub enum Fault {
    Input(Diagnostics),
    Refused(Span, Note),
}

impl From<Diagnostics> for Fault {
    fn from(errors: Diagnostics) -> Self {
        Fault::Input(errors)
    }
}

impl Fault {
    /// For a point of a study, which is shown as unsolved while the rest go on.
    pub fn note(self) -> Note {
        match self {
            Fault::Refused(_, note) => note,
            Fault::Input(errors) => {
                Note::new("failure.invalid").text("cause", errors.first().map_or("", |error| error.message.as_str()))
            }
        }
    }
}

/// How to run an analysis.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub effort: Effort,
    /// Solves a slope by its governing method only.
    pub governing_only: bool,
    /// Holds a slope to this surface.
    pub surface: Option<&'a Surface>,
    /// The model that cut and fill are measured against.
    pub base: &'a Model,
    pub progress: &'a dyn Progress,
}

impl Run<'_> {
    /// Solves one analysis of a draft whose `set`s have been applied.
    pub fn analysis(self, draft: &Draft, name: &str) -> Result<(Job, Outcome), Fault> {
        let job = draft.job(name)?;
        let refused = |note| Fault::Refused(job.span, note);
        let outcome = match &job.task {
            Task::Slope(problem, required) if self.governing_only => {
                problem.narrowed(self.surface).solve(&job.model, *required, self.effort).map_err(refused)
            }
            Task::Slope(problem, required) => problem.solve(&job.model, *required, self.effort).map_err(refused),
            Task::Stress(spec) => stress::solve(spec, &job.model).map_err(refused),
            Task::Wall(spec) => wall::solve(spec, &job.model).map_err(refused),
            Task::Anchor(spec) => anchor::solve(spec, &job.model).map_err(refused),
            Task::Sweep(spec) => Ok(study::sweep(spec, draft, self)),
            Task::Design(spec) => Ok(study::design(spec, draft, self)),
            Task::Reliability(spec) => study::reliability(spec, draft, self, job.span),
        };
        outcome.map(|outcome| (job, outcome))
    }

    pub fn cost(self, draft: &Draft, model: &Model) -> Result<Option<Cost>, Fault> {
        let estimate = build::estimate(&draft.tree, draft.units).map_err(Diagnostics::from)?;
        estimate
            .map(|estimate| estimate.cost(model, self.base))
            .transpose()
            .map_err(|note| Fault::Refused(draft.tree["costs"].span, note))
    }

    fn scenario(self, draft: &Draft) -> Result<Scenario, Vec<Fault>> {
        let names = draft.analyses();
        self.progress.expect(names.len());
        let solve = |name: &String| -> Result<(String, Analysis), Fault> {
            let (own, _) = draft.seen_by(name)?;
            let (Job { title, model, .. }, outcome) = self.analysis(&own, name)?;
            self.progress.advance(1);
            let kind = own.tree["analyses"][name]["type"].string().unwrap_or_default();
            Ok((name.clone(), Analysis { kind, title, outcome, model }))
        };
        let mut analyses: IndexMap<String, Analysis> =
            all(names.par_iter().map(|name| solve(name).map_err(|fault| vec![fault])).collect())?.into_iter().collect();
        warn_of_missing_static_cases(&mut analyses);
        let model = draft.model().map_err(|errors| vec![errors.into()])?;
        let cost = self.cost(draft, &model).map_err(|fault| vec![fault])?;
        Ok(Scenario { ok: analyses.values().all(|analysis| analysis.outcome.ok != Some(false)), analyses, cost, model })
    }
}

/// A standard asks less in an earthquake, so a small kh alone could pass a design that fails standing still.
fn warn_of_missing_static_cases(analyses: &mut IndexMap<String, Analysis>) {
    let still: Vec<String> =
        analyses.values().filter(|a| !a.model.seismic.is_active()).map(|a| a.kind.clone()).collect();
    for analysis in analyses.values_mut().filter(|a| !still.contains(&a.kind) && a.kind != "design") {
        if analysis.outcome.checks.iter().filter_map(|check| check.origin).any(|origin| origin.mark != Mark::Case) {
            analysis.outcome.warnings.push(Note::new("warning.no_static_case"));
        }
    }
}

fn all<T>(results: Vec<Result<T, Vec<Fault>>>) -> Result<Vec<T>, Vec<Fault>> {
    let mut faults = Vec::new();
    let values = results.into_iter().filter_map(|result| result.map_err(|found| faults.extend(found)).ok()).collect();
    if faults.is_empty() { Ok(values) } else { Err(faults) }
}

/// A solved case.
pub struct Solution<'a> {
    pub(crate) case: &'a Case,
    pub(crate) base: Scenario,
    /// In the order of the case's variants.
    pub(crate) variants: Vec<Scenario>,
}

/// The JSON results. They hold no time, host or path.
#[derive(Serialize)]
struct Document<'a> {
    format: u32,
    program: Program,
    case: Identity,
    units: Units,
    warnings: Vec<&'a Note>,
    #[serde(flatten)]
    base: &'a Scenario,
    variants: IndexMap<&'a str, &'a Scenario>,
}

#[derive(Serialize)]
struct Program {
    name: &'static str,
    version: &'static str,
}

#[derive(Serialize)]
struct Identity {
    title: Option<String>,
    sha256: String,
}

impl Case {
    /// Solves every analysis of the case and of its variants.
    ///
    /// A method that fails or a check that is NOT OK is part of the solution. An error is a case that cannot be
    /// calculated as it stands, such as a slip surface that misses the ground.
    pub fn solve(&self) -> Result<Solution<'_>, Error> {
        self.solve_with(&())
    }

    pub(crate) fn solve_with(&self, progress: &dyn Progress) -> Result<Solution<'_>, Error> {
        let base = self.draft(&self.tree).model().map_err(|errors| self.error(errors))?;
        let run = Run { effort: Effort::Sheet, governing_only: false, surface: None, base: &base, progress };
        let solved: Vec<_> = self.trees().par_iter().map(|(_, tree)| run.scenario(&self.draft(tree))).collect();
        let (mut scenarios, mut errors) = (Vec::new(), Vec::new());
        for (result, (variant, _)) in solved.into_iter().zip(self.trees()) {
            match result {
                Ok(scenario) => scenarios.push(scenario),
                Err(faults) => self.explain(faults, variant, &mut errors),
            }
        }
        if !errors.is_empty() {
            return Err(self.error(errors));
        }
        Ok(Solution { case: self, base: scenarios.remove(0), variants: scenarios })
    }

    /// Finds what `solve` would refuse, without searching: given surfaces, walls, bonds and costs take no time.
    pub(crate) fn screen(&self) -> Result<(), Error> {
        let base = self.draft(&self.tree).model().map_err(|errors| self.error(errors))?;
        let run = Run { effort: Effort::Number, governing_only: true, surface: None, base: &base, progress: &() };
        let mut errors = Vec::new();
        for (variant, tree) in self.trees() {
            let draft = self.draft(tree);
            let quick = tree["analyses"].entries().iter().filter(|entry| {
                entry.node["of"].is_null()
                    && (!entry.node["type"].is("slope") || entry.node["surface"].present().is_some())
            });
            let attempt = |name: &str| run.analysis(&draft.seen_by(name)?.0, name).map(drop);
            let cost = draft.model().map_err(Fault::from).and_then(|model| run.cost(&draft, &model));
            self.explain(
                quick.filter_map(|entry| attempt(&entry.key).err()).chain(cost.err()).collect(),
                variant,
                &mut errors,
            );
        }
        if errors.is_empty() { Ok(()) } else { Err(self.error(errors)) }
    }

    /// The base case, then each variant with its name.
    fn trees(&self) -> Vec<(Option<&str>, &Node)> {
        [(None, &self.tree)].into_iter().chain(self.variants.iter().map(|v| (Some(v.name.as_str()), &v.tree))).collect()
    }

    fn explain(&self, faults: Vec<Fault>, variant: Option<&str>, errors: &mut Diagnostics) {
        let found = faults.into_iter().flat_map(|fault| match fault {
            Fault::Input(errors) => errors,
            Fault::Refused(span, note) => vec![span.explain(&note, &self.english())],
        });
        for error in found {
            error.report_in(variant, errors);
        }
    }
}

impl Solution<'_> {
    /// Whether no check of the case is NOT OK. Its variants have verdicts of their own in the JSON.
    pub fn ok(&self) -> bool {
        self.base.ok
    }

    /// The results, as `lereng solve --json` prints them.
    pub fn json(&self) -> String {
        // Strings, numbers and maps with text keys cannot fail to serialise.
        in_locale(&self.case.english(), || serde_json::to_string_pretty(&self.document())).unwrap_or_default() + "\n"
    }

    pub(crate) fn value(&self) -> serde_json::Value {
        in_locale(&self.case.english(), || serde_json::to_value(self.document())).unwrap_or_default()
    }

    fn document(&self) -> Document<'_> {
        Document {
            format: FORMAT,
            program: Program { name: "lereng", version: crate::VERSION },
            case: Identity { title: self.case.title(), sha256: self.case.sha256() },
            units: self.case.units,
            warnings: self.case.warnings.iter().map(|warning| &warning.note).collect(),
            base: &self.base,
            variants: self.case.variants.iter().map(|variant| variant.name.as_str()).zip(&self.variants).collect(),
        }
    }
}
