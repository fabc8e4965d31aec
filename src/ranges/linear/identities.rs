//! Showing that a step brings no new unknown.
//!
//! A machine word that wrapped on the way may hold the true result; a remainder may have the
//! quotient that another line computed; two choices may go the same way. In each case the new
//! unknown is a combination of older ones. The samples suggest which, and the solver checks it.
//! A congruence then goes through the line as it does through a sum.

use super::problem::Problem;
use super::relations::combination;
use super::samples::Samples;
use super::simplex::Form;
use super::solver::Solver;
use super::{WIDE_CUTS, solvers};
use crate::numbers::{Dyadic, bit_length};
use crate::ranges::budget::Budget;
use crate::ranges::checker::{Atom, Hint, Kind, Term, Terms};
use crate::trace::Op;

/// A rare case, which no sample met, spoils a guess. The solver's point then mends it.
const MOST_GUESSES: usize = 8;

/// The products of unknowns, each with its value at some points. The new unknown is the last.
struct Points {
    columns: Vec<Term>,
    values: Vec<Vec<Dyadic>>,
}

/// True of no atoms at all.
fn are_flags(problem: &Problem, atoms: &[Atom]) -> bool {
    let has_flag = |id| problem.table.op(id).is_some_and(Op::has_flag);
    atoms.iter().all(|atom| atom.kind == Kind::Auxiliary && has_flag(atom.line()))
}

impl Points {
    fn of(problem: &Problem, samples: &Samples, unknown: Atom) -> Option<Self> {
        let of_atom = |atom| samples.of_atom(problem.table.trace, atom);
        let all = problem.all_inequalities().flat_map(|each| each.terms.terms());
        let mut older: Vec<_> =
            all.map(|t| &t.atoms[..]).filter(|a| !a.contains(&unknown)).collect();
        older.push(&[]);
        // Flags are preferred to quotients, as a congruence can mostly get rid of them.
        older.sort_unstable_by_key(|&atoms| (!are_flags(problem, atoms), atoms));
        older.dedup();
        let own = of_atom(unknown)?;
        let column = |atoms: &[Atom]| {
            let values =
                atoms.iter().try_fold(vec![Dyadic::from(1); own.len()], |product, &atom| {
                    Some(product.iter().zip(&of_atom(atom)?).map(|(x, y)| x * y).collect())
                })?;
            Some((Term::product(atoms), values))
        };
        let (columns, values) =
            older.into_iter().chain([&[unknown][..]]).filter_map(column).unzip();
        Some(Self { columns, values })
    }

    fn guess(&self) -> Option<Terms> {
        let term =
            |(j, coefficient): (usize, Dyadic)| Term { coefficient, ..self.columns[j].clone() };
        Some(combination(&self.values)?.into_iter().map(term).collect())
    }

    fn add(&mut self, solver: &Solver, vertex: &[Dyadic]) {
        for (column, values) in self.columns.iter().zip(&mut self.values) {
            let form: Form = solver.system.form(&Terms::from_iter([column.clone()]));
            values.push(form.at(vertex));
        }
    }
}

/// The same polynomial in lines where that is shorter, so that it does not grow along a trace.
fn folded(problem: &Problem, mut rest: Terms) -> Terms {
    let is_earlier = |atom: &Atom| atom.kind == Kind::Value && atom.line() < problem.table.here();
    let lines = problem.replaced().filter(is_earlier).map(Terms::variable);
    let lines: Vec<_> = lines.map(|line| (problem.in_unknowns(line.clone()), line)).collect();
    let mut folded = Terms::default();
    loop {
        let without = |(definition, line): &(Terms, Terms)| {
            let latest = definition.terms().last()?;
            let share =
                rest.terms().iter().find(|term| term.atoms == latest.atoms)?.divided(latest)?;
            let share = share.coefficient.is_integer().then(|| Terms::from_iter([share]))?;
            Some((rest.clone().minus(definition.times(&share)), line.times(&share)))
        };
        match lines.iter().filter_map(without).min_by_key(|(left, _)| left.terms().len()) {
            Some((left, line)) if left.terms().len() + 1 < rest.terms().len() => {
                (rest, folded) = (left, folded.plus(line));
            }
            _ => return folded.plus(rest),
        }
    }
}

/// A hint that the step at hand, which is exact, equals a polynomial in older unknowns.
pub(super) fn identity(problem: &Problem, samples: &Samples, budget: &Budget) -> Option<Hint> {
    let value = Terms::variable(Kind::Value.of(problem.table.here()));
    let definition = problem.in_unknowns(value.clone());
    let unknown = definition.atoms().find(|atom| atom.line() == problem.table.here())?;
    // A carry is worth writing in quotients. A correction by a modulus is better left as a flag.
    let gap = definition.terms().iter().find(|term| term.atoms[..] == [unknown]);
    let is_correction = are_flags(problem, &[unknown])
        && gap.is_some_and(|gap| bit_length(gap.coefficient.mantissa()) > 1);
    let mut points = Points::of(problem, samples, unknown)?;
    for _ in 0..MOST_GUESSES {
        budget.spend(points.values.iter().map(Vec::len).sum()).then_some(())?;
        let guess = points.guess()?;
        (!is_correction || are_flags(problem, &Vec::from_iter(guess.atoms()))).then_some(())?;
        let same = folded(problem, definition.clone().substitute(unknown, &guess));
        let (goal, gap) =
            (value.clone().minus(same.clone()), Terms::variable(unknown).minus(guess));
        let cuts = [gap.clone(), gap.negation()];
        let mut last = None;
        for mut solver in solvers(problem, &goal, &cuts, budget) {
            match solver.within(&Default::default(), WIDE_CUTS) {
                Ok(derivation) => return Some(Hint::Equals(same, derivation)),
                Err(stuck) => last = stuck.vertex.map(|vertex| (solver, vertex)).or(last),
            }
        }
        let (solver, vertex) = last?;
        points.add(&solver, &vertex);
    }
    None
}
