//! What happened around validation, or without it.

use modelpad_engine::trace::{self, Bypass, Event, Note, Outcome, Subject};
use modelpad_pydantic::Version;

use super::config::Owner;
use super::prose::{code, counted, line, listed, prose, shortened, value};
use crate::report::{FailureKind, Marked, Origin, Report, Slot, Step, StepKind, Tree};
use crate::runner::{Run, Trace};

/// The verdict for a note that is part of no validation.
pub(super) fn without_validation(note: &Note) -> Option<Tree> {
    match note {
        Note::Bypassed {
            how,
            class,
            names,
            before,
            after,
        } => {
            let owner = Owner::named(class);
            let (verdict, reason) =
                bypass(*how, class, &listed(names.iter().map(code)), owner.as_ref());
            let state = match before {
                Some(before) if before == after => {
                    format!("The object is unchanged: {}.", value(after))
                }
                Some(before) => format!(
                    "The object was {}, and the result is {}.",
                    value(before),
                    value(after)
                ),
                None if matches!(how, Bypass::FrozenModel | Bypass::FrozenField) => {
                    format!("The object is unchanged: {}.", value(after))
                }
                None => format!("The result is {}.", value(after)),
            };
            let misnamed = owner.and_then(|owner| owner.misnamed_config());
            // A picture of an object leaves out its private attributes.
            let state = Some(state).filter(|_| *how != Bypass::PrivateAssignment);
            let reasons = [Some(reason), misnamed, state].into_iter().flatten();
            Some(line(&verdict).with_children(reasons.map(|reason| line(&reason))))
        }
        Note::FieldsLeftOut {
            actual,
            declared,
            fields,
        } => {
            let verdict = format!("! The dump left out {}.", listed(fields.iter().map(code)));
            let reason = format!(
                "The value is an instance of {}, but it is dumped as the declared type {}. {} or {} keeps a subclass's fields.",
                code(actual),
                code(declared),
                code("SerializeAsAny"),
                code("polymorphic_serialization=True"),
            );
            Some(line(&verdict).with_children([line(&reason)]))
        }
        Note::Truncated => Some(line("… The trace reached its size limit, and stops here.")),
        _ => None,
    }
}

fn bypass(how: Bypass, class: &str, names: &str, owner: Option<&Owner>) -> (String, String) {
    let cite = |option| owner.and_then(|owner| owner.cite(option));
    let is_version_1 = owner.is_some_and(|owner| owner.version == Version::V1);
    let method = |name| {
        code(format!(
            "{}{name}",
            if is_version_1 { "" } else { "model_" }
        ))
    };
    let class = code(class);
    let assigned = format!("! The assignment to {names} was not validated.");
    let refused = format!("✗ {class} refused the assignment to {names}.");
    match how {
        Bypass::Assignment => {
            let off = format!(
                "{} is off for {class}, as it is by default",
                code("validate_assignment")
            );
            let off = cite("validate_assignment").map_or(off, |it| format!("{class} has {it}"));
            (assigned, format!("{off}, so any value is stored as it is."))
        }
        Bypass::PrivateAssignment => (
            assigned,
            "Private attributes are never validated.".to_owned(),
        ),
        Bypass::Construct => (
            format!("! An instance of {class} was made without validation."),
            format!("{} trusts its values as they are.", method("construct")),
        ),
        Bypass::CopyUpdate => (
            format!(
                "! An instance of {class} was copied, and the update of {names} was not validated."
            ),
            format!(
                "{} trusts its values as they are.",
                method("copy(update=...)")
            ),
        ),
        Bypass::FrozenModel => {
            let option = cite("frozen")
                .or_else(|| cite("allow_mutation"))
                .unwrap_or_else(|| code("frozen=True"));
            (
                refused,
                format!("{option} allows no assignment, whatever the value."),
            )
        }
        Bypass::FrozenField => (refused, format!("The field has {}.", code("frozen=True"))),
    }
}

/// What a validated assignment left behind.
pub(super) fn around_assignment(step: &trace::Step) -> Vec<String> {
    let Subject::Assignment { title, .. } = &step.subject else {
        return Vec::new();
    };
    let has_passed = matches!(step.outcome, Outcome::Passed { .. });
    let state = step.notes().find_map(|note| match note {
        Note::Assigned { before, after } if before == after => {
            Some(format!("The object is unchanged: {}.", value(after)))
        }
        Note::Assigned { before, after } if has_passed => {
            Some(format!("The object was {}, and is now {}.", value(before), value(after)))
        }
        Note::Assigned { before, after } => Some(format!(
            "The rejected value stays assigned, since it is stored before the model's after validators run: \
             the object was {}, and is now {}.",
            value(before),
            value(after),
        )),
        _ => None,
    });
    let option = Owner::named(title).and_then(|owner| owner.cite("validate_assignment"));
    let option = option.map(|option| format!("Assignments are checked because of {option}."));
    state.into_iter().chain(option).collect()
}

