//! Random traces with every operation and type, against their exact runs.

use super::super::circuit::Circuit;
use super::super::point::Point;
use super::{TIME, search, searched};
use crate::counterexample::Miss;
use crate::numbers::Range;
use crate::trace::Trace;
use fastrand::Rng;

const LITERALS: [&str; 9] =
    ["0", "-1", "3", "103", "4097", "0x1p-1", "-0x1.3e22cp-7", "0x1p-120", "0x1p100"];
const OPERATIONS: [&str; 21] = [
    "sqrt(A)",
    "A",
    "-A",
    "abs(A)",
    "A + B",
    "A - B",
    "A * B",
    "A * B",
    "A / B",
    "fma(A, B, C)",
    "rint(A)",
    "floor(A)",
    "trunc(A)",
    "mod(A, B)",
    "bmod(A, B)",
    "fmod(A, B)",
    "add_if_negative(A, B)",
    "sub_if_at_least(A, B)",
    "select(A ? B, C, A)",
    "sum(A * B, -C, B)",
    "A * A",
];
const CLAIMS: [&str; 5] =
    ["A in [-9000, 2^60]", "A ? B", "A * A + 1 ? -abs(B)", "A == B mod 2", "A * C == 0 mod C"];

/// Lines that the reader refuses, for their types mostly, are left out.
fn random_trace(random: &mut Rng) -> Trace {
    let mut text = format!("format {}\n", ["f32", "f64"][random.usize(..2)]);
    let mut first = 0;
    for name in 0..2 {
        let starts = [-3, 1, 4090, (1 << 24) - 9, 94906260, (1 << 53) - 9, (1i128 << 64) - 9];
        let lo = starts[random.usize(..starts.len())];
        let ty = if lo > 1 << 24 || random.usize(..8) == 0 { ": int" } else { "" };
        let hi = if name == 1 && random.usize(..4) == 0 {
            format!("{lo} + x0 - ({first}) - 2")
        } else {
            (lo + 7).to_string()
        };
        let line = format!("input x{name}{ty} in [{lo}, {hi}]\n");
        let is_read = (text.clone() + &line + "y = 1").parse::<Trace>().is_ok();
        text += if is_read { &line } else { "input x1 in [0, 5]\n" };
        first = lo;
    }
    let (mut names, last) = (2, random.usize(3..9));
    loop {
        let mut line = match names < last {
            true => format!(
                "x{names}{} {} {}\n",
                ["", "", "", ": f32", ": f64", ": f64", ": f80", ": int"][random.usize(..8)],
                ["=", "~=", "~="][random.usize(..3)],
                OPERATIONS[random.usize(..OPERATIONS.len())]
            ),
            false => format!("assert {}\n", CLAIMS[random.usize(..CLAIMS.len())]),
        };
        line = line.replace('?', ["<", "<=", "==", "!=", ">=", ">"][random.usize(..6)]);
        for letter in ['A', 'B', 'C'] {
            let operand = match random.usize(..4) {
                0 => LITERALS[random.usize(..LITERALS.len())].to_owned(),
                1 => format!("x{}", names - 1),
                _ => format!("x{}", random.usize(..names)),
            };
            line = line.replace(letter, &operand);
        }
        match (text.clone() + &line).parse::<Trace>() {
            Ok(trace) if names == last || names > 3 && random.usize(..4) == 0 => return trace,
            Ok(_) => (text, names) = (text + &line, names + 1),
            Err(_) => {}
        }
    }
}

fn admissible_inputs(trace: &Trace) -> Vec<[i128; 2]> {
    let values = |range: Range| range.lo.try_into().unwrap()..=range.hi.try_into().unwrap();
    let pairs = values(trace.input_range(0, |_| unreachable!())).flat_map(|first: i128| {
        values(trace.input_range(1, |_| first.into())).map(move |second| [first, second])
    });
    pairs.collect()
}

