//! Changes to the text: typing, the clipboard, completion, and lines that other panes add.

use crossterm::event::KeyCode;
use modelpad_session::commands::{self, Completions};
use modelpad_session::document::tidy_pasted;

use crate::tui::app::{App, Effect};
use crate::tui::command::{Command, Edit, Replay};
use crate::tui::jobs::Answer;
use crate::tui::keys::Key;
use crate::tui::layout::Pane;
use crate::tui::overlays::{CompletionList, Overlay, Purpose, Question};
use crate::tui::panes::value_of;

impl App {
    pub(super) fn press_in_editor(&mut self, key: Key, is_pasted: bool) {
        if self.editor.navigate(key, self.panes.editor.page()) || !self.may_edit() {
            return;
        }
        if is_pasted && key.typed() == Some(' ') {
            self.editor.select_indent();
        }
        self.panes.editor.needle.clear();
        self.editor.type_key(key);
        self.entered_at = (key.code == KeyCode::Enter).then_some(self.now);
    }

    /// Whether the text may change now. If not, says why.
    pub(super) fn may_edit(&mut self) -> bool {
        if self.replay.is_some() {
            self.layout.set_focus(Pane::Editor);
            let take_over = Command::Replay(Replay::TakeOver);
            self.say(self.with_key(take_over, "takes over from this step, and lets you edit."));
        }
        self.replay.is_none()
    }

    pub(super) fn edit(&mut self, edit: Edit) {
        match edit {
            Edit::Complete => self.ask_for_completions(),
            Edit::SelectAll => self.editor.select_all(),
            Edit::GoToLine => {
                let question = Question::new("Go to line: ", "", Purpose::Line);
                self.overlay = Some(Overlay::Question(question));
            }
            _ if !self.may_edit() => {}
            Edit::Tab if self.editor.selection().is_some() => self.editor.indent_lines(),
            Edit::Tab if self.editor.before_cursor().trim().is_empty() => {
                self.editor.insert_indent()
            }
            Edit::Tab => self.ask_for_completions(),
            Edit::Dedent => self.editor.dedent_lines(),
            Edit::Cut => {
                self.copy();
                self.editor.delete(self.editor.selection_or_line());
            }
            Edit::Paste if self.clipboard.is_empty() => {
                self.say(
                    "Nothing was copied here. Your terminal's own paste key pastes from outside.",
                );
            }
            Edit::Paste => self.editor.insert(&self.clipboard),
            Edit::DeleteLine => self.editor.delete_lines(),
            Edit::Comment => self.editor.toggle_comment(),
        }
    }

    /// Takes text that the terminal pasted. Whole lines at the margin are tidied into code.
    pub(super) fn paste_code(&mut self, pasted: &str) {
        let text = pasted.replace("\r\n", "\n").replace('\r', "\n");
        let focus = self.layout.focus();
        if focus == Pane::Prompt && !text.trim_end().contains('\n') {
            return self.panes.prompt.input.insert(&tidy_pasted(&text));
        }
        if !self.may_edit() {
            return;
        }
        if focus != Pane::Editor {
            return self.add_step(&tidy_pasted(&text));
        }
        let joins_block = continues_block(&text);
        let is_at_margin =
            self.editor.selection().is_some() || self.editor.before_cursor().is_empty();
        if joins_block && self.editor.selection().is_none() {
            self.editor.select_indent();
        }
        match is_at_margin && !joins_block {
            true => self.editor.insert(&tidy_pasted(&text)),
            false => self.editor.insert(&text),
        }
    }

    /// Adds code at the end of the text, and shows how it ends once it has run.
    pub(super) fn add_step(&mut self, code: &str) {
        if self.may_edit() {
            self.editor.append(code);
            self.runs.announces_last_step = true;
        }
    }

    pub(super) fn undo(&mut self) {
        if self.may_edit() && !self.editor.undo() {
            self.say("There is nothing to undo.");
        }
    }

    pub(super) fn redo(&mut self) {
        if self.may_edit() && !self.editor.redo() {
            self.say("There is nothing to redo.");
        }
    }

    pub(super) fn copy(&mut self) {
        let focus = self.layout.focus();
        let text = match focus {
            Pane::Editor => self
                .editor
                .selection_or_line()
                .text(self.editor.text())
                .to_owned(),
            Pane::Prompt => self.panes.prompt.input.text().to_owned(),
            Pane::Config => match self.model.as_ref().zip(self.panes.config.selected()) {
                Some((model, option)) => format!("{}={}", option.name, value_of(model, option)),
                None => String::new(),
            },
            _ => {
                let page = self.panes.page(focus).map(|page| page.text().to_string());
                let row = self
                    .panes
                    .outline(focus)
                    .map(|outline| outline.selected_text());
                page.or(row).unwrap_or_default()
            }
        };
        self.copy_text(text);
    }

    pub(super) fn copy_text(&mut self, text: String) {
        let quits = self.with_key(Command::Quit, "quits.");
        self.say(match text.lines().count() {
            0 => format!("There is nothing to copy. {quits}"),
            1 => format!("Copied. {quits}"),
            lines => format!("Copied {lines} lines."),
        });
        if !text.is_empty() {
            self.clipboard.clone_from(&text);
            self.effects.push(Effect::Copy(text));
        }
    }

    /// What a completion would continue: the prompt's input, or the editor's text, up to the cursor.
    fn completed_text(&self) -> &str {
        match self.layout.focus() {
            Pane::Prompt => self.panes.prompt.input.before_cursor(),
            _ => &self.editor.text()[..self.editor.cursor()],
        }
    }

    fn ask_for_completions(&mut self) {
        let line = self.completed_text().to_owned();
        self.jobs.ask(move |run| Answer::Completions {
            completions: commands::complete(&line, run),
            line,
        });
    }

    pub(super) fn offer_completions(&mut self, line: &str, completions: Completions) {
        let is_typing = matches!(self.layout.focus(), Pane::Editor | Pane::Prompt);
        if line != self.completed_text() || !is_typing || self.overlay.is_some() {
            return;
        }
        let typed = &line[completions.start..];
        match completions.candidates.as_slice() {
            [] => self.say("There is nothing to complete here."),
            [only] => self.complete_with(typed, &only.text),
            _ => {
                let list = CompletionList::new(typed, completions.candidates);
                self.overlay = Some(Overlay::Completions(list));
            }
        }
    }

    pub(super) fn complete_with(&mut self, typed: &str, candidate: &str) {
        if self.layout.focus() == Pane::Prompt {
            self.panes
                .prompt
                .input
                .replace_before_cursor(typed.len(), candidate);
        } else if self.may_edit() {
            self.editor.replace_before_cursor(typed.len(), candidate);
        }
    }
}

/// Whether pasted lines are indented because they belong in the block above them.
fn continues_block(pasted: &str) -> bool {
    let code = pasted.trim_start();
    let starts = ["class ", "from ", "import ", ">>>"];
    let stands_alone = starts.iter().any(|start| code.starts_with(start));
    pasted.trim_start_matches('\n').starts_with([' ', '\t'])
        && (!stands_alone || code.starts_with("class Config"))
}
