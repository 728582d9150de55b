//! How the state changes. Each file here adds one group of methods to [`App`].

mod commands;
mod editing;
mod files;
mod findings;
mod following;
mod keyboard;
mod lessons;
mod mouse;
mod offers;
mod palette;
mod prompt;
mod runs;
mod search;
mod stepping;
mod toggles;

use std::path::PathBuf;
use std::time::Instant;

use modelpad_session::ConfigOption;
use modelpad_session::config_edit::ConfigChange;

pub(super) use files::Leave;
pub(super) use findings::Finding;
pub(super) use following::Following;
pub(super) use mouse::Pointer;
pub(super) use runs::Runs;
pub(super) use toggles::Toggles;

use super::Exit;
use super::app::{App, Effect};
use super::command::Command;
use super::event::Event;

/// What a pick in a list or a dialog does.
#[derive(Debug, Clone)]
pub(crate) enum Action {
    Nothing,
    Command(Command),
    /// Toggles an option, or asks for its value.
    Option(&'static ConfigOption),
    Change(ConfigChange),
    Theme(String),
    /// Puts the start of a `:` command on the prompt line.
    Prompt(String),
    /// Runs a `:` command.
    Submit(String),
    Leave(Leave),
    Save(Leave),
    /// Saves over what another program wrote: in the open file, or in the one at this path.
    Overwrite(Option<PathBuf>, Option<Leave>),
    Discard(Leave),
    Reload,
    Recover,
    ForgetAbandoned,
    ResetLesson,
}

impl App {
    /// Takes in some events, then starts whatever work the new state calls for.
    pub(super) fn update(&mut self, events: Vec<Event>, now: Instant) {
        self.now = now;
        for event in events {
            if self.effects.iter().any(|it| matches!(it, Effect::Exit(_))) {
                return;
            }
            self.handle(event);
        }
        self.tend_disk();
        self.tend_replay();
        self.catch_up();
        self.ask_for_details();
    }

    /// Brings the panes in line with the text and the cursor. A command needs that first, since it
    /// may arrive together with the keys that changed them.
    fn catch_up(&mut self) {
        self.start_run();
        self.follow_cursor();
        self.fill_panes();
    }

    fn handle(&mut self, event: Event) {
        match event {
            Event::Key(key) => self.press(key),
            Event::Mouse(mouse) => self.point(mouse),
            Event::Paste(text) => self.paste(&text),
            Event::Resize(width, height) => {
                (self.layout.screen.width, self.layout.screen.height) = (width, height);
            }
            Event::Answer(answer) => self.take_answer(answer),
            Event::Tick => {}
            Event::Suspend => self.perform(Command::Suspend),
            Event::Terminate => self.effects.push(Effect::Exit(Exit::Quit)),
        }
    }

    fn act(&mut self, action: Action) {
        match action {
            Action::Nothing => {}
            Action::Command(command) => self.perform(command),
            Action::Option(option) => self.toggle(option),
            Action::Change(change) => self.apply(&change),
            Action::Theme(name) => self.switch_theme(&name),
            Action::Prompt(start) => self.start_prompt(&start),
            Action::Submit(line) => drop(self.run_command_line(&line)),
            Action::Leave(then) => self.leave(then),
            Action::ResetLesson => self.reset_lesson(),
            Action::Save(then) => self.save(None, Some(then)),
            Action::Overwrite(path, then) => self.overwrite(path, then),
            Action::Discard(then) => self.discard_and(then),
            Action::Reload => self.reload(),
            Action::Recover => self.recover(),
            Action::ForgetAbandoned => self.forget_abandoned(),
        }
    }
}
