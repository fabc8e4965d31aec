//! The recording in progress. It is kept per thread, so that [`Fp`] can be `Copy`.

use super::builder::Builder;
use super::origin::{Origin, Origins};
use super::{Exact, Fp, Trace, Type};
use crate::error::{Error, Result, refuse};
use crate::numbers::Format;
use std::any::type_name;
use std::cell::{Cell, RefCell};
use std::hash::{BuildHasher, RandomState};
use std::marker::PhantomData;
use std::mem::discriminant;
use std::ops::RangeInclusive;
use std::panic::Location;

/// Tells one recording's values from another's.
pub(super) type Serial = u64;

struct Recording {
    site: Site,
    builder: Builder,
    origins: Origins,
    /// An operator cannot return an error, so the first one waits here.
    first_error: Option<Error>,
    /// Why a built-in kernel last refused its arguments.
    refusal: Option<String>,
}

/// Where a statement is being added.
pub(super) struct Site {
    pub recording: Serial,
    /// Whether this is inside [`Tracer::rounding`].
    pub may_round: bool,
    origin: Origin,
}

impl Site {
    pub fn origin(&self) -> Option<Origin> {
        Some(self.origin.clone())
    }

    /// That a value of `recording` may be used here.
    pub fn check(&self, recording: Serial) -> Result<()> {
        if recording == self.recording { Ok(()) } else { Err(Self::foreign_value()) }
    }

    pub fn foreign_value() -> Error {
        Error::new("this value comes from another recording; declare it as an input of this one")
    }
}

thread_local! {
    static CURRENT: RefCell<Option<Recording>> = const { RefCell::new(None) };
    static LAST_SERIAL: Cell<Serial> = const { Cell::new(0) };
}

/// Undoes something when dropped, even if the kernel panics.
struct Undo<F: FnMut()>(F);

impl<F: FnMut()> Drop for Undo<F> {
    fn drop(&mut self) {
        self.0();
    }
}

fn current<T>(visit: impl FnOnce(&mut Recording) -> T) -> T {
    const OUTSIDE: &str = "an Fp was used outside Trace::record; move this code into its closure";
    CURRENT.with_borrow_mut(|current| visit(current.as_mut().expect(OUTSIDE)))
}

pub(super) fn is_recording() -> bool {
    CURRENT.with_borrow(Option::is_some)
}

pub(super) fn format() -> Format {
    current(|recording| recording.builder.format())
}

pub(super) fn note_refusal(cause: String) {
    current(|recording| recording.refusal = Some(cause));
}

/// Adds to the current recording on behalf of the caller. `None` once it has failed.
#[track_caller]
pub(super) fn record<T>(add: impl FnOnce(&mut Builder, &Site) -> Result<T>) -> Option<T> {
    let caller = Location::caller();
    current(|Recording { site, builder, origins, first_error, .. }| {
        if first_error.is_some() {
            return None;
        }
        // The likes of `Iterator::sum` hide their caller. The user's latest line says more.
        if !caller.file().contains("library/core/") {
            site.origin = origins.at(caller.file(), caller.line());
        }
        let located = |cause| *first_error = Some(Error::new(format!("{}: {cause}", site.origin)));
        add(builder, site).map_err(located).ok()
    })
}

/// Whether `value` is the same variant of the same enum as `model`, whatever their type
/// parameters. A trait could say so only by limiting what a kernel may return.
fn is_variant<R, M>(value: &R, model: &M) -> bool {
    let hasher = RandomState::new();
    type_name::<R>().split('<').next() == type_name::<M>().split('<').next()
        && hasher.hash_one(discriminant(value)) == hasher.hash_one(discriminant(model))
}

