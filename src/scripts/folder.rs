//! The `--out` folder: one subfolder a case, with its manifest, trace and scripts.
//!
//! A case is its manifest and its trace. Loading derives the scripts again from those, and never
//! runs the stored ones, so a folder from any release opens. The manifest's digests tell a file
//! that another release wrote from one that was edited, which is refused.

use super::manifest::{MANIFEST, Manifest, changed, digests, text};
use super::{Job, Route, gappa, programs, whole};
use crate::case::{Case, Program, identifier};
use crate::error::{Error, Result, refuse};
use crate::files::{self, Output, TextFile, digest};
use crate::templates::render;
use crate::trace::Trace;
use serde_json::json;
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

pub(crate) const TRACE: &str = "kernel.trace";
const WHOLE: &str = "whole.g";
const UNPROVED: &str = "unproved.g";
/// No case has this folder, as no identifier has a hyphen.
const FAILING: &str = "failing-cases";

fn is_ours(name: &str) -> bool {
    let numbered = name.split_once('_').is_some_and(|(number, _)| number.parse::<u32>().is_ok());
    numbered && name.ends_with(".g") || [MANIFEST, TRACE, WHOLE, UNPROVED].contains(&name)
}

impl Job {
    pub fn trace_file(&self) -> Option<TextFile> {
        let fields =
            json!({ "name": self.case.name, "trace": format!("{:#}", self.case.trace()?) });
        Some(TextFile::new(TRACE, render("kernel.trace", &fields)))
    }

    /// The case's files, but for the manifest.
    fn files(&self) -> Vec<TextFile> {
        let Self { case, plan, scripts, .. } = self;
        let mut files: Vec<_> = self.trace_file().into_iter().collect();
        files.extend(scripts.iter().map(|script| script.file.clone()));
        files.extend(gappa::unproved(case, plan).map(|text| TextFile::new(UNPROVED, text)));
        files
    }
}

/// Refuses a folder that holds anything but an earlier version of `case`.
fn check_replaceable(folder: &Path, case: &Case) -> Result<()> {
    if !files::names_in(folder).is_empty() && !folder.join(MANIFEST).exists() {
        refuse!(
            "{} is not a case that obligen wrote; move it, or choose another --out",
            folder.display()
        );
    }
    // A damaged manifest stands for nothing, and emitting again is how it is mended.
    let Ok(Manifest { name, builtin, .. }) = Manifest::read(folder) else { return Ok(()) };
    let lives_here = identifier(&name).eq_ignore_ascii_case(&case.id());
    if lives_here && (name != case.name || builtin.is_some() != case.builtin.is_some()) {
        let kind = if builtin.is_some() { "built-in case" } else { "trace" };
        refuse!(
            "{} already holds the {kind} `{name}`; remove it, rename a file, or choose another --out",
            folder.display()
        );
    }
    Ok(())
}

/// Adds or replaces these cases, and leaves others alone. `whole` adds the paper's
/// one-script form. Every refusal comes before the first write.
pub(crate) fn store<'a>(
    out: &Path,
    jobs: impl IntoIterator<Item = &'a Job>,
    whole: bool,
) -> Result<()> {
    let mut cases = Vec::new();
    for job in jobs {
        check_replaceable(&out.join(job.case.id()), &job.case)?;
        let whole = whole.then(|| whole::whole(&job.case, &job.plan)).transpose()?;
        cases.push((job, whole.map(|text| TextFile::new(WHOLE, text))));
    }
    let output = Output::open(out)?;
    let place = out.canonicalize().map_err(|cause| Error::io("write to", out, &cause))?;
    for (job, whole) in cases {
        let files = job.files();
        let manifest = Manifest::of(job, &files, &place).file();
        publish(&output, &job.case.id(), whole.iter().chain(&files).chain([&manifest]))?;
    }
    Ok(())
}

fn publish<'a>(
    output: &Output,
    id: &str,
    files: impl IntoIterator<Item = &'a TextFile>,
) -> Result<()> {
    let files: Vec<_> = files.into_iter().map(|file| (file.name.as_str(), &file.text)).collect();
    output.publish(Path::new(id), &files, is_ours)
}

/// Makes the stored case of this name an error until it is emitted again, if there is one. Its
/// certificates stay, so that the same trace will need no new proof.
pub(crate) fn void(out: &Path, name: &str, reason: &str) -> Result<()> {
    let id = identifier(name);
    match Manifest::read(&out.join(&id)) {
        Ok(mut manifest) if manifest.name == name && manifest.builtin.is_none() => {
            (manifest.void, manifest.sha256) = (Some(reason.into()), BTreeMap::new());
            publish(&Output::open(out)?, &id, [&manifest.file()])
        }
        _ => Ok(()),
    }
}

