//! What a worker keeps between one text and the next.

use std::time::{Duration, Instant};

use modelpad_python::Program;

use super::plan::{Item, Plan};
use super::{Cancel, Run, Settings};
use crate::report::{FailureKind, Report, Step, SyntaxProblem};

/// A text that takes longer than this gets no head start, which could keep a question waiting.
const SLOWEST_HEAD_START: Duration = Duration::from_millis(250);
/// An older head start is dropped, since a module that it imported may have changed.
const OLDEST_HEAD_START: Duration = Duration::from_secs(2);

/// A request to see the first steps of a run before the rest have run.
pub struct Glimpse {
    /// The last line on which a wanted step may start.
    pub last_line: usize,
    /// Takes the steps, which are not yet linked to their models. It is not called if they are
    /// all the steps that there are.
    pub show: Box<dyn FnOnce(Vec<Step>) + Send>,
}

/// A worker's latest run.
#[derive(Default)]
pub(super) struct Latest {
    run: Option<Run>,
    /// When the run began, if it has done only the steps before the one that is being edited.
    head_start: Option<Instant>,
}

impl Latest {
    /// Runs a text. One with a syntax error leaves the latest run as it is.
    pub fn run(
        &mut self,
        text: &str,
        settings: Settings,
        glimpse: Option<Glimpse>,
    ) -> Result<Report, SyntaxProblem> {
        let plan = Plan::of(text, &settings, self.program())?;
        let head_start = self.head_start.take();
        let is_fresh = head_start.is_some_and(|since| since.elapsed() < OLDEST_HEAD_START);
        // A thread has one run at a time, so any other has to go first.
        let begun = self.run.take();
        let cancel = settings.cancel.clone();
        let begun = begun.filter(|run| is_fresh && run.begins(&plan, &settings));
        let mut run = begun.unwrap_or_else(|| Run::empty(settings));
        run.cancel_by(cancel.clone());
        if let Some(Glimpse { last_line, show }) = glimpse {
            let count = plan.count_through(last_line);
            // Going on after a pause applies the toggles to the text again.
            if count < plan.items.len() {
                run.follow_to(&plan, count);
                if !cancel.is_cancelled() {
                    show(run.steps().to_vec());
                }
            }
        }
        run.follow(&plan);
        Ok(self.run.insert(run).report())
    }

    /// The run, whole and ready for a question.
    pub fn finished(&mut self) -> Option<&mut Run> {
        // What stopped an earlier job is not meant for this one.
        self.run.as_ref()?.settings().cancel.reset();
        if self.head_start.take().is_some() {
            let plan = self.plan()?;
            self.run.as_mut()?.follow(&plan);
        }
        self.run.as_mut()
    }

    /// Replaces the run with a new one of the same text, which waits before step `step`.
    pub fn start_ahead(&mut self, step: usize) {
        let Some(run) = &self.run else {
            return;
        };
        let is_repeatable = run.settings().clock.is_some() && run.settings().seed.is_some();
        let mut failures = run.steps().iter().filter_map(Step::failure);
        let was_stopped = failures.any(|failure| failure.kind == FailureKind::Interrupted);
        if !is_repeatable || was_stopped || run.elapsed() > SLOWEST_HEAD_START {
            return;
        }
        let Some(plan) = self.plan() else {
            return;
        };
        // A toggle edits the text as a whole, so what follows one is not known yet.
        let is_statement = |item: &&Item| matches!(item, Item::Statement(..));
        let count = plan
            .items
            .iter()
            .take(step)
            .take_while(is_statement)
            .count();
        // This is not to be cut short, since the key that would do that is the one that it is for.
        let settings = Settings {
            cancel: Cancel::default(),
            ..run.settings().clone()
        };
        self.run = None;
        let run = self.run.insert(Run::empty(settings));
        run.follow_to(&plan, count);
        self.head_start = Some(Instant::now());
    }

    fn program(&self) -> Option<&Program> {
        self.run.as_ref()?.program()
    }

    fn plan(&self) -> Option<Plan> {
        let run = self.run.as_ref()?;
        Some(Plan::of_program(run.program()?.clone(), run.settings()))
    }
}
