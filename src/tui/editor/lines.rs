//! Edits of whole lines: those that the selection touches, or the cursor's.

use modelpad_session::report::Span;

use super::Editor;
use super::typing::indent_of;

impl Editor {
    /// The selection, or else the cursor's line with its line feed.
    pub(crate) fn selection_or_line(&self) -> Span {
        self.selection()
            .unwrap_or_else(|| self.with_line_feed(self.touched_lines()))
    }

    pub(crate) fn delete(&mut self, span: Span) {
        let text = [&self.text[..span.start], &self.text[span.end..]].concat();
        self.replace_all(&text, span.start);
    }

    pub(crate) fn delete_lines(&mut self) {
        self.delete(self.with_line_feed(self.touched_lines()));
    }

    pub(crate) fn indent_lines(&mut self) {
        let unit = self.indent_unit();
        self.change_lines(|line| format!("{unit}{line}"));
    }

    pub(crate) fn dedent_lines(&mut self) {
        let unit = self.indent_unit();
        self.change_lines(|line| line[indent_of(line).len().min(unit.len())..].to_owned());
    }

    pub(crate) fn toggle_comment(&mut self) {
        let lines = self.touched_lines().text(&self.text).lines();
        let lines = lines.filter(|line| !line.trim().is_empty());
        let is_commented = lines.clone().all(|line| line.trim_start().starts_with('#'));
        let margin = lines.map(|line| indent_of(line).len()).min().unwrap_or(0);
        self.change_lines(|line| match is_commented {
            true if line.trim_start().starts_with("# ") => line.replacen("# ", "", 1),
            true => line.replacen('#', "", 1),
            false => format!("{}# {}", &line[..margin], &line[margin..]),
        });
    }

    /// Changes each touched line that is not blank.
    fn change_lines(&mut self, change: impl Fn(&str) -> String) {
        let span = self.touched_lines();
        let had_selection = self.selection().is_some();
        let lines = span
            .text(&self.text)
            .split('\n')
            .map(|line| match line.trim() {
                "" => line.to_owned(),
                _ => change(line),
            });
        let lines = lines.collect::<Vec<_>>().join("\n");
        let end = span.start + lines.len();
        let cursor = end.saturating_sub(span.end.saturating_sub(self.cursor()));
        let text = [&self.text[..span.start], &lines, &self.text[span.end..]].concat();
        self.replace_all(&text, cursor.max(span.start));
        if had_selection {
            self.select(Span::new(span.start, end));
        }
    }

    fn touched_lines(&self) -> Span {
        let (first, last) = match self.selection() {
            Some(selection) => (selection.start, selection.end - 1),
            None => (self.cursor(), self.cursor()),
        };
        let line_at = |offset| self.index.line(self.index.line_of(offset));
        Span::new(line_at(first).start, line_at(last).end)
    }

    fn with_line_feed(&self, lines: Span) -> Span {
        Span::new(lines.start, (lines.end + 1).min(self.text.len()))
    }
}
