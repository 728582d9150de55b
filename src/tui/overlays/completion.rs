//! The list of ways to finish a name, by the cursor.

use modelpad_session::commands::Candidate;
use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use unicode_width::UnicodeWidthStr;

use super::draw_box;
use crate::theme::{Element, Theme};
use crate::tui::command::Move;
use crate::tui::widgets::{Selection, text};

const MOST_ROWS: usize = 8;
const MOST_COLUMNS: usize = 56;

#[derive(Debug)]
pub(crate) struct CompletionList {
    /// The start of the name, which a candidate replaces.
    pub(crate) typed: String,
    candidates: Vec<Candidate>,
    selection: Selection,
}

impl CompletionList {
    pub(crate) fn new(typed: &str, candidates: Vec<Candidate>) -> Self {
        Self {
            typed: typed.to_owned(),
            candidates,
            selection: Selection::default(),
        }
    }

    pub(crate) fn go(&mut self, movement: Move) {
        self.selection.go(movement, self.candidates.len());
    }

    pub(crate) fn chosen(&self) -> Option<&str> {
        self.candidates
            .get(self.selection.index)
            .map(|it| it.text.as_str())
    }

    /// Keeps the candidates that fit one more character, and returns whether any does.
    pub(crate) fn narrow(&mut self, character: char) -> bool {
        self.typed.push(character);
        let typed = &self.typed;
        self.candidates
            .retain(|it| it.text.starts_with(typed) && it.text != *typed);
        self.selection.index = 0;
        !self.candidates.is_empty()
    }

    pub(super) fn draw(
        &mut self,
        cursor: Position,
        screen: Rect,
        buffer: &mut Buffer,
        theme: &Theme,
    ) {
        let widest = self
            .candidates
            .iter()
            .map(|it| it.text.width() + it.detail.width() + 2)
            .max();
        let width = widest.unwrap_or(0).min(MOST_COLUMNS) as u16 + 2;
        let height = self.candidates.len().min(MOST_ROWS) as u16 + 2;
        let x = cursor
            .x
            .saturating_sub(self.typed.width().min(MOST_COLUMNS) as u16 + 1);
        let y = match cursor.y + 1 + height <= screen.height {
            true => cursor.y + 1,
            false => cursor.y.saturating_sub(height),
        };
        let area = Rect::new(x, y, width, height).clamp(screen);
        draw_box(area, &Marked::new(), buffer, theme);
        let inside = area.inner(Margin::new(1, 1));
        let visible = self.selection.visible(self.candidates.len(), inside.height);
        for (index, row) in visible.zip(inside.rows()) {
            let Candidate { text, detail } = &self.candidates[index];
            let detail = Marked::of(Role::Muted, detail);
            let line = text::spread(Marked::plain(text), &detail, row.width.into());
            text::draw(&line, row, buffer, theme);
            if index == self.selection.index {
                text::light_up(row, theme.element(Element::Selected), buffer);
            }
        }
    }
}
