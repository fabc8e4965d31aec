//! The `matrixmultiply` crate, unmodified, multiplies integer matrices exactly in `f64`.
//!
//! ```sh
//! cargo build --example matrix_product
//! obligen prove -- target/debug/examples/matrix_product 8 33554432
//! ```
//!
//! The arguments are the size N of the matrices and the bound on their entries.

use obligen::marks;

fn main() {
    let mut arguments = std::env::args().skip(1).map(|word| word.parse().expect("a number"));
    let n: usize = arguments.next().unwrap_or(8);
    let bound = arguments.next().unwrap_or(1 << 25) as i128;

    let [mut a, mut b, mut c] = [(); 3].map(|()| vec![0.0_f64; n * n]);
    for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
        marks::input(&mut a[i * n + j], -bound..=bound, format!("a[{i}][{j}]"));
        marks::input(&mut b[i * n + j], -bound..=bound, format!("b[{i}][{j}]"));
    }

    marks::begin();
    multiply(n, &a, &b, &mut c);
    marks::end();

    for (i, j) in (0..n).flat_map(|i| (0..n).map(move |j| (i, j))) {
        let products: Vec<_> = (0..n).map(|k| format!("a[{i}][{k}] * b[{k}][{j}]")).collect();
        marks::output(&c[i * n + j], format!("c[{i}][{j}]"));
        marks::assert(format!("c[{i}][{j}] == {}", products.join(" + ")));
    }
}

#[expect(unsafe_code, reason = "the crate takes raw pointers")]
fn multiply(n: usize, a: &[f64], b: &[f64], c: &mut [f64]) {
    assert!([a.len(), b.len(), c.len()] == [n * n; 3]);
    let (a, b, c, row) = (a.as_ptr(), b.as_ptr(), c.as_mut_ptr(), n as isize);
    // SAFETY: each matrix has n rows of n entries, and `c` overlaps neither of the others.
    unsafe { matrixmultiply::dgemm(n, n, n, 1.0, a, row, 1, b, row, 1, 0.0, c, row, 1) }
}
