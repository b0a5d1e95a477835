//! Retaining walls: earth pressure, then overturning, sliding, eccentricity, bearing and the joints of a stack.
//!
//! Everything is in the wall's frame: the toe is the origin and the ground is retained on the right. A `setting` is
//! the ground and water around the wall, and a `Body` is the wall, or the courses above a joint, with its thrust plane.
//! `thrust` (with `pressure`, `wedge`, `fit` and `surcharge`) and `forces` (with `water`, `least` and `anchors`) load it.
//! `checks` and `bearing` judge it, against the ground in `front` and the `foundation`.

mod anchors;
mod bearing;
mod checks;
mod figures;
mod fit;
mod forces;
mod foundation;
mod front;
mod keys;
mod least;
mod parts;
mod pressure;
mod setting;
mod surcharge;
mod thrust;
mod verdict;
mod water;
mod wedge;

use std::sync::Arc;

use serde::Serialize;

use self::bearing::Bearing;
use self::checks::{Base, Joint, Overturning, Sliding};
pub use self::forces::load_name;
use self::forces::{Force, Loading};
pub use self::keys::{WALL, WallKeys};
use self::setting::{Body, Setting};
use self::thrust::Earth;
use crate::analysis::{Detail, Draft, Fault, Figures, Gives, Job, Outcome, Page, Run, Task};
use crate::keyword::keywords;
use crate::model::Model;
use crate::model::actions::{Load, LoadCase};
use crate::model::geometry::Point;
use crate::model::material::Condition;
use crate::model::standard::{Factors, Standard, WallRequirements};
use crate::model::wall::{course_corners, stack_outline};
use crate::plot::Figure;
use crate::sheet::express::{length, outside_report};
use crate::sheet::{Note, Steps, Working};

#[derive(Clone, Copy)]
pub struct WallSpec {
    pub theory: Theory,
    /// Whether the case chose the theory. If not, the trial wedge is tried too where a closed form does not fit.
    pub named: bool,
    /// For `Theory::Given`.
    pub given: Option<GivenPressure>,
    pub least_pressure: Option<f64>,
    pub toe_soil: bool,
    pub ocr: f64,
    /// Whether the thrust plane is the chord from the heel to the crest, rather than vertical.
    pub chord: bool,
    pub wall_friction: Option<Roughness>,
    pub base_friction: Option<Roughness>,
    pub base_adhesion: Option<Roughness>,
    pub passive: f64,
    pub bearing: Bearer,
    pub surcharge_factor: f64,
    pub seismic_height: f64,
    pub net_vertical_thrust: bool,
    pub conditions: &'static [Condition],
    pub required: WallRequirements,
}

keywords! {
    pub enum Theory { Rankine = "rankine", Coulomb = "coulomb", Wedge = "wedge", AtRest = "at_rest", Given = "given" }
    pub enum BearingMethod { Vesic = "vesic", Meyerhof = "meyerhof", Hansen = "hansen", En1997 = "en1997" }
}

/// Earth pressure as a soils report gives it: level, without cohesion, and without water.
#[derive(Clone, Copy)]
pub enum GivenPressure {
    /// An equivalent fluid's unit weight.
    Fluid(f64),
    Coefficient(f64),
}

/// The strength of an interface: a value, or a share of the soil's.
#[derive(Clone, Copy, Debug)]
pub enum Roughness {
    Value(f64),
    Ratio(f64),
}

/// The usual share of the soil's strength on concrete.
const TWO_THIRDS: Roughness = Roughness::Ratio(0.6667);

impl Roughness {
    /// A given value is made a design value; the soil's strength already is one.
    fn of(self, soil: f64, design: impl Fn(f64) -> f64) -> f64 {
        match self {
            Roughness::Value(value) => design(value),
            Roughness::Ratio(ratio) => ratio * soil,
        }
    }
}

/// What the pressure under the base is held to.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Bearer {
    Soil(BearingMethod),
    Allowable(f64),
}

/// With several load cases or combinations, each check repeats its own worst.
#[derive(Serialize)]
pub struct WallResult {
    #[serde(flatten)]
    pub worst: Sheet,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub load_cases: Vec<Sheet>,
}

