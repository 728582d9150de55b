//! The functions of `core_schema` that do more than gather their arguments.

use modelpad_engine::schema::{CoreSchema, ValidatorFunction};
use modelpad_engine::sentinels;
use modelpad_value::exception::DEPRECATION_WARNING;
use modelpad_value::{Args, Dict, Export, Result, Str, Value, run};

use super::CORE_SCHEMA_MODULE;
use super::constructor::Constructor;

pub(super) static FUNCTIONS: &[Export] = &[
    Export::function("simple_ser_schema", |args| {
        Constructor::untyped("simple_ser_schema", "type")
            .required("type")
            .call(args)
    }),
    Export::function("arguments_parameter", |args| {
        parameter("arguments_parameter", args)
    }),
    Export::function("arguments_v3_parameter", |args| {
        parameter("arguments_v3_parameter", args)
    }),
    Export::function("plain_serializer_function_ser_schema", |args| {
        let keys = "function is_field_serializer info_arg return_schema when_used";
        let constructor = Constructor::new(
            "plain_serializer_function_ser_schema",
            "function-plain",
            keys,
        );
        serialization(constructor.required("function"), "always", args)
    }),
    Export::function("wrap_serializer_function_ser_schema", |args| {
        let keys = "function is_field_serializer info_arg schema return_schema when_used";
        let constructor =
            Constructor::new("wrap_serializer_function_ser_schema", "function-wrap", keys);
        serialization(constructor.required("function"), "always", args)
    }),
    Export::function("format_ser_schema", |args| {
        let constructor =
            Constructor::new("format_ser_schema", "format", "formatting_string when_used");
        serialization(
            constructor.required("formatting_string"),
            "json-unless-none",
            args,
        )
    }),
    Export::function("to_string_ser_schema", |args| {
        serialization(
            Constructor::new("to_string_ser_schema", "to-string", "when_used"),
            "json-unless-none",
            args,
        )
    }),
    Export::function("time_schema", |args| {
        let keys = "strict le ge lt gt tz_constraint microseconds_precision ..";
        temporal(Constructor::new("time_schema", "time", keys), args)
    }),
    Export::function("datetime_schema", |args| {
        let keys =
            "strict le ge lt gt now_op tz_constraint now_utc_offset microseconds_precision ..";
        temporal(Constructor::new("datetime_schema", "datetime", keys), args)
    }),
    Export::function("timedelta_schema", |args| {
        let keys = "strict multiple_of le ge lt gt microseconds_precision ..";
        temporal(
            Constructor::new("timedelta_schema", "timedelta", keys),
            args,
        )
    }),
    Export::function("enum_schema", enum_schema),
    Export::function("tuple_positional_schema", tuple_positional_schema),
    Export::function("tuple_variable_schema", tuple_variable_schema),
    Export::function("with_default_schema", with_default_schema),
    Export::function("iter_union_choices", iter_union_choices),
    Export::function("no_info_before_validator_function", |args| {
        function("no_info_before_validator_function", BEFORE, args)
    }),
    Export::function("no_info_after_validator_function", |args| {
        function("no_info_after_validator_function", AFTER, args)
    }),
    Export::function("no_info_wrap_validator_function", |args| {
        function("no_info_wrap_validator_function", WRAP, args)
    }),
    Export::function("no_info_plain_validator_function", |args| {
        function("no_info_plain_validator_function", PLAIN, args)
    }),
    Export::function("with_info_before_validator_function", |args| {
        function("with_info_before_validator_function", BEFORE, args)
    }),
    Export::function("with_info_after_validator_function", |args| {
        function("with_info_after_validator_function", AFTER, args)
    }),
    Export::function("with_info_wrap_validator_function", |args| {
        function("with_info_wrap_validator_function", WRAP, args)
    }),
    Export::function("with_info_plain_validator_function", |args| {
        function("with_info_plain_validator_function", PLAIN, args)
    }),
    Export::function("field_before_validator_function", |args| {
        renamed("field", "before", args)
    }),
    Export::function("field_after_validator_function", |args| {
        renamed("field", "after", args)
    }),
    Export::function("field_wrap_validator_function", |args| {
        renamed("field", "wrap", args)
    }),
    Export::function("field_plain_validator_function", |args| {
        renamed("field", "plain", args)
    }),
    Export::function("general_before_validator_function", |args| {
        renamed("general", "before", args)
    }),
    Export::function("general_after_validator_function", |args| {
        renamed("general", "after", args)
    }),
    Export::function("general_wrap_validator_function", |args| {
        renamed("general", "wrap", args)
    }),
    Export::function("general_plain_validator_function", |args| {
        renamed("general", "plain", args)
    }),
];

