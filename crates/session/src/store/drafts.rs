//! Autosave: a copy of unsaved work that outlives a kill or a closed terminal.
//!
//! Each draft is a JSON file beside a lock file. The system releases the lock when the program
//! ends in any way, which is how an abandoned draft is told from one in another window.

use std::fs::{self, File};
use std::io;
use std::path::{self, Path, PathBuf};
use std::time::SystemTime;

use serde::{Deserialize, Serialize};

use super::atomic::folder_of;
use crate::document::FORMAT;

#[derive(Serialize, Deserialize)]
struct Content {
    format: i64,
    /// The file that the text belongs to; `None` for unnamed work.
    file: Option<String>,
    text: String,
}

/// The draft of one window. Dropping it leaves the draft to be offered back.
#[derive(Debug)]
pub struct Draft {
    path: PathBuf,
    /// Taken with the first write.
    lock: Option<File>,
}

impl Draft {
    /// A draft in `state_folder`. Nothing is written yet.
    pub fn new(state_folder: &Path) -> Self {
        let name = format!("{}-{:08x}.json", std::process::id(), fastrand::u32(..));
        Self {
            path: state_folder.join("drafts").join(name),
            lock: None,
        }
    }

    /// Stores the unsaved text of `file`. It does not wait for the disk, so it is quick.
    pub fn keep(&mut self, file: Option<&Path>, text: &str) -> io::Result<()> {
        let folder = folder_of(&self.path);
        if self.lock.is_none() {
            fs::create_dir_all(folder)?;
            self.lock = Some(lock(&self.path)?);
        }
        let content = Content {
            format: FORMAT,
            file: file.map(identity),
            text: text.to_owned(),
        };
        let staged = tempfile::NamedTempFile::new_in(folder)?;
        fs::write(&staged, serde_json::to_vec(&content)?)?;
        staged.persist(&self.path)?;
        Ok(())
    }

    /// Removes the draft, once its text is saved or the user has given it up.
    pub fn discard(&mut self) {
        if self.lock.is_some() {
            // A draft that cannot be removed is only offered once more.
            let _ = fs::remove_file(&self.path);
            let _ = fs::remove_file(self.path.with_extension("lock"));
            self.lock = None;
        }
    }
}

/// Unsaved work that an earlier window left behind.
#[derive(Debug)]
pub struct Abandoned {
    /// The text.
    pub text: String,
    /// When it was last changed.
    pub changed: SystemTime,
    /// Its draft: go on with it, discard it, or drop it to be asked again next time.
    pub draft: Draft,
}

impl Abandoned {
    /// The newest abandoned draft of `file`, or of unnamed work.
    pub fn find(state_folder: &Path, file: Option<&Path>) -> Option<Self> {
        let wanted = file.map(identity);
        let paths = fs::read_dir(state_folder.join("drafts"))
            .ok()?
            .flatten()
            .map(|entry| entry.path());
        let drafts = paths.filter(|path| path.extension().is_some_and(|it| it == "json"));
        let abandoned = drafts.filter_map(|path| {
            let content: Content = serde_json::from_slice(&fs::read(&path).ok()?).ok()?;
            if content.file != wanted || content.format > FORMAT {
                return None;
            }
            let changed = fs::metadata(&path).and_then(|it| it.modified()).ok()?;
            let lock = Some(lock(&path).ok()?);
            Some(Self {
                text: content.text,
                changed,
                draft: Draft { path, lock },
            })
        });
        abandoned.max_by_key(|it| it.changed)
    }
}

fn lock(draft: &Path) -> io::Result<File> {
    let file = File::create(draft.with_extension("lock"))?;
    file.try_lock()?;
    Ok(file)
}

/// One spelling for every way to name a file, even one that does not exist yet.
fn identity(file: &Path) -> String {
    let in_real_folder =
        || Ok(fs::canonicalize(folder_of(file))?.join(file.file_name().unwrap_or_default()));
    let full = fs::canonicalize(file)
        .or_else(|_: io::Error| in_real_folder())
        .or_else(|_: io::Error| path::absolute(file));
    full.as_deref()
        .unwrap_or(file)
        .to_string_lossy()
        .into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn format_1_opens() {
        let state = tempfile::tempdir().unwrap();
        let drafts = state.path().join("drafts");
        fs::create_dir(&drafts).unwrap();
        let stored = include_str!("../../../../tests/formats/1/draft.json");
        fs::write(drafts.join("7-0000002a.json"), stored).unwrap();
        let found = Abandoned::find(state.path(), None).unwrap();
        assert_eq!(found.text, "from pydantic import BaseModel\n# café\n");
    }

    #[test]
    fn a_draft_is_offered_once_its_window_is_gone() {
        let state = tempfile::tempdir().unwrap();
        let (state, file) = (state.path(), Some(Path::new("oven.py")));
        let mut draft = Draft::new(state);
        draft.keep(file, "x = 1").unwrap();
        assert!(Abandoned::find(state, file).is_none());

        drop(draft);
        assert!(Abandoned::find(state, None).is_none());
        let mut found = Abandoned::find(state, Some(Path::new("./oven.py"))).unwrap();
        assert_eq!(found.text, "x = 1");
        found.draft.discard();
        assert_eq!(fs::read_dir(state.join("drafts")).unwrap().count(), 0);
    }
}
