//! `@validator` and `@root_validator`, and the signatures that their functions may have.

use std::cell::RefCell;

use modelpad_engine::v1::Wants;
use modelpad_python::types::inspect::{Signature, is_function, signature};
use modelpad_python::types::support::flag;
use modelpad_value::builtins::ClassMethod;
use modelpad_value::exception::{ASSERTION_ERROR, DEPRECATION_WARNING, VALUE_ERROR};
use modelpad_value::{Args, Class, ClassDef, Dict, Member, Object, Result, Str, Value, run};
use rustc_hash::FxHashSet;

use super::support::{ROOT, config_error};

/// The attributes in which the decorators leave their settings on a class method.
const FIELD_MARK: &str = "__validator_config__";
const ROOT_MARK: &str = "__root_validator_config__";

/// A decorated function with the arguments of its decorator.
#[derive(Clone, Default)]
pub(super) struct Validator {
    pub function: Value,
    pub pre: bool,
    pub each_item: bool,
    pub always: bool,
    pub check_fields: bool,
    pub skip_on_failure: bool,
}

impl Object for Validator {
    fn class(&self) -> Class {
        VALIDATOR.class()
    }
}

pub(super) static VALIDATOR: ClassDef = ClassDef::new("pydantic.class_validators", "Validator")
    .members(&[
        Member::constructor(|_, args| {
            let names = [
                "pre",
                "each_item",
                "always",
                "check_fields",
                "skip_on_failure",
            ];
            let ([function], [pre, each_item, always, check_fields, skip_on_failure]) =
                args.bind("__init__", ["func"], names)?;
            Ok(Value::object(Validator {
                function: function.clone(),
                pre: flag(pre, false)?,
                each_item: flag(each_item, false)?,
                always: flag(always, false)?,
                check_fields: flag(check_fields, false)?,
                skip_on_failure: flag(skip_on_failure, false)?,
            }))
        }),
        Member::getter("func", |this| {
            Ok(this.expect::<Validator>()?.function.clone())
        }),
        Member::getter("pre", |this| Ok(this.expect::<Validator>()?.pre.into())),
        Member::getter("each_item", |this| {
            Ok(this.expect::<Validator>()?.each_item.into())
        }),
        Member::getter("always", |this| {
            Ok(this.expect::<Validator>()?.always.into())
        }),
        Member::getter("check_fields", |this| {
            Ok(this.expect::<Validator>()?.check_fields.into())
        }),
        Member::getter("skip_on_failure", |this| {
            Ok(this.expect::<Validator>()?.skip_on_failure.into())
        }),
    ]);

/// `validator(*fields, ...)`.
pub(super) fn validator(args: Args) -> Result<Value> {
    let names = [
        "pre",
        "each_item",
        "always",
        "check_fields",
        "whole",
        "allow_reuse",
    ];
    let ([], [], [pre, each_item, always, check_fields, whole, allow_reuse]) =
        Args::new(&[], args.keywords).bind_all("validator", [], [], names)?;
    check_field_names(args.positional)?;
    let mut settings = Validator {
        pre: flag(pre, false)?,
        each_item: flag(each_item, false)?,
        always: flag(always, false)?,
        check_fields: flag(check_fields, true)?,
        ..Validator::default()
    };
    if let Some(whole) = whole.and_then(Value::non_none) {
        let advice = "The \"whole\" keyword argument is deprecated, use \"each_item\" (inverse meaning, \
            default False) instead";
        run::warn(&DEPRECATION_WARNING.class(), advice, 1)?;
        if settings.each_item {
            return Err(
                ASSERTION_ERROR.error("\"each_item\" and \"whole\" conflict, remove \"whole\"")
            );
        }
        settings.each_item = !whole.truthy()?;
    }
    let (fields, allow_reuse) = (Value::tuple(args.positional), flag(allow_reuse, false)?);
    Ok(Value::function("validator.<locals>.dec", move |args| {
        let (method, validator) =
            decorate(args.unpack::<1, 0>("dec")?.0[0], &settings, allow_reuse)?;
        method
            .set_attr(FIELD_MARK, Value::tuple([fields.clone(), validator]))
            .map(|()| method)
    }))
}

fn check_field_names(fields: &[Value]) -> Result<()> {
    Err(config_error(match fields {
        [] => "validator with no fields specified",
        [first, ..] if is_function(first) => {
            "validators should be used with fields and keyword arguments, not bare. E.g. usage should be \
             `@validator('<field_name>', ...)`"
        }
        _ if fields.iter().any(|field| field.as_str().is_none()) => {
            "validator fields should be passed as separate string args. E.g. usage should be \
             `@validator('<field_name_1>', '<field_name_2>', ...)`"
        }
        _ => return Ok(()),
    }))
}

