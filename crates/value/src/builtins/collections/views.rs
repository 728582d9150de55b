//! The views of a dict: its keys, values and items.

use super::{MappingProxy, iterator_class, set};
use crate::builtins::literal;
use crate::{Class, ClassDef, CollectionKind, Dict, Member, Object, Result, Value};
use crate::{guard_repr, runtime_error};

#[derive(Clone, Copy)]
pub(super) enum Part {
    Keys,
    Values,
    Items,
}

impl Part {
    fn pick(self, (key, value): (Value, Value)) -> Value {
        match self {
            Self::Keys => key,
            Self::Values => value,
            Self::Items => Value::tuple([key, value]),
        }
    }

    fn iterator_class(self) -> &'static ClassDef {
        static KEYS: ClassDef = iterator_class("dict_keyiterator");
        static VALUES: ClassDef = iterator_class("dict_valueiterator");
        static ITEMS: ClassDef = iterator_class("dict_itemiterator");
        match self {
            Self::Keys => &KEYS,
            Self::Values => &VALUES,
            Self::Items => &ITEMS,
        }
    }
}

pub(super) struct View {
    dict: Dict,
    part: Part,
}

impl View {
    pub(super) fn of(dict: &Value, part: Part) -> Result<Self> {
        Ok(Self {
            dict: dict.expect_dict()?.clone(),
            part,
        })
    }

    pub(super) fn iterator(&self) -> Value {
        let (dict, part, len) = (self.dict.clone(), self.part, self.dict.len());
        let mut entries = dict.iter();
        let items = std::iter::from_fn(move || {
            if dict.len() != len {
                return Some(Err(runtime_error(
                    "dictionary changed size during iteration",
                )));
            }
            entries.next().map(|entry| Ok(part.pick(entry)))
        });
        Value::iterator(part.iterator_class(), items)
    }

    pub(super) fn reversed(&self) -> Value {
        Value::iterator(
            self.part.iterator_class(),
            self.snapshot().into_iter().rev().map(Ok),
        )
    }

    fn snapshot(&self) -> Vec<Value> {
        self.dict
            .iter()
            .map(|entry| self.part.pick(entry))
            .collect()
    }
}

impl Object for View {
    fn class(&self) -> Class {
        match self.part {
            Part::Keys => DICT_KEYS.class(),
            Part::Values => DICT_VALUES.class(),
            Part::Items => DICT_ITEMS.class(),
        }
    }
}

static VIEW_MEMBERS: &[Member] = &[
    Member::nullary("__len__", |this| {
        Ok(this.expect::<View>()?.dict.len().into())
    }),
    Member::nullary("__iter__", |this| Ok(this.expect::<View>()?.iterator())),
    Member::nullary("__reversed__", |this| Ok(this.expect::<View>()?.reversed())),
    Member::getter("mapping", |this| {
        Ok(MappingProxy::wrap(
            this.expect::<View>()?.dict.clone().into(),
        ))
    }),
    Member::nullary("__repr__", |this| {
        let items = this.expect::<View>()?.snapshot();
        guard_repr(this, "...", || {
            Ok(format!(
                "{}([{}])",
                this.type_name(),
                literal::joined(items)?
            ))
        })
    }),
];

const fn set_like_view(name: &'static str) -> ClassDef {
    let class = ClassDef::new("builtins", name)
        .sealed()
        .collection(CollectionKind::Set);
    class.members(VIEW_MEMBERS).members(set::SET_LIKE_MEMBERS)
}

/// The class of `dict.keys()`.
pub static DICT_KEYS: ClassDef = set_like_view("dict_keys").members(&[
    Member::none("__hash__"),
    Member::unary("__contains__", |this, key| {
        Ok(this.expect::<View>()?.dict.contains(key)?.into())
    }),
]);

/// The class of `dict.items()`.
pub static DICT_ITEMS: ClassDef = set_like_view("dict_items").members(&[
    Member::none("__hash__"),
    Member::unary("__contains__", |this, item| {
        let Some([key, value]) = item.as_tuple().map(|pair| &**pair) else {
            return Ok(false.into());
        };
        let held = this.expect::<View>()?.dict.get(key)?;
        Ok(held.map_or(Ok(false), |held| held.same(value))?.into())
    }),
]);

/// The class of `dict.values()`.
pub static DICT_VALUES: ClassDef = ClassDef::new("builtins", "dict_values")
    .sealed()
    .members(VIEW_MEMBERS);
