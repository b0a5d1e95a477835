//! Fills the templates. Every value is written as a Typst string, so text stays text whatever it holds.

use minijinja::syntax::SyntaxConfig;
use minijinja::value::Serde;
use minijinja::{AutoEscape, Environment, ErrorKind, OutputSpan, OutputSpanKind, UndefinedBehavior, Value};
use serde::Serialize;

use super::filters;
use super::markup::content;
use super::templates::Templates;
use crate::error::Error;
use crate::words::Locale;

/// Typst source, and the template line that each part of it came from.
#[derive(Default)]
pub struct Filled {
    pub text: String,
    spans: Vec<OutputSpan>,
}

impl Filled {
    /// The template and the line behind a line of the source, counted from 0.
    pub fn origin(&self, line: usize) -> Option<(&str, usize)> {
        let start: usize = self.text.split_inclusive('\n').take(line).map(str::len).sum();
        let span = self.spans.iter().find(|span| span.output_range().end > start)?;
        let within = self.text.get(span.output_range().start..start).unwrap_or_default().matches('\n').count();
        Some((span.name(), span.line() + if span.kind() == OutputSpanKind::Expression { 0 } else { within }))
    }
}

pub fn fill(templates: &Templates, name: &str, locale: &Locale, variables: &impl Serialize) -> Result<Filled, Error> {
    let explain = |error: minijinja::Error| {
        // An error in an included template is wrapped in one for each include.
        let causes = std::iter::successors(Some(&error), |error| std::error::Error::source(*error)?.downcast_ref());
        let inner: &minijinja::Error = causes.filter(|error| error.name().is_some()).last().unwrap_or(&error);
        let message = inner.detail().map_or(inner.kind().to_string(), |detail| format!("{}: {detail}", inner.kind()));
        let hint = "docs/templates.md lists the variables and filters that a template has";
        templates.error(inner.name().unwrap_or(name), inner.line().unwrap_or(1), &message, hint)
    };
    let mut environment = Environment::new();
    // Typst's own `{#` would open a comment in the default syntax.
    let mut syntax = SyntaxConfig::builder();
    syntax.block_delimiters("<%", "%>").variable_delimiters("<<", ">>").comment_delimiters("<#", "#>");
    environment
        .set_syntax(syntax.trim_blocks(true).lstrip_blocks(true).keep_trailing_newline(true).build().map_err(explain)?);
    environment.set_undefined_behavior(UndefinedBehavior::Strict);
    // With any escaping on, minijinja marks what a macro writes as safe; the formatter does the escaping itself.
    environment.set_auto_escape_callback(|_| AutoEscape::Html);
    environment.set_formatter(|out, _, value| {
        let text = if value.is_none() { "—".into() } else { value.to_string() };
        out.write_str(&if value.is_safe() { text } else { content(&text) }).map_err(Into::into)
    });
    let own = templates.clone();
    environment.set_loader(move |name| {
        own.text(name).map_err(|cause| minijinja::Error::new(ErrorKind::InvalidOperation, cause))
    });
    filters::add_to(&mut environment, locale);
    let template = environment.get_template(name).map_err(explain)?;
    let (text, spans) = template.render_with_spans(Value::from(Serde(variables))).map_err(explain)?;
    Ok(Filled { text, spans })
}
