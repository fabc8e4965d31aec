//! The names of a trace's lines. They share one string, as there may be millions.

use super::{Id, Statement, Trace};
use crate::error::{Result, refuse};
use foldhash::HashMap;
use std::fmt::Write;
use std::hash::BuildHasher;

pub(super) fn is_name_character(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The length of the name that `text` starts with, or zero. A name is a word, then any
/// indices, as in `a[3][1]`, then a number if it is part of an expression, as in `s.1`.
pub(super) fn name_length(text: &str) -> usize {
    let mut length = text.find(|c| !is_name_character(c)).unwrap_or(text.len());
    if length == 0 || text.starts_with(|c: char| c.is_ascii_digit()) {
        return 0;
    }
    let number_after = |start: usize, mark: char| {
        let rest = text[start..].strip_prefix(mark)?;
        let digits = rest.bytes().take_while(u8::is_ascii_digit).count();
        (digits > 0).then_some(start + 1 + digits)
    };
    while let Some(end) = number_after(length, '[').filter(|&end| text[end..].starts_with(']')) {
        length = end + 1;
    }
    number_after(length, '.').unwrap_or(length)
}

/// Finds lines by name, with no second copy of the names.
#[derive(Default)]
pub(super) struct Index(HashMap<u64, Id>);

impl Index {
    /// The line with this name, or else the key that is free for it.
    fn search(&self, trace: &Trace, name: &str) -> Result<Id, u64> {
        let mut key = self.0.hasher().hash_one(name);
        loop {
            match self.0.get(&key) {
                Some(&id) if trace.name(id) == name => return Ok(id),
                Some(_) => key = key.wrapping_add(1),
                None => return Err(key),
            }
        }
    }

    pub fn find(&self, trace: &Trace, name: &str) -> Option<Id> {
        self.search(trace, name).ok()
    }

    /// Gives `name` to the line that `trace` gets next.
    pub fn reserve(&mut self, trace: &Trace, name: &str) -> Result<()> {
        if name.is_empty() || name_length(name) != name.len() {
            refuse!(
                "{name:?} is not a name; use letters, digits and `_`, with no digit first, \
                 and then any indices, as in `a[3][1]`"
            );
        }
        let Err(key) = self.search(trace, name) else { return Err(defined_twice(name)) };
        self.0.insert(key, trace.lines.len());
        Ok(())
    }
}

pub(super) fn defined_twice(name: &str) -> crate::Error {
    crate::Error::new(format!("`{name}` is defined twice; give each value a name of its own"))
}

impl Trace {
    /// Empty for an assertion.
    pub(crate) fn name(&self, id: Id) -> &str {
        let start = id.checked_sub(1).map_or(0, |previous| self.lines[previous].name_end);
        &self.names[start..self.lines[id].name_end]
    }

    /// Calls the n-th step `tn` if it has no name, or `t_n` if that could be taken.
    pub(super) fn name_steps(&mut self) {
        if self.steps().all(|(id, _)| !self.name(id).is_empty()) {
            return;
        }
        let mut prefix = String::from("t");
        let numbered = |rest: &str| rest.parse::<usize>().is_ok();
        let ids = || 0..self.lines.len();
        while ids().any(|id| self.name(id).strip_prefix(&prefix).is_some_and(numbered)) {
            prefix.push('_');
        }
        let (given, mut start, mut steps) = (std::mem::take(&mut self.names), 0, 0);
        for line in &mut self.lines {
            let name = &given[start..line.name_end];
            start = line.name_end;
            self.names += name;
            if matches!(line.statement, Statement::Step { .. }) {
                steps += 1;
                if name.is_empty() {
                    _ = write!(self.names, "{prefix}{steps}");
                }
            }
            line.name_end = self.names.len();
        }
    }
}
