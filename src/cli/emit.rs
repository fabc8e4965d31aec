//! `emit`, and the first half of `prove`: making cases, and storing them.

use super::args::{Emit, EmitOnly};
use super::console::Console;
use super::recipe::{self, Made, Recipe};
use super::{Status, builds, catch_signals, select};
use crate::case::{Program, Source};
use crate::error::Result;
use crate::files::digest;
use crate::interrupt;
use crate::prover::Prover;
use crate::report::table::{self, Row};
use crate::scripts::{Expected, Job, folder, programs};
use std::path::Path;

/// Makes the cases and stores them. One that gives no trace voids what is stored under its name.
pub(super) fn emitted(
    mut recipes: Vec<Recipe>,
    args: &Emit,
    prover: &Prover,
    console: &Console,
) -> Result<Vec<Made>> {
    let out = &args.folders.out;
    if recipes.iter().any(Recipe::runs_something) {
        catch_signals();
    }
    let activity = console.activity(Some(recipes.len()));
    builds::run(&mut recipes, prover.limits, &activity)?;
    keep_apart(&mut recipes, out, console);
    let made = recipe::make_all(&recipes, args.scripts, prover, &activity)?;
    catch_signals();
    if made.iter().any(Result::is_ok) {
        activity.show(format!("writing to {}", out.display()));
        folder::store(out, made.iter().flatten(), args.whole)?;
    }
    let failed = made.iter().filter_map(|made| made.as_ref().err());
    for report in failed.filter(|_| !interrupt::requested()) {
        folder::void(out, report.name(), &Row::of(report).details.join("\n"))?;
    }
    Ok(made)
}

/// A suite's names are the user's own, so only the other cases get new ones.
fn keep_apart(recipes: &mut [Recipe], out: &Path, console: &Console) {
    for recipe in recipes {
        let (name, Some(program)) = (&recipe.name, recipe.program()) else { continue };
        let Some(other) = folder::other_program(out, name, program) else { continue };
        let (other, command) = (other.display(), &program.command);
        if recipe.expected.is_some() {
            console.warn(format_args!(
                "the case {name} was about {other}, and is now about `{command}`"
            ));
        } else {
            let own = unshared_name(out, name, program);
            console.warn(format_args!(
                "the case {name} is about {other}, so `{command}` is kept as {own}"
            ));
            recipe.name = own;
        }
    }
}

/// The `name`, unless another program has it. Then `clang/mm` is `mm_in_clang`.
pub(super) fn unshared_name(out: &Path, name: &str, program: &Program) -> String {
    let files = programs::files_of(program);
    let home = files.last().and_then(|file| file.parent()?.file_name());
    let by_home = home.map(|home| format!("{name}_in_{}", home.to_string_lossy()));
    let mut candidates = [name.to_owned()].into_iter().chain(by_home);
    let free = candidates.find(|name| folder::other_program(out, name, program).is_none());
    free.unwrap_or_else(|| format!("{name}_{}", &digest(format!("{files:?}"))[..8]))
}

pub(super) fn emit(args: &EmitOnly, console: &Console) -> Result<Status> {
    let (prover, args) = (&args.jobs.prover(&args.limits)?, &args.emit);
    let made = emitted(select::described(&args.cases)?, args, prover, console)?;
    let jobs: Vec<_> = made.iter().flatten().collect();
    if !jobs.is_empty() {
        let scripts =
            table::counted(jobs.iter().map(|job| job.scripts.len()).sum(), "Gappa script");
        let (cases, out) = (table::counted(jobs.len(), "case"), args.folders.out.display());
        console.say(format_args!("Wrote {cases}, with {scripts}, to {out}"));
    }
    for job in &jobs {
        if let Some(Source::Recorded(Program { subject: Some(subject), .. })) = &job.case.source {
            let name = &job.case.name;
            subject.warnings.iter().for_each(|text| console.warn(format_args!("{name}: {text}")));
        }
    }
    let expects_proof = |job: &Job| job.expected.is_none_or(|it| it == Expected::Proved);
    for job in jobs.iter().filter(|job| !job.plan.is_proof() && expects_proof(job)) {
        let command = match &job.case.source {
            Some(Source::Recorded(program)) => format!("prove -- {}", program.command),
            _ => "check".into(),
        };
        console.say(format_args!(
            "The ranges do not prove {}; `obligen {command}` will look for a failing input",
            job.case.name
        ));
    }
    let failed: Vec<_> =
        made.iter().filter_map(|made| Some(Row::of(made.as_ref().err()?))).collect();
    for (title, row) in table::details(&failed) {
        console.error(format_args!("{title}: {}", row.details.join("\n  ")));
    }
    Ok(if failed.is_empty() { Status::Success } else { Status::ProverError })
}
