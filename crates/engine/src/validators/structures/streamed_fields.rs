//! Reading a model's fields from a [`JsonStream`].

use std::rc::Rc;

use modelpad_value::{Layout, Packed, Str, Value};

use super::field::{Field, Lookup};
use crate::input::JsonStream;
use crate::instance;
use crate::schema::{ExtraBehavior, PathItem};
use crate::state::State;
use crate::validators::wrappers::WithDefault;

/// What is known ahead about the JSON objects for some fields.
pub(super) struct StreamedFields {
    /// The key that each field is looked for under first.
    keys: Vec<Str>,
    /// Whether no field is looked for anywhere else, so that one without its key is absent.
    are_only_keys: bool,
    skips_other_keys: bool,
    layout: Rc<Layout>,
}

impl StreamedFields {
    /// `None` unless each field has a simple key of its own.
    pub fn of(fields: &[Field], lookup: Lookup, extra: ExtraBehavior) -> Option<Self> {
        if fields.len() > Layout::MOST_KEYS || extra == ExtraBehavior::Allow {
            return None;
        }
        let mut keys = Vec::with_capacity(fields.len());
        for field in fields {
            match field.paths(lookup).next()? {
                [PathItem::Key(key)] if JsonStream::needs_no_escape(key) && !keys.contains(key) => {
                    keys.push(key.clone());
                }
                _ => return None,
            }
        }
        Some(Self {
            keys,
            are_only_keys: fields.iter().all(|it| it.paths(lookup).count() == 1),
            skips_other_keys: extra == ExtraBehavior::Ignore,
            layout: instance::layout(fields.iter().map(|field| field.name.clone())).into(),
        })
    }

    #[inline]
    pub fn read(
        &self,
        fields: &[Field],
        json: &mut JsonStream,
        state: &mut State,
    ) -> Option<Packed> {
        let mut values = Vec::new();
        values.resize_with(fields.len(), Value::default);
        let (mut given, mut expected) = (0_u64, 0);
        json.object(|json| {
            // Keys mostly come in the order of the fields.
            if !self
                .keys
                .get(expected)
                .is_some_and(|key| json.take_key(key))
            {
                let key = json.key()?;
                match self.keys.iter().position(|known| *known == *key) {
                    Some(position) => expected = position,
                    None if self.skips_other_keys => return json.value().map(drop),
                    None => return None,
                }
            }
            values[expected] = fields[expected].node.read_json(json, state)?;
            given |= 1 << expected;
            expected += 1;
            Some(())
        })?;
        if given.count_ones() as usize != fields.len() {
            self.fill_defaults(fields, given, &mut values)?;
        }
        Some(Packed {
            layout: Rc::clone(&self.layout),
            values,
            marks: given,
        })
    }

    fn fill_defaults(&self, fields: &[Field], given: u64, values: &mut [Value]) -> Option<()> {
        if !self.are_only_keys {
            return None;
        }
        for position in (0..fields.len()).filter(|position| given >> position & 1 == 0) {
            let default = fields[position].node.downcast::<WithDefault>()?;
            values[position] = default.pure_default()?;
        }
        Some(())
    }
}
