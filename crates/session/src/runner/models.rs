//! The models among a run's variables, and the steps that have to do with each.

use modelpad_engine::schema::CoreSchema;
use modelpad_engine::trace::Preview;
use modelpad_pydantic::Version;
use modelpad_pydantic::inspect::{self, FieldDefault, Kind};
use modelpad_value::{Dict, Result, Value, run, type_error};
use rustc_hash::FxHashMap;

use crate::report::{FailureKind, Field, Model, ModelKind, Report, Setting, Step, StepKind};

/// How far into a step to look for the name of a model or an object.
const MOST_WORDS: usize = 64;

pub(super) fn find(globals: &Dict) -> Vec<Model> {
    let named = globals.names();
    named
        .filter_map(|(name, value)| describe(&name, &value))
        .collect()
}

fn describe(name: &str, value: &Value) -> Option<Model> {
    if value
        .as_class()
        .is_some_and(|class| class.module().starts_with("pydantic."))
    {
        return None;
    }
    let definition = inspect::definition(value)?;
    let description = definition.describe().ok()?;
    let fields = description.fields.into_iter().map(|field| Field {
        name: field.name.into(),
        keyword: field.keyword.into(),
        annotation: field.annotation,
        default: match &field.default {
            FieldDefault::Required => None,
            FieldDefault::Value(value) => Some(Preview::text_of(value)),
            FieldDefault::Factory(factory) => Some(format!("{}()", source_of(factory))),
        },
    });
    let config = description.config.into_iter().map(|setting| Setting {
        option: setting.option.into(),
        value: source_of(&setting.value),
        set_by: setting
            .set_by
            .map_or_else(|| name.to_owned(), |class| class.name().into()),
        overrides: setting.overrides.as_ref().map(source_of),
    });
    Some(Model {
        name: name.to_owned(),
        kind: match definition.kind() {
            Kind::Model => ModelKind::Model,
            Kind::Dataclass => ModelKind::Dataclass,
            Kind::Adapter => ModelKind::Adapter,
        },
        version: definition.version(),
        span: None,
        fields: fields.collect(),
        config: config.collect(),
    })
}

/// The core schema of the model that `name` refers to. One that was put off is built now.
pub(super) fn core_schema(name: &str, model: &Value) -> Result<CoreSchema> {
    let not_a_model = || {
        type_error(format!(
            "{name} is not a model, a dataclass or a TypeAdapter"
        ))
    };
    let definition = inspect::definition(model).ok_or_else(not_a_model)?;
    if let Some(schema) = definition.describe()?.schema {
        return Ok(schema);
    }
    json_schema(model)?;
    let incomplete = || type_error(format!("{name} is not fully defined"));
    definition.describe()?.schema.ok_or_else(incomplete)
}

/// The JSON Schema of a model, asked for as a script would.
pub(super) fn json_schema(model: &Value) -> Result<Value> {
    let sort = inspect::definition(model).map(|it| (it.version(), it.kind()));
    let method = match sort {
        Some((Version::V1, Kind::Model)) => model.attr("schema"),
        Some((Version::V1, _)) => model.attr("__pydantic_model__")?.attr("schema"),
        Some((Version::V2, Kind::Model)) => model.attr("model_json_schema"),
        Some((Version::V2, Kind::Adapter)) => model.attr("json_schema"),
        _ => {
            let adapter =
                run::import("pydantic", "TypeAdapter")?.call(std::slice::from_ref(model))?;
            adapter.attr("json_schema")
        }
    };
    method?.call(&[])
}

/// A value as one would write it in a config: a function by its name, `Extra.allow` as `'allow'`.
pub(crate) fn source_of(value: &Value) -> String {
    let name = || {
        value
            .attr("__name__")
            .ok()?
            .as_str()
            .map(|name| name.to_string())
    };
    let name = matches!(value, Value::Object(_)).then(name).flatten();
    let plain = value.as_str().map_or_else(|| value.clone(), Value::from);
    name.unwrap_or_else(|| Preview::text_of(&plain))
}

/// Gives each model the step that defined it, and each step the model that it is about.
pub(super) fn link(report: &mut Report, text: &str) {
    let models = report.models.iter().map(|model| model.name.as_str());
    let mut about: FxHashMap<_, _> = models.map(|name| (name, name)).collect();
    let objects = report.objects.iter();
    let objects: Vec<_> = objects
        .filter_map(|object| Some((object.name.as_str(), *about.get(object.class.as_str())?)))
        .collect();
    about.extend(objects);

    let mut definitions = FxHashMap::default();
    for step in report
        .steps
        .iter_mut()
        .filter(|step| step.kind != StepKind::Import)
    {
        let source = step.span.text(text);
        let defined = defined_name(step, source);
        definitions.extend(defined.map(|name| (name, step.span)));
        // A class whose definition fails is still what its step is about.
        let broken =
            defined.filter(|_| step.kind == StepKind::Definition && step.failure().is_some());
        let names = defined.into_iter().chain(rejecting_model(step));
        let known = names
            .chain(words(source).take(MOST_WORDS))
            .find_map(|name| about.get(name).copied());
        step.model = broken.or(known).map(str::to_owned);
    }
    for model in &mut report.models {
        model.span = definitions.get(model.name.as_str()).copied();
    }
}

/// The name that a `class` statement or a plain assignment binds.
fn defined_name<'a>(step: &Step, source: &'a str) -> Option<&'a str> {
    match step.kind {
        StepKind::Definition => words(
            source
                .lines()
                .find_map(|line| line.strip_prefix("class "))?,
        )
        .next(),
        StepKind::Assignment => {
            let name = words(source).next()?;
            source
                .strip_prefix(name)?
                .starts_with([' ', '=', ':'])
                .then_some(name)
        }
        _ => None,
    }
}

/// The title in `1 validation error for Oven`.
fn rejecting_model(step: &Step) -> Option<&str> {
    let failure = step
        .failure()
        .filter(|it| it.kind == FailureKind::Validation)?;
    Some(failure.message.lines().next()?.split_once(" for ")?.1)
}

fn words(source: &str) -> impl Iterator<Item = &str> {
    let words = source.split(|character: char| !character.is_alphanumeric() && character != '_');
    words.filter(|word| !word.is_empty())
}
