//! A window of lines, as inequalities in as few unknowns as will do.
//!
//! An exact sum is replaced by its terms. What remains unknown is the quotient of each
//! remainder, the value of each integer part and rounded step, the flag or the value of each
//! choice, and the lines from outside the window.

use crate::ranges::checker::{Atom, Kind, Law, Premise, Table, Term, Terms};
use crate::ranges::search::reach;
use crate::trace::{Id, Op};
use std::collections::BTreeMap;

/// A line that would be longer stays an unknown.
const LONGEST_DEFINITION: usize = 40;
const HIGHEST_DEGREE: usize = 4;

/// Says that `terms`, a polynomial in the unknowns, is not negative.
#[derive(Clone)]
pub(super) struct Inequality {
    /// An assumption is named by the position of its law in [`Problem::laws`].
    pub premise: Premise,
    pub terms: Terms,
    /// It is at most about 2^this; `None` if it is zero.
    pub width: Option<i64>,
}

#[derive(Clone)]
pub(super) struct Problem<'a> {
    pub table: &'a Table<'a>,
    pub lines: &'a [Id],
    /// Of each atom that is replaced, in the unknowns.
    definitions: BTreeMap<Atom, Terms>,
    pub inequalities: Vec<Inequality>,
    /// With their cases.
    pub laws: Vec<(Law, Vec<Vec<Inequality>>)>,
}

/// In the order in which each may use those before it.
const KINDS: [Kind; 5] = [Kind::Ideal, Kind::Value, Kind::Error, Kind::Auxiliary, Kind::Slip];

pub(super) fn is_integer_part(op: &Op) -> bool {
    matches!(op, Op::Rint(_) | Op::Floor(_) | Op::Trunc(_))
}

impl<'a> Problem<'a> {
    /// `lines` are in ascending order.
    pub fn of(table: &'a Table, lines: &'a [Id], goal: &Terms) -> Self {
        Self::keeping(table, lines, goal, &[])
    }

    /// The `kept` atoms stay unknowns, whatever they equal.
    fn keeping(table: &'a Table, lines: &'a [Id], goal: &Terms, kept: &[Atom]) -> Self {
        let mut problem =
            Self { table, lines, definitions: BTreeMap::new(), inequalities: vec![], laws: vec![] };
        for &id in lines {
            for atom in KINDS.map(|kind| kind.of(id)).into_iter().filter(|a| !kept.contains(a)) {
                let Some(definition) = problem.definition(atom) else { continue };
                problem.definitions.insert(atom, definition);
                let ends = [Premise::Low(vec![atom]), Premise::High(vec![atom])];
                let ends = ends.map(|premise| problem.inequality(premise));
                problem.inequalities.extend(ends.into_iter().flatten());
            }
        }
        // Those nearest to the goal come first, as they are the likeliest to matter.
        problem.add_order(goal.atoms().map(Atom::line).collect());
        lines.iter().rev().for_each(|&id| problem.add_laws_of(id));
        problem
    }

    fn definition(&self, atom: Atom) -> Option<Terms> {
        let (table, id) = (self.table, atom.line());
        let (op, auxiliary) = (table.op(id)?, Kind::Auxiliary.of(id));
        let is_wanted = match atom.kind {
            Kind::Value => true,
            Kind::Ideal | Kind::Error => table.entry(id).rounding.is_some(),
            _ => is_integer_part(op) && !reach::is_superseded(table, id),
        };
        let definition = self.in_unknowns(is_wanted.then(|| table.atom_definition(atom))??);
        let mut with_auxiliary =
            definition.terms().iter().filter(|term| term.atoms.contains(&auxiliary));
        // Otherwise the line's own result is the better unknown: an integer, or linear.
        let is_better = match op {
            Op::Mod(..) | Op::Fmod(..) => true,
            _ => with_auxiliary.all(|term| op.has_flag() && term.atoms.len() == 1),
        };
        let is_short = definition.terms().len() <= LONGEST_DEFINITION
            && definition.terms().iter().all(|term| term.atoms.len() <= HIGHEST_DEGREE);
        (is_better && is_short).then_some(definition)
    }

