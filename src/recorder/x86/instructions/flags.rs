//! The flags, kept as the comparison or the operation that set them.

use super::{Formula, Lane, View};
use crate::recorder::platform::values::{Byte, Id, Relation, Sort, Values};
use iced_x86::ConditionCode as Code;
use iced_x86::RflagsBits as Bit;
use std::rc::Rc;

const NO_MODEL: &str = "reads a flag that depends on the inputs in a way that has no model; \
    compare the values instead";

pub enum Cause {
    Floats(Id, Id),
    Arithmetic(Formula, Lane),
    /// The same, with the carry in the overflow flag.
    CarryAsOverflow(Formula, Lane),
    Product(Id, Id, View, u32),
    /// The sign and zero flags describe these bytes.
    Result(Vec<Byte>),
    /// The same, and carry and overflow are clear.
    Logic(Vec<Byte>),
    /// The carry says that these bytes are not zero.
    Bit(Vec<Byte>),
    /// The zero and carry flags each say that some bytes are zero. The others are clear.
    Zeros([Vec<Byte>; 2]),
    /// The flags of the two sides of a branch on this condition.
    Joined(Id, Flags, Flags),
}

/// Sets of flags are in the decoder's encoding.
#[derive(Clone, Default)]
pub struct Flags {
    /// The processor's register.
    pub actual: u64,
    /// Those that depend on the inputs.
    pub dependent: u32,
    /// Each cause, with the flags that it set and that still stand.
    causes: Vec<(u32, Rc<Cause>)>,
}

/// Each status flag, and its position in the register.
const POSITIONS: [(u32, u32); 6] =
    [(Bit::CF, 0), (Bit::PF, 2), (Bit::AF, 4), (Bit::ZF, 6), (Bit::SF, 7), (Bit::OF, 11)];

impl Flags {
    pub const STATUS: u32 = Bit::CF | Bit::PF | Bit::AF | Bit::ZF | Bit::SF | Bit::OF;

    /// After an instruction on plain data, which sets some flags and may or may not set others.
    pub fn set_plain(&mut self, set: u32, doubtful: u32) {
        self.dependent &= !set;
        self.causes.iter_mut().for_each(|(flags, _)| *flags &= !(set | doubtful));
        self.causes.retain(|&(flags, _)| flags & Self::STATUS != 0);
    }

    /// After an instruction on the data.
    pub fn set_dependent(&mut self, set: u32, doubtful: u32, cause: Option<Cause>) {
        self.set_plain(set, doubtful);
        self.dependent |= (set | doubtful) & Self::STATUS;
        self.causes.extend(cause.filter(|_| set != 0).map(|cause| (set, Rc::new(cause))));
    }

    pub fn join(condition: Id, yes: Self, no: Self, actual: u64) -> Self {
        let pointer = |(flags, cause): &(u32, Rc<Cause>)| (*flags, Rc::as_ptr(cause));
        let same_causes = yes.causes.iter().map(pointer).eq(no.causes.iter().map(pointer));
        let differing = POSITIONS.iter().filter(|(_, at)| (yes.actual ^ no.actual) >> at & 1 == 1);
        let dependent = differing.fold(yes.dependent | no.dependent, |all, (flag, _)| all | flag);
        if same_causes && [yes.dependent, no.dependent] == [dependent; 2] {
            return Self { actual, ..yes };
        }
        // Only the latest joins are remembered, or a long loop would keep them all.
        let [yes, no] = [yes, no]
            .map(|side| if side.joins() < 4 { side } else { Self { causes: Vec::new(), ..side } });
        let causes = vec![(Self::STATUS, Rc::new(Cause::Joined(condition, yes, no)))];
        Self { actual, dependent, causes }
    }

    fn joins(&self) -> u32 {
        match self.causes.first().map(|(_, cause)| &**cause) {
            Some(Cause::Joined(_, yes, no)) => 1 + yes.joins().max(no.joins()),
            _ => 0,
        }
    }

    /// Whether the processor's flags satisfy a condition code.
    pub fn actually(&self, code: Code) -> bool {
        let [c, p, _, z, s, o] = POSITIONS.map(|(_, at)| self.actual >> at & 1 == 1);
        let (code, _, is_negated) = positive(code);
        is_negated
            != match code {
                Code::o => o,
                Code::b => c,
                Code::e => z,
                Code::be => c || z,
                Code::s => s,
                Code::p => p,
                Code::l => s != o,
                _ => z || s != o,
            }
    }

    pub fn condition(&self, values: &mut Values, code: Code) -> Id {
        let (base, read, is_negated) = positive(code);
        if self.dependent & read == 0 {
            return values.truth(self.actually(code));
        }
        let cause = self.causes.iter().find(|(flags, _)| flags & read == read);
        let condition = cause.and_then(|(_, cause)| cause.condition(values, base));
        let condition = condition.unwrap_or_else(|| values.unknown(NO_MODEL));
        if is_negated { values.not(condition) } else { condition }
    }
}

