//! The lesson that is open, and how far the learner has got.

use std::io;
use std::path::Path;

use modelpad_session::lessons::{Course, Lesson, LessonProgress, Progress};

#[derive(Debug)]
pub(super) struct Study {
    pub(super) course: Course,
    pub(super) index: usize,
    pub(super) progress: LessonProgress,
    /// Where progress is kept, and what is there for this lesson.
    store: Option<Progress>,
    stored: LessonProgress,
    /// The run whose text was last sent to be checked.
    pub(super) asked: Option<u64>,
    /// How many checks that text passed.
    pub(super) passed: Option<usize>,
}

impl Study {
    /// Opens a lesson; by default, the first that is not solved.
    pub(super) fn open(course: Course, index: Option<usize>, state_folder: Option<&Path>) -> Self {
        let store = state_folder.map(|folder| Progress::of(&course, folder));
        let index = index
            .or_else(|| Some(store.as_ref()?.next_lesson(&course)))
            .unwrap_or(0);
        let progress = store
            .as_ref()
            .map(|store| store.get(&course.lessons[index]));
        let progress = progress.unwrap_or_default();
        Self {
            course,
            index,
            stored: progress.clone(),
            progress,
            store,
            asked: None,
            passed: None,
        }
    }

    pub(super) fn lesson(&self) -> &Lesson {
        &self.course.lessons[self.index]
    }

    /// The learner's code as they left it.
    pub(super) fn text(&self) -> &str {
        self.progress
            .edits
            .as_ref()
            .unwrap_or(&self.lesson().starter)
    }

    /// Whether the lesson's question has yet to be answered.
    pub(super) fn is_asking(&self) -> bool {
        self.lesson().question.is_some() && self.progress.predicted.is_none()
    }

    /// Stores the progress with the learner's code, if either has changed.
    pub(super) fn keep(&mut self, text: &str) -> io::Result<()> {
        self.progress.edits = (text != self.lesson().starter).then(|| text.to_owned());
        if self.progress == self.stored {
            return Ok(());
        }
        self.stored = self.progress.clone();
        let store = self.store.as_ref();
        store.map_or(Ok(()), |store| store.set(self.lesson(), &self.progress))
    }
}
