//! The real binary, with the real provers. A fake prover only injects a fault.

mod bad_input;
mod cpp;
mod docs;
mod first_use;
mod limit;
mod main_job;
mod own_kernel;
mod paper;
mod replay;
mod rounding;
mod running;
mod sandbox;
mod soundness;
