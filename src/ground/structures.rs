//! The keys of concrete, steel and piles: what a wall's strength is calculated from.

use crate::input::diagnostic::Diagnostic;
use crate::input::keys::{Given, exactly_one, keys};
use crate::input::node::Node;
use crate::input::quantity::Range;
use crate::input::schema::Shape::{self, Number, Record};
use crate::input::schema::{DISTANCE, SHARE, SIZE, STRESS, joined, may, need, number, positive};
use crate::model::concrete::{Bar, Bars, Reinforcement, ShearKey, Slab, Stresses};
use crate::model::embedded::{Embedded, Piles};
use crate::sheet::express::Quantity;
use crate::units::{Kind, Units};

/// The codes' formulas for normal concrete hold in this range. It also catches MPa typed without the unit.
pub const CONCRETE: Shape = number(Kind::Pressure, 17e3, 50e3);
pub const STEEL: Shape = number(Kind::Pressure, 150e3, 1200e3);
pub const DETAIL: Shape = positive(Kind::Length, 1.0);
const COVER: Shape = number(Kind::Length, 0.0, 0.3);
const BARS: Shape = Record(&joined::<4>(BarKeys::FIELDS, BarsKeys::FIELDS));

keys! {
    pub struct StressKeys {
        compression: need(positive(Kind::Pressure, 1e5), "Allowable"),
        tension: need(STRESS, "Allowable, in bending"),
        shear: need(positive(Kind::Pressure, 1e5), "Allowable"),
    }

    pub struct BarKeys {
        diameter: may(positive(Kind::Length, 0.1), "Of one bar"),
        area: may(positive(Kind::Area, 0.01), "Of one bar, in place of its diameter's"),
    }

    struct BarsKeys {
        spacing: need(DETAIL, "Along the wall"),
        cover: may(COVER, "Clear, if it differs"),
    }

    pub struct ReinforcementKeys {
        yield_strength: need(number(Kind::Pressure, 150e3, 552e3), "Of the bars"),
        cover: need(COVER, "Clear"),
        stem: need(BARS, "At its back"),
        toe: may(BARS, "At its underside"),
        heel: may(BARS, "At its top"),
        key: may(BARS, "At its front"),
    }

    pub struct ShearKeyKeys {
        depth: need(SIZE, "Under the base"),
        width: need(SIZE, "Of the key"),
        at: may(DISTANCE, "From the toe to its front, unless it is under the stem"),
        passive: may(SHARE, "The share of its passive force that is counted").or(0.5),
    }

    pub struct EmbeddedKeys {
        height: need(SIZE, "Over the floor"),
        embedment: need(SIZE, "Under the floor"),
        piles: may(Record(PileKeys::FIELDS), "Makes it a row of piles, whose moments are of one pile"),
        moment_capacity: may(Number(Range::positive(Kind::Couple, 1e7).or_per_width(Kind::Moment)), "Usable; of one pile, or per length of sheet"),
        section_modulus: may(Number(Range::positive(Kind::Modulus, 1.0).or_per_width(Kind::Area)), "Of one pile, or per length of sheet"),
        yield_strength: may(STEEL, "With `section_modulus`"),
    }

    struct PileKeys {
        spacing: need(SIZE, "Between centres"),
        width: need(SIZE, "Of a pile, or of its concreted hole"),
        arching: may(number(Kind::Ratio, 1.0, 3.0), "Widths that take passive pressure; else 0.08 phi"),
    }
}

pub fn stresses(node: &Node) -> Stresses {
    let StressKeys { compression, tension, shear } = StressKeys::of(node);
    Stresses { compression: compression.amount(), tension: tension.amount(), shear: shear.amount() }
}

/// From a block that has a bar's keys among its own.
pub fn bar(node: &Node) -> Result<Bar, Diagnostic> {
    let (BarKeys { diameter, area }, quarter) = (BarKeys::of(node), std::f64::consts::FRAC_PI_4);
    let lacking = || node.error("a bar needs a `diameter` or an `area`", "add one, as in `diameter: 16 mm`");
    let size = diameter.number().or(area.number().map(|area| (area / quarter).sqrt())).ok_or_else(lacking)?;
    if area.number().is_some_and(|area| area > 1.3 * quarter * size * size) {
        return Err(area.error("this area is more than a bar of that diameter has", "give the area of one bar"));
    }
    Ok(Bar { diameter: size, area: area.number().unwrap_or(quarter * size * size) })
}

