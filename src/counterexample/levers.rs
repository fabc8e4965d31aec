//! Solving for an input that puts some value just where trouble is: next to a multiple of
//! a modulus, halfway between two floats, or at the edge of a condition. Chance finds none
//! of these among 2^60 inputs.
//!
//! Slopes are measured by running the circuit, so it does not matter how a remainder is computed.

use super::attempt::Attempt;
use super::circuit::{Circuit, Node, Slot};
use super::estimates::Estimate;
use super::judge::Flow;
use super::moves::{any_size, beside};
use super::point::Point;
use super::residue::first_hit;
use crate::numbers::{Dyadic, Format, IBig, bit_length};
use crate::trace::{Op, Type};

const SECANT_STEPS: usize = 8;
/// How many inputs may be moved in turn to close one gap.
const INPUTS_FOR_A_GAP: usize = 3;
const MOST_MODULUS_BITS: i64 = 400;
/// The work of one bit of a modulus in Euclid's algorithm.
const BIT_COST: usize = 4;

/// A value that can be steered.
#[derive(Clone, Copy, Debug)]
pub(super) enum Lever {
    /// A value less another, toward zero or a multiple of some modulus.
    Gap(Slot, Option<Slot>),
    /// A value modulo another, or modulo any of the circuit's moduli.
    Residue(Slot, Option<Slot>),
    /// The fractional part of a value before it is rounded.
    Fraction(Slot),
    /// A value less the square below it, where its root passes an integer.
    Square(Slot),
    /// The digits of a step that its format drops.
    Rounding(Slot, Format),
}

impl Lever {
    fn read(self, circuit: &Circuit, point: &Point) -> Dyadic {
        match self {
            Self::Gap(left, Some(right)) => &point.exact(left) - &point.exact(right),
            Self::Gap(slot, None) | Self::Residue(slot, _) => point.exact(slot),
            Self::Square(slot) => {
                let [root, _] = point.exact(slot).roots(0);
                &point.exact(slot) - &(&root * &root)
            }
            Self::Fraction(slot) | Self::Rounding(slot, _) => {
                let op = circuit.nodes[slot].op().map(|op| op.map(|&read| point.exact(read)));
                op.and_then(|op| op.ideal()).unwrap_or_else(|| point.exact(slot))
            }
        }
    }
}

/// The levers of a circuit, by kind, so that a rare kind is pulled as often as a common one.
pub(super) struct Levers {
    kinds: Vec<Vec<Lever>>,
    /// Once for each use.
    moduli: Vec<Slot>,
}

impl Levers {
    pub fn of(circuit: &Circuit, estimates: &[Estimate]) -> Self {
        let [mut conditions, mut claims, mut remainders, mut roundings, mut any] =
            [const { Vec::new() }; 5];
        let mut moduli = Vec::new();
        let could_be_modulus = |&slot: &Slot| {
            let Estimate { ends, grain, varies, .. } = estimates[slot];
            !varies && grain >= 0.0 && ends[0].abs() > 2.0
        };
        for (slot, node) in circuit.nodes.iter().enumerate() {
            let Some(op) = node.op().filter(|_| estimates[slot].varies) else { continue };
            match (op, node) {
                (&Op::Sub(a, b), Node::Holds(..)) => claims.push(Lever::Gap(a, Some(b))),
                (&Op::Sub(_, b), Node::Step { ty: Type::Real, .. }) => {
                    claims.push(Lever::Residue(b, None));
                }
                (&Op::Select(a, _, b, ..) | &Op::SubIfAtLeast(a, b), _) => {
                    conditions.push(Lever::Gap(a, Some(b)));
                }
                (&Op::AddIfNegative(a, _), _) => conditions.push(Lever::Gap(a, None)),
                (&Op::Floor(a) | &Op::Trunc(a) | &Op::Rint(a), _) => {
                    remainders.push(Lever::Fraction(a));
                }
                (&Op::Sqrt(a), _) => conditions.push(Lever::Square(a)),
                (&Op::Div(a, b), _) => remainders.push(Lever::Residue(a, Some(b))),
                (&Op::Mul(a, b) | &Op::Fma(a, b, _), _) => {
                    moduli.extend([a, b].into_iter().filter(could_be_modulus));
                }
                _ => {}
            }
            moduli.extend(op.modulus().or(op.divisor()));
            let divisor = op.divisor().filter(|&&divisor| estimates[divisor].varies);
            claims.extend(divisor.map(|&divisor| Lever::Gap(divisor, None)));
            if estimates[slot].wraps {
                remainders.push(Lever::Residue(slot, op.divisor().copied()));
            }
            match node {
                Node::Step { ty: Type::Float(format), .. } if estimates[slot].strain > 1.0 => {
                    roundings.push(Lever::Rounding(slot, *format));
                }
                _ => any.push(Lever::Residue(slot, None)),
            }
        }
        let mut kinds = vec![conditions, claims, remainders, roundings, any];
        kinds.retain(|kind| !kind.is_empty());
        Self { kinds, moduli }
    }

