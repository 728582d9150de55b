//! The short way through a model's fields, for the inputs that need none of a
//! [`Reader`](super::reader::Reader)'s bookkeeping: no aliases, no extras and no `info`.

use std::cell::OnceCell;
use std::rc::Rc;

use jiter::JsonValue;
use modelpad_value::{Layout, Packed, Value};

use super::field::Field;
use super::parts::{Contents, Parts};
use crate::errors::{Checked, ErrorType, Failure};
use crate::input::{Input, json_entry};
use crate::instance;
use crate::schema::ExtraBehavior;
use crate::state::State;
use crate::trace;

/// Stands for the fact that some fields can be read the short way.
pub(super) struct PlainFields {
    layout: OnceCell<Rc<Layout>>,
}

impl PlainFields {
    pub fn of(fields: &[Field]) -> Option<Self> {
        let fits = fields.len() <= Layout::MOST_KEYS && fields.iter().all(Field::is_plain);
        fits.then(|| Self {
            layout: OnceCell::new(),
        })
    }

    /// Validates `fields`, unless this input has to go the long way.
    #[inline]
    pub fn validate(
        &self,
        fields: &[Field],
        extra: ExtraBehavior,
        input: Input,
        state: &mut State,
    ) -> Option<Checked<Contents>> {
        if state.is_partial() || trace::is_on() {
            return None;
        }
        let has_no_extras = |keys: usize, has: &dyn Fn(&Field) -> bool| match extra {
            ExtraBehavior::Ignore => true,
            ExtraBehavior::Forbid => fields.iter().filter(|field| has(field)).count() == keys,
            ExtraBehavior::Allow => false,
        };
        match input {
            Input::Json(JsonValue::Object(entries)) => {
                let find = |field: &Field| json_entry(entries, &field.name);
                has_no_extras(entries.len(), &|field| find(field).is_some()).then(|| {
                    self.read(fields, input, state, |field, state| {
                        Some(field.node.validate(Input::Json(find(field)?), state))
                    })
                })
            }
            Input::Python(Value::Dict(dict)) => {
                has_no_extras(dict.len(), &|field| dict.has_name(&field.name)).then(|| {
                    self.read(fields, input, state, |field, state| {
                        let value = dict.get_name(&field.name)?;
                        Some(field.node.validate_value(&value, state))
                    })
                })
            }
            _ => None,
        }
    }

    /// `validate` gives `None` for a field that the input lacks.
    fn read(
        &self,
        fields: &[Field],
        input: Input,
        state: &mut State,
        validate: impl Fn(&Field, &mut State) -> Option<Checked>,
    ) -> Checked<Contents> {
        let mut values = Vec::with_capacity(fields.len());
        let mut given = 0_u64;
        let (mut errors, mut omitted) = (Vec::new(), Vec::new());
        for (position, field) in fields.iter().enumerate() {
            let outcome = match validate(field, state) {
                Some(Ok(value)) => {
                    given |= 1 << position;
                    values.push(value);
                    continue;
                }
                Some(Err(Failure::UseDefault)) | None => default(field, input, state),
                Some(failed) => failed,
            };
            values.push(match outcome {
                Ok(value) => value,
                Err(failure) => {
                    failure.at(&field.name).collect_into(&mut errors)?;
                    omitted.push(&field.name);
                    Value::None
                }
            });
        }
        Failure::unless_empty(errors)?;
        state.add_fields_set(given.count_ones() as usize);
        let names = || fields.iter().map(|field| field.name.clone());
        let layout = self.layout.get_or_init(|| instance::layout(names()).into());
        let packed = Packed {
            layout: Rc::clone(layout),
            values,
            marks: given,
        };
        if omitted.is_empty() {
            return Ok(Contents::Packed(packed));
        }
        let parts = Parts::from(packed);
        for name in omitted {
            parts.fields.remove_name(name);
        }
        Ok(Contents::Loose(parts))
    }
}

fn default(field: &Field, input: Input, state: &mut State) -> Checked {
    let default = field.node.default_value(state)?;
    default.map_or_else(|| input.fail(ErrorType::Missing), Ok)
}
