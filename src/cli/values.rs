//! From the text of a flag to a checked value.

use super::flags::{Jobs, Limits, Parameters, Provers};
use crate::case::{Builtin, Kernel};
use crate::error::{Error, Result, refuse};
use crate::numbers::Format;
use crate::prover::Prover;
use crate::trace;
use std::collections::BTreeSet;
use std::time::Duration;

pub(super) const MOST_CASES: usize = 100_000;

/// A whole number, or an expression for one as a trace file has it.
fn whole_number(text: &str) -> Option<u128> {
    text.trim().parse().ok().or_else(|| {
        let value = trace::constant(text).ok()?;
        (value.is_integer() && value.binade() <= 128).then(|| value.floor().try_into().ok())?
    })
}

fn number(flag: &str, text: Option<&str>, example: &str) -> Result<Option<u128>> {
    let refusal = |text| {
        format!("{flag} {text} is not a whole number below 2^128; write one such as {example}")
    };
    text.map(|text| whole_number(text).ok_or_else(|| Error::new(refusal(text)))).transpose()
}

fn count(flag: &str, text: Option<&str>, example: &str) -> Result<Option<u32>> {
    match number(flag, text, example)? {
        Some(0) => refuse!("{flag} 0 allows nothing to run; give 1 or more"),
        count => Ok(count.map(|count| count.try_into().unwrap_or(u32::MAX))),
    }
}

/// The numbers of a list such as `2,5,10..12` that `keep` accepts, in order.
fn list(flag: &str, text: &str, examples: &str, keep: fn(u128) -> bool) -> Result<Vec<u128>> {
    let mut numbers = BTreeSet::new();
    for item in text.split(',') {
        let (first, last) =
            item.split_once("..=").or(item.split_once("..")).unwrap_or((item, item));
        let (Some(first), Some(last)) = (whole_number(first), whole_number(last)) else {
            refuse!(
                "{flag} {text} is not a whole number or a list of them; write one such as {examples}"
            );
        };
        if first > last {
            refuse!("{flag} {item} is empty; write {last}..{first}");
        }
        numbers.extend((first..=last).filter(|&number| keep(number)).take(MOST_CASES + 1));
        if numbers.len() > MOST_CASES {
            refuse!("{flag} {text} is over {MOST_CASES} cases; choose fewer");
        }
    }
    Ok(numbers.into_iter().collect())
}

pub(super) fn sizes(text: &str) -> Result<Vec<u128>> {
    list("--n", text, "8, 2..54 or 2,5,10..12", |_| true)
}

pub(super) fn moduli(text: Option<&str>, primes: bool) -> Result<Option<Vec<u128>>> {
    const EXAMPLES: &str = "65521, 2^31-1 or 3,1000..2500";
    let text = match (text, primes) {
        (None, false) => return Ok(None),
        (None, true) => {
            refuse!("--primes picks among the moduli of --p; add one such as --p 2..100")
        }
        (Some(text), false) => return list("--p", text, EXAMPLES, |_| true).map(Some),
        (Some(text), true) => text,
    };
    let may_be_prime = |p| u64::try_from(p).map_or(true, primal_check::miller_rabin);
    let moduli = list("--p", text, EXAMPLES, may_be_prime)?;
    match moduli.last() {
        None => refuse!("--p {text} holds no prime; widen it, or leave out --primes"),
        Some(&p) if p > u64::MAX.into() => {
            refuse!("--primes works below 2^64; lower --p, or list the primes yourself")
        }
        Some(_) => Ok(Some(moduli)),
    }
}

pub(super) fn format(text: Option<&str>) -> Result<Option<Format>> {
    text.map(str::parse).transpose()
}

pub(super) fn kernel(name: &str) -> Result<Kernel> {
    Kernel::named(name).ok_or_else(|| {
        let known = Kernel::ALL.map(Kernel::name).join(", ");
        Error::new(format!("there is no kernel or file `{name}`; the kernels are {known}"))
    })
}

