//! The tracing number type.

use super::builder::Builder;
use super::checks::check_modulus;
use super::recorder::{self, Site, record};
use super::{Exact, Id, Op, Operand, Relation, Term, Type};
use crate::error::{Result, refuse};
use crate::kernel::Residues;
use crate::kernel::number::Number;
use crate::kernel::number::sealed::{Scalar, Sealed};
use crate::numbers::{Dyadic, Format};
use std::fmt::Display;
use std::marker::PhantomData;
use std::ops::RangeInclusive;

/// A float whose value is unknown. Computing with it records a [`Trace`](crate::Trace).
///
/// It has what generic numeric code expects: the operators, also on references and plain
/// numbers, [`Default`], [`Sum`](std::iter::Sum), [`Product`](std::iter::Product),
/// [`mul_add`](Self::mul_add), and `Zero`, `One` and `MulAdd` of the `num-traits` crate.
/// [`Number`] has the rest. Each operation claims to be exact.
///
/// ```
/// use obligen::{Format, Trace};
/// use std::{iter::Sum, ops::Mul};
///
/// fn dot<T: Copy + Mul<Output = T> + Sum>(a: &[T], b: &[T]) -> T {
///     a.iter().zip(b).map(|(&a, &b)| a * b).sum()
/// }
///
/// let trace = Trace::record(Format::F32, |tracer| {
///     dot(&tracer.inputs("a", 3, 0..=9), &tracer.inputs("b", 3, 0..=9))
/// })?;
/// assert_eq!(trace.operations(), 5);
/// # Ok::<(), obligen::Error>(())
/// ```
///
/// A value has the recording's format, unless it is [converted](Self::to_format) or
/// [declared](crate::Tracer::in_format) otherwise. An operation takes the widest format
/// of its operands, and a plain number takes that of its operation.
///
/// It cannot be compared, so traced code cannot branch on it. [`Number::select`] chooses
/// with no branch.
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
    scalar: Scalar,
    one_thread: PhantomData<*const ()>,
}

impl Fp {
    /// Fills the part of a matrix that a kernel must not read. Using it is an error.
    pub(crate) const UNREAD: Self = Self::new(Scalar::Line { recording: 0, id: 0 });

    pub(super) const fn new(scalar: Scalar) -> Self {
        Self { scalar, one_thread: PhantomData }
    }

    /// After an error the value is a placeholder: the trace will be refused.
    #[track_caller]
    pub(super) fn line(add: impl FnOnce(&mut Builder, &Site) -> Result<Id>) -> Self {
        record(|builder, site| {
            Ok(Scalar::Line { recording: site.recording, id: add(builder, site)? })
        })
        .map_or(Self::UNREAD, Self::new)
    }

    fn operand(self, site: &Site) -> Result<Operand> {
        match self.scalar {
            Scalar::Line { recording, id } => site.check(recording).map(|()| Operand::Line(id)),
            constant => constant.constant().map(Operand::from),
        }
    }

    #[track_caller]
    fn step(op: Op<Self>, ty: Option<Type>, may_round: bool) -> Self {
        Self::line(|builder, site| {
            let op = op.try_map(|value| value.operand(site))?;
            let ty = ty.map_or_else(|| widest_type(builder, &op), Ok)?;
            let may_round = may_round || site.may_round && !matches!(op, Op::Sum(_));
            builder.step(None, op, ty, may_round, site.origin())
        })
    }

    #[track_caller]
    pub(super) fn exact(op: Op<Self>) -> Self {
        Self::step(op, None, false)
    }

    #[track_caller]
    fn rounded(op: Op<Self>) -> Self {
        Self::step(op, None, true)
    }

    /// Converts to `format`, and claims that this is exact.
    #[track_caller]
    pub fn to_format(self, format: Format) -> Self {
        Self::step(Op::Copy(self), Some(Type::Float(format)), false)
    }

    /// Converts to `format`, and may round.
    #[track_caller]
    pub fn rounded_to(self, format: Format) -> Self {
        Self::step(Op::Copy(self), Some(Type::Float(format)), true)
    }

    /// Converts to an integer of any size, and claims that it is one: `x as i64` is
    /// `x.trunc().to_integer()`. Operations on integers are exact, and never wrap.
    #[track_caller]
    pub fn to_integer(self) -> Self {
        Self::step(Op::Copy(self), Some(Type::Int), false)
    }

