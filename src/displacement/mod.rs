//! A `displacement` analysis: how far an earthquake moves a slope that keeps its strength.

mod figures;
mod keys;
mod newmark;
mod regressions;
mod yielding;

use std::sync::Arc;

use indexmap::IndexMap;
use serde::Serialize;

pub use self::keys::DISPLACEMENT;
use self::regressions::{Estimate, Motion};
use crate::analysis::{Detail, Draft, Effort, Fault, Figures, Gives, Job, Outcome, Page, Run, Task};
use crate::keyword::keywords;
use crate::model::Model;
use crate::model::surface::Surface;
use crate::plot::Figure;
use crate::sheet::express::{length, outside_report};
use crate::sheet::{Check, Note, Requirement, Steps, Working};
use crate::slope::{Placed, Problem, SlopeResult, critical_figure};
use crate::units::{Kind, SECOND};
use crate::words::Locale;

keywords! {
    pub enum Method {
        BrayTravasarou = "bray_travasarou",
        BrayMacedo = "bray_macedo",
        BrayMacedoTravasarou = "bray_macedo_travasarou",
        JibsonRatio = "jibson_ratio",
        JibsonMagnitude = "jibson_magnitude",
        JibsonArias = "jibson_arias",
        Newmark = "newmark",
    }
}

impl Method {
    fn label(self) -> &'static str {
        match self {
            Method::BrayTravasarou => "method.bray_travasarou",
            Method::BrayMacedo => "method.bray_macedo",
            Method::BrayMacedoTravasarou => "method.bray_macedo_travasarou",
            Method::JibsonRatio => "method.jibson_ratio",
            Method::JibsonMagnitude => "method.jibson_magnitude",
            Method::JibsonArias => "method.jibson_arias",
            Method::Newmark => "method.newmark",
        }
    }
}

enum Source {
    Given(f64),
    Slope(Box<Problem>),
}

struct DisplacementSpec {
    source: Source,
    /// The first governs.
    motions: Vec<Motion>,
    record: Vec<[f64; 2]>,
    allowable: Option<f64>,
}

#[derive(Serialize)]
pub struct DisplacementResult {
    yield_coefficient: f64,
    surface: Option<Surface>,
    #[serde(with = "length")]
    displacement: Option<f64>,
    methods: IndexMap<&'static str, Found>,
    /// The slope at its yield coefficient.
    #[serde(skip_serializing_if = "outside_report")]
    slope: Option<Outcome>,
    #[serde(skip)]
    allowable: Option<f64>,
    #[serde(skip)]
    record: Vec<[f64; 2]>,
    /// Of the block, on the record and on its reverse.
    #[serde(skip)]
    histories: Vec<Vec<[f64; 2]>>,
}

#[derive(Serialize)]
struct Found {
    #[serde(flatten)]
    result: Moved,
    #[serde(flatten)]
    motion: Motion,
    #[serde(skip_serializing_if = "outside_report")]
    steps: Steps,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Moved {
    Estimate(Estimate),
    Block {
        #[serde(with = "length")]
        displacement: f64,
        #[serde(with = "length")]
        positive: f64,
        #[serde(with = "length")]
        negative: f64,
        peak_acceleration: f64,
    },
}

impl Found {
    fn new(w: &Working, motion: Motion, record: &[[f64; 2]], ky: f64) -> Found {
        let result = if motion.method == Method::Newmark {
            let [positive, negative] =
                [1.0, -1.0].map(|sign| newmark::history(record, ky, sign).last().map_or(0.0, |end| end[1]));
            let peak_acceleration = record.iter().map(|own| own[1].abs()).fold(0.0, f64::max);
            Moved::Block { displacement: positive.max(negative), positive, negative, peak_acceleration }
        } else {
            Moved::Estimate(motion.estimate(w, ky))
        };
        Found { result, motion, steps: w.take() }
    }

    fn displacement(&self) -> f64 {
        let (Moved::Estimate(Estimate { displacement, .. }) | Moved::Block { displacement, .. }) = self.result;
        displacement
    }

    /// The ranges are from memory.
    fn doubts(&self, ky: f64) -> Vec<Note> {
        let Motion { method, magnitude, period, .. } = self.motion;
        let magnitudes = match method {
            Method::BrayMacedoTravasarou => 7.0..=9.0,
            Method::JibsonMagnitude => 5.3..=7.6,
            _ => 5.5..=7.6,
        };
        let doubts = [
            ("warning.yield_range", method != Method::Newmark && !(0.02..=0.4).contains(&ky)),
            ("warning.magnitude_range", magnitude.is_some_and(|own| !magnitudes.contains(&own))),
            ("warning.period_range", period > Some(2.0 * SECOND)),
        ];
        let note = |key| {
            Note::new(key)
                .word("method", method.label())
                .ratio("low", *magnitudes.start())
                .ratio("high", *magnitudes.end())
        };
        doubts.into_iter().filter(|own| own.1).map(|own| note(own.0)).collect()
    }
}

impl DisplacementSpec {
    fn checks(&self, ky: f64, first: Option<&Found>) -> Vec<Check> {
        let moved = first.map(|own| {
            let name = Note::new("check.displacement").word("method", own.motion.method.label());
            let check = Check {
                basis: None,
                general_name: Some("type.displacement"),
                origin: self.allowable.map(Requirement::given),
                ..Check::plain("displacement", name, Some(own.displacement()), Kind::Length)
            };
            self.allowable.into_iter().fold(check, |check, limit| check.limited(limit, true))
        });
        moved
            .into_iter()
            .chain([Check::plain("yield", Note::new("key.yield_coefficient"), Some(ky), Kind::Ratio)])
            .collect()
    }

