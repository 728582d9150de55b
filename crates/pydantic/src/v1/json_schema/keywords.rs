//! The keywords that come from a field's settings, or from its class alone.

use modelpad_python::types::inspect::{clean_doc, signature};
use modelpad_python::types::{dataclasses, enums, typing};
use modelpad_value::builtins::{BOOL, BYTES, DICT, FLOAT, FROZENSET, INT, LIST, SET, STR, TUPLE};
use modelpad_value::scalars::{DATE, DATETIME, DECIMAL, TIME, TIMEDELTA, UUID};
use modelpad_value::{Args, Class, ClassDef, Dict, Result, Value, run};

use crate::v1::encoder::encode;
use crate::v1::field::{FieldState, ModelField};
use crate::v1::hints;
use crate::v1::model::BASE_MODEL;
use crate::v1::support::{extends, keywords};
use crate::v1::types::standard::is_path;

/// Each class with its `type` and `format`. A class comes before those that it inherits from.
static NATIVE_CLASSES: &[(&ClassDef, &str, Option<&str>)] = &[
    (&DATETIME, "string", Some("date-time")),
    (&DATE, "string", Some("date")),
    (&TIME, "string", Some("time")),
    (&TIMEDELTA, "number", Some("time-delta")),
    (&STR, "string", None),
    (&BYTES, "string", Some("binary")),
    (&BOOL, "boolean", None),
    (&INT, "integer", None),
    (&FLOAT, "number", None),
    (&DECIMAL, "number", None),
    (&UUID, "string", Some("uuid")),
    (&DICT, "object", None),
    (&LIST, "array", None),
    (&TUPLE, "array", None),
    (&SET, "array", None),
    (&FROZENSET, "array", None),
];

/// The `format` of each string that is a class of a module written in Python.
static STRING_FORMATS: &[(&str, &str, &str)] = &[
    ("ipaddress", "IPv4Network", "ipv4network"),
    ("ipaddress", "IPv6Network", "ipv6network"),
    ("ipaddress", "IPv4Interface", "ipv4interface"),
    ("ipaddress", "IPv6Interface", "ipv6interface"),
    ("ipaddress", "IPv4Address", "ipv4"),
    ("ipaddress", "IPv6Address", "ipv6"),
    ("re", "Pattern", "regex"),
];

const TEXT_LIMITS: &[(&str, &str)] = &[
    ("max_length", "maxLength"),
    ("min_length", "minLength"),
    ("regex", "pattern"),
];
const NUMBER_LIMITS: &[(&str, &str)] = &[
    ("gt", "exclusiveMinimum"),
    ("lt", "exclusiveMaximum"),
    ("ge", "minimum"),
    ("le", "maximum"),
    ("multiple_of", "multipleOf"),
];

/// Adds `type` and `format`, if the class has them.
pub(super) fn add_type(class: &Class, schema: &Dict) {
    let string = STRING_FORMATS
        .iter()
        .find(|(module, name, _)| class.inherits_named(module, name));
    let string = string
        .map(|it| it.2)
        .or(is_path(class).then_some("path"))
        .map(|format| ("string", Some(format)));
    let native = || {
        NATIVE_CLASSES
            .iter()
            .find(|(def, ..)| class.inherits(def))
            .map(|it| (it.1, it.2))
    };
    let Some((kind, format)) = string.or_else(native) else {
        return;
    };
    schema.set_name("type", kind);
    format
        .into_iter()
        .for_each(|format| schema.set_name("format", format));
    if kind == "array" {
        schema.set_name("items", Dict::new());
    }
    if class.inherits(&SET) || class.inherits(&FROZENSET) {
        schema.set_name("uniqueItems", true);
    }
}

pub(super) fn holds_enum(field: &FieldState) -> bool {
    field.item_type.as_class().is_some_and(enums::is_enum)
}

/// `title`, `description` and `default`, and whether the field chose any of them itself.
pub(super) fn heading(field: &FieldState) -> Result<(Dict, bool)> {
    let (schema, set) = (Dict::new(), |name| {
        field
            .info
            .get(name)
            .filter(|it| it.as_str().is_none_or(|it| !it.is_empty()))
    });
    if let Some(title) = set("title") {
        schema.set_name("title", title);
    } else if !holds_enum(field) {
        schema.set_name(
            "title",
            Value::from(&field.alias)
                .call_method("title", Args::NONE)?
                .str()?
                .replace('_', " "),
        );
    }
    set("description")
        .into_iter()
        .for_each(|description| schema.set_name("description", description));
    let default = field.default.as_ref().and_then(Value::non_none);
    if let Some(default) =
        default.filter(|_| !field.is_required() && !hints::is_callable(&field.outer_type))
    {
        schema.set_name("default", encode_default(default)?);
    }
    let is_own =
        set("title").is_some() || schema.has_name("description") || schema.has_name("default");
    Ok((schema, is_own))
}

