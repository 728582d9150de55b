//! Where entries come from: a line editor, or a pipe.

use std::fs;
use std::io::{self, BufRead};
use std::path::PathBuf;
use std::rc::Rc;

use modelpad_session::commands::{Completeness, completeness};
use modelpad_session::document::tidy_pasted;
use modelpad_session::runner::Worker;
use modelpad_session::store::state_folder;
use rustyline::error::ReadlineError;
use rustyline::history::FileHistory;
use rustyline::{CompletionType, Config, Editor};

use super::helper::Helper;
use super::keys;
use crate::Error;
use crate::output::Console;

const PROMPT: &str = ">>> ";
/// The editor has no prompt for further lines, so this is put into its text, and taken out again.
pub(super) const CONTINUATION: &str = "... ";
const HISTORY_SIZE: usize = 5_000;

/// One thing that the user entered.
pub(super) enum Entry {
    Command(String),
    Code(String),
    /// Typed lines that start indented: more of a block that a blank line ended too soon.
    Indented(String),
}

pub(super) enum Input {
    Terminal {
        editor: Box<Editor<Helper, FileHistory>>,
        history: Option<PathBuf>,
    },
    Pipe {
        /// A line that was read to find the end of a block.
        ahead: Option<String>,
    },
}

impl Input {
    pub(super) fn terminal(worker: Rc<Worker>, console: Console) -> Result<Self, Error> {
        let config = Config::builder()
            .completion_type(CompletionType::List)
            .max_history_size(HISTORY_SIZE)?;
        let mut editor =
            Editor::with_config(config.completion_show_all_if_ambiguous(true).build())?;
        let eraser = keys::Eraser::default();
        keys::bind(&mut editor, eraser.clone());
        editor.set_helper(Some(Helper {
            worker,
            console,
            eraser,
        }));
        let folder = state_folder().filter(|folder| fs::create_dir_all(folder).is_ok());
        let history = folder.map(|folder| folder.join("history"));
        if let Some(history) = &history {
            // There is none on the first run.
            let _ = editor.load_history(history);
        }
        Ok(Self::Terminal {
            editor: Box::new(editor),
            history,
        })
    }

    pub(super) fn piped() -> Self {
        Self::Pipe { ahead: None }
    }

    pub(super) fn is_interactive(&self) -> bool {
        matches!(self, Self::Terminal { .. })
    }

    /// The next entry, or `None` at the end of the input.
    pub(super) fn read(&mut self) -> Result<Option<Entry>, Error> {
        loop {
            let text = match self {
                Self::Terminal { editor, history } => match editor.readline(PROMPT) {
                    Ok(text) => {
                        remember(editor, history.as_ref(), &text);
                        text
                    }
                    Err(ReadlineError::Interrupted) => continue,
                    Err(ReadlineError::Eof) => return Ok(None),
                    Err(error) => return Err(error.into()),
                },
                Self::Pipe { ahead } => match read_block(ahead)? {
                    Some(text) => text,
                    None => return Ok(None),
                },
            };
            if let Some(entry) = classify(&text, self.is_interactive()) {
                return Ok(Some(entry));
            }
        }
    }

    /// Lines as they come, up to one of `--` or the end of the input.
    pub(super) fn read_verbatim(&mut self) -> io::Result<String> {
        let mut text = String::new();
        while let Some(line) = read_line()?.filter(|line| line.trim() != "--") {
            text.extend([&line, "\n"]);
        }
        Ok(text)
    }

    /// Asks a yes-or-no question. A pipe cannot answer, and a user may decline to.
    pub(super) fn confirm(&mut self, question: &str, default: bool) -> Result<Option<bool>, Error> {
        if !self.is_interactive() {
            return Ok(None);
        }
        let answer = rustyline::DefaultEditor::new()?.readline(question);
        Ok(answer
            .ok()
            .and_then(|answer| match answer.trim().to_lowercase().as_str() {
                "" => Some(default),
                "y" | "yes" => Some(true),
                "n" | "no" => Some(false),
                _ => None,
            }))
    }
}

