//! The `--out` folder: one subfolder a case, with its manifest, trace and scripts.
//!
//! Nothing read back is taken on trust. Loading derives the scripts again from
//! the case, and refuses the case if what is stored differs.

use super::{Job, gappa};
use crate::case::{Builtin, Case, identifier};
use crate::error::{Error, Result, refuse};
use crate::files::{self, Output, TextFile, digest};
use crate::templates::render;
use crate::trace::Trace;
use serde::{Deserialize, Serialize};
use serde_json::json;
use std::path::Path;

const SCHEMA: u32 = 1;
const MANIFEST: &str = "case.json";
pub(crate) const TRACE: &str = "kernel.trace";
const WHOLE: &str = "whole.g";
const UNPROVED: &str = "unproved.g";

#[derive(Serialize, Deserialize)]
struct Manifest {
    schema: u32,
    name: String,
    /// With this, the trace can be recorded again, so it need not be kept.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    builtin: Option<Builtin>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    trace_sha256: Option<String>,
}

fn is_ours(name: &str) -> bool {
    let numbered = name.split_once('_').is_some_and(|(number, _)| number.parse::<u32>().is_ok());
    numbered && name.ends_with(".g") || [MANIFEST, TRACE, WHOLE, UNPROVED].contains(&name)
}

impl Job {
    pub fn trace_file(&self) -> Option<TextFile> {
        let fields = json!({ "name": self.case.name, "trace": self.case.trace()?.to_string() });
        Some(TextFile::new(TRACE, render("kernel.trace", &fields)))
    }

    /// The case's files, the manifest last. `whole` adds the paper's one-script form.
    fn files(&self, whole: bool) -> Result<Vec<TextFile>> {
        let Self { case, plan, scripts } = self;
        let trace = self.trace_file();
        let trace_sha256 = trace.as_ref().map(|file| digest(&file.text));
        let manifest = Manifest {
            schema: SCHEMA,
            name: case.name.clone(),
            builtin: case.builtin,
            trace_sha256,
        };
        let manifest = serde_json::to_string_pretty(&manifest).expect("a manifest is plain data");
        let mut files: Vec<_> =
            scripts.iter().map(|script| script.file.clone()).chain(trace).collect();
        if let Some(unmet) = case.trace().and_then(|trace| plan.unmet(trace)) {
            files.push(TextFile::new(UNPROVED, gappa::obligation(case, &unmet)));
        }
        if whole {
            files.push(TextFile::new(WHOLE, gappa::whole(case, plan)?));
        }
        files.push(TextFile::new(MANIFEST, manifest + "\n"));
        Ok(files)
    }
}

/// Adds or replaces these cases, and leaves others alone. Every refusal comes
/// before the first write.
pub(crate) fn store<'a>(
    out: &Path,
    jobs: impl IntoIterator<Item = &'a Job>,
    whole: bool,
) -> Result<()> {
    let mut cases = Vec::new();
    for job in jobs {
        let folder = out.join(job.case.id());
        if !files::names_in(&folder).is_empty() && !folder.join(MANIFEST).exists() {
            refuse!(
                "{} is not a case that obligen wrote; move it, or choose another --out",
                folder.display()
            );
        }
        cases.push((job.case.id(), job.files(whole)?));
    }
    let output = Output::open(out)?;
    for (id, files) in cases {
        let files: Vec<_> = files.iter().map(|file| (file.name.as_str(), &file.text)).collect();
        output.publish(Path::new(&id), &files, is_ours)?;
    }
    Ok(())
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

pub(crate) fn load(out: &Path, id: &str) -> Result<Job> {
    let _unchanging = files::lock(out);
    let folder = out.join(id);
    let changed = |name: &str| {
        let path = folder.join(name);
        Error::new(format!(
            "{} is not what `obligen emit` writes; emit the case again",
            path.display()
        ))
    };
    let manifest = files::read(&folder.join(MANIFEST)).map_err(|_| changed(MANIFEST))?;
    let manifest: serde_json::Value =
        serde_json::from_slice(&manifest).map_err(|_| changed(MANIFEST))?;
    if manifest["schema"].as_u64() > Some(SCHEMA.into()) {
        refuse!(
            "{} was written by a newer obligen; upgrade, or emit the case again",
            folder.display()
        );
    }
    let manifest = Manifest::deserialize(manifest).map_err(|_| changed(MANIFEST))?;
    let case = match manifest.builtin {
        Some(builtin) => builtin.case().map_err(|_| changed(MANIFEST))?,
        None => Case::of_trace(
            &manifest.name,
            Trace::read(folder.join(TRACE)).map_err(|_| changed(TRACE))?,
        ),
    };
    if case.id() != id {
        return Err(changed(MANIFEST));
    }
    let job = Job::new(case);
    let expected = job.files(false)?;
    let regenerated = |file: &TextFile| file.name == TRACE && !folder.join(TRACE).exists();
    // The manifest first: it is what tells an edited trace from the emitted one.
    match expected.iter().rfind(|file| !regenerated(file) && !is_stored(file, &folder)) {
        Some(file) if file.name == MANIFEST && manifest.builtin.is_none() => Err(changed(TRACE)),
        Some(file) => Err(changed(&file.name)),
        None => Ok(job),
    }
}

/// A checkout may have changed the line ends, which changes no meaning.
fn is_stored(file: &TextFile, folder: &Path) -> bool {
    let stored = std::fs::read_to_string(folder.join(&file.name));
    stored.is_ok_and(|stored| stored.lines().eq(file.text.lines()))
}
