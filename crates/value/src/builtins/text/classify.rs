//! The `is...` methods of `str`.

use unicode_general_category::{GeneralCategory as Category, get_general_category as category};

use super::text;
use crate::builtins::literal;
use crate::{Member, Result, Value};

pub(super) static MEMBERS: &[Member] = &[
    Member::nullary("isalpha", |this| every(this, is_letter)),
    Member::nullary("isalnum", |this| {
        every(this, |it| is_letter(it) || it.is_numeric())
    }),
    Member::nullary("isdecimal", |this| every(this, is_decimal)),
    Member::nullary("isdigit", |this| every(this, is_digit)),
    Member::nullary("isnumeric", |this| {
        every(this, |it| it.is_numeric() || CJK_NUMERALS.contains(it))
    }),
    Member::nullary("isspace", |this| every(this, is_space)),
    Member::nullary("isascii", |this| Ok(text(this)?.is_ascii().into())),
    Member::nullary("isprintable", |this| {
        Ok(text(this)?.chars().all(literal::is_printable).into())
    }),
    Member::nullary("isidentifier", |this| Ok(is_identifier(text(this)?).into())),
    Member::nullary("islower", |this| every_cased(this, char::is_lowercase)),
    Member::nullary("isupper", |this| every_cased(this, char::is_uppercase)),
    Member::nullary("istitle", |this| {
        let mut words = text(this)?
            .split(|it| !is_cased(it))
            .filter(|word| !word.is_empty())
            .peekable();
        let is_titled = |word: &str| {
            word.chars()
                .enumerate()
                .all(|(at, it)| it.is_lowercase() == (at > 0))
        };
        Ok((words.peek().is_some() && words.all(is_titled)).into())
    }),
];

const CJK_NUMERALS: &str = "零一二三四五六七八九十百千万萬億兆";

/// `str.isspace` for one character; also what `strip` and `split` remove.
pub fn is_space(character: char) -> bool {
    character.is_whitespace() || matches!(character, '\x1c'..='\x1f')
}

/// `str.isidentifier`.
pub fn is_identifier(text: &str) -> bool {
    let starts = |it: char| it == '_' || is_letter(it) || category(it) == Category::LetterNumber;
    let continues = |it: char| {
        it.is_ascii_alphanumeric()
            || starts(it)
            || matches!(
                category(it),
                Category::DecimalNumber
                    | Category::NonspacingMark
                    | Category::SpacingMark
                    | Category::ConnectorPunctuation
            )
    };
    text.starts_with(starts) && text.chars().all(continues)
}

pub(super) fn is_cased(character: char) -> bool {
    character.is_lowercase()
        || character.is_uppercase()
        || category(character) == Category::TitlecaseLetter
}

fn is_letter(character: char) -> bool {
    matches!(
        category(character),
        Category::UppercaseLetter
            | Category::LowercaseLetter
            | Category::TitlecaseLetter
            | Category::ModifierLetter
            | Category::OtherLetter
    )
}

fn is_decimal(character: char) -> bool {
    category(character) == Category::DecimalNumber
}

fn is_digit(character: char) -> bool {
    is_decimal(character)
        || matches!(character, '²' | '³' | '¹' | '⁰' | '⁴'..='⁹' | '₀'..='₉' | '①'..='⑨')
}

fn every(this: &Value, test: fn(char) -> bool) -> Result<Value> {
    let text = text(this)?;
    Ok((!text.is_empty() && text.chars().all(test)).into())
}

fn every_cased(this: &Value, test: fn(char) -> bool) -> Result<Value> {
    let mut cased = text(this)?.chars().filter(|it| is_cased(*it)).peekable();
    Ok((cased.peek().is_some() && cased.all(test)).into())
}
