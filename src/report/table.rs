//! Reports as a table, for a terminal or in Markdown.

use super::{Outcome, Report, Verdict};
use crate::numbers::{Format, IBig};
use anstream::adapter::strip_str;
use clap::builder::styling::{AnsiColor, Style};

const HEADINGS: [&str; 7] = ["case", "N", "p", "operations", "largest / limit", "verdict", "time"];

/// The verdict in its colour. Output streams drop colours where they are unwanted.
pub(crate) fn painted(verdict: Verdict) -> String {
    let colour = match verdict {
        Verdict::Proved => AnsiColor::Green,
        Verdict::Undecided => AnsiColor::Yellow,
        _ => AnsiColor::Red,
    };
    let style = Style::new().fg_color(Some(colour.into())).bold();
    format!("{style}{verdict}{style:#}")
}

/// As a power of two, rounded so that only the limit itself shows as the limit.
pub(super) fn power_of_two(magnitude: &IBig, format: Format) -> String {
    let (t, excess) =
        (f64::from(format.precision()), crate::numbers::bit_length(magnitude).saturating_sub(64));
    let log = (magnitude >> excess).to_f64().value().log2() + excess as f64;
    match magnitude.cmp(&format.limit()) {
        _ if magnitude.is_zero() => "0".into(),
        std::cmp::Ordering::Less => format!("2^{:.2}", log.min(t - 0.01)),
        std::cmp::Ordering::Equal => format!("2^{t:.2}"),
        std::cmp::Ordering::Greater => format!("2^{:.2}", log.max(t + 0.01)),
    }
}

pub(crate) fn time(report: &Report) -> String {
    match report.outcome {
        Outcome::Proved { cached: true, .. } => "cached".into(),
        Outcome::Error { .. } => "-".into(),
        _ => format!("{:.2} s", report.time.as_secs_f64()),
    }
}

fn row(report: &Report, name: String, verdict: String) -> Vec<String> {
    let cell = |value: Option<u128>| value.map_or("-".into(), |value| value.to_string());
    let (n, p) = report.builtin.map_or((None, None), |builtin| (builtin.n, builtin.p));
    let largest =
        report.largest.as_ref().zip(report.format).map_or("-".into(), |(largest, format)| {
            format!("{} / 2^{}", power_of_two(largest, format), format.precision())
        });
    vec![name, cell(n), cell(p), cell(report.operations), largest, verdict, time(report)]
}

/// Pads cells into columns, to the right except in the `left` ones.
pub(crate) fn aligned(rows: &[Vec<String>], left: &[usize]) -> String {
    let width = |cell: &String| strip_str(cell).to_string().chars().count();
    let widest = |column: usize| rows.iter().map(|row| width(&row[column])).max().unwrap_or(0);
    let widths: Vec<_> = (0..rows.first().map_or(0, Vec::len)).map(widest).collect();
    let pad = |(column, cell): (usize, &String)| {
        let padding = " ".repeat(widths[column] - width(cell));
        if left.contains(&column) { format!("{cell}{padding}") } else { format!("{padding}{cell}") }
    };
    let line = |row: &Vec<String>| row.iter().enumerate().map(pad).collect::<Vec<_>>().join("  ");
    rows.iter().map(|row| line(row).trim_end().to_owned() + "\n").collect()
}

pub(crate) fn text(reports: &[Report]) -> String {
    let rows =
        reports.iter().map(|report| row(report, report.name.clone(), painted(report.verdict())));
    aligned(
        &[HEADINGS.map(String::from).to_vec()].into_iter().chain(rows).collect::<Vec<_>>(),
        &[0, 5],
    )
}

/// For instance "1 case" or "2 cases".
pub(crate) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

/// For instance "52 of 53 proved, 1 refuted".
pub(crate) fn tally(reports: &[Report]) -> String {
    let count = |verdict| reports.iter().filter(|report| report.verdict() == verdict).count();
    let mut tally = format!("{} of {} proved", count(Verdict::Proved), reports.len());
    for verdict in [Verdict::Refuted, Verdict::Undecided, Verdict::Error] {
        match count(verdict) {
            0 => {}
            some if verdict == Verdict::Error => tally += &format!(", {some} in error"),
            some => tally += &format!(", {some} {verdict}"),
        }
    }
    tally
}

/// Cases that have the same to say, such as a missing prover, say it once.
pub(crate) fn details<'a>(
    reports: impl IntoIterator<Item = &'a Report>,
) -> Vec<(String, Verdict, Vec<String>)> {
    let mut groups: Vec<(&Report, usize, Vec<String>)> = Vec::new();
    for report in reports {
        let lines = report.details();
        match groups
            .iter_mut()
            .find(|(_, _, said)| *said == lines && report.verdict() == Verdict::Error)
        {
            Some((_, others, _)) => *others += 1,
            None if lines.is_empty() => {}
            None => groups.push((report, 0, lines)),
        }
    }
    let titled = |(first, others, lines): (&Report, usize, _)| match others {
        0 => (first.name.clone(), first.verdict(), lines),
        _ => (format!("{} and {others} more", first.name), first.verdict(), lines),
    };
    groups.into_iter().map(titled).collect()
}

pub(crate) fn markdown(reports: &[Report]) -> String {
    let line = |cells: &[String]| format!("| {} |\n", cells.join(" | "));
    let mut page = format!("## obligen: {}\n\n", tally(reports));
    page += &line(&HEADINGS.map(String::from));
    page += "|:--|--:|--:|--:|--:|:--|--:|\n";
    for report in reports {
        page += &line(&row(report, escaped(&report.name), report.verdict().to_string()));
    }
    for (title, verdict, lines) in details(reports) {
        page += &format!("\n### {}: {verdict}\n\n", escaped(&title));
        lines.iter().for_each(|line| page += &format!("- {}\n", escaped(line)));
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
