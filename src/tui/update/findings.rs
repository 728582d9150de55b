//! What takes runs of its own to find out: why, what-if, compare, data and a lesson's checks.
//!
//! Each is asked for only while it can be seen, and only when typing has paused.

use modelpad_session::compare::{self, Comparison};
use modelpad_session::config_edit::ConfigChange;
use modelpad_session::data::{self, Survey};
use modelpad_session::explain::{self, Explanation, WhatIf};
use modelpad_session::lessons::Verdict;
use modelpad_session::report::Marked;
use modelpad_session::runner;

use crate::tui::app::App;
use crate::tui::jobs::{Answer, Lane, Reply};
use crate::tui::layout::Pane;
use crate::tui::overlays::Overlay;
use crate::tui::panes::ErrorRow;

/// The result of background work, with the question that it answers.
pub(crate) enum Finding {
    Why((u64, usize), Option<Box<Explanation>>),
    WhatIf((u64, usize), WhatIf),
    Comparison(u64, Comparison),
    Survey((u64, String), Result<Survey, String>),
    Verdicts(u64, Vec<Verdict>),
    /// What a `:` command has to show, with its title.
    Text(String, Marked),
    /// How a `:` command that shows nothing ended.
    Outcome(Result<String, String>),
}

impl Reply {
    /// Sends a finding, unless its work was cancelled and may be cut short.
    pub(super) fn found(&self, finding: Finding, settings: &runner::Settings) {
        if !settings.cancel.is_cancelled() {
            self.send(Answer::Finding(Box::new(finding)));
        }
    }
}

impl App {
    pub(super) fn ask_for_findings(&mut self) {
        self.ask_why();
        self.ask_for_comparison();
        self.ask_for_survey();
        self.ask_for_verdicts();
    }

    pub(super) fn take_finding(&mut self, finding: Finding) {
        let panes = &mut self.panes;
        match finding {
            Finding::Why(asked, explanation) if panes.why.asked == Some(asked) => {
                panes.why.show(explanation.map(|explanation| *explanation));
                self.show_errors();
            }
            Finding::WhatIf(asked, what_if) if panes.why.asked == Some(asked) => {
                panes.why.add_what_if(what_if);
                self.show_errors();
            }
            Finding::Comparison(run, comparison) if panes.compare.asked == Some(run) => {
                panes.compare.show(&comparison);
            }
            Finding::Survey(asked, survey) if panes.data.asked.as_ref() == Some(&asked) => {
                panes.data.show(survey);
            }
            Finding::Verdicts(run, verdicts) if run == self.results.run => {
                self.take_verdicts(&verdicts)
            }
            Finding::Text(title, text) => {
                self.overlay.get_or_insert(Overlay::reader(&title, text));
            }
            Finding::Outcome(Ok(done)) => self.say(done),
            Finding::Outcome(Err(problem)) => self.complain(problem),
            _ => {}
        }
    }

    pub(super) fn show_errors(&mut self) {
        let advice = self.panes.why.advice(self.results.run);
        self.panes.errors.show(&self.results, advice);
    }

    /// The selected suggestion, or else the first.
    pub(in crate::tui) fn suggested_change(&self) -> Option<&ConfigChange> {
        let why = &self.panes.why;
        let advice = why.advice(self.results.run)?;
        match (self.layout.focus(), self.panes.errors.selected()) {
            (Pane::Errors, Some(ErrorRow::Fix { change, .. })) => Some(change),
            (Pane::Errors, _) => Some(&advice.fixes().next()?.change),
            _ => why.selected_change().or(why.first_change()),
        }
    }

    pub(super) fn apply_suggestion(&mut self) {
        match self.suggested_change().cloned() {
            Some(change) => self.apply(&change),
            None => self.accept_offer(),
        }
    }

    /// Follows a move in the trace, which lights up a schema node, or in the comparison.
    pub(super) fn follow_finding(&mut self) {
        if self.layout.focus() == Pane::Compare {
            if let Some(line) = self.panes.compare.selected_line() {
                self.editor.move_to(self.editor.offset_at(line, 0));
            }
        } else if let Some(node) = self.panes.why.selected_node().cloned() {
            if self
                .model
                .as_ref()
                .is_none_or(|model| model.name != node.model)
            {
                return self.show_model(Some(&node.model));
            }
            self.panes.schema.light_up(&node.path);
        }
    }

    fn ask_why(&mut self) {
        let step = match (
            self.layout.is_in_front(Pane::Why),
            self.layout.is_in_front(Pane::Errors),
        ) {
            (true, _) => self.current_step(),
            (_, true) => self.panes.errors.selected_error().map(|(step, _)| step),
            _ => return,
        };
        let asked = step.map(|step| (self.results.run, step));
        if std::mem::replace(&mut self.panes.why.asked, asked) == asked {
            return;
        }
        let Some(asked @ (_, step)) = asked else {
            return self.panes.why.show(None);
        };
        let text = self.results.text.clone();
        self.jobs
            .spawn(Lane::Why, self.settings.clone(), move |settings, reply| {
                let explanation = explain::why(&text, settings, step).map(Box::new);
                reply.found(Finding::Why(asked, explanation), settings);
                reply.found(
                    Finding::WhatIf(asked, explain::what_if(&text, settings, step)),
                    settings,
                );
            });
    }

    fn ask_for_comparison(&mut self) {
        let (run, text) = (self.results.run, self.results.text.clone());
        if !self.layout.is_in_front(Pane::Compare)
            || self.panes.compare.asked.replace(run) == Some(run)
        {
            return;
        }
        self.jobs.spawn(
            Lane::Compare,
            self.settings.clone(),
            move |settings, reply| {
                let comparison = compare::compare(&text, settings).unwrap_or_default();
                reply.found(Finding::Comparison(run, comparison), settings);
            },
        );
    }

    fn ask_for_survey(&mut self) {
        let (Some(path), Some(model)) = (self.panes.data.path.clone(), &self.model) else {
            return;
        };
        let asked = (self.results.run, model.name.clone());
        if self.panes.data.asked.as_ref() == Some(&asked) {
            return;
        }
        self.panes.data.wait(asked.clone());
        let text = self.results.text.clone();
        self.jobs
            .spawn(Lane::Data, self.settings.clone(), move |settings, reply| {
                let survey =
                    runner::with_run(&text, settings, |run| data::survey(run, &asked.1, &path));
                let survey = survey.map_err(|error| error.to_string());
                reply.found(Finding::Survey(asked, survey), settings);
            });
    }

    fn ask_for_verdicts(&mut self) {
        let (run, text) = (self.results.run, self.results.text.clone());
        let Some(study) = &mut self.study else { return };
        if study.asked.replace(run) == Some(run) {
            return;
        }
        let lesson = study.lesson().clone();
        self.jobs.spawn(
            Lane::Checks,
            self.settings.clone(),
            move |settings, reply| {
                reply.found(
                    Finding::Verdicts(run, lesson.check(&text, settings)),
                    settings,
                );
            },
        );
    }
}
