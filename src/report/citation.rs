//! A statement in words, with its place, its source line and the calls that led to it.

use crate::trace::origin::{Citation, Frame};
use std::path::Path;

const WORDS_AT_EACH_END: usize = 11;

pub(super) fn located(statement: &str, location: Option<&str>) -> String {
    let statement = abridged(statement);
    location.map_or(statement.clone(), |location| format!("{}: {statement}", shortened(location)))
}

/// An assertion about a dot product can have thousands of terms.
pub(super) fn abridged(statement: &str) -> String {
    let words: Vec<_> = statement.split(' ').collect();
    if words.len() <= 3 * WORDS_AT_EACH_END {
        return statement.into();
    }
    let (start, end) = (&words[..WORDS_AT_EACH_END], &words[words.len() - WORDS_AT_EACH_END..]);
    // Whole terms are left out, where it has any.
    let is_sign = |word: &&str| ["+", "-"].contains(word);
    let start = start.iter().rposition(is_sign).map_or(start, |sign| &start[..=sign]);
    let end = end.iter().position(is_sign).map_or(end, |sign| &end[sign..]);
    format!("{} ... {}", start.join(" "), end.join(" "))
}

/// A path, or a place that starts with one, from the current folder if it is inside that.
pub(super) fn shortened(path: &str) -> &str {
    let inside = std::env::current_dir().ok().and_then(|here| {
        here.parent()?;
        Path::new(path).strip_prefix(here).ok()?.to_str()
    });
    inside.unwrap_or(path)
}

/// The lines that go below a statement: its source, and each call with its own.
pub(super) fn called_from(citation: &Citation) -> Vec<String> {
    let mut lines = Vec::new();
    for (index, frame) in citation.frames.iter().enumerate() {
        if index > 0 {
            lines.push(format!("  called from {}", shortened(&frame.location)));
        }
        if let Some(source) = frame.source.as_ref().filter(|_| adds_to(frame, citation)) {
            lines.push(format!("{:>6} | {}", source.number, source.text.trim_start()));
        }
    }
    lines
}

/// A line of a trace file is often the very statement.
pub(super) fn adds_to(frame: &Frame, citation: &Citation) -> bool {
    let squeezed = |text: &str| text.replace(' ', "");
    let statement = squeezed(&citation.statement);
    frame.source.as_ref().is_some_and(|source| !statement.ends_with(&squeezed(&source.text)))
}
