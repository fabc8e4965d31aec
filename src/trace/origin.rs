//! Where in the user's source or program a statement comes from.

mod sources;

pub(crate) use sources::{Citation, Frame, Sources};

use super::{Id, Trace};
use crate::error::is_obeyed;
use std::collections::HashMap;
use std::fmt;
use std::hash::Hash;
use std::num::NonZeroU32;
use std::path::{Path, PathBuf};
use std::sync::Arc;

/// In the text of an origin, this comes before each call that led to it, the latest first.
pub(crate) const CALLED_FROM: &str = " <- ";

/// The origin of a step that only reads a recorded output's bytes as a number.
pub(crate) const NO_INSTRUCTION: &str = "the reading of an output";

/// A file and a line, or any other text, such as `libblas.so:dgemm+0x12`, and then any calls.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Origin {
    place: Arc<Place>,
    line: Option<NonZeroU32>,
}

/// What the origins of many lines share.
#[derive(Debug, Eq)]
struct Place {
    name: String,
    /// Empty, or it starts with [`CALLED_FROM`].
    calls: String,
    /// The path of the trace file that `name` is short for. It is no part of the trace.
    trace_file: Option<PathBuf>,
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        (&self.name, &self.calls) == (&other.name, &other.calls)
    }
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.place.name)?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))?;
        f.write_str(&self.place.calls)
    }
}

impl Origin {
    /// Its first place, without the calls.
    pub fn location(&self) -> String {
        let name = &self.place.name;
        self.line.map_or_else(|| name.clone(), |line| format!("{name}:{line}"))
    }

    /// The file and the line of the statement itself, and then those of each call.
    fn places(&self) -> impl Iterator<Item = (&str, Option<NonZeroU32>)> {
        let calls = self.place.calls.split(CALLED_FROM).skip(1).map(split_line);
        [(self.place.name.as_str(), self.line)].into_iter().chain(calls)
    }
}

/// `k.c:7` as `k.c` and 7. Any other text has no line.
fn split_line(text: &str) -> (&str, Option<NonZeroU32>) {
    let is_plain = |number: &str| number.starts_with(|c| matches!(c, '1'..='9'));
    match text.rsplit_once(':').map(|(file, number)| (file, is_plain(number), number.parse())) {
        Some((file, true, Ok(line))) => (file, Some(line)),
        _ => (text, None),
    }
}

impl Trace {
    /// The same for lines that come from one place by the same calls. It is cheap to hash.
    pub(crate) fn origin_key(&self, id: Id) -> Option<impl Copy + Eq + Hash + use<>> {
        self.lines[id].origin.as_ref().map(|origin| (Arc::as_ptr(&origin.place), origin.line))
    }
}

/// Makes origins, with one copy of each place.
#[derive(Default)]
pub(super) struct Origins {
    /// By the text that was given, less its line.
    places: HashMap<String, Arc<Place>>,
    latest: Option<Arc<Place>>,
}

impl Origins {
    pub fn at(&mut self, file: &str, line: u32) -> Origin {
        Origin { place: self.place(file, ""), line: NonZeroU32::new(line) }
    }

    /// Gives the origin of each line of a trace file. It has the file's name alone, so that what
    /// is emitted does not depend on the folder.
    pub fn of_trace_file(path: &Path) -> impl Fn(u32) -> Origin {
        let name = masked(&path.file_name().unwrap_or_default().to_string_lossy());
        let (name, trace_file) = (name.replace(CALLED_FROM, "?"), Some(path.to_owned()));
        let place = Arc::new(Place { name, calls: String::new(), trace_file });
        move |line| Origin { place: place.clone(), line: NonZeroU32::new(line) }
    }

    /// From the text that an origin displays as.
    pub fn read(&mut self, text: &str) -> Origin {
        let (first, calls) = text.split_at(text.find(CALLED_FROM).unwrap_or(text.len()));
        let (name, line) = split_line(first);
        Origin { place: self.place(name, calls), line }
    }

    fn place(&mut self, name: &str, calls: &str) -> Arc<Place> {
        if let Some(latest) = self.latest.as_ref().filter(|it| it.name == name && it.calls == calls)
        {
            return latest.clone();
        }
        let new = || Arc::new(Place { name: masked(name), calls: masked(calls), trace_file: None });
        let place = self.places.entry([name, calls].concat()).or_insert_with(new);
        self.latest.insert(place.clone()).clone()
    }
}

/// A line break would start a new statement, and a reader drops byte-order marks.
fn masked(text: &str) -> String {
    text.replace(|c: char| is_obeyed(c) || c == '\u{feff}', "?")
}
