//! How Pydantic's objects show themselves, and how it shows types.

use modelpad_python::types::typing::{self, Form, Qualifier};
use modelpad_value::builtins::{BoundMethod, STR, literal};
use modelpad_value::{Args, ClassDef, Member, Result, Str, Value, run, value_error};

const MODULE_NAME: &str = "pydantic._internal._repr";

/// The base of classes whose `repr` and `str` come from `__repr_args__`.
pub(crate) static REPRESENTATION: ClassDef = ClassDef::new(MODULE_NAME, "Representation")
    .members(REPR_PROTOCOL)
    .members(&[Member::nullary("__repr_args__", attributes_not_none)]);

/// Everything that is built on `__repr_args__`. A script may override any step.
pub(crate) const REPR_PROTOCOL: &[Member] = &[
    Member::nullary("__repr__", |this| {
        let name = this.call_method("__repr_name__", Args::NONE)?.str()?;
        let arguments = this.call_method("__repr_str__", &[", ".into()])?.str()?;
        Ok([&name, "(", &arguments, ")"].concat().into())
    }),
    Member::nullary("__str__", |this| {
        this.call_method("__repr_str__", &[" ".into()])
    }),
    Member::nullary("__repr_name__", |this| Ok(this.type_name().into())),
    Member::unary("__repr_str__", joined_arguments),
    Member::unary("__repr_recursion__", |_, object| {
        let (class, id) = (object.type_name(), object.id());
        Ok(format!("<Recursion on {class} with id={id}>").into())
    }),
    Member::nullary("__rich_repr__", |this| {
        let items = repr_arguments(this)?
            .into_iter()
            .map(|(name, value)| match name {
                Value::None => value,
                name => Value::tuple([name, value]),
            });
        Value::list(items).python_iter()
    }),
    Member::method("__pretty__", pretty),
];

pub(crate) static PLAIN_REPR: ClassDef = ClassDef::new(MODULE_NAME, "PlainRepr")
    .bases(&[&STR])
    .members(&[Member::nullary("__repr__", |this| {
        Ok(this.expect_str()?.into())
    })]);

/// A string whose repr has no quotes.
pub(crate) fn plain(text: impl Into<Str>) -> Value {
    PLAIN_REPR.class().wrap(Value::Str(text.into()))
}

/// One item of `__repr_args__`, which stands in for `this` where it holds itself.
pub(crate) fn repr_argument(this: &Value, name: impl Into<Value>, value: Value) -> Result<Value> {
    let value = if value.is(this) {
        this.call_method("__repr_recursion__", &[value])?
    } else {
        value
    };
    Ok(Value::tuple([name.into(), value]))
}

/// A type as Pydantic names it in reprs and in the names of generic models.
pub(crate) fn display_as_type(object: &Value) -> Result<String> {
    let _depth = run::descend()?;
    match object {
        Value::Class(class) => return Ok(class.qualname().into()),
        Value::Ellipsis => return Ok("...".to_owned()),
        Value::Object(_) | Value::Instance(_) => {}
        _ => return Ok(object.class().qualname().to_string()),
    }
    if is_function(object) {
        return Ok(object.attr("__name__")?.str()?.to_string());
    }
    if let Some(method) = object.downcast::<BoundMethod>() {
        return display_method(&method.function);
    }
    if object.is_a(&REPRESENTATION) {
        return Ok(object.repr()?.to_string());
    }
    let arguments = match typing::form(object) {
        Form::ForwardRef(_) | Form::TypeAlias { args: [], .. } => {
            return Ok(object.str()?.to_string());
        }
        Form::Union(members) => return Ok(["Union[", &display_all(members)?, "]"].concat()),
        Form::Literal(values) => join(values, |value| Ok(value.repr()?.into()))?,
        Form::TypeVar(_)
        | Form::NewType(_)
        | Form::Other
        | Form::Qualified {
            qualifier: Qualifier::InitVar,
            ..
        } => {
            return Ok(object.class().qualname().to_string());
        }
        Form::Class(_) | Form::Special(_) | Form::Qualified { inner: None, .. } => {
            return without_typing_prefix(object);
        }
        _ => join(&typing::get_args(object), |argument| match argument {
            Value::List(items) => Ok(format!("[{}]", display_all(&items.to_vec())?)),
            other => display_as_type(other),
        })?,
    };
    match object.attr_opt("__qualname__")? {
        Some(name) => Ok([&name.str()?, "[", &arguments, "]"].concat()),
        None => without_typing_prefix(object),
    }
}

