//! The panes, one to a file.

mod compare;
mod config;
mod data;
mod editor;
mod errors;
mod lesson;
mod objects;
mod output;
mod prompt;
mod schema;
mod why;

use modelpad_session::report::{Marked, Role};
use ratatui::buffer::Buffer;
use ratatui::layout::Rect;

use compare::ComparePane;
pub(super) use config::{ConfigPane, options_in_order, value_of};
pub(super) use data::DataPane;
pub(super) use editor::{EditorPane, EditorView};
pub(super) use errors::{ErrorRow, ErrorsPane, Offers};
use lesson::LessonPane;
pub(super) use lesson::Part;
pub(super) use objects::ObjectsPane;
pub(super) use output::{OutputPane, has_output};
pub(super) use prompt::PromptPane;
pub(super) use schema::{SchemaPane, SchemaRequest};
pub(super) use why::WhyPane;

use super::layout::Pane;
use super::widgets::{Outline, Page, text};
use crate::theme::Theme;

/// The state of every pane.
#[derive(Debug, Default)]
pub(super) struct Panes {
    pub(super) editor: EditorPane,
    pub(super) lesson: LessonPane,
    pub(super) config: ConfigPane,
    pub(super) notes: Page,
    pub(super) errors: ErrorsPane,
    pub(super) output: OutputPane,
    pub(super) objects: ObjectsPane,
    pub(super) why: WhyPane,
    pub(super) compare: ComparePane,
    pub(super) data: DataPane,
    pub(super) schema: SchemaPane,
    pub(super) prompt: PromptPane,
}

impl Panes {
    /// The tree that a pane shows, if it is that kind of pane.
    pub(super) fn outline(&mut self, pane: Pane) -> Option<&mut Outline> {
        match pane {
            Pane::Errors => Some(&mut self.errors.outline),
            Pane::Output => Some(&mut self.output.outline),
            Pane::Objects => Some(&mut self.objects.outline),
            Pane::Why => Some(&mut self.why.outline),
            Pane::Compare => Some(&mut self.compare.outline),
            Pane::Checks => Some(&mut self.lesson.checks),
            Pane::Schema => Some(&mut self.schema.outline),
            Pane::Editor
            | Pane::Lesson
            | Pane::Config
            | Pane::Notes
            | Pane::Data
            | Pane::Prompt => None,
        }
    }

    /// The text that a pane shows, if it is that kind of pane.
    pub(super) fn page(&mut self, pane: Pane) -> Option<&mut Page> {
        match pane {
            Pane::Lesson => Some(&mut self.lesson.page),
            Pane::Data => Some(&mut self.data.page),
            Pane::Notes => Some(&mut self.notes),
            _ => None,
        }
    }
}

/// Draws a few quiet words, such as what an empty pane is for.
pub(super) fn draw_note(note: &str, area: Rect, buffer: &mut Buffer, theme: &Theme) {
    let lines = text::wrap(&Marked::of(Role::Muted, note), area.width.into());
    text::draw_lines(&lines, area, buffer, theme);
}
