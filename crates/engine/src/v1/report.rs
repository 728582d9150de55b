//! Pydantic 1's `ValidationError`, and how rejections travel up to it.

use modelpad_value::exception::{ASSERTION_ERROR, TYPE_ERROR, VALUE_ERROR};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Exception, Instance, Member, Result, Str, Value, run,
    runtime_error,
};

use super::faults::{fill, is_rejection};
use crate::errors::{ErrorKind, Failure, LineError};

use crate::trace;

const MODULE: &str = "pydantic.error_wrappers";

/// The key of a line error's context that holds the exception, as in Pydantic 2's `value_error`.
const EXCEPTION_KEY: &str = "error";

/// What it means that a validator raised `exception` on `input`.
pub(super) fn failure(exception: Exception, input: &Value) -> Failure {
    if !is_rejection(&exception) {
        return Failure::Raised(exception);
    }
    let wrapped = error_wrapper(exception.value(), Value::Tuple(Default::default()));
    let line_errors = leaves(&wrapped).map(|leaves| {
        let each = leaves
            .into_iter()
            .map(|(exception, loc)| line_error(exception, &loc, input));
        each.collect()
    });
    line_errors.map_or_else(Failure::Raised, Failure::Invalid)
}

fn line_error(exception: Value, location: &[Value], input: &Value) -> LineError {
    // Only the trace reads the type and message from here; scripts get them from the exception.
    let (name, template) = match trace::is_on() {
        true => (error_type(&exception.class()), Str::intern("{error}")),
        false => Default::default(),
    };
    let context = Some(Dict::from_names([(EXCEPTION_KEY, exception)]));
    let error = LineError::new(
        ErrorKind::Custom {
            name,
            template,
            context,
        },
        input.clone(),
    );
    location.iter().rev().fold(error, under_key)
}

/// The same failure, seen from the mapping that has it under `key`.
pub(super) fn at_key(failure: Failure, key: &Value) -> Failure {
    match failure {
        Failure::Invalid(errors) => Failure::Invalid(
            errors
                .into_iter()
                .map(|error| under_key(error, key))
                .collect(),
        ),
        other => other,
    }
}

/// A location holds only text and numbers, but Pydantic 1 reports any key as it is. Such a key is
/// kept in the context, under its distance from the end of the location.
fn under_key(error: LineError, key: &Value) -> LineError {
    if let Some(context) = error
        .kind
        .context()
        .filter(|_| !matches!(key, Value::Str(_) | Value::Int(_)))
    {
        context.set_name(&error.location.len().to_string(), key);
    }
    error.at(key)
}

/// The `ErrorWrapper` of each line error, with `prefix` before its location.
pub(super) fn wrappers(errors: &[LineError], prefix: &[Value]) -> Vec<Value> {
    let wrap = |error: &LineError| {
        let kept = |name: &str| error.kind.context()?.get_name(name);
        let own = error.location.iter().zip((0..error.location.len()).rev());
        let own = own
            .map(|(item, distance)| kept(&distance.to_string()).unwrap_or_else(|| item.to_value()));
        error_wrapper(
            kept(EXCEPTION_KEY).unwrap_or_default(),
            Value::tuple(prefix.iter().cloned().chain(own)),
        )
    };
    errors.iter().map(wrap).collect()
}

/// `ErrorWrapper(exception, location)`.
pub fn error_wrapper(exception: Value, location: Value) -> Value {
    let slots = [
        (Str::intern("exc"), exception),
        (Str::intern("_loc"), location),
    ];
    Instance::from_parts(ERROR_WRAPPER.class(), None, slots).into()
}

/// `ValidationError(wrappers, model)`.
pub fn validation_error(wrappers: Vec<Value>, model: &Value) -> Exception {
    let wrappers = Value::list(wrappers);
    let exception = Exception::new(VALIDATION_ERROR.class(), [wrappers.clone(), model.clone()]);
    exception
        .with_slot("raw_errors", wrappers)
        .with_slot("model", model)
}

/// `ErrorWrapper`.
pub static ERROR_WRAPPER: ClassDef = ClassDef::new(MODULE, "ErrorWrapper").members(&[
    Member::slot("exc"),
    Member::slot("_loc"),
    Member::method("__init__", |this, args| {
        let ([exception, location], []) = args.bind("__init__", ["exc", "loc"], [])?;
        this.set_attr("exc", exception)?;
        this.set_attr("_loc", location).map(|()| Value::None)
    }),
    Member::nullary("loc_tuple", |this| location_of(this).map(Value::tuple)),
    Member::nullary("__str__", |this| Ok(describe_wrapper(this, " ")?.into())),
    Member::nullary("__repr__", |this| {
        Ok(format!("ErrorWrapper({})", describe_wrapper(this, ", ")?).into())
    }),
]);

fn location_of(wrapper: &Value) -> Result<Vec<Value>> {
    Ok(match wrapper.attr("_loc")? {
        Value::Tuple(items) => items.to_vec(),
        single => vec![single],
    })
}

fn describe_wrapper(wrapper: &Value, separator: &str) -> Result<String> {
    let location = Value::tuple(location_of(wrapper)?).repr()?;
    Ok(format!(
        "exc={}{separator}loc={location}",
        wrapper.attr("exc")?.repr()?
    ))
}

