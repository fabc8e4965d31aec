//! A few steps around a rounding, bounded together.
//!
//! A rounded value is its ideal value plus an error term, so every line is a
//! polynomial in the leaves and the error terms. Where a sum cancels, that
//! polynomial has a far smaller range than the sum's operands suggest, and the
//! identity between the two is the hint that Gappa needs. The rules here are
//! Gappa's own, or weaker, so that it can confirm what they predict.

use crate::numbers::{Dyadic, Format, Interval, Polynomial, Range, bit_length};
use crate::trace::{Op, Operand};

/// Longer hints cost Coq more than they are worth.
const MAX_HINT_TERMS: usize = 48;

/// Its lines are the leaves, then the steps, then the goal.
#[derive(Clone, Debug)]
pub(crate) struct Fragment {
    /// Integers, known only by their ranges.
    pub leaves: Vec<Range>,
    /// Each with whether it may round. Those that may not are already proved exact.
    pub steps: Vec<(Op, bool)>,
    pub goal: Op,
    pub goal_may_round: bool,
    pub range: Range,
    pub is_integer: bool,
    /// A line, and its ideal value as a polynomial. Variable i stands for leaf i,
    /// or for the error of the rounding at line i.
    pub hints: Vec<(usize, Polynomial)>,
    /// How many bits Gappa needs to follow these bounds with no loss.
    pub precision: usize,
}

/// A fragment but for its ranges.
pub(super) type Shape = (usize, Vec<(Op, bool)>, Op, bool);

impl Fragment {
    /// `None` if the goal must be exact and cannot be shown to be.
    pub(super) fn bound(
        format: Format,
        leaves: Vec<Range>,
        steps: Vec<(Op, bool)>,
        goal: Op,
        goal_may_round: bool,
    ) -> Option<Self> {
        let mut lines = Lines { format, values: vec![], variables: vec![], hints: vec![], bits: 0 };
        leaves.iter().for_each(|range| lines.push_leaf(range));
        steps.iter().for_each(|(op, may_round)| lines.push_step(op, *may_round));
        lines.push_step(&goal, goal_may_round);
        let result = lines.values.pop()?;
        let is_integer = result.grain >= 0;
        let Interval { lo, hi } = &result.bounds;
        let range = match is_integer {
            true => Range::new(lo.ceil(), hi.floor()),
            false => Range::new(lo.floor(), hi.ceil()),
        };
        let precision = lines.bits + 2 * format.precision() as usize;
        let hints = lines.hints;
        (goal_may_round || result.fits(format)).then_some(Self {
            leaves,
            steps,
            goal,
            goal_may_round,
            range,
            is_integer,
            hints,
            precision,
        })
    }

    pub(super) fn shape(&self) -> Shape {
        (self.leaves.len(), self.steps.clone(), self.goal.clone(), self.goal_may_round)
    }

    /// Whether this can stand for another fragment of its shape.
    pub(super) fn covers(&self, other: &Self) -> bool {
        self.leaves.iter().zip(&other.leaves).all(|(own, other)| own.contains(other))
            && self.is_integer >= other.is_integer
    }
}

#[derive(Clone)]
struct Value {
    bounds: Interval<Dyadic>,
    /// It is a multiple of 2^grain.
    grain: i64,
    /// It comes straight from a rounding, up to sign and scale, so it has few enough digits.
    is_short: bool,
    polynomial: Option<Polynomial>,
}

impl Value {
    /// Whether the format holds it, overflow aside.
    fn fits(&self, format: Format) -> bool {
        let largest = Dyadic::new(format.limit(), self.grain);
        self.grain >= format.emin() && (self.is_short || self.bounds.magnitude() <= largest)
    }

    fn is_power_of_two(&self) -> bool {
        self.bounds.lo == self.bounds.hi && bit_length(self.bounds.lo.mantissa()) == 1
    }
}

struct Lines {
    format: Format,
    values: Vec<Value>,
    /// The range of each line's variable: the leaf itself, or its rounding error.
    variables: Vec<Interval<Dyadic>>,
    hints: Vec<(usize, Polynomial)>,
    bits: usize,
}

impl Lines {
    fn push_leaf(&mut self, range: &Range) {
        let bounds = range.map(|end| Dyadic::from(end.clone()));
        self.note_precision(&bounds);
        let polynomial = Some(Polynomial::variable(self.values.len()));
        self.variables.push(bounds.clone());
        self.values.push(Value { bounds, grain: 0, is_short: false, polynomial });
    }