/// If the stored case of this name came from another program, which still exists: a file of that
/// program's. One that was rebuilt or moved is the same program.
pub(crate) fn other_program(out: &Path, name: &str, program: &Program) -> Option<PathBuf> {
    let stored = Manifest::read(&out.join(identifier(name))).ok()?.program_files(out);
    let own = programs::files_of(program);
    stored.into_iter().find(|file| !own.contains(file))
}

/// Keeps a file that a report points at, apart from the cases, and gives its path.
pub(crate) fn keep_failing(
    out: &Path,
    case: &Case,
    extension: &str,
    text: &str,
) -> Result<PathBuf> {
    let name = format!("{}.{extension}", case.id());
    Output::open(out)?.publish(Path::new(FAILING), &[(&name, text)], |_| false)?;
    Ok(out.join(FAILING).join(name))
}

/// The ids of the cases in `out`, with numbers in their natural order.
pub(crate) fn list(out: &Path) -> Vec<String> {
    let mut ids = files::names_in(out);
    ids.retain(|id| identifier(id) == *id || id.starts_with("case_"));
    ids.retain(|id| files::names_in(&out.join(id)).iter().any(|name| is_ours(name)));
    ids.sort_by_cached_key(|id| {
        let same_kind = |a: &u8, b: &u8| a.is_ascii_digit() == b.is_ascii_digit();
        let run_key =
            |run: &[u8]| (if run[0].is_ascii_digit() { run.len() } else { 0 }, run.to_vec());
        id.as_bytes().chunk_by(same_kind).map(run_key).collect::<Vec<_>>()
    });
    ids
}

/// What a case's folder turned out to hold.
pub(crate) enum Stored {
    Intact(Job),
    /// Its files are as another release wrote them, and this one derives others.
    Outdated(Job),
    /// The case is known, but a file is not what `emit` wrote.
    Changed(Job, Error),
    Unreadable(Error),
}

impl Stored {
    pub fn job(&self) -> Option<&Job> {
        match self {
            Self::Intact(job) | Self::Outdated(job) | Self::Changed(job, _) => Some(job),
            Self::Unreadable(_) => None,
        }
    }
}

pub(crate) fn load(out: &Path, id: &str) -> Stored {
    let (_unchanging, folder) = (files::lock(out), out.join(id));
    let (manifest, job) = match read_case(&folder, id) {
        Ok(read) => read,
        Err(error) => return Stored::Unreadable(error),
    };
    let derived = digests(&job.files());
    match first_changed(&folder, &manifest, &derived) {
        Some(name) => Stored::Changed(job, changed(&folder, name)),
        None if derived == manifest.sha256 => Stored::Intact(job),
        None => Stored::Outdated(job),
    }
}

fn read_case(folder: &Path, id: &str) -> Result<(Manifest, Job)> {
    let (manifest, damaged) = (Manifest::read(folder)?, || changed(folder, MANIFEST));
    if let Some(reason) = &manifest.void {
        refuse!("it gave no trace when it was last emitted, so emit it again: {reason}");
    }
    let case = match manifest.builtin {
        Some(builtin) => builtin.case().map_err(|_| damaged())?,
        None => {
            let trace = Trace::read(folder.join(TRACE)).map_err(|_| changed(folder, TRACE))?;
            Case { source: manifest.source.clone(), ..Case::of_trace(&manifest.name, trace) }
        }
    };
    if case.id() != id || case.name != manifest.name {
        return Err(damaged());
    }
    let job = Job::by(manifest.scripts.or(Some(Route::Lemmas)), case).map_err(|_| damaged())?;
    let expected = manifest.expected;
    Ok((manifest, Job { expected, ..job }))
}

/// The first file that differs from its digest, or that should have one and has none.
fn first_changed<'a>(
    folder: &Path,
    manifest: &'a Manifest,
    derived: &'a BTreeMap<String, String>,
) -> Option<&'a String> {
    // A built-in case may be kept as its manifest alone: all its files have just been derived.
    if manifest.builtin.is_some() && manifest.sha256.keys().all(|name| !folder.join(name).exists())
    {
        return None;
    }
    let differs = |(name, sum): &(&String, &String)| match text(folder, name) {
        Some(stored) => digest(stored) != **sum,
        // Only a built-in kernel loads with no trace, and it has just been recorded again.
        None => *name != TRACE || folder.join(TRACE).exists(),
    };
    // The first release gave no digest for the unproved obligation.
    let is_unlisted = |name: &&String| {
        *name != UNPROVED && !manifest.sha256.contains_key(*name) && folder.join(name).exists()
    };
    let edited = manifest.sha256.iter().find(differs).map(|(name, _)| name);
    edited.or_else(|| derived.keys().find(is_unlisted))
}
