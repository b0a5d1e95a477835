//! The most that a case may hold. Each is far above real use, and docs/case-format.md lists them.

pub const TEXT_BYTES: usize = 4 << 20;
/// Drawings and logos.
pub const OTHER_BYTES: usize = 64 << 20;
pub const NESTING: usize = 32;
/// Values in a case once its aliases are expanded.
pub const VALUES: usize = 400_000;
pub const POINTS: usize = 20_000;
/// Layers, regions and courses. With a wall's own, regions must stay under the 128 bits that `model::columns` has.
pub const LAYERS: usize = 100;
/// Entries of a named block: materials, loads, supports, analyses, cost items.
pub const NAMES: usize = 500;
pub const VARIANTS: usize = 50;
pub const SLICES: usize = 10_000;
pub const ROWS: usize = 200;
pub const SWEEP_POINTS: usize = 10_000;
pub const SAMPLES: usize = 2_000_000;
pub const SEARCHED_SAMPLES: usize = 20_000;
/// Slices and points in the results of all analyses of all variants together.
pub const RESULT_ROWS: usize = 300_000;
/// Errors shown for one case.
pub const ERRORS: usize = 30;
