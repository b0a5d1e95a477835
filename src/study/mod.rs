//! Studies change values, solve again and collect. They know no solver from another: each sees a factor of safety.
//! Points are independent and gathered in order, so results do not depend on the number of threads.

mod design;
mod reliability;
mod sampling;
mod sweep;

pub use self::design::{DesignResult, design};
pub use self::reliability::{ReliabilityResult, reliability};
pub use self::sweep::{SweepPoint, SweepResult, sweep};
use crate::case::Draft;
use crate::case::node::Node;
use crate::case::path::Path;
use crate::model::Model;
use crate::model::geometry::{Line, Point};
use crate::results::Outcome;
use crate::solve::{Fault, Run};

/// Puts values into a draft and solves one of its analyses.
fn solve_with<'p>(
    draft: &mut Draft,
    changes: impl IntoIterator<Item = (&'p Path, Node)>,
    name: &str,
    run: Run,
) -> Result<(Model, Outcome), Fault> {
    changes.into_iter().for_each(|(path, value)| draft.put(path, value));
    draft.check()?;
    Run { progress: &(), ..run }.analysis(draft, name).map(|(job, outcome)| (job.model, outcome))
}

/// A point's critical surface and its ground, to be drawn over the others.
#[derive(Clone)]
pub struct Overlay {
    pub surface: Vec<Point>,
    pub ground: Line,
}

impl Overlay {
    fn of(model: &Model, outcome: &Outcome) -> Option<Overlay> {
        let (placed, section) = (outcome.slope()?.methods[0].placed.as_ref()?, model.section.as_ref()?);
        let crack_top =
            (placed.crack_depth > 0.0).then_some(Point { y: placed.entry.y + placed.crack_depth, ..placed.entry });
        Some(Overlay {
            surface: placed.outline.iter().copied().chain(crack_top).collect(),
            ground: section.ground.clone(),
        })
    }
}
