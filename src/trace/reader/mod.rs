//! Reading a trace file line by line, and showing where a mistake is.
//!
//! A line goes through these stages:
//!
//! | modules | give |
//! |---|---|
//! | `lex`, `grammar`, `statements` | its `syntax`: what is written, with any `for` clauses |
//! | `size` | how much the clauses expand to, which must be within the limits |
//! | `expand` | for each round of the clauses, an `expression` whose names are looked up |
//! | `steps`, `claims` | the lines of the trace, with `exact` for what is no step |
//! | `abbreviation`, `respelling` | the short form of a long assertion, checked against those lines |

mod abbreviation;
mod claims;
mod exact;
mod expand;
mod expression;
mod grammar;
mod integers;
mod lex;
mod number;
mod parser;
mod ratio;
mod respelling;
mod scope;
mod size;
mod statements;
mod steps;
mod syntax;
#[cfg(test)]
mod tests;

use super::{Trace, origin::Origins};
use crate::decode::decode;
use crate::error::{Error, Result, refuse};
use crate::numbers::{Dyadic, Format};
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use exact::{Exact, Place};
use expand::Expander;
use grammar::Grammar;
use lex::{Mistake, split_comment};
use parser::Parser;
use scope::Scope;
use std::{fs::File, io::Read, path::Path, str::FromStr};

const MAX_FILE_BYTES: u64 = 1 << 30;

impl Trace {
    /// Reads a trace file. One with no `format` line is in `f64`.
    ///
    /// # Errors
    /// If it cannot be read, or for its first mistake, with the line and a snippet.
    pub fn read(path: impl AsRef<Path>) -> Result<Self> {
        Self::read_in(path.as_ref(), None)
    }

    pub(crate) fn read_in(path: &Path, format: Option<Format>) -> Result<Self> {
        let mut bytes = Vec::new();
        File::open(path)
            .and_then(|file| file.take(MAX_FILE_BYTES + 1).read_to_end(&mut bytes))
            .map_err(|cause| Error::io("read", path, &cause))?;
        if bytes.len() as u64 > MAX_FILE_BYTES {
            refuse!(
                "{} is over {} MiB; trace a smaller size",
                path.display(),
                MAX_FILE_BYTES >> 20
            );
        }
        Self::from_bytes(&bytes, path, format)
    }

    pub(crate) fn from_bytes(bytes: &[u8], path: &Path, format: Option<Format>) -> Result<Self> {
        Self::from_text(&decode(bytes), path, format, |mistake, line| show(mistake, path, line))
    }

    /// Reads what the recorder printed. A mistake can only be in the text of a mark, so it is
    /// shown at the line of the harness that made the mark.
    pub(crate) fn from_recording(text: &str, format: Option<Format>) -> Result<Self> {
        let path = Path::new("the recording");
        Self::from_text(text, path, format, |mistake, (number, line)| {
            let marked = line.rsplit_once(" # @ ").and_then(|(statement, origin)| {
                let (file, number) = origin.rsplit_once(':')?;
                Some((Path::new(file), (number.parse().ok()?, statement)))
            });
            let (path, line) = marked.unwrap_or((path, (number, line)));
            let span = mistake.span.start.min(line.1.len())..mistake.span.end.min(line.1.len());
            show(Mistake { span, ..mistake }, path, line)
        })
    }

    /// `show` gets a mistake, with the number and the text of its line.
    fn from_text(
        text: &str,
        path: &Path,
        format: Option<Format>,
        show: impl Fn(Mistake, (u32, &str)) -> Error,
    ) -> Result<Self> {
        let (mut origins, own_origin) = (Origins::default(), Origins::of_trace_file(path));
        let mut parser = Parser::new(format);
        let mut last = (1, "");
        for (number, line) in (1..).zip(text.lines()) {
            let (code, comment) = split_comment(line);
            if !code.trim_start().is_empty() {
                last = (number, line);
                let origin = match noted_origin(comment) {
                    Some(noted) => origins.read(noted),
                    None => own_origin(number),
                };
                parser.line(code, comment, origin).map_err(|mistake| show(mistake, last))?;
            }
        }
        parser.finish().map_err(|cause| show(Mistake { cause, span: 0..0 }, last))
    }
}

impl FromStr for Trace {
    type Err = Error;

    fn from_str(text: &str) -> Result<Self> {
        Self::from_bytes(text.as_bytes(), Path::new("trace"), None)
    }
}

/// The value of a constant expression, typed as in a trace file: `2^31-1`, `1e6`, `65_521`.
pub(crate) fn constant(text: &str) -> Result<Dyadic> {
    let (mut grammar, mut scope) = (Grammar::new(text), Scope::new(Format::default()));
    let number = grammar.formula().and_then(|formula| {
        if !grammar.lexer.at_end() {
            return grammar.lexer.unexpected("an operator");
        }
        let mut expander = Expander::new(&mut scope);
        let expression = expander.size(&formula).and_then(|_| expander.exact(&formula))?;
        Exact::new(&mut scope, Place::Constant).number(&expression)
    });
    match number.map_err(|mistake| mistake.cause)?.dyadic() {
        Some(value) => Ok(value.clone()),
        None => refuse!("`{text}` is not a whole number; write `floor({text})`"),
    }
}

/// A comment `# @ PLACE` says where in a program the statement comes from.
fn noted_origin(comment: &str) -> Option<&str> {
    comment.strip_prefix('#')?.trim().strip_prefix("@ ")
}

fn show(Mistake { cause, span }: Mistake, path: &Path, (number, line): (u32, &str)) -> Error {
    let snippet = Snippet::source(line)
        .line_start(number as usize)
        .path(path.display().to_string())
        .annotation(AnnotationKind::Primary.span(span));
    let report = Level::ERROR.no_name().primary_title(cause.to_string()).element(snippet);
    Error::new(Renderer::plain().render(&[report]))
}
