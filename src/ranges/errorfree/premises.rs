//! What a transformation asks of earlier lines: `Premises.v`.

use crate::numbers::{Dyadic, Format};
use crate::ranges::checker::{Fact, Kind, Table, Terms};
use crate::trace::{Id, Op, Operand, Relation};

/// An identity within one transformation is short, so a longer one is given up.
const MOST_STEPS: usize = 100;
const MOST_TERMS: usize = 200;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Signed {
    pub negated: bool,
    pub operand: Operand,
}

/// A number, and how it came by a head.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Split {
    /// `[a, p, q]`, where p rounds (2^s + 1) a, and q rounds p - a.
    Veltkamp([Signed; 3]),
    /// A constant and its head.
    Given([Signed; 2]),
    /// So short that it is its own head.
    Whole(Signed),
}

impl Signed {
    pub fn plus(operand: &Operand) -> Self {
        Self { negated: false, operand: operand.clone() }
    }

    pub fn line(id: Id, negated: bool) -> Self {
        Self { negated, operand: Operand::Line(id) }
    }

    pub fn flipped(&self, flip: bool) -> Self {
        Self { negated: self.negated != flip, operand: self.operand.clone() }
    }

    pub(super) fn terms(&self, table: &Table) -> Terms {
        let terms = table.of_operand(&self.operand);
        if self.negated { terms.negation() } else { terms }
    }

    pub(super) fn fact(&self, table: &Table) -> Fact {
        let fact = table.known(&self.operand);
        if self.negated { fact.opposite() } else { fact }
    }
}

impl Split {
    pub(super) fn whole(&self) -> &Signed {
        let (Self::Veltkamp([a, ..]) | Self::Given([a, _]) | Self::Whole(a)) = self;
        a
    }

    /// Its head and its tail.
    pub(super) fn halves(&self, table: &Table) -> [Terms; 2] {
        let head = match self {
            Self::Veltkamp([_, p, q]) => p.terms(table).minus(q.terms(table)),
            Self::Given([_, head]) | Self::Whole(head) => head.terms(table),
        };
        [head.clone(), self.whole().terms(table).minus(head)]
    }
}

/// A step as `[c, d, yes, no]`, which gives `yes` where c >= d.
pub(super) fn as_choice(op: &Op) -> Option<[&Operand; 4]> {
    match op {
        Op::Select(c, Relation::AtLeast, d, yes, no)
        | Op::Select(c, Relation::Less, d, no, yes)
        | Op::Select(d, Relation::AtMost, c, yes, no)
        | Op::Select(d, Relation::Greater, c, no, yes) => Some([c, d, yes, no]),
        _ => None,
    }
}

pub(super) fn unrounded_step<'a>(table: &Table<'a>, operand: &Operand) -> Option<&'a Op> {
    table.op(operand.line().filter(|&id| table.entry(id).rounding.is_none())?)
}

/// The numbers that `operand` is the magnitude of.
pub(super) fn under_magnitude<'a>(
    table: &Table<'a>,
    operand: &'a Operand,
) -> impl Iterator<Item = &'a Operand> {
    let inner = match unrounded_step(table, operand) {
        Some(Op::Abs(inner)) => Some(inner),
        _ => None,
    };
    inner.into_iter().chain((!table.known(operand).lo.is_negative()).then_some(operand))
}

/// The factor that splits off the last `bits` bits.
pub(super) fn splitter(bits: i64) -> Dyadic {
    &Dyadic::new(1, bits) + &Dyadic::from(1)
}

pub(super) struct Premises<'a> {
    pub table: &'a Table<'a>,
    /// That of the step at hand.
    pub format: Format,
}

