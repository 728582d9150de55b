//! The line REPL. Its only state is the session's text, so whatever it shows can be saved.

mod commands;
mod helper;
mod input;
mod keys;
mod session;

use std::io::{self, IsTerminal};

use modelpad_session::commands::Command;
use modelpad_session::report::{Marked, Role};
use modelpad_session::store::{Abandoned, state_folder};

use crate::Error;
use crate::output::{Console, syntax_report};
use input::{Entry, Input};
pub(crate) use session::Document;
use session::{Entered, Session};

/// How the REPL ended.
pub(crate) enum Exit {
    Quit,
    /// The user asked to go on in the playground.
    Tui(Box<Document>),
}

struct Repl {
    session: Session,
    input: Input,
    console: Console,
    /// The last entry, if it was a block, for when the next turns out to be more of it.
    open_block: Option<String>,
    /// The file that `:data` loaded.
    data: Option<std::path::PathBuf>,
}

/// Runs the REPL on `document` until the user leaves.
pub(crate) fn run(document: Document, console: Console) -> Result<Exit, Error> {
    let is_interactive = io::stdin().is_terminal();
    let session = Session::start(document, is_interactive)?;
    let input = if is_interactive {
        Input::terminal(session.worker(), console.clone())?
    } else {
        Input::piped()
    };
    let mut repl = Repl {
        session,
        input,
        console,
        open_block: None,
        data: None,
    };
    if is_interactive {
        repl.greet()?;
    }
    loop {
        let Some(entry) = repl.input.read()? else {
            return repl.quit();
        };
        if let Some(exit) = repl.take(entry)? {
            return Ok(exit);
        }
    }
}

impl Repl {
    fn greet(&mut self) -> Result<(), Error> {
        let release = self.session.settings().version.release();
        self.console
            .print(&Marked::of(Role::Heading, "modelpad").with(
                Role::Muted,
                format!(
                    ", matching Pydantic {release}. :help lists the commands; Ctrl-D leaves.\n"
                ),
            ))?;
        if !self.session.is_saved() || !self.offer_draft()? {
            self.describe_loaded()?;
        }
        Ok(())
    }

    /// Offers work that an earlier window did not get to save, and says whether it was taken.
    fn offer_draft(&mut self) -> Result<bool, Error> {
        let found = state_folder().and_then(|folder| Abandoned::find(&folder, self.session.path()));
        let Some(mut abandoned) = found.filter(|it| it.text != self.session.text()) else {
            return Ok(false);
        };
        let lines = abandoned.text.lines().count();
        match self.input.confirm(
            &format!("An earlier window left {lines} lines of unsaved work. Restore them? [Y/n] "),
            true,
        )? {
            Some(true) => {
                self.session.replace_text(abandoned.text);
                self.show_all()?;
                if self.session.keep_draft().is_ok() {
                    abandoned.draft.discard();
                }
                return Ok(true);
            }
            Some(false) => abandoned.draft.discard(),
            None => {}
        }
        Ok(false)
    }

    fn take(&mut self, entry: Entry) -> Result<Option<Exit>, Error> {
        if let Some(notice) = self.session.follow_file() {
            self.console.say(Role::Warning, notice)?;
        }
        let exit = match entry {
            Entry::Command(line) => {
                self.open_block = None;
                match Command::parse(&line, self.session.settings().version) {
                    Ok(command) => self.obey(command)?,
                    Err(error) => self.complain(error).map(|()| None)?,
                }
            }
            Entry::Code(code) if matches!(code.trim(), "exit" | "quit" | "exit()" | "quit()") => {
                Some(self.quit()?)
            }
            Entry::Code(code) => self.enter(code).map(|()| None)?,
            Entry::Indented(more) => {
                let code = match self.open_block.take() {
                    Some(block) if self.session.undo() => format!("{block}\n\n{more}"),
                    _ => modelpad_session::document::tidy_pasted(&more),
                };
                self.enter(code).map(|()| None)?
            }
        };
        if exit.is_none()
            && let Err(error) = self.session.keep_draft()
        {
            self.console
                .say(Role::Warning, format!("cannot autosave: {error}"))?;
        }
        Ok(exit)
    }

    fn enter(&mut self, code: String) -> io::Result<()> {
        self.open_block = None;
        match self.session.enter(&code) {
            Entered::Ran(steps) => {
                steps
                    .iter()
                    .try_for_each(|step| self.console.print(&step.transcript()))?;
                self.open_block = Some(code).filter(|code| input::is_definition(code));
                Ok(())
            }
            Entered::NotPython(problem) => self.console.print(&syntax_report(&code, &problem)),
            Entered::Interrupted => self.console.say(
                Role::Warning,
                "Stopped. The entry was left out of the session.",
            ),
            Entered::Broken(problem) => self.complain(format!(
                "line {} of the session has a syntax error: {}; :edit mends it",
                problem.line, problem.message
            )),
        }
    }

    fn complain(&self, problem: impl ToString) -> io::Result<()> {
        self.console.say(Role::Error, problem.to_string())
    }

    fn quit(&mut self) -> Result<Exit, Error> {
        if let Some(notice) = self.session.close() {
            self.console.say(Role::Muted, notice)?;
        }
        Ok(Exit::Quit)
    }
}
