//! A trace as the search sees it. Assertions, sums and the bounds of inputs are spelled out as
//! steps, so that one evaluator and one set of moves serve for all of them.

use crate::numbers::{Dyadic, Format, IBig, Polynomial};
use crate::trace::{Claim, Id, Op, Operand, Relation, Statement, Term, Trace, Type};
use std::collections::{BTreeSet, HashMap};

/// The position of a node in its circuit.
pub(super) type Slot = usize;

#[derive(Clone, Debug)]
pub(super) enum Node {
    Constant(Dyadic),
    /// The next of [`Circuit::inputs`], between two nodes if its bounds vary.
    Input(Option<[Slot; 2]>),
    Step {
        op: Op<Slot>,
        ty: Type,
        may_round: bool,
    },
    /// Claims that a difference is in this relation to zero.
    Holds(Op<Slot>, Relation),
    /// Claims that the format holds the sum of every subset of these.
    Subsums(Vec<Slot>, Format),
}

impl Node {
    pub fn op(&self) -> Option<&Op<Slot>> {
        match self {
            Self::Step { op, .. } | Self::Holds(op, _) => Some(op),
            _ => None,
        }
    }

    pub fn reads(&self) -> impl Iterator<Item = Slot> {
        let listed: &[Slot] = match self {
            Self::Input(Some(ends)) => ends,
            Self::Subsums(terms, _) => terms,
            _ => &[],
        };
        self.op().into_iter().flat_map(Op::operands).chain(listed).copied()
    }

