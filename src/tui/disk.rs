//! Where the text belongs on disk, and the draft that keeps it until it is there.

use std::io;
use std::path::{Path, PathBuf};
use std::time::{Duration, Instant};

use modelpad_session::store::{Abandoned, Draft, SessionFile};

const STARTER: &str = include_str!("starter.py");
/// The most typing that a kill can lose.
const AUTOSAVE_DELAY: Duration = Duration::from_millis(200);
const WATCH_INTERVAL: Duration = Duration::from_secs(1);

/// What the text is.
#[derive(Debug)]
pub(super) enum Home {
    /// A file that the user named.
    File(SessionFile),
    /// The scratch pad, which is kept in the state folder with no need to save.
    Scratch(Option<SessionFile>),
    /// The lesson of this name, whose code is kept with the learner's progress.
    Lesson(String),
    /// Text with no place yet.
    Unnamed,
}

#[derive(Debug)]
pub(super) struct Disk {
    pub(super) home: Home,
    /// The text that there would be nothing to save of.
    pub(super) saved: String,
    pub(super) state_folder: Option<PathBuf>,
    draft: Option<Draft>,
    draft_due: Option<Instant>,
    watch_due: Option<Instant>,
    /// Whether the user has been told that another program changed the file.
    pub(super) is_outdated: bool,
    /// Work from an earlier window, while the user is asked about it.
    pub(super) abandoned: Option<Abandoned>,
}

impl Disk {
    pub(super) fn new(home: Home, state_folder: Option<PathBuf>) -> Self {
        let saved = match &home {
            Home::File(file) | Home::Scratch(Some(file)) => file.text(),
            Home::Scratch(None) | Home::Lesson(_) | Home::Unnamed => "",
        };
        Self {
            saved: saved.to_owned(),
            home,
            draft: state_folder.as_deref().map(Draft::new),
            state_folder,
            draft_due: None,
            watch_due: None,
            is_outdated: false,
            abandoned: None,
        }
    }

    /// The last scratch pad, or else the starter. Says whether it is the starter.
    pub(super) fn scratch(state_folder: Option<PathBuf>) -> (Self, bool) {
        let path = state_folder
            .as_ref()
            .map(|folder| folder.join("scratch.py"));
        let home = Home::Scratch(path.and_then(|path| SessionFile::open_or_new(&path).ok()));
        let mut disk = Self::new(home, state_folder);
        if disk.saved.trim().is_empty() {
            STARTER.clone_into(&mut disk.saved);
        }
        let is_starter = disk.saved == STARTER;
        (disk, is_starter)
    }

    /// The file that the user named, if there is one.
    pub(super) fn file(&self) -> Option<&SessionFile> {
        match &self.home {
            Home::File(file) => Some(file),
            Home::Scratch(_) | Home::Lesson(_) | Home::Unnamed => None,
        }
    }

    pub(super) fn path(&self) -> Option<&Path> {
        self.file().map(SessionFile::path)
    }

    pub(super) fn name(&self) -> String {
        match &self.home {
            Home::File(file) => file
                .path()
                .file_name()
                .unwrap_or_default()
                .display()
                .to_string(),
            Home::Scratch(_) => "scratch".to_owned(),
            Home::Lesson(name) => name.clone(),
            Home::Unnamed => "unnamed".to_owned(),
        }
    }

    /// Whether leaving now would lose `text`.
    pub(super) fn needs_saving(&self, text: &str) -> bool {
        !matches!(self.home, Home::Scratch(Some(_)) | Home::Lesson(_)) && text != self.saved
    }

    /// Looks for work that an earlier window left behind and that differs from `text`.
    pub(super) fn find_abandoned(&mut self, text: &str) {
        let folder = self.state_folder.as_deref();
        self.abandoned = folder.and_then(|folder| Abandoned::find(folder, self.path()));
        if let Some(mut same) = self.abandoned.take_if(|it| it.text == text) {
            same.draft.discard();
        }
    }

    /// Takes over the abandoned work, and returns its text.
    pub(super) fn recover(&mut self) -> Option<String> {
        let Abandoned { text, draft, .. } = self.abandoned.take()?;
        self.discard_draft();
        self.draft = Some(draft);
        Some(text)
    }

    pub(super) fn note_edit(&mut self, now: Instant) {
        self.draft_due.get_or_insert(now + AUTOSAVE_DELAY);
    }

    pub(super) fn deadline(&self) -> Option<Instant> {
        self.draft_due.into_iter().chain(self.watch_due).min()
    }

    /// Keeps the text if an edit has waited long enough.
    pub(super) fn autosave_if_due(&mut self, text: &str, now: Instant) -> io::Result<()> {
        match self.draft_due {
            Some(due) if due <= now => self.autosave(text),
            _ => Ok(()),
        }
    }

    pub(super) fn autosave(&mut self, text: &str) -> io::Result<()> {
        self.draft_due = None;
        if text == self.saved || matches!(self.home, Home::Lesson(_)) {
            self.discard_draft();
            return Ok(());
        }
        let path = self.path().map(Path::to_owned);
        let draft = self.draft.as_mut();
        draft.map_or(Ok(()), |draft| draft.keep(path.as_deref(), text))
    }

    /// Puts the scratch pad in its place. If another window got there first, it stays as a draft.
    pub(super) fn put_away(&mut self, text: &str) -> io::Result<()> {
        if let Home::Scratch(Some(file)) = &mut self.home
            && text != self.saved
        {
            let made = file.path().parent().map(std::fs::create_dir_all);
            if made.transpose().is_ok() && file.save(text).is_ok() {
                text.clone_into(&mut self.saved);
            }
        }
        self.autosave(text)
    }

    pub(super) fn discard_draft(&mut self) {
        self.draft_due = None;
        self.draft.iter_mut().for_each(Draft::discard);
    }

    /// Whether another program has changed the file. It looks at most once a second.
    pub(super) fn poll_for_change(&mut self, now: Instant) -> bool {
        if self.watch_due.is_some_and(|due| now < due) {
            return false;
        }
        self.watch_due = self.file().map(|_| now + WATCH_INTERVAL);
        self.file().is_some_and(SessionFile::has_changed)
    }
}
