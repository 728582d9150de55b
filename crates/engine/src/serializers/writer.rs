//! Writing JSON text.

use std::fmt::{Display, Write};

use modelpad_value::{Result, run};

use super::JsonLayout;
use crate::input::is_special_in_json;
use crate::schema::InfNanMode;

/// JSON text under construction. The caller keeps brackets balanced.
#[derive(Default)]
pub(super) struct JsonWriter {
    text: String,
    layout: JsonLayout,
    depth: usize,
    /// Whether the innermost array or object has no item yet.
    is_empty: bool,
}

impl JsonWriter {
    pub(super) fn new(layout: JsonLayout) -> Self {
        Self {
            text: String::with_capacity(128),
            layout,
            ..Self::default()
        }
    }

    pub(super) fn finish(self) -> String {
        self.text
    }

    pub(super) fn open(&mut self, bracket: char) {
        self.text.push(bracket);
        self.depth += 1;
        self.is_empty = true;
    }

    pub(super) fn close(&mut self, bracket: char) -> Result<()> {
        self.depth -= 1;
        if !self.is_empty {
            self.break_line()?;
        }
        self.text.push(bracket);
        self.is_empty = false;
        Ok(())
    }

    pub(super) fn start_item(&mut self) -> Result<()> {
        if !self.is_empty {
            self.text.push(',');
        }
        self.is_empty = false;
        self.break_line()
    }

    pub(super) fn start_entry(&mut self, key: &str) -> Result<()> {
        self.start_item()?;
        self.string(key)?;
        self.text.push_str(if self.layout.indent.is_some() {
            ": "
        } else {
            ":"
        });
        Ok(())
    }

    /// Writes a number or a keyword.
    pub(super) fn bare(&mut self, token: impl Display) {
        // Writing to a `String` cannot fail.
        let _ = write!(self.text, "{token}");
    }

    pub(super) fn float(&mut self, float: f64, inf_nan: InfNanMode) {
        let word = match float {
            _ if float.is_finite() => return self.text += zmij::Buffer::new().format(float),
            _ if float.is_nan() => "NaN",
            _ if float > 0.0 => "Infinity",
            _ => "-Infinity",
        };
        match inf_nan {
            InfNanMode::Null => self.bare("null"),
            InfNanMode::Constants => self.bare(word),
            InfNanMode::Strings => self.bare(format_args!("\"{word}\"")),
        }
    }

    pub(super) fn string(&mut self, text: &str) -> Result<()> {
        run::make_room(&mut self.text, text.len() + 2)?;
        let escapes_all = self.layout.ensure_ascii;
        let needs_escape = |byte: u8| is_special_in_json(byte) || (escapes_all && !byte.is_ascii());
        self.text.push('"');
        let mut rest = text;
        while let Some(position) = rest.bytes().position(needs_escape) {
            run::make_room(&mut self.text, rest.len() + r"\ud83d\ude00".len())?;
            self.text.push_str(&rest[..position]);
            let mut characters = rest[position..].chars();
            if let Some(character) = characters.next() {
                self.escape(character);
            }
            rest = characters.as_str();
        }
        self.text.push_str(rest);
        self.text.push('"');
        Ok(())
    }

    fn escape(&mut self, character: char) {
        let letter = match character {
            '"' | '\\' => character,
            '\u{8}' => 'b',
            '\u{c}' => 'f',
            '\n' => 'n',
            '\r' => 'r',
            '\t' => 't',
            _ => {
                for unit in character.encode_utf16(&mut [0; 2]) {
                    self.bare(format_args!("\\u{unit:04x}"));
                }
                return;
            }
        };
        self.text.extend(['\\', letter]);
    }

    fn break_line(&mut self) -> Result<()> {
        let Some(indent) = self.layout.indent else {
            return run::make_room(&mut self.text, 32);
        };
        let spaces = indent.saturating_mul(self.depth);
        run::make_room(&mut self.text, spaces.saturating_add(32))?;
        self.text.push('\n');
        self.text.extend(std::iter::repeat_n(' ', spaces));
        Ok(())
    }
}
