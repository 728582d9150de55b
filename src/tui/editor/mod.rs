//! The text being edited: its cursor, its selection and its history.
//!
//! A `TextArea` holds the lines. It can neither colour them nor group edits for undo, so drawing
//! and history are done here.

mod history;
mod lines;
mod motion;
#[cfg(test)]
mod tests;
mod typing;

use modelpad_session::report::{LineIndex, Span};
use tui_textarea::{CursorMove, TextArea};

pub(super) use history::changed_spans;
use history::{Difference, Grouping, History};
pub(super) use motion::{cell_width, column_of};

#[derive(Debug)]
pub(super) struct Editor {
    area: TextArea<'static>,
    /// The lines of `area`, joined.
    text: String,
    index: LineIndex,
    history: History,
    /// Goes up with every change to the text.
    revision: u64,
    /// The column that moving up and down keeps to, across shorter lines.
    goal_column: Option<usize>,
}

impl Editor {
    pub(super) fn new(text: &str) -> Self {
        Self {
            area: text_area(text),
            text: text.to_owned(),
            index: LineIndex::new(text),
            history: History::default(),
            revision: 0,
            goal_column: None,
        }
    }

    /// Starts on another text, with no history.
    pub(super) fn open(&mut self, text: &str) {
        *self = Self {
            revision: self.revision + 1,
            ..Self::new(text)
        };
    }

    pub(super) fn text(&self) -> &str {
        &self.text
    }

    pub(super) fn index(&self) -> &LineIndex {
        &self.index
    }

    pub(super) fn revision(&self) -> u64 {
        self.revision
    }

    pub(super) fn line_count(&self) -> usize {
        self.area.lines().len()
    }

    /// The cursor's line, counted from 1.
    pub(super) fn line(&self) -> usize {
        self.area.cursor().0 + 1
    }

    /// The text of a line, counted from 1.
    pub(super) fn line_text(&self, line: usize) -> &str {
        self.index.line(line).text(&self.text)
    }

    /// The cursor as a byte offset.
    pub(super) fn cursor(&self) -> usize {
        let cursor = self.area.cursor();
        self.offset_of((cursor.0, cursor.1))
    }

    /// The cursor's line up to the cursor.
    pub(super) fn before_cursor(&self) -> &str {
        &self.text[self.index.line(self.line()).start..self.cursor()]
    }

    pub(super) fn selection(&self) -> Option<Span> {
        let (start, end) = self.area.selection_range()?;
        (start != end).then(|| Span::new(self.offset_of(start), self.offset_of(end)))
    }

    /// Moves the cursor, and drops the selection.
    pub(super) fn move_to(&mut self, offset: usize) {
        self.area.cancel_selection();
        self.jump(offset);
    }

    /// Moves the cursor, selecting what it passes.
    pub(super) fn select_to(&mut self, offset: usize) {
        if !self.area.is_selecting() {
            self.area.start_selection();
        }
        self.jump(offset);
    }

    pub(super) fn select(&mut self, span: Span) {
        self.move_to(span.start);
        self.select_to(span.end);
    }

    pub(super) fn select_all(&mut self) {
        self.area.select_all();
    }

    /// Replaces the last `length` bytes before the cursor, as one undo step.
    pub(super) fn replace_before_cursor(&mut self, length: usize, text: &str) {
        self.select(Span::new(
            self.cursor().saturating_sub(length),
            self.cursor(),
        ));
        self.insert(text);
    }

    /// Replaces the selection, or inserts at the cursor, as one undo step.
    pub(super) fn insert(&mut self, text: &str) {
        self.edit(Grouping::Alone, |area| area.insert_str(text));
    }

    /// Replaces the whole text as one undo step, and puts the cursor at `cursor` in the new text.
    pub(super) fn replace_all(&mut self, text: &str, cursor: usize) {
        let before = self.cursor();
        self.area = text_area(text);
        self.commit(Grouping::Alone, before, Some(cursor));
    }

    /// Like [`Self::replace_all`], leaving the cursor by the text that it was at.
    pub(super) fn update(&mut self, text: &str) {
        let (old, new) = changed_spans(&self.text, text);
        let cursor = match self.cursor() {
            cursor if cursor >= old.end && cursor > old.start => cursor - old.end + new.end,
            cursor => cursor.min(new.end),
        };
        self.replace_all(text, cursor);
    }

    /// Adds lines at the end of the text as one undo step, and moves to the last of them.
    pub(super) fn append(&mut self, lines: &str) {
        let is_open = !self.text.is_empty() && !self.text.ends_with('\n');
        let separator = if is_open { "\n" } else { "" };
        let text = format!("{}{separator}{}\n", self.text, lines.trim_end());
        self.replace_all(&text, text.len() - 1);
    }

    pub(super) fn undo(&mut self) -> bool {
        let cursor = self.history.undo(&mut self.text);
        cursor.map(|cursor| self.restore(cursor)).is_some()
    }

    pub(super) fn redo(&mut self) -> bool {
        let cursor = self.history.redo(&mut self.text);
        cursor.map(|cursor| self.restore(cursor)).is_some()
    }

    fn restore(&mut self, cursor: usize) {
        self.area = text_area(&self.text);
        self.index = LineIndex::new(&self.text);
        self.revision += 1;
        self.jump(cursor);
    }

    fn edit(&mut self, grouping: Grouping, change: impl FnOnce(&mut TextArea) -> bool) {
        let before = self.cursor();
        if self.selection().is_none() {
            self.area.cancel_selection();
        }
        if change(&mut self.area) {
            self.commit(grouping, before, None);
        }
    }

    /// Takes in what `area` holds now.
    fn commit(&mut self, grouping: Grouping, cursor_before: usize, cursor: Option<usize>) {
        let before = std::mem::replace(&mut self.text, self.area.lines().join("\n"));
        self.index = LineIndex::new(&self.text);
        self.goal_column = None;
        if let Some(cursor) = cursor {
            self.jump(cursor);
        }
        if before != self.text {
            self.revision += 1;
            let change = Difference::between(&before, &self.text);
            let cursors = (cursor_before, self.cursor());
            self.history.record(change, grouping, cursors);
        }
    }

    fn jump(&mut self, offset: usize) {
        self.goal_column = None;
        let offset = self.text.floor_char_boundary(offset);
        let line = self.index.line_of(offset);
        let column = self.text[self.index.line(line).start..offset]
            .chars()
            .count();
        // A jump reaches only the first 65,536 rows and columns; steps go the rest of the way.
        let near = |far: usize| u16::try_from(far).unwrap_or(u16::MAX);
        let row = line - 1;
        if row <= usize::from(u16::MAX) {
            self.area
                .move_cursor(CursorMove::Jump(near(row), near(column)));
        } else {
            self.area.move_cursor(CursorMove::Bottom);
            for _ in line..self.line_count() {
                self.area.move_cursor(CursorMove::Up);
            }
            self.area.move_cursor(CursorMove::Head);
        }
        if offset == self.index.line(line).end {
            self.area.move_cursor(CursorMove::End);
        }
        for _ in self.area.cursor().1..column {
            self.area.move_cursor(CursorMove::Forward);
        }
    }

    fn offset_of(&self, (row, column): (usize, usize)) -> usize {
        let line = self.index.line(row + 1);
        let mut characters = line.text(&self.text).char_indices();
        characters
            .nth(column)
            .map_or(line.end, |(at, _)| line.start + at)
    }
}

fn text_area(text: &str) -> TextArea<'static> {
    let mut area = TextArea::from(text.split('\n'));
    area.set_max_histories(0);
    area
}
