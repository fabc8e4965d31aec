//! Every command, as declared to clap. Numbers stay text here: `values`
//! checks them, so that a bad one gets one line that names the fix.

use super::flags::{Folders, Jobs, Limits, Parameters, Provers, Reports, Run};
use crate::scripts::Route;
use clap::{Args, Parser, Subcommand};
use std::ffi::OsString;
use std::path::PathBuf;

const OVERVIEW: &str = "\
Examples:
  obligen prove                        the paper's DTRSM, for each size from 2 to 54
  obligen prove kernel.trace           your own kernel
  obligen prove -- ./harness           your compiled code, as it ships
  obligen prove proofs.toml            a suite of such proofs, for CI
  obligen limit dot --n 64 --balanced  the largest modulus for 64 products
  obligen doctor                       check that the provers work

Exit status:
  0  every case is proved (for scan: unchecked), or is as its suite expects
  1  a case is refuted or undecided, or is not as its suite expects
  2  bad arguments or a bad input file
  3  a prover is missing; or it or a program crashed, hit a limit, or was refused";

/// Writes `{n}` with a change of style inside it, as clap takes the plain one for a line break.
fn with_slots(text: &str) -> String {
    text.replace("{n}", "{n\x1b[0m}")
}

const PROGRAM_HELP: &str = "A program that uses the marks of obligen.h, or prints a trace. \
    {n} and {p} in its arguments stand for the size and the modulus; with neither, those are \
    added at the end";

/// Proves that floating-point code computes exactly, with Gappa and Coq
#[derive(Parser)]
#[command(name = "obligen", version, after_help = OVERVIEW, max_term_width = 100)]
pub(super) struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Print only what went wrong
    #[arg(short, long, global = true, conflicts_with = "verbose", help_heading = "Output")]
    pub quiet: bool,
    /// Print each prover's command line
    #[arg(short, long, global = true, help_heading = "Output")]
    pub verbose: bool,
}

#[derive(Subcommand)]
pub(super) enum Command {
    /// Emit cases, then check them
    #[command(after_help = "Examples:
  obligen prove --n 2..12
  obligen prove dot --n 12 --p 2273 --format f32 --balanced
  obligen prove kernel.trace --json report.json
  obligen prove --p 1427 -- ./harness {p}
  obligen prove proofs.toml --shard 1/2 --html report.html
  obligen prove paper")]
    Prove(Prove),
    /// Trace kernels and write their Gappa scripts; needs no prover
    #[command(after_help = "Examples:
  obligen emit --n 2..54
  obligen emit --n 2..54 --scripts lemmas
  obligen emit kernel.trace --whole")]
    Emit(EmitOnly),
    /// Run Gappa and Coq on emitted cases
    #[command(after_help = "Examples:
  obligen check
  obligen check dtrsm_n12_p22_f64
  obligen check --shard 1/4 --junit results.xml")]
    Check(Check),
    /// Look for failing inputs in many cases, quickly; needs no prover
    #[command(after_help = with_slots("A case is refuted, undecided, or unchecked if the analysis expects a proof.

Examples:
  obligen scan dot --n 12,13 --p 2000..3000 --primes --format f32 --balanced
  obligen scan --n 8 --p 1000..2500 --primes -- ./harness {n} {p}"))]
    Scan(Scan),
    /// Print the trace of a compiled program, each line with its origin
    #[command(after_help = "Example:\n  obligen record -- ./harness 8 101 > kernel.trace")]
    Record(Record),
    /// Find the largest modulus for a size, or the largest size for a modulus
    #[command(after_help = with_slots("It searches for the one of --n, --p and --block that is left out.

Examples:
  obligen limit axpy --format f32 --balanced
  obligen limit blocked-dot --p 2273 --format f32 --balanced
  obligen limit --p 2273 -- ./my-kernel {n} {p}"))]
    Limit(Limit),
    /// Say what a case's theorem means, and how near the limit it runs
    #[command(after_help = "Example:\n  obligen explain dtrsm_n12_p22_f64")]
    Explain(Explain),
    /// Show DTRSM's largest modulus for each size: the paper's, and the true one
    #[command(after_help = "Example:\n  obligen table --format f32 --json -")]
    Table(Table),
    /// List the built-in kernels
    Kernels,
    /// Check the provers, and prove a tiny case
    Doctor(Provers),
    /// Print the C++ tracing header, or the marks for a compiled program
    #[command(after_help = "Examples:
  obligen header > obligen.hpp
  obligen header --c > obligen.h
  obligen header --python > obligen.py")]
    Header(Header),
    /// Print a shell's completion script
    #[command(after_help = "Example:\n  source <(obligen completions bash)")]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
    /// Print the manual page
    #[command(after_help = "Example:\n  obligen man > obligen.1 && man ./obligen.1")]
    Man,
}

