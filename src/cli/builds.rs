//! Running the `build` commands of suites.

use super::console::Activity;
use super::recipe::{Build, Kind, Recipe};
use crate::certificates::Failure;
use crate::error::{Error, Result, refuse};
use crate::files::digest_of_file;
use crate::process::{self, Finished, Limits};
use crate::scripts::programs::files_of;
use std::collections::HashMap;
use std::path::PathBuf;
use std::process::Command;

/// How much of a failed build's output its report shows.
const LAST_LINES: usize = 20;

/// Runs each distinct build once, in order. One that fails fails its own cases alone.
pub(super) fn run(recipes: &mut [Recipe], limits: Limits, activity: &Activity) -> Result<()> {
    let mut outcomes = HashMap::<Build, Option<Failure>>::new();
    let mut products = HashMap::<PathBuf, (Option<String>, Build)>::new();
    for recipe in recipes {
        let Some(build) = &recipe.build else { continue };
        if !outcomes.contains_key(build) {
            outcomes.insert(build.clone(), run_one(build, limits, activity).err());
            // Cases are traced after the last build, so this would prove one program for another.
            if let Some((file, (_, first))) =
                products.iter().find(|(file, (built, _))| digest_of_file(file) != *built)
            {
                refuse!(
                    "`{}` changed {}, which `{}` had built for another proof; give each its own file",
                    build.command,
                    file.display(),
                    first.command
                );
            }
        }
        recipe.unbuilt = outcomes[build].clone();
        for file in products_for(&recipe.kind).into_iter().filter(|_| recipe.unbuilt.is_none()) {
            products.entry(file).or_insert_with_key(|file| (digest_of_file(file), build.clone()));
        }
    }
    Ok(())
}

/// The files that a proof's build may be for. A program may come after `env` or an interpreter.
fn products_for(kind: &Kind) -> Vec<PathBuf> {
    match kind {
        Kind::File(file, _) => vec![file.clone()],
        Kind::Program(program, _) => files_of(program),
        Kind::Builtin(_) => Vec::new(),
    }
}

fn run_one(build: &Build, limits: Limits, activity: &Activity) -> Result<(), Failure> {
    let mut shell = Command::new("sh");
    shell.args(["-c", &build.command]).current_dir(&build.folder);
    activity.command(&build.command);
    activity.show(build.command.clone());
    let Finished { stdout, stderr, end } =
        process::run(shell, &std::env::temp_dir(), limits, &|| ());
    let subject = format!("the build `{}`", build.command);
    match end.map_err(|stop| Failure::stopped(&subject, &stop))? {
        status if status.success() => Ok(()),
        status => {
            let lines: Vec<_> = stdout.lines().chain(stderr.lines()).collect();
            let last = lines[lines.len().saturating_sub(LAST_LINES)..].join("\n");
            Err(Error::new(format!("{subject} failed ({status})\n{last}").trim_end()).into())
        }
    }
}
