//! Which cases the arguments of `emit`, `prove` and `scan` describe.

use super::args::Cases;
use super::flags::Parameters;
use super::recipe::{Kind, Recipe, stem};
use super::{program, suite, sweep, values};
use crate::case::{Builtin, Kernel, identifier};
use crate::error::{Result, refuse};
use crate::kernel;
use crate::numbers::Format;
use crate::process::Invocation;
use crate::trace::Trace;
use std::collections::{BTreeSet, HashSet};
use std::io::Read;
use std::path::{Path, PathBuf};

/// The cases, in order. Nothing is run or traced yet.
pub(super) fn described(args: &Cases) -> Result<Vec<Recipe>> {
    let format = values::format(args.parameters.format.as_deref())?;
    let moduli = values::moduli(args.parameters.p.as_deref(), args.primes)?;
    // `--` also serves, as in any command, to end the flags before a kernel or a file.
    let is_target = |word: &str| {
        let is_file = word == "-" || word.ends_with(".trace") || suite::is_suite(word.as_ref());
        is_file || Kernel::named(word).is_some()
    };
    let recipes = match args.program.first().map(|word| word.to_string_lossy()) {
        Some(first) if args.targets.is_empty() && !is_target(&first) => {
            programs(args, moduli.as_deref(), format)?
        }
        _ => targets(args, moduli.as_deref(), format)?,
    };
    if !args.only.is_empty() && recipes.iter().all(|recipe| recipe.expected.is_none()) {
        refuse!("--only chooses among the proofs of a suite; name a .toml file, or leave it out");
    }
    let mut ids = HashSet::new();
    for recipe in &recipes {
        if let Some(id) = ids.replace(identifier(&recipe.name)) {
            let what = if recipe.expected.is_some() { "proof" } else { "file" };
            refuse!("two cases would be kept as `{id}`; rename a {what}, or give it once");
        }
    }
    Ok(recipes)
}

/// Every `count`-th case, from the one at `index`. A cost is not known before tracing, but
/// neighbours cost about the same.
pub(super) fn in_turn(recipes: Vec<Recipe>, (index, count): (usize, usize)) -> Vec<Recipe> {
    recipes.into_iter().skip(index).step_by(count).collect()
}

fn programs(args: &Cases, moduli: Option<&[u128]>, format: Option<Format>) -> Result<Vec<Recipe>> {
    program::refuse_kernel_flags(&args.parameters)?;
    let (invocation, sizes) = (Invocation::of(&args.program), args.parameters.sizes()?);
    let (template, runs) = sweep::of_program(invocation, sizes.as_deref(), moduli)?;
    template.check_runnable()?;
    let recipe =
        |(n, p)| Recipe::new(template.name(n, p), Kind::Program(template.program(n, p), format));
    Ok(runs.into_iter().map(recipe).collect())
}

fn targets(args: &Cases, moduli: Option<&[u128]>, format: Option<Format>) -> Result<Vec<Recipe>> {
    let mut targets = args.targets.clone();
    targets.extend(args.program.iter().map(PathBuf::from));
    if targets.is_empty() {
        targets.push(Kernel::Dtrsm.name().into());
    }
    let (mut builtins, mut files, mut proofs) = (Vec::new(), Vec::new(), Vec::new());
    let file = |path: PathBuf| Recipe::new(stem(&path), Kind::File(path, format));
    for target in &targets {
        let name = target.to_string_lossy();
        if name == "-" {
            files.push(file("/dev/stdin".into()));
        } else if let Some(kernel) = Kernel::named(&name) {
            builtins.extend(instances(kernel, &args.parameters, moduli)?);
        } else if suite::is_suite(target) {
            proofs.extend(suite::read(target, format)?);
        } else if is_program(target) {
            let words = Vec::from_iter(targets.iter().map(|word| word.to_string_lossy())).join(" ");
            refuse!("{name} is a program, so it goes last and after two hyphens: `-- {words}`");
        } else if name.contains(['.', '/']) || target.exists() {
            files.push(file(target.clone()));
        } else {
            values::kernel(&name)?;
        }
    }
    if let Some(flag) = args.parameters.kernel_flags().next().filter(|_| builtins.is_empty()) {
        let own = if proofs.is_empty() {
            "a trace file has its own ranges"
        } else {
            "a suite has its own keys"
        };
        refuse!("{flag} is for built-in kernels, and {own}; leave it out");
    }
    let builtins = builtins.into_iter().map(|it| Recipe::new(it.name(), Kind::Builtin(it)));
    Ok(builtins.chain(files).chain(chosen(proofs, &args.only)?).collect())
}

/// A trace may be executable too, and may even start with `#!`.
fn is_program(target: &Path) -> bool {
    let mut magic = [0; 4];
    let mut is_binary = || {
        std::fs::File::open(target).and_then(|mut file| file.read_exact(&mut magic)).is_ok()
            && magic == *b"\x7fELF"
    };
    let is_trace = target.extension().is_some_and(|extension| extension == "trace");
    let could_run =
        which::which(target).is_ok() || which::which(Path::new(".").join(target)).is_ok();
    !is_trace && could_run && (is_binary() || Trace::read(target).is_err())
}

/// The cases of the proofs that `--only` names, or of all if it names none.
fn chosen(proofs: Vec<(String, Vec<Recipe>)>, only: &[String]) -> Result<Vec<Recipe>> {
    let names: BTreeSet<_> = proofs.iter().map(|(name, _)| name.as_str()).collect();
    if let Some(name) = only.iter().find(|name| !names.is_empty() && !names.contains(name.as_str()))
    {
        refuse!("no proof is named `{name}`; the names are {}", Vec::from_iter(names).join(", "));
    }
    let wanted = proofs.into_iter().filter(|(name, _)| only.is_empty() || only.contains(name));
    Ok(wanted.flat_map(|(_, recipes)| recipes).collect())
}

fn instances(
    kernel: Kernel,
    parameters: &Parameters,
    moduli: Option<&[u128]>,
) -> Result<Vec<Builtin>> {
    let builtin = parameters.builtin(kernel)?;
    let every_size = || kernel::sizes(builtin.format).map(|(n, _)| n as u128).collect();
    let sizes = parameters.sizes()?.or_else(|| (kernel == Kernel::Dtrsm).then(every_size));
    let grid = sweep::grid(sizes.as_deref(), moduli)?;
    grid.into_iter().map(|(n, p)| Builtin { n, p, ..builtin }.checked()).collect()
}
