//! Worse ground never gives a better result, and a millimetre never matters.

use proptest::prelude::*;
use serde_json::{Value, json};

use crate::common::*;

/// A wall in drawn ground. A feature of size 0 is absent, so a hair's change can bring it into being.
#[derive(Clone, Copy, Debug)]
struct Site {
    height: f64,
    width: f64,
    cantilever: bool,
    fill: [f64; 2],
    native: [f64; 2],
    /// The backfill's width at the heel; it widens at 1:1.
    fill_width: f64,
    clay: f64,
    clay_depth: f64,
    bank: f64,
    ditch: [f64; 2],
    table: f64,
    rain: f64,
    load: [f64; 2],
    anchor: f64,
    standard: &'static str,
}

fn maybe(sizes: std::ops::Range<f64>) -> impl Strategy<Value = f64> {
    prop_oneof![Just(0.0), sizes]
}

prop_compose! {
    fn sites()(
        (height, share, cantilever) in (2.5..7.0, 0.6..1.0, any::<bool>()),
        (fill, native, fill_width) in ([0.0..3.0, 30.0..38.0], [0.0..8.0, 26.0..38.0], 0.2..6.0),
        (clay, clay_depth, bank) in (60.0..250.0, 0.3..14.0, maybe(0.1..2.0)),
        ditch in (maybe(0.05..1.5), 0.3..9.0),
        (table, rain, load) in (maybe(0.1..0.6), maybe(0.2..2.0), (maybe(1.0..30.0), 0.0..4.0)),
        anchor in maybe(0.7..2.0),
        standard in prop::sample::select(&["fhwa", "sni-8460", "en1997-da1"][..]),
    ) -> Site {
        let (width, ditch, load) = (share * height, [ditch.0, ditch.1], [load.0, load.1]);
        Site { height, width, cantilever, fill, native, fill_width, clay, clay_depth, bank, ditch, table, rain, load, anchor, standard }
    }
}

impl Site {
    fn case(&self) -> Value {
        let Site { height: h, width: b, fill_width: w, ditch: [deep, away], .. } = *self;
        let soil = |[c, phi]: [f64; 2]| json!({"unit_weight": 19, "saturated_unit_weight": 20, "cohesion": c, "friction_angle": phi, "wetted": {"cohesion": c / 2.0}});
        let back = if self.cantilever { 0.2 * b + 0.4 } else { b };
        let front =
            [[-40.0, 0.8], [-away - 2.0, 0.8], [-away - 1.5, 0.8 - deep], [-away - 0.5, 0.8 - deep], [-away, 0.8]];
        let behind = [[back, 0.8], [back, h], [b + 1.0, h], [b + 6.0, h + self.bank], [60.0, h + self.bank]];
        let mut case = json!({
            "format": 1,
            "standard": self.standard,
            "materials": {
                "fill": soil(self.fill), "native": soil(self.native),
                "clay": {"unit_weight": 19, "undrained_strength": self.clay},
                "concrete": {"unit_weight": 24, "impenetrable": true},
            },
            "section": {
                "ground": ([front, behind].concat()),
                "layers": [{"material": "native", "bottom": -self.clay_depth}, {"material": "clay"}],
                "regions": [{"material": "fill", "polygon": [[back, 0], [b + w, 0], [b + w + h, h], [back, h]]}],
            },
            "water": {"table": [[0, -0.5], [b, -0.5], [b + 2.0, self.table * h - 0.5]], "ponding": false},
            "rain": {"wetted_depth": self.rain, "perched": true},
            "loads": {"q": {"type": "strip", "pressure": self.load[0], "from": b + self.load[1], "width": 3}},
            "wall": if self.cantilever {
                json!({"type": "cantilever", "material": "concrete", "stem": {"height": h - 0.4, "top": 0.4}, "base": {"width": b, "thickness": 0.4, "toe": 0.2 * b}})
            } else {
                json!({"type": "gravity", "material": "concrete", "polygon": [[0, 0], [b, 0], [b, h], [b - 0.6, h]]})
            },
            "analyses": {"a": {"type": "wall", "passive": 0.5, "required": {"eccentricity": 0.5}}},
        });
        if self.anchor > 0.0 {
            let length = b + self.anchor * h;
            case["supports"] = json!({"t": {"type": "anchor", "head": [back - 0.1, 0.7 * h], "length": length, "bond_length": 2, "tensile_capacity": h * h / 2.0}});
        }
        case
    }