pub fn shear_key(node: &Node, slab: Slab, width: f64) -> Result<ShearKey, Diagnostic> {
    let keys = ShearKeyKeys::of(node);
    let at = keys.at.number().unwrap_or(slab.stem_front);
    if at + keys.width.amount() > width * (1.0 + 1e-9) {
        return Err(node.error("the key lies beyond the base", "`at` runs from the toe to the key's front"));
    }
    Ok(ShearKey { depth: keys.depth.amount(), width: keys.width.amount(), at, passive: keys.passive.amount() })
}

pub fn reinforcement(node: &Node, slab: Slab, width: f64, key: Option<ShearKey>) -> Result<Reinforcement, Diagnostic> {
    let keys = ReinforcementKeys::of(node);
    let bars = |part: Given, thickness: f64| {
        let own = BarsKeys::of(part);
        let bars = Bars {
            bar: bar(&part)?,
            spacing: own.spacing.amount(),
            cover: own.cover.number().unwrap_or(keys.cover.amount()),
        };
        if bars.cover + bars.bar.diameter >= thickness || bars.spacing <= bars.bar.diameter {
            return Err(
                part.error("these bars do not fit", "check their diameter, spacing and cover against the thickness")
            );
        }
        Ok(bars)
    };
    let optional = |part: Given, thickness: Option<f64>| match thickness {
        Some(_) if !part.is_given() => Err(node.error(
            format!("the {} has no bars", part.key()),
            format!("add `{}: {{diameter: …, spacing: …}}`", part.key()),
        )),
        thickness => thickness.map(|thickness| bars(part, thickness)).transpose(),
    };
    let slab_if = |length: f64| (length > 1e-9 * width).then_some(slab.thickness);
    Ok(Reinforcement {
        yield_strength: keys.yield_strength.amount(),
        stem: bars(keys.stem, slab.stem_back - slab.stem_front)?,
        toe: optional(keys.toe, slab_if(slab.stem_front))?,
        heel: optional(keys.heel, slab_if(width - slab.stem_back))?,
        key: optional(keys.key, key.map(|key| key.width))?,
    })
}

pub fn embedded(node: &Node, units: Units) -> Result<Embedded, Diagnostic> {
    let keys = EmbeddedKeys::of(node);
    exactly_one(node, &[keys.moment_capacity, keys.section_modulus])?;
    if keys.section_modulus.is_given() != keys.yield_strength.is_given() {
        return Err(
            node.error("`section_modulus` and `yield_strength` go together", "give both, or `moment_capacity` alone")
        );
    }
    let piles = keys.piles.present().map(PileKeys::of);
    let piles = piles.map(|own| Piles {
        spacing: own.spacing.amount(),
        width: own.width.amount(),
        arching: own.arching.number(),
    });
    if piles.is_some_and(|own| own.width > own.spacing) {
        return Err(keys
            .piles
            .error("the piles are wider than their spacing", "leave `piles` out for a continuous wall"));
    }
    let size = |key: Given, of_pile: Kind, per_length: Kind| match (key.number(), piles) {
        (None, _) => Ok(None),
        (Some(_), Some(_)) if key.is_per_width(units) => {
            Err(key.error("this is given per length of wall", "give it for one pile"))
        }
        (Some(value), Some(_)) => Ok(Some(Quantity(value, of_pile))),
        (Some(_), None) if key.has_unit() && !key.is_per_width(units) => Err(key.error(
            "this is given for one pile, but the wall has no `piles`",
            "give it per length, as in cm3/m or kNm/m",
        )),
        (Some(value), None) => Ok(Some(Quantity(value / units.size(Kind::Length), per_length))),
    };
    Ok(Embedded {
        height: keys.height.amount(),
        embedment: keys.embedment.amount(),
        piles,
        moment_capacity: size(keys.moment_capacity, Kind::Couple, Kind::Moment)?,
        section_modulus: size(keys.section_modulus, Kind::Modulus, Kind::Area)?,
        yield_strength: keys.yield_strength.number().unwrap_or(0.0),
    })
}
