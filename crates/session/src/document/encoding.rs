//! Files as people save them: encodings, byte-order marks and line endings.

use encoding_rs::{Encoding, UTF_8, WINDOWS_1252};
use similar::{Algorithm, DiffOp, capture_diff_slices};

/// A file's text, with line feeds only, and what is needed to write it back the same way.
#[derive(Debug, Clone)]
pub struct Decoded {
    /// The text.
    pub text: String,
    /// How it was stored.
    pub form: Form,
    /// What to tell the user, when the encoding had to be guessed.
    pub notice: Option<String>,
}

/// How a text is stored. The default is UTF-8 with line feeds.
#[derive(Debug, Clone, Default)]
pub struct Form {
    charset: Charset,
    marked: bool,
    endings: Endings,
}

#[derive(Debug, Clone, Copy, Default, PartialEq)]
enum Charset {
    #[default]
    Utf8,
    Utf16 {
        big_endian: bool,
    },
    /// The web's "latin-1" is Windows-1252, so Python's is done here.
    Latin1,
    Legacy(&'static Encoding),
}

#[derive(Debug, Clone)]
enum Endings {
    All(&'static str),
    /// Each line of the file with its own ending.
    Mixed(Vec<(String, &'static str)>),
}

impl Default for Endings {
    fn default() -> Self {
        Self::All("\n")
    }
}

/// Why some bytes are not text.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
pub enum DecodeError {
    /// The coding line names an encoding that is not known.
    #[error("its coding line names an unknown encoding, {0}")]
    UnknownEncoding(String),
    /// The file is not in the encoding that it declares.
    #[error("line {line} is not valid {encoding}, which the file says it is in")]
    Invalid {
        /// The declared encoding.
        encoding: &'static str,
        /// The first line with a fault.
        line: usize,
    },
    /// Part of the file is UTF-8 and part is not, so no one reading of it is right.
    #[error("line {0} is not UTF-8, though other text in the file is; retype its odd character")]
    Mixed(usize),
    /// The file has null bytes, or is in UTF-32.
    #[error("line {0} has a null byte, so this is not text in UTF-8, UTF-16 or a code page")]
    Binary(usize),
}

/// A character that the file's encoding has no bytes for.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[error(
    "line {line} has {character:?}, which the file's encoding ({encoding}) lacks; \
     remove it, or save under a new name to get UTF-8"
)]
pub struct EncodeError {
    line: usize,
    character: char,
    encoding: &'static str,
}

/// Reads the bytes of a Python file.
pub fn decode(bytes: &[u8]) -> Result<Decoded, DecodeError> {
    let (declared, marked, body) = match bytes {
        [0xef, 0xbb, 0xbf, body @ ..] => (Some(Charset::Utf8), true, body),
        [0xff, 0xfe, body @ ..] => (Some(Charset::Utf16 { big_endian: false }), true, body),
        [0xfe, 0xff, body @ ..] => (Some(Charset::Utf16 { big_endian: true }), true, body),
        // Python source starts with ASCII and has no nulls, so these can only be UTF-16.
        [1..=0x7f, 0, ..] => (Some(Charset::Utf16 { big_endian: false }), false, bytes),
        [0, 1..=0x7f, ..] => (Some(Charset::Utf16 { big_endian: true }), false, bytes),
        _ => (coding_line(bytes)?, false, bytes),
    };
    let (charset, notice) = match (declared, str::from_utf8(body)) {
        (Some(charset), _) => (charset, None),
        (None, Ok(_)) => (Charset::Utf8, None),
        (None, Err(error)) => {
            let line = line_at(body, error.valid_up_to());
            if body.utf8_chunks().any(|chunk| !chunk.valid().is_ascii()) {
                return Err(DecodeError::Mixed(line));
            }
            let notice = format!(
                "line {line} is not UTF-8, so the file was read as Windows-1252; \
                 real Python needs `# coding: cp1252` on its first line"
            );
            (Charset::Legacy(WINDOWS_1252), Some(notice))
        }
    };
    let raw = charset.decode(body)?;
    if let Some(null) = raw.find('\0') {
        return Err(DecodeError::Binary(line_at(raw.as_bytes(), null)));
    }
    let (text, endings) = normalize(raw);
    let form = Form {
        charset,
        marked,
        endings,
    };
    Ok(Decoded { text, form, notice })
}

impl Form {
    /// The bytes of `text` in this form. Lines that were not edited keep their own endings.
    pub fn encode(&self, text: &str) -> Result<Vec<u8>, EncodeError> {
        let mark = if self.marked { "\u{feff}" } else { "" };
        let raw = match &self.endings {
            Endings::All(ending) => text.replace('\n', ending),
            Endings::Mixed(original) => restore_endings(text, original),
        };
        self.charset.encode(&format!("{mark}{raw}")).ok_or_else(|| {
            let is_lacking =
                |(_, it): &(usize, char)| self.charset.encode(&it.to_string()).is_none();
            let (offset, character) = text.char_indices().find(is_lacking).unwrap_or_default();
            let (line, encoding) = (line_at(text.as_bytes(), offset), self.charset.name());
            EncodeError {
                line,
                character,
                encoding,
            }
        })
    }
}

impl Charset {
    fn name(self) -> &'static str {
        match self {
            Self::Utf8 => "UTF-8",
            Self::Utf16 { .. } => "UTF-16",
            Self::Latin1 => "Latin-1",
            Self::Legacy(encoding) => encoding.name(),
        }
    }

