//! A few runs of the trace. They show nothing, but say what is worth trying to show.

use crate::numbers::{Dyadic, Range};
use crate::ranges::checker::{Atom, Fact, Kind};
use crate::trace::{Id, Op, Operand, Trace};
use fastrand::Rng;

/// A relation between unknowns stands out only if there are more runs than unknowns.
const MOST_RUNS: usize = 64;
const FEWEST_RUNS: usize = 12;
/// A long trace gets as many runs as have this many values in all.
const MOST_VALUES: usize = 1 << 22;
/// A range is loose if it is this many times as wide as what was seen.
const LOOSE: i128 = 2;

/// A value for each of some inputs.
pub(crate) type Candidate = Vec<(Id, i128)>;

pub(crate) struct Samples(Vec<Vec<Dyadic>>);

/// The first two runs take every input high, and every input low.
fn choose(run: usize, range: &Range, random: &mut Rng) -> Option<i128> {
    let (lo, hi) = (i128::try_from(&range.lo).ok()?, i128::try_from(&range.hi).ok()?);
    let any = (lo <= hi).then(|| random.i128(lo..=hi))?;
    Some(match (run, run % 8) {
        (0, _) => hi,
        (1, _) => lo,
        (_, 2) => [lo, hi][random.usize(..2)],
        (_, 3) => [lo, hi, 0, any, any >> random.u32(..64)][random.usize(..5)].clamp(lo, hi),
        _ => any,
    })
}

impl Samples {
    /// Fails with an input on which the trace goes wrong, if it meets one.
    pub fn of(trace: &Trace) -> Result<Self, Candidate> {
        let (length, mut random) = (trace.lines().len(), Rng::with_seed(0));
        let (mut runs, mut inputs) = (Vec::new(), vec![0; length]);
        for number in 0..(MOST_VALUES / length.max(1)).clamp(FEWEST_RUNS, MOST_RUNS) {
            crate::budget::poll();
            let chosen = trace.inputs().map(|(id, _)| {
                let range = trace.input_range(id, |earlier| inputs[earlier].into());
                inputs[id] = choose(number, &range, &mut random)?;
                Some((id, inputs[id]))
            });
            let Some(chosen) = chosen.collect::<Option<Candidate>>() else { continue };
            let run = trace.run(length, |id| inputs[id].into());
            match run.violation {
                None => runs.push(run.values),
                Some(violation) if violation.refutes() => return Err(chosen),
                Some(_) => {}
            }
        }
        Ok(Self(runs))
    }

    /// What was seen of a line; `None` if there is no run.
    pub fn seen(&self, id: Id) -> Option<Fact> {
        self.0.iter().map(|run| Fact::constant(run[id].clone())).reduce(|all, one| all.hull(&one))
    }

    /// Whether `known` is far wider than what was seen of the line.
    pub fn is_loose(&self, id: Id, known: &Fact) -> bool {
        self.seen(id).is_some_and(|seen| known.width() > &seen.width() * &LOOSE.into())
    }

    /// Whether the step rounded in no run.
    pub(super) fn is_exact(&self, id: Id, op: &Op) -> bool {
        let ideal = |run: &[Dyadic]| op.map(|a| a.value(|line| run[line].clone())).ideal();
        self.0.iter().all(|run| ideal(run).as_ref() == Some(&run[id]))
    }

    /// An unknown's value in each run; `None` if that may not be dyadic.
    pub(super) fn of_atom(&self, trace: &Trace, atom: Atom) -> Option<Vec<Dyadic>> {
        let id = atom.line();
        let value = |run: &Vec<Dyadic>| {
            let x = |a: &Operand| a.value(|line| run[line].clone());
            match (atom.kind, trace.op(id)) {
                (Kind::Value, _) => Some(run[id].clone()),
                (Kind::Auxiliary, Some(Op::Mod(a, m, _) | Op::Fmod(a, m))) => {
                    (&x(a) - &run[id]).checked_div(&x(m))
                }
                (Kind::Auxiliary, Some(op)) => {
                    let (a, relation, b) = crate::ranges::checker::condition(op)?;
                    Some(i128::from(relation.holds(x(&a).cmp(&x(&b)))).into())
                }
                _ => None,
            }
        };
        self.0.iter().map(value).collect()
    }
}
