//! A scratch folder to run the program in, with its own state and config folders.

use std::fs;
use std::path::{Path, PathBuf};

use assert_cmd::Command;
use tempfile::TempDir;

pub const PROGRAM: &str = env!("CARGO_BIN_EXE_modelpad");

/// A path in the repository.
pub fn in_repository(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join(path)
}

pub struct Sandbox(TempDir);

/// How the program ended.
#[derive(Debug)]
pub struct Finished {
    pub status: Option<i32>,
    pub stdout: String,
    pub stderr: String,
}

impl Sandbox {
    pub fn new() -> Self {
        Self(TempDir::new().unwrap())
    }

    /// A sandbox that has one file.
    pub fn with(name: &str, content: impl AsRef<[u8]>) -> Self {
        let sandbox = Self::new();
        sandbox.write(name, content);
        sandbox
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn write(&self, name: &str, content: impl AsRef<[u8]>) {
        let path = self.path(name);
        fs::create_dir_all(path.parent().unwrap()).unwrap();
        fs::write(path, content).unwrap();
    }

    pub fn read(&self, name: &str) -> String {
        fs::read_to_string(self.path(name)).unwrap()
    }

    /// The variables that keep the program's own files in the sandbox.
    pub fn environment(&self) -> [(&'static str, PathBuf); 2] {
        [
            ("XDG_STATE_HOME", self.path("state")),
            ("XDG_CONFIG_HOME", self.path("config")),
        ]
    }

    pub fn run(&self, arguments: &[&str]) -> Finished {
        self.pipe("", arguments)
    }

    /// Runs the program with `input` on its standard input.
    pub fn pipe(&self, input: &str, arguments: &[&str]) -> Finished {
        let mut command = Command::new(PROGRAM);
        command
            .args(arguments)
            .current_dir(&self.0)
            .envs(self.environment());
        let output = command.write_stdin(input).output().unwrap();
        Finished {
            status: output.status.code(),
            stdout: String::from_utf8_lossy(&output.stdout).into_owned(),
            stderr: String::from_utf8_lossy(&output.stderr).into_owned(),
        }
    }
}

impl Finished {
    /// The standard output of a run that must have ended with `status`.
    #[track_caller]
    pub fn with_status(self, status: i32) -> String {
        assert_eq!(self.status, Some(status), "{self:#?}");
        self.stdout
    }

    /// Checks that the run ended with `status` and said `reason` on standard error.
    #[track_caller]
    pub fn refused(&self, status: i32, reason: &str) {
        assert!(
            self.status == Some(status) && self.stderr.contains(reason),
            "{self:#?}"
        );
    }
}
