//! The marks that a Rust harness puts around code on plain numbers.
