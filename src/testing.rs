//! Shared by the unit tests.

use proptest::test_runner::{Config, RngSeed};

/// The same `cases` on every run and every machine.
pub(crate) fn seeded(cases: u32) -> Config {
    Config { cases, rng_seed: RngSeed::Fixed(2008), failure_persistence: None, ..Config::default() }
}
