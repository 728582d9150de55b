//! One line of input, asked for in place of the prompt.

use modelpad_session::ConfigOption;
use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use crate::theme::Theme;
use crate::tui::update::Leave;
use crate::tui::widgets::{LineInput, text};

/// What the answer is for.
#[derive(Debug)]
pub(crate) enum Purpose {
    /// Text to find in the pane that has the keyboard, starting from this place in the editor.
    Find {
        from: usize,
    },
    Value(&'static ConfigOption),
    Line,
    FileName {
        then: Option<Leave>,
    },
}

#[derive(Debug)]
pub(crate) struct Question {
    label: String,
    pub(crate) purpose: Purpose,
    pub(crate) input: LineInput,
    /// What is wrong with the input, or how a search went.
    pub(crate) remark: Marked,
}

impl Question {
    pub(crate) fn new(label: impl Into<String>, start: &str, purpose: Purpose) -> Self {
        Self {
            label: label.into(),
            purpose,
            input: LineInput::selected(start),
            remark: Marked::new(),
        }
    }

    pub(crate) fn is_search(&self) -> bool {
        matches!(self.purpose, Purpose::Find { .. })
    }

    pub(super) fn draw(&self, row: Rect, buffer: &mut Buffer, theme: &Theme) -> Position {
        text::erase(row, buffer, theme);
        let label = Marked::of(Role::Heading, &self.label);
        let rest = text::draw_label(&label, row, buffer, theme);
        let typed = Marked::plain(self.input.text());
        let line = text::spread(typed, &self.remark, rest.width.into());
        self.input.draw(&line, rest, buffer, theme)
    }
}
