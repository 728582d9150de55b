//! The last run that had no syntax error, placed against a text that may have moved on.

use std::sync::Arc;

use modelpad_session::report::{LineIndex, Report, Span, Step, StepKind, SyntaxProblem};

use super::editor::changed_spans;

#[derive(Debug, Default)]
pub(super) struct Results {
    /// Which run this is.
    pub(super) run: u64,
    /// The text that ran. The report's spans and lines are in this.
    pub(super) text: Arc<str>,
    pub(super) index: LineIndex,
    pub(super) report: Report,
    /// Why a later text could not run. While this is set, the report is stale.
    pub(super) problem: Option<SyntaxProblem>,
    /// The steps that the last toggle made end differently.
    pub(super) changed: Vec<usize>,
    /// The part of `text` that has been edited since, and what stands there now.
    edited: (Span, Span),
}

impl Results {
    pub(super) fn new(run: u64, text: Arc<str>, report: Report) -> Self {
        Self {
            run,
            index: LineIndex::new(&text),
            text,
            report,
            ..Self::default()
        }
    }

    /// Takes note of the editor's text.
    pub(super) fn follow(&mut self, text: &str) {
        self.edited = changed_spans(&self.text, text);
    }

    /// Where a span of the report is in the editor. The edited part has no place.
    pub(super) fn place(&self, span: Span) -> Option<Span> {
        let (old, new) = self.edited;
        if span.end <= old.start {
            return Some(span);
        }
        let moved = |offset| offset - old.end + new.end;
        (span.start >= old.end).then(|| Span::new(moved(span.start), moved(span.end)))
    }

    /// The step that a cursor in the editor is on or below.
    pub(super) fn step_at(&self, cursor: usize) -> Option<usize> {
        let (old, new) = self.edited;
        let offset = match cursor.checked_sub(new.end) {
            Some(beyond) => old.end + beyond,
            None => cursor.min(old.start),
        };
        self.report.step_before(self.index.line_of(offset))
    }

    /// The line, in the text that ran, that carries a step's outcome.
    pub(super) fn outcome_line(&self, step: &Step) -> Span {
        let failed_at = step.failure().map(|failure| failure.line);
        let within = failed_at.filter(|line| (step.line..=step.last_line).contains(line));
        self.index.line(within.unwrap_or(step.last_line))
    }

    /// The first line of a step's source.
    pub(super) fn headline(&self, step: &Step) -> &str {
        step.span
            .text(&self.text)
            .lines()
            .next()
            .unwrap_or_default()
    }

    /// Finds the steps that end differently from those of `before`, a run of the same steps.
    pub(super) fn compare_with(&mut self, before: &Report) {
        // A toggle may add an import, and changes the number of no other steps.
        let counts = |step: &Step| step.kind != StepKind::Import;
        let steps = self.report.steps.iter().enumerate();
        let pairs = steps
            .filter(|(_, step)| counts(step))
            .zip(before.steps.iter().filter(|step| counts(step)));
        self.changed = pairs
            .filter(|((_, step), earlier)| !step.ends_like(earlier))
            .map(|((index, _), _)| index)
            .collect();
    }
}
