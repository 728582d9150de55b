//! What a learner has done, kept from one sitting to the next.

use std::path::{Path, PathBuf};
use std::{fs, io};

use serde::{Deserialize, Serialize};

use super::{Course, Lesson};
use crate::store::write_atomically;

const FORMAT: u32 = 1;

/// How far a learner has got in one lesson.
#[derive(Debug, Clone, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct LessonProgress {
    /// The learner's code, once it differs from the starter.
    pub edits: Option<String>,
    /// The index of the choice that they predicted.
    pub predicted: Option<usize>,
    /// How many hints they have seen.
    pub hints_seen: usize,
    /// Whether their code has passed every check.
    pub solved: bool,
}

#[derive(Serialize, Deserialize)]
struct Stored {
    format: u32,
    #[serde(flatten)]
    progress: LessonProgress,
}

/// The progress of one course: a JSON file a lesson, so two windows do not undo each other's work.
#[derive(Debug, Clone)]
pub struct Progress {
    folder: PathBuf,
}

impl Progress {
    /// The progress in `course` that is kept in `state_folder`.
    pub fn of(course: &Course, state_folder: &Path) -> Self {
        Self {
            folder: state_folder.join("progress").join(&course.key),
        }
    }

    /// How far the learner has got in `lesson`. A file that cannot be read counts as no progress,
    /// and [`set`](Self::set) keeps it beside the new one.
    pub fn get(&self, lesson: &Lesson) -> LessonProgress {
        read(&self.path(lesson)).unwrap_or_default()
    }

    /// Stores the progress in `lesson`.
    pub fn set(&self, lesson: &Lesson, progress: &LessonProgress) -> io::Result<()> {
        let path = self.path(lesson);
        fs::create_dir_all(&self.folder)?;
        if path.exists() && read(&path).is_none() {
            fs::rename(&path, path.with_extension("unreadable.json"))?;
        }
        let stored = Stored {
            format: FORMAT,
            progress: progress.clone(),
        };
        write_atomically(&path, &serde_json::to_vec_pretty(&stored)?)
    }

    /// The index of the first lesson of `course` that is not solved, or else of its first.
    pub fn next_lesson(&self, course: &Course) -> usize {
        course
            .lessons
            .iter()
            .position(|lesson| !self.get(lesson).solved)
            .unwrap_or(0)
    }

    fn path(&self, lesson: &Lesson) -> PathBuf {
        self.folder.join(format!("{}.json", lesson.id))
    }
}

fn read(path: &Path) -> Option<LessonProgress> {
    let text = crate::document::decode(&fs::read(path).ok()?).ok()?.text;
    let stored: Stored = serde_json::from_str(&text).ok()?;
    (stored.format <= FORMAT).then_some(stored.progress)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn format_1_opens_and_a_damaged_file_is_kept() {
        let (state, course) = (tempfile::tempdir().unwrap(), Course::built_in());
        let (progress, lesson) = (Progress::of(&course, state.path()), &course.lessons[0]);
        fs::create_dir_all(&progress.folder).unwrap();
        fs::write(
            progress.path(lesson),
            include_str!("../../../../tests/formats/1/progress.json"),
        )
        .unwrap();
        let done = LessonProgress {
            edits: Some("x = 1\n".into()),
            predicted: Some(2),
            hints_seen: 1,
            solved: true,
        };
        assert_eq!(progress.get(lesson), done);
        assert_eq!(progress.next_lesson(&course), 1);

        fs::write(progress.path(lesson), "{\"edits\": \"precious").unwrap();
        progress.set(lesson, &done).unwrap();
        assert_eq!(progress.get(lesson), done);
        assert_eq!(fs::read_dir(&progress.folder).unwrap().count(), 2);
    }
}
