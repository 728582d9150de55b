//! Dumping a value by its own type.

use std::mem;

use modelpad_value::{Dict, Value, run};

use super::{Dump, Target, Visit};
use crate::schema::InfNanMode;
use crate::serializers::category::{Category, Mapping, Scalar};
use crate::serializers::errors::{Failure, Step, is_final};
use crate::serializers::node::Node;
use crate::serializers::selection::Selection;
use crate::serializers::{SERIALIZATION_ERROR, SERIALIZER_ATTRIBUTE, Serializer};

impl Dump {
    pub(super) fn infer(&mut self, value: &Value, selection: &Selection) -> Step {
        let category = Category::of(value);
        let entered = match category {
            Category::Scalar(_) => self.check_depth(),
            _ => self.enter(Visit {
                value: value.address(),
                definition: 0,
            }),
        };
        match (entered, category) {
            // Python objects can hold a cycle, so it is kept.
            (Err(_), _) if self.target == Target::Python => Ok(value.clone()),
            (Err(error), _) => Err(error.into()),
            (Ok(()), Category::Scalar(scalar)) => self.inferred_scalar(scalar, value),
            (Ok(()), _) => {
                let dumped = self.inferred(category, value, selection);
                self.at.visits.pop();
                dumped
            }
        }
    }

    fn inferred(&mut self, category: Category, value: &Value, selection: &Selection) -> Step {
        let _depth = run::descend()?;
        match category {
            Category::Scalar(scalar) => self.inferred_scalar(scalar, value),
            Category::Sequence(sequence) => self.sequence(sequence, value, None, selection),
            Category::Mapping(mapping) => self.mapping(mapping, value, None, selection),
            Category::Enum => self.enum_member(&Node::Any, value, selection),
            Category::SelfSerializing | Category::Dataclass if self.target == Target::Key => {
                Ok(value.str()?.into())
            }
            Category::SelfSerializing => {
                self.by_own_serializer(&*Serializer::carried_by(value)?, value, selection)
            }
            Category::Dataclass => {
                self.mapping(Mapping::Dict, &dataclass_values(value)?, None, selection)
            }
            Category::Unknown => self.unknown(value, selection),
        }
    }

    fn inferred_scalar(&mut self, scalar: Scalar, value: &Value) -> Step {
        let encoding = self.at.encoding;
        let becomes_null = scalar == Scalar::Float
            && self.target != Target::Python
            && encoding.inf_nan == InfNanMode::Null
            && value.as_float().is_some_and(|float| !float.is_finite());
        if becomes_null {
            return self.scalar(Scalar::None, &Value::None, encoding);
        }
        self.scalar(scalar, value, encoding)
    }

    /// Dumps `value` with a serializer other than the one that reached it, under that one's config.
    pub(super) fn by_own_serializer(
        &mut self,
        serializer: &Serializer,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        let root = serializer.root()?;
        let encoding = mem::replace(&mut self.at.encoding, serializer.encoding);
        let dumped = self.as_declared(&root, value, selection);
        self.at.encoding = encoding;
        dumped
    }

    fn unknown(&mut self, value: &Value, selection: &Selection) -> Step {
        let carries_serializer = |value: &Value| {
            value
                .instance_dict()
                .is_some_and(|dict| dict.has_name(SERIALIZER_ATTRIBUTE))
        };
        if matches!(value, Value::Instance(_)) && carries_serializer(value) {
            return self.inferred(Category::SelfSerializing, value, selection);
        }
        if let Some(fallback) = self.at.options.fallback.clone() {
            let stand_in = fallback.call(std::slice::from_ref(value))?;
            return self.infer(&stand_in, selection);
        }
        if self.target == Target::Python {
            return Ok(value.clone());
        }
        if self.at.options.serialize_unknown {
            let text = match value.str() {
                Ok(text) => text.into(),
                Err(error) if is_final(&error) => return Err(error.into()),
                Err(_) => format!("<Unserializable {} object>", value.class().qualname()).into(),
            };
            return self.emit(text, self.at.encoding);
        }
        let message = format!(
            "Unable to serialize unknown type: {}",
            Value::from(value.class()).repr()?
        );
        Err(match self.target {
            Target::Text => Failure::Worded(message),
            _ => SERIALIZATION_ERROR.error(message).into(),
        })
    }
}

/// The fields of a dataclass instance, as a dict.
fn dataclass_values(instance: &Value) -> Step {
    let values = Dict::new();
    for field in run::import("dataclasses", "fields")?
        .call(std::slice::from_ref(instance))?
        .iter()?
    {
        let name = field?.attr("name")?;
        let name = name.expect_str()?;
        values.set_name(name, instance.attr(name)?);
    }
    Ok(values.into())
}
