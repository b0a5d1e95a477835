//! Design standards: required factors, partial factors, and where each figure comes from.

use serde::Serialize;

use super::Model;
use super::material::{Drained, Undrained};
use crate::keyword::keywords;
use crate::numeric::tan_degrees;
use crate::sheet::{Mark, Requirement};

keywords! {
    #[derive(Default)]
    pub enum Standard {
        #[default]
        None = "none",
        Sni = "sni-8460",
        Fhwa = "fhwa",
        Da1 = "en1997-da1",
        Da2 = "en1997-da2",
        Da3 = "en1997-da3",
    }
}

const fn figure(value: f64, source: &'static str, mark: Mark) -> Requirement {
    Requirement { value, source, mark }
}

const SNI: &str = "SNI 8460:2017";
const EN: &str = "EN 1997-1:2004";
/// With partial factors, design resistance need only match design effect.
const UNITY: Requirement = figure(1.0, "EN 1997-1:2004, 2.4.7.3.4", Mark::Confirmed);

#[derive(Clone, Copy, Debug, Default)]
pub struct WallRequirements {
    pub overturning: Option<Requirement>,
    pub sliding: Option<Requirement>,
    pub bearing: Option<Requirement>,
    /// The greatest abs(e) / B.
    pub eccentricity: Option<Requirement>,
}

#[derive(Clone, Copy, Debug, Serialize)]
pub struct AnchorFactors {
    pub pullout: Requirement,
    pub tendon: Requirement,
    pub grout: Requirement,
    pub test: Requirement,
    pub lock_off: Requirement,
}

/// One combination of partial factors (EN 1997-1, tables A.3, A.4, A.13 and A.14).
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Factors {
    pub name: &'static str,
    pub permanent: f64,
    pub variable: f64,
    pub friction: f64,
    pub cohesion: f64,
    pub undrained: f64,
    pub sliding: f64,
    pub bearing: f64,
    pub slope: f64,
    pub mark: Mark,
}

impl Standard {
    pub fn has_partial_factors(self) -> bool {
        matches!(self, Standard::Da1 | Standard::Da2 | Standard::Da3)
    }

    pub fn slope(self, seismic: bool, with_wall: bool) -> Option<Requirement> {
        Some(match (self, seismic) {
            (Standard::None, _) => return None,
            (Standard::Sni, _) if with_wall => figure(if seismic { 1.1 } else { 1.5 }, SNI, Mark::Memory),
            (Standard::Sni, false) => figure(1.5, "SNI 8460:2017, 7.5.5, Table 25", Mark::SecondHand),
            (Standard::Sni, true) => figure(1.1, "SNI 8460:2017, 7.5.1.1", Mark::SecondHand),
            (Standard::Fhwa, _) => {
                let mark = if with_wall { Mark::Project } else { Mark::Confirmed };
                let stat = figure(1.3, "FHWA GEC 4, 5.7-5.8; GEC 11, 9.2.7", mark);
                if seismic { figure(1.1, "FHWA GEC 11, 9.2.8", mark) } else { stat }
            }
            _ => UNITY,
        })
    }

    pub fn wall(self, seismic: bool) -> WallRequirements {
        let sni = |value| figure(value, SNI, Mark::Memory);
        let confirmed = |value, source| figure(value, source, Mark::Confirmed);
        let [overturning, sliding, bearing, eccentricity] = match (self, seismic) {
            (Standard::None, _) => return WallRequirements::default(),
            (Standard::Sni, false) => [2.0, 1.5, 3.0, 1.0 / 6.0].map(sni),
            (Standard::Sni, true) => [sni(1.1), sni(1.1), sni(1.1), figure(1.0 / 3.0, "", Mark::Project)],
            (Standard::Fhwa, false) => [
                confirmed(2.0, "FHWA GEC 6, 7.3"),
                confirmed(1.5, "FHWA GEC 6, 5.4"),
                confirmed(3.0, "FHWA GEC 6, 5.2.6"),
                confirmed(1.0 / 6.0, "FHWA GEC 6, 6.4.1"),
            ],
            (Standard::Fhwa, true) => {
                let chosen = figure(1.1, "FHWA GEC 6, 6.2.6", Mark::Project);
                [chosen, chosen, chosen, confirmed(0.25, "FHWA GEC 6, 6.2.6")]
            }
            _ => [UNITY, UNITY, UNITY, confirmed(1.0 / 3.0, "EN 1997-1:2004, 6.5.4")],
        }
        .map(Some);
        WallRequirements { overturning, sliding, bearing, eccentricity }
    }

