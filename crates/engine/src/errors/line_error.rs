//! One entry of a `ValidationError`.

use std::collections::VecDeque;

use modelpad_value::builtins::literal;
use modelpad_value::{Dict, Result, Value, key_error, type_error};

use super::exceptions::RaisedKind;
use super::{ErrorKind, ErrorType, PYDANTIC_CUSTOM_ERROR};
use crate::schema::PathItem;
use crate::{InputType, extract};

/// A longer repr of the input loses its middle.
const LONGEST_INPUT: usize = 50;

/// What went wrong, where, and with which input.
#[derive(Clone)]
pub struct LineError {
    /// What went wrong.
    pub kind: ErrorKind,
    /// The way to the input, outermost first. It grows at the front as validation unwinds.
    pub location: VecDeque<PathItem>,
    /// The value that was rejected.
    pub input: Value,
}

/// Which of the optional keys `errors()` and `json()` give.
#[derive(Clone, Copy)]
pub struct ErrorParts {
    /// `include_url`
    pub url: bool,
    /// `include_context`
    pub context: bool,
    /// `include_input`
    pub input: bool,
}

impl LineError {
    /// An error with no location yet.
    pub fn new(kind: impl Into<ErrorKind>, input: Value) -> Self {
        Self {
            kind: kind.into(),
            location: VecDeque::new(),
            input,
        }
    }

    /// The same error, seen from one level further out.
    #[must_use]
    pub fn at(mut self, place: impl Into<PathItem>) -> Self {
        self.location.push_front(place.into());
        self
    }

    /// The same error, seen from the start of `path`.
    #[must_use]
    pub fn under(self, path: &[PathItem]) -> Self {
        path.iter().rev().cloned().fold(self, Self::at)
    }

    /// The entry of `errors()`.
    pub fn to_dict(&self, input_type: InputType, parts: ErrorParts) -> Result<Dict> {
        let dict = Dict::from_names([
            ("type", self.kind.name().into()),
            (
                "loc",
                Value::tuple(self.location.iter().map(PathItem::to_value)),
            ),
            ("msg", self.kind.message(input_type)?.into()),
        ]);
        if parts.input {
            dict.set_name("input", &self.input);
        }
        if let Some(context) = self.kind.context().filter(|_| parts.context) {
            dict.set_name("ctx", context.copy());
        }
        if let Some(url) = self.kind.url().filter(|_| parts.url) {
            dict.set_name("url", url);
        }
        Ok(dict)
    }

    /// What [`LineError::from_details`] makes this error of again.
    pub(super) fn to_details(&self, input_type: InputType) -> Result<Dict> {
        let details = self.to_dict(
            input_type,
            ErrorParts {
                url: true,
                context: true,
                input: true,
            },
        )?;
        if let ErrorKind::Custom {
            name,
            template,
            context,
        } = &self.kind
        {
            let arguments = [name.into(), template.into(), context.clone().into()];
            details.set_name("type", PYDANTIC_CUSTOM_ERROR.class().call(&arguments)?);
        }
        Ok(details)
    }

    /// Reads one of the `line_errors` of `from_exception_data`.
    pub(super) fn from_details(details: &Value) -> Result<Self> {
        let details = extract::dict(details)?;
        let error_type = details.get_name("type").ok_or_else(|| key_error("type"))?;
        let kind = match (error_type.as_str(), RaisedKind::of(&error_type)) {
            (Some(name), _) => {
                let context = extract::optional(details.get_name("ctx").as_ref(), extract::dict)?;
                ErrorKind::known(name, context)?
            }
            (_, Some(custom @ ErrorKind::Custom { .. })) => custom,
            _ => {
                return Err(type_error(
                    "`type` should be a `str` or `PydanticCustomError`",
                ));
            }
        };
        let location = match details.get_name("loc") {
            None => Vec::new(),
            Some(loc) if loc.as_tuple().is_some() || loc.as_list().is_some() => loc.to_vec()?,
            Some(_) => {
                return Err(type_error(
                    "Location must be a list or tuple of strings and ints",
                ));
            }
        };
        Ok(Self {
            kind,
            location: location.iter().map(PathItem::from).collect(),
            input: details.get_name("input").unwrap_or_default(),
        })
    }

    /// The lines that `str()` of the whole error gives to this one.
    pub(super) fn render(&self, input_type: InputType, hide_input: bool) -> String {
        let mut text = literal::buffer();
        if !self.location.is_empty() {
            text.extend([&format_location(&self.location), "\n"]);
        }
        let message = self.kind.message(input_type);
        let message = message.unwrap_or_else(|error| format!("(error rendering message: {error})"));
        text.extend(["  ", &message, " [type=", self.kind.name()]);
        if !hide_input && self.kind.error_type() != Some(ErrorType::DefaultFactoryNotCalled) {
            let (shown, class) = (short_repr(&self.input), self.input.class().qualname());
            text.extend([", input_value=", &shown, ", input_type=", &class]);
        }
        text.push(']');
        if let Some(url) = self.kind.url() {
            text.extend(["\n    For further information visit ", &url]);
        }
        text
    }
}

/// A location as errors print it: `lines.0.price`.
pub fn format_location<'a>(location: impl IntoIterator<Item = &'a PathItem>) -> String {
    let item = |item: &PathItem| match item {
        PathItem::Key(key) if key.contains('.') => format!("`{key}`"),
        PathItem::Key(key) => key.to_string(),
        PathItem::Index(index) => index.to_string(),
    };
    location.into_iter().map(item).collect::<Vec<_>>().join(".")
}

/// The repr of a value as messages quote it. Pydantic counts bytes here, not characters.
pub(crate) fn short_repr(value: &Value) -> String {
    let unprintable = |_| format!("<unprintable {} object>", value.class().qualname());
    let repr = value.repr().map_or_else(unprintable, String::from);
    if repr.len() <= LONGEST_INPUT {
        return repr;
    }
    let half = LONGEST_INPUT / 2;
    let head = &repr[..repr.floor_char_boundary(half)];
    let tail = &repr[repr.ceil_char_boundary(repr.len() - (half - 1))..];
    format!("{head}...{tail}")
}
