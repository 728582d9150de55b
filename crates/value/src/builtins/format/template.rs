//! `str.format`.

use crate::{Result, Value, index_error, run, value_error};

/// `template.format(*positional, **named)`, where `named` is any mapping.
pub fn format_template(template: &str, positional: &[Value], named: &Value) -> Result<String> {
    let numbering = Numbering::Undecided;
    Filler {
        positional,
        named,
        numbering,
    }
    .fill(template, 2)
}

struct Filler<'a> {
    positional: &'a [Value],
    named: &'a Value,
    numbering: Numbering,
}

#[derive(Clone, Copy)]
enum Numbering {
    Undecided,
    Manual,
    Automatic { next: usize },
}

impl Filler<'_> {
    fn fill(&mut self, template: &str, levels: u8) -> Result<String> {
        let mut text = String::new();
        let mut rest = template;
        while let Some(brace) = rest.find(['{', '}']) {
            text.push_str(&rest[..brace]);
            rest = &rest[brace..];
            if rest.starts_with("{{") || rest.starts_with("}}") {
                text.push_str(&rest[..1]);
                rest = &rest[2..];
                continue;
            }
            if rest.starts_with('}') || rest.len() == 1 {
                return Err(value_error(format!(
                    "Single '{}' encountered in format string",
                    &rest[..1]
                )));
            }
            let end = closing_brace(rest)?;
            let field = self.field(&rest[1..end], levels)?;
            run::append(&mut text, &field)?;
            rest = &rest[end + 1..];
        }
        Ok(text + rest)
    }

    fn field(&mut self, field: &str, levels: u8) -> Result<crate::Str> {
        let levels = levels.checked_sub(1);
        let levels = levels.ok_or_else(|| value_error("Max string recursion exceeded"))?;
        let mut in_index = false;
        let name_end = field.find(|character| {
            in_index = (in_index || character == '[') && character != ']';
            !in_index && matches!(character, '!' | ':')
        });
        let (name, options) = field.split_at(name_end.unwrap_or(field.len()));
        let (conversion, spec) = options.split_once(':').unwrap_or((options, ""));
        let value = self.look_up(name)?;
        let value = match conversion {
            "" => value,
            "!r" => value.repr()?.into(),
            "!s" => value.str()?.into(),
            "!a" => value.ascii()?.into(),
            _ if conversion.chars().count() == 2 => {
                return Err(value_error(format!(
                    "Unknown conversion specifier {}",
                    &conversion[1..]
                )));
            }
            _ => return Err(value_error("expected ':' after conversion specifier")),
        };
        value.format(&self.fill(spec, levels)?)
    }

    fn look_up(&mut self, name: &str) -> Result<Value> {
        let (first, mut path) = split_at_accessor(name);
        let mut value = self.argument(first)?;
        while !path.is_empty() {
            if let Some(rest) = path.strip_prefix('.') {
                let attribute;
                (attribute, path) = split_at_accessor(rest);
                value = value.attr(attribute)?;
            } else if let Some((key, rest)) =
                path.strip_prefix('[').and_then(|it| it.split_once(']'))
            {
                value = value.get_item(
                    &key.parse::<usize>()
                        .map_or_else(|_| key.into(), Value::from),
                )?;
                path = rest;
            } else {
                return Err(value_error(
                    "Only '.' or '[' may follow ']' in format field specifier",
                ));
            }
        }
        Ok(value)
    }

    fn argument(&mut self, name: &str) -> Result<Value> {
        const AUTOMATIC: &str = "automatic field numbering";
        const MANUAL: &str = "manual field specification";
        let switch = |from, to| Err(value_error(format!("cannot switch from {from} to {to}")));
        let index;
        (index, self.numbering) = match (name, name.parse::<usize>(), self.numbering) {
            ("", _, Numbering::Undecided) => (0, Numbering::Automatic { next: 1 }),
            ("", _, Numbering::Automatic { next }) => {
                (next, Numbering::Automatic { next: next + 1 })
            }
            ("", _, Numbering::Manual) => return switch(MANUAL, AUTOMATIC),
            (_, Ok(_), Numbering::Automatic { .. }) => return switch(AUTOMATIC, MANUAL),
            (_, Ok(index), _) => (index, Numbering::Manual),
            (_, Err(_), _) => return self.named.get_item(&name.into()),
        };
        self.positional.get(index).cloned().ok_or_else(|| {
            index_error(format!(
                "Replacement index {index} out of range for positional args tuple"
            ))
        })
    }
}

fn split_at_accessor(name: &str) -> (&str, &str) {
    name.split_at(name.find(['.', '[']).unwrap_or(name.len()))
}

/// The offset of the brace that closes the one that `text` starts with.
fn closing_brace(text: &str) -> Result<usize> {
    let mut depth = 0;
    let end = text.find(|character| {
        depth += i64::from(character == '{') - i64::from(character == '}');
        depth == 0
    });
    end.ok_or_else(|| {
        value_error(if text.contains(':') {
            "unmatched '{' in format spec"
        } else {
            "expected '}' before end of string"
        })
    })
}
