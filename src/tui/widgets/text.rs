//! Marked text on the screen: styled, cut to a width, or wrapped.

use std::borrow::Cow;
use std::ops::Range;

use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use ratatui::style::{Color, Modifier, Style};
use ratatui::text::{Line, Span};
use ratatui::widgets::{Clear, Widget};
use unicode_segmentation::UnicodeSegmentation;
use unicode_width::UnicodeWidthStr;

use crate::theme::{Element, Theme};

/// No row holds more bytes than this, so that a huge repr cannot slow a frame.
const LONGEST_ROW: usize = 4_000;

pub(crate) fn width(text: &Marked) -> usize {
    text.pieces().iter().map(|piece| piece.text.width()).sum()
}

pub(crate) fn styled<'a>(text: &'a Marked, theme: &Theme) -> Line<'a> {
    let pieces = text.pieces().iter();
    Line::from_iter(pieces.map(|piece| Span::styled(&piece.text, theme.role(piece.role))))
}

/// Draws one line of text at the left of `area`, with an ellipsis if it does not fit.
pub(crate) fn draw(text: &Marked, area: Rect, buffer: &mut Buffer, theme: &Theme) {
    if area.is_empty() {
        return;
    }
    let mut row = Rect { height: 1, ..area };
    for piece in cut(text, area.width.into()).pieces() {
        let used = put(&piece.text, row, theme.role(piece.role), buffer);
        row = Rect::new(row.x + used, row.y, row.width - used, 1);
    }
}

/// Draws as much of `text` as fits at the left of `row`, and returns how many cells that took.
pub(crate) fn put(text: &str, row: Rect, style: Style, buffer: &mut Buffer) -> u16 {
    if !is_one_cell_a_byte(text) {
        let (end, _) = buffer.set_stringn(row.x, row.y, text, row.width.into(), style);
        return end - row.x;
    }
    for (index, x) in (row.x..row.right()).enumerate().take(text.len()) {
        if let Some(cell) = buffer.cell_mut((x, row.y)) {
            cell.set_symbol(&text[index..=index]).set_style(style);
        }
    }
    text.len().min(row.width.into()) as u16
}

/// Such text needs no search for graphemes and their widths, which is most of a frame's work.
fn is_one_cell_a_byte(text: &str) -> bool {
    text.bytes().all(|byte| matches!(byte, b' '..=b'~'))
}

/// Blanks some cells, and the first half of a wide character that reaches into them.
pub(crate) fn erase(row: Rect, buffer: &mut Buffer, theme: &Theme) {
    if let Some(before) = buffer.cell_mut((row.x.wrapping_sub(1), row.y))
        && before.symbol().width() > 1
    {
        before.set_symbol(" ");
    }
    Clear.render(row, buffer);
    buffer.set_style(row, theme.element(Element::Base));
}

/// Draws a label at the left of a row, and returns the rest of the row.
pub(crate) fn draw_label(label: &Marked, row: Rect, buffer: &mut Buffer, theme: &Theme) -> Rect {
    draw(label, row, buffer, theme);
    let used = width(label).min(row.width.into()) as u16;
    Rect::new(row.x + used, row.y, row.width - used, row.height)
}

/// Draws lines from the top of `area` for as long as there is room.
pub(crate) fn draw_lines(lines: &[Marked], area: Rect, buffer: &mut Buffer, theme: &Theme) {
    for (line, row) in lines.iter().zip(area.rows()) {
        draw(line, row, buffer, theme);
    }
}

/// Thickens the part of the next border right of `area` that stands for the rows in view.
pub(crate) fn draw_scrollbar(area: Rect, shown: Range<usize>, total: usize, buffer: &mut Buffer) {
    if shown.len() >= total {
        return;
    }
    let height = usize::from(area.height);
    let length = (shown.len() * height / total).max(1);
    let room = height.saturating_sub(length);
    let start = (shown.start * room).div_ceil(total - shown.len()).min(room);
    for row in area.rows().skip(start).take(length) {
        let mut beside = (row.right()..row.right() + 2).map(|x| (x, row.y));
        if let Some(border) =
            beside.find(|at| buffer.cell(*at).is_some_and(|it| it.symbol() == "│"))
        {
            buffer[border].set_symbol("┃");
        }
    }
}

/// Lays `style` over a row. A reversed row loses its colours, which would become backgrounds.
pub(crate) fn light_up(row: Rect, style: Style, buffer: &mut Buffer) {
    if style.add_modifier.contains(Modifier::REVERSED) && style.fg.is_none() {
        buffer.set_style(row, Style::new().fg(Color::Reset).not_dim());
    }
    buffer.set_style(row, style);
}

