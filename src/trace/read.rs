//! Reading a trace file line by line, and showing where a mistake is.

use super::lex::{Lexer, Mistake};
use super::parse::Parser;
use super::{Trace, decode::decode, origin::Origins};
use crate::error::{Error, Result, refuse};
use crate::numbers::Format;
use annotate_snippets::{AnnotationKind, Level, Renderer, Snippet};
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
            let (code, comment) = line.split_once('#').unwrap_or((line, ""));
            let mut lexer = Lexer::new(code);
            if !lexer.at_end() {
                last = (number, line);
                let origin = match noted_origin(comment) {
                    Some(noted) => origins.read(noted),
                    None => origins.at(&file, number),
                };
                parser.line(&mut lexer, origin).map_err(|mistake| show(mistake, path, last))?;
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

/// A comment `# @ PLACE` says where in a program the statement comes from.
fn noted_origin(comment: &str) -> Option<&str> {
    comment.trim().strip_prefix("@ ")
}

fn show(Mistake { cause, span }: Mistake, path: &Path, (number, line): (u32, &str)) -> Error {
    let snippet = Snippet::source(line)
        .line_start(number as usize)
        .path(path.display().to_string())
        .annotation(AnnotationKind::Primary.span(span));
    let report = Level::ERROR.no_name().primary_title(cause.to_string()).element(snippet);
    Error::new(Renderer::plain().render(&[report]))
}
