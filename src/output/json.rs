//! The output of `--json`.

use std::io::{self, Write};

use serde::Serialize;

use crate::Error;

/// Prints `data` as indented JSON.
pub(crate) fn print_json(data: &impl Serialize) -> Result<(), Error> {
    let json = terminal_safe_json(serde_json::to_string_pretty(data)?);
    Ok(writeln!(io::stdout(), "{json}")?)
}

/// JSON escapes only some of the control characters that a terminal obeys. This escapes the rest.
pub(crate) fn terminal_safe_json(json: String) -> String {
    let is_control = |it: char| it.is_control() && it != '\n';
    if !json.contains(is_control) {
        return json;
    }
    let escape = |it| {
        if is_control(it) {
            format!("\\u{:04x}", u32::from(it))
        } else {
            it.to_string()
        }
    };
    json.chars().map(escape).collect()
}
