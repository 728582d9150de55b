//! Checking a learner's code by what it does, and a teacher's lesson by the same means.

use super::{Lesson, Question};
use crate::report::{Marked, Outcome, Role, Step, Stream, highlight};
use crate::runner::{self, Settings};

/// Some code to run after the learner's, and how its last statement should end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Check {
    /// One or more statements. All but the last must pass.
    pub code: String,
    /// How the last should end.
    pub expectation: Expectation,
}

/// How a statement should end.
#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Expectation {
    /// Without an error.
    Passes,
    /// With a value of this repr, or having printed this.
    Gives(String),
    /// With this error type among its errors, or with an exception of this class.
    Fails(String),
}

/// How a check went.
#[derive(Debug, Clone, PartialEq)]
pub struct Verdict {
    /// Whether the code behaved as it should.
    pub passed: bool,
    /// The check's code and expectation, on one line.
    pub label: Marked,
    /// What happened instead; empty if it passed.
    pub instead: Marked,
}

impl Expectation {
    fn is_met_by(&self, step: &Step) -> bool {
        match (self, &step.outcome) {
            (Self::Fails(name), Outcome::Failed(failure)) => {
                failure.class == *name
                    || failure.errors.iter().any(|error| error.error_type == *name)
            }
            (Self::Fails(_), _) | (_, Outcome::Failed(_)) => false,
            (Self::Passes, _) => true,
            (Self::Gives(expected), _) => result_of(step) == *expected,
        }
    }

    fn marked(&self) -> Marked {
        match self {
            Self::Passes => Marked::of(Role::Muted, " passes"),
            Self::Gives(repr) => Marked::of(Role::Muted, " gives ").then(highlight(repr)),
            Self::Fails(name) => Marked::of(Role::Muted, " fails with ").with(Role::Option, name),
        }
    }
}

fn result_of(step: &Step) -> String {
    match (&step.outcome, step.written(Stream::Stdout)) {
        (Outcome::Value { repr } | Outcome::Assigned { repr, .. }, _) => repr.clone(),
        (_, printed) if printed.is_empty() => "None".to_owned(),
        (_, printed) => printed.trim_end().to_owned(),
    }
}

fn describe(step: &Step) -> Marked {
    match step.failure() {
        Some(failure) => Marked::of(Role::Muted, "it fails with ").then(failure.brief()),
        None => Marked::of(Role::Muted, "it gives ").then(highlight(&result_of(step))),
    }
}

/// The step that decides: the first to fail, or else the last.
fn deciding(steps: &[Step]) -> Option<(&Step, bool)> {
    let index = steps.iter().position(|step| step.failure().is_some());
    let index = index.or(steps.len().checked_sub(1))?;
    Some((&steps[index], index + 1 == steps.len()))
}

impl Check {
    fn judge(&self, steps: &[Step]) -> Verdict {
        let decided = deciding(steps);
        let passed =
            decided.is_some_and(|(step, is_last)| is_last && self.expectation.is_met_by(step));
        let instead = match decided {
            _ if passed => Marked::new(),
            Some((step, _)) => describe(step),
            None => Marked::of(Role::Muted, "the code has a syntax error"),
        };
        let code = Vec::from_iter(self.code.lines().map(str::trim))
            .join("; ")
            .replace(":; ", ": ");
        Verdict {
            passed,
            label: highlight(&code).then(self.expectation.marked()),
            instead,
        }
    }
}

impl Lesson {
    /// Runs the checks after `text`, one after another.
    pub fn check(&self, text: &str, settings: &Settings) -> Vec<Verdict> {
        let codes = self.checks.iter().map(|check| check.code.as_str());
        let steps = self.run_after(text, codes, settings);
        self.checks
            .iter()
            .zip(steps)
            .map(|(check, steps)| check.judge(&steps))
            .collect()
    }

    /// What the code of the question really does, as a REPL would show it.
    pub fn reveal(&self, settings: &Settings) -> Marked {
        let steps = self.prediction_steps(settings);
        steps
            .iter()
            .fold(Marked::new(), |text, step| text.then(step.transcript()))
    }

    /// What is wrong with the lesson itself: the starter must fail a check, the solution must pass
    /// them all, and the ticked answer must be the only one that the engine agrees with.
    pub fn faults(&self, settings: &Settings) -> Vec<String> {
        let mut faults = Vec::new();
        for (part, text) in [("starter", &self.starter), ("solution", &self.solution)] {
            let problem = runner::run(
                text,
                &Settings {
                    last_step: Some(0),
                    ..settings.clone()
                },
            )
            .syntax_error;
            faults.extend(
                problem.map(|it| format!("line {} of the {part}: {}", it.line, it.message)),
            );
        }
        if self
            .check(&self.starter, settings)
            .iter()
            .all(|verdict| verdict.passed)
        {
            faults.push("the starter already passes every check".to_owned());
        }
        let failed = self
            .check(&self.solution, settings)
            .into_iter()
            .filter(|verdict| !verdict.passed);
        faults.extend(failed.map(|it| {
            format!(
                "the solution fails the check `{}`: {}",
                it.label, it.instead
            )
        }));
        if let Some(question) = &self.question {
            faults.extend(question.fault(&self.prediction_steps(settings)));
        }
        faults
    }

    fn prediction_steps(&self, settings: &Settings) -> Vec<Step> {
        let code = self.question.iter().map(|question| question.code.as_str());
        self.run_after(&self.starter, code, settings).concat()
    }

    /// The steps of each piece of code, run in turn after `text`.
    fn run_after<'a>(
        &self,
        text: &str,
        codes: impl Iterator<Item = &'a str>,
        settings: &Settings,
    ) -> Vec<Vec<Step>> {
        let mut whole = format!("{text}\n");
        let places = codes.map(|code| {
            let start = whole.len();
            whole.extend([code, "\n"]);
            start..whole.len()
        });
        let places: Vec<_> = places.collect();
        let settings = Settings {
            version: self.version,
            last_step: None,
            ..settings.clone()
        };
        let steps = runner::run(&whole, &settings).steps;
        let within = |place: std::ops::Range<usize>| {
            steps
                .iter()
                .filter(|step| place.contains(&step.span.start))
                .cloned()
                .collect()
        };
        places.into_iter().map(within).collect()
    }
}

impl Question {
    /// A prediction is about the last step, whatever became of those before it.
    fn fault(&self, steps: &[Step]) -> Option<String> {
        let Some(step) = steps.last() else {
            return Some("the predict cell is not Python".to_owned());
        };
        let is_right = |choice: &String| {
            let outcome = choice.split('`').nth(1).unwrap_or_default().to_owned();
            Expectation::Fails(outcome.clone()).is_met_by(step)
                || Expectation::Gives(outcome).is_met_by(step)
        };
        let agrees = self
            .choices
            .iter()
            .enumerate()
            .all(|(index, choice)| is_right(choice) == (index == self.answer));
        (!agrees).then(|| {
            format!(
                "the ticked choice is not the one right answer: {}",
                describe(step)
            )
        })
    }
}
