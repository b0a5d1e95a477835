//! Which issue of which job a case is.

use jiff::civil::Date;

use super::format::{CaseKeys, ProjectKeys};
use crate::input::keys::Given;
use crate::input::node::NULL;
use crate::input::sources::Sources;

#[derive(Clone, Default)]
pub struct Issue {
    pub number: Option<String>,
    location: Option<String>,
    pub revision: Option<String>,
    pub date: Option<Date>,
}

impl Issue {
    /// From a case's files, which need not make a sound case today.
    pub fn as_typed(sources: &Sources) -> Issue {
        let tree = super::sharing::merge(sources).map(|merged| merged.tree).unwrap_or_default();
        let (project, keys) = (tree.as_typed(CaseKeys::of(&NULL).project.key()), ProjectKeys::of(&NULL));
        let text = |key: Given| {
            project.as_typed(key.key()).text().map(|text| text.trim().to_string()).filter(|text| !text.is_empty())
        };
        Issue {
            number: text(keys.number),
            location: text(keys.location),
            revision: text(keys.revision),
            date: text(keys.date).and_then(|date| date.replace('/', "-").parse().ok()),
        }
    }

    pub fn or_dated(self, date: Option<Date>) -> Issue {
        Issue { date: self.date.or(date), ..self }
    }

    /// Whether a report of this is a draft of the other. A number or a location may be added to a draft.
    pub fn is_draft_of(&self, other: &Issue) -> bool {
        let kept = |own: &Option<String>, other: &Option<String>| own.is_none() || own == other;
        self.revision == other.revision && kept(&self.number, &other.number) && kept(&self.location, &other.location)
    }
}
