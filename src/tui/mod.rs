//! The playground: a full-screen editor whose text runs again on every key.
//!
//! [`App`] is all the state. `App::update` changes it for an [`Event`], and [`view`] draws it.
//! Neither touches the terminal, which only this file and `terminal` do, so tests can drive both.

mod app;
mod chrome;
mod command;
mod course;
mod disk;
mod editor;
mod event;
mod examples;
mod help;
mod jobs;
mod keys;
mod layout;
mod overlays;
mod panes;
mod replay;
mod results;
mod terminal;
#[cfg(test)]
mod tests;
mod update;
mod view;
mod widgets;

use std::io::{self, IsTerminal};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};

use modelpad_session::Version;
use modelpad_session::document::Moment;
use modelpad_session::lessons::Course;
use modelpad_session::runner::Limits;
use modelpad_session::store::{SessionFile, state_folder};

use crate::settings_file::{SettingsError, config_folder};
use crate::theme::Theme;
use app::{App, Effect, Surroundings};
use event::{Event, Input, Message};
use keys::Keymap;
use terminal::Screen;
use view::view;

/// How long a frame waits for the run that a key started, so that both show at once.
const PATIENCE: Duration = Duration::from_millis(10);

/// What the playground starts with.
pub(crate) struct Options {
    pub(crate) start: Start,
    /// The version that `--pydantic` asks for, which wins over the header.
    pub(crate) version: Option<Version>,
    pub(crate) limits: Limits,
    pub(crate) theme: Theme,
}

/// The text that the playground opens.
pub(crate) enum Start {
    /// The last scratch pad, or the starter.
    Scratch,
    File(SessionFile),
    /// A file, one step at a time.
    Replay(SessionFile),
    /// The REPL's session.
    Session(Session),
    /// A lesson; by default, the first that is not solved.
    Learn {
        course: Course,
        lesson: Option<usize>,
    },
}

/// A session on its way between the REPL and the playground.
pub(crate) struct Session {
    pub(crate) text: String,
    pub(crate) file: Option<SessionFile>,
    pub(crate) version: Version,
    pub(crate) moment: Moment,
}

/// How the playground ended.
pub(crate) enum Exit {
    Quit,
    /// The user wants to go on in the REPL.
    Repl(Box<Session>),
}

/// Why the playground could not run.
#[derive(Debug, thiserror::Error)]
pub(crate) enum Error {
    #[error("the playground needs a terminal; `modelpad run FILE` runs a file without one")]
    NoTerminal,
    #[error(transparent)]
    Keys(#[from] SettingsError),
    #[error("cannot use the terminal: {0}")]
    Terminal(#[from] io::Error),
}

/// Runs the playground until the user leaves it.
pub(crate) fn run(options: Options) -> Result<Exit, Error> {
    if !io::stdin().is_terminal() || !io::stdout().is_terminal() {
        return Err(Error::NoTerminal);
    }
    let keymap = config_folder()
        .map(|folder| Keymap::load(&folder))
        .transpose()?;
    let mut screen = Screen::open()?;
    let (sender, messages) = mpsc::channel();
    let surroundings = Surroundings {
        screen: screen.area()?,
        keymap: keymap.unwrap_or_default(),
        state_folder: state_folder(),
        messages: sender.clone(),
    };
    let mut app = App::new(options, surroundings)?;
    let input = Input::start(sender);
    let mut last_input = Instant::now();
    loop {
        let draw_by = last_input + PATIENCE;
        let message = if app.is_worth_waiting() && Instant::now() < draw_by {
            receive(&messages, Some(draw_by))
        } else {
            screen.draw(|buffer| view(&mut app, buffer))?;
            receive(&messages, app.deadline())
        };
        let is_input = matches!(message, Message::Input(_));
        let events = match message {
            Message::Input(events) => events,
            Message::Event(event) => vec![event],
        };
        app.update(events, Instant::now());
        for effect in app.take_effects() {
            match effect {
                Effect::Copy(text) => screen.copy(text)?,
                Effect::Suspend => screen.suspend()?,
                Effect::Exit(exit) => return Ok(exit),
            }
        }
        if is_input {
            last_input = Instant::now();
            input.resume();
        }
    }
}

/// Waits for the next message, or for a deadline.
fn receive(messages: &Receiver<Message>, deadline: Option<Instant>) -> Message {
    let received = match deadline {
        Some(deadline) => messages
            .recv_timeout(deadline.saturating_duration_since(Instant::now()))
            .ok(),
        None => messages.recv().ok(),
    };
    received.unwrap_or(Message::Event(Event::Tick))
}
