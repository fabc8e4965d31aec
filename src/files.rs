//! Changing an output folder so that no crash, and no other run, sees half a file.

use crate::error::{Error, Result};
use sha2::{Digest, Sha256};
use std::fs::{self, File};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use tempfile::TempDir;

const SCRATCH_PREFIX: &str = ".obligen-";

pub(crate) fn digest(bytes: impl AsRef<[u8]>) -> String {
    hexadecimal(&Sha256::digest(bytes))
}

fn hexadecimal(bytes: &[u8]) -> String {
    bytes.iter().map(|byte| format!("{byte:02x}")).collect()
}

/// The [`digest`] of a file, which is read in parts: a BLAS has tens of megabytes.
pub(crate) fn digest_of_contents(path: &Path) -> io::Result<String> {
    let (mut file, mut hasher) = (File::open(path)?, Sha256::new());
    let mut part = vec![0; 1 << 16];
    loop {
        match file.read(&mut part) {
            Ok(0) => return Ok(hexadecimal(&hasher.finalize())),
            Ok(count) => hasher.update(&part[..count]),
            Err(cause) if cause.kind() == io::ErrorKind::Interrupted => {}
            Err(cause) => return Err(cause),
        }
    }
}

/// `None` unless it is a plain file that can be read: a device might never end.
pub(crate) fn digest_of_file(path: &Path) -> Option<String> {
    path.is_file().then(|| digest_of_contents(path).ok())?
}

/// One digest of several parts, whose boundaries count.
pub(crate) fn digest_all<T: AsRef<[u8]>>(parts: impl IntoIterator<Item = T>) -> String {
    digest(parts.into_iter().map(digest).collect::<String>())
}

/// A file's name and its text.
#[derive(Clone, Debug, PartialEq, Eq)]
pub(crate) struct TextFile {
    pub name: String,
    pub text: String,
}

impl TextFile {
    pub fn new(name: impl Into<String>, text: impl Into<String>) -> Self {
        Self { name: name.into(), text: text.into() }
    }
}

/// Writes a file that nothing else reads yet, and the folders above it.
pub(crate) fn write(path: &Path, bytes: impl AsRef<[u8]>) -> Result<()> {
    fs::create_dir_all(path.parent().unwrap_or(path))
        .and_then(|()| fs::write(path, bytes))
        .map_err(|cause| Error::io("write", path, &cause))
}

pub(crate) fn read(path: &Path) -> Result<Vec<u8>> {
    fs::read(path).map_err(|cause| Error::io("read", path, &cause))
}

/// The sorted names in a folder; none if it cannot be listed.
pub(crate) fn names_in(folder: &Path) -> Vec<String> {
    let entries = fs::read_dir(folder).into_iter().flatten().flatten();
    let mut names: Vec<_> = entries.filter_map(|e| e.file_name().into_string().ok()).collect();
    names.sort();
    names
}

/// Whether files could be made in `folder`, or in the nearest one above it that exists.
pub(crate) fn check_writable(folder: &Path) -> Result<()> {
    let existing = folder.ancestors().find(|above| above.exists()).unwrap_or(Path::new("."));
    tempfile::tempfile_in(existing).map(drop).map_err(|cause| Error::io("write to", folder, &cause))
}

/// Waits for the folder's lock, which lasts until the result is dropped. Where
/// the file system has no locks, digests still keep a mixed folder from being trusted.
pub(crate) fn lock(folder: &Path) -> Option<File> {
    File::open(folder).ok().filter(|handle| handle.lock().is_ok())
}

/// An output folder, with a private scratch folder inside it. Being on the same
/// file system, what is prepared there moves into place by renaming.
pub(crate) struct Output {
    root: PathBuf,
    scratch: TempDir,
    /// Tells other runs that the scratch folder is in use.
    _alive: Option<File>,
}

impl Output {
    /// Also sweeps away the scratch folders of runs that were killed.
    pub fn open(root: &Path) -> Result<Self> {
        let unusable = |cause: io::Error| Error::io("write to", root, &cause);
        fs::create_dir_all(root).map_err(unusable)?;
        let _sweeping = lock(root);
        for name in names_in(root).iter().filter(|name| name.starts_with(SCRATCH_PREFIX)) {
            let abandoned = root.join(name);
            if File::open(&abandoned).is_ok_and(|handle| handle.try_lock().is_ok()) {
                fs::remove_dir_all(abandoned).ok();
            }
        }
        let scratch = TempDir::with_prefix_in(SCRATCH_PREFIX, root).map_err(unusable)?;
        Ok(Self { root: root.to_owned(), _alive: lock(scratch.path()), scratch })
    }

    pub fn root(&self) -> &Path {
        &self.root
    }

    pub fn scratch(&self) -> &Path {
        self.scratch.path()
    }

    /// Puts `files` in `folder`, in order, and removes the other files there that
    /// `is_ours` claims. Anything that a user left there stays.
    pub fn publish<B: AsRef<[u8]>>(
        &self,
        folder: &Path,
        files: &[(&str, B)],
        is_ours: impl Fn(&str) -> bool,
    ) -> Result<()> {
        let target = self.root.join(folder);
        let failed = |cause: io::Error| Error::io("write to", &target, &cause);
        let _exclusive = lock(&self.root);
        let differs = |(name, bytes): &&(&str, B)| {
            !fs::read(target.join(name)).is_ok_and(|stored| stored == bytes.as_ref())
        };
        let changed: Vec<_> = files.iter().filter(differs).collect();
        if !changed.is_empty() {
            let holder = TempDir::new_in(self.scratch()).map_err(failed)?;
            let staged = holder.path().join("staged");
            fs::create_dir(&staged).map_err(failed)?;
            for (name, bytes) in &changed {
                fs::write(staged.join(name), bytes).map_err(failed)?;
            }
            if target.exists() {
                for (name, _) in &changed {
                    fs::rename(staged.join(name), target.join(name)).map_err(failed)?;
                }
            } else {
                fs::create_dir_all(target.parent().unwrap_or(&self.root)).map_err(failed)?;
                fs::rename(&staged, &target).map_err(failed)?;
            }
        }
        for name in names_in(&target) {
            if is_ours(&name) && files.iter().all(|(kept, _)| *kept != name) {
                fs::remove_file(target.join(name)).map_err(failed)?;
            }
        }
        if files.is_empty() {
            // This fails, rightly, if a user's file is left.
            fs::remove_dir(&target).ok();
        }
        Ok(())
    }
}
