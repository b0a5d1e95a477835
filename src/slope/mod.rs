//! Slope stability by limit equilibrium.
//!
//! Everything is solved in a local frame in which the mass slides to the left. A `site` is the section prepared in
//! one such frame; `trace` finds the `slip` that a given surface cuts from it, and `search` proposes slips of its own;
//! the one `slicer` cuts either into `slices`, which `methods` solve. `result` writes down what they did.

mod admission;
mod curve;
mod envelopes;
mod figures;
mod hold;
mod infinite;
mod keys;
mod lanes;
mod limits;
mod methods;
mod relief;
mod result;
mod search;
mod section;
mod site;
mod sketches;
mod slicer;
mod slices;
mod slip;
mod survey;
mod table;
mod trace;
mod warnings;
mod wedge;

use serde::Serialize;

pub use self::figures::critical as critical_figure;
use self::hold::Hold;
use self::infinite::InfiniteSpec;
pub use self::keys::{
    INFINITE_SLOPE, InfiniteKeys, PLANAR_WEDGE, SLICE_TABLE, SLOPE, SearchKeys, SlopeKeys, WedgeKeys, read_slope,
};
pub use self::methods::Method;
pub use self::relief::{Relief, reliefs};
pub use self::result::{MethodResult, Mode, Placed, SlopeResult};
pub use self::search::MechanismKind;
use self::table::TableSpec;
use self::wedge::WedgeSpec;
use crate::analysis::{Draft, Effort, Fault, Gives, Job, Outcome, Run, Task};
use crate::keyword::keywords;
use crate::model::Model;
use crate::model::geometry::{Line, Point};
use crate::model::material::Condition;
use crate::model::standard::Factors;
use crate::model::surface::Surface;
use crate::sheet::express::length;
use crate::sheet::{Check, Note, Requirement, verdict};

pub struct SlopeTask {
    pub problem: Problem,
    pub required: Option<Requirement>,
}

impl Task for SlopeTask {
    fn solve(&self, job: &Job, _: &Draft, run: Run) -> Result<Outcome, Fault> {
        let narrowed = run.governing_only.then(|| self.problem.narrowed(run.surfaces));
        let problem = narrowed.as_ref().unwrap_or(&self.problem);
        problem.solve(&job.model, self.required, run.effort).map_err(|note| job.refuse(note))
    }

    fn gives(&self) -> Gives {
        Gives::Factor(self.required)
    }

    fn is_quick(&self) -> bool {
        !matches!(self.problem, Problem::Slices(SlopeSpec { target: Target::Search(_), .. }))
    }

    fn rows(&self, model: &Model) -> usize {
        let each = match &self.problem {
            // Every corner over a slide splits a slice.
            Problem::Slices(spec) => spec.methods.len() * (spec.slices + model.corners() / 2),
            Problem::Table(spec) => spec.methods.len() * spec.slices.len(),
            Problem::Infinite(_) | Problem::Wedge(_) => 1,
        };
        each * (1 + model.combinations.len())
    }
}

/// An analysis that gives one factor of safety.
#[derive(Clone)]
pub enum Problem {
    Slices(SlopeSpec),
    Table(TableSpec),
    Infinite(InfiniteSpec),
    Wedge(WedgeSpec),
}

#[derive(Clone)]
pub struct SlopeSpec {
    /// The first governs.
    pub methods: Vec<Method>,
    pub target: Target,
    pub slices: usize,
    pub equal_width: bool,
    pub conditions: &'static [Condition],
    pub half_sine: bool,
    pub hold: Option<Hold>,
    pub every_point: bool,
}

#[derive(Clone)]
pub enum Target {
    Given(Surface),
    /// A study's samples are held to the lowest of these.
    Held(Vec<Surface>),
    Search(Search),
}

#[derive(Clone, Debug, Serialize)]
pub struct Search {
    pub shape: SearchShape,
    #[serde(with = "length")]
    pub entry: Option<[f64; 2]>,
    #[serde(with = "length")]
    pub exit: Option<[f64; 2]>,
    #[serde(with = "length")]
    pub min_depth: f64,
    /// The ends of the exits' and the entries' ranges, where they are given by elevation.
    #[serde(skip)]
    pub on_face: [Option<[Point; 2]>; 2],
    #[serde(skip_serializing_if = "Option::is_none")]
    pub lowest: Option<Line>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub tangent: Option<Line>,
    /// The critical surface's coordinates are multiples of this.
    #[serde(skip)]
    pub grid: f64,
}

keywords! {
    pub enum SearchShape { Circular = "circular", Composite = "composite", Noncircular = "noncircular" }
}

impl Problem {
    /// The same problem by its governing method alone and, if any are given, held to some surfaces.
    pub fn narrowed(&self, surfaces: &[Surface]) -> Problem {
        let mut problem = self.clone();
        if let Problem::Slices(spec) = &mut problem {
            spec.methods.truncate(1);
            if !surfaces.is_empty() {
                spec.target = Target::Held(surfaces.to_vec());
            }
        }
        problem
    }

    /// Solves it under the model's standard. An error is a fault of the input, such as a surface that misses the ground.
    pub fn solve(&self, model: &Model, required: Option<Requirement>, effort: Effort) -> Result<Outcome, Note> {
        if model.combinations.is_empty() {
            return self.solve_once(model, None, required, effort);
        }
        let solve = |factors: &Factors| self.solve_relieved(&factors.apply(model), *factors, required, effort);
        let combinations: Vec<Outcome> = model.combinations.iter().map(solve).collect::<Result<_, _>>()?;
        let worst = combinations.iter().min_by(|a, b| by_safety(a, b)).cloned().unwrap_or_default();
        Ok(Outcome { combinations, ..worst })
    }