    fn decode(self, bytes: &[u8]) -> Result<String, DecodeError> {
        let encoding = match self {
            Self::Latin1 => return Ok(bytes.iter().copied().map(char::from).collect()),
            Self::Utf8 => UTF_8,
            Self::Utf16 { big_endian: true } => encoding_rs::UTF_16BE,
            Self::Utf16 { big_endian: false } => encoding_rs::UTF_16LE,
            Self::Legacy(encoding) => encoding,
        };
        match encoding.decode_without_bom_handling(bytes) {
            (text, false) => Ok(text.into_owned()),
            (text, true) => {
                let fault = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
                let (encoding, line) = (self.name(), line_at(text.as_bytes(), fault));
                Err(DecodeError::Invalid { encoding, line })
            }
        }
    }

    fn encode(self, text: &str) -> Option<Vec<u8>> {
        match self {
            Self::Utf8 => Some(text.into()),
            Self::Utf16 { big_endian: true } => {
                Some(text.encode_utf16().flat_map(u16::to_be_bytes).collect())
            }
            Self::Utf16 { big_endian: false } => {
                Some(text.encode_utf16().flat_map(u16::to_le_bytes).collect())
            }
            Self::Latin1 => text.chars().map(|it| u8::try_from(it).ok()).collect(),
            Self::Legacy(encoding) => {
                let (bytes, _, lacking) = encoding.encode(text);
                (!lacking).then(|| bytes.into_owned())
            }
        }
    }
}

fn line_at(bytes: &[u8], offset: usize) -> usize {
    bytes[..offset].split(|byte| *byte == b'\n').count()
}

/// The encoding that a comment in the first two lines declares (PEP 263).
fn coding_line(bytes: &[u8]) -> Result<Option<Charset>, DecodeError> {
    let lines = bytes
        .split(|byte| *byte == b'\n')
        .take(2)
        .map(String::from_utf8_lossy);
    let mut comments =
        lines.take_while(|line| line.trim().is_empty() || line.trim_start().starts_with('#'));
    let declared = comments.find_map(|line| {
        let (_, rest) = line
            .split_once("coding:")
            .or_else(|| line.split_once("coding="))?;
        let is_in_name = |it: &char| it.is_ascii_alphanumeric() || "-_.".contains(*it);
        Some(String::from_iter(
            rest.trim_start().chars().take_while(is_in_name),
        ))
    });
    let Some(name) = declared.filter(|name| !name.is_empty()) else {
        return Ok(None);
    };
    let label = name.to_lowercase().replace('_', "-");
    Ok(Some(match label.as_str() {
        "latin-1" | "latin1" | "iso-8859-1" | "iso8859-1" => Charset::Latin1,
        _ if label.starts_with("utf-8") || label == "utf8" => Charset::Utf8,
        _ => {
            let encoding = Encoding::for_label_no_replacement(label.as_bytes());
            let encoding = encoding.filter(|it| it.is_ascii_compatible());
            Charset::Legacy(encoding.ok_or(DecodeError::UnknownEncoding(name))?)
        }
    }))
}

fn normalize(raw: String) -> (String, Endings) {
    if !raw.contains('\r') {
        return (raw, Endings::default());
    }
    let (mut lines, mut rest) = (Vec::new(), raw.as_str());
    while let Some(end) = rest.find(['\r', '\n']) {
        let ending = ["\r\n", "\r"]
            .into_iter()
            .find(|it| rest[end..].starts_with(it))
            .unwrap_or("\n");
        lines.push((rest[..end].to_owned(), ending));
        rest = &rest[end + ending.len()..];
    }
    let text = lines
        .iter()
        .flat_map(|(line, _)| [line, "\n"])
        .chain([rest])
        .collect();
    match lines.as_slice() {
        [(_, first), others @ ..] if others.iter().all(|(_, it)| it == first) => {
            (text, Endings::All(first))
        }
        _ => (text, Endings::Mixed(lines)),
    }
}

fn restore_endings(text: &str, original: &[(String, &'static str)]) -> String {
    let (old, old_endings): (Vec<&str>, Vec<&str>) = original
        .iter()
        .map(|(line, ending)| (line.as_str(), *ending))
        .unzip();
    let mut new: Vec<&str> = text.split('\n').collect();
    let unfinished = new.pop().unwrap_or_default();
    let usual = old_endings
        .iter()
        .find(|ending| **ending != "\r")
        .copied()
        .unwrap_or("\n");
    let mut endings = vec![usual; new.len()];
    for change in capture_diff_slices(Algorithm::Myers, &old, &new) {
        if let DiffOp::Equal {
            old_index,
            new_index,
            len,
        } = change
        {
            endings[new_index..][..len].copy_from_slice(&old_endings[old_index..][..len]);
        }
    }
    new.into_iter()
        .zip(endings)
        .flat_map(<[&str; 2]>::from)
        .chain([unfinished])
        .collect()
}

#[cfg(test)]
mod tests {
    use proptest::prelude::*;
    use proptest::test_runner::RngSeed;

    use super::*;

    fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
        text.encode_utf16().flat_map(to_bytes).collect()
    }

    #[test]
    fn every_form_gives_the_same_text() {
        let forms = [
            b"\xef\xbb\xbfa = '\xc3\xa9'\n".to_vec(),
            b"a = '\xe9'\r\n".to_vec(),
            "a = 'é'\r".into(),
            utf16("\u{feff}a = 'é'\r\n", u16::to_le_bytes),
            utf16("\u{feff}a = 'é'\n", u16::to_be_bytes),
            utf16("a = 'é'\n", u16::to_le_bytes),
        ];
        for bytes in forms {
            let decoded = decode(&bytes).unwrap();
            assert_eq!(decoded.text, "a = 'é'\n");
            assert_eq!(decoded.form.encode(&decoded.text).unwrap(), bytes);
        }
    }

    #[test]
    fn a_guess_is_announced_and_a_coding_line_is_obeyed() {
        assert!(
            decode(b"\n'\x80'")
                .unwrap()
                .notice
                .unwrap()
                .starts_with("line 2 is not UTF-8")
        );
        let declared = decode(b"#!/bin/python\n# -*- coding: cp1251 -*-\n'\xe4'").unwrap();
        assert!(declared.text.ends_with("'д'") && declared.notice.is_none());
    }

    #[test]
    fn faults_have_their_line() {
        let invalid = DecodeError::Invalid {
            encoding: "UTF-8",
            line: 2,
        };
        assert_eq!(decode(b"# coding=utf-8\n\xff").unwrap_err(), invalid);
        assert_eq!(
            decode(b"'\xc3\xa9'\n\xe9").unwrap_err(),
            DecodeError::Mixed(2)
        );
        assert_eq!(decode(b"abc\n\n\0").unwrap_err(), DecodeError::Binary(3));
        let error = decode(b"'\xe9'")
            .unwrap()
            .form
            .encode("\n'日'")
            .unwrap_err();
        assert_eq!((error.line, error.character), (2, '日'));
    }

    #[test]
    fn an_edit_leaves_the_other_line_endings() {
        let form = decode(b"a\r\nb\nc\r\nd\n").unwrap().form;
        assert_eq!(
            form.encode("new\na\nb\nd\n").unwrap(),
            b"new\r\na\r\nb\nd\n"
        );
    }

    proptest! {
        #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(1), failure_persistence: None, ..ProptestConfig::default() })]

        #[test]
        fn load_then_save_is_the_identity(
            start in prop::sample::select(vec![&b""[..], b"\xef\xbb\xbf", b"\xff\xfe", b"# coding: latin-1\n"]),
            pieces in prop::collection::vec(prop::sample::select(vec![
                &b"x = 1"[..], b"#> 1", b"\n", b"\r\n", b"\r", b"\t", b" ", b"\xe9", b"\x81", b"\xc3\xa9", b"\xc2\xa0",
            ]), 0..30),
        ) {
            let bytes = [start, &pieces.concat()].concat();
            if let Ok(decoded) = decode(&bytes) {
                prop_assert!(!decoded.text.contains('\r'));
                prop_assert_eq!(decoded.form.encode(&decoded.text).unwrap(), bytes);
            }
        }
    }
}
