//! The real program in a pseudo-terminal, with a terminal emulator to read its screen.

use std::io::{Read, Write};
use std::num::NonZeroU16;
use std::process::Command;
use std::sync::mpsc::{self, Receiver};
use std::thread;
use std::time::{Duration, Instant};

use portable_pty::{Child, CommandBuilder, MasterPty, PtySize, native_pty_system};

use crate::sandbox::{PROGRAM, Sandbox};

/// Only a failing test waits this long, so it can be generous to a busy machine.
pub const PATIENCE: Duration = Duration::from_secs(60);

pub const ENTER: &str = "\r";
pub const DOWN: &str = "\x1b[B";

/// What a terminal sends for Ctrl and a letter.
pub fn ctrl(letter: char) -> String {
    char::from(letter as u8 & 0x1f).to_string()
}

/// A running program. Dropping it kills the program.
pub struct Pty {
    child: Box<dyn Child + Send + Sync>,
    master: Box<dyn MasterPty + Send>,
    keyboard: Box<dyn Write + Send>,
    output: Receiver<Vec<u8>>,
    terminal: vt100::Parser,
}

impl Pty {
    /// Starts the program in a sandbox, on a terminal of 80x24.
    pub fn start(sandbox: &Sandbox, arguments: &[&str]) -> Self {
        Self::start_with(sandbox, arguments, (80, 24), &[])
    }

    /// Starts the program with a size in columns and rows, and further variables.
    pub fn start_with(
        sandbox: &Sandbox,
        arguments: &[&str],
        (cols, rows): (u16, u16),
        variables: &[(&str, &str)],
    ) -> Self {
        let size = PtySize {
            rows,
            cols,
            ..PtySize::default()
        };
        let pair = native_pty_system().openpty(size).unwrap();
        let mut command = CommandBuilder::new(PROGRAM);
        command.args(arguments);
        command.cwd(sandbox.path(""));
        // Nothing of the developer's is used: not their colours, and not their clipboard.
        command.env_clear();
        command.env("TERM", "xterm-256color");
        command.env("HOME", sandbox.path(""));
        for (name, value) in sandbox.environment() {
            command.env(name, value);
        }
        for (name, value) in variables {
            command.env(name, value);
        }
        let mut reader = pair.master.try_clone_reader().unwrap();
        let (sender, output) = mpsc::channel();
        thread::spawn(move || {
            let mut bytes = [0; 4096];
            while let Ok(count @ 1..) = reader.read(&mut bytes) {
                if sender.send(bytes[..count].to_vec()).is_err() {
                    break;
                }
            }
        });
        let cells = |count| NonZeroU16::new(count).unwrap();
        Self {
            child: pair.slave.spawn_command(command).unwrap(),
            keyboard: pair.master.take_writer().unwrap(),
            master: pair.master,
            output,
            terminal: vt100::Parser::new(cells(rows), cells(cols), 0),
        }
    }

    /// Types some text or control codes.
    pub fn send(&mut self, keys: impl AsRef<str>) -> &mut Self {
        self.keyboard.write_all(keys.as_ref().as_bytes()).unwrap();
        self
    }

    /// Pastes text as a terminal does.
    pub fn paste(&mut self, text: &str) -> &mut Self {
        self.send(format!("\x1b[200~{}\x1b[201~", text.replace('\n', ENTER)))
    }

    /// The screen as it was when the last wait ended.
    pub fn screen(&self) -> &vt100::Screen {
        self.terminal.screen()
    }

    #[track_caller]
    pub fn wait_for(&mut self, text: &str) -> &mut Self {
        self.wait_until(text, |screen| screen.contents().contains(text))
    }

    #[track_caller]
    pub fn wait_until(
        &mut self,
        what: &str,
        is_ready: impl Fn(&vt100::Screen) -> bool,
    ) -> &mut Self {
        let deadline = Instant::now() + PATIENCE;
        while !is_ready(self.screen()) {
            match self
                .output
                .recv_timeout(deadline.saturating_duration_since(Instant::now()))
            {
                Ok(bytes) => self.terminal.process(&bytes),
                Err(_) => panic!("never saw {what:?} on\n{}", self.screen().contents()),
            }
        }
        self
    }

    /// Waits until the program has written nothing for a second.
    pub fn wait_for_quiet(&mut self) -> &mut Self {
        while let Ok(bytes) = self.output.recv_timeout(Duration::from_secs(1)) {
            self.terminal.process(&bytes);
        }
        self
    }

    /// Waits for the program to end, and returns its exit status.
    #[track_caller]
    pub fn wait_for_exit(&mut self) -> u32 {
        loop {
            match self.output.recv_timeout(PATIENCE) {
                Ok(bytes) => self.terminal.process(&bytes),
                Err(mpsc::RecvTimeoutError::Disconnected) => {
                    return self.child.wait().unwrap().exit_code();
                }
                Err(_) => panic!("still running, with\n{}", self.screen().contents()),
            }
        }
    }

    /// Sends the program a signal by its name, such as `TERM`.
    pub fn signal(&mut self, name: &str) -> &mut Self {
        let script = format!("kill -{name} {}", self.child.process_id().unwrap());
        assert!(
            Command::new("sh")
                .args(["-c", &script])
                .status()
                .unwrap()
                .success()
        );
        self
    }

    pub fn is_stopped(&self) -> bool {
        let process = self.child.process_id().unwrap().to_string();
        let state = Command::new("ps")
            .args(["-o", "stat=", "-p", &process])
            .output()
            .unwrap();
        state.stdout.trim_ascii().starts_with(b"T")
    }

    /// Whether the terminal is as a shell expects it: echoing lines, on the main screen, with no
    /// reports of the mouse or of pastes.
    pub fn is_restored(&self) -> bool {
        let modes = format!("{:?}", self.master.get_termios().unwrap().local_flags);
        let screen = self.screen();
        modes.contains("ICANON")
            && !screen.alternate_screen()
            && !screen.bracketed_paste()
            && !screen.hide_cursor()
            && screen.mouse_protocol_mode() == vt100::MouseProtocolMode::None
    }
}

impl Drop for Pty {
    fn drop(&mut self) {
        // It has usually ended already.
        let _ = self.child.kill();
        let _ = self.child.wait();
    }
}
