//! YAML files that a case names, and the merging of shared ones under it.

use std::sync::Arc;

use super::diagnostic::{Diagnostic, Diagnostics, Span, quoted};
use super::node::{Node, Value};
use super::schema::{Shape, TYPE, is_keyword};
use super::sources::Sources;
use super::yaml;

/// The tree of the file that a node names, and the faults that do not keep it from being checked.
pub fn read(name: &Node, sources: &Sources) -> Result<(Node, Diagnostics), Diagnostic> {
    let text = name.text().ok_or_else(|| name.error("this is not a file's name", "give a name, or a list of names"))?;
    let file = sources.open(text, true, name.span)?;
    let placed = |error: Diagnostic| Diagnostic { span: Span { file, ..error.span }, ..error };
    let (mut tree, faults) = yaml::parse(&sources.get(file).text).map_err(placed)?;
    if tree.entries().is_empty() {
        return Err(name.error(format!("{} holds no keys", quoted(text)), "name a YAML file with the keys to share"));
    }
    place(&mut tree, file);
    Ok((tree, faults.into_iter().map(placed).collect()))
}

fn place(node: &mut Node, file: usize) {
    node.span.file = file;
    if let Value::List(items) = &mut node.value {
        Arc::make_mut(items).iter_mut().for_each(|item| place(item, file));
    }
    for entry in node.entries_mut() {
        entry.span.file = file;
        place(&mut entry.node, file);
    }
}

/// Lays `over` on `under`. Blocks of keys and of names are merged, and anything else is replaced; null removes,
/// and its key joins `removals`.
pub fn merged(mut under: Node, over: Node, shape: &'static Shape, removals: &mut Vec<Span>) -> Node {
    let is_retyped =
        over.as_typed(TYPE).text().zip(under.as_typed(TYPE).text()).is_some_and(|(a, b)| !is_keyword(a, b));
    let fields = shape.fields(if over.as_typed(TYPE).is_null() { &under } else { &over });
    let is_block = matches!(shape, Shape::Record(_) | Shape::Tagged(..) | Shape::Named(..) | Shape::Paths(_));
    let (Value::Map(entries), Value::Map(laid), true) = (&mut under.value, &over.value, is_block && !is_retyped) else {
        return over;
    };
    let entries = Arc::make_mut(entries);
    for entry in laid.iter() {
        let field = fields.clone().find(|field| is_keyword(&entry.key, field.key));
        let Some(at) =
            entries.iter().position(|own| field.map_or(own.key == entry.key, |field| is_keyword(&own.key, field.key)))
        else {
            entries.push(entry.clone());
            continue;
        };
        let inner =
            if let Shape::Named(inner, _) = shape { inner } else { field.map_or(&Shape::Any, |field| &field.shape) };
        let old = entries.remove(at);
        if !entry.node.is_null() {
            let node = merged(old.node, entry.node.clone(), inner, removals);
            entries.insert(at, super::node::Entry { node, ..entry.clone() });
        } else if !old.node.is_null() {
            removals.push(entry.span);
        }
    }
    Node { span: over.span, ..under }
}
