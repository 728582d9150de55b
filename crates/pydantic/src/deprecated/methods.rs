//! The methods of Pydantic 1's `BaseModel`.

use modelpad_value::exception::{TYPE_ERROR, UNICODE_DECODE_ERROR, VALUE_ERROR};
use modelpad_value::{
    Args, Class, Dict, Exception, Member, Result, Str, Value, run, type_error, unsupported,
};

use super::{parse, partial_copy};
use crate::arguments::{BindMethod, flag, given, no_positional};
use crate::errors::user_error;
use crate::warnings::deprecated_in_v2;

const DUMP_OPTIONS: [&str; 6] = [
    "include",
    "exclude",
    "by_alias",
    "exclude_unset",
    "exclude_defaults",
    "exclude_none",
];

pub(crate) const MEMBERS: &[Member] = &[
    Member::getter("__fields__", |this| fields(&this.class())),
    Member::getter("__fields_set__", |this| {
        deprecated_in_v2(
            "The `__fields_set__` attribute is deprecated, use `model_fields_set` instead.",
        )?;
        this.attr("__pydantic_fields_set__")
    }),
    Member::method("dict", dict),
    Member::method("json", json),
    Member::method("copy", partial_copy::copy),
    Member::class_method("parse_obj", |class, args| {
        validate("parse_obj", "obj", class, args)
    }),
    Member::class_method("validate", |class, args| {
        validate("validate", "value", class, args)
    }),
    Member::class_method("parse_raw", parse_raw),
    Member::class_method("parse_file", |_, _| {
        Err(unsupported("`parse_file`, which reads a file"))
    }),
    Member::class_method("from_orm", from_orm),
    Member::class_method("construct", |class, args| {
        warn_use_instead("construct", "`model_construct`")?;
        Value::from(class).call_method("model_construct", args)
    }),
    Member::class_method("schema", |class, args| {
        warn_use_instead("schema", "`model_json_schema`")?;
        json_schema(class, args)
    }),
    Member::class_method("schema_json", schema_json),
    Member::class_method("update_forward_refs", update_forward_refs),
    Member::method("_iter", |_, _| refuse_private("_iter")),
    Member::method("_copy_and_set_values", |_, _| {
        refuse_private("_copy_and_set_values")
    }),
    Member::method("_calculate_keys", |_, _| refuse_private("_calculate_keys")),
    Member::class_method("_get_value", |_, _| refuse_private("_get_value")),
];

/// Whether a name is one of these methods, which a field may take over without getting it as a default.
pub(crate) fn is_deprecated_method(name: &str) -> bool {
    matches!(
        name,
        "dict"
            | "json"
            | "copy"
            | "parse_obj"
            | "validate"
            | "parse_raw"
            | "parse_file"
            | "from_orm"
            | "construct"
            | "schema"
            | "schema_json"
            | "update_forward_refs"
    )
}

/// `__fields__`, of a class or of an instance.
pub(crate) fn fields(class: &Class) -> Result<Value> {
    deprecated_in_v2(
        "The `__fields__` attribute is deprecated, use the `model_fields` class property instead.",
    )?;
    Ok(class
        .lookup("__pydantic_fields__")
        .unwrap_or_else(|| Dict::new().into()))
}

fn refuse_private(method: &str) -> Result<Value> {
    Err(unsupported(format!(
        "the private method `BaseModel.{method}`"
    )))
}

fn warn_use_instead(method: &str, replacement: &str) -> Result<()> {
    deprecated_in_v2(&format!(
        "The `{method}` method is deprecated; use {replacement} instead."
    ))
}

/// Calls a dump method with all six options, which an override of that method gets to see.
fn dump(this: &Value, method: &str, options: [Option<&Value>; 6]) -> Result<Value> {
    let keywords = DUMP_OPTIONS.into_iter().zip(options).map(|(name, value)| {
        let default = if matches!(name, "include" | "exclude") {
            Value::None
        } else {
            false.into()
        };
        (Str::intern(name), value.cloned().unwrap_or(default))
    });
    this.call_method(method, Args::new(&[], &keywords.collect::<Vec<_>>()))
}

fn dict(this: &Value, args: Args) -> Result<Value> {
    let ([], [], options) = args.bind_method("BaseModel.dict", [], [], DUMP_OPTIONS)?;
    warn_use_instead("dict", "`model_dump`")?;
    dump(this, "model_dump", options)
}

fn json(this: &Value, args: Args) -> Result<Value> {
    let (known, others) = args.partition_keywords(&DUMP_OPTIONS);
    let ([], [], options) =
        Args::new(args.positional, &known).bind_method("BaseModel.json", [], [], DUMP_OPTIONS)?;
    warn_use_instead("json", "`model_dump_json`")?;
    for (name, advice) in [
        ("encoder", "field serializers"),
        ("models_as_dict", "a model serializer"),
    ] {
        if given(others.remove_name(name).as_ref()).is_some() {
            return Err(type_error(format!(
                "The `{name}` argument is no longer supported; use {advice} instead."
            )));
        }
    }
    if !others.is_empty() {
        return Err(type_error(
            "`dumps_kwargs` keyword arguments are no longer supported.",
        ));
    }
    dump(this, "model_dump_json", options)
}

