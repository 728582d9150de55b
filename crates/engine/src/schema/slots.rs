//! How each type of key converts to and from the dict form, and which schemas it holds.

use modelpad_value::{Dict, Result, Str, Value, type_error};

use super::keys::{self, Edge, Rewrite, Slot};
use super::{
    AliasPath, ArgumentsParameter, ComputedField, CoreSchema, DataclassField, Metadata, ModelField,
    NamedTupleField, PathItem, TypedDictField, UnionChoice, ValidationAlias, ValidatorFunction,
};
use crate::errors::schema_error;
use crate::extract;

/// What a key can hold. `T` makes a required key and `Option<T>` an optional one.
pub trait Item: Sized {
    fn to_value(&self) -> Value;
    fn from_value(value: &Value) -> Result<Self>;
    fn each_schema(&self, _visit: &mut dyn FnMut(Edge, &CoreSchema)) {}
    fn each_schema_mut(&mut self, _rewrite: Rewrite) -> Result<()> {
        Ok(())
    }
}

impl<T: Item> Slot for T {
    fn load(&self) -> Option<Value> {
        Some(self.to_value())
    }

    fn store(&mut self, value: &Value) -> Result<()> {
        *self = T::from_value(value)?;
        Ok(())
    }

    fn is_required(&self) -> bool {
        true
    }

    fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
        Item::each_schema(self, visit);
    }

    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
        Item::each_schema_mut(self, rewrite)
    }
}

impl<T: Item> Slot for Option<T> {
    fn load(&self) -> Option<Value> {
        self.as_ref().map(T::to_value)
    }

    fn store(&mut self, value: &Value) -> Result<()> {
        *self = Some(T::from_value(value)?);
        Ok(())
    }

    fn clear(&mut self) {
        *self = None;
    }

    fn is_required(&self) -> bool {
        false
    }

    fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
        if let Some(item) = self {
            Item::each_schema(item, visit);
        }
    }

    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
        self.as_mut()
            .map_or(Ok(()), |item| Item::each_schema_mut(item, rewrite))
    }
}

/// Implements [`Item`] for types that convert to a [`Value`] and are read back by a function.
macro_rules! plain_items {
    ($($type:ty: $to:expr, $from:expr;)*) => {$(
        impl Item for $type {
            fn to_value(&self) -> Value {
                $to(self.to_owned())
            }

            fn from_value(value: &Value) -> Result<Self> {
                $from(value)
            }
        }
    )*};
}

plain_items! {
    Value: Value::from, |value: &Value| Ok(value.clone());
    Str: Value::Str, extract::str;
    bool: Value::Bool, extract::bool;
    usize: Value::from, extract::count;
    i32: Value::from, extract::int;
    u16: |port| Value::Int(i64::from(port)), extract::int;
}

impl Item for CoreSchema {
    fn to_value(&self) -> Value {
        Value::Dict(super::conversion::child_to_dict(self))
    }

    fn from_value(value: &Value) -> Result<Self> {
        CoreSchema::from_value(value)
    }

    fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
        visit(Edge::Only, self);
    }

    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
        rewrite(self)
    }
}

impl Item for Box<Metadata> {
    fn to_value(&self) -> Value {
        Metadata::to_value(self)
    }

    fn from_value(value: &Value) -> Result<Self> {
        Metadata::from_value(value).map(Box::new)
    }
}

impl<T: Item> Item for Vec<T> {
    fn to_value(&self) -> Value {
        Value::list(self.iter().map(T::to_value))
    }

    fn from_value(value: &Value) -> Result<Self> {
        extract::list(value)?
            .iter()
            .map(|item| T::from_value(&item))
            .collect()
    }

    fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
        for (index, item) in self.iter().enumerate() {
            Item::each_schema(item, &mut |edge, schema| match edge {
                Edge::Only => visit(Edge::Index(index), schema),
                named => visit(named, schema),
            });
        }
    }

    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
        self.iter_mut()
            .try_for_each(|item| Item::each_schema_mut(item, rewrite))
    }
}

/// The key of an entry in a dict of fields or of tagged choices.
pub trait EntryKey: Item {
    fn edge(&self) -> Edge;
}

impl EntryKey for Str {
    fn edge(&self) -> Edge {
        Edge::Name(self.clone())
    }
}

impl EntryKey for Value {
    fn edge(&self) -> Edge {
        Edge::Tag(self.clone())
    }
}

impl<K: EntryKey, T: Item> Item for Vec<(K, T)> {
    fn to_value(&self) -> Value {
        let entries = self
            .iter()
            .map(|(key, item)| (key.to_value(), item.to_value()));
        Value::Dict(Dict::from_pairs(entries).unwrap_or_default())
    }

    fn from_value(value: &Value) -> Result<Self> {
        let entry = |(key, item)| Ok((K::from_value(&key)?, T::from_value(&item)?));
        extract::dict(value)?.iter().map(entry).collect()
    }

    fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
        for (key, item) in self {
            Item::each_schema(item, &mut |_, schema| visit(key.edge(), schema));
        }
    }

    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
        self.iter_mut()
            .try_for_each(|(_, item)| Item::each_schema_mut(item, rewrite))
    }
}

