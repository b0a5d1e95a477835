//! A wall's own strength, and embedded, reinforced and nailed walls.

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::*;

#[test]
fn what_cannot_be_calculated_is_refused() {
    let anchor = "{type: anchor, head: {elevation: 3}, length: 12, bond_length: 5, tensile_capacity: 50}";
    let clay = "materials.sand: {unit_weight: 19, undrained_strength: 20}";
    let cases = [
        ("concrete", "materials.concrete.compressive_strength: null".into(), "concrete's strength"),
        ("concrete", "materials.concrete.compressive_strength: 25".into(), "compressive_strength"),
        ("concrete", "wall.reinforcement.yield_strength: 600 MPa".into(), "yield_strength"),
        ("concrete", "wall.reinforcement.heel: null".into(), "heel has no bars"),
        ("concrete", "wall.reinforcement.toe.spacing: 10 mm".into(), "do not fit"),
        ("concrete", "standard: null".into(), "needs a code"),
        ("concrete", "standard: en1997-da1, analyses.wall.strength.load_factors.dead: 1".into(), "combinations"),
        ("concrete", "wall.key.at: 3.5".into(), "beyond the base"),
        ("concrete", format!("supports.s: {anchor}"), "bears on the wall"),
        ("concrete", "analyses.wall.kp: 4".into(), "does not apply"),
        ("masonry", "materials.masonry.compressive_strength: 20 MPa".into(), "allowable_stress"),
        ("masonry", "wall.reinforcement: {}".into(), "reinforcement"),
        ("masonry", "wall: {type: gravity, material: masonry, polygon: [[0,0],[3,0],[3,3],[2,3],[2,1],[1,1],[1,2],[0,2]]}".into(), "two parts"),
        ("sheet-pile", "analyses.wall.earth_pressure: wedge".into(), "closed form"),
        ("sheet-pile", "analyses.wall.passive: 0.5".into(), "does not apply"),
        ("sheet-pile", "analyses.wall.kp: 5, seismic.kh: 0.1".into(), "does not hold"),
        ("sheet-pile", format!("{clay}, seismic.kh: 0.1"), "Undrained soil"),
        ("sheet-pile", format!("{clay}, analyses.wall.diagram: apparent"), "soft clay"),
        ("sheet-pile", "seismic.kh: 0.5".into(), "cannot stand"),
        ("sheet-pile", "supports: null, analyses.wall.diagram: apparent".into(), "needs anchors"),
        ("sheet-pile", "supports.ties.head.elevation: 1".into(), "so low"),
        ("sheet-pile", "supports.ties: {type: nail, head: {elevation: 3}, length: 9, tensile_capacity: 50}".into(), "only anchors"),
        ("sheet-pile", format!("supports.a: {anchor}, supports.b: {anchor}"), "level with another"),
        ("sheet-pile", "wall.section_modulus: 1200 cm3".into(), "one pile"),
        ("sheet-pile", "analyses.wall.overdig: 7".into(), "whole embedment"),
        ("sheet-pile", "analyses.wall: {type: wall, earth_pressure: coulomb, wall_friction: 40}".into(), "wall friction"),
        ("sheet-pile", "loads.p: {type: line, force: 0, horizontal: 2, height: 1, at: 0.1}".into(), "above the ground"),
        ("sheet-pile", "section: {ground: [[-20,-5],[-1,0],[0,0],[0,6],[30,6]], layers: [{material: sand}]}".into(), "not level"),
        ("sheet-pile", "section: {ground: [[-20,0],[0,0],[3,6],[30,6]], layers: [{material: sand}]}".into(), "does not step"),
        ("soldier-pile", "water: {table: 3, ponding: false}".into(), "flow between"),
        ("soldier-pile", "materials.dense: {unit_weight: 22, impenetrable: true}".into(), "impenetrable"),
        ("reinforced", "materials.select.cohesion: 5".into(), "friction alone"),
        ("reinforced", "water: {table: 2, ponding: false}".into(), "pore pressure"),
        ("reinforced", "loads.p: {type: line, force: 20, at: 2}".into(), "no width"),
        ("reinforced", "supports.grids.rows.count: 3".into(), "above the highest"),
        ("reinforced", "supports.grids.rows: {count: 3, step: 2.5}".into(), "between two"),
        ("nails", "supports.nails.rows.count: 3".into(), "above the highest"),
        ("reinforced", "supports: null".into(), "no layers"),
        ("reinforced", "supports.grids.reduction: null".into(), "reduction"),
        ("reinforced", "supports.s: {type: steel_strip, head: {elevation: 3.1}, length: 5, spacing: 1, width: 0.05, long_term_strength: 40}".into(), "too differently"),
        ("reinforced", "supports.grids: {type: steel_grid, head: {elevation: 3}, length: 5, spacing: 1, width: 0.5, long_term_strength: 40}".into(), "pullout_factor"),
        ("nails", "water: {table: 2, ponding: false}".into(), "pore pressure"),
        ("nails", clay.into(), "only an undrained"),
        ("nails", "section.slope.benches: {count: 1, width: 2}".into(), "benched"),
        ("nails", "section.slope.angle: 30".into(), "flatter"),
        ("nails", "supports.nails.rows: null".into(), "single row"),
        ("nails", "supports.nails.facing.initial: null".into(), "without a facing"),
        ("nails", "supports.nails.application: active".into(), "nothing would divide"),
        ("nails", "loads.p: {type: line, force: 20, at: 3}".into(), "no width"),
    ];
    for (kind, change, words) in cases {
        says(&refusal(with(&starter(kind), &change)), words);
    }
}

