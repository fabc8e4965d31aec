//! The statements of a trace file, which `docs/trace-files.md` describes.

use super::claims;
use super::expression::Expression;
use super::lex::{Blame, Lexer, Parsed, Span, mistake};
use super::scope::Scope;
use super::steps::Definition;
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

    /// Whether all of `text` is an expression in the names so far.
    pub fn is_expression(&self, text: &str) -> bool {
        let mut lexer = Lexer::new(text);
        Expression::parse(&mut lexer, &self.scope).is_ok()
            && matches!(lexer.peek(), "" | ")" | "]" | "," | ";")
    }

    pub fn line(&mut self, lexer: &mut Lexer, origin: Origin) -> Parsed<()> {
        self.scope.origin = Some(origin);
        let start = lexer.start();
        if self.frame == Frame::Closed {
            return lexer.unexpected("nothing after `end` (put each trace in a file of its own)");
        } else if matches!(lexer.peek_second(), "=" | "~=" | ":") {
            self.definition(lexer)?;
        } else if lexer.accept("input") {
            self.inputs(lexer)?;
        } else if lexer.accept("assert") {
            claims::assertion(lexer, &mut self.scope)?;
        } else if lexer.accept("format") {
            self.format(lexer)?;
        } else if lexer.accept("begin") {
            self.begin(&lexer.since(start))?;
        } else if lexer.accept("end") {
            self.end(&lexer.since(start))?;
        } else if lexer.at_name() && lexer.peek_second() == "[" {
            lexer.advance();
            return lexer.unexpected("`=`");
        } else {
            return lexer.unexpected(
                "`format`, `input`, `assert` or a step `name = ...` (a trace has no loop or \
                 branch, and each value has a name of its own)",
            );
        }
        if lexer.peek() == ";" && lexer.peek_second().is_empty() || lexer.at_end() {
            return Ok(());
        }
        lexer.unexpected("the end of the line")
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

    fn inputs(&mut self, lexer: &mut Lexer) -> Parsed<()> {
        // A type is that of all the names since the last one.
        let mut groups = vec![(Vec::new(), None)];
        while let Some((names, ty)) = groups.last_mut() {
            names.push(lexer.name()?);
            *ty = annotation(lexer)?;
            if !lexer.accept(",") {
                break;
            } else if ty.is_some() {
                groups.push((Vec::new(), None));
            }
        }
        lexer.expect("in")?;
        let start = lexer.start();
        let ends = claims::bounds(lexer, &mut self.scope)?;
        for (names, ty) in groups {
            let ty = ty.unwrap_or(Type::Float(self.scope.builder.format()));
            let input =
                self.scope.builder.input_between(ty, ends.clone()).at(&lexer.since(start))?;
            for (name, span) in names {
                self.scope.check_new(name).at(&span)?;
                self.scope.builder.declare(name, input.clone()).at(&span)?;
            }
        }
        Ok(())
    }

    fn definition(&mut self, lexer: &mut Lexer) -> Parsed<()> {
        let (name, span) = lexer.name()?;
        self.scope.check_new(name).at(&span)?;
        let ty = annotation(lexer)?;
        let may_round = lexer.accept("~=");
        if !may_round && !lexer.accept("=") {
            return lexer.unexpected("`=` or `~=`");
        }
        let expression = Expression::parse(lexer, &self.scope)?;
        // What follows explains more than a mistake in the part that was understood.
        if !lexer.at_end() && lexer.peek() != ";" {
            return lexer.unexpected("an operator, or the end of the line");
        }
        Definition { name, ty, may_round }.define(&mut self.scope, &expression)
    }
}

/// `: TYPE`, if it comes next.
fn annotation(lexer: &mut Lexer) -> Parsed<Option<Type>> {
    if !lexer.accept(":") {
        Ok(None)
    } else if lexer.accept("int") {
        Ok(Some(Type::Int))
    } else if lexer.accept("real") {
        Ok(Some(Type::Real))
    } else if let Ok(format) = lexer.peek().parse() {
        lexer.advance();
        Ok(Some(Type::Float(format)))
    } else {
        lexer.unexpected("a type: f32, f64, f80, f128, or int for any integer")
    }
}
