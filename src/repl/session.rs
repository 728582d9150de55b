//! The REPL's text, the live run of it, and its file.

use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use modelpad_session::Version;
use modelpad_session::commands::with_imports;
use modelpad_session::document::{self, Header, Moment, has_records};
use modelpad_session::report::{FailureKind, Report, Span, Step, SyntaxProblem};
use modelpad_session::runner::{Cancel, Limits, Run, Settings, Worker};
use modelpad_session::store::{Draft, SessionFile, state_folder, write_atomically};
use signal_hook::consts::SIGINT;

use crate::Error;

/// A session as it passes between the front ends.
#[derive(Clone)]
pub(crate) struct Document {
    pub(crate) text: String,
    pub(crate) file: Option<SessionFile>,
    /// The Pydantic that the user asked for, over that of the header.
    pub(crate) version: Option<Version>,
    /// The clock and seed, unless the header has its own.
    pub(crate) moment: Moment,
    pub(crate) limits: Limits,
}

/// What came of an entry. Only one that ran is added to the session.
pub(super) enum Entered {
    Ran(Vec<Step>),
    /// The problem's place is within the entry.
    NotPython(SyntaxProblem),
    Interrupted,
    /// The text before the entry does not parse.
    Broken(SyntaxProblem),
}

pub(super) struct Session {
    document: Document,
    earlier: Vec<Document>,
    worker: Rc<Worker>,
    /// Why the text has no live run.
    problem: Option<SyntaxProblem>,
    cancel: Cancel,
    /// Piped input has its own copy already, so it gets no draft.
    draft: Option<Draft>,
    interrupt: Option<signal_hook::SigId>,
}

impl Session {
    pub(super) fn start(document: Document, is_interactive: bool) -> io::Result<Self> {
        let cancel = Cancel::default();
        let interrupt = is_interactive.then(|| signal_hook::flag::register(SIGINT, cancel.flag()));
        let mut session = Self {
            document,
            earlier: Vec::new(),
            worker: Rc::new(Worker::spawn()?),
            problem: None,
            cancel,
            draft: state_folder()
                .filter(|_| is_interactive)
                .map(|folder| Draft::new(&folder)),
            interrupt: interrupt.transpose()?,
        };
        session.restart();
        Ok(session)
    }

    pub(super) fn document(&self) -> &Document {
        &self.document
    }

    pub(super) fn text(&self) -> &str {
        &self.document.text
    }

    pub(super) fn path(&self) -> Option<&Path> {
        self.document.file.as_ref().map(SessionFile::path)
    }

    pub(super) fn is_saved(&self) -> bool {
        self.text() == self.document.file.as_ref().map_or("", SessionFile::text)
    }

    pub(super) fn worker(&self) -> Rc<Worker> {
        Rc::clone(&self.worker)
    }

    /// The settings for a run that starts now, which Ctrl-C stops.
    pub(super) fn settings(&self) -> Settings {
        let Document {
            text,
            version,
            moment,
            limits,
            ..
        } = &self.document;
        let mut settings = document::settings(text, self.path(), *version, *moment);
        settings.folder.get_or_insert_with(|| PathBuf::from("."));
        self.cancel.reset();
        Settings {
            limits: *limits,
            cancel: self.cancel.clone(),
            ..settings
        }
    }

