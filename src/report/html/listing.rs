//! The source of a case, with the bits that each line uses.
//!
//! A line uses as many bits as its tightest step, and the line of a call as many as the tightest
//! step inside the call.

use super::usage::{Bar, Usage, usages};
use crate::counterexample::Witness;
use crate::report::citation::{abridged, shortened};
use crate::scripts::Job;
use crate::trace::Trace;
use crate::trace::origin::{Frame, NO_INSTRUCTION, Sources};
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet, HashMap};
use std::path::Path;
use std::sync::Arc;

/// Only so many of the tightest origins are looked up, as a trace file may have millions.
const MOST_ORIGINS: usize = 5000;
const MOST_FILES: usize = 6;
const MOST_LINES_OF_A_FILE: usize = 40;
const MOST_ROWS_WITHOUT_SOURCE: usize = 12;
/// The lines that are shown before and after one that has a bar.
const CONTEXT: usize = 3;
/// A file that is no longer than this is shown whole.
const SHORT_FILE: usize = 40;

#[derive(Serialize)]
pub(super) struct Listing {
    /// `None` for steps whose source is not at hand.
    file: Option<String>,
    rows: Vec<Row>,
}

#[derive(Default, Serialize)]
struct Row {
    /// A line's number, or the name of a function.
    place: String,
    text: String,
    follows_gap: bool,
    bar: Option<Bar>,
    /// The step that the bar is about, and its bound.
    tooltip: String,
    is_tightest: bool,
    is_blamed: bool,
}

/// What there is to show of one file, by line.
#[derive(Default)]
struct Marks<'a> {
    /// The order in which the files were met.
    rank: usize,
    usages: BTreeMap<usize, &'a Usage>,
    blamed: BTreeSet<usize>,
    /// The line that is nearest to the tightest step of all, if it is in this file.
    tightest: Option<usize>,
}

#[derive(Default)]
struct Files<'a>(HashMap<Arc<Path>, Marks<'a>>);

impl<'a> Files<'a> {
    fn of(&mut self, file: &Arc<Path>) -> &mut Marks<'a> {
        let rank = self.0.len();
        self.0.entry(file.clone()).or_insert_with(|| Marks { rank, ..Marks::default() })
    }
}

/// `blamed` are the places of what fails.
pub(super) fn listings<'f>(
    job: &Job,
    witness: Option<&Witness>,
    blamed: impl Iterator<Item = &'f Frame>,
) -> Vec<Listing> {
    let Some(trace) = job.case.trace() else { return Vec::new() };
    let all = usages(job, trace, witness);
    let chosen = tightest_of_each_origin(trace, &all);
    let (mut sources, mut files) = (Sources::new(trace), Files::default());
    let mut without_source: Vec<(String, &Usage)> = Vec::new();
    for &usage in &chosen {
        let frames = sources.frames(usage.id);
        // The outermost is the user's own file, and so is met first.
        for line in frames.iter().rev().filter_map(|frame| frame.source.as_ref()) {
            let usages = &mut files.of(&line.file).usages;
            if usages.len() < MOST_LINES_OF_A_FILE {
                usages.entry(line.number).or_insert(usage);
            }
        }
        let nearest = frames.iter().find_map(|frame| frame.source.as_ref());
        if let Some(line) = nearest.filter(|_| usage.id == chosen[0].id) {
            files.of(&line.file).tightest = Some(line.number);
        }
        let place = match frames.first() {
            Some(Frame { source: None, location }) => without_offset(shortened(location)),
            Some(_) => continue,
            None => "",
        };
        let is_new = place.is_empty() || without_source.iter().all(|(other, _)| other != place);
        if is_new && place != NO_INSTRUCTION && without_source.len() < MOST_ROWS_WITHOUT_SOURCE {
            without_source.push((place.into(), usage));
        }
    }
    for line in blamed.filter_map(|frame| frame.source.as_ref()) {
        files.of(&line.file).blamed.insert(line.number);
    }

    let row = |usage: &Usage| Row {
        bar: Some(usage.bar()),
        tooltip: format!("{} is bounded by {}", abridged(&trace.quote(usage.id)), usage.bound),
        ..Row::default()
    };
    let mut files: Vec<_> = files.0.into_iter().collect();
    // After the user's own file come those that matter most.
    files.sort_by_key(|(_, marks)| {
        (marks.rank > 0, marks.tightest.is_none(), marks.blamed.is_empty(), marks.rank)
    });
    let listing = |(path, marks): (Arc<Path>, Marks)| Listing {
        file: Some(shortened(&path.to_string_lossy()).into()),
        rows: excerpt(sources.lines(&path), &marks, row),
    };
    let mut listings: Vec<_> = files.into_iter().take(MOST_FILES).map(listing).collect();
    without_source.sort_by_key(|(_, usage)| usage.id);
    let quoted = |(place, usage): (String, &Usage)| Row {
        place,
        text: abridged(&trace.quote(usage.id)),
        is_tightest: usage.id == chosen[0].id,
        ..row(usage)
    };
    listings.push(Listing { file: None, rows: without_source.into_iter().map(quoted).collect() });
    listings.retain(|listing| !listing.rows.is_empty());
    listings
}

/// The tightest first. Steps with no origin, as those of a built-in kernel, go by stretches.
fn tightest_of_each_origin<'a>(trace: &Trace, all: &'a [Usage]) -> Vec<&'a Usage> {
    let mut tightest: HashMap<_, &Usage> = HashMap::new();
    for (position, usage) in all.iter().enumerate() {
        let stretch = position * MOST_ROWS_WITHOUT_SOURCE / all.len();
        let best = tightest.entry(trace.origin_key(usage.id).ok_or(stretch)).or_insert(usage);
        if usage.tighter_first(best).is_lt() {
            *best = usage;
        }
    }
    let mut tightest: Vec<_> = tightest.into_values().collect();
    tightest.sort_by(|a, b| a.tighter_first(b));
    tightest.truncate(MOST_ORIGINS);
    tightest
}

/// `libblas.so:dgemm+0x12` as `libblas.so:dgemm`.
fn without_offset(place: &str) -> &str {
    place.rsplit_once("+0x").map_or(place, |(function, _)| function)
}

/// The marked lines of a file, and those around them.
fn excerpt(lines: &[String], marks: &Marks, with_bar: impl Fn(&Usage) -> Row) -> Vec<Row> {
    let context = if lines.len() <= SHORT_FILE { SHORT_FILE } else { CONTEXT };
    let around =
        |&line: &usize| line.saturating_sub(context).max(1)..=lines.len().min(line + context);
    let shown: BTreeSet<_> = marks.usages.keys().chain(&marks.blamed).flat_map(around).collect();
    let row = |&number: &usize| Row {
        place: number.to_string(),
        text: lines[number - 1].clone(),
        follows_gap: shown.first() != Some(&number) && !shown.contains(&(number - 1)),
        is_tightest: marks.tightest == Some(number),
        is_blamed: marks.blamed.contains(&number),
        ..marks.usages.get(&number).map(|usage| with_bar(usage)).unwrap_or_default()
    };
    shown.iter().map(row).collect()
}
