//! The standard traits of [`Fp`], so that a generic kernel needs none of obligen's.

use super::recorder::record;
use super::{Fp, Op};
use crate::error::{Result, refuse};
use crate::kernel::number::sealed::{Scalar, Sealed};
use crate::numbers::Dyadic;
use num_traits::{MulAdd, MulAddAssign, One, Zero};
use std::iter::{Product, Sum};
use std::ops::{
    Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Rem, RemAssign, Sub, SubAssign,
};

/// A constant belongs to no recording. Its operation checks that the format holds it.
macro_rules! constants {
    ($scalar:expr, $($number:ty),*) => {$(
        impl From<$number> for Fp {
            fn from(value: $number) -> Self {
                Self::new($scalar(value))
            }
        }

        impl From<&$number> for Fp {
            fn from(value: &$number) -> Self {
                Self::from(*value)
            }
        }
    )*};
}
constants!(Sealed::scalar, f32, f64);
constants!(|n| Scalar::Constant(i128::from(n), 0), i8, i16, i32, i64, u8, u16, u32, u64);
constants!(|n| Scalar::Constant(n as i128, 0), isize, usize);
constants!(|n| Scalar::Constant(n, 0), i128);

impl From<&Self> for Fp {
    fn from(value: &Self) -> Self {
        *value
    }
}

/// On the left there is one type of float and one of integer: with more, the compiler
/// could not tell the type of `2.0 * x`.
macro_rules! operator {
    ($Trait:ident, $method:ident, $Assign:ident, $assign:ident, $op:ident) => {
        operator!(@ $Trait, $method, $op, [R: Into<Fp>] Fp, R);
        operator!(@ $Trait, $method, $op, [R: Into<Fp>] &Fp, R);
        operator!(@ $Trait, $method, $op, [] f64, Fp);
        operator!(@ $Trait, $method, $op, [] f64, &Fp);
        operator!(@ $Trait, $method, $op, [] i32, Fp);
        operator!(@ $Trait, $method, $op, [] i32, &Fp);

        impl<R: Into<Fp>> $Assign<R> for Fp {
            #[track_caller]
            fn $assign(&mut self, other: R) {
                *self = self.$method(other);
            }
        }
    };
    (@ $Trait:ident, $method:ident, $op:ident, [$($generics:tt)*] $left:ty, $right:ty) => {
        impl<$($generics)*> $Trait<$right> for $left {
            type Output = Fp;
            #[track_caller]
            fn $method(self, other: $right) -> Fp {
                Fp::exact(Op::$op(self.into(), other.into()))
            }
        }
    };
}
operator!(Add, add, AddAssign, add_assign, Add);
operator!(Sub, sub, SubAssign, sub_assign, Sub);
operator!(Mul, mul, MulAssign, mul_assign, Mul);
operator!(Div, div, DivAssign, div_assign, Div);
operator!(Rem, rem, RemAssign, rem_assign, Fmod);

impl Neg for Fp {
    type Output = Self;
    #[track_caller]
    fn neg(self) -> Self {
        match self.scalar() {
            Scalar::Constant(mantissa, exponent) => {
                Self::new(Scalar::of(&-&Dyadic::new(mantissa, exponent)))
            }
            _ => Self::exact(Op::Neg(self)),
        }
    }
}

impl Neg for &Fp {
    type Output = Fp;
    #[track_caller]
    fn neg(self) -> Fp {
        -*self
    }
}

/// From left to right, as for floats.
macro_rules! fold {
    ($Trait:ident, $method:ident, $operator:tt, $none:expr, $($item:ty),*) => {$(
        impl<'a> $Trait<$item> for Fp {
            #[track_caller]
            fn $method<I: Iterator<Item = $item>>(mut items: I) -> Self {
                let mut total = items.next().map_or($none, Self::from);
                // A closure would hide the caller's position from the operator.
                for item in items {
                    total $operator item;
                }
                total
            }
        }
    )*};
}
fold!(Sum, sum, +=, Self::zero(), Fp, &'a Fp);
fold!(Product, product, *=, Self::one(), Fp, &'a Fp);

/// Zero.
impl Default for Fp {
    fn default() -> Self {
        Self::zero()
    }
}

impl Zero for Fp {
    fn zero() -> Self {
        0.into()
    }

    /// Only a constant can tell. Asking a traced value fails the recording.
    #[track_caller]
    fn is_zero(&self) -> bool {
        if let Scalar::Constant(mantissa, _) = self.scalar() {
            return mantissa == 0;
        }
        record(|_, _| -> Result<()> {
            refuse!(
                "`is_zero` has no one answer for a traced value; remove the branch, or use `select`"
            )
        });
        // So that a loop which runs until it is zero ends.
        true
    }
}

impl One for Fp {
    fn one() -> Self {
        1.into()
    }
}

impl<A: Into<Self>, B: Into<Self>> MulAdd<A, B> for Fp {
    type Output = Self;
    #[track_caller]
    fn mul_add(self, a: A, b: B) -> Self {
        Self::mul_add(self, a, b)
    }
}

impl<A: Into<Self>, B: Into<Self>> MulAddAssign<A, B> for Fp {
    #[track_caller]
    fn mul_add_assign(&mut self, a: A, b: B) {
        *self = Self::mul_add(*self, a, b);
    }
}
