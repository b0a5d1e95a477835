//! A `sweep`: an analysis over a list or a grid of values.

use std::sync::Arc;

use indexmap::IndexMap;
use rayon::prelude::*;
use serde::Serialize;

use super::{DesignResult, Overlay, ReliabilityResult, SWEEP, csv, figures, solve_with};
use crate::analysis::{ANALYSES, Detail, Draft, Effort, Fault, Figures, Gives, Job, Outcome, Page, Run, Task};
use crate::cost::{self, Money};
use crate::input::node::Node;
use crate::input::path::Path;
use crate::model::Model;
use crate::sheet::Note;
use crate::sheet::express::{Quantity, outside_report};
use crate::slope::{Mode, SlopeResult};
use crate::units::Kind;
use crate::words::Locale;

/// The most points whose surfaces are kept for drawing.
const OVERLAYS: usize = 60;

pub struct Sweep {
    pub of: String,
    /// The first is the slowest.
    pub axes: Vec<Axis>,
}

pub struct Axis {
    pub path: Path,
    pub values: Vec<Node>,
}

#[derive(Serialize)]
pub struct SweepResult {
    pub of: String,
    /// The first varies slowest.
    pub paths: Vec<String>,
    pub shape: Vec<usize>,
    /// What the points' `value` measures, in a sweep of a design.
    pub value_kind: Option<Kind>,
    /// Whether a factor is only 1 over the utilisation of one of several checks, which is then what is shown.
    #[serde(skip_serializing_if = "outside_report")]
    pub by_utilisation: bool,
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
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub warnings: Vec<Note>,
    #[serde(skip)]
    pub overlay: Option<Overlay>,
}

#[derive(Serialize)]
pub struct Factor {
    pub fs: Option<f64>,
}

impl Task for Sweep {
    fn solve(&self, _: &Job, draft: &Draft, run: Run) -> Result<Outcome, Fault> {
        Ok(sweep(self, draft, run))
    }

    fn gives(&self) -> Gives {
        Gives::Nothing
    }

    fn is_quick(&self) -> bool {
        false
    }

    fn rows(&self, _: &Model) -> usize {
        self.axes.iter().map(|axis| axis.values.len()).product()
    }
}

impl Detail for SweepResult {
    fn figures(&self, Page { model, locale, .. }: Page) -> Figures {
        let overlays: Vec<(String, &Overlay)> =
            self.points.iter().filter_map(|p| Some((p.shown(locale).join("; "), p.overlay.as_ref()?))).collect();
        vec![
            ("chart".into(), figures::sweep(self, locale)),
            ("surfaces".into(), figures::overlaid(model, &overlays, locale)),
        ]
    }

    fn rows(&self, locale: &Locale) -> Vec<Vec<String>> {
        let row = |point: &SweepPoint| {
            let found = point.value.or(point.probability_of_failure.map(|chance| Quantity(chance, Kind::Ratio)));
            let found = found.map(|Quantity(value, kind)| locale.result(Some(value), kind));
            let remark = point.error.as_ref().map_or(locale.verdict(point.ok).into(), |error| error.render(locale));
            vec![point.shown(locale).join(", "), locale.factor(point.fs), found.unwrap_or_default(), remark]
        };
        [vec![self.paths.join(", "), "FS".into()]].into_iter().chain(self.points.iter().map(row)).collect()
    }

    fn table(&self, locale: &Locale) -> Option<Vec<u8>> {
        Some(csv::write(self, locale))
    }
}

/// A sweep's list of values may be long, and each of its points copies the draft.
fn without_sweeps<'a>(whole: &Draft<'a>) -> Draft<'a> {
    let mut draft = whole.clone();
    for entry in whole.analyses().iter().filter(|entry| *whole.kind(&entry.node) == SWEEP) {
        if let Ok(path) = draft.path(&format!("{ANALYSES}.{}", entry.key), entry.span) {
            draft.put(&path, Node::default());
        }
    }
    draft
}

fn sweep(spec: &Sweep, draft: &Draft, run: Run) -> Outcome {
    let shape: Vec<usize> = spec.axes.iter().map(|axis| axis.values.len()).collect();
    let count: usize = shape.iter().product();
    run.progress.expect(count);
    let draft = &without_sweeps(draft);
    let solve = |index: usize| {
        let value = |k: usize| &spec.axes[k].values[index / shape[k + 1..].iter().product::<usize>() % shape[k]];
        let changes = spec.axes.iter().enumerate().map(|(k, axis)| (&axis.path, value(k).clone()));
        let (mut draft, run) = (draft.clone(), Run { effort: Effort::Surface, ..run });
        let mut point = match solve_with(&mut draft, changes, &spec.of, run) {
            Ok((model, outcome)) => SweepPoint {
                cost: cost::of(&draft, &model, run.base).ok().flatten().map(|cost| cost.total),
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
    let warnings = warnings.into_iter().chain(warnings_at(&points)).collect();
    let by_utilisation = points.iter().any(|point| point.governs.is_some() && point.value.is_none());
    let paths = spec.axes.iter().map(|axis| axis.path.text.clone()).collect();
    let value_kind = points.iter().find_map(|point| point.value).map(|value| value.1);
    let detail: Option<Arc<dyn Detail>> =
        Some(Arc::new(SweepResult { of: spec.of.clone(), paths, shape, value_kind, by_utilisation, points }));
    Outcome { detail, warnings, ..Outcome::default() }
}

/// Each kind of warning once, as the first point that has it gives it.
fn warnings_at(points: &[SweepPoint]) -> Vec<Note> {
    let mut kinds: IndexMap<&str, (&Note, usize, usize)> = IndexMap::new();
    for (i, point) in points.iter().enumerate() {
        let own: IndexMap<&str, &Note> = point.warnings.iter().rev().map(|note| (note.subject(), note)).collect();
        own.into_iter().rev().for_each(|(key, note)| kinds.entry(key).or_insert((note, i, 0)).2 += 1);
    }
    let at = |(note, first, count): (&Note, usize, usize)| {
        let value = |node: &Node| match node.number().zip(node.kind()) {
            Some((value, kind)) => Note::new("plain").quantity("text", value, kind),
            None => Note::plain(node.text().unwrap_or("…")),
        };
        let values = Note::list(points[first].values.iter().map(value))?;
        let counted = Note::new("warning.at_points").count("count", count).count("total", points.len());
        Some(counted.note("values", values).note("text", note.clone()).minor_if(note.is_minor))
    };
    kinds.into_values().filter_map(at).collect()
}

impl SweepPoint {
    /// Its values as text.
    pub fn shown(&self, locale: &Locale) -> Vec<String> {
        self.values.iter().map(|value| value.display(locale)).collect()
    }

    fn new(outcome: Outcome) -> SweepPoint {
        let methods = outcome.detail::<SlopeResult>().map_or(&[][..], |result| &result.methods);
        let value = outcome.detail::<DesignResult>().and_then(|design| design.value);
        let probability_of_failure = outcome.detail::<ReliabilityResult>().map(|result| result.probability_of_failure);
        SweepPoint {
            fs: outcome.fs,
            required: outcome.required,
            utilisation: outcome.utilisation,
            ok: outcome.ok,
            mode: methods.first().and_then(|method| method.placed.as_ref()).map(|placed| placed.mode),
            methods: methods.iter().map(|result| (result.method.word(), Factor { fs: result.fs })).collect(),
            governs: outcome.governing_check().map(|check| check.name.clone()),
            warnings: outcome.warnings.clone(),
            value,
            probability_of_failure,
            error: outcome.error,
            ..SweepPoint::default()
        }
    }
}
