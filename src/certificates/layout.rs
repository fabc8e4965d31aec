//! What is where in the `--coq-dir` folder, and in the scratch folder that the provers run in.

use super::{library, pieces, theorem};
use crate::case::Case;
use crate::files::digest_all;
use std::path::{Path, PathBuf};
use std::sync::LazyLock;

pub(crate) const LIBRARY: &str = "library";
pub(super) const CASES: &str = "cases";
pub(super) const LOGS: &str = "logs";
pub(super) const PROJECT: &str = "_CoqProject";
pub(super) const RECEIPT: &str = "receipt";

pub(super) fn case_folder(case: &Case) -> String {
    format!("{CASES}/{}", case.id())
}

pub(super) fn pieces_folder() -> PathBuf {
    Path::new(CASES).join(pieces::FOLDER)
}

/// Relative to the folder.
pub(crate) fn theorem_file(case: &Case) -> String {
    format!("{}/{}", case_folder(case), theorem::MAIN)
}

/// The last line of a receipt: which library the theorem was written for.
pub(super) fn library_line() -> &'static str {
    static LINE: LazyLock<String> = LazyLock::new(|| {
        let modules = library::MODULES.iter().flat_map(|module| [module.name, module.source]);
        format!("library {}\n", digest_all(modules))
    });
    &LINE
}

/// Added to the name of a certificate that is set aside.
pub(super) const OUTDATED: &str = ".outdated";

/// Whether this is the name of one of a case's Coq files.
pub(super) fn is_theorem(name: &str) -> bool {
    let number = name.strip_prefix("Blocks").and_then(|rest| rest.strip_suffix(".v"));
    name == theorem::MAIN || number.is_some_and(|number| number.parse::<u32>().is_ok())
}

pub(super) fn is_result(name: &str) -> bool {
    name == RECEIPT || is_theorem(name.strip_suffix(OUTDATED).unwrap_or(name))
}
