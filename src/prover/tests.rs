//! Verdicts on random traces, with the real provers.

use super::*;
use crate::Verdict;
use crate::scripts::Route;
use crate::testing::{random_small_trace, random_trace};
use crate::trace::Id;

fn verdicts(traces: &[Trace]) -> Vec<Report> {
    let job = |(index, trace): (usize, &Trace)| {
        Job::new(Case::of_trace(&format!("random{index}"), trace.clone()))
    };
    let (jobs, folder) =
        (Vec::from_iter(traces.iter().enumerate().map(job)), temporary_folder().unwrap());
    Prover::new().decide(&jobs, &Store::open(folder.path()).unwrap(), &(), &|_| ())
}

/// Whether some values of the `open` inputs, after those `chosen`, break a claim.
fn can_fail(trace: &Trace, open: &[Id], chosen: &mut [i128]) -> bool {
    let [next, later @ ..] = open else {
        return trace.run(trace.lines().len(), |id| chosen[id].into()).violation.is_some();
    };
    let range = trace.input_range(*next, |earlier| chosen[earlier].into());
    let [lo, hi] = [range.lo, range.hi].map(|end| i128::try_from(end).unwrap());
    (lo..=hi).any(|value| {
        chosen[*next] = value;
        can_fail(trace, later, chosen)
    })
}

/// How many are proved, undecided and refuted. Each verdict is held to the exhaustive truth.
fn tally(traces: &[Trace]) -> [usize; 3] {
    let (mut proved, mut undecided, mut refuted) = (0, 0, 0);
    for (trace, report) in traces.iter().zip(verdicts(traces)) {
        let inputs: Vec<_> = trace.inputs().map(|(id, _)| id).collect();
        match (report.verdict(), can_fail(trace, &inputs, &mut vec![0; trace.lines().len()])) {
            (Verdict::Proved, false) => proved += 1,
            (Verdict::Undecided, false) => undecided += 1,
            (Verdict::Refuted, true) => refuted += 1,
            (_, fails) => panic!("it can fail: {fails}\n{report}\n{trace}"),
        }
    }
    [proved, undecided, refuted]
}

#[test]
fn on_small_boxes_no_verdict_differs_from_the_exhaustive_truth() {
    let counts @ [proved, undecided, refuted] =
        tally(&Vec::from_iter((0..500).map(random_small_trace)));
    assert!(refuted > 100 && proved > 100 && proved > 5 * undecided, "{counts:?}");
}

/// Sums and products in any arrangement, with constants, repeats and ranges that miss zero.
fn random_sums_and_products(seed: u64) -> Trace {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut text = String::new();
    for input in 0..6 {
        let lo = random.i32(-9..=2);
        text += &format!("input v{input} in [{lo}, {}]\n", random.i32(lo..=9));
    }
    for line in 6..12 {
        let [a, b, c] = [(); 3].map(|()| match random.u8(..8) {
            0 => random.choice(["0", "3", "(-2)", "1000"]).unwrap().into(),
            1..4 => format!("v{}", line - 1),
            _ => format!("v{}", random.usize(..line)),
        });
        let forms = ["A + B", "A - B", "A * B", "fma(A, B, C)", "-A", "A", "A * B - C"];
        let form = random.choice(forms).unwrap();
        let step = form.replace('A', &a).replace('B', &b).replace('C', &c);
        text += &format!("v{line}: f64 = {step}\n");
    }
    (text + "assert v9 in [-2^53, 2^53]").parse().unwrap()
}

#[test]
fn every_trace_that_is_cut_into_pieces_is_proved() {
    let job = |seed| {
        let case = Case::of_trace(&format!("random{seed}"), random_sums_and_products(seed));
        Job::by(Some(Route::Trace), case).ok()
    };
    let (jobs, folder) = (Vec::from_iter((0..60).filter_map(job)), temporary_folder().unwrap());
    assert!(jobs.len() > 50);
    let reports = Prover::new().decide(&jobs, &Store::open(folder.path()).unwrap(), &(), &|_| ());
    for (job, report) in jobs.iter().zip(reports) {
        assert!(report.is_proved(), "{report}\n{}", job.case.trace().unwrap());
    }
}

/// An equation between two lines that belong together, or that only seem to.
fn pair_of_lines(seed: u64) -> Trace {
    let mut random = fastrand::Rng::with_seed(seed);
    let mut pick = |choices: &[&'static str]| choices[random.usize(..choices.len())];
    let (lo, m) = (pick(&["0", "0", "-20"]), pick(&["4", "7", "n"]));
    let (high, low) = match pick(&["division", "choices"]) {
        "division" => {
            let part = pick(&["floor", "floor", "trunc", "rint"]);
            (format!("{part}(a / {m})"), format!("{}(a, {m})", pick(&["mod", "fmod", "bmod"])))
        }
        _ => {
            let carry = pick(&[">= m, 1, 0", "< m, 0, 1", "> m, 1, 0", "<= m, 0, 1"]);
            let digit = pick(&["sub_if_at_least(a, m)", "select(a <= m, a, a - m)"]);
            (format!("select(a {carry})").replace('m', m), digit.replace('m', m))
        }
    };
    let mut lines = [format!("q ~= {high}"), format!("r ~= {low}")];
    lines.rotate_left(seed as usize % 2);
    let inputs = format!("input a in [{lo}, 30]\ninput n in [2, 9]");
    format!("{inputs}\n{}\nassert a * a == a * (q * {m} + r)", lines.join("\n")).parse().unwrap()
}

#[test]
fn lines_are_paired_only_where_they_belong_together() {
    let counts @ [proved, undecided, refuted] = tally(&Vec::from_iter((0..60).map(pair_of_lines)));
    assert!(refuted > 15 && proved > 15 && proved > 3 * undecided, "{counts:?}");
}

/// The analysis only predicts; this holds it to what Gappa and Coq really accept.
#[test]
fn whatever_the_analysis_accepts_is_proved() {
    let is_accepted = |trace: &Trace| crate::ranges::Analysis::of(trace).doubt.is_none();
    let traces: Vec<_> = (0..400).map(random_trace).filter(is_accepted).collect();
    assert!(traces.len() > 100, "{}", traces.len());
    for (trace, report) in traces.iter().zip(verdicts(&traces)) {
        assert_eq!(report.verdict(), Verdict::Proved, "{report}\n{trace}");
    }
}
