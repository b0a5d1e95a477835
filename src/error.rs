//! The one error that the library returns.

use std::fmt;
use std::path::Path;

/// Why a case could not be read, solved or reported. It displays as the command line shows it: each cause with its
/// file, its line and a hint.
#[derive(Clone, Debug)]
pub struct Error(String);

impl Error {
    pub(crate) fn shown(text: String) -> Error {
        Error(text)
    }

    pub(crate) fn new(message: impl fmt::Display, hint: &str) -> Error {
        Error(format!("error: {message}\n  = hint: {hint}"))
    }

    pub(crate) fn unread(path: &Path, (cause, hint): (String, &str)) -> Error {
        Error::new(format_args!("cannot read {}: {cause}", path.display()), hint)
    }

    /// The first cause, without its place or hint.
    pub(crate) fn headline(&self) -> &str {
        self.0.lines().next().unwrap_or_default().trim_start_matches("error: ")
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&self.0)
    }
}

impl std::error::Error for Error {}
