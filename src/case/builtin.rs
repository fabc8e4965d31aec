//! A built-in kernel with its parameters: their defaults, their limits, and the case's name.

use super::Kernel;
use crate::error::{Result, refuse};
use crate::kernel;
use crate::numbers::Format;
use crate::trace::MAX_STATEMENTS;
use serde::{Deserialize, Serialize};

/// The first of FLINT's transform primes: 50 bits, and 1 modulo 2^44.
const TRANSFORM_PRIME: u64 = 0x3f00000000001;

/// The flags as given; [`Self::case`] fills in defaults and checks them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub(crate) struct Builtin {
    pub kernel: Kernel,
    pub format: Format,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "decimal")]
    pub n: Option<u128>,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "decimal")]
    pub p: Option<u128>,
    #[serde(default, skip_serializing_if = "Option::is_none", with = "decimal")]
    pub block: Option<u128>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub balanced: bool,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub uncorrected: bool,
}

/// JSON readers round large numbers, so these are stored as strings.
pub(super) mod decimal {
    use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};

    pub fn serialize<S: Serializer>(value: &Option<u128>, to: S) -> Result<S::Ok, S::Error> {
        value.map(|value| value.to_string()).serialize(to)
    }

    pub fn deserialize<'a, D: Deserializer<'a>>(from: D) -> Result<Option<u128>, D::Error> {
        String::deserialize(from)?.parse().map(Some).map_err(D::Error::custom)
    }
}

impl Builtin {
    pub fn new(kernel: Kernel, format: Format) -> Self {
        let (n, p, block) = (None, None, None);
        Self { kernel, format, n, p, block, balanced: false, uncorrected: false }
    }

    pub fn name(&self) -> String {
        let numbered = |letter, value: Option<u128>| value.map(|value| format!("{letter}{value}"));
        let parts = [
            Some(self.kernel.name().replace('-', "_")),
            self.balanced.then(|| "balanced".into()),
            self.uncorrected.then(|| "uncorrected".into()),
            numbered('n', self.n),
            numbered('k', self.block),
            numbered('p', self.p),
            (self.kernel != Kernel::Paper || self.format != Format::F64)
                .then(|| self.format.to_string()),
        ];
        parts.into_iter().flatten().collect::<Vec<_>>().join("_")
    }

    /// Fills in the defaults, and refuses what the kernel cannot be traced with.
    pub fn checked(mut self) -> Result<Self> {
        let (name, format, usage) = (self.kernel.name(), self.format, self.kernel.flags());
        let t = format.precision();
        self.n = self.n.or(match self.kernel {
            Kernel::BlockedDot => self.block.map(|block| block.saturating_mul(2)),
            Kernel::Mulmod => Some(2),
            Kernel::Reduce => Some((t - 1).into()),
            Kernel::Ntt => Some(64),
            _ => None,
        });
        if self.block == Some(0) {
            refuse!("--block 0 holds no term; choose a block of 1 or more");
        }
        self.n.map_or(Ok(()), |n| self.check_size(n))?;
        self.p = match (self.p, self.kernel, self.n) {
            (None, Kernel::Dtrsm, Some(n)) => match kernel::pmax(format, n as usize) {
                Some(p) => Some(p.into()),
                None => refuse!(
                    "--n {n} has no pmax in {format}; choose a size from 2 to {}, or give --p",
                    t + 1
                ),
            },
            (None, Kernel::Mulmod | Kernel::Ntt, _) if format != Format::F32 => {
                Some(TRANSFORM_PRIME.into())
            }
            (p, ..) => p,
        };
        let numbers = [("--block", self.block), ("--n", self.n), ("--p", self.p)];
        let switches = [("--balanced", self.balanced), ("--uncorrected", self.uncorrected)];
        let given = numbers.map(|(flag, value)| (flag, value.is_some()));
        for (flag, given) in given.into_iter().chain(switches) {
            if given && !self.kernel.takes(flag) {
                refuse!("{name} does not take {flag}; leave it out");
            }
        }
        for (flag, given) in given {
            if !given && self.kernel.takes(flag) {
                refuse!("{name} needs {flag}; its flags are {usage}");
            }
        }
        let largest = (1u128 << t).min(u64::MAX.into());
        if let Some(p) = self.p.filter(|p| !(2..=largest).contains(p)) {
            refuse!("--p {p} is not a modulus for {format}; choose one from 2 to {largest}");
        }
        Ok(self)
    }

    /// The smallest size, and the largest whose trace is not too long to record.
    pub fn sizes(&self) -> (u128, u128) {
        let (room, t) = (MAX_STATEMENTS as u128, self.format.precision());
        match self.kernel {
            Kernel::Dtrsm => (2, (room * 2 / 3).isqrt() - 1),
            Kernel::LzTrsm => (2, (room * 2 / 5).isqrt() - 2),
            Kernel::Dot | Kernel::BlockedDot => (1, room / 5 - 1),
            Kernel::Reduce => (1, t.into()),
            Kernel::Ntt => (2, 1 << 14),
            _ => (1, 1 << 120),
        }
    }

    fn check_size(&self, n: u128) -> Result<()> {
        let (name, (least, most)) = (self.kernel.name(), self.sizes());
        if self.kernel.takes("--n") && !(least..=most).contains(&n) {
            refuse!("--n {n} is not a size for {name}; choose one from {least} to {most}");
        }
        if self.kernel == Kernel::Ntt && !n.is_power_of_two() {
            refuse!("--n {n} is not a size for ntt; choose a power of two");
        }
        Ok(())
    }
}
