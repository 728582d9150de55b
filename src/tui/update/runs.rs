//! Starting runs, and taking in what the workers answer.

use std::sync::Arc;
use std::time::{Duration, Instant};

use modelpad_session::Version;
use modelpad_session::document::{self, Header, paste_hint};
use modelpad_session::report::{LineIndex, Marked, Report, SyntaxProblem};
use modelpad_session::runner::{self, Settings};

use crate::tui::app::App;
use crate::tui::jobs::{Answer, Lane};
use crate::tui::layout::Pane;
use crate::tui::overlays::Overlay;
use crate::tui::panes::{SchemaRequest, has_output};
use crate::tui::results::Results;

/// How long typing has to pause before work that takes many runs starts.
const REST: Duration = Duration::from_millis(120);

/// The runs that have been started.
#[derive(Debug, Default)]
pub(crate) struct Runs {
    /// The number of the latest.
    pub(crate) latest: u64,
    /// What the latest is a run of.
    input: Option<Input>,
    /// Since when the screen has been waiting for one.
    pub(crate) started: Option<Instant>,
    /// When typing will have paused, while it has not.
    pub(crate) rest_at: Option<Instant>,
    /// Whether the latest came from typing, which is likely to go on at the same place.
    expects_another: bool,
    /// Whether to say how the last step ended, since it was added from outside the editor.
    pub(super) announces_last_step: bool,
}

#[derive(Debug, Clone, Copy, PartialEq)]
struct Input {
    revision: u64,
    chosen_version: Option<Version>,
    last_step: Option<usize>,
}

impl Runs {
    /// Makes the next update run the text again, although it has not changed.
    pub(super) fn invalidate(&mut self) {
        self.input = None;
    }
}

impl App {
    /// Starts a run if the text or the way to run it has changed.
    pub(super) fn start_run(&mut self) {
        self.runs.rest_at.take_if(|at| *at <= self.now);
        let input = Input {
            revision: self.editor.revision(),
            chosen_version: self.chosen_version,
            last_step: self.replay.as_ref().map(|replay| replay.position()),
        };
        if self.runs.input.replace(input) == Some(input) {
            return;
        }
        self.disk.note_edit(self.now);
        self.results.follow(self.editor.text());
        if let Some(glimpse) = &mut self.glimpse {
            glimpse.follow(self.editor.text());
        }
        if self
            .toggles
            .baseline
            .take_if(|(revision, _)| *revision != input.revision)
            .is_some()
        {
            self.results.changed.clear();
            self.panes.schema.forget();
        }
        self.settings = self.current_settings();

        self.runs.latest += 1;
        self.runs.started.get_or_insert(self.now);
        self.runs.rest_at = Some(self.now + REST);
        self.runs.expects_another = self.layout.focus() == Pane::Editor;
        self.jobs.cancel_background();
        let last_in_view = self.editor.line() + self.panes.editor.page();
        let (text, settings) = (self.editor.text(), self.settings.clone());
        self.jobs
            .run(self.runs.latest, text, last_in_view, settings);
    }

    /// How the text is to be run now.
    pub(super) fn current_settings(&self) -> Settings {
        let text = self.editor.text();
        // A header that is half typed leaves the version as it was.
        let unchanged = Header::read(text).is_err().then_some(self.settings.version);
        let version = self.chosen_version.or(unchanged);
        Settings {
            limits: self.settings.limits,
            last_step: self.replay.as_ref().map(|replay| replay.position()),
            ..document::settings(text, self.disk.path(), version, self.moment)
        }
    }

    /// Whether the report is that of the text as it is now.
    pub(super) fn is_up_to_date(&self) -> bool {
        self.results.run == self.runs.latest && *self.results.text == *self.editor.text()
    }

    pub(super) fn take_answer(&mut self, answer: Answer) {
        match answer {
            Answer::Glimpse { run, text, steps } if run == self.runs.latest => {
                let report = Report {
                    steps,
                    ..Report::default()
                };
                let glimpse = self.glimpse.insert(Results::new(run, text, report));
                glimpse.follow(self.editor.text());
            }
            Answer::Report { run, text, report } if run == self.runs.latest => {
                self.take_report(run, text, *report);
            }
            Answer::Schema(request, schema)
                if self.panes.schema.asked.as_ref() == Some(&request) =>
            {
                // While the text is broken, the run that could answer may have been cut short.
                match schema {
                    Err(_) if self.results.problem.is_some() => {
                        self.panes.schema.is_awaited = false
                    }
                    schema => self.panes.schema.show(Some(schema)),
                }
                self.point_into_schema();
            }
            Answer::Completions { line, completions } => self.offer_completions(&line, completions),
            Answer::Trial { line, failure } => {
                if let Some(Overlay::Form(form)) = &mut self.overlay
                    && form.tried == Some(line)
                {
                    form.set_verdict(failure);
                }
            }
            Answer::Finding(finding) => self.take_finding(*finding),
            Answer::Glimpse { .. } | Answer::Report { .. } | Answer::Schema(..) => {}
        }
    }

