//! Keeping a certificates folder buildable when the library changes under it.
//!
//! `make` builds every `.v` file there, so what was written for another library must get out
//! of its way. Only files that obligen wrote are touched.

use super::layout::{CASES, LIBRARY, OUTDATED, RECEIPT, is_theorem, library_line};
use crate::error::{Error, Result};
use crate::files;
use std::fs;
use std::path::Path;

/// Starts the project file's line that names the modules in `library/`.
pub(super) const MODULES_LINE: &str = "# The library that obligen wrote here:";

/// What a project file without that line stands for.
const FIRST_MODULES: &str = "Spec Compact Checker Runs Congruences Fragments Bridge PaperSpec \
                             DtrsmTrace Solver Sharp Mediant Gemm Interchange";

/// Where the compiled library was before it moved to the user's cache.
const COMPILED: &str = ".compiled";

/// Clears away all that does not go with the `current` modules. `project` is the text of the
/// project file that obligen last wrote in `root`.
pub(super) fn upgrade(root: &Path, project: &str, current: &[&str]) -> Result<()> {
    let _exclusive = files::lock(root);
    let listed = project.lines().find_map(|line| line.strip_prefix(MODULES_LINE));
    let written: Vec<_> = listed.unwrap_or(FIRST_MODULES).split_whitespace().collect();
    let library = root.join(LIBRARY);
    for name in files::names_in(&library) {
        let Some(module) = name.strip_suffix(".v") else { continue };
        if written.contains(&module) && !current.contains(&module) {
            let path = library.join(&name);
            fs::remove_file(&path).map_err(|cause| Error::io("remove", &path, &cause))?;
            remove_built(&path);
        }
    }
    for id in files::names_in(&root.join(CASES)) {
        set_aside_if_outdated(&root.join(CASES).join(id))?;
    }
    let compiled = root.join(COMPILED);
    for module in files::names_in(&compiled) {
        let folder = compiled.join(&module);
        fs::remove_file(folder.join(RECEIPT)).ok();
        fs::remove_file(folder.join(module + ".vo")).ok();
        fs::remove_dir(folder).ok();
    }
    fs::remove_dir(compiled).ok();
    Ok(())
}

/// Renames, as the certificate may be the only record of a proof.
fn set_aside_if_outdated(case: &Path) -> Result<()> {
    let Ok(receipt) = fs::read(case.join(RECEIPT)) else { return Ok(()) };
    if receipt.ends_with(library_line().as_bytes()) {
        return Ok(());
    }
    let failed = |cause| Error::io("write to", case, &cause);
    for name in files::names_in(case).into_iter().filter(|name| is_theorem(name)) {
        remove_built(&case.join(&name));
        fs::rename(case.join(&name), case.join(name + OUTDATED)).map_err(failed)?;
    }
    fs::remove_file(case.join(RECEIPT)).map_err(failed)
}

/// What `make` built from `source`, which Coq would otherwise still load.
fn remove_built(source: &Path) {
    for extension in ["vo", "vos", "vok", "glob"] {
        fs::remove_file(source.with_extension(extension)).ok();
    }
}