    fn worse(mut self, way: usize, by: f64) -> Site {
        match way {
            0 => self.native[1] -= 6.0 * by,
            1 => (self.fill[0], self.fill[1]) = (self.fill[0] * (1.0 - by), self.fill[1] - 4.0 * by),
            2 => self.clay *= 1.0 - 0.7 * by,
            3 => self.table += 0.4 * by,
            4 => self.rain += 2.0 * by,
            5 => self.anchor *= 1.0 - 0.6 * by,
            6 => self.ditch[0] += by,
            _ => self.load[0] += 30.0 * by,
        }
        self
    }

    fn nudged(mut self) -> Site {
        let [deep, away] = &mut self.ditch;
        for length in [
            &mut self.width,
            &mut self.fill_width,
            &mut self.clay_depth,
            &mut self.bank,
            deep,
            away,
            &mut self.rain,
            &mut self.load[1],
        ] {
            *length += 1e-3;
        }
        self
    }
}

/// The verdict and a factor; a wall that cannot stand has 0.
fn result(case: &Value) -> (bool, f64) {
    let results = solve(case);
    (results["ok"] == true, at(&results, "analyses.a.fs").as_f64().unwrap_or(0.0))
}

fn cut(soils: [[f64; 2]; 2], [angle, table, load, anchor, ditch]: [f64; 5], required: f64) -> Value {
    let (soil, run) =
        (|[c, phi]: [f64; 2]| json!({"unit_weight": 19, "cohesion": c, "friction_angle": phi}), 8.0 / tan(angle));
    json!({
        "format": 1,
        "materials": {"upper": soil(soils[0]), "lower": soil(soils[1])},
        "section": {
            "ground": [[-30, 0], [-5, 0], [-3, -ditch], [-2, -ditch], [0, 0], [run, 8], [50, 8]],
            "layers": [{"material": "upper", "bottom": 3}, {"material": "lower"}],
        },
        "water": {"table": table, "ponding": false},
        "loads": {"q": {"type": "strip", "pressure": load, "from": run + 1.0}},
        "supports": {"t": {"type": "anchor", "head": [run / 2.0, 4], "length": anchor, "bond_length": 4, "tensile_capacity": 60, "pullout": 15}},
        "analyses": {"a": {"type": "slope", "required": required}},
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn a_wall_in_worse_ground_is_never_safer(site in sites(), way in 0..8usize, by in 0.01..1.0) {
                let (was, is) = (solve(site.case()), solve(site.worse(way, by).case()));
        // Where the resultant lies towards the heel, more thrust centres it, and so does help bearing.
        let heel_heavy = items(&was, "analyses.a.combinations").iter().chain([at(&was, "analyses.a")]).any(|own| own["bearing"]["eccentricity"].as_f64() < Some(0.0));
        for check in ["overturning", "sliding", "bearing"].into_iter().filter(|check| *check != "bearing" || !heel_heavy) {
            let [was, is] = [&was, &is].map(|results| at(results, &format!("analyses.a.{check}.fs")).as_f64().unwrap_or(f64::INFINITY));
            prop_assert!(is <= 1.005 * was || was > 5.0, "{check} was {was} and is {is}");
        }
        prop_assert!(heel_heavy || was["ok"] == true || is["ok"] == false);
    }

    #[test]
    fn a_millimetre_makes_no_wall_jump(site in sites()) {
        let (was, is) = (result(&site.case()).1, result(&site.nudged().case()).1);
        prop_assert!((is - was).abs() <= 0.02 * was + 0.002, "{was} became {is}");
    }
}

proptest! {
    #![proptest_config(seeded(25))]

    #[test]
    fn a_slope_that_just_fails_still_fails_when_it_is_worse(
        soils in [[4.0..20.0, 20.0..35.0], [4.0..20.0, 20.0..35.0]],
        shape in [25.0..60.0, -6.0..4.0, 0.0..30.0, 7.0..16.0, 0.0..1.5],
        way in 0..6usize,
        by in 0.01..1.0,
    ) {
        let factor = result(&cut(soils, shape, 50.0)).1;
        let nudged = result(&cut(soils, shape.map(|value| value + 1e-3), 50.0)).1;
        prop_assert!((nudged / factor - 1.0).abs() < 0.01, "{factor} jumps to {nudged}");
        let (mut soils, mut shape) = (soils, shape);
        match way {
            0 => soils[0][0] *= 1.0 - 0.9 * by,
            1 => soils[1][1] -= 8.0 * by,
            _ => shape[way - 1] += by * [3.0, 20.0, -3.0, 1.0][way - 2],
        }
        let (is_ok, worse) = result(&cut(soils, shape, 1.005 * factor));
        prop_assert!(!is_ok, "{factor} became {worse}");
    }
}
