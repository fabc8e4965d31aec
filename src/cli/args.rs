//! Every command and flag, as declared to clap. Numbers stay text here: `values`
//! checks them, so that a bad one gets one line that names the fix.

use clap::{Args, Parser, Subcommand};
use std::ffi::OsString;
use std::path::PathBuf;

const OVERVIEW: &str = "\
Examples:
  obligen prove                        the paper's DTRSM, for each size from 2 to 54
  obligen prove kernel.trace           your own kernel
  obligen limit dot --n 64 --balanced  the largest modulus for 64 products
  obligen doctor                       check that the provers work

Exit status:
  0  every case is proved
  1  a case is refuted or undecided
  2  bad arguments or a bad input file
  3  a prover is missing, crashed, hit a limit, or was rejected";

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
  obligen prove paper")]
    Prove(Prove),
    /// Trace kernels and write their Gappa scripts; needs no prover
    #[command(after_help = "Examples:
  obligen emit --n 2..54
  obligen emit kernel.trace --whole")]
    Emit(Emit),
    /// Run Gappa and Coq on emitted cases
    #[command(after_help = "Examples:
  obligen check
  obligen check dtrsm_n12_p22_f64
  obligen check --shard 1/4 --junit results.xml")]
    Check(Check),
    /// Find the largest modulus for a size, or the largest size for a modulus
    #[command(after_help = "It searches for the one of --n, --p and --block that is left out.

Examples:
  obligen limit axpy --format f32 --balanced
  obligen limit blocked-dot --p 2273 --format f32 --balanced
  obligen limit --p 2273 -- ./my-kernel {n} {p}")]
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
    /// Print the C++ tracing header
    #[command(after_help = "Example:\n  obligen header > obligen.hpp")]
    Header,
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
pub(super) struct Emit {
    /// Built-in kernels, or trace files (- is standard input) [default: dtrsm]
    #[arg(value_name = "KERNEL | FILE.trace")]
    pub targets: Vec<PathBuf>,
    #[command(flatten)]
    pub parameters: Parameters,
    /// Also write the paper's form: the entire trace as one script
    #[arg(long)]
    pub whole: bool,
    #[command(flatten)]
    pub folders: Folders,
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
    /// A program that prints a trace. {n} and {p} in its arguments stand for the
    /// size and the modulus; with neither, the two are added at the end
    #[arg(last = true)]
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

#[derive(Args)]
#[command(next_help_heading = "Kernel")]
pub(super) struct Parameters {
    /// Sizes, such as 8, 2..54 or 2,5,10..12; a range includes its end
    #[arg(long, value_name = "SIZES", allow_hyphen_values = true)]
    pub n: Option<String>,
    /// The modulus [default for dtrsm: pmax(N)]
    #[arg(long, allow_negative_numbers = true)]
    pub p: Option<String>,
    /// f32, f64, f80 or f128 [default: f64]
    #[arg(long)]
    pub format: Option<String>,
    /// Residues around zero, not from 0 to p-1
    #[arg(long)]
    pub balanced: bool,
    /// For blocked-dot: the terms between two reductions
    #[arg(long, value_name = "K", alias = "k", allow_negative_numbers = true)]
    pub block: Option<String>,
    /// For reduce: leave out the two corrections
    #[arg(long)]
    pub uncorrected: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Folders")]
pub(super) struct Folders {
    /// Holds the traces and the Gappa scripts
    #[arg(long, value_name = "DIR", default_value = "gappa-out")]
    pub out: PathBuf,
    /// Holds the certificates, the theorems, the logs and the cache
    #[arg(long, value_name = "DIR", default_value = "coq/certificates")]
    pub coq_dir: PathBuf,
}

#[derive(Args)]
#[command(next_help_heading = "Provers")]
pub(super) struct Provers {
    /// The gappa to run [default: from PATH]
    #[arg(long, value_name = "PATH")]
    pub gappa: Option<PathBuf>,
    /// The coqc or rocq to run [default: from PATH]
    #[arg(long, value_name = "PATH")]
    pub coqc: Option<PathBuf>,
    /// How many provers run at once [default: one a core]
    #[arg(short, long, value_name = "N", allow_negative_numbers = true)]
    pub jobs: Option<String>,
    /// The time limit for each run of a prover [default: 600]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    pub timeout: Option<String>,
    /// The memory limit for each run of a prover, on Linux [default: 8192]
    #[arg(long, value_name = "MIB", allow_negative_numbers = true)]
    pub memory: Option<String>,
}

#[derive(Args)]
pub(super) struct Run {
    #[command(flatten)]
    pub provers: Provers,
    /// Write a JSON report (- is standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub json: Option<PathBuf>,
    /// Write a JUnit XML report (- is standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub junit: Option<PathBuf>,
    /// Write a Markdown summary for a CI job's page (- is standard output)
    #[arg(long, value_name = "FILE", alias = "markdown", help_heading = "Output")]
    pub summary: Option<PathBuf>,
}
