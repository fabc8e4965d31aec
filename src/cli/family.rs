//! What `limit` searches through: a built-in kernel, or a user's program, with one parameter open.

use super::args::Limit;
use super::console::Activity;
use super::program::{self, Template};
use super::{emit, values};
use crate::case::{Builtin, Case, Kernel};
use crate::certificates::Failure;
use crate::error::{Result, refuse};
use crate::process::Limits;
use crate::recorder::Purpose;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Unknown {
    Size,
    Modulus,
    Block,
}

impl Unknown {
    /// Its name in the JSON, and in words.
    pub fn names(self) -> (&'static str, &'static str) {
        match self {
            Self::Size => ("n", "size"),
            Self::Modulus => ("p", "modulus"),
            Self::Block => ("block", "block length"),
        }
    }
}

type CaseAt = dyn Fn(u128, &Activity) -> Result<Case, Failure>;

/// A kernel with one parameter left open.
pub(super) struct Family {
    pub unknown: Unknown,
    pub case_at: Box<CaseAt>,
    pub limits: Limits,
}

impl Family {
    pub fn of(args: &Limit, limits: Limits) -> Result<Self> {
        let single = |list: Option<Vec<u128>>, noun, flag| match list.as_deref() {
            None => Ok(None),
            Some(&[value]) => Ok(Some(value)),
            Some(_) => refuse!("limit takes one {noun} at a time; give {flag} a single number"),
        };
        let n = single(args.parameters.sizes()?, "size", "--n")?;
        let p = single(values::moduli(args.parameters.p.as_deref(), false)?, "modulus", "--p")?;
        let (unknown, case_at) = if args.program.is_empty() {
            builtin(args, n, p)?
        } else {
            program(args, n, p, limits)?
        };
        Ok(Self { unknown, case_at, limits })
    }
}

fn builtin(args: &Limit, n: Option<u128>, p: Option<u128>) -> Result<(Unknown, Box<CaseAt>)> {
    let kernel = args.kernel.as_deref().map_or(Ok(Kernel::Dtrsm), values::kernel)?;
    let given = Builtin { n, p, ..args.parameters.builtin(kernel)? };
    let unknown = match (kernel, given.p, given.block, n) {
        (Kernel::Paper, ..) => {
            refuse!("paper covers every size and modulus; run `obligen prove paper`")
        }
        (_, None, ..) => Unknown::Modulus,
        (Kernel::BlockedDot, _, None, _) => Unknown::Block,
        (_, _, None, None) if kernel != Kernel::Ntt && kernel.takes("--n") => Unknown::Size,
        _ => refuse!("nothing is left to search for; leave out --p to find the largest modulus"),
    };
    let case_at = move |value| match unknown {
        Unknown::Size => Builtin { n: Some(value), ..given }.case(),
        Unknown::Modulus => Builtin { p: Some(value), ..given }.case(),
        Unknown::Block if n.is_some_and(|n| value > n) => refuse!("it is longer than the product"),
        Unknown::Block => Builtin { block: Some(value), ..given }.case(),
    };
    Ok((unknown, Box::new(move |value, _| Ok(case_at(value)?))))
}

fn program(
    args: &Limit,
    n: Option<u128>,
    p: Option<u128>,
    limits: Limits,
) -> Result<(Unknown, Box<CaseAt>)> {
    program::refuse_kernel_flags(&args.parameters)?;
    let template = Template::runnable(&args.program)?.implying(["n", "p"]);
    let unknown = match (n.is_none() && template.has("n"), p.is_none() && template.has("p")) {
        (true, false) => Unknown::Size,
        (false, true) => Unknown::Modulus,
        _ => refuse!("give one of --n and --p, and limit will search for the other"),
    };
    let format = values::format(args.parameters.format.as_deref())?;
    let out = args.folders.out.clone();
    let case_at = move |value, activity: &Activity| {
        let (n, p) = if unknown == Unknown::Size { (Some(value), p) } else { (n, Some(value)) };
        let program = template.program(n, p);
        let name = emit::unshared_name(&out, &template.short_name(n, p), &program);
        program::case(Purpose::Proof, &name, &program, format, limits, activity).map_err(
            |failure| Failure {
                message: format!("`{}` failed: {}", program.command, failure.message),
                ..failure
            },
        )
    };
    Ok((unknown, Box::new(case_at)))
}