/// The code or its opposite, the flags that it reads, and whether it is the opposite.
fn positive(code: Code) -> (Code, u32, bool) {
    let (base, read) = match code {
        Code::o | Code::no => (Code::o, Bit::OF),
        Code::b | Code::ae => (Code::b, Bit::CF),
        Code::e | Code::ne => (Code::e, Bit::ZF),
        Code::be | Code::a => (Code::be, Bit::CF | Bit::ZF),
        Code::s | Code::ns => (Code::s, Bit::SF),
        Code::p | Code::np => (Code::p, Bit::PF),
        Code::l | Code::ge => (Code::l, Bit::SF | Bit::OF),
        _ => (Code::le, Bit::ZF | Bit::SF | Bit::OF),
    };
    (base, read, base != code)
}

impl Cause {
    fn condition(&self, v: &mut Values, code: Code) -> Option<Id> {
        let zero = v.integer(0);
        Some(match (self, code) {
            // A NaN sets the carry, zero and parity flags.
            (&Self::Floats(a, b), Code::b) => fails(v, Relation::AtMost, b, a),
            (&Self::Floats(a, b), Code::be) => fails(v, Relation::Less, b, a),
            (&Self::Floats(a, b), Code::e) => fails(v, Relation::Apart, a, b),
            (&Self::Floats(a, b), Code::p) => v.unordered(a, b),

            (&Self::Arithmetic(formula, lane), _) => arithmetic(v, formula, lane, code)?,
            (&Self::CarryAsOverflow(formula, lane), Code::o) => {
                arithmetic(v, formula, lane, Code::b)?
            }
            (&Self::Product(a, b, view, bits), Code::o | Code::b) => {
                let [a, b] = [a, b].map(|word| view.of(v, word, bits));
                let product = v.times(a, b);
                overflows(v, product, view, bits)
            }

            (Self::Logic(_), Code::o | Code::b) => zero,
            (Self::Logic(bytes), Code::s | Code::l) | (Self::Result(bytes), Code::s) => {
                v.top_bit(bytes)
            }
            (Self::Logic(bytes), Code::e | Code::be) | (Self::Result(bytes), Code::e) => {
                is_zero(v, bytes)
            }
            (Self::Logic(bytes), Code::le) => against_zero(v, Relation::AtMost, bytes),
            (Self::Bit(bytes), Code::b) => against_zero(v, Relation::Apart, bytes),
            (Self::Zeros([bytes, _]), Code::e) | (Self::Zeros([_, bytes]), Code::b) => {
                is_zero(v, bytes)
            }
            (Self::Zeros(both), Code::be) => {
                let [zero, carry] = both.each_ref().map(|bytes| is_zero(v, bytes));
                v.or(zero, carry)
            }

            (Self::Joined(condition, yes, no), _) => {
                let [yes, no] = [yes, no].map(|side| side.condition(v, code));
                v.select(*condition, yes, no)
            }
            _ => return None,
        })
    }
}

fn fails(v: &mut Values, relation: Relation, a: Id, b: Id) -> Id {
    let holds = v.compare(relation, a, b);
    v.not(holds)
}

/// The condition that every one of any number of bytes is zero.
pub(super) fn is_zero(v: &mut Values, bytes: &[Byte]) -> Id {
    bytes.chunks(8).fold(v.truth(true), |so_far, word| {
        let own = against_zero(v, Relation::Equal, word);
        v.and(so_far, own)
    })
}

fn against_zero(v: &mut Values, relation: Relation, bytes: &[Byte]) -> Id {
    let (word, zero) = (v.read(bytes, Sort::Int), v.integer(0));
    let word = v.signed(word, 8 * bytes.len() as u32);
    v.compare(relation, word, zero)
}

fn arithmetic(v: &mut Values, formula: Formula, lane: Lane, code: Code) -> Option<Id> {
    let bits = lane.bits;
    let view = if matches!(code, Code::b | Code::be) { View::Unsigned } else { View::Signed };
    let (a, b) = (view.of(v, lane.a, bits), view.of(v, lane.b, bits));
    let (exact, zero) = (formula(v, Lane { a, b, ..lane }), v.integer(0));
    // The difference of two words wraps to zero only if it is zero.
    let is_difference = exact == v.minus(a, b);
    let wrapped = |v: &mut Values| {
        let word = formula(v, lane);
        v.signed(word, bits)
    };
    Some(match code {
        Code::b | Code::l if is_difference => v.less(a, b),
        Code::be | Code::le if is_difference => v.compare(Relation::AtMost, a, b),
        Code::e if is_difference => v.equal(a, b),
        Code::o | Code::b => overflows(v, exact, view, bits),
        Code::l => v.is_negative(exact),
        Code::s | Code::e => {
            let word = wrapped(v);
            v.compare(if code == Code::s { Relation::Less } else { Relation::Equal }, word, zero)
        }
        Code::be | Code::le => {
            let strict = if code == Code::be { Code::b } else { Code::l };
            let [strict, equal] = [strict, Code::e].map(|c| arithmetic(v, formula, lane, c));
            v.or(strict?, equal?)
        }
        _ => return None,
    })
}

/// The condition that an exact integer does not fit a word.
pub(super) fn overflows(v: &mut Values, exact: Id, view: View, bits: u32) -> Id {
    let range = view.range(bits);
    let (least, most) = (v.integer(range.start), v.integer(range.end - 1));
    let (is_below, is_above) = (v.less(exact, least), v.less(most, exact));
    v.or(is_below, is_above)
}
