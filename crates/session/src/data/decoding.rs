//! Turning the bytes of a data file into UTF-8.

use std::io::{self, BufReader, Read};
use std::str::FromStr;

use encoding_rs::{UTF_16BE, UTF_16LE};
use encoding_rs_io::DecodeReaderBytesBuilder;

use super::DataError;

const BUFFER_BYTES: usize = 64 * 1024;

/// How files that are no JSON start, and what to say of each.
const SIGNATURES: [(&[u8], &str); 6] = [
    (
        b"\x1f\x8b",
        "gzip data; unpack it first, or pipe it in through zcat",
    ),
    (
        b"\x28\xb5\x2f\xfd",
        "zstd data; unpack it first, or pipe it in through zstdcat",
    ),
    (b"PK\x03\x04", "a zip archive or a spreadsheet, not JSON"),
    (b"PAR1", "a Parquet file, not JSON"),
    (b"\xff\xfe\0\0", "UTF-32 text; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32 text; save it as UTF-8"),
];

/// A text encoding, parsed from a label such as `windows-1252`.
#[derive(Debug, Clone, Copy)]
pub struct Encoding(&'static encoding_rs::Encoding);

impl FromStr for Encoding {
    type Err = String;

    fn from_str(label: &str) -> Result<Self, String> {
        let find = |label: &str| encoding_rs::Encoding::for_label_no_replacement(label.as_bytes());
        let found = find(label).or_else(|| find(&label.replace(['-', '_'], "")));
        found
            .map(Self)
            .ok_or_else(|| "not a known encoding; try windows-1252, latin1 or shift_jis".to_owned())
    }
}

/// Reads `data` as UTF-8 with no byte-order mark. Data taken to be UTF-8 already passes as it is,
/// so that a wrong byte is reported in its record rather than replaced.
pub(super) fn as_utf8(
    mut data: impl Read,
    asked: Option<Encoding>,
) -> Result<BufReader<impl Read>, DataError> {
    let mut start = Vec::new();
    data.by_ref().take(4).read_to_end(&mut start)?;
    if let Some((_, kind)) = SIGNATURES
        .iter()
        .find(|(signature, _)| start.starts_with(signature))
    {
        return Err(DataError::NotJson(kind));
    }
    // JSON starts with an ASCII character, so a zero beside it can only be half of a UTF-16 unit.
    let unmarked = match start[..] {
        [1..=127, 0, ..] => Some(UTF_16LE),
        [0, 1..=127, ..] => Some(UTF_16BE),
        _ => None,
    };
    let encoding = asked
        .map(|asked| asked.0)
        .filter(|asked| *asked != encoding_rs::UTF_8)
        .or(unmarked);
    let mut decoder = DecodeReaderBytesBuilder::new();
    decoder
        .encoding(encoding)
        .bom_override(true)
        .utf8_passthru(true)
        .strip_bom(true);
    Ok(BufReader::with_capacity(
        BUFFER_BYTES,
        decoder.build(io::Cursor::new(start).chain(data)),
    ))
}
