//! The steps of a pipeline, and the schema that they make.

use modelpad_engine::schema::{CoreSchema, SchemaKind};
use modelpad_value::builtins::STR;
use modelpad_value::exception::{ASSERTION_ERROR, NOT_IMPLEMENTED_ERROR};
use modelpad_value::scalars::DATETIME;
use modelpad_value::{BinaryOp, CompareOp, Exception, Result, Tuple, Value, run, value_error};

use super::Pipeline;
use crate::compile::{Handler, markers, natives, nodes};

#[derive(Clone)]
pub(super) enum Step {
    /// Validates as the annotated type.
    AsField,
    As(Value),
    /// Validates as the type that a function returns.
    AsDeferred(Value),
    Transform(Value),
    Require(Rule),
    /// A union of two pipelines.
    Either(Tuple),
    /// One pipeline after another.
    Both(Tuple),
}

#[derive(Clone)]
pub(super) enum Rule {
    Compare(CompareOp, Value),
    MultipleOf(Value),
    /// The least length, and the greatest if there is one.
    Length(Value, Option<Value>),
    In(Value),
    NotIn(Value),
    Pattern(Value),
    /// `None` for naive, `...` for aware.
    TimeZone(Value),
    Predicate(Value),
}

pub(super) fn compile(steps: &[Step], source: &Value, handler: &Handler) -> Result<CoreSchema> {
    let _depth = run::descend()?;
    run::tick()?;
    let nested = |pipeline: &Value| compile(&pipeline.expect::<Pipeline>()?.0, source, handler);
    let each = |pipelines: &Tuple| pipelines.iter().map(nested).collect::<Result<Vec<_>>>();
    let mut so_far: Option<CoreSchema> = None;
    for step in steps {
        let informative = so_far
            .clone()
            .filter(|it| !matches!(it.kind, SchemaKind::Any));
        so_far = Some(match step {
            Step::AsField => followed_by(so_far, handler.schema(source)?),
            Step::As(target) => followed_by(informative, handler.schema(target)?),
            Step::AsDeferred(get) => followed_by(informative, handler.schema(&get.call(&[])?)?),
            Step::Transform(function) => transformed(so_far, function)?,
            Step::Require(rule) => rule.apply(so_far)?,
            Step::Either(pipelines) => nodes::union(each(pipelines)?),
            Step::Both(pipelines) => nodes::chain(each(pipelines)?),
        });
    }
    Ok(so_far.unwrap_or_default())
}

fn followed_by(first: Option<CoreSchema>, next: CoreSchema) -> CoreSchema {
    match first {
        Some(first) => nodes::chain([first, next]),
        None => next,
    }
}

fn calling(schema: Option<CoreSchema>, function: Value) -> CoreSchema {
    match schema {
        Some(schema) => nodes::after(function, schema),
        None => nodes::plain(function),
    }
}

fn transformed(mut schema: Option<CoreSchema>, function: &Value) -> Result<CoreSchema> {
    if let Some(mut string) = schema.take_if(|it| matches!(it.kind, SchemaKind::Str(_))) {
        let built_in = [
            ("strip", "strip_whitespace"),
            ("lower", "to_lower"),
            ("upper", "to_upper"),
        ];
        for (method, key) in built_in {
            if STR.class().lookup(method).is_some_and(|it| it.is(function)) {
                string.make_mut().set_key(key, true.into())?;
                return Ok(string);
            }
        }
        schema = Some(string);
    }
    Ok(calling(schema, function.clone()))
}

impl Rule {
    fn apply(&self, schema: Option<CoreSchema>) -> Result<CoreSchema> {
        if let Some(mut schema) = schema.clone()
            && let Some(keys) = self.keys(&schema)?
        {
            for (key, value) in keys {
                schema.make_mut().set_key(key, value)?;
            }
            return Ok(schema);
        }
        if let Self::Predicate(test) = self {
            return Ok(calling(
                schema,
                markers::predicate("predicate_func", test.clone(), true)?,
            ));
        }
        let (rule, message) = (self.clone(), format!("Expected {}", self.expectation()?));
        let check = natives::check("handler", move |value| {
            if rule.holds(value)? {
                return Ok(());
            }
            Err(value_error(&message))
        });
        Ok(calling(schema, check))
    }

