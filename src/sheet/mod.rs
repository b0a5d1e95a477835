//! What every solver writes its results in: notes, checks, and numbers with their units.

mod check;
pub mod express;
mod note;

pub use self::check::{Check, Mark, Requirement, Role, meets, verdict};
pub use self::note::Note;
