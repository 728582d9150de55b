//! The course: lessons that are session files, checked by how the learner's code behaves.

mod check;
mod course;
mod parse;
mod progress;

use modelpad_pydantic::Version;

pub use check::{Check, Expectation, Verdict};
pub use course::{Course, CourseError};
pub use parse::LessonError;
pub use progress::{LessonProgress, Progress};

/// One lesson. Its prose is Markdown.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Lesson {
    /// Its file's name without the leading number and the extension. Progress is kept by this.
    pub id: String,
    /// The heading of its notes.
    pub title: String,
    /// The notes below the heading.
    pub notes: String,
    /// The Pydantic that it runs on.
    pub version: Version,
    /// The code that the learner starts from.
    pub starter: String,
    /// What to predict about the starter.
    pub question: Option<Question>,
    /// What the learner is to do.
    pub task: String,
    /// Hints, from the gentlest.
    pub hints: Vec<String>,
    /// One right answer, as a whole text.
    pub solution: String,
    /// What any right answer does.
    pub checks: Vec<Check>,
}

/// A prediction to make before seeing the outcome.
#[derive(Debug, Clone, Default, PartialEq)]
pub struct Question {
    /// The question.
    pub prompt: String,
    /// The code that it asks about, which runs after the starter.
    pub code: String,
    /// The possible answers. Each starts with an outcome in backticks.
    pub choices: Vec<String>,
    /// The index of the right one.
    pub answer: usize,
    /// Why, for after the learner has chosen.
    pub explanation: String,
}
