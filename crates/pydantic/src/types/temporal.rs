//! Dates in the past or the future, and datetimes with or without a zone.

use modelpad_engine::schema::{CoreSchema, DatetimeSchema, MicrosecondsPrecision, SchemaKind};
use modelpad_value::{Args, Class, ClassDef, Export, Member, Result, Value};

use super::MODULE_NAME;
use super::support::{CORE_SCHEMA_HOOK, python_class, require_type, with_keys};
use crate::compile::hook;

pub(super) const EXPORTS: &[Export] = &[
    Export::class("PastDate", &PAST_DATE),
    Export::class("FutureDate", &FUTURE_DATE),
    Export::class("PastDatetime", &PAST_DATETIME),
    Export::class("FutureDatetime", &FUTURE_DATETIME),
    Export::class("AwareDatetime", &AWARE_DATETIME),
    Export::class("NaiveDatetime", &NAIVE_DATETIME),
];

static PAST_DATE: ClassDef = marker(
    "PastDate",
    &[Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
        constrain(class, args, date(), "now_op", "past")
    })],
);
static FUTURE_DATE: ClassDef = marker(
    "FutureDate",
    &[Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
        constrain(class, args, date(), "now_op", "future")
    })],
);
static PAST_DATETIME: ClassDef = marker(
    "PastDatetime",
    &[Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
        constrain(class, args, datetime(), "now_op", "past")
    })],
);
static FUTURE_DATETIME: ClassDef = marker(
    "FutureDatetime",
    &[Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
        constrain(class, args, datetime(), "now_op", "future")
    })],
);
static AWARE_DATETIME: ClassDef = marker(
    "AwareDatetime",
    &[Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
        constrain(class, args, datetime(), "tz_constraint", "aware")
    })],
);
static NAIVE_DATETIME: ClassDef = marker(
    "NaiveDatetime",
    &[Member::class_method(CORE_SCHEMA_HOOK, |class, args| {
        constrain(class, args, datetime(), "tz_constraint", "naive")
    })],
);

const fn marker(name: &'static str, hook: &'static [Member]) -> ClassDef {
    const SHOWN_BY_NAME: &[Member] = &[Member::nullary("__repr__", |this| {
        Ok(this.type_name().into())
    })];
    python_class(MODULE_NAME, name)
        .members(hook)
        .members(SHOWN_BY_NAME)
}

fn date() -> CoreSchema {
    SchemaKind::Date(Default::default()).into()
}

fn datetime() -> CoreSchema {
    let microseconds_precision = Some(MicrosecondsPrecision::Truncate);
    SchemaKind::Datetime(DatetimeSchema {
        microseconds_precision,
        ..DatetimeSchema::default()
    })
    .into()
}

/// Sets one key: on `bare` when the class is the whole annotation, or else on the annotated type.
fn constrain(class: &Class, args: Args, bare: CoreSchema, key: &str, value: &str) -> Result<Value> {
    hook(args, |source, handler| {
        if source.as_class() == Some(class) {
            return with_keys(bare, [(key, value.into())]);
        }
        let mut schema = handler.schema(source)?;
        require_type(&schema, &[bare.type_name()], &class.name())?;
        schema.make_mut().set_key(key, value.into())?;
        Ok(schema)
    })
}
