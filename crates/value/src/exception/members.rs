//! The methods and attributes of the built-in exceptions.

use super::{Exception, UNICODE_DECODE_ERROR};
use crate::builtins::literal;
use crate::{Args, Instance, Member, Result, Str, Tuple, Value, type_error};

pub(super) static BASE: &[Member] = &[
    Member::constructor(|class, args| {
        Ok(Exception::new(class.clone(), args.positional.iter().cloned()).into())
    }),
    Member::method("__init__", |this, args| {
        store(
            this,
            "args",
            Value::tuple(args.without_keywords(&this.type_name())?),
        )?;
        Ok(Value::None)
    }),
    Member::property(
        "args",
        |this| Ok(arguments(this)?.into()),
        |this, args| store(this, "args", Value::tuple(args.to_vec()?)),
    ),
    Member::property(
        "__cause__",
        |this| slot(this, "__cause__"),
        |this, cause| {
            store(this, "__cause__", linked(cause, "cause")?)?;
            store(this, "__suppress_context__", true.into())
        },
    ),
    Member::property(
        "__context__",
        |this| slot(this, "__context__"),
        |this, context| store(this, "__context__", linked(context, "context")?),
    ),
    Member::property(
        "__suppress_context__",
        |this| Ok(slot(this, "__suppress_context__")?.truthy()?.into()),
        |this, flag| store(this, "__suppress_context__", flag),
    ),
    Member::property(
        "__traceback__",
        |this| slot(this, "__traceback__"),
        |this, traceback| store(this, "__traceback__", traceback),
    ),
    Member::unary("with_traceback", |this, traceback| {
        store(this, "__traceback__", traceback.clone())?;
        Ok(this.clone())
    }),
    Member::unary("add_note", |this, note| {
        if note.as_str().is_none() {
            let found = note.type_name();
            return Err(type_error(format!("note must be a str, not '{found}'")));
        }
        Exception(this.expect_instance()?.clone()).add_note(note);
        Ok(Value::None)
    }),
    Member::nullary("__str__", message),
    Member::nullary("__repr__", |this| {
        let listed = literal::joined(arguments(this)?.iter().cloned())?;
        Ok(format!("{}({listed})", this.type_name()).into())
    }),
    Member::nullary("__reduce__", |this| {
        let dict = this.instance_dict().filter(|dict| !dict.is_empty());
        let call = [this.class().into(), arguments(this)?.into()];
        Ok(Value::tuple(call.into_iter().chain(dict.map(Value::from))))
    }),
    Member::unary("__setstate__", |this, state| {
        for (name, value) in state.as_dict().into_iter().flat_map(crate::Dict::names) {
            this.set_attr(&name, value)?;
        }
        Ok(Value::None)
    }),
];

pub(super) static KEY: &[Member] = &[Member::nullary("__str__", |this| {
    match &*arguments(this)? {
        [key] => Ok(key.repr()?.into()),
        _ => message(this),
    }
})];

pub(super) static STOP_ITERATION: &[Member] =
    &[Member::fallback("value", |this| argument(this, 0))];

pub(super) static SYSTEM_EXIT: &[Member] =
    &[Member::fallback("code", |this| match arguments(this)? {
        several if several.len() > 1 => Ok(several.into()),
        _ => argument(this, 0),
    })];

pub(super) static NAME: &[Member] = &[
    Member::method("__init__", |this, args| {
        initialize_with(this, args, &["name"])
    }),
    Member::fallback("name", |this| slot(this, "name")),
];

pub(super) static ATTRIBUTE: &[Member] = &[
    Member::method("__init__", |this, args| {
        initialize_with(this, args, &["name", "obj"])
    }),
    Member::fallback("name", |this| slot(this, "name")),
    Member::fallback("obj", |this| slot(this, "obj")),
];

pub(super) static IMPORT: &[Member] = &[
    Member::method("__init__", |this, args| {
        initialize_with(this, args, &["name", "path"])
    }),
    Member::fallback("msg", |this| argument(this, 0)),
    Member::fallback("name", |this| slot(this, "name")),
    Member::fallback("path", |this| slot(this, "path")),
];

pub(super) static OS: &[Member] = &[
    Member::fallback("errno", |this| system_detail(this, 0)),
    Member::fallback("strerror", |this| system_detail(this, 1)),
    Member::fallback("filename", |this| system_detail(this, 2)),
    Member::nullary("__str__", |this| match &*arguments(this)? {
        [number, reason] => Ok(format!("[Errno {}] {}", number.str()?, reason.str()?).into()),
        [number, reason, file] => Ok(format!(
            "[Errno {}] {}: {}",
            number.str()?,
            reason.str()?,
            file.repr()?
        )
        .into()),
        _ => message(this),
    }),
];

