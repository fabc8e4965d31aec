//! The grammar of expressions. What one means depends on where it stands.

use super::lex::{Blame, Lexer, Parsed, Span, mistake};
use super::number::Number;
use super::scope::Scope;
use crate::kernel::Residues;
use crate::trace::{Id, Op, Relation, Term};

/// Parentheses, calls and powers inside one another. This bounds every recursion.
const MAX_NESTING: usize = 64;

pub(super) struct Expression {
    pub kind: Kind,
    pub span: Span,
}

pub(super) enum Kind {
    Number(Number),
    Line(Id),
    /// Operators of one precedence, from left to right. It is flat, as it may be very long.
    Chain(Box<Expression>, Vec<(Operator, Expression)>),
    Power(Box<[Expression; 2]>),
    /// A function, or a negation.
    Call(Box<Op<Expression>>),
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Operator {
    Add,
    Sub,
    Mul,
    Div,
}

impl Operator {
    pub fn on<A>(self, left: A, right: A) -> Op<A> {
        match self {
            Self::Add => Op::Add(left, right),
            Self::Sub => Op::Sub(left, right),
            Self::Mul => Op::Mul(left, right),
            Self::Div => Op::Div(left, right),
        }
    }
}

impl Expression {
    pub fn parse(lexer: &mut Lexer, scope: &Scope) -> Parsed<Self> {
        Grammar { lexer, scope, depth: 0 }.sum()
    }

    /// Whether it has only dyadic numbers, and no `sum`, which is there for its claim.
    pub fn is_constant(&self) -> bool {
        match &self.kind {
            Kind::Number(number) => number.dyadic().is_some(),
            Kind::Line(_) => false,
            Kind::Chain(first, rest) => {
                first.is_constant() && rest.iter().all(|(_, next)| next.is_constant())
            }
            Kind::Power(parts) => parts.iter().all(Self::is_constant),
            Kind::Call(op) => !matches!(**op, Op::Sum(_)) && op.operands().all(Self::is_constant),
        }
    }

    /// As a term of `sum`: its last product may be fused, and its sign is not a step.
    fn into_term(self) -> Term<Self> {
        let span = self.span;
        let factors = match self.kind {
            Kind::Chain(first, mut rest) if rest.last().is_some_and(|l| l.0 == Operator::Mul) => {
                let last = rest.pop().map(|(_, last)| last);
                [Self::chain(*first, rest)].into_iter().chain(last).collect()
            }
            kind => vec![Self { kind, span }],
        };
        let mut negated = false;
        let unsigned = |Self { kind, span }| match kind {
            Kind::Call(op) => match *op {
                Op::Neg(inner) => {
                    negated = !negated;
                    inner
                }
                op => Self { kind: Kind::Call(Box::new(op)), span },
            },
            kind => Self { kind, span },
        };
        let factors = factors.into_iter().map(unsigned).collect();
        Term { negated, factors }
    }

    fn chain(first: Self, rest: Vec<(Operator, Self)>) -> Self {
        match rest.last() {
            Some((_, last)) => {
                let span = first.span.start..last.span.end;
                Self { kind: Kind::Chain(Box::new(first), rest), span }
            }
            None => first,
        }
    }
}

/// Consumes a comparison's sign, if one comes next.
pub(super) fn relation(lexer: &mut Lexer) -> Option<Relation> {
    Relation::ALL.into_iter().find(|relation| lexer.accept(relation.symbol()))
}

struct Grammar<'a, 'line> {
    lexer: &'a mut Lexer<'line>,
    scope: &'a Scope,
    depth: usize,
}

type Rule<G, T = Expression> = fn(&mut G) -> Parsed<T>;

impl Grammar<'_, '_> {
    fn sum(&mut self) -> Parsed<Expression> {
        self.chain([("+", Operator::Add), ("-", Operator::Sub)], Self::product)
    }

    fn product(&mut self) -> Parsed<Expression> {
        self.chain([("*", Operator::Mul), ("/", Operator::Div)], Self::signed)
    }

    fn chain(&mut self, signs: [(&str, Operator); 2], operand: Rule<Self>) -> Parsed<Expression> {
        let (first, mut rest) = (operand(self)?, Vec::new());
        while let Some((_, operator)) = signs.into_iter().find(|(sign, _)| self.lexer.accept(sign))
        {
            rest.push((operator, operand(self)?));
        }
        Ok(Expression::chain(first, rest))
    }

    fn signed(&mut self) -> Parsed<Expression> {
        let (start, mut negated) = (self.lexer.start(), false);
        while matches!(self.lexer.peek(), "+" | "-") {
            negated ^= self.lexer.advance() == "-";
        }
        let mut operand = self.power()?;
        match &mut operand.kind {
            _ if !negated => return Ok(operand),
            Kind::Number(number) if number.step.is_none() => number.numerator = -&number.numerator,
            _ => operand = self.since(start, Kind::Call(Box::new(Op::Neg(operand)))),
        }
        Ok(self.since(start, operand.kind))
    }

