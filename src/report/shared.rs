//! Warnings that several analyses or designs have, each given once.

use serde::Serialize;

use crate::sheet::Note;

/// A warning, with every analysis or design that has it.
#[derive(Serialize)]
pub struct Shared<'a> {
    analyses: Vec<String>,
    text: &'a Note,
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
                None => gathered.push(Shared { analyses: vec![owner], text }),
            }
        }
        gathered
    }
}
