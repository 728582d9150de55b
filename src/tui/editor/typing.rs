//! Typing and deleting, with Python's indentation kept up.

use crossterm::event::{KeyCode, KeyModifiers};
use modelpad_session::report::{Role, Span, highlight_spans};

use super::history::Grouping;
use super::{Editor, column_of};
use crate::tui::keys::Key;

/// Statements after which a block usually ends.
const LEAVING: &[&str] = &["return", "raise", "pass", "break", "continue"];

impl Editor {
    /// Handles a key that types or deletes.
    pub(crate) fn type_key(&mut self, key: Key) {
        let by_word = key.has(KeyModifiers::CONTROL) || key.has(KeyModifiers::ALT);
        match (key.code, key.typed()) {
            (_, Some(character)) => {
                self.edit(Grouping::Typing, |area| {
                    area.insert_str(character.to_string())
                });
            }
            (KeyCode::Enter, _) => self.new_line(),
            (KeyCode::Backspace, _) if by_word => {
                self.edit(Grouping::Alone, |area| area.delete_word());
            }
            (KeyCode::Delete, _) if by_word => {
                self.edit(Grouping::Alone, |area| area.delete_next_word());
            }
            (KeyCode::Backspace, _) => self.delete_to(self.backspace_target()),
            (KeyCode::Delete, _) => self.delete_to(self.next_grapheme()),
            _ => {}
        }
    }

    /// Inserts white space up to the next level of indentation.
    pub(crate) fn insert_indent(&mut self) {
        let unit = self.indent_unit();
        let used = column_of(self.before_cursor()) % unit.len();
        self.edit(Grouping::Typing, |area| area.insert_str(&unit[used..]));
    }

    /// Selects the indent that a new line was given, so that typed spaces replace it.
    pub(crate) fn select_indent(&mut self) {
        let before = self.before_cursor();
        if before.trim().is_empty() {
            self.select(Span::new(self.cursor() - before.len(), self.cursor()));
        }
    }

    /// One level of indentation, as this text's first block has it.
    pub(super) fn indent_unit(&self) -> &'static str {
        let mut pairs = self.area.lines().windows(2);
        let block = pairs.find(|pair| pair[0].ends_with(':') && !indent_of(&pair[1]).is_empty());
        match block.map(|pair| indent_of(&pair[1])) {
            Some("\t") => "\t",
            Some("  ") => "  ",
            _ => "    ",
        }
    }

    fn new_line(&mut self) {
        let before = self.before_cursor();
        let ends_line = self.cursor() == self.index.line(self.line()).end;
        if before.trim().is_empty() && ends_line && self.selection().is_none() {
            // As in a REPL, an empty line ends the block.
            self.select_indent();
            return self.edit(Grouping::Typing, |area| area.insert_str("\n"));
        }
        let unit = self.indent_unit();
        let comment = highlight_spans(before)
            .pop()
            .filter(|it| it.1 == Role::Comment);
        let code = before[..comment.map_or(before.len(), |it| it.0.start)].trim();
        let first_word = code.split([' ', '(']).next().unwrap_or_default();
        let indent = indent_of(before);
        let indent = if code.ends_with([':', '(', '[', '{']) {
            format!("{indent}{unit}")
        } else if LEAVING.contains(&first_word) && !code.ends_with([',', '\\']) {
            indent.strip_suffix(unit).unwrap_or(indent).to_owned()
        } else {
            indent.to_owned()
        };
        self.edit(Grouping::Typing, |area| {
            area.insert_str(format!("\n{indent}"))
        });
    }

    /// In the indent, a level back; anywhere else, a character back.
    fn backspace_target(&self) -> usize {
        let before = self.before_cursor();
        if before.is_empty() || before.contains(|character| character != ' ') {
            return self.previous_grapheme();
        }
        self.cursor() - ((before.len() - 1) % self.indent_unit().len() + 1)
    }

    /// Deletes the selection, or else the text between the cursor and `offset`.
    fn delete_to(&mut self, offset: usize) {
        let cursor = self.cursor();
        if self.selection().is_none() {
            self.move_to(cursor);
            self.select_to(offset);
        }
        if self.area.cut() {
            self.commit(Grouping::Deleting, cursor, None);
        }
        self.area.cancel_selection();
    }
}

pub(super) fn indent_of(line: &str) -> &str {
    &line[..line.len() - line.trim_start_matches([' ', '\t']).len()]
}
