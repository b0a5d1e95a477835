//! YAML to a tree.
//!
//! The text is read twice. The first pass learns its structure and enforces the limits. The second asks for every
//! scalar as a string, which serde_yaml lends from the input: that gives the text as typed (`200.000` is not yet 200)
//! and, from its address, its place in the file.

use std::cell::Cell;
use std::collections::HashSet;
use std::fmt;
use std::sync::Arc;

use serde::de::{self, DeserializeSeed, Deserializer, MapAccess, SeqAccess, Visitor};

use super::diagnostic::{Diagnostic, Diagnostics, Span, quoted};
use super::limits;
use super::node::{Entry, Node, Value};
use crate::text::harmless;

const DECIMAL_COMMA: &str = "inside { } or [ ] a comma separates values: write a decimal point, or put the number in \
                             quotes; if these are two values, put a space after the comma";

/// The tree, and the faults that do not keep it from being checked further.
pub fn parse(text: &str) -> Result<(Node, Diagnostics), Diagnostic> {
    refuse_deep_brackets(text)?;
    let (values, bytes) = (Cell::new(0), Cell::new(0));
    let reader = || serde_yaml::Deserializer::from_str(text);
    let explain = |error| explain(text, &error);
    let outline = Survey { values: &values, bytes: &bytes, depth: 0 }.deserialize(reader()).map_err(explain)?;
    let mut root = Read { outline: &outline, text, near: Span::default() }.deserialize(reader()).map_err(explain)?;
    let mut faults = Vec::new();
    tidy(&mut root, text, &mut faults);
    Ok((root, faults))
}

/// The parser's time grows with the square of the depth of brackets, so that limit is applied before it runs.
fn refuse_deep_brackets(text: &str) -> Result<(), Diagnostic> {
    let mut depth = 0usize;
    for (at, byte) in text.bytes().enumerate() {
        match byte {
            b'[' | b'{' => depth += 1,
            b']' | b'}' => depth = depth.saturating_sub(1),
            _ => {}
        }
        // Brackets in comments and text count too, hence the margin.
        if depth > 8 * limits::NESTING {
            return Err(Span { file: 0, start: at, end: at + 1 }.error(too_deep(), "close the brackets"));
        }
    }
    Ok(())
}

fn too_deep() -> String {
    format!("the case is nested deeper than the limit of {} levels", limits::NESTING)
}

fn too_many() -> String {
    format!("with its aliases expanded, the case is past the limit of {} values", limits::VALUES)
}

fn explain(text: &str, error: &serde_yaml::Error) -> Diagnostic {
    let start = text.floor_char_boundary(error.location().map_or(0, |location| location.index()));
    let span = Span { file: 0, start, end: start + 1 };
    let line = text[text[..start].rfind('\n').map_or(0, |i| i + 1)..].lines().next().unwrap_or_default();
    let message = error.to_string();
    let says = |words: &str| message.contains(words);
    if says(&too_deep()) || says("recursion limit") {
        return span.error(too_deep(), "an alias may not refer to the block that holds it");
    }
    if says(&too_many()) || says("repetition limit") {
        return span.error(too_many(), "use fewer aliases, or read long lines from CSV files");
    }
    if line[..line.len() - line.trim_start().len()].contains('\t') {
        return span.error("this line is indented with a tab", "YAML is indented with spaces: replace each tab by two");
    }
    let hint = if line.starts_with("```") {
        "remove the lines of backticks, which only mark code in a document"
    } else if says("more than one document") {
        "a file holds one case: remove the second `---`"
    } else if says("mapping values are not allowed") {
        "check this line's indentation and the colon on the line above, and put text that holds `: ` in quotes"
    } else if says("flow") {
        "a bracket, a brace or a comma is missing here or just before"
    } else if says("quoted scalar") || says("escape") {
        "close the quotes; in double quotes a backslash starts an escape, so write file names with `/`"
    } else if says("anchor") || says("alias") || says("cannot start any token") || says("tag") {
        "put text that starts with one of * & ! % @ ` in quotes"
    } else if says("control characters") {
        "save the case as plain text in UTF-8"
    } else {
        "check the indentation, and that each key is followed by a colon and a space"
    };
    span.error(format!("this is not valid YAML: {message}"), hint)
}

enum Outline {
    Null,
    Scalar,
    List(Vec<Outline>),
    Map(Vec<Outline>),
}

#[derive(Clone, Copy)]
struct Survey<'a> {
    values: &'a Cell<usize>,
    bytes: &'a Cell<usize>,
    depth: usize,
}

impl<'de> DeserializeSeed<'de> for Survey<'_> {
    type Value = Outline;
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Outline, D::Error> {
        self.values.set(self.values.get() + 1);
        if self.depth > limits::NESTING {
            return Err(de::Error::custom(too_deep()));
        }
        if self.values.get() > limits::VALUES || self.bytes.get() > 2 * limits::TEXT_BYTES {
            return Err(de::Error::custom(too_many()));
        }
        deserializer.deserialize_any(Survey { depth: self.depth + 1, ..self })
    }
}

macro_rules! scalars {
    ($($visit:ident: $type:ty),*) => {$(
        fn $visit<E>(self, _: $type) -> Result<Outline, E> {
            Ok(Outline::Scalar)
        }
    )*};
}

