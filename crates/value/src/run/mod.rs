//! The state of the run on this thread: its host, its limits and what it has allocated.
//!
//! Values also work outside any run, with the real clock and no limits but that on recursion.

mod host;
mod identity;
mod limits;
mod memory;

use std::any::{Any, TypeId};
use std::cell::RefCell;
use std::rc::Rc;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;

use rustc_hash::FxHashMap;

pub use host::{Host, Stream};
pub(crate) use identity::stable_id;
pub use limits::{Depth, Limits, charge, check_int_bits, descend, limits, renew, tick};
pub use memory::{append, make_room, reserve, reserve_text};
pub(crate) use memory::{count_bytes, count_text, reserve_ahead};

use crate::{Class, Module, Result, Str, Value, class, shared};

thread_local! {
    static HOST: RefCell<Option<Rc<dyn Host>>> = const { RefCell::new(None) };
    static STATE: RefCell<FxHashMap<TypeId, Rc<dyn Any>>> = RefCell::default();
}

/// A run in progress. A thread has one at a time.
///
/// Dropping it frees everything that the run made, cycles included, so no [`Value`] may outlive it.
#[must_use]
pub struct Run {
    // Holding an `Rc` also keeps a run on its thread.
    _host: Rc<dyn Host>,
}

impl Run {
    /// Starts a run. Setting `cancel`, from any thread, stops it within about a thousand steps.
    pub fn start(host: Rc<dyn Host>, limits: Limits, cancel: Arc<AtomicBool>) -> Self {
        HOST.set(Some(Rc::clone(&host)));
        limits::install(limits, Some(cancel));
        Self { _host: host }
    }

    /// Puts another flag in the place of the one that stops the run.
    pub fn cancel_by(&self, flag: Arc<AtomicBool>) {
        limits::cancel_by(flag);
    }
}

impl Drop for Run {
    fn drop(&mut self) {
        drop(HOST.take());
        drop(STATE.take());
        class::forget_per_run_classes();
        shared::break_cycles();
        limits::install(Limits::NONE, None);
    }
}

/// This run's one `T`, made on first use and dropped when the run ends.
pub fn state<T: Default + 'static>() -> Rc<T> {
    let existing = STATE.with_borrow(|state| state.get(&TypeId::of::<T>()).cloned());
    if let Some(Ok(existing)) = existing.map(Rc::downcast) {
        return existing;
    }
    let fresh = Rc::new(T::default());
    STATE.with_borrow_mut(|state| state.insert(TypeId::of::<T>(), Rc::clone(&fresh) as _));
    fresh
}

/// The run's host.
pub fn host() -> Rc<dyn Host> {
    HOST.with_borrow(Clone::clone)
        .unwrap_or_else(|| Rc::new(host::Standalone))
}

/// `from module import name`.
pub fn import(module: &str, name: &str) -> Result<Value> {
    let module = host().import(module)?;
    let global = module.downcast::<Module>();
    let global = global.map(|module| module.get(&Str::shared(name)));
    let global = global.transpose()?.flatten();
    global.map_or_else(|| module.attr(name), Ok)
}

/// `warnings.warn(message, category, stack_level)`, where level 1 is the innermost Python frame.
pub fn warn(category: &Class, message: &str, stack_level: usize) -> Result<()> {
    let warning = Value::from(category).call(&[message.into()])?;
    host().warn(warning, stack_level)
}
