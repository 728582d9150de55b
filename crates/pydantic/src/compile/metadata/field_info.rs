//! The parts of a schema that come from the attributes of a `FieldInfo`.

use modelpad_engine::schema::{CoreSchema, DefaultSchema, Metadata, SchemaKind, ValidationAlias};
use modelpad_engine::serializers::to_jsonable;
use modelpad_value::{Dict, Result, Str, Value};

use crate::compile::compiler::Compiler;
use crate::fields::{Attr, FIELD_INFO, FieldInfo, aliases, takes_validated_data};
use crate::json_schema::JSON_SCHEMA_WARNING;
use crate::warnings::{self, UNSUPPORTED_FIELD_ATTRIBUTE};

/// The attributes that mean something only on a field of a class or on a parameter.
const FIELD_ONLY: [Attr; 13] = [
    Attr::Alias,
    Attr::ValidationAlias,
    Attr::SerializationAlias,
    Attr::Default,
    Attr::DefaultFactory,
    Attr::Exclude,
    Attr::Deprecated,
    Attr::Repr,
    Attr::ValidateDefault,
    Attr::Frozen,
    Attr::Init,
    Attr::InitVar,
    Attr::KwOnly,
];

/// `schema` with the field's default or default factory, if it has one.
pub(in crate::compile) fn with_default(
    schema: CoreSchema,
    field: &FieldInfo,
) -> Result<CoreSchema> {
    if field.is_required() {
        return Ok(schema);
    }
    let factory = field.get(Attr::DefaultFactory);
    Ok(CoreSchema::new(SchemaKind::Default(DefaultSchema {
        schema,
        default: field.default().filter(|_| factory.is_none()),
        default_factory_takes_data: factory.as_ref().map(takes_validated_data).transpose()?,
        default_factory: factory,
        validate_default: flag(field, Attr::ValidateDefault),
        ..DefaultSchema::default()
    })))
}

/// A boolean attribute, unless it is unset.
pub(in crate::compile) fn flag(field: &FieldInfo, attr: Attr) -> Option<bool> {
    field.get(attr).map(|_| field.flag(attr))
}

pub(in crate::compile) fn validation_alias(field: &FieldInfo) -> Result<Option<ValidationAlias>> {
    let convert = |alias: Value| ValidationAlias::from_value(&aliases::to_core_alias(&alias)?);
    field.get(Attr::ValidationAlias).map(convert).transpose()
}

pub(in crate::compile) fn serialization_alias(field: &FieldInfo) -> Result<Option<Str>> {
    let alias = field.get(Attr::SerializationAlias);
    alias.map(|alias| alias.expect_str().cloned()).transpose()
}

/// Notes a field's title, description and the like for JSON Schema.
pub(in crate::compile) fn describe(metadata: &mut Metadata, field: &FieldInfo) -> Result<()> {
    describe_with(metadata, |attr| field.get(attr))
}

/// Like [`describe`], for anything that has a field's attributes.
pub(in crate::compile) fn describe_with(
    metadata: &mut Metadata,
    attribute: impl Fn(Attr) -> Option<Value>,
) -> Result<()> {
    for attr in [Attr::Title, Attr::Description] {
        if let Some(text) = attribute(attr) {
            update_json_schema(metadata, attr.name(), text);
        }
    }
    if let Some(deprecated) = attribute(Attr::Deprecated)
        && (deprecated.as_str().is_some() || deprecated.truthy()?)
    {
        update_json_schema(metadata, "deprecated", true.into());
    }
    if let Some(examples) = attribute(Attr::Examples) {
        update_json_schema(metadata, "examples", to_jsonable(&examples)?);
    }
    attribute(Attr::JsonSchemaExtra).map_or(Ok(()), |extra| add_extra(metadata, extra))
}

/// Has JSON Schema set `key`.
pub(in crate::compile) fn update_json_schema(metadata: &mut Metadata, key: &str, value: Value) {
    let updates = metadata
        .js_updates
        .as_ref()
        .map(Dict::copy)
        .unwrap_or_default();
    updates.set_name(key, value);
    metadata.js_updates = Some(updates);
}

fn add_extra(metadata: &mut Metadata, extra: Value) -> Result<()> {
    let earlier = metadata.js_extra.as_ref().and_then(Value::as_dict);
    match (earlier, extra.as_dict()) {
        (None, _) => metadata.js_extra = Some(extra),
        (Some(earlier), Some(later)) => {
            let merged = earlier.copy();
            merged.extend(later)?;
            metadata.js_extra = Some(merged.into());
        }
        (Some(_), None) => warnings::warn(
            &JSON_SCHEMA_WARNING,
            "Composing `dict` and `callable` type `json_schema_extra` is not supported.The \
             `callable` type is being ignored.If you'd like support for this behavior, please \
             open an issue on pydantic.",
        )?,
    }
    Ok(())
}

impl Compiler {
    /// Warns of what a `Field()` says in vain, because it is not attached to a field.
    pub(super) fn warn_of_unused_attributes(&self, field: &FieldInfo) -> Result<()> {
        // A framework's subclass may well have a use for them.
        if !field.value().class().is(&FIELD_INFO) {
            return Ok(());
        }
        for attr in FIELD_ONLY {
            let Some(value) = self.unused_value(field, attr) else {
                continue;
            };
            let (name, value) = (attr.name(), value.repr()?);
            let message = format!(
                "The '{name}' attribute with value {value} was provided to the `Field()` \
                 function, which has no effect in the context it was used. '{name}' is \
                 field-specific metadata, and can only be attached to a model field using \
                 `Annotated` metadata or by assignment. This may have happened because an \
                 `Annotated` type alias using the `type` statement was used, or if the `Field()` \
                 function was attached to a single member of a union type."
            );
            self.warn(&UNSUPPORTED_FIELD_ATTRIBUTE, &message)?;
        }
        if let (None, Some(factory)) = (&self.owner, field.get(Attr::DefaultFactory))
            && takes_validated_data(&factory)?
        {
            self.warn(
                &UNSUPPORTED_FIELD_ATTRIBUTE,
                "A 'default_factory' taking validated data as an argument was provided to the \
                 `Field()` function, but no validated data is available in the context it was used.",
            )?;
        }
        Ok(())
    }

    fn unused_value(&self, field: &FieldInfo, attr: Attr) -> Option<Value> {
        match attr {
            // Outside a class, `TypeAdapter.get_default_value` reads the default.
            Attr::Default | Attr::DefaultFactory if self.owner.is_none() => None,
            Attr::Default => field.default(),
            // `alias` sets these two as well, and one warning is enough.
            Attr::ValidationAlias | Attr::SerializationAlias
                if field.given(Attr::Alias).is_some() =>
            {
                None
            }
            Attr::Repr => field.get(attr).filter(|it| it.as_bool() != Some(true)),
            _ => field.get(attr),
        }
    }
}
