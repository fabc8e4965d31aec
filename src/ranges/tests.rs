//! The analysis against concrete runs.

use super::Analysis;
use crate::case::{Builtin, Kernel};
use crate::numbers::Format;
use crate::testing::{any_trace, inputs_for, seeded};
use crate::trace::Trace;
use proptest::prelude::*;

/// Every line that the analysis accepted runs without fault, within its bounds.
fn check_against_a_run(trace: &Trace, analysis: &Analysis, seed: u64) {
    let inputs = inputs_for(trace, seed);
    let run = trace.run(analysis.reached(), |id| inputs[id].into());
    assert_eq!(run.violation, None, "{trace}");
    for (id, value) in run.values.iter().enumerate() {
        let known = analysis.known(id);
        assert!((&known.lo..=&known.hi).contains(&value), "line {id} of\n{trace}");
        assert!(value.is_zero() || known.grain <= Some(value.exponent()), "line {id} of\n{trace}");
    }
}

proptest! {
    #![proptest_config(seeded(1000))]

    #[test]
    fn ranges_contain_the_values_seen(trace in any_trace(), seeds: [u64; 8]) {
        let analysis = Analysis::of(&trace);
        seeds.into_iter().for_each(|seed| check_against_a_run(&trace, &analysis, seed));
    }
}

#[test]
fn the_ranges_of_built_in_kernels_contain_the_values_seen() {
    for (kernel, n, p) in [
        (Kernel::Dtrsm, 12, 22),
        (Kernel::LzTrsm, 20, 94_906_249),
        (Kernel::Mulmod, 4, (1 << 50) - 27),
        (Kernel::Reduce, 52, 3),
        (Kernel::Ntt, 64, 0x3f00000000001),
    ] {
        let case =
            Builtin { n: Some(n), p: Some(p), ..Builtin::new(kernel, Format::F64) }.case().unwrap();
        let trace = case.trace().unwrap();
        let analysis = Analysis::of(trace);
        assert!(analysis.doubt.is_none(), "{}", case.name);
        (0..50).for_each(|seed| check_against_a_run(trace, &analysis, seed));
    }
}
