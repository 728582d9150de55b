//! `typed-dict`: a dict with known keys.

use modelpad_value::{Dict, Result, Str};

use super::field::{Field, Lookup};
use super::model_fields::{build_extras, validate_extra};
use super::reader::{Access, IfAbsent, Origin, Owner, Reader};
use crate::errors::{Checked, ErrorType, schema_error};
use crate::input::Input;
use crate::schema::{ExtraBehavior, TypedDictField, TypedDictSchema};
use crate::state::State;
use crate::validators::collections::allowing_partial;
use crate::validators::{Builder, Naming, Node, Validate};

pub(crate) struct TypedDict {
    fields: Vec<(Field, IfAbsent)>,
    class_name: Option<Str>,
    lookup: Lookup,
    strict: bool,
    extra: ExtraBehavior,
    extra_values: Option<Node>,
}

impl TypedDict {
    pub fn build(schema: &TypedDictSchema, builder: &mut Builder) -> Result<Self> {
        builder.with_config(schema.config.as_ref(), |builder| {
            let config = builder.config();
            let total = schema.total.or(config.typed_dict_total).unwrap_or(true);
            let extra = schema
                .extra_behavior
                .or(config.extra_fields_behavior)
                .unwrap_or_default();
            let fields = schema
                .fields
                .iter()
                .map(|(name, keys)| build_field(name, keys, total, builder));
            Ok(Self {
                fields: fields.collect::<Result<_>>()?,
                class_name: schema
                    .cls_name
                    .clone()
                    .or_else(|| Some(schema.cls.as_ref()?.as_class()?.name())),
                lookup: Lookup::of(&config),
                strict: builder.strict(schema.strict),
                extra,
                extra_values: build_extras(
                    "extras_schema",
                    schema.extras_schema.as_ref(),
                    extra,
                    builder,
                )?,
            })
        })
    }
}

fn build_field(
    name: &Str,
    keys: &TypedDictField,
    total: bool,
    builder: &mut Builder,
) -> Result<(Field, IfAbsent)> {
    let field = Field::build(name, &keys.schema, keys.validation_alias.as_ref(), builder)?;
    if keys.required == Some(true) && field.has_default() {
        return Err(schema_error(format!(
            "Field '{name}': a required field cannot have a default value"
        )));
    }
    if !keys.required.unwrap_or(total) {
        return Ok((field, IfAbsent::Skip));
    }
    if field.omits_on_error() {
        return Err(schema_error(format!(
            "Field '{name}': 'on_error = omit' cannot be set for required fields"
        )));
    }
    Ok((field, IfAbsent::Report(ErrorType::Missing)))
}

impl Validate for TypedDict {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let Some(source) = input.to_source(state.strict_or(self.strict)) else {
            return input.fail(ErrorType::DictType);
        };
        let mut reader = Reader::new(Owner::TypedDict, input, Some(source), self.lookup, state)?;
        reader.allow_partial(state)?;
        let output = Dict::with_capacity(self.fields.len());
        let mut given = 0;
        state.with_data(&output, |state| {
            self.fields.iter().try_for_each(|(field, if_absent)| {
                if let Some((value, origin)) =
                    reader.read(field, Access::keyword(*if_absent), state)?
                {
                    output.set_name(&field.name, value);
                    given += usize::from(origin != Origin::Default);
                }
                Checked::Ok(())
            })
        })?;
        let partial_key = reader.partial_key.clone();
        reader.extras(
            state.options.extra.unwrap_or(self.extra),
            ErrorType::ExtraForbidden,
            |key, item| {
                let validate = |state: &mut State| {
                    validate_extra(self.extra_values.as_ref(), item.input(), state)
                };
                output.set_name(
                    key,
                    allowing_partial(partial_key.as_ref() == Some(key), state, validate)?,
                );
                Ok(())
            },
        )?;
        reader.finish()?;
        state.add_fields_set(given);
        Ok(output.into())
    }

    fn name(&self, _: Naming) -> Option<String> {
        self.class_name.as_ref().map(Str::to_string)
    }
}
