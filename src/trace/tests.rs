//! Properties of tracing, running, printing and parsing.

use super::*;
use crate::case::{Builtin, Kernel};
use crate::kernel::{self, Residues, number::Number};
use crate::numbers::{Dyadic, IBig};
use crate::testing::{inputs_for, seeded};
use proptest::prelude::*;

/// The paper's back-substitution in big integers, with no code in common with the kernel.
fn solve_exactly(n: usize, value: impl Fn(String) -> i128) -> Vec<IBig> {
    let mut x = vec![IBig::ZERO; n];
    for i in (0..n).rev() {
        let solved: IBig = (i + 1..n).map(|j| &x[j] * value(format!("a{i}_{j}"))).sum();
        x[i] = value(format!("b{i}")) - solved;
    }
    x
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_dtrsm_trace_computes_what_f64_and_big_integers_do(n in 2..=54usize, seed: u64) {
        let builtin = Builtin { n: Some(n as u128), ..Builtin::new(Kernel::Dtrsm, Format::F64) };
        let case = builtin.case().unwrap();
        let trace = case.trace().unwrap();
        let inputs = inputs_for(trace, seed);
        let run = trace.run(trace.lines().len(), |id| inputs[id].into());
        prop_assert_eq!(run.violation, None);

        let named: std::collections::HashMap<_, _> =
            trace.inputs().map(|(id, _)| (trace.name(id), inputs[id])).collect();
        let value = |name: String| named.get(name.as_str()).copied().unwrap_or(0);
        let a: Vec<_> = (0..n * n).map(|k| value(format!("a{}_{}", k / n, k % n)) as f64).collect();
        let mut floats: Vec<_> = (0..n).map(|i| value(format!("b{i}")) as f64).collect();
        kernel::dtrsm(n, 1, &a, n, &mut floats, 1);
        let integers = solve_exactly(n, value);
        // Row i ends after the inputs and two steps for each entry from that row down.
        for i in 0..n - 1 {
            let traced = &run.values[named.len() + (n - i) * (n - i - 1) - 1];
            prop_assert_eq!(traced, &Dyadic::from(integers[i].clone()));
            prop_assert_eq!(Some(traced.clone()), Dyadic::from_f64(floats[i]));
        }
    }

    #[test]
    fn every_operation_traces_as_it_runs_on_f64(seed: u64, p in 2..1u64 << 26) {
        fn kernel<T: Number>([a, b]: [T; 2], p: u64) -> T {
            let mut x = kernel::mulmod(a, b, p).add_if_negative(p).sub_if_at_least(p);
            x -= kernel::reduce(a, p) * T::constant(3);
            x += (-b).balanced_modulo(p);
            let y = x.rounded_fma(T::float_constant(0.1), a).rounded_sub(b).rounded_add(x);
            let m = b.abs() + T::constant(1);
            let z = y.floor().modulo(p).rounded_div(m).trunc() + a.fmod(m) / T::constant(4);
            let w = a.balanced_modulo_by(m).add_if_negative_by(m) - b.modulo_by(m).sub_if_at_least_by(a.abs());
            T::sum_in_any_order(&[&[a.select(Relation::Less, b, z, -z)], &[w, T::constant(-3)]])
        }
        let trace = Trace::record(Format::F64, |tracer| {
            kernel(["a", "b"].map(|name| tracer.input(name, -(1 << 30)..=1 << 30)), p)
        });
        let trace = trace.unwrap();
        let inputs = inputs_for(&trace, seed);
        let run = trace.run(trace.lines().len(), |id| inputs[id].into());
        prop_assert_eq!(run.violation, None);
        let on_floats = kernel([inputs[0] as f64, inputs[1] as f64], p);
        prop_assert_eq!(run.values.last().cloned(), Dyadic::from_f64(on_floats));
    }
}

#[test]
fn recording_refuses_what_it_cannot_model_at_the_callers_line() {
    let refusal = |kernel: &dyn Fn(&Tracer, Fp) -> Fp| {
        let trace = Trace::record(Format::F32, |tracer| kernel(tracer, tracer.input("x", 0..=9)));
        trace.unwrap_err().to_string()
    };
    let mut stale = None;
    Trace::record(Format::F32, |tracer| stale = Some(-tracer.input("y", 0..=9))).unwrap();
    for (error, cause) in [
        (refusal(&|tracer, _| tracer.input("x", 0..=1)), "defined twice"),
        (refusal(&|tracer, _| tracer.input("a[i]", 0..=1)), "is not a name"),
        (refusal(&|tracer, _| tracer.inputs("a", 2, Residues::Positive.range(0))[0]), "is empty"),
        (refusal(&|_, x| x * Fp::constant((1 << 24) + 1)), "cannot hold"),
        (refusal(&|_, x| x * Fp::float_constant(f64::NAN)), "finite"),
        (refusal(&|_, x| x.modulo(0)), "modulus"),
        (refusal(&|_, x| x + stale.unwrap()), "another recording"),
    ] {
        assert!(error.starts_with(file!()) && error.contains(cause), "{error}");
    }
    assert!(refusal(&|_, x| x).contains("no operation"));
}

#[test]
fn steps_are_not_named_like_inputs() {
    let trace = Trace::record(Format::F64, |tracer| -tracer.input("t1", 0..=1)).unwrap();
    assert_eq!(trace.quote(1), "t_1 = -t1");
}

#[test]
fn a_trace_past_the_limit_is_refused() {
    let trace = Trace::record(Format::F64, |tracer| {
        (0..MAX_STATEMENTS).fold(tracer.input("x", 0..=1), |x, _| -x)
    });
    assert!(trace.err().unwrap().to_string().contains("4000000 statements at most"));
}
