//! Instances of models and dataclasses.

use modelpad_value::{Dict, Result, Str, Value};

use super::{Check, Dump, Target};
use crate::serializers::errors::Step;
use crate::serializers::node::{ClassNode, ClassShape, PolymorphicNode};
use crate::serializers::selection::Selection;
use crate::serializers::{SERIALIZER_ATTRIBUTE, Serializer};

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
