//! The results of a case, or of one variant of it, and their verdict.

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

use crate::analysis::{Analysis, Draft, Fault, Run};
use crate::cost::{self, Cost};
use crate::model::Model;
use crate::review::{self, Review, Tried};
use crate::sheet::{Check, Note};

#[derive(Serialize)]
pub struct Scenario {
    /// False if any check is NOT OK, or any try that is not waived.
    pub ok: bool,
    pub analyses: IndexMap<String, Analysis>,
    /// By analysis, for those that have any tries.
    pub review: IndexMap<String, Review>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Cost>,
    /// Why it cannot be the cheapest design, even if it passes.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub incomplete: Vec<Note>,
    #[serde(skip)]
    pub model: Model,
}

impl Scenario {
    pub(super) fn solve(draft: &Draft, run: Run, reviewed: bool) -> Result<Scenario, Vec<Fault>> {
        run.progress.expect(draft.analyses().len());
        let solve = |name: &String| -> Result<(String, Analysis), Fault> {
            let analysis = run.solved(&draft.seen_by(name)?.0, name)?;
            run.progress.advance(1);
            Ok((name.clone(), analysis))
        };
        let (mut analyses, mut faults) = (IndexMap::new(), Vec::new());
        for solved in draft.analyses().par_iter().map(|entry| solve(&entry.key)).collect::<Vec<_>>() {
            analyses.extend(solved.map_err(|fault| faults.push(fault)));
        }
        if !faults.is_empty() {
            return Err(faults);
        }
        let model = draft.model().map_err(|errors| vec![errors.into()])?;
        let cost = cost::of(draft, &model, run.base).map_err(|fault| vec![fault])?;

        let (names, peers): (Vec<&String>, Vec<&Analysis>) = analyses.iter().filter(|_| reviewed).unzip();
        let review =
            |(name, own): (&&String, &&Analysis)| (name.to_string(), review::of(draft, name, own, &peers, run));
        let review: Vec<_> = names.par_iter().zip(&peers).map(review).filter(|(_, tries)| !tries.is_empty()).collect();
        for (name, tries) in &review {
            analyses[name].outcome.warnings.splice(0..0, tries.values().filter_map(Tried::warning));
        }
        let mut scenario =
            Scenario { ok: true, analyses, review: review.into_iter().collect(), cost, incomplete: Vec::new(), model };
        scenario.ok = scenario.analyses.values().all(|own| own.outcome.ok != Some(false))
            && !scenario.tries().any(|(_, own)| own.fails());
        Ok(scenario)
    }

    /// Every try, with the analysis that it reviews.
    pub fn tries(&self) -> impl Iterator<Item = (&Analysis, &Tried)> {
        self.review.iter().flat_map(move |(name, tries)| tries.values().map(move |own| (&self.analyses[name], own)))
    }

    /// What a report has chapters for: the analyses, then the tries that fail them.
    pub fn calculations(&self) -> impl Iterator<Item = (&Analysis, Option<&Tried>)> {
        let failed = self
            .tries()
            .filter(|(_, own)| own.fails())
            .filter_map(|(_, own)| Some((own.analysis.as_ref()?, Some(own))));
        self.analyses.values().map(|own| (own, None)).chain(failed)
    }

    /// Whether a factor of which nothing is required is under 1. That fails no check, but is no pass either.
    pub fn falls_unjudged(&self) -> bool {
        self.checks().any(Check::falls_unjudged)
    }

    /// What a reader is shown: nothing if there is neither a failed check nor a clear pass, as where a wall is unchecked.
    pub fn verdict(&self) -> Option<bool> {
        let judged = self.checks().any(|check| check.ok.is_some());
        (!self.ok || (judged && !self.falls_unjudged() && !self.tries().any(|(_, own)| own.leaves_unchecked())))
            .then_some(self.ok)
    }

    /// The most utilised check, or else the first, with its analysis. One of a failed try is named after the try.
    pub fn governing_check(&self) -> Option<(&Analysis, Check)> {
        let own = self
            .analyses
            .values()
            .flat_map(|analysis| analysis.outcome.checks.iter().map(move |check| (analysis, check.clone())));
        let failed = self.tries().filter(|(_, own)| own.fails()).map(|(analysis, own)| (analysis, own.row()));
        own.chain(failed).min_by(|a, b| b.1.severity().total_cmp(&a.1.severity()))
    }

    /// Of the case's own analyses.
    pub fn checks(&self) -> impl Iterator<Item = &Check> {
        self.analyses.values().flat_map(|analysis| &analysis.outcome.checks)
    }
}
