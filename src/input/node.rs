//! A case as a tree. Scalars start as the text that was typed; checking turns them into numbers and keywords.

use std::sync::Arc;

use serde::{Serialize, Serializer};

use super::diagnostic::{Diagnostic, Span};
use super::schema::{Shape, is_keyword};
use crate::keyword::Keyword;
use crate::model::geometry::{Point, point};
use crate::sheet::express::Quantity;
use crate::units::Kind;
use crate::words::{Locale, lower};

#[derive(Clone, Debug, Default)]
pub struct Node {
    pub value: Value,
    /// A scalar's own text; for a list or a map, its key or its first item.
    pub span: Span,
    /// The shape that this subtree is known to have, so that a study checks only what it changes.
    pub checked: Option<&'static Shape>,
}

#[derive(Clone, Debug, Default)]
pub enum Value {
    #[default]
    Null,
    Text(String),
    Word(&'static str),
    Number(Number),
    /// Shared until they are changed, so that a copy of a case costs only what differs.
    List(Arc<Vec<Node>>),
    Map(Arc<Vec<Entry>>),
}

#[derive(Clone, Debug)]
pub struct Number {
    /// In the program's units.
    pub value: f64,
    pub kind: Kind,
    /// As it was typed; empty if it was computed or imported.
    pub typed: String,
    /// Whether it was typed in another unit than the case's.
    pub converted: bool,
}

#[derive(Clone, Debug)]
pub struct Entry {
    pub key: String,
    pub span: Span,
    pub node: Node,
}

pub static NULL: Node = Node { value: Value::Null, span: Span { file: 0, start: 0, end: 0 }, checked: None };

/// Numbers are written in the case's units.
impl Serialize for Node {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match &self.value {
            Value::Null => serializer.serialize_none(),
            Value::Word(flag @ ("true" | "false")) => serializer.serialize_bool(*flag == "true"),
            Value::Text(_) | Value::Word(_) => self.text().serialize(serializer),
            Value::Number(number) => Quantity(number.value, number.kind).serialize(serializer),
            Value::List(items) => items.serialize(serializer),
            Value::Map(entries) => serializer.collect_map(entries.iter().map(|entry| (&entry.key, &entry.node))),
        }
    }
}

impl Node {
    /// The value on one line, for a table.
    pub fn display(&self, locale: &Locale) -> String {
        let text = self.bare(locale);
        match (&self.value, self.shared_kind()) {
            (Value::Map(_), _) => text[1..text.len() - 1].into(),
            (_, Some(kind)) => locale.units.with_symbol(&text, kind),
            _ => text,
        }
    }

    /// The kind of a number, a pair or a list of points, whose unit is written once, at the end.
    fn shared_kind(&self) -> Option<Kind> {
        self.kind().or_else(|| self.items().first()?.shared_kind())
    }

    fn bare(&self, locale: &Locale) -> String {
        let join = |parts: Vec<String>| parts.join(locale.word("separator"));
        match &self.value {
            Value::Null => "—".into(),
            Value::Text(text) => text.clone(),
            Value::Word(word) => locale.keyword(word).into(),
            // What was converted has no more digits than were typed.
            Value::Number(number) => {
                locale.number(number.value, number.kind, if number.converted && locale.is_printed { 4 } else { 9 })
            }
            Value::List(items) if items.len() > 12 => {
                format!("{} … {} [{}]", items[0].bare(locale), items[items.len() - 1].bare(locale), items.len())
            }
            Value::List(items) => {
                let parts: Vec<String> = items.iter().map(|item| item.bare(locale)).collect();
                if items.iter().any(|item| item.text().is_some() || item.kind().is_some()) {
                    format!("({})", join(parts))
                } else {
                    parts.join(" ")
                }
            }
            Value::Map(entries) => {
                let named =
                    |key: &str| locale.key_label("", key).filter(|_| locale.is_printed).map_or(key.into(), lower);
                let shown =
                    |node: &Node| if node.entries().is_empty() { node.display(locale) } else { node.bare(locale) };
                let ([open, close], sign) = if locale.is_printed { (['(', ')'], "") } else { (['{', '}'], ":") };
                let pairs = entries.iter().map(|entry| format!("{}{sign} {}", named(&entry.key), shown(&entry.node)));
                format!("{open}{}{close}", join(pairs.collect()))
            }
        }
    }

    pub fn kind(&self) -> Option<Kind> {
        if let Value::Number(number) = &self.value { Some(number.kind) } else { None }
    }

    pub fn new(value: Value, span: Span) -> Node {
        Node { value, span, checked: None }
    }

    pub fn list(items: Vec<Node>, span: Span) -> Node {
        Node::new(Value::List(items.into()), span)
    }

