//! Running a trace on concrete inputs, rounding to nearest even in software.

use super::subsums::failing_subset;
use super::{Claim, Id, Op, Statement, Term, Trace, Type};
use crate::numbers::{Dyadic, Range};

/// The most digits, before and after the point together, that a run gives an exact line.
const MAX_BITS: u64 = 1 << 17;

/// Why a run stops: the first claim of the trace that it breaks, [`Self::TooLarge`] aside.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) enum Violation {
    Rounds {
        exact: Dyadic,
        rounded: Dyadic,
    },
    Overflows {
        exact: Dyadic,
    },
    /// A quotient that is not dyadic. It has no `rounded` value if it overflows, or is
    /// claimed to be an integer.
    InexactQuotient {
        dividend: Dyadic,
        divisor: Dyadic,
        rounded: Option<Dyadic>,
    },
    /// A square root that is not dyadic. It has no `rounded` value if `radicand` is negative.
    Root {
        radicand: Dyadic,
        rounded: Option<Dyadic>,
    },
    /// A divisor or a modulus is zero.
    DividesByZero,
    NotInteger {
        exact: Dyadic,
    },
    /// The terms of a sum at these positions add up to what the format does not hold.
    SubSum {
        terms: Vec<usize>,
        exact: Dyadic,
    },
    OutOfRange {
        value: Dyadic,
    },
    Comparison {
        left: Dyadic,
        right: Dyadic,
    },
    /// The two sides of a congruence.
    NotCongruent {
        value: Dyadic,
        polynomial: Dyadic,
    },
    /// The run gave up on an exact line with too many digits. This refutes nothing.
    TooLarge,
}

impl Violation {
    /// Whether it shows that the trace is wrong.
    pub fn refutes(&self) -> bool {
        *self != Self::TooLarge
    }
}

#[derive(Clone, Debug)]
pub(crate) struct Run {
    /// The value of each line before the violation; zero for an assertion.
    pub values: Vec<Dyadic>,
    /// What went wrong at line `values.len()`, if anything did.
    pub violation: Option<Violation>,
}

impl Trace {
    /// Runs the first `count` lines, reading each input from `input`. It does not check
    /// that inputs are in range: see [`Self::input_range`].
    pub(crate) fn run(&self, count: usize, mut input: impl FnMut(Id) -> Dyadic) -> Run {
        let mut values = Vec::with_capacity(count);
        for id in 0..count {
            match self.execute(id, |read| Dyadic::clone(&values[read]), &mut input) {
                Ok(value) => values.push(value),
                Err(violation) => return Run { values, violation: Some(violation) },
            }
        }
        Run { values, violation: None }
    }

    /// The value of line `id`, given the `value` of earlier lines.
    pub(crate) fn execute(
        &self,
        id: Id,
        value: impl Fn(Id) -> Dyadic,
        input: impl FnOnce(Id) -> Dyadic,
    ) -> Result<Dyadic, Violation> {
        match self.statement(id) {
            Statement::Input { .. } => Ok(input(id)),
            Statement::Step { op, ty, may_round } => {
                op.map(|operand| operand.value(&value)).execute(*ty, *may_round)
            }
            Statement::Assert(claim) => claim.check(value).map(|()| Dyadic::default()),
        }
    }

    /// The integers that input `id` may be, given the `value` of earlier inputs.
    /// If there is none, the ends are crossed.
    pub(crate) fn input_range(&self, id: Id, value: impl Fn(Id) -> Dyadic) -> Range {
        match self.statement(id) {
            Statement::Input { ends: Some(ends), range, .. } => {
                let [lo, hi] = ends.each_ref().map(|end| end.evaluate(&value));
                range.intersection(&Range::new(lo.ceil(), hi.floor()))
            }
            Statement::Input { range, .. } => range.clone(),
            _ => unreachable!("only an input has a range"),
        }
    }
}

impl Op<Dyadic> {
    /// The value of a step of type `ty`.
    pub fn execute(&self, ty: Type, may_round: bool) -> Result<Dyadic, Violation> {
        let Some(exact) = self.ideal() else { return self.without_ideal(ty, may_round) };
        let format = match ty {
            Type::Float(format) => format,
            Type::Int if !exact.is_integer() => return Err(Violation::NotInteger { exact }),
            _ if exact.digits() > MAX_BITS => return Err(Violation::TooLarge),
            _ => return Ok(exact),
        };
        if let Self::Sum(terms) = self {
            let values: Vec<_> = terms.iter().map(Term::value).collect();
            if let Some(terms) = failing_subset(format, &values) {
                let exact = terms.iter().map(|&i| values[i].clone()).sum();
                return Err(Violation::SubSum { terms, exact });
            }
        }
        let rounded = format.round(&exact);
        if format.overflows(&rounded) {
            Err(Violation::Overflows { exact })
        } else if rounded != exact && !may_round {
            Err(Violation::Rounds { exact, rounded })
        } else {
            Ok(rounded)
        }
    }

    fn without_ideal(&self, ty: Type, may_round: bool) -> Result<Dyadic, Violation> {
        let (dividend, divisor) = match self {
            Self::Sqrt(a) => {
                return match ty.format().filter(|_| !a.is_negative()).map(|format| format.root(a)) {
                    Some(rounded) if may_round => Ok(rounded),
                    rounded => Err(Violation::Root { radicand: a.clone(), rounded }),
                };
            }
            Self::Div(a, b) if !b.is_zero() => (a.clone(), b.clone()),
            _ => return Err(Violation::DividesByZero),
        };
        let rounded = ty.format().and_then(|format| {
            Some(format.quotient(&dividend, &divisor)).filter(|rounded| !format.overflows(rounded))
        });
        match rounded {
            Some(rounded) if may_round => Ok(rounded),
            _ => Err(Violation::InexactQuotient { dividend, divisor, rounded }),
        }
    }
}

impl Claim {
    /// Whether it holds, given the `value` of each line.
    pub fn check(&self, value: impl Fn(Id) -> Dyadic) -> Result<(), Violation> {
        match self {
            Self::InRange(id, range) => {
                let value = value(*id);
                if value.floor() < range.lo || value.ceil() > range.hi {
                    return Err(Violation::OutOfRange { value });
                }
            }
            Self::Compare(left, relation, right) => {
                let (left, right) = (left.evaluate(&value), right.evaluate(&value));
                if !relation.holds(left.cmp(&right)) {
                    return Err(Violation::Comparison { left, right });
                }
            }
            Self::Congruent(left, right, modulus) => {
                let (left, right) = (left.evaluate(&value), right.evaluate(&value));
                let modulus = modulus.value(&value);
                if modulus.is_zero() {
                    return Err(Violation::DividesByZero);
                }
                let multiple = (&left - &right).checked_div(&modulus);
                if !(left.is_integer() && multiple.is_some_and(|k| k.is_integer())) {
                    return Err(Violation::NotCongruent { value: left, polynomial: right });
                }
            }
        }
        Ok(())
    }
}
