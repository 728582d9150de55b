//! Text marked by what it means. Each front end chooses how a role looks.

use std::borrow::Cow;
use std::fmt;

use serde::{Deserialize, Serialize, Serializer};

/// What a piece of text is.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "snake_case")]
pub enum Role {
    /// Ordinary text, and names in code.
    #[default]
    Plain,
    /// Text that matters less: line numbers, defaults, hints.
    Muted,
    /// A title.
    Heading,
    /// Something that passed.
    Success,
    /// Something that failed.
    Error,
    /// Something that passed, but may surprise.
    Warning,
    /// A field's name, an error's location or a keyword argument.
    Field,
    /// A config option or a constraint.
    Option,
    /// A class or a schema type.
    Type,
    /// A function or a decorator.
    Function,
    /// A Python keyword.
    Keyword,
    /// A string or bytes literal.
    String,
    /// A number.
    Number,
    /// `True`, `False`, `None` and `...`.
    Constant,
    /// A comment.
    Comment,
    /// A `#>` record or a `#:` toggle.
    Record,
}

/// A run of text with one role.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct Piece {
    /// What the text is.
    pub role: Role,
    /// The text, with no control characters but line feeds.
    pub text: String,
}

/// Text in which every piece has a role, and which is safe to send to a terminal.
///
/// It displays and serializes as its plain text.
#[derive(Debug, Clone, Default, PartialEq, Eq)]
pub struct Marked {
    pieces: Vec<Piece>,
}

impl Marked {
    /// No text.
    pub fn new() -> Self {
        Self::default()
    }

    /// Text of one role.
    pub fn of(role: Role, text: impl AsRef<str>) -> Self {
        Self::new().with(role, text)
    }

    /// Text with no special role.
    pub fn plain(text: impl AsRef<str>) -> Self {
        Self::of(Role::Plain, text)
    }

    /// Adds text at the end.
    pub fn push(&mut self, role: Role, text: impl AsRef<str>) {
        let text = harmless(text.as_ref());
        match self.pieces.last_mut() {
            _ if text.is_empty() => {}
            Some(last) if last.role == role => last.text.push_str(&text),
            _ => self.pieces.push(Piece {
                role,
                text: text.into_owned(),
            }),
        }
    }

    /// Adds marked text at the end.
    pub fn append(&mut self, other: Marked) {
        self.pieces.extend(other.pieces);
    }

    /// This text, followed by more.
    #[must_use]
    pub fn with(mut self, role: Role, text: impl AsRef<str>) -> Self {
        self.push(role, text);
        self
    }

    /// This text, followed by more marked text.
    #[must_use]
    pub fn then(mut self, other: Marked) -> Self {
        self.append(other);
        self
    }

    /// The given texts with `separator` between them.
    pub fn join(parts: impl IntoIterator<Item = Marked>, separator: &str) -> Self {
        let mut joined = Self::new();
        for (index, part) in parts.into_iter().enumerate() {
            if index > 0 {
                joined.push(Role::Plain, separator);
            }
            joined.append(part);
        }
        joined
    }

    /// The pieces, in order.
    pub fn pieces(&self) -> &[Piece] {
        &self.pieces
    }

    /// Whether there is no text.
    pub fn is_empty(&self) -> bool {
        self.pieces.is_empty()
    }

    /// The text split at its line feeds. A line feed at the very end starts no further line.
    pub fn lines(&self) -> Vec<Marked> {
        let mut lines = Vec::new();
        let mut line = Marked::new();
        for piece in &self.pieces {
            for (index, part) in piece.text.split('\n').enumerate() {
                if index > 0 {
                    lines.push(std::mem::take(&mut line));
                }
                line.push(piece.role, part);
            }
        }
        if !line.is_empty() {
            lines.push(line);
        }
        lines
    }
}

impl fmt::Display for Marked {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut pieces = self.pieces.iter();
        pieces.try_for_each(|piece| formatter.write_str(&piece.text))
    }
}

impl Serialize for Marked {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(self)
    }
}

/// `text` with nothing left in it that a terminal would obey.
///
/// Line feeds stay, tabs become spaces, and other control characters, and those that reorder
/// text, are spelled as Python's `repr` spells them.
pub fn harmless(text: &str) -> Cow<'_, str> {
    if !text.contains(is_harmful) {
        return Cow::Borrowed(text);
    }
    let mut safe = String::with_capacity(text.len() + 8);
    let mut characters = text.chars().peekable();
    while let Some(character) = characters.next() {
        let code = u32::from(character);
        match character {
            '\t' => safe.push_str("    "),
            '\r' if characters.peek() == Some(&'\n') => {}
            '\r' => safe.push_str("\\r"),
            _ if !is_harmful(character) => safe.push(character),
            _ if code <= 0xff => safe.push_str(&format!("\\x{code:02x}")),
            _ => safe.push_str(&format!("\\u{code:04x}")),
        }
    }
    Cow::Owned(safe)
}

fn is_harmful(character: char) -> bool {
    let reorders = matches!(character, '\u{202a}'..='\u{202e}' | '\u{2066}'..='\u{2069}');
    reorders || (character.is_control() && character != '\n')
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn escape_codes_are_spelled_out() {
        let text = Marked::plain("\x1b[2J\u{9b}\u{202e}a\rb\r\n\tc");
        assert_eq!(text.to_string(), "\\x1b[2J\\x9b\\u202ea\\rb\n    c");
    }

    #[test]
    fn lines_keep_their_roles() {
        let text = Marked::of(Role::Error, "a\n\nb").with(Role::Muted, "c\n");
        let expected = [
            Marked::of(Role::Error, "a"),
            Marked::new(),
            Marked::of(Role::Error, "b").with(Role::Muted, "c"),
        ];
        assert_eq!(text.lines(), expected);
    }
}
