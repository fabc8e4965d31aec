//! Which emitted cases a command is about.

use super::select::stem;
use crate::case::{Case, Source, identifier};
use crate::error::{Error, Result, refuse};
use crate::scripts::folder::{self, Stored};
use crate::trace::Trace;
use std::path::Path;

/// The cases that `names` refer to, with their ids; all of them if there is no name. A case is
/// named by itself, by its folder, or by its trace file, which must still hold the same trace.
pub(super) fn load(out: &Path, names: &[String]) -> Result<Vec<(String, Stored)>> {
    let mut ids = folder::list(out);
    if ids.is_empty() {
        refuse!("there is no case in {}; run `obligen emit` first, or give --out", out.display());
    }
    let wanted: Vec<_> =
        names.iter().map(|name| resolve(out, &ids, name)).collect::<Result<_>>()?;
    ids.retain(|id| names.is_empty() || wanted.iter().any(|(named, _)| named == id));
    let load = |id: String| {
        let files = wanted.iter().filter(|(named, _)| *named == id).filter_map(|(_, file)| *file);
        let stored = files.fold(folder::load(out, &id), |stored, file| held_to(file, stored, out));
        (id, stored)
    };
    Ok(ids.into_iter().map(load).collect())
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