    pub fn map(entries: Vec<Entry>, span: Span) -> Node {
        Node::new(Value::Map(entries.into()), span)
    }

    pub fn computed(value: f64, kind: Kind, span: Span) -> Node {
        Node::new(Value::Number(Number { value, kind, typed: String::new(), converted: false }), span)
    }

    pub fn error(&self, message: impl Into<String>, hint: impl Into<String>) -> Diagnostic {
        self.span.error(message, hint)
    }

    pub fn is_null(&self) -> bool {
        matches!(self.value, Value::Null)
    }

    pub fn present(&self) -> Option<&Node> {
        (!self.is_null()).then_some(self)
    }

    /// The value under a name that the case chose, or null. The format's own keys are read through `keys!`.
    pub fn entry(&self, name: &str) -> &Node {
        self.entries().iter().find(|entry| entry.key == name).map_or(&NULL, |entry| &entry.node)
    }

    pub fn entries(&self) -> &[Entry] {
        if let Value::Map(entries) = &self.value { entries } else { &[] }
    }

    pub fn entries_mut(&mut self) -> &mut [Entry] {
        if let Value::Map(entries) = &mut self.value { Arc::make_mut(entries).as_mut_slice() } else { &mut [] }
    }

    /// The value under one of the format's keys, in a tree that is not checked yet.
    pub fn as_typed(&self, key: &str) -> &Node {
        self.entries().iter().find(|entry| is_keyword(&entry.key, key)).map_or(&NULL, |entry| &entry.node)
    }

    pub fn keys(&self) -> impl Iterator<Item = &str> {
        self.entries().iter().map(|entry| entry.key.as_str())
    }

    pub fn items(&self) -> &[Node] {
        if let Value::List(items) = &self.value { items } else { &[] }
    }

    /// A list's items, or a single value as a list of one.
    pub fn one_or_more(&self) -> &[Node] {
        match &self.value {
            Value::Null | Value::List(_) => self.items(),
            _ => std::slice::from_ref(self),
        }
    }

    /// A step of a path: a key, or an index.
    pub fn child(&self, step: &str) -> Option<&Node> {
        match &self.value {
            Value::List(items) => items.get(step.parse::<usize>().ok()?),
            _ => self.entry(step).present(),
        }
    }

    pub fn take(&mut self, key: &str) -> Node {
        let Value::Map(entries) = &mut self.value else { return Node::default() };
        entries
            .iter()
            .position(|entry| entry.key == key)
            .map(|i| Arc::make_mut(entries).remove(i).node)
            .unwrap_or_default()
    }

    /// Text or a keyword.
    pub fn text(&self) -> Option<&str> {
        match &self.value {
            Value::Text(text) => Some(text),
            Value::Word(word) => Some(word),
            _ => None,
        }
    }

    pub fn string(&self) -> Option<String> {
        self.text().map(String::from)
    }

    pub fn keyword<T: Keyword>(&self) -> Option<T> {
        self.text().and_then(T::named)
    }

    /// The keyword under a checked record's tag.
    pub fn tag<T: Keyword>(&self, key: &str) -> T {
        self.entry(key).keyword().unwrap_or_else(|| unreachable!("the checker has read `{key}`"))
    }

    /// A flag is off unless it is given.
    pub fn flag(&self) -> bool {
        matches!(self.value, Value::Word("true"))
    }

    /// The name that this checked value gives, if it is one from a block.
    pub fn name_from(&self, block: &str) -> Option<&str> {
        let shape = self.checked.and_then(|shape| shape.select(self));
        self.text().filter(|_| matches!(shape, Some(Shape::Name(own)) if *own == block))
    }

    pub fn number(&self) -> Option<f64> {
        if let Value::Number(number) = &self.value { Some(number.value) } else { None }
    }

    pub fn pair(&self) -> Option<[f64; 2]> {
        if let [a, b, ..] = self.items() { Some([a.number()?, b.number()?]) } else { None }
    }

    pub fn point(&self) -> Point {
        let [x, y] = self.pair().unwrap_or_default();
        point(x, y)
    }

    pub fn points(&self) -> Vec<Point> {
        self.items().iter().map(Node::point).collect()
    }

    /// Calls `visit` with the path of each node, parents first, and goes deeper while it returns true.
    pub fn walk<'a>(&'a self, path: &mut Vec<String>, visit: &mut impl FnMut(&[String], &'a Node) -> bool) {
        if !visit(path, self) {
            return;
        }
        let items = self.items().iter().enumerate().map(|(i, item)| (i.to_string(), item));
        for (step, child) in items.chain(self.entries().iter().map(|entry| (entry.key.clone(), &entry.node))) {
            path.push(step);
            child.walk(path, visit);
            path.pop();
        }
    }
}
