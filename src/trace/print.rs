//! Writing a trace as a trace file, which reads back as the same trace.

use super::origin::Origin;
use super::{Claim, Id, Op, Operand, Statement, Term, Trace, Type};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Polynomial};
use std::fmt::{self, Display, Formatter};

const INPUTS_A_LINE: usize = 8;

impl Display for Type {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Float(format) => format.fmt(f),
            Self::Int => f.write_str("int"),
            Self::Real => f.write_str("real"),
        }
    }
}

impl<A: Display> Display for Term<A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(if self.negated { "-" } else { "" })?;
        separated(f, &self.factors, " * ")
    }
}

impl<A: Display> Display for Op<A> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        match self {
            Self::Copy(a) => write!(f, "{a}"),
            Self::Neg(a) => write!(f, "-{a}"),
            Self::Abs(a) => write!(f, "abs({a})"),
            Self::Add(a, b) => write!(f, "{a} + {b}"),
            Self::Sub(a, b) => write!(f, "{a} - {b}"),
            Self::Mul(a, b) => write!(f, "{a} * {b}"),
            Self::Div(a, b) => write!(f, "{a} / {b}"),
            Self::Fma(a, b, c) => write!(f, "fma({a}, {b}, {c})"),
            Self::Rint(a) => write!(f, "rint({a})"),
            Self::Floor(a) => write!(f, "floor({a})"),
            Self::Trunc(a) => write!(f, "trunc({a})"),
            Self::Sqrt(a) => write!(f, "sqrt({a})"),
            Self::Mod(a, m, Residues::Positive) => write!(f, "mod({a}, {m})"),
            Self::Mod(a, m, Residues::Balanced) => write!(f, "bmod({a}, {m})"),
            Self::Fmod(a, m) => write!(f, "fmod({a}, {m})"),
            Self::AddIfNegative(a, m) => write!(f, "add_if_negative({a}, {m})"),
            Self::SubIfAtLeast(a, m) => write!(f, "sub_if_at_least({a}, {m})"),
            Self::Select(left, relation, right, yes, no) => {
                write!(f, "select({left} {} {right}, {yes}, {no})", relation.symbol())
            }
            Self::Sum(terms) => {
                f.write_str("sum(")?;
                separated(f, terms, ", ")?;
                f.write_str(")")
            }
        }
    }
}

/// Displays as what `write` writes.
pub(super) fn shown(write: impl Fn(&mut Formatter<'_>) -> fmt::Result) -> impl Display {
    struct Shown<F>(F);
    impl<F: Fn(&mut Formatter<'_>) -> fmt::Result> Display for Shown<F> {
        fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
            self.0(f)
        }
    }
    Shown(write)
}

fn separated(
    f: &mut Formatter<'_>,
    items: impl IntoIterator<Item: Display>,
    separator: &str,
) -> fmt::Result {
    (0..)
        .zip(items)
        .try_for_each(|(i, item)| write!(f, "{}{item}", if i > 0 { separator } else { "" }))
}

/// Writes statements, with each line that they read as `line` shows it.
pub(super) struct Writer<'a, F> {
    pub trace: &'a Trace,
    pub line: F,
}

