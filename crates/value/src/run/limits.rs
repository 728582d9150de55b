//! The limits that keep any script from hanging or exhausting the program.

use std::cell::{Cell, RefCell};
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use crate::exception::{CANCELLED, LIMIT_EXCEEDED, RECURSION_ERROR};
use crate::{Exception, Result};

pub(super) const MIB: usize = 1 << 20;
/// The step limit and the cancel flag are looked at once in this many steps.
const STEPS_PER_CHECK: u64 = 1024;
/// Asking the system for the memory in use is slow, so it happens once in this many checks.
const CHECKS_PER_MEMORY_PROBE: u64 = 32;
/// Recursion stops while this much stack is still free.
const STACK_MARGIN: usize = 384 * 1024;

/// How much a run may do.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Limits {
    /// Steps of work: roughly loop turns, calls and items handled.
    pub steps: u64,
    /// Bytes of memory.
    pub memory: usize,
    /// Bytes of printed output.
    pub output: usize,
    /// Bits in one integer.
    pub int_bits: u64,
    /// Nested calls, Python and native together.
    pub depth: u32,
}

impl Limits {
    /// For a document that runs again on every keystroke.
    pub const INTERACTIVE: Self = Self {
        steps: 20_000_000,
        memory: 512 * MIB,
        output: 4 * MIB,
        int_bits: 1 << 20,
        depth: 8_000,
    };

    /// For a script that the user started and waits for.
    pub const BATCH: Self = Self {
        steps: 500_000_000,
        memory: 1024 * MIB,
        output: 1024 * MIB,
        int_bits: 1 << 22,
        ..Self::INTERACTIVE
    };

    /// No limit but what keeps the process from aborting.
    pub const NONE: Self = Self {
        steps: u64::MAX,
        memory: usize::MAX / 4,
        output: usize::MAX,
        int_bits: 1 << 32,
        ..Self::INTERACTIVE
    };

    /// The most bytes in one `str` or `bytes`. Working on one takes several times as many.
    pub(super) fn longest_text(self) -> usize {
        self.memory / 8
    }

    /// These limits, `factor` times as high. The depth stays, since the stack does not grow.
    pub fn times(self, factor: u32) -> Self {
        Self {
            steps: self.steps.saturating_mul(factor.into()),
            memory: self.memory.saturating_mul(factor as usize),
            output: self.output.saturating_mul(factor as usize),
            int_bits: self.int_bits.saturating_mul(factor.into()),
            depth: self.depth,
        }
    }
}

struct Meter {
    limits: Limits,
    cancel: Option<Arc<AtomicBool>>,
    steps: u64,
    steps_at_probe: u64,
    /// The process's memory at the first probe; the run is charged with the growth since.
    baseline_memory: Option<usize>,
    /// A limit that was passed where no error could be raised.
    deferred: Option<Exceeded>,
}

impl Meter {
    const fn new(limits: Limits, cancel: Option<Arc<AtomicBool>>) -> Self {
        Self {
            limits,
            cancel,
            steps: 0,
            steps_at_probe: 0,
            baseline_memory: None,
            deferred: None,
        }
    }

    fn memory_in_use(&mut self) -> usize {
        self.steps_at_probe = self.steps;
        let now = memory_stats::memory_stats().map_or(0, |stats| stats.physical_mem);
        now.saturating_sub(*self.baseline_memory.get_or_insert(now))
    }

    fn exceeded(&mut self) -> Option<Exceeded> {
        let cancelled = self.cancel.as_ref();
        if cancelled.is_some_and(|flag| flag.load(Ordering::Relaxed)) {
            return Some(Exceeded::Cancelled);
        }
        if self.steps > self.limits.steps {
            return Some(Exceeded::Steps);
        }
        if self.deferred.is_some() {
            return self.deferred.take();
        }
        let due = self.steps - self.steps_at_probe >= STEPS_PER_CHECK * CHECKS_PER_MEMORY_PROBE;
        (due && self.memory_in_use() > self.limits.memory).then_some(Exceeded::Memory)
    }
}

pub(super) enum Exceeded {
    Cancelled,
    Steps,
    Memory,
    Text,
}

