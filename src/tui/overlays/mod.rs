//! What opens over the panes and takes the keyboard until it closes.

mod completion;
mod dialog;
mod form;
mod picker;
mod question;

use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::{Margin, Position, Rect};
use ratatui::widgets::{Block, BorderType, Widget};

pub(super) use completion::CompletionList;
pub(super) use dialog::Dialog;
pub(super) use form::Form;
pub(super) use picker::{Item, Picker};
pub(super) use question::{Purpose, Question};

use super::widgets::{Page, text};
use crate::theme::{Element, Theme};

/// The widest that text for reading is set.
const PAGE_WIDTH: u16 = 84;

#[derive(Debug)]
pub(super) enum Overlay {
    Picker(Picker),
    /// Text to read: help, or what a command printed.
    Reader {
        title: String,
        page: Page,
    },
    Form(Form),
    Question(Question),
    Dialog(Dialog),
    Completions(CompletionList),
}

/// What an overlay is placed by.
#[derive(Clone, Copy)]
pub(super) struct Anchors {
    pub(super) screen: Rect,
    pub(super) prompt: Rect,
    pub(super) cursor: Option<Position>,
}

impl Overlay {
    pub(super) fn reader(title: &str, text: Marked) -> Self {
        Self::Reader {
            title: title.to_owned(),
            page: Page::new(text),
        }
    }

    /// The keys that work while the overlay is open, for the footer.
    pub(super) fn hints(&self) -> &'static [(&'static str, &'static str)] {
        match self {
            Self::Picker(_) => &[("↑↓", "choose"), ("Enter", "do it"), ("Esc", "close")],
            Self::Reader { .. } => &[("↑↓", "scroll"), ("y", "copy"), ("Esc", "close")],
            Self::Form(_) => &[
                ("Tab", "next field"),
                ("Enter", "add the line"),
                ("Esc", "cancel"),
            ],
            Self::Question(question) if question.is_search() => {
                &[("↑↓", "matches"), ("Enter", "done"), ("Esc", "clear")]
            }
            Self::Question(_) => &[("Enter", "accept"), ("Esc", "cancel")],
            Self::Dialog(_) => &[("↑↓", "choose"), ("Enter", "do it"), ("Esc", "cancel")],
            Self::Completions(_) => &[("↑↓", "choose"), ("Tab", "accept"), ("Esc", "close")],
        }
    }

    /// Draws the overlay, and returns the cursor's cell if it is typed into.
    pub(super) fn draw(
        &mut self,
        anchors: Anchors,
        buffer: &mut Buffer,
        theme: &Theme,
    ) -> Option<Position> {
        let screen = anchors.screen;
        match self {
            Self::Picker(picker) => Some(picker.draw(screen, buffer, theme)),
            Self::Form(form) => form.draw(screen, buffer, theme),
            Self::Question(question) => Some(question.draw(anchors.prompt, buffer, theme)),
            Self::Completions(list) => {
                list.draw(anchors.cursor?, screen, buffer, theme);
                anchors.cursor
            }
            Self::Dialog(dialog) => {
                dialog.draw(screen, buffer, theme);
                None
            }
            Self::Reader { title, page } => {
                // A table is given the width that it needs; prose is not set too wide to read.
                let lines = page.text().lines();
                let rows = lines
                    .iter()
                    .filter(|line| line.to_string().trim().contains("   "));
                let widest = rows.map(text::width).max().unwrap_or(0).min(200) as u16;
                let width = PAGE_WIDTH.max(widest + 4);
                let lines = text::wrap(page.text(), inner_width(width, screen)).len();
                let area = open_box(title, place_box(width, lines, screen), buffer, theme);
                page.draw(area, buffer, theme);
                None
            }
        }
    }
}

/// How many columns of text fit in a box that would like to be `width` wide.
fn inner_width(width: u16, screen: Rect) -> usize {
    width.min(screen.width).saturating_sub(4).into()
}

/// The place of a box for some lines of text: a little above the middle of the screen.
fn place_box(width: u16, lines: usize, screen: Rect) -> Rect {
    let width = inner_width(width, screen) as u16 + 4;
    let height = (lines + 2).min(screen.height.saturating_sub(2).into()) as u16;
    let x = screen.width.saturating_sub(width) / 2;
    let y = (screen.height.saturating_sub(height) / 3).max(1);
    Rect::new(x, y, width, height).intersection(screen)
}

/// Draws an empty box with a title, and returns its inside.
fn open_box(title: &str, area: Rect, buffer: &mut Buffer, theme: &Theme) -> Rect {
    let title = Marked::of(Role::Heading, format!(" {title} "));
    draw_box(area, &title, buffer, theme);
    area.inner(Margin::new(2, 1))
}

fn draw_box(area: Rect, title: &Marked, buffer: &mut Buffer, theme: &Theme) {
    area.rows().for_each(|row| text::erase(row, buffer, theme));
    Block::bordered()
        .border_type(BorderType::Rounded)
        .border_style(theme.element(Element::Focus))
        .style(theme.element(Element::Popup))
        .title(text::styled(title, theme))
        .render(area, buffer);
}
