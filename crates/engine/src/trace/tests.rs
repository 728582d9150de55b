//! What a trace records of a validation.

use modelpad_value::{Dict, Value};

use super::*;
use crate::schema::*;
use crate::{Exactness, ValidateOptions, Validator};

fn int() -> CoreSchema {
    SchemaKind::Int(IntSchema::default()).into()
}

fn text() -> CoreSchema {
    SchemaKind::Str(StrSchema::default()).into()
}

fn field(name: &str, schema: CoreSchema) -> (modelpad_value::Str, TypedDictField) {
    (
        name.into(),
        TypedDictField {
            schema,
            ..Default::default()
        },
    )
}

fn record(fields: Vec<(modelpad_value::Str, TypedDictField)>) -> CoreSchema {
    SchemaKind::TypedDict(TypedDictSchema {
        fields,
        ..Default::default()
    })
    .into()
}

/// The step of the schema's root in one validation, which may fail.
fn traced(schema: &CoreSchema, input: impl Into<Value>, limit: usize) -> Step {
    let validator = Validator::build(schema, None).unwrap();
    start(limit);
    let _ = validator.validate_python(&input.into(), &ValidateOptions::default());
    let [Event::Step(validation)] = &stop()[..] else {
        panic!("one validation is one step");
    };
    validation.steps().next().unwrap().clone()
}

fn all_notes(step: &Step) -> Vec<Note> {
    let notes = |event: &Event| match event {
        Event::Note(note) => vec![note.clone()],
        Event::Step(step) => all_notes(step),
    };
    step.events.iter().flat_map(notes).collect()
}

#[test]
fn a_coercion_shows_its_node_and_both_values() {
    let schema = int();
    let step = traced(&schema, "7", 100);
    assert!(matches!(&step.subject, Subject::Schema(node) if node.id() == schema.id()));
    assert_eq!(step.input.unwrap().text, "'7'");
    assert!(
        matches!(step.outcome, Outcome::Passed { value, exactness: Exactness::Lax } if value.text == "7")
    );
}

#[test]
fn a_union_names_the_rule_that_decided() {
    let float = CoreSchema::new(SchemaKind::Float(FloatSchema::default()));
    let choices = [float, int(), text()].map(UnionChoice::from).to_vec();
    let union = SchemaKind::Union(UnionSchema {
        choices,
        ..Default::default()
    })
    .into();
    let decision = |input: Value| match traced(&union, input, 100).notes().last() {
        Some(Note::Chose { member, rule, .. }) => (member.clone(), rule.clone()),
        other => panic!("no choice: {other:?}"),
    };
    assert_eq!(decision(1.into()), ("int".into(), UnionRule::ExactType));
    assert_eq!(decision(true.into()), ("float".into(), UnionRule::Leftmost));
}

#[test]
fn a_validator_is_told_why_its_data_lacks_each_field() {
    let function = Value::function("check", |args| Ok(args.positional[0].clone()));
    let function = ValidatorFunction::with_info(function);
    let checked = SchemaKind::FunctionAfter(FunctionSchema {
        function,
        schema: int(),
        ..Default::default()
    });
    let fields = vec![
        field("good", int()),
        field("bad", int()),
        field("own", checked.into()),
        field("last", int()),
    ];
    let input = Dict::from_names([("good", "1"), ("bad", "x"), ("own", "3"), ("last", "4")]);
    let notes = all_notes(&traced(&record(fields), input, 100));
    let Some(Note::Called {
        data: Some(data),
        absent,
        ..
    }) = notes
        .iter()
        .find(|note| matches!(note, Note::Called { .. }))
    else {
        panic!("no call: {notes:?}");
    };
    assert_eq!(
        data.iter().map(|(name, _)| name).collect::<Vec<_>>(),
        ["good"]
    );
    let expected = [
        ("bad", Absence::Failed),
        ("own", Absence::Current),
        ("last", Absence::Later),
    ];
    assert_eq!(*absent, expected.map(|(name, why)| (name.to_owned(), why)));
}

#[test]
fn a_name_that_an_alias_hides_is_ignored_and_the_default_goes_unchecked() {
    let default = DefaultSchema {
        schema: int(),
        default: Some("none".into()),
        ..Default::default()
    };
    let (name, mut aliased) = field("size", SchemaKind::Default(default).into());
    aliased.validation_alias = Some(ValidationAlias::Name("Size".into()));
    let notes = all_notes(&traced(
        &record(vec![(name, aliased)]),
        Dict::from_names([("size", 1)]),
        100,
    ));
    let Note::LookedUp {
        keys,
        found: None,
        ignored,
    } = &notes[0]
    else {
        panic!("no fruitless lookup: {notes:?}");
    };
    assert_eq!(keys, &["Size"]);
    assert_eq!(ignored, &["size"]);
    assert!(matches!(
        notes[1],
        Note::Default {
            validated: false,
            ..
        }
    ));
    assert!(matches!(
        notes[2],
        Note::Extra {
            behavior: ExtraBehavior::Ignore,
            ..
        }
    ));
}

#[test]
fn a_long_trace_is_cut_off_and_still_closes() {
    let list = SchemaKind::List(ListSchema {
        items_schema: Some(int()),
        ..Default::default()
    });
    let step = traced(&list.into(), Value::list(0..1000), 10);
    assert_eq!(step.steps().count(), 8);
    assert!(matches!(all_notes(&step)[..], [Note::Truncated]));
    assert!(matches!(step.outcome, Outcome::Passed { .. }));
}