/// History is a convenience, so a failure to keep it does not stop the session.
fn remember(editor: &mut Editor<Helper, FileHistory>, file: Option<&PathBuf>, text: &str) {
    let entry = text.trim_end().trim_end_matches("\n...").trim_end();
    if editor.add_history_entry(entry).is_ok_and(|added| added)
        && let Some(file) = file
    {
        let _ = editor.append_history(file);
    }
}

/// The editor's text without the prompts that were put into it.
pub(super) fn without_continuations(text: &str) -> String {
    if text.trim_start().starts_with(PROMPT) {
        return text.to_owned();
    }
    text.replace(&format!("\n{CONTINUATION}"), "\n")
}

fn classify(text: &str, from_editor: bool) -> Option<Entry> {
    let is_typed = from_editor
        && text
            .split('\n')
            .skip(1)
            .all(|line| line.starts_with(CONTINUATION));
    let text = if from_editor {
        without_continuations(text)
    } else {
        text.to_owned()
    };
    let code = tidy_pasted(&text);
    let command = code.trim().strip_prefix('#').unwrap_or(code.trim());
    Some(match code.trim() {
        "" => return None,
        _ if command.starts_with(':') && !command.contains('\n') => {
            Entry::Command(command.replacen(": ", ":", usize::from(command.starts_with(": "))))
        }
        "?" | "help" => Entry::Command(":help".to_owned()),
        _ if is_typed && text.starts_with([' ', '\t']) => {
            Entry::Indented(text.trim_end().to_owned())
        }
        _ => Entry::Code(code.trim_matches('\n').trim_end().to_owned()),
    })
}

/// Whether running `code` a second time, with more lines, only defines it afresh.
pub(super) fn is_definition(code: &str) -> bool {
    code.starts_with("class ") || code.starts_with("def ") || code.starts_with('@')
}

fn read_line() -> io::Result<Option<String>> {
    let mut bytes = Vec::new();
    if io::stdin().lock().read_until(b'\n', &mut bytes)? == 0 {
        return Ok(None);
    }
    let line = String::from_utf8(bytes).map_err(|_| {
        io::Error::other("the input is not UTF-8; `modelpad repl FILE` reads other encodings")
    })?;
    Ok(Some(
        line.trim_start_matches('\u{feff}')
            .trim_end_matches(['\r', '\n'])
            .to_owned(),
    ))
}

/// One statement from a pipe. A block goes on past blank lines, up to a line that is not its own.
fn read_block(ahead: &mut Option<String>) -> io::Result<Option<String>> {
    let Some(mut block) = ahead.take().map_or_else(read_line, |line| Ok(Some(line)))? else {
        return Ok(None);
    };
    let margin = indentation(&block);
    let is_transcript = block.trim_start().starts_with(">>>");
    loop {
        let state = completeness(tidy_pasted(&block).trim_end());
        let is_command = block.trim_start().starts_with(':');
        if is_command || (state == Completeness::Complete && !is_transcript) {
            return Ok(Some(block));
        }
        let Some(line) = read_line()? else {
            return Ok(Some(block));
        };
        let belongs = if is_transcript {
            !line.trim_start().starts_with([':', '>']) && !line.trim().is_empty()
        } else {
            state == Completeness::Unfinished || continues(&block, margin, &line)
        };
        if !belongs {
            *ahead = Some(line);
            return Ok(Some(block));
        }
        block.extend(["\n", &line]);
    }
}

fn indentation(line: &str) -> usize {
    line.chars().take_while(|it| it.is_whitespace()).count()
}

fn continues(block: &str, margin: usize, line: &str) -> bool {
    let code = line.trim_start();
    let first_word = code
        .split(|it: char| !it.is_alphanumeric() && it != '_')
        .next();
    let is_undecorated = |line: &str| {
        indentation(line) == margin && line.trim_start().starts_with(|it: char| it.is_alphabetic())
    };
    code.is_empty()
        || (code.starts_with('#') && !code.starts_with("#:"))
        || indentation(line) > margin
        || matches!(first_word, Some("else" | "elif" | "except" | "finally"))
        || !block.lines().any(is_undecorated)
}
