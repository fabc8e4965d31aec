//! Timing one shell line.

use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Instant;
use tempfile::TempDir;

#[derive(Clone, Copy)]
pub struct Cost {
    pub seconds: f64,
    /// The largest of any one process.
    pub megabytes: f64,
}

/// Where lines run. `$SHARED` outlasts them, and holds the library's cache and their inputs.
pub struct Bench {
    pub shared: TempDir,
}

pub fn empty_folder() -> TempDir {
    TempDir::new().expect("there is a temporary folder")
}

impl Bench {
    /// Runs a shell line; `None` if it fails.
    pub fn measure(&self, folder: &Path, line: &str) -> Option<Cost> {
        let mut command = Command::new("/usr/bin/time");
        command.args(["-f", "%M", "-o", "peak", "sh", "-c", line]).current_dir(folder);
        command
            .env("OBLIGEN", env!("CARGO_BIN_EXE_obligen"))
            .env("PROJECT", env!("CARGO_MANIFEST_DIR"))
            .env("SHARED", self.shared.path())
            .env("XDG_CACHE_HOME", self.shared.path());
        let start = Instant::now();
        let status = command.stdout(Stdio::null()).stderr(Stdio::null()).status();
        let seconds = start.elapsed().as_secs_f64();
        let peak = std::fs::read_to_string(folder.join("peak")).ok()?;
        let megabytes = peak.trim().parse::<f64>().ok()? / 1024.0;
        status.expect("GNU time runs").success().then_some(Cost { seconds, megabytes })
    }

    pub fn must(&self, folder: &Path, line: &str) -> Cost {
        self.measure(folder, line).unwrap_or_else(|| panic!("this failed: {line}"))
    }
}
