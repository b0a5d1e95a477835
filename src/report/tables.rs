//! The CSV files that go with a report.

use std::collections::HashSet;

use crate::names::{plain_name, unused};
use crate::solve::{Scenario, Solution};

/// Each is named after its variant and its analysis.
pub fn tables(solution: &Solution) -> Vec<(String, Vec<u8>)> {
    let variants = solution.case.variants.iter().map(|variant| format!("{}.", variant.name)).zip(&solution.variants);
    let (locale, mut taken, mut tables) = (solution.case.english(), HashSet::new(), Vec::new());
    for (prefix, Scenario { analyses, .. }) in [(String::new(), &solution.base)].into_iter().chain(variants) {
        for (name, analysis) in analyses {
            if let Some(table) = analysis.outcome.detail.as_ref().and_then(|detail| detail.table(&locale)) {
                let name: String = format!("{prefix}{name}").chars().take(40).collect();
                tables.push((unused(&[plain_name(&name)], &mut taken), table));
            }
        }
    }
    tables
}
