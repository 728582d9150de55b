//! The storage of `bytes`, `tuple` and `list`.

use std::cell::{Ref, RefMut};
use std::ops::Deref;
use std::rc::Rc;

use crate::{Shared, Value, run, shared};

/// Immutable, shared bytes. It derefs to `[u8]`.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Bytes(Rc<[u8]>);

impl Deref for Bytes {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        &self.0
    }
}

impl From<&[u8]> for Bytes {
    fn from(bytes: &[u8]) -> Self {
        run::count_text(bytes.len());
        Self(bytes.into())
    }
}

impl From<Vec<u8>> for Bytes {
    fn from(bytes: Vec<u8>) -> Self {
        bytes.as_slice().into()
    }
}

/// An immutable, shared sequence. It derefs to `[Value]`.
#[derive(Clone, Debug, Default)]
pub struct Tuple(Rc<[Value]>);

impl Tuple {
    pub(crate) fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

impl Deref for Tuple {
    type Target = [Value];

    fn deref(&self) -> &[Value] {
        &self.0
    }
}

impl From<&[Value]> for Tuple {
    fn from(items: &[Value]) -> Self {
        run::count_bytes(size_of_val(items));
        Self(items.into())
    }
}

impl From<Vec<Value>> for Tuple {
    fn from(items: Vec<Value>) -> Self {
        run::count_bytes(size_of_val(items.as_slice()));
        Self(items.into())
    }
}

impl FromIterator<Value> for Tuple {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Self {
        Self(items.into_iter().collect())
    }
}

impl Drop for Tuple {
    fn drop(&mut self) {
        let Some(items) = Rc::get_mut(&mut self.0) else {
            return;
        };
        if shared::too_deep_to_drop() {
            shared::drop_later(Box::new(self.clone()));
        } else {
            shared::drop_nested(|| items.fill(Value::None));
        }
    }
}

/// A mutable, shared sequence.
#[derive(Clone, Default)]
pub struct List(Shared<Vec<Value>>);

impl List {
    /// An empty list.
    pub fn new() -> Self {
        Self::default()
    }

    /// The number of items.
    pub fn len(&self) -> usize {
        self.borrow().len()
    }

    /// Whether there are no items.
    pub fn is_empty(&self) -> bool {
        self.borrow().is_empty()
    }

    /// The item at `index`.
    #[inline]
    pub fn get(&self, index: usize) -> Option<Value> {
        self.borrow().get(index).cloned()
    }

    /// Appends an item.
    pub fn push(&self, item: impl Into<Value>) {
        let item = item.into();
        self.borrow_mut().push(item);
    }

    /// A copy of the items.
    pub fn to_vec(&self) -> Vec<Value> {
        self.0.get()
    }

    /// The items, one at a time. The list may change meanwhile, as in Python.
    pub fn iter(&self) -> impl Iterator<Item = Value> + use<> {
        let list = self.clone();
        (0..).map_while(move |index| list.get(index))
    }

    /// Reads the items. Release the borrow before anything that may run user code.
    #[inline]
    pub fn borrow(&self) -> Ref<'_, Vec<Value>> {
        self.0.borrow()
    }

    /// Changes the items. Release the borrow before anything that may run user code.
    #[inline]
    pub fn borrow_mut(&self) -> RefMut<'_, Vec<Value>> {
        self.0.borrow_mut()
    }

    pub(crate) fn address(&self) -> usize {
        self.0.address()
    }
}

impl From<Vec<Value>> for List {
    fn from(items: Vec<Value>) -> Self {
        run::count_bytes(size_of_val(items.as_slice()));
        Self(Shared::new(items))
    }
}

impl FromIterator<Value> for List {
    fn from_iter<I: IntoIterator<Item = Value>>(items: I) -> Self {
        Vec::from_iter(items).into()
    }
}
