//! What is known of every value in a trace, and why each claim holds.
//!
//! None of this is trusted. [`checker`] predicts what Coq will compute, and [`search`] and
//! [`linear`] find the hints that it needs. A trace is first tried with no hint at all, and looked
//! at more closely only where that leaves a doubt. `docs/analysis.md` explains the whole.

mod analyser;
mod budget;
mod checker;
mod errorfree;
mod example;
mod linear;
mod search;
mod sharing;
#[cfg(test)]
mod tests;

pub(crate) use checker::{Atom, Derivation, Fact, Hint, Law, Need, Premise, Refutation, Terms};
pub(crate) use errorfree::{Quantity, Signed, Split, Transformation};
pub(crate) use linear::{Candidate, Loss};

use crate::numbers::{Format, IBig};
use crate::trace::{Id, Op, Statement, Trace};
use analyser::Analyser;
use checker::Entry;
use linear::Extent;
use search::Effort;

/// How many of the steps that lead to a doubt get a closer look at first.
const NEAREST_CAUSES: usize = 200;
/// Past this length, a closer look at every line would run out of its budget on the way.
const LONGEST_FULL_SEARCH: usize = 20_000;

/// Each further layer doubles what Coq evaluates several times over.
const DEEPEST_LAYERS: usize = 3;

/// What could not be shown about a line.
#[derive(Clone, Debug)]
pub(crate) enum Doubt {
    /// With what is known of the ideal result.
    MayRound(Fact),
    MayOverflow(Fact),
    /// A divisor may be zero, or a modulus not positive.
    Divisor(Fact),
    /// The operand of a square root may be negative.
    Radicand(Fact),
    MayBeFraction,
    /// A range or a comparison, with what is known of its value or its difference.
    MayFail(Fact),
    /// An equation or a congruence, and the step that it could not see through.
    NoIdentity(Option<Id>),
    /// An exact number has too many digits to follow.
    TooLarge,
    /// No value was found that the input's bounds allow.
    NoInput,
}

#[derive(Debug, Default)]
pub(crate) struct Analysis {
    /// One for each line before the doubtful one.
    entries: Vec<Entry>,
    /// In the order of their lines.
    pub hints: Vec<(Id, Vec<Hint>)>,
    pub needs: Vec<(Id, Format, Need)>,
    /// Values for the inputs that bound each other.
    pub example: Vec<(Id, IBig)>,
    /// About line [`Self::reached`].
    pub doubt: Option<Doubt>,
    /// Where the doubt began, as far as samples can tell.
    pub loss: Option<Loss>,
    /// Inputs on which the trace may well go wrong.
    pub candidates: Vec<Candidate>,
}

/// Looks closely at what leads to the doubt, and then at every line if that may help. Says
/// whether no doubt is left.
fn thorough(analyser: &mut Analyser) -> bool {
    let (doubtful, causes) = (analyser.reached(), analyser.causes(NEAREST_CAUSES));
    let near = |id| match id >= doubtful || causes.binary_search(&id).is_ok() {
        true => Effort::Thorough,
        false => Effort::Cancelling,
    };
    let is_all = analyser.causes(NEAREST_CAUSES + 1).len() == causes.len();
    analyser.run(causes.first().copied().unwrap_or(doubtful), &near)
        || (analyser.reached() > doubtful || !is_all && doubtful <= LONGEST_FULL_SEARCH)
            && analyser.run(0, &|_| Effort::Thorough)
}

impl Analysis {
    /// With intervals and grains alone.
    pub fn plain(trace: &Trace) -> Self {
        let mut analyser = Analyser::new(trace);
        analyser.run(0, &|_| Effort::Plain);
        analyser.finish()
    }

    /// For sums that feed each other, such as the unknowns of a triangular system.
    fn layered(trace: &Trace) -> Option<Self> {
        (1..=DEEPEST_LAYERS).filter(|_| trace.lines().len() <= LONGEST_FULL_SEARCH).find_map(
            |depth| {
                let mut analyser = Analyser::layered(trace, depth)?;
                analyser.run(0, &|_| Effort::Plain).then(|| analyser.finish())
            },
        )
    }

    pub fn of(trace: &Trace) -> Self {
        let mut analyser = Analyser::new(trace);
        if analyser.run(0, &|_| Effort::Plain) {
            return analyser.finish();
        } else if let Some(layered) = Self::layered(trace) {
            return layered;
        }
        let quick = |analyser: &mut Analyser, start| analyser.run(start, &|_| Effort::Cancelling);
        let start = analyser.first_tainted();
        // With no remainder and no choice, polynomials are the cheaper way, and mostly enough.
        let is_smooth = |(_, op): (Id, &Op)| op.modulus().is_none() && !op.has_flag();
        let is_settled = quick(&mut analyser, start)
            || analyser.allow_transformations().is_some_and(|first| quick(&mut analyser, first))
            || trace.steps().all(is_smooth) && thorough(&mut analyser)
            || !analyser.allow_procedure()
            || [Extent::Frugal, Extent::Full].into_iter().any(|extent| {
                analyser.set_extent(extent);
                quick(&mut analyser, start)
            });
        if !is_settled {
            thorough(&mut analyser);
        }
        analyser.finish()
    }

    /// How many lines have no doubt.
    pub fn reached(&self) -> Id {
        self.entries.len()
    }

    pub fn known(&self, id: Id) -> &Fact {
        &self.entries[id].known
    }

    /// What a step that may round rounds, if it was not found to be exact.
    pub fn rounding(&self, id: Id) -> Option<&Fact> {
        self.entries[id].rounding.as_deref()
    }

    /// Whether Coq's simplest rule will do: the trace is exact sums and products, and no more.
    pub fn is_plain(&self, trace: &Trace) -> bool {
        let format = trace.format();
        let is_plain =
            |((_, statement), Entry { known, rounding, .. }): ((_, &Statement), &Entry)| {
                match statement {
                    Statement::Input { ends, .. } => ends.is_none(),
                    Statement::Step { op, ty, .. } => {
                        let fits = known.is_zero() || known.fitting_grains(format).is_some();
                        op.is_ring() && ty.format() == Some(format) && rounding.is_none() && fits
                    }
                    Statement::Assert(_) => false,
                }
            };
        self.hints.is_empty() && trace.statements().zip(&self.entries).all(is_plain)
    }

    /// Whether Coq needs its theorems on error-free transformations.
    pub fn has_transformations(&self) -> bool {
        self.hints
            .iter()
            .flat_map(|(_, hints)| hints)
            .any(|hint| matches!(hint, Hint::Transformation(_)))
    }

    pub fn is_all_integers(&self) -> bool {
        self.entries.iter().all(|entry| entry.known.divisible(0))
    }

    /// The steps before the doubtful line that it depends on, and that may round an integer.
    /// A claim that fails most often needed one of them to be exact. The nearest miss is first.
    pub fn suspects(&self, trace: &Trace) -> Vec<Id> {
        if self.doubt.is_none() {
            return Vec::new();
        }
        let cone = trace.cone(self.reached());
        let excess = |id: Id| {
            let ideal = self.rounding(id).filter(|ideal| cone[id] && ideal.divisible(0))?;
            let format = trace.ty(id).format()?;
            Some((ideal.top() - ideal.grain? - i64::from(format.precision()), id))
        };
        let mut suspects: Vec<_> = (0..self.reached()).filter_map(excess).collect();
        suspects.sort_unstable();
        suspects.into_iter().map(|(_, id)| id).collect()
    }
}
