//! `json`.

mod decode;
mod encode;

use modelpad_value::{Args, ClassDef, Export, ModuleDef, Result, Value, type_error};

use decode::{DECODE_ERROR, DECODER};
use encode::ENCODER;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "json",
    &[
        Export::function("dumps", dumps),
        Export::function("loads", loads),
        Export::function("dump", dump),
        Export::function("load", load),
        Export::class("JSONDecodeError", &DECODE_ERROR),
        Export::class("JSONDecoder", &DECODER),
        Export::class("JSONEncoder", &ENCODER),
        Export::module("decoder", "json.decoder"),
        Export::module("encoder", "json.encoder"),
    ],
);

pub(super) static DECODER_MODULE: ModuleDef = ModuleDef::new(
    "json.decoder",
    &[
        Export::class("JSONDecodeError", &DECODE_ERROR),
        Export::class("JSONDecoder", &DECODER),
    ],
);

pub(super) static ENCODER_MODULE: ModuleDef =
    ModuleDef::new("json.encoder", &[Export::class("JSONEncoder", &ENCODER)]);

/// The arguments of one of the four functions: its subjects, and the coder that the rest configure.
fn bind<const N: usize>(
    args: Args,
    function: &str,
    names: [&str; N],
    default: &'static ClassDef,
) -> Result<([Value; N], Value)> {
    let (named, options) = args.partition_keywords(&names);
    let (subjects, []) = Args::new(args.positional, &named).bind(function, names, [])?;
    let class = options
        .remove_name("cls")
        .filter(|class| !class.is_none())
        .unwrap_or_else(|| default.into());
    Ok((
        subjects.map(Value::clone),
        class.call(Args::new(&[], &options.to_keywords()?))?,
    ))
}

fn dumps(args: Args) -> Result<Value> {
    let (subject, encoder) = bind(args, "dumps", ["obj"], &ENCODER)?;
    encoder.call_method("encode", &subject)
}

fn dump(args: Args) -> Result<Value> {
    let ([subject, file], encoder) = bind(args, "dump", ["obj", "fp"], &ENCODER)?;
    for chunk in encoder.call_method("iterencode", &[subject])?.iter()? {
        file.call_method("write", &[chunk?])?;
    }
    Ok(Value::None)
}

fn loads(args: Args) -> Result<Value> {
    let ([document], decoder) = bind(args, "loads", ["s"], &DECODER)?;
    decoder.call_method("decode", &[text_of(document)?])
}

fn load(args: Args) -> Result<Value> {
    let ([file], decoder) = bind(args, "load", ["fp"], &DECODER)?;
    decoder.call_method("decode", &[text_of(file.call_method("read", &[])?)?])
}

fn text_of(document: Value) -> Result<Value> {
    if let Some(text) = document.as_str() {
        if text.starts_with('\u{feff}') {
            return Err(decode::error(
                "Unexpected UTF-8 BOM (decode using utf-8-sig)",
                text,
                0,
            ));
        }
        return Ok(document);
    }
    let Some(bytes) = document.as_bytes_like() else {
        let found = document.type_name();
        return Err(type_error(format!(
            "the JSON object must be str, bytes or bytearray, not {found}"
        )));
    };
    // A document starts with an ASCII character, so its zero bytes give the encoding away.
    let encoding = match *bytes {
        [0xff, 0xfe, 0, 0, ..] | [0, 0, 0xfe, 0xff, ..] => "utf-32",
        [0xff, 0xfe, ..] | [0xfe, 0xff, ..] => "utf-16",
        [0xef, 0xbb, 0xbf, ..] => "utf-8-sig",
        [0, 0, _, _, ..] => "utf-32-be",
        [_, 0, 0, 0, ..] => "utf-32-le",
        [0, _] | [0, _, _, _, ..] => "utf-16-be",
        [_, 0] | [_, 0, _, _, ..] => "utf-16-le",
        _ => "utf-8",
    };
    document.call_method("decode", &[encoding.into()])
}