/// Implements [`Item`], and the same conversions as public methods, for the kinds of field.
macro_rules! field_items {
    ($($field:ty: $type_name:expr, $schema:ident $(, named by $name:ident)?;)*) => {$(
        impl $field {
            /// Pydantic's dict form.
            pub fn to_value(&self) -> Value {
                Value::Dict(keys::to_dict($type_name, self))
            }

            /// Reads Pydantic's dict form.
            pub fn from_value(value: &Value) -> Result<Self> {
                keys::from_dict(value)
            }
        }

        impl Item for $field {
            fn to_value(&self) -> Value {
                Self::to_value(self)
            }

            fn from_value(value: &Value) -> Result<Self> {
                Self::from_value(value)
            }

            fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
                let name: Option<&Str> = None$(.or(Some(&self.$name)))?;
                visit(name.cloned().map_or(Edge::Only, Edge::Name), &self.$schema);
            }

            fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
                rewrite(&mut self.$schema)
            }
        }
    )*};
}

field_items! {
    ModelField: Some("model-field"), schema;
    TypedDictField: Some("typed-dict-field"), schema;
    DataclassField: Some("dataclass-field"), schema, named by name;
    NamedTupleField: Some("named-tuple-field"), schema, named by name;
    ComputedField: Some("computed-field"), return_schema, named by property_name;
    ArgumentsParameter: None, schema, named by name;
}

impl Item for UnionChoice {
    fn to_value(&self) -> Value {
        match &self.label {
            Some(label) => Value::tuple([Item::to_value(&self.schema), label.into()]),
            None => Item::to_value(&self.schema),
        }
    }

    fn from_value(value: &Value) -> Result<Self> {
        match value.as_tuple().map(|pair| &pair[..]) {
            Some([schema, label]) => Ok(Self {
                schema: CoreSchema::from_value(schema)?,
                label: Some(label.str()?),
            }),
            _ => CoreSchema::from_value(value).map(Self::from),
        }
    }

    fn each_schema(&self, visit: &mut dyn FnMut(Edge, &CoreSchema)) {
        visit(
            self.label.clone().map_or(Edge::Only, Edge::Name),
            &self.schema,
        );
    }

    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()> {
        rewrite(&mut self.schema)
    }
}

impl Item for ValidatorFunction {
    fn to_value(&self) -> Value {
        let style = if self.with_info {
            "with-info"
        } else {
            "no-info"
        };
        let dict = Dict::from_names([("type", style.into()), ("function", self.function.clone())]);
        if let Some(field_name) = &self.field_name {
            dict.set_name("field_name", field_name);
        }
        Value::Dict(dict)
    }

    fn from_value(value: &Value) -> Result<Self> {
        let dict = extract::dict(value)?;
        let required = |key| dict.get_name(key).ok_or_else(|| keys::missing_key(key));
        Ok(Self {
            function: required("function")?,
            with_info: extract::str(&required("type")?)? == "with-info",
            field_name: extract::optional(dict.get_name("field_name").as_ref(), extract::str)?,
        })
    }
}

impl ValidationAlias {
    /// Pydantic's form: a string, a list of keys, or a list of such lists.
    pub fn to_value(&self) -> Value {
        match self {
            Self::Name(name) => name.into(),
            Self::Path(path) => path_to_value(path),
            Self::Choices(paths) => Value::list(paths.iter().map(|path| path_to_value(path))),
        }
    }

    /// Reads Pydantic's form.
    pub fn from_value(value: &Value) -> Result<Self> {
        if let Some(name) = value.as_str() {
            return Ok(Self::Name(name.clone()));
        }
        let items = extract::list(value)?;
        match items.get(0) {
            None => Err(schema_error(
                "Lookup paths should have at least one element",
            )),
            Some(first) if first.as_list().is_none() => path_from_value(value).map(Self::Path),
            Some(_) => {
                let paths = items.iter().map(|path| path_from_value(&path));
                paths.collect::<Result<_>>().map(Self::Choices)
            }
        }
    }
}

impl Item for ValidationAlias {
    fn to_value(&self) -> Value {
        Self::to_value(self)
    }

    fn from_value(value: &Value) -> Result<Self> {
        Self::from_value(value)
    }
}

fn path_to_value(path: &[PathItem]) -> Value {
    Value::list(path.iter().map(PathItem::to_value))
}

fn path_from_value(value: &Value) -> Result<AliasPath> {
    let item = |item: Value| match (item.as_str(), item.as_i64()) {
        (Some(key), _) => Ok(PathItem::Key(key.clone())),
        (_, Some(index)) => Ok(PathItem::Index(index)),
        _ => Err(type_error(
            "Item in an alias path should be a string or int",
        )),
    };
    let path: AliasPath = extract::list(value)?
        .iter()
        .map(item)
        .collect::<Result<_>>()?;
    match path.first() {
        None => Err(schema_error(
            "Each alias path should have at least one element",
        )),
        Some(PathItem::Index(_)) => Err(type_error(
            "The first item in an alias path should be a string",
        )),
        Some(PathItem::Key(_)) => Ok(path),
    }
}
