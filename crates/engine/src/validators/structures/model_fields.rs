//! `model-fields`: the fields and extras of a model, before they become an instance.

use std::cell::OnceCell;

use modelpad_value::{Dict, Packed, Result, Set, Str, Value};
use smallvec::SmallVec;

use super::field::{Field, Lookup, no_such_attribute, without};
use super::parts::{Contents, Parts};
use super::plain_fields::PlainFields;
use super::reader::{Access, IfAbsent, Origin, Owner, Reader};
use super::streamed_fields::StreamedFields;
use crate::errors::{Checked, ErrorType, Failure, schema_error};
use crate::extract;
use crate::input::{Input, Item, JsonStream};
use crate::schema::{CoreSchema, ExtraBehavior, ModelFieldsSchema};
use crate::state::State;
use crate::validators::{Assignment, Builder, Node, Validate};

const REQUIRED: Access = Access::keyword(IfAbsent::Report(ErrorType::Missing));

/// Builds the validator of `extras_schema` or `extras_keys_schema`.
pub(super) fn build_extras(
    key: &str,
    schema: Option<&CoreSchema>,
    behavior: ExtraBehavior,
    builder: &mut Builder,
) -> Result<Option<Node>> {
    if schema.is_some() && behavior != ExtraBehavior::Allow {
        return Err(schema_error(format!(
            "{key} can only be used if extra_behavior=allow"
        )));
    }
    builder.build_optional(schema)
}

pub(super) fn validate_extra(node: Option<&Node>, input: Input, state: &mut State) -> Checked {
    node.map_or_else(|| Ok(input.to_value()), |node| node.validate(input, state))
}

pub(crate) struct ModelFields {
    fields: Vec<Field>,
    plain: Option<PlainFields>,
    streamed: OnceCell<Option<StreamedFields>>,
    model_name: Str,
    lookup: Lookup,
    strict: bool,
    from_attributes: bool,
    extra: ExtraBehavior,
    extra_keys: Option<Node>,
    extra_values: Option<Node>,
}

impl ModelFields {
    pub fn build(schema: &ModelFieldsSchema, builder: &mut Builder) -> Result<Self> {
        let config = builder.config();
        let extra = schema
            .extra_behavior
            .or(config.extra_fields_behavior)
            .unwrap_or_default();
        let mut fields = Vec::with_capacity(schema.fields.len());
        for (name, keys) in &schema.fields {
            let field = Field::build(name, &keys.schema, keys.validation_alias.as_ref(), builder)?;
            fields.push(field.frozen(keys.frozen));
        }
        Ok(Self {
            plain: PlainFields::of(&fields),
            streamed: OnceCell::new(),
            fields,
            model_name: schema
                .model_name
                .clone()
                .unwrap_or_else(|| Str::intern("Model")),
            lookup: Lookup::of(&config),
            strict: builder.strict(schema.strict),
            from_attributes: schema
                .from_attributes
                .or(config.from_attributes)
                .unwrap_or(false),
            extra,
            extra_values: build_extras(
                "extras_schema",
                schema.extras_schema.as_ref(),
                extra,
                builder,
            )?,
            extra_keys: build_extras(
                "extras_keys_schema",
                schema.extras_keys_schema.as_ref(),
                extra,
                builder,
            )?,
        })
    }

    #[inline]
    pub(super) fn contents(&self, input: Input, state: &mut State) -> Checked<Contents> {
        let extra = state.options.extra.unwrap_or(self.extra);
        if let Some(plain) = &self.plain
            && self.lookup.for_call(state).is_ok()
            && let Some(outcome) = plain.validate(&self.fields, extra, input, state)
        {
            return outcome;
        }
        self.read_parts(input, state).map(Contents::Loose)
    }

    #[inline]
    pub(super) fn read_packed(&self, json: &mut JsonStream, state: &mut State) -> Option<Packed> {
        let streamed = self.streamed.get_or_init(|| {
            let lookup = self.lookup.for_call(&State::default()).ok()?;
            StreamedFields::of(&self.fields, lookup, self.extra)
        });
        streamed.as_ref()?.read(&self.fields, json, state)
    }

