//! `named-tuple`: from a sequence by position, or from a mapping by name.

use modelpad_value::{Class, Dict, Result, Str, Value};

use super::field::{Field, Lookup};
use super::reader::{Access, IfAbsent, Owner, Reader};
use crate::errors::{Checked, ErrorType};
use crate::extract;
use crate::input::{Input, Item, Source};
use crate::schema::{ExtraBehavior, NamedTupleSchema};
use crate::state::{Exactness, State};
use crate::validators::collections::Length;
use crate::validators::{Builder, Naming, Validate};

pub(crate) struct NamedTuple {
    class: Class,
    name: Str,
    fields: Vec<Field>,
    lookup: Lookup,
}

impl NamedTuple {
    pub fn build(schema: &NamedTupleSchema, builder: &mut Builder) -> Result<Self> {
        let class = extract::class(&schema.cls)?;
        let fields = schema.fields.iter().map(|keys| {
            Field::build(
                &keys.name,
                &keys.schema,
                keys.validation_alias.as_ref(),
                builder,
            )
        });
        Ok(Self {
            fields: fields.collect::<Result<_>>()?,
            name: schema.cls_name.clone().unwrap_or_else(|| class.name()),
            class,
            lookup: Lookup::of(&builder.config()),
        })
    }

    /// The items of a sequence, unless there are too many.
    fn positional<'a>(&self, input: Input<'a>) -> Checked<Vec<Item<'a>>> {
        let Some(mut items) = input.items()? else {
            return input.fail(ErrorType::NamedTupleType.with([(&self.name).into()]));
        };
        let length = Length {
            noun: "NamedTuple",
            min: None,
            max: Some(self.fields.len()),
        };
        let mut taken = Vec::with_capacity(self.fields.len());
        while let Some((index, item)) = items.next()? {
            length.check_max(index + 1, items.length, input)?;
            taken.push(item);
        }
        Ok(taken)
    }

    /// An instance of the class is read by name, so that its errors name the fields.
    fn by_name<'a>(&self, input: Input<'a>, state: &mut State) -> (Option<Source<'a>>, Lookup) {
        let instance = input
            .as_python()
            .filter(|value| value.class().is_subclass(&self.class));
        match instance.and_then(Value::as_tuple) {
            Some(items) => {
                let dict = Dict::from_names(
                    self.fields
                        .iter()
                        .map(|field| &field.name)
                        .zip(items.iter()),
                );
                (
                    Some(Source::Dict(dict)),
                    self.lookup.overridden(Some(false), Some(true)),
                )
            }
            None => {
                let is_loose = input
                    .as_python()
                    .is_some_and(|value| value.as_tuple().is_none() && !value.is_mapping());
                state.loosen(if is_loose {
                    Exactness::Lax
                } else {
                    Exactness::Strict
                });
                (input.to_source(false), self.lookup)
            }
        }
    }
}

impl Validate for NamedTuple {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let (source, lookup) = self.by_name(input, state);
        let by_keyword = source.is_some();
        let mut reader = Reader::new(Owner::NamedTuple, input, source, lookup, state)?;
        if !by_keyword {
            reader.positional = self.positional(input)?;
        }
        let mut values = Vec::with_capacity(self.fields.len());
        for (index, field) in self.fields.iter().enumerate() {
            let if_absent = if by_keyword {
                IfAbsent::Report(ErrorType::Missing)
            } else {
                IfAbsent::ReportAt(ErrorType::Missing, index)
            };
            let access = Access {
                position: Some(index),
                by_keyword,
                if_absent,
            };
            values.extend(reader.read(field, access, state)?.map(|(value, _)| value));
        }
        reader.extras(ExtraBehavior::Forbid, ErrorType::ExtraForbidden, |_, _| {
            Ok(())
        })?;
        reader.finish()?;
        Ok(self.class.call(&values)?)
    }

    fn name(&self, _: Naming) -> Option<String> {
        Some(self.name.to_string())
    }
}
