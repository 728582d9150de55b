//! The prompt line: steps to add, and the `:` commands shared with the REPL.

use std::path::{Path, PathBuf};

use modelpad_session::commands::{self, Command};
use modelpad_session::report::SchemaFormat;
use modelpad_session::runner::{self, Settings};
use modelpad_session::store::{SaveError, SessionFile};
use modelpad_session::{data, export};

use super::{Finding, Leave};
use crate::tui::app::App;
use crate::tui::jobs::Lane;
use crate::tui::keys::Key;
use crate::tui::layout::Pane;
use crate::tui::panes::{DataPane, ErrorRow};
use crate::tui::widgets::LineInput;

impl App {
    pub(super) fn start_prompt(&mut self, start: &str) {
        self.panes.prompt.input = LineInput::new(start);
        self.layout.set_focus(Pane::Prompt);
    }

    /// Acts on the prompt's line. A line that is not understood stays, to be mended.
    pub(super) fn submit(&mut self) {
        let line = self.panes.prompt.input.text().trim().to_owned();
        if line.starts_with(':') {
            if self.run_command_line(&line) {
                self.panes.prompt.take();
            }
        } else if line.ends_with(':') && self.may_edit() {
            // A block needs more lines than the prompt has.
            self.editor.append(&self.panes.prompt.take());
            self.layout.set_focus(Pane::Editor);
            self.editor.type_key(Key::ENTER);
        } else if line.starts_with('#') || !runner::step_spans(&line).is_empty() {
            self.panes.prompt.take();
            self.add_step(&line);
        } else if !line.is_empty() {
            self.complain("not a whole statement");
        }
    }

    /// Runs a `:` command, and returns whether it was one.
    pub(super) fn run_command_line(&mut self, line: &str) -> bool {
        let command = Command::parse(line, self.options_version());
        let command = command.map_err(|error| self.complain(error));
        command.map(|command| self.obey(command, line)).is_ok()
    }

    fn obey(&mut self, command: Command, line: &str) {
        match command {
            Command::Config(model) => self.inspect(model, Pane::Config, None),
            Command::Schema(model) => self.inspect(model, Pane::Schema, Some(SchemaFormat::Tree)),
            Command::CoreSchema(model) => {
                self.inspect(model, Pane::Schema, Some(SchemaFormat::Core))
            }
            Command::JsonSchema(model) => {
                self.inspect(model, Pane::Schema, Some(SchemaFormat::JsonSchema))
            }
            Command::Change(change) => self.apply(&change),
            Command::Why(line) => {
                if let Some(line) = line {
                    self.editor.move_to(self.editor.offset_at(line, 0));
                }
                self.focus(Pane::Why);
            }
            Command::Compare => self.focus(Pane::Compare),
            Command::Pydantic(version) => self.switch_version(Some(version)),
            Command::Data(path) => self.load_data(path),
            Command::Note(note) => self.add_step(&format!("# %% [markdown]\n# {note}\n# %%")),
            Command::Undo => self.undo(),
            Command::Edit | Command::Tui => self.focus(Pane::Editor),
            Command::Paste => {
                self.focus(Pane::Editor);
                self.say("Paste straight into the editor; it takes transcripts too.");
            }
            Command::Load(path) => self.leave(Leave::Open(path)),
            Command::Save(path) => self.save(path, None),
            Command::Export(path) => self.export(path),
            Command::Reset if self.may_edit() => self.editor.update(""),
            Command::Reset => {}
            Command::Repl => self.go_to_repl(),
            Command::Quit => self.leave(Leave::Quit),
            Command::Help | Command::Models | Command::Coerce(_) | Command::Explain(_) => {
                self.ask_command(command, line.to_owned());
            }
        }
    }

    /// Explains the selected option or error type.
    pub(super) fn explain_row(&mut self) {
        let steps = &self.results.report.steps;
        let name = match (self.layout.focus(), self.panes.errors.selected()) {
            (Pane::Config, _) => self
                .panes
                .config
                .selected()
                .map(|option| option.name.to_owned()),
            (_, Some(ErrorRow::Fix { change, .. })) => Some(change.option.clone()),
            _ => self
                .panes
                .errors
                .selected_error()
                .and_then(|(step, error)| {
                    Some(
                        steps
                            .get(step)?
                            .failure()?
                            .errors
                            .get(error)?
                            .error_type
                            .clone(),
                    )
                }),
        };
        match name {
            Some(name) => self.ask_command(Command::Explain(name.clone()), name),
            None => self.say("Only Pydantic's error types have an explanation."),
        }
    }

    /// Shows the answer to a command that only looks, in a run of its own that it may disturb.
    fn ask_command(&mut self, command: Command, title: String) {
        let text = self.results.text.clone();
        self.jobs.spawn(
            Lane::Command,
            self.settings.clone(),
            move |settings, reply| {
                let answer =
                    runner::with_run(&text, settings, |run| commands::answer(&command, run, None));
                reply.found(Finding::Text(title, answer.unwrap_or_default()), settings);
            },
        );
    }

    /// Goes to a pane, for a named model or the present one.
    fn inspect(&mut self, model: Option<String>, pane: Pane, format: Option<SchemaFormat>) {
        if model.is_some() {
            match commands::choose_model(&self.results.report, model.as_deref()) {
                Ok(model) => self.go_to_model(model.clone()),
                Err(problem) => return self.complain(problem),
            }
        }
        self.panes.schema.format = format.unwrap_or(self.panes.schema.format);
        self.focus(pane);
    }

    fn load_data(&mut self, path: Option<PathBuf>) {
        if let Some(Err(error)) = path.as_deref().map(data::probe) {
            return self.complain(error);
        }
        self.following.picks_tab = false;
        self.layout.show(if path.is_some() {
            Pane::Data
        } else {
            Pane::Errors
        });
        self.panes.data = path.map(DataPane::loading).unwrap_or_default();
    }

    fn export(&mut self, path: PathBuf) {
        let text = self.editor.text().to_owned();
        let settings = Settings {
            last_step: None,
            ..self.current_settings()
        };
        self.jobs
            .spawn(Lane::Command, settings, move |settings, reply| {
                reply.found(
                    Finding::Outcome(write_export(&text, settings, &path)),
                    settings,
                );
            });
    }
}

/// Writes an export to a new file. It never takes the place of another.
fn write_export(text: &str, settings: &Settings, path: &Path) -> Result<String, String> {
    let content = export::export(text, settings, path).map_err(|error| error.to_string())?;
    if settings.cancel.is_cancelled() {
        return Err("the export was stopped".to_owned());
    }
    match SessionFile::new(path).save(&content) {
        Ok(()) => Ok(format!("Exported to {}.", path.display())),
        Err(error @ SaveError::Exists(_)) => Err(format!("{error}; choose another name")),
        Err(error) => Err(error.to_string()),
    }
}
