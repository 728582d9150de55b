//! The schemas of the classes that the engine checks by itself.

use modelpad_engine::schema::{CoreSchema, EnumSchema, EnumSubType, SchemaKind, TupleSchema};
use modelpad_python::types::enums::{self, INT_ENUM};
use modelpad_value::builtins::{BOOL, BYTES, DICT, FLOAT, FROZENSET, INT, LIST, SET, STR, TUPLE};
use modelpad_value::scalars::{DATE, DATETIME, DECIMAL, TIME, TIMEDELTA, UUID};
use modelpad_value::{BinaryOp, Class, ClassDef, Result, Value, type_error};

use super::with_key;
use crate::v1::support::is_on;
use crate::v1::types::constrained::{self, STRICT_BOOL};

/// Each class with its type of schema. A class comes before those that it inherits from.
static KINDS: &[(&ClassDef, &str)] = &[
    (&STR, "str"),
    (&BYTES, "bytes"),
    (&STRICT_BOOL, "bool"),
    (&BOOL, "bool"),
    (&INT, "int"),
    (&FLOAT, "float"),
    (&DATETIME, "datetime"),
    (&DATE, "date"),
    (&TIME, "time"),
    (&TIMEDELTA, "timedelta"),
    (&DICT, "dict"),
    (&LIST, "list"),
    (&TUPLE, "tuple"),
    (&SET, "set"),
    (&FROZENSET, "frozenset"),
    (&UUID, "uuid"),
    (&DECIMAL, "decimal"),
];

/// The attributes of constrained classes, each with its key in a schema.
static ATTRIBUTES: &[(&str, &str)] = &[
    ("strict", "strict"),
    ("strip_whitespace", "strip_whitespace"),
    ("to_upper", "to_upper"),
    ("to_lower", "to_lower"),
    ("min_length", "min_length"),
    ("max_length", "max_length"),
    ("min_items", "min_length"),
    ("max_items", "max_length"),
    ("unique_items", "unique_items"),
    ("curtail_length", "curtail_length"),
    ("regex", "pattern"),
    ("gt", "gt"),
    ("ge", "ge"),
    ("lt", "lt"),
    ("le", "le"),
    ("multiple_of", "multiple_of"),
    ("max_digits", "max_digits"),
    ("decimal_places", "decimal_places"),
    ("_now_op", "now_op"),
];

/// The config options for all strings and bytes, each with its key in a schema.
static TEXT_OPTIONS: [(&str, &str); 5] = [
    ("anystr_strip_whitespace", "strip_whitespace"),
    ("anystr_upper", "to_upper"),
    ("anystr_lower", "to_lower"),
    ("min_anystr_length", "min_length"),
    ("max_anystr_length", "max_length"),
];

/// Whether the class is one of `conint`, `constr` and their like.
pub(super) fn is_constrained(class: &Class) -> bool {
    constrained::FAMILIES
        .iter()
        .any(|family| class.inherits(family))
}

/// The type of the class's schema.
pub(super) fn kind_of(class: &Class) -> Option<&'static str> {
    match class {
        _ if enums::is_enum(class) => Some("enum"),
        _ if class.inherits_named("collections", "OrderedDict") => Some("ordered-dict"),
        _ if class.inherits_named("collections", "deque") => Some("deque"),
        _ => KINDS
            .iter()
            .find(|(def, _)| class.inherits(def))
            .map(|(_, kind)| *kind),
    }
}

/// A plain type was given its checks by the config that the field was `prepared_with`, whereas a
/// constrained type always asks the current `config`. Either config may be `None`.
pub(in crate::v1) fn schema(
    class: &Class,
    config: &Value,
    prepared_with: &Value,
) -> Result<CoreSchema> {
    let name = kind_of(class).unwrap_or_default();
    let mut schema = CoreSchema::new(match name {
        "enum" => return enum_schema(class, config),
        "tuple" => SchemaKind::Tuple(TupleSchema {
            variadic_item_index: Some(0),
            ..Default::default()
        }),
        _ => SchemaKind::from_type_name(name)
            .ok_or_else(|| type_error(format!("{class:?} has no schema")))?,
    });
    let is_constrained = is_constrained(class);
    if is_constrained {
        schema = with_attributes(schema, &class.into())?;
    }
    let config = if is_constrained {
        config
    } else {
        prepared_with
    };
    match name {
        "str" | "bytes" => with_text_options(schema, config),
        "float" => {
            let own = class
                .lookup("allow_inf_nan")
                .filter(|it| is_constrained && !it.is_none());
            match own.map_or_else(|| config.attr_opt("allow_inf_nan"), |own| Ok(Some(own)))? {
                Some(allows) if !allows.bind(None, class)?.truthy()? => {
                    with_key(schema, "allow_inf_nan", false)
                }
                _ => Ok(schema),
            }
        }
        "decimal" if is_constrained => with_digit_limits(schema),
        "uuid" => match Value::from(class).attr_opt("_required_version")? {
            Some(version) => with_key(schema, "version", version),
            None => Ok(schema),
        },
        _ => Ok(schema),
    }
}

/// Adds the limits of a `conlist` or a `conset`, if `container` is one.
pub(super) fn with_size_limits(schema: CoreSchema, container: &Value) -> Result<CoreSchema> {
    match container.as_class().is_some_and(is_constrained) {
        true => with_attributes(schema, container),
        false => Ok(schema),
    }
}

fn with_attributes(mut schema: CoreSchema, class: &Value) -> Result<CoreSchema> {
    for (attribute, key) in ATTRIBUTES {
        match class.attr_opt(*attribute)? {
            None | Some(Value::None | Value::Bool(false)) => {}
            Some(value) => schema = with_key(schema, key, value)?,
        }
    }
    Ok(schema)
}

fn with_text_options(mut schema: CoreSchema, config: &Value) -> Result<CoreSchema> {
    let mut from_config = Vec::new();
    for (option, key) in TEXT_OPTIONS {
        if schema.get_key(key).is_none() && is_on(config, option)? {
            schema = with_key(schema, key, config.attr(option)?)?;
            from_config.push(key);
        }
    }
    if from_config.is_empty() {
        return Ok(schema);
    }
    with_key(schema, "from_config", Value::tuple(from_config))
}

fn with_digit_limits(schema: CoreSchema) -> Result<CoreSchema> {
    let schema = with_key(schema, "allow_inf_nan", false)?;
    match (
        schema.get_key("max_digits"),
        schema.get_key("decimal_places"),
    ) {
        (Some(all), Some(places)) => {
            with_key(schema, "whole_digits", all.binary(BinaryOp::Sub, &places)?)
        }
        _ => Ok(schema),
    }
}

fn enum_schema(class: &Class, config: &Value) -> Result<CoreSchema> {
    let schema = CoreSchema::new(SchemaKind::Enum(EnumSchema {
        cls: class.into(),
        members: enums::members(class),
        sub_type: class.inherits(&INT_ENUM).then_some(EnumSubType::Int),
        ..Default::default()
    }));
    match is_on(config, "use_enum_values")? {
        true => with_key(schema, "use_enum_values", true),
        false => Ok(schema),
    }
}
