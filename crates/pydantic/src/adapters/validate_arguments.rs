//! The deprecated `validate_arguments`, which checks a call by making a model of its arguments.

use modelpad_python::types::inspect::{self, Parameter, ParameterKind, forwarding_function};
use modelpad_python::types::typing;
use modelpad_value::builtins::{DICT, LIST, STR, StaticMethod, TUPLE};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Export, Member, ModuleDef, Object, Result, Str, Value, run,
    type_error,
};

use crate::compile::natives;
use crate::config::Config;
use crate::decorators::shape::is_positional;
use crate::decorators::{self, decorate_now_or_later};
use crate::errors::user_error;
use crate::fields::Attr;
use crate::model::{create_model, fields_of};
use crate::repr::join;
use crate::warnings::deprecated_in_v2;

const MODULE_NAME: &str = "pydantic.deprecated.decorator";
const SPARE_ARGS: &str = "v__args";
const SPARE_KWARGS: &str = "v__kwargs";
/// The fields that collect the names of arguments that were passed wrongly.
const BY_KEYWORD: &str = "v__positional_only";
const TWICE: &str = "v__duplicate_kwargs";

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::function("validate_arguments", validate_arguments),
        Export::class("ValidatedFunction", &VALIDATED_FUNCTION),
    ],
);

static VALIDATED_FUNCTION: ClassDef = ClassDef::new(MODULE_NAME, "ValidatedFunction").members(&[
    Member::constructor(|class, args| {
        let ([function, config], []) =
            args.bind("ValidatedFunction", ["function", "config"], [])?;
        Ok(class.wrap(Value::object(CheckedFunction::new(function, config)?)))
    }),
    Member::method("call", |this, args| checked(this)?.call(args)),
    Member::method("init_model_instance", |this, args| {
        checked(this)?.validate(args)
    }),
    Member::getter("raw_function", |this| Ok(checked(this)?.function.clone())),
    Member::getter("model", |this| Ok(checked(this)?.model.clone())),
    Member::getter("v_args_name", |this| {
        Ok((&checked(this)?.shape.args_field).into())
    }),
    Member::getter("v_kwargs_name", |this| {
        Ok((&checked(this)?.shape.kwargs_field).into())
    }),
    Member::getter("arg_mapping", |this| {
        let names = checked(this)?.shape.positional().enumerate();
        Ok(Dict::from_pairs(names.map(|(index, name)| (index.into(), name.into())))?.into())
    }),
]);

fn checked(this: &Value) -> Result<&CheckedFunction> {
    this.expect()
}

fn validate_arguments(args: Args) -> Result<Value> {
    let ([], [function], [config]) =
        args.bind_all("validate_arguments", [], ["func"], ["config"])?;
    deprecated_in_v2(
        "The `validate_arguments` method is deprecated; use `validate_call` instead.",
    )?;
    let config = config.cloned().unwrap_or_default();
    decorate_now_or_later(function, move |function| {
        let validated = Value::object(CheckedFunction::new(function, &config)?);
        let call = validated.attr("call")?;
        let wrapper = forwarding_function(function, move |args| call.call(args))?;
        wrapper.set_attr("validate", validated.attr("init_model_instance")?)?;
        wrapper.set_attr("raw_function", function)?;
        wrapper.set_attr("model", validated.attr("model")?)?;
        wrapper.set_attr("vd", validated)?;
        Ok(wrapper)
    })
}

impl Object for CheckedFunction {
    fn class(&self) -> Class {
        VALIDATED_FUNCTION.class()
    }
}

struct CheckedFunction {
    function: Value,
    shape: Shape,
    model: Value,
}

/// A function's parameters, and the fields that take the arguments left over.
struct Shape {
    parameters: Vec<Parameter>,
    args_field: Str,
    kwargs_field: Str,
}

