//! Opening, saving and leaving, with nothing lost on the way.

use std::path::{Path, PathBuf};
use std::sync::mpsc;
use std::thread;
use std::time::Duration;

use modelpad_session::commands;
use modelpad_session::document::{self, Header, RecordError};
use modelpad_session::report::{Marked, Role};
use modelpad_session::store::{SaveError, SessionFile};

use super::{Action, Following};
use crate::tui::app::{App, Effect};
use crate::tui::command::Command;
use crate::tui::disk::{Disk, Home};
use crate::tui::examples::EXAMPLES;
use crate::tui::overlays::{Dialog, Item, Overlay, Picker, Purpose, Question};
use crate::tui::results::Results;
use crate::tui::{Exit, Session};

/// How long a save waits for the outputs that it records.
const PATIENCE: Duration = Duration::from_secs(2);

/// Where the user is going, once the text is safe.
#[derive(Debug, Clone)]
pub(crate) enum Leave {
    Quit,
    Open(PathBuf),
    /// To the text of a worked example.
    Example(&'static str),
    /// To the lesson with this index, in the open course or else the built-in one.
    Lesson(usize),
}

impl App {
    pub(in crate::tui) fn open_scratch(&mut self) {
        let (disk, is_starter) = Disk::scratch(self.disk.state_folder.clone());
        self.open(disk);
        self.editor.move_to(self.editor.text().trim_end().len());
        if is_starter {
            self.say(self.with_key(
                Command::Palette,
                "has a course (type learn) and examples. Or just edit this.",
            ));
        }
        self.offer_recovery();
    }

    pub(in crate::tui) fn open_file(&mut self, file: SessionFile) {
        self.message = file
            .notice()
            .map(|notice| Marked::of(Role::Warning, notice));
        self.open(Disk::new(Home::File(file), self.disk.state_folder.clone()));
        self.offer_recovery();
    }

    pub(in crate::tui) fn open_session(&mut self, session: Session) {
        let home = session.file.map_or(Home::Unnamed, Home::File);
        self.open(Disk::new(home, self.disk.state_folder.clone()));
        self.editor.open(&session.text);
        self.editor.move_to(session.text.len());
        self.chosen_version = Some(session.version);
        self.moment = session.moment;
    }

    pub(super) fn choose_example(&mut self) {
        let items = EXAMPLES.iter().map(|(title, text)| Item {
            label: Marked::plain(title),
            detail: Marked::new(),
            action: Action::Leave(Leave::Example(text)),
        });
        self.overlay = Some(Overlay::Picker(Picker::new("Examples", items.collect(), 0)));
    }

    fn open_example(&mut self, text: &str) {
        let mut disk = Disk::new(Home::Unnamed, self.disk.state_folder.clone());
        text.clone_into(&mut disk.saved);
        self.open(disk);
        self.start_replay();
    }

    /// Starts afresh on the text of `disk`.
    pub(super) fn open(&mut self, disk: Disk) {
        if let Err(error) = self.disk.put_away(self.editor.text()) {
            self.complain(format!("cannot keep a draft: {error}"));
        }
        self.end_lesson();
        self.editor.open(&disk.saved);
        self.disk = disk;
        self.results = Results::default();
        self.show_errors();
        self.following = Following::default();
        (self.model, self.replay) = (None, None);
    }

    fn offer_recovery(&mut self) {
        self.disk.find_abandoned(self.editor.text());
        let Some(abandoned) = &self.disk.abandoned else {
            return;
        };
        let lines = abandoned.text.lines().count();
        let text = format!("An earlier window closed with unsaved work ({lines} lines in all).");
        let dialog = Dialog::new("Unsaved work", text)
            .answer('r', "Recover it", Action::Recover)
            .answer('l', "Leave it for later", Action::Nothing)
            .answer('d', "Discard it", Action::ForgetAbandoned);
        self.overlay = Some(Overlay::Dialog(dialog));
    }

