//! Which emitted cases a command is about.

use super::recipe::{analysed, stem};
use crate::case::{Case, Source, identifier};
use crate::error::{Error, Result, refuse};
use crate::files::digest_of_file;
use crate::process::Limits;
use crate::scripts::folder::{self, Stored};
use crate::trace::Trace;
use std::collections::HashMap;
use std::path::Path;

/// The cases that `names` refer to, with their ids; all of them if there is no name. A case is
/// named by itself, by its folder, or by its trace file, which must still hold the same trace.
pub(super) fn load(out: &Path, names: &[String], limits: Limits) -> Result<Vec<(String, Stored)>> {
    let mut ids = folder::list(out);
    if ids.is_empty() {
        refuse!("there is no case in {}; run `obligen emit` first, or give --out", out.display());
    }
    let wanted: Vec<_> =
        names.iter().map(|name| resolve(out, &ids, name)).collect::<Result<_>>()?;
    ids.retain(|id| names.is_empty() || wanted.iter().any(|(named, _)| named == id));
    let mut digests = HashMap::new();
    let load = |id: String| {
        let files = wanted.iter().filter(|(named, _)| *named == id).filter_map(|(_, file)| *file);
        let loaded = analysed(limits, || folder::load(out, &id))
            .unwrap_or_else(|failure| Stored::Unreadable(Error::new(failure.message)));
        let mut stored =
            files.fold(held_to_native_runs(loaded), |stored, file| held_to(file, stored, out));
        if let Stored::Intact(job) | Stored::Outdated(job) = &mut stored {
            warn_of_changes(&mut job.case, &mut digests);
        }
        (id, stored)
    };
    Ok(ids.into_iter().map(load).collect())
}

/// A trace that differs from its program is stored only while it has no proof, so that it can
/// be refuted. A later release may well find one.
fn held_to_native_runs(stored: Stored) -> Stored {
    let is_unconfirmed = |case: &Case| match &case.source {
        Some(Source::Recorded(run)) => run.subject.as_ref().is_some_and(|it| it.native_runs == 0),
        _ => false,
    };
    match stored {
        Stored::Intact(job) | Stored::Outdated(job)
            if job.plan.is_proof() && is_unconfirmed(&job.case) =>
        {
            let reason =
                "the real program was never seen to agree with this trace; emit the case again";
            Stored::Changed(job, Error::new(reason))
        }
        stored => stored,
    }
}

/// A proof is about the files that were recorded, which may no longer be those on the disk.
/// `digests` holds what each file has been found to be, as many cases may name it.
fn warn_of_changes(case: &mut Case, digests: &mut HashMap<String, Option<String>>) {
    let Some(Source::Recorded(program)) = &mut case.source else { return };
    let Some(subject) = &mut program.subject else { return };
    for file in [&subject.program].into_iter().chain(&subject.scripts).chain(&subject.libraries) {
        let now =
            digests.entry(file.path.clone()).or_insert_with_key(|it| digest_of_file(it.as_ref()));
        let change = match now {
            Some(sum) if *sum == file.sha256 => continue,
            Some(_) => "has changed",
            None => "has gone",
        };
        subject.warnings.push(format!(
            "{} {change} since it was recorded, so this verdict is about what it was then; \
             run `obligen prove -- {}`",
            file.path, program.command
        ));
    }
}

/// The case's id, and the trace file if that is what `name` is.
fn resolve<'a>(out: &Path, ids: &[String], name: &'a str) -> Result<(String, Option<&'a Path>)> {
    let path = Path::new(name);
    let listed = |id: String| ids.contains(&id).then_some(id);
    let by_name = listed(identifier(name)).or_else(|| listed(name.into()));
    // The program that printed `k.trace` is often `k`, and must not hide the case.
    let is_file = path.exists() && !path.is_dir() && (by_name.is_none() || is_trace(path));
    let found = if is_file {
        listed(identifier(&stem(path))).map(|id| (id, Some(path)))
    } else {
        let place = path.canonicalize().ok();
        let is_there = |id: &&String| place.is_some() && out.join(id).canonicalize().ok() == place;
        by_name.or_else(|| ids.iter().find(is_there).cloned()).map(|id| (id, None))
    };
    found.ok_or_else(|| {
        let what = if path.exists() { "case" } else { "file, and no case" };
        let (out, example) = (out.display(), &ids[0]);
        Error::new(format!(
            "there is no {what} `{name}` in {out}; emit it, or name one such as {example}"
        ))
    })
}

fn is_trace(file: &Path) -> bool {
    file.extension().is_some_and(|extension| extension == "trace") || Trace::read(file).is_ok()
}

fn held_to(file: &Path, stored: Stored, out: &Path) -> Stored {
    match stored {
        Stored::Intact(job) | Stored::Outdated(job) if !came_from(&job.case, file) => {
            let error = Error::new(format!(
                "{} is not the trace in {}: it has changed, or another file has its name; \
                 emit the case again",
                file.display(),
                out.join(job.case.id()).display()
            ));
            Stored::Changed(job, error)
        }
        stored => stored,
    }
}

/// Comments and spacing do not count.
fn came_from(case: &Case, file: &Path) -> bool {
    let format = match case.source {
        Some(Source::File { format }) => format,
        _ => Some(case.format),
    };
    let text = |trace: Trace| trace.without_origins().to_string();
    let stored = case.trace().cloned().map(text);
    Trace::read_in(file, format).is_ok_and(|trace| Some(text(trace)) == stored)
}
