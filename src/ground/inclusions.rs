//! What layers of reinforcement and soil nails are made of, and the usable forces that follow.

use super::structures::{BarKeys, CONCRETE, DETAIL, STEEL, bar};
use crate::input::diagnostic::Diagnostic;
use crate::input::keys::{Given, at_most_one, keys};
use crate::input::node::Node;
use crate::input::quantity::Range;
use crate::input::schema::Shape::{self, Either, List, Number, Record};
use crate::input::schema::{Field, SIZE, count, joined, may, need, number, one_of, positive};
use crate::model::Model;
use crate::model::concrete::Bars;
use crate::model::layer::Layer;
use crate::model::nail::{Facing, Modes, Nail, NailFactors, Panel, Studs};
use crate::model::support::SupportKind;
use crate::sheet::{Requirement, Working};
use crate::units::{FOOT, Kind, Units};

crate::keyword::keywords! {
    enum Resistance { Usable = "usable", Ultimate = "ultimate" }
}

pub const CAPACITY: Shape = Number(Range::new(Kind::Force, 0.0, 1e9).or_per_width(Kind::LineForce));
const STRENGTH: Shape = Number(Range::positive(Kind::Force, 1e9).or_per_width(Kind::LineForce));
const REDUCTION: Field = need(number(Kind::Ratio, 1.0, 10.0), "A reduction factor");
const F_STAR: Shape = positive(Kind::Ratio, 5.0);
const NAIL_BAR: Shape = Record(&joined::<3>(BarKeys::FIELDS, NailBarKeys::FIELDS));
const MESH: Shape = Record(&joined::<3>(BarKeys::FIELDS, MeshKeys::FIELDS));
const HEAD_BAR: Shape = Record(&joined::<3>(BarKeys::FIELDS, HeadBarKeys::FIELDS));
const STUD: Shape = Record(&joined::<7>(BarKeys::FIELDS, StudKeys::FIELDS));

keys! {
    pub struct LayerKeys {
        long_term_strength: may(STRENGTH, "Of one element; a sheet's may be in kN/m"),
        ultimate_strength: may(STRENGTH, "With `reduction`"),
        reduction: may(Record(ReductionKeys::FIELDS), "The ultimate strength is divided by each"),
        yield_strength: may(STEEL, "Of a strip, with its `width` and `thickness`"),
        width: may(SIZE, "Of one element; a sheet's is its spacing"),
        thickness: may(positive(Kind::Length, 0.05), "Of a strip"),
        corrosion: may(number(Kind::Length, 0.0, 0.05), "The loss of both faces together"),
        connection_strength: may(STRENGTH, "Long-term, at the facing"),
        pullout_factor: may(Either(&[F_STAR, List(&F_STAR, 2, 2)]), "F*, or its values at the top and at 6 m"),
        scale_factor: may(positive(Kind::Ratio, 1.0), "On F*: 0.6 for a sheet and 1 for steel; give 0.8 for a geogrid"),
        interaction: may(positive(Kind::Ratio, 1.5), "For slopes: pullout is this share of the soil's friction on each face, with no factor"),
    }

    struct ReductionKeys { creep: REDUCTION, installation: REDUCTION, durability: REDUCTION }

    pub struct NailKeys {
        bar: may(NAIL_BAR, "With `bond`"),
        bond: may(Record(BondKeys::FIELDS), "Between grout and ground"),
        resistance: may(one_of::<Resistance>(), "What a slope divides by its FS; ultimate is GEC 7's way").or_word(Resistance::Usable.word()),
        facing: may(Record(FacingKeys::FIELDS), "Shotcrete, and any cast facing over it"),
    }

    struct NailBarKeys {
        yield_strength: need(STEEL, "Of the bar"),
    }

    struct BondKeys {
        diameter: need(DETAIL, "Of the hole"),
        stress: need(Number(Range::positive(Kind::Pressure, 1e4).usually(10.0, 1500.0)), "Ultimate"),
    }

    struct FacingKeys {
        plate: need(Record(PlateKeys::FIELDS), "The square bearing plate"),
        initial: may(Record(PanelKeys::FIELDS), "The facing behind the plate"),
        r#final: may(Record(PanelKeys::FIELDS), "The facing on the plate's studs"),
    }

    struct PlateKeys { width: need(DETAIL, "Of a side"), thickness: need(positive(Kind::Length, 0.1), "Of the plate") }

    struct PanelKeys {
        thickness: need(DETAIL, "Of the facing"),
        compressive_strength: need(CONCRETE, "f'c"),
        yield_strength: need(STEEL, "Of the mesh and the head bars"),
        mesh: need(MESH, "Each way, at mid-depth"),
        head_bars: may(HEAD_BAR, "Each way, at every nail"),
        studs: may(STUD, "Of the final facing"),
    }

    struct MeshKeys { spacing: need(DETAIL, "Of the wires") }

    struct HeadBarKeys { count: need(count(1, 20), "Each way") }

    struct StudKeys {
        count: need(count(1, 20), "On one plate"),
        length: need(DETAIL, "With the head"),
        head_thickness: need(positive(Kind::Length, 0.1), "Of a stud"),
        spacing: need(DETAIL, "Between studs"),
        yield_strength: need(STEEL, "Of a stud"),
    }
}

