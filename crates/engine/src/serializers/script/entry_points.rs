//! `SchemaSerializer`, the dump methods of models and adapters, and the schemaless functions.

use std::rc::Rc;

use modelpad_value::{
    Args, Bytes, Class, ClassDef, Member, Object, Result, Str, Value, type_error,
};

use super::arguments::{Arguments, Signature};
use crate::CORE_MODULE;
use crate::extract;
use crate::schema::{CoreConfig, CoreSchema};
use crate::serializers::{Serializer, to_json_inferred, to_python_inferred};

/// `SchemaSerializer`
pub static SCHEMA_SERIALIZER: ClassDef = ClassDef::new(CORE_MODULE, "SchemaSerializer")
    .sealed()
    .members(&[
        Member::constructor(construct),
        Member::method("to_python", |this, args| {
            let function = "SchemaSerializer.to_python";
            let (value, keywords) = split_value(function, args)?;
            dump_python(function, this, value, &keywords)
        }),
        Member::method("to_json", |this, args| {
            let function = "SchemaSerializer.to_json";
            let (value, keywords) = split_value(function, args)?;
            dump_json(function, this, value, &keywords).map(utf8)
        }),
        Member::nullary("__reduce__", |this| {
            let serializer = this.expect::<Serializer>()?;
            let config = serializer.config.as_ref().map(|config| config.to_dict());
            let args = Value::tuple([serializer.schema.to_value(), config.into(), false.into()]);
            Ok(Value::tuple([this.class().into(), args]))
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!(
                "SchemaSerializer(serializer={})",
                this.expect::<Serializer>()?.root()?.name()
            )
            .into())
        }),
    ]);

impl Object for Serializer {
    fn class(&self) -> Class {
        SCHEMA_SERIALIZER.class()
    }
}

fn construct(_class: &Class, args: Args) -> Result<Value> {
    let ([schema], [config, reuses_classes]) = args.bind(
        "SchemaSerializer.__new__",
        ["schema"],
        ["config", "_use_prebuilt"],
    )?;
    let config = config
        .and_then(Value::non_none)
        .map(CoreConfig::from_value)
        .transpose()?;
    let (schema, config) = (CoreSchema::from_value(schema)?, config.map(Rc::new));
    Ok(Value::Object(if extract::flag(reuses_classes, true)? {
        Serializer::build(&schema, config.as_ref())?
    } else {
        Serializer::rebuilt(&schema, config.as_ref())?
    }))
}

/// The body of `model_dump` and its like, which is called `function` in messages.
/// Anything with a `to_python` method can be the `serializer`.
pub fn dump_python(
    function: &str,
    serializer: &Value,
    value: &Value,
    keywords: &[(Str, Value)],
) -> Result<Value> {
    let arguments = Signature {
        function,
        gives_text: false,
        has_schema: true,
    }
    .read(keywords)?;
    match serializer.downcast::<Serializer>() {
        Some(serializer) => serializer.to_python(value, arguments.options),
        None => serializer.call_method(
            "to_python",
            Args::new(std::slice::from_ref(value), keywords),
        ),
    }
}

/// The body of `model_dump_json` and its like, which is called `function` in messages.
/// Anything with a `to_json` method can be the `serializer`.
pub fn dump_json(
    function: &str,
    serializer: &Value,
    value: &Value,
    keywords: &[(Str, Value)],
) -> Result<String> {
    let arguments = Signature {
        function,
        gives_text: true,
        has_schema: true,
    }
    .read(keywords)?;
    if let Some(serializer) = serializer.downcast::<Serializer>() {
        return serializer.to_json(value, arguments.options, arguments.layout);
    }
    let json =
        serializer.call_method("to_json", Args::new(std::slice::from_ref(value), keywords))?;
    Ok(json.call_method("decode", &[])?.expect_str()?.to_string())
}

/// `pydantic_core.to_json`
pub fn to_json_function(args: Args) -> Result<Value> {
    let (value, arguments) = read_schemaless("to_json", true, args)?;
    to_json_inferred(
        value,
        arguments.options,
        arguments.encoding,
        arguments.layout,
    )
    .map(utf8)
}

/// `pydantic_core.to_jsonable_python`
pub fn to_jsonable_python_function(args: Args) -> Result<Value> {
    let (value, arguments) = read_schemaless("to_jsonable_python", false, args)?;
    to_python_inferred(value, arguments.options, arguments.encoding)
}

fn read_schemaless<'a>(
    function: &str,
    gives_text: bool,
    args: Args<'a>,
) -> Result<(&'a Value, Arguments)> {
    let (value, keywords) = split_value(function, args)?;
    Ok((
        value,
        Signature {
            function,
            gives_text,
            has_schema: false,
        }
        .read(&keywords)?,
    ))
}

/// The `value` argument, however it was passed, and the other keywords.
fn split_value<'a>(function: &str, args: Args<'a>) -> Result<(&'a Value, Vec<(Str, Value)>)> {
    let fault = match (args.positional, args.keyword("value")) {
        ([value], None) | ([], Some(value)) => {
            let others = args.keywords.iter().filter(|(name, _)| name != "value");
            return Ok((value, others.cloned().collect()));
        }
        ([], None) => "missing 1 required positional argument: 'value'".to_owned(),
        ([_], Some(_)) => "got multiple values for argument 'value'".to_owned(),
        (given, _) => format!(
            "takes 1 positional arguments but {} were given",
            given.len()
        ),
    };
    Err(type_error(format!("{function}() {fault}")))
}

fn utf8(text: String) -> Value {
    Bytes::from(text.into_bytes()).into()
}
