//! Which program a stored case came from, so that another of the same name gets its own folder.

use crate::case::Program;
use std::path::{Component, Path, PathBuf};

/// The files that a command names: its program, and any script or data among its arguments.
pub(crate) fn files_of(program: &Program) -> Vec<PathBuf> {
    let Some(run) = &program.invocation else { return Vec::new() };
    let on_path = which::which(&run.words[0]).ok().filter(|_| !run.locate(&run.words[0]).is_file());
    let named = on_path.into_iter().chain(run.words.iter().map(|word| run.locate(word)));
    named.filter(|file| file.is_file()).filter_map(|file| file.canonicalize().ok()).collect()
}

/// The way from `folder` to `file`, which stays right when a project is moved or copied whole.
/// Both are canonical.
pub(super) fn relative(file: &Path, folder: &Path) -> String {
    let common = file.components().zip(folder.components()).take_while(|(a, b)| a == b).count();
    // With only the root in common, the file is the system's and does not move.
    let kept = if common > 1 { common } else { 0 };
    let up = folder.components().skip(common).map(|_| Component::ParentDir).filter(|_| kept > 0);
    PathBuf::from_iter(up.chain(file.components().skip(kept))).to_string_lossy().into()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_file_near_the_folder_is_named_from_there() {
        let from_out = |file: &str| relative(Path::new(file), Path::new("/home/a/out"));
        assert_eq!(from_out("/home/a/gcc/mm"), "../gcc/mm");
        assert_eq!(from_out("/usr/bin/python3"), "/usr/bin/python3");
    }
}
