//! Checks and normalizes an email address as the email-validator package does by default.
//!
//! When an address has several faults, which one is reported matters, so the checks keep its order.

use std::net::{Ipv4Addr, Ipv6Addr};

use unicode_normalization::UnicodeNormalization;

use super::characters::{check_dots, forbid, forbid_unsafe, is_atom_character, shown, too_many};
use super::{Checked, domain};

const MAX_LENGTH: usize = 254;

/// RFC 2142's mailboxes, whose case is not significant.
const COMMON_MAILBOXES: [&str; 15] = [
    "abuse",
    "ftp",
    "hostmaster",
    "info",
    "marketing",
    "news",
    "noc",
    "postmaster",
    "sales",
    "security",
    "support",
    "usenet",
    "uucp",
    "webmaster",
    "www",
];

/// A valid address, normalized.
pub(crate) struct Address {
    pub local_part: String,
    pub domain: String,
    pub ascii_domain: String,
}

impl Address {
    pub fn parse(text: &str) -> Checked<Address> {
        let (before, rest) = split_outside_quotes(text, &['@', '<'])?;
        if let Some(bracketed) = rest.strip_prefix('<') {
            check_display_name(before.trim_end())?;
            let (local_part, rest) = split_outside_quotes(inside_brackets(bracketed)?, &['@'])?;
            Address::from_parts(local_part, &rest[1..])?;
            return Err("A display name and angle brackets around the email address are not permitted here.".into());
        }
        Address::from_parts(before, &rest[1..])
    }

    fn from_parts(written_local_part: &str, written_domain: &str) -> Checked<Address> {
        let local_part = normalized_local_part(written_local_part)?;
        if written_domain.is_empty() {
            return Err("There must be something after the @-sign.".into());
        } else if let Some(literal) = written_domain
            .strip_prefix('[')
            .and_then(|rest| rest.strip_suffix(']'))
        {
            return Err(refuse_literal(literal));
        }
        let domain = domain::Domain::parse(written_domain)?;
        check_written_length(&format!("{written_local_part}@{written_domain}"))?;
        for (form, stage) in [
            (&domain.unicode, "after normalization"),
            (
                &domain.ascii,
                "when the part after the @-sign is converted to IDNA ASCII",
            ),
        ] {
            let excess = (local_part.len() + 1 + form.len()).saturating_sub(MAX_LENGTH);
            if excess > 0 {
                return Err(format!(
                    "The email address is too long {stage} ({}).",
                    too_many(excess, "byte")
                ));
            }
        }
        Ok(Address {
            local_part,
            domain: domain.unicode,
            ascii_domain: domain.ascii,
        })
    }
}

/// Splits before the first of `marks` that is not in a quoted string.
fn split_outside_quotes<'a>(text: &'a str, marks: &[char]) -> Checked<(&'a str, &'a str)> {
    let mut rest = text;
    while let Some(at) = rest.find(|c| c == '"' || marks.contains(&c)) {
        match rest[at..].strip_prefix('"') {
            Some(quoted) => rest = read_quoted(quoted).1,
            None => return Ok(text.split_at(text.len() - rest.len() + at)),
        }
    }
    let lookalikes = [
        ('＠', "\"full-width\" at-sign (@)"),
        ('﹫', "\"small commercial at\""),
    ];
    Err(
        match lookalikes
            .iter()
            .find(|(lookalike, _)| text.contains(*lookalike))
        {
            Some((_, name)) => {
                format!("The email address has the {name} character instead of a regular at-sign.")
            }
            None => "An email address must have an @-sign.".into(),
        },
    )
}

/// The content of a quoted string whose opening quote has been read, and the text after it.
fn read_quoted(text: &str) -> (String, &str) {
    let mut content = String::new();
    let mut characters = text.chars();
    while let Some(character) = characters.next().filter(|&c| c != '"') {
        content.extend(if character == '\\' {
            characters.next()
        } else {
            Some(character)
        });
    }
    (content, characters.as_str())
}

