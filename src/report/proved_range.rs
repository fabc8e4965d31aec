//! The range that was proved for each asserted value, also in units of the modulus.

use crate::numbers::{IBig, Range};
use crate::scripts::Job;
use crate::trace::{Claim, Op, Operand, Statement, Trace, Type};
use std::collections::{BTreeMap, HashMap};
use std::fmt;

#[derive(Clone, Debug)]
pub(crate) struct ProvedRange {
    pub name: String,
    pub range: Range,
    pub modulus: Option<i128>,
}

pub(super) fn of(job: &Job) -> Vec<ProvedRange> {
    let Some((trace, analysis)) = job.case.trace().zip(job.plan.analysis()) else {
        return Vec::new();
    };
    let mut congruences = HashMap::new();
    let mut asserted = BTreeMap::new();
    for (_, statement) in trace.statements() {
        match statement {
            Statement::Assert(Claim::InRange(id, range))
                if !matches!(trace.statement(*id), Statement::Input { .. }) =>
            {
                let found = asserted.entry(*id).or_insert_with(|| analysis.known(*id).range());
                *found = range.intersection(found);
            }
            Statement::Assert(Claim::Congruent(side, _, modulus)) => {
                // One line, perhaps scaled, as in `n * y == ...`.
                let mut lines = side.variables();
                congruences
                    .extend(lines.next().filter(|_| lines.next().is_none()).zip(modulus.integer()))
            }
            _ => {}
        }
    }
    let reductions = latest_reductions(trace);
    let proved = |(id, range): (usize, Range)| ProvedRange {
        name: trace.name(id).to_owned(),
        range,
        modulus: congruences.get(&id).copied().or(reductions[id]),
    };
    asserted.into_iter().map(proved).collect()
}

/// For each line, the modulus that it was last reduced by: that of a remainder or
/// a correction, or the constant that multiplies a rounded quotient.
fn latest_reductions(trace: &Trace) -> Vec<Option<i128>> {
    let op_of = |operand: &Operand| trace.op(operand.line()?);
    let times_quotient = |quotient: &Operand, factor: &Operand| {
        op_of(quotient).filter(|op| matches!(op, Op::Rint(_) | Op::Floor(_)))?;
        match (factor, op_of(factor)) {
            (Operand::Literal(p), _) | (_, Some(Op::Copy(Operand::Literal(p)))) => {
                p.to_i128()?.checked_abs().filter(|&p| p >= 2)
            }
            _ => None,
        }
    };
    // The recorder writes an integer's overflow as a remainder, which is no reduction.
    let wraps_a_word = |id, modulus: i128| {
        trace.ty(id) == Type::Int && modulus >= 256 && modulus.count_ones() == 1
    };
    let mut moduli = vec![None; trace.lines().len()];
    for (id, op) in trace.steps() {
        let own = match op {
            Op::Mul(a, b) | Op::Fma(a, b, _) => times_quotient(a, b).or(times_quotient(b, a)),
            _ => op.modulus().and_then(Operand::integer).filter(|&m| !wraps_a_word(id, m)),
        };
        moduli[id] = own.or(op.lines().find_map(|operand| moduli[operand]));
    }
    moduli
}

impl ProvedRange {
    /// The largest magnitude over the modulus, rounded up to four decimals.
    pub fn in_moduli(&self) -> Option<f64> {
        let p = IBig::from(self.modulus?);
        Some(
            ((self.range.magnitude() * 10_000u32 + &p - IBig::ONE) / p).to_f64().value() / 10_000.0,
        )
    }
}

impl fmt::Display for ProvedRange {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Self { name, range, .. } = self;
        write!(f, "{name} in {range}")?;
        match self.in_moduli().zip(self.modulus) {
            Some((multiple, p)) => write!(f, ", so |{name}| <= {multiple:.4} p, where p = {p}"),
            None => Ok(()),
        }
    }
}