impl Premises<'_> {
    pub fn precision(&self) -> i64 {
        self.format.precision().into()
    }

    pub fn is_short(&self, Signed { operand, .. }: &Signed) -> bool {
        self.table.is_float(self.format, operand)
    }

    /// [`Table::vanishes`] stops at a rounded line, but its cofactor may be zero all the same.
    fn simpler(&self, terms: Terms) -> Option<Terms> {
        let latest = *terms.terms().last()?.atoms.first()?;
        let (cofactor, others) = terms.clone().factored(latest);
        if self.table.vanishes(cofactor, None).is_ok() {
            return Some(others);
        }
        let is_open = latest.kind == Kind::Value && terms.terms().len() <= MOST_TERMS;
        Some(terms.substitute(latest, &self.table.definition(latest.line()).filter(|_| is_open)?))
    }

    pub fn equal(&self, p: Terms, q: Terms) -> bool {
        let forms = std::iter::successors(Some(p.minus(q)), |terms| self.simpler(terms.clone()));
        forms.take(MOST_STEPS + 1).any(|terms| terms.terms().is_empty())
    }

    /// If `result` is `ideal` rounded, a bound on their difference, which is symmetric.
    pub fn error_of(&self, result: &Signed, ideal: Terms) -> Option<Fact> {
        let (table, id) = (self.table, result.operand.line()?);
        let ideal = if result.negated { ideal.negation() } else { ideal };
        let rounds = table.format(id)? == self.format
            && table.entry(id).ideal().divisible(self.format.emin())
            && self.equal(table.expansion(id)?, ideal);
        rounds.then(|| table.atom_fact(Kind::Error.of(id)))?
    }

    pub fn rounds(&self, result: &Signed, ideal: Terms) -> bool {
        self.error_of(result, ideal).is_some()
    }

    pub fn less(&self, a: &Signed, b: &Signed) -> Terms {
        a.terms(self.table).minus(b.terms(self.table))
    }

    pub fn is_sum(&self, a: &Signed, b: &Signed, sum: &Signed) -> bool {
        let ideal = a.terms(self.table).plus(b.terms(self.table));
        self.is_short(a) && self.is_short(b) && self.rounds(sum, ideal)
    }

    /// The condition of Fast2Sum, from the ranges.
    pub fn dominates(&self, a: &Signed, b: &Signed) -> bool {
        let (x, y) = (a.fact(self.table), b.fact(self.table));
        !x.absolute().minus(&y.absolute()).lo.is_negative()
            || x.grain.is_some_and(|grain| y.below(grain + self.precision()))
    }

    fn is_magnitude(&self, operand: &Operand, number: &Signed) -> bool {
        under_magnitude(self.table, operand).any(|inner| {
            [false, true].into_iter().any(|flip| {
                self.equal(self.table.of_operand(inner), number.flipped(flip).terms(self.table))
            })
        })
    }

    /// Whether `op` gives `first` if `a` is the larger in magnitude, and `second` if `b` is.
    pub fn chooses(&self, op: &Op, [a, b]: [&Signed; 2], [first, second]: [Terms; 2]) -> bool {
        as_choice(op).is_some_and(|[c, d, yes, no]| {
            self.is_magnitude(c, a)
                && self.is_magnitude(d, b)
                && self.equal(self.table.of_operand(yes), first)
                && self.equal(self.table.of_operand(no), second)
        })
    }

    /// Whether the head lacks the last `bits` bits.
    pub fn is_split(&self, bits: i64, split: &Split) -> bool {
        let x = split.whole().fact(self.table);
        let last = x.top() - self.precision();
        (1..self.precision()).contains(&bits)
            && match split {
                Split::Veltkamp([a, p, q]) => {
                    self.is_short(a)
                        && self.rounds(p, Terms::number(splitter(bits)).times(&a.terms(self.table)))
                        && self.rounds(q, self.less(p, a))
                }
                Split::Given([_, head]) => {
                    let head = head.fact(self.table);
                    let tail = x.minus(&head);
                    x.divisible(last)
                        && x.absolute().minus(&Fact::power(x.top() - 1)).is_positive()
                        && head.divisible(last + bits)
                        && (tail.is_zero() || tail.top() < last + bits)
                }
                Split::Whole(_) => x.divisible(last + bits),
            }
    }

    pub fn are_halved(&self, bits: i64, splits: &[Split; 2]) -> bool {
        (0..=2).contains(&(2 * bits - self.precision()))
            && bits + 2 <= self.precision()
            && splits.iter().all(|split| self.is_split(bits, split))
    }
}
