//! Standard output and standard error.

use std::io::{self, IsTerminal, Write};

use modelpad_session::report::{Marked, Role, harmless};

use crate::theme::Theme;

/// Where a command's text goes.
#[derive(Clone)]
pub(crate) struct Console {
    theme: Option<Theme>,
}

impl Console {
    /// Standard output, in the colours of `theme` if it is a terminal.
    pub(crate) fn new(theme: Theme) -> Self {
        Self {
            theme: io::stdout().is_terminal().then_some(theme),
        }
    }

    /// `text` as it is to be written.
    pub(crate) fn paint(&self, text: &Marked) -> String {
        self.theme
            .as_ref()
            .map_or_else(|| text.to_string(), |theme| theme.paint(text))
    }

    pub(crate) fn print(&self, text: &Marked) -> io::Result<()> {
        let mut stdout = io::stdout().lock();
        stdout.write_all(self.paint(text).as_bytes())?;
        stdout.flush()
    }

    /// Prints one line in one role.
    pub(crate) fn say(&self, role: Role, line: impl AsRef<str>) -> io::Result<()> {
        self.print(&Marked::of(role, line).with(Role::Plain, "\n"))
    }
}

/// Says something on standard error, if that is still open.
pub(crate) fn warn(message: &str) {
    let _ = writeln!(io::stderr(), "modelpad: {}", harmless(message));
}
