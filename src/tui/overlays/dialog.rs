//! A question with a few answers.

use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::{inner_width, open_box, place_box};
use crate::theme::{Element, Theme};
use crate::tui::command::Move;
use crate::tui::update::Action;
use crate::tui::widgets::{Selection, text};

const WIDTH: u16 = 64;

#[derive(Debug)]
pub(crate) struct Dialog {
    title: &'static str,
    text: Marked,
    /// The letter, the words and the action of each answer. The first is the safest.
    answers: Vec<(char, &'static str, Action)>,
    selection: Selection,
    list_area: Rect,
}

impl Dialog {
    pub(crate) fn new(title: &'static str, text: impl AsRef<str>) -> Self {
        Self {
            title,
            text: Marked::plain(text),
            answers: Vec::new(),
            selection: Selection::default(),
            list_area: Rect::ZERO,
        }
    }

    pub(crate) fn answer(mut self, letter: char, words: &'static str, action: Action) -> Self {
        self.answers.push((letter, words, action));
        self
    }

    pub(crate) fn go(&mut self, movement: Move) {
        self.selection.go(movement, self.answers.len());
    }

    pub(crate) fn chosen(&self) -> Option<Action> {
        Some(self.answers.get(self.selection.index)?.2.clone())
    }

    pub(crate) fn by_letter(&self, letter: char) -> Option<Action> {
        let answer = self
            .answers
            .iter()
            .find(|it| it.0.eq_ignore_ascii_case(&letter))?;
        Some(answer.2.clone())
    }

    pub(crate) fn click(&mut self, position: Position) -> Option<Action> {
        let line = self
            .list_area
            .contains(position)
            .then(|| position.y - self.list_area.y)?;
        self.selection.index = self.selection.row_at(line, self.answers.len())?;
        self.chosen()
    }

    pub(super) fn draw(&mut self, screen: Rect, buffer: &mut Buffer, theme: &Theme) {
        let lines = text::wrap(&self.text, inner_width(WIDTH, screen));
        let height = lines.len() + 1 + self.answers.len();
        let area = open_box(self.title, place_box(WIDTH, height, screen), buffer, theme);
        let list_height = area.height.min(self.answers.len() as u16);
        let above = Rect {
            height: area.height - list_height,
            ..area
        };
        text::draw_lines(&lines, above, buffer, theme);

        self.list_area = Rect::new(area.x, above.bottom(), area.width, list_height);
        let visible = self.selection.visible(self.answers.len(), list_height);
        for (index, row) in visible.zip(self.list_area.rows()) {
            let (letter, words, _) = &self.answers[index];
            let line = Marked::of(Role::Field, format!(" {letter}  ")).with(Role::Plain, words);
            text::draw(&line, row, buffer, theme);
            if index == self.selection.index {
                text::light_up(row, theme.element(Element::Selected), buffer);
            }
        }
    }
}
