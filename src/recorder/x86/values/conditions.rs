//! Comparisons, selects, and guards.

use super::{Id, Op, Refusal, Relation, Sort, Test, Values};
use crate::budget;

/// The first step in evaluating a condition.
pub(super) enum Decision {
    Constant(bool),
    /// With the conditions that remain if it passes, and if it fails.
    Test(Test, [Id; 2]),
    Unknown,
}

impl Values {
    pub fn truth(&mut self, holds: bool) -> Id {
        self.integer(u8::from(holds))
    }

    /// The condition that `left` and `right`, of one sort, are so related.
    pub fn compare(&mut self, relation: Relation, left: Id, right: Id) -> Id {
        if let Some(unknown) = self.first_unknown(&[left, right]) {
            return unknown;
        } else if self.sort(left) == Sort::Int {
            return self.compare_integers(relation, left, right);
        }
        let test = Test(relation, self.number(left), self.number(right));
        match (self.float_constant(test.1), self.float_constant(test.2)) {
            (Some(_), Some(_)) => self.truth(self.passes(test) == Some(true)),
            _ => self.condition(test),
        }
    }

    pub fn if_less(&mut self, left: Id, right: Id, yes: Id, no: Id) -> Id {
        let is_less = self.less(left, right);
        self.select(is_less, yes, no)
    }

    /// The condition that `x` is not in [least, end).
    pub(super) fn is_outside(&mut self, x: Id, least: Id, end: Id) -> Id {
        let (is_below, is_above) = (self.less(x, least), self.compare(Relation::AtMost, end, x));
        self.or(is_below, is_above)
    }

    pub fn less(&mut self, left: Id, right: Id) -> Id {
        self.compare(Relation::Less, left, right)
    }

    pub fn equal(&mut self, left: Id, right: Id) -> Id {
        self.compare(Relation::Equal, left, right)
    }

    pub(super) fn condition(&mut self, test: Test) -> Id {
        let (yes, no) = (self.truth(true), self.truth(false));
        self.select_by(test, yes, no)
    }

    /// The condition of each comparison so far, with the instruction that made it.
    pub fn tests_made(&mut self) -> Vec<(u64, Id)> {
        let mut tests: Vec<_> = self.tests.iter().map(|(&test, &at)| (test, at)).collect();
        tests.sort_by_key(|&(Test(relation, a, b), _)| (a.max(b), a, b, relation as u8));
        tests.into_iter().map(|(test, at)| (at, self.condition(test))).collect()
    }

    /// The condition that one of two floats is a NaN: false, once the trace has both as lines.
    pub fn unordered(&mut self, left: Id, right: Id) -> Id {
        self.first_unknown(&[left, right]).unwrap_or_else(|| {
            self.kept.extend([left, right]);
            self.truth(false)
        })
    }

    pub fn not(&mut self, condition: Id) -> Id {
        let (yes, no) = (self.truth(true), self.truth(false));
        self.select(condition, no, yes)
    }

    pub fn and(&mut self, first: Id, second: Id) -> Id {
        let no = self.truth(false);
        self.select(first, second, no)
    }

    pub fn or(&mut self, first: Id, second: Id) -> Id {
        let yes = self.truth(true);
        self.select(first, yes, second)
    }

    pub fn xor(&mut self, first: Id, second: Id) -> Id {
        let opposite = self.not(second);
        self.select(first, opposite, second)
    }

    pub fn select(&mut self, condition: Id, yes: Id, no: Id) -> Id {
        match self.decide(condition) {
            Decision::Constant(holds) => [no, yes][usize::from(holds)],
            Decision::Test(test, arms) => {
                let [passed, failed] = arms.map(|inner| self.select(inner, yes, no));
                self.select_by(test, passed, failed)
            }
            Decision::Unknown => condition,
        }
    }

