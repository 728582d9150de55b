//! Private attributes.

use modelpad_engine::sentinels::{is_undefined, undefined};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Instance, Member, Result, Str, Value, type_error,
};

use super::{MODULE_NAME, defaults};
use crate::arguments::{BindMethod, given};
use crate::repr::REPRESENTATION;

/// A handle on a `ModelPrivateAttr`.
#[derive(Clone)]
pub(crate) struct PrivateAttribute(Instance);

pub(super) static MODEL_PRIVATE_ATTR: ClassDef = ClassDef::new(MODULE_NAME, "ModelPrivateAttr")
    .bases(&[&REPRESENTATION])
    .members(&[
        Member::slot("default"),
        Member::slot("default_factory"),
        Member::method("__init__", |this, args| {
            let method = "ModelPrivateAttr.__init__";
            let ([], [default], [factory]) =
                args.bind_method(method, [], ["default"], ["default_factory"])?;
            fill(this.expect_instance()?, default, factory);
            Ok(Value::None)
        }),
        Member::method("get_default", defaults::get_default),
        Member::getter(
            "default_factory_takes_validated_data",
            defaults::factory_takes_data,
        ),
        Member::unary("__eq__", equals),
        Member::none("__hash__"),
        Member::nullary("__repr_args__", |this| {
            let attribute = PrivateAttribute(this.expect_instance()?.clone());
            let default = attribute.default().map(|it| ("default", it));
            let factory = attribute
                .factory()
                .non_none()
                .map(|it| ("default_factory", it.clone()));
            let pairs = default.into_iter().chain(factory);
            Ok(Value::list(
                pairs.map(|(name, value)| Value::tuple([name.into(), value])),
            ))
        }),
    ]);

impl PrivateAttribute {
    pub(crate) fn new(default: Option<&Value>) -> Self {
        let instance = Instance::new(MODEL_PRIVATE_ATTR.class());
        fill(&instance, default, None);
        Self(instance)
    }

    pub(crate) fn of(value: &Value) -> Option<Self> {
        let instance = value.as_instance()?;
        value
            .is_a(&MODEL_PRIVATE_ATTR)
            .then(|| Self(instance.clone()))
    }

    pub(crate) fn default(&self) -> Option<Value> {
        self.0
            .slot("default")
            .filter(|default| !is_undefined(default))
    }

    fn factory(&self) -> Value {
        self.0.slot("default_factory").unwrap_or_default()
    }

    /// The attribute's first value on a new instance, which has `fields` and `earlier` private ones.
    pub(crate) fn initial_value(&self, fields: &Dict, earlier: &Dict) -> Result<Option<Value>> {
        let factory = self.factory();
        let mut data = None;
        if !factory.is_none() && defaults::takes_validated_data(&factory)? {
            let known = fields.copy();
            known.extend(earlier)?;
            data = Some(known.into());
        }
        let default = self.default().unwrap_or_else(undefined);
        let value = defaults::make(&default, &factory, data.as_ref())?;
        Ok((!is_undefined(&value)).then_some(value))
    }

    /// `__get__`, `__set__` or `__delete__` of a default that is a descriptor.
    pub(crate) fn descriptor_method(&self, name: &str) -> Result<Option<Value>> {
        match self.default() {
            Some(default @ (Value::Instance(_) | Value::Object(_))) => default.attr_opt(name),
            _ => Ok(None),
        }
    }

    /// Tells a default that is a descriptor its name.
    pub(crate) fn announce(&self, class: &Class, name: &Str) -> Result<()> {
        match self.descriptor_method("__set_name__")? {
            Some(hook) if hook.is_callable() => hook.call(&[class.into(), name.into()]).map(drop),
            _ => Ok(()),
        }
    }
}

impl From<PrivateAttribute> for Value {
    fn from(attribute: PrivateAttribute) -> Self {
        attribute.0.into()
    }
}

fn equals(this: &Value, other: &Value) -> Result<Value> {
    let same = |name| this.attr(name)?.same(&other.attr(name)?);
    let is_alike = other.class().is_subclass(&this.class());
    Ok((is_alike && same("default")? && same("default_factory")?).into())
}

fn fill(instance: &Instance, default: Option<&Value>, factory: Option<&Value>) {
    let default = default.filter(|default| !default.is(&Value::Ellipsis));
    instance.set_slot("default", default.cloned().unwrap_or_else(undefined));
    instance.set_slot("default_factory", factory);
}

pub(super) fn private_attr(args: Args) -> Result<Value> {
    // `init` is there for type checkers only.
    let keywords = ["default_factory", "init"];
    let ([], [default], [factory, _init]) =
        args.bind_all("PrivateAttr", [], ["default"], keywords)?;
    if given(default).is_some() && factory.is_some_and(|factory| !factory.is_none()) {
        return Err(type_error(
            "cannot specify both default and default_factory",
        ));
    }
    let instance = Instance::new(MODEL_PRIVATE_ATTR.class());
    fill(&instance, default, factory);
    Ok(instance.into())
}
