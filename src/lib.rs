//! Proves that floating-point code computes exactly.
//!
//! Write a kernel over the [`Number`] trait, so that one source runs on `f64` and
//! on the tracing type [`Fp`]. Declare the ranges of its inputs, and obligen has
//! Gappa and Coq prove that no operation rounds for any of them, or finds an
//! input on which one does.
//!
//! ```
//! use obligen::{Format, Number, Trace};
//!
//! fn axpy<T: Number>(y: T, a: T, x: T) -> T {
//!     (y + a * x).balanced_modulo(8191)
//! }
//!
//! let trace = Trace::record(Format::F32, |tracer| {
//!     let [y, a, x] = ["y", "a", "x"].map(|name| tracer.input(name, -4095..=4095));
//!     axpy(y, a, x)
//! })?;
//! let report = obligen::prove(&trace)?;
//! assert!(report.is_proved(), "{report}");
//! # Ok::<(), obligen::Error>(())
//! ```
//!
//! Proving needs `gappa`, `coqc` and Gappa's Coq library (on Debian: `gappa`, `coq`
//! and `libcoq-gappa`). The default feature `cli` is the `obligen` command; a
//! library user can turn it off.

// The command line is the only user of the built-in cases and of stored folders.
#![cfg_attr(not(feature = "cli"), allow(dead_code, unused_imports))]

// Shared by every stage.
mod budget;
mod decode;
mod error;
mod files;
mod interrupt;
mod numbers;
mod pool;
mod process;
mod templates;

// The stages. `docs/architecture.md` gives their order; none imports a later one.
mod builtins;
mod case;
mod certificates;
mod counterexample;
pub mod kernel;
pub mod marks;
#[cfg(feature = "cli")]
mod native;
mod obligations;
mod paper;
mod prover;
mod ranges;
#[cfg(feature = "cli")]
mod recorder;
mod report;
mod scripts;
mod trace;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(test)]
mod testing;

/// Runs the Rust examples of the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/your-kernel.md")]
struct Manual;

pub use error::Error;
pub use kernel::{Residues, number::Number};
pub use numbers::{Format, Relation};
pub use prover::{Prover, prove};
pub use report::{Report, Verdict};
pub use trace::{Exact, Fp, Trace, Tracer};
