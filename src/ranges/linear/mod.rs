//! One procedure for linear arithmetic, over integers and rounded steps alike.
//!
//! It takes a `window` of lines and states them as a `problem`: inequalities, and laws that
//! have several cases. `branching` then shows that a goal stays within its limits, by `simplex`
//! and by cuts in the directions that `lattice` finds. What comes out is a `certificate`.
//!
//! `samples` decide what is asked of a step: whether it equals something simpler, and whether
//! its range is narrower than was known. Nothing here has to be right, as the checker replays it.

mod branching;
mod certificate;
mod claims;
mod identities;
mod lattice;
mod loss;
mod pieces;
mod problem;
mod products;
mod relations;
mod samples;
mod simplex;
mod solver;
mod system;
mod window;

pub(crate) use loss::Loss;
pub(crate) use samples::Candidate;

use super::budget::Budget;
use super::checker::{Entry, Fact, Hint, Law, Table, Terms};
use super::search::{Memory, reach};
use crate::trace::{Id, Op, Statement, Trace};
use problem::Problem;
use samples::Samples;
use solver::Solver;
use std::cell::{Cell, RefCell};
use window::{Readers, Window};

/// How many steps go into the problems for one step, in turn.
const WINDOWS: [usize; 3] = [12, 28, 56];
/// How many cuts in wide directions a proof may have on one branch.
const WIDE_CUTS: usize = 3;
/// Work is counted in products of long numbers: for one step, and since a step last gained.
const STEP_BUDGET: usize = 3_000_000;
const PATIENCE: usize = 40_000_000;
/// A search that gives up within this much tries no patience, however many there are.
const BRIEF: usize = 20_000;

/// Which lines the procedure looks at.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Extent {
    /// Only remainders, steps that fail, and the bounds of choices and of sums with one.
    Frugal,
    /// Also what other unknowns equal, every bound that looks loose, and the claims.
    Full,
}

pub(super) struct Procedure {
    extent: Extent,
    samples: Samples,
    readers: Readers,
    memory: Memory,
    in_vain: Cell<usize>,
    /// The line for which trying every input was last too much.
    too_many: Cell<Option<Id>>,
    /// Inputs at which a search stopped.
    pub candidates: RefCell<Vec<Candidate>>,
}

/// A solver for the problem as it is, and then one with products, if it has any. That one may
/// also multiply by either side of the `cuts`.
fn solvers<'a>(
    problem: &Problem<'a>,
    goal: &Terms,
    cuts: &[Terms],
    budget: &'a Budget,
) -> impl Iterator<Item = Solver<'a>> {
    let with_products = std::iter::once_with(|| {
        let mut problem = problem.clone();
        cuts.iter().for_each(|cut| problem.add_law(Law::Cut(cut.clone())));
        problem.with_products()
    });
    let problems = [problem.clone()].into_iter().chain(with_products.flatten());
    problems.filter_map(move |problem| Solver::new(problem, goal, budget))
}

/// The step at hand, and the hints that it has taken.
struct Progress<'a> {
    table: &'a Table<'a>,
    entry: Entry,
    hints: Vec<Hint>,
}

impl<'a> Progress<'a> {
    fn own(&self) -> Table<'a> {
        self.table.with(self.table.here(), self.entry.clone())
    }

    fn offer(&mut self, hint: Option<Hint>, takes_any_gain: bool) {
        let Some(hint) = hint else { return };
        let Some(new) = self.table.after_hint(self.entry.clone(), &hint) else { return };
        if new.is_much_better_than(&self.entry) || takes_any_gain && new != self.entry {
            self.entry = new;
            self.hints.push(hint);
        }
    }
}

impl Procedure {
    /// Fails with an input on which the trace goes wrong, if a sample is one.
    pub fn new(trace: &Trace) -> Result<Self, Candidate> {
        let (samples, readers) = (Samples::of(trace)?, Readers::of(trace));
        Ok(Self {
            extent: Extent::Full,
            samples,
            readers,
            memory: Memory::default(),
            in_vain: 0.into(),
            too_many: None.into(),
            candidates: RefCell::default(),
        })
    }

    /// What was not found at one extent may be found at another, so it is forgotten.
    pub fn set_extent(&mut self, extent: Extent) {
        (self.extent, self.memory, self.in_vain) = (extent, Memory::default(), 0.into());
    }

    pub fn is_full(&self) -> bool {
        self.extent == Extent::Full
    }

