//! Builds a trace from the lines of its file, one after the other.

use super::abbreviation::abbreviate;
use super::claims;
use super::exact::{Exact, Place};
use super::expand::Expander;
use super::grammar::Grammar;
use super::lex::{Blame, Lexer, Parsed, Span, mistake, split_comment};
use super::scope::Scope;
use super::steps::Definition;
use super::syntax::Written;
use crate::error::{Result, refuse};
use crate::numbers::Format;
use crate::trace::origin::Origin;
use crate::trace::{Trace, Type};

/// Where the reader is with respect to `begin` and `end`.
#[derive(Clone, Copy, PartialEq)]
enum Frame {
    None,
    Open,
    Closed,
}

pub(super) struct Parser {
    scope: Scope,
    required: Option<Format>,
    has_format: bool,
    frame: Frame,
}

impl Parser {
    /// `required` serves if the file names no format, and must agree if it does.
    pub fn new(required: Option<Format>) -> Self {
        let scope = Scope::new(required.unwrap_or_default());
        Self { scope, required, has_format: false, frame: Frame::None }
    }

    pub fn finish(self) -> Result<Trace> {
        if self.frame == Frame::Open {
            refuse!(
                "the trace has `begin` and no `end`, so it is cut short; \
                 see why the program that wrote it stopped"
            );
        }
        self.scope.builder.finish()
    }

    /// Reads one line, which is `code` and then `comment`, with its `#` or `//`.
    pub fn line(&mut self, code: &str, comment: &str, origin: Origin) -> Parsed<()> {
        self.scope.origin = Some(origin);
        let mut grammar = Grammar::new(code);
        if self.frame == Frame::Closed {
            let wanted = "nothing after `end` (put each trace in a file of its own)";
            return grammar.lexer.unexpected(wanted);
        } else if !grammar.at_definition() && self.directive(&mut grammar.lexer)? {
            return grammar.lexer.expect_end("the end of the line");
        }
        let parsed = grammar.statement();
        self.check_comment(code, grammar.is_indexed, comment)?;
        let (statement, clauses) = parsed?;
        let mut expander = Expander::new(&mut self.scope);
        if grammar.is_indexed {
            expander.admit(&statement, &clauses)?;
        }
        let first = expander.scope.builder.trace().lines().len();
        expander.repeat(&clauses, &mut |expander| add(expander, &statement))?;
        if let (Written::Assertion(subject, test), true) = (&statement, grammar.is_indexed) {
            abbreviate(&mut self.scope, first, subject, test, &clauses);
        }
        Ok(())
    }

    /// Reading Python's `a // b` as `a` would prove another kernel than the user's.
    fn check_comment(&mut self, code: &str, is_indexed: bool, comment: &str) -> Parsed<()> {
        let Some(text) = comment.strip_prefix("//") else { return Ok(()) };
        let computes = code.contains(['=', '<', '>']) && !code.trim_end().ends_with(';');
        if (computes || is_indexed) && self.is_divisor(split_comment(text).0, is_indexed) {
            let cause = "`//` starts a comment, but this reads like a division; \
                         write `floor(a / b)` to divide, or `#` to comment";
            return mistake(&(code.len()..code.len() + 2), cause);
        }
        Ok(())
    }

    /// Whether `text` reads as the rest of a statement. After one that has no index to compute,
    /// a text that has one is a remark, as in `y = x * x // a[n - 1]`.
    fn is_divisor(&mut self, text: &str, is_after_index: bool) -> bool {
        let mut grammar = Grammar::new(text);
        let Ok(formula) = grammar.formula() else { return false };
        let mut expander = Expander::new(&mut self.scope);
        match grammar.lexer.peek() {
            _ if grammar.is_indexed && !is_after_index => false,
            ")" | "]" if is_after_index => true,
            "" | ")" | "]" | "," | ";" => {
                expander.size(&formula).is_ok() && expander.exact(&formula).is_ok()
            }
            _ => is_after_index && grammar.clauses().is_ok_and(|clauses| !clauses.is_empty()),
        }
    }

    /// Reads `format`, `begin` or `end`, and says whether one came.
    fn directive(&mut self, lexer: &mut Lexer) -> Parsed<bool> {
        let start = lexer.start();
        if lexer.accept("format") {
            self.format(lexer)?;
        } else if lexer.accept("begin") {
            self.begin(&lexer.since(start))?;
        } else if lexer.accept("end") {
            self.end(&lexer.since(start))?;
        } else {
            return Ok(false);
        }
        Ok(true)
    }

    fn begin(&mut self, span: &Span) -> Parsed<()> {
        if self.frame != Frame::None || !self.scope.is_empty() {
            return mistake(span, "`begin` comes once, at the top; give each trace its own file");
        }
        self.frame = Frame::Open;
        Ok(())
    }

    fn end(&mut self, span: &Span) -> Parsed<()> {
        if self.frame != Frame::Open {
            return mistake(span, "this `end` has no `begin`; write both, or neither");
        }
        self.frame = Frame::Closed;
        Ok(())
    }

    fn format(&mut self, lexer: &mut Lexer) -> Parsed<()> {
        let start = lexer.start();
        let format = lexer.advance().parse().and_then(|format| {
            if self.has_format || !self.scope.is_empty() {
                refuse!("`format` comes once, before all other statements; move it to the top");
            }
            match self.required {
                Some(required) if required != format => {
                    refuse!("the file is in {format}, but --format says {required}; change one")
                }
                _ => Ok(format),
            }
        });
        self.scope = Scope::new(format.at(&lexer.since(start))?);
        self.has_format = true;
        Ok(())
    }
}

/// Adds a statement once, with the present values of its clauses' variables.
fn add<'a>(expander: &mut Expander<'_, 'a>, statement: &Written<'a>) -> Parsed<()> {
    match statement {
        Written::Inputs(groups, range) => {
            let ends = claims::bounds(expander, range)?;
            for (names, ty) in groups {
                let builder = &expander.scope.builder;
                let ty = ty.unwrap_or(Type::Float(builder.format()));
                let input = builder.input_between(ty, ends.clone()).at(&range.span)?;
                for name in names {
                    let spelled = expander.new_name(name)?;
                    expander.scope.builder.declare(&spelled, input.clone()).at(&name.span)?;
                }
            }
            Ok(())
        }
        Written::Constant(name, value) => {
            let (name, value) = (expander.new_name(name)?, expander.exact(value)?);
            let number = Exact::new(expander.scope, Place::Constant).number(&value)?;
            expander.scope.define(&name, number);
            Ok(())
        }
        &Written::Definition { ref name, ty, may_round, ref value } => {
            let name = expander.new_name(name)?;
            let value = match ty {
                Some(Type::Int | Type::Real) => expander.exact(value)?,
                _ => expander.on_floats(value)?,
            };
            Definition { name: &name, ty, may_round }.define(expander.scope, &value)
        }
        Written::Assertion(subject, test) => claims::assertion(expander, subject, test),
    }
}
