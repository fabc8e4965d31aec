//! Stands in for `x86/` on every other platform, where no program stops to be recorded.

use super::log::Marks;
use super::{Failure, ONLY_ON_X86, Recorded, Request};
use crate::process::Invocation;
use std::path::Path;
use std::process::Command;

pub(super) enum Stopped {}
pub(super) enum Recording {}

impl Stopped {
    pub fn find(_: i32, _: &Path) -> Option<Self> {
        None
    }

    pub fn kill(&self) {}

    pub fn watch(&self, _: Request) -> Result<Option<String>, Failure> {
        match *self {}
    }

    pub fn record(&self, _: Request, _: &dyn Fn(u64)) -> Result<Recording, Failure> {
        match *self {}
    }
}

impl Recording {
    pub fn finish(self, _: Marks, _: Request) -> Result<Recorded, Failure> {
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
