//! The same slope, described differently, has the same factor of safety.

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::*;

/// A benched, layered, wet and loaded slope.
#[derive(Clone, Debug)]
pub struct Slope {
    pub height: f64,
    run: f64,
    bench: f64,
    /// Each soil's cohesion and friction angle, and the two boundaries as shares of the height.
    soils: [(f64, f64); 3],
    levels: [f64; 2],
    water: f64,
    load: f64,
    kh: f64,
}

/// How a slope is written down.
#[derive(Clone, Copy)]
pub struct Axes {
    sign: f64,
    shift: f64,
    scale: f64,
    us: bool,
}

pub const PLAIN: Axes = Axes { sign: 1.0, shift: 0.0, scale: 1.0, us: false };

pub fn slopes() -> impl Strategy<Value = Slope> {
    let soil = || (4.0..35.0, 12.0..36.0);
    let shape = (5.0..20.0, 0.6..2.2, 0.1..0.6, [soil(), soil(), soil()], [0.2..0.8, -0.5..0.1]);
    (shape, -0.3..0.5, 0.0..40.0, 0.0..0.15).prop_map(|((height, run, bench, soils, levels), water, load, kh)| Slope {
        height,
        run,
        bench,
        soils,
        levels,
        water,
        load,
        kh,
    })
}

impl Slope {
    pub fn case(&self, axes: Axes, analysis: Value) -> Value {
        let (foot, pound) = if axes.us { (0.3048, 0.453_592_37 * 9.806_65e-3) } else { (1.0, 1.0) };
        let x = |share: f64| (axes.sign * share * self.height * axes.scale + axes.shift) / foot;
        let y = |share: f64| (share * self.height * axes.scale + axes.shift / 1000.0) / foot;
        let (stress, weight) =
            (|kpa: f64| kpa * axes.scale * foot * foot / pound, |gamma: f64| gamma * foot.powi(3) / pound);
        let soil = |i: usize| {
            let (cohesion, phi) = self.soils[i];
            json!({"unit_weight": weight(17.0 + i as f64), "saturated_unit_weight": weight(20.0), "cohesion": stress(cohesion), "friction_angle": phi})
        };
        let (half, crest) = (self.run / 2.0, self.run + self.bench);
        let line = |points: &[(f64, f64)]| points.iter().map(|&(a, b)| [x(a), y(b)]).collect::<Vec<_>>();
        json!({
            "format": 1,
            "units": if axes.us { "us" } else { "si" },
            "materials": {"upper": soil(0), "middle": soil(1), "lower": soil(2)},
            "section": {
                "ground": line(&[(-2.5, 0.0), (0.0, 0.0), (half, 0.5), (half + self.bench, 0.5), (crest, 1.0), (crest + 3.0, 1.0)]),
                "bottom": y(-1.0),
                "layers": [
                    {"material": "upper", "bottom": line(&[(0.0, self.levels[0]), (crest + 3.0, self.levels[0] + 0.15)])},
                    {"material": "middle", "bottom": y(self.levels[1])},
                    {"material": "lower"},
                ],
            },
            "water": {"table": line(&[(0.0, self.water.min(0.0)), (crest, self.water)]), "ponding": false, "unit_weight": weight(9.81)},
            "loads": {"road": {"type": "strip", "pressure": stress(self.load), "from": {"crest": 0.1 * self.height * axes.scale / foot}}},
            "seismic": {"kh": self.kh},
            "analyses": {"a": analysis},
        })
    }
}

fn searched(slope: &Slope, axes: Axes) -> [f64; 2] {
    let result = analysis(slope.case(axes, json!({"type": "slope", "methods": ["bishop", "janbu"]})));
    ["bishop", "janbu"].map(|method| number(&result, &format!("methods.{method}.fs")))
}

