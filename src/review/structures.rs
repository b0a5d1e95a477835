//! Tries of embedded, reinforced and nailed walls.

use super::change::{Change, amount, nothing, word};
use super::subject::Subject;
use crate::analysis::Analysis;
use crate::ground::supports::is_applied_as_typed;
use crate::nail::{NAIL, NailResult};
use crate::sheet::Note;
use crate::slope::SLOPE;
use crate::units::Kind;
use crate::wall::{EmbeddedKeys, EmbeddedResult};

fn of_embedded(s: &Subject, asked: impl Fn(&EmbeddedResult, EmbeddedKeys) -> bool, change: Change) -> Vec<Change> {
    let is_asked = s.analysis.outcome.detail().is_some_and(|own| asked(own, EmbeddedKeys::of(&s.analysis.keys)));
    if is_asked { vec![change] } else { Vec::new() }
}

/// A strut is typed as an anchor too, so the check itself takes the force on trust.
pub fn anchorage(s: &Subject) -> Vec<Change> {
    let change = Change::new(Note::new("review.anchorage.why")).own("anchorage", word("true")).about("anchors");
    of_embedded(
        s,
        |own, keys| own.worst.anchors.iter().any(|row| row.is_in_wedge) && !keys.anchorage.is_given(),
        change,
    )
}

/// A tighter soil on the way round the tip takes nearly all of the head.
pub fn head_loss(s: &Subject) -> Vec<Change> {
    let change = Change::new(Note::new("review.head_loss.why")).own("hydrostatic", word("true")).if_lower();
    of_embedded(
        s,
        |own, keys| own.worst.seepage_gradient > 0.0 && own.worst.is_layered && !keys.hydrostatic.is_given(),
        change,
    )
}

/// The usual rules prop the wall at the floor, where weak ground gives it no support.
pub fn deep_span(s: &Subject) -> Vec<Change> {
    let change = Change::new(Note::new("review.deep_span.why")).own("deep_span", word("true")).if_lower();
    of_embedded(s, |own, keys| own.worst.is_loaded_below && !keys.deep_span.is_given(), change)
}

/// An ordinate that is given may be less than the soil needs to stand at all.
pub fn classical(s: &Subject) -> Vec<Change> {
    let change = Change::new(Note::new("review.classical.why"))
        .own("apparent_pressure", nothing())
        .own("diagram", word("classical"));
    of_embedded(s, |_, keys| keys.apparent_pressure.is_given(), change.if_lower())
}

/// A slope counts on nails whose own check may be missing.
pub fn nails(s: &Subject) -> Vec<Change> {
    let described =
        s.model().supports.iter().filter(|own| s.is(&SLOPE) && own.nail.is_some_and(|nail| nail.facing.is_some()));
    let is_checked = |name: &String| {
        let of_set = |peer: &Analysis| peer.outcome.detail::<NailResult>().is_some_and(|own| own.support == *name);
        s.peers.iter().any(|peer| of_set(peer) && peer.model.seismic == s.model().seismic)
    };
    let check = |name: &String| {
        Change::new(Note::new("review.nails.why").text("name", name))
            .into_kind(&NAIL, &s.analysis.keys, &[])
            .own("support", word(name))
    };
    described.map(|own| &own.name).filter(|name| !is_checked(name)).map(check).collect()
}

/// Usable forces have their factors in them, and would be divided twice. So a global factor takes the ultimate ones.
pub fn nailed_slope(s: &Subject) -> Vec<Change> {
    if !s.is(&NAIL) || s.is_checked(&SLOPE, s.analysis.conditions(), |_| true) {
        return Vec::new();
    }
    let change = Change::new(Note::new("review.nailed_slope.why")).into_kind(&SLOPE, &s.analysis.keys, &[]);
    let described =
        s.model().supports.iter().filter(|own| own.nail.is_some() && !is_applied_as_typed(&s.draft.tree, &own.name));
    let (key, value) =
        if s.model().standard.has_partial_factors() { ("application", "active") } else { ("resistance", "ultimate") };
    let change = described.fold(change, |change, own| change.case(format!("supports.{}.{key}", own.name), word(value)));
    vec![if s.has_standard() { change } else { change.own("required", amount(1.0, Kind::Ratio)) }]
}
