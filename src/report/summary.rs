//! The verdict at the head of page 1.

use serde::Serialize;

use crate::review::Tried;
use crate::sheet::{Check, Note, Role};
use crate::solve::Scenario;

#[derive(Serialize)]
pub struct Summary {
    /// Absent if there is neither a failed check nor a clear pass.
    ok: Option<bool>,
    /// The banner's sentences; none if nothing was analysed.
    sentences: Vec<Note>,
    designs: Vec<Note>,
    /// Whether any required value has yet to be checked against its standard.
    unconfirmed: bool,
    /// Whether there is any warning or error to list.
    warned: bool,
}

impl Summary {
    /// Says which designs pass and which do not, so that no failing row stands under a green banner unexplained.
    pub fn among(mut self, designs: impl Iterator<Item = (String, Option<bool>)> + Clone) -> Summary {
        let marks =
            |ok: bool| Note::list(designs.clone().filter(|own| own.1 == Some(ok)).map(|own| Note::plain(own.0)));
        self.designs.extend(marks(true).map(|list| Note::new("summary.designs_pass").note("list", list)));
        self.designs.extend(marks(false).map(|list| Note::new("summary.designs_fail").note("list", list)));
        self
    }

    pub fn new(scenario: &Scenario, has_input_warnings: bool, reviewed: bool) -> Summary {
        let tries = |such: fn(&Tried) -> bool| scenario.tries().filter(|(_, own)| such(own)).count();
        let judged = scenario.checks().filter(|check| check.ok.is_some()).count();
        let failed = scenario.checks().filter(|check| check.ok == Some(false)).count();
        let ok = scenario.verdict();
        let key = match ok {
            Some(false) if failed > 0 => "summary.failed",
            Some(false)
                if tries(Tried::fails) > 0 && scenario.analyses.values().all(|own| own.outcome.ok != Some(false)) =>
            {
                "summary.review_failed"
            }
            Some(false) => "summary.unsolved",
            Some(true) if judged > 1 => "summary.passed",
            Some(true) => "summary.passed_one",
            None if scenario.falls_unjudged() => "summary.falls_unjudged",
            None if judged > 0 => "summary.wall_unchecked",
            None => "summary.nothing_required",
        };
        let mut sentences = vec![Note::new(key).count("failed", failed).count("count", judged)];
        let passed = tries(|own| own.ok == Some(true));
        let further = [
            ("summary.review_passed", if ok == Some(true) { passed } else { 0 }),
            ("summary.review_also", if failed > 0 { tries(Tried::fails) } else { 0 }),
            ("summary.review_accepted", tries(|own| own.ok == Some(false) && own.accepted.is_some())),
            ("summary.review_unsolved", tries(|own| own.ok.is_none() && own.accepted.is_none())),
            ("review.skipped", usize::from(!reviewed)),
        ];
        sentences.extend(
            further
                .into_iter()
                .filter(|(_, count)| *count > 0)
                .map(|(key, count)| Note::new(key).count("count", count)),
        );
        let is_unjudged =
            |check: &&Check| check.ok.is_none() && (check.role == Role::Factor || check.id == "eccentricity");
        let unjudged = scenario.analyses.values().filter(|own| !own.kind.is_study && ok.is_some()).filter_map(|own| {
            let names = Note::list(own.outcome.checks.iter().filter(is_unjudged).map(|check| check.name.clone()))?;
            Some(Note::new("summary.checks_of").text("title", &own.title).note("checks", names))
        });
        sentences.extend(Note::list(unjudged).map(|list| Note::new("summary.unjudged").note("list", list)));
        let warned = has_input_warnings
            || scenario
                .analyses
                .values()
                .any(|a| a.outcome.error.is_some() || a.outcome.warnings.iter().any(|note| !note.is_minor));
        sentences.extend((warned && ok == Some(true)).then(|| Note::new("summary.see_warnings")));
        sentences.retain(|_| !scenario.analyses.is_empty());
        let checks = scenario.checks().chain(scenario.tries().filter_map(|(_, own)| own.check.as_ref()));
        let unconfirmed = checks.filter_map(|check| check.origin).any(|origin| origin.mark.is_unconfirmed());
        Summary { ok, sentences, designs: Vec::new(), unconfirmed, warned }
    }
}
