//! The hints, and the entries that they give: `Transformations.v`.

use super::premises::{Premises, Signed, Split, as_choice, unrounded_step};
use crate::numbers::Dyadic;
use crate::ranges::checker::{Entry, Fact, Table, Terms};
use crate::trace::{Id, Op, Operand};

/// Among the products of the halves of two numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Partial {
    Heads,
    HeadTail,
    Tails,
    /// Both heads times tails, added.
    Crossed,
}

/// How many of those products have been added up: the heads come first, and the tails last.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Progress {
    One,
    Two,
    Three,
}

/// A number with no more bits than the format. Here s rounds a + b, z rounds s - a, and
/// h rounds the product. An `i64` is how many bits a split takes off.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Quantity {
    /// a + b - s, of `[a, b, s]`.
    SumError([Signed; 3]),
    /// s - a, of `[a, b, s]`, where ranges show that a is large enough.
    FastSum([Signed; 3]),
    /// s - larger, of `[a, b, s, larger]`, where a comparison chose the larger of a and b.
    SortedSum([Signed; 4]),
    /// s - z, of `[a, b, s, z]`.
    FirstPart([Signed; 4]),
    /// b - z, of `[a, b, s, z]`.
    SecondError([Signed; 4]),
    /// a b - h, of `[a, b, h]`.
    ProductError([Signed; 3]),
    Head(i64, Split),
    Tail(i64, Split),
    Partial(i64, [Split; 2], Partial),
    /// Some partial products, less h.
    Excess(i64, [Split; 2], Signed, Progress),
}

/// What the step at hand is.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Transformation {
    Is(Quantity),
    IsOpposite(Quantity),
    /// A choice that takes what this earlier one leaves.
    Complements(Id),
    /// A choice between the errors that Fast2Sum finds for a and b, and for b and a.
    /// In `[a, b, s, y, z]`, y rounds s - a, and z rounds s - b.
    EitherError([Signed; 5]),
    /// It is zero or well away from it, and so has a grain that keeps products from underflow.
    Quotient,
}

impl Quantity {
    pub(super) fn terms(&self, table: &Table) -> Terms {
        let of = |number: &Signed| number.terms(table);
        let halves = |splits: &[Split; 2]| splits.each_ref().map(|split| split.halves(table));
        match self {
            Self::SumError([a, b, s]) => of(a).plus(of(b)).minus(of(s)),
            Self::FastSum([y, _, x])
            | Self::SortedSum([_, _, x, y])
            | Self::FirstPart([_, _, x, y])
            | Self::SecondError([_, x, _, y]) => of(x).minus(of(y)),
            Self::ProductError([a, b, h]) => of(a).times(&of(b)).minus(of(h)),
            Self::Head(_, split) => split.halves(table)[0].clone(),
            Self::Tail(_, split) => split.halves(table)[1].clone(),
            Self::Partial(_, splits, which) => {
                let [[ah, al], [bh, bl]] = halves(splits);
                match which {
                    Partial::Heads => ah.times(&bh),
                    Partial::HeadTail => ah.times(&bl),
                    Partial::Tails => al.times(&bl),
                    Partial::Crossed => ah.times(&bl).plus(al.times(&bh)),
                }
            }
            Self::Excess(_, splits, h, stage) => {
                let [[ah, al], [bh, bl]] = halves(splits);
                let added = [(&ah, &bh), (&ah, &bl), (&al, &bh)].into_iter();
                let start = of(h).negation();
                added.take(*stage as usize + 1).fold(start, |sum, (x, y)| sum.plus(x.times(y)))
            }
        }
    }

    pub(super) fn is_half(&self) -> bool {
        matches!(self, Self::Head(..) | Self::Tail(..))
    }

    pub(super) fn is_error(&self) -> bool {
        matches!(self, Self::SumError(_) | Self::ProductError(_))
    }
}

/// From zero to the power of two above, on each side that `fact` reaches.
fn envelope(fact: &Fact) -> Fact {
    let end = |sign: i64| Dyadic::new(sign, fact.top());
    let [lo, hi] = [-i64::from(fact.lo.is_negative()), i64::from(!fact.is_at_most_zero())].map(end);
    Fact { lo, hi, grain: None }
}

/// The entry of a step that turns out to be exact.
fn exact_entry(entry: &Entry, bound: Option<Fact>, identity: Option<Terms>) -> Option<Entry> {
    let known = entry.known.meet(entry.ideal())?;
    let known = match bound {
        Some(bound) => known.meet(&bound)?,
        None => known,
    };
    let same = identity.map(Box::new).or(entry.same.clone());
    Some(Entry { known, rounding: None, same, residue: entry.residue.clone() })
}

