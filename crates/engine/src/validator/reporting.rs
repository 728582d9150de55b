//! From a failure to the exception that a script sees.

use modelpad_value::{Exception, Str};

use crate::InputType;
use crate::errors::{Failure, ValidationError, schema_error};
use crate::schema::CoreConfig;

/// The options that shape a `ValidationError`.
#[derive(Clone, Copy, Default)]
pub(crate) struct Reporting {
    hide_input: bool,
    with_cause: bool,
}

impl Reporting {
    pub fn of(config: &CoreConfig) -> Self {
        Self {
            hide_input: config.hide_input_in_errors.unwrap_or(false),
            with_cause: config.validation_error_cause.unwrap_or(false),
        }
    }

    pub fn raise(self, failure: Failure, title: Str, input_type: InputType) -> Exception {
        let errors = match failure {
            Failure::Invalid(errors) => errors,
            Failure::Raised(exception) => return exception,
            Failure::Omit => {
                return schema_error(
                    "Uncaught Omit error, please check your usage of `default` validators.",
                );
            }
            Failure::UseDefault => {
                return schema_error(
                    "Uncaught `PydanticUseDefault` exception: the error was raised in a field validator \
                     and no default value is available for that field.",
                );
            }
        };
        let error = ValidationError {
            title,
            errors,
            input_type,
            hide_input: self.hide_input,
        };
        match self.with_cause.then(|| error.user_exceptions()) {
            Some(Err(exception)) => exception,
            Some(Ok(Some(cause))) => error.into_exception().caused_by(cause),
            _ => error.into_exception(),
        }
    }
}
