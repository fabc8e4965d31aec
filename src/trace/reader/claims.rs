//! Assertions, and the ranges of inputs.

use super::exact::{Exact, Place};
use super::expression::{Expression, Kind, Operator, relation};
use super::lex::{Blame, Lexer, Parsed, Span, mistake};
use super::number::Number;
use super::ratio::Ratio;
use super::scope::Scope;
use crate::numbers::{Dyadic, Polynomial, Range};
use crate::trace::checks::fractional_bound;
use crate::trace::{Claim, Relation};

/// What follows `assert`.
pub(super) fn assertion(lexer: &mut Lexer, scope: &mut Scope) -> Parsed<()> {
    let start = lexer.start();
    let subject = Expression::parse(lexer, scope)?;
    let mut left = match subject.kind {
        Kind::Number(Number { step: Some(id), .. }) => Polynomial::variable(id).into(),
        _ => Exact::new(scope, Place::Assertion).ratio(&subject)?,
    };
    if lexer.accept("in") {
        let [lo, hi] = ends(lexer, scope)?;
        let mut exact = Exact::new(scope, Place::Assertion);
        let (lo, hi) = (exact.ratio(&lo)?, exact.ratio(&hi)?);
        return within(scope, left, lo, hi, &lexer.since(start));
    }
    let Some(mut sign) = relation(lexer) else {
        return lexer.unexpected("`in [lo, hi]`, or a comparison such as `<` or `==`");
    };
    let mut right = side(lexer, scope)?;
    if sign == Relation::Equal && lexer.accept("mod") {
        let modulus = side(lexer, scope)?;
        return congruent(scope, [left, right, modulus], &lexer.since(start));
    }
    // `0 <= r < p` is two claims.
    while let Some(next) = relation(lexer) {
        compare(scope, left, sign, right.clone(), &lexer.since(start))?;
        (left, sign, right) = (right, next, side(lexer, scope)?);
    }
    compare(scope, left, sign, right, &lexer.since(start))
}

fn side(lexer: &mut Lexer, scope: &mut Scope) -> Parsed<Ratio> {
    let expression = Expression::parse(lexer, scope)?;
    Exact::new(scope, Place::Assertion).ratio(&expression)
}

fn within(scope: &mut Scope, value: Ratio, lo: Ratio, hi: Ratio, span: &Span) -> Parsed<()> {
    let line = value.numerator.as_variable().filter(|_| value.denominator.is_one());
    let integer = |end: &Ratio| Some(end.number()?.dyadic().filter(|x| x.is_integer())?.floor());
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

fn ends(lexer: &mut Lexer, scope: &Scope) -> Parsed<[Expression; 2]> {
    lexer.expect("[")?;
    let lo = Expression::parse(lexer, scope)?;
    lexer.expect(",")?;
    let hi = Expression::parse(lexer, scope)?;
    if lexer.peek() == ")" {
        return lexer.unexpected("`]` (a range includes both ends, as in `[0, p - 1]`)");
    }
    lexer.expect("]").map(|()| [lo, hi])
}

/// The `[lo, hi]` of an input.
pub(super) fn bounds(lexer: &mut Lexer, scope: &mut Scope) -> Parsed<[Polynomial; 2]> {
    let [lo, hi] = ends(lexer, scope)?;
    Ok([bound(scope, &lo, false)?, bound(scope, &hi, true)?])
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