    fn power(&mut self) -> Parsed<Expression> {
        let base = self.atom()?;
        if !self.lexer.accept("^") && !self.lexer.accept("**") {
            return Ok(base);
        }
        let (start, exponent) = (base.span.start, self.nested(Self::signed)?);
        Ok(self.since(start, Kind::Power(Box::new([base, exponent]))))
    }

    fn atom(&mut self) -> Parsed<Expression> {
        let start = self.lexer.start();
        let kind = if self.lexer.at_number() {
            Kind::Number(Number::read(self.lexer.advance()).at(&self.lexer.since(start))?)
        } else if self.lexer.accept("(") {
            let inner = self.nested(Self::sum)?;
            self.lexer.expect(")").map(|()| inner.kind)?
        } else if self.lexer.at_name() {
            let (name, span) = self.lexer.name()?;
            match self.lexer.peek() {
                "(" => Kind::Call(Box::new(self.call(name, &span)?)),
                "[" => return self.lexer.unexpected("an operator"),
                _ => self.scope.lookup(name).at(&span)?,
            }
        } else {
            return self.lexer.unexpected("a name, a number or `(`");
        };
        Ok(self.since(start, kind))
    }

    fn call(&mut self, function: &str, span: &Span) -> Parsed<Op<Expression>> {
        let function = function.to_ascii_lowercase();
        let mut after = |sign| self.argument_after(sign);
        let op = match function.as_str() {
            "abs" | "fabs" => Op::Abs(after("(")?),
            "rint" => Op::Rint(after("(")?),
            "floor" => Op::Floor(after("(")?),
            "trunc" => Op::Trunc(after("(")?),
            "fma" => Op::Fma(after("(")?, after(",")?, after(",")?),
            "mod" => Op::Mod(after("(")?, after(",")?, Residues::Positive),
            "bmod" => Op::Mod(after("(")?, after(",")?, Residues::Balanced),
            "fmod" => Op::Fmod(after("(")?, after(",")?),
            "add_if_negative" => Op::AddIfNegative(after("(")?, after(",")?),
            "sub_if_at_least" => Op::SubIfAtLeast(after("(")?, after(",")?),
            "select" => self.select()?,
            "sum" => {
                let mut terms = vec![after("(")?.into_term()];
                while self.lexer.peek() == "," {
                    terms.push(self.argument_after(",")?.into_term());
                }
                Op::Sum(terms)
            }
            other => return mistake(span, unknown_function(other)),
        };
        self.lexer.expect(")").map(|()| op)
    }

    fn select(&mut self) -> Parsed<Op<Expression>> {
        let left = self.argument_after("(")?;
        let Some(relation) = relation(self.lexer) else {
            return self.lexer.unexpected("a comparison, as in `select(a < b, yes, no)`");
        };
        let right = self.nested(Self::sum)?;
        Ok(Op::Select(left, relation, right, self.argument_after(",")?, self.argument_after(",")?))
    }

    fn argument_after(&mut self, sign: &str) -> Parsed<Expression> {
        self.lexer.expect(sign)?;
        self.nested(Self::sum)
    }

    fn nested(&mut self, rule: Rule<Self>) -> Parsed<Expression> {
        if self.depth == MAX_NESTING {
            let start = self.lexer.start();
            let cause =
                format!("there may be {MAX_NESTING} nested parentheses at most; name a part");
            return mistake(&(start..start), cause);
        }
        self.depth += 1;
        let inner = rule(self);
        self.depth -= 1;
        inner
    }

    fn since(&self, start: usize, kind: Kind) -> Expression {
        Expression { kind, span: self.lexer.since(start) }
    }
}

fn unknown_function(name: &str) -> String {
    let advice = match name {
        "ceil" => "write `-floor(-a)`",
        "round" | "nearbyint" | "lrint" | "llrint" => "`rint` is the nearest integer, ties to even",
        "min" | "fmin" => "write `select(a < b, a, b)`",
        "max" | "fmax" => "write `select(a > b, a, b)`",
        "pow" | "ldexp" | "scalbn" => "write a power as `2^k`",
        "remainder" => "write `a - p * rint(a / p)` in steps, or use `bmod`",
        "int" | "long" => "convert on a line of its own, as in `i: int = trunc(a)`",
        "float" | "double" | "f32" | "f64" => "convert on a line of its own, as in `x: f32 ~= a`",
        _ => {
            "the functions are fma, abs, rint, floor, trunc, mod, bmod, fmod, select, sum, \
             add_if_negative and sub_if_at_least"
        }
    };
    format!("the function `{name}` is not supported; {advice}")
}
