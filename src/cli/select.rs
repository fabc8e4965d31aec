//! Which cases a command makes, and making them.

use super::args::Cases;
use super::console::Activity;
use super::flags::Parameters;
use super::program::{self, Template};
use super::values::{self, MOST_CASES};
use crate::case::{Builtin, Case, Kernel, Program, Source, identifier};
use crate::certificates::Failure;
use crate::error::{Result, refuse};
use crate::numbers::Format;
use crate::prover::Prover;
use crate::report::Report;
use crate::scripts::{Job, Route};
use crate::trace::{MAX_STATEMENTS, Trace};
use crate::{interrupt, kernel, pool};
use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

/// All the traces of `emit` or `prove` are in memory together.
const MAX_STATEMENTS_IN_ALL: usize = 4 * MAX_STATEMENTS;

/// A case that is not traced yet.
pub(super) enum Recipe {
    Builtin(Builtin),
    File(PathBuf, Option<Format>),
    Program(String, Program, Option<Format>),
}

/// A case, or the report of a program that gave no trace.
pub(super) type Made = Result<Job, Box<Report>>;

impl Recipe {
    pub fn name(&self) -> String {
        match self {
            Self::Builtin(builtin) => builtin.name(),
            Self::File(file, _) => stem(file),
            Self::Program(name, ..) => name.clone(),
        }
    }

    pub fn is_program(&self) -> bool {
        matches!(self, Self::Program(..))
    }

    /// The outer error is bad input, which stops the command.
    pub fn make(&self, route: Option<Route>, prover: &Prover, activity: &Activity) -> Result<Made> {
        let name = self.name();
        activity.show(name.clone());
        let case = match self {
            _ if interrupt::requested() => Err(Failure::interrupted()),
            Self::Builtin(builtin) => Ok(builtin.case()?),
            &Self::File(ref file, format) => {
                let case = Case::of_trace(&name, Trace::read_in(file, format)?);
                Ok(Case { source: Some(Source::File { format }), ..case })
            }
            Self::Program(_, program, format) => {
                program::case(&name, program, *format, prover.limits, activity)
            }
        };
        let parameters = match self {
            Self::Program(_, program, _) => (program.n, program.p),
            _ => (None, None),
        };
        match case {
            Ok(case) => Job::by(route, case).map(Ok),
            Err(failure) => Ok(Err(Report::unmade(&name, parameters, failure).into())),
        }
    }
}

/// The name of the case that a file gives.
pub(super) fn stem(file: &Path) -> String {
    file.file_stem().unwrap_or_default().to_string_lossy().replace(char::is_control, "?")
}

/// Makes every case, side by side.
pub(super) fn make_all(
    recipes: &[Recipe],
    route: Option<Route>,
    prover: &Prover,
    activity: &Activity,
) -> Result<Vec<Made>> {
    let statements = AtomicUsize::new(0);
    pool::try_map(recipes, prover.threads(), |recipe| {
        let made = recipe.make(route, prover, activity)?;
        let trace = made.as_ref().ok().and_then(|job| job.case.trace());
        let count = trace.map_or(0, |trace| trace.lines().len());
        if statements.fetch_add(count, Ordering::Relaxed) + count > MAX_STATEMENTS_IN_ALL {
            refuse!(
                "these cases have over {MAX_STATEMENTS_IN_ALL} statements in all; take fewer at a time"
            );
        }
        activity.advance();
        Ok(made)
    })
}

