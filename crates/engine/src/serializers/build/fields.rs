//! Building the fields of models, dataclasses and typed dicts.

use modelpad_value::{Result, Str, Value};

use super::{Builder, Config};
use crate::errors::schema_error;
use crate::schema::{
    ComputedField, CoreSchema, DataclassArgsSchema, ExtraBehavior, ModelFieldsSchema,
    TypedDictSchema,
};
use crate::serializers::errors::{describe, is_final};
use crate::serializers::node::{Field, FieldOwner, FieldsNode, Node};

/// What the three kinds of field schema have in common.
struct Declared<'a> {
    name: &'a Str,
    schema: &'a CoreSchema,
    alias: &'a Option<Str>,
    exclude: Option<bool>,
    exclude_if: &'a Option<Value>,
    is_required: bool,
}

impl Builder<'_> {
    pub(super) fn model_fields(
        &mut self,
        schema: &ModelFieldsSchema,
        config: Config,
    ) -> Result<Node> {
        let declared = schema.fields.iter().map(|(name, field)| Declared {
            name,
            schema: &field.schema,
            alias: &field.serialization_alias,
            exclude: field.serialization_exclude,
            exclude_if: &field.serialization_exclude_if,
            is_required: true,
        });
        let extras = self.extras(schema.extra_behavior, &schema.extras_schema, config)?;
        self.fields(
            FieldOwner::Model,
            declared,
            &schema.computed_fields,
            extras,
            config,
        )
    }

    pub(super) fn dataclass_fields(
        &mut self,
        schema: &DataclassArgsSchema,
        config: Config,
    ) -> Result<Node> {
        let stored = schema
            .fields
            .iter()
            .filter(|field| field.init_only != Some(true));
        let declared = stored.map(|field| Declared {
            name: &field.name,
            schema: &field.schema,
            alias: &field.serialization_alias,
            exclude: field.serialization_exclude,
            exclude_if: &field.serialization_exclude_if,
            is_required: true,
        });
        self.fields(
            FieldOwner::Dataclass,
            declared,
            &schema.computed_fields,
            None,
            config,
        )
    }

    /// Unlike its validator, a typed dict's serializer goes by the config around it, not its own.
    pub(super) fn typed_dict(&mut self, schema: &TypedDictSchema, config: Config) -> Result<Node> {
        let total = schema
            .total
            .or(config.and_then(|config| config.typed_dict_total));
        let declared = schema.fields.iter().map(|(name, field)| Declared {
            name,
            schema: &field.schema,
            alias: &field.serialization_alias,
            exclude: field.serialization_exclude,
            exclude_if: &field.serialization_exclude_if,
            is_required: field.required.or(total).unwrap_or(true),
        });
        let extras = self.extras(schema.extra_behavior, &schema.extras_schema, config)?;
        self.fields(
            FieldOwner::TypedDict,
            declared,
            &schema.computed_fields,
            extras,
            config,
        )
    }

    fn extras(
        &mut self,
        behavior: Option<ExtraBehavior>,
        schema: &Option<CoreSchema>,
        config: Config,
    ) -> Result<Option<Node>> {
        match behavior.or(config.and_then(|config| config.extra_fields_behavior)) {
            Some(ExtraBehavior::Allow) => self.or_any(schema.as_ref(), config).map(Some),
            _ if schema.is_some() => Err(schema_error(
                "extras_schema can only be used if extra_behavior=allow",
            )),
            _ => Ok(None),
        }
    }

    fn fields<'a>(
        &mut self,
        owner: FieldOwner,
        declared: impl Iterator<Item = Declared<'a>>,
        computed: &Option<Vec<ComputedField>>,
        extras: Option<Node>,
        config: Config,
    ) -> Result<Node> {
        let computed = computed.iter().flatten().map(|field| Declared {
            name: &field.property_name,
            schema: &field.return_schema,
            alias: &field.alias,
            exclude: None,
            exclude_if: &field.serialization_exclude_if,
            is_required: false,
        });
        Ok(Node::Fields(FieldsNode {
            owner,
            fields: declared
                .map(|field| self.field(field, false, config))
                .collect::<Result<_>>()?,
            computed: computed
                .map(|field| self.field(field, true, config))
                .collect::<Result<_>>()?,
            extras: extras.map(Box::new),
            by_alias: config.and_then(|config| config.serialize_by_alias) == Some(true),
        }))
    }

    fn field(&mut self, field: Declared, is_computed: bool, config: Config) -> Result<Field> {
        let node = (field.exclude != Some(true)).then(|| self.node(field.schema, config));
        let node = node.transpose().map_err(|error| {
            if is_final(&error) {
                return error;
            }
            let label = if is_computed {
                "Computed field"
            } else {
                "Field"
            };
            schema_error(format!("{label} `{}`:\n  {}", field.name, describe(&error)))
        })?;
        Ok(Field {
            name: field.name.clone(),
            alias: field.alias.clone(),
            node,
            exclude_if: field.exclude_if.as_ref().and_then(Value::non_none).cloned(),
            is_required: field.is_required,
            is_computed,
        })
    }
}
