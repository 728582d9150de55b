//! What the front ends share to put text in front of the user.

mod console;
mod json;
mod markdown;
mod reports;

pub(crate) use console::{Console, warn};
pub(crate) use json::{print_json, terminal_safe_json};
pub(crate) use markdown::markdown;
pub(crate) use reports::{drawn_comparison, syntax_report, transcript};