    #[inline(never)]
    fn read_parts(&self, input: Input, state: &mut State) -> Checked<Parts> {
        let from_attributes = state
            .options
            .from_attributes
            .unwrap_or(self.from_attributes);
        let Some(source) = input.to_fields(state.strict_or(self.strict), from_attributes)? else {
            return input.fail(ErrorType::ModelType.with([(&self.model_name).into()]));
        };
        let mut reader = Reader::new(Owner::Model, input, Some(source), self.lookup, state)?;
        let fields = Dict::with_capacity(self.fields.len());
        let mut given = SmallVec::<[&Str; 16]>::new();
        state.with_data(&fields, |state| {
            self.fields.iter().try_for_each(|field| {
                if let Some((value, origin)) = reader.read(field, REQUIRED, state)? {
                    fields.set_name(&field.name, value);
                    if origin != Origin::Default {
                        given.push(&field.name);
                    }
                }
                Checked::Ok(())
            })
        })?;
        let fields_set = Set::from_names(given.iter().copied());
        let behavior = state.options.extra.unwrap_or(self.extra);
        let extra = (behavior == ExtraBehavior::Allow).then(Dict::new);
        reader.extras(behavior, ErrorType::ExtraForbidden, |key, item| {
            let (key, value) =
                state.in_part(false, |state| self.validate_extra_entry(key, item, state))?;
            fields_set.insert(key.clone())?;
            Ok(extra
                .iter()
                .try_for_each(|extra| extra.insert(key.clone(), value.clone()))?)
        })?;
        reader.finish()?;
        state.add_fields_set(given.len());
        Ok(Parts {
            fields,
            extra: extra.into(),
            fields_set: fields_set.into(),
        })
    }

    fn validate_extra_entry(
        &self,
        key: &Str,
        item: &Item,
        state: &mut State,
    ) -> Checked<(Value, Value)> {
        let key = validate_extra(self.extra_keys.as_ref(), Input::Python(&key.into()), state);
        match (
            key,
            validate_extra(self.extra_values.as_ref(), item.input(), state),
        ) {
            (Err(Failure::Invalid(first)), Err(Failure::Invalid(second))) => {
                Err(Failure::Invalid([first, second].concat()))
            }
            (key, value) => Ok((key?, value?)),
        }
    }

    /// Validates an assignment to `all`, which holds the fields and the extras. Gives the fields
    /// and the extras afterwards.
    pub(super) fn assign_among(
        &self,
        all: Dict,
        name: &Str,
        value: &Value,
        state: &mut State,
    ) -> Checked<(Dict, Value)> {
        let allows_extra = state.options.extra.unwrap_or(self.extra) == ExtraBehavior::Allow;
        let valid = match self.fields.iter().find(|field| field.name == *name) {
            Some(field) => field.validate_assigned(&all, value, state)?,
            None if allows_extra => {
                let validate = |state: &mut State| {
                    validate_extra(self.extra_values.as_ref(), Input::Python(value), state)
                };
                state
                    .with_data(&without(&all, name), validate)
                    .map_err(|failure| failure.at(name))?
            }
            None => return Err(no_such_attribute(name, value).into()),
        };
        all.set_name(name, valid);
        if !allows_extra {
            return Ok((all, Value::None));
        }
        let taken = self
            .fields
            .iter()
            .filter_map(|field| Some((&field.name, all.remove_name(&field.name)?)));
        Ok((Dict::from_names(taken), all.into()))
    }
}

impl Validate for ModelFields {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        Ok(self.contents(input, state)?.into_parts().into_value())
    }

    fn assign(&self, assignment: Assignment, state: &mut State) -> Option<Checked> {
        let Assignment {
            target,
            field,
            value,
        } = assignment;
        let all = extract::dict(target).map_err(Failure::from);
        let outcome = all.and_then(|all| self.assign_among(all, field, value, state));
        let fields_set = Set::from_names([field]).into();
        Some(outcome.map(|(fields, extra)| {
            Parts {
                fields,
                extra,
                fields_set,
            }
            .into_value()
        }))
    }
}