fn model_validate(class: &Class, input: &Value) -> Result<Value> {
    Value::from(class).call_method("model_validate", std::slice::from_ref(input))
}

fn validate(method: &str, parameter: &str, class: &Class, args: Args) -> Result<Value> {
    let ([input], [], []) =
        args.bind_method(&format!("BaseModel.{method}"), [parameter], [], [])?;
    warn_use_instead(method, "`model_validate`")?;
    model_validate(class, input)
}

fn parse_raw(class: &Class, args: Args) -> Result<Value> {
    let keywords = ["content_type", "encoding", "proto", "allow_pickle"];
    let ([raw], [], _) = args.bind_method("BaseModel.parse_raw", ["b"], [], keywords)?;
    deprecated_in_v2(
        "The `parse_raw` method is deprecated; if your data is JSON use `model_validate_json`, \
         otherwise load the data then use `model_validate` instead.",
    )?;
    match parse::load_str_bytes(args) {
        Ok(input) => model_validate(class, &input),
        Err(error) => Err(as_validation_error(class, raw, error)?),
    }
}

fn as_validation_error(class: &Class, raw: &Value, error: Exception) -> Result<Exception> {
    let error_type = match error.class() {
        kind if kind.inherits(&UNICODE_DECODE_ERROR) => "value_error.unicodedecode",
        kind if kind.name() == "JSONDecodeError" => "value_error.jsondecode",
        kind if kind.inherits(&VALUE_ERROR) => "value_error",
        kind if kind.inherits(&TYPE_ERROR) => "type_error",
        _ => return Ok(error),
    };
    let kind = modelpad_engine::errors::custom_error(error_type, &error.message(), &[]);
    let details = [
        ("type", kind.value()),
        ("loc", Value::tuple(["__root__"])),
        ("input", raw.clone()),
    ];
    let arguments = [
        class.name().into(),
        Value::list([Dict::from_names(details)]),
    ];
    let raised = run::import("pydantic_core", "ValidationError")?
        .call_method("from_exception_data", &arguments)?;
    Ok(Exception::from_value(&raised).unwrap_or(error))
}

fn from_orm(class: &Class, args: Args) -> Result<Value> {
    let ([object], [], []) = args.bind_method("BaseModel.from_orm", ["obj"], [], [])?;
    deprecated_in_v2(
        "The `from_orm` method is deprecated; set `model_config['from_attributes']=True` and use \
         `model_validate` instead.",
    )?;
    let config = class.lookup("model_config").unwrap_or_default();
    if !flag(
        config.expect_dict()?.get_name("from_attributes").as_ref(),
        false,
    )? {
        return Err(user_error(
            None,
            "You must set the config attribute `from_attributes=True` to use from_orm",
        ));
    }
    model_validate(class, object)
}

fn json_schema(class: &Class, args: Args) -> Result<Value> {
    let names = ["by_alias", "ref_template"];
    let ([], [by_alias, template], []) = args.bind_method("BaseModel.schema", [], names, [])?;
    let mut keywords = vec![(
        Str::intern(names[0]),
        by_alias.cloned().unwrap_or(true.into()),
    )];
    keywords.extend(template.map(|template| (Str::intern(names[1]), template.clone())));
    Value::from(class).call_method("model_json_schema", Args::new(&[], &keywords))
}

fn schema_json(class: &Class, args: Args) -> Result<Value> {
    no_positional("BaseModel.schema_json", args)?;
    warn_use_instead("schema_json", "`model_json_schema` and json.dumps")?;
    let (known, dumps_options) = args.partition_keywords(&["by_alias", "ref_template"]);
    let schema = json_schema(class, Args::new(&[], &known))?;
    dumps_options.set_name(
        "default",
        run::import("pydantic.deprecated.json", "pydantic_encoder")?,
    );
    run::import("json", "dumps")?.call(Args::new(&[schema], &dumps_options.to_keywords()?))
}

fn update_forward_refs(class: &Class, args: Args) -> Result<Value> {
    no_positional("BaseModel.update_forward_refs", args)?;
    warn_use_instead("update_forward_refs", "`model_rebuild`")?;
    if !args.keywords.is_empty() {
        return Err(type_error("`localns` arguments are not longer accepted."));
    }
    // The caller's locals are not searched, since Pydantic is itself the caller here.
    let keywords = [
        ("force".into(), true.into()),
        ("_types_namespace".into(), Dict::new().into()),
    ];
    Value::from(class).call_method("model_rebuild", Args::new(&[], &keywords))?;
    Ok(Value::None)
}
