//! The line that adds a step or runs a `:` command.

use modelpad_session::report::{Marked, Role, highlight};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use crate::theme::Theme;
use crate::tui::widgets::{LineInput, text};

const SIGN: &str = ">>> ";

#[derive(Debug, Default)]
pub(crate) struct PromptPane {
    pub(crate) input: LineInput,
    history: Vec<String>,
    /// How many lines back in the history the input is from.
    recalled: usize,
}

impl PromptPane {
    /// Empties the input, and returns what it held.
    pub(crate) fn take(&mut self) -> String {
        let line = std::mem::take(&mut self.input).text().trim().to_owned();
        if !line.is_empty() && self.history.last() != Some(&line) {
            self.history.push(line.clone());
        }
        self.recalled = 0;
        line
    }

    /// Goes back in the history by some lines, or forward if negative.
    pub(crate) fn recall(&mut self, back: isize) {
        let recalled = self
            .recalled
            .saturating_add_signed(back)
            .min(self.history.len());
        if recalled != std::mem::replace(&mut self.recalled, recalled) {
            let line = self.history.get(self.history.len() - recalled);
            self.input = LineInput::new(line.map_or("", String::as_str));
        }
    }

    /// Draws the input with a message beside it, or a hint in its place, and returns the cursor.
    pub(crate) fn draw(
        &self,
        message: Option<&Marked>,
        hint: &Marked,
        area: Rect,
        buffer: &mut Buffer,
        theme: &Theme,
    ) -> Position {
        let rest = text::draw_label(&Marked::of(Role::Field, SIGN), area, buffer, theme);
        let typed = match self.input.text() {
            command if command.starts_with(':') => Marked::of(Role::Option, command),
            code => highlight(code),
        };
        let line = match message {
            _ if typed.is_empty() => message.unwrap_or(hint).clone(),
            Some(message) => text::spread(typed, message, rest.width.into()),
            None => typed,
        };
        self.input.draw(&line, rest, buffer, theme)
    }
}