    fn renumbered(&self, new: impl Fn(&Slot) -> Slot) -> Self {
        match self {
            Self::Constant(value) => Self::Constant(value.clone()),
            Self::Input(ends) => Self::Input(ends.map(|ends| ends.each_ref().map(new))),
            &Self::Step { ref op, ty, may_round } => Self::Step { op: op.map(new), ty, may_round },
            Self::Holds(op, relation) => Self::Holds(op.map(new), *relation),
            Self::Subsums(terms, format) => Self::Subsums(terms.iter().map(new).collect(), *format),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Input {
    pub slot: Slot,
    /// The least and the greatest value, whatever the earlier inputs are.
    pub hull: [i128; 2],
}

#[derive(Debug, Default)]
pub(super) struct Circuit {
    pub nodes: Vec<Node>,
    /// The line that each node is part of. A line's last node has its value.
    pub lines: Vec<Id>,
    pub inputs: Vec<Input>,
}

impl Circuit {
    pub fn of(trace: &Trace) -> Self {
        let mut lowering = Lowering::default();
        for (_, statement) in trace.statements() {
            let slot = lowering.statement(statement);
            lowering.values.push(slot);
        }
        lowering.circuit.with_unread_inputs_fixed()
    }

    /// An input that nothing reads need not be tried at each of its values.
    fn with_unread_inputs_fixed(mut self) -> Self {
        let mut is_read = vec![false; self.nodes.len()];
        self.nodes.iter().flat_map(Node::reads).for_each(|slot| is_read[slot] = true);
        for input in &mut self.inputs {
            if !is_read[input.slot] && matches!(self.nodes[input.slot], Node::Input(None)) {
                input.hull[1] = input.hull[0];
            }
        }
        self
    }

    pub fn slots_of(&self, line: Id) -> std::ops::Range<Slot> {
        self.lines.partition_point(|&l| l < line)..self.lines.partition_point(|&l| l <= line)
    }

    /// Which of the inputs is at `slot`.
    pub fn input_at(&self, slot: Slot) -> usize {
        self.inputs.partition_point(|input| input.slot < slot)
    }

    /// The part that `roots` depend on, and the slots that its nodes have here.
    pub fn cone(&self, roots: impl IntoIterator<Item = Slot>) -> (Self, Vec<Slot>) {
        let (mut open, mut kept) = (BTreeSet::from_iter(roots), Vec::new());
        while let Some(slot) = open.pop_last() {
            open.extend(self.nodes[slot].reads());
            kept.push(slot);
        }
        kept.reverse();
        let mut cone = Self::default();
        for (slot, &old) in kept.iter().enumerate() {
            if let Node::Input(_) = self.nodes[old] {
                cone.inputs.push(Input { slot, ..self.inputs[self.input_at(old)] });
            }
            cone.nodes.push(self.nodes[old].renumbered(|read| kept.partition_point(|k| k < read)));
            cone.lines.push(self.lines[old]);
        }
        (cone, kept)
    }
}

#[derive(Default)]
struct Lowering {
    circuit: Circuit,
    /// The slot of each line so far.
    values: Vec<Slot>,
    constants: HashMap<Dyadic, Slot>,
}

impl Lowering {
    fn statement(&mut self, statement: &Statement) -> Slot {
        match statement {
            Statement::Input { range, ends, .. } => {
                let ends = ends.as_ref().map(|ends| ends.each_ref().map(|e| self.polynomial(e)));
                let small = |end: &IBig| end.try_into().expect("inputs are within 2^126");
                let slot = self.push(Node::Input(ends));
                self.circuit.inputs.push(Input { slot, hull: [&range.lo, &range.hi].map(small) });
                slot
            }
            &Statement::Step { ref op, ty, may_round } => {
                let op = match (op.map(|operand| self.operand(operand)), ty) {
                    (Op::Sum(terms), Type::Float(format)) => {
                        let terms: Vec<_> = terms.iter().map(|term| self.term(term)).collect();
                        let total = self.total(&terms);
                        self.push(Node::Subsums(terms, format));
                        Op::Copy(total)
                    }
                    (op, _) => op,
                };
                self.push(Node::Step { op, ty, may_round })
            }
            Statement::Assert(claim) => self.claim(claim),
        }
    }

    fn claim(&mut self, claim: &Claim) -> Slot {
        match claim {
            Claim::InRange(value, range) => {
                let [lo, hi] = [&range.lo, &range.hi].map(|end| self.constant(&end.clone().into()));
                self.push(Node::Holds(Op::Sub(self.values[*value], lo), Relation::AtLeast));
                self.push(Node::Holds(Op::Sub(self.values[*value], hi), Relation::AtMost))
            }
            Claim::Compare(left, relation, right) => {
                let [left, right] = [left, right].map(|side| self.polynomial(side));
                self.push(Node::Holds(Op::Sub(left, right), *relation))
            }
            Claim::Congruent(left, right, modulus) => {
                let [left, right] = [left, right].map(|side| self.polynomial(side));
                let (modulus, zero) = (self.operand(modulus), self.constant(&0.into()));
                self.push(Node::Step { op: Op::Copy(left), ty: Type::Int, may_round: false });
                let gap = self.exact(Op::Sub(left, right));
                let rest = self.exact(Op::Fmod(gap, modulus));
                self.push(Node::Holds(Op::Sub(rest, zero), Relation::Equal))
            }
        }
    }

    fn polynomial(&mut self, polynomial: &Polynomial) -> Slot {
        let term = |(variables, coefficient): (&[Id], &Dyadic)| {
            let mut factors: Vec<_> = variables.iter().map(|&id| self.values[id]).collect();
            if factors.is_empty() || *coefficient != Dyadic::from(1) {
                factors.push(self.constant(coefficient));
            }
            self.term(&Term { negated: false, factors })
        };
        let terms: Vec<_> = polynomial.terms().map(term).collect();
        self.total(&terms)
    }

    fn term(&mut self, term: &Term<Slot>) -> Slot {
        let product = term.factors.iter().copied().reduce(|a, b| self.exact(Op::Mul(a, b)));
        let product = product.expect("a term has a factor");
        if term.negated { self.exact(Op::Neg(product)) } else { product }
    }

    fn total(&mut self, terms: &[Slot]) -> Slot {
        let total = terms.iter().copied().reduce(|a, b| self.exact(Op::Add(a, b)));
        total.unwrap_or_else(|| self.constant(&0.into()))
    }

    fn operand(&mut self, operand: &Operand) -> Slot {
        match operand {
            Operand::Line(id) => self.values[*id],
            Operand::Literal(value) => self.constant(value),
        }
    }

    fn constant(&mut self, value: &Dyadic) -> Slot {
        self.constants.get(value).copied().unwrap_or_else(|| {
            self.constants.insert(value.clone(), self.circuit.nodes.len());
            self.push(Node::Constant(value.clone()))
        })
    }

    fn exact(&mut self, op: Op<Slot>) -> Slot {
        self.push(Node::Step { op, ty: Type::Real, may_round: false })
    }

    fn push(&mut self, node: Node) -> Slot {
        self.circuit.nodes.push(node);
        self.circuit.lines.push(self.values.len());
        self.circuit.nodes.len() - 1
    }
}
