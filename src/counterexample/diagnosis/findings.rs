//! All that a report says of a failure, beyond the claim that it breaks.

use super::path::{PathStep, path};
use super::repair::{FailedRun, Fault, Repair};
use super::{Cause, cause, is_made_up_for, right_value};
use crate::counterexample::Inputs;
use crate::kernel::Residues;
use crate::numbers::{Dyadic, Polynomial};
use crate::trace::origin::{Citation, Frame, Sources};
use crate::trace::{Claim, Id, Op, Operand, Relation, Statement, Trace, Type, Violation};

#[derive(Clone, Debug, Default)]
pub(crate) struct Diagnosis {
    /// Those of the failing statement.
    pub frames: Vec<Frame>,
    /// The steps that make an assertion fail, each enough by itself, the earliest first.
    pub blames: Vec<Blame>,
    /// If there is none, the step that gives the value that the assertion is about.
    pub last_step: Option<Citation>,
    pub path: Vec<PathStep>,
    pub mismatch: Option<Mismatch>,
    pub overstep: Option<Overstep>,
    /// For a `sum`, the terms that must not be added to each other first.
    pub grouping: Vec<String>,
    /// Whether the failing step looks like one that should have been written with `~=`.
    pub meant_to_round: bool,
}

/// A step that makes an assertion fail, which would hold if it gave another value.
#[derive(Clone, Debug)]
pub(crate) struct Blame {
    pub line: Id,
    pub step: Citation,
    pub fault: Fault,
    pub found: Dyadic,
    pub needed: Dyadic,
}

/// A value that is not what the assertions call for.
#[derive(Clone, Debug)]
pub(crate) struct Mismatch {
    pub name: String,
    pub wrong: Dyadic,
    pub right: Dyadic,
    /// If there is one, any value that is congruent to `right` would do.
    pub modulus: Option<Dyadic>,
}

/// A value that is on the wrong side of a bound.
#[derive(Clone, Debug)]
pub(crate) struct Overstep {
    pub name: String,
    pub value: Dyadic,
    /// How the value should compare with the bound.
    pub relation: Relation,
    pub bound: Dyadic,
}

impl Diagnosis {
    pub(in crate::counterexample) fn of(
        run: &FailedRun,
        inputs: &Inputs,
        violation: &Violation,
    ) -> Self {
        let FailedRun { trace, values, failed: line, .. } = *run;
        let (mut found, mut sources) = (Self::default(), Sources::new(trace));
        match (trace.statement(line), violation) {
            (Statement::Assert(claim), _) => {
                found = failed_assertion(run, inputs, claim, &mut sources);
            }
            (Statement::Step { op, .. }, Violation::SubSum { terms: chosen, .. }) => {
                let text = |operand: &Operand| match operand {
                    Operand::Line(id) => trace.name(*id).to_owned(),
                    Operand::Literal(value) => value.to_string(),
                };
                if let Op::Sum(terms) = op.map(text) {
                    found.grouping = chosen.iter().map(|&i| terms[i].to_string()).collect();
                }
            }
            (_, Violation::Rounds { exact, .. }) => {
                found.meant_to_round = !exact.is_integer() || is_made_up_for(trace, values, line);
            }
            (_, Violation::InexactQuotient { rounded, .. }) => {
                found.meant_to_round = rounded.is_some()
            }
            _ => {}
        }
        let blamed = found.blames.first().map(|blame| blame.line);
        let path = path(trace, values, line, blamed);
        Self { frames: sources.frames(line), path, ..found }
    }
}

fn failed_assertion(
    run: &FailedRun,
    inputs: &Inputs,
    claim: &Claim,
    sources: &mut Sources,
) -> Diagnosis {
    let FailedRun { trace, values, failed, .. } = *run;
    let cause = cause(trace, inputs, failed, claim);
    let claims: Vec<_> = run.claims.iter().map(|(_, claim)| *claim).collect();
    let repaired = cause.as_ref().map(|cause| cause.repaired.as_slice());
    let right = right_value(trace, claim, &claims, values, repaired);
    let correction = cause.is_none().then(|| run.missing_correction()).flatten();
    let corrected = correction.as_ref().map(|repair| (repair.step, repair.needed.clone()));
    let mismatch = right.or(corrected).map(|(id, right)| Mismatch {
        name: trace.name(id).into(),
        wrong: values[id].clone(),
        right,
        modulus: None,
    });
    let mut blame = |line: Id, Repair { step, fault, needed }| Blame {
        line,
        step: sources.cite(line),
        fault,
        found: values[step].clone(),
        needed,
    };
    let (mut blames, last_step) = (Vec::new(), run.last_step());
    if let Some(Cause { step, exact, .. }) = cause {
        blames.push(blame(step, Repair { step, fault: Fault::Rounding, needed: exact }));
    } else {
        blames.extend(run.faulty_step().map(|repair| blame(repair.step, repair)));
        // A choice that goes the wrong way is the correction, so none is missing.
        if blames.iter().all(|blame| blame.fault == Fault::Quotient) {
            blames.extend(last_step.zip(correction).map(|(line, repair)| blame(line, repair)));
        }
    }
    Diagnosis {
        last_step: last_step.filter(|_| blames.is_empty()).map(|id| sources.cite(id)),
        mismatch: mismatch.or_else(|| wrong_residue(trace, claim, values)),
        overstep: overstep(trace, claim, values),
        blames,
        ..Diagnosis::default()
    }
}

/// What a congruence calls for, as the residue with the sign of what came out.
fn wrong_residue(trace: &Trace, claim: &Claim, values: &[Dyadic]) -> Option<Mismatch> {
    let Claim::Congruent(left, right, modulus) = claim else { return None };
    let value = |id: Id| values[id].clone();
    let (wrong, modulus) = (left.evaluate(value), modulus.value(value).abs());
    let signed = if wrong.is_negative() { -&modulus } else { modulus.clone() };
    let right = Op::Mod(right.evaluate(value), signed, Residues::Positive).ideal()?;
    let name = name_of(trace, left).unwrap_or("the left side").into();
    Some(Mismatch { name, wrong, right, modulus: Some(modulus) })
}

fn overstep(trace: &Trace, claim: &Claim, values: &[Dyadic]) -> Option<Overstep> {
    let (side, relation, bound) = match claim {
        Claim::InRange(id, range) => {
            let (lo, hi) = (range.lo.clone().into(), range.hi.clone().into());
            let is_low = values[*id] < lo;
            let (relation, bound) =
                if is_low { (Relation::AtLeast, lo) } else { (Relation::AtMost, hi) };
            (&Polynomial::variable(*id), relation, bound)
        }
        Claim::Compare(left, relation, right) => match left.as_constant() {
            Some(bound) => (right, mirrored(*relation), bound),
            None => (left, *relation, right.evaluate(|id| values[id].clone())),
        },
        Claim::Congruent(..) => return None,
    };
    let name = name_of(trace, side)?.into();
    Some(Overstep { name, value: side.evaluate(|id| values[id].clone()), relation, bound })
}

/// The relation with its two sides swapped.
fn mirrored(relation: Relation) -> Relation {
    match relation {
        Relation::Less => Relation::Greater,
        Relation::AtMost => Relation::AtLeast,
        Relation::AtLeast => Relation::AtMost,
        Relation::Greater => Relation::Less,
        symmetric => symmetric,
    }
}

/// If the side of an assertion is a name that the user gave.
fn name_of<'a>(trace: &'a Trace, side: &Polynomial) -> Option<&'a str> {
    side.as_variable().filter(|&id| trace.ty(id) != Type::Real).map(|id| trace.name(id))
}
