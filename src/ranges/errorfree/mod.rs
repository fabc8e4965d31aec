//! Error-free transformations: Veltkamp's split, Dekker's product, TwoSum, Fast2Sum, and the
//! error of a product.
//!
//! Their steps are exact whatever the size of the numbers, which no range can show.
//! [`premises`] and [`transformations`] follow `coq/errorfree`, and [`recogniser`] finds the hints.

mod fingerprint;
mod premises;
mod recogniser;
#[cfg(test)]
mod tests;
mod transformations;

pub(crate) use premises::{Signed, Split};
pub(super) use recogniser::Recogniser;
pub(crate) use transformations::{Quantity, Transformation};
