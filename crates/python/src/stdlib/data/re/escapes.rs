//! Backslash escapes and character classes.

use super::flags::Flags;
use super::program::{Category, Piece};
use super::syntax::{Cursor, Item, Parsed, Parser, error_at, escaped};

/// One member of a character class.
enum Member {
    Character(char),
    Category(Category, bool),
}

impl Parser {
    /// Reads an escape outside a class, from just after its backslash at `start`.
    pub fn escape(&mut self, start: usize) -> Parsed<Item> {
        let ascii = self.is_ascii();
        let anchor = match self.cursor.peek() {
            Some('A') => Piece::Text(r"\A".into()),
            Some('Z') => Piece::Text(r"\z".into()),
            Some(letter @ ('b' | 'B')) => Piece::Boundary {
                negated: letter == 'B',
                ascii,
            },
            Some('1'..='9') if !self.cursor.at_three_octal_digits() => {
                let group = self.cursor.digits(10, 2).parse().unwrap_or(usize::MAX);
                if group > self.syntax.group_count {
                    return error_at(start + 1, format!("invalid group reference {group}"));
                }
                return self.back_reference(group, start);
            }
            _ => {
                return Ok(match self.escaped_member(start)? {
                    Member::Character(literal) => self.emit_literal(literal),
                    Member::Category(category, negated) => {
                        self.emit_category(category, negated);
                        Item::Atom(Some(1))
                    }
                });
            }
        };
        self.cursor.position += 1;
        Ok(self.anchor(anchor))
    }

    /// Reads a class, from just after its `[` at `start`.
    pub fn class(&mut self, start: usize) -> Parsed<Item> {
        let fold = if self.flags.contains(Flags::IGNORECASE) {
            "i"
        } else {
            ""
        };
        let negation = if self.cursor.eat('^') { "^" } else { "" };
        self.emit(format!("(?{fold}:[{negation}"));
        loop {
            let member_start = self.cursor.position;
            let low = self.member(start)?;
            let mut is_range = self.cursor.eat('-');
            if is_range && self.cursor.peek() == Some(']') {
                self.emit(escaped('-'));
                is_range = false;
            }
            let high = if is_range {
                Some(self.member(start)?)
            } else {
                None
            };
            match (low, high) {
                (Member::Character(literal), None) => self.emit(escaped(literal)),
                (Member::Category(category, negated), None) => {
                    self.emit_category(category, negated)
                }
                (Member::Character(low), Some(Member::Character(high))) if low <= high => {
                    self.emit(format!("{}-{}", escaped(low), escaped(high)));
                }
                _ => {
                    return error_at(
                        member_start,
                        format!("bad character range {}", self.cursor.since(member_start)),
                    );
                }
            }
            if self.cursor.eat(']') {
                self.emit("])");
                return Ok(Item::Atom(Some(1)));
            }
        }
    }

    fn member(&mut self, class_start: usize) -> Parsed<Member> {
        let start = self.cursor.position;
        match self.cursor.advance() {
            None => error_at(class_start, "unterminated character set"),
            Some('\\') => self.escaped_member(start),
            Some(literal) => Ok(Member::Character(literal)),
        }
    }

    fn escaped_member(&mut self, start: usize) -> Parsed<Member> {
        if self.cursor.peek().is_some_and(|c| c.is_digit(8)) {
            return self.cursor.octal(start).map(Member::Character);
        }
        let letter = self.cursor.escape_letter(start)?;
        let literal = match letter {
            'd' | 'D' => return Ok(Member::Category(Category::Digit, letter == 'D')),
            's' | 'S' => return Ok(Member::Category(Category::Space, letter == 'S')),
            'w' | 'W' => return Ok(Member::Category(Category::Word, letter == 'W')),
            'x' => self.hexadecimal(2, start)?,
            'u' if !self.is_bytes => self.hexadecimal(4, start)?,
            'U' if !self.is_bytes => self.hexadecimal(8, start)?,
            'N' if !self.is_bytes => self.named_character(start)?,
            _ if letter.is_ascii_alphanumeric() => control_character(letter, start)?,
            _ => letter,
        };
        Ok(Member::Character(literal))
    }

    fn hexadecimal(&mut self, width: usize, start: usize) -> Parsed<char> {
        let digits = self.cursor.digits(16, width);
        match u32::from_str_radix(&digits, 16) {
            // No string here holds a surrogate, so its nearest neighbour keeps ranges right.
            Ok(0xD800..=0xDFFF) if digits.len() == width => Ok('\u{D7FF}'),
            Ok(code) if digits.len() == width => char::from_u32(code).map_or_else(
                || error_at(start, format!("bad escape {}", self.cursor.since(start))),
                Ok,
            ),
            _ => error_at(
                start,
                format!("incomplete escape {}", self.cursor.since(start)),
            ),
        }
    }

    fn named_character(&mut self, start: usize) -> Parsed<char> {
        if !self.cursor.eat('{') {
            return error_at(self.cursor.position, "missing {");
        }
        let name = self.cursor.name_until('}', "character name")?;
        unicode_names2::character(&name).map_or_else(
            || error_at(start, format!("undefined character name '{name}'")),
            Ok,
        )
    }
}

impl Cursor {
    /// The character after the backslash at `start`.
    pub fn escape_letter(&mut self, start: usize) -> Parsed<char> {
        self.advance()
            .map_or_else(|| error_at(start, "bad escape (end of pattern)"), Ok)
    }

    /// Three octal digits make a character, where one or two digits would name a group.
    pub fn at_three_octal_digits(&mut self) -> bool {
        let count = self.digits(8, 3).len();
        self.position -= count;
        count == 3
    }

    pub fn octal(&mut self, start: usize) -> Parsed<char> {
        let digits = self.digits(8, 3);
        match u8::from_str_radix(&digits, 8) {
            Ok(code) => Ok(code.into()),
            Err(_) => error_at(
                start,
                format!(r"octal escape value \{digits} outside of range 0-0o377"),
            ),
        }
    }
}

/// What `\n` and the like stand for; any other letter is an error.
pub(super) fn control_character(letter: char, start: usize) -> Parsed<char> {
    Ok(match letter {
        'a' => '\x07',
        'b' => '\x08',
        'f' => '\x0c',
        'n' => '\n',
        'r' => '\r',
        't' => '\t',
        'v' => '\x0b',
        _ => return error_at(start, format!(r"bad escape \{letter}")),
    })
}
