//! From the text of a flag to a checked value.

use super::args::{Parameters, Provers};
use crate::case::{Builtin, Kernel};
use crate::error::{Error, Result, refuse};
use crate::numbers::Format;
use crate::prover::Prover;
use std::collections::BTreeSet;
use std::time::Duration;

const MOST_SIZES: u128 = 10_000;

/// A whole number, in decimal, in hexadecimal, or as a power such as 2^45.
fn whole_number(text: &str) -> Option<u128> {
    let text = text.trim();
    if let Some((base, exponent)) = text.split_once('^') {
        return base.parse::<u128>().ok()?.checked_pow(exponent.parse().ok()?);
    }
    text.strip_prefix("0x")
        .map_or_else(|| text.parse().ok(), |hex| u128::from_str_radix(hex, 16).ok())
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

fn sizes(text: &str) -> Result<Vec<u128>> {
    let mut sizes = BTreeSet::new();
    for item in text.split(',') {
        let (first, last) =
            item.split_once("..=").or(item.split_once("..")).unwrap_or((item, item));
        let (Some(first), Some(last)) = (whole_number(first), whole_number(last)) else {
            refuse!("--n {text} is not a list of sizes; write one such as 8, 2..54 or 2,5,10..12");
        };
        if first > last {
            refuse!("--n {item} is empty; write {last}..{first}");
        }
        if (last - first).saturating_add(sizes.len() as u128) >= MOST_SIZES {
            refuse!("--n {text} is over {MOST_SIZES} sizes; choose fewer");
        }
        sizes.extend(first..=last);
    }
    Ok(sizes.into_iter().collect())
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

    pub fn modulus(&self) -> Result<Option<u128>> {
        number("--p", self.p.as_deref(), "65521")
    }

    /// The kernel with every parameter that was given, but for its size.
    pub fn builtin(&self, kernel: Kernel) -> Result<Builtin> {
        Ok(Builtin {
            p: self.modulus()?,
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
        let mut prover = Prover::new();
        (prover.locations.gappa, prover.locations.coqc) = (self.gappa.clone(), self.coqc.clone());
        if let Some(jobs) = count("--jobs", self.jobs.as_deref(), "4")? {
            prover = prover.jobs(jobs as usize);
        }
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
}
