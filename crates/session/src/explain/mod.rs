//! Why each step ended as it did, and what would change that.
//!
//! Every explanation is read from the engine's trace of a real run, never from the source.

mod coerce;
mod config;
mod detail;
mod ending;
mod outside;
mod prose;
mod reasons;
#[cfg(test)]
mod tests;
mod topics;
mod union;
mod validators;
mod walk;
mod what_if;

use serde::Serialize;

pub use coerce::coercions;
pub use detail::{Detail, NodePlace};
pub use topics::{topic, topic_names};
pub use what_if::{Effect, Suggestion, WhatIf, what_if, what_if_each};

use crate::report::{Marked, Report, Role, StepKind, SyntaxProblem, Tree, highlight};
use crate::runner::{self, Run, Settings, Tracing};

/// Why one step ended as it did.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Explanation {
    /// The step's index.
    pub step: usize,
    /// Its first line.
    pub line: usize,
    /// The source on that line.
    pub source: String,
    /// What happened in plain words: a verdict for each validation, with the reasons under it.
    pub summary: Vec<Tree>,
    /// What a failed assignment left of its object.
    #[serde(skip)]
    pub aftermath: Option<Marked>,
    /// Each validation, node by node.
    pub trace: Vec<Detail>,
}

/// Why there is no step to explain.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum NoStep {
    /// The text is not Python.
    #[error("line {}: SyntaxError: {}", .0.line, .0.message)]
    Syntax(SyntaxProblem),
    /// The line is not part of a statement.
    #[error("there is no step on line {0}")]
    Line(usize),
    /// The text has no statements.
    #[error("there is no step to explain yet")]
    Empty,
}

/// Explains the step with this index, by running the text up to it.
pub fn why(text: &str, settings: &Settings, step: usize) -> Option<Explanation> {
    let settings = Settings {
        last_step: Some(step),
        tracing: Tracing::Step(step),
        ..settings.clone()
    };
    runner::with_run(text, &settings, |run| explain(run, &run.report(), step))
}

/// Explains every step but the imports.
pub fn why_all(text: &str, settings: &Settings) -> Result<Vec<Explanation>, NoStep> {
    let traced = Settings {
        tracing: Tracing::All,
        ..settings.clone()
    };
    runner::with_run(text, &traced, |run| {
        let mut report = run.report();
        if let Some(problem) = report.syntax_error.take() {
            return Err(NoStep::Syntax(problem));
        }
        let steps = report.steps.iter().enumerate();
        let last_toggle = steps
            .clone()
            .rfind(|(_, step)| step.kind == StepKind::Toggle);
        let explained = steps.filter(|(_, step)| step.kind != StepKind::Import);
        // A toggle runs the steps above it again, so this run no longer has their first traces.
        let explanations = explained.filter_map(|(index, _)| match last_toggle {
            Some((toggle, _)) if index < toggle => why(text, settings, index),
            _ => explain(run, &report, index),
        });
        Ok(explanations.collect())
    })
}

/// The index of the step on a line, or of the last statement.
pub fn step_on(text: &str, settings: &Settings, line: Option<usize>) -> Result<usize, NoStep> {
    let report = runner::run(text, settings);
    if let Some(problem) = report.syntax_error {
        return Err(NoStep::Syntax(problem));
    }
    let last = || {
        report
            .steps
            .iter()
            .rposition(|step| step.kind != StepKind::Toggle)
    };
    match line {
        Some(line) => report.step_at(line).ok_or(NoStep::Line(line)),
        None => last().ok_or(NoStep::Empty),
    }
}

/// All about the step on a line, or the last step: its summary, what-if, and trace.
pub fn why_text(text: &str, settings: &Settings, line: Option<usize>) -> Result<Marked, NoStep> {
    let step = step_on(text, settings, line)?;
    let explanation = why(text, settings, step).ok_or(NoStep::Empty)?;
    let what_if = what_if(text, settings, step);
    Ok(explanation
        .marked()
        .then(what_if.marked())
        .then(explanation.marked_trace()))
}

fn explain(run: &Run, report: &Report, index: usize) -> Option<Explanation> {
    let step = report.steps.get(index)?;
    let source = step
        .span
        .text(run.text())
        .lines()
        .next()
        .unwrap_or_default();
    let trace = run.trace(index);
    let events = trace.map_or(&[][..], |trace| &trace.events);
    let mut summary = walk::summarize(events);
    summary.extend(trace.into_iter().flat_map(outside::changes_in_place));
    let described = outside::describe_step(run, report, step, summary.is_empty());
    summary.extend(described);
    Some(Explanation {
        step: index,
        line: step.line,
        source: source.to_owned(),
        summary,
        aftermath: outside::aftermath(events),
        trace: detail::details(run, report, step, events),
    })
}

impl Explanation {
    /// The step and its summary. Every line ends with a line feed.
    pub fn marked(&self) -> Marked {
        let mut text = Marked::of(Role::Muted, format!("{}  ", self.line))
            .then(highlight(&self.source))
            .with(Role::Plain, "\n");
        for verdict in &self.summary {
            text.push(Role::Plain, "  ");
            text.append(verdict.label.clone().with(Role::Plain, "\n"));
            for reason in &verdict.children {
                text.push(Role::Muted, "    • ");
                text.append(reason.label.clone().with(Role::Plain, "\n"));
            }
        }
        text
    }

    /// The trace with branches drawn, under a heading. Empty if nothing was validated.
    pub fn marked_trace(&self) -> Marked {
        let trees = self.trace.iter().map(|detail| detail.tree().drawn());
        let lines = trees.flat_map(|tree| tree.lines());
        let lines = lines.map(|line| Marked::plain("    ").then(line).with(Role::Plain, "\n"));
        let heading = if self.trace.is_empty() {
            ""
        } else {
            "  Trace\n"
        };
        lines.fold(Marked::of(Role::Heading, heading), Marked::then)
    }
}
