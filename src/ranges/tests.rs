//! The analysis against concrete runs.

use super::{Analysis, Hint};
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

#[test]
fn lines_keep_residues_only_where_that_saves_work() {
    let residues = |text: &str| {
        let analysis = Analysis::of(&text.parse().unwrap());
        assert!(analysis.doubt.is_none(), "{text}");
        let hints = analysis.hints.iter().flat_map(|(_, hints)| hints);
        hints.filter(|hint| matches!(hint, Hint::Residue(_))).count()
    };
    // Each result of the first four rounds goes into two of the next.
    assert_eq!(residues(include_str!("../../tests/cases/families/whole_transform.trace")), 4 * 32);
    // These claims share their unknowns too, but the last one's residue has 2^12 terms.
    let row = "sum(a[i][j] * x[j] for j in range(i))";
    let solve = format!(
        "input b[i] in [0, 6] for i in range(13)
         input a[i][j] in [0, 6] for i in range(13) for j in range(i)
         x[i]: int = mod(b[i] - {row}, 7) for i in range(13)
         assert x[i] + {row} == b[i] mod 7 for again in range(12) for i in range(13)"
    );
    assert_eq!(residues(&solve), 0);
}
