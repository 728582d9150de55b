//! Validator functions: which ran, in what order, and what `info.data` held for them.

use modelpad_engine::schema::SchemaKind;
use modelpad_engine::trace::{Absence, Note, Outcome, Step, Subject};

use super::config::Owner;
use super::prose::{code, listed, value};
use super::walk::{Place, Reasons};
use crate::runner::source_of;

/// One call of a validator function.
pub(super) struct Call {
    function: String,
    mode: &'static str,
    /// The value's name, unless it is the whole input.
    target: Option<String>,
    /// What it did to the value, if anything.
    effect: Option<String>,
}

/// Takes in a note of `step`, if it is about a call.
pub(super) fn collect(reasons: &mut Reasons, step: &Step, note: &Note, place: &Place) {
    let Note::Called {
        function,
        mode,
        argument,
        data,
        absent,
    } = note
    else {
        return;
    };
    if *mode == "post_init" && !place.owner.as_ref().is_some_and(Owner::has_own_post_init) {
        return;
    }
    // A before validator's result is what the step inside it was given.
    let result = match (&step.outcome, *mode) {
        (_, "before") => step.steps().last().and_then(|inner| inner.input.as_ref()),
        (Outcome::Passed { value, .. }, "after" | "wrap" | "plain") => Some(value),
        _ => None,
    };
    let changed = result.filter(|result| *result != argument);
    let effect = changed.map(|result| format!("turned {} into {}", value(argument), value(result)));
    if let Some(option) = place
        .cite("use_enum_values")
        .filter(|_| unwraps_enum(step, function))
    {
        return reasons
            .decisions
            .extend(effect.map(|it| format!("{}{option} {it}.", place.prefix())));
    }
    let mut trusted = step.steps().flat_map(Step::notes);
    if trusted.any(|note| matches!(note, Note::Trusted { .. })) {
        reasons.decisions.push(format!(
            "The {mode} validator {} still runs on an instance that is kept, each time it is passed in.",
            code(function),
        ));
    }
    if let Some(data) = data {
        reasons.decisions.extend(lacking(
            function,
            data.iter().map(|it| &it.0),
            absent,
            place,
        ));
    }
    reasons.calls.push(Call {
        function: function.clone(),
        mode,
        target: Some(place.name()).filter(|_| !place.prefix().is_empty()),
        effect,
    });
}

/// Says that an after validator never ran, if `step` is one whose inside failed.
pub(super) fn skipped(step: &Step, place: &Place) -> Option<String> {
    let Subject::Schema(schema) = &step.subject else {
        return None;
    };
    let SchemaKind::FunctionAfter(after) = &schema.kind else {
        return None;
    };
    let has_run = step.notes().any(|note| matches!(note, Note::Called { .. }));
    let function = source_of(&after.function.function);
    (!has_run && !unwraps_enum(step, &function)).then(|| {
        let target = Some(format!(" on {}", place.name())).filter(|_| !place.prefix().is_empty());
        format!(
            "The after validator {} did not run{}, since what it follows had failed.",
            code(function),
            target.unwrap_or_default()
        )
    })
}

/// The order of the calls, and what each did.
pub(super) fn describe(calls: &[Call]) -> Vec<String> {
    let mut sentences = Vec::new();
    let is_numbered = calls.len() > 1;
    for (index, call) in calls.iter().enumerate() {
        let order = if is_numbered {
            format!("Validator {}: the", index + 1)
        } else {
            "The".to_owned()
        };
        let target = call
            .target
            .as_ref()
            .map(|name| format!(" on {name}"))
            .unwrap_or_default();
        let effect = call
            .effect
            .as_ref()
            .map(|it| format!(", and {it}"))
            .unwrap_or_default();
        sentences.push(format!(
            "{order} {} validator {} ran{target}{effect}.",
            call.mode,
            code(&call.function)
        ));
    }
    let are_stacked = |pair: &[Call]| {
        pair[0].target == pair[1].target && pair.iter().all(|it| it.mode == "before")
    };
    if calls.windows(2).any(are_stacked) {
        sentences.push(
            "Each validator wraps those defined before it, so before validators run last to first \
             (a subclass's ahead of its parent's), and after validators first to last."
                .to_owned(),
        );
    }
    sentences
}

fn lacking<'a>(
    function: &str,
    present: impl Iterator<Item = &'a String>,
    absent: &[(String, Absence)],
    place: &Place,
) -> Option<String> {
    let causes = [
        (Absence::Failed, "failed"),
        (Absence::Omitted, "left out"),
        (
            Absence::Later,
            "declared further down, so not validated yet",
        ),
    ];
    let absent = causes.into_iter().filter_map(|(cause, why)| {
        let names = absent.iter().filter(|(_, absence)| *absence == cause);
        let names: Vec<_> = names.map(|(name, _)| code(name)).collect();
        (!names.is_empty()).then(|| format!("{} ({why})", names.join(", ")))
    });
    let absent = Some(listed(absent)).filter(|absent| !absent.is_empty())?;
    let present = Some(listed(present.map(code))).filter(|present| !present.is_empty());
    Some(format!(
        "In {}, {} had {}, and lacked {absent}.",
        code(function),
        code(place.wording("info.data", "values")),
        present.as_deref().unwrap_or("nothing"),
    ))
}

/// Whether this is the function that Pydantic puts after an enum for `use_enum_values`.
fn unwraps_enum(step: &Step, function: &str) -> bool {
    let is_enum =
        |inner: &Step| matches!(&inner.subject, Subject::Schema(it) if it.type_name() == "enum");
    (function == "<lambda>" || function.contains("attrgetter('value')"))
        && step.steps().any(is_enum)
}
