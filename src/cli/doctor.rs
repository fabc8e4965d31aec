//! `doctor`: what is installed, whether it works, and the fix if not.

use super::console::Console;
use super::flags::Provers;
use super::{Status, catch_signals};
use crate::case::{Builtin, Kernel};
use crate::certificates::store::Store;
use crate::certificates::{Failure, Program, Toolchain, Workshop};
use crate::error::Result;
use crate::numbers::Format;
use crate::prover::temporary_folder;
use crate::recorder;
use crate::scripts::Job;

pub(super) fn doctor(args: &Provers, console: &Console) -> Result<Status> {
    let prover = args.prover()?;
    catch_signals();
    let folder = temporary_folder()?;
    let workshop = Workshop { folder: folder.path(), limits: prover.limits, observer: console };
    let show = |what: &str, found: Result<String, String>| {
        match &found {
            Ok(text) => console.say(format_args!("ok      {what}: {text}")),
            Err(problem) => console.insist(format_args!("FAILED  {what}: {problem}")),
        }
        found.is_ok()
    };
    let described = |program: &Result<Program, Failure>| {
        let program = program.as_ref().map_err(|failure| failure.message.clone())?;
        let version = program.version(&workshop).map_err(|failure| failure.message)?;
        let version = version.lines().next().unwrap_or("no version");
        Ok(format!("{version} ({})", program.path.display()))
    };
    let coq = Toolchain::coq(&prover.locations);
    let mut healthy = show("Gappa", described(&Toolchain::gappa(&prover.locations)));
    healthy &= show("Coq", described(&coq));
    if let Ok(coq) = &coq {
        let library =
            Toolchain::gappa_library(coq, &workshop).map(|path| path.display().to_string());
        healthy &= show("Gappa's Coq library", library.map_err(|failure| failure.message));
    }
    // Traces are proved without it, so its lack is no failure.
    match recorder::check_ptrace() {
        Ok(()) => _ = show("Recording compiled programs", Ok("ptrace works".into())),
        Err(lack) => console.insist(format_args!("absent  Recording compiled programs: {lack}")),
    }
    if healthy {
        let job =
            Job::new(Builtin { n: Some(2), ..Builtin::new(Kernel::Dtrsm, Format::F64) }.case()?);
        let report =
            prover.decide(&[job], &Store::open(folder.path())?, console, &|_| ()).remove(0);
        let advice = "Gappa, Coq and Gappa's Coq library must suit each other: \
                      install all three from one source";
        let outcome = match report.is_proved() {
            true => Ok(report.to_string()),
            false => Err(format!("{report}\n  {advice}")),
        };
        healthy = show("A tiny case", outcome);
    }
    Ok(if healthy { Status::Success } else { Status::ProverError })
}
