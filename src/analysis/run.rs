//! Solving one analysis of a case.

use super::{Draft, Effort, Kind, Outcome, Task};
use crate::input::diagnostic::{Diagnostics, Span, Warning};
use crate::model::Model;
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

/// How to run an analysis.
#[derive(Clone, Copy)]
pub struct Run<'a> {
    pub effort: Effort,
    /// Solves a slope by its governing method only.
    pub governing_only: bool,
    /// Holds a slope to this surface.
    pub surface: Option<&'a Surface>,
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
}
