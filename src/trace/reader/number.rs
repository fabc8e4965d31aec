//! Numbers as people type them.

use crate::error::{Error, Result, refuse};
use crate::numbers::{Dyadic, IBig};
use crate::trace::checks::{MAX_NUMBER_BITS, check_size, number_too_large};
use crate::trace::{Id, Type};

/// Enough for any number within [`MAX_NUMBER_BITS`], written out in decimal.
const MAX_DIGITS: usize = 20_000;

/// A literal, or the value of a named constant.
#[derive(Clone)]
pub(super) struct Number {
    pub numerator: Dyadic,
    /// Odd and positive, and 1 if the number is dyadic.
    pub denominator: IBig,
    /// A hexadecimal float spells out its bits, so it is never rounded.
    pub is_bit_exact: bool,
    /// Whether it is digits alone or hexadecimal, or a name that is also a [`Self::step`].
    pub is_plain: bool,
    /// The step that a constant's line is too, if it is one.
    pub step: Option<Id>,
}

impl Number {
    pub fn new(numerator: Dyadic, denominator: IBig) -> Self {
        let (numerator, denominator) = match numerator.checked_div(&denominator.clone().into()) {
            Some(dyadic) => (dyadic, IBig::ONE),
            None => (numerator, denominator),
        };
        Self { numerator, denominator, is_bit_exact: false, is_plain: false, step: None }
    }

    /// As if it were written in plain digits.
    pub fn plain(integer: IBig) -> Self {
        let (numerator, denominator) = (integer.into(), IBig::ONE);
        Self { numerator, denominator, is_bit_exact: false, is_plain: true, step: None }
    }

    pub fn dyadic(&self) -> Option<&Dyadic> {
        self.denominator.is_one().then_some(&self.numerator)
    }

    pub fn integer(&self) -> Option<IBig> {
        self.dyadic().filter(|value| value.is_integer()).map(Dyadic::floor)
    }

    /// What it stands for on a line of type `ty`. The builder checks that a format holds that.
    pub fn value_in(&self, ty: Type, may_round: bool) -> Result<Dyadic> {
        let nearest = |format: crate::Format| {
            format.quotient(&self.numerator, &self.denominator.clone().into())
        };
        match (ty.format(), self.dyadic()) {
            (Some(format), Some(value)) if may_round && !self.is_bit_exact => {
                Ok(format.round(value))
            }
            (_, Some(value)) => Ok(value.clone()),
            (Some(format), None) if may_round => Ok(nearest(format)),
            (Some(format), None) => refuse!(
                "{format} cannot hold this constant exactly; the nearest that it holds is {}, \
                 which a `~=` line takes",
                nearest(format)
            ),
            (None, None) => refuse!(
                "this number has no finite binary form; multiply and divide by integers instead"
            ),
        }
    }

    /// A token that starts like a number.
    pub fn read(token: &str) -> Result<Self> {
        if let Ok(small) = token.parse::<u64>() {
            return Ok(Self::plain(small.into()));
        }
        if token.len() > MAX_DIGITS {
            refuse!("a number may have {MAX_DIGITS} digits at most; no format holds this one");
        }
        let text = token.to_ascii_lowercase();
        let number = match text.strip_prefix("0x") {
            Some(digits) => hexadecimal(digits),
            None => decimal(&text),
        };
        let number = number.ok_or_else(|| misspelt(token))??;
        check_size(&number.numerator).map(|()| number)
    }
}

fn hexadecimal(text: &str) -> Option<Result<Number>> {
    let (mantissa, places, exponent) = parts(text, 16, 'p')?;
    Some(exponent.map(|exponent| Number {
        is_bit_exact: text.contains(['.', 'p']),
        is_plain: !text.contains('_'),
        ..Number::new(Dyadic::new(mantissa, exponent - 4 * places), IBig::ONE)
    }))
}

fn decimal(text: &str) -> Option<Result<Number>> {
    let (mantissa, places, exponent) = parts(text, 10, 'e')?;
    Some(exponent.map(|exponent| {
        let exponent = exponent - places;
        let fives = IBig::from(5).pow(exponent.unsigned_abs() as usize);
        let number = match exponent >= 0 {
            true => Number::new(Dyadic::new(mantissa * fives, exponent), IBig::ONE),
            false => Number::new(Dyadic::new(mantissa, exponent), fives),
        };
        Number { is_plain: text.bytes().all(|byte| byte.is_ascii_digit()), ..number }
    }))
}

/// All the digits as an integer, how many are after the point, and the exponent.
fn parts(text: &str, radix: u32, mark: char) -> Option<(IBig, i64, Result<i64>)> {
    let (mantissa, exponent) = text.split_once(mark).unwrap_or((text, "0"));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let [whole, fraction] = [digits(whole, radix)?, digits(fraction, radix)?];
    let mantissa = IBig::from_str_radix(&(whole + &fraction), radix).ok()?;
    let size = digits(exponent.strip_prefix(['+', '-']).unwrap_or(exponent), 10)?;
    let size = u64::try_from(size.parse::<IBig>().ok()?).ok().filter(|&n| n <= MAX_NUMBER_BITS);
    let sign = if exponent.starts_with('-') { -1 } else { 1 };
    let exponent = size.map(|size| sign * size as i64).ok_or_else(number_too_large);
    Some((mantissa, fraction.len() as i64, exponent))
}

/// Without the `_` that may stand between them.
fn digits(text: &str, radix: u32) -> Option<String> {
    let is_group = |group: &str| !group.is_empty() && group.chars().all(|c| c.is_digit(radix));
    (text.is_empty() || text.split('_').all(is_group)).then(|| text.replace('_', ""))
}

fn misspelt(token: &str) -> Error {
    let advice = match token.ends_with(['f', 'F', 'l', 'L', 'u', 'U']) {
        true => "drop its suffix, as the line's type decides the number's",
        false => "write it like 12, 1_000, 0.5, 1e9, 0xff or 0x1.8p-3",
    };
    Error::new(format!("`{token}` is not a number; {advice}"))
}
