//! The functions of constant integers: `range`, `pow` and `bitrev`.

use crate::error::{Result, refuse};
use crate::numbers::{IBig, bit_length};
use dashu_int::fast_div::ConstDivisor;
use dashu_int::ops::UnsignedAbs;

/// The time that `pow` takes grows with the cube of this.
const MAX_POWER_BITS: usize = 4096;

/// The values of `range(start, end, step)`.
#[derive(Clone, Copy)]
pub(super) struct Rounds {
    start: i128,
    step: i128,
    pub count: u64,
}

impl Rounds {
    pub fn new(arguments: [IBig; 3]) -> Result<Self> {
        let [Ok(start), Ok(end), Ok(step)] = arguments.map(|n| i64::try_from(n).map(i128::from))
        else {
            refuse!("a `range` takes numbers below 2^63; use a shorter one");
        };
        if step == 0 {
            refuse!("the step of this `range` is zero; change it");
        }
        let distance = ((end - start) * step.signum()).max(0).unsigned_abs();
        Ok(Self { start, step, count: distance.div_ceil(step.unsigned_abs()) as u64 })
    }

    pub fn values(self) -> impl Iterator<Item = i128> {
        (0..self.count).map(move |round| self.start + i128::from(round) * self.step)
    }
}

/// From 0 to the modulus less one. As in Python, a negative exponent takes the inverse.
pub(super) fn modular_power([base, exponent, modulus]: [IBig; 3]) -> Result<IBig> {
    if modulus <= IBig::ZERO {
        refuse!("a modulus must be positive, and this one is {modulus}");
    } else if bit_length(&modulus).max(bit_length(&exponent)) > MAX_POWER_BITS {
        refuse!("`pow` takes an exponent and a modulus of {MAX_POWER_BITS} binary digits at most");
    } else if modulus.is_one() {
        return Ok(IBig::ZERO);
    }
    let ring = ConstDivisor::new((&modulus).unsigned_abs());
    let residue = ring.reduce(base.clone());
    let Some(residue) = (if exponent < IBig::ZERO { residue.inv() } else { Some(residue) }) else {
        refuse!("{base} has no inverse modulo {modulus}, so its exponent cannot be negative");
    };
    Ok(residue.pow(&exponent.unsigned_abs()).residue().into())
}

/// The number whose `bits` binary digits are those of `number`, backwards.
pub(super) fn bit_reversal([number, bits]: [IBig; 2]) -> Result<IBig> {
    let Some(width) = u32::try_from(&bits).ok().filter(|&width| width <= u64::BITS) else {
        refuse!("`bitrev` reverses from 0 to 64 binary digits, and this asks for {bits}");
    };
    match u128::try_from(&number) {
        Ok(digits) if digits >> width == 0 => {
            Ok(digits.reverse_bits().checked_shr(u128::BITS - width).unwrap_or(0).into())
        }
        _ => refuse!("`bitrev(i, {bits})` takes an i from 0 to 2^{bits} - 1, and not {number}"),
    }
}
