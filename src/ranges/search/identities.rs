//! Polynomials that a step may equal, though its operation does not say so.

use super::{Search, reach};
use crate::numbers::{Dyadic, IBig};
use crate::ranges::checker::{Fact, Hint, Kind, Table, Term, Terms};
use crate::trace::{Claim, Id, Op, Operand, Statement};
use dashu_int::ops::Gcd;
use std::collections::BTreeSet;

/// How far back, and to how many terms, a dividend is unfolded.
const REACH: usize = 256;
const MOST_TERMS: usize = 400;
/// How many of a dividend's forms are tried.
const MOST_TRIES: usize = 6;
/// How many forms of a dividend are searched for a factor that was read without its sign.
const NEAREST_FACTORS: usize = 16;
/// How many lines back a modulus is looked for.
const NEAREST_MODULI: usize = 16;

/// `goal` at each stage of unfolding its exact lines, the latest first. Integer parts
/// stay as they are, and so do choices that are not known by their flags.
pub(super) fn exact_forms(table: &Table, goal: Terms) -> impl Iterator<Item = Terms> {
    let roots: Vec<Id> = goal.atoms().map(|atom| atom.line()).collect();
    let mut lines = reach::ancestors(table, &roots, REACH);
    std::iter::successors(Some(goal), move |goal| {
        let unfolded = std::iter::from_fn(|| lines.pop()).find_map(|id| {
            let definition = goal.mentions(Kind::Value.of(id)).then(|| table.definition(id))??;
            let is_whole = |op: &Op| matches!(op, Op::Mod(..) | Op::Fmod(..)) || op.has_flag();
            (table.op(id).is_some_and(is_whole) || !definition.mentions(Kind::Extra.of(id)))
                .then(|| goal.clone().substitute(Kind::Value.of(id), &definition))
        });
        unfolded.filter(|goal| goal.terms().len() <= MOST_TERMS)
    })
}

/// Numbers that `goal` is a multiple of: a factor of its coefficients, or a modulus on the way.
pub(super) fn common_factors<'a>(
    table: &'a Table,
    goal: &'a Terms,
) -> impl Iterator<Item = Dyadic> {
    let of_coefficients = exact_forms(table, goal.clone()).find_map(|form| {
        let mantissas = form.terms().iter().map(|term| term.coefficient.mantissa().clone());
        let odd = mantissas.fold(IBig::ZERO, |common, next| common.gcd(next).into());
        (odd > IBig::ONE).then_some(Dyadic::new(odd, table.evaluate(&form)?.grain?))
    });
    let mut lines: Vec<Id> = goal.atoms().map(|atom| atom.line()).collect();
    lines.extend(reach::ancestors(table, &lines, NEAREST_MODULI));
    let moduli = lines.into_iter().filter_map(|id| modulus(table, id));
    let candidates: BTreeSet<_> = moduli.chain(of_coefficients).collect();
    candidates
        .into_iter()
        .rev()
        .filter(|step| table.vanishes(goal.clone(), Some(&constant(step))).is_ok())
}

fn constant(coefficient: &Dyadic) -> Term {
    Term { coefficient: coefficient.clone(), atoms: Default::default() }
}

/// The constant that a step reduces by: a remainder's modulus, or the gap between two arms.
fn modulus(table: &Table, id: Id) -> Option<Dyadic> {
    let gap = match table.op(id)? {
        Op::Mod(_, m, _) | Op::Fmod(_, m) => table.of_operand(m),
        op => table.arms(op).map(|[yes, no]| yes.minus(no))?,
    };
    exact_forms(table, gap).take(3).find_map(|form| match form.terms() {
        [term] if term.atoms.is_empty() => Some(term.coefficient.abs()),
        _ => None,
    })
}

