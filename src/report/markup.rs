//! Text as Typst source, so that it stays text whatever it holds.

/// A run of this many characters without a space may be broken, so that a long name cannot leave its cell.
const LONGEST_RUN: usize = 18;

/// Text as a Typst string literal.
pub fn string(text: &str) -> String {
    let mut literal = String::with_capacity(text.len() + 2);
    literal.push('"');
    for c in crate::text::left_to_right(text).chars() {
        match c {
            '"' | '\\' => literal.extend(['\\', c]),
            '\n' => literal.push_str("\\n"),
            '\t' => literal.push(' '),
            c => literal.push(c),
        }
    }
    literal + "\""
}

/// Text as Typst content, for markup and for maths.
pub fn content(text: &str) -> String {
    let mut breakable = String::with_capacity(text.len());
    for word in text.trim_end_matches('\n').split_inclusive([' ', '\n']) {
        let long = word.chars().count() > LONGEST_RUN && word.contains(char::is_alphabetic) && !word.contains('\u{a0}');
        let mut run = 0;
        for c in word.chars() {
            if long && c.is_uppercase() && breakable.ends_with(char::is_lowercase) {
                breakable.push('\u{200b}');
                run = 0;
            }
            breakable.push(c);
            run += 1;
            if long && (run >= LONGEST_RUN || matches!(c, '.' | '_')) {
                breakable.push('\u{200b}');
                run = 0;
            }
        }
    }
    format!("#{};", string(&breakable))
}
