//! The graph as a trace: the lines that something depends on, in the order of execution.

use super::{Id, Op, Refusal, Relation, Sort, Test, Values};
use crate::budget;
use crate::recorder::log::Marks;
use std::collections::HashSet;
use std::fmt::Write;

pub struct Printer<'a> {
    pub values: &'a Values,
    pub marks: &'a Marks,
    /// The node of each input and of each output, in the order of their marks.
    pub inputs: &'a [Id],
    pub outputs: &'a [Id],
    /// The origin of a node, given its number and the address of its instruction.
    pub place: &'a mut dyn FnMut(usize, u64) -> String,
    /// What a refusal says, in full.
    pub explain: &'a dyn Fn(&Refusal) -> String,
}

impl Printer<'_> {
    pub fn trace(self) -> String {
        let Self { values, marks, .. } = self;
        let live = values.needed_by(self.outputs.iter().chain(self.inputs).chain(values.claimed()));
        let has = |sort| live.iter().any(|&id| values.sort(id) == sort);
        let format = if has(Sort::F32) && !has(Sort::F64) { Sort::F32 } else { Sort::F64 };
        let typed = |name: &str, id| match values.sort(id) {
            sort if sort == format => name.to_owned(),
            sort => format!("{name}: {}", sort.name()),
        };
        let mut text = format!("begin\nformat {}\n", format.name());
        let mut line = |statement: String, origin: &str| {
            writeln!(text, "{statement}  # @ {origin}").expect("a string accepts any text");
        };
        let assignment = |name: &str, id, operation: &str| {
            let sign = if values.sort(id).is_float() { "~=" } else { "=" };
            format!("{} {sign} {operation}", typed(name, id))
        };

        let mut names = vec![String::new(); values.nodes.len()];
        let (mut steps, mut guards) = (0, Vec::new());
        for &id in &live {
            budget::poll();
            let node = values.node(id);
            names[id.0 as usize] = match node.op {
                Op::Input(index) => {
                    let (cell, range) = &marks.inputs[index];
                    let (name, low, high) = (typed(&cell.name, id), range.start(), range.end());
                    line(format!("input {name} in [{low}, {high}]"), &cell.origin);
                    cell.name.clone()
                }
                Op::Integer(ref value) => value.to_string(),
                Op::Float(bits) => literal(f64::from_bits(bits)),
                Op::Like(value, _) => names[value.0 as usize].clone(),
                Op::Guarded(value, fault, ref refusal) => {
                    guards.push((fault, refusal));
                    names[value.0 as usize].clone()
                }
                _ => {
                    steps += 1;
                    let (name, mut operation) = (format!("_{steps}"), values.operation(id, &names));
                    let origin = (self.place)(id.0 as usize, node.address);
                    if values.compares_another_sort(id) {
                        line(format!("{name}r: real = {operation}"), &origin);
                        operation = format!("{name}r");
                    }
                    line(assignment(&name, id, &operation), &origin);
                    name
                }
            };
        }
        let mut claimed = HashSet::new();
        guards.retain(|(fault, _)| claimed.insert(*fault));
        for (number, (fault, refusal)) in (1..).zip(guards) {
            let origin = format!("the claim that this never happens: {}", (self.explain)(refusal));
            line(format!("_guard{number}: int = {}", names[fault.0 as usize]), &origin);
            line(format!("assert _guard{number} == 0"), &origin);
        }
        for (cell, &id) in marks.outputs.iter().zip(self.outputs) {
            line(assignment(&cell.name, id, &names[id.0 as usize]), &cell.origin);
        }
        for (name, value, origin) in &marks.constants {
            line(format!("const {name} = {value}"), origin);
        }
        for (claim, origin) in &marks.claims {
            line(format!("assert {claim}"), origin);
        }
        text + "end\n"
    }
}

impl Sort {
    fn name(self) -> &'static str {
        match self {
            Self::F32 => "f32",
            Self::F64 => "f64",
            Self::Int => "int",
            Self::Real => "real",
        }
    }
}

impl Values {
    fn needed_by<'a>(&self, roots: impl Iterator<Item = &'a Id>) -> Vec<Id> {
        let mut needed = vec![false; self.nodes.len()];
        roots.for_each(|root| needed[root.0 as usize] = true);
        for (index, node) in self.nodes.iter().enumerate().rev() {
            if needed[index] {
                node.op.operands().iter().for_each(|operand| needed[operand.0 as usize] = true);
            }
        }
        (0..self.nodes.len() as u32).map(Id).filter(|id| needed[id.0 as usize]).collect()
    }

    /// Whether it selects floats by comparing what a line of their format cannot take.
    fn compares_another_sort(&self, id: Id) -> bool {
        let Op::Select(Test(_, compared, _), ..) = *self.op(id) else { return false };
        matches!(
            (self.sort(id), self.sort(compared)),
            (Sort::F32, Sort::F64) | (Sort::F32 | Sort::F64, Sort::Int | Sort::Real)
        )
    }

    fn operation(&self, id: Id, names: &[String]) -> String {
        let x = |id: Id| &names[id.0 as usize];
        match *self.op(id) {
            Op::Convert(a) => x(a).clone(),
            Op::Neg(a) => format!("-{}", x(a)),
            Op::Abs(a) => format!("abs({})", x(a)),
            Op::Floor(a) => format!("floor({})", x(a)),
            Op::Trunc(a) | Op::Truncated(a, _) => format!("trunc({})", x(a)),
            Op::Rint(a) => format!("rint({})", x(a)),
            Op::Sqrt(a) => format!("sqrt({})", x(a)),
            Op::Add(a, b) => format!("{} + {}", x(a), x(b)),
            Op::Sub(a, b) => format!("{} - {}", x(a), x(b)),
            Op::Mul(a, b) => format!("{} * {}", x(a), x(b)),
            Op::Div(a, b) => format!("{} / {}", x(a), x(b)),
            Op::Fma(a, b, c) => format!("fma({}, {}, {})", x(a), x(b), x(c)),
            Op::Fmod(a, b) => format!("fmod({}, {})", x(a), x(b)),
            Op::Mod(a, b) => format!("mod({}, {})", x(a), x(b)),
            Op::Select(Test(relation, a, b), yes, no) => {
                let (forwards, backwards) = match relation {
                    Relation::Less => ("<", ">"),
                    Relation::AtMost => ("<=", ">="),
                    Relation::Equal => ("==", "=="),
                    Relation::Apart => ("!=", "!="),
                };
                let (a, sign, b) =
                    if self.is_constant(a) { (b, backwards, a) } else { (a, forwards, b) };
                format!("select({} {sign} {}, {}, {})", x(a), x(b), x(yes), x(no))
            }
            ref other => unreachable!("{other:?} is not a step"),
        }
    }
}

/// A finite float, as an integer or in hexadecimal.
fn literal(value: f64) -> String {
    if value.fract() == 0.0 && value.abs() <= u64::MAX as f64 {
        return (value as i128).to_string();
    }
    let (sign, bits) = (if value < 0.0 { "-" } else { "" }, value.abs().to_bits());
    let (lead, exponent) =
        if bits >> 52 == 0 { (0, -1022) } else { (1, (bits >> 52) as i64 - 1023) };
    let digits = format!("{lead}.{:013x}", bits & ((1 << 52) - 1));
    format!("{sign}0x{}p{exponent}", digits.trim_end_matches('0').trim_end_matches('.'))
}