/// The calculation for one load case, in design values. Points are in the wall's frame.
#[derive(Clone, Serialize)]
pub struct Sheet {
    #[serde(flatten)]
    pub case: LoadCase,
    pub earth_pressure: Theory,
    /// Why a closed form does not fit the ground.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub misfit: Option<Note>,
    /// Why it cannot stand, whatever its checks say.
    #[serde(skip)]
    pub failure: Option<Note>,
    /// Whether the closed form and the trial wedge were both calculated.
    #[serde(skip_serializing_if = "outside_report")]
    pub worse_of_both: bool,
    #[serde(with = "length")]
    pub base_width: f64,
    pub base_tilt: f64,
    /// The thrust plane, from the heel up.
    pub plane: [Point; 2],
    #[serde(flatten)]
    pub earth: Earth,
    #[serde(flatten)]
    pub loading: Loading,
    #[serde(flatten)]
    pub base: Base,
    pub overturning: Overturning,
    pub sliding: Sliding,
    pub bearing: Bearing,
    /// From the lowest.
    pub joints: Vec<Joint>,
    /// What variable loads are multiplied by.
    #[serde(skip_serializing_if = "outside_report")]
    pub load_factor: f64,
    /// The resultant and overturning; and the worst joint in each check.
    #[serde(skip_serializing_if = "outside_report")]
    pub base_steps: Steps,
    #[serde(skip_serializing_if = "outside_report")]
    pub joint_steps: Steps,
    #[serde(skip_serializing_if = "outside_report")]
    pub worked_joint: Option<WorkedJoint>,
    /// The soil that counts with the wall.
    #[serde(skip)]
    pub soil_outline: Vec<Point>,
}

/// The forces on the courses over the weakest joint, with their steps.
#[derive(Clone, Serialize)]
pub struct WorkedJoint {
    number: usize,
    #[serde(flatten)]
    case: LoadCase,
    earth_pressure: Theory,
    #[serde(flatten)]
    earth: Earth,
    #[serde(flatten)]
    loading: Loading,
    #[serde(flatten)]
    base: Base,
}

impl Task for WallSpec {
    fn solve(&self, job: &Job, _: &Draft, run: Run) -> Result<Outcome, Fault> {
        solve(&run.effort.working(), self, &job.model).map_err(|note| job.refuse(note))
    }

    fn gives(&self) -> Gives {
        Gives::Margin
    }

    fn is_quick(&self) -> bool {
        true
    }
}

impl Detail for WallResult {
    fn figures(&self, page: Page) -> Figures {
        let Page { outcome, model, locale, full } = page;
        let mut all = vec![("wall".into(), self.overview(page, 68.0))];
        for (i, (_, sheet)) in sheets(outcome).into_iter().enumerate().filter(|_| full) {
            all.push((format!("pressure_{i}"), Some(figures::pressure(sheet, locale))));
            all.push((format!("wedge_{i}"), figures::wedge_curve(sheet, locale)));
            all.push((format!("parts_{i}"), figures::parts(model, sheet, locale)));
            all.push((format!("body_{i}"), figures::free_body(model, sheet, locale)));
        }
        all
    }

    fn overview(&self, page: Page, greatest_height: f64) -> Option<Figure> {
        figures::dimensioned(page.model, &self.worst, greatest_height, page.locale)
    }

    fn sources(&self, model: &Model) -> Vec<&'static str> {
        let Sheet { earth, earth_pressure, bearing, loading, .. } = &self.worst;
        let optional = [
            ("kae", earth.seismic_wedge.is_some()),
            ("wood", earth.thrust.seismic > 0.0 && *earth_pressure == Theory::AtRest),
            ("westergaard", loading.water.hydrodynamic > 0.0),
            ("stress", !earth.local_loads.is_empty()),
            ("fhwa_wall", model.standard == Standard::Fhwa),
        ];
        let used = optional.into_iter().filter(|(_, used)| *used).map(|(name, _)| name);
        [earth_pressure.word(), bearing.method].into_iter().chain(used).collect()
    }
}