#[test]
fn the_quick_run_agrees_with_the_exact_one() {
    let mut random = Rng::with_seed(1);
    for _ in 0..1500 {
        let trace = random_trace(&mut random);
        let circuit = Circuit::of(&trace);
        let mut point = Point::new(&circuit);
        for inputs in admissible_inputs(&trace).into_iter().step_by(5) {
            point.wishes = inputs.into();
            point.run(&circuit);
            let run = trace.run(trace.lines().len(), |id| inputs[id].into());
            let failing = point.failures.map(|[first, _]| circuit.lines[first]);
            assert_eq!(failing, run.violation.map(|_| run.values.len()), "{inputs:?}\n{trace}");
            for (id, _) in trace.steps().take_while(|&(id, _)| id < run.values.len()) {
                let value = point.exact(circuit.slots_of(id).end - 1);
                assert_eq!(value, run.values[id], "line {id} on {inputs:?}\n{trace}");
            }
        }
    }
}

#[test]
fn no_failure_is_missed_and_none_made_up() {
    let (mut random, mut wrong) = (Rng::with_seed(2), 0);
    for _ in 0..1500 {
        let trace = random_trace(&mut random);
        let inputs = admissible_inputs(&trace);
        let fails = |inputs: &[i128; 2]| {
            trace.run(trace.lines().len(), |id| inputs[id].into()).violation.is_some()
        };
        match search(&trace, 0, &[], TIME, None) {
            Ok(witness) => {
                let found = [0, 1].map(|id| witness.inputs[id].1);
                assert!(inputs.contains(&found) && fails(&found), "{found:?}\n{trace}");
                wrong += 1;
            }
            Err(miss) => assert!(miss.tried_all.is_some() && !inputs.iter().any(fails), "{trace}"),
        }
    }
    assert!((300..1200).contains(&wrong), "{wrong}");
}

/// In a box this large it is the moves that search. They have less to go on than usual, as
/// the values may be huge, tiny or undefined.
#[test]
fn a_failure_at_an_end_of_a_large_box_is_found() {
    let (mut random, mut wrong) = (Rng::with_seed(3), 0);
    for _ in 0..600 {
        let small = random_trace(&mut random).to_string();
        let steps: Vec<_> = small.lines().filter(|line| !line.starts_with("input")).collect();
        let (format, steps) = (steps[0], steps[1..].join("\n"));
        let inputs = "input x0 in [-2^23, 2^24]\ninput x1 in [-5, x0]";
        let Ok(trace) = format!("{format}\n{inputs}\n{steps}").parse::<Trace>() else { continue };
        let fails = |inputs: [i128; 2]| {
            trace.run(trace.lines().len(), |id| inputs[id].into()).violation.is_some()
        };
        if [[-5, -5], [1 << 24, -5], [1 << 24, 1 << 24]].into_iter().any(fails) {
            let witness = search(&trace, 0, &[], TIME, None).unwrap_or_else(|_| panic!("{trace}"));
            let [x0, x1] = [0, 1].map(|id| witness.inputs[id].1);
            assert!((-5..=x0).contains(&x1) && fails([x0, x1]), "{trace}");
            wrong += 1;
        }
    }
    assert!(wrong > 100, "{wrong}");
}

#[test]
fn only_admissible_inputs_that_are_read_are_counted() {
    let text = "input unread in [0, 2^50]\ninput n in [0, 9]\ninput a in [2, n]\nb = a - n";
    assert_eq!(searched(text).unwrap_err(), Miss { tried_all: Some(36), rejected: 0 });
}

#[test]
fn a_run_that_gives_up_vouches_for_nothing() {
    let squares: String = (0..18).map(|i| format!("x{}: int = x{i} * x{i}\n", i + 1)).collect();
    let text = format!("input x0: int in [2, 3]\n{squares}assert x18 >= 0");
    assert_eq!(searched(&text).unwrap_err(), Miss::default());
}
