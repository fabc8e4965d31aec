//! What a run leaves: a table and details for a person, and the reports that were asked for.

use super::Status;
use super::console::Console;
use super::destination::Destination;
use super::flags::Reports;
use crate::error::{Error, Result};
use crate::report::table::{self, Row};
use crate::report::{Report, Verdict, html, json, junit};
use crate::scripts::Job;
use serde_json::{Map, Value};
use std::fs::File;
use std::io::{self, Seek, Write};
use std::ops::Range;
use std::os::unix::fs::FileExt;
use std::sync::Mutex;

/// What stays in memory of one report. The rest is in the spool, at these bytes.
pub(super) struct Entry {
    pub row: Row,
    json: Range<u64>,
    card: Range<u64>,
}

pub(super) struct Results {
    pub console: Console,
    json: Destination,
    junit: Destination,
    summary: Destination,
    html: Destination,
    spool: Spool,
}

/// The cases' parts of the reports wait on disk, as each witness may have a million inputs.
struct Spool(Option<Mutex<File>>);

impl Spool {
    fn append(&self, text: &str) -> Result<Range<u64>> {
        let Some(file) = &self.0 else { return Ok(0..0) };
        let mut file = file.lock().expect("no writer panics");
        let start = file.stream_position().map_err(unspooled)?;
        file.write_all(text.as_bytes()).map_err(unspooled)?;
        Ok(start..start + text.len() as u64)
    }

    fn read(&self, bytes: &Range<u64>) -> io::Result<String> {
        let mut text = vec![0; (bytes.end - bytes.start) as usize];
        if let Some(file) = &self.0 {
            file.lock().expect("no writer panics").read_exact_at(&mut text, bytes.start)?;
        }
        String::from_utf8(text).map_err(io::Error::other)
    }
}

fn unspooled(cause: io::Error) -> Error {
    Error::io("write to", &std::env::temp_dir(), &cause)
}

impl Results {
    pub fn open(reports: &Reports, console: &Console) -> Result<Self> {
        let Reports { json, junit, summary, html } = reports;
        let destinations = Destination::open_all([json, junit, summary, html])?;
        let console = console.beside_report(destinations.iter().any(Destination::is_stdout));
        let file = json.as_ref().or(html.as_ref()).map(|_| tempfile::tempfile().map(Mutex::new));
        let spool = Spool(file.transpose().map_err(unspooled)?);
        let [json, junit, summary, html] = destinations;
        Ok(Self { console, json, junit, summary, html, spool })
    }

    /// `job` is the report's case, unless that has no trace.
    pub fn entry(&self, report: &Report, job: Option<&Job>) -> Result<Entry> {
        let mut entry = Entry { row: Row::of(report), json: 0..0, card: 0..0 };
        if self.json.is_wanted() {
            let text = json::printable(format!("\n{:#}", json::case(report)));
            entry.json = self.spool.append(&text.replace('\n', "\n    "))?;
        }
        if self.html.is_wanted() && entry.row.is_listed() {
            entry.card = self.spool.append(&html::card(report, job))?;
        }
        Ok(entry)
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
        let (rows, spool) = (rows(entries), &self.spool);
        let tally = table::tally(&rows, hoped);
        self.json.stream(|to| document(entries, spool, fields, to))?;
        self.junit.write(|| junit::document(&rows))?;
        self.summary.write(|| table::markdown(&tally, &listed(entries)))?;
        self.html.stream(|to| {
            let page = html::page(&tally, &rows, |index| spool.read(&entries[index].card))?;
            to.write_all(page.as_bytes())
        })
    }
}

pub(super) fn rows(entries: &[Entry]) -> Vec<&Row> {
    entries.iter().map(|entry| &entry.row).collect()
}

/// The rows for a person.
pub(super) fn listed(entries: &[Entry]) -> Vec<&Row> {
    rows(entries).into_iter().filter(|row| row.is_listed()).collect()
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
    spool: &Spool,
    mut fields: Map<String, Value>,
    to: &mut dyn Write,
) -> io::Result<()> {
    write!(to, "{{\n  \"cases\": [")?;
    for (index, Entry { json, .. }) in entries.iter().enumerate() {
        to.write_all(if index == 0 { b"" } else { b"," })?;
        to.write_all(spool.read(json)?.as_bytes())?;
    }
    fields.insert("schema".into(), json::SCHEMA.into());
    let rest = format!("{:#}", Value::from(fields));
    writeln!(to, "\n  ],{}", rest.trim_start_matches('{'))
}