/// The content of `text`, if it is a quoted string.
fn unquoted(text: &str) -> Checked<Option<String>> {
    match text.strip_prefix('"').map(read_quoted) {
        Some((_, extra)) if !extra.is_empty() => Err(format!(
            "Extra character(s) found after close quote: {}",
            extra.chars().map(shown).collect::<Vec<_>>().join(", ")
        )),
        quoted => Ok(quoted.map(|(content, _)| content)),
    }
}

fn check_display_name(name: &str) -> Checked<()> {
    let content = unquoted(name)?;
    if content.is_none() {
        let allowed = |c: char| c == ' ' || (c.is_ascii() && is_atom_character(c));
        forbid(
            name,
            allowed,
            "The display name contains invalid characters when not quoted",
        )?;
    }
    forbid_unsafe(content.as_deref().unwrap_or(name), true)
}

fn inside_brackets(after_opening: &str) -> Checked<&str> {
    after_opening.trim_end_matches(' ').strip_suffix('>').ok_or_else(|| match after_opening.contains('>') {
        true => "There can't be anything after the email address.".into(),
        false => "An open angle bracket at the start of the email address has to be followed by a close angle bracket at the end.".into(),
    })
}

fn normalized_local_part(written: &str) -> Checked<String> {
    let quoted = unquoted(written)?;
    if quoted.as_deref().unwrap_or(written).is_empty() {
        return Err("There must be something before the @-sign.".into());
    } else if let Some(content) = quoted {
        forbid(
            &content,
            |c| !c.is_ascii_control(),
            "The email address contains invalid characters in quotes before the @-sign",
        )?;
        forbid_unsafe(&content, true)?;
        return Err("Quoting the part before the @-sign is not allowed here.".into());
    }
    check_dot_atom(written)?;
    let normalized: String = written.nfc().collect();
    check_dot_atom(&normalized).map_err(|fault| format!("After Unicode normalization: {fault}"))?;
    let common = COMMON_MAILBOXES
        .into_iter()
        .find(|name| name.eq_ignore_ascii_case(&normalized));
    Ok(common.map_or(normalized, str::to_owned))
}

fn check_dot_atom(text: &str) -> Checked<()> {
    forbid(
        text,
        |c| c == '.' || is_atom_character(c),
        "The email address contains invalid characters before the @-sign",
    )?;
    check_dots(
        text,
        "start with a period",
        "have a period immediately before the @-sign",
    )?;
    forbid_unsafe(text, false)
}

/// Why `[literal]` is no good as a domain; even a well-formed one is not allowed.
fn refuse_literal(literal: &str) -> String {
    const NOT_ALLOWED: &str = "A bracketed IP address after the @-sign is not allowed here.";
    match literal.split_once(':') {
        None if literal.parse::<Ipv4Addr>().is_ok() => NOT_ALLOWED.into(),
        None if !literal.is_empty() && literal.bytes().all(|byte| byte.is_ascii_digit() || byte == b'.') => format!(
            "The address in brackets after the @-sign is not valid: It is not an IPv4 address ({}) or is missing an address literal tag.",
            super::address_fault("IPv4Address", literal)
        ),
        None => "The part after the @-sign in brackets is not an IPv4 address and has no address literal tag.".into(),
        Some((tag, address)) if tag.eq_ignore_ascii_case("ipv6") => match address.parse::<Ipv6Addr>() {
            Ok(_) => NOT_ALLOWED.into(),
            Err(_) => format!("The IPv6 address in brackets after the @-sign is not valid ({}).", super::address_fault("IPv6Address", address)),
        },
        Some(_) => forbid(literal, |c| ('!'..='ú').contains(&c), "The part after the @-sign contains invalid characters in brackets")
            .err()
            .unwrap_or_else(|| "The part after the @-sign contains an invalid address literal tag in brackets.".into()),
    }
}

/// The limit is in bytes and the message is in characters, so it may have to give a range.
fn check_written_length(address: &str) -> Checked<()> {
    let excess = address.len().saturating_sub(MAX_LENGTH);
    if excess == 0 {
        return Ok(());
    }
    let widest = address.chars().map(char::len_utf8).max().unwrap_or(1);
    let fewest = (excess / widest).max(1);
    let from = if fewest == excess {
        String::new()
    } else {
        format!("{fewest}-")
    };
    Err(format!(
        "The email address is too long ({from}{}).",
        too_many(excess, "character")
    ))
}
