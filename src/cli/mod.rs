//! The command line. It is public only so that the binary can call it.

mod args;
mod builds;
mod check;
mod console;
mod destination;
mod doctor;
mod emit;
mod family;
mod flags;
mod limit;
mod program;
mod recipe;
mod results;
mod scan;
mod select;
mod show;
mod stored;
mod suite;
mod sweep;
mod values;

use crate::error::Result;
use crate::interrupt;
use crate::report::Verdict;
use args::{Cli, Command};
use clap::Parser;
use console::Console;
use signal_hook::consts::{SIGINT, SIGTERM};
use std::process::ExitCode;
use std::sync::Arc;
use std::sync::atomic::Ordering;

/// The exit statuses. The worst of a run's cases is the run's.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Status {
    Success = 0,
    NotProved = 1,
    BadInput = 2,
    ProverError = 3,
}

impl Status {
    fn of(verdict: Verdict) -> Self {
        match verdict {
            Verdict::Proved | Verdict::Unchecked => Self::Success,
            Verdict::Refuted | Verdict::Undecided => Self::NotProved,
            Verdict::Error => Self::ProverError,
        }
    }
}

/// Runs the command that the process was given.
pub fn main() -> ExitCode {
    let Cli { command, quiet, verbose } = Cli::parse();
    let console = Console::new(quiet, verbose);
    let keeps_cases = matches!(command, Command::Prove(_) | Command::Check(_));
    let status = run(command, &console);
    match (interrupt::SIGNAL.load(Ordering::Relaxed), status) {
        (0, Ok(status)) => ExitCode::from(status as u8),
        (0, Err(error)) => {
            console.error(&error);
            ExitCode::from(Status::BadInput as u8)
        }
        (signal, _) => {
            let advice = "; finished cases are kept, so run again to go on";
            console.error(format_args!("interrupted{}", if keeps_cases { advice } else { "" }));
            ExitCode::from(128 + signal as u8)
        }
    }
}

fn run(command: Command, console: &Console) -> Result<Status> {
    match command {
        Command::Emit(args) => emit::emit(&args, console),
        Command::Scan(args) => scan::scan(&args, console),
        Command::Record(args) => program::record(&args, console),
        Command::Check(args) => check::check(&args, console),
        Command::Prove(args) => check::prove(&args, console),
        Command::Limit(args) => limit::limit(&args, console),
        Command::Doctor(args) => doctor::doctor(&args, console),
        Command::Explain(args) => show::explain(&args, console),
        Command::Table(args) => show::table(&args),
        Command::Kernels => show::kernels(),
        Command::Header(args) => {
            destination::print(args.text().as_bytes()).map(|()| Status::Success)
        }
        Command::Completions { shell } => show::completions(shell),
        Command::Man => show::man(),
    }
}

/// From here on, a signal asks the run to wind down. Until a command has children
/// or scratch folders to clean up, the default of dying at once is better.
fn catch_signals() {
    for signal in [SIGINT, SIGTERM] {
        signal_hook::flag::register_usize(signal, Arc::clone(&interrupt::SIGNAL), signal as usize)
            .expect("these signals can be caught");
    }
}