/// The shard's index from 0, and the number of shards.
pub(super) fn shard(text: Option<&str>) -> Result<(usize, usize)> {
    let Some(text) = text else { return Ok((0, 1)) };
    match text.split_once('/').map(|(index, count)| (index.parse(), count.parse())) {
        Some((Ok(index), Ok(count))) if (1..=count).contains(&index) => Ok((index - 1, count)),
        _ => refuse!("--shard {text} is not a shard; write I/N with I from 1 to N, such as 2/4"),
    }
}

impl Parameters {
    pub fn sizes(&self) -> Result<Option<Vec<u128>>> {
        self.n.as_deref().map(sizes).transpose()
    }

    /// The kernel with every parameter that was given, but for its size and its modulus.
    pub fn builtin(&self, kernel: Kernel) -> Result<Builtin> {
        Ok(Builtin {
            block: number("--block", self.block.as_deref(), "12")?,
            balanced: self.balanced,
            uncorrected: self.uncorrected,
            ..Builtin::new(kernel, format(self.format.as_deref())?.unwrap_or_default())
        })
    }

    /// The flags given that only a built-in kernel can take.
    pub fn kernel_flags(&self) -> impl Iterator<Item = &'static str> {
        let given = [
            ("--n", self.n.is_some()),
            ("--p", self.p.is_some()),
            ("--block", self.block.is_some()),
            ("--balanced", self.balanced),
            ("--uncorrected", self.uncorrected),
        ];
        given.into_iter().filter_map(|(flag, given)| given.then_some(flag))
    }
}

impl Provers {
    pub fn prover(&self) -> Result<Prover> {
        let mut prover = self.jobs.prover(&self.limits)?;
        (prover.locations.gappa, prover.locations.coqc) = (self.gappa.clone(), self.coqc.clone());
        Ok(prover)
    }
}

impl Jobs {
    pub fn prover(&self, limits: &Limits) -> Result<Prover> {
        let prover = limits.prover()?;
        Ok(match count("--jobs", self.jobs.as_deref(), "4")? {
            Some(jobs) => prover.jobs(jobs as usize),
            None => prover,
        })
    }
}

impl Limits {
    pub fn prover(&self) -> Result<Prover> {
        let mut prover = Prover::new();
        if let Some(mib) = count("--memory", self.memory.as_deref(), "2048")? {
            prover = prover.memory_mib(mib.into());
        }
        if let Some(text) = &self.timeout {
            match text.parse().map(Duration::try_from_secs_f64) {
                Ok(Ok(time)) if !time.is_zero() => prover = prover.timeout(time),
                _ => refuse!("--timeout {text} is not a time; give seconds above zero, such as 60"),
            }
        }
        Ok(prover)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn both_spellings_of_a_range_include_its_end() {
        assert_eq!(sizes("2..4"), Ok(vec![2, 3, 4]));
        assert_eq!(sizes("2..=4"), Ok(vec![2, 3, 4]));
        assert_eq!(sizes("10..12, 5,2,5"), Ok(vec![2, 5, 10, 11, 12]));
        assert_eq!(sizes("2^45"), Ok(vec![1 << 45]));
    }

    #[test]
    fn numbers_are_spelt_as_in_a_trace_file() {
        let spelt = moduli(Some("2^31-1,1e6,65_521,0x3f,2**4..2^4+1,007"), false);
        assert_eq!(spelt, Ok(Some(vec![7, 16, 17, 63, 65_521, 1_000_000, (1 << 31) - 1])));
        assert_eq!(whole_number("2^128-1"), Some(u128::MAX));
        for text in ["2^128", "-7", "2.5", "1/3", "1e-3", "p", "", "2^2^2^2^2^2", "0x1p999999999"] {
            assert_eq!(whole_number(text), None, "{text}");
        }
    }

    #[test]
    fn primes_are_picked_from_a_list() {
        assert_eq!(
            moduli(Some("0..12,2^61-1"), true),
            Ok(Some(vec![2, 3, 5, 7, 11, (1 << 61) - 1]))
        );
        assert_eq!(moduli(Some("1..1e6"), true).unwrap().unwrap().len(), 78_498);
    }
}
