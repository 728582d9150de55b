//! A lesson's notes, question, task and hints; and how the learner's code does in its checks.

use modelpad_session::lessons::{Question, Verdict};
use modelpad_session::report::{Marked, Role, Tree, highlight};

use crate::output::markdown;
use crate::tui::course::Study;
use crate::tui::widgets::{Outline, Page};

/// A part of a lesson to scroll to.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Part {
    Notes,
    Answer,
    Task,
    LastHint,
}

#[derive(Debug, Default)]
pub(crate) struct LessonPane {
    pub(crate) page: Page,
    pub(crate) checks: Outline,
}

impl LessonPane {
    pub(crate) fn show(&mut self, study: &Study, scroll_to: Option<Part>) {
        let lesson = study.lesson();
        let mut text = paragraph(Marked::of(Role::Heading, &lesson.title));
        text.append(paragraph(markdown(&lesson.notes)));
        let mut line = 0;
        let mut mark = |part, text: &Marked| {
            if scroll_to == Some(part) {
                line = text.lines().len();
            }
        };
        if let Some(question) = &lesson.question {
            text.append(asking(question, study.progress.predicted));
            mark(Part::Answer, &text);
            text.append(answering(question, study));
        }
        if !study.is_asking() {
            mark(Part::Task, &text);
            text.append(paragraph(
                Marked::of(Role::Field, "Your turn\n").then(markdown(&lesson.task)),
            ));
        }
        for (index, hint) in lesson
            .hints
            .iter()
            .enumerate()
            .take(study.progress.hints_seen)
        {
            mark(Part::LastHint, &text);
            let heading = format!("Hint {} of {}\n", index + 1, lesson.hints.len());
            text.append(paragraph(
                Marked::of(Role::Field, heading).then(markdown(hint)),
            ));
        }
        let mut lines = text.lines();
        lines.pop_if(|last| last.is_empty());
        self.page.set_text(Marked::join(lines, "\n"));
        if scroll_to.is_some() {
            self.page.scroll_to(line);
        }
    }

    pub(crate) fn show_verdicts(&mut self, verdicts: &[Verdict]) {
        let trees = verdicts.iter().map(|verdict| {
            let label = match verdict.passed {
                true => Marked::of(Role::Success, "✓ ").then(verdict.label.clone()),
                false => Marked::of(Role::Error, "✗ ")
                    .then(verdict.label.clone())
                    .with(Role::Muted, "\n  but ")
                    .then(verdict.instead.clone()),
            };
            Tree::new("", label)
        });
        self.checks.set_trees(trees);
    }
}

fn asking(question: &Question, predicted: Option<usize>) -> Marked {
    let mut text = Marked::of(Role::Field, "Predict\n").then(paragraph(markdown(&question.prompt)));
    let code = highlight(&question.code).lines().into_iter();
    text.append(paragraph(Marked::join(
        code.map(|line| Marked::plain("  ").then(line)),
        "\n",
    )));
    for (index, choice) in question.choices.iter().enumerate() {
        text.append(match predicted {
            Some(_) if index == question.answer => Marked::of(Role::Success, "✓ "),
            Some(predicted) if index == predicted => Marked::of(Role::Error, "✗ "),
            Some(_) => Marked::plain("  "),
            None => Marked::of(Role::Field, format!("{}) ", index + 1)),
        });
        text.append(markdown(choice).with(Role::Plain, "\n"));
    }
    text.with(Role::Plain, "\n")
}

fn answering(question: &Question, study: &Study) -> Marked {
    let verdict = match study.progress.predicted {
        None => {
            let keys = format!("Press 1 to {} to answer.", question.choices.len());
            return paragraph(Marked::of(Role::Heading, keys));
        }
        Some(predicted) if predicted == question.answer => Marked::of(Role::Success, "✓ Right."),
        Some(_) => Marked::of(Role::Error, "✗ Not so."),
    };
    let answer = question
        .choices
        .get(question.answer)
        .map(|choice| markdown(choice));
    let verdict = verdict
        .with(Role::Plain, " The answer is ")
        .then(answer.unwrap_or_default());
    paragraph(verdict).then(paragraph(markdown(&question.explanation)))
}

/// `text` and a blank line.
fn paragraph(text: Marked) -> Marked {
    Marked::join(text.lines(), "\n").with(Role::Plain, "\n\n")
}
