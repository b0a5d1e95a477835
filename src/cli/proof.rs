//! What `lereng verify` can prove of an archived report.

use jiff::civil::Date;
use serde_json::Value;

use crate::case::VERSION;
use crate::error::Error;
use crate::report::archive::Archive;
use crate::report::pdf::Pdf;
use crate::report::{Document, Options, pages};
use crate::sheet::Note;
use crate::solve::Solution;
use crate::verify::{self, Difference};

/// Changes that get a line each.
const LINES: usize = 6;

#[derive(Default)]
pub struct Proof {
    pub version: String,
    pub statements: Vec<Note>,
    pub differences: Vec<Difference>,
    pub holds: bool,
    pub pages_checked: bool,
}

/// `1–3, 7`.
pub fn about_pages(key: &'static str, pages: &[usize]) -> Note {
    let run = |run: &[usize]| {
        if run.len() == 1 { run[0].to_string() } else { format!("{}–{}", run[0], run[run.len() - 1]) }
    };
    Note::new(key).text("pages", pages.chunk_by(|a, b| a + 1 == *b).map(run).collect::<Vec<_>>().join(", "))
}

/// A few lines on what today's results give otherwise than a report's.
pub fn since(archived: &Value, solution: &Solution) -> (Vec<Note>, bool) {
    let changes = verify::changes(archived, solution);
    let mut notes: Vec<Note> = changes.iter().take(LINES).map(|own| own.note.clone()).collect();
    notes.extend((changes.len() > LINES).then(|| Note::new("verified.more").count("count", changes.len() - LINES)));
    (notes, changes.iter().any(|own| own.of_verdict))
}

impl Proof {
    pub fn of_results(archived: &Value, solution: &Solution) -> Proof {
        let version = verify::shown(&archived["program"]["version"]);
        let headed = |key| Note::new(key).text("archived", &version).text("version", VERSION);
        let (changes, verdict_changed) = since(archived, solution);
        let (mut statements, differences) = if version == VERSION {
            let differences = verify::differences(archived, &solution.value());
            let key = if differences.is_empty() { "verified.same" } else { "verified.differs" };
            (vec![headed(key).count("count", differences.len())], differences)
        } else {
            let (count, differences) = verify::hold(archived, solution);
            let mut statements =
                vec![headed("verified.held").count("held", count - differences.len()).count("count", count)];
            let key = if changes.is_empty() { "verified.unchanged" } else { "verified.verdicts_stand" };
            statements.extend((!verdict_changed && solution.reviewed).then(|| Note::new(key)));
            statements.extend((!solution.reviewed).then(|| Note::new("review.skipped")));
            (statements, differences)
        };
        statements.extend(changes);
        Proof {
            holds: differences.is_empty() && !verdict_changed,
            version,
            statements,
            differences,
            pages_checked: false,
        }
    }

    /// Adds to `checked` the pages of the file that are this report's, as `write` gives them again.
    pub fn check_pages(
        &mut self,
        (pdf, archive): (&Pdf, &Archive),
        options: &Options,
        checked: &mut Vec<usize>,
        write: impl FnOnce(&Options, Date) -> Result<Document, Error>,
    ) -> Result<(), Error> {
        let making = archive.making.as_ref();
        let mut options = options.clone();
        if making.is_some_and(|own| own.templates.is_none()) {
            options.templates = Default::default();
        }
        options.font_paths.retain(|_| making.is_none_or(|own| own.own_fonts));
        let date = making.and_then(|own| own.date.parse().ok()).or(archive.issue().date).or(pdf.date());
        let unchecked = match making {
            _ if self.version != VERSION => Some("pages.unchecked.version"),
            _ if !self.holds => Some("pages.unchecked.values"),
            Some(own) if own.templates != options.templates.checksum() => Some("pages.unchecked.templates"),
            Some(own) if own.own_fonts && options.font_paths.is_empty() => Some("pages.unchecked.fonts"),
            _ => None,
        };
        let (None, Some(date)) = (unchecked, date) else {
            self.statements.push(Note::new(unchecked.unwrap_or("pages.unchecked.merged")));
            return Ok(());
        };
        let again = write(&options, date)?;
        let compared = pages::compare(&pdf.bytes, &again.pdf, |page| checked.contains(&page));
        let statement = match compared {
            None if archive.is_recovered => Note::new("pages.unchecked.merged"),
            Some(own) if !own.changed.is_empty() && again.needs_fonts => Note::new("pages.unchecked.fonts"),
            None => {
                self.holds = false;
                Note::new("pages.absent")
            }
            Some(own) => {
                let all: Vec<usize> = (own.first..own.first + own.count).collect();
                checked.extend(&all);
                (self.holds, self.pages_checked) = (own.changed.is_empty(), true);
                if self.holds { about_pages("pages.same", &all) } else { about_pages("pages.changed", &own.changed) }
            }
        };
        self.statements.push(statement);
        Ok(())
    }
}

/// What is true of a file as a whole.
pub struct Whole {
    pub notes: Vec<Note>,
    pub is_overprinted: bool,
    /// Whether it shows anything beside the pages that were checked.
    pub shows_more: bool,
}

pub fn of_file(pdf: &Pdf, checked: &[usize]) -> Whole {
    let unchecked = |pages: Vec<usize>| pages.into_iter().filter(|page| !checked.contains(page)).collect::<Vec<_>>();
    let (additions, overprinted) = (pdf.additions(), unchecked(pdf.overprinted()));
    let others = if checked.is_empty() { Vec::new() } else { unchecked((1..=pages::count(&pdf.bytes)).collect()) };
    let lists =
        [("pages.overprinted", &overprinted), ("pages.others", &others), ("pages.annotated", &additions.annotated)];
    let mut notes: Vec<Note> =
        lists.into_iter().filter(|(_, pages)| !pages.is_empty()).map(|(key, pages)| about_pages(key, pages)).collect();
    notes.extend((additions.signatures > 0).then(|| Note::new("pages.signed").count("count", additions.signatures)));
    Whole {
        notes,
        is_overprinted: !overprinted.is_empty(),
        shows_more: !others.is_empty() || !additions.annotated.is_empty(),
    }
}
