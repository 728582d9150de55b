//! The attributes that the metaclass adds to a model class.

use modelpad_engine::instance::{PRIVATE, set_private};
use modelpad_value::exception::DEPRECATION_WARNING;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Str, Value, attribute_error, key_error,
    run,
};

use super::metaclass::MODULE_NAME;
use super::state::PRIVATE_ATTRIBUTES;
use super::{BASE_MODEL, Model, storage};
use crate::decorators::shape::unwrap_function;
use crate::fields::PrivateAttribute;
use crate::warnings::{SINCE_2_11, warn};

const POST_INIT: &str = "model_post_init";

/// A `model_post_init` that gives the private attributes their defaults, then runs the script's own.
fn with_private_defaults(own: Option<Value>) -> Result<Value> {
    let then = own.clone();
    let method = Value::function("init_private_attributes", move |args| {
        let ([model, _context], []) = args.unpack(POST_INIT)?;
        init_private_attributes(model)?;
        then.as_ref().map(|then| then.call(args)).transpose()?;
        Ok(Value::None)
    });
    match own {
        Some(own) => run::import("functools", "update_wrapper")?.call(&[method, own]),
        None => Ok(method),
    }
}

/// Decides what runs after validation.
pub(super) fn install_post_init(model: &Model) -> Result<()> {
    let class = model.class();
    let found = class.find(POST_INIT.into());
    let mut own = found
        .filter(|(owner, _)| !owner.is(&BASE_MODEL))
        .map(|(_, method)| method);
    if !model.dict(PRIVATE_ATTRIBUTES).is_empty() {
        let then = own.map(|method| method.bind(None, class)).transpose()?;
        let method = with_private_defaults(then)?;
        class.set(POST_INIT, &method);
        own = Some(method);
    }
    class.set("__pydantic_post_init__", own.map(|_| POST_INIT));
    Ok(())
}

fn init_private_attributes(model: &Value) -> Result<()> {
    if !storage::slot_or_none(model, PRIVATE).is_none() {
        return Ok(());
    }
    let (fields, private) = (storage::fields(model)?, Dict::new());
    for (name, attribute) in Model(model.class()).dict(PRIVATE_ATTRIBUTES).names() {
        if let Some(attribute) = PrivateAttribute::of(&attribute)
            && let Some(value) = attribute.initial_value(&fields, &private)?
        {
            private.set_name(&name, value);
        }
    }
    set_private(model.expect_instance()?, private);
    Ok(())
}

/// Warns when a deprecated field is read.
struct DeprecatedField {
    name: Str,
    message: Str,
    /// The property, for a computed field.
    property: Option<Value>,
}

impl Object for DeprecatedField {
    fn class(&self) -> Class {
        DEPRECATED_FIELD.class()
    }
}

static DEPRECATED_FIELD: ClassDef = ClassDef::new(MODULE_NAME, "_DeprecatedFieldDescriptor")
    .members(&[
        Member::method("__get__", |this, args| {
            let ([instance], [_owner]) = args.unpack("__get__")?;
            this.expect::<DeprecatedField>()?.get(instance)
        }),
        // Having `__set__` is what puts the descriptor before the instance's `__dict__`.
        Member::method("__set__", |this, _| {
            Err(attribute_error(&this.expect::<DeprecatedField>()?.name))
        }),
    ]);

impl DeprecatedField {
    fn get(&self, instance: &Value) -> Result<Value> {
        if instance.is_none() {
            return self
                .property
                .clone()
                .ok_or_else(|| attribute_error(&self.name));
        }
        warn(&DEPRECATION_WARNING, &self.message)?;
        match &self.property {
            Some(property) => property.bind(Some(instance), &instance.class()),
            None => storage::fields(instance)?
                .get_name(&self.name)
                .ok_or_else(|| key_error(&self.name)),
        }
    }
}

pub(super) fn install_deprecations(model: &Model) -> Result<()> {
    let install = |name: &Str, message, property| {
        let descriptor = DeprecatedField {
            name: name.clone(),
            message,
            property,
        };
        model.class().set(name, Value::object(descriptor));
    };
    for (name, field) in model.fields() {
        if let Some(message) = field.deprecation_message()? {
            install(&name, message, None);
        }
    }
    for computed in &model.decorators().computed_fields {
        let property = computed.info.property();
        // A function under `@deprecated` warns by itself.
        if let Some(message) = computed.info.deprecation_message()?
            && !unwrap_function(&property)?.has_attr("__deprecated__")?
        {
            install(&computed.name, message, Some(property));
        }
    }
    Ok(())
}

/// `model_fields` or `model_computed_fields`, which are meant to be read from the class.
pub(super) struct ClassProperty {
    pub name: &'static str,
    /// The class attribute that holds the dict.
    pub source: &'static str,
}

impl Object for ClassProperty {
    fn class(&self) -> Class {
        CLASS_PROPERTY.class()
    }
}

static CLASS_PROPERTY: ClassDef =
    ClassDef::new("pydantic._internal._utils", "deprecated_instance_property")
        .members(&[Member::method("__get__", read_class_property)]);

fn read_class_property(this: &Value, args: Args) -> Result<Value> {
    let ([instance, owner], []) = args.unpack("__get__")?;
    let ClassProperty { name, source } = this.expect()?;
    if !instance.is_none() {
        let message = format!(
            "Accessing the '{name}' attribute on the instance is deprecated. Instead, you should \
             access this attribute from the model class."
        );
        warn(&SINCE_2_11, &message)?;
    }
    Ok(Model(owner.expect_class()?.clone()).dict(source).into())
}
