//! One line of text being typed.

use crossterm::event::{KeyCode, KeyModifiers};
use modelpad_session::report::{Marked, harmless};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use tui_textarea::{CursorMove, TextArea};
use unicode_width::UnicodeWidthStr;

use super::text;
use crate::theme::{Element, Theme};
use crate::tui::keys::Key;

#[derive(Debug, Default)]
pub(crate) struct LineInput {
    /// Boxed because overlays hold inputs by value, and a text area is large.
    area: Box<TextArea<'static>>,
}

impl LineInput {
    pub(crate) fn new(text: &str) -> Self {
        let mut input = Self::default();
        input.insert(text);
        input
    }

    /// An input whose text is selected, so that typing replaces it.
    pub(crate) fn selected(text: &str) -> Self {
        let mut input = Self::new(text);
        input.area.select_all();
        input
    }

    pub(crate) fn text(&self) -> &str {
        &self.area.lines()[0]
    }

    pub(crate) fn before_cursor(&self) -> &str {
        let mut characters = self.text().char_indices();
        let cursor = characters.nth(self.area.cursor().1);
        &self.text()[..cursor.map_or(self.text().len(), |(offset, _)| offset)]
    }

    pub(crate) fn insert(&mut self, text: &str) {
        let text = harmless(text.trim_end_matches(['\r', '\n']));
        self.area.insert_str(text.replace('\n', " "));
    }

    /// Replaces the last `length` bytes before the cursor.
    pub(crate) fn replace_before_cursor(&mut self, length: usize, text: &str) {
        let wanted = self.before_cursor().len().saturating_sub(length);
        while self.before_cursor().len() > wanted && self.area.delete_char() {}
        self.insert(text);
    }

    /// Handles a key that types, deletes or moves. Returns whether the text changed.
    pub(crate) fn press(&mut self, key: Key) -> bool {
        let by_word = key.has(KeyModifiers::CONTROL) || key.has(KeyModifiers::ALT);
        let movement = match key.code {
            KeyCode::Left if by_word => CursorMove::WordBack,
            KeyCode::Right if by_word => CursorMove::WordForward,
            KeyCode::Left => CursorMove::Back,
            KeyCode::Right => CursorMove::Forward,
            KeyCode::Home => CursorMove::Head,
            KeyCode::End => CursorMove::End,
            KeyCode::Backspace if by_word => return self.area.delete_word(),
            KeyCode::Backspace => return self.area.delete_char(),
            KeyCode::Delete => return self.area.delete_next_char(),
            _ => {
                let typed = key
                    .typed()
                    .map(|character| self.insert(&character.to_string()));
                return typed.is_some();
            }
        };
        self.area.cancel_selection();
        self.area.move_cursor(movement);
        false
    }

    /// Draws `marked`, which is the text with roles, and returns the place of the cursor.
    pub(crate) fn draw(
        &self,
        marked: &Marked,
        area: Rect,
        buffer: &mut Buffer,
        theme: &Theme,
    ) -> Position {
        let before = self.before_cursor();
        let mut start = before.len();
        let mut column = 0;
        for (offset, _) in before.char_indices().rev() {
            let width = before[offset..].width();
            if width + 2 > area.width.into() {
                break;
            }
            (start, column) = (offset, width as u16);
        }
        text::draw(&text::slice(marked, start..usize::MAX), area, buffer, theme);
        if self.area.is_selecting() {
            let selected = Rect::new(area.x, area.y, column, 1).intersection(area);
            text::light_up(selected, theme.element(Element::Selection), buffer);
        }
        Position::new(area.x + column, area.y)
    }
}
