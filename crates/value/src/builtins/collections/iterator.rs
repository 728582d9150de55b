//! Python iterators made from Rust ones.

use std::cell::Cell;

use crate::exception::STOP_ITERATION;
use crate::{Class, ClassDef, Exception, Member, Object, Result, Shared, Value, run, value_error};

type Items = Box<dyn Iterator<Item = Result<Value>>>;

pub(crate) struct NativeIterator {
    class: &'static ClassDef,
    /// Taken out while an item is computed, since that may run user code. Gone once exhausted.
    items: Shared<Option<Items>>,
    running: Cell<bool>,
}

impl NativeIterator {
    pub(crate) fn new(
        class: &'static ClassDef,
        items: impl Iterator<Item = Result<Value>> + 'static,
    ) -> Self {
        Self {
            class,
            items: Shared::new(Some(Box::new(items))),
            running: Cell::new(false),
        }
    }

    fn advance(&self) -> Result<Option<Value>> {
        if self.running.get() {
            return Err(value_error("iterator already executing"));
        }
        let _depth = run::descend()?;
        let Some(mut items) = self.items.take() else {
            return Ok(None);
        };
        self.running.set(true);
        let item = items.next();
        self.running.set(false);
        if item.is_some() {
            self.items.set(Some(items));
        }
        item.transpose()
    }
}

impl Object for NativeIterator {
    fn class(&self) -> Class {
        self.class.class()
    }

    fn next(&self) -> Option<Result<Option<Value>>> {
        Some(self.advance())
    }
}

/// The members that the class of a [`Value::iterator`] needs.
pub static ITERATOR_MEMBERS: &[Member] = &[
    Member::nullary("__iter__", |this| Ok(this.clone())),
    Member::nullary("__next__", |this| {
        let item = this.expect::<NativeIterator>()?.advance()?;
        item.ok_or_else(|| Exception::new(STOP_ITERATION.class(), []))
    }),
];

pub(crate) const fn iterator_class(name: &'static str) -> ClassDef {
    ClassDef::new("builtins", name)
        .sealed()
        .members(ITERATOR_MEMBERS)
}

/// The class of an iterator that has no more specific one.
pub static ITERATOR: ClassDef = iterator_class("iterator");
