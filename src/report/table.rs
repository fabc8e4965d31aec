//! Reports as a table, for a terminal or in Markdown.

use super::{Outcome, Report, Verdict, magnitudes};
use crate::error::printable;
use crate::numbers::{Format, IBig};
use anstream::adapter::strip_str;
use clap::builder::styling::{AnsiColor, Style};
use std::time::Duration;

const HEADINGS: [&str; 7] = ["case", "N", "p", "operations", "largest / limit", "verdict", "time"];

/// A table fits in a terminal of this many columns.
const WIDTH: usize = 80;

/// The columns that make way in turn, for a table that is too wide. A name often holds N and p.
const EXPENDABLE: [&[usize]; 4] = [&[1, 2], &[3], &[6], &[4]];

/// All that the tables, the plots and JUnit show of a report. It stays small however long the trace is.
pub(crate) struct Row {
    pub name: String,
    pub verdict: Verdict,
    /// The verdict that a suite asks for, if that is not `proved`.
    unusual_expectation: Option<Verdict>,
    /// Whether it has the expected verdict.
    pub passed: bool,
    pub has_warning: bool,
    has_subject: bool,
    pub details: Vec<String>,
    pub time: Duration,
    pub(super) cells: Cells,
    /// The size and the modulus.
    pub(super) parameters: (Option<u128>, Option<u128>),
    /// The bits of the largest integer, and the precision of the format.
    pub(super) bits: Option<(f64, u32)>,
}

/// The columns other than the name and the verdict. Each is `-` where it does not apply.
#[derive(Clone, serde::Serialize)]
pub(super) struct Cells {
    n: String,
    p: String,
    operations: String,
    largest: String,
    time: String,
}

/// The verdict in its colour. Output streams drop colours where they are unwanted.
pub(crate) fn painted(report: &Report) -> String {
    paint(report.verdict(), report.is_as_expected(), &label(report.verdict(), unusual(report)))
}

fn paint(verdict: Verdict, passed: bool, text: &str) -> String {
    let colour = match verdict {
        Verdict::Unchecked if passed => AnsiColor::Yellow,
        _ if passed => AnsiColor::Green,
        Verdict::Undecided => AnsiColor::Yellow,
        _ => AnsiColor::Red,
    };
    let style = Style::new().fg_color(Some(colour.into())).bold();
    format!("{style}{text}{style:#}")
}

fn unusual(report: &Report) -> Option<Verdict> {
    report.expected.filter(|&expected| expected != Verdict::Proved)
}

fn label(verdict: Verdict, unusual_expectation: Option<Verdict>) -> String {
    match unusual_expectation {
        None => verdict.to_string(),
        Some(expected) if expected == verdict => format!("{verdict}, as expected"),
        Some(expected) => format!("{verdict}, but expected {expected}"),
    }
}

pub(super) fn power_of_two(magnitude: &IBig, format: Format) -> String {
    match magnitude.is_zero() {
        true => "0".into(),
        false => format!("2^{:.2}", magnitudes::shown_bits(magnitude, format.precision())),
    }
}

pub(crate) fn time(report: &Report) -> String {
    match report.outcome {
        Outcome::Proved { cached: true, .. } => "cached".into(),
        Outcome::Error { .. } => "-".into(),
        _ => format!("{:.2} s", report.time.as_secs_f64()),
    }
}

impl Row {
    pub fn of(report: &Report) -> Self {
        let cell = |value: Option<u128>| value.map_or("-".into(), |value| value.to_string());
        let (n, p) = report.parameters;
        let largest =
            report.largest.as_ref().zip(report.format).map_or("-".into(), |(largest, format)| {
                format!("{} / 2^{}", power_of_two(largest, format), format.precision())
            });
        Self {
            name: printable(&report.name),
            verdict: report.verdict(),
            unusual_expectation: unusual(report),
            passed: report.is_as_expected(),
            has_warning: !report.warnings.is_empty(),
            has_subject: report.subject.is_some(),
            details: report.details(),
            time: report.time,
            cells: Cells {
                n: cell(n),
                p: cell(p),
                operations: cell(report.operations),
                largest,
                time: time(report),
            },
            parameters: report.parameters,
            bits: (report.largest.as_ref().zip(report.format.map(Format::precision)))
                .map(|(largest, limit)| (magnitudes::shown_bits(largest, limit), limit)),
        }
    }

    /// Whether a person is shown it. A scan's thousands of unchecked cases would bury the rest.
    pub fn is_listed(&self) -> bool {
        self.verdict != Verdict::Unchecked || !self.passed
    }

    /// The verdict, and how it compares with a suite's expectation.
    pub fn label(&self) -> String {
        label(self.verdict, self.unusual_expectation)
    }

    pub fn painted(&self) -> String {
        paint(self.verdict, self.passed, &self.label())
    }

    fn cells(&self, name: String, verdict: String) -> Vec<String> {
        let Cells { n, p, operations, largest, time } = self.cells.clone();
        vec![name, n, p, operations, largest, verdict, time]
    }
}

fn width(text: &str) -> usize {
    strip_str(text).to_string().chars().count()
}

