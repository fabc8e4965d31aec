//! `case.json`: what a stored case is, and the digests of its files.

use super::{Expected, Job, Route, programs};
use crate::case::{Builtin, Source};
use crate::error::{Error, Result, refuse};
use crate::files::{TextFile, digest};
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

/// It changes only if a field changes its meaning.
const SCHEMA: u32 = 1;
pub(super) const MANIFEST: &str = "case.json";

#[derive(Serialize, Deserialize)]
pub(super) struct Manifest {
    schema: u32,
    pub name: String,
    /// With this, the trace can be recorded again, so it need not be kept.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub builtin: Option<Builtin>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub source: Option<Source>,
    /// The files that its program's command names, from the `--out` folder.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    program_files: Vec<String>,
    /// Why its program gave no trace when it last ran. The case then stands for nothing.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub void: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub expected: Option<Expected>,
    /// Left out for [`Route::Lemmas`].
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub scripts: Option<Route>,
    /// By file name. They tell a file that was edited from one that an older release wrote.
    pub sha256: BTreeMap<String, String>,
}

impl Manifest {
    /// `out` is canonical.
    pub fn of(job: &Job, files: &[TextFile], out: &Path) -> Self {
        let case = &job.case;
        let program_files = match &case.source {
            Some(Source::Printed(program) | Source::Recorded(program)) => {
                programs::files_of(program)
            }
            _ => Vec::new(),
        };
        Self {
            schema: SCHEMA,
            name: case.name.clone(),
            builtin: case.builtin,
            source: case.source.clone(),
            program_files: program_files.iter().map(|file| programs::relative(file, out)).collect(),
            void: None,
            expected: job.expected,
            scripts: Some(job.route()).filter(|&route| route != Route::Lemmas),
            sha256: digests(files),
        }
    }

    pub fn file(&self) -> TextFile {
        let text = serde_json::to_string_pretty(self).expect("a manifest is plain data");
        TextFile::new(MANIFEST, text + "\n")
    }

    pub fn read(folder: &Path) -> Result<Self> {
        let damaged = || changed(folder, MANIFEST);
        let manifest: serde_json::Value =
            text(folder, MANIFEST).and_then(|text| text.parse().ok()).ok_or_else(damaged)?;
        if manifest["schema"].as_u64() > Some(SCHEMA.into()) {
            refuse!(
                "{} is from a newer obligen; upgrade, or emit the case again",
                folder.display()
            );
        }
        Self::deserialize(manifest).map_err(|_| damaged())
    }

    /// Those of its program's files that still exist.
    pub fn program_files(&self, out: &Path) -> Vec<PathBuf> {
        let files = match &self.source {
            // Earlier releases kept only the command.
            Some(Source::Printed(run) | Source::Recorded(run)) if self.program_files.is_empty() => {
                run.command.split(' ').take(1).map(PathBuf::from).collect()
            }
            _ => Vec::from_iter(self.program_files.iter().map(|file| out.join(file))),
        };
        files.iter().filter_map(|file| file.canonicalize().ok()).collect()
    }
}

pub(super) fn digests(files: &[TextFile]) -> BTreeMap<String, String> {
    files.iter().map(|file| (file.name.clone(), digest(&file.text))).collect()
}

pub(super) fn changed(folder: &Path, name: &str) -> Error {
    let path = folder.join(name);
    Error::new(format!("{} is not what `obligen emit` writes; emit the case again", path.display()))
}

/// A checkout may have changed the line ends, which changes no meaning.
pub(super) fn text(folder: &Path, name: &str) -> Option<String> {
    Some(std::fs::read_to_string(folder.join(name)).ok()?.replace("\r\n", "\n"))
}
