//! Classes of the standard library that are validated by calling them on a string.

use modelpad_engine::errors::custom_error;
use modelpad_engine::schema::{
    CoreSchema, FunctionSerSchema, SchemaKind, SerSchema, UnionSchema, WhenUsed,
};
use modelpad_engine::serializers::UNEXPECTED_VALUE;
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::{BYTES, STR};
use modelpad_value::exception::{KEY_ERROR, OS_ERROR, TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{Class, Dict, Exception, Result, Value, run};

use crate::compile::{natives, nodes};
use crate::errors::{Code, schema_generation_error, user_error};

/// Whether a path or pattern is spelled as `str` or as `bytes`.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Spelling {
    Str,
    Bytes,
}

impl Spelling {
    fn of_class(class: &Class) -> Option<Self> {
        let spellings = [(&STR, Self::Str), (&BYTES, Self::Bytes)];
        let found = spellings.into_iter().find(|(def, _)| class.inherits(def));
        found.map(|(_, spelling)| spelling)
    }

    fn of_annotation(annotation: &Value) -> Option<Self> {
        let class = annotation.as_class().filter(|class| class.def().is_some());
        class.and_then(Self::of_class)
    }

    fn schema(self) -> CoreSchema {
        match self {
            Self::Str => nodes::str(),
            Self::Bytes => SchemaKind::Bytes(Default::default()).into(),
        }
    }
}

fn string_with_format(format: &'static str) -> Value {
    natives::fixed_json_schema(&[("type", "string"), ("format", format)])
}

fn failure(error_type: &str, message: &str) -> Exception {
    custom_error(error_type, message, &[])
}

/// Leaves an instance as it is in Python mode, and writes it as a string in JSON mode.
fn as_string_in_json(name: &'static str, class: &Class) -> SerSchema {
    let class = Value::from(class);
    nodes::serialize_with_info(natives::binary(name, move |value, info| {
        if value.as_str().is_none() && !value.is_instance(&class)? {
            let message = format!(
                "Expected `{}` but got `{}` with value `'{}'` - serialized value may not be as \
                 expected.",
                class.str()?,
                Value::from(value.class()).str()?,
                value.str()?
            );
            let error = UNEXPECTED_VALUE.class().call(&[message.as_str().into()])?;
            return Err(
                Exception::from_value(&error).unwrap_or_else(|| UNEXPECTED_VALUE.error(message))
            );
        }
        if info.attr("mode")?.equals(&"python".into())? {
            return Ok(value.clone());
        }
        Ok(value.str()?.into())
    }))
}

/// The schema of one of the six address, network and interface classes.
pub(super) fn ip_address(class: &Class) -> Option<CoreSchema> {
    let (validator, format, noun) = match class.name().as_str() {
        "IPv4Address" => ("ip_v4_address_validator", "ipv4", "IPv4 address"),
        "IPv6Address" => ("ip_v6_address_validator", "ipv6", "IPv6 address"),
        "IPv4Network" => ("ip_v4_network_validator", "ipv4network", "IPv4 network"),
        "IPv6Network" => ("ip_v6_network_validator", "ipv6network", "IPv6 network"),
        "IPv4Interface" => (
            "ip_v4_interface_validator",
            "ipv4interface",
            "IPv4 interface",
        ),
        "IPv6Interface" => (
            "ip_v6_interface_validator",
            "ipv6interface",
            "IPv6 interface",
        ),
        _ => return None,
    };
    let target = class.clone();
    let convert = natives::unary(validator, move |input| {
        if input.class().is_subclass(&target) {
            return Ok(input.clone());
        }
        target.call(std::slice::from_ref(input)).map_err(|error| {
            if !error.is_a(&VALUE_ERROR) {
                return error;
            }
            let error_type = validator.trim_end_matches("_validator");
            failure(error_type, &format!("Input is not a valid {noun}"))
        })
    });
    let from_json = nodes::after(class.into(), nodes::str());
    let strict = nodes::json_or_python(from_json, nodes::is_instance(class));
    let schema = nodes::lax_or_strict(nodes::plain(convert), strict)
        .with_serialization(as_string_in_json("ser_ip", class));
    Some(nodes::with_json_schema(schema, string_with_format(format)))
}

