//! Traces and their parts as Coq terms. Users' names never appear in them.

use crate::numbers::{IBig, Polynomial, Range};
use crate::templates::render;
use crate::trace::{Id, Op, Operand, Statement};
use serde_json::json;
use std::collections::BTreeSet;

/// Coq slows down on a long term, so a list is defined in parts of this length.
const PART: usize = 128;

/// Writes terms, either plainly or with the abbreviations of `coq/Compact.v`.
#[derive(Default)]
pub(super) struct Terms {
    compact: bool,
    named_integers: BTreeSet<IBig>,
}

pub(super) fn numeral(value: &IBig) -> String {
    if *value < IBig::ZERO { format!("({value})") } else { value.to_string() }
}

pub(super) fn pair(range: &Range) -> String {
    format!("({}, {})", range.lo, range.hi)
}

fn integer_name(value: &IBig) -> String {
    format!("z_{value}").replace('-', "minus_")
}

pub(super) fn positives(lines: &[Id]) -> String {
    let lines: Vec<_> = lines.iter().map(|id| (id + 1).to_string()).collect();
    format!("[{}]%positive", lines.join("; "))
}

impl Terms {
    /// Whether a trace of this length is worth abbreviating.
    pub fn is_long(lines: usize) -> bool {
        lines > PART
    }

    pub fn for_trace(lines: usize) -> Self {
        Self { compact: Self::is_long(lines), ..Self::default() }
    }

    pub fn integer(&mut self, value: impl Into<IBig>) -> String {
        let value = value.into();
        if !self.compact {
            return numeral(&value);
        }
        let name = integer_name(&value);
        self.named_integers.insert(value);
        name
    }

    /// Must come before every term that was written.
    pub fn integer_definitions(&self) -> String {
        let integers = self.named_integers.iter();
        let integers: Vec<_> = integers.map(|z| [integer_name(z), z.to_string()]).collect();
        render("coq/integers.v", &json!({ "integers": integers }))
    }

    pub fn operand(&mut self, operand: &Operand) -> String {
        match *operand {
            Operand::Line(id) if self.compact => {
                let pairs = (id + 1).ilog10() / 2 + 1;
                let pair = |place| format!(" _{:02}", (id + 1) / 100usize.pow(place) % 100);
                format!("(L{pairs}{})", (0..pairs).rev().map(pair).collect::<String>())
            }
            Operand::Line(id) => format!("(Line {})", id + 1),
            Operand::Literal(literal) => match (literal.integer(), literal.value()) {
                (Some(integer), _) => format!("(Integer {})", self.integer(integer)),
                (None, x) => {
                    format!(
                        "(Dyadic {} {})",
                        self.integer(x.mantissa().clone()),
                        self.integer(x.exponent())
                    )
                }
            },
        }
    }

    pub fn operation(&mut self, op: &Op) -> String {
        let (constructor, least) = match *op {
            Op::Copy(_) => ("Copy", None),
            Op::Neg(_) => ("Neg", None),
            Op::Add(..) => ("Add", None),
            Op::Sub(..) => ("Sub", None),
            Op::Mul(..) => ("Mul", None),
            Op::Fma(..) => ("Fma", None),
            Op::Rint(_) => ("Rint", None),
            Op::Floor(_) => ("Floor", None),
            Op::Mod(_, p, residues) => ("Remainder", Some(*residues.wide_range(p).start())),
            Op::AddIfNegative(..) => ("AddIfNegative", None),
            Op::SubIfAtLeast(..) => ("SubIfAtLeast", None),
        };
        let mut words = vec![constructor.to_owned()];
        words.extend(op.operands().map(|operand| self.operand(operand)));
        words.extend(op.modulus().into_iter().chain(least).map(|integer| self.integer(integer)));
        words.join(" ")
    }

    fn ends(&mut self, range: &Range) -> String {
        format!("{} {}", self.integer(range.lo.clone()), self.integer(range.hi.clone()))
    }

    fn polynomial(&mut self, polynomial: &Polynomial) -> String {
        let terms = polynomial.terms().map(|(variables, coefficient)| {
            format!("({}, {})", self.integer(coefficient.floor()), positives(variables))
        });
        format!("[{}]", terms.collect::<Vec<_>>().join("; "))
    }

    pub fn statement(&mut self, statement: &Statement) -> String {
        match statement {
            Statement::Input(range) => format!("Input {}", self.ends(range)),
            Statement::Step { op, may_round: false } => format!("Exact ({})", self.operation(op)),
            Statement::Step { op, may_round: true } => format!("Rounded ({})", self.operation(op)),
            Statement::InRange(value, range) => {
                format!("InRange {} {}", self.operand(&Operand::Line(*value)), self.ends(range))
            }
            Statement::Congruent { value, to, modulus } => {
                let value = self.operand(&Operand::Line(*value));
                format!("Congruent {value} {} {}", self.polynomial(to), self.integer(*modulus))
            }
        }
    }
}

/// The definition of a list of any length. Coq reads a list of statements
/// fastest eight at a time, as it then has no type to infer.
pub(super) fn list(name: &str, type_name: &str, items: &[String]) -> String {
    let part = |items: &[String]| {
        let (groups, rest) =
            items.split_at(if type_name == "trace" { items.len() / 8 * 8 } else { 0 });
        let mut text = String::new();
        for group in groups.chunks(8) {
            text += &format!("  eight ({}) (\n", group.join(") ("));
        }
        rest.iter().for_each(|item| text += &format!("  {item} ::\n"));
        text + "  rest" + &")".repeat(groups.len() / 8)
    };
    let parts: Vec<_> = items.chunks(PART).map(part).collect();
    let items = if parts.len() > 1 { &[] } else { items };
    render(
        "coq/list.v",
        &json!({ "name": name, "type": type_name, "parts": parts, "items": items }),
    )
}
