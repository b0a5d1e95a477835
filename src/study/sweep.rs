//! A `sweep`: an analysis over a list or a grid of values.

use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

use super::{Overlay, solve_with};
use crate::case::Draft;
use crate::case::build::Sweep;
use crate::case::node::Node;
use crate::cost::Money;
use crate::results::express::Quantity;
use crate::results::{Detail, Effort, Note, Outcome};
use crate::slope::Mode;
use crate::solve::Run;
use crate::units::Kind;

/// The most points whose surfaces are kept for drawing.
const OVERLAYS: usize = 60;

#[derive(Serialize)]
pub struct SweepResult {
    pub of: String,
    /// The first varies slowest.
    pub paths: Vec<String>,
    pub shape: Vec<usize>,
    /// What the points' `value` measures, in a sweep of a design.
    pub value_kind: Option<Kind>,
    pub points: Vec<SweepPoint>,
}

#[derive(Default, Serialize)]
pub struct SweepPoint {
    /// One for each path.
    pub values: Vec<Node>,
    pub fs: Option<f64>,
    pub required: Option<f64>,
    pub utilisation: Option<f64>,
    pub ok: Option<bool>,
    pub mode: Option<Mode>,
    pub methods: IndexMap<&'static str, Factor>,
    /// The check with the greatest utilisation, where there are several.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub governs: Option<Note>,
    /// What a design or a reliability analysis found at this point.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub value: Option<Quantity>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub probability_of_failure: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub cost: Option<Money>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Note>,
    #[serde(skip)]
    pub overlay: Option<Overlay>,
}

#[derive(Serialize)]
pub struct Factor {
    pub fs: Option<f64>,
}

pub fn sweep(spec: &Sweep, draft: &Draft, run: Run) -> Outcome {
    let shape: Vec<usize> = spec.axes.iter().map(|axis| axis.values.len()).collect();
    let count: usize = shape.iter().product();
    run.progress.expect(count);
    let draft = &draft.without_sweeps();
    let solve = |index: usize| {
        let value = |k: usize| &spec.axes[k].values[index / shape[k + 1..].iter().product::<usize>() % shape[k]];
        let changes = spec.axes.iter().enumerate().map(|(k, axis)| (&axis.path, value(k).clone()));
        let (mut draft, run) = (draft.clone(), Run { effort: Effort::Surface, ..run });
        let mut point = match solve_with(&mut draft, changes, &spec.of, run) {
            Ok((model, outcome)) => SweepPoint {
                cost: run.cost(&draft, &model).ok().flatten().map(|cost| cost.total),
                overlay: Overlay::of(&model, &outcome).filter(|_| index.is_multiple_of(count.div_ceil(OVERLAYS))),
                ..SweepPoint::new(outcome)
            },
            Err(fault) => SweepPoint { error: Some(fault.note()), ok: Some(false), ..SweepPoint::default() },
        };
        point.values = spec.axes.iter().map(|axis| axis.path.get(&draft.tree).cloned().unwrap_or_default()).collect();
        run.progress.advance(1);
        point
    };
    let points: Vec<SweepPoint> = (0..count).into_par_iter().map(solve).collect();
    let unsolved = points.iter().filter(|point| point.error.is_some()).count();
    let warnings =
        (unsolved > 0).then(|| Note::new("warning.unsolved_points").count("count", unsolved).count("total", count));
    let paths = spec.axes.iter().map(|axis| axis.path.text.clone()).collect();
    let value_kind = points.iter().find_map(|point| point.value).map(|value| value.1);
    let detail = Detail::Sweep(Arc::new(SweepResult { of: spec.of.clone(), paths, shape, value_kind, points }));
    Outcome { detail, warnings: warnings.into_iter().collect(), ..Outcome::default() }
}

impl SweepPoint {
    fn new(outcome: Outcome) -> SweepPoint {
        let methods = outcome.slope().map_or(&[][..], |result| &result.methods);
        let judged = outcome.checks.iter().filter(|check| check.ok.is_some() && outcome.checks.len() > 1);
        let (value, probability_of_failure) = match &outcome.detail {
            Detail::Design(design) => (design.value, None),
            Detail::Reliability(reliability) => (None, Some(reliability.probability_of_failure)),
            _ => (None, None),
        };
        SweepPoint {
            fs: outcome.fs,
            required: outcome.required,
            utilisation: outcome.utilisation,
            ok: outcome.ok,
            mode: methods.first().and_then(|method| method.placed.as_ref()).map(|placed| placed.mode),
            methods: methods.iter().map(|result| (result.method.name(), Factor { fs: result.fs })).collect(),
            governs: judged.max_by(|a, b| a.severity().total_cmp(&b.severity())).map(|check| check.name.clone()),
            value,
            probability_of_failure,
            error: outcome.error,
            ..SweepPoint::default()
        }
    }
}
