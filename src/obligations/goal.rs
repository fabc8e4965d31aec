//! Covering every rounding of a trace with a handful of obligations.

use crate::case::Lemma;
use crate::numbers::Format;
use crate::ranges::Need;
use crate::trace::Id;
use std::collections::BTreeMap;

/// What one Gappa script proves. It depends on no case, so that cases share certificates.
#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) enum Obligation {
    /// A multiple of 2^`grain`, up to 2^t times that, does not round.
    Unrounded { grain: i64 },
    /// Half a last place bounds the error on magnitudes up to 2^`top`.
    Absolute { top: i64 },
    /// 2^-t bounds the relative error: on normal numbers, or on those that cannot underflow.
    Relative { normal: bool },
    /// What a case's own proof needs.
    Own(Lemma),
}

#[derive(Debug)]
pub(crate) struct Goal {
    pub format: Format,
    pub obligation: Obligation,
    /// The lines of the trace that rely on it.
    pub covers: Vec<Id>,
}

/// The fewest grains that leave one in each span, with the integers' among them if it serves.
fn grains(mut spans: Vec<(i64, i64)>) -> Vec<i64> {
    spans.sort_unstable_by_key(|&(least, most)| (most, least));
    let mut chosen: Vec<i64> = Vec::new();
    chosen.extend(spans.iter().any(|(least, most)| (least..=most).contains(&&0)).then_some(0));
    for (least, most) in spans {
        if !chosen.iter().any(|grain| (least..=most).contains(grain)) {
            chosen.push(most);
        }
    }
    chosen
}

/// The goals that meet all the `needs`, which come in the order of their lines.
pub(super) fn goals(needs: &[(Id, Format, Need)]) -> Vec<Goal> {
    let mut goals = Vec::new();
    for format in Format::ALL {
        let needs = needs.iter().filter(|(_, own, _)| *own == format);
        let spans = needs.clone().filter_map(|(.., need)| match *need {
            Need::Unrounded(least, most) => Some((least, most)),
            _ => None,
        });
        let mut spans: Vec<_> = spans.collect();
        spans.dedup();
        let (grains, mut covers) = (grains(spans), BTreeMap::<_, Vec<Id>>::new());
        for &(id, _, need) in needs {
            let obligation = match need {
                Need::Unrounded(least, most) => {
                    let grain = grains.iter().find(|grain| (least..=most).contains(grain));
                    Obligation::Unrounded { grain: *grain.expect("each span has a grain") }
                }
                Need::Absolute(top) => Obligation::Absolute { top },
                Need::Relative { normal } => Obligation::Relative { normal },
            };
            let lines = covers.entry(obligation).or_default();
            lines.extend((lines.last() != Some(&id)).then_some(id));
        }
        goals.extend(covers.into_iter().map(|(obligation, covers)| Goal {
            format,
            obligation,
            covers,
        }));
    }
    goals
}

#[cfg(test)]
mod tests {
    use super::grains;

    #[test]
    fn one_grain_serves_every_span_that_holds_it() {
        assert_eq!(grains(vec![(-9, 40), (-50, 0), (30, 35), (33, 70), (-80, -60)]), [0, -60, 35]);
    }
}
