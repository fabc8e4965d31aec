//! Which cases a command is about.

use super::args::Emit;
use super::values;
use crate::case::{Builtin, Case, Kernel, identifier};
use crate::error::{Result, refuse};
use crate::kernel;
use crate::scripts::{Job, folder};
use crate::trace::{MAX_STATEMENTS, Trace};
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
    let (mut jobs, mut statements) = (Vec::<Job>::new(), 0);
    for case in cases {
        let case = case?;
        if jobs.iter().any(|job| job.case.name == case.name) {
            refuse!("two cases would be named `{}`; rename a file, or give it once", case.name);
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
    let trace = Trace::read_in(file, values::format(args.parameters.format.as_deref())?)?;
    Ok(Case::of_trace(&file.file_stem().unwrap_or_default().to_string_lossy(), trace))
}

/// The ids of the emitted cases that `names` refer to; all of them if there is no name.
pub(super) fn stored(out: &Path, names: &[String]) -> Result<Vec<String>> {
    let mut ids = folder::list(out);
    if ids.is_empty() {
        refuse!("there is no case in {}; run `obligen emit` first, or give --out", out.display());
    }
    let mut wanted = Vec::new();
    for name in names {
        // A case's folder, or the trace file that it came from, names it too.
        let path = Path::new(name);
        let spellings = [Some(name.as_ref()), path.file_name(), path.file_stem()];
        let mut spellings = spellings.into_iter().flatten().map(|name| name.to_string_lossy());
        match spellings.find_map(|name| {
            [identifier(&name), name.into()].into_iter().find(|id| ids.contains(id))
        }) {
            Some(id) => wanted.push(id),
            None => refuse!(
                "there is no case `{name}` in {}; emit it, or name one such as {}",
                out.display(),
                ids[0]
            ),
        }
    }
    ids.retain(|id| names.is_empty() || wanted.contains(id));
    Ok(ids)
}
