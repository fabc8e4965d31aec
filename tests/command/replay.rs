//! A second opinion on witnesses, with no code in common with obligen.

use dashu_int::IBig;
use serde_json::Value;
use std::collections::HashMap;

/// Whether a trace of exact sums and products leaves the format on the witness's inputs.
pub fn rounds(trace: &str, witness: &Value, precision: usize) -> bool {
    let mut values: HashMap<&str, IBig> = HashMap::new();
    for line in trace.lines() {
        let words: Vec<_> = line
            .split('#')
            .next()
            .unwrap()
            .split([' ', ',', '[', ']'])
            .filter(|w| !w.is_empty())
            .collect();
        match words[..] {
            ["input", ref names @ .., "in", lo, hi] => {
                for name in names {
                    let value: IBig = witness["inputs"][name].as_str().unwrap().parse().unwrap();
                    assert!(lo.parse::<IBig>().unwrap() <= value && value <= hi.parse().unwrap());
                    values.insert(name, value);
                }
            }
            [name, "=", a, operator, b] => {
                let value = match operator {
                    "+" => &values[a] + &values[b],
                    "-" => &values[a] - &values[b],
                    _ => &values[a] * &values[b],
                };
                let odd_part = &value >> value.trailing_zeros().unwrap_or(0);
                if odd_part.pow(2) >= IBig::ONE << (2 * precision) {
                    return witness["exact"] == value.to_string();
                }
                values.insert(name, value);
            }
            _ => {}
        }
    }
    false
}

pub fn input(witness: &Value, name: &str) -> f64 {
    witness["inputs"][name].as_str().unwrap().parse().unwrap()
}
