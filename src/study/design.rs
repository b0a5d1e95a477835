//! A `design`: the value that just meets a target, on the safe side.
//!
//! Only values on a grid are tried, the case's `step` or else a round one, so the answer is a value that was solved
//! and that can be typed. The range is sampled first, since bisection alone would miss a response that turns.

use std::sync::Arc;

use rayon::prelude::*;
use serde::Serialize;

use super::{Overlay, figures, solve_with};
use crate::analysis::{Detail, Draft, Effort, Fault, Figures, Gives, Job, Outcome, Page, Run, Task};
use crate::anchor::AnchorResult;
use crate::input::node::Node;
use crate::input::path::Path;
use crate::sheet::express::Quantity;
use crate::sheet::{Check, Note, Requirement, Role};
use crate::units::Kind;

const SAMPLES: i64 = 12;
/// A change against the trend that is smaller than this share of the factor is the search's own noise.
const NOISE: f64 = 0.003;

pub struct Design {
    pub of: String,
    pub path: Path,
    pub kind: Kind,
    pub between: [f64; 2],
    pub step: Option<f64>,
    pub target: Requirement,
}

#[derive(Serialize)]
pub struct DesignResult {
    pub of: String,
    pub adjust: String,
    pub kind: Kind,
    pub between: [Quantity; 2],
    pub target: f64,
    pub value: Option<Quantity>,
    /// Whether higher values are the safer ones.
    pub safer_above: bool,
    pub monotonic: bool,
    /// Every value that was solved, in order.
    pub points: Vec<DesignPoint>,
}

#[derive(Serialize)]
pub struct DesignPoint {
    pub value: Quantity,
    pub fs: Option<f64>,
    pub ok: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub error: Option<Note>,
    #[serde(skip)]
    pub overlay: Option<Overlay>,
    #[serde(skip)]
    index: i64,
    #[serde(skip)]
    rank: f64,
    /// An anchor's factor is that of its load alone, so its other checks may still fail.
    #[serde(skip)]
    fails_detailing: bool,
}

impl Task for Design {
    fn solve(&self, _: &Job, draft: &Draft, run: Run) -> Result<Outcome, Fault> {
        Ok(design(self, draft, run))
    }

    fn gives(&self) -> Gives {
        Gives::Finding
    }

    fn is_quick(&self) -> bool {
        false
    }
}

impl Detail for DesignResult {
    fn figures(&self, Page { model, locale, .. }: Page) -> Figures {
        // The ends of the range, and the value found.
        let shown = self
            .points
            .iter()
            .enumerate()
            .filter(|(i, p)| [0, self.points.len() - 1].contains(i) || Some(p.value) == self.value);
        let overlays: Vec<(String, &Overlay)> =
            shown.filter_map(|(_, p)| Some((locale.quantity(p.value.0, self.kind), p.overlay.as_ref()?))).collect();
        vec![
            ("chart".into(), Some(figures::design(self, locale))),
            ("surfaces".into(), figures::overlaid(model, &overlays, locale)),
        ]
    }
}

