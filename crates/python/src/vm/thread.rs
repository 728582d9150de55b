//! What the calls in progress on this thread share: their frames, and the exceptions in hand.

use std::cell::{Cell, RefCell};

use modelpad_value::exception::{GENERATOR_EXIT, RECURSION_ERROR};
use modelpad_value::{Exception, Result};

use super::{Activation, Frame};
use crate::runtime;

const DEFAULT_RECURSION_LIMIT: usize = 1000;

struct Calls {
    frames: Vec<Frame>,
    /// The exceptions whose `except` and `finally` blocks are running, outermost first.
    handled: Vec<Exception>,
    recursion_limit: usize,
    /// Suspended generators that nothing refers to any more.
    abandoned: Vec<Activation>,
}

impl Calls {
    const fn new() -> Self {
        Self {
            frames: Vec::new(),
            handled: Vec::new(),
            recursion_limit: DEFAULT_RECURSION_LIMIT,
            abandoned: Vec::new(),
        }
    }
}

thread_local! {
    static CALLS: RefCell<Calls> = const { RefCell::new(Calls::new()) };
    static HAS_ABANDONED: Cell<bool> = const { Cell::new(false) };
}

/// Forgets what an earlier run left, as after a panic.
pub(crate) fn reset() {
    drop(CALLS.replace(Calls::new()));
}

/// The Python frame `depth` calls out from the innermost, as `sys._getframe(depth)` gives.
pub fn caller(depth: usize) -> Option<Frame> {
    CALLS.with_borrow(|calls| calls.frames.iter().rev().nth(depth).cloned())
}

/// Every Python frame, outermost first.
pub fn call_stack() -> Vec<Frame> {
    CALLS.with_borrow(|calls| calls.frames.clone())
}

/// The exception being handled, as `sys.exception()` gives.
pub fn handled_exception() -> Option<Exception> {
    CALLS.with_borrow(|calls| calls.handled.last().cloned())
}

pub(crate) fn recursion_limit() -> usize {
    CALLS.with_borrow(|calls| calls.recursion_limit)
}

pub(crate) fn set_recursion_limit(limit: usize) {
    CALLS.with_borrow_mut(|calls| calls.recursion_limit = limit);
}

/// Makes `frame` the innermost, and gives the number of exceptions that its callers handle.
#[inline]
pub(super) fn enter(frame: &Frame, handling: &mut Vec<Exception>) -> Result<usize> {
    let base = CALLS.with_borrow_mut(|calls| {
        (calls.frames.len() < calls.recursion_limit).then(|| {
            let base = calls.handled.len();
            calls.frames.push(frame.clone());
            if !handling.is_empty() {
                calls.handled.append(handling);
            }
            base
        })
    });
    base.ok_or_else(|| RECURSION_ERROR.error("maximum recursion depth exceeded"))
}

#[inline]
pub(super) fn leave(handled_base: usize, handling: &mut Vec<Exception>) {
    CALLS.with_borrow_mut(|calls| {
        calls.frames.pop();
        if calls.handled.len() > handled_base {
            handling.extend(calls.handled.drain(handled_base..));
        }
    });
}

pub(super) fn handled_count() -> usize {
    CALLS.with_borrow(|calls| calls.handled.len())
}

pub(super) fn start_handling(error: Exception) {
    CALLS.with_borrow_mut(|calls| calls.handled.push(error));
}

pub(super) fn stop_handling() -> Exception {
    let handled = CALLS.with_borrow_mut(|calls| calls.handled.pop());
    handled.expect("the compiler pairs each handler with one end")
}

/// Queues a dropped generator. Its `finally` blocks cannot run inside a destructor, where any
/// container might be borrowed.
pub(crate) fn close_later(generator: Activation) {
    if runtime::is_running() {
        CALLS.with_borrow_mut(|calls| calls.abandoned.push(generator));
        HAS_ABANDONED.set(true);
    }
}

#[inline]
pub(super) fn close_abandoned() -> Result<()> {
    if HAS_ABANDONED.get() {
        close_queued()
    } else {
        Ok(())
    }
}

#[cold]
fn close_queued() -> Result<()> {
    let _depth = modelpad_value::run::descend()?;
    HAS_ABANDONED.set(false);
    for mut generator in CALLS.with_borrow_mut(|calls| std::mem::take(&mut calls.abandoned)) {
        if generator.delegate().is_some() {
            generator.end_delegation();
            close_abandoned()?;
        }
        // Python also ignores what a generator raises while it is being collected.
        if let Err(error) = generator.resume(Err(Exception::new(GENERATOR_EXIT.class(), [])))
            && error.is_fatal()
        {
            return Err(error);
        }
    }
    Ok(())
}
