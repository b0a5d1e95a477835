//! A case with some values changed: the one mechanism behind variants, `set` and every study.

use super::{ANALYSES, AnalysisKeys, Job, Kind, Reading};
use crate::ground;
use crate::input::check::{Checker, Prices, unknown_name};
use crate::input::diagnostic::{Diagnostic, Diagnostics, Span, Warning, quoted};
use crate::input::node::{Entry, Node};
use crate::input::path::Path;
use crate::input::schema::{Shape, TYPE};
use crate::input::sources::Sources;
use crate::model::Model;
use crate::units::Units;

/// The shape of a whole case, and the kinds of analysis in it.
pub struct Format {
    pub shape: Shape,
    pub kinds: &'static [&'static Kind],
    /// Of a tree that may not be checked yet.
    pub prices: fn(&Node) -> Prices,
}

#[derive(Clone)]
pub struct Draft<'a> {
    pub tree: Node,
    pub units: Units,
    pub sources: &'a Sources,
    pub format: &'static Format,
}

impl<'a> Draft<'a> {
    /// Checks what was changed since the last call.
    pub fn check(&mut self) -> Result<Vec<Warning>, Diagnostics> {
        let mut checker = Checker::new(self.units, (self.format.prices)(&self.tree), self.sources);
        checker.case(&mut self.tree, &self.format.shape);
        if checker.errors.is_empty() { Ok(checker.warnings) } else { Err(checker.errors) }
    }

    pub fn path(&self, text: &str, span: Span) -> Result<Path, Diagnostic> {
        Path::resolve(&self.tree, &self.format.shape, text, span)
    }

    pub fn put(&mut self, path: &Path, value: Node) {
        path.put(&mut self.tree, value);
    }

    /// Applies a `set` block. Items leave their lists last, so every index in it counts the same list.
    pub fn apply(&mut self, set: &Node) -> Result<Vec<Warning>, Diagnostics> {
        let (mut errors, mut applied, mut leaving) = (Vec::new(), Vec::new(), Vec::new());
        for entry in set.entries() {
            match self.path(&entry.key, entry.span) {
                Ok(_) if entry.node.is_null() && self.sources.is_blank_after(entry.span) => errors.push(
                    entry
                        .span
                        .error(format!("{} has no value", quoted(&entry.key)), "give one, or `null` to remove it"),
                ),
                Ok(Path { missing: Some(error), .. }) if entry.node.is_null() => errors.push(error),
                Ok(path) => {
                    match path.steps().last().and_then(|step| step.parse::<usize>().ok()) {
                        Some(index) if entry.node.is_null() => leaving.push((index, path.clone())),
                        _ => self.put(&path, entry.node.clone()),
                    }
                    applied.push(path);
                }
                Err(error) => errors.push(error),
            }
        }
        errors.extend(Path::all_apart(applied.iter()).err());
        leaving.sort_by_key(|(index, path)| (path.steps().len(), *index));
        leaving.iter().rev().for_each(|(_, path)| self.put(path, Node::default()));
        let warnings = self.check().map_err(|found| errors.extend(found));
        warnings.ok().filter(|_| errors.is_empty()).ok_or(errors)
    }

    pub fn analyses(&self) -> &[Entry] {
        self.tree.entry(ANALYSES).entries()
    }

    pub fn analysis(&self, name: &str) -> &Node {
        self.tree.entry(ANALYSES).entry(name)
    }

    /// The kind of a checked analysis.
    pub fn kind(&self, analysis: &Node) -> &'static Kind {
        let named = self.format.kinds.iter().find(|kind| analysis.entry(TYPE).text() == Some(kind.name));
        named.unwrap_or_else(|| unreachable!("the checker has read `{TYPE}`"))
    }

    pub fn title<'s>(&'s self, name: &'s str) -> &'s str {
        AnalysisKeys::of(self.analysis(name)).title.text().unwrap_or(name)
    }

    /// The name of the analysis that one is `of`, and its place.
    pub fn subject(&self, name: &str) -> Option<(&str, Span)> {
        let mut values = self.analysis(name).entries().iter().map(|entry| &entry.node);
        values.find_map(|value| Some((value.name_from(ANALYSES)?, value.span)))
    }

    /// The case as an analysis sees it: with the `set` of each analysis that it is `of`, innermost first, then its own.
    pub fn seen_by(&self, name: &str) -> Result<(Draft<'a>, Vec<Warning>), Diagnostics> {
        let (mut draft, mut warnings) = (self.clone(), Vec::new());
        for analysis in self.chain(name)?.into_iter().rev() {
            warnings.extend(draft.apply(&AnalysisKeys::of(analysis).set)?);
        }
        Ok((draft, warnings))
    }

    /// An analysis, the one that it is `of`, and so on.
    pub fn chain(&self, name: &str) -> Result<Vec<&Node>, Diagnostic> {
        let analyses = self.tree.entry(ANALYSES);
        let (mut names, mut span) = (vec![name], analyses.span);
        let mut chain = Vec::new();
        loop {
            let name = names[names.len() - 1];
            let analysis =
                analyses.entry(name).present().ok_or_else(|| unknown_name(name, ANALYSES, analyses, span))?;
            chain.push(analysis);
            let Some((next, place)) = self.subject(name) else { return Ok(chain) };
            span = place;
            if names.contains(&next) {
                let route = names.iter().chain([&next]).map(|name| quoted(name)).collect::<Vec<_>>().join(" → ");
                return Err(
                    span.error(format!("`of` goes round in a loop: {route}"), "name an analysis that has no `of`")
                );
            }
            names.push(next);
        }
    }

    pub fn model(&self) -> Result<Model, Diagnostics> {
        ground::model(&self.tree, true, self.units)
    }

    pub fn job(&self, name: &str) -> Result<Job, Diagnostics> {
        let chain = self.chain(name)?;
        let (node, subject) = (chain[0], chain[chain.len() - 1]);
        let model = ground::model(&self.tree, self.kind(subject).shaken, self.units)?;
        let reading = Reading::new(node, self, &model);
        let (task, doubts) = (reading.task()?, reading.doubts.into_inner());
        Ok(Job { kind: self.kind(node), title: self.title(name).into(), span: node.span, model, task, doubts })
    }
}
