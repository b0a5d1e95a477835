//! Studies change values, solve again and collect. They know no solver from another: each sees a factor of safety.
//! Points are independent and gathered in order, so results do not depend on the number of threads.

mod csv;
mod design;
mod figures;
mod held;
mod keys;
mod reliability;
mod sampling;
mod sweep;

pub use self::design::{DesignResult, Goal};
pub use self::keys::{DESIGN, RELIABILITY, SWEEP};
use self::reliability::ReliabilityResult;
use self::sweep::SweepPoint;
pub use self::sweep::SweepResult;
use crate::analysis::{Draft, Fault, Outcome, Run};
use crate::input::node::Node;
use crate::input::path::Path;
use crate::model::Model;
use crate::model::geometry::{Line, Point};
use crate::slope::Placed;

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
    pub table: Option<Line>,
}

impl Overlay {
    fn of(model: &Model, outcome: &Outcome) -> Option<Overlay> {
        let (ground, table) =
            (model.section.as_ref()?.ground.clone(), model.water.as_ref().map(|water| water.table.clone()));
        Some(Overlay { surface: Placed::of(outcome)?.with_crack(), ground, table })
    }
}
