//! The tracing number type.

use super::builder::{Builder, check_literal, check_modulus, polynomial_too_large};
use super::recorder::{self, Serial, record};
use super::{Claim, Id, Op, Operand, Origin, Type};
use crate::error::{Error, Result, refuse};
use crate::kernel::Residues;
use crate::kernel::number::{Number, sealed::Sealed};
use crate::numbers::{Dyadic, Format, Polynomial};
use std::marker::PhantomData;
use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, RangeInclusive, Sub, SubAssign};

/// A float whose value is unknown. Computing with it records a [`Trace`](crate::Trace).
///
/// It has the operations of [`Number`] and no others. In particular it cannot be
/// compared, so traced code cannot branch on it:
///
/// ```compile_fail
/// obligen::Trace::record(obligen::Format::F64, |tracer| {
///     let (a, b) = (tracer.input("a", 0..=9), tracer.input("b", 0..=9));
///     if a < b { a } else { b }
/// });
/// ```
///
/// # Panics
/// Every operation panics outside [`Trace::record`](crate::Trace::record).
#[derive(Clone, Copy, Debug)]
pub struct Fp {
    serial: Serial,
    operand: Value,
    one_thread: PhantomData<*const ()>,
}

#[derive(Clone, Copy, Debug)]
enum Value {
    Line(Id),
    /// A mantissa and an exponent.
    Literal(i128, i64),
}

impl Fp {
    fn new(serial: Serial, operand: Value) -> Self {
        Self { serial, operand, one_thread: PhantomData }
    }

    /// After an error the value is a placeholder: the trace will be refused.
    pub(super) fn recorded(line: Option<(Serial, Id)>) -> Self {
        line.map_or(Self::UNREAD, |(serial, id)| Self::new(serial, Value::Line(id)))
    }

    /// Fills the part of a matrix that a kernel must not read. Using it is an error.
    pub(crate) const UNREAD: Self =
        Self { serial: 0, operand: Value::Literal(0, 0), one_thread: PhantomData };

    fn operand_in(self, serial: Serial) -> Result<Operand> {
        if self.serial != serial {
            refuse!("this value comes from another recording; declare it as an input of this one");
        }
        Ok(match self.operand {
            Value::Line(id) => Operand::Line(id),
            Value::Literal(mantissa, exponent) => Dyadic::new(mantissa, exponent).into(),
        })
    }

    /// Assertions are about lines, so a constant is given one.
    fn line_in(self, builder: &mut Builder, serial: Serial, origin: &Origin) -> Result<Id> {
        match self.operand_in(serial)? {
            Operand::Line(id) => Ok(id),
            literal => builder.step(
                None,
                Op::Copy(literal),
                Type::Float(builder.format()),
                false,
                Some(origin.clone()),
            ),
        }
    }

    #[track_caller]
    fn literal(value: impl FnOnce(&Builder) -> Result<Dyadic>) -> Self {
        let literal = record(|builder, serial, _| {
            let value = value(builder)?;
            check_literal(builder.format(), &value)?;
            let mantissa = value.mantissa().try_into().expect("a format holds it");
            Ok(Self::new(serial, Value::Literal(mantissa, value.exponent())))
        });
        literal.unwrap_or(Self::UNREAD)
    }

    #[track_caller]
    fn step(op: Op<Self>, may_round: bool) -> Self {
        Self::recorded(record(|builder, serial, origin| {
            let op = op.try_map(|value| value.operand_in(serial))?;
            Ok((
                serial,
                builder.step(None, op, Type::Float(builder.format()), may_round, Some(origin))?,
            ))
        }))
    }

    #[track_caller]
    fn exact(op: Op<Self>) -> Self {
        Self::step(op, false)
    }

    #[track_caller]
    fn rounded(op: Op<Self>) -> Self {
        Self::step(op, true)
    }
}

macro_rules! operator {
    ($Op:ident, $method:ident, $Assign:ident, $assign:ident) => {
        impl $Op for Fp {
            type Output = Self;
            #[track_caller]
            fn $method(self, other: Self) -> Self {
                Self::exact(Op::$Op(self, other))
            }
        }

        impl $Assign for Fp {
            #[track_caller]
            fn $assign(&mut self, other: Self) {
                *self = self.$method(other);
            }
        }
    };
}
operator!(Add, add, AddAssign, add_assign);
operator!(Sub, sub, SubAssign, sub_assign);
operator!(Mul, mul, MulAssign, mul_assign);