    /// Asks something of the live run, if there is one.
    pub(super) fn ask<T: Send + 'static>(
        &self,
        question: impl FnOnce(&mut Run) -> T + Send + 'static,
    ) -> Option<T> {
        self.cancel.reset();
        self.problem.is_none().then(|| self.worker.ask(question))?
    }

    pub(super) fn report(&self) -> Report {
        let broken = || Report {
            syntax_error: self.problem.clone(),
            ..Report::default()
        };
        self.ask(|run| run.report()).unwrap_or_else(broken)
    }

    /// Runs `code` and adds it to the text, with the imports that it needs.
    pub(super) fn enter(&mut self, code: &str) -> Entered {
        if let Some(problem) = &self.problem {
            return Entered::Broken(problem.clone());
        }
        let before = self.document.clone();
        let (text, entry) = (before.text.clone(), code.to_owned());
        if let Some(imported) = self.ask(move |run| with_imports(&text, &entry, run))
            && imported != before.text
        {
            self.document.text = imported;
            self.restart();
        }
        let text = append(self.text(), code);
        let start = text.len() - code.trim_end().len() - 1;
        let whole = text.clone();
        let entered = match self.ask(move |run| run.extend(&whole).map(<[Step]>::to_vec)) {
            Some(Ok(steps)) if !steps.iter().any(was_interrupted) => {
                self.document.text = text;
                self.earlier.push(before);
                return Entered::Ran(steps);
            }
            Some(Err(problem)) => Entered::NotPython(within(problem, &text, start)),
            _ => Entered::Interrupted,
        };
        // A stopped step may have half done something, so the state is built again without it.
        if matches!(entered, Entered::Interrupted) || before.text != self.text() {
            self.document = before;
            self.restart();
        }
        entered
    }

    /// Makes a change that `undo` takes back.
    pub(super) fn change(&mut self, edit: impl FnOnce(&mut Document)) {
        self.earlier.push(self.document.clone());
        edit(&mut self.document);
        self.restart();
    }

    pub(super) fn replace_text(&mut self, text: String) {
        self.change(|document| document.text = text);
    }

    /// Takes back the last change, if there was one.
    pub(super) fn undo(&mut self) -> bool {
        let Some(mut earlier) = self.earlier.pop() else {
            return false;
        };
        // What is known of the file on disk is newer than the snapshot's.
        if earlier.file.as_ref().map(SessionFile::path) == self.path() {
            earlier.file = self.document.file.take();
        }
        self.document = earlier;
        self.restart();
        true
    }

    /// The text to save to `file`. A file that has no recorded output gains none.
    pub(super) fn text_for(&self, file: &SessionFile) -> Result<String, Error> {
        let on_disk = file.text();
        let is_session = on_disk.trim().is_empty()
            || has_records(on_disk)
            || Header::read(on_disk)?.format.is_some();
        if !is_session || self.problem.is_some() {
            return Ok(self.text().to_owned());
        }
        Ok(document::recorded(self.text(), &self.settings())?)
    }

    /// Goes on with `file`, which has just been written.
    pub(super) fn saved_as(&mut self, file: SessionFile) {
        for earlier in self.earlier.iter_mut().filter(|it| it.file.is_none()) {
            earlier.file = Some(file.clone());
        }
        file.text().clone_into(&mut self.document.text);
        self.document.file = Some(file);
        self.restart();
    }

    /// Reloads the file if another program changed it and there is nothing to lose.
    pub(super) fn follow_file(&mut self) -> Option<String> {
        let mut file = self
            .document
            .file
            .clone()
            .filter(|file| self.is_saved() && file.has_changed())?;
        let text = file.reload().ok()?.to_owned();
        let notice = format!(
            "{} was changed by another program, and has been run again.",
            file.path().display()
        );
        self.change(|document| (document.text, document.file) = (text, Some(file)));
        Some(notice)
    }

    /// Keeps unsaved work where the next start will find it.
    pub(super) fn keep_draft(&mut self) -> io::Result<()> {
        let (is_saved, path) = (self.is_saved(), self.path().map(Path::to_owned));
        match &mut self.draft {
            Some(draft) if !is_saved => draft.keep(path.as_deref(), &self.document.text),
            draft => {
                draft.iter_mut().for_each(Draft::discard);
                Ok(())
            }
        }
    }

    /// Gives the session to another front end, which keeps a draft of its own.
    pub(super) fn hand_over(&mut self) -> Document {
        self.draft.iter_mut().for_each(Draft::discard);
        self.document.clone()
    }

    /// Ends the session, and says where any unsaved work is.
    pub(super) fn close(&mut self) -> Option<String> {
        if self.is_saved() || self.draft.is_none() {
            return None;
        }
        if let Some(path) = self.path() {
            return Some(format!(
                "Your unsaved steps will be offered when {} is next opened.",
                path.display()
            ));
        }
        // Most REPL sessions are thrown away, so the next start does not ask about this one.
        let last = state_folder()?.join("last-repl.py");
        write_atomically(&last, self.text().as_bytes()).ok()?;
        self.draft.iter_mut().for_each(Draft::discard);
        Some(format!("This session is kept in {}", last.display()))
    }

    /// Runs the text again from nothing.
    fn restart(&mut self) {
        self.worker.start("".into(), self.settings(), drop);
        let text = self.text().to_owned();
        self.problem = self
            .worker
            .ask(move |run| run.extend(&text).err())
            .flatten();
    }
}

impl Drop for Session {
    fn drop(&mut self) {
        self.interrupt.map(signal_hook::low_level::unregister);
    }
}

fn was_interrupted(step: &Step) -> bool {
    step.failure()
        .is_some_and(|it| it.kind == FailureKind::Interrupted)
}

/// `text` with `code` at its end, and a blank line around a block.
pub(super) fn append(text: &str, code: &str) -> String {
    let ends_in_block = text
        .lines()
        .rfind(|line| !line.starts_with('#'))
        .is_some_and(|line| line.starts_with([' ', '\t']));
    let stands_apart = code.trim_end().contains('\n') || ends_in_block;
    let gap = match text {
        "" => "",
        _ if !text.ends_with('\n') => "\n\n",
        _ if stands_apart && !text.ends_with("\n\n") && !text.ends_with("# %%\n") => "\n",
        _ => "",
    };
    format!("{text}{gap}{}\n", code.trim_end())
}

/// A problem in `text`, placed in the entry that starts at `start`.
fn within(problem: SyntaxProblem, text: &str, start: usize) -> SyntaxProblem {
    let lines_before = text[..start].matches('\n').count();
    let entry_lines = text[start..].lines().count();
    SyntaxProblem {
        span: Span::new(
            problem.span.start.saturating_sub(start),
            problem.span.end.saturating_sub(start),
        ),
        line: problem
            .line
            .saturating_sub(lines_before)
            .clamp(1, entry_lines.max(1)),
        ..problem
    }
}
