//! Highlighting, hints and completion for the line editor.

use std::borrow::Cow;
use std::rc::Rc;

use modelpad_session::commands::{self, COMMANDS};
use modelpad_session::report::{Marked, Role, highlight};
use modelpad_session::runner::Worker;
use rustyline::Context;
use rustyline::completion::Completer;
use rustyline::highlight::{CmdKind, Highlighter};
use rustyline::hint::{Hint, Hinter, HistoryHinter};
use rustyline::validate::Validator;

use super::input::{CONTINUATION, without_continuations};
use super::keys::Eraser;
use crate::output::Console;

pub(super) struct Helper {
    pub(super) worker: Rc<Worker>,
    pub(super) console: Console,
    pub(super) eraser: Eraser,
}

/// Dim text after the cursor.
pub(super) enum Suggestion {
    /// The rest of an earlier entry, which the right arrow accepts.
    History(String),
    /// A command's arguments.
    Usage(&'static str),
}

impl rustyline::Helper for Helper {}

/// Enter is decided in `keys`, where the indentation can be added too.
impl Validator for Helper {}

impl Completer for Helper {
    type Candidate = String;

    fn complete(
        &self,
        text: &str,
        cursor: usize,
        _: &Context,
    ) -> rustyline::Result<(usize, Vec<String>)> {
        if let count @ 1.. = self.eraser.take() {
            return Ok((cursor.saturating_sub(count), vec![String::new()]));
        }
        let before = without_continuations(&text[..cursor]);
        let len = before.len();
        let Some(found) = self.worker.ask(move |run| commands::complete(&before, run)) else {
            return Ok((cursor, Vec::new()));
        };
        let candidates = found.candidates.into_iter().map(|candidate| candidate.text);
        Ok((cursor - (len - found.start), candidates.collect()))
    }
}

impl Hint for Suggestion {
    fn display(&self) -> &str {
        match self {
            Self::History(rest) => rest,
            Self::Usage(usage) => usage,
        }
    }

    fn completion(&self) -> Option<&str> {
        matches!(self, Self::History(_)).then(|| self.display())
    }
}

impl Hinter for Helper {
    type Hint = Suggestion;

    fn hint(&self, text: &str, cursor: usize, context: &Context) -> Option<Suggestion> {
        let name = text.strip_prefix(':').and_then(|it| it.strip_suffix(' '));
        if let Some(command) = COMMANDS
            .iter()
            .find(|it| Some(it.name) == name && cursor == text.len())
        {
            return Some(Suggestion::Usage(command.usage));
        }
        let rest = HistoryHinter::new().hint(text, cursor, context)?;
        let line = rest
            .lines()
            .next()
            .filter(|it| !it.contains(char::is_control))?;
        Some(Suggestion::History(line.to_owned()))
    }
}

impl Highlighter for Helper {
    fn highlight<'l>(&self, text: &'l str, _: usize) -> Cow<'l, str> {
        if text.starts_with(':') {
            let (name, rest) = text.split_at(text.find(' ').unwrap_or(text.len()));
            return self
                .console
                .paint(&Marked::of(Role::Function, name).with(Role::Plain, rest))
                .into();
        }
        let code = without_continuations(text);
        // The editor places the cursor by the text's own width, and marking would widen a tab.
        if text.contains('\t') && !text.contains(|it: char| it.is_control() && !it.is_whitespace())
        {
            return text.into();
        }
        let mut marked = highlight(&code).lines().into_iter();
        let lines = text.split('\n').zip(code.split('\n')).map(|(shown, bare)| {
            let prompt = if shown.len() > bare.len() {
                CONTINUATION
            } else {
                ""
            };
            Marked::of(Role::Muted, prompt).then(marked.next().unwrap_or_default())
        });
        self.console.paint(&Marked::join(lines, "\n")).into()
    }

    fn highlight_prompt<'b, 's: 'b, 'p: 'b>(&'s self, prompt: &'p str, _: bool) -> Cow<'b, str> {
        self.console.paint(&Marked::of(Role::Muted, prompt)).into()
    }

    fn highlight_hint<'h>(&self, hint: &'h str) -> Cow<'h, str> {
        self.console.paint(&Marked::of(Role::Muted, hint)).into()
    }

    fn highlight_char(&self, _: &str, _: usize, kind: CmdKind) -> bool {
        kind != CmdKind::MoveCursor
    }
}
