//! `pydantic.experimental.pipeline`: validation written as a chain of method calls.

mod steps;

use modelpad_python::types::annotated_types::{self, Constraint};
use modelpad_python::types::typing;
use modelpad_value::builtins::STR;
use modelpad_value::scalars::DATETIME;
use modelpad_value::{
    Args, Class, ClassDef, CompareOp, Export, Member, ModuleDef, Object, Result, Tuple, Value, run,
};

use crate::arguments::{BindMethod, flag};
use crate::compile::{self, natives};
use steps::{Rule, Step};

const MODULE_NAME: &str = "pydantic.experimental.pipeline";

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("_Pipeline", &PIPELINE),
        Export::value("validate_as", || new(Vec::new()).attr("validate_as")),
        Export::value("validate_as_deferred", || {
            new(Vec::new()).attr("validate_as_deferred")
        }),
        Export::value("transform", || new(vec![Step::AsField]).attr("transform")),
    ],
);

struct Pipeline(Vec<Step>);

impl Object for Pipeline {
    fn class(&self) -> Class {
        PIPELINE.class()
    }
}

static PIPELINE: ClassDef = ClassDef::new(MODULE_NAME, "_Pipeline")
    .members(STRUCTURE)
    .members(CONSTRAINTS)
    .members(STRINGS_AND_DATES);

const STRUCTURE: &[Member] = &[
    Member::method("__get_pydantic_core_schema__", |this, args| {
        let Pipeline(steps) = this.expect()?;
        compile::hook(args, |source, handler| {
            steps::compile(steps, source, handler)
        })
    }),
    Member::class_method("__class_getitem__", |class, args| {
        let ([item], []) = args.unpack("__class_getitem__")?;
        let items = item
            .as_tuple()
            .map_or_else(|| vec![item.clone()], |it| it.to_vec());
        Ok(typing::generic_alias(class.into(), items))
    }),
    Member::method("validate_as", validate_as),
    Member::method("validate_as_deferred", |this, args| {
        with_argument(this, args, "func", Step::AsDeferred)
    }),
    Member::method("transform", |this, args| {
        with_argument(this, args, "func", Step::Transform)
    }),
    Member::unary("otherwise", |this, other| {
        combined(this, other, Step::Either)
    }),
    Member::unary("__or__", |this, other| combined(this, other, Step::Either)),
    Member::unary("then", |this, other| combined(this, other, Step::Both)),
    Member::unary("__and__", |this, other| combined(this, other, Step::Both)),
];

const CONSTRAINTS: &[Member] = &[
    Member::unary("constrain", |this, constraint| {
        extended(
            this,
            Rule::all_of(constraint)?.into_iter().map(Step::Require),
        )
    }),
    Member::method("predicate", |this, args| {
        requiring(this, args, "func", Rule::Predicate)
    }),
    Member::method("gt", |this, args| {
        requiring(this, args, "gt", |it| Rule::Compare(CompareOp::Gt, it))
    }),
    Member::method("ge", |this, args| {
        requiring(this, args, "ge", |it| Rule::Compare(CompareOp::Ge, it))
    }),
    Member::method("lt", |this, args| {
        requiring(this, args, "lt", |it| Rule::Compare(CompareOp::Lt, it))
    }),
    Member::method("le", |this, args| {
        requiring(this, args, "le", |it| Rule::Compare(CompareOp::Le, it))
    }),
    Member::method("eq", |this, args| {
        requiring(this, args, "value", |it| Rule::Compare(CompareOp::Eq, it))
    }),
    Member::method("not_eq", |this, args| {
        requiring(this, args, "value", |it| Rule::Compare(CompareOp::Ne, it))
    }),
    Member::method("multiple_of", |this, args| {
        requiring(this, args, "multiple_of", Rule::MultipleOf)
    }),
    Member::method("in_", |this, args| {
        requiring(this, args, "values", Rule::In)
    }),
    Member::method("not_in", |this, args| {
        requiring(this, args, "values", Rule::NotIn)
    }),
    Member::method("len", |this, args| {
        let ([least], [most], []) =
            args.bind_method("_Pipeline.len", ["min_len"], ["max_len"], [])?;
        let rule = Rule::Length(least.clone(), most.and_then(Value::non_none).cloned());
        extended(this, [Step::Require(rule)])
    }),
];

