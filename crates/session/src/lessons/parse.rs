//! Reading a lesson from its percent-format cells.

use super::{Check, Expectation, Lesson, Question};
use crate::document::{Header, HeaderError};
use crate::report::LineIndex;
use crate::runner::step_spans;

/// What is wrong with a lesson's file.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum LessonError {
    /// Its header cannot be used.
    #[error(transparent)]
    Header(#[from] HeaderError),
    /// It lacks a part.
    #[error("it has no {0}")]
    Missing(&'static str),
    /// A part is not as it should be.
    #[error("line {0}: {1}")]
    Invalid(usize, String),
}

struct Cell<'a> {
    name: &'a str,
    /// The line of its `# %%` marker.
    line: usize,
    lines: Vec<&'a str>,
}

impl Cell<'_> {
    fn code(&self) -> String {
        format!("{}\n", self.lines.join("\n").trim_matches('\n'))
    }

    fn markdown(&self) -> String {
        let comments = self.lines.iter().filter_map(|line| line.strip_prefix('#'));
        let lines: Vec<&str> = comments
            .map(|line| line.strip_prefix(' ').unwrap_or(line))
            .collect();
        lines.join("\n").trim().to_owned()
    }
}

fn cells(text: &str) -> Vec<Cell<'_>> {
    let mut cells: Vec<Cell> = Vec::new();
    for (index, line) in text.lines().enumerate() {
        if let Some(marker) = line.strip_prefix("# %%") {
            let name = marker
                .split_whitespace()
                .find(|word| !word.starts_with('['));
            let unnamed = if marker.contains('[') {
                "notes"
            } else {
                "starter"
            };
            cells.push(Cell {
                name: name.unwrap_or(unnamed),
                line: index + 1,
                lines: Vec::new(),
            });
        } else if let Some(cell) = cells.last_mut() {
            cell.lines.push(line);
        }
    }
    cells
}

impl Lesson {
    /// Reads the lesson in a file called `file_stem`.
    pub fn parse(file_stem: &str, text: &str) -> Result<Self, LessonError> {
        let id =
            file_stem.trim_start_matches(|it: char| it.is_ascii_digit() || it == '_' || it == '-');
        let mut lesson = Self {
            id: if id.is_empty() { file_stem } else { id }.to_owned(),
            version: Header::read(text)?.version.unwrap_or_default(),
            ..Self::default()
        };
        for cell in cells(text) {
            lesson.add(&cell)?;
        }
        let heading = lesson
            .notes
            .strip_prefix("# ")
            .map(|rest| rest.split_once('\n').unwrap_or((rest, "")));
        let (title, notes) = heading.ok_or(LessonError::Missing(
            "notes that start with a `# Title` heading",
        ))?;
        (lesson.title, lesson.notes) = (title.to_owned(), notes.trim().to_owned());
        let question = lesson.question.as_ref();
        let parts = [
            (lesson.starter.is_empty(), "`# %% starter` cell"),
            (lesson.task.is_empty(), "`# %% [markdown] task` cell"),
            (lesson.solution.is_empty(), "`# %% solution` cell"),
            (
                lesson.checks.is_empty(),
                "`# %% checks` cell with a `#: passes`, `#: gives` or `#: fails` line",
            ),
            (
                question.is_some_and(|it| it.code.is_empty()),
                "`# %% predict` cell for its question",
            ),
            (
                question.is_some_and(|it| it.choices.is_empty()),
                "`# %% [markdown] question` cell for its prediction",
            ),
        ];
        match parts.into_iter().find(|(is_missing, _)| *is_missing) {
            Some((_, part)) => Err(LessonError::Missing(part)),
            None => Ok(lesson),
        }
    }

    fn add(&mut self, cell: &Cell) -> Result<(), LessonError> {
        match cell.name {
            "notes" => self.notes += &(cell.markdown() + "\n\n"),
            "starter" => self.starter += &cell.code(),
            "question" => read_question(cell, self.question.get_or_insert_default())?,
            "predict" => self.question.get_or_insert_default().code = cell.code(),
            "answer" => self.question.get_or_insert_default().explanation = cell.markdown(),
            "task" => self.task = cell.markdown(),
            "hint" => self.hints.push(cell.markdown()),
            "solution" => self.solution += &cell.code(),
            "checks" => self.checks.extend(read_checks(cell)?),
            other => {
                let known =
                    "notes, starter, question, predict, answer, task, hint, solution or checks";
                return Err(LessonError::Invalid(
                    cell.line,
                    format!("a cell is called {known}, not {other}"),
                ));
            }
        }
        Ok(())
    }
}

fn read_question(cell: &Cell, question: &mut Question) -> Result<(), LessonError> {
    let (mut prompt, mut ticked) = (Vec::new(), Vec::new());
    let markdown = cell.markdown();
    for line in markdown.lines() {
        if let Some(choice) = line.strip_prefix("- [x] ") {
            ticked.push(question.choices.len());
            question.choices.push(choice.to_owned());
        } else if let Some(choice) = line.strip_prefix("- [ ] ") {
            question.choices.push(choice.to_owned());
        } else {
            prompt.push(line);
        }
    }
    let ([answer], [_, _, ..]) = (ticked.as_slice(), question.choices.as_slice()) else {
        let rule =
            "a question lists two or more `- [ ]` choices, with exactly one ticked as `- [x]`";
        return Err(LessonError::Invalid(cell.line, rule.to_owned()));
    };
    (question.answer, question.prompt) = (*answer, prompt.join("\n").trim().to_owned());
    Ok(())
}

/// Each `#:` line ends one check, which is the code since the last.
fn read_checks(cell: &Cell) -> Result<Vec<Check>, LessonError> {
    let (mut checks, mut code) = (Vec::new(), String::new());
    for (index, line) in cell.lines.iter().enumerate() {
        let invalid =
            |message: &str| LessonError::Invalid(cell.line + index + 1, message.to_owned());
        let Some(directive) = line.strip_prefix("#:") else {
            code.extend([line, "\n"]);
            continue;
        };
        let expectation = match directive.trim().split_once(' ') {
            None if directive.trim() == "passes" => Expectation::Passes,
            Some(("gives", repr)) => Expectation::Gives(repr.trim().to_owned()),
            Some(("fails", name)) => Expectation::Fails(name.trim().to_owned()),
            _ => {
                return Err(invalid(
                    "expected `#: passes`, `#: gives REPR` or `#: fails ERROR_TYPE`",
                ));
            }
        };
        let code = std::mem::take(&mut code);
        let steps = step_spans(&code);
        if steps.is_empty() {
            return Err(invalid(
                "the code above this line is missing, or is not Python",
            ));
        }
        let first_line = LineIndex::new(&code).line_of(steps[0].start);
        let lines: Vec<&str> = code.trim_end().lines().skip(first_line - 1).collect();
        checks.push(Check {
            code: lines.join("\n"),
            expectation,
        });
    }
    if !step_spans(&code).is_empty() {
        let message = "the last check has no `#:` line under it";
        return Err(LessonError::Invalid(
            cell.line + cell.lines.len(),
            message.to_owned(),
        ));
    }
    Ok(checks)
}
