//! The text, in colour, with each step's outcome at the end of its line.

use std::collections::HashMap;
use std::ops::Range;

use modelpad_session::report::{
    Marked, Outcome, Report, Role, Span, Step, harmless, highlight_spans,
};
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};
use unicode_segmentation::UnicodeSegmentation;

use crate::theme::{Element, Theme};
use crate::tui::editor::{Editor, cell_width, column_of};
use crate::tui::results::Results;
use crate::tui::widgets::text;

/// Lines kept in view above and below the cursor.
const SCROLL_MARGIN: usize = 2;
/// The room that an outcome needs to be worth showing.
const LEAST_OUTCOME: u16 = 5;

#[derive(Debug, Default)]
pub(crate) struct EditorPane {
    /// How many lines and columns are scrolled out of view.
    top: usize,
    left: usize,
    /// The revision and cursor that were last scrolled to. The wheel may scroll away from them.
    followed: Option<(u64, usize, Rect)>,
    /// The revision and the part of it that `roles` covers.
    highlighted: Option<(u64, Span)>,
    roles: Vec<(Span, Role)>,
    /// Where the text was last drawn, without the gutter.
    area: Rect,
    pub(crate) needle: String,
}

/// What the editor is drawn from.
pub(crate) struct EditorView<'a> {
    pub(crate) editor: &'a Editor,
    /// The last whole run.
    pub(crate) results: &'a Results,
    /// That, or as much of a newer run as has ended.
    pub(crate) outcomes: &'a Results,
    /// A step to point at, in a replay. The text after it has not run yet.
    pub(crate) current: Option<Span>,
}

/// What goes in the gutter and after the code of one line.
struct Margin {
    sign: Marked,
    outcome: Marked,
    is_changed: bool,
}

impl EditorPane {
    pub(crate) fn page(&self) -> usize {
        usize::from(self.area.height).saturating_sub(1).max(1)
    }

    pub(crate) fn scroll(&mut self, lines: isize) {
        self.top = self.top.saturating_add_signed(lines);
    }

    /// The place in the text that is drawn at a cell, or nearest to it.
    pub(crate) fn offset_at(&self, editor: &Editor, cell: Position) -> usize {
        let line = (self.top + 1 + usize::from(cell.y)).saturating_sub(self.area.y.into());
        let column = self.left + usize::from(cell.x.saturating_sub(self.area.x));
        editor.offset_at(line, column)
    }

    /// Draws the text, and returns the cursor's cell if it is in view.
    pub(crate) fn draw(
        &mut self,
        view: &EditorView,
        area: Rect,
        buffer: &mut Buffer,
        theme: &Theme,
    ) -> Option<Position> {
        let editor = view.editor;

        let digits = editor.line_count().to_string().len().max(2);
        let gutter = (digits as u16 + 2).min(area.width);
        self.area = Rect::new(area.x + gutter, area.y, area.width - gutter, area.height);
        self.scroll_to_cursor(editor);

        let lines =
            self.top + 1..(self.top + usize::from(area.height)).min(editor.line_count()) + 1;
        text::draw_scrollbar(area, self.top..lines.end - 1, editor.line_count(), buffer);
        self.highlight(view, &lines);
        let mut margins = margins(view, &lines);
        let offending = offending_spans(view);
        for (line, row) in lines.zip(area.rows()) {
            let margin = margins.remove(&line);
            let is_current = view.current.is_some_and(|step| {
                let span = editor.index().line(line);
                step.start <= span.end && span.start < step.end
            });
            let sign = match &margin {
                _ if is_current => Marked::of(Role::Field, "▶"),
                Some(margin) => margin.sign.clone(),
                None => Marked::plain(" "),
            };
            let role = if line == editor.line() {
                Role::Heading
            } else {
                Role::Muted
            };
            text::draw(
                &sign.with(role, format!("{line:>digits$}")),
                row,
                buffer,
                theme,
            );
            let code = Rect {
                y: row.y,
                height: 1,
                ..self.area
            };
            let used = self.draw_code(view, line, &offending, code, buffer, theme);
            if let Some(margin) = margin {
                margin.draw(code, used, line == editor.line(), buffer, theme);
            }
        }
        self.cursor_cell(editor)
    }

