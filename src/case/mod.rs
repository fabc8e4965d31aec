//! A case: a kernel with its parameters, or a user's trace, under a name.

mod argument;
mod builtin;
mod catalog;
mod source;

pub(crate) use argument::{Argument, CoqText, Failing, LastStep, Lemma, Proof, Theorem};
pub(crate) use builtin::Builtin;
pub(crate) use catalog::Kernel;
pub(crate) use source::{FileDigest, Program, Source, Subject};

use crate::files::digest;
use crate::numbers::Format;
use crate::trace::Trace;

#[derive(Debug)]
pub(crate) struct Case {
    /// As reports show it. For a user's trace, any text.
    pub name: String,
    pub format: Format,
    pub builtin: Option<Builtin>,
    /// `None` for a built-in kernel, and where the source is not known.
    pub source: Option<Source>,
    /// A case has one of these two at least.
    pub trace: Option<Trace>,
    pub argument: Option<Box<dyn Argument>>,
}

impl Case {
    pub fn of_trace(name: &str, trace: Trace) -> Self {
        let name = name.replace(char::is_control, "?");
        let format = trace.format();
        Self { name, format, builtin: None, source: None, trace: Some(trace), argument: None }
    }

    pub fn trace(&self) -> Option<&Trace> {
        self.trace.as_ref()
    }

    /// What is claimed, if the case has no trace.
    pub fn theorem(&self) -> Option<Theorem> {
        self.argument.as_ref()?.theorem()
    }

    pub fn id(&self) -> String {
        identifier(&self.name)
    }

    /// The size and the modulus, of a built-in kernel or a program.
    pub fn parameters(&self) -> (Option<u128>, Option<u128>) {
        match (&self.builtin, &self.source) {
            (Some(Builtin { n, p, .. }), _)
            | (
                _,
                Some(
                    Source::Printed(Program { n, p, .. }) | Source::Recorded(Program { n, p, .. }),
                ),
            ) => (*n, *p),
            _ => (None, None),
        }
    }

    pub fn operations(&self) -> Option<u128> {
        self.trace().map(|trace| trace.operations() as u128).or_else(|| self.theorem()?.operations)
    }
}

/// The name of a case's folders: a Coq identifier, and distinct for distinct names.
pub(crate) fn identifier(name: &str) -> String {
    const LONGEST: usize = 100;
    let plain = name.replace(|c: char| !c.is_ascii_alphanumeric(), "_");
    if plain == name && name.len() <= LONGEST && name.starts_with(|c: char| c.is_ascii_alphabetic())
    {
        return plain;
    }
    format!("case_{}_{}", &plain[..plain.len().min(LONGEST / 2)], &digest(name)[..8])
}

#[cfg(test)]
mod tests {
    use super::identifier;

    #[test]
    fn identifiers_are_safe_and_keep_names_apart() {
        assert_eq!(identifier("block_12"), "block_12");
        assert_ne!(identifier("my kernel-1"), identifier("my-kernel 1"));
        for name in ["", "..", "1st", "a/b", "é", "_", &"x".repeat(300)] {
            let id = identifier(name);
            assert!(id.starts_with("case_") && id.len() < 100, "{id}");
            assert!(id.chars().all(|c| c.is_ascii_alphanumeric() || c == '_'), "{id}");
        }
    }
}