impl<D: Display, F: Fn(Id) -> D> Writer<'_, F> {
    pub fn operand(&self, operand: &Operand) -> impl Display + use<'_, D, F> {
        let operand = operand.clone();
        shown(move |f| match &operand {
            Operand::Line(id) => (self.line)(*id).fmt(f),
            Operand::Literal(value) => value.fmt(f),
        })
    }

    /// A step's name, its type if that is not the file's or `always_typed`, and its sign.
    pub fn head(&self, id: Id, always_typed: bool) -> impl Display {
        let may_round = matches!(self.trace.statement(id), Statement::Step { may_round: true, .. });
        let (name, sign) = (self.trace.name(id), if may_round { "~=" } else { "=" });
        let ty = self.annotation(self.trace.ty(id), always_typed);
        shown(move |f| write!(f, "{name}{ty} {sign}"))
    }

    pub fn statement(&self, f: &mut Formatter<'_>, id: Id) -> fmt::Result {
        match self.trace.statement(id) {
            input @ Statement::Input { .. } => self.inputs(f, [self.trace.name(id)], input),
            Statement::Step { op, .. } => {
                // Without its type, a step on literals would read back as a constant.
                let head = self.head(id, op.lines().next().is_none());
                write!(f, "{head} {}", op.map(|operand| self.operand(operand)))
            }
            Statement::Assert(Claim::InRange(value, range)) => {
                write!(f, "assert {} in {range}", (self.line)(*value))
            }
            Statement::Assert(Claim::Compare(left, relation, right)) => {
                let [left, right] = [left, right].map(|side| self.polynomial(side));
                write!(f, "assert {left} {} {right}", relation.symbol())
            }
            Statement::Assert(Claim::Congruent(left, right, modulus)) => {
                let [left, right] = [left, right].map(|side| self.polynomial(side));
                write!(f, "assert {left} == {right} mod {}", self.operand(modulus))
            }
        }
    }

    fn annotation(&self, ty: Type, always: bool) -> impl Display {
        let is_shown = always || ty != Type::Float(self.trace.format);
        shown(move |f| if is_shown { write!(f, ": {ty}") } else { Ok(()) })
    }

    fn inputs<'n>(
        &self,
        f: &mut Formatter<'_>,
        names: impl IntoIterator<Item = &'n str>,
        input: &Statement,
    ) -> fmt::Result {
        let Statement::Input { ty, range, ends } = input else { return Ok(()) };
        f.write_str("input ")?;
        separated(f, names, ", ")?;
        write!(f, "{} in ", self.annotation(*ty, false))?;
        match ends.as_deref() {
            Some([lo, hi]) => write!(f, "[{}, {}]", self.polynomial(lo), self.polynomial(hi)),
            None => range.fmt(f),
        }
    }

    /// With its constant term last, as people write it.
    fn polynomial(&self, polynomial: &Polynomial) -> impl Display {
        shown(move |f| {
            let constant = polynomial.terms().take(1).filter(|(variables, _)| variables.is_empty());
            let others = polynomial.terms().filter(|(variables, _)| !variables.is_empty());
            for (position, (variables, coefficient)) in others.chain(constant).enumerate() {
                f.write_str(match (position, coefficient.is_negative()) {
                    (0, true) => "-",
                    (0, false) => "",
                    (_, true) => " - ",
                    (_, false) => " + ",
                })?;
                match coefficient.abs() {
                    size if variables.is_empty() => size.fmt(f)?,
                    size if size != Dyadic::from(1) => write!(f, "{size} * ")?,
                    _ => {}
                }
                separated(f, variables.iter().map(|&id| (self.line)(id)), " * ")?;
            }
            f.write_str(if polynomial.is_zero() { "0" } else { "" })
        })
    }
}

impl Trace {
    /// Where a statement comes from: a file and a line, or a place in a program.
    pub(crate) fn location(&self, id: Id) -> Option<String> {
        self.lines[id].origin.as_ref().map(Origin::location)
    }
}

/// The alternate form, `{:#}`, is between `begin` and `end`, so that a copy that is cut
/// short is refused.
impl Display for Trace {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let (begin, end) = if f.alternate() { ("begin\n", "end\n") } else { ("", "") };
        writeln!(f, "{begin}format {}", self.format)?;
        let writer = Writer { trace: self, line: |id| self.name(id) };
        let (mut id, mut indexed) = (0, self.indexed.claims.iter().enumerate().peekable());
        while let Some(first) = self.lines.get(id) {
            let mut count = 1;
            if let Some((position, claim)) = indexed.next_if(|(_, claim)| claim.lines.start == id) {
                if position == 0 {
                    self.indexed.write_constants(f)?;
                }
                count = claim.lines.len();
                claim.fmt(f)?;
            } else if let input @ Statement::Input { .. } = &first.statement {
                let next = self.lines[id..].iter().take(INPUTS_A_LINE);
                count = next.take_while(|line| line.statement == *input).count();
                writer.inputs(f, (id..id + count).map(|id| self.name(id)), input)?;
            } else {
                writer.statement(f, id)?;
            }
            match &first.origin {
                Some(origin) => writeln!(f, "  # @ {origin}")?,
                None => writeln!(f)?,
            }
            id += count;
        }
        f.write_str(end)
    }
}
