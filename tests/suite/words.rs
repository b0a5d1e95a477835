//! The word lists are whole in both languages.

use std::collections::{BTreeMap, BTreeSet};

use crate::common::*;

/// As `lereng templates` writes them.
fn words(language: &str) -> BTreeMap<String, String> {
    let desk = Desk::new();
    desk.expect(0, "templates all");
    serde_yaml::from_str(&desk.text(&format!("all/words/{language}.yaml"))).unwrap()
}

#[test]
fn every_phrase_is_built_in_and_stands_once() {
    let keys =
        |path| yaml(&std::fs::read_to_string(path).unwrap()).as_object().unwrap().keys().cloned().collect::<Vec<_>>();
    let mut written: Vec<String> = files("templates", "yaml").into_iter().flat_map(keys).collect();
    written.sort();
    assert_eq!(written, words("en").into_keys().collect::<Vec<_>>());
}

#[test]
fn both_languages_have_the_same_keys_and_placeholders() {
    let placeholders = |language| -> BTreeSet<String> {
        let names = |(key, phrase): (String, String)| {
            let inside = phrase.split('{').skip(1).map(|rest| format!("{key} {}", rest.split('}').next().unwrap()));
            inside.chain([key.clone()]).collect::<Vec<_>>()
        };
        words(language).into_iter().flat_map(names).collect()
    };
    let (english, indonesian) = (placeholders("en"), placeholders("id"));
    assert_eq!(english.symmetric_difference(&indonesian).collect::<Vec<_>>(), Vec::<&String>::new());
}

#[test]
fn no_sentence_is_left_in_english() {
    let indonesian = words("id");
    for (key, phrase) in words("en").into_iter().filter(|(_, phrase)| phrase.split(' ').count() > 4) {
        assert_ne!(indonesian[&key], phrase, "{key}");
    }
}

#[test]
fn every_key_that_is_named_has_a_phrase() {
    let english = words("en");
    let groups: BTreeSet<&str> = english.keys().filter_map(|key| Some(key.split_once('.')?.0)).collect();
    let mut missing = BTreeSet::new();
    for path in files("src", "rs").into_iter().chain(files("templates", "typ")) {
        let text = std::fs::read_to_string(&path).unwrap();
        let is_rust = path.extension().unwrap() == "rs";
        let parts: Vec<&str> = text.split('"').collect();
        for pair in parts.windows(2) {
            let (before, key) = (pair[0], pair[1]);
            let calls: &[&str] = if is_rust { &["locale.word(", "Note::new("] } else { &[" t(", "(t(", "word("] };
            let called = calls.iter().any(|call| before.ends_with(call));
            let dotted = is_rust && key.split_once('.').is_some_and(|(group, _)| groups.contains(group));
            let whole =
                key.chars().all(|c| c.is_ascii_alphanumeric() || "._".contains(c)) && !key.ends_with(['.', '_']);
            // The review names paths of a case, which look like keys.
            let is_path = path.to_string_lossy().contains("review") && !key.starts_with("review.") && !called;
            if (called || dotted) && !is_path && whole && !key.ends_with(".typ") && !english.contains_key(key) {
                missing.insert(key.to_string());
            }
        }
    }
    assert_eq!(missing, BTreeSet::new());
}
