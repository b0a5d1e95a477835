//! Names for files that any system can hold.

use std::collections::HashSet;

/// A name from a case or a report, made safe as one part of a path on any system.
pub fn plain_name(name: &str) -> String {
    let plain: String =
        name.chars().map(|c| if c.is_control() || "/\\:*?\"<>|".contains(c) { '_' } else { c }).collect();
    let plain = &plain[..plain.floor_char_boundary(200)];
    let stem = plain.split('.').next().unwrap_or_default().to_lowercase();
    let device = ["con", "prn", "aux", "nul"].contains(&stem.as_str())
        || (stem.len() == 4 && ["com", "lpt"].contains(&stem.trim_end_matches(|c: char| c.is_ascii_digit())));
    if device || plain.is_empty() || plain.ends_with(['.', ' ']) { format!("_{plain}_") } else { plain.into() }
}

/// The first of some names that is not taken in any letter case, or else the first with a number.
pub fn unused(candidates: &[String], taken: &mut HashSet<String>) -> String {
    let mut names = candidates.iter().cloned().chain((2..).map(|n| format!("{}-{n}", candidates[0])));
    names.find(|name| taken.insert(name.to_lowercase())).unwrap_or_default()
}

/// What sorts names as people do: `0+300` before `1+200`, and `km 9` before `km 10`.
pub fn natural(name: &str) -> String {
    let chars: Vec<char> = name.to_lowercase().chars().collect();
    let runs = chars.chunk_by(|a, b| a.is_ascii_digit() == b.is_ascii_digit()).map(String::from_iter);
    runs.map(|run| if run.starts_with(|c: char| c.is_ascii_digit()) { format!("{run:0>20}") } else { run }).collect()
}
