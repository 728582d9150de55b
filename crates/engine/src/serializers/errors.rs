//! The ways a dump fails, and the two exceptions that scripts see of them.

use std::fmt;
use std::rc::Rc;

use modelpad_value::exception::{UNSUPPORTED, VALUE_ERROR};
use modelpad_value::{Args, Class, ClassDef, Exception, Member, Object, Result, Str, Value};

use crate::errors::short_repr;
use crate::{CORE_MODULE, extract};

/// `PydanticSerializationError`
pub static SERIALIZATION_ERROR: ClassDef = ClassDef::new(CORE_MODULE, "PydanticSerializationError")
    .bases(&[&VALUE_ERROR])
    .members(&[
        Member::method("__init__", check_message),
        Member::nullary("__repr__", bare_repr),
    ]);

/// `PydanticSerializationUnexpectedValue`
pub static UNEXPECTED_VALUE: ClassDef =
    ClassDef::new(CORE_MODULE, "PydanticSerializationUnexpectedValue")
        .bases(&[&VALUE_ERROR])
        .members(&[
            Member::method("__init__", describe_mismatch),
            Member::nullary("__str__", |this| {
                let mismatch =
                    Exception::from_value(this).and_then(|error| error.payload::<Mismatch>());
                Ok(mismatch.unwrap_or_default().to_string().into())
            }),
            Member::nullary("__repr__", bare_repr),
        ]);

fn check_message(_this: &Value, args: Args) -> Result<Value> {
    let ([message], []) = args.bind("PydanticSerializationError.__new__", ["message"], [])?;
    extract::str(message)?;
    Ok(Value::None)
}

fn describe_mismatch(this: &Value, args: Args) -> Result<Value> {
    let ([], parts) = args.unpack("PydanticSerializationUnexpectedValue")?;
    let [message, field_name, expected, input] = parts.map(|part| part.and_then(Value::non_none));
    let text = |part: Option<&Value>| part.map(extract::str).transpose();
    let mismatch = Mismatch {
        message: text(message)?,
        field_name: text(field_name)?,
        expected: text(expected)?,
        input: input.cloned(),
    };
    if let Some(error) = Exception::from_value(this) {
        error.set_payload(mismatch);
    }
    Ok(Value::None)
}

fn bare_repr(this: &Value) -> Result<Value> {
    Ok(format!("{}({})", this.type_name(), this.str()?).into())
}

/// A value that does not fit its schema.
#[derive(Clone, Default)]
pub(super) struct Mismatch {
    pub message: Option<Str>,
    pub field_name: Option<Str>,
    pub expected: Option<Str>,
    pub input: Option<Value>,
}

impl Mismatch {
    pub(super) fn saying(message: impl Into<Str>) -> Self {
        Self {
            message: Some(message.into()),
            ..Self::default()
        }
    }
}

impl Object for Mismatch {
    fn class(&self) -> Class {
        UNEXPECTED_VALUE.class()
    }
}

impl fmt::Display for Mismatch {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match (&self.message, &self.expected) {
            (Some(message), Some(expected)) => write!(f, "{message}: Expected `{expected}`")?,
            (Some(message), None) => f.write_str(message)?,
            (None, Some(expected)) => write!(f, "Expected `{expected}`")?,
            (None, None) if self.input.is_none() => f.write_str("Unexpected Value")?,
            (None, None) => {}
        }
        let Some(input) = &self.input else {
            return Ok(());
        };
        if self.expected.is_some() {
            f.write_str(" - serialized value may not be as expected")?;
        }
        f.write_str(" [")?;
        if let Some(name) = &self.field_name {
            write!(f, "field_name='{name}', ")?;
        }
        write!(
            f,
            "input_value={}, input_type={}]",
            short_repr(input),
            input.class().qualname()
        )
    }
}

/// Why one step of a dump stopped.
pub(super) enum Failure {
    /// The value does not fit, while a union is trying its members.
    Mismatch(Rc<Mismatch>),
    /// Anything raised on the way.
    Raised(Exception),
    /// A `PydanticSerializationError` with this very message, whatever the output.
    Worded(String),
}

/// The outcome of one step of a dump.
pub(super) type Step<T = Value> = Result<T, Failure>;

impl Failure {
    /// A failure of the JSON writer itself, whose message names no exception class.
    pub(super) fn in_text(reason: impl fmt::Display) -> Self {
        Self::Worded(format!("Error serializing to JSON: {reason}"))
    }

    /// Whether it is modelpad's own, and so must reach the user as it is.
    pub(super) fn is_final(&self) -> bool {
        matches!(self, Self::Raised(error) if is_final(error))
    }

    /// The failure as a line in a warning.
    pub(super) fn into_mismatch(self) -> Rc<Mismatch> {
        match self {
            Self::Mismatch(mismatch) => mismatch,
            other => Rc::new(Mismatch::saying(describe(&other.into()))),
        }
    }

    /// The exception that a dump to JSON text ends with.
    pub(super) fn into_text_error(self) -> Exception {
        if self.is_final() || matches!(self, Self::Worded(_)) {
            return self.into();
        }
        Self::in_text(describe(&self.into())).into()
    }
}

impl From<Exception> for Failure {
    fn from(error: Exception) -> Self {
        Self::Raised(error)
    }
}

impl From<Mismatch> for Failure {
    fn from(mismatch: Mismatch) -> Self {
        Self::Mismatch(Rc::new(mismatch))
    }
}

impl From<Failure> for Exception {
    fn from(failure: Failure) -> Self {
        match failure {
            Failure::Mismatch(mismatch) => {
                let error = Exception::new(UNEXPECTED_VALUE.class(), []);
                error.set_payload(Rc::unwrap_or_clone(mismatch));
                error
            }
            Failure::Raised(error) => error,
            Failure::Worded(message) => SERIALIZATION_ERROR.error(message),
        }
    }
}

/// Whether `error` is a limit or a refusal, which nothing may reword or swallow.
pub(super) fn is_final(error: &Exception) -> bool {
    error.is_fatal() || error.is_a(&UNSUPPORTED)
}

/// `Class: message`, as Pydantic quotes one exception inside another.
pub(super) fn describe(error: &Exception) -> String {
    format!("{}: {}", error.class().qualname(), error.message())
}