/// `root_validator`, with or without arguments.
pub(super) fn root_validator(args: Args) -> Result<Value> {
    let ([], [function], [pre, allow_reuse, skip_on_failure]) = args.bind_all(
        "root_validator",
        [],
        ["_func"],
        ["pre", "allow_reuse", "skip_on_failure"],
    )?;
    let settings = Validator {
        pre: flag(pre, false)?,
        skip_on_failure: flag(skip_on_failure, false)?,
        ..Validator::default()
    };
    let allow_reuse = flag(allow_reuse, false)?;
    let decorator = Value::function("root_validator.<locals>.dec", move |args| {
        let (method, validator) =
            decorate(args.unpack::<1, 0>("dec")?.0[0], &settings, allow_reuse)?;
        method.set_attr(ROOT_MARK, validator).map(|()| method)
    });
    match function.and_then(Value::non_none) {
        Some(function) => decorator.call(std::slice::from_ref(function)),
        None => Ok(decorator),
    }
}

/// The dotted names of the functions that have been decorated.
#[derive(Default)]
struct Decorated(RefCell<FxHashSet<String>>);

/// The class method, and its `Validator`.
fn decorate(target: &Value, settings: &Validator, allow_reuse: bool) -> Result<(Value, Value)> {
    let (method, function) = match target.downcast::<ClassMethod>() {
        Some(method) => (target.clone(), method.function()),
        None => (ClassMethod::wrap(target.clone()), target.clone()),
    };
    if let Some(qualname) = function.attr_opt("__qualname__")?.filter(|_| !allow_reuse) {
        let module = function.attr_opt("__module__")?.unwrap_or_default();
        let path = format!("{}.{}", module.str()?, qualname.str()?);
        if !run::state::<Decorated>()
            .0
            .borrow_mut()
            .insert(path.clone())
        {
            return Err(config_error(format!(
                "duplicate validator function \"{path}\"; if this is intended, set `allow_reuse=True`"
            )));
        }
    }
    Ok((
        method,
        Value::object(Validator {
            function,
            ..settings.clone()
        }),
    ))
}

/// Whether a class attribute came from one of the two decorators.
pub(super) fn is_decorated(attribute: &Value) -> bool {
    mark(attribute, FIELD_MARK)
        .or_else(|| mark(attribute, ROOT_MARK))
        .is_some()
}

fn mark(attribute: &Value, name: &str) -> Option<Value> {
    attribute.downcast::<ClassMethod>()?;
    attribute.instance_dict()?.get_name(name)
}

/// A model's `__validators__`: for each field name, or `*`, a list of [`Validator`]s.
#[derive(Default)]
pub(super) struct FieldValidators(pub Dict);

impl FieldValidators {
    pub fn inherit(&self, inherited: &Dict) -> Result<()> {
        for (field, validators) in inherited.names() {
            validators
                .to_vec()?
                .into_iter()
                .for_each(|validator| self.add(&field, validator));
        }
        Ok(())
    }

    pub fn add_declared(&self, body: &Dict) -> Result<()> {
        for marked in body
            .values()
            .filter_map(|attribute| mark(&attribute, FIELD_MARK))
        {
            for field in marked.get_item(&0.into())?.to_vec()? {
                self.add(field.expect_str()?, marked.get_item(&1.into())?);
            }
        }
        Ok(())
    }

    fn add(&self, field: &Str, validator: Value) {
        match self.0.get_name(field) {
            Some(Value::List(validators)) => validators.push(validator),
            _ => self.0.set_name(field, Value::list([validator])),
        }
    }

    /// The validators of one field by their names, so that a subclass's replace those of a base.
    pub fn of_field(&self, field: &str) -> Result<Dict> {
        let by_name = Dict::new();
        let keys = [Some(field), (field != ROOT).then_some("*")];
        for validators in keys
            .into_iter()
            .flatten()
            .filter_map(|key| self.0.get_name(key))
        {
            for validator in validators.to_vec()? {
                by_name.set_name(
                    &function_name(&validator.expect::<Validator>()?.function)?,
                    validator,
                );
            }
        }
        Ok(by_name)
    }

