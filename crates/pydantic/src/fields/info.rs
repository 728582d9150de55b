//! `FieldInfo`, as Rust sees it.

use modelpad_engine::sentinels::is_undefined;
use modelpad_python::types::typing::{self, Qualifier};
use modelpad_value::{Class, Instance, List, Object, Result, Shared, Str, Value, type_error};

use super::attr::{Attr, Given};
use super::{FIELD_INFO, defaults};

/// A handle on a `FieldInfo` object, or on an instance of a script's subclass. Clones share it.
#[derive(Clone)]
pub(crate) struct FieldInfo {
    value: Value,
    pub(super) data: Shared<FieldData>,
}

#[derive(Clone, Default)]
pub(super) struct FieldData {
    /// The attributes that were given explicitly, which are the ones that win when fields merge.
    pub given: Given,
    /// The attributes that have been set since, or that follow from others.
    pub changed: Given,
    /// An empty list is made when a script asks for it.
    pub metadata: Option<List>,
    pub qualifiers: Vec<Qualifier>,
    pub origin: Origin,
    /// Whether it describes a whole field already, so that all its attributes count as given.
    pub is_final: bool,
}

/// What a field was made from, kept to make it again once its annotation can be evaluated or its
/// type variables are known.
#[derive(Clone, Default)]
pub(crate) struct Origin {
    pub annotation: Value,
    pub assignment: Option<Value>,
    /// Whether the annotation names something that is not defined yet.
    pub is_pending: bool,
}

pub(super) struct FieldObject(pub Shared<FieldData>);

impl Object for FieldObject {
    fn class(&self) -> Class {
        FIELD_INFO.class()
    }
}

impl FieldData {
    pub(super) fn new(mut given: Given, metadata: Vec<Value>) -> Result<Self> {
        if given
            .get(Attr::Default)
            .is_some_and(|it| is_undefined(it) || it.is(&Value::Ellipsis))
        {
            given.remove(Attr::Default);
        }
        let has = |attr| given.get(attr).is_some_and(|value| !value.is_none());
        if given.get(Attr::Default).is_some() && has(Attr::DefaultFactory) {
            return Err(type_error(
                "cannot specify both default and default_factory",
            ));
        }
        let has_alias =
            has(Attr::Alias) || has(Attr::ValidationAlias) || has(Attr::SerializationAlias);
        let priority = given.get(Attr::AliasPriority);
        let mut changed = Given::default();
        if has_alias && !priority.map_or(Ok(false), Value::truthy)? {
            changed.set(Attr::AliasPriority, Value::Int(2));
        } else if !has_alias && priority.is_some() {
            changed.set(Attr::AliasPriority, Value::None);
        }
        Ok(Self {
            given,
            changed,
            metadata: (!metadata.is_empty()).then(|| metadata.into()),
            qualifiers: Vec::new(),
            origin: Origin::default(),
            is_final: false,
        })
    }

    #[inline]
    fn value_of(&self, attr: Attr) -> Value {
        let value = self.changed.get(attr).or_else(|| self.given.get(attr));
        value.map_or_else(|| attr.unset_value(), Value::clone)
    }
}

impl FieldInfo {
    pub(super) fn from_data(data: FieldData) -> Self {
        let data = Shared::new(data);
        let value = Value::object(FieldObject(data.clone()));
        Self { value, data }
    }

    /// The field that `value` is, if it is one.
    pub(crate) fn of(value: &Value) -> Option<Self> {
        let data = value.downcast::<FieldObject>()?.0.clone();
        let value = value.clone();
        Some(Self { value, data })
    }

    pub(crate) fn expect(value: &Value) -> Result<Self> {
        Self::of(value)
            .ok_or_else(|| type_error(format!("expected FieldInfo, not {}", value.type_name())))
    }

    pub(crate) fn value(&self) -> &Value {
        &self.value
    }

    /// An attribute's value, unless it is `None`. See [`default`](Self::default) for that one.
    #[inline]
    pub(crate) fn get(&self, attr: Attr) -> Option<Value> {
        Some(self.raw(attr)).filter(|value| !value.is_none())
    }