/// `ValidationError`.
pub static VALIDATION_ERROR: ClassDef = ClassDef::new(MODULE, "ValidationError")
    .bases(&[&VALUE_ERROR])
    .members(&[
        Member::slot("raw_errors"),
        Member::slot("model"),
        Member::method("__init__", |this, args| {
            let ([errors, model], []) = args.bind("__init__", ["errors", "model"], [])?;
            this.set_attr("raw_errors", errors)?;
            this.set_attr("model", model).map(|()| Value::None)
        }),
        Member::nullary("errors", errors),
        Member::method("json", |this, args| {
            let ([], [], [indent]) = args.bind_all("json", [], [], ["indent"])?;
            let options = [
                ("indent".into(), indent.cloned().unwrap_or(2.into())),
                (
                    "default".into(),
                    run::import("pydantic.v1.json", "pydantic_encoder")?,
                ),
            ];
            let errors = [this.call_method("errors", Args::NONE)?];
            run::import("json", "dumps")?.call(Args::new(&errors, &options))
        }),
        Member::nullary("__str__", |this| {
            let errors = this.call_method("errors", Args::NONE)?;
            let (count, model) = (errors.length()?, model_name(this)?.str()?);
            let s = if count == 1 { "" } else { "s" };
            Ok(format!(
                "{count} validation error{s} for {model}\n{}",
                display_errors(&errors)?
            )
            .into())
        }),
        Member::nullary("__repr__", |this| {
            let (model, errors) = (model_name(this)?.repr()?, errors(this)?.repr()?);
            Ok(format!("{}(model={model}, errors={errors})", this.type_name()).into())
        }),
    ]);

fn model_name(error: &Value) -> Result<Value> {
    error.attr("model")?.attr("__name__")
}

fn errors(this: &Value) -> Result<Value> {
    let instance = this.expect_instance()?;
    if let Some(cached) = instance.slot("_error_cache") {
        return Ok(cached);
    }
    let model = this.attr("model")?;
    let config = match model.attr_opt("__config__")? {
        Some(config) => config,
        None => model.attr("__pydantic_model__")?.attr("__config__")?,
    };
    let errors = Value::list(flatten_errors(&this.attr("raw_errors")?, &config)?);
    instance.set_slot("_error_cache", &errors);
    Ok(errors)
}

/// The entries of `errors()` for nested lists of `ErrorWrapper`s.
pub fn flatten_errors(wrappers: &Value, config: &Value) -> Result<Vec<Value>> {
    let templates = config.attr("error_msg_templates")?;
    let describe = |(exception, location): (Value, Vec<Value>)| {
        let name = Value::from(error_type(&exception.class()));
        let template = match templates.call_method("get", std::slice::from_ref(&name))? {
            Value::None => exception.attr_opt("msg_template")?.unwrap_or_default(),
            template => template,
        };
        let message = if template.truthy()? {
            fill(&template, &exception)?
        } else {
            exception.str()?.into()
        };
        let entry = Dict::from_names([
            ("loc", Value::tuple(location)),
            ("msg", message),
            ("type", name),
        ]);
        if let Some(context) = exception.instance_dict().filter(|it| !it.is_empty()) {
            entry.set_name("ctx", context);
        }
        Ok(entry.into())
    };
    leaves(wrappers)?.into_iter().map(describe).collect()
}

/// Each exception that is not itself a `ValidationError`, with its whole location.
fn leaves(errors: &Value) -> Result<Vec<(Value, Vec<Value>)>> {
    let _depth = run::descend()?;
    if matches!(errors.base(), Value::List(_) | Value::Tuple(_)) {
        let each = errors
            .to_vec()?
            .iter()
            .map(leaves)
            .collect::<Result<Vec<_>>>()?;
        return Ok(each.concat());
    }
    if !errors.is_a(&ERROR_WRAPPER) {
        return Err(runtime_error(format!(
            "Unknown error object: {}",
            errors.str()?
        )));
    }
    let (exception, location) = (errors.attr("exc")?, location_of(errors)?);
    if !exception.is_a(&VALIDATION_ERROR) {
        return Ok(vec![(exception, location)]);
    }
    let nested = leaves(&exception.attr("raw_errors")?)?.into_iter();
    Ok(nested
        .map(|(leaf, inner)| (leaf, [location.clone(), inner].concat()))
        .collect())
}

/// Such as `type_error.integer`.
fn error_type(class: &Class) -> Str {
    if class.inherits(&ASSERTION_ERROR) {
        return Str::intern("assertion_error");
    }
    let family = if class.inherits(&TYPE_ERROR) {
        "type_error"
    } else {
        "value_error"
    };
    if class.is(&TYPE_ERROR) || class.is(&VALUE_ERROR) {
        return Str::intern(family);
    }
    match class.lookup("code") {
        Some(Value::Str(code)) if !code.is_empty() => format!("{family}.{code}").into(),
        _ => format!(
            "{family}.{}",
            class.name().replace("Error", "").to_lowercase()
        )
        .into(),
    }
}

/// The lines of `str(error)` after the first.
pub fn display_errors(errors: &Value) -> Result<String> {
    let mut lines = Vec::new();
    for error in errors.to_vec()? {
        let part = |key: &str| error.get_item(&key.into());
        let location = part("loc")?
            .to_vec()?
            .iter()
            .map(Value::str)
            .collect::<Result<Vec<_>>>()?;
        let mut details = format!("type={}", part("type")?.str()?);
        if let Value::Dict(context) = error.call_method("get", &["ctx".into()])? {
            for (key, value) in context.iter() {
                details += &format!("; {}={}", key.str()?, value.format("")?);
            }
        }
        lines.push(format!(
            "{}\n  {} ({details})",
            location.join(" -> "),
            part("msg")?.str()?
        ));
    }
    Ok(lines.join("\n"))
}
