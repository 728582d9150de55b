//! Values that become one JSON value: numbers, strings, dates, enum members and the like.

use modelpad_value::{Result, Value};

use super::{Check, Dump, Target};
use crate::schema::WhenUsed;
use crate::serializers::category::Scalar;
use crate::serializers::errors::{Failure, Mismatch, Step, describe, is_final};
use crate::serializers::node::{LiteralNode, Node, ScalarNode, TextNode};
use crate::serializers::selection::Selection;
use crate::serializers::{JsonEncoding, SERIALIZATION_ERROR, scalar_text};

impl Dump {
    pub(super) fn declared_scalar(
        &mut self,
        node: &ScalarNode,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        let is_exact = match node.scalar {
            Scalar::Int => matches!(value, Value::Int(_) | Value::BigInt(_)),
            Scalar::Float => matches!(value, Value::Float(_)),
            // Pydantic warns of every complex key.
            Scalar::Complex if self.target == Target::Key => false,
            other => other.holds(value),
        };
        if !is_exact {
            if !self.converts(node.scalar, value) {
                return self.unexpected(node.name, value, selection);
            }
            if self.at.check == Check::Exact {
                return Err(Mismatch::default().into());
            }
        }
        self.scalar(node.scalar, value, node.encoding)
    }

    /// Whether `value` passes for a number without being exactly of its type.
    fn converts(&self, scalar: Scalar, value: &Value) -> bool {
        match scalar {
            Scalar::Int => Scalar::Int.holds(value),
            Scalar::Float if self.target == Target::Text => value.to_f64().is_ok(),
            Scalar::Float => Scalar::Float.holds(value) || Scalar::Int.holds(value),
            _ => false,
        }
    }

    /// Dumps a value that is known to be of type `scalar`.
    pub(super) fn scalar(&mut self, scalar: Scalar, value: &Value, encoding: JsonEncoding) -> Step {
        match (self.target, scalar) {
            (Target::Python, Scalar::Fraction) => Ok(value.str()?.into()),
            (Target::Python, _) => Ok(value.clone()),
            (Target::Key, Scalar::None | Scalar::Int | Scalar::Float) => Ok(value.str()?.into()),
            (Target::Key, _) => Ok(match self.jsonable(scalar, value, encoding)? {
                Value::Bool(flag) => flag.to_string().into(),
                Value::Float(timestamp) => timestamp.to_string().into(),
                text => text,
            }),
            (Target::Jsonable | Target::Text, _) => {
                let leaf = self.jsonable(scalar, value, encoding)?;
                self.emit(leaf, encoding)
            }
        }
    }

    fn jsonable(&self, scalar: Scalar, value: &Value, encoding: JsonEncoding) -> Step {
        Ok(match scalar {
            Scalar::None | Scalar::Bool | Scalar::Str => value.base().clone(),
            Scalar::Int => match value.base() {
                Value::Bool(flag) => Value::Int(i64::from(*flag)),
                int => int.clone(),
            },
            Scalar::Float => Value::Float(value.to_f64()?),
            Scalar::Complex => scalar_text::complex(value)?,
            Scalar::Bytes | Scalar::ByteArray => {
                let bytes = value.expect_bytes()?;
                match scalar_text::bytes(&bytes, encoding.bytes) {
                    Ok(text) => text,
                    Err(error) if self.target == Target::Text => {
                        return Err(Failure::in_text(error));
                    }
                    Err(error) => return Err(scalar_text::decode_error(bytes, error).into()),
                }
            }
            Scalar::Date | Scalar::Time | Scalar::Datetime => {
                scalar_text::temporal(value, encoding.temporal)?
            }
            Scalar::Timedelta => scalar_text::temporal(value, encoding.timedelta)?,
            Scalar::Uuid | Scalar::Url | Scalar::MultiHostUrl => value.base().str()?.into(),
            Scalar::Pattern => value.attr("pattern")?.str()?.into(),
            Scalar::Decimal | Scalar::Fraction | Scalar::Path | Scalar::IpAddress => {
                value.str()?.into()
            }
        })
    }

    pub(super) fn enum_member(
        &mut self,
        values: &Node,
        member: &Value,
        selection: &Selection,
    ) -> Step {
        if self.target == Target::Python {
            return Ok(member.clone());
        }
        self.value(values, &member.attr("value")?, selection)
    }

    /// `MISSING` or `...`, which have no JSON form.
    pub(super) fn sentinel(
        &mut self,
        value: &Value,
        is_expected: bool,
        name: &str,
        noun: &str,
    ) -> Step {
        match self.target {
            Target::Text => Err(Failure::in_text(format!(
                "'{name}' can't be serialized to JSON"
            ))),
            _ if !is_expected => Err(Mismatch::saying(format!("Expected '{name}' {noun}")).into()),
            Target::Key => self.infer(value, &Selection::EVERYTHING),
            Target::Python | Target::Jsonable => Ok(value.clone()),
        }
    }

    pub(super) fn text(&mut self, node: &TextNode, value: &Value) -> Step {
        if !self.applies(node.when_used, value) {
            return self.untouched(value);
        }
        let Some(spec) = &node.spec else {
            return self.emit(value.str()?.into(), self.at.encoding);
        };
        let error = match value.format(spec) {
            Ok(text) => return self.emit(text.into(), self.at.encoding),
            Err(error) if is_final(&error) => return Err(error.into()),
            Err(error) => error,
        };
        let message = format!(
            "Error calling `format(value, {})`: {}",
            Value::from(spec).repr()?,
            describe(&error)
        );
        Err(match self.target {
            Target::Text => Failure::in_text(message),
            _ => SERIALIZATION_ERROR.error(message).into(),
        })
    }

    fn untouched(&mut self, value: &Value) -> Step {
        match self.target {
            Target::Python | Target::Jsonable => Ok(value.clone()),
            Target::Key | Target::Text => self.infer(value, &Selection::EVERYTHING),
        }
    }

    /// Whether a custom serializer is used for `value`.
    pub(super) fn applies(&self, when_used: WhenUsed, value: &Value) -> bool {
        let is_json = self.target != Target::Python;
        match when_used {
            WhenUsed::Always => true,
            WhenUsed::UnlessNone => !value.is_none(),
            WhenUsed::Json => is_json,
            WhenUsed::JsonUnlessNone => is_json && !value.is_none(),
        }
    }
}

impl LiteralNode {
    pub(super) fn admits(&self, value: &Value) -> Result<bool> {
        for expected in &self.expected {
            let is_comparable = match expected {
                Value::Int(_) => matches!(value.base(), Value::Int(_)),
                Value::Str(_) => value.as_str().is_some(),
                _ => true,
            };
            if is_comparable && expected.same(value)? {
                return Ok(true);
            }
        }
        Ok(false)
    }
}
