//! Instances of models and dataclasses.

use modelpad_value::{Dict, Result, Str, Value};

use super::{Check, Dump, Target};
use crate::serializers::errors::Step;
use crate::serializers::node::{ClassNode, ClassShape, Node, PolymorphicNode};
use crate::serializers::selection::Selection;
use crate::serializers::{SERIALIZER_ATTRIBUTE, Serializer};
use crate::trace::{self, Note};

impl Dump {
    pub(super) fn instance(
        &mut self,
        node: &ClassNode,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        if self.target == Target::Key {
            return Ok(value.str()?.into());
        }
        let outer = self.at.model.replace(value.clone());
        let dumped = self.contents(node, value, selection);
        self.at.model = outer;
        if trace::is_on() && dumped.is_ok() {
            node.note_fields_left_out(value);
        }
        dumped
    }

    fn contents(&mut self, node: &ClassNode, value: &Value, selection: &Selection) -> Step {
        match &node.shape {
            ClassShape::Model => {
                let values = match value {
                    Value::Instance(instance) => instance.dict().into(),
                    _ => value.attr("__dict__")?,
                };
                self.as_declared(&node.inner, &values, selection)
            }
            ClassShape::RootModel => {
                let name = Str::intern("root");
                self.field_value(&name, &node.inner, &value.attr(&name)?, selection)
            }
            ClassShape::Dataclass { fields } => {
                let values = Dict::with_capacity(fields.len());
                for name in fields {
                    values.set_name(name, value.attr(name)?);
                }
                self.as_declared(&node.inner, &values.into(), selection)
            }
        }
    }

    pub(super) fn polymorphic(
        &mut self,
        node: &PolymorphicNode,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        let class = value.class();
        if class != node.class
            && self.at.check != Check::Exact
            && self.at.options.polymorphic_serialization.unwrap_or(node.by_default)
            && class.is_subclass(&node.class)
            // An inherited serializer would hand the instance over again, without end.
            && class.dict().has_name(SERIALIZER_ATTRIBUTE)
        {
            return self.by_own_serializer(&*Serializer::carried_by(value)?, value, selection);
        }
        self.as_declared(&node.inner, value, selection)
    }
}

impl ClassNode {
    /// Tells the trace of the fields that `value` has only because it is of a subclass.
    fn note_fields_left_out(&self, value: &Value) {
        let class = value.class();
        let (Node::Fields(declared), Some(instance)) = (&*self.inner, value.as_instance()) else {
            return;
        };
        if class == self.class || !class.is_subclass(&self.class) {
            return;
        }
        // A `cached_property` leaves its result among the fields.
        let is_cached = |name: &Str| {
            class
                .lookup(name)
                .is_some_and(|found| found.class().lookup("__get__").is_some())
        };
        let stored = instance.dict().names().filter(|(name, _)| !is_cached(name));
        let fields: Vec<String> = stored
            .chain(instance.slots())
            .filter(|(name, _)| {
                !name.starts_with(['_', '<'])
                    && declared.fields.iter().all(|field| field.name != *name)
            })
            .map(|(name, _)| name.to_string())
            .collect();
        if !fields.is_empty() {
            trace::note(|| Note::FieldsLeftOut {
                declared: self.class.name().to_string(),
                actual: class.name().to_string(),
                fields,
            });
        }
    }

    pub(super) fn admits(&self, value: &Value, check: Check) -> Result<bool> {
        if value.class() == self.class {
            return Ok(true);
        }
        match (check, &self.shape) {
            (Check::Exact, _) => Ok(false),
            (Check::Lax, _) | (Check::Off, ClassShape::RootModel) => {
                value.is_instance(&Value::from(&self.class))
            }
            (Check::Off, ClassShape::Model) => value.has_attr("__dict__"),
            (Check::Off, ClassShape::Dataclass { .. }) => value.has_attr("__dataclass_fields__"),
        }
    }
}
