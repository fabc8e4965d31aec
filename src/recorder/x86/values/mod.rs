//! What the program has computed from its inputs: a graph of numbers, which becomes the trace.
//!
//! A float is a real number, and the trace claims that every line is finite. The sign of a zero
//! is worked out from the graph when an instruction asks for it. An integer is unbounded, and
//! equals its register only modulo 2^width. A condition is an integer that is 0 or 1.
//!
//! What has no model is [`Op::Unknown`]. That is harmless in a spare lane or a dead register, and
//! refuses the program as soon as an output, a branch or an address depends on it.

mod bits;
mod bitwise;
mod bounds;
mod bytes;
mod conditions;
mod encoding;
mod exceptions;
mod floats;
mod index;
mod integers;
mod library;
mod print;
mod reading;
mod rounding;
mod sample;
mod signs;
mod words;

pub use bitwise::Logic;
pub use bytes::{Byte, constant_of, known};
pub use print::Printer;
pub use rounding::Rounding;

use crate::budget;
use crate::numbers::IBig;
use foldhash::{HashMap, HashSet};
use sample::Sample;
use smallvec::{SmallVec, smallvec};
use std::ops::Range;
use std::sync::Arc;

/// The position of a node in the graph.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Id(u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Sort {
    F32,
    F64,
    Int,
    /// Exact, and only ever compared: the result of a step before it is rounded.
    Real,
}

impl Sort {
    pub fn float_of_size(bytes: usize) -> Self {
        if bytes == 4 { Self::F32 } else { Self::F64 }
    }

    pub fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F64)
    }

    /// The bits in the fraction field of a float, and the bias of its exponent field.
    fn fields(self) -> (u32, i32) {
        if self == Self::F32 { (23, 127) } else { (52, 1023) }
    }
}

/// Each is false if an operand is a NaN, as on the processor. So no rule that combines
/// comparisons can drop a test for NaN.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Relation {
    Less,
    AtMost,
    Equal,
    Apart,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
struct Test(Relation, Id, Id);

/// Why the instruction at an address cannot be followed.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub struct Refusal {
    pub address: u64,
    /// Continues a sentence whose subject is the instruction.
    pub reason: Arc<str>,
}

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
enum Op {
    Input(usize),
    Integer(IBig),
    /// The bits of a finite `f64`.
    Float(u64),
    /// To the node's format, from any sort.
    Convert(Id),
    /// The integer part of a float. It is used only where that lies in this range.
    Truncated(Id, Box<Range<i128>>),
    /// The first, as a number. If that is zero then so is the second, which has the right sign.
    Like(Id, Id),
    Neg(Id),
    Abs(Id),
    Floor(Id),
    Trunc(Id),
    Rint(Id),
    Sqrt(Id),
    Add(Id, Id),
    Sub(Id, Id),
    Mul(Id, Id),
    /// On integers, it leaves no remainder.
    Div(Id, Id),
    Fma(Id, Id, Id),
    Fmod(Id, Id),
    Mod(Id, Id),
    Select(Test, Id, Id),
    /// A value that is right unless a condition holds. The trace claims that it never does.
    Guarded(Id, Id, Refusal),
    Unknown(Refusal),
}

impl Op {
    fn operands(&self) -> SmallVec<[Id; 4]> {
        use Op::*;
        match *self {
            Input(_) | Integer(_) | Float(_) | Unknown(_) => smallvec![],
            Convert(a) | Truncated(a, _) | Like(a, _) | Neg(a) | Abs(a) => smallvec![a],
            Floor(a) | Trunc(a) | Rint(a) | Sqrt(a) => smallvec![a],
            Add(a, b) | Sub(a, b) | Mul(a, b) | Div(a, b) => smallvec![a, b],
            Fmod(a, b) | Mod(a, b) | Guarded(a, b, _) => smallvec![a, b],
            Fma(a, b, c) => smallvec![a, b, c],
            Select(Test(_, a, b), yes, no) => smallvec![a, b, yes, no],
        }
    }
}

struct Node {
    op: Op,
    sort: Sort,
    /// Its value on the inputs of this run, to be checked against the processor.
    sample: Sample,
    /// The least and greatest value of an integer.
    bounds: Option<Box<(IBig, IBig)>>,
    /// Those of the low 64 bits of an integer that may be set.
    ones: u64,
    /// A float is a multiple of 2 to this power. Before rounding it was zero, or no smaller.
    quantum: i32,
    /// An estimate of the least and greatest value of a float. It is exact for an input.
    span: [f64; 2],
    /// The earliest node that is this float but for its sign bit.
    magnitude: Id,
    /// The instruction that first computed it.
    address: u64,
}

