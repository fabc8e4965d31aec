//! The compiled Coq library, kept in the user's cache folder.
//!
//! An entry is one file, named by a digest of all that it was compiled from. It opens with a
//! digest of that name and of its content, so one that is damaged or misplaced is never used,
//! and it arrives by renaming, so runs need no lock. Any failure here only costs a compilation.

use super::layout::LIBRARY;
use super::library::Module;
use super::{Failure, Toolchain, Workshop, coq};
use crate::files::{self, digest_all};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};
use std::time::{Duration, SystemTime};

/// Entries of other releases and other provers go once they have been unused for this long.
const KEPT_UNUSED: Duration = Duration::from_secs(60 * 24 * 3600);

/// Puts the module's `.vo` in the workshop, where those of its imports already are.
pub(super) fn provide(
    module: &Module,
    toolchain: &Toolchain,
    workshop: &Workshop,
) -> Result<(), Failure> {
    let compiled = |name: &str| workshop.folder.join(LIBRARY).join(format!("{name}.vo"));
    let mut origins = vec![module.source.into(), toolchain.coq_fingerprint.clone().into_bytes()];
    for import in module.imports() {
        origins.push(files::read(&compiled(import))?);
    }
    let name = format!("{}-{}", module.name, digest_all(origins));
    let cache = folder();
    if let Some(bytes) = cache.as_deref().and_then(|cache| fetch(cache, &name)) {
        return Ok(files::write(&compiled(module.name), bytes)?);
    }
    let source = format!("{LIBRARY}/{}.v", module.name);
    files::write(&workshop.folder.join(&source), module.source)?;
    coq::compile(&source, toolchain, workshop)?;
    if let Some(cache) = cache {
        keep(&cache, &name, &files::read(&compiled(module.name))?).ok();
    }
    Ok(())
}

/// By the XDG rules, under which a relative path counts as unset.
fn folder() -> Option<PathBuf> {
    let absolute = |name| std::env::var_os(name).map(PathBuf::from).filter(|p| p.is_absolute());
    let base = absolute("XDG_CACHE_HOME").or_else(|| Some(absolute("HOME")?.join(".cache")))?;
    Some(base.join("obligen").join(LIBRARY))
}

fn seal(name: &str, bytes: &[u8]) -> String {
    digest_all([name.as_bytes(), bytes])
}

fn fetch(cache: &Path, name: &str) -> Option<Vec<u8>> {
    let path = cache.join(name);
    let entry = fs::read(&path).ok()?;
    let (stated, bytes) = entry.split_at_checked(seal("", &[]).len())?;
    File::open(&path).and_then(|file| file.set_modified(SystemTime::now())).ok();
    (stated == seal(name, bytes).as_bytes()).then(|| bytes.to_vec())
}

fn keep(cache: &Path, name: &str, bytes: &[u8]) -> io::Result<()> {
    fs::create_dir_all(cache)?;
    for path in files::names_in(cache).iter().map(|name| cache.join(name)) {
        let used = fs::metadata(&path).and_then(|metadata| metadata.modified());
        if used.is_ok_and(|time| time.elapsed().is_ok_and(|age| age > KEPT_UNUSED)) {
            fs::remove_file(path).ok();
        }
    }
    let mut entry = tempfile::NamedTempFile::new_in(cache)?;
    entry.write_all(seal(name, bytes).as_bytes())?;
    entry.write_all(bytes)?;
    entry.persist(cache.join(name))?;
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_entry_serves_only_whole_and_under_its_own_name() {
        let folder = tempfile::tempdir().unwrap();
        let cache = folder.path();
        keep(cache, "a", b"compiled").unwrap();
        assert_eq!(fetch(cache, "a").as_deref(), Some(&b"compiled"[..]));
        fs::copy(cache.join("a"), cache.join("b")).unwrap();
        assert_eq!(fetch(cache, "b"), None);
        for length in [70, 10] {
            File::options().write(true).open(cache.join("a")).unwrap().set_len(length).unwrap();
            assert_eq!(fetch(cache, "a"), None);
        }
    }

    #[test]
    fn only_entries_long_unused_are_dropped() {
        let folder = tempfile::tempdir().unwrap();
        let cache = folder.path();
        ["unused", "used"].iter().for_each(|name| keep(cache, name, b"").unwrap());
        for name in ["unused", "used"] {
            let long_ago = SystemTime::now() - 2 * KEPT_UNUSED;
            File::open(cache.join(name)).unwrap().set_modified(long_ago).unwrap();
        }
        fetch(cache, "used").unwrap();
        keep(cache, "new", b"").unwrap();
        assert_eq!(files::names_in(cache), ["new", "used"]);
    }
}
