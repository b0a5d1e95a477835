//! An issued document is never lost, and a file that is not lereng's is never replaced.

use crate::common::*;

fn issue(desk: &Desk, revision: &str, cohesion: u32) {
    let sweep = "analyses.b: {type: sweep, of: a, vary: {materials.soil.friction_angle: [20, 30]}}";
    let project = format!("project: {{revision: {revision}, date: 2026-03-01}}");
    let changes = format!("{project}, materials.soil.cohesion: {cohesion}, report.detail: summary, {sweep}");
    desk.write("case.yaml", with(&plain_slope(), &changes).to_string());
}

fn reported() -> Desk {
    let desk = Desk::new();
    issue(&desk, "A", 10);
    desk.expect(0, "report case.yaml");
    desk
}

fn set(desk: &Desk, stem: &str) -> [Vec<u8>; 3] {
    [".pdf", ".json", ".b.csv"].map(|ending| desk.bytes(&format!("reports/{stem}{ending}")))
}

fn fixture(name: &str) -> Vec<u8> {
    std::fs::read(project("tests/files").join(name)).unwrap()
}

#[test]
fn a_draft_is_replaced_with_all_its_files() {
    let desk = reported();
    desk.write("case.yaml", with(&yaml(&desk.text("case.yaml")), "analyses.b: null").to_string());
    assert!(!desk.expect(0, "report case.yaml").contains("Moved"));
    assert_eq!(desk.path("reports").read_dir().unwrap().count(), 2);
}

#[test]
fn any_other_report_is_moved_whole() {
    type Touch = fn(&Desk);
    let read_only: Touch = |desk| {
        let mut permissions = desk.path("reports/case.pdf").metadata().unwrap().permissions();
        permissions.set_readonly(true);
        std::fs::set_permissions(desk.path("reports/case.pdf"), permissions).unwrap();
    };
    let touches: [(Touch, &str); 4] = [
        (|desk| issue(desk, "B", 12), "it is revision A"),
        (read_only, "it is read-only"),
        (
            |desk| desk.write("reports/case.pdf", [desk.bytes("reports/case.pdf"), b"\n".into()].concat()),
            "another program",
        ),
        (|desk| desk.write("reports/case.b.csv", "with my notes"), "case.b.csv was changed"),
    ];
    for (touch, why) in touches {
        let desk = reported();
        issue(&desk, "A", 12);
        touch(&desk);
        let old = set(&desk, "case");
        says(&desk.expect(0, "report case.yaml"), why);
        assert!(set(&desk, "superseded/case-rev-A-2026-03-01") == old && set(&desk, "case")[0] != old[0]);
    }
}

#[test]
fn signed_reports_are_kept_and_never_take_each_others_place() {
    let desk = Desk::with_case(with(&plain_slope(), "project: {revision: A, number: 2026-014}"));
    for _ in 0..2 {
        desk.write("reports/case.pdf", fixture("signed.pdf"));
        says(&desk.expect(0, "report case.yaml"), "Moved");
    }
    let kept = files(desk.path("reports/superseded").to_str().unwrap(), "pdf");
    assert!(kept.len() == 2 && kept.iter().all(|path| std::fs::read(path).unwrap() == fixture("signed.pdf")));
}

#[test]
fn a_file_that_is_not_ours_stops_the_run() {
    let mut foreign = lopdf::Document::load_mem(&fixture("signed.pdf")).unwrap();
    foreign.trailer.remove(b"Info");
    foreign.objects.retain(|_, object| !object.as_dict().is_ok_and(|own| own.has(b"EF")));
    let mut drawing = Vec::new();
    foreign.save_to(&mut drawing).unwrap();
    for bytes in [drawing, b"%PDF-1.7 cut short".into(), Vec::new()] {
        for (name, command) in [
            ("reports/case.pdf", "report case.yaml"),
            ("reports/case.json", "report case.yaml"),
            ("reports/case.b.csv", "report case.yaml"),
            ("reports/register.pdf", "report ."),
            ("out.pdf", "compare case.yaml case.yaml -o out.pdf"),
            ("out.pdf", "verify case.yaml -o out.pdf"),
        ] {
            let desk = Desk::new();
            issue(&desk, "A", 10);
            desk.write(name, &bytes);
            says(&desk.expect(1, command), "move it, or pass another -o");
            assert!(desk.bytes(name) == bytes);
            assert_eq!(
                desk.path("reports/case.pdf").exists(),
                name.ends_with("case.pdf") || name.ends_with("register.pdf")
            );
        }
    }
}

#[test]
fn a_register_that_was_touched_is_moved() {
    let desk = reported();
    desk.expect(0, "report .");
    assert!(!desk.expect(0, "report .").contains("Moved"));
    let marked = [desk.bytes("reports/register.pdf"), b"\n% seen".into()].concat();
    desk.write("reports/register.pdf", &marked);
    desk.expect(0, "report .");
    assert!(desk.bytes("reports/superseded/register-2026-03-01.pdf") == marked);
}

#[test]
fn a_run_that_fails_half_way_moves_nothing() {
    let desk = reported();
    let old = set(&desk, "case");
    issue(&desk, "B", 12);
    desk.write("reports/superseded", "a file in the folder's place");
    says(&desk.expect(1, "report case.yaml"), "nothing was changed");
    assert!(set(&desk, "case") == old);
    assert_eq!(desk.path("reports").read_dir().unwrap().count(), 4);
}

#[test]
fn two_revisions_make_a_record_of_changes() {
    let desk = reported();
    desk.write(
        "case.yaml",
        with(&yaml(&desk.text("case.yaml")), "project: {revision: B, date: 2026-04-07}, materials.soil.cohesion: 7")
            .to_string(),
    );
    desk.expect(0, "report case.yaml");
    desk.expect(0, "compare reports/case.pdf reports/superseded/case-rev-A-2026-03-01.pdf -o changes.pdf");
    let text =
        lopdf::Document::load(desk.path("changes.pdf")).unwrap().extract_text(&[1]).unwrap().replace(['\n', ' '], "");
    says(&text, "RECORDOFCHANGES");
    says(&text, "A·2026-03-01");
    says(&text, "10kPa7kPa");
}
