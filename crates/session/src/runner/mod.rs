//! Runs documents: text goes in, and a [`Report`] comes out.
//!
//! Each top-level statement is a step, and a step that fails does not stop the next.
//!
//! ```
//! use modelpad_session::runner::{Settings, run};
//!
//! let report = run("1 / 0\n6 * 7\n", &Settings::default());
//! let shown: Vec<_> = report.steps.iter().map(|step| step.transcript().to_string()).collect();
//! assert_eq!(shown, ["ZeroDivisionError: division by zero\n", "42\n"]);
//! ```

mod blame;
mod failure;
mod latest;
mod models;
mod objects;
mod pass;
mod plan;
mod pretty;
mod run;
mod schema_tree;
mod settings;
#[cfg(test)]
mod tests;
mod worker;

pub(crate) use failure::describe;
pub use latest::Glimpse;
pub(crate) use models::source_of;
pub(crate) use pass::Trace;
pub use plan::{Toggle, step_spans, toggles};
pub use run::Run;
pub use settings::{Cancel, Limits, Settings, Tracing};
pub use worker::{Worker, with_run};

use crate::report::Report;

/// Runs a document from nothing, and waits for its report.
pub fn run(text: &str, settings: &Settings) -> Report {
    with_run(text, settings, |run| run.report())
}
