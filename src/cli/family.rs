//! What `limit` searches through: a built-in kernel, or a user's program, with one parameter open.

use super::args::Limit;
use super::check::Runner;
use super::values;
use crate::case::{Builtin, Case, Kernel};
use crate::certificates::Observer;
use crate::error::{Error, Result, refuse};
use crate::process;
use crate::prover::temporary_folder;
use crate::trace::Trace;
use std::ffi::OsString;
use std::path::Path;
use std::process::Command;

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

/// A kernel with one parameter left open.
pub(super) struct Family {
    pub unknown: Unknown,
    pub case_at: Box<dyn Fn(u128) -> Result<Case>>,
}

impl Family {
    pub fn of(args: &Limit, runner: &Runner) -> Result<Self> {
        let n = match args.parameters.sizes()?.as_deref() {
            None => None,
            Some(&[n]) => Some(n),
            Some(_) => refuse!("limit takes one size at a time; give --n a single number"),
        };
        if args.program.is_empty() { builtin(args, n) } else { program(args, n, runner) }
    }
}

fn builtin(args: &Limit, n: Option<u128>) -> Result<Family> {
    let kernel = args.kernel.as_deref().map_or(Ok(Kernel::Dtrsm), values::kernel)?;
    let given = Builtin { n, ..args.parameters.builtin(kernel)? };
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
    Ok(Family { unknown, case_at: Box::new(case_at) })
}

fn program(args: &Limit, n: Option<u128>, runner: &Runner) -> Result<Family> {
    if let Some(flag) = args.parameters.kernel_flags().find(|flag| !["--n", "--p"].contains(flag)) {
        refuse!("{flag} is for built-in kernels; pass it to your program after the `--`");
    }
    let mut words = args.program.clone();
    let mentions =
        |words: &[OsString], slot| words.iter().any(|word| word.to_string_lossy().contains(slot));
    if !mentions(&words, "{n}") && !mentions(&words, "{p}") {
        words.extend(["{n}".into(), "{p}".into()]);
    }
    let p = args.parameters.modulus()?;
    let unknown =
        match (n.is_none() && mentions(&words, "{n}"), p.is_none() && mentions(&words, "{p}")) {
            (true, false) => Unknown::Size,
            (false, true) => Unknown::Modulus,
            _ => refuse!("give one of --n and --p, and limit will search for the other"),
        };
    let format = values::format(args.parameters.format.as_deref())?;
    let (scratch, limits, console) = (temporary_folder()?, runner.prover.limits, runner.console);
    let case_at = move |value| {
        let (n, p) = if unknown == Unknown::Size { (Some(value), p) } else { (n, Some(value)) };
        let slots =
            [("n", n), ("p", p)].into_iter().filter_map(|(slot, value)| Some((slot, value?)));
        let fill = |word: &str| {
            slots.clone().fold(word.to_owned(), |word, (slot, value)| {
                word.replace(&format!("{{{slot}}}"), &value.to_string())
            })
        };
        let mut command = Command::new(&words[0]);
        command.args(
            words[1..]
                .iter()
                .map(|word| word.to_str().map_or(word.clone(), |text| fill(text).into())),
        );
        let line = process::command_line(&command);
        console.command(&line);
        let output = process::run(command, scratch.path(), limits, &|| ());
        let status = output.end.map_err(|stop| Error::new(format!("`{line}` {stop}")))?;
        if !status.success() {
            refuse!(
                "`{line}` failed ({status}): {}",
                output.stderr.lines().next().unwrap_or("it gave no reason")
            );
        }
        let stem = Path::new(&words[0]).file_stem().unwrap_or_default().to_string_lossy();
        let name =
            slots.fold(stem.into_owned(), |name, (slot, value)| format!("{name}_{slot}{value}"));
        let trace = Trace::from_bytes(
            output.stdout.as_bytes(),
            Path::new(&format!("{name}.trace")),
            format,
        )?;
        Ok(Case::of_trace(&name, trace))
    };
    Ok(Family { unknown, case_at: Box::new(case_at) })
}
