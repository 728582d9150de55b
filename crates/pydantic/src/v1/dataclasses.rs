//! `pydantic.dataclasses`: a standard dataclass, whose values a model of its own validates.

use std::cell::Cell;
use std::rc::Rc;

use modelpad_engine::schema::ExtraBehavior;
use modelpad_engine::v1::Fault;
use modelpad_python::types::dataclasses::{self, FieldKind, Options};
use modelpad_python::types::inspect::forwarding_function;
use modelpad_python::types::support::own_annotations;
use modelpad_value::builtins::{ClassMethod, OBJECT};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Export, Member, Object, Result, Value, type_error,
};

use super::compile::validator_of;
use super::config::{self, extra_behavior};
use super::field::update_references;
use super::field_info::FieldInfo;
use super::model::{Blueprint, attributes_of, model_of};
use super::support::{call_with_entries, is_on, table};
use super::validators::{is_decorated, taking_value};

const IS_VALIDATED: &str = "__pydantic_initialised__";

pub(super) static EXPORTS: &[Export] = &[
    Export::function("dataclass", dataclass),
    Export::class("DataclassProxy", &PROXY),
    Export::function("is_builtin_dataclass", |args| {
        Ok(args.unpack::<1, 0>("is_builtin_dataclass")?.0[0]
            .as_class()
            .is_some_and(is_plain_dataclass)
            .into())
    }),
    Export::function("create_pydantic_model_from_dataclass", |args| {
        let ([class], [config, doc]) = args.bind(
            "create_pydantic_model_from_dataclass",
            ["dc_cls"],
            ["config", "dc_cls_doc"],
        )?;
        let doc = doc
            .and_then(Value::non_none)
            .cloned()
            .unwrap_or(class.attr("__doc__")?);
        model_for(
            class.expect_class()?,
            &config::from_argument(config.unwrap_or(&Value::None))?,
            doc,
        )
    }),
    Export::unsupported("set_validation"),
];

/// Whether making an instance validates it. A standard dataclass only does so as a field's type.
struct Validates(Cell<bool>);

/// The options that the decorator was given.
pub(super) struct GivenConfig(pub Dict);

/// Whether the class is a standard dataclass that Pydantic has not touched.
pub(super) fn is_plain_dataclass(class: &Class) -> bool {
    let fields = table(class, "__dataclass_fields__");
    dataclasses::is_dataclass(class)
        && class.lookup("__pydantic_model__").is_none()
        && own_annotations(class)
            .iter()
            .all(|(name, _)| fields.has_name(name))
}

/// Prepares a standard dataclass to be the type of a field.
pub(super) fn make_validated(class: &Class, config: &Value) -> Result<()> {
    equip(class, &config::from_argument(config)?, false, "".into())
}

fn dataclass(args: Args) -> Result<Value> {
    let ours = ["_cls", "config", "validate_on_init", "use_proxy"];
    let (named, standard) = args.partition_keywords(&ours);
    let ([], [class], [config, validates, uses_proxy]) = Args::new(args.positional, &named)
        .bind_all(
            "dataclass",
            [],
            ["_cls"],
            ["config", "validate_on_init", "use_proxy"],
        )?;
    let is_unknown = |name: &&str| standard.has_name(*name);
    if let Some(name) = ["slots", "match_args", "weakref_slot"]
        .into_iter()
        .find(is_unknown)
    {
        return Err(type_error(format!(
            "dataclass() got an unexpected keyword argument '{name}'"
        )));
    }
    let (options, config) = (
        Options::from_keywords("dataclass", &standard.to_keywords()?)?,
        Value::from(config),
    );
    let [validates, uses_proxy] = [validates, uses_proxy].map(|it| it.and_then(Value::as_bool));
    let decorator = taking_value("dataclass.<locals>.wrap", move |target| {
        let class = target.expect_class()?;
        let uses_proxy = uses_proxy.map_or_else(|| needs_proxy(class), Ok)?;
        let doc = if uses_proxy { Value::None } else { class.doc() };
        if !uses_proxy {
            dataclasses::make(class, options)?;
        }
        equip(
            class,
            &config::from_argument(&config)?,
            validates.unwrap_or(!uses_proxy),
            doc,
        )?;
        class.set_state(Rc::new(GivenConfig(config::options_of(&config)?)));
        crate::inspect::register(target, &super::describe::DATACLASSES);
        Ok(if uses_proxy {
            Value::object(Proxy(class.clone()))
        } else {
            target.clone()
        })
    });
    class
        .and_then(Value::non_none)
        .map_or(Ok(decorator.clone()), |class| {
            decorator.call(std::slice::from_ref(class))
        })
}

/// A class that is a dataclass already, and adds nothing to its base, must be left as it is.
fn needs_proxy(class: &Class) -> Result<bool> {
    let Some(base) = class.bases().first().filter(|_| is_plain_dataclass(class)) else {
        return Ok(false);
    };
    Ok(base.is(&OBJECT) || Value::from(class).dir()?.len() == Value::from(base).dir()?.len())
}

