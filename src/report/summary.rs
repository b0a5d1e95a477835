//! The verdict at the head of page 1.

use serde::Serialize;

use crate::sheet::Note;
use crate::solve::Scenario;

#[derive(Serialize)]
pub struct Summary {
    /// Absent if there is neither a failed check nor a clear pass.
    ok: Option<bool>,
    /// The banner's sentences; none if nothing was analysed.
    sentences: Vec<Note>,
    /// Whether any required value has yet to be checked against its standard.
    unconfirmed: bool,
    /// Whether there is any warning or error to list.
    warned: bool,
}

impl Summary {
    pub fn new(scenario: &Scenario, has_input_warnings: bool) -> Summary {
        let judged = scenario.checks().filter(|check| check.ok.is_some()).count();
        let failed = scenario.checks().filter(|check| check.ok == Some(false)).count();
        let ok = scenario.verdict();
        let key = match ok {
            Some(false) if failed > 0 => "summary.failed",
            Some(false) => "summary.unsolved",
            Some(true) if judged > 1 => "summary.passed",
            Some(true) => "summary.passed_one",
            None if scenario.falls_unjudged() => "summary.falls_unjudged",
            None => "summary.nothing_required",
        };
        let mut sentences = vec![Note::new(key).count("failed", failed).count("count", judged)];
        let warned = has_input_warnings
            || scenario.analyses.values().any(|a| a.outcome.error.is_some() || !a.outcome.warnings.is_empty());
        sentences.extend((warned && ok == Some(true)).then(|| Note::new("summary.see_warnings")));
        sentences.retain(|_| !scenario.analyses.is_empty());
        let unconfirmed = scenario.checks().filter_map(|check| check.origin).any(|origin| origin.mark.is_unconfirmed());
        Summary { ok, sentences, unconfirmed, warned }
    }
}
