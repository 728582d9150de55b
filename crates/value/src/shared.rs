//! Shared mutable state, and how it is freed.
//!
//! Values are reference counted. A cycle cannot be built without changing something that already
//! exists, so each [`Shared`] is remembered from its first change, and emptied when the run ends.

use std::any::Any;
use std::cell::{Cell, Ref, RefCell, RefMut};
use std::mem;
use std::rc::{Rc, Weak};

/// Dropping goes no deeper than this; the rest waits in a queue, so long chains spare the stack.
const MAX_DROP_DEPTH: u32 = 64;

thread_local! {
    static CHANGED: RefCell<Vec<Weak<dyn Clear>>> = const { RefCell::new(Vec::new()) };
    static DROP_DEPTH: Cell<u32> = const { Cell::new(0) };
    static DROP_QUEUE: RefCell<Vec<Box<dyn Any>>> = const { RefCell::new(Vec::new()) };
    static DROP_QUEUED: Cell<bool> = const { Cell::new(false) };
}

/// A shared, mutable `T` that is reset to its default when the run ends, which breaks cycles.
/// `Fixed` is an immutable part kept in the same allocation.
///
/// Never hold a borrow across anything that may run user code.
pub struct Shared<T: Default + 'static, Fixed: 'static = ()>(Rc<Node<T, Fixed>>);

struct Node<T: Default + 'static, Fixed> {
    fixed: Fixed,
    remembered: Cell<bool>,
    content: RefCell<T>,
}

impl<T: Default> Shared<T> {
    /// Shares `content`.
    pub fn new(content: T) -> Self {
        Self::with_fixed(content, ())
    }
}

impl<T: Default, Fixed> Shared<T, Fixed> {
    pub(crate) fn with_fixed(content: T, fixed: Fixed) -> Self {
        Self(Rc::new(Node {
            fixed,
            remembered: Cell::new(false),
            content: RefCell::new(content),
        }))
    }

    pub(crate) fn fixed(&self) -> &Fixed {
        &self.0.fixed
    }

    /// Reads the content.
    #[inline]
    pub fn borrow(&self) -> Ref<'_, T> {
        self.0.content.borrow()
    }

    /// Changes the content.
    #[inline]
    pub fn borrow_mut(&self) -> RefMut<'_, T> {
        if !self.0.remembered.replace(true) {
            remember(Rc::<Node<T, Fixed>>::downgrade(&self.0));
        }
        self.0.content.borrow_mut()
    }

    /// Changes how the content is stored, without making it refer to anything that it did not.
    pub(crate) fn rearrange(&self) -> RefMut<'_, T> {
        self.0.content.borrow_mut()
    }

    /// A copy of the content.
    pub fn get(&self) -> T
    where
        T: Clone,
    {
        self.borrow().clone()
    }

    /// Replaces the content.
    pub fn set(&self, content: T) {
        self.replace(content);
    }

    /// Replaces the content and returns the old one.
    pub fn replace(&self, content: T) -> T {
        mem::replace(&mut *self.borrow_mut(), content)
    }

    /// Takes the content, leaving the default.
    pub fn take(&self) -> T {
        self.0.content.take()
    }

    pub(crate) fn is_unique(&self) -> bool {
        Rc::strong_count(&self.0) == 1
    }

    /// Identifies the allocation for as long as it is alive.
    pub fn address(&self) -> usize {
        Rc::as_ptr(&self.0).addr()
    }
}

impl<T: Default, Fixed> Clone for Shared<T, Fixed> {
    fn clone(&self) -> Self {
        Self(Rc::clone(&self.0))
    }
}

impl<T: Default> Default for Shared<T> {
    fn default() -> Self {
        Self::new(T::default())
    }
}

impl<T: Default + 'static, Fixed> Drop for Node<T, Fixed> {
    fn drop(&mut self) {
        release(self.content.get_mut());
    }
}

/// Drops what `field` holds without deep recursion. An object that can hold another of its own
/// kind, outside a [`Shared`], calls this from its `Drop`, since a script can chain millions.
#[inline]
pub fn release<T: Default + 'static>(field: &mut T) {
    let content = mem::take(field);
    if too_deep_to_drop() {
        drop_later(Box::new(content));
    } else {
        drop_nested(|| drop(content));
    }
}

trait Clear {
    fn clear(&self);
}

impl<T: Default, Fixed> Clear for Node<T, Fixed> {
    fn clear(&self) {
        self.remembered.set(false);
        let content = self.content.try_borrow_mut();
        drop(content.map(|mut content| mem::take(&mut *content)));
    }
}

fn remember(node: Weak<dyn Clear>) {
    CHANGED.with_borrow_mut(|changed| {
        if changed.len() == changed.capacity() {
            changed.retain(|node| node.strong_count() > 0);
            changed.reserve(changed.len().max(256));
        }
        changed.push(node);
    });
}

/// Empties everything that this thread has changed, and so frees every cycle.
pub(crate) fn break_cycles() {
    for node in CHANGED.take().iter().filter_map(Weak::upgrade) {
        node.clear();
    }
}

#[inline]
pub(crate) fn too_deep_to_drop() -> bool {
    DROP_DEPTH.get() >= MAX_DROP_DEPTH
}

pub(crate) fn drop_later(content: Box<dyn Any>) {
    // The queue is gone only while the thread exits; the content is then dropped in place.
    let queued = DROP_QUEUE.try_with(|queue| queue.borrow_mut().push(content));
    DROP_QUEUED.set(queued.is_ok());
}

/// Runs `release` one level deeper; the outermost level then empties the queue.
#[inline]
pub(crate) fn drop_nested(release: impl FnOnce()) {
    let depth = DROP_DEPTH.get();
    DROP_DEPTH.set(depth + 1);
    release();
    if depth == 0 && DROP_QUEUED.get() {
        drop_queued();
    }
    DROP_DEPTH.set(depth);
}

#[cold]
fn drop_queued() {
    while let Ok(Some(content)) = DROP_QUEUE.try_with(|queue| queue.borrow_mut().pop()) {
        drop(content);
    }
    DROP_QUEUED.set(false);
}

#[cfg(test)]
mod tests {
    use std::rc::Rc;

    use crate::{BigInt, List, Value};

    #[test]
    fn a_cycle_is_freed() {
        let witness = Rc::new(BigInt::from(u64::MAX));
        let list = List::from(vec![Value::BigInt(Rc::clone(&witness))]);
        list.push(list.clone());
        drop(list);
        assert_eq!(Rc::strong_count(&witness), 2);
        super::break_cycles();
        assert_eq!(Rc::strong_count(&witness), 1);
    }

    #[test]
    fn a_long_chain_is_freed_without_deep_recursion() {
        let witness = Rc::new(BigInt::from(u64::MAX));
        let mut chain = Value::BigInt(Rc::clone(&witness));
        for _ in 0..100_000 {
            chain = Value::tuple([Value::list([chain])]);
        }
        drop(chain);
        assert_eq!(Rc::strong_count(&witness), 1);
    }
}