#[derive(Args)]
#[group(multiple = false)]
pub(super) struct Header {
    /// Print obligen.h, the marks for C and C++
    #[arg(long)]
    c: bool,
    /// Print the marks as a Rust module that has no dependency
    #[arg(long)]
    rust: bool,
    /// Print obligen.py, the marks for Python, which need only its standard library
    #[arg(long)]
    python: bool,
}

impl Header {
    pub fn text(&self) -> &'static str {
        match self {
            Self { c: true, .. } => crate::recorder::HEADER,
            Self { rust: true, .. } => include_str!("../marks.rs"),
            Self { python: true, .. } => include_str!("../../include/obligen.py"),
            _ => include_str!("../../include/obligen.hpp"),
        }
    }
}

#[derive(Args)]
pub(super) struct Cases {
    /// Built-in kernels, trace files (- is standard input) or suites [default: dtrsm]
    #[arg(value_name = "KERNEL | FILE.trace | SUITE.toml")]
    pub targets: Vec<PathBuf>,
    #[arg(last = true, help = with_slots(PROGRAM_HELP))]
    pub program: Vec<OsString>,
    #[command(flatten)]
    pub parameters: Parameters,
    /// Keep only the primes among the moduli
    #[arg(long)]
    pub primes: bool,
    /// Keep only the suite's proofs of this name; may be repeated
    #[arg(long, value_name = "NAME")]
    pub only: Vec<String>,
}

#[derive(Args)]
pub(super) struct Scan {
    #[command(flatten)]
    pub cases: Cases,
    #[command(flatten)]
    pub jobs: Jobs,
    #[command(flatten)]
    pub limits: Limits,
    /// Take only every N-th case, from the I-th
    #[arg(long, value_name = "I/N")]
    pub shard: Option<String>,
    /// Gets only the failing inputs that are too many for a command line
    #[arg(long, value_name = "DIR", default_value = "gappa-out", help_heading = "Output")]
    pub out: PathBuf,
    #[command(flatten)]
    pub reports: Reports,
}

#[derive(Args)]
pub(super) struct Record {
    /// A program that uses the marks of obligen.h, and its arguments
    #[arg(last = true, required = true)]
    pub program: Vec<OsString>,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub(super) struct Emit {
    #[command(flatten)]
    pub cases: Cases,
    /// What the Gappa scripts hold [default: trace for dtrsm where it serves, or else lemmas]
    #[arg(long, value_name = "ROUTE")]
    pub scripts: Option<Route>,
    /// Also write the paper's form: the entire trace as one script
    #[arg(long)]
    pub whole: bool,
    #[command(flatten)]
    pub folders: Folders,
}

#[derive(Args)]
pub(super) struct EmitOnly {
    #[command(flatten)]
    pub emit: Emit,
    #[command(flatten)]
    pub jobs: Jobs,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
pub(super) struct Prove {
    #[command(flatten)]
    pub emit: Emit,
    #[command(flatten)]
    pub run: Run,
    /// Check only the I-th of N parts of equal cost, from 1
    #[arg(long, value_name = "I/N")]
    pub shard: Option<String>,
}

#[derive(Args)]
pub(super) struct Check {
    /// Cases, by name [default: all in the --out folder]
    #[arg(value_name = "CASE")]
    pub cases: Vec<String>,
    /// Check only the I-th of N parts of equal cost, from 1
    #[arg(long, value_name = "I/N")]
    pub shard: Option<String>,
    #[command(flatten)]
    pub folders: Folders,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Args)]
pub(super) struct Limit {
    /// A built-in kernel [default: dtrsm]
    #[arg(conflicts_with = "program")]
    pub kernel: Option<String>,
    #[arg(last = true, help = with_slots(PROGRAM_HELP))]
    pub program: Vec<OsString>,
    #[command(flatten)]
    pub parameters: Parameters,
    #[command(flatten)]
    pub folders: Folders,
    #[command(flatten)]
    pub run: Run,
}

#[derive(Args)]
pub(super) struct Explain {
    /// An emitted case, by name
    pub case: String,
    #[command(flatten)]
    pub folders: Folders,
    #[command(flatten)]
    pub provers: Provers,
}

#[derive(Args)]
pub(super) struct Table {
    /// f32, f64, f80 or f128 [default: f64]
    #[arg(long)]
    pub format: Option<String>,
    /// Write the table as JSON (- is standard output)
    #[arg(long, value_name = "FILE")]
    pub json: Option<PathBuf>,
    /// Draw the two limits as SVG (- is standard output)
    #[arg(long, value_name = "FILE")]
    pub plot: Option<PathBuf>,
}
