//! Long lists, written so that Coq reads them quickly.
//!
//! Coq's cost in reading is in numerals, parentheses and implicit arguments. So a loop is
//! written once, a shape that recurs is defined once, and numbers are written with the
//! names in `coq/Compact.v`.

use super::literals;
use super::loops::{self, Body, Items, Loops, Shape};
use crate::templates::render;
use crate::trace::Id;
use serde_json::{Value, json};
use std::collections::HashMap;
use std::fmt::Write;

/// A list is defined in parts of this length; a shorter one is written plainly.
const PART: usize = 128;
const LONGEST_INNER_LIST: usize = 12;
/// A shape that is rarer than this, or has more parameters, is not worth a definition.
const FEWEST_USES: usize = 3;
const MOST_PARAMETERS: usize = 64;
/// A loop of this many items takes longer to unfold than to read.
const HUGE_LOOP: i64 = 4096;
/// Stands for a number in the text of a shape, and then for a pair of its digits.
const HOLE: char = '\0';

pub(super) fn is_long(items: usize) -> bool {
    items > PART
}

/// How an item of a list writes its numbers.
pub(super) enum Numbering {
    Plainly,
    /// As holes, with the numbers that fill them kept here.
    Holes(Vec<i64>),
}

impl Numbering {
    /// Coq counts lines from 1.
    pub fn line(&mut self, id: Id) -> String {
        let Self::Holes(numbers) = self else { return (id + 1).to_string() };
        numbers.push(id as i64 + 1);
        format!("(Z.to_pos {HOLE})")
    }

    /// A list inside an item. In a long list, it has loops of its own.
    pub fn list<T>(&mut self, items: &[T], write: impl Fn(&T, &mut Self) -> String) -> String {
        match self {
            Self::Holes(numbers) if items.len() > LONGEST_INNER_LIST => {
                let folded = folded(items, write, Level::Inner);
                let mut text = String::from("(");
                for (item, own) in &folded {
                    _ = write!(text, "{item} (");
                    numbers.extend(own);
                }
                format!("{text}nil{})", ")".repeat(folded.len()))
            }
            _ => literals::list(items.iter().map(|item| write(item, self))),
        }
    }
}

/// The holes of an outer list's item are pairs of digits, and those of an inner one's numbers.
#[derive(Clone, Copy, PartialEq)]
enum Level {
    Outer,
    Inner,
}

/// A number of a loop's body.
#[derive(Clone)]
enum Number {
    Fixed(i64),
    /// In the round of the loop at this depth: its first value, its step, and that step's growth.
    Moving(usize, Box<[Number; 3]>),
}

/// Writes one item, with holes.
struct Writer<'a> {
    level: Level,
    texts: &'a [String],
    bodies: &'a [Body],
    /// Whether to write numerals: Coq reads them slowly, but need not compute them in each round.
    has_numerals: bool,
    text: String,
    digits: Vec<i64>,
}

impl Writer<'_> {
    /// The variable of the loop at this depth.
    fn round(&self, depth: usize) -> String {
        format!("{}{depth}", if self.level == Level::Outer { 'k' } else { 'j' })
    }

    fn number(&mut self, number: &Number) {
        match number {
            Number::Fixed(value) if self.has_numerals => _ = write!(self.text, "({value})"),
            Number::Fixed(value) if self.level == Level::Inner || (0..100).contains(value) => {
                self.text.push(HOLE);
                self.digits.push(*value);
            }
            Number::Fixed(value @ ..0) => self.apply("Z.opp", &[Number::Fixed(-value)]),
            Number::Fixed(value) => {
                let pairs = value.ilog10() / 2 + 1;
                let pair = |place| Number::Fixed(value / 100i64.pow(place) % 100);
                match pairs {
                    ..=4 => self
                        .apply(&format!("N{pairs}"), &Vec::from_iter((0..pairs).rev().map(pair))),
                    _ => self.apply("N2", &[Number::Fixed(value / 100), pair(0)]),
                }
            }
            Number::Moving(depth, parts) => match &**parts {
                [.., Number::Fixed(0)] => {
                    self.apply(&format!("moving {}", self.round(*depth)), &parts[..2])
                }
                _ => self.apply(&format!("curving {}", self.round(*depth)), &parts[..]),
            },
        }
    }

    fn apply(&mut self, function: &str, arguments: &[Number]) {
        self.text += "(";
        self.text += function;
        for argument in arguments {
            self.text += " ";
            self.number(argument);
        }
        self.text += ")";
    }

    /// As a function that puts the item in front of a list.
    fn item(&mut self, shape: Shape, numbers: &[Number], depth: usize) {
        let Some(body) = shape.checked_sub(self.texts.len()).map(|index| &self.bodies[index])
        else {
            self.text += "cons (";
            for (index, piece) in self.texts[shape].split(HOLE).enumerate() {
                if let Some(before) = index.checked_sub(1) {
                    self.number(&numbers[before]);
                }
                self.text += piece;
            }
            self.text += ")";
            return;
        };
        let mut moving = numbers[1..].as_chunks().0.iter().map(|parts| match parts {
            [first, Number::Fixed(0), Number::Fixed(0)] => first.clone(),
            _ => Number::Moving(depth, parts.clone().into()),
        });
        self.text += "loop ";
        self.number(&numbers[0]);
        _ = write!(self.text, " (fun {} rest =>", self.round(depth));
        for &(shape, count) in body {
            _ = write!(self.text, "\n{:1$}", "", 2 * depth + 2);
            self.item(shape, &moving.by_ref().take(count).collect::<Vec<_>>(), depth + 1);
            self.text += " (";
        }
        _ = write!(self.text, "rest{})", ")".repeat(body.len()));
    }
}

