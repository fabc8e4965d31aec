//! What is known of a number, as in `Facts.v` and `Narrowing.v`.
//!
//! An operation that gives `None` has found that no number fits, unless it says otherwise.

use crate::numbers::{Dyadic, Format, IBig, Interval, Range, bit_length};
use crate::trace::Relation;

/// Any grain would be true of zero; this one is past every format's.
const GRAIN_OF_ZERO: i64 = 65536;
/// The digits of an inverse or a root.
const INEXACT_BITS: i64 = 128;

/// From `lo` to `hi`, and a multiple of 2^`grain`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Fact {
    pub lo: Dyadic,
    pub hi: Dyadic,
    pub grain: Option<i64>,
}

pub(super) fn finer(g: Option<i64>, h: Option<i64>) -> Option<i64> {
    Some(g?.min(h?))
}

impl Fact {
    pub fn constant(x: Dyadic) -> Self {
        let grain = if x.is_zero() { GRAIN_OF_ZERO } else { x.exponent() };
        Self { lo: x.clone(), hi: x, grain: Some(grain) }
    }

    pub fn zero() -> Self {
        Self::constant(Dyadic::default())
    }

    pub fn power(exponent: i64) -> Self {
        Self::constant(Dyadic::new(1, exponent))
    }

    pub fn integers(range: &Range) -> Self {
        Self { lo: range.lo.clone().into(), hi: range.hi.clone().into(), grain: Some(0) }
    }

    pub fn around_zero(exponent: i64) -> Self {
        Self { lo: Dyadic::new(-1, exponent), hi: Dyadic::new(1, exponent), grain: None }
    }

    /// No multiple of 2^`grain` but zero is nearer to zero than this.
    pub fn gap(grain: Option<i64>) -> Self {
        grain.map_or_else(Self::zero, Self::power)
    }

    /// The integers around it.
    pub fn range(&self) -> Range {
        Range::new(self.lo.floor(), self.hi.ceil())
    }

    pub fn is_zero(&self) -> bool {
        self.lo.is_zero() && self.hi.is_zero()
    }

    pub fn is_positive(&self) -> bool {
        !self.lo.is_negative() && !self.lo.is_zero()
    }

    pub fn is_at_most_zero(&self) -> bool {
        self.hi.is_negative() || self.hi.is_zero()
    }

    pub fn point(&self) -> Option<&Dyadic> {
        (self.lo == self.hi).then_some(&self.lo)
    }

    pub fn divisible(&self, grain: i64) -> bool {
        self.grain >= Some(grain)
    }

    pub fn width(&self) -> Dyadic {
        &self.hi - &self.lo
    }

    pub fn magnitude(&self) -> Dyadic {
        (-&self.lo).max(self.hi.clone())
    }

    /// The least magnitude, if that is above zero.
    pub fn least(&self) -> Option<Dyadic> {
        match self.hi.is_negative() {
            true => Some(-&self.hi),
            false => self.is_positive().then(|| self.lo.clone()),
        }
    }

    /// The magnitude is at most 2^this. It must not be zero.
    pub fn top(&self) -> i64 {
        let ends = [&self.lo, &self.hi].into_iter().filter(|end| !end.is_zero());
        let top = |end: &Dyadic| end.binade() - i64::from(bit_length(end.mantissa()) == 1);
        ends.map(top).max().unwrap_or(0)
    }

    /// The least and the most g for which all its numbers are 2^g times an integer up to 2^t.
    pub fn fitting_grains(&self, format: Format) -> Option<(i64, i64)> {
        let least = (self.top() - i64::from(format.precision())).max(format.emin());
        self.grain.filter(|&grain| grain >= least).map(|most| (least, most))
    }

    /// Whether the magnitude is below 2^`exponent`.
    pub fn below(&self, exponent: i64) -> bool {
        self.lo.binade() <= exponent && self.hi.binade() <= exponent
    }

