//! Making instances, and assigning to them.

use modelpad_engine::schema::ExtraBehavior;
use modelpad_engine::trace::{self, Bypass, Preview};
use modelpad_engine::v1::Validated;
use modelpad_python::stdlib::runtime::copy::deepcopy;
use modelpad_value::{Args, Class, Dict, Member, Result, Set, Str, Value, type_error, value_error};

use super::{BASE_MODEL, config_of};
use crate::model::note_bypass;
use crate::v1::compile::validator_of;
use crate::v1::config::extra_behavior;
use crate::v1::field::{field_named, fields_of};
use crate::v1::field_info::defined;
use crate::v1::support::{is_implicit_name, is_on, repr_pairs, table};

const FIELDS_SET: &str = "__fields_set__";

pub(super) static MEMBERS: &[Member] = &[
    Member::slot(FIELDS_SET),
    Member::method("__init__", |this, args| {
        if !args.positional.is_empty() {
            let given = args.positional.len() + 1;
            return Err(type_error(format!(
                "__init__() takes exactly 1 positional argument ({given} given)"
            )));
        }
        fill_validated(this, &args.keywords_dict().into()).map(|()| Value::None)
    }),
    Member::method("__setattr__", |this, args| {
        let ([name, value], []) = args.bind("__setattr__", ["name", "value"], [])?;
        assign(this, name.expect_str()?, value).map(|()| Value::None)
    }),
    Member::class_method("construct", construct),
    Member::nullary("_init_private_attributes", |this| {
        start_private_attributes(this).map(|()| Value::None)
    }),
    Member::method("_copy_and_set_values", |this, args| {
        let ([values, fields_set, deep], []) =
            args.bind("_copy_and_set_values", ["values", "fields_set", "deep"], [])?;
        duplicate(this, values.clone(), fields_set.clone(), deep.truthy()?)
    }),
    Member::nullary("__getstate__", |this| {
        Ok(Dict::from_names([
            ("__dict__", attributes_of(this)?.into()),
            (FIELDS_SET, this.attr(FIELDS_SET)?),
            ("__private_attribute_values__", private_values(this)?.into()),
        ])
        .into())
    }),
    Member::unary("__setstate__", |this, state| {
        fill(
            this,
            &state.get_item(&"__dict__".into())?,
            state.get_item(&FIELDS_SET.into())?,
        )?;
        let private = state.call_method(
            "get",
            &["__private_attribute_values__".into(), Dict::new().into()],
        )?;
        for (name, value) in private.expect_dict()?.names() {
            this.generic_set_attr(&name, Some(value))?;
        }
        Ok(Value::None)
    }),
    Member::nullary("__iter__", |this| {
        Value::list(
            attributes_of(this)?
                .iter()
                .map(|(name, value)| Value::tuple([name, value])),
        )
        .python_iter()
    }),
    Member::unary("__eq__", |this, other| {
        let as_dict = |it: &Value| {
            if it.is_a(&BASE_MODEL) {
                it.call_method("dict", Args::NONE)
            } else {
                Ok(it.clone())
            }
        };
        as_dict(this)?.compare(modelpad_value::CompareOp::Eq, &as_dict(other)?)
    }),
    Member::none("__hash__"),
    Member::nullary("__repr_args__", |this| {
        let mut shown = Vec::new();
        for (name, value) in attributes_of(this)?
            .names()
            .filter(|(name, _)| !is_implicit_name(name))
        {
            if field_named(&this.class(), &name)
                .map_or(Ok(true), |field| field.info.is_on("repr"))?
            {
                shown.push((name, value));
            }
        }
        Ok(repr_pairs(shown))
    }),
];

/// The instance's `__dict__`: its fields and extras.
pub(in crate::v1) fn attributes_of(instance: &Value) -> Result<Dict> {
    Ok(instance.expect_instance()?.dict())
}

pub(in crate::v1) fn fields_set_of(instance: &Value) -> Result<Set> {
    let names = instance.attr(FIELDS_SET)?;
    names
        .as_set()
        .map_or_else(|| Set::from_items(names.to_vec()?), |set| Ok(set.clone()))
}

/// An instance that has not been filled.
pub(super) fn blank(model: &Class) -> Result<Value> {
    Value::from(model).call_method("__new__", &[model.into()])
}

fn fill(instance: &Value, values: &Value, fields_set: Value) -> Result<()> {
    let values = values.as_dict().ok_or_else(|| {
        type_error("Model values must be a dict; you may not have returned a dictionary from a root validator")
    })?;
    let parts = instance.expect_instance()?;
    parts.set_dict(values.clone());
    parts.set_slot(&Str::intern(FIELDS_SET), fields_set);
    Ok(())
}