/// About how many items a folded one stands for, if each round is like the first.
fn unfolded_length(shape: Shape, numbers: &[i64], texts: usize, bodies: &[Body]) -> i64 {
    let Some(body) = shape.checked_sub(texts).map(|index| &bodies[index]) else { return 1 };
    let mut firsts = numbers[1..].iter().step_by(3).copied();
    let lengths = body.iter().map(|&(shape, count)| {
        unfolded_length(shape, &Vec::from_iter(firsts.by_ref().take(count)), texts, bodies)
    });
    numbers[0].saturating_mul(lengths.fold(0, i64::saturating_add))
}

fn filled(text: &str, fillers: impl Iterator<Item = String>) -> String {
    let pieces = text.split(HOLE).zip(fillers.chain([String::new()]));
    pieces.map(|(piece, filler)| piece.to_owned() + &filler).collect()
}

/// The list with its loops folded: each item as a text with holes, and the digits for those.
fn folded<T>(
    items: &[T],
    write: impl Fn(&T, &mut Numbering) -> String,
    level: Level,
) -> Vec<(String, Vec<i64>)> {
    let (mut texts, mut shapes) = (Vec::new(), HashMap::new());
    let (mut plain, mut holes) = (Items::default(), Numbering::Holes(Vec::new()));
    for item in items {
        let text = write(item, &mut holes);
        let shape = *shapes.entry(text).or_insert_with_key(|text| {
            texts.push(text.clone());
            texts.len() - 1
        });
        if let Numbering::Holes(numbers) = &mut holes {
            plain.push(shape, numbers);
            numbers.clear();
        }
    }
    let Loops { items, bodies } = loops::find(plain, texts.len());
    let written = items.iter().map(|(shape, numbers)| {
        let is_huge = unfolded_length(shape, numbers, texts.len(), &bodies) >= HUGE_LOOP;
        let (has_numerals, text) = (level == Level::Outer && is_huge, String::new());
        let mut writer =
            Writer { level, texts: &texts, bodies: &bodies, has_numerals, text, digits: vec![] };
        writer.item(shape, &numbers.iter().copied().map(Number::Fixed).collect::<Vec<_>>(), 1);
        (writer.text, writer.digits)
    });
    written.collect()
}

/// Defines `name` as the list of `items`, each of which `write` turns into a `type_name`.
pub(super) fn define<T>(
    name: &str,
    type_name: &str,
    items: &[T],
    write: impl Fn(&T, &mut Numbering) -> String,
) -> String {
    let mut fields = json!({ "name": name, "type": type_name, "parts": [] });
    if !is_long(items.len()) {
        fields["items"] = items.iter().map(|item| write(item, &mut Numbering::Plainly)).collect();
        return render("coq/list.v", &fields);
    }
    let items = folded(items, write, Level::Outer);
    let mut uses: HashMap<&str, usize> = HashMap::new();
    items.iter().for_each(|(text, _)| *uses.entry(text).or_default() += 1);

    // The names of shapes are short, and differ between `lines1` and `lines2`.
    let prefix = format!("{}{}_", &name[..2], name.trim_start_matches(char::is_alphabetic));
    let (mut names, mut shapes, mut terms) = (HashMap::new(), Vec::new(), Vec::new());
    for (text, digits) in &items {
        let pairs = digits.iter().map(|pair| format!("_{pair:02}"));
        if uses[text.as_str()] < FEWEST_USES || digits.len() > MOST_PARAMETERS {
            terms.push(filled(text, pairs));
            continue;
        }
        let shape_name = names.entry(text).or_insert_with(|| {
            let name = format!("{prefix}{}", shapes.len() + 1);
            let parameters: Vec<_> = (1..=digits.len()).map(|i| format!("d{i}")).collect();
            let term = filled(text, parameters.iter().cloned());
            shapes.push(json!({ "name": name, "parameters": parameters, "term": term }));
            name
        });
        terms.push(pairs.fold(shape_name.clone(), |term, pair| term + " " + &pair));
    }
    (fields["shapes"], fields["parts"]) =
        (shapes.into(), terms.chunks(PART).map(Value::from).collect());
    render("coq/list.v", &fields)
}
