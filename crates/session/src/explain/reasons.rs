//! What one step of a trace has to say for itself: its errors, its conversion, its decisions.

use modelpad_engine::schema::{CoreSchema, Edge, ExtraBehavior, SchemaKind};
use modelpad_engine::trace::{DefaultReason, ErrorSummary, Note, Outcome, Preview, Step, Subject};
use modelpad_engine::{Exactness, InputType};

use super::prose::{code, listed, shortened, value};
use super::walk::{Place, Reasons};
use crate::runner::source_of;

/// The constraint behind each error type, on the schema and, for some, in the config.
const CONSTRAINTS: &[(&str, &str, &str)] = &[
    ("greater_than", "gt", ""),
    ("greater_than_equal", "ge", ""),
    ("less_than", "lt", ""),
    ("less_than_equal", "le", ""),
    ("multiple_of", "multiple_of", ""),
    ("finite_number", "allow_inf_nan", "allow_inf_nan"),
    ("too_short", "min_length", ""),
    ("too_long", "max_length", ""),
    ("string_too_short", "min_length", "str_min_length"),
    ("string_too_long", "max_length", "str_max_length"),
    ("string_pattern_mismatch", "pattern", ""),
    ("bytes_too_short", "min_length", ""),
    ("bytes_too_long", "max_length", ""),
    ("decimal_max_digits", "max_digits", ""),
    ("decimal_max_places", "decimal_places", ""),
];

/// Errors that a note of the same step explains better.
const TOLD_BY_NOTES: &[&str] = &[
    "missing",
    "extra_forbidden",
    "value_error.missing",
    "value_error.extra",
];

/// `schema` is the step's own, or for a field, that of the fields around it.
pub(super) fn collect(
    reasons: &mut Reasons,
    step: &Step,
    place: &Place,
    schema: Option<&CoreSchema>,
) {
    for note in step.notes() {
        let sentence = match note {
            Note::LookedUp { .. } => {
                lookup(reasons, step, note, place, schema);
                None
            }
            // The lookup of a field tells of the keys that it passed over.
            Note::Extra {
                key,
                behavior: ExtraBehavior::Ignore,
            } if is_passed_over(key, step) => None,
            Note::Extra { key, behavior } => {
                extra(reasons, key, *behavior, place, schema);
                None
            }
            Note::Default {
                value,
                validated: false,
                reason: DefaultReason::NotGiven,
                ..
            } => {
                unvalidated_default(reasons, value, step, place, schema);
                None
            }
            _ => decision(note, place),
        };
        reasons.decisions.extend(sentence);
    }
    match &step.outcome {
        Outcome::Passed { value, exactness } => {
            reasons
                .decisions
                .extend(conversion(step, value, *exactness, place));
        }
        Outcome::Failed { errors, .. } if !place.is_forgiven => {
            let own = errors.iter().filter(|error| is_own(error, step));
            reasons
                .errors
                .extend(own.map(|error| rejection(step, error, place)));
        }
        Outcome::Raised(exception)
            if step
                .steps()
                .all(|it| !matches!(it.outcome, Outcome::Raised(_))) =>
        {
            reasons.errors.push(format!(
                "{}{} went straight through: only {} and {} become validation errors.",
                place.prefix(),
                code(shortened(exception)),
                code("ValueError"),
                code("AssertionError"),
            ));
        }
        _ => {}
    }
}

/// Whether a step made an error itself, and was not handed it by a step inside.
fn is_own(error: &ErrorSummary, step: &Step) -> bool {
    let made_it = |inner: &Step| match &inner.outcome {
        Outcome::Failed { errors, count } => {
            *count > errors.len() || errors.iter().any(|it| it.error_type == error.error_type)
        }
        _ => false,
    };
    let has_note = step
        .notes()
        .any(|it| matches!(it, Note::LookedUp { .. } | Note::Extra { .. }));
    !(step.steps().any(made_it) || has_note && TOLD_BY_NOTES.contains(&&*error.error_type))
}