    fn push_step(&mut self, op: &Op, may_round: bool) {
        let operands = op.map(|operand| self.value(operand));
        let mut ideal = ideal(&operands);
        if op.is_sum() {
            self.tighten(&mut ideal);
        }
        self.note_precision(&ideal.bounds);
        let (mut value, error) = match op {
            Op::Rint(_) => to_integer(ideal, |x| x.round_to_multiple(0), (-1, 1)),
            Op::Floor(_) => to_integer(ideal, |x| x.floor().into(), (-2, 0)),
            _ if may_round => to_format(ideal, self.format),
            _ => (ideal, None),
        };
        if error.is_some() {
            value.polynomial =
                value.polynomial.map(|p| p + Polynomial::variable(self.values.len()));
        }
        self.variables.push(error.unwrap_or_default());
        self.values.push(value);
    }

    fn value(&self, operand: &Operand) -> Value {
        match operand {
            Operand::Line(line) => self.values[*line].clone(),
            Operand::Literal(literal) => Value {
                bounds: Interval::point(Dyadic::clone(literal)),
                grain: literal.exponent(),
                is_short: false,
                polynomial: Some(operand.polynomial()),
            },
        }
    }

    /// Narrows a sum to the range of its polynomial, and keeps the hint if that helps.
    fn tighten(&mut self, sum: &mut Value) {
        let Some(polynomial) = &sum.polynomial else { return };
        let mut bounds = Interval::<Dyadic>::default();
        for (variables, coefficient) in polynomial.terms() {
            let start = Interval::point(coefficient.clone());
            let term = variables.iter().fold(start, |term, &v| &term * &self.variables[v]);
            bounds = &bounds + &term;
            self.note_precision(&term);
            self.note_precision(&bounds);
        }
        if !bounds.contains(&sum.bounds) {
            self.hints.push((self.values.len(), polynomial.clone()));
            sum.bounds = sum.bounds.intersection(&bounds);
        }
    }

    fn note_precision(&mut self, bounds: &Interval<Dyadic>) {
        for end in [&bounds.lo, &bounds.hi] {
            self.bits = self.bits.max(bit_length(end.mantissa()));
        }
    }
}

/// An operation's result before it is rounded, to the format or to an integer.
fn ideal(op: &Op<Value>) -> Value {
    let (bounds, grain, is_short) = match op {
        Op::Neg(a) => (-&a.bounds, a.grain, a.is_short),
        Op::Add(a, b) => (&a.bounds + &b.bounds, a.grain.min(b.grain), false),
        Op::Sub(a, b) => (&a.bounds - &b.bounds, a.grain.min(b.grain), false),
        Op::Mul(a, b) => {
            let scales = a.is_short && b.is_power_of_two() || b.is_short && a.is_power_of_two();
            (&a.bounds * &b.bounds, a.grain + b.grain, scales)
        }
        Op::Fma(a, b, c) => {
            (&(&a.bounds * &b.bounds) + &c.bounds, (a.grain + b.grain).min(c.grain), false)
        }
        Op::Copy(a) | Op::Rint(a) | Op::Floor(a) => return a.clone(),
        _ => {
            unreachable!("a cut never expands a remainder or a correction")
        }
    };
    let polynomial = op.try_map(|value| value.polynomial.clone().ok_or(())).ok();
    let polynomial = polynomial.and_then(Op::expand).filter(|p| p.terms().len() <= MAX_HINT_TERMS);
    Value { bounds, grain, is_short, polynomial }
}

type ValueAndError = (Value, Option<Interval<Dyadic>>);

fn to_integer(ideal: Value, round: fn(&Dyadic) -> Dyadic, halves: (i32, i32)) -> ValueAndError {
    let error = Interval::new(Dyadic::new(halves.0, -1), Dyadic::new(halves.1, -1));
    let error = if ideal.grain >= 0 { Interval::default() } else { error };
    (Value { bounds: ideal.bounds.map(round), grain: 0, is_short: false, ..ideal }, Some(error))
}

fn to_format(ideal: Value, format: Format) -> ValueAndError {
    let half_place = Dyadic::new(1, format.last_place(&ideal.bounds.magnitude()) - 1);
    let error = match ideal.fits(format) {
        true => Interval::default(),
        false => Interval::new(-&half_place, half_place),
    };
    let bounds = ideal.bounds.map(|end| format.round(end));
    // Far from zero, floats are sparse: this is how adding 1.5 * 2^52 rounds to an integer.
    let least = (&bounds.lo).max(&-&bounds.hi).clone();
    let spacing = if least > Dyadic::default() { format.last_place(&least) } else { format.emin() };
    (Value { bounds, grain: ideal.grain.max(spacing), is_short: true, ..ideal }, Some(error))
}
