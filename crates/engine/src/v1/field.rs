//! Finding a field's value in the input, or else its default.

use modelpad_value::{Args, Dict, Result, Str, Value, run};

use super::report::{failure, wrappers};
use super::steps::{split, state_for};
use super::{Fault, build};
use crate::errors::Checked;
use crate::schema::{CoreSchema, DefaultSchema, ModelField, SchemaKind, ValidationAlias};
use crate::state::State;
use crate::trace::{self, DefaultReason, Note, Preview};
use crate::validators::Node;

/// A copy of a default, deep unless the value cannot change.
pub fn copy_default(default: &Value) -> Result<Value> {
    match default {
        Value::List(list) if list.is_empty() => Ok(Value::List(Default::default())),
        Value::Dict(dict) if dict.is_empty() => Ok(Dict::new().into()),
        Value::Str(_) | Value::Bytes(_) | Value::BigInt(_) | Value::Class(_) => Ok(default.clone()),
        _ if default.address().is_none() => Ok(default.clone()),
        _ => run::import("copy", "deepcopy")?.call(std::slice::from_ref(default)),
    }
}

/// The validator of one field, for use on its own.
pub struct FieldValidator(Node);

impl FieldValidator {
    /// Builds the validator.
    pub fn build(schema: &CoreSchema) -> Result<Self> {
        build::field(schema).map(Self)
    }

    /// The value, or else `ErrorWrapper`s under `location`. `values` are the model's other fields.
    pub fn validate(
        &self,
        input: &Value,
        values: &Dict,
        location: &[Value],
        class: &Value,
    ) -> Result<Result<Value, Vec<Value>>> {
        let outcome =
            state_for(class).with_data(values, |state| self.0.validate_value(input, state));
        Ok(split(outcome)?.map_err(|errors| wrappers(&errors, location)))
    }
}

/// One field of a model.
pub(super) struct Field {
    pub name: Str,
    pub alias: Str,
    pub node: Node,
    default: Option<DefaultSchema>,
    pub is_frozen: bool,
}

impl Field {
    pub fn build((name, field): &(Str, ModelField)) -> Result<Self> {
        let default = match &field.schema.kind {
            SchemaKind::Default(keys) => Some(keys.clone()),
            _ => None,
        };
        Ok(Self {
            name: name.clone(),
            alias: match &field.validation_alias {
                Some(ValidationAlias::Name(alias)) => alias.clone(),
                _ => name.clone(),
            },
            node: build::field(default.as_ref().map_or(&field.schema, |keys| &keys.schema))?,
            default,
            is_frozen: field.frozen == Some(true),
        })
    }

    /// The key that the input has for this field, with its value.
    pub fn look_up(&self, input: &Value, by_name: bool) -> Result<Option<(&Str, Value)>> {
        let is_aliased = self.alias != self.name;
        let keys = [
            Some(&self.alias),
            (by_name && is_aliased).then_some(&self.name),
        ];
        let mut found = None;
        for key in keys.into_iter().flatten() {
            if found.is_none() {
                found = get(input, key)?.map(|value| (key, value));
            }
        }
        trace::note(|| {
            let chosen = found.as_ref().map(|(key, _)| *key);
            let has_name = input
                .as_dict()
                .is_some_and(|dict| dict.has_name(&self.name));
            let is_ignored = has_name && chosen != Some(&self.name);
            Note::LookedUp {
                keys: keys.into_iter().flatten().map(Str::to_string).collect(),
                found: chosen.map(Str::to_string),
                ignored: is_ignored
                    .then(|| self.name.to_string())
                    .into_iter()
                    .collect(),
            }
        });
        Ok(found)
    }

    pub fn check(&self, given: Option<Value>, input: &Value, state: &mut State) -> Checked {
        let default = match (given, &self.default) {
            (Some(given), _) => return self.node.validate_value(&given, state),
            (None, None) => return Err(failure(Fault::MissingError.error(), input)),
            (None, Some(default)) => default,
        };
        let value = match &default.default_factory {
            Some(factory) => factory.call(Args::NONE)?,
            None => copy_default(default.default.as_ref().unwrap_or(&Value::None))?,
        };
        let validated = default.validate_default == Some(true);
        trace::note(|| Note::Default {
            value: Preview::of(&value),
            from_factory: default.default_factory.is_some(),
            validated,
            reason: DefaultReason::NotGiven,
        });
        if validated {
            self.node.validate_value(&value, state)
        } else {
            Ok(value)
        }
    }
}

fn get(input: &Value, key: &Str) -> Result<Option<Value>> {
    if let Value::Dict(dict) = input {
        return Ok(dict.get_name(key));
    }
    let absent = modelpad_value::builtins::OBJECT.class().call(Args::NONE)?;
    let found = input.call_method("get", &[key.into(), absent.clone()])?;
    Ok((!found.is(&absent)).then_some(found))
}
