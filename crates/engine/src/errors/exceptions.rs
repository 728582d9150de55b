//! The exceptions of `pydantic_core` other than `ValidationError`.

use modelpad_value::exception::{EXCEPTION, RECURSION_ERROR, VALUE_ERROR};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Exception, Member, Object, Result, Value, builtins, type_error,
};

use super::ErrorKind;
use crate::{CORE_MODULE, InputType, extract};

/// `pydantic_core.SchemaError`
pub static SCHEMA_ERROR: ClassDef = ClassDef::new(CORE_MODULE, "SchemaError")
    .bases(&[&EXCEPTION])
    .members(&[
        Member::nullary("error_count", |_| Ok(Value::Int(0))),
        Member::nullary("errors", |_| Ok(Value::List(Default::default()))),
        Member::nullary("__repr__", |this| {
            Ok(format!("SchemaError({:?})", this.str()?).into())
        }),
    ]);

/// `pydantic_core.PydanticOmit`
pub static PYDANTIC_OMIT: ClassDef = ClassDef::new(CORE_MODULE, "PydanticOmit")
    .bases(&[&EXCEPTION])
    .members(SIGNAL)
    .sealed();

/// `pydantic_core.PydanticUseDefault`
pub static PYDANTIC_USE_DEFAULT: ClassDef = ClassDef::new(CORE_MODULE, "PydanticUseDefault")
    .bases(&[&EXCEPTION])
    .members(SIGNAL)
    .sealed();

static SIGNAL: &[Member] = &[Member::nullary("__str__", |this| {
    Ok(format!("{}()", this.type_name()).into())
})];

/// `pydantic_core.PydanticCustomError`
pub static PYDANTIC_CUSTOM_ERROR: ClassDef = ClassDef::new(CORE_MODULE, "PydanticCustomError")
    .bases(&[&VALUE_ERROR])
    .members(&[Member::constructor(new_custom_error)])
    .members(KIND_MEMBERS);

/// `pydantic_core.PydanticKnownError`
pub static PYDANTIC_KNOWN_ERROR: ClassDef = ClassDef::new(CORE_MODULE, "PydanticKnownError")
    .bases(&[&VALUE_ERROR])
    .members(&[Member::constructor(new_known_error)])
    .members(KIND_MEMBERS)
    .sealed();

static KIND_MEMBERS: &[Member] = &[
    Member::getter("type", |this| Ok(kind_of(this)?.name().into())),
    Member::getter("message_template", |this| {
        Ok(kind_of(this)?.template(InputType::Python).into())
    }),
    Member::getter("context", |this| {
        Ok(kind_of(this)?.context().cloned().into())
    }),
    Member::nullary("message", message),
    Member::nullary("__str__", message),
    Member::nullary("__repr__", |this| {
        let kind = kind_of(this)?;
        let (message, context) = (
            kind.message(InputType::Python)?,
            Value::from(kind.context().cloned()),
        );
        Ok(format!(
            "{message} [type={}, context={}]",
            kind.name(),
            context.repr()?
        )
        .into())
    }),
];

/// What a `PydanticCustomError` or `PydanticKnownError` carries.
pub(super) struct RaisedKind(ErrorKind);

impl RaisedKind {
    pub fn of(exception: &Value) -> Option<ErrorKind> {
        Some(
            Exception::from_value(exception)?
                .payload::<Self>()?
                .0
                .clone(),
        )
    }
}

impl Object for RaisedKind {
    fn class(&self) -> Class {
        builtins::OBJECT.class()
    }
}

impl ErrorKind {
    /// The exception that makes a validator function fail with this error.
    pub fn into_exception(self) -> Exception {
        let class = match self {
            Self::Known { .. } => &PYDANTIC_KNOWN_ERROR,
            Self::Custom { .. } => &PYDANTIC_CUSTOM_ERROR,
        };
        Exception::with_payload(class.class(), RaisedKind(self))
    }
}

/// A `SchemaError`.
pub fn schema_error(message: impl Into<Value>) -> Exception {
    SCHEMA_ERROR.error(message)
}

/// `PydanticKnownError(name, context)`, for a native validator function to raise.
pub fn known_error(name: &str, context: &[(&str, Value)]) -> Exception {
    ErrorKind::known(name, context_dict(context))
        .map_or_else(|error| error, ErrorKind::into_exception)
}

/// `PydanticCustomError(name, template, context)`, for a native validator function to raise.
pub fn custom_error(name: &str, template: &str, context: &[(&str, Value)]) -> Exception {
    let (name, template, context) = (name.into(), template.into(), context_dict(context));
    ErrorKind::Custom {
        name,
        template,
        context,
    }
    .into_exception()
}

/// Says which schema `cause` was met in.
pub(crate) fn build_error(type_name: &str, cause: Exception) -> Exception {
    if !cause.is_a(&EXCEPTION) || cause.is_a(&RECURSION_ERROR) {
        return cause;
    }
    let (class, message) = (cause.class().qualname(), cause.message());
    schema_error(format!(
        "Error building \"{type_name}\" validator:\n  {class}: {message}"
    ))
}

fn context_dict(context: &[(&str, Value)]) -> Option<Dict> {
    (!context.is_empty()).then(|| Dict::from_names(context.iter().cloned()))
}

fn kind_of(this: &Value) -> Result<ErrorKind> {
    RaisedKind::of(this)
        .ok_or_else(|| type_error("expected a PydanticCustomError or PydanticKnownError"))
}

fn message(this: &Value) -> Result<Value> {
    Ok(kind_of(this)?.message(InputType::Python)?.into())
}

fn new_custom_error(class: &Class, args: Args) -> Result<Value> {
    const FUNCTION: &str = "PydanticCustomError.__new__";
    let ([name, template], [context]) =
        args.bind(FUNCTION, ["error_type", "message_template"], ["context"])?;
    refuse_keywords(FUNCTION, args)?;
    let kind = ErrorKind::Custom {
        name: extract::str(name)?,
        template: extract::str(template)?,
        context: extract::optional(context, extract::dict)?,
    };
    Ok(Exception::with_payload(class.clone(), RaisedKind(kind)).into())
}

fn new_known_error(_: &Class, args: Args) -> Result<Value> {
    const FUNCTION: &str = "PydanticKnownError.__new__";
    let ([name], [context]) = args.bind(FUNCTION, ["error_type"], ["context"])?;
    refuse_keywords(FUNCTION, args)?;
    let kind = ErrorKind::known(
        &extract::str(name)?,
        extract::optional(context, extract::dict)?,
    )?;
    Ok(kind.into_exception().into())
}

fn refuse_keywords(function: &str, args: Args) -> Result<()> {
    let names: Vec<String> = args
        .keywords
        .iter()
        .map(|(name, _)| format!("'{name}'"))
        .collect();
    let listed = match &names[..] {
        [] => return Ok(()),
        [first, second, third] => format!("{first}, {second}, and {third}"),
        few => few.join(" and "),
    };
    Err(type_error(format!(
        "{function}() got some positional-only arguments passed as keyword arguments: {listed}"
    )))
}
