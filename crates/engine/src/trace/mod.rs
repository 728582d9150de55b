//! A record of what validation did and why, as a tree of [`Step`]s with [`Note`]s.
//!
//! Between [`start`] and [`stop`], everything validated on this thread is recorded, and a
//! validation made by a validator function nests under the step that called the function. Values
//! are kept as [`Preview`]s, which run no user code, so tracing cannot change a result. When it is
//! off, each schema node pays for one test of a flag.

mod note;
mod preview;
mod recorder;
mod step;
#[cfg(test)]
mod tests;

pub use note::{Absence, Bypass, DefaultReason, Note, UnionRule};
pub use preview::Preview;
pub(crate) use recorder::{absent_fields, checked};
pub use recorder::{enter, exit, is_on, note, start, stop, take};
pub use step::{ErrorSummary, Event, Outcome, Step, Subject};
