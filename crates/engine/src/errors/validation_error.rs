//! `ValidationError`.

use std::fmt;
use std::rc::Rc;

use modelpad_value::exception::{EXCEPTION, EXCEPTION_GROUP, VALUE_ERROR};
use modelpad_value::{
    Args, Class, ClassDef, Exception, Member, Object, Result, Str, Value, builtins, run,
    type_error, value_error,
};

use super::{ErrorKind, ErrorParts, ErrorType, LineError, format_location};
use crate::schema::PathItem;
use crate::{CORE_MODULE, InputType, extract};

/// `pydantic_core.ValidationError`
pub static VALIDATION_ERROR: ClassDef = ClassDef::new(CORE_MODULE, "ValidationError")
    .bases(&[&VALUE_ERROR])
    .members(&[
        Member::constructor(construct),
        Member::class_method("from_exception_data", from_exception_data),
        Member::getter("title", |this| Ok(this_error(this)?.title.clone().into())),
        Member::nullary("error_count", |this| {
            Ok(this_error(this)?.errors.len().into())
        }),
        Member::method("errors", errors),
        Member::method("json", json),
        Member::nullary("__str__", text),
        Member::nullary("__repr__", text),
        Member::nullary("__reduce__", reduce),
    ]);

/// Everything that was wrong with one input. It travels as the payload of an [`Exception`].
pub struct ValidationError {
    /// The name of the model or type.
    pub title: Str,
    /// The errors, in the order they were met.
    pub errors: Vec<LineError>,
    /// Where the input came from, which some messages depend on.
    pub input_type: InputType,
    /// Whether `str()` leaves the inputs out.
    pub hide_input: bool,
}

impl ValidationError {
    /// The errors in `exception`, if it is a `ValidationError`.
    pub fn of(exception: &Exception) -> Option<Rc<Self>> {
        exception.payload()
    }

    /// A `ValidationError` with one error of a type that needs no context, such as `frozen_field`.
    pub fn single(
        title: impl Into<Str>,
        error_type: &str,
        location: &[Value],
        input: impl Into<Value>,
    ) -> Exception {
        let raise = |kind| {
            let location = location.iter().map(PathItem::from).collect();
            let errors = vec![LineError {
                kind,
                location,
                input: input.into(),
            }];
            let input_type = InputType::Python;
            Self {
                title: title.into(),
                errors,
                input_type,
                hide_input: false,
            }
            .into_exception()
        };
        ErrorKind::known(error_type, None).map_or_else(|error| error, raise)
    }

    /// The exception to raise.
    pub fn into_exception(self) -> Exception {
        Exception::with_payload(VALIDATION_ERROR.class(), self)
    }

    /// `errors()`
    pub fn details(&self, parts: ErrorParts) -> Result<Value> {
        let details = self
            .errors
            .iter()
            .map(|error| run::tick().and_then(|()| error.to_dict(self.input_type, parts)));
        Ok(Value::list(details.collect::<Result<Vec<_>>>()?))
    }

    /// `str()`
    fn text(&self) -> Result<String> {
        let count = self.errors.len();
        let plural = if count == 1 { "" } else { "s" };
        let mut text = format!("{count} validation error{plural} for {}\n", self.title);
        for (position, error) in self.errors.iter().enumerate() {
            run::tick()?;
            text += if position > 0 { "\n" } else { "" };
            run::append(&mut text, &error.render(self.input_type, self.hide_input))?;
        }
        Ok(text)
    }

    /// `json()`
    pub fn json(&self, parts: ErrorParts, indent: Option<usize>) -> Result<String> {
        let details = self.details(parts)?;
        if parts.url {
            // Unlike `errors()`, this makes up a URL for a custom error too.
            for (entry, error) in details.to_vec()?.iter().zip(&self.errors) {
                run::tick()?;
                entry.set_item("url".into(), error.kind.nominal_url().into())?;
            }
        }
        crate::serializers::errors_to_json(&details, indent).map_err(|error| {
            if !error.is_a(&EXCEPTION) {
                return error;
            }
            let message = error.message();
            let reason = message
                .strip_prefix("Error serializing to JSON: ")
                .unwrap_or(&message);
            value_error(format!(
                "Error serializing ValidationError to JSON: {reason}"
            ))
        })
    }