/// In a few words, what the last assignment left of its object, if it failed.
pub(super) fn aftermath(events: &[Event]) -> Option<Marked> {
    let Some(Event::Step(
        step @ trace::Step {
            outcome: Outcome::Failed { .. },
            ..
        },
    )) = events.last()
    else {
        return None;
    };
    step.notes().find_map(|note| match note {
        Note::Assigned { before, after } if before == after => {
            Some(prose(&format!("unchanged: {}", value(after))))
        }
        Note::Assigned { after, .. } => {
            Some(prose(&format!("! the value stays: {}", value(after))))
        }
        _ => None,
    })
}

/// The values inside objects that a step changed with no assignment, as `list.append` does.
pub(super) fn changes_in_place(trace: &Trace) -> Vec<Tree> {
    let mut changes = Vec::new();
    for after in &trace.after {
        let mut earlier = trace.before.iter();
        if let Some(before) = earlier.find(|it| it.identity == after.identity) {
            compare(&before.slots, &after.slots, &mut changes);
        }
    }
    changes.retain(|(_, after)| !is_assigned(&trace.events, &after.name));
    let verdicts = changes.into_iter().map(|(before, after)| {
        let verdict = format!(
            "! {} was changed in place, and not validated.",
            code(&after.target)
        );
        let reason = format!(
            "It was {}, and is now {}. Pydantic sees assignments to fields, and nothing that \
             happens inside a value.",
            code(shortened(&before.value)),
            code(shortened(&after.value)),
        );
        line(&verdict).with_children([line(&reason)])
    });
    verdicts.collect()
}

fn compare<'a>(before: &'a [Slot], after: &'a [Slot], changes: &mut Vec<(&'a Slot, &'a Slot)>) {
    for after in after {
        match before.iter().find(|slot| {
            (&slot.name, slot.origin == Origin::Extra)
                == (&after.name, after.origin == Origin::Extra)
        }) {
            Some(before) if before.value != after.value => changes.push((before, after)),
            Some(before) => compare(&before.slots, &after.slots, changes),
            None => {}
        }
    }
}

/// Whether any event assigned to an attribute of this name, or to a field that may hold it.
fn is_assigned(events: &[Event], name: &str) -> bool {
    events.iter().any(|event| match event {
        Event::Note(Note::Bypassed { names, how, .. }) => {
            matches!(how, Bypass::Assignment | Bypass::PrivateAssignment)
                && names.iter().any(|it| it == name)
        }
        Event::Step(step) => {
            matches!(step.subject, Subject::Assignment { .. }) || is_assigned(&step.events, name)
        }
        Event::Note(_) => false,
    })
}

/// What there is to say of a step apart from its trace. `is_bare` if that told nothing.
pub(super) fn describe_step(
    run: &Run,
    report: &Report,
    step: &Step,
    is_bare: bool,
) -> Option<Tree> {
    if let Some(failure) = step
        .failure()
        .filter(|it| is_bare || it.kind != FailureKind::Validation)
    {
        let reason = match failure.kind {
            FailureKind::Exception => "That is an ordinary exception, and not a validation error.",
            FailureKind::Validation => {
                "The code raised it itself: the engine rejected nothing here."
            }
            FailureKind::Unsupported => {
                "That is a gap in modelpad, and says nothing about Pydantic."
            }
            FailureKind::Limit | FailureKind::Interrupted | FailureKind::Internal => {
                "The step did not run to its end."
            }
        };
        let verdict = format!("✗ The step raised {}", failure.brief());
        return Some(line(&verdict).with_children([line(reason)]));
    }
    let mut models = report.models.iter();
    if let Some(model) = models.find(|model| model.span == Some(step.span)) {
        let owner = run
            .evaluate(&model.name, |class| Ok(Owner::of(class)))
            .ok()
            .flatten();
        let required = model.fields.iter().filter(|field| field.default.is_none());
        let required =
            Some(listed(required.map(|field| code(&field.name)))).filter(|it| !it.is_empty());
        let config = owner.as_ref().map(|owner| match listed(owner.cite_all()) {
            none if none.is_empty() => {
                "No class sets an option for it, so all have their defaults.".to_owned()
            }
            options => format!("Its config is {options}."),
        });
        let reasons = [
            required.map(|names| format!("Required, for want of a default: {names}.")),
            config,
            owner.and_then(|owner| owner.misnamed_config()),
        ];
        let fields = Some(model.fields.len()).filter(|count| *count > 0);
        let fields = fields.map(|count| format!(", with {}", counted(count, "field")));
        let verdict = format!(
            "✓ This defines {}{}.",
            code(&model.name),
            fields.unwrap_or_default()
        );
        return Some(line(&verdict).with_children(reasons.iter().flatten().map(|it| line(it))));
    }
    is_bare.then(|| match step.kind {
        StepKind::Toggle => line("This ran the steps above again, with the option changed."),
        _ => line("Nothing was validated in this step."),
    })
}
