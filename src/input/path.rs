//! Paths such as `materials.clay.cohesion`: resolved against the schema, then used to read and to change a tree.

use std::sync::Arc;

use super::check::unknown_name;
use super::diagnostic::{Diagnostic, Span, quoted, suggest};
use super::node::{Entry, NULL, Node, Value};
use super::schema::{Field, POINT, Shape, is_keyword};

#[derive(Clone, Debug)]
pub struct Path {
    pub text: String,
    pub span: Span,
    pub shape: &'static Shape,
    steps: Vec<String>,
    /// The format's own keys among the steps.
    pub fields: Vec<&'static Field>,
    /// Whether it ends in a name that the case does not have yet, and the error for a use that needs one.
    pub missing: Option<Diagnostic>,
}

impl Path {
    pub fn resolve(root: &Node, shape: &'static Shape, text: &str, span: Span) -> Result<Path, Diagnostic> {
        let absent = |cause: String, hint: String| span.error(format!("the path {} {cause}", quoted(text)), hint);
        let mut path =
            Path { text: text.trim().into(), span, shape, steps: Vec::new(), fields: Vec::new(), missing: None };
        let (mut node, mut rest) = (root, Some(text.trim()));
        while let Some(remaining) = rest {
            if let Some(missing) = path.missing {
                return Err(missing);
            }
            // A name may hold dots itself.
            let holds = |key: &&str| remaining.strip_prefix(*key).is_some_and(|t| t.is_empty() || t.starts_with('.'));
            let known = node.keys().filter(holds).max_by_key(|key| key.len());
            let mut step = known.unwrap_or_else(|| remaining.split('.').next().unwrap_or_default());
            let parent = path.steps.last().cloned().unwrap_or_default();
            let shape = match path.shape {
                Shape::Either(choices) if node.is_null() => choices.iter().find(|c| matches!(c, Shape::Record(_))),
                shape => shape.select(node),
            };
            if matches!(shape, Some(Shape::Paths(_))) && known.is_none() {
                step = remaining;
            }
            rest = remaining.get(step.len() + 1..);
            path.shape = match shape {
                Some(Shape::Tagged(key, ..)) if is_keyword(step, key) => {
                    step = key;
                    &Shape::Text
                }
                Some(record @ (Shape::Record(_) | Shape::Tagged(..))) => {
                    let keys = || record.fields(node).map(|field| field.key);
                    let field = record.fields(node).find(|field| is_keyword(step, field.key));
                    let field = field
                        .ok_or_else(|| absent(format!("has an unknown key {}", quoted(step)), suggest(step, keys())))?;
                    step = field.key;
                    path.fields.push(field);
                    &field.shape
                }
                Some(Shape::Named(entry, _) | Shape::Paths(entry)) => {
                    path.missing = known.is_none().then(|| unknown_name(step, &parent, node, span));
                    entry
                }
                Some(list @ (Shape::List(..) | Shape::Table(_) | Shape::Points(_))) => {
                    if node.child(step).is_none() {
                        let hint = format!("`{parent}` has {} items, counted from 0", node.items().len());
                        return Err(absent(format!("has no item {}", quoted(step)), hint));
                    }
                    if let Shape::List(item, ..) | Shape::Table(item) = list { item } else { &POINT }
                }
                _ => {
                    return Err(absent(
                        format!("goes past `{parent}`, a single value"),
                        format!("set `{parent}` itself"),
                    ));
                }
            };
            node = node.child(step).unwrap_or(&NULL);
            path.steps.push(step.into());
        }
        if let Some(field) = path.fields.iter().find(|field| field.fixed) {
            return Err(absent("cannot be changed".into(), format!("`{}` holds for the whole file", field.key)));
        }
        Ok(path)
    }

    /// Refuses a path whose value would replace that of an earlier one.
    pub fn all_apart<'a>(paths: impl Iterator<Item = &'a Path> + Clone) -> Result<(), Diagnostic> {
        for (i, path) in paths.clone().enumerate() {
            if let Some(lost) = paths.clone().take(i).find(|earlier| earlier.steps.starts_with(&path.steps)) {
                let message =
                    format!("{} replaces the value just given for {}", quoted(&path.text), quoted(&lost.text));
                return Err(path.span.error(message, "give each value once, or put the whole block first"));
            }
        }
        Ok(())
    }

    pub fn steps(&self) -> &[String] {
        &self.steps
    }

    pub fn get<'a>(&self, root: &'a Node) -> Option<&'a Node> {
        self.steps.iter().try_fold(root, |node, step| node.child(step))
    }

    /// Puts a value in place, making the blocks on the way; null removes what is there.
    pub fn put(&self, root: &mut Node, value: Node) {
        if value.is_null() && self.get(root).is_none() {
            return;
        }
        let mut node = root;
        for (depth, step) in self.steps.iter().enumerate() {
            node.checked = None;
            let removing = value.is_null() && depth + 1 == self.steps.len();
            let index = step.parse::<usize>().ok().filter(|&index| index < node.items().len());
            if index.is_none() && !matches!(node.value, Value::Map(_)) {
                *node = Node::map(Vec::new(), self.span);
            }
            node = match (&mut node.value, index) {
                (Value::List(items), Some(index)) if removing => return drop(Arc::make_mut(items).remove(index)),
                (Value::List(items), Some(index)) => &mut Arc::make_mut(items)[index],
                (Value::Map(entries), _) if removing => {
                    return Arc::make_mut(entries).retain(|entry| entry.key != *step);
                }
                (Value::Map(entries), _) => {
                    let entries = Arc::make_mut(entries);
                    let at = entries.iter().position(|entry| entry.key == *step).unwrap_or_else(|| {
                        entries.push(Entry { key: step.clone(), span: self.span, node: Node::default() });
                        entries.len() - 1
                    });
                    &mut entries[at].node
                }
                _ => return,
            };
        }
        *node = value;
    }
}
