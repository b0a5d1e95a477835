//! The keys of a `stress` analysis.

use super::StressSpec;
use crate::analysis::{self, Reading, Task};
use crate::input::diagnostic::Diagnostics;
use crate::input::keys::keys;
use crate::input::limits;
use crate::input::node::Node;
use crate::input::schema::Shape::List;
use crate::input::schema::{X, may, need, number};
use crate::units::Kind;

pub static STRESS: analysis::Kind = analysis::Kind::new("stress", StressKeys::FIELDS, read);

keys! {
    struct StressKeys {
        points: need(List(&List(&X, 2, 3), 1, limits::POINTS), "[x, y], or [x, y, distance out of plane]"),
        poisson: may(number(Kind::Ratio, 0.0, 0.5), "Poisson's ratio").or(0.3),
    }
}

fn read(reading: &Reading) -> Result<Box<dyn Task>, Diagnostics> {
    let (keys, section) = (StressKeys::of(reading.node), reading.section()?);
    crate::ground::loads::refuse_normal(&reading.ground().loads, reading.model)?;
    let place = |node: &Node| match node.point() {
        at if at.y > section.ground.top(at.x) + 1e-9 * section.height => {
            Err(node.error("this point lies above the ground", "y is an elevation, not a depth"))
        }
        at => Ok((at, node.items().get(2).and_then(Node::number).unwrap_or(0.0))),
    };
    let points = keys.points.items().iter().map(place).collect::<Result<_, _>>()?;
    Ok(Box::new(StressSpec { points, poisson: keys.poisson.amount() }))
}
