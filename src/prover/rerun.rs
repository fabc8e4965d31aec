//! Refuting a recorded case: only a run of the real program does that.

use super::Prover;
use crate::case::Program;
use crate::report::Report;
use crate::scripts::Job;
use std::time::Duration;

impl Prover {
    // To read the outputs of `recorder::replay`, this needs `recorder::Value` exported.
    pub(super) fn search_recorded(&self, job: &Job, program: &Program) -> Report {
        Report::searched(job, None, Duration::ZERO).adding(&format!(
            "none was sought, as only the program can confirm one: run `obligen prove -- {}`",
            program.command
        ))
    }
}