pub(super) fn fill_validated(instance: &Value, input: &Value) -> Result<()> {
    let model = instance.class();
    let Validated {
        values,
        fields_set,
        error,
    } = validator_of(&model)?.validate(input, &(&model).into())?;
    error.map_or(Ok(()), Err)?;
    fill(instance, &values, fields_set.into())?;
    instance
        .call_method("_init_private_attributes", Args::NONE)
        .map(drop)
}

/// `validate_model(model, input_data, cls)`.
pub(in crate::v1) fn validate_model(args: Args) -> Result<Value> {
    let ([model, input], [class]) =
        args.bind("validate_model", ["model", "input_data"], ["cls"])?;
    let class = class.and_then(Value::non_none).unwrap_or(model);
    let found = validator_of(model.expect_class()?)?.validate(input, class)?;
    Ok(Value::tuple([
        found.values,
        found.fields_set.into(),
        found.error.into(),
    ]))
}

fn start_private_attributes(instance: &Value) -> Result<()> {
    for (name, attribute) in table(&instance.class(), "__private_attributes__").names() {
        if let Some(default) = defined(&attribute.call_method("get_default", Args::NONE)?) {
            instance.generic_set_attr(&name, Some(default))?;
        }
    }
    Ok(())
}

fn private_values(instance: &Value) -> Result<Dict> {
    let values = Dict::new();
    for (name, _) in table(&instance.class(), "__private_attributes__").names() {
        if let Some(value) = instance.attr_opt(&name)? {
            values.set_name(&name, value);
        }
    }
    Ok(values)
}

/// Another instance with these values, and with the private attributes of `original`.
pub(super) fn duplicate(
    original: &Value,
    values: Value,
    fields_set: Value,
    deep: bool,
) -> Result<Value> {
    let copied = |value: Value| {
        if deep {
            deepcopy(&value, None)
        } else {
            Ok(value)
        }
    };
    let copy = blank(&original.class())?;
    fill(&copy, &copied(values)?, fields_set)?;
    for (name, value) in private_values(original)?.names() {
        copy.generic_set_attr(&name, Some(copied(value)?))?;
    }
    Ok(copy)
}

fn construct(model: &Class, args: Args) -> Result<Value> {
    let (named, given) = args.partition_keywords(&["_fields_set"]);
    let ([], [fields_set]) =
        Args::new(args.positional, &named).bind("construct", [], ["_fields_set"])?;
    let values = Dict::new();
    for field in fields_of(model).iter().map(|field| field.state()) {
        match given
            .get_name(&field.alias)
            .or_else(|| given.get_name(&field.name))
        {
            Some(value) => values.set_name(&field.name, value),
            None if field.is_required() => {}
            None => values.set_name(&field.name, field.make_default()?),
        }
    }
    values.extend(&given)?;
    let fields_set = fields_set.and_then(Value::non_none).cloned();
    let instance = blank(model)?;
    fill(
        &instance,
        &values.into(),
        fields_set.unwrap_or(Set::from_items(given.keys())?.into()),
    )?;
    instance.call_method("_init_private_attributes", Args::NONE)?;
    note_bypass(
        Bypass::Construct,
        &instance,
        given.names().map(|(name, _)| name),
        None,
    );
    Ok(instance)
}

fn assign(instance: &Value, name: &Str, value: &Value) -> Result<()> {
    let model = instance.class();
    let note = |how, before| note_bypass(how, instance, std::iter::once(name.clone()), before);
    if is_implicit_name(name) {
        return instance.generic_set_attr(name, Some(value.clone()));
    }
    if table(&model, "__private_attributes__").has_name(name) {
        instance.generic_set_attr(name, Some(value.clone()))?;
        note(Bypass::PrivateAssignment, None);
        return Ok(());
    }
    let (config, field, class) = (config_of(&model)?, field_named(&model, name), model.name());
    if field.is_none() && extra_behavior(&config)? != ExtraBehavior::Allow {
        return Err(value_error(format!(
            "\"{class}\" object has no field \"{name}\""
        )));
    }
    if !is_on(&config, "allow_mutation")? || is_on(&config, "frozen")? {
        note(Bypass::FrozenModel, None);
        return Err(type_error(format!(
            "\"{class}\" is immutable and does not support item assignment"
        )));
    }
    if field.is_some_and(|field| field.is_final) {
        note(Bypass::FrozenField, None);
        return Err(type_error(format!(
            "\"{class}\" object \"{name}\" field is final and does not support reassignment"
        )));
    }
    if is_on(&config, "validate_assignment")? {
        let values = validator_of(&model)?.assign(
            &attributes_of(instance)?,
            name,
            value,
            &(&model).into(),
        )?;
        instance.generic_set_attr("__dict__", Some(values))?;
    } else {
        let before = trace::is_on().then(|| Preview::of(instance));
        attributes_of(instance)?.set_name(name, value);
        note(Bypass::Assignment, before);
    }
    instance
        .attr(FIELDS_SET)?
        .call_method("add", &[name.into()])
        .map(drop)
}
