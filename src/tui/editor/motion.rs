//! Moving the cursor, by what a reader sees as characters and columns.

use crossterm::event::{KeyCode, KeyModifiers};
use modelpad_session::report::{Span, harmless};
use tui_textarea::CursorMove;
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use super::Editor;
use crate::tui::keys::Key;

const TAB_WIDTH: usize = 4;

/// How many cells a grapheme takes when it is drawn at `column`.
pub(crate) fn cell_width(grapheme: &str, column: usize) -> usize {
    match grapheme.as_bytes() {
        [b' '..=b'~'] => 1,
        b"\t" => TAB_WIDTH - column % TAB_WIDTH,
        _ => harmless(grapheme).width(),
    }
}

/// The column that follows the start of a line.
pub(crate) fn column_of(start_of_line: &str) -> usize {
    let graphemes = start_of_line.graphemes(true);
    graphemes.fold(0, |column, grapheme| column + cell_width(grapheme, column))
}

impl Editor {
    /// Handles a key that moves the cursor, where a page is `page` lines. Shift selects.
    pub(crate) fn navigate(&mut self, key: Key, page: usize) -> bool {
        let far = key.has(KeyModifiers::CONTROL) || key.has(KeyModifiers::ALT);
        let selecting = key.has(KeyModifiers::SHIFT);
        let collapsing = self.selection().filter(|_| !selecting);
        let page = page as isize;
        let offset = match (key.code, collapsing) {
            (KeyCode::Left, _) if far => self.reach(CursorMove::WordBack),
            (KeyCode::Right, _) if far => self.reach(CursorMove::WordForward),
            (KeyCode::Up, _) if far => self.reach(CursorMove::ParagraphBack),
            (KeyCode::Down, _) if far => self.reach(CursorMove::ParagraphForward),
            (KeyCode::Home, _) if far => 0,
            (KeyCode::End, _) if far => self.text.len(),
            (KeyCode::Left, Some(selection)) => selection.start,
            (KeyCode::Right, Some(selection)) => selection.end,
            (KeyCode::Left, None) => self.previous_grapheme(),
            (KeyCode::Right, None) => self.next_grapheme(),
            (KeyCode::Home, _) => self.home(),
            (KeyCode::End, _) => self.index.line(self.line()).end,
            (KeyCode::Up, _) => return self.move_lines(-1, selecting),
            (KeyCode::Down, _) => return self.move_lines(1, selecting),
            (KeyCode::PageUp, _) => return self.move_lines(-page, selecting),
            (KeyCode::PageDown, _) => return self.move_lines(page, selecting),
            _ => return false,
        };
        self.go(offset, selecting);
        true
    }

    /// The offset of the character that is drawn at a column of a line, or else of the line's end.
    pub(crate) fn offset_at(&self, line: usize, wanted: usize) -> usize {
        let span = self.index.line(line.clamp(1, self.line_count()));
        let mut column = 0;
        for (offset, grapheme) in span.text(&self.text).grapheme_indices(true) {
            column += cell_width(grapheme, column);
            if column > wanted {
                return span.start + offset;
            }
        }
        span.end
    }

    /// The name or number around the cursor.
    pub(crate) fn word(&self) -> Span {
        let (before, after) = self.text.split_at(self.cursor());
        let is_part = |character: char| character.is_alphanumeric() || character == '_';
        let start = before.trim_end_matches(is_part).len();
        Span::new(
            start,
            self.text.len() - after.trim_start_matches(is_part).len(),
        )
    }

    pub(super) fn previous_grapheme(&self) -> usize {
        let last = self.before_cursor().graphemes(true).next_back();
        self.cursor().saturating_sub(last.map_or(1, str::len))
    }

    pub(super) fn next_grapheme(&self) -> usize {
        let first = self.text[self.cursor()..].graphemes(true).next();
        self.cursor() + first.map_or(0, str::len)
    }

    /// The line's first character that is not a space; from there, its start.
    fn home(&self) -> usize {
        let line = self.index.line(self.line());
        let code = line.end - line.text(&self.text).trim_start().len();
        if self.cursor() == code {
            line.start
        } else {
            code
        }
    }

    /// Where the text area's own idea of words and paragraphs leads.
    fn reach(&mut self, movement: CursorMove) -> usize {
        let start = self.cursor();
        self.area.move_cursor(movement);
        let end = self.cursor();
        self.jump(start);
        end
    }

    fn move_lines(&mut self, lines: isize, selecting: bool) -> bool {
        let column = self.goal_column.unwrap_or(column_of(self.before_cursor()));
        let line = self.line().saturating_add_signed(lines);
        self.go(self.offset_at(line, column), selecting);
        self.goal_column = Some(column);
        true
    }

    fn go(&mut self, offset: usize, selecting: bool) {
        if selecting {
            self.select_to(offset);
        } else {
            self.move_to(offset);
        }
    }
}
