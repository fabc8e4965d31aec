//! Sparse polynomials with exact coefficients, in numbered variables.

use super::Dyadic;
use std::collections::BTreeMap;
use std::ops::{Add, Neg, Sub};

/// Each key is a sorted list of variables, with repeats for powers.
/// No coefficient is zero.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Polynomial(BTreeMap<Vec<usize>, Dyadic>);

impl Polynomial {
    pub const MAX_TERMS: usize = 10_000;
    pub const MAX_DEGREE: usize = 64;
    pub const MAX_COEFFICIENT_BITS: u64 = 1 << 16;

    pub fn constant(value: Dyadic) -> Self {
        [(Vec::new(), value)].into_iter().collect()
    }

    pub fn variable(index: usize) -> Self {
        [(vec![index], Dyadic::from(1))].into_iter().collect()
    }

    pub fn terms(&self) -> impl ExactSizeIterator<Item = (&[usize], &Dyadic)> {
        self.0.iter().map(|(variables, coefficient)| (variables.as_slice(), coefficient))
    }

    pub fn variables(&self) -> impl Iterator<Item = usize> {
        self.0.keys().flatten().copied()
    }

    /// Its value, if it has no variable.
    pub fn as_constant(&self) -> Option<Dyadic> {
        match self.0.last_key_value() {
            Some((variables, value)) => variables.is_empty().then(|| value.clone()),
            None => Some(Dyadic::default()),
        }
    }

    /// The variable that it is, if it is no more than that.
    pub fn as_variable(&self) -> Option<usize> {
        let (variables, coefficient) = self.0.first_key_value().filter(|_| self.0.len() == 1)?;
        (variables.len() == 1 && *coefficient == Dyadic::from(1)).then(|| variables[0])
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    /// `None` past the size limits, which repeated squaring reaches quickly.
    pub fn checked_mul(&self, other: &Self) -> Option<Self> {
        if self.0.len() * other.0.len() > Self::MAX_TERMS {
            return None;
        }
        let mut product = Self::default();
        for (left, a) in self.terms() {
            for (right, b) in other.terms() {
                let (mut variables, coefficient) = ([left, right].concat(), a * b);
                let bits = coefficient.digits();
                if variables.len() > Self::MAX_DEGREE || bits > Self::MAX_COEFFICIENT_BITS {
                    return None;
                }
                variables.sort_unstable();
                product.extend([(variables, coefficient)]);
            }
        }
        Some(product)
    }

    /// `None` past the size limits.
    pub fn checked_pow(&self, exponent: u128) -> Option<Self> {
        let one = Self::constant(1.into());
        if self.as_constant().is_none() {
            // Squaring would pass the limit on terms sooner. The degree ends this early.
            return (0..exponent).try_fold(one, |power, _| power.checked_mul(self));
        }
        (0..u128::BITS - exponent.leading_zeros()).rev().try_fold(one, |power, bit| {
            let square = power.checked_mul(&power)?;
            if exponent >> bit & 1 == 1 { square.checked_mul(self) } else { Some(square) }
        })
    }

    /// Replaces a variable by its `definition`; `None` past the size limits.
    pub fn substitute(mut self, variable: usize, definition: &Self) -> Option<Self> {
        let touched: Vec<_> = self.0.extract_if(.., |key, _| key.contains(&variable)).collect();
        for (mut variables, coefficient) in touched {
            let degree = variables.extract_if(.., |v| *v == variable).count();
            let mut term: Self = [(variables, coefficient)].into_iter().collect();
            for _ in 0..degree {
                term = term.checked_mul(definition)?;
            }
            self.extend(term.0);
        }
        (self.0.len() <= Self::MAX_TERMS).then_some(self)
    }

    pub fn map_coefficients(mut self, f: impl Fn(&Dyadic) -> Dyadic) -> Self {
        self.0.retain(|_, coefficient| {
            *coefficient = f(coefficient);
            !coefficient.is_zero()
        });
        self
    }

    pub fn evaluate(&self, value: impl Fn(usize) -> Dyadic) -> Dyadic {
        self.terms().fold(Dyadic::default(), |sum, (variables, coefficient)| {
            &sum + &variables.iter().fold(coefficient.clone(), |term, &v| &term * &value(v))
        })
    }
}

/// Adds terms whose variables are sorted.
impl Extend<(Vec<usize>, Dyadic)> for Polynomial {
    fn extend<I: IntoIterator<Item = (Vec<usize>, Dyadic)>>(&mut self, terms: I) {
        for (variables, coefficient) in terms {
            let sum = &self.0.remove(&variables).unwrap_or_default() + &coefficient;
            if !sum.is_zero() {
                self.0.insert(variables, sum);
            }
        }
    }
}

impl FromIterator<(Vec<usize>, Dyadic)> for Polynomial {
    fn from_iter<I: IntoIterator<Item = (Vec<usize>, Dyadic)>>(terms: I) -> Self {
        let mut sum = Self::default();
        sum.extend(terms);
        sum
    }
}

impl Add for Polynomial {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self.extend(other.0);
        self
    }
}

impl Neg for Polynomial {
    type Output = Self;
    fn neg(self) -> Self {
        self.map_coefficients(|coefficient| -coefficient)
    }
}

impl Sub for Polynomial {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}
