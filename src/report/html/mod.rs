//! Reports as one HTML page, which has no script and loads nothing.
//!
//! The page has a table of the cases, a `plot` for each sweep over moduli, and a `card` for each
//! case, with a `listing` of its source. The templates escape all that they are given.

mod card;
mod listing;
mod plot;
mod usage;

pub(crate) use card::card;

use super::Verdict;
use super::table::{Cells, Row};
use crate::error::printable;
use crate::templates;
use serde::Serialize;

/// A browser is slow on a page with more cards. Failures get theirs first.
const MOST_CARDS: usize = 300;

/// With no more cases than this, every card starts open. Otherwise only those of failures do.
const MOST_OPEN: usize = 3;

#[derive(Serialize)]
struct Page<'a> {
    version: &'static str,
    tally: &'a str,
    tone: &'static str,
    cases: Vec<Case<'a>>,
    /// Of a scan. They are in the plots alone.
    unchecked: usize,
    without_card: usize,
    plots: Vec<plot::Plot>,
    /// Whether any case has a size, and a modulus.
    has_n: bool,
    has_p: bool,
}

#[derive(Serialize)]
struct Case<'a> {
    index: usize,
    name: &'a str,
    cells: &'a Cells,
    has_warning: bool,
    label: String,
    tone: &'static str,
    bar: Option<usage::Bar>,
    card: Option<String>,
    is_open: bool,
}

/// The class that colours a verdict.
fn tone(row: &Row) -> &'static str {
    match row.verdict {
        Verdict::Unchecked if row.passed => "neutral",
        _ if row.passed => "good",
        Verdict::Undecided => "doubt",
        _ => "bad",
    }
}

/// `card_of` gives what [`card`] made of the case at an index of `rows`.
pub(crate) fn page<E>(
    tally: &str,
    rows: &[&Row],
    card_of: impl Fn(usize) -> Result<String, E>,
) -> Result<String, E> {
    let mut listed: Vec<_> = (0..rows.len()).filter(|&index| rows[index].is_listed()).collect();
    listed.sort_by_key(|&index| rows[index].passed);
    let mut cases = Vec::new();
    for (rank, &index) in listed.iter().enumerate() {
        let row = rows[index];
        cases.push(Case {
            index,
            name: &row.name,
            cells: &row.cells,
            has_warning: row.has_warning,
            label: row.label(),
            tone: tone(row),
            bar: row.bits.map(|(bits, limit)| usage::Bar::new(bits, limit)),
            card: (rank < MOST_CARDS).then(|| card_of(index)).transpose()?,
            is_open: listed.len() <= MOST_OPEN || !row.passed && rank < MOST_OPEN,
        });
    }
    let tones: Vec<_> = rows.iter().map(|row| tone(row)).collect();
    let worst = ["bad", "doubt", "neutral"].into_iter().find(|tone| tones.contains(tone));
    let page = Page {
        version: env!("CARGO_PKG_VERSION"),
        tally,
        tone: worst.unwrap_or("good"),
        unchecked: rows.len() - listed.len(),
        without_card: listed.len().saturating_sub(MOST_CARDS),
        plots: plot::sweeps(rows, &listed[..listed.len().min(MOST_CARDS)]),
        has_n: rows.iter().any(|row| row.parameters.0.is_some()),
        has_p: rows.iter().any(|row| row.parameters.1.is_some()),
        cases,
    };
    Ok(printable(&templates::render("html/page.html", &page)))
}
