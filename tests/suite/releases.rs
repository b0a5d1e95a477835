//! What earlier releases wrote still opens, and the templates that they exported still write reports.

use std::path::PathBuf;

use serde_json::Value;

use crate::common::*;

fn releases() -> Vec<PathBuf> {
    let releases: Vec<PathBuf> = project("tests/releases").read_dir().unwrap().map(|e| e.unwrap().path()).collect();
    assert!(!releases.is_empty());
    releases
}

fn within(release: &std::path::Path, folder: &str, ending: &str) -> Vec<PathBuf> {
    files(release.join(folder).to_str().unwrap(), ending)
}

/// Every field of the old results is in the new ones. Lists may have grown or shrunk with a corrected result.
fn assert_fields_kept(old: &Value, new: &Value, path: &str) {
    match (old, new) {
        (Value::Object(old), Value::Object(new)) => old.iter().for_each(|(key, value)| {
            assert!(new.contains_key(key) || path.ends_with("rejected"), "{path}.{key} is gone");
            assert_fields_kept(value, new.get(key).unwrap_or(&Value::Null), &format!("{path}.{key}"));
        }),
        (Value::Array(old), Value::Array(new)) => {
            old.iter().zip(new).for_each(|(old, new)| assert_fields_kept(old, new, path));
        }
        _ => {}
    }
}

#[test]
fn their_reports_open_whole_and_keep_every_field() {
    for report in releases().iter().flat_map(|release| within(release, "reports", "pdf")) {
        let (desk, stem) = (Desk::new(), report.file_stem().unwrap().to_str().unwrap());
        desk.write("old.pdf", std::fs::read(&report).unwrap());
        desk.expect(0, "extract old.pdf -o job");
        let archived = serde_json::from_str(&desk.text(&format!("job/{stem}.json"))).unwrap();
        assert_fields_kept(&archived, &desk.results(&format!("job/{stem}.yaml")), stem);
        let verified = desk.run("verify old.pdf");
        says(&verified.out, &format!("solved again by lereng {} on its recorded surfaces", env!("CARGO_PKG_VERSION")));
        assert!(!verified.out.contains(" and is now "), "{}", verified.out);
        assert_eq!(verified.code == 1, verified.out.contains("today is NOT OK"), "{}", verified.out);
    }
}

#[test]
fn their_whole_sets_of_templates_write_every_document() {
    for release in releases() {
        let desk = examples();
        let run = |arguments: &str| {
            let templates = release.join("templates");
            desk.command().args(arguments.split(' ')).arg("--templates").arg(templates).assert().success();
        };
        run("report .");
        run("compare slope.yaml wall.yaml -o both.pdf");
        run("verify reports/slope.pdf -o record.pdf");
    }
}

/// A firm keeps only the files that it changed, so each old one must also work among today's.
#[test]
fn each_of_their_templates_works_alone() {
    let own = |kind: &str| starter(kind)["analyses"].take();
    let mut case = with(&starter("gabion"), "standard: en1997-da2, variants.wet.set: {water.table: 0}");
    case["materials"]["loam"] = yaml("{unit_weight: 18, cohesion: 9, friction_angle: 30}");
    case["analyses"]["table"] = own("slices")["by_hand"].take();
    let case = with(
        &case,
        "costs: {items: {all: {quantity: 1, price: 1}}},
         analyses.skin: {type: infinite_slope, material: loam, angle: 20, depth: 1,
            set: {section: null, wall: null, loads: null, water: null, rain: {intensity: 20 mm/h, duration: 3 h},
                materials.loam.infiltration: {conductivity: 5 mm/h, suction_head: 0.1, moisture_deficit: 0.2}}},
         analyses.plane: {type: planar_wedge, material: loam, height: 3, angle: 70},
         analyses.points: {type: stress, points: [[5, -1]]},
         analyses.tie: {type: anchor, bond_length: 5, load: 90, bond: {model: transfer, rate: 60}},
         analyses.range: {type: sweep, of: plane, vary: {analyses.plane.height: [2, 3]}},
         analyses.most: {type: design, of: plane, adjust: analyses.plane.height, between: [1, 9]},
         analyses.risk: {type: reliability, of: plane, samples: 20, variables: {materials.loam.cohesion: {sd: 1}}}",
    );
    for release in releases() {
        let templates = within(&release, "templates", "typ");
        // Two files meet only where one is old and the other new. Splitting the set by each bit of a file's number
        // makes that so for every pair, both ways round.
        for (bit, half) in (0..=templates.len().ilog2()).flat_map(|bit| [(bit, 0), (bit, 1)]) {
            let desk = Desk::with_case(&case);
            for (_, path) in templates.iter().enumerate().filter(|(i, _)| (i >> bit) & 1 == half) {
                desk.write(&format!("own/{}", path.file_name().unwrap().display()), std::fs::read(path).unwrap());
            }
            desk.expect(0, "report . --templates own");
        }
    }
}

#[test]
fn their_phrases_are_all_still_there() {
    let desk = Desk::new();
    desk.expect(0, "templates today");
    for release in releases() {
        let old = yaml(&std::fs::read_to_string(release.join("templates/words/en.yaml")).unwrap());
        assert_fields_kept(&old, &yaml(&desk.text("today/words/en.yaml")), "words");
    }
}
