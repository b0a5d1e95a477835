//! Damaged input gives an error with its place and a hint, or a sound result, and never a panic.

use proptest::prelude::*;
use proptest::sample::{Index, select};
use serde_json::Value;

use crate::common::*;

const STARTERS: [&str; 9] = ["slope", "wall", "gabion", "anchors", "rain", "variants", "slices", "planes", "stress"];

fn starter_text() -> impl Strategy<Value = String> {
    select(&STARTERS).prop_map(|kind| read(&format!("cases/starters/{kind}.yaml")))
}

fn survives(case: &str) {
    match attempt(case) {
        Err(_) => drop(refusal(case)),
        Ok(results) => {
            for result in results["analyses"].as_object().unwrap().values() {
                assert!(result["error"].is_null() || result["ok"] == false, "a failure is not NOT OK:\n{case}");
                assert!(result["fs"].as_f64().is_none_or(|fs| fs >= 0.0), "a negative factor:\n{case}");
            }
        }
    }
}

/// The pointer of every value in a tree.
fn pointers(value: &Value, own: String, found: &mut Vec<String>) {
    match value {
        Value::Object(map) => map.iter().for_each(|(key, child)| pointers(child, format!("{own}/{key}"), found)),
        Value::Array(list) => {
            list.iter().enumerate().for_each(|(i, child)| pointers(child, format!("{own}/{i}"), found))
        }
        _ => {}
    }
    found.push(own);
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn damaged_text(case in starter_text(), edits in prop::collection::vec((any::<Index>(), 0..6usize, "[-,.:\\[\\]{}&*!|>'\"#\n\t 0-9e°−é]{0,3}"), 1..4)) {
        let mut text: String = case.lines().filter(|line| !line.starts_with('#')).flat_map(|line| [line, "\n"]).collect();
        for (at, length, insert) in edits {
            let start = text.floor_char_boundary(at.index(text.len()));
            text.replace_range(start..text.floor_char_boundary(start + length).max(start), &insert);
        }
        survives(&text);
    }

    #[test]
    fn odd_values(case in starter_text(), at in any::<Index>(), value in select(&["0", "-1", "1e-9", "0.001", "74.9", "90", "99999", "1e300", "null", "[]", "{}", "[0, 0]", "[[0, 0], [0, 0]]", "true", "''"])) {
        let (mut case, mut places) = (yaml(&case), Vec::new());
        pointers(&case, String::new(), &mut places);
        *case.pointer_mut(at.get::<String>(&places)).unwrap() = yaml(value);
        survives(&case.to_string());
    }

    #[test]
    fn any_text_as_a_quantity(text in "[-+−]?[0-9.,' ]{0,9}(e-?[0-9]{1,4})? ?(kPa|kg|t|cm|m|[/^²³·(.:%°]|-?[0-9]{1,3}|\\PC){0,5}") {
        let mut case = plain_slope();
        case["materials"]["soil"]["cohesion"] = text.into();
        survives(&case.to_string());
    }

    #[test]
    fn a_typed_quantity_has_its_value(whole in 0..90u32, cents in 0..100u32, mark in select(&[",", "."]), (unit, size) in select(&[("kPa", 1.0), ("t/m²", 9.80665), ("kg/cm2", 98.0665), ("psi", 6.894_757_293)])) {
        let cohesion = format!("{whole}{mark}{cents:02} {unit}");
        let case = format!("format: 1
materials: {{soil: {{unit_weight: 20, cohesion: '{cohesion}', friction_angle: 45}}}}
analyses: {{a: {{type: infinite_slope, material: soil, angle: 45, depth: 1}}}}");
        // FS = 1 + c / (gamma z sin cos).
        close(number(&analysis(case), "fs"), 1.0 + (f64::from(whole) + f64::from(cents) / 100.0) * size / 10.0, 1e-9);
    }
}
