//! The source text that origins point at, read when a report is made.

use super::Origin;
use crate::decode::decode;
use crate::error::printable;
use crate::trace::{Id, Trace};
use std::collections::{HashMap, HashSet};
use std::fs;
use std::path::{Component, Path, PathBuf};
use std::sync::Arc;

/// An origin is any text, and a report may be published, so no other kind of file is quoted.
const SOURCE_EXTENSIONS: &str =
    "c h cc cpp cxx c++ hh hpp hxx inl inc ipp tcc rs py pyx f for f90 f95 f03 f08 s asm go zig";

const LARGEST_FILE: u64 = 8 << 20;
const LONGEST_LINE: usize = 160;

/// A statement as a report shows it.
#[derive(Clone, Debug)]
pub(crate) struct Citation {
    pub statement: String,
    /// Where it comes from, and then each call that led there. Empty if that is not known.
    pub frames: Vec<Frame>,
}

impl Citation {
    pub fn location(&self) -> Option<&str> {
        self.frames.first().map(|frame| frame.location.as_str())
    }

    /// The places of the calls that led to it, the latest first.
    pub fn calls(&self) -> impl Iterator<Item = &str> {
        self.frames.iter().skip(1).map(|frame| frame.location.as_str())
    }
}

/// One place in an origin.
#[derive(Clone, Debug)]
pub(crate) struct Frame {
    /// `FILE:LINE`, or any other text.
    pub location: String,
    /// If the file can be read.
    pub source: Option<SourceLine>,
}

#[derive(Clone, Debug)]
pub(crate) struct SourceLine {
    pub file: Arc<Path>,
    /// From 1.
    pub number: usize,
    pub text: String,
}

/// The files that a trace's origins name, each read once.
pub(crate) struct Sources<'a> {
    trace: &'a Trace,
    /// For each name in an origin, the file that it means.
    paths: HashMap<String, Option<Arc<Path>>>,
    files: HashMap<Arc<Path>, Vec<String>>,
}

impl<'a> Sources<'a> {
    pub fn new(trace: &'a Trace) -> Self {
        Self { trace, paths: HashMap::new(), files: HashMap::new() }
    }

    pub fn cite(&mut self, id: Id) -> Citation {
        Citation { statement: self.trace.quote(id), frames: self.frames(id) }
    }

    pub fn frames(&mut self, id: Id) -> Vec<Frame> {
        let Some(origin) = &self.trace.lines[id].origin else { return Vec::new() };
        let frame = |(name, line): (&str, Option<_>)| match line {
            Some(line) => Frame {
                location: format!("{name}:{line}"),
                source: self.source_line(origin, name, u32::from(line) as usize),
            },
            None => Frame { location: name.into(), source: None },
        };
        origin.places().map(frame).collect()
    }

    /// The lines of a file that a [`SourceLine`] names.
    pub fn lines(&self, file: &Path) -> &[String] {
        self.files.get(file).map_or(&[], Vec::as_slice)
    }

    fn source_line(&mut self, origin: &Origin, name: &str, number: usize) -> Option<SourceLine> {
        if !self.paths.contains_key(name) {
            let path = origin.place.trace_file.clone().or_else(|| self.locate(Path::new(name)));
            let path = path.and_then(|path| path.canonicalize().ok()).map(Arc::from);
            self.paths.insert(name.into(), path);
        }
        let file = self.paths[name].clone()?;
        let lines = self.files.entry(file.clone()).or_insert_with(|| read_lines(&file));
        Some(SourceLine { text: lines.get(number - 1)?.clone(), file, number })
    }

    /// A mark names its file as the compiler was given it, perhaps from another folder than this
    /// one. Debugging information has the full path, so that is preferred.
    fn locate(&self, name: &Path) -> Option<PathBuf> {
        let extension = name.extension()?.to_ascii_lowercase();
        SOURCE_EXTENSIONS.split(' ').find(|known| extension == *known)?;
        if name.is_absolute() {
            return Some(name.into());
        }
        let is_dots = |part: &Component| matches!(part, Component::CurDir | Component::ParentDir);
        let tail: PathBuf = name.components().skip_while(is_dots).collect();
        let mut seen = HashSet::new();
        let origins = self.trace.lines.iter().filter_map(|line| line.origin.as_ref());
        let distinct = origins.filter(|origin| seen.insert(Arc::as_ptr(&origin.place)));
        let mut paths = distinct.flat_map(Origin::places).map(|(name, _)| Path::new(name));
        Some(paths.find(|path| path.is_absolute() && path.ends_with(&tail)).unwrap_or(name).into())
    }
}

/// None for a pipe, a huge file, or one that cannot be read.
fn read_lines(path: &Path) -> Vec<String> {
    let is_quotable =
        path.metadata().is_ok_and(|file| file.is_file() && file.len() <= LARGEST_FILE);
    let bytes = is_quotable.then(|| fs::read(path).ok()).flatten().unwrap_or_default();
    let shown = |line: &str| {
        let line = printable(line.trim_end()).replace('\t', "    ");
        match line.char_indices().nth(LONGEST_LINE) {
            Some((end, _)) => format!("{} ...", &line[..end]),
            None => line,
        }
    };
    decode(&bytes).lines().map(shown).collect()
}
