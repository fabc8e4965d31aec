//! The tokens of one line of a trace file.

use super::names::is_name_character;
use crate::error::{Error, Result, refuse};
use crate::numbers::{Dyadic, IBig};
use std::ops::Range as Span;

/// Enough for any finite `f128`, written out in decimal.
const MAX_DIGITS: usize = 5_000;
const MAX_EXPONENT: u64 = 40_000;

/// A mistake, and the bytes of its line to underline.
pub(super) struct Mistake {
    pub cause: Error,
    pub span: Span<usize>,
}

/// Reads a line from left to right. It has no keywords of its own: the parser
/// asks for one where it expects it, so that any word can be a name.
#[derive(Clone)]
pub(super) struct Lexer<'a> {
    line: &'a str,
    position: usize,
}

impl<'a> Lexer<'a> {
    pub fn new(line: &'a str) -> Self {
        Self { line, position: 0 }
    }

    fn rest(&self) -> &'a str {
        self.line[self.position..].trim_start()
    }

    /// Where the next token starts.
    pub fn start(&self) -> usize {
        self.line.len() - self.rest().len()
    }

    pub fn at_end(&self) -> bool {
        self.rest().is_empty()
    }

    /// The next token, without consuming it; empty at the end of the line.
    pub fn peek(&self) -> &'a str {
        let rest = self.rest();
        let is_number = rest.starts_with(|c: char| c.is_ascii_digit());
        let mut previous = ' ';
        let word_end = rest.find(|c: char| {
            let exponent_sign = matches!((previous, c), ('p' | 'P', '+' | '-'));
            previous = c;
            !(is_name_character(c) || is_number && (c == '.' || exponent_sign))
        });
        match word_end.unwrap_or(rest.len()) {
            0 if rest.starts_with("~=") || rest.starts_with("==") => &rest[..2],
            0 => &rest[..rest.chars().next().map_or(0, char::len_utf8)],
            end => &rest[..end],
        }
    }

    pub fn advance(&mut self) -> &'a str {
        let token = self.peek();
        self.position = self.start() + token.len();
        token
    }

    /// The token after the next.
    pub fn peek_second(&self) -> &'a str {
        let mut ahead = self.clone();
        ahead.advance();
        ahead.peek()
    }

    /// Consumes a symbol, or a keyword in any case, if it comes next.
    pub fn accept(&mut self, wanted: &str) -> bool {
        let token = self.peek();
        // Word processors turn a hyphen into a true minus sign.
        let found = token.eq_ignore_ascii_case(wanted) || (wanted, token) == ("-", "\u{2212}");
        if found {
            self.advance();
        }
        found
    }

    pub fn expect(&mut self, wanted: &str) -> Result<(), Mistake> {
        if self.accept(wanted) { Ok(()) } else { Err(self.unexpected(&format!("`{wanted}`"))) }
    }

    pub fn unexpected(&self, wanted: &str) -> Mistake {
        let found = match self.peek() {
            "" => "the end of the line".to_owned(),
            token => format!("`{}`", token.escape_debug()),
        };
        let span = self.start()..self.start() + self.peek().len();
        Mistake { cause: Error::new(format!("expected {wanted}, found {found}")), span }
    }

    /// Blames what was consumed since `start` for a failed check.
    pub fn blame<T>(&self, start: usize, checked: Result<T>) -> Result<T, Mistake> {
        checked.map_err(|cause| Mistake { cause, span: start..self.position.max(start) })
    }

    pub fn at_name(&self) -> bool {
        self.rest().starts_with(|c: char| is_name_character(c) && !c.is_ascii_digit())
    }

    pub fn name(&mut self) -> Result<&'a str, Mistake> {
        if self.at_name() { Ok(self.advance()) } else { Err(self.unexpected("a name")) }
    }

    /// A number with an optional sign.
    pub fn number(&mut self, wanted: &str) -> Result<Dyadic, Mistake> {
        let negative = !self.accept("+") && self.accept("-");
        if !self.rest().starts_with(|c: char| c.is_ascii_digit()) {
            return Err(self.unexpected(wanted));
        }
        let start = self.start();
        let value = unsigned_number(self.advance());
        self.blame(start, value).map(|value| if negative { -&value } else { value })
    }

    pub fn integer(&mut self) -> Result<IBig, Mistake> {
        let start = self.start();
        let value = self.number("an integer")?;
        let whole = value.is_integer().then(|| value.floor());
        self.blame(start, whole.ok_or_else(|| Error::new("expected an integer, found a fraction")))
    }
}

fn unsigned_number(token: &str) -> Result<Dyadic> {
    if token.len() > MAX_DIGITS {
        refuse!("a number may have {MAX_DIGITS} digits at most; no format holds this one");
    }
    let token = token.to_ascii_lowercase();
    let value = match token.strip_prefix("0x") {
        Some(hexadecimal) => hexadecimal_number(hexadecimal)?,
        None => digits(&token, 10).map(Dyadic::from),
    };
    value.ok_or_else(|| {
        Error::new(format!(
            "`{token}` is not a number; write an integer, or a hexadecimal float \
             such as 0x1.8p-3 (C's %a), which unlike a decimal one is exact"
        ))
    })
}

fn digits(text: &str, radix: u32) -> Option<IBig> {
    IBig::from_str_radix(text, radix).ok().filter(|_| text.chars().all(|c| c.is_digit(radix)))
}

fn hexadecimal_number(text: &str) -> Result<Option<Dyadic>> {
    let (mantissa, exponent) = text.split_once('p').unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let (Some(mantissa), Ok(exponent)) =
        (digits(&format!("{whole}{fraction}"), 16), exponent.parse::<IBig>())
    else {
        return Ok(None);
    };
    match i64::try_from(exponent) {
        Ok(exponent) if exponent.unsigned_abs() <= MAX_EXPONENT => {
            Ok(Some(Dyadic::new(mantissa, exponent - 4 * fraction.len() as i64)))
        }
        _ => refuse!("an exponent may be {MAX_EXPONENT} at most; no format holds this number"),
    }
}
