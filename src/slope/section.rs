//! A `slope` analysis: each method, under each load case, on a given surface or on its own critical one.

use std::cell::OnceCell;
use std::sync::Arc;

use super::methods::{LEAST_M_ALPHA, Solver};
use super::result::{Alternative, MethodResult, Settings, SlopeResult};
use super::site::Site;
use super::slicer::{Slicer, Slicing};
use super::slip::{Failure, Slip};
use super::trace::{GRAZING, trace};
use super::{Method, SlopeSpec, Target, search, warnings};
use crate::analysis::{Effort, Outcome};
use crate::model::Model;
use crate::model::actions::LoadCase;
use crate::model::section::Section;
use crate::model::surface::Surface;
use crate::sheet::Note;

/// The section for sliding either way, each prepared when it is first needed.
pub struct Sites<'a> {
    model: &'a Model,
    section: &'a Section,
    case: LoadCase,
    prepared: [OnceCell<Site<'a>>; 2],
}

/// A surface cut into slices in the frame that it slides in.
pub struct Cut<'s> {
    pub site: &'s Site<'s>,
    pub slip: Slip,
    pub slicer: Slicer,
}

impl<'a> Sites<'a> {
    /// Side 0 slides down the main face.
    pub fn get(&self, side: usize) -> &Site<'a> {
        let sign = self.section.face.map_or(1.0, |face| face.inward) * [1.0, -1.0][side];
        self.prepared[side].get_or_init(|| Site::new(self.model, self.section, self.case, sign))
    }

    /// A mass slides towards its lower end. Where its ends are nearly level, it slides the way that it is driven.
    pub fn cut(&self, surface: &Surface, spec: &SlopeSpec) -> Result<Cut<'_>, Note> {
        const NEARLY_LEVEL: f64 = 0.1;
        let attempt = |side: usize| -> Result<(f64, Cut<'_>), Note> {
            let mut cut = Cut { site: self.get(side), slip: Slip::default(), slicer: Slicer::default() };
            trace(surface, cut.site, &mut cut.slip)?;
            let chord = cut.slip.entry() - cut.slip.exit();
            let rise = (chord.y + cut.slip.crack) / chord.x;
            cut.slip.open_crack(cut.site);
            let slicing =
                Slicing { count: spec.slices, equal_width: spec.equal_width, grazing: GRAZING * self.section.height };
            cut.slicer.cut(cut.site, &cut.slip, slicing).map_err(|failure| {
                Note::new(match failure {
                    Failure::Barrier => "refusal.barrier",
                    Failure::Shape => "refusal.step",
                    _ => "refusal.misses",
                })
            })?;
            Ok((rise, cut))
        };
        let first = attempt(0);
        if first.as_ref().is_ok_and(|(rise, _)| *rise > NEARLY_LEVEL) {
            return first.map(|(_, cut)| cut);
        }
        let uphill = |attempt: &Result<(f64, Cut), Note>| attempt.as_ref().is_ok_and(|(rise, _)| *rise < -NEARLY_LEVEL);
        match (first, attempt(1)) {
            (first, second) if uphill(&first) => second.map(|(_, cut)| cut),
            (first, second) if uphill(&second) => first.map(|(_, cut)| cut),
            (Ok((_, a)), Ok((_, b))) => Ok(if a.slicer.slices.drive() >= b.slicer.slices.drive() { a } else { b }),
            (first, second) => first.or_else(|error| second.map_err(|_| error)).map(|(_, cut)| cut),
        }
    }
}

pub fn solve(spec: &SlopeSpec, model: &Model, effort: Effort) -> Result<Outcome, Note> {
    let section = model.section.as_ref().ok_or_else(|| Note::new("refusal.misses"))?;
    let mut by_method: Vec<Vec<MethodResult>> = spec.methods.iter().map(|_| Vec::new()).collect();
    for case in model.load_cases(spec.conditions) {
        let sites = Sites { model, section, case, prepared: Default::default() };
        match &spec.target {
            Target::Given(surface) => {
                let cut = sites.cut(surface, spec)?;
                for (&method, results) in spec.methods.iter().zip(&mut by_method) {
                    results.push(on_surface(method, spec, surface, &cut, effort));
                }
            }
            Target::Search(limits) => {
                for (&method, results) in spec.methods.iter().zip(&mut by_method) {
                    let (found, evidence) = search::critical(&sites, spec, limits, method, effort);
                    let mut result = match found {
                        Ok((surface, cut)) => on_surface(method, spec, &surface, &cut, effort),
                        Err(failure) => MethodResult::none_found(method, case, failure),
                    };
                    result.search = Some(evidence);
                    results.push(result);
                }
            }
        }
    }
    let settings = Settings { slices: spec.slices, equal_width: spec.equal_width, half_sine: spec.half_sine };
    let mut outcome = outcome(by_method.into_iter().filter_map(governing).collect(), Some(settings));
    if let (Effort::Sheet, Some(result)) = (effort, outcome.detail()) {
        outcome.warnings = warnings::on_slope(result, model, section);
    }
    Ok(outcome)
}

fn on_surface(method: Method, spec: &SlopeSpec, surface: &Surface, cut: &Cut, effort: Effort) -> MethodResult {
    let mut solver = Solver::new(method, spec.half_sine, LEAST_M_ALPHA);
    let solved = solver.solve(&cut.slicer.slices, cut.site);
    MethodResult::on_surface(&mut solver, solved, surface, cut, effort)
}

/// The worst of one method's load cases, with the factors of all.
fn governing(results: Vec<MethodResult>) -> Option<MethodResult> {
    let listed = results.iter().filter(|_| results.len() > 1);
    let load_cases = listed.map(|result| Alternative { case: result.case, fs: result.fs }).collect();
    let worst = results.into_iter().min_by(|a, b| a.rank().total_cmp(&b.rank()))?;
    Some(MethodResult { load_cases, ..worst })
}

/// The outcome of some methods, of which the first governs.
pub fn outcome(methods: Vec<MethodResult>, settings: Option<Settings>) -> Outcome {
    let first = &methods[0];
    let (fs, error, undriven) = (first.fs, first.error.clone(), first.undriven);
    let search = first.search.as_ref().map(|evidence| evidence.counts);
    Outcome {
        fs,
        error,
        undriven,
        detail: Some(Arc::new(SlopeResult { methods, search, settings })),
        ..Outcome::default()
    }
}
