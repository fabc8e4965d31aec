//! The built-in kernels, by name.

use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub(crate) enum Kernel {
    Dtrsm,
    Axpy,
    Dot,
    BlockedDot,
    DgemmNeg,
    LzTrsm,
    Paper,
    Mulmod,
    Reduce,
    Ntt,
}

impl Kernel {
    pub const ALL: [Self; 10] = [
        Self::Dtrsm,
        Self::Axpy,
        Self::Dot,
        Self::BlockedDot,
        Self::DgemmNeg,
        Self::LzTrsm,
        Self::Paper,
        Self::Mulmod,
        Self::Reduce,
        Self::Ntt,
    ];

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|kernel| kernel.name() == name.replace('_', "-").to_lowercase())
    }

    pub fn name(self) -> &'static str {
        self.entry().0
    }

    pub fn summary(self) -> &'static str {
        self.entry().1
    }

    /// The flags that it takes, besides `--format`. Brackets mark the optional ones.
    pub fn flags(self) -> &'static str {
        self.entry().2
    }

    pub fn takes(self, flag: &str) -> bool {
        self.flags().split([' ', '[', ']']).any(|word| word == flag)
    }

    fn entry(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Dtrsm => (
                "dtrsm",
                "a unit triangular solve of size n, unreduced",
                "[--n] [--p] [--balanced]",
            ),
            Self::Axpy => ("axpy", "y + a x, then a remainder", "--p [--balanced]"),
            Self::Dot => ("dot", "y plus n products, then a remainder", "--n --p [--balanced]"),
            Self::BlockedDot => (
                "blocked-dot",
                "the same, with a remainder after every block",
                "--block --p [--n] [--balanced]",
            ),
            Self::DgemmNeg => {
                ("dgemm-neg", "Y - A X of inner dimension n, by induction", "--n --p")
            }
            Self::LzTrsm => ("lz-trsm", "one trace of the whole solver, of size n", "--n --p"),
            Self::Paper => ("paper", "the whole solver, for every size and modulus", ""),
            Self::Mulmod => {
                ("mulmod", "a b modulo p by two FMAs, for |a b| <= n p^2", "[--n] [--p]")
            }
            Self::Reduce => (
                "reduce",
                "x mod p by a rounded inverse, for 0 <= x <= 2^n",
                "--p [--n] [--uncorrected]",
            ),
            Self::Ntt => ("ntt", "a lazy radix-2 transform of n points", "[--n] [--p]"),
        }
    }
}
