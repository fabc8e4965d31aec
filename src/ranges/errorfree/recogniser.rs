//! Finding transformations. Each line that may begin or continue one files the quantities
//! that could follow, by fingerprint, so that a later step needs one look-up.

use super::fingerprint::{Fingerprints, Index};
use super::premises::{as_choice, splitter, under_magnitude, unrounded_step};
use super::transformations::{Partial, Progress};
use super::{Quantity, Signed, Split, Transformation};
use crate::numbers::{Dyadic, Fingerprint, Format};
use crate::ranges::checker::{Entry, Hint, Table};
use crate::trace::{Id, Op, Operand, Statement, Trace};
use std::cell::OnceCell;

#[derive(Default)]
pub(in crate::ranges) struct Recogniser {
    prints: Fingerprints,
    quantities: Index<Quantity>,
    /// The bits, a and p of each split that has begun, by p - a.
    begun: Index<(i64, Signed, Signed)>,
    /// By the number that is split.
    splits: Index<(i64, Split)>,
    /// By the head, and by the tail.
    halves: Index<(i64, Split)>,
    /// A rounded product and one factor, by the other factor.
    products: Index<(Id, Operand)>,
    /// The lines that choose one of two numbers by their magnitudes, by the condition.
    choices: Index<Id>,
    factors: OnceCell<Vec<bool>>,
}

/// Whether each line goes, through plain arithmetic, into a product that may round.
fn factors(trace: &Trace) -> Vec<bool> {
    let mut factors = vec![false; trace.lines().len()];
    for id in (0..factors.len()).rev() {
        if let Statement::Step { op, may_round, .. } = trace.statement(id)
            && (*may_round && matches!(op, Op::Mul(..)) || factors[id] && op.is_ring())
        {
            op.lines().for_each(|line| factors[line] = true);
        }
    }
    factors
}

/// The split of a constant, as a program would have computed it.
fn split_constant(format: Format, bits: i64, constant: &Dyadic) -> Split {
    let p = format.round(&(constant * &splitter(bits)));
    let head = &p - &format.round(&(&p - constant));
    Split::Given([constant.clone(), head].map(|number| Signed::plus(&number.into())))
}

/// The values of s for which `op` might multiply by 2^s + 1.
fn likely_bits(table: &Table, format: Format, op: &Op) -> Vec<i64> {
    let constants = op.operands().filter_map(|operand| table.known(operand).point().cloned());
    let bits = constants.filter(|x| !x.is_zero()).map(|x| x.binade() - 1);
    let precision = i64::from(format.precision());
    bits.chain([(precision + 1) / 2]).filter(|bits| (1..precision).contains(bits)).collect()
}

impl Recogniser {
    /// A hint that improves `entry`, which is that of the step at hand.
    pub fn hint_for(&mut self, table: &Table, entry: &Entry) -> Option<Hint> {
        let (format, op) = table.format(table.here()).zip(table.op(table.here()))?;
        while self.prints.next() < table.here() {
            self.prints.add_next(table);
            self.learn(table, self.prints.next() - 1);
        }
        let candidates = match as_choice(op) {
            Some(choice) if entry.same.is_none() => self.as_choice(table, choice),
            None if matches!(op, Op::Div(..)) && entry.known.grain == Some(format.emin()) => {
                let is_factor = self.factors.get_or_init(|| factors(table.trace))[table.here()];
                Vec::from_iter(is_factor.then_some(Transformation::Quotient))
            }
            _ => self.as_quantity(table, op, entry.rounding.is_some())?,
        };
        let helps = |new: Entry| new != *entry;
        let found = candidates.into_iter().find(|each| each.apply(table, entry).is_some_and(helps));
        Some(Hint::Transformation(found?.into()))
    }

    fn value(&self, table: &Table, operand: &Operand) -> Fingerprint {
        self.prints.value(table, &Signed::plus(operand))
    }

    /// An exact step has nothing to gain, unless it is a half and gets its bound.
    fn as_quantity(&mut self, table: &Table, op: &Op, rounds: bool) -> Option<Vec<Transformation>> {
        let ideal = self.prints.ideal(table, table.here())?;
        if rounds {
            self.expect_partial_products(table, op);
            self.expect_sorted_sum(table, op);
        }
        let mut quantities = self.quantities.get(ideal);
        quantities.retain(|quantity| rounds || quantity.is_half());
        // Those that come with a bound go first.
        quantities.sort_by_key(|quantity| (!quantity.is_half(), !quantity.is_error()));
        let signed = |quantity: Quantity| match self.prints.of(&quantity.terms(table)) == ideal {
            true => Transformation::Is(quantity),
            false => Transformation::IsOpposite(quantity),
        };
        Some(quantities.into_iter().map(signed).collect())
    }

