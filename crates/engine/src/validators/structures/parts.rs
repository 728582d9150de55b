//! What validating a model's fields gives, before it becomes an instance.

use modelpad_value::{Dict, Packed, Result, Value, value_error};

use crate::extract;

/// The makings of a model instance, in either form.
pub(super) enum Contents {
    Packed(Packed),
    Loose(Parts),
}

impl Contents {
    pub fn into_parts(self) -> Parts {
        match self {
            Self::Packed(packed) => packed.into(),
            Self::Loose(parts) => parts,
        }
    }
}

/// The makings of a model instance as Python values. A validator function in between sees them as
/// a tuple.
pub(super) struct Parts {
    pub fields: Dict,
    /// A dict, or `None`.
    pub extra: Value,
    pub fields_set: Value,
}

impl Parts {
    pub fn into_value(self) -> Value {
        Value::tuple([self.fields.into(), self.extra, self.fields_set])
    }

    pub fn from_value(value: &Value) -> Result<Self> {
        match &extract::tuple(value)?[..] {
            [fields, extra, fields_set] => Ok(Self {
                fields: extract::dict(fields)?,
                extra: extra.clone(),
                fields_set: fields_set.clone(),
            }),
            other => Err(value_error(format!(
                "expected tuple of length 3, but got tuple of length {}",
                other.len()
            ))),
        }
    }
}

impl From<Packed> for Parts {
    fn from(packed: Packed) -> Self {
        let (fields, fields_set) = packed.unpack();
        Self {
            fields,
            extra: Value::None,
            fields_set: fields_set.into(),
        }
    }
}