impl From<Exceeded> for Exception {
    fn from(exceeded: Exceeded) -> Self {
        let limits = limits();
        match exceeded {
            Exceeded::Cancelled => CANCELLED.error("the run was stopped"),
            Exceeded::Steps => LIMIT_EXCEEDED.error(format!(
                "stopped at the limit of {} steps: is there an endless loop?",
                limits.steps
            )),
            Exceeded::Memory => LIMIT_EXCEEDED.error(format!(
                "this needs more than the memory limit of {} MiB",
                limits.memory / MIB
            )),
            Exceeded::Text => LIMIT_EXCEEDED.error(format!(
                "this needs more than the memory limit of {} MiB for one string",
                limits.longest_text() / MIB
            )),
        }
    }
}

thread_local! {
    static METER: RefCell<Meter> = const { RefCell::new(Meter::new(Limits::NONE, None)) };
    static UNCHECKED_STEPS: Cell<u64> = const { Cell::new(0) };
    static DEPTH_LEFT: Cell<u32> = const { Cell::new(Limits::NONE.depth) };
}

pub(super) fn install(limits: Limits, cancel: Option<Arc<AtomicBool>>) {
    METER.set(Meter::new(limits, cancel));
    UNCHECKED_STEPS.set(0);
    DEPTH_LEFT.set(limits.depth);
}

pub(super) fn cancel_by(flag: Arc<AtomicBool>) {
    METER.with_borrow_mut(|meter| meter.cancel = Some(flag));
}

/// The limits of this run.
pub fn limits() -> Limits {
    METER.with_borrow(|meter| meter.limits)
}

/// Gives the run a full allowance of steps again, as for each new statement of a session.
pub fn renew() {
    METER.with_borrow_mut(|meter| (meter.steps, meter.steps_at_probe) = (0, 0));
}

/// Counts one step. Every loop whose length a script controls calls this.
#[inline]
pub fn tick() -> Result<()> {
    charge(1)
}

/// Counts `steps` steps at once.
#[inline]
pub fn charge(steps: u64) -> Result<()> {
    let unchecked = UNCHECKED_STEPS.get().saturating_add(steps);
    UNCHECKED_STEPS.set(unchecked);
    if unchecked < STEPS_PER_CHECK {
        Ok(())
    } else {
        check()
    }
}

/// Counts steps where no error can be raised. The next step that can will check them.
pub(super) fn charge_later(steps: u64) {
    UNCHECKED_STEPS.set(UNCHECKED_STEPS.get().saturating_add(steps));
}

/// Makes the next step fail.
pub(super) fn fail_later(exceeded: Exceeded) {
    METER.with_borrow_mut(|meter| meter.deferred = Some(exceeded));
    charge_later(STEPS_PER_CHECK);
}

/// Whether the run may allocate this many more bytes.
pub(super) fn has_room(bytes: usize) -> bool {
    METER
        .with_borrow_mut(|meter| meter.memory_in_use().saturating_add(bytes) <= meter.limits.memory)
}

#[cold]
fn check() -> Result<()> {
    let exceeded = METER.with_borrow_mut(|meter| {
        meter.steps = meter.steps.saturating_add(UNCHECKED_STEPS.take());
        meter.exceeded()
    });
    exceeded.map_or(Ok(()), |exceeded| Err(exceeded.into()))
}

/// Asks before computing an integer of `bits` bits.
pub fn check_int_bits(bits: u64) -> Result<()> {
    let limit = limits().int_bits;
    if bits > limit {
        return Err(LIMIT_EXCEEDED.error(format!(
            "this integer is larger than the limit of {limit} bits"
        )));
    }
    // Big arithmetic is worse than linear in the number of machine words.
    let words = bits / 64;
    charge(words * words.isqrt() / 16)
}

/// One level of recursion, given back when dropped.
#[must_use]
pub struct Depth(());

/// Enters one level of recursion, or raises `RecursionError` before the stack can overflow.
#[inline]
pub fn descend() -> Result<Depth> {
    let left = DEPTH_LEFT.get();
    if left == 0 || stacker::remaining_stack().is_some_and(|free| free < STACK_MARGIN) {
        return Err(RECURSION_ERROR.error("maximum recursion depth exceeded"));
    }
    tick()?;
    DEPTH_LEFT.set(left - 1);
    Ok(Depth(()))
}

impl Drop for Depth {
    #[inline]
    fn drop(&mut self) {
        DEPTH_LEFT.set(DEPTH_LEFT.get() + 1);
    }
}
