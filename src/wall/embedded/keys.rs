//! The keys that only an embedded wall's analysis has.

use super::{Diagram, EmbeddedSpec, Pit, Required};
use crate::analysis::Reading;
use crate::input::diagnostic::Diagnostic;
use crate::input::keys::{Given, keys};
use crate::input::schema::Shape::{Flag, Record};
use crate::input::schema::{DISTANCE, SIZE, may, need, number, one_of, positive};
use crate::keyword::keywords;
use crate::model::standard::Limit;
use crate::model::support::SupportKind;
use crate::sheet::Requirement;
use crate::units::Kind;
use crate::wall::WallSpec;
use crate::wall::anchors::heads_on;

keywords! {
    enum Sharing { Tributary = "tributary", Hinge = "hinge" }
}

keys! {
    pub struct EmbeddedKeys {
        diagram: may(one_of::<Diagram>(), "Of an embedded wall: apparent with two rows or more"),
        apparent_pressure: may(positive(Kind::Pressure, 1e4), "The apparent diagram's ordinate"),
        anchor_loads: may(one_of::<Sharing>(), "How two rows or more share the load").or_word(Sharing::Tributary.word()),
        kp: may(number(Kind::Ratio, 0.1, 30.0), "A horizontal passive coefficient for all drained soil in front"),
        overdig: may(DISTANCE, "Lowers the floor; it goes by the standard unless it is given"),
        excavation: may(Record(PitKeys::FIELDS), "Its size, for heave, unless it is endlessly wide"),
        deep_span: may(Flag, "With two rows or more, the lowest span runs down to where the net pressure ends"),
        hydrostatic: may(Flag, "Water loses no head on its way round the tip"),
        anchorage: may(Flag, "An anchor holds only by its bond behind the active wedge"),
    }

    struct PitKeys {
        width: need(SIZE, "From wall to wall"),
        length: may(SIZE, "Along the wall, unless it is endless"),
        side_shear: may(Flag, "Counts the shear on the side of the block that heaves"),
    }
}

impl<'a> EmbeddedKeys<'a> {
    pub fn all(self) -> [Given<'a>; 9] {
        [
            self.diagram,
            self.apparent_pressure,
            self.anchor_loads,
            self.kp,
            self.overdig,
            self.excavation,
            self.deep_span,
            self.hydrostatic,
            self.anchorage,
        ]
    }
}

/// `required` lays the case's own over the presets of embedment, bending, heave and piping, in that order.
pub fn read(
    reading: &Reading,
    pressures: WallSpec,
    required: impl Fn(usize, Requirement) -> Requirement,
) -> Result<EmbeddedSpec, Diagnostic> {
    let (keys, model, node) = (EmbeddedKeys::of(reading.node), reading.model, reading.node);
    let placed = model.wall.as_ref().and_then(|wall| Some((wall, wall.embedded?)));
    let (wall, sheet) =
        placed.ok_or_else(|| node.error("this analysis needs an embedded wall", "add `wall: {type: embedded}`"))?;
    let (near, mut levels) = (0.01 * sheet.height, Vec::new());
    for support in &model.supports {
        let refuse = |message: &str, hint: &str| {
            Err(reading.ground().supports.entry(&support.name).error(message.to_string(), hint.to_string()))
        };
        let heads = support
            .heads
            .iter()
            .map(|&head| wall.frame.local(head))
            .filter(|head| head.x.abs() <= near && head.y <= sheet.height + near);
        let heads: Vec<f64> = heads.map(|head| head.y).collect();
        if !heads.is_empty() && support.kind != SupportKind::Anchor {
            return refuse("only anchors can hold an embedded wall", "type a tie or a strut as an `anchor`");
        }
        if heads.iter().any(|y| *y < near || levels.iter().any(|other: &f64| (other - y).abs() < near))
            || heads.len() != heads_on(wall, support, &wall.outline).len()
        {
            return refuse(
                "a row lies at the floor, under it, or level with another",
                "give each row its own level on the exposed face",
            );
        }
        if !heads.is_empty() && (support.inward != wall.frame.sign || support.inclination > 60.0) {
            return refuse("these anchors do not pull the wall back", "give them an `inclination` of at most 60°");
        }
        levels.extend(heads);
    }
    let usual =
        if levels.len() > 1 || keys.apparent_pressure.is_given() { Diagram::Apparent } else { Diagram::Classical };
    let diagram = keys.diagram.keyword().unwrap_or(usual);
    if diagram == Diagram::Apparent && levels.is_empty() {
        return Err(node.error("an apparent diagram needs anchors", "a cantilever takes `diagram: classical`"));
    }
    if diagram == Diagram::Classical && keys.apparent_pressure.is_given() {
        return Err(keys
            .apparent_pressure
            .error("a classical diagram has no apparent pressure", "remove one of the two"));
    }
    if keys.kp.is_given() && model.seismic.is_active() {
        return Err(keys.kp.error("a given `kp` does not hold in an earthquake", "remove it from that analysis"));
    }
    // EN 1997-1, 9.3.2.2.
    let by_factors = model.standard.has_partial_factors();
    let usual = if by_factors { (0.1 * levels.iter().copied().fold(sheet.height, f64::min)).min(0.5) } else { 0.0 };
    let overdig = keys.overdig.number().unwrap_or(usual);
    if overdig >= sheet.embedment {
        return Err(
            node.error("the overdig takes the whole embedment", "lengthen the wall's `embedment`, or lower `overdig`")
        );
    }
    let pit = keys.excavation.present().map(PitKeys::of).map(|pit| {
        let (width, length) = (pit.width.amount(), pit.length.number().unwrap_or(f64::INFINITY));
        Pit { width: width.min(length), length: width.max(length), side_shear: pit.side_shear.flag() }
    });
    let own = |limit: Requirement| {
        if by_factors {
            Requirement { value: 1.0, source: "EN 1997-1", ..model.limit(Limit::EmbedmentSeismic) }
        } else {
            limit
        }
    };
    Ok(EmbeddedSpec {
        pressures,
        diagram,
        apparent_pressure: keys.apparent_pressure.number(),
        hinged: keys.anchor_loads.choice::<Sharing>() == Sharing::Hinge,
        kp: keys.kp.number(),
        overdig,
        pit,
        deep_span: keys.deep_span.flag(),
        hydrostatic: keys.hydrostatic.flag(),
        anchorage: keys.anchorage.flag(),
        required: Required {
            embedment: required(0, own(model.limit_of(Limit::Embedment, Limit::EmbedmentSeismic))),
            bending: required(
                1,
                if sheet.moment_capacity.is_some() {
                    Requirement::given(1.0)
                } else {
                    own(model.limit(Limit::Bending))
                },
            ),
            heave: required(2, own(model.limit(Limit::Heave))),
            piping: required(3, model.limit(Limit::Piping)),
        },
    })
}
