//! How two runs of one step differ.

use modelpad_engine::trace::{self, Bypass, Event, Note};

use super::Effect;
use super::prose::{code, shortened};
use crate::report::{Failure, FailureKind, Outcome, Step, Stream};
use crate::runner::Run;

/// How much of two texts is quoted before the place where they part.
const LEAD: usize = 24;

/// One run of a document.
pub(super) struct Attempt {
    steps: Vec<Step>,
    /// For each step, how its validations ended. A `try` block hides these from its outcome.
    verdicts: Vec<Vec<Verdict>>,
}

/// An [`Attempt`] up to the step in question.
pub(super) struct Ending<'a> {
    pub(super) steps: &'a [Step],
    verdicts: &'a [Verdict],
}

#[derive(PartialEq)]
enum Verdict {
    Accepted,
    /// The types of the errors.
    Rejected(Vec<String>),
}

pub(super) struct Difference {
    pub(super) effect: Effect,
    /// The errors, or the end of a sentence that starts with "it".
    pub(super) detail: String,
}

impl Attempt {
    pub(super) fn of(run: &Run) -> Self {
        let steps = run.steps().to_vec();
        let verdicts = (0..steps.len()).map(|step| Verdict::of(events(run, step)));
        Self {
            verdicts: verdicts.collect(),
            steps,
        }
    }

    pub(super) fn at(&self, step: usize) -> Option<Ending<'_>> {
        Some(Ending {
            steps: self.steps.get(..=step)?,
            verdicts: self.verdicts.get(step)?,
        })
    }
}

pub(super) fn events(run: &Run, step: usize) -> &[Event] {
    run.trace(step).map_or(&[], |trace| &trace.events)
}

impl Verdict {
    fn of(events: &[Event]) -> Vec<Self> {
        let refused = |error_type: &str| Some(Self::Rejected(vec![error_type.to_owned()]));
        let verdicts = events.iter().filter_map(|event| match event {
            Event::Step(step) => match &step.outcome {
                trace::Outcome::Failed { errors, .. } => Some(Self::Rejected(
                    errors.iter().map(|it| it.error_type.clone()).collect(),
                )),
                trace::Outcome::Raised(exception) => refused(exception.split(':').next()?),
                _ => Some(Self::Accepted),
            },
            Event::Note(Note::Bypassed { how, .. }) => match how {
                Bypass::FrozenModel => refused("frozen_instance"),
                Bypass::FrozenField => refused("frozen_field"),
                _ => Some(Self::Accepted),
            },
            Event::Note(_) => None,
        });
        verdicts.collect()
    }

    fn of_step(step: &Step) -> Self {
        match step.failure() {
            None => Self::Accepted,
            Some(Failure { errors, class, .. }) if errors.is_empty() => {
                Self::Rejected(vec![class.clone()])
            }
            Some(failure) => Self::Rejected(
                failure
                    .errors
                    .iter()
                    .map(|it| it.error_type.clone())
                    .collect(),
            ),
        }
    }

    fn differs_from(&self, plain: &Self) -> Option<Difference> {
        let (effect, errors) = match (plain, self) {
            (Self::Accepted, Self::Accepted) => return None,
            // To add errors to a failure is no news.
            (Self::Rejected(was), Self::Rejected(is))
                if was.iter().all(|it| is.contains(it)) && was.len() <= is.len() =>
            {
                return None;
            }
            (_, Self::Accepted) => (Effect::Passes, &[][..]),
            (Self::Accepted, Self::Rejected(errors)) => (Effect::Rejected, &errors[..]),
            (Self::Rejected(_), Self::Rejected(errors)) => (Effect::OtherErrors, &errors[..]),
        };
        let detail = shortened(&errors.join(", "));
        Some(Difference { effect, detail })
    }
}

impl Ending<'_> {
    /// How the step ends differently with `option` changed, unless only in wording.
    pub(super) fn differs_from(&self, plain: &Self, option: &str) -> Option<Difference> {
        let (before, step) = (plain.steps.last()?, self.steps.last()?);
        // It would fail only because what it builds on is gone, or because it was stopped.
        let is_collateral = step.failure().is_some_and(|failure| match failure.kind {
            FailureKind::Validation => false,
            FailureKind::Exception => self.breaks_earlier_step(plain),
            _ => true,
        });
        if step.ends_like(before) || is_collateral {
            return None;
        }
        let mut inner = self.verdicts.iter().zip(plain.verdicts);
        let outer = Verdict::of_step(step).differs_from(&Verdict::of_step(before));
        let in_verdict =
            outer.or_else(|| inner.find_map(|(tried, plain)| tried.differs_from(plain)));
        if in_verdict.is_some() || step.failure().is_some() || self.verdicts != plain.verdicts {
            return in_verdict;
        }
        let (verb, was, is) = match (&before.outcome, &step.outcome) {
            (Outcome::Value { repr: was }, Outcome::Value { repr: is })
            | (Outcome::Assigned { repr: was, .. }, Outcome::Assigned { repr: is, .. })
                if was != is =>
            {
                ("gives", was.clone(), is.clone())
            }
            _ => (
                "prints",
                before.written(Stream::Stdout),
                step.written(Stream::Stdout),
            ),
        };
        // A step that prints the config, or an error's text, has not ended differently for that.
        let is_echo = was.matches(option).count() != is.matches(option).count();
        let is_wording = matches!(option, "hide_input_in_errors" | "loc_by_alias");
        (!is_echo && !is_wording).then(|| Difference {
            effect: Effect::OtherResult,
            detail: format!("{verb} {}", excerpt(&was, &is)),
        })
    }

    pub(super) fn breaks_earlier_step(&self, plain: &Self) -> bool {
        let mut earlier = self.steps.iter().zip(plain.steps).rev().skip(1);
        earlier.any(|(is, was)| is.failure().is_some() && was.failure().is_none())
    }
}

/// The part of `is` where it stops being `was`.
fn excerpt(was: &str, is: &str) -> String {
    let shared = was
        .bytes()
        .zip(is.bytes())
        .take_while(|(one, other)| one == other);
    let parting = is.floor_char_boundary(shared.count());
    let line_start = is[..parting].rfind('\n').map_or(0, |at| at + 1);
    let lead = is.floor_char_boundary(parting.saturating_sub(LEAD));
    let word = is[..lead]
        .rfind(' ')
        .map(|at| at + 1)
        .filter(|at| *at > line_start + LEAD);
    match is[word.unwrap_or(line_start)..].lines().next() {
        Some(line) if word.is_some() => format!("…{}", code(shortened(line))),
        Some(line) => code(shortened(line.trim())),
        None => "less".to_owned(),
    }
}
