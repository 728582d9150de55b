//! A short picture of a value at one moment.

use std::fmt;

use modelpad_value::builtins::literal;
use modelpad_value::{Instance, Str, Value};

use crate::instance;

/// The text is cut off after about this many bytes.
const LONGEST: usize = 160;

/// A value as text. It resembles the repr, but no `__repr__` of a script is called for it.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Preview {
    /// The text, which ends in `…` if it was cut off.
    pub text: String,
    /// The name of the value's class.
    pub type_name: String,
}

impl Preview {
    /// Pictures `value` as it is now.
    pub fn of(value: &Value) -> Self {
        Self {
            text: Self::text_of(value),
            type_name: value.type_name().into(),
        }
    }

    /// Only the [`text`](Self::text) of a picture.
    pub fn text_of(value: &Value) -> String {
        let mut text = match value {
            Value::Instance(_) => literal::buffer(),
            _ => String::new(),
        };
        write(&mut text, value);
        if text.len() > LONGEST {
            text.truncate(text.floor_char_boundary(LONGEST));
            text.push('…');
        }
        text
    }
}

impl fmt::Display for Preview {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.text)
    }
}

/// Every level of nesting adds text, so the limit on length also ends cycles.
fn write(out: &mut String, value: &Value) {
    let plain = |out: &mut String, item: Value| write(out, &item);
    match value {
        _ if out.len() > LONGEST => {}
        Value::Str(text) if text.len() > LONGEST => {
            write_repr(out, &text.char_slice(0..LONGEST).into());
        }
        Value::List(list) => join(out, "[", list.iter(), plain, "]"),
        Value::Tuple(items) => {
            let close = if items.len() == 1 { ",)" } else { ")" };
            join(out, "(", items.iter().cloned(), plain, close);
        }
        Value::Set(set) if !set.is_empty() => join(out, "{", set.iter(), plain, "}"),
        Value::FrozenSet(set) if !set.is_empty() => {
            join(out, "frozenset({", set.iter(), plain, "})")
        }
        Value::Dict(dict) => join(out, "{", dict.iter(), write_entry, "}"),
        Value::Class(class) => *out += &class.name(),
        Value::Instance(instance) => write_instance(out, instance),
        Value::Object(_) => write_object(out, value),
        _ => write_repr(out, value),
    }
}

fn write_repr(out: &mut String, value: &Value) {
    if value.write_repr(out).is_err() {
        *out += &format!("<unprintable {} object>", value.type_name());
    }
}

fn write_entry(out: &mut String, (key, value): (Value, Value)) {
    write(out, &key);
    *out += ": ";
    write(out, &value);
}

fn write_instance(out: &mut String, object: &Instance) {
    let class = object.class();
    *out += &class.name();
    let member_name = || {
        object
            .dict()
            .get_name("_name_")
            .or_else(|| object.slot("_name_"))
    };
    if let Some(Value::Str(name)) = class
        .inherits_named("enum", "Enum")
        .then(member_name)
        .flatten()
    {
        *out += &format!(".{name}");
    } else if let Some(base) = object.base() {
        join(out, "(", [base], write, ")");
    } else {
        let extra = instance::extra(object)
            .into_iter()
            .flat_map(|extra| extra.names());
        let attributes = object.dict().names().chain(extra).chain(object.slots());
        let public = attributes.filter(|(name, _)| !name.starts_with('_'));
        let attribute = |out: &mut String, (name, value): (Str, Value)| {
            *out += &name;
            out.push('=');
            write(out, &value);
        };
        join(out, "(", public, attribute, ")");
    }
}

/// The repr of a native container would call that of its items, so only simple values use theirs.
fn write_object(out: &mut String, value: &Value) {
    const SIMPLE_MODULES: [&str; 5] = ["datetime", "decimal", "uuid", "re", crate::CORE_MODULE];
    const SIMPLE_BUILTINS: [&str; 3] = ["complex", "bytearray", "range"];
    let class = value.class();
    if let Some(call) = value.downcast::<crate::ArgsKwargs>() {
        let parts = [
            Some(Value::from(call.args.clone())),
            call.kwargs.clone().map(Value::from),
        ];
        join(out, "ArgsKwargs(", parts.iter().flatten(), write, ")");
    } else if SIMPLE_MODULES.contains(&&*class.module())
        || SIMPLE_BUILTINS.contains(&&*class.name())
    {
        write_repr(out, value);
    } else {
        *out += &format!("<{}>", class.name());
    }
}

fn join<T>(
    out: &mut String,
    open: &str,
    items: impl IntoIterator<Item = T>,
    write: impl Fn(&mut String, T),
    close: &str,
) {
    *out += open;
    for (index, item) in items.into_iter().enumerate() {
        if out.len() > LONGEST {
            return;
        }
        if index > 0 {
            *out += ", ";
        }
        write(out, item);
    }
    *out += close;
}