pub fn layer(node: &Node, kind: SupportKind, spacing: f64, units: Units) -> Result<Layer, Diagnostic> {
    let (keys, is_sheet) = (LayerKeys::of(node), kind == SupportKind::Geosynthetic);
    at_most_one(&[keys.long_term_strength, keys.ultimate_strength, keys.yield_strength])?;
    at_most_one(&[keys.interaction, keys.pullout_factor])?;
    at_most_one(&[keys.interaction, keys.scale_factor])?;
    let lacks = |key: Given, why: &str| node.error(format!("this support needs `{}`", key.key()), why.to_string());
    for group in [&[keys.ultimate_strength, keys.reduction][..], &[keys.yield_strength, keys.thickness, keys.corrosion]]
    {
        if let Some((given, absent)) =
            group.iter().find(|key| key.is_given()).zip(group.iter().find(|key| !key.is_given()))
        {
            return Err(lacks(*absent, &format!("it goes with `{}`", given.key())));
        }
    }
    let width = keys
        .width
        .number()
        .or(is_sheet.then_some(spacing))
        .ok_or_else(|| lacks(keys.width, "give that of one element"))?;
    if width > spacing * (1.0 + 1e-9) {
        return Err(keys
            .width
            .error("the elements are wider than their spacing", "`spacing` is between their centres"));
    }
    if kind == SupportKind::SteelGrid && !keys.pullout_factor.is_given() && !keys.interaction.is_given() {
        return Err(lacks(keys.pullout_factor, "a grid's depends on its cross bars, and has no usual value"));
    }
    let reduced = keys.ultimate_strength.number().map(|ultimate| {
        let ReductionKeys { creep, installation, durability } = ReductionKeys::of(keys.reduction);
        ultimate / (creep.amount() * installation.amount() * durability.amount())
    });
    let steel =
        keys.yield_strength.number().map(|stress| stress * width * (keys.thickness.amount() - keys.corrosion.amount()));
    if steel.is_some_and(|force| force <= 0.0) {
        return Err(keys.corrosion.error("corrosion takes the whole strip", "check it against `thickness`"));
    }
    let factors: Vec<f64> = keys.pullout_factor.one_or_more().iter().filter_map(Node::number).collect();
    let long_term_strength = keys.long_term_strength.number().or(reduced).or(steel);
    Ok(Layer {
        long_term_strength,
        connection_strength: keys.connection_strength.number(),
        width,
        pullout_factor: factors.first().map(|top| [*top, factors[factors.len() - 1]]),
        scale_factor: keys.scale_factor.number().unwrap_or(if is_sheet { 0.6 } else { 1.0 }),
        interaction: keys.interaction.number(),
        grips: long_term_strength.is_some()
            || !is_sheet
            || [keys.pullout_factor, keys.scale_factor, keys.interaction].iter().any(|key| key.is_given()),
        deep: Layer::deep(units == Units::Us),
    })
}

pub fn nail(node: &Node, units: Units) -> Result<Option<Nail>, Diagnostic> {
    let keys = NailKeys::of(node);
    if ![keys.bar, keys.bond, keys.facing, keys.resistance].iter().any(|key| key.is_given()) {
        return Ok(None);
    }
    if !keys.bar.is_given() || !keys.bond.is_given() {
        return Err(node.error("a nail that is described needs both `bar` and `bond`", "add the one that is missing"));
    }
    let BondKeys { diameter, stress } = BondKeys::of(keys.bond);
    Ok(Some(Nail {
        bar: bar(&keys.bar)?,
        yield_strength: NailBarKeys::of(keys.bar).yield_strength.amount(),
        hole: diameter.amount(),
        is_ultimate: keys.resistance.choice::<Resistance>() == Resistance::Ultimate,
        bond_stress: stress.amount(),
        facing: keys.facing.present().map(|node| facing(node, units)).transpose()?,
    }))
}

