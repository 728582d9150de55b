//! Validating one record, as the user's own program would.

use modelpad_engine::trace::Preview;
use modelpad_value::exception::EXCEPTION;
use modelpad_value::{Args, Bytes, Class, Exception, Result, Value, run, type_error};

use super::DataError;
use super::locate::{Locator, syntax_error};
use super::problem::{Problem, Step};
use super::records::Record;
use crate::Version;
use crate::runner::{Run, describe};

/// The methods that read JSON and that give a JSON Schema: of a model, of an adapter, and of a
/// Pydantic 1 model.
const METHODS: [(&str, &str); 3] = [
    ("model_validate_json", "model_json_schema"),
    ("validate_json", "json_schema"),
    ("parse_raw", "schema"),
];

pub(super) struct Judge<'a> {
    run: &'a Run,
    validate: Value,
    json_schema: Value,
}

impl<'a> Judge<'a> {
    /// `model` is a model, an adapter, or any type that Pydantic can validate.
    pub(super) fn new(run: &'a Run, model: &Value) -> Result<Self> {
        let is_adapter = model.class().lookup(METHODS[1].0).is_some();
        let is_model = |class: &Class| {
            METHODS
                .iter()
                .any(|(validate, _)| class.lookup(*validate).is_some())
        };
        let model = match model {
            _ if is_adapter => model.clone(),
            Value::Class(class) if is_model(class) => model.clone(),
            _ if is_model(&model.class()) => {
                return Err(type_error(format!(
                    "this is an instance; name its class, {}",
                    model.type_name()
                )));
            }
            annotation => adapt(annotation, run.settings().version)?,
        };
        for (validate, json_schema) in METHODS {
            if let Some(validate) = model.attr_opt(validate)? {
                return Ok(Self {
                    run,
                    validate,
                    json_schema: model.attr(json_schema)?,
                });
            }
        }
        Err(model.no_attribute(METHODS[0].0))
    }

    /// Whether the model's own input is an array.
    pub(super) fn takes_arrays(&self) -> bool {
        self.json_schema
            .call(&[])
            .is_ok_and(|document| allows_array(&document, &document, 0))
    }

    /// What is wrong with the record that has this `number`.
    pub(super) fn problems(&self, record: &Record, number: u64) -> Result<Vec<Problem>, DataError> {
        if let Err(error) = str::from_utf8(record.text) {
            return Ok(vec![not_utf8(record, number, error.valid_up_to())]);
        }
        run::renew();
        let outcome =
            run::tick().and_then(|()| self.validate.call(&[Bytes::from(record.text).into()]));
        self.run.discard_output();
        let problems = match outcome {
            Ok(_) => Ok(Vec::new()),
            Err(error) if error.is_a(&EXCEPTION) && !is_misuse(&error) => {
                explain(&error, record, number)
            }
            Err(error) => Err(error),
        };
        problems.map_err(|error| DataError::Stopped {
            line: record.start.line,
            failure: Box::new(describe(&error, 0)),
        })
    }
}

/// Something that validates a type which is not a model.
fn adapt(annotation: &Value, version: Version) -> Result<Value> {
    if version.major() >= 2 {
        return run::import("pydantic", "TypeAdapter")?.call(std::slice::from_ref(annotation));
    }
    let root = [(
        "__root__".into(),
        Value::tuple([annotation.clone(), Value::Ellipsis]),
    )];
    run::import("pydantic", "create_model")?.call(Args::new(&["Record".into()], &root))
}

/// Whether the model itself is at fault, so that every record would end the same way.
fn is_misuse(error: &Exception) -> bool {
    error
        .class()
        .inherits_named("pydantic.errors", "PydanticUserError")
}

fn allows_array(schema: &Value, document: &Value, depth: usize) -> bool {
    let get = |json: &Value, key: &str| json.as_dict()?.get_name(key);
    let allows = |inner: Value| depth < 8 && allows_array(&inner, document, depth + 1);
    let definition = || {
        let reference = get(schema, "$ref")?;
        reference
            .as_str()?
            .split('/')
            .skip(1)
            .try_fold(document.clone(), |json, key| get(&json, key))
    };
    get(schema, "type").is_some_and(|name| name.as_str().is_some_and(|name| name == "array"))
        || definition().is_some_and(allows)
        || get(schema, "anyOf")
            .and_then(|members| members.to_vec().ok())
            .is_some_and(|members| members.into_iter().any(allows))
}

fn not_utf8(record: &Record, number: u64, offset: usize) -> Problem {
    let place = record.start.after(&record.text[..offset]);
    let message = format!(
        "The byte 0x{:02X} at column {} is not UTF-8; save the file as UTF-8, or give `validate` its --encoding",
        record.text[offset], place.column
    );
    Problem::whole(Some(number), place.line, "encoding", message)
}

fn explain(error: &Exception, record: &Record, number: u64) -> Result<Vec<Problem>> {
    // Pydantic's own message would count lines from the start of the record.
    if let Some((offset, reason)) = syntax_error(record.text) {
        return Ok(vec![Problem::invalid_json(
            Some(number),
            record.start.after(&record.text[..offset]),
            &reason,
        )]);
    }
    let class = error.class();
    if class.name() != "ValidationError" || !class.module().starts_with("pydantic") {
        let message = format!("A validator raised {error}");
        return Ok(vec![Problem::whole(
            Some(number),
            record.start.line,
            &class.name(),
            message,
        )]);
    }
    let mut locator = Locator::new(record);
    let mut problems = Vec::new();
    for details in error.value().call_method("errors", &[])?.iter()? {
        let details = details?;
        let get = |key: &str| details.get_item(&key.into());
        let location = get("loc")?
            .to_vec()?
            .iter()
            .map(step)
            .collect::<Result<Vec<_>>>()?;
        let error_type = get("type")?.str()?.to_string();
        // For a missing field, the input is the object that lacks it.
        let input = details
            .expect_dict()?
            .get_name("input")
            .filter(|_| error_type != "missing");
        problems.push(Problem {
            line: locator.line_of(&location),
            record: Some(number),
            location,
            error_type,
            message: get("msg")?.str()?.to_string(),
            input: input.map(|input| Preview::text_of(&input)),
        });
    }
    Ok(problems)
}

fn step(item: &Value) -> Result<Step> {
    Ok(match item {
        Value::Int(index) => Step::Index(*index),
        key => Step::Key(key.str()?.to_string()),
    })
}