/// The cases that the arguments describe. Nothing is run or read yet.
pub(super) fn described(args: &Cases) -> Result<Vec<Recipe>> {
    let format = values::format(args.parameters.format.as_deref())?;
    let moduli = values::moduli(args.parameters.p.as_deref(), args.primes)?;
    // `--` also serves, as in any command, to end the flags before a kernel or a file.
    let is_target =
        |word: &str| word == "-" || word.ends_with(".trace") || Kernel::named(word).is_some();
    let recipes = match args.program.first().map(|word| word.to_string_lossy()) {
        Some(first) if args.targets.is_empty() && !is_target(&first) => {
            programs(args, moduli.as_deref(), format)?
        }
        _ => targets(args, moduli.as_deref(), format)?,
    };
    let mut ids = HashSet::new();
    for id in recipes.iter().map(|recipe| identifier(&recipe.name())) {
        if let Some(id) = ids.replace(id) {
            refuse!("two cases would be kept as `{id}`; rename a file, or give it once");
        }
    }
    Ok(recipes)
}

/// Every size with every modulus. A list that is not given counts as one `None`.
fn grid(
    sizes: Option<&[u128]>,
    moduli: Option<&[u128]>,
) -> Result<Vec<(Option<u128>, Option<u128>)>> {
    let [sizes, moduli] = [sizes, moduli]
        .map(|list| list.map_or(vec![None], |list| list.iter().copied().map(Some).collect()));
    if sizes.len() * moduli.len() > MOST_CASES {
        refuse!("--n and --p make over {MOST_CASES} cases together; choose fewer");
    }
    Ok(sizes.iter().flat_map(|&n| moduli.iter().map(move |&p| (n, p))).collect())
}

fn programs(args: &Cases, moduli: Option<&[u128]>, format: Option<Format>) -> Result<Vec<Recipe>> {
    program::refuse_kernel_flags(&args.parameters)?;
    let sizes = args.parameters.sizes()?;
    let given = [("n", sizes.is_some()), ("p", moduli.is_some())];
    let implied: Vec<_> = given.iter().filter(|(_, given)| *given).map(|(slot, _)| *slot).collect();
    let template = Template::new(&args.program, &implied)?;
    for (slot, given) in given {
        match (given, template.has(slot)) {
            (true, false) => {
                refuse!("--{slot} has no use; write {{{slot}}} among the program's arguments")
            }
            (false, true) => refuse!("the program's arguments hold {{{slot}}}; give --{slot}"),
            _ => {}
        }
    }
    let recipe = |(n, p)| Recipe::Program(template.name(n, p), template.program(n, p), format);
    Ok(grid(sizes.as_deref(), moduli)?.into_iter().map(recipe).collect())
}

fn targets(args: &Cases, moduli: Option<&[u128]>, format: Option<Format>) -> Result<Vec<Recipe>> {
    let mut targets = args.targets.clone();
    targets.extend(args.program.iter().map(PathBuf::from));
    if targets.is_empty() {
        targets.push(Kernel::Dtrsm.name().into());
    }
    let (mut builtins, mut files) = (Vec::new(), Vec::new());
    for target in targets {
        let name = target.to_string_lossy();
        if name == "-" {
            files.push(Recipe::File("/dev/stdin".into(), format));
        } else if Kernel::named(&name).is_none() && (name.contains(['.', '/']) || target.exists()) {
            files.push(Recipe::File(target, format));
        } else {
            builtins.extend(instances(values::kernel(&name)?, &args.parameters, moduli)?);
        }
    }
    if let Some(flag) = args.parameters.kernel_flags().next().filter(|_| builtins.is_empty()) {
        refuse!(
            "{flag} is for built-in kernels, and a trace file has its own ranges; leave it out"
        );
    }
    Ok(builtins.into_iter().map(Recipe::Builtin).chain(files).collect())
}

fn instances(
    kernel: Kernel,
    parameters: &Parameters,
    moduli: Option<&[u128]>,
) -> Result<Vec<Builtin>> {
    let builtin = parameters.builtin(kernel)?;
    let every_size = || kernel::sizes(builtin.format).map(|(n, _)| n as u128).collect();
    let sizes = parameters.sizes()?.or_else(|| (kernel == Kernel::Dtrsm).then(every_size));
    let grid = grid(sizes.as_deref(), moduli)?;
    grid.into_iter().map(|(n, p)| Builtin { n, p, ..builtin }.checked()).collect()
}
