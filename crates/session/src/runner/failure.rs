//! Exceptions and panics as plain data.

use std::panic::{self, AssertUnwindSafe};

use modelpad_engine::trace::Preview;
use modelpad_value::exception::{CANCELLED, LIMIT_EXCEEDED, UNSUPPORTED};
use modelpad_value::{Exception, Result, Value, run};

use crate::report::{Failure, FailureKind, FieldError};

/// The most errors of one `ValidationError` that are listed apart. Its message has them all.
const MOST_ERRORS: usize = 500;

/// What an exception raised on `line` means.
pub(crate) fn describe(error: &Exception, line: usize) -> Failure {
    // `__str__` needs steps even when the error is their lack.
    run::renew();
    let class = error.class();
    let is_validation = class
        .mro()
        .any(|base| base.name() == "ValidationError" && base.module().starts_with("pydantic"));
    let kinds = [
        (is_validation, FailureKind::Validation),
        (error.is_a(&UNSUPPORTED), FailureKind::Unsupported),
        (error.is_a(&LIMIT_EXCEEDED), FailureKind::Limit),
        (error.is_a(&CANCELLED), FailureKind::Interrupted),
    ];
    let kind = kinds.into_iter().find(|(applies, _)| *applies);
    let kind = kind.map_or(FailureKind::Exception, |(_, kind)| kind);
    let mut failure = Failure::new(kind, &class.name(), error.message().as_str(), line);
    failure.suggestion = modelpad_python::suggestion(error);
    if is_validation {
        failure.errors = field_errors(&error.value()).unwrap_or_default();
    }
    failure
}

/// Does `work`, and turns a panic in it into a failure on `line`.
pub(super) fn guarded<T>(line: usize, work: impl FnOnce() -> T) -> Result<T, Failure> {
    panic::catch_unwind(AssertUnwindSafe(work)).map_err(|payload| {
        let owned = payload.downcast_ref::<String>().map(String::as_str);
        let cause = owned
            .or(payload.downcast_ref::<&str>().copied())
            .unwrap_or("a panic");
        let message = format!("this is a bug in modelpad, and not in your code: {cause}");
        Failure::new(FailureKind::Internal, "InternalError", message, line)
    })
}

fn field_errors(error: &Value) -> Result<Vec<FieldError>> {
    let errors = error.attr("errors")?.call(&[])?.to_vec()?;
    errors.iter().take(MOST_ERRORS).map(field_error).collect()
}

fn field_error(details: &Value) -> Result<FieldError> {
    let details = details.expect_dict()?;
    let get = |key: &str| details.get_name(key).unwrap_or_default();
    // Many errors can share one long key, and each gets a copy here.
    let text = |value: &Value| {
        let text = value.str()?;
        run::reserve_text(text.len()).map(|()| text.to_string())
    };
    Ok(FieldError {
        location: get("loc")
            .to_vec()?
            .iter()
            .map(text)
            .collect::<Result<_>>()?,
        message: text(&get("msg"))?,
        error_type: text(&get("type"))?,
        input: details.get_name("input").map(|input| input_text(&input)),
        span: None,
    })
}

/// The whole repr of a string, and a picture of anything that might be huge or run code.
fn input_text(input: &Value) -> String {
    let repr = matches!(input, Value::Str(text) if text.len() < 2_000).then(|| input.repr().ok());
    repr.flatten()
        .map_or_else(|| Preview::text_of(input), |repr| repr.to_string())
}