/// Pads cells into columns, to the right except in the `left` ones.
pub(crate) fn aligned(rows: &[Vec<String>], left: &[usize]) -> String {
    laid_out(rows, left, &[], "  ")
}

fn laid_out(rows: &[Vec<String>], left: &[usize], hidden: &[usize], gap: &str) -> String {
    let widest = |column: usize| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0);
    let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(widest).collect();
    let pad = |(column, cell): (usize, &String)| {
        let padding = " ".repeat(widths[column] - width(cell));
        if left.contains(&column) { format!("{cell}{padding}") } else { format!("{padding}{cell}") }
    };
    let line = |row: &Vec<String>| {
        let shown = row.iter().enumerate().filter(|(column, _)| !hidden.contains(column));
        shown.map(pad).collect::<Vec<_>>().join(gap)
    };
    rows.iter().map(|row| line(row).trim_end().to_owned() + "\n").collect()
}

/// The fullest table that fits. Names are never cut, as they are what commands take.
pub(crate) fn text<'a>(rows: impl IntoIterator<Item = &'a Row>) -> String {
    let rows = rows.into_iter().map(|row| row.cells(row.name.clone(), row.painted()));
    let rows: Vec<_> = [HEADINGS.map(String::from).to_vec()].into_iter().chain(rows).collect();
    let form = |dropped: usize, gap| laid_out(&rows, &[0, 5], &EXPENDABLE[..dropped].concat(), gap);
    (0..=EXPENDABLE.len())
        .flat_map(|dropped| [(dropped, "  "), (dropped, " ")])
        .map(|(dropped, gap)| form(dropped, gap))
        .find(|table| table.lines().all(|line| width(line) <= WIDTH))
        .unwrap_or_else(|| form(EXPENDABLE.len(), "  "))
}

/// For instance "1 case" or "2 cases".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// For instance "52 of 53 proved, 1 refuted", where `hoped` is the verdict of success. If a
/// suite expects another of some case, it is like "2 of 3 as expected: 2 proved, 1 refuted".
pub(crate) fn tally(rows: &[&Row], hoped: Verdict) -> String {
    let count = |verdict| rows.iter().filter(|row| row.verdict == verdict).count();
    let counts = |verdicts: &[Verdict]| {
        let part = |&verdict| match count(verdict) {
            0 => None,
            some if verdict == Verdict::Error => Some(format!("{some} in error")),
            some => Some(format!("{some} {verdict}")),
        };
        verdicts.iter().filter_map(part).collect::<Vec<_>>()
    };
    let others = counts(&[Verdict::Refuted, Verdict::Undecided, Verdict::Error]);
    if rows.iter().all(|row| row.unusual_expectation.is_none()) {
        let hoped = format!("{} of {} {hoped}", count(hoped), rows.len());
        return [vec![hoped], others].concat().join(", ");
    }
    let passed = rows.iter().filter(|row| row.passed).count();
    let all = [counts(&[hoped]), others].concat().join(", ");
    format!("{passed} of {} as expected: {all}", rows.len())
}

/// The rows that have something to add, each under a title. Errors that have the same to say, such
/// as a missing prover, say it once, and so do the proofs of one program.
pub(crate) fn details<'a>(rows: impl IntoIterator<Item = &'a Row>) -> Vec<(String, &'a Row)> {
    let mut groups: Vec<(&Row, usize)> = Vec::new();
    for row in rows.into_iter().filter(|row| !row.details.is_empty() || !row.passed) {
        let may_share = row.verdict == Verdict::Error || row.passed && row.has_subject;
        let is_alike =
            |first: &Row| may_share && first.details == row.details && first.label() == row.label();
        match groups.iter_mut().find(|(first, _)| is_alike(first)) {
            Some((_, others)) => *others += 1,
            None => groups.push((row, 0)),
        }
    }
    let titled = |(first, others): (&'a Row, usize)| match others {
        0 => (first.name.clone(), first),
        _ => (format!("{} and {others} more", first.name), first),
    };
    groups.into_iter().map(titled).collect()
}

pub(crate) fn markdown(tally: &str, rows: &[&Row]) -> String {
    let line = |cells: &[String]| format!("| {} |\n", cells.join(" | "));
    let mut page = format!("## obligen: {tally}\n\n");
    if !rows.is_empty() {
        page += &line(&HEADINGS.map(String::from));
        page += "|:--|--:|--:|--:|--:|:--|--:|\n";
    }
    for row in rows {
        page += &line(&row.cells(escaped(&row.name), row.label()));
    }
    for (title, row) in details(rows.iter().copied()) {
        page += &format!("\n### {}: {}\n\n", escaped(&title), row.label());
        for line in &row.details {
            let indent = if line.starts_with(' ') { "  " } else { "" };
            page += &format!("{indent}- {}\n", escaped(line.trim_start()));
        }
    }
    page
}

/// Keeps a user's text from being read as Markdown or HTML.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '<' => "&lt;".into(),
        '>' => "&gt;".into(),
        '&' => "&amp;".into(),
        _ if c.is_ascii_punctuation() && !",;".contains(c) => format!("\\{c}"),
        _ if c.is_control() => " ".into(),
        _ => c.to_string(),
    };
    text.chars().map(escape).collect()
}
