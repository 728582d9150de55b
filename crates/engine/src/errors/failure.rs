//! How one validator tells its parent that it has no value to give.

use modelpad_value::exception::{ASSERTION_ERROR, EXCEPTION, VALUE_ERROR};
use modelpad_value::{Exception, Value};

use super::exceptions::RaisedKind;
use super::{ErrorType, LineError, PYDANTIC_OMIT, PYDANTIC_USE_DEFAULT, ValidationError};
use crate::schema::PathItem;

/// The result of validating something.
pub(crate) type Checked<T = Value> = Result<T, Failure>;

pub(crate) enum Failure {
    /// The input is wrong. Siblings are still validated, so that all errors are reported at once.
    Invalid(Vec<LineError>),
    /// An exception that is not about the input, which ends the validation.
    Raised(Exception),
    /// Leave this item out of its container.
    Omit,
    /// Use the default instead.
    UseDefault,
}

impl Failure {
    /// What it means that user code raised `exception` when it was given `input`.
    pub fn from_user_code(exception: Exception, input: impl FnOnce() -> Value) -> Self {
        let kind = if exception.is_a(&VALUE_ERROR) {
            if let Some(nested) = ValidationError::of(&exception) {
                return Self::Invalid(nested.errors.clone());
            }
            let exception = exception.value();
            RaisedKind::of(&exception).unwrap_or_else(|| ErrorType::ValueError.with([exception]))
        } else if exception.is_a(&ASSERTION_ERROR) {
            ErrorType::AssertionError.with([exception.value()])
        } else if exception.is_a(&PYDANTIC_OMIT) {
            return Self::Omit;
        } else if exception.is_a(&PYDANTIC_USE_DEFAULT) {
            return Self::UseDefault;
        } else {
            return Self::Raised(exception);
        };
        LineError::new(kind, input()).into()
    }

    /// Turns an ordinary exception into the failure that `convert` makes of it. What
    /// `except Exception` would miss, such as a limit or an unsupported feature, stays raised.
    pub fn catching(exception: Exception, convert: impl FnOnce(Exception) -> Self) -> Self {
        if exception.is_a(&EXCEPTION) {
            convert(exception)
        } else {
            Self::Raised(exception)
        }
    }

    /// Whether a validator may go on as if nothing had happened.
    pub fn is_catchable(&self) -> bool {
        !matches!(self, Self::Raised(exception) if !exception.is_a(&EXCEPTION))
    }

    /// The same failure, seen from one level further out.
    pub fn at(self, place: impl Into<PathItem>) -> Self {
        self.under(&[place.into()])
    }

    /// The same failure, seen from the start of `path`.
    pub fn under(self, path: &[PathItem]) -> Self {
        match self {
            Self::Invalid(errors) => {
                Self::Invalid(errors.into_iter().map(|error| error.under(path)).collect())
            }
            other => other,
        }
    }

    /// Adds the errors of an item to those of its container. An omitted item adds none.
    pub fn collect_into(self, errors: &mut Vec<LineError>) -> Checked<()> {
        match self {
            Self::Invalid(more) => errors.extend(more),
            Self::Omit => {}
            other => return Err(other),
        }
        Ok(())
    }

    /// Fails if there are any errors.
    pub fn unless_empty(errors: Vec<LineError>) -> Checked<()> {
        if errors.is_empty() {
            Ok(())
        } else {
            Err(Self::Invalid(errors))
        }
    }
}

impl From<Exception> for Failure {
    fn from(exception: Exception) -> Self {
        Self::Raised(exception)
    }
}

impl From<LineError> for Failure {
    fn from(error: LineError) -> Self {
        Self::Invalid(vec![error])
    }
}

/// An exception as the context of an error quotes it: `KeyError: 'a'`.
pub(crate) fn describe(exception: &Exception) -> Value {
    let name = exception.class().qualname();
    match exception.message() {
        message if message.is_empty() => name.into(),
        message => format!("{name}: {message}").into(),
    }
}

/// `try: ... except Exception: None`
pub(crate) fn attempt<T>(result: Result<T, Exception>) -> Result<Option<T>, Exception> {
    match result {
        Ok(value) => Ok(Some(value)),
        Err(error) if error.is_a(&EXCEPTION) => Ok(None),
        Err(error) => Err(error),
    }
}
