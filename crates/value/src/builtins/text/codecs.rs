//! Encoding text and decoding bytes.

use std::ops::Range;

use encoding_rs::{Encoding, WINDOWS_1252};

use crate::builtins::literal;
use crate::exception::{LOOKUP_ERROR, UNICODE_DECODE_ERROR, UNICODE_ENCODE_ERROR};
use crate::{Bytes, ClassDef, Exception, Result, Str, Value, unsupported};

const BYTE_ORDER_MARK: char = '\u{feff}';

#[derive(Clone, Copy)]
enum Codec {
    Utf8 {
        marked: bool,
    },
    Utf16 {
        marked: bool,
        big_endian: bool,
    },
    /// One byte a character, for the code points below `limit`.
    Narrow {
        name: &'static str,
        limit: u32,
    },
    Legacy(&'static Encoding),
}

impl Codec {
    fn named(name: &str) -> Result<Self> {
        let label = name.to_lowercase().replace(['_', ' '], "-");
        Ok(match label.replace('-', "").as_str() {
            "utf8" | "u8" => Self::Utf8 { marked: false },
            "utf8sig" => Self::Utf8 { marked: true },
            "utf16" => Self::Utf16 {
                marked: true,
                big_endian: false,
            },
            "utf16le" => Self::Utf16 {
                marked: false,
                big_endian: false,
            },
            "utf16be" => Self::Utf16 {
                marked: false,
                big_endian: true,
            },
            "ascii" | "usascii" => Self::Narrow {
                name: "ascii",
                limit: 128,
            },
            "latin1" | "latin" | "iso88591" | "l1" => Self::Narrow {
                name: "latin-1",
                limit: 256,
            },
            "cp1252" => Self::Legacy(WINDOWS_1252),
            "utf32" | "utf7" | "idna" | "punycode" | "unicodeescape" | "rawunicodeescape"
            | "cp437" => {
                return Err(unsupported(format!("the `{name}` encoding")));
            }
            _ => match Encoding::for_label_no_replacement(label.as_bytes()) {
                Some(encoding) => Self::Legacy(encoding),
                None => return Err(LOOKUP_ERROR.error(format!("unknown encoding: {name}"))),
            },
        })
    }
}

/// The `encoding` and `errors` arguments, or their defaults.
pub(super) fn options<'a>(
    encoding: Option<&'a Value>,
    errors: Option<&'a Value>,
) -> Result<(&'a str, &'a str)> {
    let text = |given: Option<&'a Value>, default| {
        given.map_or(Ok(default), |it| it.expect_str().map(Str::as_str))
    };
    Ok((text(encoding, "utf-8")?, text(errors, "strict")?))
}

/// `text.encode(encoding, errors)`.
pub fn encode(text: &Str, encoding: &str, errors: &str) -> Result<Bytes> {
    let mark = |marked: bool| marked.then_some(BYTE_ORDER_MARK).into_iter();
    let bytes = match Codec::named(encoding)? {
        Codec::Utf8 { marked: false } => return Ok(text.as_bytes().into()),
        Codec::Utf8 { marked } => String::from_iter(mark(marked).chain(text.chars())).into_bytes(),
        Codec::Utf16 { marked, big_endian } => {
            let text = String::from_iter(mark(marked).chain(text.chars()));
            let to_bytes = if big_endian {
                u16::to_be_bytes
            } else {
                u16::to_le_bytes
            };
            text.encode_utf16().flat_map(to_bytes).collect()
        }
        Codec::Narrow { name, limit } => {
            let narrow = |it: char| (u32::from(it) < limit).then(|| vec![it as u8]);
            encode_each(
                text,
                errors,
                narrow,
                [name, &format!("ordinal not in range({limit})")],
            )?
        }
        Codec::Legacy(encoding) => {
            let legacy = |it: char| {
                let character = it.to_string();
                let (bytes, _, failed) = encoding.encode(&character);
                (!failed).then(|| bytes.into_owned())
            };
            encode_each(
                text,
                errors,
                legacy,
                ["charmap", "character maps to <undefined>"],
            )?
        }
    };
    Ok(bytes.into())
}

fn encode_each(
    text: &Str,
    errors: &str,
    encode: impl Fn(char) -> Option<Vec<u8>>,
    [codec, reason]: [&str; 2],
) -> Result<Vec<u8>> {
    let mut bytes = Vec::new();
    for (position, character) in text.chars().enumerate() {
        match (encode(character), errors) {
            (Some(encoded), _) => bytes.extend(encoded),
            (None, "ignore") => {}
            (None, "replace") => bytes.push(b'?'),
            (None, "backslashreplace") => bytes.extend(literal::escape(character).bytes()),
            (None, "xmlcharrefreplace") => {
                bytes.extend(format!("&#{};", u32::from(character)).bytes())
            }
            (None, "strict") => {
                let run = text
                    .chars()
                    .skip(position)
                    .take_while(|it| encode(*it).is_none())
                    .count();
                return Err(failure(
                    &UNICODE_ENCODE_ERROR,
                    codec,
                    text.into(),
                    position..position + run,
                    reason,
                ));
            }
            (None, _) => return Err(unknown_handler(errors)),
        }
    }
    Ok(bytes)
}