impl Trace {
    /// Runs `kernel`, and records everything that it does to the inputs it declares.
    ///
    /// # Errors
    /// For the first thing that cannot be modelled, with its file and line: an
    /// empty range, a name used twice, a constant that `format` cannot hold, a
    /// value from another recording, too many operations, or none. And if `kernel`
    /// returns `Err` or `None`: the steps before a refusal are not the kernel.
    #[track_caller]
    pub fn record<R>(format: Format, kernel: impl FnOnce(&Tracer) -> R) -> Result<Self> {
        let (serial, caller) = (LAST_SERIAL.get() + 1, Location::caller());
        LAST_SERIAL.set(serial);
        let mut origins = Origins::default();
        let origin = origins.at(caller.file(), caller.line());
        let site = Site { recording: serial, may_round: false, origin: origin.clone() };
        let builder = Builder::new(format);
        let recording = Recording { site, builder, origins, first_error: None, refusal: None };
        let mut enclosing = CURRENT.replace(Some(recording));
        let _undo = Undo(|| CURRENT.set(enclosing.take()));
        let result = kernel(&Tracer { serial, ty: Type::Float(format), one_thread: PhantomData });
        let refused = is_variant(&result, &Err::<(), ()>(())) || is_variant(&result, &None::<()>);
        drop(result);
        let recording = CURRENT.take().expect("inner recordings put this one back");
        match (recording.first_error, recording.refusal) {
            (Some(error), _) => Err(error),
            (None, Some(cause)) if refused => refuse!("{origin}: the kernel refused: {cause}"),
            (None, None) if refused => refuse!(
                "{origin}: the kernel returned `Err` or `None`, so its trace may be cut short; \
                 unwrap that inside the closure to see why"
            ),
            _ => recording.builder.finish(),
        }
    }
}

/// Declares a kernel's inputs inside [`Trace::record`].
#[derive(Debug)]
pub struct Tracer {
    serial: Serial,
    ty: Type,
    one_thread: PhantomData<*const ()>,
}

impl Tracer {
    /// An input that may be any integer in `range`.
    #[track_caller]
    pub fn input(&self, name: &str, range: RangeInclusive<i128>) -> Fp {
        Fp::line(|builder, site| {
            self.check(site)?;
            builder.input(name, self.ty, range.into())
        })
    }

    /// `count` inputs in `range`, named `name0`, `name1` and so on.
    #[track_caller]
    pub fn inputs(&self, name: &str, count: usize, range: RangeInclusive<i128>) -> Vec<Fp> {
        let (mut inputs, mut numbered) = (Vec::new(), name.to_owned());
        // A closure would hide the caller's position from `input`.
        for index in 0..count {
            numbered.replace_range(name.len().., &index.to_string());
            inputs.push(self.input(&numbered, range.clone()));
        }
        inputs
    }

    /// An input that may be any integer from `lo` to `hi`, which may use earlier inputs.
    ///
    /// ```
    /// use obligen::{Exact, Format, Number, Trace};
    ///
    /// let trace = Trace::record(Format::F64, |tracer| {
    ///     let p = tracer.input("p", 2..=94_906_266);
    ///     let [a, b] = ["a", "b"].map(|name| tracer.input_between(name, 0, Exact::from(p) - 1));
    ///     (a * b).modulo_by(p)
    /// })?;
    /// assert!(trace.to_string().contains("input a, b in [0, p - 1]"));
    /// # Ok::<(), obligen::Error>(())
    /// ```
    #[track_caller]
    pub fn input_between(&self, name: &str, lo: impl Into<Exact>, hi: impl Into<Exact>) -> Fp {
        let (lo, hi): (Exact, Exact) = (lo.into(), hi.into());
        Fp::line(|builder, site| {
            self.check(site)?;
            let ends = [lo.polynomial(site)?, hi.polynomial(site)?];
            builder.declare(name, builder.input_between(self.ty, ends)?)
        })
    }

    /// A tracer whose inputs are floats of another `format`.
    #[must_use]
    pub fn in_format(&self, format: Format) -> Self {
        Self { ty: Type::Float(format), ..*self }
    }

    /// A tracer whose inputs are [integers](Fp::to_integer), below 2^126 in magnitude.
    #[must_use]
    pub fn integers(&self) -> Self {
        Self { ty: Type::Int, ..*self }
    }

    /// Runs `part` with every operation allowed to round, so that only assertions claim
    /// anything of it. This suits code that has no way to mark its steps.
    pub fn rounding<R>(&self, part: impl FnOnce() -> R) -> R {
        let set = |to| current(|recording| std::mem::replace(&mut recording.site.may_round, to));
        let before = set(true);
        let _undo = Undo(|| _ = set(before));
        part()
    }

    fn check(&self, site: &Site) -> Result<()> {
        if site.recording != self.serial {
            refuse!("this tracer belongs to another recording; use the innermost one");
        }
        Ok(())
    }
}
