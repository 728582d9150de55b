//! The fields, extras and computed fields of a model, dataclass or typed dict.

use modelpad_value::{Dict, Result, Str, Value};

use super::output::Entries;
use super::{Check, Dump, Target};
use crate::extract;
use crate::sentinels::is_missing;
use crate::serializers::errors::{Mismatch, Step};
use crate::serializers::node::{Field, FieldOwner, FieldsNode, Node};
use crate::serializers::selection::Selection;

/// The object that the fields of one value are dumped into.
struct Record<'a> {
    node: &'a FieldsNode,
    model: Value,
    selection: &'a Selection,
    entries: Entries,
}

impl Dump {
    pub(super) fn fields(
        &mut self,
        node: &FieldsNode,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        let Some(values) = value.as_dict().filter(|_| self.target != Target::Key) else {
            return self.unexpected("general-fields", value, selection);
        };
        let model = match (node.owner, &self.at.model) {
            (FieldOwner::TypedDict, _) => value,
            (_, Some(model)) => model,
            (_, None) => {
                return Err(Mismatch::saying("No model found for fields serialization").into());
            }
        };
        let model = model.clone();
        let outer = self.at.model.replace(model.clone());
        let entries = self.open_object(values.len());
        let record = Record {
            node,
            model,
            selection,
            entries,
        };
        let filled = self.fill(&record, values);
        self.at.model = outer;
        filled?;
        self.close_object(record.entries)
    }

    fn fill(&mut self, record: &Record, values: &Dict) -> Step<()> {
        let extras = match &record.node.extras {
            Some(node) if record.node.owner == FieldOwner::Model => {
                Some((node, record.model.attr("__pydantic_extra__")?))
            }
            _ => None,
        };
        self.stored_fields(record, values)?;
        if let Some((node, extras)) = extras {
            for (key, value) in extras.as_dict().into_iter().flat_map(Dict::iter) {
                if let Some(within) = self.select(record, &key, &value)? {
                    self.push_entry(&record.entries, key, |dump| {
                        dump.value(node, &value, &within)
                    })?;
                }
            }
        }
        if !self.at.options.round_trip && !self.at.options.exclude_computed_fields {
            for field in &record.node.computed {
                self.computed_field(record, field)?;
            }
        }
        Ok(())
    }

    fn stored_fields(&mut self, record: &Record, values: &Dict) -> Step<()> {
        let node = record.node;
        let only_set = self.at.options.exclude_unset && node.owner == FieldOwner::Model;
        let fields_set = only_set
            .then(|| record.model.attr("__pydantic_fields_set__"))
            .transpose()?;
        let mut required_found = 0;
        for (position, (key, value)) in values.iter().enumerate() {
            let name = extract::str(&key)?;
            let Some(field) = node.find(&name, position) else {
                self.undeclared_field(record, &name, &value)?;
                continue;
            };
            required_found += usize::from(field.is_required);
            if fields_set
                .as_ref()
                .map_or(Ok(true), |set| set.contains(&key))?
                && let Some(within) = self.select(record, &key, &value)?
            {
                self.declared_field(record, field, &value, &within)?;
            }
        }
        if self.at.check == Check::Off {
            return Ok(());
        }
        let required = node.fields.iter().filter(|field| field.is_required).count();
        if required_found < required {
            return Err(Mismatch {
                message: Some(
                    format!("Expected {required} fields but got {required_found}").into(),
                ),
                field_name: self.at.field_name.clone(),
                expected: Some(record.model.type_name()),
                input: Some(record.model.clone()),
            }
            .into());
        }
        Ok(())
    }

    /// The selection within an entry, or `None` to leave it out.
    fn select(&self, record: &Record, key: &Value, value: &Value) -> Result<Option<Selection>> {
        if self.is_blank(value) {
            return Ok(None);
        }
        record.selection.within(key, None)
    }

    fn is_blank(&self, value: &Value) -> bool {
        (self.at.options.exclude_none && value.is_none()) || is_missing(value)
    }

    fn declared_field(
        &mut self,
        record: &Record,
        field: &Field,
        value: &Value,
        within: &Selection,
    ) -> Step<()> {
        let Some(node) = &field.node else {
            return Ok(());
        };
        if let Some(exclude_if) = &field.exclude_if
            && exclude_if.call(std::slice::from_ref(value))?.truthy()?
        {
            return Ok(());
        }
        if self.at.options.exclude_defaults && is_default(node, value)? {
            return Ok(());
        }
        let by_alias = self.at.options.by_alias.unwrap_or(record.node.by_alias);
        let key = field
            .alias
            .as_ref()
            .filter(|_| by_alias)
            .unwrap_or(&field.name);
        self.push_entry(&record.entries, key.into(), |dump| {
            if field.is_computed {
                // A computed field keeps its declared type even under `serialize_as_any`.
                dump.in_field(&field.name, |dump| dump.as_declared(node, value, within))
            } else {
                dump.field_value(&field.name, node, value, within)
            }
        })
    }

    fn undeclared_field(&mut self, record: &Record, name: &Str, value: &Value) -> Step<()> {
        match &record.node.extras {
            Some(node) if record.node.owner == FieldOwner::TypedDict => {
                match self.select(record, &name.into(), value)? {
                    Some(within) => self.push_entry(&record.entries, name.into(), |dump| {
                        dump.field_value(name, node, value, &within)
                    }),
                    None => Ok(()),
                }
            }
            _ if self.at.check == Check::Exact => Err(Mismatch {
                expected: Some(record.model.type_name()),
                ..Mismatch::saying(format!("Unexpected field `{name}`"))
            }
            .into()),
            _ => Ok(()),
        }
    }

    fn computed_field(&mut self, record: &Record, field: &Field) -> Step<()> {
        let Some(within) = record.selection.within(&Value::from(&field.name), None)? else {
            return Ok(());
        };
        let value = record.model.attr(&field.name)?;
        if self.is_blank(&value) {
            return Ok(());
        }
        self.declared_field(record, field, &value, &within)
    }

    /// Dumps the value of a field. Its `@field_serializer` runs even under `serialize_as_any`.
    pub(super) fn field_value(
        &mut self,
        name: &Str,
        node: &Node,
        value: &Value,
        selection: &Selection,
    ) -> Step {
        self.in_field(name, |dump| match node {
            Node::Function(function) if function.takes_model => {
                dump.as_declared(node, value, selection)
            }
            _ => dump.value(node, value, selection),
        })
    }

    fn in_field(&mut self, name: &Str, step: impl FnOnce(&mut Self) -> Step) -> Step {
        let outer = self.at.field_name.replace(name.clone());
        let dumped = step(self);
        self.at.field_name = outer;
        dumped
    }
}

impl FieldsNode {
    /// The field called `name`, which is nearly always at the same `position` as its value.
    fn find(&self, name: &Str, position: usize) -> Option<&Field> {
        let (before, after) = self.fields.split_at(position.min(self.fields.len()));
        after.iter().chain(before).find(|field| field.name == *name)
    }
}

fn is_default(node: &Node, value: &Value) -> Result<bool> {
    let Node::Default(node) = node else {
        return Ok(false);
    };
    match (&node.default, &node.factory) {
        (Some(default), _) => value.equals(default),
        (None, Some(factory)) => value.equals(&factory.call(&[])?),
        (None, None) => Ok(false),
    }
}