/// `bytes.decode(encoding, errors)`.
pub fn decode(bytes: &Bytes, encoding: &str, errors: &str) -> Result<Str> {
    let mut decoder = Decoder {
        bytes,
        errors,
        text: String::new(),
    };
    match Codec::named(encoding)? {
        Codec::Utf8 { marked } => decoder.utf8(marked)?,
        Codec::Utf16 { marked, big_endian } => decoder.utf16(marked, big_endian)?,
        Codec::Narrow { name, limit } => {
            for (position, byte) in bytes.iter().enumerate() {
                if u32::from(*byte) < limit {
                    decoder.text.push(char::from(*byte));
                } else {
                    decoder.fault(name, position..position + 1, "ordinal not in range(128)")?;
                }
            }
        }
        Codec::Legacy(legacy) => match legacy.decode_without_bom_handling(bytes) {
            (_, true) if errors != "replace" => {
                decoder.fault(encoding, 0..bytes.len(), "illegal multibyte sequence")?
            }
            (text, _) => return Ok(text.into()),
        },
    }
    Ok(decoder.text.into())
}

struct Decoder<'a> {
    bytes: &'a Bytes,
    errors: &'a str,
    text: String,
}

impl Decoder<'_> {
    fn utf8(&mut self, marked: bool) -> Result<()> {
        let bytes = self.bytes;
        let mut position = if marked && bytes.starts_with("\u{feff}".as_bytes()) {
            3
        } else {
            0
        };
        for chunk in bytes[position..].utf8_chunks() {
            self.text.push_str(chunk.valid());
            let start = position + chunk.valid().len();
            position = start + chunk.invalid().len();
            let reason = match chunk.invalid() {
                [] => continue,
                [..0xc2 | 0xf5..] => "invalid start byte",
                _ if position == bytes.len() => "unexpected end of data",
                _ => "invalid continuation byte",
            };
            self.fault("utf-8", start..position, reason)?;
        }
        Ok(())
    }

    fn utf16(&mut self, marked: bool, big_endian: bool) -> Result<()> {
        let bytes = self.bytes;
        let (mut position, big_endian) = match (marked, &**bytes) {
            (true, [0xff, 0xfe, ..]) => (2, false),
            (true, [0xfe, 0xff, ..]) => (2, true),
            _ => (0, big_endian),
        };
        let (name, read): (_, fn([u8; 2]) -> u16) = if big_endian {
            ("utf-16-be", u16::from_be_bytes)
        } else {
            ("utf-16-le", u16::from_le_bytes)
        };
        let (pairs, odd) = bytes[position..].as_chunks();
        for character in char::decode_utf16(pairs.iter().copied().map(read)) {
            match character {
                Ok(character) => self.text.push(character),
                Err(_) => self.fault(name, position..position + 2, "illegal encoding")?,
            }
            position += 2 * character.map_or(1, char::len_utf16);
        }
        if !odd.is_empty() {
            self.fault(name, position..bytes.len(), "truncated data")?;
        }
        Ok(())
    }

    fn fault(&mut self, codec: &str, at: Range<usize>, reason: &str) -> Result<()> {
        match self.errors {
            "ignore" => {}
            "replace" => self.text.push(char::REPLACEMENT_CHARACTER),
            "backslashreplace" => self.text.extend(
                self.bytes[at]
                    .iter()
                    .map(|it| literal::escape(char::from(*it))),
            ),
            "strict" => {
                return Err(failure(
                    &UNICODE_DECODE_ERROR,
                    codec,
                    self.bytes.clone().into(),
                    at,
                    reason,
                ));
            }
            other => return Err(unknown_handler(other)),
        }
        Ok(())
    }
}

fn failure(
    class: &'static ClassDef,
    codec: &str,
    object: Value,
    at: Range<usize>,
    reason: &str,
) -> Exception {
    Exception::new(
        class.class(),
        [
            codec.into(),
            object,
            at.start.into(),
            at.end.into(),
            reason.into(),
        ],
    )
}

fn unknown_handler(name: &str) -> Exception {
    match name {
        "surrogateescape" | "surrogatepass" | "namereplace" => {
            unsupported(format!("the `{name}` error handler"))
        }
        _ => LOOKUP_ERROR.error(format!("unknown error handler name '{name}'")),
    }
}
