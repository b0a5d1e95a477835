//! What every solver writes its results in: notes, checks, numbers with their units, and the steps of a calculation.
//!
//! A solver calculates with `term`s in a `working`. Each `step` that it names keeps its `formula`, which `maths` writes
//! in symbols and in numbers.

mod check;
pub mod express;
mod formula;
mod maths;
mod note;
mod step;
mod term;
mod working;

pub use self::check::{Check, Mark, Requirement, Role, meets, verdict};
pub use self::note::Note;
pub use self::step::Steps;
pub use self::term::Term;
pub use self::working::Working;
