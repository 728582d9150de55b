//! Where keys and pastes go: to an overlay, to a command, or into the text.

use std::time::Duration;

use crossterm::event::KeyCode;
use modelpad_session::config_edit::ConfigChange;
use modelpad_session::report::{Marked, Role};

use crate::tui::app::App;
use crate::tui::command::{Command, Move, Scope};
use crate::tui::keys::Key;
use crate::tui::layout::Pane;
use crate::tui::overlays::{Overlay, Purpose, Question};

/// Keys this soon after Enter were not typed: the terminal is pasting without saying so.
const BURST: Duration = Duration::from_millis(5);

impl App {
    pub(super) fn press(&mut self, key: Key) {
        if let Some(keys) = key.after_escape()
            && self.keymap.command(key, &self.scopes()).is_none()
        {
            return keys.into_iter().for_each(|key| self.press(key));
        }
        self.message = None;
        let follows_enter = self
            .entered_at
            .take()
            .is_some_and(|at| self.now - at < BURST);
        if let Some(overlay) = self.overlay.take() {
            return self.press_in_overlay(overlay, key);
        }
        if let Some(command) = self.keymap.command(key, &self.scopes()) {
            return self.perform(command);
        }
        match self.layout.focus() {
            Pane::Editor => self.press_in_editor(key, follows_enter),
            Pane::Prompt => drop(self.panes.prompt.input.press(key)),
            Pane::Lesson => key.typed().map_or((), |digit| self.predict(digit)),
            _ => {}
        }
    }

    pub(super) fn paste(&mut self, text: &str) {
        self.message = None;
        let input = match &mut self.overlay {
            Some(Overlay::Picker(picker)) => {
                picker.input.insert(text);
                return picker.narrow();
            }
            Some(Overlay::Form(form)) => form.input(),
            Some(Overlay::Question(question)) => Some(&mut question.input),
            Some(Overlay::Dialog(_) | Overlay::Reader { .. }) => None,
            Some(Overlay::Completions(_)) | None => {
                self.overlay = None;
                return self.paste_code(text);
            }
        };
        if let Some(input) = input {
            input.insert(text);
        }
        if let Some(Overlay::Question(mut question)) = self
            .overlay
            .take_if(|it| matches!(it, Overlay::Question(_)))
        {
            self.revise(&mut question);
            self.overlay = Some(Overlay::Question(question));
        }
    }

    /// Gives a key to an overlay, and puts the overlay back unless the key closes it.
    fn press_in_overlay(&mut self, mut overlay: Overlay, key: Key) {
        let global = self.keymap.command(key, &[Scope::Everywhere]);
        let movement = movement(key);
        match (&mut overlay, key.code) {
            _ if global == Some(Command::Quit) => return self.perform(Command::Quit),
            (Overlay::Question(question), KeyCode::Esc) if question.is_search() => {
                return self.end_search();
            }
            (_, KeyCode::Esc) => return,
            (Overlay::Completions(list), KeyCode::Tab | KeyCode::Enter) => {
                return self.complete_with(&list.typed, list.chosen().unwrap_or_default());
            }
            (Overlay::Completions(list), _) => match movement {
                Some(movement) => list.go(movement),
                None => {
                    self.press(key);
                    if self.overlay.is_some() || !key.typed().is_some_and(|it| list.narrow(it)) {
                        return;
                    }
                }
            },
            // Ctrl-C is what hands reach for to get out.
            _ if global == Some(Command::Copy) => return,
            (Overlay::Picker(picker), KeyCode::Enter) => {
                return picker.chosen().map_or((), |action| self.act(action));
            }
            (Overlay::Picker(picker), _) => match movement {
                Some(movement) => picker.go(movement),
                None if picker.input.press(key) => picker.narrow(),
                None => {}
            },
            (Overlay::Dialog(dialog), code) => {
                let by_letter = key.typed().and_then(|letter| dialog.by_letter(letter));
                let by_enter = dialog.chosen().filter(|_| code == KeyCode::Enter);
                if let Some(action) = by_letter.or(by_enter) {
                    return self.act(action);
                }
                movement
                    .into_iter()
                    .for_each(|movement| dialog.go(movement));
            }
            (Overlay::Reader { .. }, KeyCode::Enter | KeyCode::Char('q')) => return,
            (Overlay::Reader { page, .. }, code) => {
                match self.keymap.command(key, &[Scope::Lists, Scope::Everywhere]) {
                    _ if code == KeyCode::Char(' ') => page.go(Move::PageDown),
                    Some(Command::Move(movement)) => page.go(movement),
                    Some(Command::Copy) => self.copy_text(page.text().to_string()),
                    Some(Command::Help) => return,
                    Some(Command::Palette) => return self.perform(Command::Palette),
                    _ => {}
                }
            }
            (Overlay::Form(form), KeyCode::Enter) => {
                return form.line().map_or((), |line| self.add_step(&line));
            }
            (Overlay::Form(form), _) => match movement {
                Some(movement) => form.go(movement),
                None => drop(form.input().map(|input| input.press(key))),
            },
            (Overlay::Question(question), KeyCode::Enter) => match self.answer(question) {
                Ok(()) => return,
                Err(problem) => question.remark = Marked::of(Role::Error, format!("✗ {problem}")),
            },
            (Overlay::Question(question), _) => match movement {
                Some(Move::Up) if question.is_search() => self.find_again(-1),
                Some(Move::Down) if question.is_search() => self.find_again(1),
                _ if global == Some(Command::Find) => self.find_again(1),
                _ if question.input.press(key) => self.revise(question),
                _ => {}
            },
        }
        self.overlay = Some(overlay);
    }

    /// Follows a change to a question's input.
    fn revise(&mut self, question: &mut Question) {
        question.remark = Marked::new();
        if let Purpose::Find { from } = question.purpose {
            question.remark = self.search(question.input.text(), from);
        }
    }

    /// Acts on the input of a question, or says what is wrong with it.
    fn answer(&mut self, question: &Question) -> Result<(), String> {
        let typed = question.input.text().trim();
        match &question.purpose {
            Purpose::Find { .. } => {}
            Purpose::Value(option) if typed.is_empty() => self.unset(option),
            Purpose::Value(option) => {
                let value = ConfigChange::value_source(option, typed, self.options_version());
                self.set_option(option, &value.map_err(|error| error.to_string())?);
            }
            Purpose::Line => {
                let line = typed.parse().map_err(|_| "a line number is needed")?;
                self.editor.move_to(self.editor.offset_at(line, 0));
            }
            Purpose::FileName { .. } if typed.is_empty() => return Err("a name is needed".into()),
            Purpose::FileName { then } => self.save_under(typed, then.clone()),
        }
        Ok(())
    }
}

/// The move that a key means in a list whose letters are typed.
fn movement(key: Key) -> Option<Move> {
    match key.code {
        KeyCode::Up => Some(Move::Up),
        KeyCode::Tab if !key.modifiers.is_empty() => Some(Move::Up),
        KeyCode::Down | KeyCode::Tab => Some(Move::Down),
        KeyCode::PageUp => Some(Move::PageUp),
        KeyCode::PageDown => Some(Move::PageDown),
        _ => None,
    }
}