fn equip(class: &Class, config: &Value, validates: bool, doc: Value) -> Result<()> {
    let this = Value::from(class);
    let post_init = this.attr_opt("__post_init__")?;
    class.set(
        "__init__",
        wrap_init(
            this.attr("__init__")?,
            extra_behavior(config)?,
            post_init.is_none(),
        )?,
    );
    if let Some(post_init) = post_init {
        let runs_first = config
            .attr("post_init_call")?
            .equals(&"before_validation".into())?;
        class.set(
            "__post_init__",
            wrap_post_init(
                post_init.attr_opt("__wrapped__")?.unwrap_or(post_init),
                runs_first,
            )?,
        );
    }
    let model = model_for(class, config, doc)?;
    class.set_state(Rc::new(Validates(Cell::new(validates))));
    class.set(IS_VALIDATED, false);
    class.set("__pydantic_model__", &model);
    class.set(
        "__pydantic_validate_values__",
        taking_value("__pydantic_validate_values__", |it| {
            validate_values(it).map(|()| Value::None)
        }),
    );
    class.set(
        "__validate__",
        ClassMethod::wrap(Value::function("__validate__", validate_as_field)),
    );
    let get_validators = taking_value("__get_validators__", |class| {
        Value::list([class.attr("__validate__")?]).python_iter()
    });
    class.set("__get_validators__", ClassMethod::wrap(get_validators));
    if is_on(config, "validate_assignment")?
        && !dataclasses::options(class).is_some_and(|it| it.frozen)
    {
        class.set("__setattr__", Value::function("__setattr__", assign));
    }
    update_references(
        model.expect_class()?,
        &Dict::from_names([(class.name(), this)]),
        false,
    )
}

fn model_for(class: &Class, config: &Value, doc: Value) -> Result<Value> {
    let validators = class
        .mro()
        .rev()
        .flat_map(|it| it.dict().names())
        .filter(|(_, it)| is_decorated(it));
    let settings = Dict::from_names([
        ("__config__", config.clone()),
        ("__module__", class.module().into()),
        ("__validators__", Dict::from_names(validators).into()),
        (
            "__cls_kwargs__",
            Dict::from_names([("__resolve_forward_refs__", false)]).into(),
        ),
    ]);
    let mut blueprint = Blueprint::from_settings(class.name(), &settings)?;
    blueprint.body.set_name(
        "__doc__",
        doc.non_none().cloned().unwrap_or_else(|| "".into()),
    );
    for field in dataclasses::fields(class)
        .into_iter()
        .filter(|it| it.kind == FieldKind::Field)
    {
        let info = match field.default.as_ref().and_then(FieldInfo::of) {
            Some(info) => info,
            None => {
                let arguments =
                    Dict::from_names([("default_factory", field.default_factory.clone())]);
                arguments.update(&field.metadata)?;
                FieldInfo::new(
                    field
                        .default
                        .or(field.default_factory.is_none().then_some(Value::Ellipsis)),
                    &arguments,
                )
            }
        };
        blueprint.add_field(&field.name, field.annotation, info.value());
    }
    blueprint.build_unlisted()
}

fn switch_of(class: &Class) -> Option<Rc<Validates>> {
    class.mro().find_map(Class::state)
}

/// Validates a new instance if its class is to, and says whether it did.
fn validate_if_on(instance: &Value) -> Result<bool> {
    let is_on = switch_of(&instance.class()).is_some_and(|it| it.0.get());
    if is_on {
        instance.call_method("__pydantic_validate_values__", Args::NONE)?;
    }
    Ok(is_on)
}

fn with_validation(class: &Class, work: impl FnOnce() -> Result<Value>) -> Result<Value> {
    let Some(switch) = switch_of(class) else {
        return work();
    };
    let before = switch.0.replace(true);
    let outcome = work();
    switch.0.set(before);
    outcome
}

fn receiver(args: Args<'_>) -> Result<(&Value, Args<'_>)> {
    args.split_first()
        .ok_or_else(|| type_error("missing 1 required positional argument: 'self'"))
}

fn wrap_init(init: Value, extra: ExtraBehavior, validates: bool) -> Result<Value> {
    forwarding_function(&init.clone(), move |args| {
        let (instance, args) = receiver(args)?;
        let fields = table(&instance.class(), "__dataclass_fields__");
        let is_passed = |name: &str| extra == ExtraBehavior::Forbid || fields.has_name(name);
        for (name, value) in args
            .keywords
            .iter()
            .filter(|_| extra == ExtraBehavior::Allow)
        {
            attributes_of(instance)?.set_name(name, value);
        }
        let keywords: Vec<_> = args
            .keywords
            .iter()
            .filter(|(name, _)| is_passed(name))
            .cloned()
            .collect();
        init.call_with(instance, Args::new(args.positional, &keywords))?;
        if validates {
            validate_if_on(instance)?;
            if let Some(after) = instance.attr_opt("__post_init_post_parse__")? {
                call_with_entries(&after, &init_only_arguments(&instance.class(), args))?;
            }
        }
        Ok(Value::None)
    })
}

