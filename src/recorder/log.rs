//! The file in which a program's marks describe themselves: a line each, of tab-separated fields.

use super::Failure;
use super::cell::{Cell, type_named};
use crate::numbers::IBig;
use std::collections::HashSet;
use std::fs::{self, File};
use std::io::{ErrorKind, Read, Seek, SeekFrom};
use std::ops::RangeInclusive;
use std::path::Path;

#[derive(Debug, Default)]
pub(super) struct Marks {
    pub inputs: Vec<(Cell, RangeInclusive<i128>)>,
    pub outputs: Vec<Cell>,
    /// Each with its value and its origin.
    pub constants: Vec<(String, IBig, String)>,
    /// Each with its origin.
    pub claims: Vec<(String, String)>,
    stage: Stage,
    names: HashSet<String>,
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

/// The processes that have reached `obligen_begin` past `offset` in the log, which advances.
pub(super) fn arrivals(log: &Path, offset: &mut u64) -> Vec<i32> {
    let mut bytes = Vec::new();
    let read = File::open(log).and_then(|mut file| {
        file.seek(SeekFrom::Start(*offset))?;
        file.read_to_end(&mut bytes)
    });
    let whole = read.ok().and_then(|_| bytes.iter().rposition(|&byte| byte == b'\n'));
    bytes.truncate(whole.map_or(0, |last| last + 1));
    *offset += bytes.len() as u64;
    let text = String::from_utf8_lossy(&bytes);
    text.lines().filter_map(|line| line.strip_prefix("begin\t")?.parse().ok()).collect()
}

impl Marks {
    /// `None` if the program has used no mark.
    pub fn read(log: &Path) -> Result<Option<Self>, Failure> {
        let bytes = match fs::read(log) {
            Err(cause) if cause.kind() == ErrorKind::NotFound => return Ok(None),
            read => read.map_err(|e| Failure::unmodelled(format!("cannot read the marks: {e}")))?,
        };
        let mut marks = Self::default();
        String::from_utf8_lossy(&bytes).lines().try_for_each(|line| marks.add(line))?;
        Ok(Some(marks))
    }

    pub fn check_complete(&self) -> Result<(), Failure> {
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
