//! Commands, exit statuses and the files that they write.

use crate::common::*;

#[test]
fn exit_statuses() {
    let desk = Desk::with_case(with(&plain_slope(), "analyses.a.required: 3"));
    says(&desk.expect(0, "solve case.yaml"), "NOT OK");
    desk.expect(3, "solve case.yaml --strict");
    desk.expect(3, "report case.yaml --strict");
    desk.expect(1, "solve absent.yaml");
    desk.expect(2, "solve");
    desk.expect(2, "solve case.yaml --jobs 0");
    let passing = with(&plain_slope(), "analyses.a.required: 1.2");
    Desk::with_case(&passing).expect(0, "solve case.yaml --strict");
    let weak = with(&passing, "variants.weak.set: {materials.soil.cohesion: 0, materials.soil.friction_angle: 15}");
    Desk::with_case(weak).expect(3, "solve case.yaml --strict");
}

#[test]
fn results_hold_no_path_and_are_the_same_from_both_commands() {
    let desk = Desk::with_case(plain_slope());
    let case = desk.path("case.yaml").display().to_string();
    let printed = desk.run_with(&["solve", &case, "--json"]).out;
    desk.expect(0, "report case.yaml -o out");
    assert_eq!(printed, desk.text("out/case.json"));
    assert!(!printed.contains(desk.path("").file_name().unwrap().to_str().unwrap()));
}

#[test]
fn every_starter_gives_a_report_without_input_warnings() {
    let desk = Desk::new();
    for path in files("cases/starters", "yaml") {
        desk.expect(0, &format!("init {}", path.file_stem().unwrap().display()));
    }
    assert!(!desk.expect(0, "check .").contains("warning"));
    says(&desk.expect(0, "report ."), &format!("Wrote {0} of {0} reports", files("cases/starters", "yaml").len()));
    assert!(desk.text("reports/study.water_level.csv").lines().count() > 3);
}

#[test]
fn init_keeps_a_file_that_exists() {
    let desk = Desk::with_case("mine");
    says(&desk.expect(1, "init slope case.yaml"), "exists");
    assert_eq!(desk.text("case.yaml"), "mine");
    says(&desk.expect(2, "init gabon"), "gabion");
}

#[test]
fn completions_name_the_commands() {
    for shell in ["bash", "zsh", "fish", "powershell"] {
        says(&Desk::new().expect(0, &format!("completions {shell}")), "extract");
    }
}

#[test]
fn a_folder_goes_on_past_a_bad_case_and_keeps_namesakes_apart() {
    let desk = Desk::new();
    for (name, title) in [("north/cut", "N"), ("south/cut", "S"), ("register", "R")] {
        desk.write(&format!("job/{name}.yaml"), with(&plain_slope(), &format!("project.title: {title}")).to_string());
    }
    desk.write("job/bad.yaml", "format: 1\nmaterails: {}");
    let printed = desk.expect(1, "report job");
    says(&printed, "Wrote 3 of 4 reports");
    says(&printed, "bad.yaml:2:");
    for (stem, title) in [("north-cut", "N"), ("south-cut", "S"), ("job-register", "R")] {
        assert_eq!(yaml(&desk.text(&format!("reports/{stem}.json")))["case"]["title"], title);
    }
    assert!(desk.bytes("reports/register.pdf").starts_with(b"%PDF"));
}

#[test]
fn a_failed_run_leaves_the_last_good_report() {
    let desk = Desk::with_case(plain_slope());
    desk.expect(0, "report case.yaml");
    let good = desk.bytes("reports/case.pdf");
    desk.write("case.yaml", with(&plain_slope(), "materials.soil.cohesion: 11").to_string());
    std::fs::remove_file(desk.path("reports/case.json")).unwrap();
    desk.write("reports/case.json/in-the-way", "");
    says(&desk.expect(1, "report case.yaml"), "cannot write");
    assert_eq!(desk.bytes("reports/case.pdf"), good);
    assert_eq!(desk.path("reports").read_dir().unwrap().count(), 2);
}

#[test]
fn verify_holds_a_case_to_its_expect_block() {
    let case = |value: f64| {
        format!(
            "format: 1
materials: {{sand: {{unit_weight: 18, friction_angle: 45}}}}
analyses: {{a: {{type: infinite_slope, material: sand, angle: 2H:1V, depth: 1}}}}
expect: [{{path: analyses.a.fs, value: {value}, tolerance: 0.001}}]"
        )
    };
    let desk = Desk::with_case(case(2.0));
    says(&desk.expect(0, "verify case.yaml -o record.pdf"), "1 of 1 hold");
    assert!(desk.bytes("record.pdf").starts_with(b"%PDF"));
    says(&Desk::with_case(case(2.01)).expect(1, "verify case.yaml"), "analyses.a.fs is 2, expected 2.01");
    Desk::with_case(case(2.0).replace("a.fs", "a.fos")).expect(1, "verify case.yaml");
    says(&Desk::with_case(plain_slope()).expect(1, "verify case.yaml"), "no `expect`");
}

#[test]
fn compare_takes_cases_and_reports_and_never_writes_over_them() {
    let desk = Desk::with_case(plain_slope());
    desk.write("wet.yaml", with(&plain_slope(), "water.table: 0").to_string());
    desk.expect(0, "report wet.yaml");
    desk.expect(0, "compare case.yaml reports/wet.pdf -o both.pdf");
    assert!(desk.bytes("both.pdf").starts_with(b"%PDF"));
    says(&desk.expect(1, "compare case.yaml reports/wet.pdf -o reports/wet.pdf"), "would be overwritten");
    says(&desk.expect(1, "compare case.yaml wet.yaml -o reports/wet.pdf"), "would be overwritten");
    says(&desk.expect(1, "verify -o wet.yaml case.yaml"), "does not end in .pdf");
    says(&desk.expect(1, "compare case.yaml -o one.pdf"), "only one");
    desk.write("reports/case.pdf", desk.bytes("both.pdf"));
    says(&desk.expect(1, "report case.yaml"), "is not a case's report");
}

#[test]
fn a_kept_source_is_not_taken_for_a_case() {
    let desk = Desk::with_case(plain_slope());
    desk.expect(0, "report . --keep-source");
    says(&desk.expect(0, "report ."), "Wrote 1 of 1");
}