    pub fn anchor(self, temporary: bool) -> AnchorFactors {
        let [pullout, tendon, grout, test, lock_off] = match self {
            Standard::Sni => {
                let values = if temporary { [2.5, 1.6, 2.5, 1.25, 1.1] } else { [3.0, 2.0, 3.0, 1.5, 1.1] };
                values.map(|value| figure(value, SNI, Mark::Memory))
            }
            Standard::None | Standard::Fhwa => [
                figure(2.0, "FHWA GEC 4, 5.3", Mark::Confirmed),
                figure(1.0 / 0.6, "FHWA GEC 4, 5.3", Mark::Confirmed),
                figure(2.0, "", Mark::Project),
                figure(1.33, "FHWA GEC 4, 7.1-7.4", Mark::Confirmed),
                figure(1.0, "FHWA GEC 4, 7.1-7.4", Mark::Confirmed),
            ],
            // The factor on actions times the one on resistance, applied to characteristic strengths.
            _ => {
                let bond = figure(if self == Standard::Da3 { 1.6875 } else { 1.485 }, EN, Mark::Project);
                let (tendon, test) = (figure(1.8225, EN, Mark::Memory), figure(1.485, EN, Mark::Memory));
                [bond, tendon, bond, test, figure(1.0, "", Mark::Project)]
            }
        };
        AnchorFactors { pullout, tendon, grout, test, lock_off }
    }

    /// The combinations to check; none under a standard of global factors.
    pub fn combinations(self, seismic: bool) -> Vec<Factors> {
        let a1 = Factors { name: "A1 + M1 + R1", permanent: 1.35, variable: 1.5, ..Factors::NONE };
        let m2 = Factors { friction: 1.25, cohesion: 1.25, undrained: 1.4, ..Factors::NONE };
        let a2 = Factors { name: "A2 + M2 + R1", variable: 1.3, ..m2 };
        match self {
            _ if !self.has_partial_factors() => Vec::new(),
            _ if seismic => vec![Factors { name: "M2 (EN 1998-5)", mark: Mark::Memory, ..m2 }],
            Standard::Da1 => vec![a1, a2],
            Standard::Da2 => vec![Factors { name: "A1 + M1 + R2", sliding: 1.1, bearing: 1.4, slope: 1.1, ..a1 }],
            _ => vec![Factors { name: "A2 + M2 + R3", ..a2 }],
        }
    }
}

impl Factors {
    pub const NONE: Factors = Factors {
        name: "",
        permanent: 1.0,
        variable: 1.0,
        friction: 1.0,
        cohesion: 1.0,
        undrained: 1.0,
        sliding: 1.0,
        bearing: 1.0,
        slope: 1.0,
        mark: Mark::Confirmed,
    };

    /// A friction angle with its tangent divided by the factor.
    pub fn design_angle(&self, degrees: f64) -> f64 {
        if self.friction == 1.0 { degrees } else { (tan_degrees(degrees) / self.friction).atan().to_degrees() }
    }

    /// γQ / γG, since γG is then put on the effect.
    pub fn on_variable_loads(&self) -> f64 {
        self.variable / self.permanent
    }

    /// The model with design strengths and loads.
    pub fn apply(&self, model: &Model) -> Model {
        let drained = |d: Drained| Drained {
            cohesion: d.cohesion / self.cohesion,
            friction_angle: self.design_angle(d.friction_angle),
        };
        let undrained = |u: Undrained| Undrained {
            value: u.value / self.undrained,
            gradient: u.gradient / self.undrained,
            limit: u.limit.map(|limit| limit / self.undrained),
            ..u
        };
        let mut design = model.clone();
        for material in &mut design.materials {
            material.drained = material.drained.map(drained);
            material.undrained = material.undrained.map(undrained);
            material.wetted.drained = material.wetted.drained.map(drained);
            material.wetted.undrained = material.wetted.undrained.map(undrained);
            if let Some(suction) = &mut material.suction {
                suction.angle = self.design_angle(suction.angle);
            }
        }
        for load in design.loads.iter_mut().filter(|load| load.variable) {
            load.shape = load.shape.times(self.on_variable_loads());
        }
        if let Some(wall) = &mut design.wall {
            wall.joint_friction = wall.joint_friction.map(|angle| self.design_angle(angle));
            wall.joint_cohesion /= self.cohesion;
        }
        design
    }
}