fn facing(node: &Node, units: Units) -> Result<Facing, Diagnostic> {
    let (keys, plate) = (FacingKeys::of(node), PlateKeys::of(FacingKeys::of(node).plate));
    if !keys.initial.is_given() && !keys.r#final.is_given() {
        return Err(node.error(
            "a plate without a facing cannot be checked",
            "add `initial` or `final`, or give `plate_capacity` in place of `facing`",
        ));
    }
    let panel = |node: &Node, is_final: bool| {
        let (own, studs) = (PanelKeys::of(node), StudKeys::of(PanelKeys::of(node).studs));
        if own.studs.is_given() != is_final {
            return Err(
                node.error("the final facing hangs on `studs`, and the initial one has none", "move or add them")
            );
        }
        let on_plate = |node: &Node| {
            let [length, head_thickness] = [studs.length, studs.head_thickness].map(|key| key.amount());
            if head_thickness >= length || length + plate.thickness.amount() > own.thickness.amount() {
                return Err(
                    node.error("these studs do not fit in the facing", "check their `length` and `head_thickness`")
                );
            }
            let (spacing, yield_strength) = (studs.spacing.amount(), studs.yield_strength.amount());
            Ok(Studs { count: studs.count.count(), bar: bar(node)?, length, head_thickness, spacing, yield_strength })
        };
        let thickness = own.thickness.amount();
        Ok(Panel {
            thickness,
            compressive_strength: own.compressive_strength.amount(),
            yield_strength: own.yield_strength.amount(),
            mesh: Bars {
                bar: bar(&own.mesh)?,
                spacing: MeshKeys::of(own.mesh).spacing.amount(),
                cover: thickness / 2.0,
            },
            head_bars: own
                .head_bars
                .present()
                .map(|bars| bar(bars).map(|one| (HeadBarKeys::of(bars).count.count(), one)))
                .transpose()?,
            studs: own.studs.present().map(on_plate).transpose()?,
        })
    };
    Ok(Facing {
        plate_width: plate.width.amount(),
        plate_thickness: plate.thickness.amount(),
        initial: keys.initial.present().map(|node| panel(node, false)).transpose()?,
        last: keys.r#final.present().map(|node| panel(node, true)).transpose()?,
        thinnest: if units == Units::Us { FOOT / 3.0 } else { 0.1 },
    })
}

/// Holds each support's usable forces to its ultimate ones over their factors.
pub fn limit_forces(model: &mut Model) {
    let (mut supports, factors, quiet) = (model.supports.clone(), model.nail_factors(), &Working::quiet());
    let lower = |typed: &mut Option<f64>, own: Option<f64>| *typed = typed.iter().copied().chain(own).reduce(f64::min);
    for support in &mut supports {
        if let Some((layer, limit)) = support.layer.zip(support.kind.rupture()) {
            let allowed = |strength: Option<f64>| strength.map(|force| force / model.layer_limit(limit).value);
            support.tensile_capacity =
                support.tensile_capacity.min(allowed(layer.long_term_strength).unwrap_or(f64::INFINITY));
            lower(&mut support.plate_capacity, allowed(layer.connection_strength));
        }
        if let Some(nail) = support.nail {
            let one = Requirement::given(1.0);
            let whole = NailFactors {
                pullout: one,
                tendon: one,
                facing: Modes { flexure: one, punching: one, studs: Some(one) },
            };
            let factors = if nail.is_ultimate { whole } else { factors };
            let grid = [support.spacing, model.nail_rise().unwrap_or(support.spacing)];
            support.tensile_capacity = support.tensile_capacity.min(nail.tendon(quiet).value / factors.tendon.value);
            lower(&mut support.pullout, Some(nail.bond(quiet).value / factors.pullout.value));
            let at_head = nail.facing.map(|facing| facing.usable(grid, factors.facing));
            lower(&mut support.plate_capacity, at_head);
        }
    }
    model.supports = supports;
}
