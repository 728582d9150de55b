//! Sentences with code in them.

use modelpad_engine::trace::Preview;

use crate::report::{Marked, Role, Tree, highlight};

/// Wraps code in a sentence. It cannot occur in a value, since reprs escape control characters.
const FENCE: char = '\u{1}';
/// The most of a value that a sentence quotes.
const LONGEST_VALUE: usize = 60;

/// Marks text as code, for use in a sentence given to [`prose`].
pub(super) fn code(text: impl AsRef<str>) -> String {
    format!("{FENCE}{}{FENCE}", text.as_ref().replace(FENCE, ""))
}

/// A value as code, cut short if it is long.
pub(super) fn value(preview: &Preview) -> String {
    code(shortened(&preview.text))
}

pub(super) fn shortened(text: &str) -> String {
    match text.char_indices().nth(LONGEST_VALUE) {
        Some((end, _)) => format!("{}…", &text[..end]),
        None => text.to_owned(),
    }
}

/// A sentence as marked text, with its code highlighted and a leading ✓, ✗ or ! coloured.
pub(super) fn prose(sentence: &str) -> Marked {
    let signs = [
        ("✓ ", Role::Success),
        ("✗ ", Role::Error),
        ("! ", Role::Warning),
    ];
    let sign = signs
        .into_iter()
        .find(|(sign, _)| sentence.starts_with(sign));
    let (sign, role) = sign.unwrap_or_default();
    let mut text = Marked::of(role, sign);
    for (index, part) in sentence[sign.len()..].split(FENCE).enumerate() {
        if index % 2 == 0 {
            text.push(Role::Plain, part);
            continue;
        }
        for piece in highlight(part).pieces() {
            let role = if piece.role == Role::Plain {
                Role::Field
            } else {
                piece.role
            };
            text.push(role, &piece.text);
        }
    }
    text
}

/// A sentence as a node of a summary.
pub(super) fn line(sentence: &str) -> Tree {
    // An ellipsis ends a sentence well enough.
    let is_cut = sentence.ends_with(&format!("…{FENCE}."));
    let sentence = &sentence[..sentence.len() - usize::from(is_cut)];
    Tree::new(sentence, prose(sentence))
}

/// `a`, `a and b`, or `a, b and c`.
pub(super) fn listed(items: impl IntoIterator<Item = String>) -> String {
    let mut items: Vec<_> = items.into_iter().collect();
    match items.pop() {
        Some(last) if items.is_empty() => last,
        Some(last) => format!("{} and {last}", items.join(", ")),
        None => String::new(),
    }
}

/// `1 error` or `2 errors`.
pub(super) fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}
