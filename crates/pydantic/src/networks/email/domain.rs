//! The part of an email address after the @-sign.

use idna::punycode;
use modelpad_value::builtins::literal;
use unicode_normalization::UnicodeNormalization;

use super::Checked;
use super::characters::{category, check_dots, check_rules, forbid, forbid_unsafe, too_many};

const MAX_LENGTH: usize = 253;
const MAX_LABEL_LENGTH: usize = 63;
const PUNYCODE_PREFIX: &str = "xn--";
const INVALID_CHARACTERS: &str = "The part after the @-sign contains invalid characters";

/// The top-level names that IANA reserves and that can receive no mail.
const RESERVED: [&str; 6] = ["arpa", "invalid", "local", "localhost", "onion", "test"];

/// A valid domain, in both of its normal forms.
pub(super) struct Domain {
    pub unicode: String,
    pub ascii: String,
}

impl Domain {
    pub fn parse(written: &str) -> Checked<Domain> {
        if let excess @ 1.. = written.chars().count().saturating_sub(MAX_LENGTH) {
            return Err(format!(
                "The email address is too long after the @-sign ({}).",
                too_many(excess, "character")
            ));
        }
        forbid(written, is_host_character, INVALID_CHARACTERS)?;
        forbid_unsafe(written, false)?;
        // A character such as `⒈` would bring in a period that the reader cannot see.
        forbid(
            written,
            |c| is_period(c) || !c.nfkd().any(|part| part == '.'),
            INVALID_CHARACTERS,
        )?;
        let mapped: String = written
            .nfkc()
            .flat_map(char::to_lowercase)
            .map(|c| if is_period(c) { '.' } else { c })
            .collect();
        forbid(
            &mapped,
            is_host_character,
            &format!("{INVALID_CHARACTERS} after Unicode normalization"),
        )?;
        check_punctuation(&mapped)?;
        let ascii = convert_labels(&mapped, to_ascii)
            .map_err(|fault| format!("The part after the @-sign is invalid ({fault})."))?;
        check_reachable(&ascii)?;
        let unicode = convert_labels(&ascii, to_unicode)
            .map_err(|fault| format!("The part after the @-sign is not valid IDNA ({fault})."))?;
        Ok(Domain { unicode, ascii })
    }
}

fn is_host_character(character: char) -> bool {
    !character.is_ascii() || character.is_ascii_alphanumeric() || matches!(character, '-' | '.')
}

fn is_period(character: char) -> bool {
    matches!(character, '.' | '。' | '．' | '｡')
}

fn check_punctuation(domain: &str) -> Checked<()> {
    check_dots(
        domain,
        "have a period immediately after the @-sign",
        "end with a period",
    )?;
    let looks_encoded = |label: &str| {
        label.chars().skip(2).take(2).eq("--".chars()) && !label.starts_with(PUNYCODE_PREFIX)
    };
    check_rules(&[
        (domain.ends_with('-'), "end with a hyphen"),
        (
            domain.starts_with('-'),
            "have a hyphen immediately after the @-sign",
        ),
        (
            domain.contains(".-") || domain.contains("-."),
            "have a period and a hyphen next to each other",
        ),
        (
            domain.split('.').any(looks_encoded),
            "have two letters followed by two dashes immediately after the @-sign or after a period, except Punycode",
        ),
    ])
}

fn check_reachable(ascii: &str) -> Checked<()> {
    let top_level = ascii.rsplit('.').next().unwrap_or(ascii);
    Err(if ascii.len() > MAX_LENGTH {
        format!(
            "The email address is too long after the @-sign ({} after IDNA encoding).",
            too_many(ascii.len() - MAX_LENGTH, "byte")
        )
    } else if let Some(label) = ascii
        .split('.')
        .find(|label| label.len() > MAX_LABEL_LENGTH)
    {
        let excess = too_many(label.len() - MAX_LABEL_LENGTH, "character");
        format!("After the @-sign, periods cannot be separated by so many characters ({excess}).")
    } else if top_level == ascii {
        "The part after the @-sign is not valid. It should have a period.".into()
    } else if !ascii.ends_with(|c: char| c.is_ascii_alphabetic()) {
        "The part after the @-sign is not valid. It is not within a valid top-level domain.".into()
    } else if RESERVED.contains(&top_level) {
        "The part after the @-sign is a special-use or reserved name that cannot be used with email.".into()
    } else {
        return Ok(());
    })
}

fn convert_labels(domain: &str, convert: fn(&str) -> Checked<String>) -> Checked<String> {
    Ok(domain
        .split('.')
        .map(convert)
        .collect::<Checked<Vec<_>>>()?
        .join("."))
}

fn to_ascii(label: &str) -> Checked<String> {
    if label.is_ascii() {
        return Ok(label.to_owned());
    }
    check_code_points(label)?;
    let encoded = punycode::encode_str(label).map(|encoded| format!("{PUNYCODE_PREFIX}{encoded}"));
    encoded
        .filter(|encoded| encoded.len() <= MAX_LABEL_LENGTH)
        .ok_or_else(|| "Label too long".into())
}

fn to_unicode(label: &str) -> Checked<String> {
    let Some(encoded) = label.strip_prefix(PUNYCODE_PREFIX) else {
        return Ok(label.to_owned());
    };
    let decoded = punycode::decode_to_string(encoded).ok_or("Invalid A-label")?;
    check_code_points(&decoded)?;
    Ok(decoded)
}

/// IDNA 2008 allows letters, marks and digits, where UTS 46 and the idna crate allow symbols too.
fn check_code_points(label: &str) -> Checked<()> {
    let is_allowed =
        |c: char| c == '-' || matches!(category(c), "Ll" | "Lm" | "Lo" | "Mn" | "Mc" | "Nd");
    match label.chars().zip(1..).find(|&(c, _)| !is_allowed(c)) {
        Some((c, position)) => Err(format!(
            "Codepoint U+{:04X} at position {position} of {} not allowed",
            u32::from(c),
            literal::string(label)
        )),
        None => Ok(()),
    }
}
