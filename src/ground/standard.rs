//! `partial_factors`, and figures that replace a standard's.

use crate::input::keys::{Given, keys};
use crate::input::node::Node;
use crate::input::schema::Shape::{self, Record};
use crate::input::schema::{may, number};
use crate::model::Model;
use crate::model::standard::Factors;
use crate::sheet::{Mark, Requirement};
use crate::units::Kind;

const PARTIAL: Shape = number(Kind::Ratio, 0.5, 5.0);
pub const COMBINATIONS: Shape = Record(CombinationKeys::FIELDS);

keys! {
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

pub fn combinations(changes: &Node, model: &Model) -> Vec<Factors> {
    let (changes, seismic) = (CombinationKeys::of(changes), model.seismic.is_active());
    let change = |(preset, own): (Factors, Given)| {
        let Some(own) = own.present().map(FactorKeys::of) else { return preset };
        let or = |given: Given, preset: f64| given.number().unwrap_or(preset);
        Factors {
            name: preset.name,
            permanent: or(own.permanent, preset.permanent),
            variable: or(own.variable, preset.variable),
            friction: or(own.friction, preset.friction),
            cohesion: or(own.cohesion, preset.cohesion),
            undrained: or(own.undrained, preset.undrained),
            sliding: or(own.sliding, preset.sliding),
            bearing: or(own.bearing, preset.bearing),
            slope: or(own.slope, preset.slope),
            mark: Mark::Case,
        }
    };
    let given = [if seismic { changes.seismic } else { changes.first }, changes.second];
    model.standard.combinations(seismic).into_iter().zip(given).map(change).collect()
}

/// The case's own figure, or else the standard's.
pub fn requirement(given: Given, preset: Option<Requirement>) -> Option<Requirement> {
    given.number().map(Requirement::given).or(preset)
}