    /// Draws one line of code and returns how many cells it took.
    fn draw_code(
        &self,
        view: &EditorView,
        line: usize,
        offending: &[Span],
        row: Rect,
        buffer: &mut Buffer,
        theme: &Theme,
    ) -> u16 {
        let span = view.editor.index().line(line);
        let code = view.editor.line_text(line);
        let found = text::matches(code, &self.needle);
        let selection = view.editor.selection().map(Span::range).unwrap_or_default();
        let is_ahead = view.current.is_some_and(|step| span.start >= step.end);
        let style_at = |offset: usize| {
            let at = span.start + offset;
            let mut style = theme.role(if is_ahead {
                Role::Muted
            } else {
                self.role_at(at)
            });
            if offending.iter().any(|span| span.range().contains(&at)) {
                style = style.patch(theme.element(Element::Offending));
            }
            if found.iter().any(|found| found.contains(&offset)) {
                style = style.patch(theme.element(Element::Found));
            }
            style
        };

        let right = self.left + usize::from(row.width);
        let mut column = 0;
        // The space stands for the line feed, which can be selected or be where an error is.
        for (offset, grapheme) in code.grapheme_indices(true).chain([(code.len(), " ")]) {
            let start = column;
            column += cell_width(grapheme, column);
            if column > right {
                if offset < code.len() && !row.is_empty() {
                    let x = row.x
                        + start
                            .saturating_sub(self.left)
                            .min(usize::from(row.width) - 1) as u16;
                    buffer.set_string(x, row.y, "…", theme.role(Role::Muted));
                }
                return row.width;
            }
            if start >= self.left {
                let (x, width) = (row.x + (start - self.left) as u16, column - start);
                let cells = Rect::new(x, row.y, width as u16, 1);
                text::put(&harmless(grapheme), cells, style_at(offset), buffer);
                if selection.contains(&(span.start + offset)) {
                    text::light_up(cells, theme.element(Element::Selection), buffer);
                }
            }
        }
        column.saturating_sub(self.left) as u16
    }

    /// Finds the roles in the steps that `lines` touch. A step starts outside any string.
    fn highlight(&mut self, view: &EditorView, lines: &Range<usize>) {
        let (text, index) = (view.editor.text(), view.editor.index());
        let (top, bottom) = (index.line(lines.start).start, index.line(lines.end).start);
        let steps = view.results.report.steps.iter();
        let places = steps.filter_map(|step| view.results.place(step.span));
        let starts = places.map(|place| place.start);
        let mut starts = starts.filter(|&at| text.get(..at).is_some_and(|it| it.ends_with('\n')));
        let start = starts.clone().rfind(|&at| at <= top).unwrap_or(0);
        let end = starts.find(|&at| at >= bottom).unwrap_or(text.len());
        let state = (view.editor.revision(), Span::new(start, end));
        if self.highlighted.replace(state) != Some(state) {
            let in_text = |span: Span| Span::new(start + span.start, start + span.end);
            let roles = highlight_spans(&text[start..end]).into_iter();
            self.roles = roles.map(|(span, role)| (in_text(span), role)).collect();
        }
    }

    fn role_at(&self, offset: usize) -> Role {
        let index = self.roles.partition_point(|(span, _)| span.end <= offset);
        let found = self
            .roles
            .get(index)
            .filter(|(span, _)| span.start <= offset);
        found.map_or(Role::Plain, |(_, role)| *role)
    }

    fn scroll_to_cursor(&mut self, editor: &Editor) {
        let (width, height) = (usize::from(self.area.width), usize::from(self.area.height));
        let state = (editor.revision(), editor.cursor(), self.area);
        if self.followed.replace(state) != Some(state) {
            let margin = SCROLL_MARGIN.min(height.saturating_sub(1) / 2);
            let lowest = (editor.line() + margin).saturating_sub(height);
            let highest = (editor.line() - 1).saturating_sub(margin);
            self.top = self.top.max(lowest).min(highest);
            let column = column_of(editor.before_cursor());
            self.left = match (column + 2).saturating_sub(width) {
                0 => 0,
                least => self.left.max(least).min(column.saturating_sub(width / 4)),
            };
        }
        self.top = self.top.min(editor.line_count().saturating_sub(height));
    }