    fn take_report(&mut self, run: u64, text: Arc<str>, mut report: Report) {
        self.runs.started = None;
        self.glimpse = None;
        let announces = std::mem::take(&mut self.runs.announces_last_step);
        if let Some(problem) = report.syntax_error.take() {
            self.results.problem = Some(with_hint(problem, &text));
            return self.show_errors();
        }
        self.results = Results::new(run, text, report);
        self.results.follow(self.editor.text());
        if let Some((_, before)) = &self.toggles.baseline {
            self.results.compare_with(before);
            self.announce_toggle();
        }
        self.panes.errors.offers = self.find_offers();
        self.show_errors();

        self.pick_tab();
        if announces {
            self.announce_last_step();
        }
    }

    /// Shows the output when there are no errors, until the user picks a tab.
    fn pick_tab(&mut self) {
        let report = &self.results.report;
        if self.following.picks_tab {
            let is_quiet =
                report.failures().next().is_none() && !self.panes.errors.offers.version_1;
            let shows_output = is_quiet && report.steps.iter().any(has_output);
            self.layout.show(if shows_output {
                Pane::Output
            } else {
                Pane::Errors
            });
        }
    }

    fn announce_last_step(&mut self) {
        let Some(step) = self.results.report.steps.last() else {
            return;
        };
        self.message = Some(step.summary()).filter(|summary: &Marked| !summary.is_empty());
        if self.layout.focus() == Pane::Prompt {
            match step.failure() {
                Some(_) => self.layout.show(Pane::Errors),
                None if has_output(step) => self.layout.show(Pane::Output),
                None => {}
            }
        }
    }

    /// Asks for what the panes on screen need beyond the report.
    pub(super) fn ask_for_details(&mut self) {
        self.ask_for_schema();
        if !self.is_running() && std::mem::take(&mut self.runs.expects_another) {
            self.jobs.start_ahead(self.current_step().unwrap_or(0));
        }
        self.try_form();
        if self.is_up_to_date() && self.runs.rest_at.is_none() {
            self.ask_for_findings();
        }
    }

    fn ask_for_schema(&mut self) {
        let wanted = self.model.as_ref().map(|model| SchemaRequest {
            run: self.results.run,
            model: model.name.clone(),
            format: self.panes.schema.format,
        });
        if wanted == self.panes.schema.asked || self.runs.started.is_some() {
            return;
        }
        let name_of = |request: &Option<SchemaRequest>| request.as_ref().map(|it| it.model.clone());
        if name_of(&wanted) != name_of(&self.panes.schema.asked) {
            self.panes.schema.forget();
        }
        self.panes.schema.asked.clone_from(&wanted);
        let Some(request) = wanted else {
            return self.panes.schema.show(None);
        };
        self.panes.schema.is_awaited = true;
        self.jobs.ask(move |run| {
            let schema = run.schema(&request.model, request.format);
            Answer::Schema(request, schema)
        });
    }

    /// Runs the text with the line that the open form would add.
    fn try_form(&mut self) {
        let Some(Overlay::Form(form)) = &mut self.overlay else {
            return;
        };
        let Some(line) = form.line().filter(|line| form.tried.as_ref() != Some(line)) else {
            return;
        };
        form.tried = Some(line.clone());
        let text = format!("{}\n{line}\n", self.editor.text());
        self.jobs.spawn(
            Lane::Trial,
            self.settings.clone(),
            move |settings, reply| {
                let report = runner::run(&text, settings);
                let broken = report.syntax_error.as_ref().map(SyntaxProblem::failure);
                let failure = broken.or_else(|| report.steps.last()?.failure().cloned());
                if !settings.cancel.is_cancelled() {
                    reply.send(Answer::Trial { line, failure });
                }
            },
        );
    }
}

/// A syntax error with its likely cause, if the line looks pasted from a web page.
fn with_hint(mut problem: SyntaxProblem, text: &str) -> SyntaxProblem {
    if let Some(hint) = paste_hint(LineIndex::new(text).line(problem.line).text(text)) {
        problem.message = format!("{}; {hint}", problem.message);
    }
    problem
}