/// `SyntaxError(message, (filename, lineno, offset, text, end_lineno, end_offset))`.
pub(super) static SYNTAX: &[Member] = &[
    Member::fallback("msg", |this| argument(this, 0)),
    Member::fallback("filename", |this| place(this, 0)),
    Member::fallback("lineno", |this| place(this, 1)),
    Member::fallback("offset", |this| place(this, 2)),
    Member::fallback("text", |this| place(this, 3)),
    Member::fallback("end_lineno", |this| place(this, 4)),
    Member::fallback("end_offset", |this| place(this, 5)),
    Member::nullary("__str__", syntax_message),
];

pub(super) static UNICODE: &[Member] = &[
    Member::fallback("encoding", |this| argument(this, 0)),
    Member::fallback("object", |this| argument(this, 1)),
    Member::fallback("start", |this| argument(this, 2)),
    Member::fallback("end", |this| argument(this, 3)),
    Member::fallback("reason", |this| argument(this, 4)),
    Member::nullary("__str__", unicode_message),
];

pub(super) fn slot(this: &Value, name: &str) -> Result<Value> {
    Ok(this.expect_instance()?.slot(name).unwrap_or_default())
}

fn store(this: &Value, name: &'static str, value: Value) -> Result<()> {
    let instance: &Instance = this.expect_instance()?;
    instance.set_slot(&Str::intern(name), value);
    Ok(())
}

fn arguments(this: &Value) -> Result<Tuple> {
    Ok(slot(this, "args")?.as_tuple().cloned().unwrap_or_default())
}

fn argument(this: &Value, index: usize) -> Result<Value> {
    Ok(arguments(this)?.get(index).into())
}

fn linked(exception: Value, role: &str) -> Result<Value> {
    if exception.is_none() || Exception::from_value(&exception).is_some() {
        return Ok(exception);
    }
    Err(type_error(format!(
        "exception {role} must be None or derive from BaseException"
    )))
}

fn message(this: &Value) -> Result<Value> {
    let arguments = arguments(this)?;
    Ok(Value::from(match &*arguments {
        [] => Str::default(),
        [only] => only.str()?,
        _ => Value::from(arguments).repr()?,
    }))
}

fn initialize_with(this: &Value, args: Args, keywords: &[&'static str]) -> Result<Value> {
    store(this, "args", Value::tuple(args.positional))?;
    for (name, value) in args.keywords {
        let Some(known) = keywords.iter().find(|known| name == *known) else {
            let class = this.type_name();
            return Err(type_error(format!(
                "{class}() got an unexpected keyword argument '{name}'"
            )));
        };
        store(this, known, value.clone())?;
    }
    Ok(Value::None)
}

fn system_detail(this: &Value, index: usize) -> Result<Value> {
    let arguments = arguments(this)?;
    Ok(arguments.get(index).filter(|_| arguments.len() >= 2).into())
}

fn place(this: &Value, index: usize) -> Result<Value> {
    Ok(argument(this, 1)?
        .as_tuple()
        .and_then(|place| place.get(index))
        .into())
}

fn syntax_message(this: &Value) -> Result<Value> {
    let message = this.attr("msg")?.str()?;
    let path = this.attr("filename")?;
    let file = path.as_str().and_then(|path| path.rsplit('/').next());
    Ok(match (file, this.attr("lineno")?.as_i64()) {
        (Some(file), Some(line)) => format!("{message} ({file}, line {line})").into(),
        (Some(file), None) => format!("{message} ({file})").into(),
        (None, Some(line)) => format!("{message} (line {line})").into(),
        (None, None) => message.into(),
    })
}

fn unicode_message(this: &Value) -> Result<Value> {
    let [encoding, object, start, end, reason] = &*arguments(this)? else {
        return message(this);
    };
    let (first, last) = (start.to_i64()?, end.to_i64()?.saturating_sub(1));
    let fault = match (this.is_a(&UNICODE_DECODE_ERROR), first == last) {
        (true, true) => {
            let byte = object.get_item(start)?.to_i64()?;
            format!("decode byte {byte:#04x} in position {first}")
        }
        (true, false) => format!("decode bytes in position {first}-{last}"),
        (false, true) => {
            let escaped: String = object
                .get_item(start)?
                .str()?
                .chars()
                .map(literal::escape)
                .collect();
            format!("encode character '{escaped}' in position {first}")
        }
        (false, false) => format!("encode characters in position {first}-{last}"),
    };
    Ok(format!(
        "'{}' codec can't {fault}: {}",
        encoding.str()?,
        reason.str()?
    )
    .into())
}
