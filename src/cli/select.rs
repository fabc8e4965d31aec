//! Which cases a command makes.

use super::args::Emit;
use super::values;
use crate::case::{Builtin, Case, Kernel, Source};
use crate::error::{Result, refuse};
use crate::kernel;
use crate::scripts::Job;
use crate::trace::{MAX_STATEMENTS, Trace};
use std::collections::HashSet;
use std::path::Path;

/// All the traces of a run are in memory together.
const MAX_STATEMENTS_IN_ALL: usize = 4 * MAX_STATEMENTS;

/// The cases that the arguments of `emit` or `prove` describe.
pub(super) fn described(args: &Emit) -> Result<Vec<Job>> {
    let default = [Kernel::Dtrsm.name().into()];
    let targets = if args.targets.is_empty() { &default } else { &args.targets[..] };
    let (mut builtins, mut files) = (Vec::new(), Vec::new());
    for target in targets {
        let name = target.to_string_lossy();
        if Kernel::named(&name).is_none()
            && (name.contains(['.', '/']) || name == "-" || target.exists())
        {
            files.push(target);
        } else {
            builtins.extend(at_each_size(args.parameters.builtin(values::kernel(&name)?)?, args)?);
        }
    }
    if let Some(flag) = args.parameters.kernel_flags().next().filter(|_| builtins.is_empty()) {
        refuse!(
            "{flag} is for built-in kernels, and a trace file has its own ranges; leave it out"
        );
    }
    let cases = builtins
        .into_iter()
        .map(Builtin::case)
        .chain(files.iter().map(|file| from_file(file, args)));
    let (mut jobs, mut ids, mut statements) = (Vec::new(), HashSet::new(), 0);
    for case in cases {
        let case = case?;
        if !ids.insert(case.id()) {
            refuse!("two cases would be kept as `{}`; rename a file, or give it once", case.id());
        }
        statements += case.trace().map_or(0, |trace| trace.lines().len());
        if statements > MAX_STATEMENTS_IN_ALL {
            refuse!(
                "these cases have over {MAX_STATEMENTS_IN_ALL} statements in all; take fewer at a time"
            );
        }
        jobs.push(Job::new(case));
    }
    Ok(jobs)
}

fn at_each_size(builtin: Builtin, args: &Emit) -> Result<Vec<Builtin>> {
    let sizes = match args.parameters.sizes()? {
        Some(sizes) => sizes.into_iter().map(Some).collect(),
        None if builtin.kernel == Kernel::Dtrsm => {
            kernel::sizes(builtin.format).map(|(n, _)| Some(n as u128)).collect()
        }
        None => vec![None],
    };
    sizes.into_iter().map(|n| Builtin { n, ..builtin }.checked()).collect()
}

fn from_file(file: &Path, args: &Emit) -> Result<Case> {
    let file = if file == Path::new("-") { Path::new("/dev/stdin") } else { file };
    let format = values::format(args.parameters.format.as_deref())?;
    let case = Case::of_trace(&stem(file), Trace::read_in(file, format)?);
    Ok(Case { source: Some(Source::File { format }), ..case })
}

/// The name of the case that a file gives.
pub(super) fn stem(file: &Path) -> String {
    file.file_stem().unwrap_or_default().to_string_lossy().replace(char::is_control, "?")
}
