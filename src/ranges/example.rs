//! One admissible input, by which Coq shows that the theorem is about something.

use crate::numbers::{Dyadic, IBig};
use crate::trace::{Id, Statement, Trace};
use std::collections::{BTreeMap, BTreeSet};

const TRIES: u64 = 64;

/// A value for each input that has or gives a bound in other inputs; the rest take their
/// lower bound. Fails with an input whose range came out empty each time.
pub(super) fn example(trace: &Trace) -> Result<Vec<(Id, IBig)>, Id> {
    let mut linked = BTreeSet::new();
    for (id, statement) in trace.statements() {
        if let Statement::Input { ends: Some(ends), .. } = statement {
            linked.extend(ends.iter().flat_map(|end| end.variables()).chain([id]));
        }
    }
    let attempt = |seed: u64| {
        let (mut values, mut random) =
            (BTreeMap::<Id, IBig>::new(), fastrand::Rng::with_seed(seed));
        for &id in &linked {
            let Statement::Input { range, ends, .. } = trace.statement(id) else { continue };
            let (lo, hi) = match ends.as_deref() {
                Some(ends) => {
                    let [lo, hi] = ends
                        .each_ref()
                        .map(|end| end.evaluate(|i| Dyadic::from(values[&i].clone())));
                    (lo.ceil(), hi.floor())
                }
                None => (range.lo.clone(), range.hi.clone()),
            };
            // The first two tries take every input low, and every input high.
            let quarters = [0, 4].get(seed as usize).copied().unwrap_or_else(|| random.u8(..=4));
            let value = (lo <= hi).then(|| (hi - &lo) * quarters / 4 + lo);
            values.insert(id, value.ok_or(id)?);
        }
        Ok(values.into_iter().collect())
    };
    (1..TRIES).fold(attempt(0), |found, seed| found.or_else(|_| attempt(seed)))
}