impl Shape {
    fn of(function: &Value) -> Result<Self> {
        let parameters = inspect::signature(function)?.parameters;
        let has = |name: &str| parameters.iter().any(|it| it.name == name);
        if [SPARE_ARGS, SPARE_KWARGS, BY_KEYWORD, TWICE]
            .into_iter()
            .any(has)
        {
            return Err(user_error(
                None,
                format!(
                    "\"{SPARE_ARGS}\", \"{SPARE_KWARGS}\", \"{BY_KEYWORD}\" and \"{TWICE}\" are not \
                     permitted as argument names when using the \"validate_arguments\" decorator"
                ),
            ));
        }
        let field_for = |kind, usual, spare| match parameters.iter().find(|it| it.kind == kind) {
            Some(declared) => declared.name.clone(),
            None => Str::from(if has(usual) { spare } else { usual }),
        };
        Ok(Self {
            args_field: field_for(ParameterKind::VarPositional, "args", SPARE_ARGS),
            kwargs_field: field_for(ParameterKind::VarKeyword, "kwargs", SPARE_KWARGS),
            parameters,
        })
    }

    fn kind_of(&self, name: &str) -> Option<ParameterKind> {
        let found = self.parameters.iter().find(|it| it.name == name);
        found.map(|parameter| parameter.kind)
    }

    fn positional(&self) -> impl Iterator<Item = &Str> {
        let parameters = self.parameters.iter().filter(|it| is_positional(it));
        parameters.map(|parameter| &parameter.name)
    }

    /// The field definitions for `create_model`.
    fn fields(&self, hints: &Dict) -> Dict {
        let of = |origin: &'static ClassDef, args| typing::generic_alias(origin.into(), args);
        let optional = |annotation| Value::tuple([annotation, Value::None]);
        let fields = Dict::new();
        for parameter in &self.parameters {
            let hint = hints.get_name(&parameter.name).unwrap_or_else(typing::any);
            let definition = match parameter.kind {
                ParameterKind::VarPositional => optional(of(&TUPLE, vec![hint, Value::Ellipsis])),
                ParameterKind::VarKeyword => optional(of(&DICT, vec![(&STR).into(), hint])),
                _ => Value::tuple([hint, parameter.default.clone().unwrap_or(Value::Ellipsis)]),
            };
            fields.set_name(&parameter.name, definition);
            let misuse = match parameter.kind {
                ParameterKind::PositionalOnly => BY_KEYWORD,
                ParameterKind::PositionalOrKeyword => TWICE,
                _ => continue,
            };
            fields.set_name(misuse, optional(of(&LIST, vec![(&STR).into()])));
        }
        if !fields.has_name(&self.args_field) {
            fields.set_name(&self.args_field, optional(of(&LIST, vec![typing::any()])));
        }
        if !fields.has_name(&self.kwargs_field) {
            let anything = vec![typing::any(), typing::any()];
            fields.set_name(&self.kwargs_field, optional(of(&DICT, anything)));
        }
        fields
    }

    /// The validators that reject arguments which the function would not take.
    fn validators(&self) -> Result<Dict> {
        let validators = Dict::new();
        if self.kind_of(&self.args_field).is_none() {
            let expected = self.positional().count();
            let reject = rejecting(&self.args_field, move |extra| {
                let given = expected + extra.len();
                Ok(format!(
                    "{expected} positional arguments expected but {given} given"
                ))
            });
            validators.set_name("check_args", reject?);
        }
        let add = |name, field: &str, phrase: &'static str| -> Result<()> {
            let reject = rejecting(field, move |names| {
                let phrase = phrase.replace("(s)", if names.len() == 1 { "" } else { "s" });
                Ok(format!(
                    "{phrase}: {}",
                    join(names, |it| Ok(it.repr()?.to_string()))?
                ))
            });
            validators.set_name(name, reject?);
            Ok(())
        };
        if self.kind_of(&self.kwargs_field).is_none() {
            add(
                "check_kwargs",
                &self.kwargs_field,
                "unexpected keyword argument(s)",
            )?;
        }
        let by_keyword = "positional-only argument(s) passed as keyword argument(s)";
        add("check_positional_only", BY_KEYWORD, by_keyword)?;
        add(
            "check_duplicate_kwargs",
            TWICE,
            "multiple values for argument(s)",
        )?;
        Ok(validators)
    }
}

