//! Writing a trace as a trace file, which reads back as the same trace.

use super::{Id, Line, Op, Operand, Origin, Statement, Trace};
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Polynomial};
use std::borrow::Cow;
use std::fmt;

const INPUTS_A_LINE: usize = 8;

impl<A: fmt::Display> fmt::Display for Op<A> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Copy(a) => write!(f, "{a}"),
            Self::Neg(a) => write!(f, "-{a}"),
            Self::Add(a, b) => write!(f, "{a} + {b}"),
            Self::Sub(a, b) => write!(f, "{a} - {b}"),
            Self::Mul(a, b) => write!(f, "{a} * {b}"),
            Self::Fma(a, b, c) => write!(f, "fma({a}, {b}, {c})"),
            Self::Rint(a) => write!(f, "rint({a})"),
            Self::Floor(a) => write!(f, "floor({a})"),
            Self::Mod(a, p, Residues::Positive) => write!(f, "mod({a}, {p})"),
            Self::Mod(a, p, Residues::Balanced) => write!(f, "bmod({a}, {p})"),
            Self::AddIfNegative(a, p) => write!(f, "add_if_negative({a}, {p})"),
            Self::SubIfAtLeast(a, p) => write!(f, "sub_if_at_least({a}, {p})"),
        }
    }
}

impl Trace {
    pub(crate) fn name(&self, id: Id) -> &str {
        &self.lines[id].name
    }

    /// The file and line that a statement comes from. Control characters are
    /// masked: a line break in a file's name would start a new statement.
    pub(crate) fn location(&self, id: Id) -> Option<String> {
        let Origin { file, line } = self.lines[id].origin.as_ref()?;
        Some(format!("{}:{line}", file.replace(char::is_control, "?")))
    }

    /// One statement, as a trace file has it.
    pub(crate) fn quote(&self, id: Id) -> String {
        let name = self.name(id);
        match self.statement(id) {
            Statement::Input(range) => format!("input {name} in {range}"),
            Statement::Step { op, may_round } => {
                let op = op.map(|operand| match operand {
                    Operand::Line(id) => Cow::from(self.name(*id)),
                    Operand::Literal(literal) => literal.value().to_string().into(),
                });
                format!("{name} {} {op}", if *may_round { "~=" } else { "=" })
            }
            Statement::InRange(value, range) => format!("assert {} in {range}", self.name(*value)),
            Statement::Congruent { value, to, modulus } => {
                format!("assert {} == {} mod {modulus}", self.name(*value), self.polynomial(to))
            }
        }
    }

    fn polynomial(&self, polynomial: &Polynomial) -> String {
        let mut text = String::new();
        for (variables, coefficient) in polynomial.terms() {
            text += match (text.is_empty(), coefficient.is_negative()) {
                (true, true) => "-",
                (true, false) => "",
                (false, true) => " - ",
                (false, false) => " + ",
            };
            let size = coefficient.abs();
            let number =
                (variables.is_empty() || size != Dyadic::from(1)).then(|| size.to_string());
            let names = variables.iter().map(|&id| self.name(id));
            text += &number.as_deref().into_iter().chain(names).collect::<Vec<_>>().join(" * ");
        }
        if text.is_empty() { "0".into() } else { text }
    }
}

impl fmt::Display for Trace {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        writeln!(f, "format {}", self.format)?;
        let like_inputs = |a: &Line, b: &Line| {
            matches!(a.statement, Statement::Input(_)) && a.statement == b.statement
        };
        let mut id = 0;
        for lines in self.lines.chunk_by(like_inputs).flat_map(|run| run.chunks(INPUTS_A_LINE)) {
            match (&lines[0].statement, self.location(id)) {
                (Statement::Input(range), _) => {
                    let names: Vec<_> = lines.iter().map(|line| line.name.as_str()).collect();
                    writeln!(f, "input {} in {range}", names.join(", "))?;
                }
                (_, Some(location)) => writeln!(f, "{}  # @ {location}", self.quote(id))?,
                (_, None) => writeln!(f, "{}", self.quote(id))?,
            }
            id += lines.len();
        }
        Ok(())
    }
}
