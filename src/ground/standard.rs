//! `partial_factors`, and figures that replace a standard's.

use crate::input::keys::{Given, keys};
use crate::input::node::Node;
use crate::input::schema::Shape::{self, Either, Record, Text};
use crate::input::schema::{FACTOR, Field, may, need, number};
use crate::model::Model;
use crate::model::standard::Factors;
use crate::sheet::{Mark, Requirement};
use crate::text::lasting;
use crate::units::Kind;

const PARTIAL: Shape = number(Kind::Ratio, 0.5, 5.0);
pub const COMBINATIONS: Shape = Record(CombinationKeys::FIELDS);
pub const FACTOR_KEYS: &[Field] = FactorKeys::FIELDS;
/// A required factor, alone or with its source.
pub const REQUIRED: Shape = Either(&[FACTOR, Record(SourcedKeys::FIELDS)]);
pub const SOURCE: Field = may(Text, "Where it comes from, to be printed");

keys! {
    struct SourcedKeys {
        value: need(FACTOR, "The factor"),
        source: SOURCE,
    }

    struct CombinationKeys {
        first: may(Record(FactorKeys::FIELDS), "The design approach's first, or only, combination"),
        second: may(Record(FactorKeys::FIELDS), "The second combination of design approach 1"),
        seismic: may(Record(FactorKeys::FIELDS), "The combination for an earthquake"),
    }

    struct FactorKeys {
        permanent: may(PARTIAL, "On unfavourable permanent actions"),
        variable: may(PARTIAL, "On unfavourable variable actions"),
        friction: may(PARTIAL, "On tan phi"),
        cohesion: may(PARTIAL, "On effective cohesion"),
        undrained: may(PARTIAL, "On undrained strength"),
        sliding: may(PARTIAL, "On a wall's sliding resistance"),
        bearing: may(PARTIAL, "On bearing and passive resistance"),
        slope: may(PARTIAL, "On a slope's resistance"),
    }
}

/// With each factor that a block gives.
pub fn overridden(preset: Factors, block: &Node) -> Factors {
    let (own, or) = (FactorKeys::of(block), |given: Given, preset: f64| given.number().unwrap_or(preset));
    Factors {
        permanent: or(own.permanent, preset.permanent),
        variable: or(own.variable, preset.variable),
        friction: or(own.friction, preset.friction),
        cohesion: or(own.cohesion, preset.cohesion),
        undrained: or(own.undrained, preset.undrained),
        sliding: or(own.sliding, preset.sliding),
        bearing: or(own.bearing, preset.bearing),
        slope: or(own.slope, preset.slope),
        ..preset
    }
}

pub fn combinations(changes: &Node, model: &Model) -> Vec<Factors> {
    let (changes, seismic) = (CombinationKeys::of(changes), model.seismic.is_active());
    let change = |(&preset, own): (&Factors, Given)| match own.is_given() {
        true => Factors { mark: Mark::Case, source: None, confirmed_by: None, ..overridden(preset, &own) },
        false => preset,
    };
    let given = [if seismic { changes.seismic } else { changes.first }, changes.second];
    model.rules.combinations[usize::from(seismic)].iter().zip(given).map(change).collect()
}

/// The case's own figure, or else the standard's.
pub fn requirement(given: Given, preset: Option<Requirement>) -> Option<Requirement> {
    let SourcedKeys { value, source } = SourcedKeys::of(given);
    sourced(if value.is_given() { value } else { given }, source, preset)
}

pub fn sourced(value: Given, source: Given, preset: Option<Requirement>) -> Option<Requirement> {
    let Some(value) = value.number() else { return preset };
    let replaces =
        preset.map(|own| own.replaces.unwrap_or(own.value)).filter(|usual| (value / usual - 1.0).abs() > 1e-3);
    Some(Requirement { source: source.text().map_or("", lasting), replaces, ..Requirement::given(value) })
}
