//! Reading a trace file line by line, and showing where a mistake is.

mod claims;
mod decode;
mod exact;
mod expression;
mod lex;
mod number;
mod ratio;
mod scope;
mod statements;
mod steps;
#[cfg(test)]
mod tests;

use super::{Trace, origin::Origins};
use crate::error::{Error, Result, refuse};
use crate::numbers::{Dyadic, Format};
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
use decode::decode;
use exact::{Exact, Place};
use expression::Expression;
use lex::{Lexer, Mistake, Parsed, mistake};
use scope::Scope;
use statements::Parser;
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
        let text = decode(bytes);
        // The name alone, so that what is emitted does not depend on the folder.
        let file = path.file_name().unwrap_or_default().to_string_lossy();
        let mut origins = Origins::default();
        let mut parser = Parser::new(format);
        let mut last = (1, "");
        for (number, line) in (1..).zip(text.lines()) {
            let (code, comment) = split_comment(line);
            let mut lexer = Lexer::new(code);
            if !lexer.at_end() {
                last = (number, line);
                let origin = match noted_origin(comment) {
                    Some(noted) => origins.read(noted),
                    None => origins.at(&file, number),
                };
                check_comment(&parser, code, comment)
                    .and_then(|()| parser.line(&mut lexer, origin))
                    .map_err(|mistake| show(mistake, path, last))?;
            }
        }
        parser.finish().map_err(|cause| show(Mistake { cause, span: 0..0 }, path, last))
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
    let (mut lexer, mut scope) = (Lexer::new(text), Scope::new(Format::default()));
    let number =
        Expression::parse(&mut lexer, &scope).and_then(|expression| match lexer.at_end() {
            true => Exact::new(&mut scope, Place::Constant).number(&expression),
            false => lexer.unexpected("an operator"),
        });
    match number.map_err(|mistake| mistake.cause)?.dyadic() {
        Some(value) => Ok(value.clone()),
        None => refuse!("`{text}` is not a whole number; write `floor({text})`"),
    }
}

/// The comment keeps its `#` or `//`.
fn split_comment(line: &str) -> (&str, &str) {
    let before_hash = line.split('#').next().unwrap_or(line);
    line.split_at(before_hash.find("//").unwrap_or(before_hash.len()))
}

/// Reading Python's `a // b` as `a` would prove another kernel than the user's.
fn check_comment(parser: &Parser, code: &str, comment: &str) -> Parsed<()> {
    let after = comment.strip_prefix("//").map(|text| split_comment(text).0);
    let computes = code.contains(['=', '<', '>']) && !code.trim_end().ends_with(';');
    if after.is_some_and(|text| computes && parser.is_expression(text)) {
        let cause = "`//` starts a comment, but this reads like a division; \
                     write `floor(a / b)` to divide, or `#` to comment";
        return mistake(&(code.len()..code.len() + 2), cause);
    }
    Ok(())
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
