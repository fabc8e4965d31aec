//! Running a circuit quickly: on hardware floats, and in exact arithmetic only for the steps
//! that those cannot settle.

use super::circuit::{Circuit, Node, Slot};
use super::hardware::{Instruction, double};
use crate::numbers::{Dyadic, Format, IBig};
use crate::trace::{Op, Term, Type, Violation};
use std::cmp::Ordering;

/// What a step in exact arithmetic costs, where one on hardware costs 1.
const EXACT_COST: usize = 10;
/// Beyond this many terms, a `sum` near its limit may fail unnoticed.
const FEW_TERMS: usize = 10;

/// A choice of inputs, and what a circuit does with them.
#[derive(Clone, Debug, Default)]
pub(super) struct Point {
    /// A run moves each into its range. So one that is at the end of its hull follows a
    /// bound that depends on other inputs.
    pub wishes: Vec<i128>,
    /// The range of each input, up to the first that has no value.
    pub ranges: Vec<[i128; 2]>,
    /// The value of each node, or the nearest double.
    pub near: Vec<f64>,
    /// The values that no double holds.
    wide: Vec<Option<Dyadic>>,
    /// The first and the last node that broke a claim. A run goes on past them.
    pub failures: Option<[Slot; 2]>,
    /// Whether a failure may have gone unnoticed.
    pub is_unsure: bool,
    pub cost: usize,
}

impl Point {
    /// Not run yet, with each input at its least.
    pub fn new(circuit: &Circuit) -> Self {
        let wishes = circuit.inputs.iter().map(|input| input.hull[0]).collect();
        let size = circuit.nodes.len();
        let (near, wide) = (vec![0.0; size], vec![None; size]);
        let mut point = Self { wishes, near, wide, ..Self::default() };
        for (slot, node) in circuit.nodes.iter().enumerate() {
            if let Node::Constant(value) = node {
                point.set(slot, value.clone());
            }
        }
        point
    }

    /// Takes the inputs and the values of `other`, with no allocation.
    pub fn copy_from(&mut self, other: &Self) {
        self.wishes.clone_from(&other.wishes);
        self.ranges.clone_from(&other.ranges);
        self.near.clone_from(&other.near);
        self.wide.clone_from(&other.wide);
    }

    /// Whether every input has a value.
    pub fn is_admissible(&self) -> bool {
        self.ranges.len() == self.wishes.len()
    }

    pub fn input(&self, index: usize) -> i128 {
        let [lo, hi] = self.ranges[index];
        self.wishes[index].clamp(lo, hi)
    }

    pub fn exact(&self, slot: Slot) -> Dyadic {
        self.wide[slot].clone().or_else(|| Dyadic::from_f64(self.near[slot])).unwrap_or_default()
    }

    pub fn run(&mut self, circuit: &Circuit) {
        self.ranges.clear();
        (self.failures, self.is_unsure, self.cost) = (None, false, circuit.nodes.len());
        for (slot, node) in circuit.nodes.iter().enumerate() {
            let holds = match node {
                Node::Constant(_) => true,
                Node::Input(ends) => {
                    let hull = circuit.inputs[self.ranges.len()].hull;
                    let Some(range) = ends.map_or(Some(hull), |ends| self.range(hull, ends)) else {
                        return;
                    };
                    self.ranges.push(range);
                    self.set_integer(slot, self.input(self.ranges.len() - 1));
                    true
                }
                &Node::Step { ref op, ty, may_round } => {
                    match self.on_hardware(op, ty, may_round) {
                        Some(value) => {
                            (self.near[slot], self.wide[slot]) = (value, None);
                            true
                        }
                        None => self.exactly(slot, op, ty, may_round),
                    }
                }
                Node::Holds(difference, relation) => relation.holds(self.sign(slot, difference)),
                Node::Subsums(terms, format) => self.subsums_fit(terms, *format),
            };
            if !holds {
                self.failures.get_or_insert([slot; 2])[1] = slot;
            }
        }
    }

    fn range(&self, hull: [i128; 2], [lo, hi]: [Slot; 2]) -> Option<[i128; 2]> {
        let lo = self.exact(lo).ceil().max(IBig::from(hull[0]));
        let hi = self.exact(hi).floor().min(IBig::from(hull[1]));
        (lo <= hi).then_some([lo.try_into().ok()?, hi.try_into().ok()?])
    }

    fn set(&mut self, slot: Slot, value: Dyadic) {
        (self.near[slot], self.wide[slot]) = match double(&value) {
            Some(near) => (near, None),
            None => (value.to_f64(), Some(value)),
        };
    }

    fn set_integer(&mut self, slot: Slot, value: i128) {
        match value.unsigned_abs() <= 1 << 53 {
            true => (self.near[slot], self.wide[slot]) = (value as i64 as f64, None),
            false => self.set(slot, value.into()),
        }
    }

    /// `None` unless doubles hold the operands and the result, and the step's claim is true.
    fn on_hardware(&self, op: &Op<Slot>, ty: Type, may_round: bool) -> Option<f64> {
        let any_wide = std::cell::Cell::new(false);
        let instruction = Instruction::of(op, |&slot| {
            any_wide.set(any_wide.get() || self.wide[slot].is_some());
            self.near[slot]
        })?;
        let (value, rounds_alike) = match ty {
            Type::Float(Format::F32) => (instruction.in_f32(), true),
            _ => (instruction.in_f64(), ty == Type::Float(Format::F64)),
        };
        let is_right = !any_wide.get()
            && value.is_finite()
            && (may_round && rounds_alike || instruction.gives_exactly(value))
            && (ty != Type::Int || value.trunc() == value);
        is_right.then_some(value)
    }

    fn exactly(&mut self, slot: Slot, op: &Op<Slot>, ty: Type, may_round: bool) -> bool {
        self.cost += EXACT_COST;
        let (value, holds) = match op.map(|&slot| self.exact(slot)).execute(ty, may_round) {
            Ok(value) => (value, true),
            Err(Violation::Rounds { rounded, .. }) => (rounded, false),
            Err(violation) => {
                self.is_unsure |= !violation.refutes();
                (Dyadic::default(), !violation.refutes())
            }
        };
        self.cost += value.digits() as usize / 64;
        self.set(slot, value);
        holds
    }

    fn sign(&mut self, slot: Slot, difference: &Op<Slot>) -> Ordering {
        let &Op::Sub(left, right) = difference else { unreachable!("a claim compares two values") };
        if self.wide[left].is_none() && self.wide[right].is_none() {
            self.near[slot] = self.near[left] - self.near[right];
            return self.near[slot].partial_cmp(&0.0).expect("both sides are finite");
        }
        self.cost += EXACT_COST;
        let difference = &self.exact(left) - &self.exact(right);
        self.near[slot] = difference.to_f64();
        difference.cmp(&Dyadic::default())
    }

    fn subsums_fit(&mut self, terms: &[Slot], format: Format) -> bool {
        let limit = (1u64 << format.precision().min(53)) as f64;
        let is_integer = |&slot: &Slot| self.wide[slot].is_none() && self.near[slot].fract() == 0.0;
        let side = |sign: f64| terms.iter().map(|&t| (sign * self.near[t]).max(0.0)).sum::<f64>();
        if terms.iter().all(is_integer) && side(1.0) < limit && side(-1.0) < limit {
            return true;
        }
        self.cost += EXACT_COST * terms.len();
        self.is_unsure |= terms.len() > FEW_TERMS;
        let term = |&slot: &Slot| Term { negated: false, factors: vec![self.exact(slot)] };
        Op::Sum(terms.iter().map(term).collect()).execute(Type::Float(format), false).is_ok()
    }
}
