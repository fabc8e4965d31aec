//! Running Gappa on a script.

use super::{Failure, FailureKind, Toolchain, Workshop, store, vet};
use crate::files;
use crate::scripts::Job;

/// The vetted certificate of the job's script at `index`.
pub(super) fn prove(
    job: &Job,
    index: usize,
    toolchain: &Toolchain,
    workshop: &Workshop,
) -> Result<String, Failure> {
    let script = &job.scripts[index];
    let name = &script.file.name;
    let path = format!("{}/{name}", store::case_folder(&job.case));
    files::write(&workshop.folder.join(&path), &script.file.text)?;
    let run = workshop.run(&toolchain.gappa, &["-Bcoq", &path]);
    // An unproved goal and a syntax error both exit 1: only this message tells them apart.
    let gave_up = run.output.end.as_ref().is_ok_and(|status| status.code() == Some(1))
        && run.output.stderr.contains("some properties were not satisfied");
    if gave_up {
        let failure = run.failure(format!("Gappa could not prove {name}"));
        return Err(Failure { kind: FailureKind::Unproved(index), ..failure });
    }
    let output = run.success("gappa", &format!("failed on {name}"))?;
    vet::certificate(output, script.hints)
        .map(str::to_owned)
        .map_err(|fault| run.failure(format!("gappa's certificate for {name} {fault}")))
}