fn design(spec: &Design, draft: &Draft, run: Run) -> Outcome {
    let ([low, high], unit) = (spec.between, draft.units.size(spec.kind));
    let (origin, step, first, last) = match spec.step {
        Some(step) => (low, step, 0, ((high - low) / step + 1e-9) as i64),
        None => {
            let step = unit * 10f64.powi(((high - low) / unit / 2000.0).log10().floor() as i32);
            (0.0, step, (low / step + 1e-6).floor() as i64, (high / step - 1e-6).ceil() as i64)
        }
    };
    let solve = |index: i64| {
        let value = (origin + step * index as f64).clamp(low, high);
        let change = [(&spec.path, Node::computed(value, spec.kind, spec.path.span))];
        let solved = solve_with(
            &mut draft.clone(),
            change,
            &spec.of,
            Run { effort: Effort::Surface, governing_only: true, ..run },
        );
        let (overlay, outcome) = match solved {
            Ok((model, outcome)) => (Overlay::of(&model, &outcome), outcome),
            Err(fault) => (None, Outcome { error: Some(fault.note()), ..Outcome::default() }),
        };
        let rank = outcome.rank();
        let others = outcome.checks.iter().skip(1).any(|check| check.ok == Some(false));
        DesignPoint {
            fails_detailing: others && outcome.detail::<AnchorResult>().is_some(),
            value: Quantity(value, spec.kind),
            fs: outcome.fs,
            ok: rank >= spec.target.value,
            error: outcome.error,
            overlay,
            index,
            rank,
        }
    };
    let samples = (last - first).clamp(1, if spec.step.is_some() { 2 * SAMPLES } else { SAMPLES });
    let mut indices: Vec<i64> =
        (0..=samples).map(|i| first + ((last - first) as f64 * i as f64 / samples as f64) as i64).collect();
    indices.dedup();
    run.progress.expect(indices.len());
    let mut points: Vec<DesignPoint> =
        indices.into_par_iter().map(solve).inspect(|_| run.progress.advance(1)).collect();

    let ranks: Vec<f64> = points.iter().map(|point| point.rank).filter(|rank| *rank > f64::NEG_INFINITY).collect();
    let safer_above = ranks.first() <= ranks.last();
    if safer_above {
        points.reverse();
    }
    // From here the points run from the safe end to the unsafe one.
    let mut lowest = f64::INFINITY;
    let monotonic = points.iter().filter(|point| point.rank > f64::NEG_INFINITY).all(|point| {
        lowest = lowest.min(point.rank);
        point.rank <= lowest * (1.0 + NOISE)
    });
    let mut warnings: Vec<Note> = (!monotonic).then(|| Note::new("warning.not_monotonic")).into_iter().collect();
    let sampled = points.len();
    let start = points.iter().position(|point| point.ok);
    let found = start.map(|start| match points[start..].iter().position(|point| !point.ok) {
        None => {
            warnings.push(Note::new("warning.met_throughout"));
            points.len() - 1
        }
        Some(offset) => {
            let (mut safe, mut short) = (start + offset - 1, start + offset);
            while (points[safe].index - points[short].index).abs() > 1 {
                // The factor is nearly linear here, but every third step halves the gap in case it is not.
                let (from, to) = (&points[safe], &points[short]);
                let share = (from.rank - spec.target.value) / (from.rank - to.rank);
                let share = if share.is_finite() && (points.len() - sampled) % 3 < 2 { share } else { 0.5 };
                let gap = to.index - from.index;
                let index =
                    from.index + gap.signum() * ((share * gap.abs() as f64).round() as i64).clamp(1, gap.abs() - 1);
                points.push(solve(index));
                *(if points[points.len() - 1].ok { &mut safe } else { &mut short }) = points.len() - 1;
            }
            warnings.extend(
                points[short].error.clone().map(|error| Note::new("warning.design_bounded").note("reason", error)),
            );
            safe
        }
    });
    warnings.extend(found.filter(|&i| points[i].fails_detailing).map(|_| Note::new("warning.design_fails_other")));
    let (value, fs) = found.map_or((None, None), |i| (Some(points[i].value), points[i].fs));
    let best = points.iter().filter(|point| point.fs.is_some()).max_by(|a, b| a.rank.total_cmp(&b.rank));
    let error = found.is_none().then(|| match best {
        Some(best) => {
            Note::new("failure.target_not_met").ratio("fs", best.rank).quantity("value", best.value.0, spec.kind)
        }
        None => points[0].error.clone().unwrap_or_else(|| Note::new("failure.no_convergence")),
    });
    points.sort_by_key(|point| point.index);

    let name = Note::new("check.design").text("path", &spec.path.text).ratio("target", spec.target.value);
    let check = Check {
        ok: error.as_ref().map(|_| false),
        role: Role::Found,
        general_name: Some("check.any.value"),
        ..Check::plain("value", name, value.map(|value| value.0), spec.kind)
    };
    let result = DesignResult {
        of: spec.of.clone(),
        adjust: spec.path.text.clone(),
        kind: spec.kind,
        between: spec.between.map(|end| Quantity(end, spec.kind)),
        target: spec.target.value,
        value,
        safer_above,
        monotonic,
        points,
    };
    let (required, ok) = (Some(spec.target.value), Some(found.is_some()));
    Outcome {
        fs,
        required,
        ok,
        error,
        warnings,
        checks: vec![check],
        detail: Some(Arc::new(result)),
        ..Outcome::default()
    }
}
