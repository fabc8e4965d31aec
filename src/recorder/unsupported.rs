//! Stands in for `x86/` on every other platform, where no program stops to be recorded.

use super::log::Marks;
use super::{Failure, ONLY_ON_X86};
use crate::process::{Invocation, Limits};
use std::path::Path;
use std::process::Command;
use std::time::Instant;

pub(super) enum Stopped {}
pub(super) enum Recording {}

impl Stopped {
    pub fn find(_: i32, _: &Path) -> Option<Self> {
        None
    }

    pub fn kill(&self) {}

    pub fn record(&self, _: Limits, _: Instant, _: &dyn Fn(u64)) -> Result<Recording, Failure> {
        match *self {}
    }
}

impl Recording {
    pub fn trace(self, _: &Marks, _: Limits, _: Instant) -> Result<String, Failure> {
        match self {}
    }
}

pub(super) fn settings(_: &Invocation) -> Vec<(&'static str, String)> {
    Vec::new()
}

pub(super) fn repeat_addresses(_: &mut Command) {}

pub(crate) fn check_ptrace() -> Result<(), Failure> {
    Err(Failure::unmodelled(ONLY_ON_X86))
}