    /// Hints that improve `entry`, which is that of the step at hand.
    pub fn hints_for(&self, table: &Table, op: &Op, entry: &Entry) -> Vec<Hint> {
        let mut progress = Progress { table, entry: entry.clone(), hints: Vec::new() };
        let (own, here) = (progress.own(), table.here());
        let has_unknown = entry.rounding.is_none()
            && (self.is_full() || !problem::is_integer_part(op))
            && own.identity(here).is_none()
            && own.expansion(here).is_none_or(|x| x.atoms().any(|atom| atom.line() == here));
        let is_settled = entry.known.point().is_some() && table.step_holds(entry).is_ok();
        if is_settled
            || entry.same.is_some() && entry.rounding.is_some()
            || !(has_unknown || self.wants_bounds(table, op, entry))
        {
            return Vec::new();
        }
        let size = WINDOWS[WINDOWS.len() - 1];
        let all = Window::around(&own, [here], size).with_siblings(&own, &self.readers, size / 2);
        self.memory.recall(&own, &all.lines(), || {
            let allowed = STEP_BUDGET.min(PATIENCE.saturating_sub(self.in_vain.get()));
            let budget = Budget::new(allowed);
            if has_unknown && (self.is_full() || own.arms(op).is_none()) {
                progress.offer(self.identity(&own, &budget), true);
            }
            let is_sharp =
                progress.entry.same != entry.same || has_unknown && own.arms(op).is_some();
            self.bound(&mut progress, op, is_sharp, &budget);
            let spent = self.in_vain.get() + (allowed - budget.left()).saturating_sub(BRIEF);
            self.in_vain.set(if progress.hints.is_empty() { spent } else { 0 });
            progress.hints
        })
    }

    /// The last resort for the line at hand, whose entry `table` has if it is a step.
    pub fn every_input(&self, table: &Table) -> Option<Hint> {
        let hint =
            pieces::every_input(table).filter(|_| self.too_many.get() != Some(table.here()))?;
        let is_enough = match table.trace.statement(table.here()) {
            Statement::Assert(claim) => table.claim_holds(claim, Some(&hint)).is_ok(),
            _ => table.after_hint(table.entry(table.here()).clone(), &hint).is_some(),
        };
        self.too_many.set((!is_enough).then_some(table.here()).or(self.too_many.get()));
        is_enough.then_some(hint)
    }

    /// Whether the samples suggest that the step is better than its entry says.
    fn wants_bounds(&self, table: &Table, op: &Op, entry: &Entry) -> bool {
        let here = table.here();
        let is_whole = || self.samples.seen(here).is_some_and(|seen| seen.divisible(0));
        // Intervals are exact on a sum whose terms have nothing in common.
        let may_cancel = || {
            let roots: Vec<_> = op.lines().collect();
            !op.is_ring() || reach::toward_junctions(table, &roots, WINDOWS[2]).is_some()
        };
        // As in `x + select(x < 0, p, 0)`. A few samples cannot tell how loose that is.
        let is_choice =
            |line| table.op(line).is_some_and(Op::has_flag) && table.expansion(line).is_none();
        let is_correction = || {
            let is_untouched = table.ideal_fact(op).as_ref() == Some(entry.ideal());
            matches!(op, Op::Add(..) | Op::Sub(..)) && op.lines().any(is_choice) && is_untouched
        };
        let looks_loose = || {
            entry.rounding.is_some() && self.samples.is_exact(here, op)
                || !matches!(op, Op::Mul(..) | Op::Div(..))
                    && (self.samples.is_loose(here, &entry.known)
                        || !entry.known.divisible(0) && is_whole())
                    && may_cancel()
        };
        table.step_holds(entry).is_err()
            || match self.extent {
                Extent::Frugal => is_correction() && may_cancel(),
                Extent::Full => looks_loose(),
            }
    }

    /// The lines of each window that is larger than the one before.
    fn windows(&self, table: &Table, has_siblings: bool) -> impl Iterator<Item = Vec<Id>> {
        let mut before = 0;
        WINDOWS.into_iter().map_while(move |size| {
            let more = if has_siblings { size / 2 } else { 0 };
            let window = Window::around(table, [table.here()], size);
            let lines = window.with_siblings(table, &self.readers, more).lines();
            (std::mem::replace(&mut before, lines.len()) != lines.len()).then_some(lines)
        })
    }

    fn identity(&self, table: &Table, budget: &Budget) -> Option<Hint> {
        self.windows(table, true).find_map(|lines| {
            let problem = Problem::of(table, &lines, &Terms::default());
            let solve = |problem: &Problem| identities::identity(problem, &self.samples, budget);
            solve(&problem).or_else(|| solve(&problem.with_whole_quotients()?))
        })
    }

    /// With `is_sharp`, the first search is made whatever the samples say, and any gain is kept.
    fn bound(&self, progress: &mut Progress, op: &Op, mut is_sharp: bool, budget: &Budget) {
        let (table, first) = (progress.table, progress.own());
        let Some(Fact { lo, hi, .. }) = self.samples.seen(table.here()) else { return };
        let (seen, goal) = ([lo, hi], first.result(table.here()));
        let is_wanted = |progress: &Progress| self.wants_bounds(table, op, &progress.entry);
        for lines in self.windows(&first, false) {
            if !is_sharp && !is_wanted(progress) {
                return;
            }
            for mut solver in solvers(&Problem::of(&first, &lines, &goal), &goal, &[], budget) {
                let is_failing = table.step_holds(&progress.entry).is_err();
                let hint = Hint::Bound(solver.bounds(&seen));
                progress.offer(Some(hint), std::mem::take(&mut is_sharp) || is_failing);
                if !is_wanted(progress) {
                    return;
                }
            }
            progress.offer(pieces::by_choices(&progress.own(), &lines, &self.samples), false);
        }
    }
}
