//! Keeping text on disk so that nothing is lost: not to a crash, a full disk or a second window.

mod atomic;
mod drafts;
mod file;

use std::path::PathBuf;

use etcetera::BaseStrategy;

pub(crate) use atomic::folder_of;
pub use atomic::write_atomically;
pub use drafts::{Abandoned, Draft};
pub use file::{OpenError, SaveError, SessionFile, python_files};

/// Where drafts, history, the scratch pad and progress are kept: `~/.local/state/modelpad`.
pub fn state_folder() -> Option<PathBuf> {
    let folders = etcetera::choose_base_strategy().ok()?;
    let base = folders.state_dir().unwrap_or_else(|| folders.data_dir());
    Some(base.join("modelpad"))
}
