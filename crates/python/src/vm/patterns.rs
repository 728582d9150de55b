//! The tests of sequence, mapping and class patterns.

use modelpad_value::builtins::{
    BYTEARRAY, BYTES, DICT, FLOAT, FROZENSET, INT, LIST, OBJECT, SET, STR, TUPLE,
};
use modelpad_value::{
    Class, CollectionKind, Dict, Instance, Result, Set, Value, type_error, value_error,
};

use super::Activation;

impl Activation {
    pub(super) fn match_sequence(&mut self, length: usize, or_more: bool) -> Result<()> {
        let subject = self.peek(1);
        let fits = subject.class().collection() == Some(CollectionKind::Sequence) && {
            let actual = subject.length()?;
            actual == length || (or_more && actual > length)
        };
        self.push(fits);
        Ok(())
    }

    pub(super) fn match_mapping(&mut self, with_rest: bool) -> Result<()> {
        self.combine(|subject, keys| {
            let values = mapping_values(subject, keys.expect_tuple()?, with_rest)?;
            Ok(values.map(Value::tuple).into())
        })
    }

    pub(super) fn match_class(&mut self, positional: usize) -> Result<()> {
        let names = self.pop();
        self.combine(|subject, pattern| {
            let Some(class) = pattern.as_class() else {
                return Err(type_error("called match pattern must be a class"));
            };
            if !subject.is_instance(pattern)? {
                return Ok(Value::None);
            }
            let values = attribute_values(subject, class, positional, names.expect_tuple()?)?;
            Ok(values.map(Value::tuple).into())
        })
    }
}

fn mapping_values(subject: &Value, keys: &[Value], with_rest: bool) -> Result<Option<Vec<Value>>> {
    if !subject.is_mapping() {
        return Ok(None);
    }
    let absent = Value::from(Instance::new(OBJECT.class()));
    let (seen, mut values) = (Set::new(), Vec::new());
    for key in keys {
        if !seen.insert(key.clone())? {
            return Err(value_error(format!(
                "mapping pattern checks duplicate key ({})",
                key.repr()?
            )));
        }
        let value = subject.call_method("get", &[key.clone(), absent.clone()])?;
        if value.is(&absent) {
            return Ok(None);
        }
        values.push(value);
    }
    if with_rest {
        let rest = Dict::from_pairs(subject.mapping_items()?)?;
        for key in keys {
            rest.remove(key)?;
        }
        values.push(rest.into());
    }
    Ok(Some(values))
}

fn attribute_values(
    subject: &Value,
    class: &Class,
    positional: usize,
    keywords: &[Value],
) -> Result<Option<Vec<Value>>> {
    let name = class.message_name();
    let (mut names, mut values) = (Vec::new(), Vec::new());
    if positional > 0 {
        match Value::from(class).attr_opt("__match_args__")? {
            Some(Value::Tuple(declared)) => names.extend(declared.iter().take(positional).cloned()),
            Some(other) => {
                let found = other.type_name();
                return Err(type_error(format!(
                    "{name}.__match_args__ must be a tuple (got {found})"
                )));
            }
            None if matches_itself(class) => values.push(subject.clone()),
            None => {}
        }
    }
    let accepted = names.len() + values.len();
    if accepted < positional {
        let plural = if accepted == 1 { "" } else { "s" };
        return Err(type_error(format!(
            "{name}() accepts {accepted} positional sub-pattern{plural} ({positional} given)"
        )));
    }
    let seen = Set::new();
    for attribute in names.iter().chain(keywords) {
        let Some(text) = attribute.as_str() else {
            let found = attribute.type_name();
            return Err(type_error(format!(
                "__match_args__ elements must be strings (got {found})"
            )));
        };
        if !seen.insert(attribute.clone())? {
            return Err(type_error(format!(
                "{name}() got multiple sub-patterns for attribute '{text}'"
            )));
        }
        match subject.attr_opt(text)? {
            Some(value) => values.push(value),
            None => return Ok(None),
        }
    }
    Ok(Some(values))
}

/// Whether the one positional pattern of `class(...)` stands for the whole subject.
fn matches_itself(class: &Class) -> bool {
    let builtins = [
        &INT, &FLOAT, &STR, &BYTES, &BYTEARRAY, &LIST, &TUPLE, &DICT, &SET, &FROZENSET,
    ];
    builtins.into_iter().any(|builtin| class.inherits(builtin))
}