/// One side of a branch on the data.
#[derive(Clone, Copy)]
pub struct Turn {
    /// Holds on this side.
    pub condition: Id,
    /// Whether the processor would have come this way.
    pub is_real: bool,
    /// Whether the processor can check the model here. It cannot once the model has relied on
    /// the condition, if the inputs of this run do not meet it.
    pub is_checked: bool,
}

#[derive(Default)]
pub struct Values {
    nodes: Vec<Node>,
    index: index::Index,
    choices: bytes::Choices,
    /// The instruction that first made each test. Its selects are placed there.
    tests: HashMap<Test, u64>,
    /// The odd parts of the numbers that the program may compute modulo.
    moduli: HashSet<u64>,
    /// The latest exact reading of each word of so many bits.
    wrapped: HashMap<(Id, u32), Id>,
    /// Each remainder modulo 2 to the power of so many bits.
    remainders: HashMap<(words::Product, u32), Id>,
    /// For a word whose bits below some position were set or flipped: the old word, and that position.
    patched: HashMap<Id, (Id, u32)>,
    /// For each float that was asked about: the condition that, if it is zero, it is -0.
    zero_signs: HashMap<Id, Option<Id>>,
    exceptions: exceptions::Exceptions,
    /// How the instruction being modelled rounds.
    pub rounding: Rounding,
    /// The instruction being modelled.
    pub address: u64,
    /// The branches that lead to it, and have not yet been joined.
    pub path: Vec<Turn>,
    /// Nodes that the trace keeps even if no output depends on them.
    pub kept: Vec<Id>,
    /// The first use on the data of each kind of instruction that has no row.
    pub unmodelled: Vec<Refusal>,
}

impl Values {
    /// The input of this index, which holds `sample` in this run.
    pub fn input(&mut self, index: usize, sort: Sort, bounds: [i128; 2], sample: i128) -> Id {
        let id = self.make(Op::Input(index), sort);
        self.expect_modulus(bounds[1] + 1);
        let node = &mut self.nodes[id.0 as usize];
        if sort == Sort::Int {
            node.sample = Sample::Integer(sample.into());
            node.bounds = Some(Box::new((bounds[0].into(), bounds[1].into())));
            node.ones = bits::ones_within(node.bounds.as_deref());
        } else {
            node.sample = Sample::Float(sample as f64);
            node.span = bounds.map(|end| end as f64);
        }
        id
    }

    pub fn refusal(&self, reason: &str) -> Refusal {
        Refusal { address: self.address, reason: reason.into() }
    }

    pub fn unknown(&mut self, reason: &str) -> Id {
        self.make(Op::Unknown(self.refusal(reason)), Sort::Int)
    }

    pub fn why_unknown(&self, id: Id) -> Option<&Refusal> {
        if let Op::Unknown(refusal) = self.op(id) { Some(refusal) } else { None }
    }

    /// The next node will have this id.
    pub fn next_id(&self) -> Id {
        Id(self.nodes.len() as u32)
    }

    #[cfg(test)]
    pub fn has_unknown_since(&self, then: Id) -> bool {
        self.nodes[then.0 as usize..].iter().any(|node| matches!(node.op, Op::Unknown(_)))
    }

    pub fn node_count(&self) -> usize {
        self.nodes.len()
    }

    fn node(&self, id: Id) -> &Node {
        &self.nodes[id.0 as usize]
    }

    fn op(&self, id: Id) -> &Op {
        &self.node(id).op
    }

    pub fn sort(&self, id: Id) -> Sort {
        self.node(id).sort
    }

    fn is_constant(&self, id: Id) -> bool {
        matches!(self.op(id), Op::Integer(_) | Op::Float(_))
    }

    fn first_unknown(&self, ids: &[Id]) -> Option<Id> {
        ids.iter().copied().find(|&id| self.why_unknown(id).is_some())
    }

    /// The one node for this operation on these operands.
    fn make(&mut self, op: Op, sort: Sort) -> Id {
        budget::poll();
        if let Some(unknown) = self.first_unknown(&op.operands()) {
            return unknown;
        }
        if let Some(id) = self.index.find(&self.nodes, &op, sort) {
            return id;
        }
        let (id, sample) = (self.next_id(), self.evaluate(&op, sort));
        let bounds = if sort == Sort::Int { self.bound(&op).map(Box::new) } else { None };
        let address = match op {
            Op::Select(test, ..) => *self.tests.entry(test).or_insert(self.address),
            _ => self.address,
        };
        let magnitude = self.magnitude_of(&op, sort).unwrap_or(id);
        let ones = self.ones_of(&op) & bits::ones_within(bounds.as_deref());
        let (quantum, span) =
            if sort.is_float() { (self.quantum_of(&op), self.span_of(&op)) } else { (0, [0.0; 2]) };
        self.index.insert(&op, sort, id);
        self.nodes.push(Node { op, sort, sample, bounds, ones, quantum, span, magnitude, address });
        id
    }
}
