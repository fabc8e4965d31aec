//! The table of DTRSM's limits: the paper's, and the true ones.

use crate::kernel::{pmax, sharp_pmax};
use crate::numbers::Format;
use crate::report::json::{SCHEMA, decimal};
use crate::report::table::aligned;
use crate::templates::render;
use serde_json::{Value, json};

/// Table 1 of the paper as printed: the last size of each column, and its entry.
const PRINTED: [(usize, u64); 18] = [
    (2, 94906266),
    (3, 208064),
    (4, 9739),
    (5, 1553),
    (6, 457),
    (7, 191),
    (8, 97),
    (9, 59),
    (10, 39),
    (11, 29),
    (12, 19),
    (13, 17),
    (14, 13),
    (15, 11),
    (19, 7),
    (23, 5),
    (34, 3),
    (54, 2),
];

struct Row {
    n: usize,
    pmax: Option<u64>,
    prime: Option<u64>,
    sharp: u64,
    printed: Option<u64>,
}

fn rows(format: Format) -> impl Iterator<Item = Row> {
    (2..).map_while(move |n| {
        let pmax = pmax(format, n);
        let prime = pmax.and_then(|pmax| (2..=pmax).rfind(|&p| primal_check::miller_rabin(p)));
        let printed = PRINTED.iter().find(|(last, _)| n <= *last && format == Format::F64);
        Some(Row {
            n,
            pmax,
            prime,
            sharp: sharp_pmax(format, n)?,
            printed: printed.map(|(_, p)| *p),
        })
    })
}

pub(crate) fn json(format: Format) -> Value {
    let row = |Row { n, pmax, prime, sharp, printed }| {
        json!({
            "n": n,
            "pmax": decimal(pmax),
            "prime": decimal(prime),
            "sharp": sharp.to_string(),
            "printed": decimal(printed),
        })
    };
    json!({ "schema": SCHEMA, "format": format, "rows": rows(format).map(row).collect::<Value>() })
}

pub(crate) fn text(format: Format) -> String {
    let columns = if format == Format::F64 { 6 } else { 4 };
    let cell = |value: Option<u64>| value.map_or("-".into(), |value| value.to_string());
    let mut table = vec![["N", "pmax", "prime", "sharp", "printed", ""].map(String::from)];
    for Row { n, pmax, prime, sharp, printed } in rows(format) {
        let mark = if printed == pmax { "" } else { "*" };
        table.push([
            n.to_string(),
            cell(pmax),
            cell(prime),
            sharp.to_string(),
            cell(printed),
            mark.into(),
        ]);
    }
    let table: Vec<_> = table.iter().map(|row| row[..columns].to_vec()).collect();
    let legend = [
        format!("pmax: the largest modulus that the paper's bound allows in {format}"),
        "prime: the largest prime up to pmax".into(),
        "sharp: the largest modulus for which DTRSM truly never rounds".into(),
        "printed: the paper's Table 1, with * where it is not pmax".into(),
    ];
    format!("{}\n{}\n", aligned(&table, &[]), legend[..(columns - 1).min(4)].join("\n"))
}

/// The largest size for each small modulus, where the two limits differ most.
pub(crate) fn plot(format: Format) -> String {
    const BASELINE: usize = 300;
    let rows: Vec<_> = rows(format).collect();
    let bar = |allows: &dyn Fn(&Row) -> bool| {
        let n = rows.iter().rfind(|row| allows(row)).map_or(0, |row| row.n);
        let height = n * 250 / (rows.len() + 1);
        json!({ "n": n, "top": BASELINE - height, "height": height })
    };
    let pair = |p: u64| {
        let (paper, sharp) = (bar(&|row| row.pmax >= Some(p)), bar(&|row| row.sharp >= p));
        json!({ "p": p, "x": 50 * p - 60, "paper": paper, "sharp": sharp })
    };
    render(
        "paper/limits.svg",
        &json!({ "format": format, "moduli": (2..=13).map(pair).collect::<Value>() }),
    )
}
