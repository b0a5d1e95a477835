//! `include`: the files that several cases share.

use std::path::{Path, PathBuf};

use super::format::{CASE, CaseKeys, ExtraKeys, ProjectKeys};
use crate::ground::GroundKeys;
use crate::ground::presets::FileKeys;
use crate::input::diagnostic::{Diagnostic, Diagnostics};
use crate::input::node::{NULL, Node};
use crate::input::schema::is_keyword;
use crate::input::sources::{self, Sources};
use crate::input::{include, limits, yaml};
use crate::units::Units;

/// Files that one case may include, however they are nested.
const FILES: usize = 64;

/// A case as it was typed, over what it includes.
pub struct Merged {
    pub tree: Node,
    pub faults: Diagnostics,
    /// The title in what it includes, which is that of the whole job.
    pub job: Option<String>,
}

fn included(tree: &Node) -> &[Node] {
    tree.as_typed(ExtraKeys::of(&NULL).include.key()).one_or_more()
}

fn units(tree: &Node) -> &Node {
    tree.as_typed(CaseKeys::of(&NULL).units.key())
}

pub fn is_in_us_units(tree: &Node) -> bool {
    units(tree).text().is_some_and(|units| is_keyword(units, Units::Us.word()))
}

pub fn merge(sources: &Sources) -> Result<Merged, Diagnostic> {
    let (own, mut faults) = yaml::parse(&sources.get(0).text)?;
    let (mut files, mut budget) = (Vec::new(), FILES);
    gather(&own, sources, &mut budget, &mut files, &mut faults)?;
    let mut removals = Vec::new();
    let mut merged = |under, over| include::merged(under, over, &CASE.shape, &mut removals);
    let shared = files.iter().map(|(_, file)| file.clone()).reduce(&mut merged);
    let project = shared.as_ref().map_or(&NULL, |shared| shared.as_typed(CaseKeys::of(&NULL).project.key()));
    let job = project.as_typed(ProjectKeys::of(&NULL).title.key()).string();
    let tree = merged(shared.unwrap_or_default(), own);
    if let Some(blank) = removals.into_iter().find(|key| sources.is_blank_after(*key)) {
        return Err(blank
            .error("this key has no value", "leave it out to keep what is included, or give `null` to remove that"));
    }
    // A file that does not state its units may have been written in the usual ones.
    if let Some((name, _)) = files.iter().find(|(_, file)| is_in_us_units(file) != is_in_us_units(&tree)) {
        return Err(name.error("this file is not in the case's units", "give the same `units` in both"));
    }
    Ok(Merged { tree, faults, job })
}

/// Each file with the node that names it, after those that it includes itself.
fn gather(
    tree: &Node,
    sources: &Sources,
    budget: &mut usize,
    files: &mut Vec<(Node, Node)>,
    faults: &mut Diagnostics,
) -> Result<(), Diagnostic> {
    for name in included(tree) {
        let endless = || {
            name.error(
                format!("files include each other, or are past the limit of {FILES}"),
                "include each file once, from the case",
            )
        };
        *budget = budget.checked_sub(1).ok_or_else(endless)?;
        let (file, found) = include::read(name, sources)?;
        faults.extend(found);
        gather(&file, sources, budget, files, faults)?;
        files.push((name.clone(), file));
    }
    Ok(())
}

fn tree_of(path: &Path) -> Node {
    let text = sources::read_file(path, limits::TEXT_BYTES).map(|bytes| sources::decode(&bytes).0).unwrap_or_default();
    yaml::parse(&text).map(|(tree, _)| tree).unwrap_or_default()
}

/// The files that are no cases because of what one file says: those that it includes, or itself if it is a standard.
/// One that states its format and has a section stays a case, or a failing section could drop out of a job unseen.
pub fn not_cases(path: &Path) -> Vec<PathBuf> {
    let is_whole = |path: &Path| {
        let tree = tree_of(path);
        [CaseKeys::of(&NULL).format, GroundKeys::of(&NULL).section]
            .iter()
            .all(|key| !tree.as_typed(key.key()).is_null())
    };
    let tree = tree_of(path);
    let is_standard = !tree.as_typed(FileKeys::of(&NULL).based_on.key()).is_null();
    let names =
        included(&tree).iter().filter_map(Node::text).map(|name| path.with_file_name(sources::beside("", name)));
    names.filter(|other| other != path && !is_whole(other)).chain(is_standard.then(|| path.into())).collect()
}
