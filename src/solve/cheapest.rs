//! Which of several designs is the cheapest that passes, and which have not been checked enough to compete.

use super::Scenario;
use crate::analysis::{Analysis, AnalysisKeys};
use crate::model::Block;
use crate::sheet::{Check, Note, meets};

/// The load cases of `base` that a design is not checked in as severely, and the checks of its wall that could not be made.
pub fn omissions(design: &Scenario, base: &Scenario) -> Vec<Note> {
    let is_load_case = |own: &&Analysis| own.is_judged() && own.kind.takes.contains(&Block::Seismic);
    let set = |own: &Analysis| serde_json::to_string(AnalysisKeys::of(&own.keys).set.node).unwrap_or_default();
    let is_kept = |name: &String, asked: &Analysis| {
        let checks = design.analyses.iter().filter(|(_, own)| is_load_case(own));
        let same = checks.filter(|(own_name, own)| *own_name == name || set(own) == set(asked)).map(|(_, own)| own);
        let as_severe: Vec<&Analysis> = same
            .filter(|own| {
                own.model.seismic.kh >= asked.model.seismic.kh && own.model.seismic.kv >= asked.model.seismic.kv
            })
            .filter(|own| own.model.rain.is_some() || asked.model.rain.is_none())
            .filter(|own| {
                asked.model.loads.iter().all(|load| own.model.loads.iter().any(|kept| kept.name == load.name))
            })
            .filter(|own| own.kind != asked.kind || asked.outcome.checks.iter().all(|check| is_held(check, own)))
            .collect();
        asked.conditions().iter().all(|condition| as_severe.iter().any(|own| own.conditions().contains(condition)))
    };
    let dropped = base.analyses.iter().filter(|(name, asked)| is_load_case(asked) && !is_kept(name, asked));
    let dropped = dropped.map(|(_, asked)| Note::new("incomplete.dropped").text("title", &asked.title));
    let unchecked = design.tries().any(|(_, own)| own.leaves_unchecked()).then(|| Note::new("incomplete.wall"));
    dropped.chain(unchecked).collect()
}

/// Whether an analysis requires as much of a check, if it has it. A wall's bearing may be required in another form.
fn is_held(asked: &Check, analysis: &Analysis) -> bool {
    let (Some(limit), Some(own)) = (asked.origin, analysis.outcome.checks.iter().find(|own| own.id == asked.id)) else {
        return true;
    };
    own.origin.is_some_and(|kept| asked.id == "bearing" || meets(kept.value, limit.value, asked.at_most).1)
}

/// Its place among the designs. Prices in different currencies are not compared.
pub fn cheapest<'a>(designs: impl Iterator<Item = &'a Scenario>) -> Option<usize> {
    let priced: Vec<_> =
        designs.enumerate().filter_map(|(i, design)| Some((i, design, design.cost.as_ref()?))).collect();
    let comparable = priced.iter().all(|(.., cost)| cost.currency == priced[0].2.currency);
    let passing = priced
        .iter()
        .filter(|(_, design, _)| comparable && design.verdict() == Some(true) && design.incomplete.is_empty());
    passing.min_by(|a, b| a.2.total.to_f64().total_cmp(&b.2.total.to_f64())).map(|(i, ..)| *i)
}