    pub(super) fn raw(&self, attr: Attr) -> Value {
        self.data.borrow().value_of(attr)
    }

    /// Whether an attribute is true.
    pub(crate) fn flag(&self, attr: Attr) -> bool {
        self.raw(attr).truthy().unwrap_or(false)
    }

    pub(crate) fn set(&self, attr: Attr, value: impl Into<Value>) {
        self.data.borrow_mut().changed.set(attr, value.into());
    }

    /// Sets an attribute as if it had been passed to `Field`.
    pub(crate) fn give(&self, attr: Attr, value: Value) {
        self.set(attr, &value);
        self.data.borrow_mut().given.set(attr, value);
    }

    /// The value that was passed to `Field` for an attribute.
    pub(crate) fn given(&self, attr: Attr) -> Option<Value> {
        self.data.borrow().given.get(attr).cloned()
    }

    pub(crate) fn annotation(&self) -> Value {
        self.raw(Attr::Annotation)
    }

    /// The annotation with the metadata put back around it.
    pub(crate) fn full_annotation(&self) -> Result<Value> {
        match self.metadata().as_slice() {
            [] => Ok(self.annotation()),
            metadata => typing::annotated(&self.annotation(), metadata),
        }
    }

    /// The default, which may well be `None`.
    pub(crate) fn default(&self) -> Option<Value> {
        Some(self.raw(Attr::Default)).filter(|default| !is_undefined(default))
    }

    pub(crate) fn is_required(&self) -> bool {
        self.default().is_none() && self.get(Attr::DefaultFactory).is_none()
    }

    /// A copy of the default, or what the factory makes. `data` holds the fields before this one.
    pub(crate) fn make_default(&self, data: Option<&Value>) -> Result<Value> {
        defaults::make(
            &self.raw(Attr::Default),
            &self.raw(Attr::DefaultFactory),
            data,
        )
    }

    /// The constraints and other `Annotated` metadata.
    pub(crate) fn metadata(&self) -> Vec<Value> {
        let metadata = &self.data.borrow().metadata;
        metadata.as_ref().map(List::to_vec).unwrap_or_default()
    }

    pub(crate) fn has_qualifier(&self, qualifier: Qualifier) -> bool {
        self.data.borrow().qualifiers.contains(&qualifier)
    }

    pub(crate) fn origin(&self) -> Origin {
        self.data.borrow().origin.clone()
    }

    pub(crate) fn set_origin(&self, origin: Origin) {
        self.data.borrow_mut().origin = origin;
    }

    /// Whether the annotation has been evaluated.
    pub(crate) fn is_complete(&self) -> bool {
        !self.data.borrow().origin.is_pending
    }

    /// Whether this is a field taken from a model, rather than the result of `Field()`.
    pub(crate) fn is_final(&self) -> bool {
        self.data.borrow().is_final
    }

    pub(crate) fn deprecation_message(&self) -> Result<Option<Str>> {
        deprecation_message(&self.raw(Attr::Deprecated))
    }

    /// A field of the same class that can be changed without changing this one.
    pub(crate) fn copy(&self) -> Self {
        let mut data = self.data.get();
        data.metadata = data.metadata.map(|list| list.to_vec().into());
        let mut copy = Self::from_data(data);
        if let Value::Instance(original) = &self.value {
            let instance = Instance::with_base(original.class(), copy.value);
            instance.set_dict(original.dict().copy());
            for (name, value) in original.slots() {
                instance.set_slot(&name, value);
            }
            copy.value = instance.into();
        }
        copy
    }
}

impl From<FieldInfo> for Value {
    fn from(field: FieldInfo) -> Self {
        field.value
    }
}

/// The text for a `deprecated` argument: a flag, a message or a `warnings.deprecated`.
pub(super) fn deprecation_message(deprecated: &Value) -> Result<Option<Str>> {
    Ok(match deprecated.base() {
        Value::None | Value::Bool(false) => None,
        Value::Bool(true) => Some("deprecated".into()),
        Value::Str(message) => Some(message.clone()),
        _ => Some(deprecated.attr("message")?.str()?),
    })
}
