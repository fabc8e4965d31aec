//! A dot product modulo a prime, as Rust code is usually written. `rustc` alone builds it.

#[allow(dead_code)]
#[path = "../../src/marks.rs"]
mod marks;

const P: i64 = 65521;

fn reduce(x: f64) -> f64 {
    let r = x - (x * (1.0 / P as f64)).floor() * P as f64;
    if r >= P as f64 { r - P as f64 } else { r.abs() }
}

fn main() {
    let (mut a, mut b, mut k) = (vec![0.0_f64; 5], [0.0_f32; 5], 0_u32);
    for i in 0..5 {
        marks::input(&mut a[i], 0..=65520, format!("a{i}"));
        marks::input(&mut b[i], 0..=65520, format!("b{i}"));
    }
    marks::input(&mut k, 0..=1000, "k");

    marks::begin();
    let dot: f64 = a.iter().zip(&b).map(|(a, &b)| a * f64::from(b)).sum();
    let (r, s) = (reduce(dot), dot % P as f64);
    let t = (dot as i64 * i64::from(k + 1)).rem_euclid(P).max(0) as u64;
    marks::end();

    marks::output(&r, "r");
    marks::output(&s, "s");
    marks::output(&t, "t");
    marks::assert(format!("r == a0*b0 + a1*b1 + a2*b2 + a3*b3 + a4*b4 mod {P}"));
    marks::assert("r == s");
    marks::assert(format!("t == r * (k + 1) mod {P}"));
}