    pub(super) fn recover(&mut self) {
        if let Some(text) = self.disk.recover() {
            self.replay = None;
            self.editor.update(&text);
            let undoes = self.with_key(Command::Undo, "goes back to the saved text.");
            self.say(format!("Recovered. {undoes}"));
        }
    }

    pub(super) fn forget_abandoned(&mut self) {
        if let Some(mut abandoned) = self.disk.abandoned.take() {
            abandoned.draft.discard();
        }
    }

    /// Autosaves, and looks whether another program has changed the file.
    pub(super) fn tend_disk(&mut self) {
        if let Err(error) = self.disk.autosave_if_due(self.editor.text(), self.now) {
            self.message = Some(Marked::of(
                Role::Warning,
                format!("! Autosave failed: {error}"),
            ));
        }
        if self.runs.rest_at.is_none_or(|at| at <= self.now) {
            self.keep_progress();
        }
        if !self.disk.poll_for_change(self.now) {
            return;
        }
        if !self.disk.needs_saving(self.editor.text()) && self.replay.is_none() {
            self.reload();
        } else if !std::mem::replace(&mut self.disk.is_outdated, true) {
            let warning = format!(
                "! Another program changed {}. Saving will ask.",
                self.disk.name()
            );
            self.message = Some(Marked::of(Role::Warning, warning));
        }
    }

    pub(super) fn keep_draft(&mut self) {
        if let Err(error) = self.disk.autosave(self.editor.text()) {
            self.complain(format!("cannot keep a draft: {error}"));
        }
    }

    /// Takes the file's new text as one undo step, so that the old text is not lost either.
    pub(super) fn reload(&mut self) {
        let Home::File(file) = &mut self.disk.home else {
            return;
        };
        match file.reload() {
            Ok(text) => {
                self.replay = None;
                self.editor.update(text);
                self.disk.saved = text.to_owned();
                self.disk.is_outdated = false;
                self.say(format!(
                    "Reloaded {}, which another program changed.",
                    self.disk.name()
                ));
            }
            Err(error) => self.message = Some(Marked::of(Role::Error, format!("✗ {error}"))),
        }
    }

    pub(super) fn ask_for_file_name(&mut self, then: Option<Leave>) {
        let path = self.disk.path().map(|path| path.display().to_string());
        let question = Question::new(
            "Save as: ",
            &path.unwrap_or_default(),
            Purpose::FileName { then },
        );
        self.overlay = Some(Overlay::Question(question));
    }

    /// Saves under a name as the user typed it.
    pub(super) fn save_under(&mut self, name: &str, then: Option<Leave>) {
        match commands::Command::parse(&format!(":save {name}"), self.settings.version) {
            Ok(commands::Command::Save(Some(path))) => self.save(Some(path), then),
            _ => self.complain(format!("{name} is not a file name")),
        }
    }

    /// Saves to `path`, or else to the open file.
    pub(super) fn save(&mut self, path: Option<PathBuf>, then: Option<Leave>) {
        if path.is_none() && self.disk.file().is_none() {
            return self.ask_for_file_name(then);
        }
        if document::has_records(self.editor.text()) && self.replay.is_none() {
            // The text is saved either way, with the records that it has.
            let _ = self.update_records();
        }
        self.write(path, then, SessionFile::save);
    }

    pub(super) fn overwrite(&mut self, path: Option<PathBuf>, then: Option<Leave>) {
        self.write(path, then, SessionFile::overwrite);
    }