/// What the arguments of `Field` and the field's type ask of a value.
pub(super) fn limits(field: &ModelField) -> Result<Dict> {
    let (state, schema) = (field.state(), Dict::new());
    if holds_enum(&state) {
        return Ok(state.info.extra().copy());
    }
    let holds = |defs: &[&ClassDef]| defs.iter().any(|def| extends(&state.item_type, def));
    let applicable = match () {
        () if holds(&[&STR, &BYTES]) => TEXT_LIMITS,
        () if holds(&[&INT, &FLOAT, &DECIMAL]) && !holds(&[&BOOL]) => NUMBER_LIMITS,
        () => &[],
    };
    for (keyword, limit) in applicable
        .iter()
        .filter_map(|(name, keyword)| Some((keyword, state.info.get(name)?)))
    {
        if limit.as_f64().is_some() || limit.is_a(&DECIMAL) || limit.as_str().is_some() {
            schema.set_name(*keyword, limit);
        }
    }
    if state.info.is_on("const")? {
        schema.set_name("const", state.default.clone());
    }
    schema.extend(&state.info.extra())?;
    let_type_modify(&state.outer_type, field, &schema).map(|()| schema)
}

/// Calls the type's `__modify_schema__`, if it has one.
pub(super) fn let_type_modify(annotation: &Value, field: &ModelField, schema: &Dict) -> Result<()> {
    let Some(modify) = annotation
        .attr_opt("__modify_schema__")?
        .filter(|it| !it.is_none())
    else {
        return Ok(());
    };
    let parameters = signature(&modify)
        .map(|it| it.parameters)
        .unwrap_or_default();
    let takes_field = parameters
        .iter()
        .any(|it| it.name == "field" || it.name == "kwargs");
    let offered = keywords([("field", field.value())]);
    modify
        .call(Args::new(
            &[schema.clone().into()],
            &offered[..usize::from(takes_field)],
        ))
        .map(drop)
}

pub(super) fn enum_definition(class: &Class, field: &ModelField) -> Result<Dict> {
    let doc = class
        .doc()
        .as_str()
        .filter(|it| !it.is_empty())
        .map(|it| clean_doc(it));
    let values = Value::from(class)
        .to_vec()?
        .iter()
        .map(|member| member.attr("value"))
        .collect::<Result<_>>()?;
    let schema = Dict::from_names([
        ("title", Value::from(class.name())),
        (
            "description",
            doc.unwrap_or_else(|| "An enumeration.".into()).into(),
        ),
        ("enum", Value::List(values)),
    ]);
    add_type(class, &schema);
    let_type_modify(&class.into(), field, &schema).map(|()| schema)
}

/// A default as it goes into a schema.
pub(super) fn encode_default(default: &Value) -> Result<Value> {
    let _depth = run::descend()?;
    let class = default.class();
    if class.inherits(&BASE_MODEL) || dataclasses::is_dataclass(&class) {
        return encode_default(&encode(default)?);
    }
    match default.base() {
        _ if enums::is_enum(&class) => default.attr("value"),
        Value::Dict(entries) => {
            let encoded = entries
                .iter()
                .map(|(key, value)| Ok((encode_default(&key)?, encode_default(&value)?)));
            Dict::from_pairs(encoded.collect::<Result<Vec<_>>>()?).map(Value::from)
        }
        Value::List(_) | Value::Tuple(_) => {
            let items = default
                .to_vec()?
                .iter()
                .map(encode_default)
                .collect::<Result<Vec<_>>>()?;
            if typing::named_tuple(&class).is_some() {
                class.call(&items)
            } else {
                class.call(&[Value::list(items)])
            }
        }
        Value::None
        | Value::Bool(_)
        | Value::Int(_)
        | Value::BigInt(_)
        | Value::Float(_)
        | Value::Str(_) => Ok(default.clone()),
        _ => encode(default),
    }
}
