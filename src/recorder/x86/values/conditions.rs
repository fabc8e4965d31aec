//! Comparisons, selects, and guards.

use super::{Id, Op, Refusal, Relation, Sort, Test, Values};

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
        self.condition(Test(relation, left, right))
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

    pub fn select(&mut self, condition: Id, yes: Id, no: Id) -> Id {
        match *self.op(condition) {
            Op::Integer(ref value) if value.is_zero() => no,
            Op::Integer(_) => yes,
            Op::Select(test, passed, failed) => {
                let [passed, failed] = [passed, failed].map(|inner| self.select(inner, yes, no));
                self.select_by(test, passed, failed)
            }
            _ => self.unreadable_condition(condition),
        }
    }

    pub(super) fn unreadable_condition(&mut self, condition: Id) -> Id {
        self.first_unknown(&[condition]).unwrap_or_else(|| self.unknown("has no condition"))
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
        if yes == no || self.skips_rounding_an_integer(test, yes, no) {
            return yes;
        }
        self.make(Op::Select(test, yes, no), self.sort(yes))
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

    /// Whether a condition compares anything computed since `then`.
    pub fn compares_values_since(&self, condition: Id, then: Id) -> bool {
        let Op::Select(Test(_, left, right), ..) = *self.op(condition) else { return true };
        [left, right].iter().any(|&id| id >= then && !self.op(id).operands().is_empty())
    }

    /// Whether the inputs of this run lead to the instruction being modelled.
    pub fn is_on_real_path(&self) -> bool {
        self.path.iter().all(|turn| turn.is_real)
    }

    /// `value`, with the claim that `fault` never holds on this path. The claim is made only if
    /// the value is used.
    pub(super) fn guarded(&mut self, value: Id, fault: Id, refusal: Refusal) -> Id {
        if self.settled(fault) == Some(false) {
            return value;
        }
        let fails_here = self.holds(fault) != Some(false);
        if fails_here && self.is_on_real_path() {
            return self.make(Op::Unknown(refusal), Sort::Int);
        }
        let path = self.path.clone();
        let fault = path.iter().rev().fold(fault, |inner, turn| self.and(turn.condition, inner));
        let guarded = self.make(Op::Guarded(value, fault, refusal), self.sort(value));
        if fails_here {
            self.nodes[guarded.0 as usize].sample = super::Sample::Absent;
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
