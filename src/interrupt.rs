//! Whether the user has asked the run to stop. Long loops poll this.

use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Arc, LazyLock};

/// The signal's number, or zero. Only the command line installs handlers that set it.
pub(crate) static SIGNAL: LazyLock<Arc<AtomicUsize>> = LazyLock::new(Arc::default);

pub(crate) fn requested() -> bool {
    SIGNAL.load(Ordering::Relaxed) != 0
}
