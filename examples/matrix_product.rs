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
    marks::inputs(&mut a, -bound..=bound, "a");
    marks::inputs(&mut b, -bound..=bound, "b");

    marks::begin();
    multiply(n, &a, &b, &mut c);
    marks::end();

    marks::outputs(&c, "c");
    marks::constant(n, "n");
    marks::assert(
        "c[i*n + j] == sum(a[i*n + k] * b[k*n + j] for k in range(n)) \
         for i in range(n) for j in range(n)",
    );
}

#[expect(unsafe_code, reason = "the crate takes raw pointers")]
fn multiply(n: usize, a: &[f64], b: &[f64], c: &mut [f64]) {
    assert!([a.len(), b.len(), c.len()] == [n * n; 3]);
    let (a, b, c, row) = (a.as_ptr(), b.as_ptr(), c.as_mut_ptr(), n as isize);
    // SAFETY: each matrix has n rows of n entries, and `c` overlaps neither of the others.
    unsafe { matrixmultiply::dgemm(n, n, n, 1.0, a, row, 1, b, row, 1, 0.0, c, row, 1) }
}
