//! The title block.

use indexmap::IndexMap;
use serde::Serialize;

use super::Draft;
use crate::case::Case;
use crate::case::format::{ProjectKeys, RevisionKeys};
use crate::input::keys::Given;
use crate::input::node::NULL;

type Texts<'a> = IndexMap<&'static str, Option<&'a str>>;

#[derive(Serialize)]
pub struct Project<'a> {
    pub title: String,
    logo: Option<String>,
    revisions: Vec<Texts<'a>>,
    #[serde(flatten)]
    texts: Texts<'a>,
}

fn texts<'a>(keys: &[Given<'a>]) -> Texts<'a> {
    keys.iter().map(|key| (key.key(), key.text())).collect()
}

impl<'a> Project<'a> {
    /// A title block with nothing but a title.
    pub fn titled(title: String) -> Project<'static> {
        Project::new(ProjectKeys::of(&NULL), title)
    }

    fn new(keys: ProjectKeys<'a>, title: String) -> Project<'a> {
        let ProjectKeys { number, client, location, organisation, revision, .. } = keys;
        let people = [keys.prepared_by, keys.checked_by, keys.approved_by];
        let revisions = keys.revisions.node.items().iter().map(RevisionKeys::of);
        Project {
            title,
            logo: None,
            revisions: revisions.map(|own| texts(&[own.revision, own.date, own.description, own.by])).collect(),
            texts: texts(&[&[number, client, location, organisation, revision], &people[..], &[keys.notes]].concat()),
        }
    }

    /// Only what every section has too.
    pub(super) fn shared_by<'s>(mut self, sections: impl Iterator<Item = &'s Project<'s>>, title: String) -> Self {
        for other in sections {
            self.texts.iter_mut().filter(|(key, own)| other.texts[*key] != **own).for_each(|(_, own)| *own = None);
            self.revisions.retain(|row| other.revisions.iter().any(|own| own.values().eq(row.values())));
        }
        Project { title, ..self }
    }

    pub(super) fn of(case: &'a Case, draft: &mut Draft) -> Project<'a> {
        let logo = super::logo::of(case).map(|(name, bytes)| {
            draft.files.insert(name.clone(), bytes);
            name
        });
        let title =
            case.title().filter(|title| !title.trim().is_empty()).unwrap_or_else(|| case.sources.get(0).name.clone());
        Project { logo, ..Project::new(case.project(), title) }
    }
}
