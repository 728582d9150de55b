//! One node of a core schema, and the shared handle to it.

use std::ops::Deref;
use std::rc::Rc;

use modelpad_value::{Dict, Exception, Result, Str, Value, run};

use smallvec::SmallVec;

use super::keys::{self, Child, Slot};
use super::{Metadata, SchemaKind, SerSchema};
use crate::errors::schema_error;
use crate::extract;

const COMMON_KEYS: [&str; 3] = ["ref", "metadata", "serialization"];

/// A schema. Clones share the node until one of them calls [`CoreSchema::make_mut`].
#[derive(Clone)]
pub struct CoreSchema(Rc<SchemaNode>);

/// Identifies a node for as long as some [`CoreSchema`] holds it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct SchemaId(usize);

/// The contents of a [`CoreSchema`].
#[derive(Clone)]
pub struct SchemaNode {
    /// The type, and the keys that go with it.
    pub kind: SchemaKind,
    /// The `ref` key: the name by which a `definition-ref` finds this schema.
    pub reference: Option<Str>,
    /// The `metadata` key.
    pub metadata: Option<Box<Metadata>>,
    /// The `serialization` key.
    pub serialization: Option<SerSchema>,
    /// Keys added after the node was made, which a dict would list last, in this order.
    appended: Vec<&'static str>,
    /// Keys that this type does not have, or whose value does not fit.
    strays: Vec<(Str, Value)>,
}

impl CoreSchema {
    /// A schema without `ref`, `metadata` or `serialization`.
    pub fn new(kind: SchemaKind) -> Self {
        Self(Rc::new(SchemaNode {
            kind,
            reference: None,
            metadata: None,
            serialization: None,
            appended: Vec::new(),
            strays: Vec::new(),
        }))
    }

    /// The schema that accepts anything.
    pub fn any() -> Self {
        Self::new(SchemaKind::Any)
    }

    /// The node, to change it. A shared node is copied first; its children stay shared.
    pub fn make_mut(&mut self) -> &mut SchemaNode {
        Rc::make_mut(&mut self.0)
    }

    /// The identity of the node, which the trace uses to point into a schema.
    pub fn id(&self) -> SchemaId {
        SchemaId(Rc::as_ptr(&self.0).addr())
    }

    /// This schema with its `ref` key set.
    #[must_use]
    pub fn with_reference(mut self, reference: impl Into<Str>) -> Self {
        self.make_mut().reference = Some(reference.into());
        self
    }

    /// This schema with its `serialization` key set.
    #[must_use]
    pub fn with_serialization(mut self, serialization: SerSchema) -> Self {
        self.make_mut().serialization = Some(serialization);
        self
    }

    /// This schema with each direct child replaced by what `map` makes of it, those of
    /// `serialization` included. The node is kept, identity and all, if no child changes.
    pub fn map_children(
        &self,
        mut map: impl FnMut(&CoreSchema) -> Result<CoreSchema>,
    ) -> Result<Self> {
        let mut mapped = SmallVec::<[CoreSchema; 8]>::new();
        self.each_child(|child| mapped.push(child.clone()));
        let mut changed = false;
        for child in &mut mapped {
            let new = map(child)?;
            changed |= new.id() != child.id();
            *child = new;
        }
        let mut result = self.clone();
        if changed {
            let mut mapped = mapped.into_iter();
            result.make_mut().each_child_mut(|child| {
                if let Some(new) = mapped.next() {
                    *child = new;
                }
                Ok(())
            })?;
        }
        Ok(result)
    }

