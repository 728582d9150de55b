//! Generic models: type variables, and the subclass that `Model[int]` makes.

mod parametrize;
mod type_vars;

use modelpad_value::{Class, Dict, Str, Value};

pub(crate) use parametrize::{RecursiveRef, parametrized_name, subscript};
pub(crate) use type_vars::TypeVarMap;

const METADATA: &str = "__pydantic_generic_metadata__";

/// A model's `__pydantic_generic_metadata__`.
#[derive(Clone, Default)]
pub(crate) struct GenericMetadata {
    /// The unparametrized model, if this one was made by a subscript.
    pub origin: Option<Class>,
    pub args: Vec<Value>,
    /// The type variables that are still free.
    pub parameters: Vec<Value>,
}

impl GenericMetadata {
    /// Empty for a class that is not a model.
    pub(crate) fn of(class: &Class) -> Self {
        let Some(Value::Dict(metadata)) = class.lookup(METADATA) else {
            return Self::default();
        };
        let items = |key| match metadata.get_name(key) {
            Some(Value::Tuple(items)) => items.to_vec(),
            _ => Vec::new(),
        };
        Self {
            origin: metadata
                .get_name("origin")
                .and_then(|origin| origin.as_class().cloned()),
            args: items("args"),
            parameters: items("parameters"),
        }
    }

    pub(crate) fn to_value(&self) -> Value {
        let entries = [
            ("origin", self.origin.clone().into()),
            ("args", Value::tuple(&self.args)),
            ("parameters", Value::tuple(&self.parameters)),
        ];
        Dict::from_names(entries.map(|(key, value)| (Str::intern(key), value))).into()
    }

    pub(crate) fn store(class: &Class, metadata: Value) {
        class.set(METADATA, metadata);
    }
}
