//! The file in which a program's marks describe themselves: a line each, of tab-separated fields.

use super::cell::{Cell, Kind, type_named};
use super::{Failure, SIDE, Value};
use crate::error::printable;
use crate::numbers::IBig;
use std::collections::HashSet;
use std::fs::File;
use std::io::{self, Read, Seek, SeekFrom};
use std::ops::RangeInclusive;
use std::path::Path;

/// The marks that one run of a program has made.
#[derive(Debug, Default)]
pub(crate) struct Marks {
    pub(super) inputs: Vec<(Cell, RangeInclusive<i128>)>,
    pub(super) outputs: Vec<Cell>,
    /// Each with its value and its origin.
    pub(super) constants: Vec<(String, IBig, String)>,
    /// Each with its origin.
    pub(super) claims: Vec<(String, String)>,
    stage: Stage,
    names: HashSet<String>,
    /// How many bytes of the log have been read.
    offset: u64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Stage {
    #[default]
    Before,
    Between,
    After,
}

pub(super) fn misuse(problem: impl AsRef<str>) -> Failure {
    Failure::unmodelled(format!(
        "{}; a harness marks its inputs, calls obligen_begin and obligen_end once each, then \
         marks its outputs and makes its claims",
        problem.as_ref()
    ))
}

/// Why a process stops itself.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Arrival {
    /// It has marked its first input.
    Watch,
    Begin,
}

/// The processes that have said that they will stop, past `offset` in the log, which advances.
pub(super) fn arrivals(log: &Path, offset: &mut u64) -> Vec<(i32, Arrival)> {
    let arrival = |line: &str| match line.split_once('\t')? {
        ("watch", process) => Some((process.parse().ok()?, Arrival::Watch)),
        ("begin", process) => Some((process.parse().ok()?, Arrival::Begin)),
        _ => None,
    };
    whole_lines(log, offset).unwrap_or_default().lines().filter_map(arrival).collect()
}

fn whole_lines(log: &Path, offset: &mut u64) -> io::Result<String> {
    let (mut file, mut bytes) = (File::open(log)?, Vec::new());
    file.seek(SeekFrom::Start(*offset))?;
    file.read_to_end(&mut bytes)?;
    bytes.truncate(bytes.iter().rposition(|&byte| byte == b'\n').map_or(0, |last| last + 1));
    *offset += bytes.len() as u64;
    Ok(printable(&String::from_utf8_lossy(&bytes)))
}

impl Marks {
    /// `None` if the program has used no mark.
    pub(super) fn read(log: &Path) -> Result<Option<Self>, Failure> {
        let mut marks = Self::default();
        log.exists().then(|| marks.read_more(log).map(|()| marks)).transpose()
    }

    /// Adds the marks that have been made since the last reading.
    pub(super) fn read_more(&mut self, log: &Path) -> Result<(), Failure> {
        let unreadable = |cause| Failure::unmodelled(format!("cannot read the marks: {cause}"));
        let text = whole_lines(log, &mut self.offset).map_err(unreadable)?;
        text.lines().try_for_each(|line| self.add(line))
    }

    /// The same inputs, with `count` integer outputs that stand for sides of branches.
    pub(super) fn with_sides(&self, count: usize) -> Self {
        let side = |number| Cell {
            name: format!("{SIDE}{number}"),
            kind: Kind::Signed,
            size: 8,
            address: 0,
            bits: 0,
            origin: "a side of a branch".into(),
        };
        Self {
            inputs: self.inputs.clone(),
            outputs: (0..count).map(side).collect(),
            ..Self::default()
        }
    }

    pub fn output_names(&self) -> impl Iterator<Item = &str> {
        self.outputs.iter().map(|cell| cell.name.as_str())
    }

    pub fn output_values(&self) -> impl Iterator<Item = (&str, Value)> {
        self.output_names().zip(self.outputs.iter().map(Cell::value))
    }

    /// The first thing that another run has marked otherwise, what its cells held aside.
    pub fn difference(&self, other: &Self) -> Option<String> {
        let (mut ours, mut theirs) = (self.statements(), other.statements());
        let pairs = std::iter::repeat_with(|| [ours.next(), theirs.next()]);
        let pair = pairs.take_while(|pair| *pair != [None, None]).find(|[a, b]| a != b)?;
        let [ours, theirs] = pair.map(|statement| statement.unwrap_or("nothing".into()));
        Some(format!("it marks {theirs}, where the recorded run marked {ours}"))
    }