/// A wall's calculations: one for each combination and load case, with that combination's factors.
pub fn sheets(outcome: &Outcome) -> Vec<(Option<Factors>, &Sheet)> {
    let combinations =
        if outcome.combinations.is_empty() { std::slice::from_ref(outcome) } else { &outcome.combinations };
    let walls = combinations.iter().filter_map(|own| Some((own.partial_factors, own.detail::<WallResult>()?)));
    let sheets = walls.flat_map(|(factors, WallResult { worst, load_cases })| {
        let own = if load_cases.is_empty() { std::slice::from_ref(worst) } else { load_cases };
        own.iter().map(move |sheet| (factors, sheet))
    });
    sheets.collect()
}

fn solve(w: &Working, spec: &WallSpec, model: &Model) -> Result<Outcome, Note> {
    if model.combinations.is_empty() {
        return solve_once(w, spec, model, None);
    }
    let solve = |factors: &Factors| {
        let mut design = factors.apply(model);
        let loaded = solve_once(w, spec, &design, Some(*factors))?;
        // A variable load that pulls the wall back may be absent. Its weight is left out wherever that helps.
        let (pulling, rest): (Vec<Load>, _) = design.loads.into_iter().partition(Load::may_pull_back);
        design.loads = rest;
        if pulling.is_empty() {
            return Ok(loaded);
        }
        let mut relieved = solve_once(w, spec, &design, Some(*factors))?;
        relieved
            .warnings
            .extend(pulling.iter().map(|load| Note::new("warning.load_left_out").text("name", &load.name)));
        Ok(if relieved.rank() < loaded.rank() { relieved } else { loaded })
    };
    let combinations: Vec<Outcome> = model.combinations.iter().map(solve).collect::<Result<_, Note>>()?;
    let sheets = combinations.iter().filter_map(|outcome| Some(&outcome.detail::<WallResult>()?.worst));
    let worst = verdict::worst(sheets.collect(), spec);
    let governing = combinations.iter().min_by(|a, b| a.rank().total_cmp(&b.rank()));
    let (partial_factors, warnings) =
        governing.map(|outcome| (outcome.partial_factors, outcome.warnings.clone())).unwrap_or_default();
    Ok(Outcome { combinations, partial_factors, warnings, ..outcome(worst, Vec::new(), spec) })
}

fn outcome(worst: Sheet, load_cases: Vec<Sheet>, spec: &WallSpec) -> Outcome {
    let judged = verdict::judge(&worst, spec);
    Outcome { detail: Some(Arc::new(WallResult { worst, load_cases })), ..judged }
}

fn solve_once(w: &Working, spec: &WallSpec, model: &Model, factors: Option<Factors>) -> Result<Outcome, Note> {
    let mut warnings = Vec::new();
    let mut sheets = Vec::new();
    for case in model.load_cases(spec.conditions) {
        let setting = Setting::new(spec, model, factors.unwrap_or(Factors::NONE), case)?;
        for mut sheet in fitted(w, &setting)? {
            sheet.failure = sheet.failure.or(setting.is_undermined().then(|| Note::new("failure.undermined")));
            for note in verdict::warnings(&setting, &sheet) {
                if !warnings.contains(&note) {
                    warnings.push(note);
                }
            }
            sheets.push(sheet);
        }
    }
    let worst = verdict::worst(sheets.iter().collect(), spec);
    sheets.truncate(if sheets.len() > 1 { sheets.len() } else { 0 });
    Ok(Outcome { warnings, partial_factors: factors, ..outcome(worst, sheets, spec) })
}

