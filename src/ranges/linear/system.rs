//! A problem in numbers: a column for each product of unknowns, and a row for each inequality.

use super::lattice::Lattice;
use super::problem::{Inequality, Problem};
use super::simplex::{Form, Row};
use crate::numbers::Dyadic;
use crate::ranges::checker::{Fact, Law, Premise, Term, Terms};
use std::collections::BTreeSet;

/// Past this, one step of the simplex method is too slow to be worth taking.
const MOST_COLUMNS: usize = 96;
/// A fraction that may have more digits is taken for a real number.
const MOST_DIGITS: i64 = 160;

pub(super) struct System<'a> {
    pub problem: Problem<'a>,
    /// In ascending order, each with the coefficient 1.
    pub columns: Vec<Term>,
    pub bounds: Vec<[Dyadic; 2]>,
    /// Each column is a multiple of 2^this, if it is not real.
    pub grains: Vec<Option<i64>>,
    /// Of the points at which every column is such a multiple.
    pub lattice: Lattice,
    /// The bounds of the columns come first.
    pub rows: Vec<Row>,
    /// For each row, why it holds. A column's bounds need no reason.
    pub premises: Vec<Option<Premise>>,
    /// The rows that assume nothing.
    pub certain: Vec<usize>,
    /// For each law of the problem, the rows of each case.
    pub cases: Vec<Vec<Vec<usize>>>,
}

impl<'a> System<'a> {
    /// `goal` is in the unknowns. `None` if the problem is too large.
    pub fn of(problem: Problem<'a>, goal: &Terms) -> Option<Self> {
        let all = problem.all_inequalities().map(|each| &each.terms).chain([goal]);
        let products = all.flat_map(Terms::terms).map(|term| &term.atoms[..]);
        let products: BTreeSet<_> = products.filter(|atoms| !atoms.is_empty()).collect();
        (products.len() <= MOST_COLUMNS).then_some(())?;
        let columns: Vec<_> = products.into_iter().map(Term::product).collect();
        let facts = columns.iter().map(|column| problem.table.term_fact(column));
        let facts = facts.collect::<Option<Vec<_>>>()?;
        let grain = |x: &Fact| x.grain.filter(|&grain| grain >= 0.min(x.top() - MOST_DIGITS));
        let unit = |x: &Fact| grain(x).unwrap_or(x.width().binade() - MOST_DIGITS);
        let mut system = Self {
            problem,
            columns,
            bounds: facts.iter().map(|x| [x.lo.clone(), x.hi.clone()]).collect(),
            grains: facts.iter().map(grain).collect(),
            lattice: Lattice::new(&facts.iter().map(unit).collect::<Vec<_>>()),
            rows: Vec::new(),
            premises: vec![None; 2 * facts.len()],
            certain: (0..2 * facts.len()).collect(),
            cases: Vec::new(),
        };
        for (column, fact) in facts.iter().enumerate() {
            let above = |end: &Dyadic| Form(vec![(column, 1.into()), (facts.len(), -end)]);
            let width = fact.point().is_none().then(|| fact.width().binade());
            system.rows.extend(
                [above(&fact.lo), above(&fact.hi).negation()].map(|form| Row { form, width }),
            );
        }
        let certain = std::mem::take(&mut system.problem.inequalities);
        let rows = system.add_rows(certain);
        system.certain.extend(rows);
        system.add_new_laws();
        Some(system)
    }

    /// A term with no column is left out.
    pub fn form(&self, terms: &Terms) -> Form {
        let column = |term: &Term| match term.atoms.is_empty() {
            true => Some(self.columns.len()),
            false => self.columns.binary_search_by(|column| column.atoms.cmp(&term.atoms)).ok(),
        };
        Form(
            terms
                .terms()
                .iter()
                .filter_map(|t| Some((column(t)?, t.coefficient.clone())))
                .collect(),
        )
    }

    pub fn terms(&self, form: &Form) -> Terms {
        let atoms =
            |column: usize| self.columns.get(column).map(|c| c.atoms.clone()).unwrap_or_default();
        form.0
            .iter()
            .map(|(column, x)| Term { coefficient: x.clone(), atoms: atoms(*column) })
            .collect()
    }

    /// The most that a form with these entries can be within the bounds of the columns.
    pub fn most<'b>(&self, entries: impl Iterator<Item = (usize, &'b Dyadic)>) -> Dyadic {
        let term = |(column, factor): (usize, &Dyadic)| match self.bounds.get(column) {
            Some(ends) => factor * &ends[usize::from(!factor.is_negative())],
            None => factor.clone(),
        };
        entries.map(term).sum()
    }

    /// Leaves out those that the bounds of the columns imply.
    fn add_rows(&mut self, inequalities: Vec<Inequality>) -> Vec<usize> {
        let first = self.rows.len();
        for Inequality { premise, terms, width } in inequalities {
            let form = self.form(&terms);
            let opposite = form.negation();
            if self.most(opposite.0.iter().map(|(column, x)| (*column, x))) > Dyadic::default() {
                self.rows.push(Row { form, width });
                self.premises.push(Some(premise));
            }
        }
        (first..self.rows.len()).collect()
    }

    fn add_new_laws(&mut self) {
        while let Some((_, cases)) = self.problem.laws.get_mut(self.cases.len()) {
            let cases = std::mem::take(cases).into_iter().map(|case| self.add_rows(case)).collect();
            self.cases.push(cases);
        }
    }

    /// Adds the law that `form` is at least zero or at most -1, and gives its position.
    pub fn add_cut(&mut self, form: &Form) -> Option<usize> {
        let position = self.cases.len();
        self.problem.add_law(Law::Cut(self.terms(form)));
        self.add_new_laws();
        (position < self.cases.len()).then_some(position)
    }
}
