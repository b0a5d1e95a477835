//! A slip surface as a case gives one, so that a result can be typed back.

use serde::Serialize;

use super::geometry::{Line, Point};
use crate::sheet::express::length;
use crate::units::{Kind, Units, trimmed};

#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Circle {
    pub center: Point,
    #[serde(with = "length")]
    pub radius: f64,
}

#[derive(Clone, Debug, Serialize)]
#[serde(untagged)]
pub enum Surface {
    Circle {
        circle: Circle,
        #[serde(with = "length", skip_serializing_if = "Option::is_none")]
        exit: Option<f64>,
        #[serde(skip_serializing_if = "std::ops::Not::not")]
        composite: bool,
        #[serde(skip_serializing_if = "Option::is_none")]
        along: Option<Line>,
    },
    Polyline {
        polyline: Line,
    },
}

impl Surface {
    pub fn is_circle(&self) -> bool {
        matches!(self, Surface::Circle { .. })
    }

    /// YAML, so with decimal points in any language.
    pub fn as_typed(&self, units: Units) -> String {
        let number = |metres: f64| trimmed(units.express(metres, Kind::Length), 13);
        let pair = |p: &Point| format!("[{}, {}]", number(p.x), number(p.y));
        let points = |line: &Line| format!("[{}]", line.points().iter().map(pair).collect::<Vec<_>>().join(", "));
        match self {
            Surface::Polyline { polyline } => format!("surface: {{polyline: {}}}", points(polyline)),
            Surface::Circle { circle, exit, composite, along } => {
                let mut parts =
                    vec![format!("circle: {{center: {}, radius: {}}}", pair(&circle.center), number(circle.radius))];
                parts.extend(exit.map(|x| format!("exit: {}", number(x))));
                parts.extend(composite.then(|| "composite: true".into()));
                parts.extend(along.as_ref().map(|line| format!("along: {}", points(line))));
                format!("surface: {{{}}}", parts.join(", "))
            }
        }
    }
}
