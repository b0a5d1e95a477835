//! Bearing capacity of the base as a strip on its effective width, without depth or shape factors.

use serde::Serialize;

use super::checks::{Base, Safety};
use super::forces::Loading;
use super::pressure::level_rankine;
use super::setting::{Body, Setting};
use super::{Bearer, BearingMethod};
use crate::model::profile::Stretch;
use crate::sheet::express::{length, line_force, outside_report, pressure, unit_weight};
use crate::sheet::{Note, Steps, Term, Working};
use crate::units::Kind;

#[derive(Clone, Serialize)]
pub struct Bearing {
    pub method: &'static str,
    /// The factor on every weight, variable ones too, if that is the worse; else they are left out.
    pub on_weights: Option<f64>,
    #[serde(with = "line_force")]
    pub vertical_load: f64,
    #[serde(with = "line_force")]
    pub shear: f64,
    #[serde(with = "length")]
    pub eccentricity: Option<f64>,
    /// B - 2 abs(e).
    #[serde(with = "length")]
    pub width: f64,
    /// N over that width or, against an allowable pressure, the peak.
    #[serde(with = "pressure")]
    pub pressure: Option<f64>,
    #[serde(with = "pressure")]
    pub ultimate: Option<f64>,
    #[serde(with = "pressure")]
    pub allowable: Option<f64>,
    pub terms: Option<Terms>,
    #[serde(flatten)]
    pub safety: Safety,
    #[serde(skip_serializing_if = "outside_report")]
    pub steps: Steps,
}

/// The terms of the ultimate pressure.
#[derive(Clone, Copy, Default, Serialize)]
pub struct Terms {
    pub material: usize,
    #[serde(with = "pressure")]
    pub cohesion: f64,
    pub friction_angle: f64,
    #[serde(with = "pressure")]
    pub overburden: f64,
    #[serde(with = "unit_weight")]
    pub unit_weight: f64,
    /// The load's inclination, as the ratio m and as an angle, and the ground's fall in front.
    pub m: f64,
    pub inclination: f64,
    pub fall: f64,
    pub nc: f64,
    pub nq: f64,
    pub ng: f64,
    pub ic: f64,
    pub iq: f64,
    pub ig: f64,
    pub tc: f64,
    pub tq: f64,
}

impl Bearing {
    /// The worse of leaving variable weights out and of counting every weight as unfavourable.
    pub fn new(w: &Working, setting: &Setting, body: &Body, loading: &Loading) -> Result<Bearing, Note> {
        let [light, heavy] = [None, Some(setting.factors.permanent)]
            .map(|on_weights| Bearing::under(w, setting, body, loading, on_weights));
        let (light, heavy) = (light?, heavy?);
        Ok(if heavy.safety.rank() < light.safety.rank() { heavy } else { light })
    }

    fn under(
        w: &Working,
        setting: &Setting,
        body: &Body,
        loading: &Loading,
        on_weights: Option<f64>,
    ) -> Result<Bearing, Note> {
        let (spec, base) = (setting.spec, Base::new(&Working::quiet(), body, loading, on_weights));
        let e = w.given("e", base.eccentricity.unwrap_or(body.width), Kind::Length);
        let width = w.given("B", body.width, Kind::Length) - 2.0 * e.abs();
        let (mut pressure, mut allowable, mut ultimate, mut terms) = (None, None, None, None);
        let (mut resisting, mut driving) = (Term::from(0.0), Term::from(1.0));
        if let Bearer::Allowable(given) = spec.bearing {
            (pressure, allowable) =
                (base.pressure.toe.zip(base.pressure.heel).map(|(toe, heel)| toe.max(heel)), Some(given));
            if let Some(peak) = pressure {
                (resisting, driving) = (w.given("q_a", given, Kind::Pressure), w.given("q_max", peak, Kind::Pressure));
            }
        } else if setting.foundation()?.0.barrier {
            return Err(Note::new("refusal.rock_below").text("name", setting.name(setting.foundation()?.0)));
        } else if let (Bearer::Soil(method), true) = (spec.bearing, width.value > 0.0) {
            let width = w.step("bearing.width", "B'", width, Kind::Length);
            let (own, capacity) = Terms::new(w, method, setting, body, &base, width)?;
            (pressure, ultimate, terms) = (Some(base.vertical_load / width.value), Some(capacity.value), Some(own));
            let load = w.given("N", base.vertical_load, Kind::LineForce);
            (resisting, driving) = (capacity * width, load * w.factor("gamma_(R;v)", setting.factors.bearing));
        }
        Ok(Bearing {
            method: match spec.bearing {
                Bearer::Soil(method) => method.word(),
                Bearer::Allowable(_) => "allowable",
            },
            on_weights,
            vertical_load: base.vertical_load,
            shear: base.base_shear,
            eccentricity: base.eccentricity,
            width: width.value.max(0.0),
            pressure,
            ultimate,
            allowable,
            terms,
            safety: Safety::new(w, Note::new("check.bearing"), resisting, driving, spec.required.bearing),
            steps: w.take(),
        })
    }
}