    /// Reads Pydantic's dict form, keeping the order of its keys.
    pub fn from_value(value: &Value) -> Result<Self> {
        let _depth = run::descend()?;
        let dict = extract::dict(value)?;
        let type_name = extract::str(
            &dict
                .get_name("type")
                .ok_or_else(|| keys::missing_key("type"))?,
        )?;
        let kind = SchemaKind::from_type_name(&type_name)
            .ok_or_else(|| schema_error(format!("Unknown schema type: \"{type_name}\"")))?;
        let mut schema = Self::new(kind);
        let node = schema.make_mut();
        let in_context = |error| crate::errors::build_error(&type_name, error);
        for key in node.own_keys() {
            if node.slot(key).is_some_and(Slot::is_required) && dict.get_name(*key).is_none() {
                return Err(in_context(keys::missing_key(key)));
            }
        }
        for (key, value) in dict.names().filter(|(key, _)| key != "type") {
            node.store(&key, value).map_err(in_context)?;
            node.mark_appended(&key);
        }
        Ok(schema)
    }
}

impl SchemaNode {
    /// The `type` key.
    pub fn type_name(&self) -> &'static str {
        self.kind.type_name()
    }

    /// `schema.get(key)`
    pub fn get_key(&self, key: &str) -> Option<Value> {
        match self.strays.iter().find(|(stray, _)| &**stray == key) {
            Some((_, value)) => Some(value.clone()),
            None => self.slot(key)?.load(),
        }
    }

    /// The keys that this type does not have, or whose value does not fit.
    pub fn strays(&self) -> &[(Str, Value)] {
        &self.strays
    }

    /// Whether this type of schema has a key of this name, set or not.
    pub fn accepts_key(&self, key: &str) -> bool {
        self.slot(key).is_some()
    }

    /// `schema[key] = value`. As in a dict, a new key goes last. A value of the wrong type is
    /// kept, and reported when a validator is built; only a malformed child schema fails here.
    pub fn set_key(&mut self, key: &str, value: Value) -> Result<()> {
        let is_new = self.get_key(key).is_none();
        self.store(key, value)?;
        if is_new {
            self.mark_appended(key);
        }
        Ok(())
    }

    /// `schema.pop(key, None)`, for an optional key.
    pub fn remove_key(&mut self, key: &str) {
        self.strays.retain(|(stray, _)| &**stray != key);
        self.appended.retain(|appended| *appended != key);
        if let Some(slot) = self.slot_mut(key) {
            slot.clear();
        }
    }

    /// Records that `key` was set after the node was made, so that the dict form lists it last.
    pub fn mark_appended(&mut self, key: &str) {
        let known = self
            .own_keys()
            .iter()
            .chain(&COMMON_KEYS)
            .find(|known| **known == key);
        if let Some(key) = known.filter(|key| !self.appended.contains(key)) {
            self.appended.push(key);
        }
    }

    /// The metadata, added as the last key if there was none.
    pub fn metadata_mut(&mut self) -> &mut Metadata {
        if self.metadata.is_none() {
            self.mark_appended("metadata");
        }
        self.metadata.get_or_insert_default()
    }

    /// `schema['serialization'] = serialization`
    pub fn set_serialization(&mut self, serialization: SerSchema) {
        if self.serialization.replace(serialization).is_none() {
            self.mark_appended("serialization");
        }
    }

    /// Calls `visit` on each direct child, those of `serialization` last.
    pub fn each_child(&self, mut visit: impl FnMut(&CoreSchema)) {
        if let Some(keyed) = self.kind.keyed() {
            keyed.each_schema(&mut |_, _, schema| visit(schema));
        }
        self.serialization
            .each_schema(&mut |_, schema| visit(schema));
    }

    /// Calls `rewrite` on each direct child, in the order of [`SchemaNode::each_child`].
    pub fn each_child_mut(
        &mut self,
        mut rewrite: impl FnMut(&mut CoreSchema) -> Result<()>,
    ) -> Result<()> {
        if let Some(keyed) = self.kind.keyed_mut() {
            keyed.each_schema_mut(&mut rewrite)?;
        }
        self.serialization.each_schema_mut(&mut rewrite)
    }

    /// The direct children with their places, in the order of [`SchemaNode::each_child`].
    pub fn children(&self) -> Vec<Child> {
        let mut children = Vec::new();
        let mut add = |key, edge, schema: &CoreSchema| {
            children.push(Child {
                key,
                edge,
                schema: schema.clone(),
            });
        };
        if let Some(keyed) = self.kind.keyed() {
            keyed.each_schema(&mut add);
        }
        self.serialization
            .each_schema(&mut |edge, schema| add("serialization", edge, schema));
        children
    }

    /// The keys that are set and hold no schema, such as `le` or `strict`, with their values.
    pub fn options(&self) -> Vec<(&'static str, Value)> {
        let option = |key: &&'static str| {
            let slot = self.slot(key)?;
            let mut holds_schema = false;
            slot.each_schema(&mut |_, _| holds_schema = true);
            if holds_schema {
                None
            } else {
                Some((*key, slot.load()?))
            }
        };
        self.own_keys().iter().filter_map(option).collect()
    }

    /// Pydantic's dict form, made afresh.
    pub fn to_dict(&self) -> Dict {
        let dict = Dict::new();
        dict.set_name("type", Value::from(self.type_name()));
        let original = self
            .constructor_order()
            .into_iter()
            .filter(|key| !self.appended.contains(key));
        for key in original.chain(self.appended.iter().copied()) {
            if let Some(value) = self.get_key(key) {
                dict.set_name(key, value);
            }
        }
        for (key, value) in &self.strays {
            dict.set_name(key, value.clone());
        }
        dict
    }

    /// [`SchemaNode::to_dict`] as a value.
    pub fn to_value(&self) -> Value {
        Value::Dict(self.to_dict())
    }

    /// Why the value of one of this type's keys does not fit, if one does not.
    pub(crate) fn misfit(&self) -> Option<Exception> {
        self.strays.iter().find_map(|(key, value)| {
            let mut kind = self.kind.clone();
            kind.keyed_mut()?.slot_mut(key)?.store(value).err()
        })
    }

    /// The order in which the functions of `core_schema` write the keys.
    fn constructor_order(&self) -> Vec<&'static str> {
        let own = self.own_keys();
        let trailing = match self.kind {
            SchemaKind::Default(_) | SchemaKind::TypedDict(_) | SchemaKind::DataclassArgs(_) => 1,
            SchemaKind::Dataclass(_) => 3,
            _ => 0,
        };
        let (before, after) = own.split_at(own.len() - trailing);
        [before, &COMMON_KEYS, after].concat()
    }

    fn store(&mut self, key: &str, value: Value) -> Result<()> {
        self.strays.retain(|(stray, _)| &**stray != key);
        if let Some(slot) = self.slot_mut(key) {
            let is_structure = slot.is_required() || matches!(value, Value::Dict(_));
            match slot.store(&value) {
                Ok(()) => return Ok(()),
                Err(error) if is_structure => return Err(error),
                Err(_) => slot.clear(),
            }
        }
        self.strays.push((Str::from(key), value));
        Ok(())
    }

    fn own_keys(&self) -> &'static [&'static str] {
        self.kind.keyed().map_or(&[], |keyed| keyed.keys())
    }

    fn slot(&self, key: &str) -> Option<&dyn Slot> {
        match key {
            "ref" => Some(&self.reference),
            "metadata" => Some(&self.metadata),
            "serialization" => Some(&self.serialization),
            _ => self.kind.keyed()?.slot(key),
        }
    }

    fn slot_mut(&mut self, key: &str) -> Option<&mut dyn Slot> {
        match key {
            "ref" => Some(&mut self.reference),
            "metadata" => Some(&mut self.metadata),
            "serialization" => Some(&mut self.serialization),
            _ => self.kind.keyed_mut()?.slot_mut(key),
        }
    }
}

impl Deref for CoreSchema {
    type Target = SchemaNode;

    fn deref(&self) -> &SchemaNode {
        &self.0
    }
}

impl Default for CoreSchema {
    /// An `any` schema. It mostly holds a place until that is filled, so all share one node.
    fn default() -> Self {
        thread_local! {
            static ANY: CoreSchema = CoreSchema::any();
        }
        ANY.with(Self::clone)
    }
}

impl From<SchemaKind> for CoreSchema {
    fn from(kind: SchemaKind) -> Self {
        Self::new(kind)
    }
}