impl<'de> Visitor<'de> for Survey<'_> {
    type Value = Outline;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a value without a tag")
    }

    scalars!(visit_bool: bool, visit_i64: i64, visit_u64: u64, visit_i128: i128, visit_u128: u128, visit_f64: f64);

    fn visit_str<E>(self, text: &str) -> Result<Outline, E> {
        self.bytes.set(self.bytes.get() + text.len());
        Ok(Outline::Scalar)
    }

    fn visit_unit<E>(self) -> Result<Outline, E> {
        Ok(Outline::Null)
    }

    fn visit_none<E>(self) -> Result<Outline, E> {
        Ok(Outline::Null)
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut items: A) -> Result<Outline, A::Error> {
        std::iter::from_fn(|| items.next_element_seed(self).transpose()).collect::<Result<_, _>>().map(Outline::List)
    }

    fn visit_map<A: MapAccess<'de>>(self, mut entries: A) -> Result<Outline, A::Error> {
        let values = std::iter::from_fn(|| entries.next_entry_seed(self, self).transpose());
        values.map(|entry| entry.map(|(_, value)| value)).collect::<Result<_, _>>().map(Outline::Map)
    }
}

#[derive(Clone, Copy)]
struct Read<'a> {
    outline: &'a Outline,
    text: &'a str,
    /// The span for a value that has no text of its own to point at.
    near: Span,
}

impl<'de> DeserializeSeed<'de> for Read<'_> {
    type Value = Node;
    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Node, D::Error> {
        match self.outline {
            Outline::Scalar => deserializer.deserialize_str(self),
            _ => deserializer.deserialize_any(self),
        }
    }
}

impl Read<'_> {
    fn inner(&self) -> &[Outline] {
        if let Outline::List(inner) | Outline::Map(inner) = self.outline { inner } else { &[] }
    }
}

impl<'de> Visitor<'de> for Read<'_> {
    type Value = Node;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a plain key")
    }

    fn visit_borrowed_str<E>(self, scalar: &'de str) -> Result<Node, E> {
        let start = scalar.as_ptr().addr().wrapping_sub(self.text.as_ptr().addr());
        let span = if start < self.text.len() { Span { file: 0, start, end: start + scalar.len() } } else { self.near };
        Ok(Node::new(Value::Text(harmless(scalar).into()), span))
    }

    fn visit_str<E>(self, scalar: &str) -> Result<Node, E> {
        Ok(Node::new(Value::Text(harmless(scalar).into()), self.near))
    }

    fn visit_unit<E>(self) -> Result<Node, E> {
        Ok(Node::new(Value::Null, self.near))
    }

    fn visit_none<E>(self) -> Result<Node, E> {
        Ok(Node::new(Value::Null, self.near))
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut items: Vec<Node> = Vec::with_capacity(self.inner().len());
        for outline in self.inner() {
            let Some(mut item) = access.next_element_seed(Read { outline, ..self })? else { break };
            let first = item.items().first().map(|n| n.span).or(item.entries().first().map(|entry| entry.span));
            item.span = first.unwrap_or(item.span);
            items.push(item);
        }
        Ok(Node::list(items, self.near))
    }

    fn visit_map<A: MapAccess<'de>>(self, mut access: A) -> Result<Node, A::Error> {
        let mut entries = Vec::with_capacity(self.inner().len());
        for outline in self.inner() {
            let Some(key) = access.next_key_seed(Read { outline: &Outline::Scalar, ..self })? else { break };
            let node = access.next_value_seed(Read { outline, near: key.span, ..self })?;
            entries.push(Entry {
                key: key.text().unwrap_or_default().replace(['\n', '\t'], " "),
                span: key.span,
                node,
            });
        }
        Ok(Node::map(entries, self.near))
    }
}

/// Applies `<<` merges, and finds repeated keys and numbers that a decimal comma cut in two.
fn tidy(node: &mut Node, text: &str, faults: &mut Diagnostics) {
    let after_digit_and_comma = |span: Span| {
        matches!(text.as_bytes().get(span.start.saturating_sub(2)..=span.start), Some([b'0'..=b'9', b',', b'0'..=b'9']))
    };
    let comma =
        |span: Span| Span { start: span.start - 2, ..span }.error("this looks like a decimal comma", DECIMAL_COMMA);
    match &mut node.value {
        Value::List(items) => {
            // `[1,5, 2]` mixes tight commas with spaced ones; `[1,5,2]` is three numbers.
            let scalars = || items.iter().skip(1).filter(|item| item.text().is_some());
            let spaced = scalars().any(|item| text[..item.span.start].ends_with([' ', '\n']));
            faults.extend(scalars().find(|item| spaced && after_digit_and_comma(item.span)).map(|i| comma(i.span)));
            Arc::make_mut(items).iter_mut().for_each(|item| tidy(item, text, faults));
        }
        Value::Map(entries) => {
            let (entries, mut seen, mut merged) = (Arc::make_mut(entries), HashSet::new(), Vec::new());
            entries.retain_mut(|entry| {
                tidy(&mut entry.node, text, faults);
                if entry.node.is_null() && after_digit_and_comma(entry.span) {
                    faults.push(comma(entry.span));
                } else if entry.key == "<<" {
                    for block in entry.node.one_or_more() {
                        if !matches!(block.value, Value::Map(_)) {
                            faults.push(entry.span.error("`<<` merges a block of keys", "write `<<: *name`"));
                        }
                        merged.extend_from_slice(block.entries());
                    }
                } else if seen.insert(entry.key.clone()) {
                    return true;
                } else {
                    faults.push(repeated(entry));
                }
                false
            });
            entries.extend(merged.into_iter().filter(|entry| seen.insert(entry.key.clone())));
        }
        _ => {}
    }
}

pub fn repeated(entry: &Entry) -> Diagnostic {
    entry.span.error(format!("the key {} is given twice", quoted(&entry.key)), "keep one, or rename the other")
}
