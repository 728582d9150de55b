//! `pydantic.deprecated.parse`.

use modelpad_value::{
    Args, Dict, Export, ModuleDef, Result, Value, run, runtime_error, type_error,
};

use crate::arguments::flag;
use crate::warnings::deprecated_in_v2;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "pydantic.deprecated.parse",
    &[
        Export::value("Protocol", protocol_enum),
        Export::function("load_str_bytes", load_str_bytes),
        Export::unsupported("load_file"),
    ],
);

fn protocol_enum() -> Result<Value> {
    let members = Dict::from_names([("json", "json"), ("pickle", "pickle")]);
    let keywords = [
        ("type".into(), Value::from(&modelpad_value::builtins::STR)),
        ("module".into(), MODULE.name.into()),
    ];
    run::import("enum", "Enum")?.call(Args::new(&["Protocol".into(), members.into()], &keywords))
}

pub(super) fn load_str_bytes(args: Args) -> Result<Value> {
    let keywords = [
        "content_type",
        "encoding",
        "proto",
        "allow_pickle",
        "json_loads",
    ];
    let ([raw], [], options) = args.bind_all("load_str_bytes", ["b"], [], keywords)?;
    let [content_type, encoding, protocol, allow_pickle, loads] =
        options.map(|it| it.and_then(Value::non_none));
    deprecated_in_v2("`load_str_bytes` is deprecated.")?;
    let allow_pickle = flag(allow_pickle, false)?;
    let protocol = match (protocol, content_type) {
        (Some(protocol), _) => protocol.as_str().map_or("", |name| name.as_str()),
        (None, Some(content_type)) => protocol_of(content_type.expect_str()?, allow_pickle)?,
        (None, None) => "json",
    };
    match protocol {
        "json" => {
            let text = match raw.as_bytes() {
                Some(_) => raw.call_method(
                    "decode",
                    &[encoding.cloned().unwrap_or_else(|| "utf8".into())],
                )?,
                None => raw.clone(),
            };
            loads
                .map_or_else(|| run::import("json", "loads"), |loads| Ok(loads.clone()))?
                .call(&[text])
        }
        "pickle" if allow_pickle => run::import("pickle", "loads")?.call(std::slice::from_ref(raw)),
        "pickle" => Err(runtime_error(
            "Trying to decode with pickle with allow_pickle=False",
        )),
        other => Err(type_error(format!("Unknown protocol: {other}"))),
    }
}

fn protocol_of(content_type: &str, allow_pickle: bool) -> Result<&'static str> {
    if content_type.is_empty()
        || content_type.ends_with("json")
        || content_type.ends_with("javascript")
    {
        Ok("json")
    } else if allow_pickle && content_type.ends_with("pickle") {
        Ok("pickle")
    } else {
        Err(type_error(format!("Unknown content-type: {content_type}")))
    }
}
