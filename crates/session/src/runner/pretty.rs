//! Dicts and lists laid out over lines.

use modelpad_value::{Args, Result, Str, Value, run};

/// A value whose repr is no longer than this stays on one line.
const SHORT: usize = 48;
const INDENT: usize = 2;

/// A value as Python, with each long dict and list opened out.
pub(super) fn python(value: &Value) -> Result<String> {
    let mut text = String::new();
    write(&mut text, value, 0)?;
    Ok(text)
}

/// A value as indented JSON.
pub(super) fn json(value: &Value) -> Result<String> {
    let options = [
        (Str::intern("indent"), Value::from(INDENT)),
        (Str::intern("ensure_ascii"), Value::from(false)),
    ];
    let arguments = [value.clone()];
    let text = run::import("json", "dumps")?.call(Args::new(&arguments, &options))?;
    Ok(text.str()?.to_string())
}

fn write(text: &mut String, value: &Value, indent: usize) -> Result<()> {
    let _depth = run::descend()?;
    let repr = value.repr()?;
    let (open, close, entries): (_, _, Vec<_>) = match value {
        Value::Dict(dict) if repr.len() > SHORT && !repr.contains("{...}") => (
            '{',
            '}',
            dict.iter().map(|(key, value)| (Some(key), value)).collect(),
        ),
        Value::List(list) if repr.len() > SHORT && !repr.contains("[...]") => {
            ('[', ']', list.iter().map(|item| (None, item)).collect())
        }
        _ => {
            text.push_str(&repr);
            return Ok(());
        }
    };
    text.push(open);
    for (key, item) in entries {
        new_line(text, indent + INDENT);
        if let Some(key) = key {
            text.push_str(&format!("{}: ", key.repr()?));
        }
        write(text, &item, indent + INDENT)?;
        text.push(',');
    }
    new_line(text, indent);
    text.push(close);
    Ok(())
}

fn new_line(text: &mut String, indent: usize) {
    text.push('\n');
    text.extend(std::iter::repeat_n(' ', indent));
}