/// Where the ground is not what a closed form assumes, the worse of that and the trial wedge, or both if each is the
/// worse in some check. So a change for the worse never raises a factor by a change of theory.
fn fitted(w: &Working, setting: &Setting) -> Result<Vec<Sheet>, Note> {
    let (spec, body) = (setting.spec, Body::new(setting, setting.wall.outline.clone())?);
    let misfit = if spec.theory == Theory::Wedge { None } else { fit::misfit(setting, &body) };
    let closed = Sheet { misfit: misfit.clone(), ..sheet(w, setting)? };
    if spec.named || misfit.is_none() {
        return Ok(vec![closed]);
    }
    let wall_friction = spec.wall_friction.filter(|_| spec.theory == Theory::Coulomb);
    let by_wedge = WallSpec { theory: Theory::Wedge, wall_friction, ..*spec };
    let rank = |sheet: &Sheet| verdict::judge(sheet, spec).rank();
    match sheet(w, &Setting::new(&by_wedge, setting.model, setting.factors, setting.case)?) {
        Ok(wedge) => {
            let [closed, wedge] =
                [closed, wedge].map(|own| Sheet { misfit: misfit.clone(), worse_of_both: true, ..own });
            let (worse, other) =
                if rank(&wedge) < rank(&closed) * (1.0 - 1e-6) { (wedge, closed) } else { (closed, wedge) };
            Ok(if verdict::is_worse_in_part(&other, &worse, spec) { vec![worse, other] } else { vec![worse] })
        }
        Err(note) if fit::is_calculable(setting, &body) => Ok(vec![Sheet { failure: Some(note), ..closed }]),
        Err(note) => Err(note),
    }
}

/// Whether an error says that the ground behind a wall slides by itself, or that there is none under it.
pub fn cannot_be_held(refusal: &Note) -> bool {
    ["refusal.long_wedge", "refusal.long_wedge_seismic", "failure.undermined"].contains(&refusal.key)
}

fn sheet(w: &Working, setting: &Setting) -> Result<Sheet, Note> {
    let body = Body::new(setting, setting.wall.outline.clone())?;
    let earth = thrust::on(w, setting, &body)?;
    let loading = forces::on(w, setting, &body, &earth);
    let base = Base::new(w, &body, &loading, None);
    base.relative_eccentricity(w, body.width, setting.spec.required.eccentricity);
    let overturning = Overturning::new(w, Note::new("check.overturning"), setting, &base);
    let base_steps = w.take();
    let (sliding, bearing) = (Sliding::on_base(w, setting, &body, &base)?, Bearing::new(w, setting, &body, &loading)?);
    let (courses, quiet) = (course_corners(&setting.wall.courses, setting.wall.batter), &Working::quiet());
    let joint = |above: usize| {
        let body = Body::new(setting, stack_outline(&courses[above..]))?;
        let earth = thrust::on(quiet, setting, &body)?;
        Ok(Joint::new(w, above, setting, &body, &earth, forces::on(quiet, setting, &body, &earth)))
    };
    let joints: Vec<Joint> = (1..courses.len()).map(joint).collect::<Result<_, Note>>()?;
    let worst = |of: fn(&Joint) -> f64| joints.iter().min_by(|a, b| of(a).total_cmp(&of(b)));
    let mut joint_steps =
        worst(|j| j.overturning.safety.rank()).map(|j| j.overturning_steps.clone()).unwrap_or_default();
    worst(|j| j.sliding.safety.rank()).into_iter().for_each(|j| joint_steps.append(&j.sliding.steps));
    let margin = |i: &usize| joints[*i].overturning.safety.rank().min(joints[*i].sliding.safety.rank());
    let work = |i: usize| -> Result<WorkedJoint, Note> {
        let body = Body::new(setting, stack_outline(&courses[i + 1..]))?;
        let earth = thrust::on(w, setting, &body)?;
        let (case, loading) = (setting.case, forces::on(w, setting, &body, &earth));
        Ok(WorkedJoint {
            number: i + 1,
            case,
            earth_pressure: setting.spec.theory,
            earth,
            loading,
            base: joints[i].base,
        })
    };
    let weakest = (0..joints.len()).filter(|_| w.is_recording()).min_by(|a, b| margin(a).total_cmp(&margin(b)));
    Ok(Sheet {
        worked_joint: weakest.map(work).transpose()?,
        case: setting.case,
        earth_pressure: setting.spec.theory,
        misfit: None,
        failure: None,
        worse_of_both: false,
        base_width: body.width,
        base_tilt: body.tilt.to_degrees(),
        plane: [body.heel, body.top],
        overturning,
        sliding,
        bearing,
        joints,
        load_factor: setting.factors.on_variable_loads(),
        base_steps,
        joint_steps,
        soil_outline: body.soil,
        earth,
        loading,
        base,
    })
}