/// The first line of `text`, no wider than `columns`.
pub(crate) fn cut(text: &Marked, columns: usize) -> Marked {
    // No character is wider than it has bytes.
    let mut pieces = text.pieces().iter();
    let bytes: usize = pieces.clone().map(|piece| piece.text.len()).sum();
    if bytes <= columns && !pieces.any(|piece| piece.text.contains('\n')) {
        return text.clone();
    }
    let plain = text.to_string();
    let mut used = 0;
    let mut fitting = 0;
    for (offset, grapheme) in plain.grapheme_indices(true) {
        if used < columns {
            fitting = offset;
        }
        used += grapheme.width();
        if used > columns || grapheme == "\n" {
            let ellipsis = if columns > 0 { "…" } else { "" };
            return slice(text, 0..fitting).with(Role::Muted, ellipsis);
        }
    }
    text.clone()
}

/// As much of `text` as a row may hold.
pub(crate) fn clipped(text: &str) -> Cow<'_, str> {
    let (kept, rest) = text.split_at(text.floor_char_boundary(LONGEST_ROW));
    match rest.len() {
        0 => Cow::Borrowed(text),
        more => Cow::Owned(format!("{kept}… and {more} more bytes")),
    }
}

/// `left` and `right` at the two ends of a line. The right gives way first.
pub(crate) fn spread(left: Marked, right: &Marked, columns: usize) -> Marked {
    let room = columns.saturating_sub(width(&left) + 1);
    let right = cut(right, if room < 3 { 0 } else { room });
    let gap = columns.saturating_sub(width(&left) + width(&right));
    left.with(Role::Plain, " ".repeat(gap)).then(right)
}

/// `text` as lines of at most `columns`. A wrapped line keeps its indent, or hangs from a bullet.
pub(crate) fn wrap(text: &Marked, columns: usize) -> Vec<Marked> {
    let lines = text.lines().into_iter();
    lines.flat_map(|line| wrap_line(line, columns)).collect()
}

fn wrap_line(line: Marked, columns: usize) -> Vec<Marked> {
    if width(&line) <= columns {
        return vec![line];
    }
    let plain = line.to_string();
    let indent = " ".repeat(hang(&plain, columns));
    let options = textwrap::Options::new(columns.max(2))
        .subsequent_indent(&indent)
        .word_separator(textwrap::WordSeparator::AsciiSpace)
        .word_splitter(textwrap::WordSplitter::NoHyphenation)
        .wrap_algorithm(textwrap::WrapAlgorithm::FirstFit);
    let mut done = 0;
    let mut rows = Vec::new();
    for row in textwrap::wrap(&plain, options) {
        let (margin, words) = match rows.is_empty() {
            true => ("", &*row),
            false => (indent.as_str(), row.trim_start_matches(' ')),
        };
        let start = done + plain[done..].find(words).unwrap_or(0);
        done = start + words.len();
        rows.push(Marked::plain(margin).then(slice(&line, start..done)));
    }
    rows
}

/// The column of a line's wrapped part: under its second column, or else past its bullet.
fn hang(line: &str, columns: usize) -> usize {
    let column_of = |rest: &str| line[..line.len() - rest.len()].width();
    let body = line.trim_start_matches([' ', '•', '✓', '✗', '!', '●']);
    let second = body
        .split_once("  ")
        .map(|(_, rest)| column_of(rest.trim_start_matches(' ')));
    let column = second
        .filter(|column| *column <= columns / 2)
        .unwrap_or(column_of(body));
    column.min(columns / 2)
}

/// The bytes of `text` in `range`, with their roles.
pub(crate) fn slice(text: &Marked, range: Range<usize>) -> Marked {
    let mut part = Marked::new();
    let mut start = 0;
    for piece in text.pieces() {
        let within = |offset: usize| offset.saturating_sub(start).min(piece.text.len());
        let inside = piece.text.get(within(range.start)..within(range.end));
        part.push(piece.role, inside.unwrap_or_default());
        start += piece.text.len();
    }
    part
}

/// Where `needle` is in `text`. Case matters only if the needle has a capital.
pub(crate) fn matches(text: &str, needle: &str) -> Vec<Range<usize>> {
    if needle.is_empty() {
        return Vec::new();
    }
    let lowered;
    let text = if needle.contains(char::is_uppercase) {
        text
    } else {
        lowered = text.to_ascii_lowercase();
        &lowered
    };
    let found = text.match_indices(needle);
    found
        .map(|(start, _)| start..start + needle.len())
        .collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn cutting_counts_columns() {
        let cut = |text, columns| cut(&Marked::plain(text), columns).to_string();
        assert_eq!(cut("abcd", 4), "abcd");
        assert_eq!(cut("abcde", 4), "abc…");
        assert_eq!(cut("温度計", 4), "温…");
        assert_eq!(cut("a\nb", 4), "a…");
        assert_eq!(cut("a", 0), "");
    }

    #[test]
    fn wrapping_keeps_roles_and_indent() {
        let text = Marked::plain("• one ").with(Role::Error, "two three");
        let expected = [
            Marked::plain("• one ").with(Role::Error, "two"),
            Marked::plain("  ").with(Role::Error, "three"),
        ];
        assert_eq!(wrap(&text, 10), expected);
    }
}
