//! Solves a whole case with its variants, and writes its results.

mod cheapest;
mod scenario;

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

pub use self::cheapest::cheapest;
pub use self::scenario::Scenario;
use crate::analysis::{Effort, Fault, Progress, Run};
use crate::case::{BASE, Case, FORMAT, VERSION};
use crate::cost;
use crate::error::Error;
use crate::input::diagnostic::Diagnostics;
use crate::input::node::Node;
use crate::sheet::Note;
use crate::sheet::express::in_locale;
use crate::units::Units;

/// A solved case.
pub struct Solution<'a> {
    pub(crate) case: &'a Case,
    pub(crate) base: Scenario,
    /// In the order of the case's variants.
    pub(crate) variants: Vec<Scenario>,
    pub(crate) reviewed: bool,
}

/// The JSON results. They hold no time, host or path.
#[derive(Serialize)]
struct Document<'a> {
    format: u32,
    program: Program,
    case: Identity,
    units: Units,
    warnings: Vec<&'a Note>,
    reviewed: bool,
    /// A variant's name, or `base`.
    cheapest: Option<&'a str>,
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
    /// Solves every analysis of the case and of its variants, and reviews those that pass.
    ///
    /// A method that fails or a check that is NOT OK is part of the solution. An error is a case that cannot be
    /// calculated as it stands, such as a slip surface that misses the ground.
    pub fn solve(&self) -> Result<Solution<'_>, Error> {
        self.solve_with(&(), true)
    }

    pub(crate) fn solve_with(&self, progress: &dyn Progress, reviewed: bool) -> Result<Solution<'_>, Error> {
        let base = self.draft(&self.tree).model().map_err(|errors| self.error(errors))?;
        let run = Run { effort: Effort::Sheet, governing_only: false, surfaces: &[], base: &base, progress };
        let solved: Vec<_> =
            self.trees().par_iter().map(|(_, tree)| Scenario::solve(&self.draft(tree), run, reviewed)).collect();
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
        for i in 0..scenarios.len() {
            scenarios[i].incomplete = cheapest::omissions(&scenarios[i], &scenarios[0]);
        }
        Ok(Solution { case: self, base: scenarios.remove(0), variants: scenarios, reviewed })
    }

    /// Finds what `solve` would refuse, without searching: given surfaces, walls, bonds and costs take no time.
    pub(crate) fn screen(&self) -> Result<(), Error> {
        let base = self.draft(&self.tree).model().map_err(|errors| self.error(errors))?;
        let run = Run { effort: Effort::Number, governing_only: true, surfaces: &[], base: &base, progress: &() };
        let mut errors = Vec::new();
        for (variant, tree) in self.trees() {
            let draft = self.draft(tree);
            let attempt = |name: &str| -> Result<(), Fault> {
                let own = draft.seen_by(name)?.0;
                let job = own.job(name)?;
                if job.task.is_quick() { job.task.solve(&job, &own, run).map(drop) } else { Ok(()) }
            };
            let cost = draft.model().map_err(Fault::from).and_then(|model| cost::of(&draft, &model, &base));
            let faults = draft.analyses().iter().filter_map(|entry| attempt(&entry.key).err());
            self.explain(faults.chain(cost.err()).collect(), variant, &mut errors);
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
    /// Whether no check of the case, and no try of its review, is NOT OK. Its variants have verdicts of their own in the JSON.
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

    /// The base case, then the variants.
    pub(crate) fn designs(&self) -> impl Iterator<Item = &Scenario> {
        [&self.base].into_iter().chain(&self.variants)
    }

    /// A variant's name, or `base`.
    pub(crate) fn cheapest(&self) -> Option<&str> {
        cheapest(self.designs()).map(|i| self.case.trees()[i].0.unwrap_or(BASE))
    }

    fn document(&self) -> Document<'_> {
        Document {
            format: FORMAT,
            program: Program { name: "lereng", version: VERSION },
            case: Identity { title: self.case.title(), sha256: self.case.sha256() },
            units: self.case.units,
            warnings: self.case.warnings.iter().map(|warning| &warning.note).collect(),
            reviewed: self.reviewed,
            cheapest: self.cheapest(),
            base: &self.base,
            variants: self.case.variants.iter().map(|variant| variant.name.as_str()).zip(&self.variants).collect(),
        }
    }
}
