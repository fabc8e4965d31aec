//! Polynomials over a constant denominator, which is what exact arithmetic computes with.

use super::number::Number;
use crate::error::{Result, refuse};
use crate::numbers::{Dyadic, IBig, Polynomial};
use crate::trace::checks::{check_size, number_too_large, polynomial_too_large};
use dashu_int::ops::Gcd;

#[derive(Clone)]
pub(super) struct Ratio {
    pub numerator: Polynomial,
    /// Odd and positive: powers of two are in the coefficients.
    pub denominator: IBig,
}

impl From<Polynomial> for Ratio {
    fn from(numerator: Polynomial) -> Self {
        Self { numerator, denominator: IBig::ONE }
    }
}

impl From<&Number> for Ratio {
    fn from(number: &Number) -> Self {
        let numerator = Polynomial::constant(number.numerator.clone());
        Self { numerator, denominator: number.denominator.clone() }
    }
}

impl Ratio {
    pub fn number(&self) -> Option<Number> {
        Some(Number::new(self.numerator.as_constant()?, self.denominator.clone()))
    }

    /// `None` unless its coefficients are dyadic.
    pub fn polynomial(self) -> Option<Polynomial> {
        let denominator = Dyadic::from(self.denominator);
        let term =
            |(lines, c): (&[usize], &Dyadic)| Some((lines.to_vec(), c.checked_div(&denominator)?));
        self.numerator.terms().map(term).collect()
    }

    /// Its numerator over a multiple of its denominator.
    pub fn over(self, denominator: &IBig) -> Polynomial {
        if *denominator == self.denominator {
            return self.numerator;
        }
        let factor = Dyadic::from(denominator / self.denominator);
        self.numerator.map_coefficients(|coefficient| coefficient * &factor)
    }

    pub fn common_denominator<'a>(all: impl IntoIterator<Item = &'a Self>) -> Result<IBig> {
        all.into_iter().try_fold(IBig::ONE, |common, Self { denominator, .. }| {
            let common = denominator / IBig::from((&common).gcd(denominator)) * common;
            check_size(&common.clone().into()).map(|()| common)
        })
    }

    pub fn negated(self) -> Self {
        Self { numerator: -self.numerator, ..self }
    }

    pub fn plus(self, other: Self) -> Result<Self> {
        let denominator = Self::common_denominator([&self, &other])?;
        let numerator = self.over(&denominator) + other.over(&denominator);
        if numerator.terms().len() > Polynomial::MAX_TERMS {
            return Err(polynomial_too_large());
        }
        Ok(Self { numerator, denominator })
    }

    pub fn times(&self, other: &Self) -> Result<Self> {
        if let Some((a, b)) = self.numerator.as_constant().zip(other.numerator.as_constant()) {
            check_size(&(&a * &b))?;
        }
        let numerator = self.numerator.checked_mul(&other.numerator);
        let denominator = &self.denominator * &other.denominator;
        check_size(&denominator.clone().into())?;
        Ok(Self { numerator: numerator.ok_or_else(polynomial_too_large)?, denominator })
    }

    pub fn inverse(&self) -> Result<Self> {
        let Some(value) = self.numerator.as_constant() else {
            refuse!(
                "exact arithmetic divides only by a constant, or right inside `floor` or `trunc`; \
                 multiply both sides by the divisor"
            );
        };
        if value.is_zero() {
            refuse!("this divides by zero; change the divisor");
        }
        let scaled = Dyadic::new(self.denominator.clone(), -value.exponent());
        let numerator = Polynomial::constant(if value.is_negative() { -&scaled } else { scaled });
        Ok(Self { numerator, denominator: value.abs().mantissa().clone() })
    }

    pub fn power(&self, exponent: i128) -> Result<Self> {
        let base = if exponent < 0 { self.inverse()? } else { self.clone() };
        let power = |base: &Polynomial| {
            let too_large =
                if base.as_constant().is_some() { number_too_large } else { polynomial_too_large };
            base.checked_pow(exponent.unsigned_abs()).ok_or_else(too_large)
        };
        let denominator = power(&Polynomial::constant(base.denominator.into()))?;
        let denominator = denominator.as_constant().unwrap_or_default().floor();
        Ok(Self { numerator: power(&base.numerator)?, denominator })
    }
}
