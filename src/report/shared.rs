//! Warnings that several analyses or designs have, each given once.

use serde::Serialize;

use crate::sheet::Note;

/// A warning, with every analysis or design that has it.
#[derive(Serialize)]
pub struct Shared<'a> {
    analyses: Vec<String>,
    text: &'a Note,
    /// Whether it stays off the first page.
    minor: bool,
}

/// From what fails, through what may hide a lower factor, to what only reminds.
fn weight(note: &Note) -> usize {
    const ORDER: [&[&str]; 5] = [
        &[
            "warning.review_failed",
            "warning.below_one",
            "warning.resultant_outside",
            "warning.huge",
            "warning.no_strength",
        ],
        &[
            "warning.review_accepted",
            "warning.review_unsolved",
            "review.skipped",
            "warning.other_method_short",
            "warning.unsolved_lower",
            "warning.usable_force",
            "warning.untested_force",
        ],
        &[
            "warning.on_range",
            "warning.on_ground_end",
            "warning.on_reach",
            "warning.on_min_depth",
            "warning.crack_below_table",
            "warning.m_alpha",
            "warning.sni_surcharge",
        ],
        &[],
        &["warning.prove_bond", "warning.support_off_wall", "warning.base_tension", "warning.side_tension"],
    ];
    ORDER.iter().position(|keys| keys.contains(&note.subject())).unwrap_or(3) + ORDER.len() * usize::from(note.is_minor)
}

impl<'a> Shared<'a> {
    pub fn renamed(self, name: impl Fn(&str) -> Option<String>) -> Self {
        Shared { analyses: self.analyses.iter().filter_map(|owner| name(owner)).collect(), ..self }
    }

    pub fn gather(notes: impl Iterator<Item = (String, &'a Note)>) -> Vec<Shared<'a>> {
        let mut gathered: Vec<Shared> = Vec::new();
        for (owner, text) in notes {
            match gathered.iter_mut().find(|shared| shared.text == text) {
                Some(shared) if shared.analyses.contains(&owner) => {}
                Some(shared) => shared.analyses.push(owner),
                None => gathered.push(Shared { analyses: vec![owner], text, minor: text.is_minor }),
            }
        }
        gathered.sort_by_key(|shared| weight(shared.text));
        gathered
    }
}
