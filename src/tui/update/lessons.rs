//! Taking a course: answering, asking for hints, and moving between lessons.

use modelpad_session::lessons::{Course, Progress, Verdict};
use modelpad_session::report::{Marked, Role, highlight};

use super::{Action, Leave};
use crate::tui::app::App;
use crate::tui::command::{Command, Lesson};
use crate::tui::course::Study;
use crate::tui::disk::{Disk, Home};
use crate::tui::layout::Pane;
use crate::tui::overlays::{Dialog, Item, Overlay, Picker};
use crate::tui::panes::Part;

impl App {
    pub(in crate::tui) fn open_lesson(&mut self, course: Course, index: Option<usize>) {
        self.keep_progress();
        let folder = self.disk.state_folder.clone();
        let study = Study::open(course, index, folder.as_deref());
        let mut disk = Disk::new(Home::Lesson(study.lesson().id.clone()), folder);
        study.text().clone_into(&mut disk.saved);
        self.open(disk);
        self.chosen_version = Some(study.lesson().version);
        self.following.picks_tab = false;
        self.panes.lesson.show(&study, Some(Part::Notes));
        self.panes.lesson.show_verdicts(&[]);
        self.layout.show(if study.is_asking() {
            Pane::Errors
        } else {
            Pane::Checks
        });
        self.layout.zoomed = false;
        self.layout.set_focus(Pane::Lesson);
        self.study = Some(study);
    }

    pub(super) fn end_lesson(&mut self) {
        self.keep_progress();
        if self.study.take().is_some() {
            // The version was the lesson's choice, and not the user's.
            self.chosen_version = None;
            self.layout.show(Pane::Config);
            self.layout.show(Pane::Errors);
        }
    }

    /// The open course, or else the built-in one.
    pub(super) fn course(&self) -> Course {
        self.study
            .as_ref()
            .map_or_else(Course::built_in, |study| study.course.clone())
    }

    pub(super) fn learn(&mut self, command: Lesson) {
        let Some(study) = &mut self.study else {
            return self.choose_lesson();
        };
        let (index, count) = (study.index, study.course.lessons.len());
        match command {
            Lesson::Choose => self.choose_lesson(),
            Lesson::Next if index + 1 == count => self.say("That was the last lesson."),
            Lesson::Next => self.leave(Leave::Lesson(index + 1)),
            Lesson::Previous => self.leave(Leave::Lesson(index.saturating_sub(1))),
            Lesson::Hint | Lesson::Solution if study.is_asking() => {
                self.layout.set_focus(Pane::Lesson);
                self.panes.lesson.show(study, Some(Part::Answer));
                self.say("Answer the question first. A wrong guess costs nothing.");
            }
            Lesson::Hint => {
                let has_more = study.progress.hints_seen < study.lesson().hints.len();
                study.progress.hints_seen += usize::from(has_more);
                self.panes.lesson.show(study, Some(Part::LastHint));
                self.layout.show(Pane::Lesson);
                if !has_more {
                    let solution =
                        self.with_key(Command::Lesson(Lesson::Solution), "shows the solution.");
                    self.say(format!("There are no more hints. {solution}"));
                }
            }
            Lesson::Solution => {
                self.overlay = Some(Overlay::reader(
                    "One solution",
                    highlight(&study.lesson().solution),
                ));
            }
            Lesson::Reset => {
                let dialog = Dialog::new(
                    "Start again?",
                    "This puts the starter in place of your code.",
                )
                .answer('k', "Keep my code", Action::Nothing)
                .answer('r', "Reset it", Action::ResetLesson);
                self.overlay = Some(Overlay::Dialog(dialog));
            }
        }
    }

    /// Takes a digit as the answer to the lesson's question.
    pub(super) fn predict(&mut self, digit: char) {
        let Some(study) = self.study.as_mut().filter(|study| study.is_asking()) else {
            return;
        };
        let choices = study
            .lesson()
            .question
            .as_ref()
            .map_or(0, |it| it.choices.len());
        let choice = digit
            .to_digit(10)
            .and_then(|number| (number as usize).checked_sub(1));
        study.progress.predicted = choice.filter(|choice| *choice < choices);
        if study.progress.predicted.is_some() {
            self.panes.lesson.show(study, Some(Part::Answer));
            self.layout.show(Pane::Checks);
            self.say(self.with_key(
                Command::Back,
                "goes to the code. The checks follow your typing.",
            ));
        }
    }

    /// Puts the task beside the code, for a learner who is going back to it.
    pub(super) fn show_task(&mut self) {
        let Some(study) = &self.study else { return };
        self.layout.show(Pane::Lesson);
        if !study.is_asking() {
            self.panes.lesson.show(study, Some(Part::Task));
        }
    }

    pub(super) fn reset_lesson(&mut self) {
        if let Some(study) = &self.study {
            self.editor.update(&study.lesson().starter);
            self.layout.set_focus(Pane::Editor);
        }
    }

    pub(super) fn take_verdicts(&mut self, verdicts: &[Verdict]) {
        let Some(study) = &mut self.study else { return };
        self.panes.lesson.show_verdicts(verdicts);
        let passed = verdicts.iter().filter(|verdict| verdict.passed).count();
        let before = study.passed.replace(passed);
        if passed == verdicts.len() && before != Some(passed) {
            study.progress.solved = true;
            let next = match study.index + 1 < study.course.lessons.len() {
                true => self.with_key(Command::Lesson(Lesson::Next), "opens the next lesson."),
                false => "That was the last lesson.".to_owned(),
            };
            self.message = Some(Marked::of(Role::Success, "✓ Solved. ").with(Role::Plain, next));
        }
    }

    pub(in crate::tui) fn keep_progress(&mut self) {
        let kept = self
            .study
            .as_mut()
            .map(|study| study.keep(self.editor.text()));
        if let Some(Err(error)) = kept {
            self.complain(format!("cannot keep your progress: {error}"));
        }
    }

    fn choose_lesson(&mut self) {
        self.keep_progress();
        let course = self.course();
        let progress = self
            .disk
            .state_folder
            .as_ref()
            .map(|folder| Progress::of(&course, folder));
        let items = course.lessons.iter().enumerate().map(|(index, lesson)| {
            let is_solved = progress.as_ref().is_some_and(|it| it.get(lesson).solved);
            Item {
                label: Marked::of(Role::Muted, format!("{:>2} ", index + 1))
                    .with(Role::Plain, &lesson.title),
                detail: Marked::of(Role::Success, if is_solved { "✓ solved" } else { "" }),
                action: Action::Leave(Leave::Lesson(index)),
            }
        });
        let selected = self.study.as_ref().map_or(0, |study| study.index);
        self.overlay = Some(Overlay::Picker(Picker::new(
            "Lessons",
            items.collect(),
            selected,
        )));
    }
}
