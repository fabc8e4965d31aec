//! What [`Number`] means on the processor's floats.

use super::number::Number;
use super::number::sealed::{Scalar, Sealed};
use crate::numbers::{Dyadic, Format, IBig, Relation, modulo};
use std::ops::RangeInclusive;

fn is_congruent(value: f64, sum_of_products: impl Iterator<Item = Option<Dyadic>>, p: u64) -> bool {
    let mut terms = sum_of_products;
    let value = Dyadic::from_f64(value).filter(Dyadic::is_integer);
    value.and_then(|value| terms.try_fold(value, |rest, term| Some(&rest - &term?))).is_some_and(
        |difference| {
            difference.is_integer() && modulo(&difference.floor(), &IBig::from(p)).is_zero()
        },
    )
}

macro_rules! hardware_number {
    ($float:ty, $format:expr) => {
        impl Sealed for $float {
            fn scalar(self) -> Scalar {
                Dyadic::from_f64(self.into()).map_or(Scalar::NotFinite, |x| Scalar::of(&x))
            }

            fn require_residue(self, p: u64) -> bool {
                self.fract() == 0.0 && (0.0..p as Self).contains(&self)
            }
        }

        impl Number for $float {
            fn format() -> Format {
                $format
            }

            fn constant(value: i128) -> Self {
                value as Self
            }

            fn float_constant(value: f64) -> Self {
                value as Self
            }

            fn reciprocal(p: u64) -> Self {
                1.0 / p as Self
            }

            fn fma(self, b: Self, c: Self) -> Self {
                self.mul_add(b, c)
            }

            fn rounded_add(self, other: Self) -> Self {
                self + other
            }

            fn rounded_sub(self, other: Self) -> Self {
                self - other
            }

            fn rounded_mul(self, other: Self) -> Self {
                self * other
            }

            fn rounded_div(self, other: Self) -> Self {
                self / other
            }

            fn rounded_fma(self, b: Self, c: Self) -> Self {
                self.mul_add(b, c)
            }

            fn rint(self) -> Self {
                self.round_ties_even()
            }

            fn floor(self) -> Self {
                <$float>::floor(self)
            }

            fn trunc(self) -> Self {
                <$float>::trunc(self)
            }

            fn abs(self) -> Self {
                <$float>::abs(self)
            }

            fn fmod(self, p: Self) -> Self {
                self % p
            }

            fn select(self, relation: Relation, other: Self, yes: Self, no: Self) -> Self {
                let if_unordered = relation == Relation::Different;
                let holds = self.partial_cmp(&other).map_or(if_unordered, |o| relation.holds(o));
                if holds { yes } else { no }
            }

            fn sum_in_any_order(terms: &[&[Self]]) -> Self {
                terms.iter().map(|factors| factors.iter().product::<Self>()).sum()
            }

            fn modulo(self, p: u64) -> Self {
                self.modulo_by(p as Self)
            }

            fn balanced_modulo(self, p: u64) -> Self {
                self.balanced_modulo_by(p as Self)
            }

            fn add_if_negative(self, p: u64) -> Self {
                self.add_if_negative_by(p as Self)
            }

            fn sub_if_at_least(self, p: u64) -> Self {
                self.sub_if_at_least_by(p as Self)
            }

            fn modulo_by(self, p: Self) -> Self {
                // Adding zero turns the -0 of a negative multiple into 0.
                (self % p).add_if_negative_by(p) + 0.0
            }

            fn balanced_modulo_by(self, p: Self) -> Self {
                let (remainder, least) = (self % p, 1.0 - (p / 2.0).ceil());
                if remainder < least {
                    remainder + p
                } else if remainder >= least + p {
                    remainder - p
                } else {
                    remainder + 0.0
                }
            }

            fn add_if_negative_by(self, p: Self) -> Self {
                if self < 0.0 { self + p } else { self }
            }

            fn sub_if_at_least_by(self, p: Self) -> Self {
                if self >= p { self - p } else { self }
            }

            #[track_caller]
            fn assert_in(self, range: RangeInclusive<i128>) {
                debug_assert!(
                    [self.floor(), self.ceil()].iter().all(|&end| range.contains(&(end as i128)))
                        && !self.is_nan(),
                    "{self} is outside {range:?}"
                );
            }

            #[track_caller]
            fn assert_congruent(self, sum_of_products: &[&[Self]], p: u64) {
                let product = |factors: &&[Self]| {
                    let exact = |x: Self| Dyadic::from_f64(x.into());
                    factors.iter().try_fold(Dyadic::from(1), |term, &x| Some(&term * &exact(x)?))
                };
                debug_assert!(
                    is_congruent(self.into(), sum_of_products.iter().map(product), p),
                    "{self} is not congruent to {sum_of_products:?} modulo {p}"
                );
            }
        }
    };
}
hardware_number!(f32, Format::F32);
hardware_number!(f64, Format::F64);
