//! Replacing a file's content all at once.

use std::fs::{self, File, Metadata, OpenOptions};
use std::io::{self, ErrorKind, Write};
use std::path::{Path, PathBuf};

use tempfile::NamedTempFile;

/// As many symbolic links as Linux follows.
const MAX_LINKS: usize = 40;

/// Writes `bytes` to `path`, keeping its permissions and links. On failure the old content stays.
pub fn write_atomically(path: &Path, bytes: &[u8]) -> io::Result<()> {
    let target = resolve(path)?;
    let existing = fs::metadata(&target).ok();
    match &existing {
        Some(existing) if !existing.is_file() => {
            return Err(io::Error::other("it is not a regular file"));
        }
        Some(existing) if existing.permissions().readonly() => {
            return Err(io::Error::new(
                ErrorKind::PermissionDenied,
                "it is read-only",
            ));
        }
        Some(existing) if platform::has_other_names(existing) => {
            return write_in_place(&target, bytes);
        }
        _ => {}
    }
    let staged = stage(&target, bytes, existing.as_ref())?;
    staged.persist(&target).map_err(|error| error.error)?;
    // Makes the new name last. Not every system can, and the content is safe either way.
    let _ = File::open(folder_of(&target)).and_then(|folder| folder.sync_all());
    Ok(())
}

pub(crate) fn folder_of(path: &Path) -> &Path {
    let parent = path
        .parent()
        .filter(|parent| !parent.as_os_str().is_empty());
    parent.unwrap_or(Path::new("."))
}

/// The file that `path` leads to, whether or not that exists yet.
pub(super) fn resolve(path: &Path) -> io::Result<PathBuf> {
    let mut path = path.to_owned();
    for _ in 0..MAX_LINKS {
        match fs::read_link(&path) {
            Ok(target) => path = folder_of(&path).join(target),
            Err(_) => return Ok(path),
        }
    }
    Err(io::Error::other("it is a loop of symbolic links"))
}

/// A complete copy of `bytes` on the disk, beside `target`.
fn stage(target: &Path, bytes: &[u8], like: Option<&Metadata>) -> io::Result<NamedTempFile> {
    let create = |path: &Path| OpenOptions::new().write(true).create_new(true).open(path);
    let mut staged = tempfile::Builder::new()
        .prefix(".modelpad-")
        .make_in(folder_of(target), create)?;
    if let Some(existing) = like {
        platform::copy_owner(staged.as_file(), existing);
        staged.as_file().set_permissions(existing.permissions())?;
    }
    staged.as_file_mut().write_all(bytes)?;
    staged.as_file().sync_all()?;
    Ok(staged)
}

/// A rename would part a file from its hard links. Staging the new content first proves that there
/// is room, and leaves a whole copy behind if the program dies halfway.
fn write_in_place(target: &Path, bytes: &[u8]) -> io::Result<()> {
    let old = fs::read(target)?;
    let staged = stage(target, bytes, fs::metadata(target).ok().as_ref())?;
    let overwrite = |bytes: &[u8]| {
        let mut file = OpenOptions::new().write(true).open(target)?;
        file.write_all(bytes)?;
        file.set_len(bytes.len() as u64)?;
        file.sync_all()
    };
    let outcome = overwrite(bytes);
    if outcome.is_err() && overwrite(&old).is_err() {
        let _ = staged.keep();
    }
    outcome
}

#[cfg(unix)]
mod platform {
    use std::fs::{File, Metadata};
    use std::os::unix::fs::{MetadataExt, fchown};

    pub(super) fn has_other_names(metadata: &Metadata) -> bool {
        metadata.nlink() > 1
    }

    /// Only root may give a file away; anyone else's copy stays their own.
    pub(super) fn copy_owner(file: &File, from: &Metadata) {
        let _ = fchown(file, None, Some(from.gid()));
        let _ = fchown(file, Some(from.uid()), None);
    }
}

#[cfg(not(unix))]
mod platform {
    use std::fs::{File, Metadata};

    pub(super) fn has_other_names(_: &Metadata) -> bool {
        false
    }

    pub(super) fn copy_owner(_: &File, _: &Metadata) {}
}

#[cfg(all(test, unix))]
mod tests {
    use std::os::unix::fs::{PermissionsExt, symlink};

    use super::*;

    #[test]
    fn permissions_and_links_stay() {
        let folder = tempfile::tempdir().unwrap();
        let [file, soft, hard] = ["file", "soft", "hard"].map(|name| folder.path().join(name));
        symlink("file", &soft).unwrap();
        write_atomically(&soft, b"first").unwrap();
        fs::set_permissions(&file, fs::Permissions::from_mode(0o751)).unwrap();
        write_atomically(&soft, b"second").unwrap();
        assert_eq!(
            fs::metadata(&file).unwrap().permissions().mode() & 0o777,
            0o751
        );
        assert!(soft.is_symlink());

        fs::hard_link(&file, &hard).unwrap();
        write_atomically(&file, b"3").unwrap();
        assert_eq!(fs::read(&hard).unwrap(), b"3");
        assert_eq!(fs::read_dir(folder.path()).unwrap().count(), 3);
    }
}
