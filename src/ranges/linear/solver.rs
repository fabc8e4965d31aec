//! The procedure's two questions about a goal: is it within these bounds, and what are its bounds?

use super::branching::{Branching, Stuck};
use super::problem::Problem;
use super::system::System;
use crate::numbers::Dyadic;
use crate::ranges::budget::Budget;
use crate::ranges::checker::{Derivation, Fact, Limit, Terms};

/// A limit on a goal with no grain is a multiple of 2^-this times its range.
const REAL_DIGITS: i64 = 128;

pub(super) struct Solver<'a> {
    pub system: System<'a>,
    goal: Terms,
    /// What is known of the goal once its atoms are replaced, before any search.
    pub known: Fact,
    budget: &'a Budget,
}

impl<'a> Solver<'a> {
    /// `None` if the problem is too large.
    pub fn new(problem: Problem<'a>, goal: &Terms, budget: &'a Budget) -> Option<Self> {
        let (table, unfolded) = (problem.table, problem.in_unknowns(goal.clone()));
        budget.spend(problem.all_inequalities().map(|each| 8 * each.terms.terms().len()).sum());
        let known = table.evaluate(goal)?.meet(&table.evaluate(&unfolded)?)?;
        Some(Self { system: System::of(problem, &unfolded)?, goal: goal.clone(), known, budget })
    }

    /// Shows that the goal is not past `end`, or if it may be `raised`, not far past.
    fn limit(
        &mut self,
        end: &Dyadic,
        is_upper: bool,
        raised: bool,
        wide_cuts: usize,
    ) -> Result<Option<Limit>, Stuck> {
        let signed = |x: &Dyadic| if is_upper { x.clone() } else { -x };
        let most = signed(if is_upper { &self.known.hi } else { &self.known.lo });
        let grain = self.known.grain.unwrap_or(self.known.top() - REAL_DIGITS);
        if signed(end) >= most {
            return Ok(None);
        }
        let form = self.system.form(&self.system.problem.in_unknowns(self.goal.clone()));
        let mut search = Branching {
            system: &mut self.system,
            goal: if is_upper { form } else { form.negation() },
            limit: Dyadic::new(signed(end).scaled(-grain).floor() + 1, grain),
            raising: raised.then(|| (grain, &most + &Dyadic::new(1, grain))),
            wide_cuts,
            budget: self.budget,
        };
        let tree = search.run()?;
        let refutation = search.refutation(&tree, &[]);
        Ok(Some(Limit { is_upper, value: signed(&search.limit), refutation }))
    }

    fn derivation(&self, limits: impl IntoIterator<Item = Limit>) -> Derivation {
        let limits = limits.into_iter().collect();
        Derivation::Linear(self.system.problem.certificate(&self.goal, limits).into())
    }

    /// A derivation that puts the goal from the first of `ends` to the second. A branch may
    /// have so many cuts in wide directions.
    pub fn within(
        &mut self,
        [lo, hi]: &[Dyadic; 2],
        wide_cuts: usize,
    ) -> Result<Derivation, Stuck> {
        let limits =
            [self.limit(hi, true, false, wide_cuts)?, self.limit(lo, false, false, wide_cuts)?];
        Ok(self.derivation(limits.into_iter().flatten()))
    }

    /// A derivation for the best bounds that it finds. They can be no better than those `seen`.
    pub fn bounds(&mut self, [lo, hi]: &[Dyadic; 2]) -> Derivation {
        let limits = [self.limit(hi, true, true, 0), self.limit(lo, false, true, 0)];
        self.derivation(limits.into_iter().flatten().flatten())
    }
}
