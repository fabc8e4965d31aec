//! Bounding a polynomial by unfolding its lines, so that terms cancel, and by trying its
//! corners. Nothing here has to be right: the checker replays what it proposes.

mod corners;
mod explore;
mod layers;
mod memory;
pub(super) mod reach;

use super::budget::Budget;
pub(super) use layers::Layers;
pub(super) use memory::Memory;

use super::checker::{Derivation, Entry, Fact, Hint, Table, Terms};
use crate::trace::{Claim, Id, Op};
use explore::{Errors, Explorer, Seeking, Style};

/// How hard to look at a line.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Effort {
    /// No hint: intervals and grains alone.
    Plain,
    /// Sums in which a rounding or a remainder may cancel.
    Cancelling,
    /// Every line, and at its corners too.
    Thorough,
}

const QUICK: Style = Style { errors: Errors::Absolute, corners: 0, terms: 48, reach: 32 };
const CAREFUL: Style = Style { corners: 4, reach: 64, ..QUICK };
const RELATIVE: Style = Style { errors: Errors::Relative, ..CAREFUL };
const EXHAUSTIVE: Style = Style { corners: 12, terms: 4000, reach: 4096, ..CAREFUL };

/// The explorations to try, the cheapest first. All but the first are thorough.
const PLANS: [(Style, Scope); 6] = [
    (QUICK, Scope::Junctions),
    (CAREFUL, Scope::Junctions),
    (RELATIVE, Scope::Junctions),
    (CAREFUL, Scope::Ancestors),
    (RELATIVE, Scope::Ancestors),
    (EXHAUSTIVE, Scope::Ancestors),
];

/// A step this many bits past its format is not worth an exhaustive search.
const HOPELESS_BITS: i64 = 4;

pub(super) struct Search<'a> {
    pub effort: Effort,
    pub budget: &'a Budget,
    pub memory: &'a Memory,
}

/// Which lines an exploration may unfold.
#[derive(Clone, Copy, PartialEq)]
enum Scope {
    Junctions,
    /// For a line that fails without them.
    Ancestors,
}

impl Search<'_> {
    /// A derivation for `goal`, whose parts start at `roots`, and what it shows beyond `known`.
    /// It looks no further than a plan for which that is `enough`.
    fn bound(
        &self,
        table: &Table,
        (goal, roots): (&Terms, &[Id]),
        mut known: Fact,
        enough: &dyn Fn(&Fact, Scope) -> bool,
    ) -> Option<(Derivation, Fact)> {
        let mut best = None;
        let count = if self.effort == Effort::Thorough { PLANS.len() } else { 1 };
        for &(style, scope) in &PLANS[..count] {
            let lines = match scope {
                _ if enough(&known, scope) => break,
                Scope::Junctions => reach::toward_junctions(table, roots, style.reach),
                Scope::Ancestors => Some(reach::ancestors(table, roots, style.reach)),
            };
            let Some(mut lines) = lines else { continue };
            lines.extend(table.op(table.here()).map(|_| table.here()));
            let is_remainder = |&id: &Id| matches!(table.op(id), Some(Op::Mod(..) | Op::Fmod(..)));
            let multiples = match style.errors {
                Errors::Absolute => lines.iter().any(is_remainder).then_some(Seeking::Multiples),
                Errors::Relative if lines.iter().any(|&id| table.entry(id).rounding.is_some()) => {
                    None
                }
                Errors::Relative => continue,
            };
            for seeking in [Seeking::Range].into_iter().chain(multiples) {
                let explorer =
                    Explorer { table, style, seeking, lines: &lines, budget: self.budget };
                let Some(found) = explorer.explore(goal.clone(), &known) else { continue };
                known = found.fact;
                best = Some(match best {
                    Some(earlier) => Derivation::Both([earlier, found.derivation].into()),
                    None => found.derivation,
                });
            }
        }
        Some((best?, known))
    }

    /// A hint for a claim that the table does not settle.
    pub fn hint_for_claim(&self, table: &Table, claim: &Claim) -> Option<Hint> {
        let goal = (!matches!(claim, Claim::Congruent(..))).then(|| table.subject(claim))?;
        let roots: Vec<Id> = goal.atoms().map(|atom| atom.line()).collect();
        let enough = |found: &Fact, _| found.settles(claim);
        let (derivation, _) =
            self.bound(table, (&goal, &roots), table.evaluate(&goal)?, &enough)?;
        Some(Hint::Bound(Derivation::Both([Derivation::Evaluate, derivation].into())))
    }

    /// Whether a step with this entry fails, or rounds though it may well be exact.
    fn is_in_trouble(table: &Table, entry: &Entry) -> bool {
        let (id, ideal) = (table.here(), entry.ideal());
        let is_near = table.format(id).zip(ideal.grain).is_some_and(|(format, grain)| {
            ideal.top() - grain <= i64::from(format.precision()) + HOPELESS_BITS
        });
        let is_quotient = matches!(table.op(id), Some(Op::Div(..)));
        table.step_holds(entry).is_err() || entry.rounding.is_some() && (is_near || is_quotient)
    }

    /// A better bound on the step at hand, whose parts start at `roots`.
    fn better(&self, table: &Table, entry: &Entry, roots: &[Id]) -> Option<Hint> {
        let (id, own) = (table.here(), table.with(table.here(), entry.clone()));
        let enough = |found: &Fact, scope| {
            let is_in_trouble = |better: Entry| Self::is_in_trouble(table, &better);
            scope == Scope::Ancestors
                && !table.improved(id, entry, found).is_some_and(is_in_trouble)
        };
        let (derivation, found) =
            self.bound(&own, (&own.result(id), roots), entry.ideal().clone(), &enough)?;
        let is_notable = table.improved(id, entry, &found)?.is_much_better_than(entry);
        (self.effort == Effort::Thorough || is_notable).then_some(Hint::Bound(derivation))
    }

    /// The hints for the step at hand, given its entry without them.
    pub fn hints_for(&self, table: &Table, op: &Op, entry: &Entry) -> Vec<Hint> {
        let is_constant =
            entry.known.point().is_some_and(|x| entry.known == Fact::constant(x.clone()));
        if is_constant && entry.rounding.is_none() {
            return Vec::new();
        }
        // A number is known with the grain of its operands until a hint asks for its own.
        if entry.ideal().point().is_some() && table.step_holds(entry).is_err() {
            return vec![Hint::Bound(Derivation::Evaluate)];
        }
        let roots: Vec<Id> =
            op.lines().filter(|&id| table.entry(id).known.point().is_none()).collect();
        let search = || Vec::from_iter(self.better(table, entry, &roots));
        if self.effort == Effort::Thorough {
            return search();
        }
        let Some(mut lines) = reach::toward_junctions(table, &roots, QUICK.reach) else {
            return Vec::new();
        };
        lines.push(table.here());
        self.memory.recall(&table.with(table.here(), entry.clone()), &lines, search)
    }
}