    pub(super) fn decide(&mut self, condition: Id) -> Decision {
        budget::poll();
        match *self.op(condition) {
            Op::Unknown(_) => Decision::Unknown,
            Op::Integer(ref value) => Decision::Constant(!value.is_zero()),
            Op::Select(test, passed, failed) if self.is_mask(condition) => {
                Decision::Test(test, [passed, failed])
            }
            // A long condition is tested as a whole, since taking it apart can be exponential.
            _ => {
                let (yes, no) = (self.truth(true), self.truth(false));
                Decision::Test(Test(Relation::Equal, condition, no), [no, yes])
            }
        }
    }

    pub(super) fn select_by(&mut self, test: Test, yes: Id, no: Id) -> Id {
        let yes = match *self.op(yes) {
            Op::Select(inner, passed, _) if inner == test => passed,
            _ => yes,
        };
        let no = match *self.op(no) {
            Op::Select(inner, _, failed) if inner == test => failed,
            _ => no,
        };
        if yes == no {
            return yes;
        }
        let select = self.make(Op::Select(test, yes, no), self.sort(yes));
        if self.is_same(yes, no) || self.skips_rounding_an_integer(test, yes, no) {
            return self.like(yes, select);
        }
        self.skips_a_zero_term(test, yes, no).map_or(select, |general| self.like(general, select))
    }

    /// The value of a condition, if it is constant or a branch on the path has settled it.
    pub fn settled(&mut self, condition: Id) -> Option<bool> {
        if let Some(value) = self.constant(condition) {
            return Some(!value.is_zero());
        }
        let opposite = self.not(condition);
        let turn = self.path.iter().find(|turn| [condition, opposite].contains(&turn.condition))?;
        Some(turn.condition == condition)
    }

    /// Whether a condition compares only data from before `then` that `earlier` did not. A search
    /// through an array does, and so will end. A loop on one value does not.
    pub fn tests_other_data(&self, condition: Id, earlier: Id, then: Id) -> bool {
        let (&Op::Select(Test(_, a, b), ..), &Op::Select(Test(_, c, d), ..)) =
            (self.op(condition), self.op(earlier))
        else {
            return false;
        };
        [a, b].into_iter().all(|id| self.is_constant(id) || id < then && id != c && id != d)
    }

    /// Whether the inputs of this run lead to the instruction being modelled.
    pub fn is_on_real_path(&self) -> bool {
        self.path.iter().all(|turn| turn.is_real)
    }

    pub fn is_checked(&self) -> bool {
        self.path.iter().all(|turn| turn.is_checked)
    }

    /// `value`, with the claim that `fault` never holds on this path. The claim is made only if
    /// the value is used.
    pub fn guarded(&mut self, value: Id, fault: Id, refusal: Refusal) -> Id {
        if let Some(unknown) = self.first_unknown(&[value, fault]) {
            return unknown;
        }
        let fails_here = self.holds(fault) != Some(false);
        if !fails_here && self.settled(fault) == Some(false) {
            return value;
        } else if fails_here && self.is_on_real_path() {
            return self.make(Op::Unknown(refusal), Sort::Int);
        }
        let path = self.path.clone();
        let fault = path.iter().rev().fold(fault, |inner, turn| self.and(turn.condition, inner));
        let guarded = self.make(Op::Guarded(value, fault, refusal), self.sort(value));
        if fails_here {
            self.nodes[guarded.0 as usize].sample = super::Sample::Absent;
            // What follows from the value may now differ from what the processor computes.
            let forced = self.path.iter_mut().filter(|turn| !turn.is_real);
            forced.for_each(|turn| turn.is_checked = false);
        }
        // An integer can also be used through its bounds, which leaves no mark in the graph.
        if self.sort(value) == Sort::Int {
            self.kept.push(guarded);
        }
        guarded
    }

    /// Claims that `fault` never holds on this path. It is an error if this very run refutes that.
    pub fn claim_never(&mut self, fault: Id, refusal: Refusal) -> Result<(), Refusal> {
        let nothing = self.truth(false);
        let guard = self.guarded(nothing, fault, refusal);
        self.why_unknown(guard).cloned().map_or(Ok(()), Err)
    }
}