impl Premises<'_> {
    fn product(&self, a: &Signed, b: &Signed) -> Terms {
        a.terms(self.table).times(&b.terms(self.table))
    }

    fn is_justified(&self, quantity: &Quantity) -> bool {
        match quantity {
            Quantity::SumError([a, b, s]) => self.is_sum(a, b, s),
            Quantity::FastSum([a, b, s]) => self.dominates(a, b) && self.is_sum(a, b, s),
            Quantity::SortedSum([a, b, s, larger]) => {
                let arms = [a, b].map(|arm| arm.terms(self.table));
                let op = unrounded_step(self.table, &larger.operand).filter(|_| !larger.negated);
                op.is_some_and(|op| self.is_sum(a, b, s) && self.chooses(op, [a, b], arms))
            }
            Quantity::FirstPart([a, b, s, z]) | Quantity::SecondError([a, b, s, z]) => {
                self.is_sum(a, b, s) && self.rounds(z, self.less(s, a))
            }
            Quantity::ProductError([a, b, h]) => {
                self.is_short(a) && self.is_short(b) && self.rounds(h, self.product(a, b))
            }
            Quantity::Head(bits, split) | Quantity::Tail(bits, split) => {
                self.is_split(*bits, split)
            }
            Quantity::Partial(bits, splits, _) => self.are_halved(*bits, splits),
            Quantity::Excess(bits, splits @ [x, y], h, _) => {
                self.are_halved(*bits, splits) && self.rounds(h, self.product(x.whole(), y.whole()))
            }
        }
    }

    /// Where there is a better bound than the operands give.
    fn bound_for(&self, quantity: &Quantity) -> Option<Fact> {
        let table = self.table;
        let tail =
            |bits, a: &Signed| Fact::around_zero(a.fact(table).top() - self.precision() + bits - 1);
        match quantity {
            Quantity::SumError([a, b, s]) => self.error_of(s, a.terms(table).plus(b.terms(table))),
            Quantity::ProductError([a, b, h]) => self.error_of(h, self.product(a, b)),
            Quantity::Head(bits, Split::Veltkamp([a, ..])) => {
                a.fact(table).minus(&tail(bits, a)).meet(&envelope(&a.fact(table)))
            }
            Quantity::Tail(bits, Split::Veltkamp([a, ..])) => Some(tail(bits, a)),
            _ => None,
        }
    }

    fn as_quantity(&self, entry: &Entry, negated: bool, quantity: &Quantity) -> Option<Entry> {
        let terms = quantity.terms(self.table);
        let terms = if negated { terms.negation() } else { terms };
        let holds = entry.ideal().divisible(self.format.emin())
            && self.is_justified(quantity)
            && self.equal(self.table.expansion(self.table.here())?, terms.clone());
        let bound = holds.then(|| self.bound_for(quantity))?;
        let bound = bound.map(|bound| if negated { bound.opposite() } else { bound });
        exact_entry(entry, bound, quantity.is_error().then_some(terms))
    }

    fn as_quotient(&self, entry: &Entry, op: &Op) -> Option<Entry> {
        let Op::Div(a, b) = op else { return None };
        let spacing = self.table.known(a).grain? - self.table.known(b).top() + 1 - self.precision();
        let known = entry.known.meet(&Fact { grain: Some(spacing), ..entry.known.clone() })?;
        Some(Entry { known, ..entry.clone() })
    }

    fn as_complement(&self, entry: &Entry, op: &Op, other: &Operand) -> Option<Entry> {
        let x = |operand| self.table.of_operand(operand);
        let same_gap = |[a, b, c, d]: [_; 4]| self.equal(x(a).minus(x(b)), x(c).minus(x(d)));
        let [c, d, yes, no] = as_choice(op)?;
        let [left, right, first, second] = as_choice(unrounded_step(self.table, other)?)?;
        let (first, second) = if same_gap([c, d, left, right]) {
            (first, second)
        } else {
            let is_extreme = same_gap([yes, no, c, d]) || same_gap([yes, no, d, c]);
            (is_extreme && same_gap([c, d, right, left])).then_some((second, first))?
        };
        same_gap([yes, no, second, first])
            .then(|| exact_entry(entry, None, Some(x(yes).plus(x(first)).minus(x(other)))))?
    }

    fn as_either_error(&self, entry: &Entry, op: &Op, numbers: &[Signed; 5]) -> Option<Entry> {
        let [a, b, s, y, z] = numbers;
        let error = Quantity::SumError([a, b, s].map(Signed::clone));
        let holds = self.is_sum(a, b, s)
            && self.rounds(y, self.less(s, a))
            && self.rounds(z, self.less(s, b))
            && self.chooses(op, [a, b], [self.less(b, y), self.less(a, z)]);
        holds.then(|| exact_entry(entry, self.bound_for(&error), Some(error.terms(self.table))))?
    }
}

impl Transformation {
    /// The entry of the step at hand; `None` if it is no such thing.
    pub(in crate::ranges) fn apply(&self, table: &Table, entry: &Entry) -> Option<Entry> {
        let op = table.op(table.here())?;
        let premises = Premises { table, format: table.format(table.here())? };
        match self {
            Self::Is(quantity) => premises.as_quantity(entry, false, quantity),
            Self::IsOpposite(quantity) => premises.as_quantity(entry, true, quantity),
            Self::Quotient => premises.as_quotient(entry, op),
            _ if entry.rounding.is_some() => None,
            Self::Complements(other) => premises.as_complement(entry, op, &Operand::Line(*other)),
            Self::EitherError(numbers) => premises.as_either_error(entry, op, numbers),
        }
    }
}