/// The schema of `os.PathLike[argument]` or of a class of `pathlib`.
pub(super) fn path(class: &Class, argument: &Value) -> Result<Option<CoreSchema>> {
    let name = class.name();
    let spelling = Spelling::of_annotation(argument);
    let target = if name == "PathLike" {
        if spelling.is_none() && !matches!(typing::form(argument), Form::Any) {
            return Err(user_error(
                Code::SchemaForUnknownType,
                "`os.PathLike` can only be used with `str`, `bytes` or `Any`",
            ));
        }
        run::import("pathlib", "PurePath")?
    } else if name.ends_with("Path") {
        class.into()
    } else {
        return Ok(None);
    };
    let spelling = spelling.unwrap_or(Spelling::Str);
    let convert = natives::unary("path_validator", move |text| to_path(&target, text));

    let from_json = nodes::after(convert.clone(), spelling.schema());
    let instance = nodes::json_or_python(from_json, nodes::is_instance(class));
    let mut exact_text = spelling.schema();
    exact_text.make_mut().set_key("strict", true.into())?;
    let message = format!(
        "Input is not a valid path for {}",
        Value::from(class).str()?
    );
    let lax = SchemaKind::Union(UnionSchema {
        choices: vec![
            instance.clone().into(),
            nodes::after(convert, exact_text).into(),
        ],
        custom_error_type: Some("path_type".into()),
        custom_error_message: Some(message.into()),
        ..UnionSchema::default()
    });
    let schema = nodes::lax_or_strict(lax.into(), instance)
        .with_serialization(as_string_in_json("ser_path", class));
    let with_format = natives::binary("<lambda>", |schema, handler| {
        let generated = Dict::new();
        generated.update(&handler.call(std::slice::from_ref(schema))?)?;
        generated.set_name("format", "path");
        Ok(generated.into())
    });
    Ok(Some(nodes::with_json_schema(schema, with_format)))
}

fn to_path(class: &Value, text: &Value) -> Result<Value> {
    let text = match text.as_bytes().map(|bytes| str::from_utf8(bytes)) {
        Some(Ok(decoded)) => decoded.into(),
        Some(Err(_)) => return Err(failure("bytes_type", "Input must be valid bytes")),
        None => text.clone(),
    };
    class.call(&[text]).map_err(|error| {
        if !error.is_a(&TYPE_ERROR) {
            return error;
        }
        failure("path_type", "Input is not a valid path")
    })
}

/// The schema of `re.Pattern`, `re.Pattern[str]` or `re.Pattern[bytes]`.
pub(super) fn pattern(
    annotation: &Value,
    class: &Class,
    argument: Option<&Value>,
) -> Result<CoreSchema> {
    let (name, wanted) = match argument.map(Spelling::of_annotation) {
        None => ("pattern_either_validator", None),
        Some(Some(Spelling::Str)) => ("pattern_str_validator", Some(Spelling::Str)),
        Some(Some(Spelling::Bytes)) => ("pattern_bytes_validator", Some(Spelling::Bytes)),
        Some(None) => {
            return Err(schema_generation_error(format!(
                "Unable to generate pydantic-core schema for {}.",
                annotation.repr()?
            )));
        }
    };
    let class = class.clone();
    let convert = natives::unary(name, move |input| to_pattern(&class, wanted, input));
    let as_source = SerSchema::FunctionPlain(FunctionSerSchema {
        function: run::import("operator", "attrgetter")?.call(&["pattern".into()])?,
        return_schema: Some(nodes::str()),
        when_used: Some(WhenUsed::Json),
        ..FunctionSerSchema::default()
    });
    let schema = nodes::plain(convert).with_serialization(as_source);
    Ok(nodes::with_json_schema(schema, string_with_format("regex")))
}

fn to_pattern(class: &Class, wanted: Option<Spelling>, input: &Value) -> Result<Value> {
    let is_compiled = input.class().is_subclass(class);
    let source = if is_compiled {
        input.attr("pattern")?
    } else {
        input.clone()
    };
    match (Spelling::of_class(&source.class()), wanted) {
        (None, _) => Err(failure("pattern_type", "Input should be a valid pattern")),
        (Some(Spelling::Bytes), Some(Spelling::Str)) => Err(failure(
            "pattern_str_type",
            "Input should be a string pattern",
        )),
        (Some(Spelling::Str), Some(Spelling::Bytes)) => Err(failure(
            "pattern_bytes_type",
            "Input should be a bytes pattern",
        )),
        _ if is_compiled => Ok(input.clone()),
        _ => match run::import("re", "compile")?.call(&[source]) {
            Err(error) if error.value().is_instance(&run::import("re", "error")?)? => Err(failure(
                "pattern_regex",
                "Input should be a valid regular expression",
            )),
            compiled => compiled,
        },
    }
}

/// The schema of `zoneinfo.ZoneInfo`.
pub(super) fn time_zone(class: &Class) -> CoreSchema {
    let class = class.clone();
    let convert = natives::unary("validate_str_is_valid_iana_tz", move |input| {
        if input.class().is_subclass(&class) {
            return Ok(input.clone());
        }
        class.call(std::slice::from_ref(input)).map_err(|error| {
            let rejections = [&KEY_ERROR, &VALUE_ERROR, &TYPE_ERROR, &OS_ERROR];
            if !rejections.iter().any(|rejection| error.is_a(rejection)) {
                return error;
            }
            let context = [("value", input.clone())];
            custom_error("zoneinfo_str", "invalid timezone: {value}", &context)
        })
    });
    let schema = nodes::plain(convert).with_serialization(SerSchema::ToString(Default::default()));
    nodes::with_json_schema(schema, string_with_format("zoneinfo"))
}