proptest! {
    #![proptest_config(seeded(12))]

    #[test]
    fn mirrored_shifted_scaled_or_in_us_units_the_search_ends_alike(slope in slopes()) {
        let plain = searched(&slope, PLAIN);
        for axes in [Axes { sign: -1.0, ..PLAIN }, Axes { shift: 500_000.0, ..PLAIN }, Axes { scale: 0.001, ..PLAIN }, Axes { scale: 100.0, ..PLAIN }, Axes { us: true, ..PLAIN }] {
            searched(&slope, axes).into_iter().zip(plain).for_each(|(found, plain)| close(found, plain, 3e-4));
        }
    }

    #[test]
    fn on_a_given_circle_every_method_is_invariant(slope in slopes()) {
        let factors = |axes: Axes| {
            let size = slope.height * axes.scale / if axes.us { 0.3048 } else { 1.0 };
            let center = [axes.sign * 0.4 * slope.run * size + axes.shift, 2.0 * size + axes.shift / 1000.0];
            let surface = json!({"circle": {"center": center, "radius": 2.3 * size}});
            let result = analysis(slope.case(axes, json!({"type": "slope", "methods": METHODS, "surface": surface})));
            METHODS.map(|method| result["methods"][method]["fs"].as_f64())
        };
        let plain = factors(PLAIN);
        prop_assert!(plain[..4].iter().all(Option::is_some));
        for axes in [Axes { sign: -1.0, ..PLAIN }, Axes { shift: 500_000.0, ..PLAIN }, Axes { scale: 0.001, ..PLAIN }, Axes { us: true, ..PLAIN }] {
            factors(axes).into_iter().zip(plain).for_each(|(found, plain)| close(found.unwrap_or(-1.0), plain.unwrap_or(-1.0), 1e-6));
        }
    }

    #[test]
    fn without_friction_fellenius_equals_bishop(mut slope in slopes()) {
        slope.soils.iter_mut().for_each(|soil| soil.1 = 0.0);
        let result = analysis(slope.case(PLAIN, json!({"type": "slope", "methods": ["fellenius", "bishop"]})));
        close(number(&result, "methods.fellenius.fs"), number(&result, "methods.bishop.fs"), 1e-6);
    }

    #[test]
    fn the_critical_surface_typed_back_gives_its_factor(slope in slopes(), shape in 0..3usize, mirrored: bool, us: bool, cracked: bool) {
        let (axes, search) = (Axes { sign: if mirrored { -1.0 } else { 1.0 }, us, ..PLAIN }, ["circular", "composite", "noncircular"][shape]);
        let method = ["bishop", "bishop", "spencer"][shape];
        let run = |own: Value| analysis(with(&slope.case(axes, own), if cracked { "tension_crack: {depth: 1 m, water_fill: 0.5}" } else { "" }));
        let found = run(json!({"type": "slope", "methods": [method], "search": search}));
        let typed = run(json!({"type": "slope", "methods": [method], "surface": found["methods"][method]["surface"]}));
        close(number(&typed, "fs"), number(&found, "fs"), 1e-8);
    }
}

/// Both systems are coherent, so the same bare numbers must give the same results in each. A result field that is not
/// converted would differ by a power of 0.3048 or of the pound.
#[test]
fn every_result_field_is_in_the_cases_units() {
    fn compare(si: &Value, us: &Value, path: &str) {
        // Anchors' detailing lengths are fixed in metres, and messages hold units.
        if ["warnings", "free_length", "margin", "checks", "ok"].iter().any(|key| path.ends_with(key)) {
            return;
        }
        match (si, us) {
            (Value::Object(map), _) => {
                map.iter().for_each(|(key, value)| compare(value, &us[key], &format!("{path}.{key}")))
            }
            (Value::Array(list), _) => {
                list.iter().enumerate().for_each(|(i, value)| compare(value, &us[i], &format!("{path}.{i}")))
            }
            (Value::Number(_), _) => {
                let (si, us) = (si.as_f64().unwrap(), us.as_f64().unwrap_or(f64::NAN));
                assert!((si - us).abs() <= 1e-4 * si.abs() + 1e-5, "{path}: {si} in SI, {us} in US units");
            }
            _ => {}
        }
    }
    let mut cases: Vec<Value> = ["wall", "gabion", "planes", "slices", "stress"].map(starter).into();
    cases[0] = with(
        &cases[0],
        "analyses.overall: null, analyses.wall.passive: 0.5, loads.near: {type: line, force: 20, at: 6}, seismic.kh: 0",
    );
    cases[1] = with(&cases[1], "analyses.overall: null, analyses.static.earth_pressure: wedge");
    cases.push(yaml(&read("cases/verification/walls/anchored-cut.yaml")));
    cases.push(with(&crate::equilibrium::busy_slope(1.0), "
        analyses.study: {type: sweep, of: a, vary: {tension_crack.depth: [1, 2]}},
        analyses.risk: {type: reliability, of: a, samples: 50, variables: {materials.upper.cohesion: {sd: 1}}},
        analyses.needed: {type: design, of: a, adjust: materials.upper.cohesion, between: [0, 90], step: 5, target: 1.5}"));
    for case in cases {
        let [si, us] = ["si", "us"]
            .map(|units| solve(with(&case, &format!("units: {units}, water.unit_weight: 9.81")))["analyses"].take());
        compare(&si, &us, "");
    }
}

/// A search's own trials may differ in their last digits, so its fields are compared more loosely.
#[test]
fn a_searchs_evidence_is_in_the_cases_units() {
    let case =
        with(&plain_slope(), "analyses.a: {type: slope, search: {exit: [-9, 3], entry: [15, 40], min_depth: 2}}");
    let [si, us] =
        ["si", "us"].map(|units| analysis(with(&case, &format!("units: {units}")))["methods"]["bishop"].take());
    for path in [
        "search.limits.exit.0",
        "search.limits.entry.1",
        "search.limits.min_depth",
        "search.exits.0.0",
        "search.lowest.0.circle.radius",
        "surface.circle.radius",
    ] {
        close(number(&us, path), number(&si, path), 0.02);
    }
}