    /// The exceptions that validator functions raised, as the `__cause__` that
    /// `validation_error_cause` asks for.
    pub(crate) fn user_exceptions(&self) -> Result<Option<Exception>> {
        let mut raised = Vec::new();
        for error in &self.errors {
            let wraps = matches!(
                error.kind.error_type(),
                Some(ErrorType::ValueError | ErrorType::AssertionError)
            );
            let inner = error
                .kind
                .context()
                .filter(|_| wraps)
                .and_then(|context| context.get_name("error"));
            if let Some(exception) = inner.as_ref().and_then(Exception::from_value) {
                let place = if error.location.is_empty() {
                    "root".to_owned()
                } else {
                    format_location(&error.location)
                };
                exception.add_note(format!("\nPydantic: cause of loc: {place}"));
                raised.push(exception);
            }
        }
        if raised.is_empty() {
            return Ok(None);
        }
        let group = EXCEPTION_GROUP
            .class()
            .call(&["Pydantic User Code Exceptions".into(), Value::list(raised)])?;
        Ok(Exception::from_value(&group))
    }
}

/// `str()`, or the limit that making it met.
impl fmt::Display for ValidationError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self.text() {
            Ok(text) => f.write_str(&text),
            Err(limit) => write!(f, "{limit}"),
        }
    }
}

impl Object for ValidationError {
    fn class(&self) -> Class {
        builtins::OBJECT.class()
    }
}

fn this_error(this: &Value) -> Result<Rc<ValidationError>> {
    let error = Exception::from_value(this).and_then(|exception| ValidationError::of(&exception));
    error.ok_or_else(|| type_error("expected a ValidationError"))
}

const REQUIRED: [&str; 2] = ["title", "line_errors"];
const OPTIONAL: [&str; 2] = ["input_type", "hide_input"];

fn from_exception_data(class: &Class, args: Args) -> Result<Value> {
    let ([title, errors], [input_type, hide_input]) =
        args.bind("ValidationError.from_exception_data", REQUIRED, OPTIONAL)?;
    let input_type = input_type
        .cloned()
        .unwrap_or_else(|| InputType::Python.as_str().into());
    class.call(&[
        title.clone(),
        errors.clone(),
        input_type,
        extract::flag(hide_input, false)?.into(),
    ])
}

fn construct(class: &Class, args: Args) -> Result<Value> {
    let ([title, errors], [input_type, hide_input]) =
        args.bind("ValidationError.__new__", REQUIRED, OPTIONAL)?;
    let errors = extract::list(errors)?
        .iter()
        .map(|details| LineError::from_details(&details));
    let error = ValidationError {
        title: title.str()?,
        errors: errors.collect::<Result<_>>()?,
        input_type: input_type.map_or(Ok(InputType::Python), InputType::from_value)?,
        hide_input: extract::flag(hide_input, false)?,
    };
    Ok(Exception::with_payload(class.clone(), error).into())
}

fn parts([url, context, input]: [Option<&Value>; 3]) -> Result<ErrorParts> {
    Ok(ErrorParts {
        url: extract::flag(url, true)?,
        context: extract::flag(context, true)?,
        input: extract::flag(input, true)?,
    })
}

fn errors(this: &Value, args: Args) -> Result<Value> {
    let names = ["include_url", "include_context", "include_input"];
    let ([], [], included) = args.bind_all("ValidationError.errors", [], [], names)?;
    this_error(this)?.details(parts(included)?)
}

fn json(this: &Value, args: Args) -> Result<Value> {
    let names = ["indent", "include_url", "include_context", "include_input"];
    let ([], [], [indent, included @ ..]) = args.bind_all("ValidationError.json", [], [], names)?;
    let indent = extract::optional(indent, extract::count)?;
    Ok(this_error(this)?.json(parts(included)?, indent)?.into())
}

fn text(this: &Value) -> Result<Value> {
    Ok(this_error(this)?.text()?.into())
}

fn reduce(this: &Value) -> Result<Value> {
    let error = this_error(this)?;
    let details = error
        .errors
        .iter()
        .map(|line| run::tick().and_then(|()| line.to_details(error.input_type)));
    let details = Value::list(details.collect::<Result<Vec<_>>>()?);
    let arguments = [
        (&error.title).into(),
        details,
        error.input_type.as_str().into(),
        error.hide_input.into(),
    ];
    Ok(Value::tuple([
        this.attr("from_exception_data")?,
        Value::tuple(arguments),
    ]))
}
