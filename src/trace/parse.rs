//! The grammar of trace files, which `docs/trace-files.md` describes.

use super::builder::{Builder, check_literal, check_modulus, polynomial_too_large};
use super::lex::{Lexer, Mistake};
use super::{Claim, Id, Op, Operand, Origin, Trace, Type};
use crate::error::{Result, refuse};
use crate::kernel::Residues;
use crate::numbers::{Format, Polynomial, Range};

const MAX_NESTING: usize = 64;

pub(super) struct Parser {
    builder: Builder,
    required: Option<Format>,
    has_format: bool,
}

type Parsed<T> = Result<T, Mistake>;

impl Parser {
    /// `required` serves if the file names no format, and must agree if it does.
    pub fn new(required: Option<Format>) -> Self {
        Self { builder: Builder::new(required.unwrap_or_default()), required, has_format: false }
    }

    pub fn finish(self) -> Result<Trace> {
        self.builder.finish()
    }

    pub fn line(&mut self, lexer: &mut Lexer, origin: Origin) -> Parsed<()> {
        if matches!(lexer.peek_second(), "=" | "~=") {
            self.step(lexer, origin)?;
        } else if lexer.accept("format") {
            self.format(lexer)?;
        } else if lexer.accept("input") {
            self.inputs(lexer)?;
        } else if lexer.accept("assert") {
            self.assertion(lexer, origin)?;
        } else {
            return Err(lexer.unexpected("`format`, `input`, `assert` or a step `name = ...`"));
        }
        if lexer.at_end() {
            return Ok(());
        }
        Err(lexer.unexpected("the end of the line (write one statement and one operation a line)"))
    }

    fn format(&mut self, lexer: &mut Lexer) -> Parsed<()> {
        let start = lexer.start();
        let format = lexer.advance().parse().and_then(|format| {
            if self.has_format || !self.builder.trace().lines().is_empty() {
                refuse!("`format` comes once, before all other statements; move it to the top");
            }
            match self.required {
                Some(required) if required != format => {
                    refuse!("the file is in {format}, but --format says {required}; change one")
                }
                _ => Ok(format),
            }
        });
        self.builder = Builder::new(lexer.blame(start, format)?);
        self.has_format = true;
        Ok(())
    }

    fn inputs(&mut self, lexer: &mut Lexer) -> Parsed<()> {
        let mut names = Vec::new();
        loop {
            names.push((lexer.start(), lexer.name()?));
            if !lexer.accept(",") {
                break;
            }
        }
        lexer.expect("in")?;
        let start = lexer.start();
        let range = range(lexer)?;
        let ends = [range.lo, range.hi].map(|end| Polynomial::constant(end.into()));
        let ty = Type::Float(self.builder.format());
        let input = lexer.blame(start, self.builder.input_between(ty, ends))?;
        for (start, name) in names {
            let span = start..start + name.len();
            self.builder.declare(name, input.clone()).map_err(|cause| Mistake { cause, span })?;
        }
        Ok(())
    }

    fn step(&mut self, lexer: &mut Lexer, origin: Origin) -> Parsed<Id> {
        let start = lexer.start();
        let name = lexer.name()?;
        let ty = Type::Float(self.builder.format());
        let may_round = lexer.advance() == "~=";
        let op = self.operation(lexer)?;
        lexer.blame(start, self.builder.step(Some(name), op, ty, may_round, Some(origin)))
    }

    fn operation(&self, lexer: &mut Lexer) -> Parsed<Op> {
        if lexer.at_name() && lexer.peek_second() == "(" {
            return self.call(lexer);
        }
        let mut negation = lexer.clone();
        if negation.accept("-") && negation.at_name() {
            *lexer = negation;
            return Ok(Op::Neg(self.operand(lexer)?));
        }
        let left = self.operand(lexer)?;
        let binary = if lexer.accept("+") {
            Op::Add
        } else if lexer.accept("-") {
            Op::Sub
        } else if lexer.accept("*") {
            Op::Mul
        } else if lexer.at_end() {
            return Ok(Op::Copy(left));
        } else {
            return Err(lexer.unexpected("`+`, `-` or `*`"));
        };
        Ok(binary(left, self.operand(lexer)?))
    }

