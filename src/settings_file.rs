//! The user's own JSON files: themes and key bindings.

use std::path::{Path, PathBuf};
use std::{fs, io};

use etcetera::BaseStrategy;
use modelpad_session::document::{self, DecodeError};
use serde::de::DeserializeOwned;

/// Why a file of settings could not be used.
#[derive(Debug, thiserror::Error)]
pub(crate) enum SettingsError {
    #[error("cannot read {}: {source}", .path.display())]
    Unreadable { path: PathBuf, source: io::Error },
    #[error("{}: {source}", .path.display())]
    Undecodable { path: PathBuf, source: DecodeError },
    #[error("{}: {source}", .path.display())]
    Mistake {
        path: PathBuf,
        source: serde_json::Error,
    },
}

/// Where these files are: `~/.config/modelpad` on Linux and macOS.
pub(crate) fn config_folder() -> Option<PathBuf> {
    let folders = etcetera::choose_base_strategy().ok()?;
    Some(folders.config_dir().join("modelpad"))
}

/// Reads a file, in any encoding that a session may have.
pub(crate) fn read<T: DeserializeOwned>(path: &Path) -> Result<T, SettingsError> {
    let path = path.to_owned();
    let bytes = match fs::read(&path) {
        Ok(bytes) => bytes,
        Err(source) => return Err(SettingsError::Unreadable { path, source }),
    };
    let text = match document::decode(&bytes) {
        Ok(decoded) => decoded.text,
        Err(source) => return Err(SettingsError::Undecodable { path, source }),
    };
    serde_json::from_str(&text).map_err(|source| SettingsError::Mistake { path, source })
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn files_saved_on_windows_are_read() {
        let text = "\u{feff}[\r\n\"é\"]\r\n";
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &utf16] {
            let file = tempfile::NamedTempFile::new().unwrap();
            fs::write(&file, bytes).unwrap();
            assert_eq!(read::<Vec<String>>(file.path()).unwrap(), ["é"]);
        }
    }
}
