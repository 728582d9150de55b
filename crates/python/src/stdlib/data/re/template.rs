//! The replacement strings of `sub` and `expand`.

use modelpad_value::{Result, Value, index_error, run, type_error};

use super::escapes::control_character;
use super::matches::Match;
use super::syntax::{Cursor, Parsed, Syntax, check_group_name, error_at};
use super::text::Text;

/// A replacement string with its escapes read.
pub(super) struct Template {
    source: Text,
    parts: Vec<Part>,
}

enum Part {
    Character(char),
    Group(usize),
    /// A name that the pattern lacks, which is an `IndexError` rather than a syntax error.
    Unknown(String),
}

impl Template {
    pub fn parse(value: &Value, syntax: &Syntax) -> Result<Template> {
        let source = Text::from_value(value).ok_or_else(|| {
            type_error(format!(
                "decoding to str: need a bytes-like object, {} found",
                value.type_name()
            ))
        })?;
        let mut cursor = Cursor::new(&source.content);
        let mut parts = Vec::new();
        while let Some(character) = cursor.advance() {
            let part = if character == '\\' {
                escape(&mut cursor, syntax)
            } else {
                Ok(Part::Character(character))
            };
            match part.map_err(|error| error.raise(value))? {
                Part::Unknown(name) => {
                    return Err(index_error(format!("unknown group name '{name}'")));
                }
                part => parts.push(part),
            }
        }
        Ok(Template { source, parts })
    }

    pub fn expand(&self, found: &Match) -> Result<Value> {
        let mut out = String::new();
        for part in &self.parts {
            if let Part::Character(character) = part {
                out.push(*character);
            } else if let Part::Group(group) = part {
                let span = found.spans[*group].clone().unwrap_or_default();
                run::append(&mut out, &found.search.text.content[span])?;
            }
        }
        Ok(self.source.like(&out))
    }
}

/// Reads an escape, from just after its backslash.
fn escape(cursor: &mut Cursor, syntax: &Syntax) -> Parsed<Part> {
    let start = cursor.position - 1;
    let (name, position) = match cursor.peek() {
        Some(digit @ '0'..='7') if digit == '0' || cursor.at_three_octal_digits() => {
            return cursor.octal(start).map(Part::Character);
        }
        Some('1'..='9') => (cursor.digits(10, 2), start + 1),
        Some('g') => {
            cursor.position += 1;
            if !cursor.eat('<') {
                return error_at(cursor.position, "missing <");
            }
            (cursor.name_until('>', "group name")?, start + 3)
        }
        Some(other) if other != '\\' && !other.is_ascii_alphabetic() => {
            return Ok(Part::Character('\\'));
        }
        _ => {
            let letter = cursor.escape_letter(start)?;
            return if letter == '\\' {
                Ok(letter)
            } else {
                control_character(letter, start)
            }
            .map(Part::Character);
        }
    };
    match name.parse() {
        Ok(group) if group <= syntax.group_count => Ok(Part::Group(group)),
        Ok(group) => error_at(position, format!("invalid group reference {group}")),
        Err(_) => {
            check_group_name(&name, position)?;
            Ok(syntax
                .group_named(&name)
                .map_or(Part::Unknown(name), Part::Group))
        }
    }
}
