//! The groups of flags that several commands share.

use clap::Args;
use std::path::PathBuf;

#[derive(Args)]
#[command(next_help_heading = "Kernel")]
pub(super) struct Parameters {
    /// Sizes, such as 8, 2..54 or 2,5,10..12; a range includes its end
    #[arg(long, value_name = "SIZES", allow_hyphen_values = true)]
    pub n: Option<String>,
    /// Moduli, such as 2^31-1 or 3,1000..2500 [default for dtrsm: pmax(N)]
    #[arg(long, value_name = "MODULI", allow_hyphen_values = true)]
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
    #[command(flatten)]
    pub jobs: Jobs,
    #[command(flatten)]
    pub limits: Limits,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub(super) struct Jobs {
    /// How many provers or programs run at once [default: one a core]
    #[arg(short, long, value_name = "N", allow_negative_numbers = true)]
    pub jobs: Option<String>,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub(super) struct Limits {
    /// The time limit for each run of a prover or a program [default: 600]
    #[arg(long, value_name = "SECONDS", allow_negative_numbers = true)]
    pub timeout: Option<String>,
    /// The memory limit for each run of a prover or a program, on Linux [default: 8192]
    #[arg(long, value_name = "MIB", allow_negative_numbers = true)]
    pub memory: Option<String>,
}

#[derive(Args)]
pub(super) struct Run {
    #[command(flatten)]
    pub provers: Provers,
    #[command(flatten)]
    pub reports: Reports,
}

#[derive(Args)]
pub(super) struct Reports {
    /// Write a JSON report (- is standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub json: Option<PathBuf>,
    /// Write a JUnit XML report (- is standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub junit: Option<PathBuf>,
    /// Write a Markdown summary for a CI job's page (- is standard output)
    #[arg(long, value_name = "FILE", alias = "markdown", help_heading = "Output")]
    pub summary: Option<PathBuf>,
    /// Write one HTML page, with each case's theorem and source (- is standard output)
    #[arg(long, value_name = "FILE", help_heading = "Output")]
    pub html: Option<PathBuf>,
}