    pub fn between(&self, range: &Range) -> bool {
        range.contains(&self.range())
    }

    pub fn opposite(&self) -> Self {
        Self { lo: -&self.hi, hi: -&self.lo, grain: self.grain }
    }

    pub fn plus(&self, other: &Self) -> Self {
        let grain = finer(self.grain, other.grain);
        Self { lo: &self.lo + &other.lo, hi: &self.hi + &other.hi, grain }
    }

    pub fn minus(&self, other: &Self) -> Self {
        let grain = finer(self.grain, other.grain);
        Self { lo: &self.lo - &other.hi, hi: &self.hi - &other.lo, grain }
    }

    pub fn times(&self, other: &Self) -> Self {
        if self.is_zero() || other.is_zero() {
            return Self::zero();
        }
        let (a, b, c, d) = (&self.lo, &self.hi, &other.lo, &other.hi);
        let pick = |negative: bool, yes, no| if negative { yes } else { no };
        let (lo, hi) = if !a.is_negative() {
            (pick(c.is_negative(), b, a) * c, pick(d.is_negative(), a, b) * d)
        } else if b.is_negative() {
            (pick(d.is_negative(), b, a) * d, pick(c.is_negative(), a, b) * c)
        } else {
            ((a * d).min(b * c), (a * c).max(b * d))
        };
        Self { lo, hi, grain: self.grain.zip(other.grain).map(|(g, h)| g + h) }
    }

    pub fn square(&self) -> Self {
        let product = self.times(self);
        Self { lo: product.lo.max(Dyadic::default()), ..product }
    }

    pub fn absolute(&self) -> Self {
        if !self.lo.is_negative() {
            self.clone()
        } else if self.is_at_most_zero() {
            self.opposite()
        } else {
            Self { lo: Dyadic::default(), hi: self.magnitude(), grain: self.grain }
        }
    }

    /// Moves the bounds inward, to multiples of the grain.
    pub fn tight(mut self) -> Option<Self> {
        if let Some(grain) = self.grain {
            if self.lo.exponent() < grain {
                self.lo = Dyadic::new(self.lo.scaled(-grain).ceil(), grain);
            }
            if self.hi.exponent() < grain {
                self.hi = Dyadic::new(self.hi.scaled(-grain).floor(), grain);
            }
        }
        match self.lo.cmp(&self.hi) {
            std::cmp::Ordering::Less => Some(self),
            std::cmp::Ordering::Equal => Some(Self::constant(self.lo)),
            std::cmp::Ordering::Greater => None,
        }
    }

    pub fn meet(&self, other: &Self) -> Option<Self> {
        let (lo, hi) = ((&self.lo).max(&other.lo).clone(), (&self.hi).min(&other.hi).clone());
        Self { lo, hi, grain: self.grain.max(other.grain) }.tight()
    }

    pub fn hull(&self, other: &Self) -> Self {
        let (lo, hi) = ((&self.lo).min(&other.lo).clone(), (&self.hi).max(&other.hi).clone());
        Self { lo, hi, grain: finer(self.grain, other.grain) }
    }

    pub fn either(a: Option<Self>, b: Option<Self>) -> Option<Self> {
        match (a, b) {
            (Some(a), Some(b)) => Some(a.hull(&b)),
            (a, b) => a.or(b),
        }
    }

    /// From this one's lower bound to the other's upper bound.
    pub fn span(&self, other: &Self) -> Self {
        Self { lo: self.lo.clone(), hi: other.hi.clone(), grain: None }
    }

    fn negative_part(&self) -> Option<Self> {
        if self.hi.is_negative() {
            return Some(self.clone());
        }
        self.lo.is_negative().then(|| self.meet(&self.span(&Self::gap(self.grain).opposite())))?
    }

