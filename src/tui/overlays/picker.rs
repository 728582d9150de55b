//! A list that narrows as you type: the palette, and every other pick of one among many.

use std::cmp::Reverse;

use modelpad_session::report::{Marked, Role};
use nucleo_matcher::pattern::{AtomKind, CaseMatching, Normalization, Pattern};
use nucleo_matcher::{Config, Matcher, Utf32Str};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

use super::{open_box, place_box};
use crate::theme::{Element, Theme};
use crate::tui::command::Move;
use crate::tui::update::Action;
use crate::tui::widgets::{LineInput, Selection, text};

const WIDTH: u16 = 70;
const MOST_ROWS: usize = 16;

#[derive(Debug)]
pub(crate) struct Item {
    /// What is matched against.
    pub(crate) label: Marked,
    /// What stands at the right: a key, or a value.
    pub(crate) detail: Marked,
    pub(crate) action: Action,
}

#[derive(Debug)]
pub(crate) struct Picker {
    title: String,
    pub(crate) input: LineInput,
    items: Vec<Item>,
    /// Indices of the items that match, best first.
    matching: Vec<usize>,
    selection: Selection,
    list_area: Rect,
}

impl Picker {
    pub(crate) fn new(title: &str, items: Vec<Item>, selected: usize) -> Self {
        let mut selection = Selection::default();
        selection.index = selected;
        Self {
            title: title.to_owned(),
            input: LineInput::default(),
            matching: (0..items.len()).collect(),
            items,
            selection,
            list_area: Rect::ZERO,
        }
    }

    /// Matches the items against the input again.
    pub(crate) fn narrow(&mut self) {
        let typed = self.input.text().trim();
        let pattern = Pattern::new(
            typed,
            CaseMatching::Ignore,
            Normalization::Smart,
            AtomKind::Fuzzy,
        );
        let mut matcher = Matcher::new(Config::DEFAULT);
        let mut scratch = Vec::new();
        let scored = self.items.iter().enumerate().filter_map(|(index, item)| {
            let label = item.label.to_string();
            let score = pattern.score(Utf32Str::new(&label, &mut scratch), &mut matcher)?;
            let (label, typed) = (label.to_lowercase(), typed.to_lowercase());
            let nearness = (
                label == typed,
                label.starts_with(&typed),
                label.contains(&typed),
                score,
            );
            Some((Reverse(nearness), index))
        });
        let mut scored: Vec<_> = scored.collect();
        scored.sort_unstable();
        self.matching = scored.into_iter().map(|(_, index)| index).collect();
        self.selection.index = 0;
    }

    pub(crate) fn go(&mut self, movement: Move) {
        self.selection.go(movement, self.matching.len());
    }

    pub(crate) fn chosen(&self) -> Option<Action> {
        let index = *self.matching.get(self.selection.index)?;
        Some(self.items[index].action.clone())
    }

    pub(crate) fn click(&mut self, position: Position) -> Option<Action> {
        let line = self
            .list_area
            .contains(position)
            .then(|| position.y - self.list_area.y)?;
        self.selection.index = self.selection.row_at(line, self.matching.len())?;
        self.chosen()
    }

    pub(super) fn draw(&mut self, screen: Rect, buffer: &mut Buffer, theme: &Theme) -> Position {
        // The box shrinks from below, so that the input stays where it is.
        let mut outer = place_box(WIDTH, 1 + self.items.len().min(MOST_ROWS), screen);
        outer.height = outer
            .height
            .min(3 + self.matching.len().clamp(1, MOST_ROWS) as u16);
        let area = open_box(&self.title, outer, buffer, theme);
        let first = area.rows().next().unwrap_or_default();
        let rest = text::draw_label(&Marked::of(Role::Field, "> "), first, buffer, theme);
        let cursor = self
            .input
            .draw(&Marked::plain(self.input.text()), rest, buffer, theme);

        self.list_area = Rect::new(
            area.x,
            area.y + 1,
            area.width,
            area.height.saturating_sub(1),
        );
        if self.matching.is_empty() {
            text::draw(
                &Marked::of(Role::Muted, "Nothing matches."),
                self.list_area,
                buffer,
                theme,
            );
        }
        let visible = self
            .selection
            .visible(self.matching.len(), self.list_area.height);
        for (index, row) in visible.zip(self.list_area.rows()) {
            let item = &self.items[self.matching[index]];
            let line = text::spread(item.label.clone(), &item.detail, row.width.into());
            text::draw(&line, row, buffer, theme);
            if index == self.selection.index {
                text::light_up(row, theme.element(Element::Selected), buffer);
            }
        }
        cursor
    }
}
