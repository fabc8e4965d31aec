//! The search is called directly, with no analysis to point the way and no prover.

mod random;
mod rare;
mod reports;

use super::search::search;
use super::{Miss, Witness};
use crate::trace::Trace;
use std::time::Duration;

/// The search is bounded in work long before this.
const TIME: Duration = Duration::from_secs(600);

fn parsed(text: &str) -> Trace {
    text.parse().unwrap_or_else(|error| panic!("{error}\n{text}"))
}

fn searched(text: &str) -> Result<Witness, Miss> {
    search(&parsed(text), 0, &[], TIME, None)
}

fn refuted(text: &str) -> Witness {
    searched(text).unwrap_or_else(|miss| panic!("{miss:?}\n{text}"))
}

fn input(witness: &Witness, name: &str) -> i128 {
    witness.inputs.iter().find(|input| input.0 == name).unwrap().1
}

/// A balanced remainder `r` of `x` in f32, as a compiler writes it with no rounding instruction.
fn compiled_reduction(r: &str, x: &str, p: i32) -> String {
    let inverse = crate::numbers::Dyadic::from_f64(f64::from(1.0 / p as f32)).unwrap();
    format!(
        "{r}_t ~= {x} * {inverse}\n{r}_i: int = trunc({r}_t)\n{r}_f ~= {r}_i\n\
         {r}_g ~= {r}_f - select({r}_f > {r}_t, 1, 0)\n\
         {r}_q = select(abs({r}_t) < 8388608, {r}_g, {r}_t)\n\
         {r}_m ~= {r}_q * {p}\n{r}_d ~= {x} - {r}_m\n\
         {r}_e ~= select({r}_d < -{half}, {r}_d + {p}, {r}_d)\n\
         {r} ~= select({r}_e > {half}, {r}_e - {p}, {r}_e)\n",
        half = p / 2
    )
}

/// A dot product as FFLAS computes it: one product, reduced, and then `block` more.
fn blocked_dot(p: i32, block: usize) -> String {
    let products = |from| (from..=block).map(|i| format!("a{i} * b{i}")).collect::<Vec<_>>();
    let half = p / 2;
    let inputs = (0..=block).map(|i| format!("input a{i}, b{i} in [-{half}, {half}]\n"));
    format!(
        "format f32\n{}x ~= a0 * b0\n{}y ~= {} + c\n{}\
         assert r in [-{half}, {half}]\nassert r == {} mod {p}",
        inputs.collect::<String>(),
        compiled_reduction("c", "x", p),
        products(1).join(" + "),
        compiled_reduction("r", "y", p),
        products(0).join(" + "),
    )
}
