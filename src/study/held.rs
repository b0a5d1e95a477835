//! The surfaces that a reliability's samples are held to, in place of a search of each.

use rayon::prelude::*;

use super::reliability::Reliability;
use crate::analysis::{Effort, Outcome};
use crate::input::path::Path;
use crate::model::surface::Surface;
use crate::sheet::Note;
use crate::slope::{MechanismKind, Placed, SlopeResult};
use crate::units::Kind;

/// The samples of a pilot that are taken as they come, beside those at the ends of each variable.
const PILOT: usize = 16;
/// A pilot's search disagrees if it is lower by this share. Its surface is then held too, up to so many in all.
const DISAGREES: f64 = 0.01;
const MOST_SURFACES: usize = 10;
/// A length or a slope under these moves the ground, or what a surface is drawn to.
const GEOMETRY: [&str; 6] = ["section", "loads", "wall", "supports", "rain", "tension_crack"];

/// Solves a sample on some surfaces, or searches it if there are none.
pub type Solve<'a> = dyn Fn(usize, &[Surface], Effort) -> Outcome + Sync + 'a;

/// Every mechanism that a pilot of samples needs, or why each sample must be searched.
pub fn surfaces(
    spec: &Reliability,
    at_mean: &Outcome,
    columns: &[Vec<f64>],
    solve: &Solve,
) -> Result<Vec<Surface>, Note> {
    let moves = |path: &&Path| GEOMETRY.contains(&path.steps()[0].as_str());
    let lengths = spec.variables.iter().filter(|variable| matches!(variable.range.kind, Kind::Length | Kind::Slope));
    if let Some(path) = lengths.map(|variable| &variable.path).find(moves) {
        return Err(Note::new("reliability.moves").path("path", &path.text));
    }
    let mechanisms = at_mean.detail::<SlopeResult>().into_iter().flat_map(|result| &result.methods[0].mechanisms);
    let real = mechanisms.filter(|own| own.governs || own.kind != MechanismKind::Scoop);
    let mut held: Vec<Surface> = real.map(|own| own.surface.clone()).collect();

    let ends = |column: &Vec<f64>| {
        let mut order: Vec<usize> = (0..column.len()).collect();
        order.sort_by(|a, b| column[*a].total_cmp(&column[*b]));
        [0.001, 0.02, 0.1, 0.9, 0.98, 0.999].map(|share| order[(share * order.len() as f64) as usize])
    };
    let mut pilot: Vec<usize> = (0..PILOT.min(spec.samples)).chain(columns.iter().flat_map(ends)).collect();
    pilot.sort_unstable();
    pilot.dedup();
    let searched: Vec<(usize, Outcome)> = pilot.into_par_iter().map(|i| (i, solve(i, &[], Effort::Surface))).collect();
    loop {
        let excess = |(i, own): &(usize, Outcome)| {
            Some((solve(*i, &held, Effort::Number).rank() / own.fs?, Placed::of(own)?.surface.clone()))
        };
        let worst = searched.iter().filter_map(excess).max_by(|a, b| a.0.total_cmp(&b.0));
        match worst.filter(|(ratio, _)| *ratio > 1.0 + DISAGREES) {
            None => return Ok(held),
            Some(_) if held.len() >= MOST_SURFACES => return Err(Note::new("reliability.disagrees")),
            Some((_, surface)) => held.push(surface),
        }
    }
}
