//! Solving one analysis of a case.

use serde::{Serialize, Serializer};

use super::{CONDITION_KEY, Conditions, Draft, Effort, Kind, Outcome, Task};
use crate::input::diagnostic::{Diagnostics, Span, Warning};
use crate::input::node::Node;
use crate::model::Model;
use crate::model::material::Condition;
use crate::model::surface::Surface;
use crate::sheet::Note;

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

/// One analysis with its model.
pub struct Job {
    pub kind: &'static Kind,
    pub title: String,
    pub model: Model,
    pub task: Box<dyn Task>,
    pub doubts: Vec<Warning>,
    pub(super) span: Span,
}

impl Job {
    /// A reason not to calculate it, shown at its place in the case.
    pub fn refuse(&self, note: Note) -> Fault {
        Fault::Refused(self.span, note)
    }
}

/// One that has been solved.
#[derive(Clone, Serialize)]
pub struct Analysis {
    #[serde(rename = "type", serialize_with = "name_of")]
    pub kind: &'static Kind,
    pub title: String,
    #[serde(flatten)]
    pub outcome: Outcome,
    /// The model with this analysis's `set`, and its own keys.
    #[serde(skip)]
    pub model: Model,
    #[serde(skip)]
    pub keys: Node,
}

fn name_of<S: Serializer>(kind: &Kind, serializer: S) -> Result<S::Ok, S::Error> {
    serializer.serialize_str(kind.name)
}

impl Analysis {
    /// Whether it is a check of the design, with a verdict.
    pub fn is_judged(&self) -> bool {
        !self.kind.is_study && self.outcome.ok.is_some()
    }

    /// The strengths that it uses, if its kind has a choice.
    pub fn conditions(&self) -> &'static [Condition] {
        self.keys.entry(CONDITION_KEY).keyword().unwrap_or(Conditions::Drained).each()
    }
}

/// How to run an analysis.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub effort: Effort,
    /// Solves a slope by its governing method only.
    pub governing_only: bool,
    /// Holds a slope to the lowest of these, if there are any.
    pub surfaces: &'a [Surface],
    /// The model that cut and fill are measured against.
    pub base: &'a Model,
    pub progress: &'a dyn Progress,
}

impl Run<'_> {
    /// Solves one analysis of a draft whose `set`s have been applied.
    pub fn analysis(self, draft: &Draft, name: &str) -> Result<(Job, Outcome), Fault> {
        let job = draft.job(name)?;
        job.task.solve(&job, draft, self).map(|outcome| (job, outcome.completed()))
    }

    /// The same, to be kept.
    pub fn solved(self, draft: &Draft, name: &str) -> Result<Analysis, Fault> {
        let (Job { kind, title, model, .. }, outcome) = self.analysis(draft, name)?;
        Ok(Analysis { kind, title, outcome, model, keys: draft.analysis(name).clone() })
    }
}
