//! Where in the user's source or program a statement comes from.

use std::collections::HashSet;
use std::fmt;
use std::num::NonZeroU32;
use std::sync::Arc;

/// A file and a line, or any other text, such as `libblas.so:dgemm+0x12`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(super) struct Origin {
    place: Arc<str>,
    line: Option<NonZeroU32>,
}

impl fmt::Display for Origin {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.place)?;
        self.line.map_or(Ok(()), |line| write!(f, ":{line}"))
    }
}

impl Origin {
    #[allow(dead_code)]
    pub fn location(&self) -> String {
        self.to_string()
    }
}

/// Makes origins, with one copy of each place.
#[derive(Default)]
pub(super) struct Origins {
    places: HashSet<Arc<str>>,
    latest: Option<Arc<str>>,
}

impl Origins {
    pub fn at(&mut self, file: &str, line: u32) -> Origin {
        Origin { place: self.place(file), line: NonZeroU32::new(line) }
    }

    /// From the text that an origin displays as.
    pub fn read(&mut self, text: &str) -> Origin {
        let is_plain = |number: &str| number.starts_with(|c| matches!(c, '1'..='9'));
        match text.rsplit_once(':').map(|(file, number)| (file, is_plain(number), number.parse())) {
            Some((file, true, Ok(line))) => self.at(file, line),
            _ => self.at(text, 0),
        }
    }

    fn place(&mut self, text: &str) -> Arc<str> {
        if let Some(latest) = self.latest.as_ref().filter(|latest| ***latest == *text) {
            return latest.clone();
        }
        let place = self.places.get(text).cloned().unwrap_or_else(|| {
            // A line break would start a new statement, and a reader drops byte-order marks.
            let masked: Arc<str> =
                text.replace(|c: char| c.is_control() || c == '\u{feff}', "?").into();
            self.places.insert(masked.clone());
            masked
        });
        self.latest.insert(place).clone()
    }
}