    pub fn check_all_used(&self, fields: &Dict) -> Result<()> {
        let mut unused = Vec::new();
        for (field, _) in self
            .0
            .names()
            .filter(|(field, _)| field != "*" && !fields.has_name(field))
        {
            for validator in self.0.get_name(&field).unwrap_or_default().to_vec()? {
                let validator = validator.expect::<Validator>()?;
                let name = function_name(&validator.function)?;
                if validator.check_fields && !unused.contains(&name) {
                    unused.push(name);
                }
            }
        }
        if unused.is_empty() {
            return Ok(());
        }
        Err(config_error(format!(
            "Validators defined with incorrect fields: {} (use check_fields=False if you're inheriting from \
             the model and intended this)",
            unused.join(", ")
        )))
    }
}

/// The root validators of a class body, in order.
pub(super) fn declared_root_validators(body: &Dict) -> Result<Vec<Validator>> {
    let marked = body
        .names()
        .filter_map(|(name, attribute)| Some((name, mark(&attribute, ROOT_MARK)?)));
    let check = |(name, validator): (Str, Value)| {
        let validator = validator.expect::<Validator>()?;
        let found = signature(&validator.function)?;
        let remark = match &found.parameters[..] {
            [first, ..] if first.name == "self" => SELF_REMARK,
            [_, _] => return Ok(validator.clone()),
            _ => "",
        };
        Err(config_error(format!(
            "Invalid signature for root validator {name}: {}, {remark}should be: (cls, values).",
            found.text()?
        )))
    };
    marked.map(check).collect()
}

const SELF_REMARK: &str = "\"self\" not permitted as first argument, ";

/// What a field validator takes, going by the names of its parameters.
pub(super) fn wants_of(function: &Value) -> Result<Wants> {
    let found = match signature(function) {
        Err(native) if native.is_a(&VALUE_ERROR) => return Ok(Wants::default()),
        found => found?,
    };
    let given = function
        .attr_opt("keywords")?
        .filter(|_| function.class().inherits_named("functools", "partial"));
    let is_open = |name: &&str| {
        !given
            .as_ref()
            .and_then(Value::as_dict)
            .is_some_and(|it| it.has_name(*name))
    };
    let names: Vec<&str> = found
        .parameters
        .iter()
        .map(|it| it.name.as_str())
        .filter(is_open)
        .collect();
    let class = names.first() == Some(&"cls");
    let extras = names.get(1 + usize::from(class)..).unwrap_or_default();
    if names.first() == Some(&"self") {
        return Err(invalid_signature(function, &found, SELF_REMARK, "cls, ")?);
    }
    if !extras
        .iter()
        .all(|name| ["values", "field", "config", "kwargs"].contains(name))
    {
        return Err(invalid_signature(
            function,
            &found,
            "",
            if class { "cls, " } else { "" },
        )?);
    }
    let takes = |name| extras.contains(&name) || extras.contains(&"kwargs");
    Ok(Wants {
        class,
        values: takes("values"),
        field: takes("field"),
        config: takes("config"),
    })
}

fn invalid_signature(
    function: &Value,
    found: &Signature,
    remark: &str,
    first: &str,
) -> Result<modelpad_value::Exception> {
    Ok(config_error(format!(
        "Invalid signature for validator {function:?}: {}, {remark}should be: ({first}value, values, config, \
         field), \"values\", \"config\" and \"field\" are all optional.",
        found.text()?
    )))
}

/// A validator written in Rust that takes the value, and then `field` and `config` as keywords.
pub(super) fn taking_context(
    name: &str,
    body: impl Fn(&Value, &Value, &Value) -> Result<Value> + 'static,
) -> Result<Value> {
    let function = Value::function(name, move |args| {
        let ([value], [field, config]) = args.bind("validate", ["value"], ["field", "config"])?;
        body(
            value,
            field.unwrap_or(&Value::None),
            config.unwrap_or(&Value::None),
        )
    });
    let parameters = ["value", "field", "config"]
        .map(modelpad_python::Parameter::plain)
        .into();
    function.set_attr(
        "__signature__",
        Signature {
            parameters,
            return_annotation: None,
        }
        .into_value(),
    )?;
    Ok(function)
}

/// A validator written in Rust that takes only the value.
pub(super) fn taking_value(name: &str, body: impl Fn(&Value) -> Result<Value> + 'static) -> Value {
    Value::function(name, move |args| {
        body(args.bind("validate", ["v"], [])?.0[0])
    })
}

/// The name of a function, as tables of validators know it.
pub(super) fn function_name(function: &Value) -> Result<Str> {
    match function.attr_opt("__name__")? {
        Some(name) => name.str(),
        None => Ok(format!("<No __name__: id:{}>", function.id()).into()),
    }
}
