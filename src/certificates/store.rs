//! The `--coq-dir` folder: the theorems, a copy of the library, and the cache.
//!
//! The cache is a receipt beside each result: one digest of all that the result
//! came from, and of the result itself. Change or truncate either, and it is void.

pub(crate) use super::layout::{LIBRARY, theorem_file};

use super::layout::{CASES, LOGS, OUTDATED, PROJECT, RECEIPT};
use super::layout::{case_folder, is_result, library_line, pieces_folder};
use super::theorem::Sources;
use super::upgrade::{MODULES_LINE, upgrade};
use super::{Failure, Toolchain, library, pieces, theorem};
use crate::case::Case;
use crate::error::{Result, refuse};
use crate::files::{self, Output, digest_all};
use crate::scripts::Job;
use crate::templates::render;
use std::collections::{BTreeMap, HashSet};
use std::fs;
use std::path::{Path, PathBuf};

/// A digest of everything that a case's proof depends on.
pub(crate) fn key(job: &Job, toolchain: &Toolchain) -> String {
    let without_certificates = theorem::sources(job, &vec![""; job.scripts.len()]).files;
    let trace = job.trace_file();
    let files =
        job.scripts.iter().map(|script| &script.file).chain(&trace).chain(&without_certificates);
    let tools = [library_line(), env!("CARGO_PKG_VERSION"), &toolchain.fingerprint];
    digest_all(files.map(|file| file.text.as_str()).chain(tools))
}

fn receipt<'a>(key: &'a str, files: impl Iterator<Item = &'a [u8]>) -> String {
    format!("{}\n{}", digest_all([key.as_bytes()].into_iter().chain(files)), library_line())
}

/// Whether the case's receipt vouches for its files under `key`.
pub(crate) fn has_proof(root: &Path, job: &Job, key: &str) -> bool {
    let folder = root.join(case_folder(&job.case));
    let read = |name: &str| fs::read(folder.join(name)).ok();
    let parts = theorem::parts(job).into_iter().map(|part| read(&(part + ".v")));
    let required = pieces::required_by(&folder.join(theorem::MAIN)).into_iter();
    let required = required.map(|name| fs::read(root.join(pieces_folder()).join(name)).ok());
    let files: Option<Vec<_>> = parts.chain([read(theorem::MAIN)]).chain(required).collect();
    files.is_some_and(|files| {
        read(RECEIPT) == Some(receipt(key, files.iter().map(Vec::as_slice)).into_bytes())
    })
}

pub(crate) struct Store(Output);

impl Store {
    /// Refuses, with nothing written, a folder that cannot be made or is another project's.
    pub fn check_usable(root: &Path) -> Result<()> {
        files::check_writable(root)?;
        let existing = fs::read_to_string(root.join(PROJECT)).unwrap_or_default();
        if !existing.starts_with("# Written by obligen") && !project().starts_with(&existing) {
            refuse!(
                "{} holds another Coq project; choose an empty folder for --coq-dir",
                root.display()
            );
        }
        Ok(())
    }

    /// Writes the library and the project file, or repairs them, or brings them up to date.
    pub fn open(root: &Path) -> Result<Self> {
        Self::check_usable(root)?;
        let output = Output::open(root)?;
        for folder in [LIBRARY, CASES]
            .iter()
            .flat_map(|name| [root, output.scratch()].map(|to| to.join(name)))
        {
            fs::create_dir_all(&folder)
                .map_err(|cause| crate::Error::io("write to", &folder, &cause))?;
        }
        if let Ok(project) = fs::read_to_string(root.join(PROJECT)) {
            upgrade(root, &project, &module_names())?;
        }
        let names: Vec<_> = module_names().iter().map(|name| format!("{name}.v")).collect();
        let sources: Vec<_> =
            names.iter().zip(library::MODULES).map(|(name, m)| (&**name, m.source)).collect();
        output.publish(Path::new(LIBRARY), &sources, |_| false)?;
        output.publish(Path::new(""), &[(PROJECT, project())], |_| false)?;
        Ok(Self(output))
    }

    pub fn root(&self) -> &Path {
        self.0.root()
    }

    pub fn scratch(&self) -> &Path {
        self.0.scratch()
    }

    pub(super) fn keep_proof(&self, case: &Case, sources: &Sources, key: &str) -> Result<()> {
        let pieces = sources.pieces.iter().map(|piece| piece.file());
        let pieces: BTreeMap<_, _> = pieces.map(|file| (file.name, file.text)).collect();
        let pieces: Vec<_> = pieces.iter().map(|(name, text)| (&**name, text)).collect();
        let mut files: Vec<_> =
            sources.files.iter().map(|file| (&*file.name, &file.text)).collect();
        let receipt = receipt(key, files.iter().chain(&pieces).map(|(_, text)| text.as_bytes()));
        files.push((RECEIPT, &receipt));
        fs::remove_file(self.log_file(&case.id())).ok();
        // The theorem goes first, so that no other run sweeps away what it requires.
        self.0.publish(Path::new(&case_folder(case)), &files, is_result)?;
        if pieces.is_empty() {
            Ok(())
        } else {
            self.0.publish(&pieces_folder(), &pieces, |_| false)
        }
    }

    /// Removes the certificates of pieces that no theorem requires any longer.
    pub(super) fn sweep_pieces(&self) {
        let (_exclusive, folder) = (files::lock(self.root()), self.root().join(pieces_folder()));
        let mut unused: HashSet<_> = files::names_in(&folder).into_iter().collect();
        unused.retain(|name| name.starts_with("gappa_") && name.ends_with(".v"));
        for id in files::names_in(&self.root().join(CASES)) {
            for name in [theorem::MAIN.to_owned(), format!("{}{OUTDATED}", theorem::MAIN)] {
                let theorem = self.root().join(CASES).join(&id).join(name);
                pieces::required_by(&theorem).iter().for_each(|name| _ = unused.remove(name));
            }
        }
        unused.into_iter().for_each(|name| _ = fs::remove_file(folder.join(name)));
        fs::remove_dir(folder).ok();
    }

    /// The folder must not go on showing a theorem for a case that no longer has one.
    /// If this fails, the receipt still keeps the old one from being trusted.
    pub fn discard_proof(&self, case: &Case) {
        self.0.publish::<&str>(Path::new(&case_folder(case)), &[], is_result).ok();
    }

    fn log_file(&self, id: &str) -> PathBuf {
        self.root().join(LOGS).join(format!("{id}.log"))
    }

    /// Where the failure's log now is, if it has one and there was room for it.
    pub fn keep_log(&self, id: &str, failure: &Failure) -> Option<PathBuf> {
        let file = (&*format!("{id}.log"), &failure.log);
        (!failure.log.is_empty())
            .then(|| self.0.publish(Path::new(LOGS), &[file], |_| false).ok())??;
        Some(self.log_file(id))
    }
}

fn module_names() -> Vec<&'static str> {
    library::MODULES.iter().map(|module| module.name).collect()
}

fn project() -> String {
    let rules = render("coq/_CoqProject", &serde_json::json!({}));
    format!("{rules}\n{MODULES_LINE} {}\n", module_names().join(" "))
}