    /// The numbers within it that stand in `relation` to zero.
    pub fn restricted(&self, relation: Relation) -> Option<Self> {
        let positive = || self.opposite().negative_part().map(|part| part.opposite());
        match relation {
            Relation::Less => self.negative_part(),
            Relation::Greater => positive(),
            Relation::Different => Self::either(self.negative_part(), positive()),
            Relation::AtMost => self.meet(&self.span(&Self::zero())),
            Relation::AtLeast => self.meet(&Self::zero().span(self)),
            Relation::Equal => self.meet(&Self::zero()),
        }
    }

    /// What is left of the two, and of their difference, where they are in `relation`.
    pub fn compared(&self, relation: Relation, other: &Self) -> Option<[Self; 3]> {
        let difference = self.minus(other).restricted(relation)?;
        let left = self.meet(&other.plus(&difference))?;
        Some([left, other.meet(&self.minus(&difference))?, difference])
    }

    /// The image under a rounding to integers.
    pub fn integer_part(&self, round: impl Fn(&Dyadic) -> Dyadic) -> Self {
        match self.divisible(0) {
            true => self.clone(),
            false => Self { lo: round(&self.lo), hi: round(&self.hi), grain: Some(0) },
        }
    }

    pub fn floor(&self) -> Self {
        self.integer_part(|x| x.floor().into())
    }

    /// The integer parts of a quotient; `None` unless the divisor is positive.
    pub fn quotient(&self, divisor: &Self, toward_zero: bool) -> Option<Self> {
        let divide = |a: &Dyadic, b| match toward_zero && a.is_negative() {
            true => -(-a).floor_quotient(b),
            false => a.floor_quotient(b),
        };
        let Self { lo: least, hi: most, .. } = Some(divisor).filter(|m| m.is_positive())?;
        Some(Self::integers(&Range::new(
            divide(&self.lo, if self.lo.is_negative() { least } else { most }),
            divide(&self.hi, if self.hi.is_negative() { most } else { least }),
        )))
    }

    /// Its only number, if that is a power of two or the opposite of one.
    pub fn power_of_two(&self) -> Option<&Dyadic> {
        self.point().filter(|x| bit_length(x.mantissa()) == 1)
    }

    /// `None` if it may be zero.
    pub fn inverse(&self) -> Option<Self> {
        if let Some(x) = self.power_of_two() {
            return Some(Self::constant(Dyadic::new(x.mantissa().clone(), -x.exponent())));
        } else if self.hi.is_negative() {
            return self.opposite().inverse().map(|inverse| inverse.opposite());
        }
        let digits = self.is_positive().then(|| self.top() + INEXACT_BITS)?;
        let below = |x| Dyadic::new(1, digits).floor_quotient(x);
        let (lo, hi) = (below(&self.hi), below(&self.lo) + IBig::ONE);
        Some(Self { lo: Dyadic::new(lo, -digits), hi: Dyadic::new(hi, -digits), grain: None })
    }

    /// `None` if it may be negative.
    pub fn root(&self) -> Option<Self> {
        let place = self.top().div_euclid(2) - INEXACT_BITS;
        let ([lo, _], [_, hi]) = (self.lo.roots(place), self.hi.roots(place));
        (!self.lo.is_negative()).then_some(Self { lo, hi, grain: None })
    }

    /// Far from zero, floats are sparse: this is how adding 1.5 * 2^52 rounds to an integer.
    pub fn among_floats(self, format: Format) -> Option<Self> {
        let spacing = self.least().map_or(format.emin(), |least| format.last_place(&least));
        Self { grain: self.grain.max(Some(spacing)), ..self }.tight()
    }

    /// Rounding is monotonic, and keeps a grain.
    pub fn rounded(&self, format: Format) -> Option<Self> {
        Self { lo: format.round(&self.lo), hi: format.round(&self.hi), grain: self.grain }
            .among_floats(format)
    }
}

impl std::fmt::Display for Fact {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        Interval { lo: &self.lo, hi: &self.hi }.fmt(f)
    }
}