    fn call(&self, lexer: &mut Lexer) -> Parsed<Op> {
        let unknown =
            lexer.unexpected("fma, rint, floor, mod, bmod, add_if_negative or sub_if_at_least");
        let function = lexer.advance().to_ascii_lowercase();
        lexer.expect("(")?;
        let first = self.operand(lexer);
        let mut operand = || lexer.expect(",").and_then(|()| self.operand(lexer));
        let op = match function.as_str() {
            "fma" => Op::Fma(first?, operand()?, operand()?),
            "rint" => Op::Rint(first?),
            "floor" => Op::Floor(first?),
            "mod" => Op::Mod(first?, self.modulus(lexer, ",")?, Residues::Positive),
            "bmod" => Op::Mod(first?, self.modulus(lexer, ",")?, Residues::Balanced),
            "add_if_negative" => Op::AddIfNegative(first?, self.modulus(lexer, ",")?),
            "sub_if_at_least" => Op::SubIfAtLeast(first?, self.modulus(lexer, ",")?),
            _ => return Err(unknown),
        };
        lexer.expect(")").map(|()| op)
    }

    fn value(&self, lexer: &mut Lexer) -> Parsed<Id> {
        let start = lexer.start();
        let name = lexer.name()?;
        let unknown = || {
            crate::Error::new(format!(
                "unknown name `{name}`; define it, or declare it with `input`, first"
            ))
        };
        lexer.blame(start, self.builder.find(name).ok_or_else(unknown))
    }

    fn operand(&self, lexer: &mut Lexer) -> Parsed<Operand> {
        if lexer.at_name() {
            return self.value(lexer).map(Operand::Line);
        }
        let start = lexer.start();
        let number = lexer.number("a name or a number (negate a name in a step of its own)")?;
        lexer.blame(start, check_literal(self.builder.format(), &number)).map(|()| number.into())
    }

    fn modulus(&self, lexer: &mut Lexer, after: &str) -> Parsed<Operand> {
        lexer.expect(after)?;
        let start = lexer.start();
        let p = lexer.integer()?.into();
        lexer.blame(start, check_modulus(&p)).map(|()| p.into())
    }

    fn assertion(&mut self, lexer: &mut Lexer, origin: Origin) -> Parsed<Id> {
        let value = self.value(lexer)?;
        let is_range = lexer.accept("in");
        if !is_range && !lexer.accept("==") {
            return Err(lexer.unexpected("`in [lo, hi]` or `== polynomial mod p`"));
        }
        let start = lexer.start();
        let asserted = if is_range {
            self.builder.assert(Claim::InRange(value, range(lexer)?), Some(origin))
        } else {
            let (to, modulus) = (self.sum(lexer, 0)?, self.modulus(lexer, "mod")?);
            self.builder
                .assert(Claim::Congruent(Polynomial::variable(value), to, modulus), Some(origin))
        };
        lexer.blame(start, asserted)
    }

    fn sum(&self, lexer: &mut Lexer, depth: usize) -> Parsed<Polynomial> {
        let mut sum = Polynomial::default();
        let mut negative = lexer.accept("-");
        loop {
            let product = self.product(lexer, depth)?;
            sum = if negative { sum - product } else { sum + product };
            negative = lexer.accept("-");
            if !negative && !lexer.accept("+") {
                return Ok(sum);
            }
        }
    }

    fn product(&self, lexer: &mut Lexer, depth: usize) -> Parsed<Polynomial> {
        let start = lexer.start();
        let mut product = self.factor(lexer, depth)?;
        while lexer.accept("*") {
            let longer = product.checked_mul(&self.factor(lexer, depth)?);
            product = lexer.blame(start, longer.ok_or_else(polynomial_too_large))?;
        }
        Ok(product)
    }

    fn factor(&self, lexer: &mut Lexer, depth: usize) -> Parsed<Polynomial> {
        if lexer.at_name() {
            return self.value(lexer).map(Polynomial::variable);
        }
        if depth == MAX_NESTING {
            let wanted = format!("a name or a number ({MAX_NESTING} nested parentheses at most)");
            return lexer.number(&wanted).map(Polynomial::constant);
        }
        if !lexer.accept("(") {
            return lexer.number("a name, a number or `(`").map(Polynomial::constant);
        }
        let inner = self.sum(lexer, depth + 1)?;
        lexer.expect(")").map(|()| inner)
    }
}

fn range(lexer: &mut Lexer) -> Parsed<Range> {
    lexer.expect("[")?;
    let lo = lexer.integer()?;
    lexer.expect(",")?;
    let hi = lexer.integer()?;
    lexer.expect("]").map(|()| Range { lo, hi })
}
