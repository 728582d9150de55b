//! What can happen to the playground, and the threads that wait for it without polling.

use std::io;
use std::sync::mpsc::{self, Sender};
use std::thread;
use std::time::Duration;

use crossterm::event::{self as terminal, KeyEventKind, MouseEvent, MouseEventKind};

use super::jobs::Answer;
use super::keys::Key;

/// How long to look for more input. Given no time at all, `crossterm` does not look.
const GLANCE: Duration = Duration::from_micros(50);

/// Something that the playground reacts to.
pub(super) enum Event {
    Key(Key),
    Mouse(MouseEvent),
    Paste(String),
    Resize(u16, u16),
    /// A worker thread finished something.
    Answer(Answer),
    /// A deadline passed.
    Tick,
    /// The process was asked to stop for now.
    Suspend,
    /// The process was asked to end, or its terminal has gone.
    Terminate,
}

/// What arrives on the playground's one channel.
pub(super) enum Message {
    /// All the input that was waiting. No more is read until [`Input::resume`].
    Input(Vec<Event>),
    Event(Event),
}

/// The thread that reads the terminal.
///
/// It reads only when told to, so that after quitting it takes no key that is meant for the REPL.
pub(super) struct Input {
    permits: Sender<()>,
}

impl Input {
    pub(super) fn start(messages: Sender<Message>) -> Self {
        #[cfg(unix)]
        signals::forward_to(messages.clone());
        let (permits, permitted) = mpsc::channel();
        thread::spawn(move || {
            for () in permitted {
                let events = read_waiting().unwrap_or_else(|_| vec![Event::Terminate]);
                if messages.send(Message::Input(events)).is_err() {
                    break;
                }
            }
        });
        let input = Self { permits };
        input.resume();
        input
    }

    pub(super) fn resume(&self) {
        // The thread outlives its permits, so this cannot fail.
        let _ = self.permits.send(());
    }
}

/// Waits for input, then takes whatever else has arrived.
fn read_waiting() -> io::Result<Vec<Event>> {
    let mut events = Vec::new();
    while events.is_empty() || terminal::poll(GLANCE)? {
        events.extend(match terminal::read()? {
            terminal::Event::Key(key) if key.kind != KeyEventKind::Release => {
                Some(Event::Key(key.into()))
            }
            terminal::Event::Mouse(mouse) if mouse.kind != MouseEventKind::Moved => {
                Some(Event::Mouse(mouse))
            }
            terminal::Event::Paste(text) => Some(Event::Paste(text)),
            terminal::Event::Resize(width, height) => Some(Event::Resize(width, height)),
            _ => None,
        });
    }
    Ok(events)
}

#[cfg(unix)]
mod signals {
    use std::sync::mpsc::Sender;
    use std::sync::{Mutex, PoisonError};
    use std::thread;

    use signal_hook::consts::{SIGHUP, SIGINT, SIGTERM, SIGTSTP};
    use signal_hook::iterator::Signals;
    use signal_hook::low_level::emulate_default_handler;

    use super::{Event, Message};

    static LISTENER: Mutex<Option<Sender<Message>>> = Mutex::new(None);

    /// Turns signals into events for as long as `messages` is received.
    ///
    /// A handler cannot be taken back, so one thread serves the whole process, and acts as the
    /// system would once the playground has closed.
    pub(super) fn forward_to(messages: Sender<Message>) {
        let listener = || LISTENER.lock().unwrap_or_else(PoisonError::into_inner);
        if listener().replace(messages).is_some() {
            return;
        }
        let Ok(mut signals) = Signals::new([SIGTERM, SIGHUP, SIGINT, SIGTSTP]) else {
            return;
        };
        thread::spawn(move || {
            for signal in signals.forever() {
                let message = Message::Event(match signal {
                    SIGTSTP => Event::Suspend,
                    _ => Event::Terminate,
                });
                let is_heard = listener()
                    .as_ref()
                    .is_some_and(|it| it.send(message).is_ok());
                // The REPL has its own use for SIGINT.
                if !is_heard && signal != SIGINT {
                    let _ = emulate_default_handler(signal);
                }
            }
        });
    }
}