const STRINGS_AND_DATES: &[Member] = &[
    Member::nullary("str_lower", |this| string_method(this, "lower")),
    Member::nullary("str_upper", |this| string_method(this, "upper")),
    Member::nullary("str_title", |this| string_method(this, "title")),
    Member::nullary("str_strip", |this| string_method(this, "strip")),
    Member::method("str_pattern", |this, args| {
        let pattern = run::import("re", "compile")?.call(args)?;
        extended(this, [Step::Require(Rule::Pattern(pattern))])
    }),
    Member::method("str_contains", |this, args| {
        requiring(this, args, "substring", |part| {
            string_test("str_contains", "__contains__", part)
        })
    }),
    Member::method("str_starts_with", |this, args| {
        requiring(this, args, "prefix", |prefix| {
            string_test("str_starts_with", "startswith", prefix)
        })
    }),
    Member::method("str_ends_with", |this, args| {
        requiring(this, args, "suffix", |suffix| {
            string_test("str_ends_with", "endswith", suffix)
        })
    }),
    Member::nullary("datetime_tz_naive", |this| {
        extended(this, [Step::Require(Rule::TimeZone(Value::None))])
    }),
    Member::nullary("datetime_tz_aware", |this| {
        extended(this, [Step::Require(Rule::TimeZone(Value::Ellipsis))])
    }),
    Member::method("datetime_tz", |this, args| {
        requiring(this, args, "tz", Rule::TimeZone)
    }),
    Member::method("datetime_with_tz", |this, args| {
        let ([zone], [], []) = args.bind_method("_Pipeline.datetime_with_tz", ["tz"], [], [])?;
        let replace = Value::from(&DATETIME).attr("replace")?;
        let in_zone = natives::partial(replace, &[("tzinfo".into(), zone.clone())])?;
        extended(this, [Step::Transform(in_zone)])
    }),
];

fn new(steps: Vec<Step>) -> Value {
    Value::object(Pipeline(steps))
}

fn extended(this: &Value, more: impl IntoIterator<Item = Step>) -> Result<Value> {
    let Pipeline(steps) = this.expect()?;
    run::charge(steps.len() as u64)?;
    Ok(new(steps.iter().cloned().chain(more).collect()))
}

/// Serves a method that adds one step, made from its one argument.
fn with_argument(
    this: &Value,
    args: Args,
    name: &str,
    step: impl FnOnce(Value) -> Step,
) -> Result<Value> {
    let ([argument], [], []) = args.bind_method("_Pipeline", [name], [], [])?;
    extended(this, [step(argument.clone())])
}

fn requiring(
    this: &Value,
    args: Args,
    name: &str,
    rule: impl FnOnce(Value) -> Rule,
) -> Result<Value> {
    with_argument(this, args, name, |argument| Step::Require(rule(argument)))
}

fn combined(this: &Value, other: &Value, step: fn(Tuple) -> Step) -> Result<Value> {
    other.expect::<Pipeline>()?;
    Ok(new(vec![step(vec![this.clone(), other.clone()].into())]))
}

fn validate_as(this: &Value, args: Args) -> Result<Value> {
    let ([target], [], [strict]) =
        args.bind_method("_Pipeline.validate_as", ["tp"], [], ["strict"])?;
    let step = match target {
        Value::Ellipsis => Step::AsField,
        _ if flag(strict, false)? => Step::As(typing::annotated(
            target,
            &[compile::markers::strict(true.into())],
        )?),
        _ => Step::As(target.clone()),
    };
    extended(this, [step])
}

fn string_method(this: &Value, name: &str) -> Result<Value> {
    extended(this, [Step::Transform(Value::from(&STR).attr(name)?)])
}

/// The rule that `value.method(argument)` holds. Its error names the pipeline method `owner`.
fn string_test(owner: &str, method: &'static str, argument: Value) -> Rule {
    let qualname = format!("_Pipeline.{owner}.<locals>.<lambda>");
    Rule::Predicate(Value::function(&qualname, move |args| {
        let ([value], []) = args.unpack("<lambda>")?;
        value.call_method(method, std::slice::from_ref(&argument))
    }))
}

impl Rule {
    /// The rules for the argument of `constrain`.
    fn all_of(constraint: &Value) -> Result<Vec<Self>> {
        if constraint.class().inherits_named("annotated_types", "Len") {
            let most = constraint.attr("max_length")?.non_none().cloned();
            return Ok(vec![Self::Length(constraint.attr("min_length")?, most)]);
        }
        let group = annotated_types::ungroup(constraint)?;
        let rule = |item: Value| match annotated_types::constraint(&item) {
            Some(Constraint::Gt(bound)) => Self::Compare(CompareOp::Gt, bound),
            Some(Constraint::Ge(bound)) => Self::Compare(CompareOp::Ge, bound),
            Some(Constraint::Lt(bound)) => Self::Compare(CompareOp::Lt, bound),
            Some(Constraint::Le(bound)) => Self::Compare(CompareOp::Le, bound),
            Some(Constraint::MultipleOf(step)) => Self::MultipleOf(step),
            Some(Constraint::Timezone(zone)) => Self::TimeZone(zone),
            Some(Constraint::Predicate(test)) => Self::Predicate(test),
            _ => Self::Pattern(item),
        };
        let items = group.unwrap_or_else(|| vec![constraint.clone()]);
        Ok(items.into_iter().map(rule).collect())
    }
}
