//! What a client and a checker are given to read.

use std::collections::BTreeSet;

use serde_json::Value;

use crate::common::*;

fn source(case: &Value) -> String {
    let desk = Desk::with_case(case);
    desk.expect(0, "report case.yaml --keep-source");
    desk.source()
}

fn keys(schema: &Value, found: &mut BTreeSet<String>) {
    found.extend(schema["properties"].as_object().into_iter().flat_map(|own| own.keys().cloned()));
    let inner =
        schema.as_object().into_iter().flat_map(|own| own.values()).chain(schema.as_array().into_iter().flatten());
    inner.for_each(|own| keys(own, found));
}

#[test]
fn every_input_has_a_label() {
    let mut schema: Value = serde_json::from_str(&Desk::new().run("schema").out).unwrap();
    for never_printed in ["project", "report", "expect", "variants", "format", "include"] {
        schema["properties"].as_object_mut().unwrap().remove(never_printed);
    }
    let (mut all, labels) = (BTreeSet::new(), yaml(&read("templates/labels.words.yaml")));
    keys(&schema, &mut all);
    let of_files = ["csv", "decimal", "dxf", "file", "layer", "x", "y"];
    all.retain(|key| labels[format!("key.{key}")].is_null() && !of_files.contains(&key.as_str()));
    assert_eq!(all, BTreeSet::new());
}

#[test]
fn only_the_last_appendix_speaks_of_paths_and_keys() {
    for kind in ["study", "reliability", "variants", "anchors", "wall"] {
        let source = source(&starter(kind));
        let body = &source[source.find("Summary").unwrap()..source.rfind("Traceability").unwrap()];
        for word in ["materials.", "section.", "seismic.", "wall.", "the case", "nothing drives", "friction_angle"] {
            let is_path =
                |(at, _): &(usize, _)| !word.ends_with('.') || body[at + word.len()..].starts_with(char::is_lowercase);
            assert_eq!(body.match_indices(word).find(is_path), None, "{kind}");
        }
    }
}

#[test]
fn the_recommended_design_is_calculated_and_the_banner_names_those_that_pass() {
    let case = yaml(&read("cases/three-remedies.yaml"));
    let printed = source(&case);
    ["<design-C>", "Bearing, after Vesić", "Designs that pass: B, C, D"].iter().for_each(|words| says(&printed, words));
    assert!(!printed.contains("<design-D>"));
    says(&source(&with(&case, "report.calculate: [anchors]")), "<design-D>");
}

#[test]
fn a_worked_slice_needs_no_force_from_nowhere() {
    // What the section does not explain of the solver's forces would be printed as a force at a point.
    let loaded =
        "water.table: [[0, 0], [30, 6]], seismic: {kh: 0.1, kv: 0.05}, loads.q: {type: strip, pressure: 20, from: 5},
        supports.s: {type: anchor, head: {elevation: 4}, length: 30, bond_length: 5, tensile_capacity: 100}";
    let printed = source(&with(&plain_slope(), loaded));
    assert_eq!(printed.matches("from the section\"").count() + printed.matches(", from the section]").count(), 2);
    ["Q_v", "Q_h", "M_Q"].iter().for_each(|rest| assert!(!printed.contains(rest), "{rest}"));
}