/// A field validator that raises a `TypeError` about the items of any value but `None`.
fn rejecting(field: &str, message: impl Fn(&[Value]) -> Result<String> + 'static) -> Result<Value> {
    let check = natives::check("check", move |value| match value {
        Value::None => Ok(()),
        items => Err(type_error(message(&items.to_vec()?)?)),
    });
    let keywords = [("check_fields".into(), false.into())];
    let decorator = decorators::field_validator(Args::new(&[field.into()], &keywords))?;
    decorator.call(&[StaticMethod::wrap(check)])
}

impl CheckedFunction {
    fn new(function: &Value, config: &Value) -> Result<Self> {
        let shape = Shape::of(function)?;
        let config = Config::prepare(config)?;
        if config.get("alias_generator").is_some() {
            return Err(user_error(
                None,
                "Setting the \"alias_generator\" property on custom Config for @validate_arguments \
                 is not yet supported, please remove.",
            ));
        }
        let options = config.dict().copy();
        options.set_name(
            "extra",
            config.get("extra").unwrap_or_else(|| "forbid".into()),
        );
        let keywords = shape.fields(&typing::type_hints(function, None, None, true)?);
        keywords.set_name("__config__", options);
        keywords.set_name("__module__", MODULE_NAME);
        keywords.set_name("__validators__", shape.validators()?);
        let to_pascal = run::import("pydantic.alias_generators", "to_pascal")?;
        let name = to_pascal.call(&[function.attr("__name__")?])?;
        Ok(Self {
            function: function.clone(),
            model: create_model(Args::new(&[name], &keywords.to_keywords()?))?,
            shape,
        })
    }

    /// The model of a call's arguments.
    fn validate(&self, args: Args) -> Result<Value> {
        let shape = &self.shape;
        let input = Dict::from_names(shape.positional().zip(args.positional));
        if let Some(extra @ [_, ..]) = args.positional.get(input.len()..) {
            input.set_name(&shape.args_field, Value::list(extra));
        }
        let mut known = Vec::new();
        for (name, field) in fields_of(self.model.expect_class()?) {
            if name != shape.args_field && name != shape.kwargs_field {
                known.extend(field.get(Attr::Alias).and_then(|it| it.as_str().cloned()));
                known.push(name);
            }
        }
        let (others, mut by_keyword, mut twice) = (Dict::new(), Vec::new(), Vec::new());
        for (name, value) in args.keywords {
            if !known.contains(name) {
                others.set_name(name, value);
                continue;
            }
            if shape.kind_of(name) == Some(ParameterKind::PositionalOnly) {
                by_keyword.push(name);
            }
            if input.has_name(name) {
                twice.push(name);
            }
            input.set_name(name, value);
        }
        let collected = [
            (shape.kwargs_field.as_str(), Value::from(others)),
            (BY_KEYWORD, Value::list(by_keyword)),
            (TWICE, Value::list(twice)),
        ];
        for (field, items) in collected {
            if items.truthy()? {
                input.set_name(field, items);
            }
        }
        self.model.call(Args::new(&[], &input.to_keywords()?))
    }

    fn call(&self, args: Args) -> Result<Value> {
        let validated = self.validate(args)?;
        let given = validated.attr("__pydantic_fields_set__")?;
        let has_extra_args = given.contains(&(&self.shape.args_field).into())?;
        let (mut positional, mut keywords) = (Vec::new(), Vec::new());
        for (name, field) in fields_of(self.model.expect_class()?) {
            if !given.contains(&(&name).into())? && field.get(Attr::DefaultFactory).is_none() {
                continue;
            }
            let value = validated.attr(&name)?;
            match self.shape.kind_of(&name) {
                Some(ParameterKind::VarPositional) => positional.extend(value.to_vec()?),
                Some(ParameterKind::VarKeyword) => {
                    keywords.extend(value.expect_dict()?.to_keywords()?);
                }
                Some(ParameterKind::PositionalOnly) => positional.push(value),
                Some(ParameterKind::PositionalOrKeyword) if has_extra_args => {
                    positional.push(value)
                }
                Some(_) => keywords.push((name, value)),
                None => {}
            }
        }
        self.function.call(Args::new(&positional, &keywords))
    }
}