    fn statements(&self) -> impl Iterator<Item = String> {
        let inputs = self.inputs.iter().map(|(Cell { name, .. }, range)| {
            format!("the input `{name}` in [{}, {}]", range.start(), range.end())
        });
        let outputs = self.output_names().map(|name| format!("the output `{name}`"));
        let constants = self.constants.iter().map(|(name, value, _)| format!("`{name}` = {value}"));
        let claims = self.claims.iter().map(|(claim, _)| format!("the claim `{claim}`"));
        inputs.chain(outputs).chain(constants).chain(claims)
    }

    pub(super) fn check_complete(&self) -> Result<(), Failure> {
        Err(misuse(match self.stage {
            Stage::Before => "the program never calls obligen_begin",
            Stage::Between => "the program never calls obligen_end",
            _ if self.inputs.is_empty() => "the program never calls obligen_input",
            _ if self.outputs.is_empty() => "the program never calls obligen_output",
            _ if self.claims.is_empty() => "the program never calls obligen_assert",
            Stage::After => return Ok(()),
        }))
    }

    fn add(&mut self, line: &str) -> Result<(), Failure> {
        match (&line.split('\t').collect::<Vec<_>>()[..], self.stage) {
            (&["input", name, kind, address, bits, low, high, origin], Stage::Before) => {
                let cell = self.cell([name, kind, address, bits, origin])?;
                let range = cell.range(low, high)?;
                self.inputs.push((cell, range));
            }
            (["watch", _], _) => {}
            (["begin", _], Stage::Before) => self.stage = Stage::Between,
            (["end"], Stage::Between) => self.stage = Stage::After,
            (&["output", name, kind, address, bits, origin], Stage::After) => {
                let cell = self.cell([name, kind, address, bits, origin])?;
                self.outputs.push(cell);
            }
            (&["constant", name, value, origin], _) => self.constant(name, value, origin)?,
            (&["assert", claim, origin], _) => self.claims.push((claim.into(), origin.into())),
            (["input", .., at], Stage::Between | Stage::After) => {
                return Err(misuse(format!("{at}: obligen_input comes after obligen_begin")));
            }
            (["output", .., at], Stage::Before | Stage::Between) => {
                return Err(misuse(format!("{at}: obligen_output comes before obligen_end")));
            }
            (["begin", _], _) => return Err(misuse("obligen_begin is called twice")),
            (["end"], Stage::Before) => {
                return Err(misuse("obligen_end comes before obligen_begin"));
            }
            (["end"], _) => return Err(misuse("obligen_end is called twice")),
            _ => return Err(garbled()),
        }
        Ok(())
    }

    fn declare(&mut self, name: &str, origin: &str) -> Result<(), Failure> {
        let problem = if !is_name(name) {
            "is not a name; use a letter, then letters, digits, `_` and indices"
        } else if !self.names.insert(name.into()) {
            "names two cells; give each input, output and constant a name of its own"
        } else {
            return Ok(());
        };
        Err(Failure::unmodelled(format!("{origin}: `{name}` {problem}")))
    }

    fn constant(&mut self, name: &str, value: &str, origin: &str) -> Result<(), Failure> {
        self.declare(name, origin)?;
        let value = value.parse().map_err(|_| {
            Failure::unmodelled(format!(
                "{origin}: `{name}` is {value}, but a constant must be an integer"
            ))
        })?;
        self.constants.push((name.into(), value, origin.into()));
        Ok(())
    }

    fn cell(&mut self, [name, kind, address, bits, origin]: [&str; 5]) -> Result<Cell, Failure> {
        self.declare(name, origin)?;
        let (kind, size) = type_named(kind).ok_or_else(garbled)?;
        let [address, bits] = [address, bits].map(|hex| u64::from_str_radix(hex, 16).ok());
        let (address, bits) = address.zip(bits).ok_or_else(garbled)?;
        Ok(Cell { name: name.into(), kind, size, address, bits, origin: origin.into() })
    }
}

fn garbled() -> Failure {
    Failure::unmodelled("the marks are garbled; rebuild with the output of `obligen header --c`")
}

fn is_name(text: &str) -> bool {
    let mut parts = text.split('[');
    let stem = parts.next().unwrap_or_default();
    let is_index = |part: &str| part.strip_suffix(']').is_some_and(|i| i.parse::<u64>().is_ok());
    stem.starts_with(|c: char| c.is_ascii_alphabetic())
        && stem.chars().all(|c| c.is_ascii_alphanumeric() || c == '_')
        && parts.all(is_index)
}