    fn as_choice(
        &self,
        table: &Table,
        choice @ [.., yes, no]: [&Operand; 4],
    ) -> Vec<Transformation> {
        let earlier = self.sorting(table, table.here(), choice).map(|key| self.choices.get(key));
        let mut found: Vec<_> =
            earlier.into_iter().flatten().map(Transformation::Complements).collect();
        let errors = |arm| {
            let arm = self.value(table, arm);
            self.quantities.get(arm).into_iter().filter_map(move |quantity| {
                let flip = self.prints.of(&quantity.terms(table)) != arm;
                let Quantity::SecondError(numbers) = quantity else { return None };
                Some(numbers.map(|number| number.flipped(flip)))
            })
        };
        for [a, b, s, y] in errors(yes) {
            let with = |[.., z]: [Signed; 4]| [&a, &b, &s, &y, &z].map(Signed::clone);
            found.extend(errors(no).map(with).map(Transformation::EitherError));
        }
        found
    }

    /// The condition of a choice by magnitude between two numbers whose sum may round.
    fn sorting(
        &self,
        table: &Table,
        id: Id,
        [c, d, yes, no]: [&Operand; 4],
    ) -> Option<Fingerprint> {
        let unsigned = |operand| self.value(table, operand).unsigned();
        let measures =
            |size, arm| under_magnitude(table, size).any(|x| unsigned(x) == unsigned(arm));
        let sorts = measures(c, yes) && measures(d, no) || measures(c, no) && measures(d, yes);
        let sum = table.known(yes).absolute().plus(&table.known(no).absolute());
        (sorts && sum.fitting_grains(table.format(id)?).is_none())
            .then(|| self.value(table, c).minus(self.value(table, d)))
    }

    fn expect(&mut self, table: &Table, quantity: Quantity) {
        self.quantities.file(self.prints.of(&quantity.terms(table)), quantity);
    }

    /// Files what may follow from a line.
    fn learn(&mut self, table: &Table, id: Id) -> Option<()> {
        let (op, format, entry) = (table.op(id)?, table.format(id)?, table.entry(id));
        if let Some(choice) = as_choice(op) {
            self.choices.file(self.sorting(table, id, choice)?, id);
            return None;
        }
        let is_repeated = entry.rounding.is_some() && entry.same.is_some();
        let is_new = !is_repeated && entry.known.point().is_none();
        let ideal = self.prints.ideal(table, id).filter(|_| is_new)?;
        self.learn_split(table, id, format, ideal);
        for quantity in self.quantities.get(ideal) {
            if let Quantity::FastSum([a, b, s]) = &quantity {
                let z = Signed::line(id, self.prints.of(&quantity.terms(table)) != ideal);
                let numbers = [a, b, s, &z].map(Signed::clone);
                self.expect(table, Quantity::FirstPart(numbers.clone()));
                self.expect(table, Quantity::SecondError(numbers));
            }
        }
        let result = entry.rounding.as_ref().map(|_| Signed::line(id, false))?;
        match op {
            Op::Add(a, b) | Op::Sub(a, b) => {
                let (a, b) = (Signed::plus(a), Signed::plus(b).flipped(matches!(op, Op::Sub(..))));
                self.expect(table, Quantity::FastSum([&a, &b, &result].map(Signed::clone)));
                self.expect(table, Quantity::FastSum([&b, &a, &result].map(Signed::clone)));
                self.expect(table, Quantity::SumError([a, b, result]));
            }
            Op::Mul(a, b) => {
                self.expect(
                    table,
                    Quantity::ProductError([Signed::plus(a), Signed::plus(b), result]),
                );
                for (factor, other) in [(a, b), (b, a)] {
                    let key = self.value(table, factor);
                    self.products.all(key).push((id, other.clone()));
                    for (bits, split) in self.splits.get(key) {
                        self.expect_dekker(table, id, bits, &split, other);
                    }
                }
            }
            _ => {}
        }
        Some(())
    }

