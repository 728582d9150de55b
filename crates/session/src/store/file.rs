//! A session's file, and what it held when it was last read or written.

use std::fs::{self, File};
use std::io::{self, ErrorKind};
use std::path::{Path, PathBuf};

use super::atomic::{folder_of, resolve, write_atomically};
use crate::document::{DecodeError, EncodeError, Form, Header, HeaderError, decode};
use crate::report::harmless;

/// A file that is open for editing. It is never overwritten unnoticed.
#[derive(Debug, Clone)]
pub struct SessionFile {
    path: PathBuf,
    form: Form,
    /// The bytes that were last read or written; `None` for a file that is yet to be made.
    bytes: Option<Vec<u8>>,
    text: String,
    notice: Option<String>,
}

/// Why a file could not be opened.
#[derive(Debug, thiserror::Error)]
#[error("cannot open {}: {cause}", shown(.path))]
pub struct OpenError {
    path: PathBuf,
    cause: OpenCause,
}

#[derive(Debug, thiserror::Error)]
enum OpenCause {
    #[error("{}", reason(.0))]
    Io(#[from] io::Error),
    #[error(transparent)]
    Decode(#[from] DecodeError),
    #[error(transparent)]
    Header(#[from] HeaderError),
}

/// Why a file was not saved. The old file is as it was.
#[derive(Debug, thiserror::Error)]
pub enum SaveError {
    /// Another program wrote the file since it was read. [`SessionFile::overwrite`] insists.
    #[error("{} was changed by another program", shown(.0))]
    Changed(PathBuf),
    /// A new file's name is taken. [`SessionFile::overwrite`] insists.
    #[error("{} already exists", shown(.0))]
    Exists(PathBuf),
    /// The file's encoding cannot hold the text.
    #[error("cannot save {}: {}", shown(.0), .1)]
    Encoding(PathBuf, EncodeError),
    /// The system refused.
    #[error("cannot save {}: {}", shown(.0), reason(.1))]
    Io(PathBuf, io::Error),
}

impl SessionFile {
    /// Reads a file that must exist.
    pub fn open(path: &Path) -> Result<Self, OpenError> {
        let read = || Self::from_bytes(path, fs::read(path)?);
        read().map_err(|cause| OpenError {
            path: path.to_owned(),
            cause,
        })
    }

    /// Reads a file, or starts an empty one if there is none.
    pub fn open_or_new(path: &Path) -> Result<Self, OpenError> {
        match Self::open(path) {
            Err(OpenError {
                cause: OpenCause::Io(error),
                ..
            }) if error.kind() == ErrorKind::NotFound => Ok(Self::new(path)),
            opened => opened,
        }
    }

    /// Reads all of `source`, as the content of a file called `name`.
    pub fn read(name: &Path, mut source: impl io::Read) -> Result<Self, OpenError> {
        let mut read = || {
            let mut bytes = Vec::new();
            source.read_to_end(&mut bytes)?;
            Self::from_bytes(name, bytes)
        };
        read().map_err(|cause| OpenError {
            path: name.to_owned(),
            cause,
        })
    }

    /// A file that is yet to be made, as for "save as".
    pub fn new(path: &Path) -> Self {
        Self {
            path: path.to_owned(),
            form: Form::default(),
            bytes: None,
            text: String::new(),
            notice: None,
        }
    }

    fn from_bytes(path: &Path, bytes: Vec<u8>) -> Result<Self, OpenCause> {
        let decoded = decode(&bytes)?;
        Header::read(&decoded.text)?;
        Ok(Self {
            path: path.to_owned(),
            form: decoded.form,
            bytes: Some(bytes),
            text: decoded.text,
            notice: decoded.notice,
        })
    }

    /// The path that it was opened by.
    pub fn path(&self) -> &Path {
        &self.path
    }

    /// The text that was last read or written, with line feeds only.
    pub fn text(&self) -> &str {
        &self.text
    }

    /// What to tell the user about how the file was read.
    pub fn notice(&self) -> Option<&str> {
        self.notice.as_deref()
    }

    /// Whether another program has written other content since. A deleted file has none to lose.
    pub fn has_changed(&self) -> bool {
        self.path.is_file() && fs::read(&self.path).is_ok_and(|now| Some(now) != self.bytes)
    }

    /// Reads the file again.
    pub fn reload(&mut self) -> Result<&str, OpenError> {
        *self = Self::open(&self.path)?;
        Ok(&self.text)
    }

    /// Writes `text` in the file's own encoding, unless another program has changed the file.
    pub fn save(&mut self, text: &str) -> Result<(), SaveError> {
        // Two windows take turns between looking and writing. Not every system can lock a folder.
        let folder = resolve(&self.path).and_then(|target| File::open(folder_of(&target)));
        let _lock = folder.and_then(|folder| folder.lock().map(|()| folder));
        match (self.has_changed(), &self.bytes) {
            (true, Some(_)) => Err(SaveError::Changed(self.path.clone())),
            (true, None) => Err(SaveError::Exists(self.path.clone())),
            (false, Some(_)) if text == self.text && self.path.is_file() => Ok(()),
            (false, _) => self.overwrite(text),
        }
    }

    /// Writes `text` whatever the file holds now.
    pub fn overwrite(&mut self, text: &str) -> Result<(), SaveError> {
        let path = &self.path;
        let bytes = self
            .form
            .encode(text)
            .map_err(|error| SaveError::Encoding(path.clone(), error))?;
        write_atomically(path, &bytes).map_err(|error| SaveError::Io(path.clone(), error))?;
        self.bytes = Some(bytes);
        text.clone_into(&mut self.text);
        Ok(())
    }
}

/// `path` if it is a file; for a folder, the `.py` files in it and below it, in order of name.
/// Hidden folders and links to folders are passed over.
pub fn python_files(path: &Path) -> Result<Vec<PathBuf>, OpenError> {
    if !path.is_dir() {
        return Ok(vec![path.to_owned()]);
    }
    let entries = fs::read_dir(path).and_then(Iterator::collect::<io::Result<Vec<_>>>);
    let mut entries = entries.map_err(|error| OpenError {
        path: path.to_owned(),
        cause: error.into(),
    })?;
    entries.sort_by_key(fs::DirEntry::file_name);
    let mut files = Vec::new();
    for entry in entries
        .iter()
        .filter(|it| !it.file_name().to_string_lossy().starts_with('.'))
    {
        let path = entry.path();
        if entry.file_type().is_ok_and(|kind| kind.is_dir()) {
            files.extend(python_files(&path)?);
        } else if path.is_file() && path.extension().is_some_and(|it| it == "py") {
            files.push(path);
        }
    }
    Ok(files)
}

fn shown(path: &Path) -> String {
    harmless(&path.to_string_lossy()).into_owned()
}

/// The system's words, without the error number or the name of a temporary file.
fn reason(error: &io::Error) -> String {
    let text = error.to_string();
    text.split(" (os error")
        .next()
        .unwrap_or_default()
        .to_lowercase()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_second_of_two_writers_is_stopped() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("pad.py");
        fs::write(&path, "x = 0\r\n").unwrap();
        let [mut first, mut second] = [(); 2].map(|()| SessionFile::open(&path).unwrap());
        first.save("x = 1\n").unwrap();
        assert!(second.has_changed() && !first.has_changed());
        assert!(matches!(second.save("x = 2\n"), Err(SaveError::Changed(_))));
        assert_eq!(fs::read(&path).unwrap(), b"x = 1\r\n");
        assert_eq!(second.reload().unwrap(), "x = 1\n");
        assert!(matches!(
            SessionFile::new(&path).save(""),
            Err(SaveError::Exists(_))
        ));
    }

    #[test]
    fn a_failed_save_says_why_and_keeps_the_old_file() {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("pad.py");
        fs::write(&path, "old").unwrap();
        let mut permissions = fs::metadata(&path).unwrap().permissions();
        permissions.set_readonly(true);
        fs::set_permissions(&path, permissions).unwrap();
        let error = SessionFile::open(&path).unwrap().save("new").unwrap_err();
        assert!(
            error.to_string().ends_with("pad.py: it is read-only"),
            "{error}"
        );
        assert_eq!(fs::read(&path).unwrap(), b"old");

        let error = SessionFile::new(&folder.path().join("absent/pad.py"))
            .save("new")
            .unwrap_err();
        assert!(
            error.to_string().ends_with("no such file or directory"),
            "{error}"
        );
    }
}