impl Search<'_> {
    /// The hint that the step at hand equals `same`, if that can be shown.
    pub(super) fn equals(&self, table: &Table, same: Terms) -> Option<Hint> {
        let difference = Terms::variable(Kind::Value.of(table.here())).minus(same.clone());
        let is_zero = |found: &Fact| found.clone().tight().is_some_and(|found| found.is_zero());
        let found = self.until(table, &difference, &is_zero)?;
        found.fact.is_some_and(|fact| is_zero(&fact)).then_some(Hint::Equals(same, found.script))
    }

    /// Splits a dividend into the multiples of `divisor` and a rest, where the rest has just
    /// one quotient. That is how digits come out of a packed number, and how a machine word
    /// that wrapped on the way turns out to hold the true result.
    fn divisions(&self, table: &Table, dividend: Terms, divisor: Term) -> Vec<[Terms; 2]> {
        let (mut splits, mut multiples_before) = (Vec::new(), Terms::default());
        let mut last = None;
        for form in exact_forms(table, dividend) {
            self.budget.spend(form.terms().len());
            let (multiples, rest) = form.partition(|term| table.is_multiple(term, &divisor));
            let is_new = multiples != multiples_before && splits.len() < MOST_TRIES;
            let is_narrow = table.evaluate(&rest).is_some_and(|x| x.width() < divisor.coefficient);
            let is_constant = is_narrow && rest.atoms().next().is_none();
            if is_constant || !multiples.terms().is_empty() && (is_new || is_narrow) {
                splits.push([multiples.clone(), rest]);
                if is_narrow {
                    return splits;
                }
                last = None;
            } else if splits.len() >= MOST_TRIES {
                // A product that was put together from halves shows only when fully unfolded.
                last = Some([multiples.clone(), rest]);
            }
            multiples_before = multiples;
        }
        splits.extend(last);
        splits
    }

    /// The step at hand as a remainder of `dividend` by `modulus`, or as its `quotient`,
    /// without the multiples of `modulus` that come and go on the way.
    fn division(
        &self,
        table: &Table,
        dividend: Terms,
        modulus: &Dyadic,
        quotient: bool,
    ) -> Option<Hint> {
        let (known, divisor) = (&table.entry(table.here()).known, Fact::constant(modulus.clone()));
        // What is left of the dividend starts here, for the step at hand.
        let least = match table.op(table.here())? {
            Op::Rint(_) => Dyadic::new(-1, -1),
            _ if quotient => Dyadic::default(),
            _ => known.lo.clone(),
        };
        let count = |rest: &Fact| {
            let counts = rest.minus(&Fact::constant(least.clone())).quotient(&divisor, false)?;
            counts.point().cloned()
        };
        let splits = self.divisions(table, dividend.clone(), constant(modulus));
        let forms = exact_forms(table, dividend).take(if quotient { 0 } else { NEAREST_FACTORS });
        let balanced = forms.filter_map(|form| balanced(table, form, modulus)).take(1);
        balanced.chain(splits.into_iter().rev()).find_map(|[multiples, rest]| {
            let count = count(&self.until(table, &rest, &|rest| count(rest).is_some())?.fact?)?;
            let same = match quotient {
                true => divided(&multiples, &constant(modulus))?.plus(Terms::number(count)),
                false => rest.minus(Terms::number(&count * modulus)),
            };
            self.equals(table, same)
        })
    }

    /// A simpler polynomial for the step at hand.
    pub(super) fn identity(&self, table: &Table) -> Option<Hint> {
        let (id, op) = (table.here(), table.op(table.here())?);
        if table.entry(id).rounding.is_some() || table.identity(id).is_some() {
            return None;
        }
        let remainder = |dividend| self.division(table, dividend, &modulus(table, id)?, false);
        let Some(expansion) = table.expansion(id) else {
            let [yes, no] = table.arms(op)?;
            let arm = [yes, no.clone()].into_iter().find_map(|arm| self.equals(table, arm));
            return arm.or_else(|| remainder(no)).or_else(|| self.by_own_flag(table));
        };
        // Steps on a line that turns out to be a copy may repeat steps on its original.
        if let Some(copied) = expansion.as_atom().filter(|atom| atom.kind == Kind::Value) {
            return self
                .equals(table, table.of_operand(&table.original(&Operand::Line(copied.line()))));
        }
        match op {
            _ if !expansion.mentions(Kind::Extra.of(id)) => None,
            Op::Div(..) => self.exact_quotient(table),
            Op::Mod(a, ..) | Op::Fmod(a, _) => remainder(table.of_operand(a)),
            Op::Floor(a) | Op::Trunc(a) | Op::Rint(a) => match a.line().and_then(|a| table.op(a)) {
                Some(Op::Div(a, b)) if !matches!(op, Op::Rint(_)) => {
                    self.division(table, table.of_operand(a), table.known(b).point()?, true)
                }
                _ => self.division(table, table.of_operand(a), &1.into(), true),
            },
            _ => None,
        }
    }

    /// A quotient as a polynomial, where the divisor divides each term of the dividend. Only a
    /// congruence needs that: a script can cancel the divisor itself.
    fn exact_quotient(&self, table: &Table) -> Option<Hint> {
        let Op::Div(dividend, divisor) = table.op(table.here())? else { return None };
        let divisor = table.of_operand(divisor).terms().first()?.clone();
        let quotient = exact_forms(table, table.of_operand(dividend))
            .find_map(|form| divided(&form, &divisor))?;
        let is_congruence = |(_, line)| matches!(line, &Statement::Assert(Claim::Congruent(..)));
        let is_plain = quotient.atoms().all(|atom| atom.kind == Kind::Value);
        let is_wanted = is_plain || table.trace.statements().skip(table.here()).any(is_congruence);
        is_wanted.then(|| self.equals(table, quotient))?
    }
}

/// The multiples of `modulus` in `form` and the rest, if some coefficient is nearer to the
/// modulus than to zero. That is a negative factor, read as an unsigned word.
fn balanced(table: &Table, form: Terms, modulus: &Dyadic) -> Option<[Terms; 2]> {
    let excess = |term: &Term| {
        let is_near = (&term.coefficient.abs() - modulus).abs() < term.coefficient.abs();
        let coefficient = if term.coefficient.is_negative() { -modulus } else { modulus.clone() };
        let excess = Term { coefficient, atoms: term.atoms.clone() };
        let is_plain = !term.atoms.is_empty() && term.coefficient.abs() < *modulus;
        (is_near && is_plain && table.is_multiple(&excess, &constant(modulus))).then_some(excess)
    };
    let excess: Terms = form.terms().iter().filter_map(excess).collect();
    let (multiples, rest) = form.partition(|term| table.is_multiple(term, &constant(modulus)));
    (!excess.terms().is_empty()).then(|| [multiples.plus(excess.clone()), rest.minus(excess)])
}

fn divided(dividend: &Terms, divisor: &Term) -> Option<Terms> {
    dividend.terms().iter().map(|term| term.divided(divisor)).collect()
}
