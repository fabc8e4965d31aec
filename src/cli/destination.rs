//! Where reports go. Each is opened before the work starts, so that a bad path costs nothing.

use crate::error::{Error, Result, refuse};
use std::fs::{self, File};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

pub(super) fn print(text: impl AsRef<[u8]>) -> Result<()> {
    Destination::Stdout.stream(|to| to.write_all(text.as_ref()))
}

pub(super) fn pretty(json: &serde_json::Value) -> String {
    format!("{json:#}\n")
}

pub(super) enum Destination {
    Nowhere,
    Stdout,
    /// `is_new` until it is written: a run that fails leaves no empty file.
    File {
        path: PathBuf,
        file: File,
        is_new: bool,
    },
}

impl Destination {
    /// Opens each path that was given, and leaves what a file holds for now.
    pub fn open_all<const N: usize>(paths: [&Option<PathBuf>; N]) -> Result<[Self; N]> {
        let given: Vec<_> = paths.into_iter().flatten().collect();
        if let Some(twice) = (1..given.len()).find(|&i| given[..i].contains(&given[i])) {
            refuse!("two reports would go to {}; give each its own file", given[twice].display());
        }
        let mut opened = [const { Self::Nowhere }; N];
        for (slot, path) in opened.iter_mut().zip(paths) {
            *slot = path.as_deref().map_or(Ok(Self::Nowhere), Self::open)?;
        }
        Ok(opened)
    }

    fn open(path: &Path) -> Result<Self> {
        if path == Path::new("-") {
            return Ok(Self::Stdout);
        }
        let is_new = !path.exists();
        let file = File::options().append(true).create(true).open(path);
        Ok(Self::File {
            file: file.map_err(|cause| Error::io("write", path, &cause))?,
            path: path.into(),
            is_new,
        })
    }

    pub fn is_wanted(&self) -> bool {
        !matches!(self, Self::Nowhere)
    }

    pub fn is_stdout(&self) -> bool {
        matches!(self, Self::Stdout)
    }

    pub fn write(&mut self, text: impl FnOnce() -> String) -> Result<()> {
        self.stream(|to| to.write_all(text().as_bytes()))
    }

    pub fn stream(&mut self, write: impl FnOnce(&mut dyn Write) -> io::Result<()>) -> Result<()> {
        match self {
            Self::Nowhere => Ok(()),
            Self::Stdout => {
                let mut stdout = io::stdout().lock();
                match write(&mut stdout).and_then(|()| stdout.flush()) {
                    // A reader that has gone away is not an error.
                    Err(cause) if cause.kind() != io::ErrorKind::BrokenPipe => {
                        Err(Error::io("write", Path::new("standard output"), &cause))
                    }
                    _ => Ok(()),
                }
            }
            Self::File { path, file, is_new } => {
                // A pipe or a device cannot be truncated, and need not be.
                let emptied = if path.is_file() { file.set_len(0) } else { Ok(()) };
                let written = emptied.and_then(|()| write(file));
                *is_new &= written.is_err();
                written.map_err(|cause| Error::io("write", path, &cause))
            }
        }
    }
}

impl Drop for Destination {
    fn drop(&mut self) {
        if let Self::File { path, is_new: true, .. } = self {
            fs::remove_file(path).ok();
        }
    }
}