    /// Pulls one at random, or often one of the `feeding` remainders.
    pub fn pull_any(&self, attempt: &mut Attempt, feeding: &[Slot]) -> Flow {
        let lever = match attempt.random.choice(feeding).filter(|_| attempt.random.bool()) {
            Some(&slot) => {
                let modulus = attempt.circuit.nodes[slot].op().and_then(Op::divisor);
                Some(Lever::Residue(slot, modulus.copied()))
            }
            None => {
                attempt.random.choice(&self.kinds).and_then(|k| attempt.random.choice(k)).copied()
            }
        };
        let Some(lever) = lever else { return Flow::Continue(()) };
        let any_modulus = attempt.random.choice(&self.moduli).map(|&slot| attempt.now.exact(slot));
        let modulus = match lever {
            Lever::Gap(..) => any_modulus.filter(|_| attempt.random.bool()),
            Lever::Residue(_, own) => own.map(|slot| attempt.now.exact(slot)).or(any_modulus),
            Lever::Square(_) => None,
            Lever::Fraction(_) => Some(1.into()),
            Lever::Rounding(_, format) => {
                Some(Dyadic::new(1, format.last_place(&lever.read(attempt.circuit, &attempt.now))))
            }
        };
        match modulus.filter(|modulus| !modulus.is_zero()) {
            Some(modulus) => steer_residue(attempt, lever, &modulus.abs()),
            None => (0..INPUTS_FOR_A_GAP).try_for_each(|_| close_gap(attempt, lever)),
        }
    }
}

/// An input that the lever depends on, by a random walk back from it.
fn any_input(attempt: &mut Attempt, lever: Lever) -> Option<usize> {
    let mut reads = match lever {
        Lever::Gap(left, Some(right)) => vec![left, right],
        Lever::Gap(slot, _) | Lever::Residue(slot, _) | Lever::Square(slot) => vec![slot],
        Lever::Fraction(slot) | Lever::Rounding(slot, _) => vec![slot],
    };
    loop {
        reads.retain(|&slot| attempt.estimates[slot].varies);
        let slot = *attempt.random.choice(&reads)?;
        reads.clear();
        match &attempt.circuit.nodes[slot] {
            Node::Input(_) => return Some(attempt.circuit.input_at(slot)),
            node => reads.extend(node.reads()),
        }
    }
}

/// Moves one input until the lever is zero, or as near as it gets, by the secant method.
fn close_gap(attempt: &mut Attempt, lever: Lever) -> Flow {
    let sample = |attempt: &Attempt, index| {
        (attempt.now.input(index), lever.read(attempt.circuit, &attempt.now))
    };
    let Some(index) = any_input(attempt, lever) else { return Flow::Continue(()) };
    let ([lo, hi], mut last) = (attempt.now.ranges[index], sample(attempt, index));
    if last.1.is_zero() {
        return Flow::Continue(());
    }
    // A lever that is rounded needs a long step to show its slope.
    let distance =
        if attempt.random.bool() { 1 } else { any_size(attempt.random, (hi - lo) / 2).max(1) };
    let (mut next, mut nearest) = (beside(last.0, [lo, hi], distance), last.clone());
    for _ in 0..SECANT_STEPS {
        attempt.run_with(index, next)?;
        let (input, gap) = sample(attempt, index);
        let rise = &gap - &last.1;
        if gap.abs() <= nearest.1.abs() {
            nearest = (input, gap.clone());
        }
        if rise.is_zero() || gap.is_zero() {
            break;
        }
        let root = input - (&gap * &(input - last.0).into()).floor_quotient(&rise);
        next = root.clamp(lo.into(), hi.into()).try_into().expect("it is in the input's range");
        last = (input, gap);
    }
    for offset in [1, -1, 0] {
        attempt.run_with(index, nearest.0 + offset)?;
    }
    Flow::Continue(())
}

/// Moves one input by as little as brings the lever next to a multiple of `modulus`, or next
/// to halfway between two. It works if the lever is linear in that input, up to such multiples.
fn steer_residue(attempt: &mut Attempt, lever: Lever, modulus: &Dyadic) -> Flow {
    let Some(index) = any_input(attempt, lever) else { return Flow::Continue(()) };
    let ([lo, hi], from) = (attempt.now.ranges[index], attempt.now.input(index));
    let start = lever.read(attempt.circuit, &attempt.now);
    attempt.run_with(index, beside(from, [lo, hi], 1))?;
    let moved = Dyadic::from(attempt.now.input(index) - from);
    let slope = &(&lever.read(attempt.circuit, &attempt.now) - &start) * &moved;
    let unit = start.exponent().min(slope.exponent()).min(modulus.exponent());
    if slope.is_zero() || modulus.binade() - unit > MOST_MODULUS_BITS {
        return Flow::Continue(());
    }
    let [start, slope, modulus] = [&start, &slope, modulus].map(|x| x.scaled(-unit).floor());
    let (bits, random) = (bit_length(&modulus), &mut *attempt.random);
    let is_halfway = !matches!(lever, Lever::Gap(..)) && random.bool();
    let goal = if is_halfway { &modulus >> 1 } else { IBig::ZERO } + random.i8(-2..=2);
    let mut digits = if random.bool() { 0 } else { random.usize(..bits) };
    let side = if random.bool() { 1 } else { -1 };
    let mut ways = [(1, hi - from), (-1, from - lo)];
    random.shuffle(&mut ways);
    let past_goal = (start - goal) * side;
    // A narrow window may be out of the input's reach.
    while digits < bits {
        for (way, room) in ways.into_iter().filter(|(_, room)| *room > 0) {
            attempt.judge.charge(BIT_COST * (bits - digits))?;
            let width = (IBig::ONE << digits) - 1;
            let hit = first_hit(&past_goal, &(&slope * (way * side)), &modulus, &width);
            if let Some(distance) = hit.and_then(|d| i128::try_from(d).ok()).filter(|&d| d <= room)
            {
                return attempt.run_with(index, from + way * distance).map_continue(drop);
            }
        }
        digits = (digits + 1 + digits / 8).max(bits.saturating_sub(bit_length(&(hi - lo).into())));
    }
    Flow::Continue(())
}
