//! The error for bad arguments, bad input and unusable folders.

use std::{fmt, io, path::Path};

/// Why a request was refused. Its message names the cause and the fix.
///
/// A proof that fails is not an `Error`: it is a [`Report`](crate::Report)
/// with its own [`Verdict`](crate::Verdict).
#[derive(Clone, PartialEq, Eq, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    message: String,
}

pub(crate) type Result<T, E = Error> = std::result::Result<T, E>;

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { message: printable(&message.into()) }
    }

    /// A failure to `action` ("read", "write") the file or folder at `path`.
    pub(crate) fn io(action: &str, path: &Path, cause: &io::Error) -> Self {
        use io::ErrorKind::*;
        let fix = match cause.kind() {
            StorageFull | QuotaExceeded | FileTooLarge => "free some space, then run again",
            PermissionDenied | ReadOnlyFilesystem => "fix its permissions or choose another path",
            NotADirectory | AlreadyExists => "a file is in the way; choose another path",
            IsADirectory => "name a file, not a folder",
            _ => "check the path",
        };
        Self::new(format!("cannot {action} {}: {cause}; {fix}", path.display()))
    }
}

/// Shows the message, so that `unwrap` and `?` in a test read well.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// A user's text, without the characters that a terminal obeys: escapes and other controls, and
/// those that change the direction of writing. Line breaks and tabs stay.
pub(crate) fn printable(text: &str) -> String {
    text.replace(|c| is_obeyed(c) && !matches!(c, '\n' | '\t'), "?")
}

pub(crate) fn is_obeyed(c: char) -> bool {
    c.is_control() || matches!(c, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
}

/// Returns early with an [`Error`] formatted from the arguments.
macro_rules! refuse {
    ($($message:tt)*) => {
        return Err($crate::error::Error::new(format!($($message)*)))
    };
}
pub(crate) use refuse;