/// Whether this is a function, in Python or built in.
pub(crate) fn is_function(object: &Value) -> bool {
    let Value::Object(object) = object else {
        return false;
    };
    let name = object.class().def().map(|def| def.name);
    matches!(name, Some("function" | "builtin_function_or_method"))
}

/// A bound method goes by its name only if CPython has it in C, which its repr gives away.
fn display_method(function: &Value) -> Result<String> {
    if function.repr()?.starts_with("<function ") {
        return Ok("method".to_owned());
    }
    let name = function.attr_opt("__name__")?.unwrap_or_default().str()?;
    Ok(if name.starts_with("__") {
        "method-wrapper"
    } else {
        &name
    }
    .to_owned())
}

fn without_typing_prefix(object: &Value) -> Result<String> {
    let text = object.repr()?.replace("typing.", "");
    Ok(text.replace("typing_extensions.", ""))
}

fn display_all(types: &[Value]) -> Result<String> {
    join(types, display_as_type)
}

/// Shows each item, with commas between.
pub(crate) fn join(items: &[Value], show: impl Fn(&Value) -> Result<String>) -> Result<String> {
    modelpad_python::types::support::join(items.iter().map(show), ", ")
}

fn repr_arguments(this: &Value) -> Result<Vec<(Value, Value)>> {
    let items = this.call_method("__repr_args__", Args::NONE)?.iter()?;
    items
        .map(|item| match <[Value; 2]>::try_from(item?.to_vec()?) {
            Ok([name, value]) => Ok((name, value)),
            Err(_) => Err(value_error("__repr_args__ must give pairs")),
        })
        .collect()
}

fn joined_arguments(this: &Value, separator: &Value) -> Result<Value> {
    let separator = separator.expect_str()?;
    let mut text = literal::buffer();
    for (position, (name, value)) in repr_arguments(this)?.iter().enumerate() {
        if position > 0 {
            text += separator;
        }
        if !name.is_none() {
            run::append(&mut text, &name.str()?)?;
            text.push('=');
        }
        value.write_repr(&mut text)?;
    }
    Ok(text.into())
}

/// The tokens that the `devtools` package lays out: numbers change the indentation.
fn pretty(this: &Value, args: Args) -> Result<Value> {
    let (known, _) = args.partition_keywords(&["fmt"]);
    let ([format], []) = Args::new(args.positional, &known).bind("__pretty__", ["fmt"], [])?;
    let name = this.call_method("__repr_name__", Args::NONE)?.str()?;
    let mut tokens = vec![format!("{name}(").into(), Value::Int(1)];
    for (name, value) in repr_arguments(this)? {
        if !name.is_none() {
            tokens.push(format!("{}=", name.str()?).into());
        }
        tokens.extend([format.call(&[value])?, ",".into(), Value::Int(0)]);
    }
    tokens.extend([Value::Int(-1), ")".into()]);
    Value::list(tokens).python_iter()
}

fn attributes_not_none(this: &Value) -> Result<Value> {
    let slots = this.class().lookup("__slots__");
    let mut names = slots.map_or(Ok(Vec::new()), |slots| slots.to_vec())?;
    if names.is_empty() {
        names.extend(this.instance_dict().iter().flat_map(|dict| dict.keys()));
    }
    let mut arguments = Vec::new();
    for name in names {
        let value = this.attr(name.expect_str()?)?;
        if !value.is_none() {
            arguments.push(repr_argument(this, name, value)?);
        }
    }
    Ok(Value::list(arguments))
}