impl Neg for Fp {
    type Output = Self;
    #[track_caller]
    fn neg(self) -> Self {
        match self.operand {
            Value::Literal(mantissa, exponent) => {
                Self::new(self.serial, Value::Literal(-mantissa, exponent))
            }
            Value::Line(_) => Self::exact(Op::Neg(self)),
        }
    }
}

impl Sealed for Fp {
    fn require_residue(self, p: u64) -> bool {
        self.assert_in(Residues::Positive.range(p));
        true
    }
}

impl Number for Fp {
    fn format() -> Format {
        recorder::format()
    }

    #[track_caller]
    fn constant(value: i128) -> Self {
        Self::literal(|_| Ok(value.into()))
    }

    #[track_caller]
    fn float_constant(value: f64) -> Self {
        Self::literal(|_| {
            Dyadic::from_f64(value).ok_or_else(|| {
                Error::new(format!("{value} cannot be traced; use a finite constant"))
            })
        })
    }

    #[track_caller]
    fn reciprocal(p: u64) -> Self {
        Self::literal(|builder| {
            let p = i128::from(p).into();
            check_modulus(&p)?;
            Ok(builder.format().quotient(&1.into(), &p))
        })
    }

    #[track_caller]
    fn fma(self, b: Self, c: Self) -> Self {
        Self::exact(Op::Fma(self, b, c))
    }

    #[track_caller]
    fn rounded_add(self, other: Self) -> Self {
        Self::rounded(Op::Add(self, other))
    }

    #[track_caller]
    fn rounded_sub(self, other: Self) -> Self {
        Self::rounded(Op::Sub(self, other))
    }

    #[track_caller]
    fn rounded_mul(self, other: Self) -> Self {
        Self::rounded(Op::Mul(self, other))
    }

    #[track_caller]
    fn rounded_fma(self, b: Self, c: Self) -> Self {
        Self::rounded(Op::Fma(self, b, c))
    }

    #[track_caller]
    fn rint(self) -> Self {
        Self::exact(Op::Rint(self))
    }

    #[track_caller]
    fn floor(self) -> Self {
        Self::exact(Op::Floor(self))
    }

    #[track_caller]
    fn modulo(self, p: u64) -> Self {
        Self::exact(Op::Mod(self, Self::constant(p.into()), Residues::Positive))
    }

    #[track_caller]
    fn balanced_modulo(self, p: u64) -> Self {
        Self::exact(Op::Mod(self, Self::constant(p.into()), Residues::Balanced))
    }

    #[track_caller]
    fn add_if_negative(self, p: u64) -> Self {
        Self::exact(Op::AddIfNegative(self, Self::constant(p.into())))
    }

    #[track_caller]
    fn sub_if_at_least(self, p: u64) -> Self {
        Self::exact(Op::SubIfAtLeast(self, Self::constant(p.into())))
    }

    #[track_caller]
    fn assert_in(self, range: RangeInclusive<i128>) {
        record(|builder, serial, origin| {
            let value = self.line_in(builder, serial, &origin)?;
            builder.assert(Claim::InRange(value, range.into()), Some(origin))
        });
    }

    #[track_caller]
    fn assert_congruent(self, sum_of_products: &[&[Self]], p: u64) {
        record(|builder, serial, origin| {
            let mut sum = Polynomial::default();
            for factors in sum_of_products {
                let mut product = Polynomial::constant(1.into());
                for factor in *factors {
                    let factor = factor.operand_in(serial)?.polynomial();
                    product = product.checked_mul(&factor).ok_or_else(polynomial_too_large)?;
                }
                sum = sum + product;
            }
            let value = Polynomial::variable(self.line_in(builder, serial, &origin)?);
            let modulus = Dyadic::from(i128::from(p)).into();
            builder.assert(Claim::Congruent(value, sum, modulus), Some(origin))
        });
    }
}