#[test]
fn the_review_finds_what_a_structure_takes_on_trust() {
    let cases = [
        ("sheet-pile", "supports.ties.length: 6, supports.ties.bond_length: 3", "wall", "anchorage"),
        ("sheet-pile", "water: null, wall.embedment: 9, wall.section_modulus: 300 cm3/m, analyses.overall: null,
            supports.ties.head.elevation: 2.8, supports.ties.rows: {count: 2, step: 2}, section.around_wall.foundation: null,
            materials.soft: {unit_weight: 16, friction_angle: 15}, materials.gravel: {unit_weight: 21, friction_angle: 40},
            section.layers: [{material: soft, bottom: -5}, {material: gravel}]", "wall", "deep_span"),
        (
            "nails",
            "analyses.overall: null, section.layers: [{material: sand, bottom: -0.5}, {material: soft}],
            materials.soft: {unit_weight: 17, undrained_strength: 25}",
            "nails",
            "nailed_slope",
        ),
        ("nails", "analyses.nails: null, supports.nails.bar.diameter: 18 mm", "overall", "nails"),
    ];
    for (kind, change, name, id) in cases {
        let results = solve(with(&starter(kind), change));
        assert_eq!((&results["review"][name][id]["ok"], &results["ok"]), (&false.into(), &false.into()), "{id}");
    }
}

#[test]
fn ultimate_nail_forces_give_the_overall_factor_of_gec_7() {
    let case =
        with(&yaml(&read("cases/verification/structures/nails-fhwa.yaml")), "supports.nails.resistance: ultimate");
    close(number(&solve(case), "analyses.plane.fs"), 1.51, 0.01);
}

#[test]
fn a_sheet_grips_by_the_overburden_behind_the_surface() {
    // From x = 25 to 30 under 5 m of soil, on both faces.
    let sheet =
        "supports.s: {type: geosynthetic, head: {elevation: 5}, length: 20, tensile_capacity: 900, interaction: 0.8},
        analyses.a: {type: slope, methods: [janbu], surface: {polyline: [[0, 0], [25, 5], [35, 10]]}}";
    let force = number(&analysis(with(&plain_slope(), sheet)), "methods.janbu.supports.0.force");
    close(force, 2.0 * 0.8 * tan(25.0) * 20.0 * 5.0 * 5.0, 1e-6);
}

#[test]
fn steel_piles_and_sheets_are_measured() {
    let quantity = |kind, item| number(&solve(starter(kind)), &format!("cost.items.{item}.quantity"));
    assert_eq!((quantity("soldier-pile", "piles"), quantity("reinforced", "grids")), (20.0 * 12.5, 10.0 * 5.0 * 60.0));
    let area = |diameter: f64, spacing: f64| std::f64::consts::FRAC_PI_4 * diameter * diameter / spacing;
    let bars = area(0.019, 0.15) * (5.0 + 2.7) + area(0.016, 0.2) * 1.4 + area(0.013, 0.15) * 1.1;
    close(quantity("concrete", "steel"), 1.5 * 7850.0 * 30.0 * bars, 1e-5);
}

/// One of each kind of wall in one dry sand, with every number carrying its unit.
fn wall(kind: usize, height: f64, phi: f64, load: f64, faces: &str) -> Value {
    let m = |share: f64| format!("{} m", share * height);
    let rows = |count: usize| {
        json!({"a": {"type": "anchor", "head": {"elevation": m(0.8 - 0.4 * (count - 1) as f64)},
        "rows": {"count": count, "step": m(0.4)}, "length": m(3.0), "bond_length": m(1.0), "spacing": "2 m", "tensile_capacity": "900 kN"}})
    };
    let sheet = json!({"type": "embedded", "height": m(1.0), "embedment": m(1.5), "moment_capacity": "900 kNm/m"});
    let bars = json!({"diameter": "20 mm", "spacing": "150 mm"});
    let (mut wall, supports) = match kind {
        0 => (sheet, json!({})),
        1 | 2 => (sheet, rows(kind)),
        3 => (
            json!({"type": "reinforced", "material": "sand", "height": m(1.0)}),
            json!({"a": {"type": "geosynthetic", "head": {"elevation": m(0.1)}, "rows": {"count": 5, "step": m(0.2)}, "length": m(0.8), "long_term_strength": "90 kN/m"}}),
        ),
        _ => (
            json!({"type": "cantilever", "material": "concrete", "stem": {"height": m(0.9), "top": m(0.1)}, "base": {"width": m(0.7), "thickness": m(0.1), "toe": m(0.15)},
                "reinforcement": {"yield_strength": "420 MPa", "cover": "50 mm", "stem": bars, "toe": bars, "heel": bars}}),
            json!({}),
        ),
    };
    wall["faces"] = faces.into();
    json!({
        "format": 1, "standard": "fhwa", "wall": wall, "supports": supports,
        "materials": {"sand": {"unit_weight": "18 kN/m3", "friction_angle": phi}, "concrete": {"unit_weight": "24 kN/m3", "compressive_strength": "30 MPa"}},
        "section": {"around_wall": {"backfill": "sand", "foundation": "sand"}},
        "loads": {"q": {"type": "strip", "pressure": format!("{load} kPa"), "from": {"crest": 0}}},
        "analyses": {"a": {"type": "wall"}},
    })
}

fn usages(result: &Value) -> Vec<f64> {
    items(result, "checks").iter().map(|check| number(check, "utilisation")).collect()
}

proptest! {
    #![proptest_config(seeded(20))]

    #[test]
    fn forces_and_moments_balance(kind in 0..5usize, h in 3.0..8.0, phi in 28.0..40.0, q in 1.0..20.0) {
        let (result, ka) = (analysis(wall(kind, h, phi, q, "left")), tan(45.0 - phi / 2.0).powi(2));
        // Rankine's force down to a depth, and its moment about that depth.
        let active = |z: f64| [ka * (9.0 * z * z + q * z), ka * (3.0 * z.powi(3) + q * z * z / 2.0)];
        let passive = |z: f64| [9.0 * z * z / ka, 3.0 * z.powi(3) / ka];
        let sum = |list, key| items(&result, list).iter().map(|row| number(row, key)).sum::<f64>();
        match kind {
            0 => {
                let pivot = number(&result, "embedment.limit") / 1.2;
                close(passive(pivot)[1], active(h + pivot)[1], 1e-6);
            }
            1 => {
                let (depth, held) = (number(&result, "embedment.limit"), sum("anchors", "horizontal"));
                close(held + passive(depth)[0], active(h + depth)[0], 1e-6);
                close(held * (0.8 * h + depth) + passive(depth)[1], active(h + depth)[1], 1e-6);
            }
            2 => close(sum("anchors", "horizontal") + number(&result, "reaction"), ka * (1.3 * 9.0 * h * h + q * h), 1e-6),
            3 => close(sum("layers", "tension"), active(h)[0], 1e-6),
            _ => {
                close(number(&result, "strength.stem.shear"), 1.6 * active(0.9 * h)[0], 1e-4);
                close(number(&result, "strength.stem.moment"), 1.6 * active(0.9 * h)[1], 1e-4);
            }
        }
    }

    #[test]
    fn mirrored_or_in_feet_a_wall_is_the_same(kind in 0..5usize, h in 3.0..8.0, phi in 28.0..40.0, q in 1.0..20.0) {
        let own = usages(&analysis(wall(kind, h, phi, q, "left")));
        for other in [wall(kind, h, phi, q, "right"), with(&wall(kind, h, phi, q, "left"), "units: us")] {
            own.iter().zip(usages(&analysis(other))).for_each(|(a, b)| close(b, *a, 1e-6));
        }
    }

    #[test]
    fn mirrored_a_nailed_wall_is_the_same(run in 0.0..2.0, phi in 28.0..40.0) {
        let cut = |side: f64| {
            let ground = json!([[-20.0 * side, 0], [0, 0], [run * side, 8], [30.0 * side, 8]]);
            let case = format!("section.slope: null, section.ground: {ground}, materials.sand.friction_angle: {phi}, analyses.overall: null");
            usages(&solve(with(&starter("nails"), &case))["analyses"]["nails"])
        };
        cut(1.0).iter().zip(cut(-1.0)).for_each(|(a, b)| close(b, *a, 1e-6));
    }
}