    /// `self * b + c`, fused, and claimed to be exact.
    #[track_caller]
    pub fn mul_add(self, b: impl Into<Self>, c: impl Into<Self>) -> Self {
        Self::exact(Op::Fma(self, b.into(), c.into()))
    }

    /// Assertions of a range are about lines, so a constant is given one.
    #[track_caller]
    fn as_line(self) -> Self {
        if let Scalar::Line { .. } = self.scalar { self } else { Self::exact(Op::Copy(self)) }
    }
}

fn widest_type(builder: &Builder, op: &Op) -> Result<Type> {
    let mut types = op.lines().map(|id| builder.trace().ty(id));
    let first = types.next().unwrap_or(Type::Float(builder.format()));
    types.try_fold(first, |a, b| match (a.includes(b), b.includes(a)) {
        (true, _) => Ok(a),
        (_, true) => Ok(b),
        _ => refuse!(
            "this mixes an integer and a float; convert one with `to_integer` or `to_format`"
        ),
    })
}

impl Sealed for Fp {
    fn scalar(self) -> Scalar {
        self.scalar
    }

    fn require_residue(self, p: u64) -> bool {
        self.assert_in(Residues::Positive.range(p));
        true
    }

    fn note_refusal(cause: &dyn Display) {
        recorder::note_refusal(cause.to_string());
    }
}

/// Methods that record one step each.
macro_rules! steps {
    ($($method:ident($($operand:ident: $ty:ty),*) = $kind:ident $op:ident($($extra:expr)?);)*) => {$(
        #[track_caller]
        fn $method(self $(, $operand: $ty)*) -> Self {
            Self::$kind(Op::$op(self $(, $operand.into())* $(, $extra)?))
        }
    )*};
}

impl Number for Fp {
    fn format() -> Format {
        recorder::format()
    }

    fn constant(value: i128) -> Self {
        value.into()
    }

    fn float_constant(value: f64) -> Self {
        value.into()
    }

    #[track_caller]
    fn reciprocal(p: u64) -> Self {
        let nearest = record(|builder, _| {
            let p = Dyadic::from(i128::from(p));
            check_modulus(&p).map(|()| Scalar::of(&builder.format().quotient(&1.into(), &p)))
        });
        nearest.map_or(Self::UNREAD, Self::new)
    }

    steps! {
        fma(b: Self, c: Self) = exact Fma();
        rounded_add(other: Self) = rounded Add();
        rounded_sub(other: Self) = rounded Sub();
        rounded_mul(other: Self) = rounded Mul();
        rounded_div(other: Self) = rounded Div();
        rounded_fma(b: Self, c: Self) = rounded Fma();
        abs() = exact Abs();
        rint() = exact Rint();
        floor() = exact Floor();
        trunc() = exact Trunc();
        fmod(p: Self) = exact Fmod();
        modulo(p: u64) = exact Mod(Residues::Positive);
        modulo_by(p: Self) = exact Mod(Residues::Positive);
        balanced_modulo(p: u64) = exact Mod(Residues::Balanced);
        balanced_modulo_by(p: Self) = exact Mod(Residues::Balanced);
        add_if_negative(p: u64) = exact AddIfNegative();
        add_if_negative_by(p: Self) = exact AddIfNegative();
        sub_if_at_least(p: u64) = exact SubIfAtLeast();
        sub_if_at_least_by(p: Self) = exact SubIfAtLeast();
    }

    #[track_caller]
    fn select(self, relation: Relation, other: Self, yes: Self, no: Self) -> Self {
        Self::exact(Op::Select(self, relation, other, yes, no))
    }

    #[track_caller]
    fn sum_in_any_order(terms: &[&[Self]]) -> Self {
        let term = |factors: &&[Self]| Term { negated: false, factors: factors.to_vec() };
        Self::exact(Op::Sum(terms.iter().map(term).collect()))
    }

    #[track_caller]
    fn assert_in(self, range: RangeInclusive<i128>) {
        let value = self.as_line();
        record(|builder, site| {
            let id = value.operand(site)?.line().expect("a constant was given a line");
            builder.assert(super::Claim::InRange(id, range.into()), site.origin())
        });
    }

    #[track_caller]
    fn assert_congruent(self, sum_of_products: &[&[Self]], p: u64) {
        let product = |factors: &&[Self]| factors.iter().fold(Exact::from(1), |term, &x| term * x);
        let sum: Exact = sum_of_products.iter().map(product).sum();
        Exact::from(self.as_line()).assert_congruent(sum, p);
    }
}
