//! The rules of docs/architecture.md that the compiler cannot hold the source to.

use std::collections::{BTreeMap, BTreeSet};
use std::path::Path;

use crate::common::*;

fn code(path: &Path) -> String {
    let text = std::fs::read_to_string(path).unwrap();
    text.lines().filter(|line| !line.trim_start().starts_with("//")).flat_map(|line| [line, "\n"]).collect()
}

/// The first name of each path from the crate's root, also within `crate::{a, b::{c, d}}`.
fn roots(code: &str) -> Vec<&str> {
    fn name(text: &str) -> &str {
        text.trim_start().split(|c: char| !c.is_alphanumeric() && c != '_').next().unwrap()
    }
    let mut names = Vec::new();
    for path in code.split("crate::").skip(1) {
        let Some(group) = path.strip_prefix('{') else {
            names.push(name(path));
            continue;
        };
        names.push(name(group));
        let mut depth = 1;
        for (at, c) in group.char_indices() {
            depth += i32::from(c == '{') - i32::from(c == '}');
            match (c, depth) {
                (_, 0) => break,
                (',', 1) => names.push(name(&group[at + 1..])),
                _ => {}
            }
        }
    }
    names.into_iter().filter(|name| !name.is_empty()).collect()
}

type Imports = BTreeMap<String, BTreeSet<String>>;

/// What is left once modules that import nothing are taken away, again and again: the cycles, and what leans on them.
fn tangled(mut imports: Imports) -> Imports {
    while let Some(free) = imports.iter().find(|(_, used)| used.is_empty()).map(|(name, _)| name.clone()) {
        imports.remove(&free);
        imports.values_mut().for_each(|used| _ = used.remove(&free));
    }
    imports
}

#[test]
fn imports_between_modules_run_one_way() {
    let mut imports = Imports::new();
    for path in files("src", "rs") {
        let inner = path.strip_prefix(project("src")).unwrap();
        let module = Path::new(inner.iter().next().unwrap()).file_stem().unwrap().to_str().unwrap().to_string();
        let (code, depth) = (code(&path), inner.iter().count() - usize::from(inner.ends_with("mod.rs")));
        let by_macro = code.contains("use super::*");
        assert!(by_macro || !code.contains(&"super::".repeat(depth)), "{} climbs out of its module", inner.display());
        let used = roots(&code).into_iter().filter(|name| *name != module).map(String::from).collect::<Vec<_>>();
        imports.entry(module).or_default().extend(used);
    }
    assert!(imports["cli"].contains("report") && imports.len() > 15);
    // A name that the root only passes on, such as `crate::Case`, is no module, and so is left over too.
    assert_eq!(tangled(imports), Imports::new());
}

#[test]
fn a_cycle_is_found() {
    let module = |name: &str, code: &str| (name.to_string(), roots(code).into_iter().map(String::from).collect());
    let imports = [module("a", "use crate::{c::{a, e}, b};"), module("b", "crate::a::f()"), module("c", "")];
    assert_eq!(tangled(imports.into()).into_keys().collect::<Vec<_>>(), ["a", "b"]);
}

#[test]
fn no_key_of_the_format_is_looked_up_by_its_spelling() {
    for path in files("src", "rs") {
        assert!(![".entry(\"", ".child(\"", ".take(\""].iter().any(|call| code(&path).contains(call)), "{path:?}");
    }
}

#[test]
fn templates_only_lay_out() {
    for path in files("templates", "typ").into_iter().chain(files("templates", "yaml")) {
        let text = std::fs::read_to_string(&path).unwrap();
        let long: Vec<&str> = text.lines().filter(|line| line.chars().count() > 120).collect();
        assert_eq!(long, [""; 0], "{path:?}");
        assert!(!text.contains("#step(") || path.ends_with("steps.typ"), "{path:?} writes a formula of its own");
        let tags = text.split("<<").skip(1).map(|rest| rest.split(">>").next().unwrap());
        for tag in tags.chain(text.split("<%").skip(1).map(|rest| rest.split("%>").next().unwrap())) {
            let code: String = tag.split('"').step_by(2).collect();
            let joins_lists = |rest: &str| rest.starts_with('[') || rest.starts_with("([") || rest.starts_with("added");
            let computes = [" - ", " * ", " / ", " // ", " ** ", "| sum", "| abs", "| round"]
                .iter()
                .any(|sign| code.contains(sign));
            assert!(!computes && code.split(" + ").skip(1).all(joins_lists), "arithmetic in {path:?}: {tag}");
        }
    }
}