    /// Of one that passes.
    fn near_misses(&self, methods: &IndexMap<&'static str, Found>) -> Vec<Note> {
        let Some(limit) = self.allowable.filter(|limit| methods[0].displacement() <= *limit) else { return Vec::new() };
        let over = methods.values().filter(|own| own.displacement() > limit);
        let mut notes: Vec<Note> =
            over.map(|own| Note::new("warning.other_moves").word("method", own.motion.method.label())).collect();
        if let Moved::Estimate(Estimate { high, .. }) = methods[0].result {
            notes.extend((high > limit).then(|| Note::new("warning.high_moves").length("high", high)));
        }
        notes
    }
}

impl Task for DisplacementSpec {
    fn solve(&self, job: &Job, _: &Draft, run: Run) -> Result<Outcome, Fault> {
        let (fs, ky, slope) = match &self.source {
            Source::Given(ky) => (None, *ky, None),
            Source::Slope(problem) => {
                let effort = run.effort.with_surface();
                let own = yielding::find(problem, &job.model, effort).map_err(|note| job.refuse(note))?;
                match own.found {
                    Ok((ky, slope)) => (own.at_rest, ky, Some(slope)),
                    Err(error) => {
                        let check = Check { ok: Some(false), ..self.checks(0.0, None).remove(0) };
                        let checks = vec![Check { value: None, ..check }];
                        return Ok(Outcome {
                            fs: own.at_rest,
                            error: Some(error),
                            ok: Some(false),
                            checks,
                            ..Outcome::default()
                        });
                    }
                }
            }
        };
        let w = run.effort.working();
        let methods: IndexMap<_, _> =
            self.motions.iter().map(|own| (own.method.word(), Found::new(&w, *own, &self.record, ky))).collect();
        let checks = self.checks(ky, methods.values().next());
        let mut warnings: Vec<Note> = slope.iter().flat_map(|own| own.warnings.clone()).collect();
        // At its yield coefficient a slope is at its limit, give or take rounding.
        warnings.retain(|own| own.key != "warning.below_one");
        warnings.extend(methods.values().flat_map(|own| own.doubts(ky)).chain(self.near_misses(&methods)));
        let is_drawn = run.effort == Effort::Sheet && methods.contains_key(Method::Newmark.word());
        let result = DisplacementResult {
            yield_coefficient: ky,
            surface: slope.as_ref().and_then(Placed::of).map(|own| own.surface.clone()),
            displacement: methods.values().next().map(Found::displacement),
            histories: [1.0, -1.0]
                .into_iter()
                .filter(|_| is_drawn)
                .map(|sign| newmark::history(&self.record, ky, sign))
                .collect(),
            record: if is_drawn { self.record.clone() } else { Vec::new() },
            allowable: self.allowable,
            methods,
            slope,
        };
        let (utilisation, ok) = (checks[0].utilisation, checks[0].ok);
        Ok(Outcome { fs, utilisation, ok, checks, warnings, detail: Some(Arc::new(result)), ..Outcome::default() })
    }

    fn gives(&self) -> Gives {
        if self.allowable.is_some() { Gives::Margin } else { Gives::Nothing }
    }

    fn is_quick(&self) -> bool {
        matches!(self.source, Source::Given(_))
    }
}

impl Detail for DisplacementResult {
    fn figures(&self, page: Page) -> Figures {
        let drawn = [
            ("critical", self.overview(page, 62.0)),
            ("record", figures::record(self, page.locale)),
            ("history", figures::history(self, page.locale)),
            ("sensitivity", figures::sensitivity(self, page.locale)),
        ];
        drawn.map(|(name, figure)| (name.into(), figure)).into()
    }

    fn overview(&self, page: Page, greatest_height: f64) -> Option<Figure> {
        critical_figure(page.model, self.slope.as_ref()?.detail::<SlopeResult>()?, false, greatest_height, page.locale)
    }

    fn rows(&self, locale: &Locale) -> Vec<Vec<String>> {
        let row = |own: &Found| {
            vec![locale.word(own.motion.method.label()).into(), locale.result(Some(own.displacement()), Kind::Length)]
        };
        self.methods.values().skip(1).map(row).collect()
    }

    fn sources(&self, _: &Model) -> Vec<&'static str> {
        self.methods.keys().copied().collect()
    }
}