impl Terms {
    /// Meyerhof (1963), Brinch Hansen (1970), Vesic (1975) and EN 1997-1. No bracket, root or factor goes below 0.
    fn new<'w>(
        w: &'w Working,
        method: BearingMethod,
        setting: &Setting,
        body: &Body,
        base: &Base,
        width: Term<'w>,
    ) -> Result<(Terms, Term<'w>), Note> {
        let (soil, at) = setting.foundation()?;
        // Buoyant with the mean water level at the toe or higher, moist with it a width lower.
        let material = &setting.model.materials[setting.material(soil)];
        let buoyant = material.saturated_unit_weight - setting.model.water_unit_weight;
        let moist_share = (-0.5 * (setting.front_level + setting.back_level) / width.value).clamp(0.0, 1.0);
        let unit_weight = (buoyant + moist_share * (material.unit_weight - buoyant)).max(0.0);
        let weigh = |s: &Stretch| setting.effective_weight(s, setting.front_level) * (s.from.y - s.to.y);
        let (overburden, fall) =
            (setting.front_soils()?.iter().map(weigh).sum(), setting.front_fall(body.width).to_degrees());

        let (c, phi) =
            (w.given("c", soil.cohesion_at(at.x, at.y), Kind::Pressure), w.angle("phi.alt", soil.friction_angle));
        let (normal, shear) =
            (w.given("N", base.vertical_load, Kind::LineForce), w.given("T", base.base_shear.abs(), Kind::LineForce));
        let (frictionless, cohesive, pi) = (phi.value < 1e-9, c.value > 0.0, w.pi());
        let rest = |taken: Term<'w>| (1.0 - taken).at_least(0.0);
        // A factor is a step only if its term is there.
        let factor =
            |shown: bool, symbol, term: Term<'w>| if shown { w.step((), symbol, term, Kind::Ratio) } else { term };
        let nq =
            if frictionless { 1.0.into() } else { (pi * phi.tan()).exp() * level_rankine(w, soil.friction_angle, 1.0) };
        let nq = w.step("bearing.factors", "N_q", nq, Kind::Ratio);
        let nc = match frictionless {
            true => w.step("bearing.factors", "N_c", pi + 2.0, Kind::Ratio),
            false => factor(cohesive, "N_c", (nq - 1.0) * phi.cot()),
        };
        let ng = match method {
            BearingMethod::Meyerhof => (nq - 1.0) * (1.4 * phi).tan().at_least(0.0),
            BearingMethod::Hansen => 1.5 * (nq - 1.0) * phi.tan(),
            BearingMethod::Vesic => 2.0 * (nq + 1.0) * phi.tan(),
            BearingMethod::En1997 => 2.0 * (nq - 1.0) * phi.tan(),
        };
        let ng = factor(true, "N_gamma", ng);
        let (inclination, m) =
            ((shear / normal).atan(), if frictionless { 0.0.into() } else { shear / (normal + width * c * phi.cot()) });
        let (iq, ig) = if method == BearingMethod::Meyerhof {
            let t = w.step("bearing.inclination", "t", inclination, Kind::Angle);
            (rest(t / w.degrees(90.0)).pow(2.0), if frictionless { 0.0.into() } else { rest(t / phi).pow(2.0) })
        } else {
            let m = w.step("bearing.inclination", "m", m, Kind::Ratio);
            match method {
                BearingMethod::Hansen => (rest(0.5 * m).pow(5.0), rest(0.7 * m).pow(5.0)),
                _ => (rest(m).pow(2.0), rest(m).pow(3.0)),
            }
        };
        let (iq, ig) = (factor(true, "i_q", iq), factor(true, "i_gamma", ig));
        let ic = match method {
            BearingMethod::Meyerhof => iq,
            _ if !frictionless => (iq - (1.0 - iq) / (nq - 1.0)).at_least(0.0),
            BearingMethod::Vesic => rest(2.0 * shear / (nc * width * c)),
            _ => (1.0 + rest(shear / (width * c)).sqrt()) / 2.0,
        };
        let ic = factor(cohesive, "i_c", ic);
        let (b, f) = (w.ratio("b", body.tilt), w.ratio("f", fall.to_radians()));
        let tq = factor(true, "t_q", rest(b * phi.tan()).pow(2.0) * rest(w.angle("f", fall).tan()).pow(2.0));
        let tc = factor(cohesive, "t_c", rest(2.0 * b / (pi + 2.0)) * rest(2.0 * f / (pi + 2.0)));
        let (q, gamma) = (w.given("q'", overburden, Kind::Pressure), w.given("gamma", unit_weight, Kind::UnitWeight));
        let ultimate = c * nc * ic * tc + (q * nq * iq + gamma * width * ng * ig / 2.0) * tq;
        let terms = Terms {
            material: setting.material(soil),
            cohesion: c.value,
            friction_angle: soil.friction_angle,
            overburden,
            unit_weight,
            m: m.value,
            inclination: inclination.value.to_degrees(),
            fall,
            nc: nc.value,
            nq: nq.value,
            ng: ng.value,
            ic: ic.value,
            iq: iq.value,
            ig: ig.value,
            tc: tc.value,
            tq: tq.value,
        };
        Ok((terms, w.step("bearing.ultimate", "q_u", ultimate, Kind::Pressure)))
    }
}