fn init_only_arguments(class: &Class, args: Args) -> Dict {
    let fields = dataclasses::fields(class)
        .into_iter()
        .enumerate()
        .filter(|(_, it)| it.kind == FieldKind::InitVar);
    Dict::from_names(fields.map(|(position, field)| {
        let given = args
            .positional
            .get(position)
            .or_else(|| args.keyword(&field.name));
        (
            field.name,
            given
                .cloned()
                .or(field.default)
                .unwrap_or_else(dataclasses::missing),
        )
    }))
}

fn wrap_post_init(post_init: Value, runs_first: bool) -> Result<Value> {
    forwarding_function(&post_init.clone(), move |all| {
        let (instance, args) = receiver(all)?;
        if runs_first {
            post_init.call(all)?;
        }
        if validate_if_on(instance)? {
            instance
                .attr_opt("__post_init_post_parse__")?
                .map(|after| after.call(args))
                .transpose()?;
        }
        if !runs_first {
            post_init.call(all)?;
        }
        Ok(Value::None)
    })
}

fn expect_model(instance: &Value) -> Result<Class> {
    model_of(&instance.class().into()).ok_or_else(|| instance.no_attribute("__pydantic_model__"))
}

fn validate_values(instance: &Value) -> Result<()> {
    if is_on(instance, IS_VALIDATED)? {
        return Ok(());
    }
    let (class, attributes) = (instance.class(), attributes_of(instance)?);
    let is_cached = |name: &str| {
        class
            .lookup(name)
            .is_some_and(|it| it.class().inherits_named("functools", "cached_property"))
    };
    let input = Dict::from_names(
        attributes
            .names()
            .filter(|(name, value)| FieldInfo::of(value).is_none() && !is_cached(name)),
    );
    let validated =
        validator_of(&expect_model(instance)?)?.validate(&input.into(), &(&class).into())?;
    validated.error.map_or(Ok(()), Err)?;
    attributes.update(&validated.values)?;
    instance.generic_set_attr(IS_VALIDATED, Some(true.into()))
}

fn validate_as_field(args: Args) -> Result<Value> {
    let ([this, input], []) = args.unpack("__validate__")?;
    let class = this.expect_class()?;
    with_validation(class, || match input.base() {
        _ if input.class().is_subclass(class) => validate_values(input).map(|()| input.clone()),
        Value::List(_) | Value::Tuple(_) => class.call(&input.to_vec()?),
        Value::Dict(entries) => call_with_entries(this, entries),
        _ => Err(Fault::DataclassTypeError.with([("class_name", class.name().into())])),
    })
}

fn assign(args: Args) -> Result<Value> {
    let ([instance, name, value], []) = args.unpack("__setattr__")?;
    let (name, mut value) = (name.expect_str()?, value.clone());
    if is_on(instance, IS_VALIDATED)? {
        let validator = validator_of(&expect_model(instance)?)?;
        let values = validator.assign_field(
            &attributes_of(instance)?,
            name,
            &value,
            &instance.class().into(),
        )?;
        value = values.get_item(&name.into())?;
    }
    instance
        .generic_set_attr(name, Some(value))
        .map(|()| Value::None)
}

/// Stands for a standard dataclass, and validates the instances that are made through it.
struct Proxy(Class);

impl Object for Proxy {
    fn class(&self) -> Class {
        PROXY.class()
    }
}

static PROXY: ClassDef = ClassDef::new("pydantic.dataclasses", "DataclassProxy").members(&[
    Member::getter("__dataclass__", proxied),
    Member::method("__call__", |this, args| {
        let Proxy(class) = this.expect()?;
        with_validation(class, || class.call(args))
    }),
    Member::unary("__getattr__", |this, name| {
        proxied(this)?.attr(name.expect_str()?)
    }),
    Member::method("__setattr__", |this, args| {
        let ([name, value], []) = args.unpack("__setattr__")?;
        proxied(this)?
            .set_attr(name.expect_str()?, value)
            .map(|()| Value::None)
    }),
    Member::unary("__instancecheck__", |this, object| {
        Ok(object.is_instance(&proxied(this)?)?.into())
    }),
]);

fn proxied(proxy: &Value) -> Result<Value> {
    Ok((&proxy.expect::<Proxy>()?.0).into())
}

/// The dataclass behind a `DataclassProxy`.
pub(super) fn behind_proxy(annotation: &Value) -> Option<&Class> {
    annotation.downcast::<Proxy>().map(|proxy| &proxy.0)
}
