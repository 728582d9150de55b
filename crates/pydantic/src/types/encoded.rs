//! Bytes and strings that are decoded on the way in and encoded on the way out.

use modelpad_engine::errors::custom_error;
use modelpad_engine::schema::SerSchema;
use modelpad_python::types::typing::PROTOCOL;
use modelpad_value::builtins::{BYTES, STR};
use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{Args, Class, ClassDef, Export, Member, Result, Value, run};

use super::MODULE_NAME;
use super::support::{
    CORE_SCHEMA_HOOK, JSON_SCHEMA_HOOK, after_with_info, marked, python_class, refine_string,
    require_type, serializer_keys,
};
use crate::compile::hook;
use crate::compile::record::{self, Record};

pub(super) const EXPORTS: &[Export] = &[
    Export::class("EncoderProtocol", &ENCODER_PROTOCOL),
    Export::class("Base64Encoder", &BASE64_ENCODER),
    Export::class("Base64UrlEncoder", &BASE64_URL_ENCODER),
    Export::class("EncodedBytes", &ENCODED_BYTES),
    Export::class("EncodedStr", &ENCODED_STR),
    Export::value("Base64Bytes", || {
        marked(&BYTES, &ENCODED_BYTES, &BASE64_ENCODER)
    }),
    Export::value("Base64Str", || marked(&STR, &ENCODED_STR, &BASE64_ENCODER)),
    Export::value("Base64UrlBytes", || {
        marked(&BYTES, &ENCODED_BYTES, &BASE64_URL_ENCODER)
    }),
    Export::value("Base64UrlStr", || {
        marked(&STR, &ENCODED_STR, &BASE64_URL_ENCODER)
    }),
];

/// A protocol's methods have empty bodies, so calling one gives `None`.
static ENCODER_PROTOCOL: ClassDef = python_class(MODULE_NAME, "EncoderProtocol")
    .bases(&[&PROTOCOL])
    .members(&[
        Member::class_method("decode", |_, _| Ok(Value::None)),
        Member::class_method("encode", |_, _| Ok(Value::None)),
        Member::class_method("get_json_format", |_, _| Ok(Value::None)),
    ]);

static BASE64_ENCODER: ClassDef = python_class(MODULE_NAME, "Base64Encoder")
    .bases(&[&ENCODER_PROTOCOL])
    .members(&[
        Member::class_method("decode", |_, args| decode_base64(args, "b64decode")),
        Member::class_method("encode", |_, args| encode_base64(args, "b64encode")),
        Member::class_method("get_json_format", |_, _| Ok("base64".into())),
    ]);

static BASE64_URL_ENCODER: ClassDef = python_class(MODULE_NAME, "Base64UrlEncoder")
    .bases(&[&ENCODER_PROTOCOL])
    .members(&[
        Member::class_method("decode", |_, args| decode_base64(args, "urlsafe_b64decode")),
        Member::class_method("encode", |_, args| encode_base64(args, "urlsafe_b64encode")),
        Member::class_method("get_json_format", |_, _| Ok("base64url".into())),
    ]);

static ENCODED_BYTES: ClassDef = python_class(MODULE_NAME, "EncodedBytes")
    .init(declare_encoder)
    .members(&[
        Member::method(CORE_SCHEMA_HOOK, |this, args| {
            schema(this, args, "bytes", ["decode", "encode"])
        }),
        Member::method(JSON_SCHEMA_HOOK, json_schema),
        Member::method("decode", |this, args| {
            let ([data, _info], []) = args.bind("decode", ["data", "_"], [])?;
            on_bytes(this, "decode", data)
        }),
        Member::unary("encode", |this, value| on_bytes(this, "encode", value)),
    ]);

static ENCODED_STR: ClassDef = python_class(MODULE_NAME, "EncodedStr")
    .init(declare_encoder)
    .members(&[
        Member::method(CORE_SCHEMA_HOOK, |this, args| {
            schema(this, args, "str", ["decode_str", "encode_str"])
        }),
        Member::method(JSON_SCHEMA_HOOK, json_schema),
        Member::method("decode_str", |this, args| {
            let ([data, _info], []) = args.bind("decode_str", ["data", "_"], [])?;
            on_text(this, "decode", data)
        }),
        Member::unary("encode_str", |this, value| on_text(this, "encode", value)),
    ]);

fn declare_encoder(class: &Class) {
    record::declare(class, Record::Hashable, &[("encoder", None)]);
}

fn decode_base64(args: Args, function: &str) -> Result<Value> {
    let ([data], []) = args.bind("decode", ["data"], [])?;
    run::import("base64", function)?
        .call(std::slice::from_ref(data))
        .map_err(|error| match error.is_a(&VALUE_ERROR) {
            true => custom_error(
                "base64_decode",
                "Base64 decoding error: '{error}'",
                &[("error", error.message().into())],
            ),
            false => error,
        })
}

fn encode_base64(args: Args, function: &str) -> Result<Value> {
    let ([value], []) = args.bind("encode", ["value"], [])?;
    run::import("base64", function)?.call(std::slice::from_ref(value))
}

fn on_bytes(marker: &Value, method: &str, bytes: &Value) -> Result<Value> {
    marker
        .attr("encoder")?
        .call_method(method, std::slice::from_ref(bytes))
}

fn on_text(marker: &Value, method: &str, text: &Value) -> Result<Value> {
    on_bytes(marker, method, &text.call_method("encode", &[])?)?.call_method("decode", &[])
}

fn schema(marker: &Value, args: Args, wanted: &str, [decode, encode]: [&str; 2]) -> Result<Value> {
    hook(args, |source, handler| {
        let inner = handler.schema(source)?;
        require_type(&inner, &[wanted], &marker.type_name())?;
        let serialization = SerSchema::FunctionPlain(serializer_keys(marker.attr(encode)?));
        Ok(after_with_info(marker.attr(decode)?, inner).with_serialization(serialization))
    })
}

fn json_schema(marker: &Value, args: Args) -> Result<Value> {
    refine_string(
        args,
        marker
            .attr("encoder")?
            .call_method("get_json_format", &[])?,
    )
}
