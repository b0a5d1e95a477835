//! A case with some values changed: the one mechanism behind variants, `set` and every study.

use super::build::{self, Job};
use super::check::{Checker, unknown_name};
use super::diagnostic::{Diagnostic, Diagnostics, Warning, quoted};
use super::node::{Entry, Node};
use super::path::Path;
use super::sources::Sources;
use crate::model::Model;
use crate::units::Units;

#[derive(Clone)]
pub struct Draft<'a> {
    pub tree: Node,
    pub units: Units,
    pub sources: &'a Sources,
}

impl<'a> Draft<'a> {
    /// Checks what was changed since the last call.
    pub fn check(&mut self) -> Result<Vec<Warning>, Diagnostics> {
        let mut checker = Checker::new(self.units, self.sources);
        checker.case(&mut self.tree);
        if checker.errors.is_empty() { Ok(checker.warnings) } else { Err(checker.errors) }
    }

    pub fn put(&mut self, path: &Path, value: Node) {
        path.put(&mut self.tree, value);
    }

    /// Applies a `set` block. Items leave their lists last, so every index in it counts the same list.
    pub fn apply(&mut self, set: &Node) -> Result<Vec<Warning>, Diagnostics> {
        let (mut errors, mut applied, mut leaving) = (Vec::new(), Vec::new(), Vec::new());
        for entry in set.entries() {
            match Path::resolve(&self.tree, &entry.key, entry.span) {
                Ok(_) if entry.node.is_null() && self.is_blank(entry) => errors.push(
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

    /// YAML reads a forgotten value as null too.
    fn is_blank(&self, entry: &Entry) -> bool {
        let rest = self.sources.after(entry.span);
        rest.trim_start_matches(['"', '\'', ':', ' ', '\t']).chars().next().is_none_or(|next| ",}#\n".contains(next))
    }

    /// A sweep's list of values may be long, and each of its points copies the draft.
    pub fn without_sweeps(&self) -> Draft<'a> {
        let mut draft = self.clone();
        for entry in self.tree["analyses"].entries().iter().filter(|entry| entry.node["type"].is("sweep")) {
            if let Ok(path) = Path::resolve(&draft.tree, &format!("analyses.{}", entry.key), entry.span) {
                draft.put(&path, Node::default());
            }
        }
        draft
    }

    pub fn analyses(&self) -> Vec<String> {
        self.tree["analyses"].keys().map(String::from).collect()
    }

    /// The case as an analysis sees it: with the `set` of each analysis that it is `of`, innermost first, then its own.
    pub fn seen_by(&self, name: &str) -> Result<(Draft<'a>, Vec<Warning>), Diagnostics> {
        let (mut draft, mut warnings) = (self.clone(), Vec::new());
        for analysis in self.chain(name)?.into_iter().rev() {
            warnings.extend(draft.apply(&analysis["set"])?);
        }
        Ok((draft, warnings))
    }

    /// An analysis, the one that it is `of`, and so on.
    pub fn chain(&self, name: &str) -> Result<Vec<&Node>, Diagnostic> {
        let analyses = &self.tree["analyses"];
        let (mut names, mut span) = (vec![name], analyses.span);
        let mut chain = Vec::new();
        loop {
            let name = names[names.len() - 1];
            let analysis = analyses[name].present().ok_or_else(|| unknown_name(name, "analyses", analyses, span))?;
            chain.push(analysis);
            let Some(next) = analysis["of"].text() else { return Ok(chain) };
            span = analysis["of"].span;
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
        build::model(&self.tree, &self.tree["seismic"], self.units)
    }

    pub fn job(&self, name: &str) -> Result<Job, Diagnostics> {
        build::job(self, name)
    }
}