fn rejection(step: &Step, error: &ErrorSummary, place: &Place) -> String {
    let place = match &step.subject {
        Subject::Field(_) => place.clone(),
        _ if error.location.is_empty() => place.clone(),
        _ => place.at(&error.location),
    };
    let called = step.notes().find_map(|note| match note {
        Note::Called { function, mode, .. } => {
            Some(format!("the {mode} validator {}", code(function)))
        }
        _ => None,
    });
    let (name, kind) = (place.name(), code(&error.error_type));
    let input = step.input.as_ref().filter(|_| error.location.is_empty());
    let cause = match (&step.subject, input) {
        (Subject::Schema(schema), Some(input)) => cause(schema, error, input, &place),
        _ => None,
    };
    match (called, cause) {
        (Some(validator), _) => format!("{name} was rejected by {validator}: {}", error.message),
        (None, Some(cause)) => format!("{name} failed with {kind}: {cause}."),
        (None, None) => format!(
            "{name} failed with {kind}: {}.",
            error.message.trim_end_matches('.')
        ),
    }
}

/// The constraint or the option behind an error, where there is one.
fn cause(
    schema: &CoreSchema,
    error: &ErrorSummary,
    input: &Preview,
    place: &Place,
) -> Option<String> {
    let (shown, given) = (value(input), code(&input.type_name));
    if let Some((_, key, option)) = CONSTRAINTS.iter().find(|it| it.0 == error.error_type) {
        let own = schema
            .get_key(key)
            .map(|limit| code(format!("{key}={}", source_of(&limit))));
        return Some(format!(
            "{shown} breaks {}",
            own.or_else(|| place.cite(option))?
        ));
    }
    if !error.error_type.ends_with("_type") && error.error_type != "is_instance_of" {
        return None;
    }
    if let Some(strictness) = strictness(schema, place) {
        let is_text_in_json = place.input_type == InputType::Python
            && input.type_name == "str"
            && !has_json_type(schema);
        let json = if is_text_in_json {
            ". Only as JSON may it be a string"
        } else {
            ""
        };
        return Some(format!(
            "{strictness} allows no conversion from {given}{json}"
        ));
    }
    let is_number = matches!(&*input.type_name, "int" | "float" | "Decimal");
    (error.error_type == "string_type" && is_number).then(|| {
        format!(
            "even lax mode does not turn the number {shown} into a string, unless {} is on",
            code("coerce_numbers_to_str")
        )
    })
}

/// What makes a schema strict, if anything does.
fn strictness(schema: &CoreSchema, place: &Place) -> Option<String> {
    let strict = code("strict=True");
    let own = schema.get_key("strict").and_then(|strict| strict.as_bool());
    match (place.strict_call, own) {
        (Some(true), _) => Some(format!("{strict} in the call")),
        (Some(false), _) | (None, Some(false)) => None,
        _ if place
            .owner
            .as_ref()
            .is_some_and(|owner| owner.is_on("strict")) =>
        {
            place.cite("strict")
        }
        (None, Some(true)) => Some(format!("{strict} on the field")),
        (None, None) => None,
    }
}

fn has_json_type(schema: &CoreSchema) -> bool {
    let as_text = [
        "bytes",
        "date",
        "datetime",
        "decimal",
        "enum",
        "time",
        "timedelta",
        "uuid",
    ];
    !as_text.contains(&schema.type_name())
}

