//! Wrapped text that scrolls.

use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use super::text;
use crate::theme::Theme;
use crate::tui::command::Move;

#[derive(Debug, Default)]
pub(crate) struct Page {
    text: Marked,
    top: usize,
    height: usize,
    /// A line of the text that the next draw puts at the top.
    wanted: Option<usize>,
}

impl Page {
    pub(crate) fn new(text: Marked) -> Self {
        Self {
            text,
            ..Self::default()
        }
    }

    pub(crate) fn text(&self) -> &Marked {
        &self.text
    }

    /// Changes the text without scrolling.
    pub(crate) fn set_text(&mut self, text: Marked) {
        self.text = text;
    }

    pub(crate) fn scroll_to(&mut self, line: usize) {
        self.wanted = Some(line);
    }

    pub(crate) fn go(&mut self, movement: Move) {
        let page = self.height.saturating_sub(2).max(1);
        self.top = match movement {
            Move::Up => self.top.saturating_sub(1),
            Move::Down => self.top.saturating_add(1),
            Move::PageUp => self.top.saturating_sub(page),
            Move::PageDown => self.top.saturating_add(page),
            Move::First => 0,
            Move::Last => usize::MAX,
            Move::Fold | Move::Unfold | Move::FoldAll | Move::UnfoldAll => self.top,
        };
    }

    pub(crate) fn draw(&mut self, area: Rect, buffer: &mut Buffer, theme: &Theme) {
        let lines = text::wrap(&self.text, area.width.into());
        if let Some(line) = self.wanted.take() {
            let above = self.text.lines().into_iter().take(line);
            self.top = above
                .map(|line| text::wrap(&line, area.width.into()).len().max(1))
                .sum();
        }
        self.height = area.height.into();
        self.top = self.top.min(lines.len().saturating_sub(self.height));
        let mut shown: Vec<_> = lines
            .iter()
            .skip(self.top)
            .take(self.height)
            .cloned()
            .collect();
        let hidden = lines.len() - self.top - shown.len();
        if hidden > 0
            && let [_, _, .., last] = shown.as_mut_slice()
        {
            *last = Marked::of(Role::Muted, format!("↓ {} more lines", hidden + 1));
        }
        text::draw_lines(&shown, area, buffer, theme);
    }
}
