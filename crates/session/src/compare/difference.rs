//! Telling a difference in outcome from a difference in wording.

use std::collections::BTreeSet;

use serde::Serialize;

use super::Side;
use crate::report::{Failure, FailureKind, Stream};

/// How a step differs between the versions.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize)]
#[serde(rename_all = "snake_case")]
pub enum Difference {
    /// Not at all, warnings aside.
    Same,
    /// Both refuse the same things, in other words.
    Wording,
    /// It passes under 1 and fails under 2.
    NowRejected,
    /// It fails under 1 and passes under 2.
    NowAccepted,
    /// Both pass, and give or print something else.
    OtherValue,
    /// Both fail, for other reasons.
    OtherFailure,
    /// Both refuse an assignment, and leave the object differently.
    OtherState,
}

impl Difference {
    /// Whether a program would behave differently.
    pub fn is_of_outcome(self) -> bool {
        !matches!(self, Self::Same | Self::Wording)
    }

    /// The difference in a few words.
    pub fn describe(self) -> &'static str {
        match self {
            Self::Same => "the same",
            Self::Wording => "only the wording differs",
            Self::NowRejected => "accepted by 1, rejected by 2",
            Self::NowAccepted => "rejected by 1, accepted by 2",
            Self::OtherValue => "another value",
            Self::OtherFailure => "rejected by both, for other reasons",
            Self::OtherState => "rejected by both, but the object is left in another state",
        }
    }

    pub(super) fn between(old: &Side, new: &Side) -> Self {
        let printed = |side: &Side| gist(&side.step.written(Stream::Stdout));
        match (old.step.failure(), new.step.failure()) {
            (None, Some(_)) => Self::NowRejected,
            (Some(_), None) => Self::NowAccepted,
            (Some(first), Some(second)) if !same_reason(first, second) => Self::OtherFailure,
            _ if old.left != new.left => Self::OtherState,
            _ if old.step.ends_like(&new.step) => Self::Same,
            (None, None) if old.step.outcome != new.step.outcome => Self::OtherValue,
            _ if printed(old) != printed(new) => Self::OtherValue,
            _ => Self::Wording,
        }
    }
}

fn same_reason(first: &Failure, second: &Failure) -> bool {
    let fields = |failure: &Failure| -> BTreeSet<String> {
        let heads = failure
            .errors
            .iter()
            .filter_map(|error| error.location.first());
        heads.filter(|it| *it != "__root__").cloned().collect()
    };
    match (first.kind, second.kind) {
        (FailureKind::Validation, FailureKind::Validation) => fields(first) == fields(second),
        _ => first.class == second.class,
    }
}

/// Printed text, with each validation error in it cut down to the fields that it is about.
fn gist(printed: &str) -> Vec<String> {
    let (mut gist, mut in_error) = (Vec::<String>::new(), false);
    let mut lines = printed.lines().peekable();
    while let Some(line) = lines.next() {
        let is_detail = |line: &str| line.starts_with("  ");
        if line.contains(" validation error for ") || line.contains(" validation errors for ") {
            gist.push("validation error".to_owned());
            in_error = true;
        } else if in_error && !is_detail(line) && lines.peek().is_some_and(|next| is_detail(next)) {
            let field = line.split(['.', ' ']).next().unwrap_or_default();
            if field != "__root__" && gist.last().is_none_or(|last| last != field) {
                gist.push(field.to_owned());
            }
        } else if !(in_error && is_detail(line)) {
            gist.push(line.to_owned());
            in_error = false;
        }
    }
    gist
}
