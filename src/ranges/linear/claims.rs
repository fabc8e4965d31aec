//! Deciding an assertion, and looking for an input that breaks it.

use super::branching::{DEEPEST, Stuck};
use super::problem::Problem;
use super::solver::Solver;
use super::window::Window;
use super::{Candidate, Procedure, WIDE_CUTS, pieces, solvers};
use crate::numbers::Dyadic;
use crate::ranges::budget::Budget;
use crate::ranges::checker::{Atom, Derivation, Entry, Fact, Hint, Kind, Table, Terms};
use crate::trace::{Claim, Id, Op, Relation};

/// How many steps go into the problems for a claim, in turn.
const WINDOWS: [usize; 3] = [16, 48, 200];
/// For each of those.
const BUDGET: usize = 10_000_000;
const MOST_SIGNS: usize = 3;
/// How many inputs are each left free in turn, where the search's point is no real run.
const MOST_FREE_INPUTS: usize = 3;

/// Ranges for a claim's subject, any one of which makes it true.
fn wanted(claim: &Claim, known: &Fact) -> Vec<[Dyadic; 2]> {
    let ends = |fact: Fact| [fact.lo, fact.hi];
    match claim {
        Claim::InRange(_, range) => vec![ends(Fact::integers(range))],
        Claim::Compare(_, Relation::Different, _) => [Relation::Less, Relation::Greater]
            .iter()
            .filter_map(|&r| known.restricted(r))
            .map(ends)
            .collect(),
        Claim::Compare(_, relation, _) => {
            known.restricted(*relation).map(ends).into_iter().collect()
        }
        Claim::Congruent(..) => Vec::new(),
    }
}

/// The inputs at a vertex, rounded down.
fn inputs_at(solver: &Solver, vertex: &[Dyadic]) -> Candidate {
    let (system, denominator) = (&solver.system, &vertex[vertex.len() - 1]);
    let value = |(id, _)| {
        let form = system.form(&Terms::variable(Kind::Value.of(id)));
        form.0.first()?;
        Some((id, form.at(vertex).floor_quotient(denominator).try_into().ok()?))
    };
    system.problem.table.trace.inputs().filter_map(value).collect()
}

/// A derivation for the claim, or else the inputs at each point where a search stopped.
fn decide(table: &Table, claim: &Claim, work: usize) -> Result<Derivation, Vec<Candidate>> {
    let (goal, mut points) = (table.subject(claim), Vec::new());
    let ranges = table.evaluate(&goal).map_or(Vec::new(), |known| wanted(claim, &known));
    for size in WINDOWS.into_iter().filter(|_| !ranges.is_empty()) {
        let window = Window::around(table, goal.atoms().map(Atom::line), size);
        let (lines, is_whole) = (window.lines(), window.is_whole(table));
        let problem = Problem::of(table, &lines, &goal);
        for ends in &ranges {
            let [lo, hi] = ends.clone().map(Terms::number);
            let cuts = [goal.clone().minus(lo), hi.minus(goal.clone())];
            let budget = Budget::new(work);
            for mut solver in solvers(&problem, &goal, &cuts, &budget) {
                // The search without products must leave something for the one with them.
                budget.renew(work);
                match solver.within(ends, if is_whole { DEEPEST } else { WIDE_CUTS }) {
                    Ok(derivation) => return Ok(derivation),
                    Err(Stuck { vertex: Some(vertex) }) if is_whole => {
                        points.push(inputs_at(&solver, &vertex));
                    }
                    Err(_) => {}
                }
            }
        }
        if is_whole {
            break;
        }
    }
    Err(points)
}

/// A product of inequalities says much more where its factors keep their signs. So this
/// decides the claim on each side of zero, for the first few inputs that have both.
fn by_signs(table: &Table, claim: &Claim, lines: &[Id]) -> Option<Derivation> {
    let is_product = |op: &Op| matches!(op, Op::Mul(a, b) | Op::Fma(a, b, _) if a.line().and(b.line()).is_some());
    lines.iter().filter_map(|&id| table.op(id)).find(|op| is_product(op))?;
    let has_both_signs = |&&id: &&Id| {
        let known = &table.entry(id).known;
        table.op(id).is_none() && known.lo.is_negative() && !known.is_at_most_zero()
    };
    let at_zero = |&line: &Id| (line, Relation::Less, Dyadic::default());
    let borders: Vec<_> = lines.iter().filter(has_both_signs).map(at_zero).collect();
    (1..=MOST_SIGNS).contains(&borders.len()).then_some(())?;
    pieces::split(table, lines, &borders, &|piece| decide(piece, claim, BUDGET).ok())
}

impl Procedure {
    /// Where there is no hint, it notes inputs that may break the claim.
    pub fn hint_for_claim(&self, table: &Table, claim: &Claim) -> Option<Hint> {
        let own = table.with(table.here(), Entry::exact(Fact::zero()));
        let lines = Window::around(&own, [table.here()], WINDOWS[1]).lines();
        let search = || match decide(table, claim, BUDGET) {
            Ok(derivation) => Some(derivation),
            Err(points) => {
                self.note(table, claim, points);
                by_signs(table, claim, &lines[..lines.len() - 1])
            }
        };
        self.memory.recall(&own, &lines, || Vec::from_iter(search().map(Hint::Bound))).pop()
    }

    /// A point gives a product any value, whatever its factors are. With all inputs but one
    /// fixed, most products are linear, and a point is then a run.
    fn note(&self, table: &Table, claim: &Claim, mut points: Vec<Candidate>) {
        let last = points.last().filter(|inputs| inputs.len() > 1).cloned().unwrap_or_default();
        for free in (0..last.len()).rev().take(MOST_FREE_INPUTS) {
            let (mut fixed, mut others) = (table.clone(), last.clone());
            others.remove(free);
            for &(id, value) in &others {
                fixed.set(id, Entry::exact(Fact::constant(value.into())));
            }
            let found = decide(&fixed, claim, BUDGET / 8).err().unwrap_or_default();
            points.extend(found.into_iter().map(|inputs| [inputs, others.clone()].concat()));
        }
        self.candidates.borrow_mut().extend(points);
    }
}
