//! What a run leaves: a table and details for a person, and the reports that were asked for.

use super::Status;
use super::console::Console;
use super::destination::Destination;
use super::flags::Reports;
use crate::error::{Error, Result};
use crate::report::table::{self, Row};
use crate::report::{Report, Verdict, json, junit};
use serde_json::{Map, Value};
use std::fs::File;
use std::io::{self, Seek, Write};
use std::ops::Range;
use std::os::unix::fs::FileExt;
use std::sync::Mutex;

/// What stays in memory of one report.
pub(super) struct Entry {
    pub row: Row,
    /// Where its JSON is in the spool.
    json: Range<u64>,
}

pub(super) struct Results {
    pub console: Console,
    destinations: [Destination; 3],
    /// The cases' JSON waits on disk, as each witness may have a million inputs.
    spool: Option<Mutex<File>>,
}

fn unspooled(cause: io::Error) -> Error {
    Error::io("write to", &std::env::temp_dir(), &cause)
}

impl Results {
    pub fn open(reports: &Reports, console: &Console) -> Result<Self> {
        let destinations =
            Destination::open_all([&reports.json, &reports.junit, &reports.summary])?;
        let console = console.beside_report(destinations.iter().any(Destination::is_stdout));
        let spool = reports.json.as_ref().map(|_| tempfile::tempfile().map(Mutex::new));
        Ok(Self { console, destinations, spool: spool.transpose().map_err(unspooled)? })
    }

    pub fn entry(&self, report: &Report) -> Result<Entry> {
        let append = |spool: &Mutex<File>| {
            let text =
                json::printable(format!("\n{:#}", json::case(report))).replace('\n', "\n    ");
            let mut file = spool.lock().expect("no writer panics");
            let start = file.stream_position()?;
            file.write_all(text.as_bytes()).map(|()| start..start + text.len() as u64)
        };
        let json = self.spool.as_ref().map_or(Ok(0..0), append).map_err(unspooled)?;
        Ok(Entry { row: Row::of(report), json })
    }

    /// The table, and what each case has to add.
    pub fn show(&self, rows: &[&Row]) {
        self.console.say(table::text(rows.iter().copied()));
        let is_shown = |row: &&Row| !self.console.quiet || !row.passed || row.has_warning;
        for (title, row) in table::details(rows.iter().copied().filter(is_shown)) {
            let lines: String = row.details.iter().map(|line| format!("  {line}\n")).collect();
            self.console.insist(format_args!("{title}: {}\n{lines}", row.painted()));
        }
    }

    /// Writes the reports. `hoped` is the verdict of success, and `fields` join the JSON's own.
    pub fn write(
        mut self,
        entries: &[Entry],
        hoped: Verdict,
        fields: Map<String, Value>,
    ) -> Result<()> {
        let [json, junit, summary] = &mut self.destinations;
        if let Some(spool) = self.spool {
            let spool = spool.into_inner().expect("no writer panics");
            json.stream(|to| document(entries, &spool, fields, to))?;
        }
        junit.write(|| junit::document(&rows(entries)))?;
        summary.write(|| table::markdown(&table::tally(&rows(entries), hoped), &listed(entries)))
    }
}

pub(super) fn rows(entries: &[Entry]) -> Vec<&Row> {
    entries.iter().map(|entry| &entry.row).collect()
}

/// The rows for a person. A scan's thousands of unchecked cases would bury the rest.
pub(super) fn listed(entries: &[Entry]) -> Vec<&Row> {
    rows(entries)
        .into_iter()
        .filter(|row| row.verdict != Verdict::Unchecked || !row.passed)
        .collect()
}

pub(super) fn status(entries: &[Entry]) -> Status {
    let status = |Entry { row, .. }: &Entry| match row.passed {
        true => Status::Success,
        false => Status::of(row.verdict).max(Status::NotProved),
    };
    entries.iter().map(status).max().unwrap_or(Status::Success)
}

fn document(
    entries: &[Entry],
    spool: &File,
    mut fields: Map<String, Value>,
    to: &mut dyn Write,
) -> io::Result<()> {
    write!(to, "{{\n  \"cases\": [")?;
    for (index, Entry { json, .. }) in entries.iter().enumerate() {
        let mut text = vec![0; (json.end - json.start) as usize];
        spool.read_exact_at(&mut text, json.start)?;
        to.write_all(if index == 0 { b"" } else { b"," })?;
        to.write_all(&text)?;
    }
    fields.insert("schema".into(), json::SCHEMA.into());
    let rest = format!("{:#}", Value::from(fields));
    writeln!(to, "\n  ],{}", rest.trim_start_matches('{'))
}
