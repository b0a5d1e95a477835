//! Builds every analysis of every variant once, so that faults show before anything is solved, and finds what is
//! possible but suspect.

use std::collections::{HashMap, HashSet};
use std::f64::consts::FRAC_PI_2;

use super::Draft;
use super::build::{self, Job, Task};
use super::diagnostic::{Diagnostics, Span, Warning};
use super::node::Node;
use crate::model::Model;
use crate::model::geometry::{Frame, Line, Point, envelope};
use crate::results::Note;

/// Metres. A higher section was probably typed in centimetres or millimetres.
const HIGHEST_SLOPE: f64 = 400.0;

#[derive(Default)]
pub struct Review {
    errors: Diagnostics,
    warnings: Vec<Warning>,
    /// The materials of the case, its variants and its `set`s, and the names of those that any of them uses.
    materials: HashMap<String, Span>,
    used_materials: HashSet<String>,
    has_work: bool,
}

impl Review {
    /// The base case, or one variant.
    pub fn scenario(&mut self, draft: &Draft, variant: Option<&str>) {
        self.has_work |= !draft.analyses().is_empty() || draft.tree["costs"].present().is_some();
        self.note_materials(&draft.tree);
        let mut errors = draft.model().err().unwrap_or_default();
        if errors.is_empty() {
            errors.extend(draft.analyses().iter().filter_map(|name| self.analysis(draft, name).err()).flatten());
        }
        errors.extend(build::estimate(&draft.tree, draft.units).err());
        errors.into_iter().for_each(|error| error.report_in(variant, &mut self.errors));
    }

    fn analysis(&mut self, draft: &Draft, name: &str) -> Result<(), Diagnostics> {
        let (draft, warnings) = draft.seen_by(name)?;
        self.warnings.extend(warnings);
        self.note_materials(&draft.tree);
        let Job { model, task, .. } = draft.job(name)?;
        self.model(&draft.tree, &model);
        self.settings(&draft.tree["analyses"][name], &draft.tree["seismic"], &model);
        if let Task::Sweep(sweep) = task {
            // Every typed value is held to its shape, with the other paths at their first values.
            let mut trial = draft.clone();
            sweep.axes.iter().for_each(|axis| trial.put(&axis.path, axis.values[0].clone()));
            for axis in &sweep.axes {
                for value in axis.values.iter().rev() {
                    trial.put(&axis.path, value.clone());
                    self.warnings.extend(trial.check()?);
                    self.used_materials.extend(value.string());
                }
            }
        }
        Ok(())
    }

    fn note_materials(&mut self, tree: &Node) {
        for entry in tree["materials"].entries() {
            self.materials.entry(entry.key.clone()).or_insert(entry.span);
        }
        let section = &tree["section"];
        let analyses = tree["analyses"].entries().iter().map(|entry| &entry.node);
        let holders = section["layers"].items().iter().chain(section["regions"].items()).chain(analyses);
        let named = holders.chain([&tree["wall"]]).map(|holder| &holder["material"]);
        let around = ["backfill", "foundation"].map(|key| &section["around_wall"][key]);
        self.used_materials.extend(named.chain(around).filter_map(Node::string));
    }

    fn settings(&mut self, analysis: &Node, seismic: &Node, model: &Model) {
        let mut warn = |node: &Node, key| self.warnings.push(Warning { span: node.span, note: Note::new(key) });
        let condition = &analysis["condition"];
        if condition.text().is_some_and(|word| word != "drained")
            && model.materials.iter().all(|m| m.undrained.is_none())
        {
            warn(condition, "input.no_undrained");
        }
        let slices = analysis["slices"].items();
        if !slices.is_empty() && seismic["kh"].amount() + seismic["kv"].amount() > 0.0 {
            warn(analysis, "input.table_unshaken");
        }
        if slices.len() > 2 && slices.iter().all(|slice| slice["alpha"].amount().abs() < FRAC_PI_2) {
            warn(&slices[0], "input.radians");
        }
    }

    fn model(&mut self, tree: &Node, model: &Model) {
        let mut warn = |node: &Node, key, name: &str| {
            self.warnings.push(Warning { span: node.span, note: Note::new(key).text("name", name) });
        };
        for material in &model.materials {
            let node = &tree["materials"][&material.name];
            if material.saturated_unit_weight < material.unit_weight {
                warn(&node["saturated_unit_weight"], "input.saturated_lighter", &material.name);
            }
            if material.impenetrable && (material.drained.is_some() || material.undrained.is_some()) {
                warn(&node["impenetrable"], "input.strength_unused", &material.name);
            }
        }
        let Some(section) = &model.section else { return };
        let [left, right] = section.limits();
        let [lowest, highest] = section.ground.between(left, right).elevations();
        if section.bounded && highest - lowest > HIGHEST_SLOPE {
            warn(&tree["section"]["ground"], "input.tall", "");
        }
        // A small positive level far under high ground is likely a depth.
        let bottoms = tree["section"]["layers"].items().iter().map(|layer| &layer["bottom"]);
        for level in bottoms.chain([&tree["water"]["table"]]) {
            if level.number().is_some_and(|y| y > 0.0 && 2.0 * y < lowest && y < lowest - 5.0 * section.height) {
                warn(level, "input.depth_for_level", "");
            }
        }
        for load in &model.loads {
            let [from, to] = load.shape.extent();
            if to < left || from > right || (from < to && (to == left || from == right)) {
                warn(&tree["loads"][&load.name], "input.load_outside", &load.name);
            }
        }
        for support in &model.supports {
            let ends = |&head| [head, head + support.direction(Frame::WORLD) * support.length];
            let in_air = |p: Point| p.y > section.ground.top(p.x) + 0.02 * section.height;
            if support
                .heads
                .iter()
                .map(ends)
                .any(|[head, end]| head.x < left || head.x > right || in_air(head) || in_air(end))
            {
                warn(&tree["supports"][&support.name], "input.support_outside", &support.name);
            }
        }
        let mut top = section.soil_surface.clone();
        for (layer, node) in section.layers.iter().zip(tree["section"]["layers"].items()) {
            let Some(bottom) = &layer.bottom else { break };
            if thickest(&top, bottom, [left, right]) <= 0.0 {
                warn(node, "input.layer_absent", &model.materials[layer.material].name);
            }
            top = top.lower(bottom);
        }
        for (region, node) in section.regions.iter().filter(|r| r.given).zip(tree["section"]["regions"].items()) {
            let underside = envelope(&region.polygon, -1.0);
            let range = [underside.first().x.max(left), underside.last().x.min(right)];
            if range[0] >= range[1] || thickest(&section.ground, &underside, range) <= 0.0 {
                warn(node, "input.layer_absent", &model.materials[region.material].name);
            }
        }
    }

    pub fn finish(mut self, tree: &Node, errors: &mut Diagnostics, warnings: &mut Vec<Warning>) {
        if !self.has_work && errors.is_empty() {
            let hint = "add `analyses: {global: {type: slope}}`, or `costs`";
            self.errors.push(tree["format"].error("the case asks for nothing to be calculated", hint));
        }
        let unused = self.materials.iter().filter(|(name, _)| !self.used_materials.contains(*name));
        warnings
            .extend(unused.map(|(name, &span)| Warning { span, note: Note::new("input.unused").text("name", name) }));
        errors.append(&mut self.errors);
        warnings.append(&mut self.warnings);
    }
}

fn thickest(top: &Line, bottom: &Line, [from, to]: [f64; 2]) -> f64 {
    top.combined(bottom, |top, bottom| top - bottom).between(from, to).elevations()[1]
}
