//! The selected row of a flat list, and the rows in view.

use std::ops::Range;

use crate::tui::command::Move;

#[derive(Debug, Default)]
pub(crate) struct Selection {
    pub(crate) index: usize,
    top: usize,
    height: usize,
}

impl Selection {
    pub(crate) fn go(&mut self, movement: Move, length: usize) {
        let index = match movement {
            Move::Up => self.index.saturating_sub(1),
            Move::Down => self.index + 1,
            Move::PageUp => self.index.saturating_sub(self.height),
            Move::PageDown => self.index + self.height,
            Move::First => 0,
            Move::Last => length,
            Move::Fold | Move::Unfold | Move::FoldAll | Move::UnfoldAll => self.index,
        };
        self.index = index.min(length.saturating_sub(1));
    }

    /// Scrolls so that the selection is in view, and gives the rows that are.
    pub(crate) fn visible(&mut self, length: usize, height: u16) -> Range<usize> {
        self.height = height.into();
        self.index = self.index.min(length.saturating_sub(1));
        let lowest = (self.index + 1).saturating_sub(self.height);
        let highest = self.index.min(length.saturating_sub(self.height));
        self.top = self.top.max(lowest).min(highest);
        self.top..length.min(self.top + self.height)
    }

    /// The row that was last drawn `line` lines from the top.
    pub(crate) fn row_at(&self, line: u16, length: usize) -> Option<usize> {
        let line = usize::from(line);
        Some(self.top + line).filter(|&row| line < self.height && row < length)
    }
}
