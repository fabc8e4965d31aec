//! `scan`: many cases, with no prover. Each is traced, judged and dropped in turn.

use super::args::Scan;
use super::console::Console;
use super::recipe::{Kind, Recipe};
use super::results::{self, Results};
use super::{Status, builds, catch_signals, select, values};
use crate::error::Result;
use crate::recorder::Purpose;
use crate::report::{Report, Verdict, table};
use crate::scripts::Route;
use crate::{interrupt, pool};
use std::time::Instant;

pub(super) fn scan(args: &Scan, console: &Console) -> Result<Status> {
    let shard = values::shard(args.shard.as_deref())?;
    let prover = args.jobs.prover(&args.limits)?.out(&args.out);
    let results = Results::open(&args.reports, console)?;
    let mut recipes = select::in_turn(select::described(&args.cases)?, shard);
    // A file may be a pipe that never ends, which a caught signal would not break off.
    let is_file = |recipe: &Recipe| matches!(recipe.kind, Kind::File(..));
    if recipes.iter().any(Recipe::runs_something) || !recipes.iter().any(is_file) {
        catch_signals();
    }

    let activity = results.console.activity(Some(recipes.len()));
    builds::run(&mut recipes, prover.limits, &activity)?;
    let entries = pool::try_map(&recipes, prover.threads(), |recipe| {
        let start = Instant::now();
        let made = recipe.make(Purpose::Trace, Some(Route::Lemmas), &prover, &activity)?;
        let report = match &made {
            Ok(job) if job.plan.is_proof() => Report::unchecked(job, start.elapsed()),
            Ok(job) => prover.search(job),
            Err(report) => Report::clone(report),
        };
        activity.advance();
        if report.verdict() != Verdict::Unchecked && !interrupt::requested() {
            activity.announce(&report);
        }
        results.entry(&report, made.as_ref().ok())
    });
    drop(activity);
    let entries = entries?;

    if !interrupt::requested() {
        let listed = results::listed(&entries);
        if !listed.is_empty() {
            results.show(&listed);
        }
        results.console.say(table::tally(&results::rows(&entries), Verdict::Unchecked));
        if listed.len() < entries.len() {
            results
                .console
                .say("Unchecked: the analysis expects a proof, which `obligen prove` gives");
        }
    }
    results.write(&entries, Verdict::Unchecked, serde_json::Map::new())?;
    Ok(results::status(&entries))
}