    /// The keys that express the rule, if this type of schema has them.
    fn keys(&self, schema: &CoreSchema) -> Result<Option<Vec<(&'static str, Value)>>> {
        let (key, value) = match (self, schema.type_name()) {
            (Self::Compare(op, bound), _) if !op.is_equality() => {
                (op.method().trim_matches('_'), bound.clone())
            }
            (Self::MultipleOf(step), "int" | "float" | "decimal") => ("multiple_of", step.clone()),
            (Self::Pattern(pattern), "str") => ("pattern", pattern.clone()),
            (Self::TimeZone(Value::None), "datetime") => ("tz_constraint", "naive".into()),
            (Self::TimeZone(Value::Ellipsis), "datetime") => ("tz_constraint", "aware".into()),
            (Self::Length(least, most), kind)
                if schema.accepts_key("min_length") && kind != "deque" =>
            {
                let least = least.truthy()?.then(|| ("min_length", least.clone()));
                let most = most.clone().map(|most| ("max_length", most));
                return Ok(Some(least.into_iter().chain(most).collect()));
            }
            _ => return Ok(None),
        };
        Ok(schema.accepts_key(key).then(|| vec![(key, value)]))
    }

    /// What follows "Expected" in the error.
    fn expectation(&self) -> Result<String> {
        Ok(match self {
            Self::Compare(op, other) => format!("{} {}", op.symbol(), other.str()?),
            Self::MultipleOf(step) => format!("% {} == 0", step.str()?),
            Self::Length(least, None) => format!("length >= {}", least.str()?),
            Self::Length(least, Some(most)) => {
                format!("length >= {} and length <= {}", least.str()?, most.str()?)
            }
            Self::In(values) => format!("in {}", values.str()?),
            Self::NotIn(values) => format!("not in {}", values.str()?),
            Self::Pattern(pattern) => format!("~ {}", pattern.attr("pattern")?.str()?),
            Self::Predicate(test) => test.str()?.to_string(),
            Self::TimeZone(Value::None) => "timezone naive".to_owned(),
            Self::TimeZone(Value::Ellipsis) => "timezone aware".to_owned(),
            Self::TimeZone(_) => {
                let message = "Constraining to a specific timezone is not yet supported";
                return Err(NOT_IMPLEMENTED_ERROR.error(message));
            }
        })
    }

    fn holds(&self, value: &Value) -> Result<bool> {
        let wrong_type = || Err(Exception::new(ASSERTION_ERROR.class(), []));
        match self {
            Self::Compare(op, other) => value.test(*op, other),
            Self::MultipleOf(step) => value.binary(BinaryOp::Mod, step)?.equals(&0.into()),
            Self::Length(least, most) => {
                let length = Value::from(value.length()?);
                let is_short_enough = |most| length.test(CompareOp::Le, most);
                Ok(length.test(CompareOp::Ge, least)?
                    && most.as_ref().map_or(Ok(true), is_short_enough)?)
            }
            Self::In(values) => values.contains(value),
            Self::NotIn(values) => Ok(!values.contains(value)?),
            Self::Pattern(_) if value.as_str().is_none() => wrong_type(),
            Self::Pattern(pattern) => pattern
                .call_method("match", std::slice::from_ref(value))?
                .truthy(),
            Self::TimeZone(_) if !value.is_a(&DATETIME) => wrong_type(),
            Self::TimeZone(zone) => Ok(value.attr("tzinfo")?.is_none() == zone.is_none()),
            Self::Predicate(test) => test.call(std::slice::from_ref(value))?.truthy(),
        }
    }
}
