//! The built-in cases: running each kernel on traced inputs, and asserting what it promises.

use crate::case::{Argument, Builtin, Case, Kernel};
use crate::error::{Error, Result, refuse};
use crate::kernel::{self, Residues, number::Number};
use crate::numbers::IBig;
use crate::paper;
use crate::trace::{Fp, Id, Trace, Tracer};

impl Builtin {
    pub fn case(self) -> Result<Case> {
        let (builtin, format) = (self.checked()?, self.format);
        let (n, p) = (builtin.n.unwrap_or_default(), builtin.p.unwrap_or_default() as u64);
        let has_trace = !matches!(builtin.kernel, Kernel::Paper | Kernel::DgemmNeg);
        let trace = has_trace.then(|| builtin.record(n as usize, p)).transpose()?;
        let argument: Option<Box<dyn Argument>> = match builtin.kernel {
            Kernel::Paper => {
                let block =
                    |(n, _)| Self { kernel: Kernel::Dtrsm, n: Some(n as u128), ..self }.case();
                let blocks = kernel::sizes(format).map(block).collect::<Result<_>>()?;
                Some(Box::new(paper::Solver { format, blocks }))
            }
            Kernel::DgemmNeg => Some(Box::new(paper::Product { format, inner: n, p })),
            // Modulo 2, the balanced residues are the positive ones.
            Kernel::Dtrsm if !builtin.balanced || p == 2 => {
                Some(Box::new(paper::Dtrsm { format, n: n as usize, p: p.into() }))
            }
            _ => None,
        };
        Ok(Case {
            name: builtin.name(),
            format,
            builtin: Some(builtin),
            source: None,
            trace,
            argument,
        })
    }

    fn record(&self, n: usize, p: u64) -> Result<Trace> {
        let mut refusal = Ok(());
        let trace = Trace::record(self.format, |tracer| refusal = self.run(tracer, n, p));
        Ok(refusal.and(trace)?.without_origins())
    }

    fn run(&self, tracer: &Tracer, n: usize, p: u64) -> Result<()> {
        let residues = if self.balanced { Residues::Balanced } else { Residues::Positive };
        let range = || residues.range(p);
        match self.kernel {
            Kernel::Dtrsm => {
                let (a, mut b) = triangular_system(tracer, n, residues, p);
                kernel::dtrsm(n, 1, &a, n, &mut b, 1);
            }
            Kernel::LzTrsm => {
                let (a, mut b) = triangular_system(tracer, n, residues, p);
                kernel::lz_trsm(n, 1, p, &a, n, &mut b, 1)
                    .map_err(|refusal| Error::new(refusal.to_string()))?;
                b.iter().for_each(|x| x.assert_in(range()));
            }
            Kernel::Axpy => {
                let [y, a, x] = ["y", "a", "x"].map(|name| tracer.input(name, range()));
                kernel::axpy(y, a, x, p, residues);
            }
            Kernel::Dot | Kernel::BlockedDot => {
                let y = tracer.input("y", range());
                let [a, x] = ["a", "x"].map(|name| tracer.inputs(name, n, range()));
                let block = self.block.map_or(n, |block| block.min(n as u128) as usize);
                kernel::blocked_dot(y, &a, &x, block, p, residues);
            }
            Kernel::Mulmod => self.run_mulmod(tracer, p)?,
            Kernel::Reduce => {
                let x = tracer.input("x", 0..=1 << n);
                let reduce = if self.uncorrected { kernel::reduce_loosely } else { kernel::reduce };
                let remainder = reduce(x, p);
                remainder.assert_in(range());
                remainder.assert_congruent(&[&[x]], p);
            }
            Kernel::Ntt => {
                let mut x = tracer.inputs("x", n, range());
                kernel::ntt(&mut x, &tracer.inputs("w", n / 2, Residues::Balanced.range(p)), p);
            }
            Kernel::DgemmNeg | Kernel::Paper => unreachable!("these cases have no trace"),
        }
        Ok(())
    }

    fn run_mulmod(&self, tracer: &Tracer, p: u64) -> Result<()> {
        let (format, n) = (self.format, self.n.unwrap_or_default());
        if IBig::from(n) * p > format.limit() {
            refuse!("{format} cannot hold operands up to {n} times {p}; lower --n or --p");
        }
        let (n, modulus) = (n as i128, i128::from(p));
        let a = tracer.input("a", -n * modulus..=n * modulus);
        let b = tracer.input("b", -modulus..=modulus);
        let product = kernel::mulmod(a, b, p);
        // Below (n+2)/4 moduli: p for n = 2, and 3p/2 for n = 4.
        let bound = ((n + 2) * modulus - 1) / 4;
        product.assert_in(-bound..=bound);
        product.assert_congruent(&[&[a, b]], p);
        Ok(())
    }
}

impl Case {
    /// The lines that hold DTRSM's unknowns, with the paper's names, in the order of solving.
    /// No other case has any.
    pub fn unknowns(&self) -> Vec<(Id, String)> {
        let (Some(Builtin { kernel: Kernel::Dtrsm, n: Some(n), .. }), Some(trace)) =
            (self.builtin, self.trace())
        else {
            return Vec::new();
        };
        let n = n as usize;
        let line = paper::unknown_lines(trace, n);
        (1..=n).map(|k| (line(k), format!("x{}", n - k))).collect()
    }
}

/// Declares b, then A above its diagonal by columns, as `coq/paper/DtrsmTrace.v` does.
fn triangular_system(tracer: &Tracer, n: usize, residues: Residues, p: u64) -> (Vec<Fp>, Vec<Fp>) {
    let b = tracer.inputs("b", n, residues.range(p));
    let mut a = vec![Fp::UNREAD; n * n];
    for j in 0..n {
        for i in 0..j {
            a[i * n + j] = tracer.input(&format!("a{i}_{j}"), residues.range(p));
        }
    }
    (a, b)
}
