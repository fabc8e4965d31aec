//! A dot product modulo a prime, as Rust code is usually written. `rustc` alone builds it.

#[path = "../../src/marks.rs"]
mod marks;

const P: i64 = 65521;

fn reduce(x: f64) -> f64 {
    let r = x - (x * (1.0 / P as f64)).floor() * P as f64;
    if r >= P as f64 { r - P as f64 } else { r.abs() }
}

fn main() {
    let (mut a, mut b, mut k) = (vec![0.0_f64; 5], [0.0_f32; 5], 0_u32);
    marks::inputs(&mut a, 0..=65520, "a");
    marks::inputs(&mut b, 0..=65520, "b");
    marks::input(&mut k, 0..=1000, "k");

    marks::begin();
    let dot: f64 = a.iter().zip(&b).map(|(a, &b)| a * f64::from(b)).sum();
    let (r, s) = (reduce(dot), dot % P as f64);
    let t = (dot as i64 * i64::from(k + 1)).rem_euclid(P).max(0) as u64;
    marks::end();

    marks::output(&r, "r");
    marks::output(&s, "s");
    marks::output(&t, "t");
    marks::constant(P, "p");
    marks::assert("r == sum(a[i] * b[i] for i in range(5)) mod p");
    marks::assert("r == s");
    marks::assert("t == r * (k + 1) mod p");
}