    /// The same, with an unknown for each quotient that is an integer for a reason outside the
    /// window, as its definition hides that it is one. `None` if there is no such quotient.
    pub fn with_whole_quotients(&self) -> Option<Self> {
        let table = self.table;
        let is_outside = |atom: &Atom| {
            table.op(atom.line()).is_some() && self.lines.binary_search(&atom.line()).is_err()
        };
        let hides =
            |term: &Term| !term.coefficient.is_integer() && term.atoms.iter().any(is_outside);
        let is_cut_off = |(&atom, definition): (&Atom, &Terms)| {
            let is_quotient = matches!(table.op(atom.line()), Some(Op::Div(..)));
            let is_whole = is_quotient && table.entry(atom.line()).known.divisible(0);
            (is_whole && definition.terms().iter().any(hides)).then_some(atom)
        };
        let kept: Vec<_> = self.definitions.iter().filter_map(is_cut_off).collect();
        (!kept.is_empty()).then(|| Self::keeping(table, self.lines, &Terms::default(), &kept))
    }

    pub fn in_unknowns(&self, terms: Terms) -> Terms {
        let defined: Vec<_> =
            terms.atoms().filter_map(|a| self.definitions.get_key_value(&a)).collect();
        defined.into_iter().fold(terms, |terms, (atom, by)| terms.substitute(*atom, by))
    }

    /// The atoms that are replaced, each before those that its definition mentions.
    pub fn replaced(&self) -> impl Iterator<Item = Atom> {
        let atoms = self.lines.iter().flat_map(|&id| KINDS.map(|kind| kind.of(id)));
        atoms.rev().filter(|atom| self.definitions.contains_key(atom))
    }

    fn stating(&self, premise: Premise, terms: Terms) -> Option<Inequality> {
        let width = Some(self.table.evaluate(&terms)?.hi).filter(|most| !most.is_zero());
        Some(Inequality {
            premise,
            terms: self.in_unknowns(terms),
            width: width.map(|w| w.binade()),
        })
    }

    /// For a premise that assumes nothing.
    pub fn inequality(&self, premise: Premise) -> Option<Inequality> {
        let terms = self.table.premise(&premise, &[])?;
        self.stating(premise, terms)
    }

    fn add_laws_of(&mut self, id: Id) {
        let table = self.table;
        let is_superseded = reach::is_superseded(table, id);
        let has_more_to_say = match table.op(id) {
            // Whatever else it equals, it differs from its operand by a multiple of its modulus.
            Some(Op::Mod(a, ..) | Op::Fmod(a, _)) if is_superseded => {
                let has =
                    |line, &other: &Id| other == line || reach::reads(table, other).contains(&line);
                a.line().is_some_and(|line| self.lines.iter().any(|other| has(line, other)))
            }
            Some(Op::Mod(_, m, _) | Op::Fmod(_, m)) => table.known(m).point().is_none(),
            _ => !is_superseded,
        };
        if has_more_to_say {
            self.add_law(Law::Always(id));
        }
        let Some(op) = table.op(id).filter(|_| !is_superseded) else { return };
        if table.arms(op).is_none() || table.expansion(id).is_none() {
            self.add_law(Law::Choice(id));
        }
        if table.entry(id).rounding.is_some() {
            self.add_law(Law::Fitting(id));
            self.add_law(Law::RelativeError(id));
        }
        if let Op::Sub(a, b) | Op::Select(a, _, b, ..) = op {
            self.add_order([a, b].into_iter().filter_map(|side| side.line()).collect());
        }
    }

    /// For two lines that are compared, of which one rounds.
    fn add_order(&mut self, compared: Vec<Id>) {
        let rounds = |id: Id| self.table.entry(id).rounding.is_some();
        match compared[..] {
            [a, b] if a != b && rounds(a) => self.add_law(Law::Order(a, b)),
            [a, b] if a != b && rounds(b) => self.add_law(Law::Order(b, a)),
            _ => {}
        }
    }

    /// Unless it says nothing.
    pub fn add_law(&mut self, law: Law) {
        let Some(cases) = self.table.cases(&law) else { return };
        let stated = |case: &Vec<Terms>| -> Vec<Inequality> {
            let inequality = |(index, terms): (usize, &Terms)| {
                let found =
                    self.stating(Premise::Assumed(self.laws.len(), index), terms.clone())?;
                let is_equation = case.contains(&terms.clone().negation());
                Some(Inequality { width: found.width.filter(|_| !is_equation), ..found })
            };
            case.iter().enumerate().filter_map(inequality).collect()
        };
        let cases: Vec<_> = cases.iter().map(stated).collect();
        if cases.iter().all(|case| !case.is_empty()) {
            self.laws.push((law, cases));
        }
    }

    /// With those of every case.
    pub fn all_inequalities(&self) -> impl Iterator<Item = &Inequality> {
        self.inequalities.iter().chain(self.laws.iter().flat_map(|(_, cases)| cases).flatten())
    }
}
