//! The playground driven by events, with no terminal: keys go in and screens come out.

mod behaviour;
mod files;
mod monkey;
mod screens;

use std::path::{Path, PathBuf};
use std::sync::mpsc::{self, Receiver};
use std::time::{Duration, Instant};
use std::{fs, thread};

use crossterm::event::{KeyModifiers, MouseButton, MouseEvent, MouseEventKind};
use modelpad_session::runner::Limits;
use modelpad_session::store::SessionFile;

use ratatui::buffer::Buffer;
use ratatui::layout::Rect;
use tempfile::TempDir;
use unicode_width::UnicodeWidthStr;

use super::app::{App, Surroundings};
use super::event::{Event, Message};
use super::keys::{Key, Keymap};
use super::{Options, Start, view};
use crate::theme::Theme;

const OVEN: &str = "\
from pydantic import BaseModel, Field

class Oven(BaseModel):
    degrees: int = Field(le=300)
    label: str = 'top'

oven = Oven(degrees='180')
oven.degrees = 'hot'
";

/// A playground with a clock that only the test moves.
struct Pad {
    app: App,
    messages: Receiver<Message>,
    now: Instant,
    folder: TempDir,
}

impl Pad {
    /// The playground on a file called `oven.py`, at 80x24.
    fn on(text: &str) -> Self {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("oven.py");
        fs::write(&path, text).unwrap();
        Self::start(Start::File(SessionFile::open(&path).unwrap()), folder)
    }

    fn start(start: Start, folder: TempDir) -> Self {
        let (sender, messages) = mpsc::channel();
        let options = Options {
            start,
            version: None,
            limits: Limits {
                steps: 200_000,
                ..Limits::INTERACTIVE
            },
            theme: Theme::default(),
        };
        let surroundings = Surroundings {
            screen: Rect::new(0, 0, 80, 24),
            keymap: Keymap::default(),
            state_folder: Some(folder.path().join("state")),
            messages: sender,
        };
        let app = App::new(options, surroundings).unwrap();
        let mut pad = Self {
            now: app.now,
            app,
            messages,
            folder,
        };
        pad.settle();
        pad
    }

    /// Closes the playground, as a signal would, and opens another on the same state.
    fn restart(self, start: impl FnOnce(&Path) -> Start) -> Self {
        drop(self.app);
        Self::start(start(&self.folder.path().join("oven.py")), self.folder)
    }

    fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    fn text(&self) -> &str {
        self.app.editor.text()
    }

    fn send(&mut self, event: Event) {
        self.now += Duration::from_millis(10);
        self.app.update(vec![event], self.now);
    }

    fn take_answers(&mut self) {
        while let Ok(Message::Event(event)) = self.messages.try_recv() {
            self.app.update(vec![event], self.now);
        }
    }

    /// Lets typing pause, and waits for all the work that follows.
    fn settle(&mut self) {
        self.now += Duration::from_millis(250);
        self.send(Event::Tick);
        loop {
            let was_busy = self.app.jobs.is_busy();
            self.take_answers();
            if !was_busy && !self.app.jobs.is_busy() {
                return;
            }
            thread::sleep(Duration::from_micros(200));
        }
    }

    /// Presses keys by their names, with spaces between them.
    fn press(&mut self, names: &str) -> &mut Self {
        for name in names.split(' ') {
            self.send(Event::Key(Key::try_from(name.to_owned()).unwrap()));
            self.settle();
            self.buffer();
        }
        self
    }

    fn type_text(&mut self, text: &str) -> &mut Self {
        for character in text.chars() {
            let name = match character {
                '\n' => "enter".to_owned(),
                _ => character.to_string(),
            };
            self.send(Event::Key(Key::try_from(name).unwrap()));
        }
        self.settle();
        self
    }

    fn resize(&mut self, width: u16, height: u16) -> &mut Self {
        self.send(Event::Resize(width, height));
        self
    }

    fn mouse(&mut self, kind: MouseEventKind, (column, row): (u16, u16)) {
        let modifiers = KeyModifiers::NONE;
        self.send(Event::Mouse(MouseEvent {
            kind,
            column,
            row,
            modifiers,
        }));
    }

    /// Clicks on the first place where the screen shows `text`.
    fn click(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        let mut lines = screen.lines().zip(0..);
        let cell =
            lines.find_map(|(line, row)| Some((line[..line.find(text)?].width() as u16, row)));
        let cell = cell.unwrap_or_else(|| panic!("no {text:?} in\n{screen}"));
        self.mouse(MouseEventKind::Down(MouseButton::Left), cell);
        self.mouse(MouseEventKind::Up(MouseButton::Left), cell);
        self.settle();
        self
    }

    fn buffer(&mut self) -> Buffer {
        let mut buffer = Buffer::empty(self.app.layout.screen);
        self.app.results.report.elapsed = Duration::ZERO;
        view(&mut self.app, &mut buffer);
        buffer
    }

    fn screen(&mut self) -> String {
        let buffer = self.buffer();
        let mut screen = String::new();
        for row in buffer.content.chunks(buffer.area.width.max(1).into()) {
            let mut column = 0;
            while let Some(cell) = row.get(column) {
                screen += cell.symbol();
                column += cell.symbol().width().max(1);
            }
            screen.push('\n');
        }
        screen
    }

    #[track_caller]
    fn shows(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(screen.contains(text), "no {text:?} in\n{screen}");
        self
    }

    #[track_caller]
    fn lacks(&mut self, text: &str) -> &mut Self {
        let screen = self.screen();
        assert!(!screen.contains(text), "{text:?} in\n{screen}");
        self
    }
}
