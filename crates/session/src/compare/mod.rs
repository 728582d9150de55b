//! One text under Pydantic 1 and Pydantic 2, step by step.

mod difference;
mod renames;
#[cfg(test)]
mod tests;

use modelpad_pydantic::Version;
use serde::Serialize;

pub use difference::Difference;
pub use renames::Rename;

use crate::report::{
    Marked, Outcome, Role, Step, StepKind, Stream, SyntaxProblem, Tree, highlight,
};
use crate::runner::{self, Settings};

/// How a text runs under each version.
#[derive(Debug, Clone, Default, PartialEq, Serialize)]
pub struct Comparison {
    /// One row a step.
    pub steps: Vec<Row>,
    /// What the text uses that version 2 calls something else, in order of first use.
    pub renames: Vec<Rename>,
}

/// One step under both versions.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Row {
    /// The step's first line.
    pub line: usize,
    /// The first line of its source.
    pub source: String,
    /// How the two differ.
    pub difference: Difference,
    /// Under Pydantic 1.
    pub v1: Side,
    /// Under Pydantic 2.
    pub v2: Side,
}

/// One step under one version.
#[derive(Debug, Clone, PartialEq, Serialize)]
pub struct Side {
    /// What it did.
    #[serde(flatten)]
    pub step: Step,
    /// For a failed assignment to an attribute, the object as that left it.
    pub left: Option<String>,
}

/// Runs `text` under both versions.
pub fn compare(text: &str, settings: &Settings) -> Result<Comparison, SyntaxProblem> {
    let (old, new) = (
        sides(text, settings, Version::V1)?,
        sides(text, settings, Version::V2)?,
    );
    let warnings: String = new
        .iter()
        .map(|side| side.step.written(Stream::Stderr))
        .collect();
    let rows = old.into_iter().zip(new).map(|(v1, v2)| Row {
        line: v1.step.line,
        source: v1
            .step
            .span
            .text(text)
            .lines()
            .find(|it| !it.starts_with('@'))
            .unwrap_or_default()
            .to_owned(),
        difference: Difference::between(&v1, &v2),
        v1,
        v2,
    });
    Ok(Comparison {
        steps: rows.collect(),
        renames: renames::used_in(text, &warnings),
    })
}

fn sides(text: &str, settings: &Settings, version: Version) -> Result<Vec<Side>, SyntaxProblem> {
    let settings = Settings {
        version,
        last_step: None,
        ..settings.clone()
    };
    let report = runner::run(text, &settings);
    let sides = report.steps.into_iter().enumerate().map(|(index, step)| {
        let target = step.span.text(text).split_once('.').map(|(name, _)| name);
        let is_failed_assignment = step.kind == StepKind::Assignment && step.failure().is_some();
        let target = target
            .filter(|name| is_failed_assignment && modelpad_value::builtins::is_identifier(name));
        let up_to_here = || Settings {
            last_step: Some(index),
            ..settings.clone()
        };
        let left = target.and_then(|name| {
            runner::with_run(text, &up_to_here(), |run| {
                run.evaluate(name, |it| Ok(it.repr()?.to_string())).ok()
            })
        });
        Side { step, left }
    });
    report.syntax_error.map_or_else(|| Ok(sides.collect()), Err)
}

impl Comparison {
    /// One line that counts the differences.
    pub fn summary(&self) -> Marked {
        let count = |test: fn(Difference) -> bool| {
            self.steps.iter().filter(|row| test(row.difference)).count()
        };
        let (outcome, wording) = (
            count(Difference::is_of_outcome),
            count(|it| it == Difference::Wording),
        );
        let same = self.steps.len() - outcome - wording;
        let role = if outcome == 0 {
            Role::Success
        } else {
            Role::Warning
        };
        Marked::of(
            role,
            format!(
                "Steps: {outcome} with another outcome, {wording} only worded differently, {same} the same"
            ),
        )
    }

    /// An outline for each step that has something to show, keyed by its line, then the renames.
    pub fn trees(&self) -> Vec<Tree> {
        let mut trees: Vec<Tree> = self.steps.iter().filter_map(Row::tree).collect();
        if !self.renames.is_empty() {
            let heading = Tree::new("renames", Marked::of(Role::Heading, "In Pydantic 2"));
            trees.push(heading.with_children(self.renames.iter().map(Rename::tree)));
        }
        trees
    }
}

impl Row {
    fn tree(&self) -> Option<Tree> {
        let (sign, role) = match self.difference {
            Difference::Same => ("=", Role::Muted),
            Difference::Wording => ("~", Role::Muted),
            _ => ("≠", Role::Warning),
        };
        let label =
            Marked::of(role, format!("{sign} {:<3} ", self.line)).then(highlight(&self.source));
        let side = |name: &str, side: &Side| {
            Tree::new(
                name,
                Marked::of(Role::Type, format!("{name}  ")).then(side.shown()),
            )
        };
        let children = match self.difference {
            Difference::Same if self.v1.shown().is_empty() => return None,
            Difference::Same => vec![side("both", &self.v2)],
            difference => vec![
                Tree::new("", Marked::of(role, difference.describe())),
                side("v1", &self.v1),
                side("v2", &self.v2),
            ],
        };
        Some(Tree::new(self.line.to_string(), label).with_children(children))
    }
}

impl Side {
    /// The step's prints and ending, without warnings, which the renames stand for.
    fn shown(&self) -> Marked {
        let printed = self.step.written(Stream::Stdout);
        let mut lines: Vec<Marked> = printed.lines().map(Marked::plain).collect();
        match &self.step.outcome {
            Outcome::Done => {}
            Outcome::Value { repr } | Outcome::Assigned { repr, .. } => {
                lines.push(Marked::of(Role::Success, "✓ ").then(highlight(repr)));
            }
            Outcome::Failed(failure) if failure.errors.is_empty() => {
                lines.push(Marked::of(Role::Error, "✗ ").then(failure.brief()));
            }
            Outcome::Failed(failure) => lines.extend(failure.errors.iter().map(|error| {
                let place =
                    Some(error.dotted_location() + ": ").filter(|_| !error.location.is_empty());
                let line =
                    Marked::of(Role::Error, "✗ ").with(Role::Field, place.unwrap_or_default());
                line.with(Role::Plain, &error.message)
                    .with(Role::Muted, format!(" [{}]", error.error_type))
            })),
        }
        lines.extend(
            self.left
                .iter()
                .map(|repr| Marked::of(Role::Muted, "leaves ").then(highlight(repr))),
        );
        Marked::join(lines, "\n    ")
    }
}