    pub fn hold(&self) -> Option<Hold> {
        match self {
            Problem::Slices(SlopeSpec { hold, .. })
            | Problem::Infinite(InfiniteSpec { hold, .. })
            | Problem::Wedge(WedgeSpec { hold, .. }) => *hold,
            Problem::Table(_) => None,
        }
    }

    /// A variable action that helps has a factor of 0 (EN 1997-1, table A.3).
    fn solve_relieved(
        &self,
        model: &Model,
        factors: Factors,
        required: Option<Requirement>,
        effort: Effort,
    ) -> Result<Outcome, Note> {
        let needs_surface = model.loads.iter().any(|load| load.variable);
        let loaded = self.solve_once(
            model,
            Some(factors),
            required,
            if needs_surface { effort.with_surface() } else { effort },
        )?;
        let sets = Placed::of(&loaded).map(|placed| reliefs(model, placed)).unwrap_or_default();
        let mut worst = loaded;
        for set in sets {
            let mut outcome = self.solve_once(&relief::relieved(model, &set), Some(factors), required, effort)?;
            if outcome.rank() < worst.rank() * (1.0 - 1e-4) {
                outcome.warnings.extend(set.iter().map(Relief::note));
                worst = outcome;
            }
        }
        Ok(worst)
    }

    fn solve_once(
        &self,
        model: &Model,
        factors: Option<Factors>,
        required: Option<Requirement>,
        effort: Effort,
    ) -> Result<Outcome, Note> {
        let name = match self {
            Problem::Slices(SlopeSpec { methods, .. }) | Problem::Table(TableSpec { methods, .. }) => {
                methods[0].label()
            }
            Problem::Infinite(_) => "type.infinite_slope",
            Problem::Wedge(_) => "type.planar_wedge",
        };
        let solve = |model: &Model, effort: Effort| {
            Ok(match self {
                Problem::Slices(spec) => section::solve(spec, model, effort)?,
                Problem::Table(spec) => table::solve(spec, factors, effort),
                Problem::Infinite(spec) => infinite::solve(spec, model, effort),
                Problem::Wedge(spec) => wedge::solve(spec, model, effort),
            })
        };
        let hold = self.hold();
        let mut outcome = hold.map_or_else(|| solve(model, effort), |own| own.solve(model, effort, solve))?;

        let unsolved = outcome.detail::<SlopeResult>().and_then(|result| result.methods[0].search.as_ref()?.unsolved);
        // At the limit that `hold` finds, what is unsolved must stand too.
        let unsolved =
            unsolved.filter(|own| hold.is_none() || *own < 0.999).map(|own| own * hold.and(outcome.fs).unwrap_or(1.0));
        // EN 1997-1, 2.4.7.3.4.3: the factor on permanent actions is put on their effect.
        let (w, Factors { permanent, slope, .. }) = (effort.working(), factors.unwrap_or(Factors::NONE));
        let (divisor, on_effect) = (w.factor("gamma_G", permanent) * w.factor("gamma_(R;e)", slope), permanent * slope);
        outcome.unfactored = outcome.fs;
        outcome.fs = outcome.fs.map(|fs| {
            let own = w.ratio("F", fs);
            if on_effect != 1.0 {
                w.safety("over_design", "F_d", own / divisor);
            } else if let Some([_, label, symbol]) = hold.map(Hold::names) {
                w.safety(label, symbol, w.ratio(symbol, fs));
            } else if required.is_some() {
                w.safety("verdict", "F", own);
            }
            w.limit(required.map(|required| required.value), false);
            fs / on_effect
        });
        (outcome.partial_factors, outcome.conclusion) = (factors, w.take());
        if effort == Effort::Number {
            return Ok(outcome);
        }
        let label = if on_effect == 1.0 { "check.slope" } else { "check.slope_factored" };
        let label = hold.map_or(label, |own| own.names()[0]);
        let mut check = Check::factor("fs", Note::new(label).word("method", name), outcome.fs, required);
        if hold.is_some() && outcome.undriven && outcome.error.is_none() {
            check.ok = Some(true);
        }
        (check.general_name, check.basis) = (Some("check.any.fs"), Some("basis.slope"));
        check.ok = check.ok.or(outcome.error.as_ref().map(|_| false));
        if effort == Effort::Sheet {
            let notes = warnings::on_verdict(&outcome, required.map(|required| required.value * on_effect));
            outcome.warnings.extend(notes);
            outcome
                .warnings
                .extend(outcome.fs.filter(|fs| *fs >= 100.0).map(|fs| Note::new("warning.huge").ratio("fs", fs)));
            outcome.warnings.extend(check.falls_unjudged().then(|| Note::new("warning.below_one")));
        }
        // What the method could not solve must not pass unseen.
        let name = Note::new("check.unsolved").word("method", name);
        let unsolved = Check {
            basis: check.basis,
            ..Check::factor("unsolved", name, unsolved.map(|fs| fs / on_effect), required)
        };
        let hidden = check.ok == Some(true) && unsolved.value.is_some() && unsolved.ok == Some(false);
        let checks = if hidden { vec![check, unsolved] } else { vec![check] };
        let (utilisation, ok) = (checks[checks.len() - 1].utilisation, verdict(&checks));
        Ok(Outcome { required: required.map(|required| required.value), utilisation, ok, checks, ..outcome })
    }
}

/// Whether an analysis has no factor because the soil has no strength, and not through any fault of its method.
pub fn has_no_strength(error: &Note) -> bool {
    *error == slip::Failure::NoStrength.note()
}

/// One that is NOT OK comes first, and then the lower factor.
fn by_safety(a: &Outcome, b: &Outcome) -> std::cmp::Ordering {
    (a.ok != Some(false)).cmp(&(b.ok != Some(false))).then(a.rank().total_cmp(&b.rank()))
}