    /// Whether the line is the first or the second rounding of a split.
    fn learn_split(&mut self, table: &Table, id: Id, format: Format, ideal: Fingerprint) {
        for (bits, a, p) in self.begun.get(ideal) {
            let whole = self.prints.value(table, &a);
            let q = Signed::line(id, self.prints.value(table, &p).minus(whole) != ideal);
            let split = Split::Veltkamp([a, p, q]);
            self.expect(table, Quantity::Head(bits, split.clone()));
            self.expect(table, Quantity::Tail(bits, split.clone()));
            self.splits.file(whole, (bits, split.clone()));
            for half in split.halves(table) {
                self.halves.file(self.prints.of(&half), (bits, split.clone()));
            }
            // The other factor still lists each product, in case its own split comes later.
            for (product, other) in std::mem::take(self.products.all(whole)) {
                self.expect_dekker(table, product, bits, &split, &other);
            }
        }
        let Some(op) = table.op(id) else { return };
        for bits in likely_bits(table, format, op) {
            for a in op.lines().map(|line| Signed::line(line, false)) {
                let whole = self.prints.value(table, &a);
                let scaled = whole.times(Fingerprint::of_number(&splitter(bits)));
                if let Some(p) = ideal.opposes(scaled).map(|flip| Signed::line(id, flip)) {
                    self.begun.file(self.prints.value(table, &p).minus(whole), (bits, a, p));
                }
            }
        }
    }

    /// The ways to see `operand` as split, given those that `filed` has.
    fn splits_of(
        &self,
        table: &Table,
        filed: &Index<(i64, Split)>,
        bits: i64,
        operand: &Operand,
    ) -> Vec<Split> {
        let filed = filed.get(self.value(table, operand)).into_iter();
        let mut splits: Vec<_> =
            filed.filter(|(own, _)| *own == bits).map(|(_, split)| split).collect();
        if splits.is_empty() {
            splits.push(Split::Whole(Signed::plus(operand)));
        }
        splits
    }

    fn expect_partials(&mut self, table: &Table, bits: i64, [x, y]: [&Split; 2]) {
        let both = [x, y].map(Split::clone);
        for which in [Partial::Heads, Partial::HeadTail, Partial::Tails, Partial::Crossed] {
            self.expect(table, Quantity::Partial(bits, both.clone(), which));
        }
        self.expect(table, Quantity::Partial(bits, [y, x].map(Split::clone), Partial::HeadTail));
    }

    /// Files the steps of Dekker's product, where `product` multiplies a split number by `other`.
    fn expect_dekker(&mut self, table: &Table, product: Id, bits: i64, x: &Split, other: &Operand) {
        let others = match table.known(other).point().zip(table.format(product)) {
            Some((constant, format)) => vec![split_constant(format, bits, constant)],
            None => self.splits_of(table, &self.splits, bits, other),
        };
        for y in &others {
            let [a, b] = [x, y].map(|split| self.prints.value(table, split.whole()));
            let Some(h) = self.prints.rounding(table, product, a.times(b)) else { continue };
            self.expect_partials(table, bits, [x, y]);
            let stages =
                [Progress::One, Progress::Two, Progress::Three].map(|stage| ([x, y], stage));
            for (both, stage) in stages.into_iter().chain([([y, x], Progress::Two)]) {
                self.expect(
                    table,
                    Quantity::Excess(bits, both.map(Split::clone), h.clone(), stage),
                );
            }
        }
    }

    /// Halves may be multiplied before the whole numbers are.
    fn expect_partial_products(&mut self, table: &Table, op: &Op) {
        let (Op::Mul(a, b) | Op::Fma(a, b, _)) = op else { return };
        for (half, other) in [(a, b), (b, a)] {
            for (bits, x) in self.halves.get(self.value(table, half)) {
                for y in self.splits_of(table, &self.halves, bits, other) {
                    self.expect_partials(table, bits, [&x, &y]);
                }
            }
        }
    }

    /// The step may take the larger of two numbers from their sum.
    fn expect_sorted_sum(&mut self, table: &Table, op: &Op) {
        let (Op::Add(x, y) | Op::Sub(x, y)) = op else { return };
        for (sum, larger) in [(x, y), (y, x)] {
            if let Some([.., a, b]) = unrounded_step(table, larger).and_then(as_choice)
                && let ideal = self.value(table, a).plus(self.value(table, b))
                && let Some(s) = sum.line().and_then(|id| self.prints.rounding(table, id, ideal))
            {
                let [a, b, larger] = [a, b, larger].map(Signed::plus);
                self.expect(table, Quantity::SortedSum([a, b, s, larger]));
            }
        }
    }
}
