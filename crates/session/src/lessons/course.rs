//! A list of lessons: the built-in course, or a teacher's file or folder.

use std::fs;
use std::path::{Path, PathBuf};

use include_dir::{Dir, include_dir};

use super::{Lesson, LessonError};
use crate::commands::nearest;
use crate::store::{OpenError, SessionFile, folder_of, python_files};

static BUILT_IN: Dir = include_dir!("$CARGO_MANIFEST_DIR/../../sessions/lessons");

/// Lessons in the order of their file names. There is at least one.
#[derive(Debug, Clone, PartialEq)]
pub struct Course {
    /// The lessons.
    pub lessons: Vec<Lesson>,
    /// Names the folder that its progress is kept in.
    pub(super) key: String,
}

/// Why a teacher's lessons could not be opened.
#[derive(Debug, thiserror::Error)]
pub enum CourseError {
    /// A file could not be read.
    #[error(transparent)]
    Open(#[from] OpenError),
    /// A file is not a lesson.
    #[error("{}: {}", .0.display(), .1)]
    Lesson(PathBuf, LessonError),
    /// Two files would share their progress.
    #[error("two lessons are called {0} once their numbers are left out; rename one")]
    Duplicate(String),
    /// The folder has no lessons.
    #[error("{} has no .py files", .0.display())]
    Empty(PathBuf),
}

impl Course {
    /// The course that comes with modelpad.
    pub fn built_in() -> Self {
        let mut files: Vec<_> = BUILT_IN.files().collect();
        files.sort_by_key(|file| file.path());
        let lessons = files.into_iter().map(|file| {
            let text = file.contents_utf8().unwrap_or_default();
            Lesson::parse(&stem(file.path()), text).expect("the built-in lessons are tested")
        });
        Self {
            lessons: lessons.collect(),
            key: "built-in".to_owned(),
        }
    }

    /// The lesson in a file, or all those in a folder.
    pub fn open(path: &Path) -> Result<Self, CourseError> {
        let mut lessons: Vec<Lesson> = Vec::new();
        for file in python_files(path)? {
            let lesson = Self::read_lesson(&file)?;
            if lessons.iter().any(|earlier| earlier.id == lesson.id) {
                return Err(CourseError::Duplicate(lesson.id));
            }
            lessons.push(lesson);
        }
        if lessons.is_empty() {
            return Err(CourseError::Empty(path.to_owned()));
        }
        let folder = if path.is_dir() { path } else { folder_of(path) };
        let folder = fs::canonicalize(folder).unwrap_or_else(|_| folder.to_owned());
        // The end of the path tells courses apart, and a whole one may be too long for a name.
        let key = folder
            .to_string_lossy()
            .replace(|it: char| !it.is_ascii_alphanumeric(), "-");
        Ok(Self {
            lessons,
            key: key[key.len().saturating_sub(200)..].to_owned(),
        })
    }

    /// The lesson in one file.
    pub fn read_lesson(file: &Path) -> Result<Lesson, CourseError> {
        Lesson::parse(&stem(file), SessionFile::open(file)?.text())
            .map_err(|error| CourseError::Lesson(file.to_owned(), error))
    }

    /// The index of the lesson with this number or name. The error suggests a near name.
    pub fn find(&self, name: &str) -> Result<usize, String> {
        let by_number = name
            .parse::<usize>()
            .ok()
            .and_then(|number| number.checked_sub(1));
        let by_number = by_number.filter(|index| *index < self.lessons.len());
        let found = by_number.or_else(|| self.lessons.iter().position(|lesson| lesson.id == name));
        found.ok_or_else(
            || match nearest(name, self.lessons.iter().map(|it| it.id.as_str())) {
                Some(near) => format!("there is no lesson or file {name}; did you mean {near}?"),
                None => format!(
                    "there is no lesson or file {name}; `modelpad learn --list` shows the lessons"
                ),
            },
        )
    }
}

fn stem(path: &Path) -> String {
    path.file_stem()
        .unwrap_or_default()
        .to_string_lossy()
        .into_owned()
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::runner::Settings;

    #[test]
    fn starters_fail_solutions_pass_and_predictions_are_true() {
        let lessons = Course::built_in().lessons;
        assert!(lessons.len() >= 20);
        for lesson in lessons {
            assert_eq!(
                lesson.faults(&Settings::default()),
                [""; 0],
                "{}",
                lesson.id
            );
            assert!(
                lesson.question.is_some() && !lesson.hints.is_empty(),
                "{}",
                lesson.id
            );
        }
    }

    #[test]
    fn a_wrong_lesson_is_found_out() {
        let mut lesson = Course::built_in().lessons.remove(0);
        std::mem::swap(&mut lesson.starter, &mut lesson.solution);
        let faults = lesson.faults(&Settings::default()).join("\n");
        for fault in ["starter already passes", "solution fails", "ticked choice"] {
            assert!(faults.contains(fault), "{faults}");
        }
    }
}
