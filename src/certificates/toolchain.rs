//! Finding the provers, and telling one installation of them from another.

use super::{Failure, Transcript};
use crate::files::{self, digest_all};
use crate::process::{self, Limits, command_line};
use crate::templates::render;
use std::path::{Path, PathBuf};
use std::process::Command;

const INSTALL: &str = "install it with `sudo apt-get install gappa coq libcoq-gappa` \
    (without apt: `opam repo add coq-released https://coq.inria.fr/opam/released`, \
    then `opam install gappa coq coq-gappa`)";

/// A third of a short `coqc` run goes to collecting garbage and faulting in pages.
/// These settings cut that, and change no result. A user's own values win.
const TUNING: [(&str, &str); 2] =
    [("OCAMLRUNPARAM", "s=512k,o=400,h=16M"), ("GLIBC_TUNABLES", "glibc.malloc.hugetlb=1")];

/// The paths that the user gave for the provers; `PATH` is searched otherwise.
#[derive(Clone, Debug, Default)]
pub(crate) struct Locations {
    pub gappa: Option<PathBuf>,
    pub coqc: Option<PathBuf>,
}

/// A kind of task that comes before Coq checks the cases' theorems.
#[derive(Clone, Copy)]
pub(crate) enum Stage {
    /// A module of the Coq library is compiled, or taken from the cache.
    Library,
    /// Gappa proves a script.
    Gappa,
    /// Coq compiles a file that a theorem needs.
    Coq,
}

/// Follows the provers' work, for a display of progress.
pub(crate) trait Observer: Sync {
    /// There will be `count` more tasks of this stage.
    fn planned(&self, _stage: Stage, _count: usize) {}

    /// One of them has ended, well or not.
    fn completed(&self, _stage: Stage) {}

    /// A prover is about to run.
    fn command(&self, _line: &str) {}

    /// Coq has come to this case in a batch. Its verdict waits for the batch's end.
    fn reached(&self, _case: &str) {}
}

impl Observer for () {}

/// Where and how provers run. They see only relative paths, so the folder may have any name.
pub(crate) struct Workshop<'a> {
    pub folder: &'a Path,
    pub limits: Limits,
    pub observer: &'a dyn Observer,
}

impl Workshop<'_> {
    pub(super) fn run(&self, program: &Program, arguments: &[&str]) -> Transcript {
        self.run_watching(program, arguments, &|| ())
    }

    pub(super) fn run_watching(
        &self,
        program: &Program,
        arguments: &[&str],
        meanwhile: &dyn Fn(),
    ) -> Transcript {
        let mut command = Command::new(&program.path);
        command.args(program.subcommand).args(arguments).current_dir(self.folder);
        command.envs(TUNING.into_iter().filter(|(name, _)| std::env::var_os(name).is_none()));
        let line = command_line(&command);
        self.observer.command(&line);
        Transcript {
            command: line,
            output: process::run(command, self.folder, self.limits, meanwhile),
        }
    }
}

#[derive(Debug)]
pub(crate) struct Program {
    name: &'static str,
    pub path: PathBuf,
    subcommand: Option<&'static str>,
}

impl Program {
    /// The `given` path, or the first of `names` on `PATH`.
    fn find(given: Option<&Path>, names: &[&'static str]) -> Result<Self, Failure> {
        let name = names[0];
        let found = match given {
            Some(path) => which::which(path).ok(),
            None => names.iter().find_map(|name| which::which(name).ok()),
        };
        let Some(path) = found.and_then(|path| std::path::absolute(path).ok()) else {
            let place = given.map_or("on PATH".into(), |path| format!("at {}", path.display()));
            return Err(Failure::new(format!(
                "there is no {name} {place}; {INSTALL}, or name it with --{name}"
            )));
        };
        let subcommand = (path.file_stem() == Some("rocq".as_ref())).then_some("compile");
        Ok(Self { name, path, subcommand })
    }

    pub fn version(&self, workshop: &Workshop) -> Result<String, Failure> {
        let asked = workshop.run(self, &["--version"]);
        let stdout = asked.success(self.name, "failed to give its version")?;
        Ok(format!("{stdout}{}", asked.output.stderr).trim().to_owned())
    }
}

#[derive(Debug)]
pub(crate) struct Toolchain {
    pub(super) gappa: Program,
    pub(super) coq: Program,
    /// Changes with Coq's version, and with the Coq libraries underneath.
    pub(super) coq_fingerprint: String,
    /// Changes with Gappa's version too.
    pub(super) fingerprint: String,
}

impl Toolchain {
    pub fn find(locations: &Locations, workshop: &Workshop) -> Result<Self, Failure> {
        let (gappa, coq) = (Self::gappa(locations)?, Self::coq(locations)?);
        let ([gappa_version, coq_version], library) = std::thread::scope(|scope| {
            let versions = [&gappa, &coq].map(|program| scope.spawn(|| program.version(workshop)));
            let library = Self::gappa_library(&coq, workshop);
            (versions.map(|asked| asked.join().expect("asking does not panic")), library)
        });
        let (gappa_version, coq_version) = (gappa_version?, coq_version?);
        // A compiled file holds the digest of all that it rests on, Flocq included.
        let coq_fingerprint = digest_all([coq_version.into_bytes(), files::read(&library?)?]);
        let fingerprint = digest_all([&gappa_version, &coq_fingerprint]);
        Ok(Self { gappa, coq, coq_fingerprint, fingerprint })
    }

    pub fn gappa(locations: &Locations) -> Result<Program, Failure> {
        Program::find(locations.gappa.as_deref(), &["gappa"])
    }

    pub fn coq(locations: &Locations) -> Result<Program, Failure> {
        Program::find(locations.coqc.as_deref(), &["coqc", "rocq"])
    }

    /// The file from which Coq loads Gappa's library.
    pub fn gappa_library(coq: &Program, workshop: &Workshop) -> Result<PathBuf, Failure> {
        files::write(
            &workshop.folder.join("Locate.v"),
            render("coq/locate.v", &serde_json::json!({})),
        )?;
        let asked = workshop.run(coq, &["-q", "-noinit", "Locate.v"]);
        let missing = || asked.failure(format!("Coq cannot find Gappa's Coq library; {INSTALL}"));
        if asked.output.stderr.contains("Gappa_library") {
            return Err(missing());
        }
        let answer = asked.success("coqc", "failed on a file of one line")?;
        answer.split_once(" file").map(|(_, path)| path.trim().into()).ok_or_else(missing)
    }
}
