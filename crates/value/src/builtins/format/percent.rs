//! The `%` operator on text.

use std::slice;

use super::numbers::lay_out_int;
use super::spec::{take, take_number};
use super::{Align, FormatSpec, Sign, format_float};
use crate::builtins::INT;
use crate::{Result, Str, Value, overflow_error, run, type_error, value_error};

/// What is being formatted. Bytes come as text with one character a byte.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Flavour {
    Text,
    Bytes,
}

/// `template % operand`.
pub(crate) fn interpolate(template: &str, operand: &Value, flavour: Flavour) -> Result<String> {
    let values = operand
        .as_tuple()
        .map_or(slice::from_ref(operand), |tuple| tuple);
    let mut values = values.iter();
    let is_mapping = operand.as_tuple().is_none()
        && operand.as_str().is_none()
        && operand.class().lookup("__getitem__").is_some();
    let (mut text, mut rest) = (String::new(), template);
    while let Some((before, after)) = rest.split_once('%') {
        text.push_str(before);
        rest = after;
        if take(&mut rest, "%").is_some() {
            text.push('%');
            continue;
        }
        let mut keyed = None;
        if let Some(inside) = rest.strip_prefix('(') {
            let key;
            (key, rest) = inside
                .split_once(')')
                .ok_or_else(|| value_error("incomplete format key"))?;
            if !is_mapping {
                return Err(type_error("format requires a mapping"));
            }
            keyed = Some(operand.get_item(&key.into())?);
        }
        let spec = read_spec(&mut rest, &mut values)?;
        let value = keyed.map_or_else(|| next_value(&mut values).cloned(), Ok)?;
        let Some(converted) = convert(&value, spec, flavour)? else {
            let kind = spec.kind.unwrap_or_default();
            let index = template[..template.len() - rest.len()].chars().count() - 1;
            let code = u32::from(kind);
            return Err(value_error(format!(
                "unsupported format character '{kind}' ({code:#x}) at index {index}"
            )));
        };
        run::append(&mut text, &converted)?;
    }
    if values.next().is_some() && !is_mapping {
        return Err(type_error(
            "not all arguments converted during string formatting",
        ));
    }
    Ok(text + rest)
}

fn next_value<'a>(values: &mut slice::Iter<'a, Value>) -> Result<&'a Value> {
    values
        .next()
        .ok_or_else(|| type_error("not enough arguments for format string"))
}

fn read_spec(rest: &mut &str, values: &mut slice::Iter<Value>) -> Result<FormatSpec> {
    let mut spec = FormatSpec::default();
    while let Some(flag) = take(rest, "-+ #0") {
        match flag {
            '-' => spec.align = Some(Align::Left),
            '+' => spec.sign = Some(Sign::Always),
            ' ' => spec.sign = spec.sign.or(Some(Sign::Space)),
            '#' => spec.alternate = true,
            _ => spec.zero = true,
        }
    }
    let width = read_count(rest, values)?;
    spec.width = width.unsigned_abs() as usize;
    spec.align = spec.align.or((width < 0).then_some(Align::Left));
    spec.zero &= spec.align.is_none();
    if take(rest, ".").is_some() {
        spec.precision = Some(read_count(rest, values)?.max(0) as usize);
    }
    take(rest, "hlL");
    let mut characters = rest.chars();
    spec.kind = Some(
        characters
            .next()
            .ok_or_else(|| value_error("incomplete format"))?,
    );
    *rest = characters.as_str();
    Ok(spec)
}

fn read_count(rest: &mut &str, values: &mut slice::Iter<Value>) -> Result<i64> {
    if take(rest, "*").is_none() {
        return Ok(take_number(rest)?.unwrap_or(0) as i64);
    }
    let count = next_value(values)?
        .as_i64()
        .ok_or_else(|| type_error("* wants int"))?;
    run::reserve(count.unsigned_abs() as usize, size_of::<char>())?;
    Ok(count)
}

/// `None` for an unknown conversion.
fn convert(value: &Value, spec: FormatSpec, flavour: Flavour) -> Result<Option<String>> {
    let kind = spec.kind.unwrap_or_default();
    let text: Str = match (kind, flavour) {
        ('d' | 'i' | 'u' | 'o' | 'x' | 'X', _) => {
            return lay_out_int(&integer(value, kind)?, &spec).map(Some);
        }
        ('e' | 'E' | 'f' | 'F' | 'g' | 'G', _) => {
            return format_float(value.to_f64()?, &spec).map(Some);
        }
        ('s' | 'b', Flavour::Bytes) => value
            .expect_bytes()?
            .iter()
            .copied()
            .map(char::from)
            .collect::<String>()
            .into(),
        ('s', Flavour::Text) => value.str()?,
        ('r', Flavour::Text) => value.repr()?,
        ('a' | 'r', _) => value.ascii()?,
        ('c', _) => character(value)?,
        _ => return Ok(None),
    };
    let shown = text.char_slice(0..spec.precision.unwrap_or(usize::MAX));
    Ok(Some(
        FormatSpec {
            zero: false,
            ..spec
        }
        .pad(shown, Align::Right),
    ))
}

fn integer(value: &Value, kind: char) -> Result<crate::BigInt> {
    let (method, wanted) = match kind {
        'd' | 'i' | 'u' => ("__int__", "a real number"),
        _ => ("__index__", "an integer"),
    };
    let class = value.class();
    if class
        .lookup(method)
        .or_else(|| class.lookup("__index__"))
        .is_none()
    {
        let found = class.message_name();
        return Err(type_error(format!(
            "%{kind} format: {wanted} is required, not {found}"
        )));
    }
    Ok(INT
        .class()
        .call(slice::from_ref(value))?
        .as_bigint()
        .unwrap_or_default())
}

fn character(value: &Value) -> Result<Str> {
    match (value.as_str(), value.as_i64()) {
        (Some(text), _) if text.char_count() == 1 => Ok(text.clone()),
        (_, Some(code)) => {
            let character = u32::try_from(code).ok().and_then(char::from_u32);
            character
                .map(Str::from)
                .ok_or_else(|| overflow_error("%c arg not in range(0x110000)"))
        }
        _ => Err(type_error("%c requires int or char")),
    }
}
