//! Shared files, bound jobs, and a firm's own standard.

use crate::common::*;

const SHARED: &str = "
project: {title: Hill road, number: '7'}
standard: sni-8460
materials: {soil: {unit_weight: 20, cohesion: 10, friction_angle: 25, source: Triaxial}}
water: {table: -1}
analyses: {a: {type: slope}}";

fn section(station: &str, angle: u32) -> String {
    format!(
        "format: 1\ninclude: shared.yaml\nproject: {{title: STA {station}}}\n\
         section: {{slope: {{height: 6, angle: {angle}}}, layers: [{{material: soil}}]}}\n"
    )
}

fn job() -> Desk {
    let desk = Desk::new();
    desk.write("job/shared.yaml", SHARED);
    for (station, angle) in [("10+000", 25), ("2+050", 26), ("0+300", 24)] {
        desk.write(&format!("job/sta-{station}.yaml"), section(station, angle));
    }
    desk
}

#[test]
fn an_included_file_is_as_if_typed_under_the_case() {
    let desk = job();
    desk.write("job/own.yaml", section("1", 30) + "materials: {soil: {cohesion: 4}}\nwater: null");
    let typed = "materials.soil.cohesion: 4, water: null, format: 1,
        section: {slope: {height: 6, angle: 30}, layers: [{material: soil}]}";
    assert_eq!(desk.results("job/own.yaml")["analyses"], solve(with(&yaml(SHARED), typed))["analyses"]);
}

#[test]
fn a_blank_does_not_remove_what_is_included() {
    let desk = job();
    desk.write("job/own.yaml", section("1", 30) + "water:\n  # table: 3\n");
    says(&desk.expect(1, "solve job/own.yaml"), "own.yaml:5");
}

#[test]
fn a_fault_in_an_included_file_is_placed_there() {
    let desk = job();
    desk.write("job/shared.yaml", SHARED.replace("cohesion", "cohesoin"));
    says(&desk.expect(1, "solve job/sta-0+300.yaml"), "shared.yaml:4");
    desk.write("job/shared.yaml", "include: shared.yaml");
    says(&desk.expect(1, "solve job/sta-0+300.yaml"), "include each other");
}

#[test]
fn a_bound_job_is_in_natural_order_verifies_and_extracts() {
    let desk = job();
    desk.expect(0, "report job --bind all.pdf --keep-source --strict");
    let source = std::fs::read_to_string(&files(desk.path("").to_str().unwrap(), "typ")[0]).unwrap();
    let places = ["STA 0+300", "STA 2+050", "STA 10+000"].map(|title| source.find(title).unwrap());
    assert!(places.is_sorted(), "{places:?}");
    assert_eq!(source.matches("Triaxial").count(), 1);
    says(&desk.expect(0, "verify all.pdf"), "print what the case gives");
    desk.expect(0, "extract all.pdf -o back");
    for name in ["shared.yaml", "sta-2+050.yaml"] {
        assert_eq!(desk.text(&format!("back/{name}")), desk.text(&format!("job/{name}")));
    }
}

#[test]
fn a_failing_section_stays_in_the_job_though_another_includes_it() {
    let desk = job();
    desk.write("job/steep.yaml", section("3", 60));
    desk.write("job/eased.yaml", "include: steep.yaml\nproject: {title: Eased}\nsection: {slope: {angle: 25}}");
    desk.expect(3, "report job --bind all.pdf --strict");
}

fn with_standard(figures: &str) -> Desk {
    let desk = Desk::with_case(with(&plain_slope(), "standard: {file: firm.yaml}"));
    desk.write("firm.yaml", format!("based_on: sni-8460\nfigures: {{{figures}}}"));
    desk
}

#[test]
fn an_exported_standard_is_the_built_in_one() {
    for name in ["sni-8460", "fhwa", "en1997-da1", "en1997-da2", "en1997-da3"] {
        let desk = Desk::with_case(with(&starter("wall"), "standard: {file: firm.yaml}"));
        desk.expect(0, &format!("standard {name} firm.yaml"));
        let built_in = solve(with(&starter("wall"), &format!("standard: {name}")));
        assert_eq!(desk.results("case.yaml")["analyses"], built_in["analyses"], "{name}");
    }
}

#[test]
fn a_figure_is_said_to_be_unchecked_once_until_someone_signs_for_it() {
    let printed = |figures| {
        let desk = with_standard(figures);
        desk.expect(0, "report case.yaml --keep-source");
        desk.source()
    };
    assert_eq!(printed("slope: {value: 1.5}").matches("checked against the printed standard").count(), 1);
    let signed = printed("slope: {value: 1.25, source: 'Table 25', confirmed_by: The reviewer}");
    assert!(!signed.contains("Not checked against"));
    ["by The reviewer", "the standard has 1.5", "lower than the standard"]
        .iter()
        .for_each(|words| says(&signed, words));
    says(&with_standard("slope: {value: 1.5, confirmed_by: Someone}").expect(1, "check case.yaml"), "needs its clause");
    says(&with_standard("slope: {value: 1.5, source: x, confirmed_by: no}").expect(1, "check case.yaml"), "name");
}

#[test]
fn kh_is_half_the_acceleration_at_the_surface() {
    let worked = analysis(with(&plain_slope(), "seismic: {pga: 0.2, site_factor: 1.5}"));
    close(number(&worked, "fs"), number(&analysis(with(&plain_slope(), "seismic.kh: 0.15")), "fs"), 1e-12);
}
