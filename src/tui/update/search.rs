//! Finding text in the pane that has the keyboard. In the config pane that is a filter.

use modelpad_session::report::{Marked, Role, Span};

use crate::tui::app::App;
use crate::tui::command::Move;
use crate::tui::layout::Pane;
use crate::tui::overlays::{Overlay, Purpose, Question};
use crate::tui::widgets::text;

impl App {
    pub(super) fn start_search(&mut self) {
        if matches!(
            self.layout.focus(),
            Pane::Prompt | Pane::Notes | Pane::Lesson | Pane::Data
        ) {
            self.layout.set_focus(Pane::Editor);
        }
        let selection = self.editor.selection();
        let selected = selection.map(|span| span.text(self.editor.text()));
        let (label, start) = match self.layout.focus() {
            Pane::Config => ("Filter: ", self.panes.config.filter().to_owned()),
            Pane::Editor => match selected.filter(|text| !text.contains('\n')) {
                Some(selected) => ("Find: ", selected.to_owned()),
                None => ("Find: ", self.panes.editor.needle.clone()),
            },
            _ => ("Find: ", String::new()),
        };
        let from = selection.map_or(self.editor.cursor(), |span| span.start);
        let mut question = Question::new(label, &start, Purpose::Find { from });
        question.remark = self.search(&start, from);
        self.overlay = Some(Overlay::Question(question));
    }

    /// Goes to the first match, in the editor the first after `from`, and says how it went.
    pub(super) fn search(&mut self, needle: &str, from: usize) -> Marked {
        let is_found = match self.layout.focus() {
            Pane::Config => {
                self.panes.config.list(self.options_version(), needle);
                true
            }
            Pane::Editor => {
                needle.clone_into(&mut self.panes.editor.needle);
                self.select_match(from, 1)
            }
            pane => self.panes.outline(pane).is_some_and(|outline| {
                needle.clone_into(&mut outline.needle);
                outline.find(0)
            }),
        };
        match is_found || needle.is_empty() {
            true => Marked::new(),
            false => Marked::of(Role::Error, "✗ not found"),
        }
    }

    /// Goes to the next match, or to the previous one if `direction` is negative.
    pub(super) fn find_again(&mut self, direction: isize) {
        match self.layout.focus() {
            Pane::Config if direction < 0 => self.panes.config.go(Move::Up),
            Pane::Config => self.panes.config.go(Move::Down),
            Pane::Editor => {
                let here = self
                    .editor
                    .selection()
                    .map_or(self.editor.cursor(), |it| it.start);
                self.select_match(here + usize::from(direction > 0), direction);
            }
            pane => drop(
                self.panes
                    .outline(pane)
                    .map(|outline| outline.find(direction)),
            ),
        }
    }

    /// Whether the pane that has the keyboard shows the matches of a search.
    pub(super) fn is_searching(&mut self) -> bool {
        match self.layout.focus() {
            Pane::Config => !self.panes.config.filter().is_empty(),
            Pane::Editor => !self.panes.editor.needle.is_empty(),
            pane => self
                .panes
                .outline(pane)
                .is_some_and(|it| !it.needle.is_empty()),
        }
    }

    pub(super) fn end_search(&mut self) {
        self.search("", 0);
    }

    /// Selects the nearest match at or after `from`, or else before it, going round the ends.
    fn select_match(&mut self, from: usize, direction: isize) -> bool {
        let matches = text::matches(self.editor.text(), &self.panes.editor.needle);
        let (before, after) = matches.split_at(matches.partition_point(|it| it.start < from));
        let found = match direction < 0 {
            true => before.last().or(after.last()),
            false => after.first().or(before.first()),
        };
        found
            .map(|it| self.editor.select(Span::new(it.start, it.end)))
            .is_some()
    }
}
