//! A choice as a polynomial in a flag, which is 1 where its condition holds and else 0.

use super::Search;
use super::identities::exact_forms;
use crate::ranges::checker::{Hint, Kind, Table, Terms};
use crate::trace::{Id, Op, Relation};

/// How many forms of the gap between two arms are compared.
const MOST_GAPS: usize = 12;
const WORD_BITS: i64 = 32;
/// A value that is being reduced is within 2^this times its correction.
const REDUCED_BITS: i64 = 4;

/// What a step that may round, or a remainder that may wrap once, is where it does neither.
fn undisturbed(table: &Table, id: Id) -> Option<Terms> {
    match table.op(id)? {
        _ if table.entry(id).rounding.is_some() => table.expansion(id),
        op @ Op::Mod(a, ..) if table.identity(id).is_none() => {
            let wraps = table.quotient_fact(op)?;
            (wraps.between(&(-1..=1).into()) && wraps.point().is_none())
                .then(|| table.of_operand(a))
        }
        _ => None,
    }
}

impl Search<'_> {
    /// The step at hand by its own flag, where that shows more than its arms do.
    pub(super) fn by_own_flag(&self, table: &Table) -> Option<Hint> {
        [Self::exact_where_taken, Self::where_equal, Self::before_wrap]
            .into_iter()
            .find_map(|way| way(self, table))
    }

    /// A selection as one arm, plus the gap to the other if its condition holds, where an arm
    /// may round or wrap but not when it is taken.
    fn exact_where_taken(&self, table: &Table) -> Option<Hint> {
        let Op::Select(.., yes, no) = table.op(table.here())? else { return None };
        let ideals = [yes, no].map(|arm| undisturbed(table, arm.line()?));
        ideals.iter().find(|ideal| ideal.is_some())?;
        let [first, second] = ideals;
        let arms = [first.unwrap_or(table.of_operand(yes)), second.unwrap_or(table.of_operand(no))];
        self.by_flag(table, table.here(), arms, &|_| true)
    }

    /// A selection that tests a line for one value, so that its arms are a constant apart there.
    fn where_equal(&self, table: &Table) -> Option<Hint> {
        let Op::Select(a, relation, b, yes, no) = table.op(table.here())? else { return None };
        let flag = Terms::variable(Kind::Extra.of(table.here()));
        let (is_equal, special, usual) = match relation {
            Relation::Equal => (flag, yes, no),
            Relation::Different => (Terms::number(1.into()).minus(flag), no, yes),
            _ => return None,
        };
        let (tested, usual) = (Kind::Value.of(a.line()?), table.of_operand(usual));
        let gaps = exact_forms(table, table.of_operand(special).minus(usual.clone()));
        let mut gaps = gaps.take(MOST_GAPS).map(|gap| gap.substitute(tested, &table.of_operand(b)));
        let gap = gaps.find(|gap| gap.atoms().next().is_none())?;
        self.equals(table, gap.times(&is_equal).plus(usual))
    }

    /// A choice between integers that are past a machine word, and a small constant apart. The
    /// wrap that follows can then look into it.
    fn before_wrap(&self, table: &Table) -> Option<Hint> {
        let id = table.here();
        let op = table.op(id).filter(|op| op.has_flag() && table.format(id).is_none())?;
        let known = Some(&table.entry(id).known).filter(|known| !known.below(WORD_BITS))?;
        let is_slight = |gap: &Terms| match gap.terms() {
            [gap] => gap.atoms.is_empty() && !known.below(gap.coefficient.binade() + REDUCED_BITS),
            _ => false,
        };
        self.by_flag(table, id, table.arms(op)?, &is_slight)
    }

    /// The step at hand as its second arm, plus the gap to its first times the flag of `choice`.
    pub(super) fn by_flag(
        &self,
        table: &Table,
        choice: Id,
        [yes, no]: [Terms; 2],
        will_do: &dyn Fn(&Terms) -> bool,
    ) -> Option<Hint> {
        // A congruence cannot look into the factor of a flag, so that must be at its simplest.
        let gaps = exact_forms(table, yes.minus(no.clone())).take(MOST_GAPS).filter(will_do);
        let gap = gaps.min_by_key(|gap| gap.atoms().count())?;
        self.equals(table, gap.times(&Terms::variable(Kind::Extra.of(choice))).plus(no))
    }
}
