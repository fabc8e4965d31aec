//! Running Gappa on the scripts of several jobs: once for pieces that differ only in their names.

use super::{Failure, FailureKind, Toolchain, Workshop, layout, vet};
use crate::files;
use crate::scripts::Job;
use std::collections::HashMap;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

/// One run of Gappa.
struct Run {
    /// The jobs that need it. The script is the first one's, at `index`.
    users: Vec<usize>,
    index: usize,
    certificate: OnceLock<Result<(String, Duration), Failure>>,
}

pub(super) struct Runs<'a> {
    jobs: Vec<&'a Job>,
    runs: Vec<Run>,
    /// For each job, the run that serves each of its scripts.
    pub of_job: Vec<Vec<usize>>,
}

impl<'a> Runs<'a> {
    pub fn plan(jobs: Vec<&'a Job>) -> Self {
        let (mut runs, mut by_bound) = (Vec::<Run>::new(), HashMap::new());
        let mut of_job = vec![Vec::new(); jobs.len()];
        for (user, job) in jobs.iter().enumerate() {
            for index in 0..job.scripts.len() {
                let next = runs.len();
                let run = job.bound(index).map_or(next, |it| *by_bound.entry(it).or_insert(next));
                if run == next {
                    runs.push(Run { users: Vec::new(), index, certificate: OnceLock::new() });
                }
                runs[run].users.push(user);
                of_job[user].push(run);
            }
        }
        Self { jobs, runs, of_job }
    }

    pub fn count(&self) -> usize {
        self.runs.len()
    }

    pub fn perform(&self, run: usize, toolchain: &Toolchain, workshop: &Workshop) {
        let Run { users, index, certificate } = &self.runs[run];
        // After one script fails, its case's others would only spend their time limits.
        if users.iter().any(|&user| self.failure(user).is_none()) {
            let start = Instant::now();
            let proved = prove(self.jobs[users[0]], *index, toolchain, workshop);
            _ = certificate.set(proved.map(|text| (text, start.elapsed() / users.len() as u32)));
        }
    }

    fn failure(&self, job: usize) -> Option<Failure> {
        self.of_job[job].iter().enumerate().find_map(|(index, &run)| {
            let mut failure = self.runs[run].certificate.get()?.as_ref().err()?.clone();
            if let FailureKind::Unproved(script) = &mut failure.kind {
                *script = index;
            }
            Some(failure)
        })
    }

    /// Once a job's runs have been performed: its certificates, and its share of their time.
    pub fn certificates(&self, job: usize) -> Result<(Vec<&str>, Duration), Failure> {
        self.failure(job).map_or(Ok(()), Err)?;
        let results = self.of_job[job].iter().map(|&run| match self.runs[run].certificate.get() {
            Some(Ok((text, time))) => (text.as_str(), *time),
            _ => unreachable!("a run is left out only for jobs that have failed"),
        });
        let (texts, times): (Vec<_>, Vec<_>) = results.unzip();
        Ok((texts, times.into_iter().sum()))
    }
}

/// The vetted certificate of the job's script at `index`.
fn prove(
    job: &Job,
    index: usize,
    toolchain: &Toolchain,
    workshop: &Workshop,
) -> Result<String, Failure> {
    let script = &job.scripts[index];
    let name = &script.file.name;
    let path = format!("{}/{name}", layout::case_folder(&job.case));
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
