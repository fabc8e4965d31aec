//! A temporary folder to run obligen in.

use serde_json::Value;
use std::collections::BTreeMap;
use std::fs;
use std::os::unix::fs::PermissionsExt;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use tempfile::TempDir;

pub const OBLIGEN: &str = env!("CARGO_BIN_EXE_obligen");
pub const N2: &str = "dtrsm_n2_p94906266_f64";
pub const N3: &str = "dtrsm_n3_p208064_f64";

pub fn project(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

/// Compiles the Coq library into the tests' cache, so that no two tests do it side by side.
static WARM_CACHE: LazyLock<()> = LazyLock::new(|| {
    let seed = Sandbox::cold();
    for kernel in ["--n 2", "reduce --p 103", "--n 36 --p 2 --format f32", "dgemm-neg --n 2 --p 3"]
    {
        seed.run(&format!("emit {kernel}"));
    }
    seed.run("check");
});

pub struct Sandbox(TempDir);

#[derive(Debug)]
pub struct Output {
    pub status: i32,
    pub stdout: String,
    pub stderr: String,
}

impl Output {
    #[track_caller]
    pub fn exits(self, status: i32) -> Self {
        assert_eq!(self.status, status, "{}{}", self.stdout, self.stderr);
        self
    }

    #[track_caller]
    pub fn says(self, text: &str) -> Self {
        let all = format!("{}{}", self.stdout, self.stderr);
        assert!(all.contains(text), "{text:?} is not in:\n{all}");
        self
    }

    pub fn json(&self) -> Value {
        serde_json::from_str(&self.stdout).unwrap_or_else(|_| panic!("{self:?}"))
    }

    pub fn cases(&self) -> Vec<Value> {
        self.json()["cases"].as_array().unwrap().clone()
    }

    /// One field of each case, separated by spaces.
    pub fn column(&self, field: &str) -> String {
        let cell = |case: &Value| case[field].as_str().map_or(case[field].to_string(), Into::into);
        self.cases().iter().map(cell).collect::<Vec<_>>().join(" ")
    }
}

impl Sandbox {
    /// Its name has a space and an accent, so that every test covers such paths.
    pub fn cold() -> Self {
        Self(TempDir::with_prefix("obligen t\u{e9}st ").unwrap())
    }

    /// For a test that runs Coq.
    pub fn new() -> Self {
        LazyLock::force(&WARM_CACHE);
        Self::cold()
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    pub fn write(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    #[track_caller]
    pub fn edit(&self, name: &str, old: &str, new: &str) {
        let text = self.read(name);
        assert!(text.contains(old), "{old:?} is not in {name}");
        self.write(name, &text.replace(old, new));
    }

    pub fn script(&self, name: &str, body: &str) {
        self.write(name, &format!("#!/bin/sh\n{body}\n"));
        fs::set_permissions(self.path(name), fs::Permissions::from_mode(0o755)).unwrap();
    }

    /// Writes `./fake`: the `real` prover, but for `fault` where its arguments match `pattern`.
    pub fn fake(&self, real: &str, pattern: &str, fault: &str) {
        self.script(
            "fake",
            &format!("case \"$*\" in\n{pattern}) {fault} ;;\n*) exec {real} \"$@\" ;;\nesac"),
        );
    }

    /// A shell line in the folder, with obligen on `PATH` and the project in `$PROJECT`.
    pub fn command(&self, line: &str) -> Command {
        let programs = Path::new(OBLIGEN).parent().unwrap().display();
        let mut command = Command::new("bash");
        command.args(["-o", "pipefail", "-c", line]).current_dir(self.0.path());
        command.env("PATH", format!("{programs}:{}", std::env::var("PATH").unwrap()));
        command.env("PROJECT", project("")).env("SANDBOX", self.0.path());
        command.env("XDG_CACHE_HOME", project("target/cache"));
        // Each of these decides about colour, which a test must not inherit from where it runs.
        for name in ["CI", "CLICOLOR", "CLICOLOR_FORCE", "NO_COLOR", "TERM"] {
            command.env_remove(name);
        }
        command
    }

    pub fn shell(&self, line: &str) -> Output {
        let mut command = assert_cmd::Command::from_std(self.command(line));
        let output = command.timeout(std::time::Duration::from_secs(600)).output().unwrap();
        let text = |bytes: &[u8]| String::from_utf8_lossy(bytes).into_owned();
        Output {
            status: output.status.code().unwrap_or(-1),
            stdout: text(&output.stdout),
            stderr: text(&output.stderr),
        }
    }

    pub fn run(&self, arguments: &str) -> Output {
        self.shell(&format!("obligen {arguments}"))
    }

    /// The same, with the JSON report on standard output.
    pub fn report(&self, arguments: &str) -> Output {
        let (command, rest) = arguments.split_once(' ').unwrap_or((arguments, ""));
        self.run(&format!("{command} --json - {rest}"))
    }

    /// Runs Coq alone on a file, with the library that `make` built in the certificates folder.
    pub fn coqc(&self, source: &str) -> Output {
        self.write("Probe.v", source);
        self.shell(
            "coqc -Q coq/certificates/library Obligen -Q coq/certificates/cases Cases Probe.v",
        )
    }

    /// Builds `targets` in the certificates folder with Coq's tools alone.
    pub fn make(&self, targets: &str) -> Output {
        self.shell(&format!(
            "cd coq/certificates && coq_makefile -f _CoqProject -o Makefile && make -j2 {targets}"
        ))
    }
}

/// Every file below `root`, by its relative path.
pub fn tree(root: &Path) -> BTreeMap<PathBuf, Vec<u8>> {
    let mut files = BTreeMap::new();
    for entry in fs::read_dir(root).unwrap().map(Result::unwrap) {
        let name = PathBuf::from(entry.file_name());
        if entry.path().is_dir() {
            files.extend(
                tree(&entry.path()).into_iter().map(|(path, bytes)| (name.join(path), bytes)),
            );
        } else {
            files.insert(name, fs::read(entry.path()).unwrap());
        }
    }
    files
}