/// Tells of a value that passed and came out as another type.
fn conversion(
    step: &Step,
    output: &Preview,
    exactness: Exactness,
    place: &Place,
) -> Option<String> {
    let (Subject::Schema(schema), Some(input)) = (&step.subject, &step.input) else {
        return None;
    };
    // Making an object from its fields is not a conversion.
    let builds = matches!(
        schema.type_name(),
        "model" | "model-fields" | "dataclass" | "dataclass-args" | "arguments" | "call"
    );
    let is_passed_on = step
        .steps()
        .any(|inner| inner.input.as_ref() == Some(input));
    let is_explained = step.notes().next().is_some();
    if input.type_name == output.type_name || builds || is_passed_on || is_explained {
        return None;
    }
    let is_number = input.text.trim_matches('\'').parse::<f64>().is_ok();
    let why = match (&schema.kind, place.input_type, exactness) {
        (SchemaKind::Datetime(_) | SchemaKind::Date(_), ..) if is_number => {
            let unit = place.cite("val_temporal_unit").map_or_else(
                || {
                    "whose unit is guessed from its size: seconds up to 2e10, milliseconds beyond"
                        .to_owned()
                },
                |option| format!("in the unit of {option}"),
            );
            format!("a number is read as Unix time, {unit}")
        }
        (SchemaKind::Decimal(_), input_type, _) if input.type_name == "float" => {
            let json = if input_type == InputType::Json {
                "a JSON number is read as a float first, and "
            } else {
                ""
            };
            format!(
                "{json}a float holds about 17 digits and no trailing zeros; a string keeps them all"
            )
        }
        (_, InputType::Json, _)
            if exactness != Exactness::Lax || strictness(schema, place).is_some() =>
        {
            format!(
                "JSON has no {}, so even strict mode converts it",
                code(&output.type_name)
            )
        }
        (_, _, Exactness::Lax) => {
            format!(
                "{} converts {} to {}",
                place.wording("lax mode", "Pydantic 1"),
                code(&input.type_name),
                code(&output.type_name)
            )
        }
        _ => format!(
            "{} counts as {} even in strict mode",
            code(&input.type_name),
            code(&output.type_name)
        ),
    };
    Some(format!(
        "{}{} became {}, because {why}.",
        place.prefix(),
        value(input),
        value(output)
    ))
}

fn lookup(
    reasons: &mut Reasons,
    step: &Step,
    note: &Note,
    place: &Place,
    fields: Option<&CoreSchema>,
) {
    let (
        Note::LookedUp {
            keys,
            found,
            ignored,
        },
        Subject::Field(field),
    ) = (note, &step.subject)
    else {
        return;
    };
    let quoted = |keys: &[String]| listed(keys.iter().map(|key| code(format!("'{key}'"))));
    let name = place.name();
    if keys.as_slice() != std::slice::from_ref(field) {
        let result = match found {
            Some(key) => format!("{} was found", quoted(std::slice::from_ref(key))),
            None => "the input has no such key".to_owned(),
        };
        let ignored = match ignored.iter().find(|key| !keys.contains(key)) {
            _ if ignored.is_empty() => String::new(),
            Some(_) => format!(
                " {} was ignored: an alias hides the field's name, unless {} is on.",
                quoted(ignored),
                code(place.wording("populate_by_name", "allow_population_by_field_name")),
            ),
            None => format!(" {} was there too, and lost.", quoted(ignored)),
        };
        reasons.decisions.push(format!(
            "{name} is looked for under {}; {result}.{ignored}",
            quoted(keys).replace(" and ", ", then ")
        ));
    }
    let has_default = step
        .notes()
        .any(|note| matches!(note, Note::Default { .. }));
    let has_failed = matches!(step.outcome, Outcome::Failed { .. }) && !place.is_forgiven;
    if found.is_none() && has_failed && !has_default {
        let takes_none = field_schema(fields, field)
            .is_some_and(|it| matches!(it.kind, SchemaKind::Nullable(_) | SchemaKind::Any));
        let hint = match takes_none {
            true => format!(
                " Allowing {} does not give it a default; {} does.",
                code("None"),
                code("= None")
            ),
            false => String::new(),
        };
        reasons.errors.push(format!(
            "{name} has no default, so it is required, and it was not given.{hint}"
        ));
    }
}

fn is_passed_over(key: &String, fields: &Step) -> bool {
    let mut notes = fields.steps().flat_map(Step::notes);
    notes.any(|note| matches!(note, Note::LookedUp { ignored, .. } if ignored.contains(key)))
}

fn field_schema(fields: Option<&CoreSchema>, name: &str) -> Option<CoreSchema> {
    let mut children = fields?.children().into_iter();
    let child = children
        .find(|it| it.key == "fields" && matches!(&it.edge, Edge::Name(it) if it == name))?;
    Some(child.schema)
}

