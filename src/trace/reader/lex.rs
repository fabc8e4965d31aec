//! The tokens of one line of a trace file.

use crate::error::{Error, Result};
use crate::trace::names::{is_name_character, name_length};

/// Bytes of a line.
pub(super) type Span = std::ops::Range<usize>;

/// A mistake, and what to underline.
pub(super) struct Mistake {
    pub cause: Error,
    pub span: Span,
}

pub(super) type Parsed<T> = Result<T, Mistake>;

pub(super) trait Blame<T> {
    fn at(self, span: &Span) -> Parsed<T>;
}

impl<T> Blame<T> for Result<T> {
    fn at(self, span: &Span) -> Parsed<T> {
        self.map_err(|cause| Mistake { cause, span: span.clone() })
    }
}

pub(super) fn mistake<T>(span: &Span, cause: impl Into<String>) -> Parsed<T> {
    Err(Error::new(cause)).at(span)
}

/// The comment keeps its `#` or `//`.
pub(super) fn split_comment(line: &str) -> (&str, &str) {
    let before_hash = line.split('#').next().unwrap_or(line);
    line.split_at(before_hash.find("//").unwrap_or(before_hash.len()))
}

const PAIRS: [&str; 10] = ["~=", "==", "!=", "<=", ">=", "**", "<<", ">>", "&&", "||"];

/// Reads a line from left to right. It has no keywords of its own: the parser
/// asks for one where it expects it, so that any word can be a name.
#[derive(Clone)]
pub(super) struct Lexer<'a> {
    line: &'a str,
    next: Span,
    /// Where the last token that was consumed ends.
    consumed: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(line: &'a str) -> Self {
        Self { line, next: token_after(line, 0), consumed: 0 }
    }

    /// Where the next token starts.
    pub fn start(&self) -> usize {
        self.next.start
    }

    /// What was consumed since `start`.
    pub fn since(&self, start: usize) -> Span {
        start..self.consumed.max(start)
    }

    pub fn at_end(&self) -> bool {
        self.next.is_empty()
    }

    /// The next token, without consuming it; empty at the end of the line.
    pub fn peek(&self) -> &'a str {
        match &self.line[self.next.clone()] {
            // Word processors turn these into dashes and true mathematical signs.
            "\u{2212}" | "\u{2013}" => "-",
            "\u{2264}" => "<=",
            "\u{2265}" => ">=",
            token => token,
        }
    }

    /// The token after the next.
    pub fn peek_second(&self) -> &'a str {
        &self.line[token_after(self.line, self.next.end)]
    }

    pub fn advance(&mut self) -> &'a str {
        let token = self.peek();
        self.consumed = self.next.end;
        self.next = token_after(self.line, self.consumed);
        token
    }

    /// Consumes a symbol, or a keyword in any case, if it comes next.
    pub fn accept(&mut self, wanted: &str) -> bool {
        let found = self.peek().eq_ignore_ascii_case(wanted);
        if found {
            self.advance();
        }
        found
    }

    pub fn expect(&mut self, wanted: &str) -> Parsed<()> {
        if self.accept(wanted) { Ok(()) } else { self.unexpected(&format!("`{wanted}`")) }
    }

    /// A statement may end in `;`.
    pub fn expect_end(&self, wanted: &str) -> Parsed<()> {
        let is_end = self.at_end() || self.peek() == ";" && self.peek_second().is_empty();
        if is_end { Ok(()) } else { self.unexpected(wanted) }
    }

    pub fn unexpected<T>(&self, wanted: &str) -> Parsed<T> {
        let found = match self.peek() {
            "" => "the end of the line".to_owned(),
            token => format!("`{}`", token.escape_debug()),
        };
        let advice = advice(self.peek()).map_or(String::new(), |advice| format!("; {advice}"));
        mistake(&self.next, format!("expected {wanted}, found {found}{advice}"))
    }

    pub fn at_name(&self) -> bool {
        self.peek().starts_with(|c: char| is_name_character(c) && !c.is_ascii_digit())
    }

    pub fn at_number(&self) -> bool {
        starts_a_number(self.peek())
    }

    pub fn name(&mut self) -> Parsed<(&'a str, Span)> {
        let span = self.next.clone();
        if self.at_name() { Ok((self.advance(), span)) } else { self.unexpected("a name") }
    }
}

/// What to write for a symbol of C or Python that a trace does not have.
fn advice(token: &str) -> Option<&'static str> {
    Some(match token {
        "%" => {
            "it differs between languages: write `fmod(a, p)` for C's, which has the sign of a, \
             or `mod(a, p)` for Python's, which is never negative"
        }
        "?" => "write `select(a < b, yes, no)`",
        "<<" => "write `a * 2^k` for a shift",
        ">>" => {
            "write `floor(a * 2^-k)` for a shift, or `(a - mod(a, 2^k)) / 2^k` on an `int` line"
        }
        "&" => "write `mod(a, 2^k)` for a mask",
        "&&" | "||" | "and" | "or" => "write one comparison at a time",
        "if" => "choose a value with `select(a < b, yes, no)`, and rounds with `range(a, b, step)`",
        ";" => "write one statement a line",
        "=" => "a name is defined once, at the start of its line; `==` compares",
        _ => return None,
    })
}

fn starts_a_number(text: &str) -> bool {
    matches!(text.as_bytes(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
}

fn token_after(line: &str, position: usize) -> Span {
    let rest = line[position..].trim_start();
    let length = match name_length(rest) {
        0 if starts_a_number(rest) => number_length(rest),
        0 if PAIRS.iter().any(|pair| rest.starts_with(pair)) => 2,
        0 => rest.chars().next().map_or(0, char::len_utf8),
        name => name,
    };
    let start = line.len() - rest.len();
    start..start + length
}

/// Takes any letters too, so that a misspelt number is refused as a whole.
fn number_length(text: &str) -> usize {
    let exponent = if matches!(text.as_bytes(), [b'0', b'x' | b'X', ..]) { 'p' } else { 'e' };
    let mut previous = ' ';
    let end = text.find(|c: char| {
        let is_sign = matches!(c, '+' | '-') && previous.eq_ignore_ascii_case(&exponent);
        previous = c;
        !(is_name_character(c) || c == '.' || is_sign)
    });
    end.unwrap_or(text.len())
}
