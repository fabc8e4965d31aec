//! Why a recording stopped, in words.

use super::follow::{Halt, MAX_STEPS};
use super::symbols::Symbols;
use super::values::Refusal;
use crate::recorder::{Failure, FailureKind};
use std::collections::HashMap;

pub struct Explainer<'a> {
    pub symbols: &'a Symbols,
    /// The text of each instruction that was met.
    pub listing: &'a HashMap<u64, String>,
}

impl Explainer<'_> {
    pub fn refusal(&self, Refusal { address, reason }: &Refusal) -> String {
        match self.listing.get(address) {
            Some(text) => format!("{}: `{text}` {reason}", self.symbols.place(*address)),
            None => format!("an output {reason}"),
        }
    }

    /// Gives the cause, and then every other kind of instruction that was found to have no model.
    pub fn refuse(&self, cause: &Refusal, unmodelled: &[Refusal]) -> Failure {
        let others = unmodelled.iter().filter(|other| *other != cause);
        let others = others.map(|other| format!("\nalso {}", self.refusal(other)));
        Failure::unmodelled(self.refusal(cause) + &others.collect::<String>())
    }

    pub fn failure(&self, halt: Halt) -> Failure {
        match halt {
            Halt::Refused(refusal) | Halt::Fault(refusal) => self.refuse(&refusal, &[]),
            Halt::Signalled(address, signal) => {
                let place = self.symbols.place(address);
                Failure::new(
                    FailureKind::ProgramFailed,
                    format!("{place}: the program crashed or was stopped by {signal}"),
                )
            }
            Halt::Steps => Failure::unmodelled(format!(
                "the marked code runs more than {MAX_STEPS} instructions; use smaller sizes"
            )),
            Halt::Lost => Failure::new(
                FailureKind::ProgramFailed,
                "the program was killed while it was recorded",
            ),
        }
    }
}
