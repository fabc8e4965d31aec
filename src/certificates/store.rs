//! The `--coq-dir` folder: the theorems, a copy of the library, and the cache.
//!
//! The cache is a receipt beside each result: one digest of all that the result
//! came from, and of the result itself. Change or truncate either, and it is void.

use super::library::{self, Module};
use super::{Failure, Toolchain, theorem};
use crate::case::Case;
use crate::error::{Result, refuse};
use crate::files::{self, Output, TextFile, digest_all};
use crate::scripts::Job;
use crate::templates::render;
use std::fs;
use std::path::{Path, PathBuf};

pub(crate) const LIBRARY: &str = "library";
pub(super) const CASES: &str = "cases";
const LOGS: &str = "logs";
const COMPILED: &str = ".compiled";
const PROJECT: &str = "_CoqProject";
const RECEIPT: &str = "receipt";

pub(super) fn case_folder(case: &Case) -> String {
    format!("{CASES}/{}", case.id())
}

/// Relative to the folder.
pub(crate) fn theorem_file(case: &Case) -> String {
    format!("{}/{}", case_folder(case), theorem::MAIN)
}

/// A digest of everything that a case's proof depends on.
pub(crate) fn key(job: &Job, toolchain: &Toolchain) -> String {
    let without_certificates = theorem::sources(job, &vec![String::new(); job.scripts.len()]).files;
    let trace = job.trace_file();
    let files =
        job.scripts.iter().map(|script| &script.file).chain(&trace).chain(&without_certificates);
    let library = library::MODULES.iter().map(|module| module.source);
    let tools = [env!("CARGO_PKG_VERSION"), &toolchain.fingerprint];
    digest_all(files.map(|file| file.text.as_str()).chain(library).chain(tools))
}

fn receipt<B: AsRef<[u8]>>(key: &str, files: &[(&str, B)]) -> String {
    digest_all([key.as_bytes()].into_iter().chain(files.iter().map(|(_, bytes)| bytes.as_ref())))
        + "\n"
}

/// The named files of `folder`, if its receipt vouches for them under `key`.
fn vouched(folder: &Path, names: &[&str], key: &str) -> Option<Vec<Vec<u8>>> {
    let read = |name: &str| fs::read(folder.join(name)).ok();
    let files: Vec<_> =
        names.iter().map(|&name| Some((name, read(name)?))).collect::<Option<_>>()?;
    (read(RECEIPT)? == receipt(key, &files).as_bytes())
        .then(|| files.into_iter().map(|f| f.1).collect())
}

pub(crate) fn has_proof(root: &Path, job: &Job, key: &str) -> bool {
    let parts: Vec<_> = theorem::parts(job).into_iter().map(|part| part + ".v").collect();
    let names: Vec<_> = parts.iter().map(String::as_str).chain([theorem::MAIN]).collect();
    vouched(&root.join(case_folder(&job.case)), &names, key).is_some()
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

    /// Writes the library and the project file, or repairs them.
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
        let names: Vec<_> =
            library::MODULES.iter().map(|module| format!("{}.v", module.name)).collect();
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

    fn keep(&self, folder: &str, files: &[(&str, &[u8])], key: &str) -> Result<()> {
        let receipt = receipt(key, files);
        self.0.publish(
            Path::new(folder),
            &[files, &[(RECEIPT, receipt.as_bytes())]].concat(),
            is_result,
        )
    }

    pub(super) fn keep_proof(&self, case: &Case, files: &[TextFile], key: &str) -> Result<()> {
        let files: Vec<_> = files.iter().map(|file| (&*file.name, file.text.as_bytes())).collect();
        fs::remove_file(self.log_file(&case.id())).ok();
        self.keep(&case_folder(case), &files, key)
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

    /// Puts the module's `.vo` in the scratch folder: from the cache, or by `compile`.
    pub(super) fn provide(
        &self,
        module: &Module,
        toolchain: &Toolchain,
        compile: impl FnOnce(&str) -> Result<(), Failure>,
    ) -> Result<(), Failure> {
        let compiled = |name: &str| self.scratch().join(LIBRARY).join(format!("{name}.vo"));
        let mut origins =
            vec![module.source.as_bytes().to_vec(), toolchain.fingerprint.clone().into()];
        for import in module.imports() {
            origins.push(files::read(&compiled(import))?);
        }
        let (key, folder) = (digest_all(origins), format!("{COMPILED}/{}", module.name));
        let name = format!("{}.vo", module.name);
        if let Some(cached) = vouched(&self.root().join(&folder), &[&name], &key) {
            return Ok(files::write(&compiled(module.name), &cached[0])?);
        }
        let source = format!("{LIBRARY}/{}.v", module.name);
        files::write(&self.scratch().join(&source), module.source)?;
        compile(&source)?;
        Ok(self.keep(&folder, &[(&name, &files::read(&compiled(module.name))?)], &key)?)
    }
}

fn project() -> String {
    render("coq/_CoqProject", &serde_json::json!({}))
}

fn is_result(name: &str) -> bool {
    [RECEIPT, theorem::MAIN].contains(&name) || name.starts_with("Blocks") && name.ends_with(".v")
}
