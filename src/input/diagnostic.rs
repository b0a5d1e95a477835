//! What is wrong with a case, and where.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::sources::{Source, Sources};
use crate::sheet::Note;
use crate::words::Locale;

/// Bytes of one of a case's files; file 0 is the case itself.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct Span {
    pub file: usize,
    pub start: usize,
    pub end: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Diagnostic {
    pub span: Span,
    pub message: String,
    pub hint: String,
}

/// A value that is possible but suspect. It is shown on the terminal and, in its language, in the report.
#[derive(Clone, Debug, PartialEq)]
pub struct Warning {
    pub span: Span,
    pub note: Note,
}

pub type Diagnostics = Vec<Diagnostic>;

impl From<Diagnostic> for Diagnostics {
    fn from(diagnostic: Diagnostic) -> Self {
        vec![diagnostic]
    }
}

impl Span {
    pub fn error(self, message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        Diagnostic { span: self, message: message.into(), hint: hint.into() }
    }

    pub fn explain(self, note: &Note, locale: &Locale) -> Diagnostic {
        let (message, hint) = note.cause_and_hint(locale);
        self.error(message, hint)
    }
}

impl Diagnostic {
    /// Adds this to `errors`, naming the variant that it arises in, unless the base case has it too.
    pub fn report_in(mut self, variant: Option<&str>, errors: &mut Diagnostics) {
        if !errors.contains(&self) {
            if let Some(name) = variant {
                self.message = format!("in the variant {}, {}", quoted(name), self.message);
            }
            errors.push(self);
        }
    }

    /// The message, the line that it is about, and the hint.
    pub fn render(&self, sources: &Sources, is_error: bool) -> String {
        let source = sources.get(self.span.file);
        let level = if is_error { Level::ERROR } else { Level::WARNING };
        let mut group = Group::with_title(level.primary_title(&self.message));
        let (line_number, line, marked) = excerpt(&source, self.span);
        group = match source.text.is_empty() {
            true => group.element(Origin::path(source.shown.as_str())),
            false => group.element(
                Snippet::source(line)
                    .line_start(line_number)
                    .path(source.shown.as_str())
                    .annotation(AnnotationKind::Primary.span(marked)),
            ),
        };
        if !self.hint.is_empty() {
            group = group.element(Level::HELP.with_name("hint").message(&self.hint));
        }
        Renderer::plain().render(&[group])
    }
}

/// A span's line, with its number and the span's place in it.
pub fn excerpt(source: &Source, span: Span) -> (usize, &str, Range<usize>) {
    let text = source.text.as_str();
    let start = text.floor_char_boundary(span.start.min(text.trim_end().len()));
    let from = text[..start].rfind('\n').map_or(0, |i| i + 1);
    let to = text[start..].find('\n').map_or(text.len(), |i| start + i);
    let end = text.ceil_char_boundary(span.end.max(start + 1).min(to));
    (text[..from].matches('\n').count() + 1, &text[from..to], start - from..end - from)
}

/// A hint for a word that is not known: the nearest known one, or else a list.
pub fn suggest<'a>(word: &str, known: impl IntoIterator<Item = &'a str>) -> String {
    let known: Vec<&str> = known.into_iter().collect();
    let word: String = word.to_lowercase().chars().take(80).collect();
    let likeness = |other: &&str| strsim::jaro_winkler(&word, &other.to_lowercase());
    let Some(nearest) = known.iter().copied().max_by(|a, b| likeness(a).total_cmp(&likeness(b))) else {
        return "the case defines none".into();
    };
    let listed = known.iter().take(24).map(|word| format!("`{word}`")).collect::<Vec<_>>().join(", ");
    match likeness(&nearest) > 0.8 || known.len() == 1 {
        true => format!("did you mean `{nearest}`?"),
        false => format!("the nearest is `{nearest}`; known here: {listed}"),
    }
}

/// A user's text, short enough for a message.
pub fn quoted(text: &str) -> String {
    let short: String = text.chars().take(60).collect();
    format!("`{short}{}`", if short.len() < text.len() { "…" } else { "" })
}
