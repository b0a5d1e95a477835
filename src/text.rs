//! Users' text, kept from steering a terminal or turning round what stands beside it.

use std::borrow::Cow;
use std::collections::BTreeSet;
use std::sync::{Mutex, PoisonError};

/// Unicode's marks, embeddings, overrides and isolates of direction.
pub fn sets_direction(c: char) -> bool {
    matches!(c, '\u{61c}' | '\u{200e}' | '\u{200f}' | '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

fn is_control(c: char) -> bool {
    (c.is_control() && c != '\n' && c != '\t') || c == '\u{2028}' || c == '\u{2029}'
}

/// Without characters that set a direction, and with spaces for control characters other than tabs and line feeds.
pub fn harmless(text: &str) -> Cow<'_, str> {
    if !text.contains(|c| sets_direction(c) || is_control(c)) {
        return text.into();
    }
    text.chars().filter(|c| !sets_direction(*c)).map(|c| if is_control(c) { ' ' } else { c }).collect()
}

/// For a page. A left-to-right mark follows Hebrew or Arabic, which would draw the numbers after it into its own order.
pub fn left_to_right(text: &str) -> String {
    let reads_leftward =
        |c: &char| matches!(c, '\u{590}'..='\u{8ff}' | '\u{fb1d}'..='\u{fdff}' | '\u{fe70}'..='\u{fefc}');
    let chars: Vec<char> = harmless(text).chars().collect();
    let goes_on = |after: usize| chars[after..].iter().find(|c| **c != ' ').is_some_and(reads_leftward);
    let marked =
        chars.iter().enumerate().map(|(i, c)| (*c, (reads_leftward(c) && !goes_on(i + 1)).then_some('\u{200e}')));
    marked.flat_map(|(c, mark)| [c].into_iter().chain(mark)).collect()
}

/// A text that lasts, so that values which are copied freely can name their source. Each is kept once.
pub fn lasting(text: &str) -> &'static str {
    static KEPT: Mutex<BTreeSet<&'static str>> = Mutex::new(BTreeSet::new());
    let mut kept = KEPT.lock().unwrap_or_else(PoisonError::into_inner);
    let lasting = kept.get(text).copied().unwrap_or_else(|| String::from(text).leak());
    kept.insert(lasting);
    lasting
}