    fn cursor_cell(&self, editor: &Editor) -> Option<Position> {
        let y = u16::try_from((editor.line() - 1).checked_sub(self.top)?).ok()?;
        let x = u16::try_from(column_of(editor.before_cursor()).checked_sub(self.left)?).ok()?;
        let is_inside = x < self.area.width && y < self.area.height;
        is_inside.then(|| Position::new(self.area.x + x, self.area.y + y))
    }
}

impl Margin {
    fn of_step(step: &Step, mut outcome: Marked, is_stale: bool, is_changed: bool) -> Self {
        let mut sign = match step.failure() {
            Some(_) => Marked::of(Role::Error, "✗"),
            None if is_changed => Marked::of(Role::Warning, "●"),
            None => Marked::plain(" "),
        };
        if is_changed {
            outcome = Marked::of(Role::Warning, "● ").then(outcome);
        }
        if is_stale {
            outcome = Marked::of(Role::Muted, outcome.to_string());
            sign = Marked::of(Role::Muted, sign.to_string());
        }
        Self {
            sign,
            outcome,
            is_changed,
        }
    }

    /// Draws the outcome after `used` cells of code. Where that leaves it too little room, it
    /// takes the end of the line, unless the line is being edited.
    fn draw(&self, row: Rect, used: u16, is_edited: bool, buffer: &mut Buffer, theme: &Theme) {
        let wanted = text::width(&self.outcome).min(usize::from(row.width) / 3) as u16;
        let free = row.width.saturating_sub(used + 1);
        let covers = free < wanted && !is_edited;
        let room = if covers { wanted } else { free };
        if room < LEAST_OUTCOME.min(wanted) || wanted < 2 {
            return;
        }
        let area = Rect::new(row.right() - room, row.y, room, 1);
        if covers {
            let cut = if used > row.width - room { "… " } else { "" };
            let covered = Rect::new(area.x - cut.chars().count() as u16, row.y, room + 2, 1)
                .intersection(row);
            text::erase(covered, buffer, theme);
            text::draw(&Marked::of(Role::Muted, cut), covered, buffer, theme);
        }
        text::draw(&self.outcome, area, buffer, theme);
        if self.is_changed {
            let mark = Rect { width: 1, ..area };
            buffer.set_style(mark, theme.element(Element::Changed));
        }
    }
}

/// `degrees=180` for `Oven(degrees=180)`, if the source names the class already.
fn fields_only(step: &Step, source: &str, report: &Report) -> Option<Marked> {
    let (Outcome::Value { repr } | Outcome::Assigned { repr, .. }) = &step.outcome else {
        return None;
    };
    let (class, fields) = repr.split_once('(')?;
    report.model(class).filter(|_| source.contains(class))?;
    let fields = fields.strip_suffix(')').unwrap_or(fields);
    Some(Marked::of(Role::Success, "✓ ").with(Role::Muted, fields))
}

/// The margins of some lines of the editor.
fn margins(view: &EditorView, lines: &Range<usize>) -> HashMap<usize, Margin> {
    let results = view.outcomes;
    let is_stale = results.problem.is_some();
    let mut margins = HashMap::new();
    for (index, step) in results.report.steps.iter().enumerate() {
        let place = results.place(results.outcome_line(step));
        let line = place.map(|place| view.editor.index().line_of(place.start));
        if let Some(line) = line.filter(|line| lines.contains(line)) {
            let is_changed = results.changed.contains(&index);
            let source = step.span.text(&results.text);
            let outcome = fields_only(step, source, &view.results.report);
            let outcome = outcome.unwrap_or_else(|| step.summary());
            margins.insert(line, Margin::of_step(step, outcome, is_stale, is_changed));
        }
    }
    if let Some(problem) = &results.problem {
        let margin = Margin {
            sign: Marked::of(Role::Error, "!"),
            outcome: Marked::of(Role::Error, format!("← {}", problem.message)),
            is_changed: false,
        };
        margins.insert(problem.line, margin);
    }
    margins
}

/// The syntax error if there is one, and otherwise the values that were rejected.
fn offending_spans(view: &EditorView) -> Vec<Span> {
    if let Some(problem) = &view.outcomes.problem {
        let Span { start, end } = problem.span;
        return vec![Span::new(start, end.max(start + 1))];
    }
    let failures = view.outcomes.report.failures();
    let errors = failures.flat_map(|(_, failure)| &failure.errors);
    errors
        .filter_map(|error| view.outcomes.place(error.span?))
        .collect()
}