fn extra(
    reasons: &mut Reasons,
    key: &str,
    behavior: ExtraBehavior,
    place: &Place,
    fields: Option<&CoreSchema>,
) {
    let name = place.at(key).name();
    let option = |default: &str| {
        place
            .cite("extra")
            .unwrap_or_else(|| code(format!("extra='{default}'")))
    };
    let is_field = field_schema(fields, key).is_some();
    let member = place
        .owner
        .as_ref()
        .and_then(|owner| owner.class.lookup(key));
    let what = match member.is_some_and(|member| member.is_data_descriptor()) {
        _ if is_field => "is not a key that its field is looked for under",
        true => "is a property, whose setter runs on assignment only, and not a field",
        false => "is not a field",
    };
    match behavior {
        ExtraBehavior::Ignore => reasons.decisions.push(format!(
            "{name} {what}, so {} dropped it.",
            option("ignore")
        )),
        ExtraBehavior::Forbid if place.is_forgiven => {}
        ExtraBehavior::Forbid => reasons.errors.push(format!(
            "{name} {what}, so {} rejected it.",
            option("forbid")
        )),
        ExtraBehavior::Allow => {
            let clash = if is_field {
                " It has the field's name, so in a dump it overwrites the field."
            } else {
                ""
            };
            reasons.decisions.push(format!(
                "{name} {what}, so {} kept it as an extra.{clash}",
                option("allow")
            ));
        }
    }
}

fn unvalidated_default(
    reasons: &mut Reasons,
    default: &Preview,
    step: &Step,
    place: &Place,
    schema: Option<&CoreSchema>,
) {
    let schema = match &step.subject {
        Subject::Field(name) => field_schema(schema, name),
        _ => schema.cloned(),
    };
    let inner = schema.and_then(|schema| Some(schema.children().pop()?.schema));
    let Some(skipped) = inner.filter(|inner| inner.type_name().starts_with("function-")) else {
        return reasons
            .defaults
            .push(format!("{} = {}", place.name(), value(default)));
    };
    let is_enum = skipped
        .children()
        .iter()
        .any(|it| matches!(it.schema.kind, SchemaKind::Enum(_)));
    let skipped = place.cite("use_enum_values").filter(|_| is_enum);
    reasons.decisions.push(format!(
        "{} was not given, so it is its default {}. A default is not validated without {}, so {} did not touch it.", place.name(), value(default), code(place.wording("validate_default", "validate_all")),
        skipped.unwrap_or_else(|| "its validators".to_owned()),
    ));
}

fn decision(note: &Note, place: &Place) -> Option<String> {
    let (name, prefix) = (place.name(), place.prefix());
    Some(match note {
        Note::Changed {
            option,
            from_config,
            value: changed,
        } => {
            let spellings = [
                (*option).to_owned(),
                format!("str_{option}"),
                format!("anystr_{option}"),
            ];
            let cited = spellings
                .iter()
                .find_map(|it| place.cite(it))
                .filter(|_| *from_config);
            let option = cited.unwrap_or_else(|| code(option));
            format!("{prefix}{option} made it {}.", value(changed))
        }
        Note::Default {
            value: default,
            validated,
            reason,
            ..
        } => {
            let why = match reason {
                DefaultReason::NotGiven => "was not given",
                DefaultReason::Requested => "had a validator ask for the default",
                DefaultReason::Invalid => "was invalid, and falls back on its default",
            };
            let checked = match validated {
                true => format!(
                    ", which {} had validated",
                    code(place.wording("validate_default", "validate_all"))
                ),
                false => ", without validation".to_owned(),
            };
            format!("{name} {why}, so it is {}{checked}.", value(default))
        }
        Note::Trusted { class } if place.is_version_1() => format!(
            "{name} is an instance of {} already, so its fields are not validated again.",
            code(class)
        ),
        Note::Trusted { class } => format!(
            "{name} is an instance of {} already, so it is kept and its fields are not validated again, under {}.",
            code(class),
            place
                .cite("revalidate_instances")
                .unwrap_or_else(|| code("revalidate_instances='never'")),
        ),
        Note::Revalidated { class } => format!(
            "{name} is an instance of {}, and {} had its fields validated again, into a copy.",
            code(class),
            place
                .cite("revalidate_instances")
                .unwrap_or_else(|| code("revalidate_instances")),
        ),
        Note::Chose { member, rule, .. } => {
            format!("{prefix}{}", super::union::choice(member, rule))
        }
        Note::DroppedPartial => {
            format!("{prefix}the last item was invalid, and partial validation dropped it.")
        }
        _ => return None,
    })
}
