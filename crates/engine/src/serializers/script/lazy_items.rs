//! What an iterator is dumped to in Python mode: another iterator, which dumps each item on demand.

use std::cell::Cell;
use std::rc::Rc;

use modelpad_value::exception::STOP_ITERATION;
use modelpad_value::{Class, ClassDef, Exception, Member, Object, Result, Value, run};

use crate::CORE_MODULE;
use crate::schema::FilterSerSchema;
use crate::serializers::node::Node;
use crate::serializers::selection::Selection;
use crate::serializers::walk::Position;

static SERIALIZATION_ITERATOR: ClassDef = ClassDef::new(CORE_MODULE, "SerializationIterator")
    .sealed()
    .members(&[
        Member::getter("index", |this| {
            Ok(this.expect::<LazyItems>()?.index.get().into())
        }),
        Member::nullary("__iter__", |this| Ok(this.clone())),
        Member::nullary("__next__", |this| {
            this.expect::<LazyItems>()?
                .advance()?
                .ok_or_else(|| Exception::new(STOP_ITERATION.class(), []))
        }),
        Member::nullary("__repr__", |this| {
            let items = this.expect::<LazyItems>()?;
            Ok(format!(
                "SerializationIterator(index={}, iterator={})",
                items.index.get(),
                items.source.str()?
            )
            .into())
        }),
    ]);

pub(in crate::serializers) struct LazyItems {
    source: Value,
    node: Rc<Node>,
    filter: Option<FilterSerSchema>,
    selection: Selection,
    at: Position,
    index: Cell<usize>,
}

impl LazyItems {
    pub(in crate::serializers) fn new(
        source: Value,
        node: Rc<Node>,
        filter: Option<FilterSerSchema>,
        selection: Selection,
        at: Position,
    ) -> Self {
        Self {
            source,
            node,
            filter,
            selection,
            at,
            index: Cell::new(0),
        }
    }

    fn advance(&self) -> Result<Option<Value>> {
        let _depth = run::descend()?;
        while let Some(item) = self.source.next()? {
            run::tick()?;
            let index = self.index.replace(self.index.get() + 1);
            if let Some(within) = self.selection.within(&index.into(), self.filter.as_ref())? {
                return self.at.resume(&self.node, &item, &within).map(Some);
            }
        }
        Ok(None)
    }
}

impl Object for LazyItems {
    fn class(&self) -> Class {
        SERIALIZATION_ITERATOR.class()
    }
}
