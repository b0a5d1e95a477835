//! The results of a case, or of one variant of it, and their verdict.

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::{Serialize, Serializer};

use crate::analysis::{Draft, Fault, Job, Kind, Outcome, Run};
use crate::cost::{self, Cost};
use crate::model::Model;
use crate::sheet::{Check, Mark, Note};

#[derive(Serialize)]
pub struct Scenario {
    /// False if any check is NOT OK.
    pub ok: bool,
    pub analyses: IndexMap<String, Analysis>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Cost>,
    #[serde(skip)]
    pub model: Model,
}

#[derive(Serialize)]
pub struct Analysis {
    #[serde(rename = "type", serialize_with = "name_of")]
    pub kind: &'static Kind,
    pub title: String,
    #[serde(flatten)]
    pub outcome: Outcome,
    /// The model with this analysis's `set`.
    #[serde(skip)]
    pub model: Model,
}

fn name_of<S: Serializer>(kind: &Kind, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(kind.name)
}

impl Scenario {
    pub(super) fn solve(draft: &Draft, run: Run) -> Result<Scenario, Vec<Fault>> {
        run.progress.expect(draft.analyses().len());
        let solve = |name: &String| -> Result<(String, Analysis), Fault> {
            let (Job { kind, title, model, .. }, outcome) = run.analysis(&draft.seen_by(name)?.0, name)?;
            run.progress.advance(1);
            Ok((name.clone(), Analysis { kind, title, outcome, model }))
        };
        let (mut analyses, mut faults) = (IndexMap::new(), Vec::new());
        for solved in draft.analyses().par_iter().map(|entry| solve(&entry.key)).collect::<Vec<_>>() {
            analyses.extend(solved.map_err(|fault| faults.push(fault)));
        }
        if !faults.is_empty() {
            return Err(faults);
        }
        warn_of_missing_static_cases(&mut analyses);
        let model = draft.model().map_err(|errors| vec![errors.into()])?;
        let cost = cost::of(draft, &model, run.base).map_err(|fault| vec![fault])?;
        Ok(Scenario { ok: analyses.values().all(|analysis| analysis.outcome.ok != Some(false)), analyses, cost, model })
    }

    /// Whether a factor of which nothing is required is under 1. That fails no check, but is no pass either.
    pub fn falls_unjudged(&self) -> bool {
        self.checks().any(Check::falls_unjudged)
    }

    /// What a reader is shown: nothing if there is neither a failed check nor a clear pass.
    pub fn verdict(&self) -> Option<bool> {
        let judged = self.checks().any(|check| check.ok.is_some());
        (!self.ok || (judged && !self.falls_unjudged())).then_some(self.ok)
    }

    /// The most utilised check, or else the first, with its analysis.
    pub fn governing_check(&self) -> Option<(&Analysis, &Check)> {
        let checks = self
            .analyses
            .values()
            .flat_map(|analysis| analysis.outcome.checks.iter().map(move |check| (analysis, check)));
        checks.min_by(|a, b| b.1.severity().total_cmp(&a.1.severity()))
    }

    pub fn checks(&self) -> impl Iterator<Item = &Check> {
        self.analyses.values().flat_map(|analysis| &analysis.outcome.checks)
    }
}

/// A standard asks less in an earthquake, so a small kh alone could pass a design that fails standing still.
fn warn_of_missing_static_cases(analyses: &mut IndexMap<String, Analysis>) {
    let still: Vec<&Kind> = analyses.values().filter(|a| !a.model.seismic.is_active()).map(|a| a.kind).collect();
    for analysis in analyses.values_mut().filter(|a| !still.contains(&a.kind)) {
        if analysis.outcome.checks.iter().filter_map(|check| check.origin).any(|origin| origin.mark != Mark::Case) {
            analysis.outcome.warnings.push(Note::new("warning.no_static_case"));
        }
    }
}
