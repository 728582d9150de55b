//! `print`.

use modelpad_value::builtins::literal;
use modelpad_value::run::{self, Stream};
use modelpad_value::{Args, Export, Result, Value, type_error};

use crate::runtime;
use crate::stdlib::runtime::sys;

pub(super) static EXPORTS: &[Export] = &[Export::function("print", print)];

fn print(args: Args) -> Result<Value> {
    let options = Args::new(&[], args.keywords);
    let ([], [], [separator, end, file, flush]) =
        options.bind_all("print", [], [], ["sep", "end", "file", "flush"])?;
    let (separator, end) = (
        text_option(separator, "sep", " ")?,
        text_option(end, "end", "\n")?,
    );
    match file
        .and_then(Value::non_none)
        .cloned()
        .or_else(|| sys::replacement_for(Stream::Stdout))
    {
        Some(Value::None) => {}
        Some(file) => {
            let write = |piece: &str| file.call_method("write", &[piece.into()]).map(drop);
            write_pieces(args.positional, separator, end, write)?;
            if flush.map_or(Ok(false), Value::truthy)? {
                file.call_method("flush", &[])?;
            }
        }
        None => print_to_stdout(args.positional, separator, end)?,
    }
    Ok(Value::None)
}

/// Writes once if it can; a `__str__` may print too, or fail, and what came before must show first.
fn print_to_stdout(values: &[Value], separator: &str, end: &str) -> Result<()> {
    let runtime = runtime::current();
    let mut pending = literal::buffer();
    for (index, value) in values.iter().enumerate() {
        if index > 0 {
            run::append(&mut pending, separator)?;
            if value.address().is_some() && !matches!(value, Value::Str(_)) {
                runtime.write_directly(Stream::Stdout, &pending)?;
                pending.clear();
            }
        }
        run::append(&mut pending, &value.str()?)?;
    }
    runtime.write_directly(Stream::Stdout, &(pending + end))
}

fn write_pieces(
    values: &[Value],
    separator: &str,
    end: &str,
    write: impl Fn(&str) -> Result<()>,
) -> Result<()> {
    for (index, value) in values.iter().enumerate() {
        if index > 0 {
            write(separator)?;
        }
        write(&value.str()?)?;
    }
    write(end)
}

fn text_option<'a>(given: Option<&'a Value>, name: &str, default: &'a str) -> Result<&'a str> {
    let Some(given) = given.and_then(Value::non_none) else {
        return Ok(default);
    };
    match given.as_str() {
        Some(text) => Ok(text),
        None => Err(type_error(format!(
            "{name} must be None or a string, not {}",
            given.type_name()
        ))),
    }
}
