//! `base64` and `binascii`.

use base64::Engine;
use base64::alphabet::STANDARD as ALPHABET;
use base64::engine::general_purpose::{GeneralPurpose, NO_PAD, STANDARD};
use modelpad_value::exception::VALUE_ERROR;
use modelpad_value::{
    Args, Bytes, ClassDef, Export, ModuleDef, Result, Value, type_error, value_error,
};

/// The 62nd and 63rd digits of the two Base64 alphabets.
const STANDARD_DIGITS: [u8; 2] = *b"+/";
const URL_DIGITS: [u8; 2] = *b"-_";
const BASE32_DIGITS: &[u8; 32] = b"ABCDEFGHIJKLMNOPQRSTUVWXYZ234567";
/// `encodebytes` puts this many bytes on a line.
const BYTES_PER_LINE: usize = 57;

static ERROR: ClassDef = ClassDef::new("binascii", "Error")
    .bases(&[&VALUE_ERROR])
    .with_dict();

pub(super) static BASE64: ModuleDef = ModuleDef::new(
    "base64",
    &[
        Export::function("b64encode", |args| {
            let ([data], [digits]) = args.bind("b64encode", ["s"], ["altchars"])?;
            encode(data, alternative_digits(digits)?)
        }),
        Export::function("b64decode", |args| {
            let ([text], [digits, validate]) =
                args.bind("b64decode", ["s"], ["altchars", "validate"])?;
            decode(text, alternative_digits(digits)?, switch(validate)?)
        }),
        Export::function("standard_b64encode", |args| {
            encode(only(args, "standard_b64encode")?, STANDARD_DIGITS)
        }),
        Export::function("standard_b64decode", |args| {
            decode(only(args, "standard_b64decode")?, STANDARD_DIGITS, false)
        }),
        Export::function("urlsafe_b64encode", |args| {
            encode(only(args, "urlsafe_b64encode")?, URL_DIGITS)
        }),
        Export::function("urlsafe_b64decode", |args| {
            decode(only(args, "urlsafe_b64decode")?, URL_DIGITS, false)
        }),
        Export::function("encodebytes", |args| {
            let data = only(args, "encodebytes")?.expect_bytes()?;
            Ok(bytes(
                data.chunks(BYTES_PER_LINE)
                    .map(|line| STANDARD.encode(line) + "\n")
                    .collect::<String>(),
            ))
        }),
        Export::function("decodebytes", |args| {
            decode(
                &only(args, "decodebytes")?.expect_bytes()?.into(),
                STANDARD_DIGITS,
                false,
            )
        }),
        Export::function("b32encode", encode_base32),
        Export::function("b32decode", decode_base32),
        Export::function("b16encode", |args| {
            Ok(bytes(hex::encode_upper(
                &*only(args, "b16encode")?.expect_bytes()?,
            )))
        }),
        Export::function("b16decode", |args| {
            let ([text], [casefold]) = args.bind("b16decode", ["s"], ["casefold"])?;
            let text = ascii(text)?;
            if !text.iter().all(u8::is_ascii_hexdigit)
                || (!switch(casefold)? && text.iter().any(u8::is_ascii_lowercase))
            {
                return Err(ERROR.error("Non-base16 digit found"));
            }
            decode_hex(&text)
        }),
        Export::module("binascii", "binascii"),
        Export::unsupported("a85decode"),
        Export::unsupported("a85encode"),
        Export::unsupported("b32hexdecode"),
        Export::unsupported("b32hexencode"),
        Export::unsupported("b85decode"),
        Export::unsupported("b85encode"),
    ],
);

pub(super) static BINASCII: ModuleDef = ModuleDef::new(
    "binascii",
    &[
        Export::class("Error", &ERROR),
        Export::function("hexlify", encode_hex),
        Export::function("b2a_hex", encode_hex),
        Export::function("unhexlify", |args| {
            decode_hex(&ascii(only(args, "unhexlify")?)?)
        }),
        Export::function("a2b_hex", |args| {
            decode_hex(&ascii(only(args, "a2b_hex")?)?)
        }),
        Export::function("b2a_base64", |args| {
            let ([data], [], [newline]) = args.bind_all("b2a_base64", ["data"], [], ["newline"])?;
            let end = if newline.map_or(Ok(true), Value::truthy)? {
                "\n"
            } else {
                ""
            };
            Ok(bytes(STANDARD.encode(&*data.expect_bytes()?) + end))
        }),
        Export::function("a2b_base64", |args| {
            let ([text], [], [strict]) =
                args.bind_all("a2b_base64", ["data"], [], ["strict_mode"])?;
            decode(text, STANDARD_DIGITS, switch(strict)?)
        }),
        Export::unsupported("crc32"),
    ],
);

fn bytes(content: impl Into<Vec<u8>>) -> Value {
    Bytes::from(content.into()).into()
}

fn only<'a>(args: Args<'a>, function: &str) -> Result<&'a Value> {
    Ok(args.bind(function, ["s"], [])?.0[0])
}

fn switch(argument: Option<&Value>) -> Result<bool> {
    argument.map_or(Ok(false), Value::truthy)
}

/// The argument of a decoder: bytes, or ASCII text.
fn ascii(value: &Value) -> Result<Bytes> {
    match value.as_str() {
        Some(text) if text.is_ascii() => Ok(text.as_bytes().into()),
        Some(_) => Err(value_error(
            "string argument should contain only ASCII characters",
        )),
        None => value.as_bytes_like().ok_or_else(|| {
            type_error(format!(
                "argument should be a bytes-like object or ASCII string, not '{}'",
                value.type_name()
            ))
        }),
    }
}

