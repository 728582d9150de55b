//! The type of one error together with its context, from which its message is made.

use modelpad_value::{Dict, Result, Str, Value, key_error, run, type_error};

use super::ErrorType;
use super::catalogue::ContextKind;
use crate::InputType;

const DOCUMENTATION: &str = "https://errors.pydantic.dev/2.14/v/";

/// What went wrong, without where or with which input.
#[derive(Clone)]
pub enum ErrorKind {
    /// One of Pydantic's own.
    Known {
        /// Which.
        error_type: ErrorType,
        /// The values for the message.
        context: Option<Dict>,
    },
    /// A `PydanticCustomError`.
    Custom {
        /// The `type` of the error.
        name: Str,
        /// The message, with `{placeholders}` for the context.
        template: Str,
        /// The values for the message.
        context: Option<Dict>,
    },
}

impl From<ErrorType> for ErrorKind {
    fn from(error_type: ErrorType) -> Self {
        Self::Known {
            error_type,
            context: None,
        }
    }
}

impl ErrorType {
    /// An error of this type, given the values of its context in the catalogue's order.
    pub fn with(self, values: impl IntoIterator<Item = Value>) -> ErrorKind {
        let keys = self.context_keys().iter().map(|(key, _)| Str::intern(key));
        let context = Some(Dict::from_names(keys.zip(values)));
        ErrorKind::Known {
            error_type: self,
            context,
        }
    }
}

impl ErrorKind {
    /// One of Pydantic's own errors by name, with a check that `context` has what its message needs.
    pub fn known(name: &str, context: Option<Dict>) -> Result<Self> {
        let error_type = ErrorType::from_name(name)
            .ok_or_else(|| key_error(format!("Invalid error type: '{name}'")))?;
        for (key, kind) in error_type.context_keys() {
            let value = context.as_ref().and_then(|context| context.get_name(*key));
            let value = value.ok_or_else(|| {
                type_error(format!("{error_type:?}: '{key}' required in context"))
            })?;
            if let Some(wanted) = mismatch(*kind, &value) {
                return Err(type_error(format!(
                    "{error_type:?}: '{key}' context value must be a {wanted}"
                )));
            }
        }
        Ok(Self::Known {
            error_type,
            context,
        })
    }

    /// The `type` of the error, such as `int_parsing`.
    pub fn name(&self) -> &str {
        match self {
            Self::Known { error_type, .. } => error_type.name(),
            Self::Custom { name, .. } => name,
        }
    }

    /// Which of Pydantic's own errors this is.
    pub fn error_type(&self) -> Option<ErrorType> {
        match self {
            Self::Known { error_type, .. } => Some(*error_type),
            Self::Custom { .. } => None,
        }
    }

    /// The `ctx` of the error.
    pub fn context(&self) -> Option<&Dict> {
        match self {
            Self::Known { context, .. } | Self::Custom { context, .. } => context.as_ref(),
        }
    }

    /// The page of Pydantic's manual about the error.
    pub fn url(&self) -> Option<String> {
        self.error_type().map(|_| self.nominal_url())
    }

    /// Where that page would be, even for an error that has none.
    pub(super) fn nominal_url(&self) -> String {
        format!("{DOCUMENTATION}{}", self.name())
    }

    /// The message before its placeholders are filled.
    pub fn template(&self, input_type: InputType) -> &str {
        match self {
            Self::Known { error_type, .. } => {
                let json = error_type
                    .json_template()
                    .filter(|_| input_type != InputType::Python);
                json.unwrap_or(error_type.template())
            }
            Self::Custom { template, .. } => template,
        }
    }

    /// The `msg` of the error.
    pub fn message(&self, input_type: InputType) -> Result<String> {
        let mut message = self.template(input_type).to_owned();
        let Some(context) = self.context() else {
            return Ok(message);
        };
        let Some(error_type) = self.error_type() else {
            for (key, value) in context.iter() {
                let text = match value.as_i64() {
                    Some(int) => int.to_string(),
                    None => value
                        .as_str()
                        .map_or_else(|| value.str(), |text| Ok(text.clone()))?
                        .to_string(),
                };
                let place = format!("{{{}}}", crate::extract::str(&key)?);
                run::reserve(message.matches(&place).count(), text.len())?;
                message = message.replace(&place, &text);
            }
            return Ok(message);
        };
        for (key, kind) in error_type.context_keys() {
            let value = context.get_name(*key).unwrap_or_default();
            if *kind == ContextKind::Count {
                // The first count is the one that the noun agrees with.
                let plural = if value.as_i64() == Some(1) { "" } else { "s" };
                message = message.replace("{expected_plural}", plural);
            }
            message = message.replace(&format!("{{{key}}}"), &render(*kind, &value)?);
        }
        Ok(message)
    }
}

/// The name that Pydantic gives the wanted type, if `value` is not of it.
fn mismatch(kind: ContextKind, value: &Value) -> Option<&'static str> {
    let is_count = value.as_i64().is_some_and(|count| count >= 0);
    match kind {
        ContextKind::Text if value.as_str().is_none() => Some("String"),
        ContextKind::Number if value.as_str().is_none() && value.to_f64().is_err() => {
            Some("Number")
        }
        ContextKind::Count if !is_count => Some("usize"),
        ContextKind::OptionalCount if !is_count && !value.is_none() => Some("Option<usize>"),
        ContextKind::Offset if value.as_i64().is_none() => Some("i32"),
        _ => None,
    }
}

fn render(kind: ContextKind, value: &Value) -> Result<String> {
    Ok(match (kind, value.base()) {
        (ContextKind::OptionalCount, Value::None) => "more".to_owned(),
        (ContextKind::Number, Value::Float(float)) => float.to_string(),
        (ContextKind::Anything, _) => value.str()?.to_string(),
        (_, base) => base.str()?.to_string(),
    })
}

/// `pydantic_core._pydantic_core.list_all_errors()`
pub fn list_all_errors() -> Result<Value> {
    let describe = |error_type: &ErrorType| {
        let keys = error_type.context_keys();
        let example = error_type.with(keys.iter().map(|(_, kind)| match kind {
            ContextKind::Text => Value::from(""),
            ContextKind::OptionalCount | ContextKind::Anything => Value::None,
            _ => Value::Int(0),
        }));
        let info = Dict::from_names([("type", error_type.name())]);
        info.set_name("message_template_python", error_type.template());
        info.set_name(
            "example_message_python",
            example.message(InputType::Python)?,
        );
        if let Some(template) = error_type.json_template() {
            info.set_name("message_template_json", template);
            info.set_name("example_message_json", example.message(InputType::Json)?);
        }
        info.set_name(
            "example_context",
            example.context().filter(|_| !keys.is_empty()).cloned(),
        );
        Ok(info)
    };
    let all: Result<Vec<Dict>> = ErrorType::ALL.iter().map(describe).collect();
    Ok(Value::list(all?))
}
