//! A wall's own strength: the reinforced concrete of a cantilever, or the stresses in a gravity wall.

mod demands;
mod plain;
mod section;
mod sketch;

use serde::Serialize;

pub use self::sketch::sketch;
use super::WallSpec;
use crate::input::diagnostic::Diagnostic;
use crate::input::keys::{Given, keys};
use crate::input::node::Node;
use crate::input::schema::Shape::{self, Either, List, Record};
use crate::input::schema::{may, number, one_of};
use crate::keyword::keywords;
use crate::model::Model;
use crate::model::standard::Standard;
use crate::model::wall::WallKind;
use crate::sheet::express::outside_report;
use crate::sheet::{Check, Note, Working, meets};
use crate::units::Kind;

keywords! {
    pub enum Code { Sni = "sni-2847", Aci = "aci-318-19", En = "en1992" }
}

const LOAD_FACTOR: Shape = number(Kind::Ratio, 0.5, 3.0);
const ON_WEIGHT: Shape = Either(&[LOAD_FACTOR, List(&LOAD_FACTOR, 2, 2)]);

keys! {
    pub struct StrengthKeys {
        code: may(one_of::<Code>(), "It goes by the standard unless it is given"),
        load_factors: may(Record(FactorKeys::FIELDS), "In place of the code's"),
        heel_reaction: may(Shape::Flag, "false leaves the heel only the weights on it"),
    }

    struct FactorKeys {
        dead: may(ON_WEIGHT, "A value, or [high, low]"),
        soil: may(ON_WEIGHT, "The same for the weight of soil, unless it is that of `dead`"),
        earth: may(LOAD_FACTOR, "On thrust and water"),
        live: may(LOAD_FACTOR, "On variable loads"),
    }
}

/// Pairs are high and low.
#[derive(Clone, Copy, Serialize)]
pub struct LoadFactors {
    dead: [f64; 2],
    soil: [f64; 2],
    earth: f64,
    live: f64,
}

impl LoadFactors {
    const fn new(dead: [f64; 2], earth: f64, live: f64) -> Self {
        LoadFactors { dead, soil: dead, earth, live }
    }
}

#[derive(Clone, Copy)]
pub struct Rules {
    /// Masonry has none.
    code: Option<Code>,
    /// Absent where the standard's combinations give them.
    factors: Option<LoadFactors>,
    heel_reaction: bool,
}

/// Absent for a wall whose strength is not described.
pub fn read(analysis: &Node, key: Given, model: &Model) -> Result<Option<Rules>, Diagnostic> {
    let (keys, Some(wall)) = (StrengthKeys::of(key), &model.wall) else { return Ok(None) };
    let (material, is_gravity) = (&model.materials[wall.material], wall.kind == WallKind::Gravity);
    let is_masonry = is_gravity && material.allowable_stress.is_some();
    if !(is_masonry || wall.reinforcement.is_some() || (is_gravity && material.compressive_strength.is_some())) {
        let hint = "give a cantilever `reinforcement`, or a gravity wall's material `compressive_strength` or `allowable_stress`";
        return key.present().map_or(Ok(None), |node| Err(node.error("this wall's strength is not described", hint)));
    }
    let by_standard = match model.standard {
        Standard::None => None,
        Standard::Sni => Some(Code::Sni),
        Standard::Fhwa => Some(Code::Aci),
        Standard::Da1 | Standard::Da2 | Standard::Da3 => Some(Code::En),
    };
    let code = keys.code.keyword().or(by_standard).filter(|_| !is_masonry);
    if code.is_none() && !is_masonry {
        return Err(analysis.error(
            "the wall's strength needs a code",
            "add `strength: {code: aci-318-19}`, sni-2847 or en1992, or a `standard`",
        ));
    }
    if let Some(node) = keys.load_factors.present().filter(|_| model.standard.has_partial_factors()) {
        return Err(node.error("this standard's combinations are the load factors", "change them in `partial_factors`"));
    }
    let usual = match code {
        None => LoadFactors::new([1.0; 2], 1.0, 1.0),
        Some(Code::En) => LoadFactors::new([1.35, 1.0], 1.35, 1.5),
        Some(_) => LoadFactors::new([1.2, 0.9], 1.6, if model.seismic.is_active() { 1.0 } else { 1.6 }),
    };
    let given = FactorKeys::of(keys.load_factors);
    let pair = |key: Given| {
        let values: Vec<f64> = key.one_or_more().iter().filter_map(Node::number).collect();
        values.first().map(|high| [*high, values[values.len() - 1]])
    };
    let dead = pair(given.dead).unwrap_or(usual.dead);
    let (earth, live) = (given.earth.number().unwrap_or(usual.earth), given.live.number().unwrap_or(usual.live));
    let factors = LoadFactors { dead, soil: pair(given.soil).unwrap_or(dead), earth, live };
    let by_combinations = code == Some(Code::En) && model.standard.has_partial_factors();
    let heel_reaction = !keys.heel_reaction.is_given() || keys.heel_reaction.flag();
    Ok(Some(Rules { code, factors: (!by_combinations).then_some(factors), heel_reaction }))
}

#[derive(Serialize)]
pub struct Strength {
    pub code: Option<Code>,
    load_factors: Option<LoadFactors>,
    #[serde(skip_serializing_if = "outside_report")]
    heel_reaction: bool,
    #[serde(flatten)]
    parts: indexmap::IndexMap<&'static str, section::Part>,
    #[serde(flatten)]
    plain: Option<plain::Plain>,
    utilisation: Option<f64>,
    ok: bool,
    #[serde(skip)]
    pub warnings: Vec<Note>,
}

pub fn check(w: &Working, spec: &WallSpec, rules: Rules, model: &Model) -> Result<Strength, Note> {
    let (mut parts, mut plain, mut warnings) = (indexmap::IndexMap::new(), None, Vec::new());
    match rules.code.zip(model.wall.as_ref().and_then(|wall| wall.reinforcement)) {
        Some((code, bars)) => {
            let all = || [Some(bars.stem), bars.toe, bars.heel, bars.key].into_iter().flatten();
            let is_odd =
                all().any(|own| own.spacing > 0.46 || own.spacing - own.bar.diameter < 0.025 || own.cover < 0.038);
            warnings.extend(is_odd.then(|| Note::new("warning.detailing")));
            for (member, demands) in demands::of_cantilever(spec, rules, model)? {
                let part = section::Part::new(w, code, model, member, &demands);
                warnings
                    .extend(part.reversed.map(|_| Note::new("warning.moment_reverses").word("part", member.label())));
                parts.insert(member.word(), part);
            }
        }
        None => plain = Some(plain::Plain::new(w, spec, rules, model, &mut warnings)?),
    }
    let greatest =
        parts.values().map(|part| part.severity).chain(plain.iter().map(|own| own.severity)).fold(0.0, f64::max);
    let (utilisation, ok) = meets(greatest, 1.0, true);
    Ok(Strength {
        code: rules.code,
        load_factors: rules.factors,
        heel_reaction: rules.heel_reaction,
        parts,
        plain,
        utilisation,
        ok,
        warnings,
    })
}

impl Strength {
    pub fn checks(&self) -> Vec<Check> {
        self.parts
            .values()
            .map(|part| part.check.clone())
            .chain(self.plain.iter().flat_map(|own| own.checks.clone()))
            .collect()
    }
}
