//! The headroom of cases that differ in their modulus alone: the limit, less the bits in use.

use crate::report::Verdict;
use crate::report::table::Row;
use serde::Serialize;
use std::collections::{BTreeMap, BTreeSet, HashSet};

const MOST_PLOTS: usize = 12;
const MOST_TICKS: f64 = 6.0;

/// The frame of the plot, within the `viewBox` of its template.
const LEFT: f64 = 70.0;
const RIGHT: f64 = 830.0;
const TOP: f64 = 16.0;
const BOTTOM: f64 = 226.0;

/// Moduli that are further apart than this factor get a logarithmic axis.
const WIDEST_LINEAR: u128 = 1000;

#[derive(Serialize)]
pub(super) struct Plot {
    title: String,
    cases: usize,
    faults: usize,
    /// Those that occur, for the legend.
    verdicts: BTreeSet<String>,
    /// Whether some case has no figure, and so lies on the axis.
    has_unmeasured: bool,
    x_ticks: Vec<Tick>,
    y_ticks: Vec<Tick>,
    /// Where the headroom is zero.
    limit_y: f64,
    points: Vec<Point>,
}

#[derive(Serialize)]
struct Tick {
    at: f64,
    label: String,
}

#[derive(Serialize)]
struct Point {
    x: f64,
    y: f64,
    verdict: String,
    tooltip: String,
    /// The index of its card.
    card: Option<usize>,
}

/// A case of a sweep.
struct Member<'a> {
    p: u128,
    index: usize,
    row: &'a Row,
}

impl Member<'_> {
    fn headroom(&self) -> Option<f64> {
        self.row.bits.map(|(bits, limit)| f64::from(limit) - bits)
    }

    fn is_fault(&self) -> bool {
        self.row.verdict == Verdict::Refuted
    }
}

/// Those with faults come first. `with_card` are the indices of the rows that can be linked to.
pub(super) fn sweeps(rows: &[&Row], with_card: &[usize]) -> Vec<Plot> {
    let mut sweeps: BTreeMap<_, Vec<Member>> = BTreeMap::new();
    for (index, &row) in rows.iter().enumerate() {
        if let (n, Some(p)) = row.parameters {
            let title = row.name.replace(&format!("p{p}"), "p*");
            sweeps.entry((n, title)).or_default().push(Member { p, index, row });
        }
    }
    let varies = |members: &[Member]| members.iter().any(|member| member.p != members[0].p);
    let mut sweeps: Vec<_> = sweeps.into_iter().filter(|(_, members)| varies(members)).collect();
    sweeps.sort_by_key(|(_, members)| !members.iter().any(Member::is_fault));
    let sweeps = sweeps.into_iter().take(MOST_PLOTS);
    sweeps.map(|((_, title), members)| plot(title, members, with_card)).collect()
}

fn plot(title: String, mut members: Vec<Member>, with_card: &[usize]) -> Plot {
    members.sort_by_key(|member| member.p);
    let moduli = Moduli { least: members[0].p.max(1), most: members[members.len() - 1].p.max(2) };
    let headrooms = members.iter().filter_map(Member::headroom);
    let (low, high) = headrooms.fold((0.0, 0.1), |(low, high), h| (h.min(low), h.max(high)));
    let margin = (high - low) * 0.08;
    let (low, high) = (low - margin, high + margin);
    let y = |headroom: f64| between(BOTTOM, TOP, (headroom - low) / (high - low));
    let step = round_step((high - low) / MOST_TICKS);
    let decimals = (-step.log10().floor()).max(0.0) as usize;
    let y_ticks = ((low / step).ceil() as i64..=(high / step).floor() as i64).map(|multiple| {
        let headroom = multiple as f64 * step;
        Tick { at: y(headroom), label: format!("{headroom:.decimals$}") }
    });

    // Faults are drawn last, and so on top.
    members.sort_by_key(|member| (member.is_fault(), !member.row.passed));
    let mut drawn = HashSet::new();
    let point = |member @ Member { p, index, row }: &Member| {
        let (x, y) = (moduli.x(*p), member.headroom().map_or(BOTTOM, y));
        let headroom = member.headroom().map(|bits| format!(", {bits:.2} bits of headroom"));
        drawn.insert((x as u32, y as u32, row.verdict)).then(|| Point {
            x,
            y,
            verdict: row.verdict.to_string(),
            tooltip: format!("p = {p}: {}{}", row.label(), headroom.unwrap_or_default()),
            card: with_card.contains(index).then_some(*index),
        })
    };
    Plot {
        title,
        cases: members.len(),
        faults: members.iter().filter(|member| member.is_fault()).count(),
        verdicts: members.iter().map(|member| member.row.verdict.to_string()).collect(),
        has_unmeasured: members.iter().any(|member| member.headroom().is_none()),
        x_ticks: moduli.ticks(),
        y_ticks: y_ticks.collect(),
        limit_y: y(0.0),
        points: members.iter().filter_map(point).collect(),
    }
}

/// The horizontal axis.
struct Moduli {
    least: u128,
    most: u128,
}

impl Moduli {
    fn is_logarithmic(&self) -> bool {
        self.most / self.least > WIDEST_LINEAR
    }

    fn x(&self, p: u128) -> f64 {
        // Differences come first, as two moduli may be the same `f64`.
        let from_least = |p: u128| match self.is_logarithmic() {
            true => (p.max(1) as f64 / self.least as f64).log2(),
            false => p.saturating_sub(self.least) as f64,
        };
        between(LEFT + 16.0, RIGHT - 16.0, from_least(p) / from_least(self.most).max(1.0))
    }

    fn ticks(&self) -> Vec<Tick> {
        if self.is_logarithmic() {
            let powers = (self.least.ilog2()..=self.most.ilog2()).filter(|&k| 1 << k >= self.least);
            let step = powers.clone().count().div_ceil(MOST_TICKS as usize);
            let tick = |k: u32| Tick { at: self.x(1 << k), label: format!("2^{k}") };
            return powers.step_by(step).map(tick).collect();
        }
        // Long numbers need the room.
        let count = if self.most.ilog10() < 12 { MOST_TICKS } else { MOST_TICKS / 2.0 };
        let step = (round_step((self.most - self.least) as f64 / count) as u128).max(1);
        let multiples = (self.least.div_ceil(step)..=self.most / step).map(|k| k * step);
        multiples.map(|p| Tick { at: self.x(p), label: p.to_string() }).collect()
    }
}

/// The least of 1, 2 and 5 times a power of ten that is no less than `least`.
fn round_step(least: f64) -> f64 {
    let power = 10f64.powf(least.log10().floor());
    power * [1.0, 2.0, 5.0].into_iter().find(|digit| digit * power >= least).unwrap_or(10.0)
}

/// To a tenth of a pixel.
fn between(start: f64, end: f64, fraction: f64) -> f64 {
    ((start + (end - start) * fraction) * 10.0).round() / 10.0
}