fn alternative_digits(argument: Option<&Value>) -> Result<[u8; 2]> {
    let Some(digits) = argument.and_then(Value::non_none) else {
        return Ok(STANDARD_DIGITS);
    };
    ascii(digits)?[..]
        .try_into()
        .map_err(|_| value_error("altchars must be two bytes long"))
}

fn swap_digit(byte: u8, from: [u8; 2], to: [u8; 2]) -> u8 {
    from.iter()
        .position(|&digit| digit == byte)
        .map_or(byte, |index| to[index])
}

fn encode(data: &Value, digits: [u8; 2]) -> Result<Value> {
    let text = STANDARD.encode(&*data.expect_bytes()?);
    Ok(bytes(
        text.bytes()
            .map(|byte| swap_digit(byte, STANDARD_DIGITS, digits))
            .collect::<Vec<_>>(),
    ))
}

fn decode(text: &Value, digits: [u8; 2], strict: bool) -> Result<Value> {
    const FORGIVING: GeneralPurpose =
        GeneralPurpose::new(&ALPHABET, NO_PAD.with_decode_allow_trailing_bits(true));
    let text: Vec<u8> = ascii(text)?
        .iter()
        .map(|&byte| swap_digit(byte, digits, STANDARD_DIGITS))
        .collect();
    let digits = data_digits(&text, strict).map_err(|message| ERROR.error(message))?;
    FORGIVING
        .decode(digits)
        .map(bytes)
        .map_err(|error| ERROR.error(error.to_string()))
}

/// The digits of Base64 text, up to the padding that ends it. Unless `strict`, other bytes are skipped.
fn data_digits(text: &[u8], strict: bool) -> Result<Vec<u8>, String> {
    let mut digits = Vec::with_capacity(text.len());
    let mut padding = 0;
    for (index, &byte) in text.iter().enumerate() {
        let is_digit = byte.is_ascii_alphanumeric() || STANDARD_DIGITS.contains(&byte);
        let in_group = digits.len() % 4;
        let ends = byte == b'=' && in_group >= 2 && in_group + padding == 3;
        let fault = match byte {
            b'=' if index == 0 => Some("Leading padding not allowed"),
            b'=' if in_group == 0 => Some("Excess padding not allowed"),
            b'=' => (ends && index + 1 < text.len()).then_some("Excess data after padding"),
            _ if is_digit => (padding > 0).then_some("Discontinuous padding not allowed"),
            _ => Some("Only base64 data is allowed"),
        };
        if let Some(fault) = fault.filter(|_| strict) {
            return Err(fault.to_owned());
        } else if ends {
            return Ok(digits);
        } else if is_digit {
            digits.push(byte);
            padding = 0;
        } else if byte == b'=' {
            padding += 1;
        }
    }
    match digits.len() {
        count if count % 4 == 0 => Ok(digits),
        count if count % 4 == 1 => Err(format!(
            "Invalid base64-encoded string: number of data characters ({count}) cannot be 1 more than a multiple of 4"
        )),
        _ => Err("Incorrect padding".to_owned()),
    }
}

fn encode_base32(args: Args) -> Result<Value> {
    let mut text = Vec::new();
    for group in only(args, "b32encode")?.expect_bytes()?.chunks(5) {
        let bits = (0..5).fold(0u64, |bits, index| {
            bits << 8 | u64::from(group.get(index).copied().unwrap_or(0))
        });
        let used = (group.len() * 8).div_ceil(5);
        text.extend((0..8).map(|index| {
            if index < used {
                BASE32_DIGITS[(bits >> (35 - 5 * index)) as usize % 32]
            } else {
                b'='
            }
        }));
    }
    Ok(bytes(text))
}

fn decode_base32(args: Args) -> Result<Value> {
    let ([text], [casefold]) = args.bind("b32decode", ["s"], ["casefold"])?;
    let padded = if switch(casefold)? {
        ascii(text)?.to_ascii_uppercase()
    } else {
        ascii(text)?.to_vec()
    };
    let padding = padded
        .iter()
        .rev()
        .take_while(|&&byte| byte == b'=')
        .count();
    if padded.len() % 8 != 0 || !matches!(padding, 0 | 1 | 3 | 4 | 6) {
        return Err(ERROR.error("Incorrect padding"));
    }
    let (mut data, mut bits, mut count) = (Vec::new(), 0usize, 0);
    for byte in &padded[..padded.len() - padding] {
        let digit = BASE32_DIGITS
            .iter()
            .position(|digit| digit == byte)
            .ok_or_else(|| ERROR.error("Non-base32 digit found"))?;
        (bits, count) = (bits << 5 | digit, count + 5);
        if count >= 8 {
            count -= 8;
            data.push((bits >> count) as u8);
        }
    }
    Ok(bytes(data))
}

fn encode_hex(args: Args) -> Result<Value> {
    let (data, options) = args
        .split_first()
        .ok_or_else(|| type_error("hexlify() missing required argument 'data' (pos 1)"))?;
    Ok(bytes(
        Value::from(data.expect_bytes()?)
            .call_method("hex", options)?
            .str()?
            .as_str(),
    ))
}

fn decode_hex(text: &[u8]) -> Result<Value> {
    hex::decode(text).map(bytes).map_err(|error| match error {
        hex::FromHexError::OddLength => ERROR.error("Odd-length string"),
        _ => ERROR.error("Non-hexadecimal digit found"),
    })
}
