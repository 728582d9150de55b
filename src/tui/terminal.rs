//! Takes over the terminal, and gives it back however the playground ends.

use std::io::{self, Stdout, Write};
use std::process::{Command, Stdio};
use std::sync::Once;
use std::sync::atomic::{AtomicBool, Ordering};
use std::{env, panic, thread};

use crossterm::clipboard::CopyToClipboard;
use crossterm::event::{
    DisableBracketedPaste, DisableMouseCapture, EnableBracketedPaste, EnableMouseCapture,
};
use crossterm::terminal::{self, EnterAlternateScreen, LeaveAlternateScreen};
use crossterm::{cursor, execute};
use ratatui::backend::CrosstermBackend;
use ratatui::buffer::Buffer;
use ratatui::layout::{Position, Rect};

/// Whether the playground has the terminal.
static IS_TAKEN: AtomicBool = AtomicBool::new(false);

/// Programs that set the local clipboard, each with the variable that shows it can work.
const CLIPBOARD_TOOLS: &[(&str, &[&str])] = &[
    ("WAYLAND_DISPLAY", &["wl-copy"]),
    ("DISPLAY", &["xclip", "-selection", "clipboard"]),
    ("DISPLAY", &["xsel", "--input", "--clipboard"]),
    ("TERM_PROGRAM", &["pbcopy"]),
];

/// The terminal in full-screen mode. Dropping it restores the terminal.
pub(super) struct Screen {
    terminal: ratatui::Terminal<CrosstermBackend<io::BufWriter<Stdout>>>,
}

impl Screen {
    pub(super) fn open() -> io::Result<Self> {
        restore_on_panic();
        let backend = CrosstermBackend::new(io::BufWriter::new(io::stdout()));
        let screen = Self {
            terminal: ratatui::Terminal::new(backend)?,
        };
        take()?;
        Ok(screen)
    }

    pub(super) fn area(&self) -> io::Result<Rect> {
        Ok(self.terminal.size()?.into())
    }

    /// Draws a frame with `view`, which returns where the cursor goes.
    pub(super) fn draw(
        &mut self,
        view: impl FnOnce(&mut Buffer) -> Option<Position>,
    ) -> io::Result<()> {
        self.terminal.draw(|frame| {
            if let Some(cursor) = view(frame.buffer_mut()) {
                frame.set_cursor_position(cursor);
            }
        })?;
        Ok(())
    }

    /// Stops the process with the terminal restored, and returns when the shell resumes it.
    pub(super) fn suspend(&mut self) -> io::Result<()> {
        restore();
        #[cfg(unix)]
        signal_hook::low_level::emulate_default_handler(signal_hook::consts::SIGTSTP)?;
        take()?;
        self.terminal.resize(self.area()?)
    }

    /// Asks the terminal to set its clipboard, which works over SSH. Some terminals refuse, so a
    /// local clipboard tool is given the text too.
    pub(super) fn copy(&mut self, text: String) -> io::Result<()> {
        execute!(io::stdout(), CopyToClipboard::to_clipboard_from(&text))?;
        if env::var_os("SSH_CONNECTION").is_none() {
            thread::spawn(move || {
                let tools = CLIPBOARD_TOOLS.iter();
                let mut tools = tools.filter(|(variable, _)| env::var_os(variable).is_some());
                tools.any(|(_, tool)| pipe_to(tool, &text).is_ok())
            });
        }
        Ok(())
    }
}

impl Drop for Screen {
    fn drop(&mut self) {
        restore();
    }
}

fn take() -> io::Result<()> {
    terminal::enable_raw_mode()?;
    IS_TAKEN.store(true, Ordering::SeqCst);
    execute!(
        io::stdout(),
        EnterAlternateScreen,
        EnableBracketedPaste,
        EnableMouseCapture
    )
}

fn restore() {
    if !IS_TAKEN.swap(false, Ordering::SeqCst) {
        return;
    }
    // These fail when the terminal has gone, and then there is nothing to restore.
    let _ = execute!(
        io::stdout(),
        DisableMouseCapture,
        DisableBracketedPaste,
        LeaveAlternateScreen,
        cursor::Show
    );
    let _ = terminal::disable_raw_mode();
}

fn restore_on_panic() {
    static INSTALL: Once = Once::new();
    INSTALL.call_once(|| {
        let ui_thread = thread::current().id();
        let report = panic::take_hook();
        panic::set_hook(Box::new(move |info| {
            if thread::current().id() == ui_thread {
                restore();
            }
            // A panic in a run is caught and shown as an internal error; printing would garble that.
            if !IS_TAKEN.load(Ordering::SeqCst) {
                report(info);
            }
        }));
    });
}

fn pipe_to(tool: &[&str], text: &str) -> io::Result<()> {
    let mut child = Command::new(tool[0])
        .args(&tool[1..])
        .stdin(Stdio::piped())
        .stdout(Stdio::null())
        .stderr(Stdio::null())
        .spawn()?;
    let written = child
        .stdin
        .take()
        .map(|mut it| it.write_all(text.as_bytes()));
    child.wait()?;
    written.unwrap_or(Ok(()))
}
