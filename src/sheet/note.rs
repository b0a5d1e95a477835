//! Warnings and reasons for failure as data, so that solvers need know no language and no unit.

use serde::{Serialize, Serializer};

use super::express::with_locale;
use crate::units::Kind;
use crate::words::{Locale, fill};

/// A key of the word lists and the values that its phrase names.
#[derive(Clone, Debug, PartialEq)]
pub struct Note {
    pub key: &'static str,
    arguments: Vec<(&'static str, Argument)>,
    /// A warning that changes the governing factor by under 1 %, and so stays off a report's first page.
    pub is_minor: bool,
}

#[derive(Clone, Debug, PartialEq)]
enum Argument {
    Quantity(f64, Kind),
    Text(String),
    /// A path of the case, which a report prints as its label.
    Path(String),
    Note(Note),
}

impl Note {
    pub fn new(key: &'static str) -> Self {
        Note { key, arguments: Vec::new(), is_minor: false }
    }

    /// A user's own words.
    pub fn plain(text: impl Into<String>) -> Self {
        Note::new("plain").text("text", text)
    }

    /// Several with commas between them, if there are any.
    pub fn list(notes: impl IntoIterator<Item = Note>) -> Option<Self> {
        notes.into_iter().reduce(|first, next| Note::new("list").note("first", first).note("next", next))
    }

    pub fn quantity(mut self, name: &'static str, value: f64, kind: Kind) -> Self {
        self.arguments.push((name, Argument::Quantity(value, kind)));
        self
    }

    pub fn ratio(self, name: &'static str, value: f64) -> Self {
        self.quantity(name, value, Kind::Ratio)
    }

    pub fn length(self, name: &'static str, value: f64) -> Self {
        self.quantity(name, value, Kind::Length)
    }

    pub fn angle(self, name: &'static str, degrees: f64) -> Self {
        self.quantity(name, degrees, Kind::Angle)
    }

    pub fn count(self, name: &'static str, count: usize) -> Self {
        self.quantity(name, count as f64, Kind::Count)
    }

    pub fn text(mut self, name: &'static str, text: impl Into<String>) -> Self {
        self.arguments.push((name, Argument::Text(text.into())));
        self
    }

    pub fn path(mut self, name: &'static str, path: impl Into<String>) -> Self {
        self.arguments.push((name, Argument::Path(path.into())));
        self
    }

    pub fn minor_if(self, is_minor: bool) -> Self {
        Note { is_minor, ..self }
    }

    /// The key of what it says, under any note that only names a method or a point.
    pub fn subject(&self) -> &'static str {
        let inner = self
            .arguments
            .iter()
            .find_map(|(name, own)| if let ("text", Argument::Note(note)) = (*name, own) { Some(note) } else { None });
        inner.filter(|_| ["warning.of_method", "warning.at_points"].contains(&self.key)).map_or(self.key, Note::subject)
    }

    pub fn note(mut self, name: &'static str, note: Note) -> Self {
        self.arguments.push((name, Argument::Note(note)));
        self
    }

    pub fn word(self, name: &'static str, key: &'static str) -> Self {
        self.note(name, Note::new(key))
    }

    /// The text for each placeholder.
    pub(super) fn arguments(&self, locale: &Locale) -> impl Iterator<Item = (&'static str, String)> {
        self.arguments.iter().map(move |(name, argument)| match argument {
            Argument::Quantity(value, kind) => (*name, locale.quantity(*value, *kind)),
            Argument::Text(text) => (*name, text.clone()),
            Argument::Path(path) => (*name, locale.label(path)),
            Argument::Note(note) => (*name, note.render(locale)),
        })
    }

    pub fn render(&self, locale: &Locale) -> String {
        let arguments: Vec<_> = self.arguments(locale).collect();
        fill(locale.word(self.key), |name| {
            arguments.iter().find(|(known, _)| *known == name).map(|(_, text)| text.clone())
        })
    }

    /// The cause and the way out: a refusal's first sentence, and the rest.
    pub fn cause_and_hint(&self, locale: &Locale) -> (String, String) {
        let text = self.render(locale);
        match text.split_once(". ") {
            Some((cause, hint)) => (cause.into(), hint.into()),
            None => (text, String::new()),
        }
    }
}

impl Serialize for Note {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_str(&with_locale(|locale| self.render(locale)))
    }
}
