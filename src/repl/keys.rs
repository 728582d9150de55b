//! The keys that make one line editor serve for a whole block.

use std::sync::Arc;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use modelpad_session::commands::{Completeness, completeness, next_indent};
use modelpad_session::document::tidy_pasted;
use rustyline::history::FileHistory;
use rustyline::{
    Cmd, ConditionalEventHandler, Editor, Event, EventContext, EventHandler, KeyCode, KeyEvent,
    Modifiers, RepeatCount,
};

use super::helper::Helper;
use super::input::{CONTINUATION, without_continuations};

const INDENT: &str = "    ";

/// How many bytes before the cursor a key wants removed.
///
/// The editor resets the count of any command that a key handler gives it, so a handler asks for a
/// completion instead, and the completer answers with this many bytes replaced by nothing.
#[derive(Clone, Default)]
pub(super) struct Eraser(Arc<AtomicUsize>);

impl Eraser {
    fn erase(&self, count: usize) -> Cmd {
        self.0.store(count, Ordering::Relaxed);
        Cmd::Complete
    }

    pub(super) fn take(&self) -> usize {
        self.0.swap(0, Ordering::Relaxed)
    }
}

pub(super) fn bind(editor: &mut Editor<Helper, FileHistory>, eraser: Eraser) {
    let handler = BlockKeys {
        just_indented: AtomicBool::default(),
        eraser,
    };
    editor.bind_sequence(Event::Any, EventHandler::Conditional(Box::new(handler)));
}

struct BlockKeys {
    /// Whether the last key was an Enter that indented the new line.
    just_indented: AtomicBool,
    eraser: Eraser,
}

impl ConditionalEventHandler for BlockKeys {
    fn handle(
        &self,
        event: &Event,
        _: RepeatCount,
        _: bool,
        context: &EventContext,
    ) -> Option<Cmd> {
        let just_indented = self.just_indented.swap(false, Ordering::Relaxed);
        let (before, after) = context.line().split_at(context.pos());
        let line = before.rsplit('\n').next().unwrap_or_default();
        // The spaces before the cursor, if there is nothing else on a further line.
        let indent = line
            .strip_prefix(CONTINUATION)
            .filter(|rest| before.contains('\n') && rest.trim().is_empty());
        match (*event.get(0)?, indent) {
            (
                KeyEvent(KeyCode::Enter, Modifiers::NONE)
                | KeyEvent(KeyCode::Char('J'), Modifiers::CTRL),
                _,
            ) => {
                let addition = new_line(before, after)?;
                self.just_indented
                    .store(addition.ends_with(INDENT), Ordering::Relaxed);
                Some(Cmd::Insert(1, addition))
            }
            // Whoever types their own indentation gets that and not both.
            (KeyEvent(KeyCode::Char(' '), _), Some(indent)) if just_indented => {
                Some(self.eraser.erase(indent.len().saturating_sub(1)))
            }
            (KeyEvent(KeyCode::Tab, _), Some(_)) if just_indented => Some(Cmd::Noop),
            (KeyEvent(KeyCode::Tab, _), Some(_)) => Some(Cmd::Insert(1, INDENT.to_owned())),
            (KeyEvent(KeyCode::Backspace, _), Some("")) => {
                Some(self.eraser.erase(CONTINUATION.len() + 1))
            }
            (KeyEvent(KeyCode::Backspace, _), Some(indent)) => {
                Some(self.eraser.erase((indent.len() - 1) % INDENT.len() + 1))
            }
            _ => None,
        }
    }
}

/// What Enter inserts; `None` when it is to run the entry instead.
fn new_line(before: &str, after: &str) -> Option<String> {
    let typed = without_continuations(before);
    let whole = without_continuations(&format!("{before}{after}"));
    if whole.trim_start().starts_with(':') {
        return None;
    }
    let ends_blank = whole
        .rsplit('\n')
        .next()
        .is_some_and(|line| line.trim().is_empty());
    let is_transcript = whole.trim_start().starts_with(">>>");
    let goes_on = match completeness(tidy_pasted(&whole).trim_end_matches('\n')) {
        _ if after.contains('\n') => true,
        Completeness::Unfinished => true,
        Completeness::InBlock => !ends_blank && !is_transcript,
        Completeness::Complete => false,
    };
    goes_on.then(|| format!("\n{CONTINUATION}{}", " ".repeat(next_indent(&typed))))
}
