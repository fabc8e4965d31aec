//! Assertions, and the ranges of inputs.

use super::exact::{Exact, Place};
use super::expand::Expander;
use super::expression::{Expression, Kind, Operator};
use super::lex::{Blame, Parsed, Span, mistake};
use super::number::Number;
use super::ratio::Ratio;
use super::scope::Scope;
use super::syntax::{Ends, Formula, Test};
use crate::numbers::{Dyadic, Polynomial, Range};
use crate::trace::checks::fractional_bound;
use crate::trace::{Claim, Relation};

/// Adds the claims that `test` makes of `subject`.
pub(super) fn assertion<'a>(
    expander: &mut Expander<'_, 'a>,
    subject: &Formula<'a>,
    test: &Test<'a>,
) -> Parsed<()> {
    let up_to = |last: &Span| subject.span.start..last.end;
    let first = expander.exact(subject)?;
    let mut left = match first.kind {
        Kind::Number(Number { step: Some(id), .. }) => Polynomial::variable(id).into(),
        _ => Exact::new(expander.scope, Place::Assertion).ratio(&first)?,
    };
    match test {
        Test::Within(Ends { ends: [lo, hi], span }) => {
            let (lo, hi) = (side(expander, lo)?, side(expander, hi)?);
            within(expander.scope, left, lo, hi, &up_to(span))
        }
        Test::Congruent { to, modulus } => {
            let parts = [left, side(expander, to)?, side(expander, modulus)?];
            congruent(expander.scope, parts, &up_to(&modulus.span))
        }
        Test::Comparisons(comparisons) => {
            for (sign, formula) in comparisons {
                let right = side(expander, formula)?;
                compare(expander.scope, left, *sign, right.clone(), &up_to(&formula.span))?;
                left = right;
            }
            Ok(())
        }
    }
}

fn side<'a>(expander: &mut Expander<'_, 'a>, formula: &Formula<'a>) -> Parsed<Ratio> {
    let expression = expander.exact(formula)?;
    Exact::new(expander.scope, Place::Assertion).ratio(&expression)
}

fn within(scope: &mut Scope, value: Ratio, lo: Ratio, hi: Ratio, span: &Span) -> Parsed<()> {
    let line = value.numerator.as_variable().filter(|_| value.denominator.is_one());
    let integer = |end: &Ratio| end.number()?.integer();
    if let (Some(id), Some(lo), Some(hi)) = (line, integer(&lo), integer(&hi)) {
        return claim(scope, Claim::InRange(id, Range { lo, hi }), span);
    }
    let width = hi.clone().plus(lo.clone().negated()).at(span)?.number();
    if width.is_some_and(|width| width.numerator.is_negative()) {
        return mistake(span, "this range is empty; write its lower end first");
    }
    compare(scope, value.clone(), Relation::AtLeast, lo, span)?;
    compare(scope, value, Relation::AtMost, hi, span)
}

fn compare(
    scope: &mut Scope,
    left: Ratio,
    sign: Relation,
    right: Ratio,
    span: &Span,
) -> Parsed<()> {
    let common = Ratio::common_denominator([&left, &right]).at(span)?;
    claim(scope, Claim::Compare(left.over(&common), sign, right.over(&common)), span)
}

fn congruent(scope: &mut Scope, parts: [Ratio; 3], span: &Span) -> Parsed<()> {
    let [Some(left), Some(right), Some(modulus)] = parts.map(Ratio::polynomial) else {
        return mistake(span, "a congruence cannot divide; multiply both sides by the divisor");
    };
    let modulus = Exact::new(scope, Place::Assertion).operand(&modulus).at(span)?;
    claim(scope, Claim::Congruent(left, right, modulus), span)
}

fn claim(scope: &mut Scope, claim: Claim, span: &Span) -> Parsed<()> {
    scope.builder.assert(claim, scope.origin.clone()).map(|_| ()).at(span)
}

/// The `[lo, hi]` of an input.
pub(super) fn bounds<'a>(
    expander: &mut Expander<'_, 'a>,
    Ends { ends: [lo, hi], .. }: &Ends<'a>,
) -> Parsed<[Polynomial; 2]> {
    let (lo, hi) = (expander.exact(lo)?, expander.exact(hi)?);
    Ok([bound(expander.scope, &lo, false)?, bound(expander.scope, &hi, true)?])
}

fn bound(scope: &mut Scope, end: &Expression, is_upper: bool) -> Parsed<Polynomial> {
    let ratio = Exact::new(scope, Place::Bound).ratio(end)?;
    let Some(Number { numerator, denominator, .. }) = ratio.number() else {
        let cause = "a bound that varies may divide by a power of two only; widen it to one";
        return ratio.polynomial().map_or_else(|| mistake(&end.span, cause), Ok);
    };
    let denominator = Dyadic::from(denominator);
    let floor = Dyadic::from(numerator.floor_quotient(&denominator));
    let ceiling = Dyadic::from(-(-&numerator).floor_quotient(&denominator));
    // `p / 2` means the integers up to it, but `0.5` shows that the user has reals in mind.
    let divides =
        matches!(&end.kind, Kind::Chain(_, rest) if rest.iter().any(|r| r.0 == Operator::Div));
    if floor != ceiling && !(divides && numerator.abs() > denominator) {
        return Err(fractional_bound()).at(&end.span);
    }
    Ok(Polynomial::constant(if is_upper { floor } else { ceiling }))
}
