//! `custom-error`: one error of the schema's choosing in place of whatever went wrong.

use modelpad_value::{Result, Str, Value, key_error};

use crate::errors::{Checked, ErrorKind, ErrorType, schema_error};
use crate::extract;
use crate::input::Input;
use crate::schema::CustomErrorSchema;
use crate::state::State;
use crate::validators::{Builder, Naming, Node, Validate};

/// Reads `custom_error_type`, `custom_error_message` and `custom_error_context`.
pub(super) fn replacement(
    name: &Str,
    message: Option<&Str>,
    context: Option<&Value>,
) -> Result<ErrorKind> {
    let context = extract::optional(context, extract::dict)?;
    match (ErrorType::from_name(name), message) {
        (Some(_), None) => ErrorKind::known(name, context),
        (Some(_), Some(_)) => Err(schema_error(
            "custom_error_message should not be provided if 'custom_error_type' matches a known error",
        )),
        (None, Some(template)) => Ok(ErrorKind::Custom {
            name: name.clone(),
            template: template.clone(),
            context,
        }),
        (None, None) => Err(key_error("custom_error_message")),
    }
}

pub(crate) struct CustomError {
    inner: Node,
    error: ErrorKind,
}

impl CustomError {
    pub fn build(schema: &CustomErrorSchema, builder: &mut Builder) -> Result<Self> {
        let (message, context) = (
            schema.custom_error_message.as_ref(),
            schema.custom_error_context.as_ref(),
        );
        let error = replacement(&schema.custom_error_type, message, context)?;
        Ok(Self {
            inner: builder.build(&schema.schema)?,
            error,
        })
    }
}

impl Validate for CustomError {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        match self.inner.validate(input, state) {
            Err(failure) if failure.is_catchable() => input.fail(self.error.clone()),
            outcome => outcome,
        }
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(format!("custom-error[{}]", self.inner.inner_name()))
    }
}
