//! The recording in progress. It is kept per thread, so that [`Fp`] can be `Copy`.

use super::builder::Builder;
use super::origin::{Origin, Origins};
use super::{Fp, Trace, Type};
use crate::error::{Error, Result, refuse};
use crate::numbers::Format;
use std::cell::{Cell, RefCell};
use std::marker::PhantomData;
use std::ops::RangeInclusive;
use std::panic::Location;

/// Tells one recording's values from another's.
pub(super) type Serial = u64;

struct Recording {
    serial: Serial,
    builder: Builder,
    origins: Origins,
    /// An operator cannot return an error, so the first one waits here.
    first_error: Option<Error>,
}

thread_local! {
    static CURRENT: RefCell<Option<Recording>> = const { RefCell::new(None) };
    static LAST_SERIAL: Cell<Serial> = const { Cell::new(0) };
}

/// Puts the enclosing recording back, even if the kernel panics.
struct Enclosing(Option<Recording>);

impl Drop for Enclosing {
    fn drop(&mut self) {
        CURRENT.set(self.0.take());
    }
}

const OUTSIDE: &str = "an Fp was used outside Trace::record; move this code into its closure";

pub(super) fn format() -> Format {
    CURRENT.with_borrow(|current| current.as_ref().expect(OUTSIDE).builder.format())
}

/// Adds to the current recording on behalf of the caller. `None` once it has failed.
#[track_caller]
pub(super) fn record<T>(add: impl FnOnce(&mut Builder, Serial, Origin) -> Result<T>) -> Option<T> {
    let caller = Location::caller();
    CURRENT.with_borrow_mut(|current| {
        let recording = current.as_mut().expect(OUTSIDE);
        if recording.first_error.is_some() {
            return None;
        }
        let origin = recording.origins.at(caller.file(), caller.line());
        add(&mut recording.builder, recording.serial, origin)
            .map_err(|cause| {
                let located = format!("{}:{}: {cause}", caller.file(), caller.line());
                recording.first_error = Some(Error::new(located));
            })
            .ok()
    })
}

impl Trace {
    /// Runs `kernel`, and records everything that it does to the inputs it declares.
    ///
    /// # Errors
    /// For the first thing that cannot be modelled, with its file and line: an
    /// empty range, a name used twice, a constant that `format` cannot hold, a
    /// value from another recording, too many operations, or none.
    pub fn record<R>(format: Format, kernel: impl FnOnce(&Tracer) -> R) -> Result<Self> {
        let serial = LAST_SERIAL.get() + 1;
        LAST_SERIAL.set(serial);
        let recording = Recording {
            serial,
            builder: Builder::new(format),
            origins: Origins::default(),
            first_error: None,
        };
        let _enclosing = Enclosing(CURRENT.replace(Some(recording)));
        kernel(&Tracer { serial, one_thread: PhantomData });
        let recording = CURRENT.take().expect("inner recordings put this one back");
        recording.first_error.map_or_else(|| recording.builder.finish(), Err)
    }
}

/// Declares a kernel's inputs inside [`Trace::record`].
#[derive(Debug)]
pub struct Tracer {
    serial: Serial,
    one_thread: PhantomData<*const ()>,
}

impl Tracer {
    /// An input that may be any integer in `range`.
    #[track_caller]
    pub fn input(&self, name: &str, range: RangeInclusive<i128>) -> Fp {
        Fp::recorded(record(|builder, serial, _| {
            if serial != self.serial {
                refuse!("this tracer belongs to another recording; use the innermost one");
            }
            Ok((serial, builder.input(name, Type::Float(builder.format()), range.into())?))
        }))
    }

    /// `count` inputs in `range`, named `name0`, `name1` and so on.
    #[track_caller]
    pub fn inputs(&self, name: &str, count: usize, range: RangeInclusive<i128>) -> Vec<Fp> {
        let mut inputs = Vec::new();
        // A closure would hide the caller's position from `input`.
        for index in 0..count {
            inputs.push(self.input(&format!("{name}{index}"), range.clone()));
        }
        inputs
    }
}