    fn write(
        &mut self,
        path: Option<PathBuf>,
        then: Option<Leave>,
        write: fn(&mut SessionFile, &str) -> Result<(), SaveError>,
    ) {
        let path = path.filter(|path| Some(path.as_path()) != self.disk.path());
        let new = path.as_deref().map(SessionFile::new);
        let Some(mut file) = new.or_else(|| self.disk.file().cloned()) else {
            return;
        };
        match write(&mut file, self.editor.text()) {
            Ok(()) => {
                self.message = Some(saved_message(file.path()));
                self.end_lesson();
                self.disk.discard_draft();
                self.disk = Disk::new(Home::File(file), self.disk.state_folder.clone());
                if path.is_some() {
                    // Imports now come from another folder.
                    self.runs.invalidate();
                }
                then.into_iter().for_each(|then| self.leave(then));
            }
            Err(error @ (SaveError::Changed(_) | SaveError::Exists(_))) => {
                let mut dialog = Dialog::new("Not saved", format!("{error}."))
                    .answer(
                        's',
                        "Save under another name",
                        Action::Command(Command::SaveAs),
                    )
                    .answer('o', "Overwrite it", Action::Overwrite(path, then));
                if matches!(error, SaveError::Changed(_)) {
                    dialog = dialog.answer(
                        'r',
                        "Reload it (undo brings your text back)",
                        Action::Reload,
                    );
                }
                self.overlay = Some(Overlay::Dialog(dialog.answer(
                    'c',
                    "Cancel",
                    Action::Nothing,
                )));
            }
            Err(error) => {
                self.keep_draft();
                self.complain(error);
            }
        }
    }

    /// Writes each step's output into the text, so that `replay --check` can compare with it.
    pub(super) fn record(&mut self) {
        match self.may_edit().then(|| self.update_records()) {
            Some(Ok(())) => self.say("Recorded. Saving keeps the #> lines up to date from now on."),
            Some(Err(error)) => self.complain(format!("cannot record: {error}")),
            None => {}
        }
    }

    fn update_records(&mut self) -> Result<(), RecordError> {
        let (text, settings) = (self.editor.text().to_owned(), self.current_settings());
        let (cancel, (sender, recorded)) = (settings.cancel.clone(), mpsc::channel());
        thread::spawn(move || sender.send(document::recorded(&text, &settings)));
        let recorded = recorded.recv_timeout(PATIENCE);
        cancel.cancel();
        self.editor
            .update(&recorded.unwrap_or(Err(RecordError::Interrupted))?);
        Ok(())
    }

    /// Leaves the text, asking first if that would lose it.
    pub(super) fn leave(&mut self, then: Leave) {
        if self.disk.needs_saving(self.editor.text()) {
            let text = format!("{} has changes that are not saved.", self.disk.name());
            let dialog = Dialog::new("Save first?", text)
                .answer('s', "Save them", Action::Save(then.clone()))
                .answer('d', "Discard them", Action::Discard(then))
                .answer('c', "Cancel", Action::Nothing);
            self.overlay = Some(Overlay::Dialog(dialog));
            return;
        }
        match then {
            Leave::Quit => self.effects.push(Effect::Exit(Exit::Quit)),
            Leave::Lesson(index) => self.open_lesson(self.course(), Some(index)),
            Leave::Example(text) => self.open_example(text),
            Leave::Open(path) => match SessionFile::open(&path) {
                Ok(file) => self.open_file(file),
                Err(error) => self.complain(error),
            },
        }
    }

    pub(super) fn discard_and(&mut self, then: Leave) {
        self.editor.update(&self.disk.saved);
        self.leave(then);
    }

    /// Hands the text to the REPL, which takes over the duty to keep it.
    pub(super) fn go_to_repl(&mut self) {
        let text = self.editor.text().to_owned();
        if !matches!(self.disk.home, Home::Scratch(_)) {
            self.disk.saved.clone_from(&text);
        }
        let session = Session {
            moment: Header::read(&text).unwrap_or_default().moment(self.moment),
            version: self.current_settings().version,
            file: self.disk.file().cloned(),
            text,
        };
        self.effects
            .push(Effect::Exit(Exit::Repl(Box::new(session))));
    }
}

fn saved_message(path: &Path) -> Marked {
    Marked::of(Role::Success, "✓ ").with(Role::Plain, format!("Saved {}.", path.display()))
}
