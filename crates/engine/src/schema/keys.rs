//! Access to a schema struct by key name, which gives dict conversion and tree walks for free.

use modelpad_value::{Dict, Exception, Result, Str, Value, key_error};

use super::CoreSchema;

/// How a child schema hangs from its parent.
#[derive(Clone)]
pub enum Edge {
    /// The only schema under its key, such as `items_schema`.
    Only,
    /// A position in a list of schemas.
    Index(usize),
    /// A field, parameter or labelled union member.
    Name(Str),
    /// A tag of a tagged union.
    Tag(Value),
}

/// A direct child of a schema.
#[derive(Clone)]
pub struct Child {
    /// The parent's key that holds it, such as `fields` or `items_schema`.
    pub key: &'static str,
    /// Its place under that key.
    pub edge: Edge,
    /// The child itself.
    pub schema: CoreSchema,
}

/// Changes one child schema in place.
pub type Rewrite<'a> = &'a mut dyn FnMut(&mut CoreSchema) -> Result<()>;

/// The value of one key.
pub trait Slot {
    /// The value as it appears in the dict form, or `None` for an absent key.
    fn load(&self) -> Option<Value>;
    /// Replaces the value with one from the dict form.
    fn store(&mut self, value: &Value) -> Result<()>;
    /// Makes the key absent, if it may be.
    fn clear(&mut self) {}
    /// Whether a dict without this key is malformed.
    fn is_required(&self) -> bool;
    /// Calls `visit` on each schema directly inside.
    fn each_schema(&self, _visit: &mut dyn FnMut(Edge, &CoreSchema)) {}
    /// Calls `rewrite` on each schema directly inside.
    fn each_schema_mut(&mut self, _rewrite: Rewrite) -> Result<()> {
        Ok(())
    }
}

/// A struct whose fields are the keys of one of Pydantic's schema dicts.
pub trait Keyed {
    /// The keys, in Pydantic's order.
    fn keys(&self) -> &'static [&'static str];
    /// The field behind a key.
    fn slot(&self, key: &str) -> Option<&dyn Slot>;
    /// The field behind a key, to change it.
    fn slot_mut(&mut self, key: &str) -> Option<&mut dyn Slot>;

    /// Calls `visit` on each schema directly inside, with its key.
    fn each_schema(&self, visit: &mut dyn FnMut(&'static str, Edge, &CoreSchema));
    /// Calls `rewrite` on each schema directly inside, in the same order.
    fn each_schema_mut(&mut self, rewrite: Rewrite) -> Result<()>;

    /// The value of a key in dict form, if it is present.
    fn get(&self, key: &str) -> Option<Value> {
        self.slot(key)?.load()
    }
}

/// The dict form of a struct, led by its `type` key if it has one.
pub(super) fn to_dict(type_name: Option<&'static str>, keyed: &dyn Keyed) -> Dict {
    let dict = Dict::new();
    if let Some(name) = type_name {
        dict.set_name("type", Value::from(name));
    }
    for key in keyed.keys() {
        if let Some(value) = keyed.get(key) {
            dict.set_name(&Str::intern(key), value);
        }
    }
    dict
}

/// Reads a struct from its dict form. An optional key set to `None` counts as absent.
pub(super) fn from_dict<T: Keyed + Default>(value: &Value) -> Result<T> {
    let dict = crate::extract::dict(value)?;
    let mut keyed = T::default();
    for key in keyed.keys() {
        let Some(slot) = keyed.slot_mut(key) else {
            continue;
        };
        match dict.get_name(*key) {
            Some(Value::None) if !slot.is_required() => {}
            Some(value) => slot.store(&value)?,
            None if slot.is_required() => return Err(missing_key(key)),
            None => {}
        }
    }
    Ok(keyed)
}

pub(super) fn missing_key(key: &str) -> Exception {
    key_error(key)
}

/// Declares structs with public fields and implements [`Keyed`] from the field names.
macro_rules! keyed {
    ($(
        $(#[$attribute:meta])*
        pub struct $name:ident { $($(#[$field_doc:meta])* $field:ident: $type:ty,)* }
        $(besides { $(#[$other_doc:meta])* $other:ident: $other_type:ty })?
    )*) => {$(
        $(#[$attribute])*
        #[derive(Clone, Default)]
        pub struct $name {
            $(
                #[doc = concat!("The `", stringify!($field), "` key.")]
                $(#[$field_doc])*
                pub $field: $type,
            )*
            $($(#[$other_doc])* pub $other: $other_type,)?
        }

        impl $crate::schema::keys::Keyed for $name {
            fn keys(&self) -> &'static [&'static str] {
                &[$(stringify!($field)),*]
            }

            fn slot(&self, key: &str) -> Option<&dyn $crate::schema::keys::Slot> {
                match key {
                    $(stringify!($field) => Some(&self.$field),)*
                    _ => None,
                }
            }

            fn slot_mut(&mut self, key: &str) -> Option<&mut dyn $crate::schema::keys::Slot> {
                match key {
                    $(stringify!($field) => Some(&mut self.$field),)*
                    _ => None,
                }
            }

            fn each_schema(
                &self,
                visit: &mut dyn FnMut(&'static str, $crate::schema::Edge, &$crate::schema::CoreSchema),
            ) {
                $($crate::schema::keys::Slot::each_schema(&self.$field, &mut |edge, schema| {
                    visit(stringify!($field), edge, schema)
                });)*
            }

            fn each_schema_mut(
                &mut self,
                rewrite: $crate::schema::keys::Rewrite,
            ) -> modelpad_value::Result<()> {
                $($crate::schema::keys::Slot::each_schema_mut(&mut self.$field, rewrite)?;)*
                Ok(())
            }
        }
    )*};
}
pub(super) use keyed;
