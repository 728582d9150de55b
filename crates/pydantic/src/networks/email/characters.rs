//! Which characters an email address may hold, and how its messages name the others.

use std::collections::BTreeSet;

use modelpad_value::builtins::literal;
use unicode_general_category::get_general_category;

use super::Checked;

/// RFC 5322's `atext`, widened by RFC 6531 to everything beyond ASCII.
pub(super) fn is_atom_character(character: char) -> bool {
    !character.is_ascii()
        || character.is_ascii_alphanumeric()
        || "!#$%&'*+-/=?^_`{|}~".contains(character)
}

/// The two letters of a character's Unicode category.
pub(super) fn category(character: char) -> &'static str {
    get_general_category(character).abbreviation()
}

fn is_visible(character: char) -> bool {
    category(character).starts_with(['L', 'N', 'P', 'S'])
}

/// A character in quotes, or by name if it cannot be seen.
pub(super) fn shown(character: char) -> String {
    match (character, u32::from(character)) {
        ('\\', _) => "\"\\\"".to_owned(),
        _ if is_visible(character) => literal::string(&character.to_string()),
        _ if let Some(name) = unicode_names2::name(character) => name.to_string(),
        (_, code @ ..0xffff) => format!("U+{code:04X}"),
        (_, code) => format!("U+{code:08X}"),
    }
}

/// Fails with a list of the characters that are not `allowed`, if there are any.
pub(super) fn forbid(text: &str, allowed: impl Fn(char) -> bool, complaint: &str) -> Checked<()> {
    let names: BTreeSet<String> = text.chars().filter(|&c| !allowed(c)).map(shown).collect();
    complain(complaint, names.into_iter().collect())
}

/// Refuses controls and separators, and a combining mark that has nothing before it.
pub(super) fn forbid_unsafe(text: &str, allow_space: bool) -> Checked<()> {
    let is_safe = |&(at, c): &(usize, char)| {
        is_visible(c)
            || (at > 0 && category(c).starts_with('M'))
            || (allow_space && category(c) == "Zs")
    };
    let found: BTreeSet<char> = text
        .char_indices()
        .filter(|placed| !is_safe(placed))
        .map(|(_, c)| c)
        .collect();
    complain(
        "The email address contains unsafe characters",
        found.into_iter().map(shown).collect(),
    )
}

fn complain(complaint: &str, names: Vec<String>) -> Checked<()> {
    if names.is_empty() {
        Ok(())
    } else {
        Err(format!("{complaint}: {}.", names.join(", ")))
    }
}

/// Fails with what "An email address cannot" do, by the first rule that is broken.
pub(super) fn check_rules(rules: &[(bool, &str)]) -> Checked<()> {
    rules
        .iter()
        .find(|(broken, _)| *broken)
        .map_or(Ok(()), |(_, fault)| {
            Err(format!("An email address cannot {fault}."))
        })
}

/// Periods may only stand singly between other characters.
pub(super) fn check_dots(text: &str, at_start: &str, at_end: &str) -> Checked<()> {
    check_rules(&[
        (text.ends_with('.'), at_end),
        (text.starts_with('.'), at_start),
        (text.contains(".."), "have two periods in a row"),
    ])
}

/// `2 characters too many`.
pub(super) fn too_many(excess: usize, unit: &str) -> String {
    format!(
        "{excess} {unit}{} too many",
        if excess == 1 { "" } else { "s" }
    )
}
