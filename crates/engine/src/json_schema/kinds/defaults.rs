//! The `default` key.

use modelpad_value::builtins::OBJECT;
use modelpad_value::exception::{EXCEPTION, TYPE_ERROR};
use modelpad_value::{CollectionKind, Dict, Instance, Result, Value, run};

use super::{is_validator, skips_none};
use crate::json_schema::generator::Generator;
use crate::json_schema::tree::{Keys, as_dict};
use crate::sentinels::is_missing;
use crate::serializers::SERIALIZATION_ERROR;

const WARNING_KIND: &str = "non-serializable-default";
const CONSEQUENCE: &str = "excluding default from JSON schema";

struct NoDefault(Value);

impl Default for NoDefault {
    fn default() -> Self {
        Self(Instance::new(OBJECT.class()).into())
    }
}

/// `NoDefault`: what `get_default_value` gives for a schema that shows none.
pub fn no_default() -> Value {
    run::state::<NoDefault>().0.clone()
}

pub(crate) fn with_default(generator: &Generator, schema: &Dict) -> Result<Dict> {
    let json = generator.inner_at(schema, "schema")?;
    let default = generator.call("get_default_value", [schema.clone().into()])?;
    if default.is(&no_default()) || is_missing(&default) {
        return Ok(json);
    }
    let Some(default) = as_output(generator, schema, default)? else {
        return Ok(json);
    };
    let default = in_stable_order(default)?;
    match generator.call("encode_default", [default.clone()]) {
        Err(error) if error.is_a(&SERIALIZATION_ERROR) => {
            let detail = format!(
                "Default value {} is not JSON serializable; {CONSEQUENCE}",
                default.format("")?
            );
            generator.warn(WARNING_KIND, detail)?;
        }
        encoded => json.set_name("default", encoded?),
    }
    Ok(json)
}

/// The default after the type's plain serializer, or `None` once it is warned that this failed.
fn as_output(generator: &Generator, schema: &Dict, default: Value) -> Result<Option<Value>> {
    let serializer = if generator.is_output()? {
        plain_serializer(&schema.child("schema")?)?
    } else {
        None
    };
    let Some(serializer) =
        serializer.filter(|serializer| !(default.is_none() && skips_none(serializer)))
    else {
        return Ok(Some(default));
    };
    match serializer
        .require("function")?
        .call(std::slice::from_ref(&default))
    {
        Err(error) if error.is_a(&EXCEPTION) => {
            let detail = format!(
                "Unable to serialize value {} with the plain serializer; {CONSEQUENCE}",
                default.repr()?
            );
            generator.warn(WARNING_KIND, detail).map(|()| None)
        }
        serialized => serialized.map(Some),
    }
}

/// The plain serializer, taking no `info`, of a schema or of what its validators wrap.
fn plain_serializer(schema: &Dict) -> Result<Option<Dict>> {
    let _depth = run::descend()?;
    if let Some(serializer) = schema
        .given("serialization")
        .as_ref()
        .map(as_dict)
        .transpose()?
        && serializer.says("type", "function-plain")
        && !serializer.is_on("info_arg")?
    {
        return Ok(Some(serializer));
    }
    if is_validator(&schema.kind()?) {
        plain_serializer(&schema.child("schema")?)
    } else {
        Ok(None)
    }
}

/// A set as a sorted list, where its items can be sorted.
fn in_stable_order(default: Value) -> Result<Value> {
    if default.class().collection() != Some(CollectionKind::Set) || default.length()? < 2 {
        return Ok(default);
    }
    let mut items = default.to_vec()?;
    match Value::sort_by_key(&mut items, |item| item) {
        Err(error) if error.is_a(&TYPE_ERROR) => Ok(default),
        outcome => outcome.map(|()| Value::list(items)),
    }
}

/// `encode_default`
pub(crate) fn encode(generator: &Generator, default: &Value) -> Result<Value> {
    let config = generator.config().copy();
    if !generator.is_output()? {
        // Input is ISO 8601 text however the output is written.
        config.remove_name("ser_json_temporal");
        config.remove_name("ser_json_timedelta");
    }
    match generator
        .state
        .library
        .encode_default(default, &config, generator.by_alias()?)
    {
        Err(error) if error.is_a(&EXCEPTION) => {
            let message = format!("Unable to encode default value {}", default.format("")?);
            Err(SERIALIZATION_ERROR.error(message).caused_by(error))
        }
        encoded => encoded,
    }
}