/// The `type`, the required parameters and the keys of a validator function's schema.
type FunctionKind = (&'static str, &'static str, &'static str);

const BEFORE: FunctionKind = (
    "function-before",
    "function schema",
    "function schema ref json_schema_input_schema metadata serialization",
);
const AFTER: FunctionKind = ("function-after", "function schema", BEFORE.2);
const WRAP: FunctionKind = (
    "function-wrap",
    "function schema",
    "function schema json_schema_input_schema ..",
);
const PLAIN: FunctionKind = (
    "function-plain",
    "function",
    "function ref json_schema_input_schema metadata serialization",
);

pub(super) fn deprecate(message: &str) -> Result<()> {
    run::warn(&DEPRECATION_WARNING.class(), message, 1)
}

fn parameter(name: &'static str, args: Args) -> Result<Value> {
    Constructor::untyped(name, "name schema mode alias")
        .required("name schema")
        .call(args)
}

/// A `when_used` that is the default is left out.
fn serialization(constructor: Constructor, usual: &str, args: Args) -> Result<Value> {
    constructor.call_adjusting(args, |bound| {
        if matches!(bound.get_name("when_used"), Some(Value::Str(given)) if given == usual) {
            bound.remove_name("when_used");
        }
        Ok(())
    })
}

fn temporal(constructor: Constructor, args: Args) -> Result<Value> {
    constructor.call_adjusting(args, |bound| {
        if !bound.has_name("microseconds_precision") {
            bound.set_name("microseconds_precision", "truncate");
        }
        Ok(())
    })
}

fn enum_schema(args: Args) -> Result<Value> {
    let constructor = Constructor::new(
        "enum_schema",
        "enum",
        "cls members sub_type missing strict ..",
    );
    constructor
        .required("cls members")
        .call_adjusting(args, |bound| match bound.get_name("missing") {
            None | Some(Value::None) => Ok(()),
            Some(_) => deprecate(
                "The `missing` argument on `enum_schema()` is deprecated and no longer used.",
            ),
        })
}

const TUPLE: Constructor = Constructor::new(
    "tuple_schema",
    "tuple",
    "items_schema variadic_item_index min_length max_length strict ..",
);

fn tuple_positional_schema(args: Args) -> Result<Value> {
    let signature = Constructor::untyped(
        "tuple_positional_schema",
        "items_schema extras_schema strict ..",
    );
    let bound = signature.required("items_schema").bind(args)?;
    if let Some(extras) = bound
        .get_name("extras_schema")
        .filter(|extras| !extras.is_none())
    {
        let items = bound
            .get_name("items_schema")
            .unwrap_or_default()
            .to_vec()?;
        bound.set_name("variadic_item_index", items.len());
        bound.set_name(
            "items_schema",
            Value::list(items.into_iter().chain([extras])),
        );
    }
    Ok(TUPLE.assemble(&bound).into())
}

fn tuple_variable_schema(args: Args) -> Result<Value> {
    let signature = Constructor::untyped(
        "tuple_variable_schema",
        "items_schema min_length max_length strict ..",
    );
    let bound = signature.optional("items_schema").bind(args)?;
    let item = bound
        .get_name("items_schema")
        .filter(|item| !item.is_none());
    bound.set_name(
        "items_schema",
        Value::list([item.unwrap_or_else(|| CoreSchema::any().to_value())]),
    );
    bound.set_name("variadic_item_index", 0);
    Ok(TUPLE.assemble(&bound).into())
}

/// Unlike any other argument, a `default` of `None` counts.
fn with_default_schema(args: Args) -> Result<Value> {
    let keys = "schema default_factory default_factory_takes_data on_error validate_default strict .. default";
    let constructor = Constructor::new("with_default_schema", "default", keys).required("schema");
    let bound = constructor.bind(args)?;
    let default = bound
        .remove_name("default")
        .filter(|default| !sentinels::is_undefined(default));
    let schema = constructor.assemble(&bound);
    if let Some(default) = default {
        schema.set_name("default", default);
    }
    Ok(schema.into())
}

fn iter_union_choices(args: Args) -> Result<Value> {
    let ([union], []) = args.bind("iter_union_choices", ["union_schema"], [])?;
    let unlabelled = |choice: Value| {
        choice
            .as_tuple()
            .and_then(|pair| pair.first().cloned())
            .unwrap_or(choice)
    };
    Value::list(
        union
            .get_item(&"choices".into())?
            .to_vec()?
            .into_iter()
            .map(unlabelled),
    )
    .python_iter()
}

fn function(
    name: &'static str,
    (type_name, required, keys): FunctionKind,
    args: Args,
) -> Result<Value> {
    let with_info = name.starts_with("with_info");
    let is_field_name = |(key, _): &(Str, Value)| with_info && key == "field_name";
    let (field_name, keywords): (Vec<_>, Vec<_>) =
        args.keywords.iter().cloned().partition(is_field_name);
    let field_name = field_name
        .first()
        .and_then(|(_, name)| name.as_str().cloned());
    if field_name.is_some() {
        deprecate(&format!(
            "The `field_name` argument on `{name}` is deprecated, it will be passed to the function through `ValidationState` instead."
        ))?;
    }
    let constructor = Constructor::new(name, type_name, keys).required(required);
    constructor.call_adjusting(Args::new(args.positional, &keywords), |bound: &Dict| {
        let function = bound.get_name("function").unwrap_or_default();
        bound.set_name(
            "function",
            ValidatorFunction {
                function,
                with_info,
                field_name,
            }
            .to_value(),
        );
        Ok(())
    })
}

/// The old names. Those that begin with `field` take the field's name as their second argument.
fn renamed(prefix: &str, mode: &str, args: Args) -> Result<Value> {
    let current = format!("with_info_{mode}_validator_function");
    deprecate(&format!(
        "`{prefix}_{mode}_validator_function` is deprecated, use `{current}` instead."
    ))?;
    let (mut positional, mut keywords) = (args.positional.to_vec(), args.keywords.to_vec());
    if prefix == "field" && positional.len() > 1 {
        keywords.push(("field_name".into(), positional.remove(1)));
    }
    run::import(CORE_SCHEMA_MODULE, &current)?.call(Args::new(&positional, &keywords))
}
