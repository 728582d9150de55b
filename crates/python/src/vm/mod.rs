//! The virtual machine. Each Python call is an [`Activation`], run by a Rust call.

mod calls;
mod classes;
mod containers;
mod dispatch;
mod exception_groups;
mod exceptions;
mod frame;
mod patterns;
mod thread;
mod type_params;
mod variables;

use std::rc::Rc;

use modelpad_value::{Dict, Exception, Iter, Result, Value};

pub use self::classes::{
    ClassStatement, PreparedClass, class_statement, prepare_class, resolve_bases,
};
pub(crate) use self::exceptions::to_exception;
pub use self::frame::Frame;
pub(crate) use self::frame::Slot;
pub use self::thread::{call_stack, caller, handled_exception};
pub(crate) use self::thread::{close_later, recursion_limit, reset, set_recursion_limit};
use crate::bytecode::{Address, Code};
use crate::objects;
use crate::program::Program;

/// Enough for most functions never to grow their stack.
const INITIAL_STACK: usize = 8;

/// The part of a call that only the machine sees.
pub(crate) struct Activation {
    frame: Frame,
    /// The next instruction.
    next: Address,
    stack: Vec<Value>,
    /// The items that the `for` loops in progress have left.
    loops: Vec<Iter>,
    handlers: Vec<Handler>,
    /// How many exceptions the callers were handling when this call last started or resumed.
    handled_base: usize,
    /// The exceptions that a suspended generator was handling.
    suspended_handling: Vec<Exception>,
    /// Whether the call is suspended in a `yield from`.
    delegating: bool,
}

/// Where an exception goes, and the state to restore for it.
struct Handler {
    address: Address,
    stack_height: usize,
    loop_count: usize,
    /// Counted from `handled_base`.
    handled_height: usize,
}

/// How running stopped, when not by an exception.
pub(crate) enum Outcome {
    Returned(Value),
    Yielded(Value),
}

/// How the instruction loop stopped, when not by a new exception.
enum Exit {
    Outcome(Outcome),
    /// An exception goes on its way with the traceback that it has.
    Propagate(Exception),
}

/// Runs module-level code. Names are looked up in `locals` if given, then `globals`.
pub(crate) fn run_code(code: &Rc<Code>, globals: &Dict, locals: Option<&Value>) -> Result<Value> {
    let frame = Frame::new(code.clone(), globals.clone(), locals.cloned(), Vec::new());
    Activation::new(frame).finish()
}

pub(crate) fn run_program(program: &Program, globals: &Dict, locals: Option<&Value>) -> Result<()> {
    program.issue_warnings(program.source().span())?;
    for statement in program.statements() {
        run_code(&statement.code, globals, locals)?;
    }
    Ok(())
}

/// Writes an integer straight onto the stack, which is much quicker than by way of a clone.
#[inline(always)]
fn push_copy(stack: &mut Vec<Value>, value: &Value) {
    match value {
        Value::Int(int) => stack.push(Value::Int(*int)),
        other => stack.extend_from_slice(std::slice::from_ref(other)),
    }
}

impl Activation {
    #[inline]
    pub fn new(frame: Frame) -> Self {
        Self {
            frame,
            next: 0,
            stack: Vec::with_capacity(INITIAL_STACK),
            loops: Vec::new(),
            handlers: Vec::new(),
            handled_base: 0,
            suspended_handling: Vec::new(),
            delegating: false,
        }
    }

    /// Runs code that does not yield.
    #[inline]
    pub fn finish(&mut self) -> Result<Value> {
        let (Outcome::Returned(value) | Outcome::Yielded(value)) = self.run(None)?;
        Ok(value)
    }

    pub fn frame(&self) -> &Frame {
        &self.frame
    }

    pub fn has_started(&self) -> bool {
        self.next > 0
    }

    /// Whether closing a suspended generator could run any of its code.
    pub fn needs_closing(&self) -> bool {
        !self.handlers.is_empty() || self.delegating
    }

    /// The iterator of the `yield from` in which a generator is suspended.
    pub fn delegate(&self) -> Option<&Value> {
        self.stack.last().filter(|_| self.delegating)
    }

    /// Leaves the `yield from`, whose iterator has ended; its result is the next thing sent.
    pub fn end_delegation(&mut self) {
        self.delegating = false;
        self.stack.pop();
        self.next += 1;
    }

    /// Starts or resumes a generator, sending it a value or an exception.
    pub fn resume(&mut self, input: Result<Value>) -> Result<Outcome> {
        self.delegating = false;
        match input {
            Ok(sent) => {
                if self.has_started() {
                    self.push(sent);
                }
                self.run(None)
            }
            Err(thrown) => self.run(Some(thrown)),
        }
    }

    fn run(&mut self, thrown: Option<Exception>) -> Result<Outcome> {
        self.handled_base = thread::enter(&self.frame, &mut self.suspended_handling)?;
        let outcome = self.run_with_handlers(thrown);
        thread::leave(self.handled_base, &mut self.suspended_handling);
        outcome
    }

    fn run_with_handlers(&mut self, mut thrown: Option<Exception>) -> Result<Outcome> {
        loop {
            let exit = match thrown.take() {
                Some(error) => Err(error),
                None => self.dispatch(),
            };
            let error = match exit {
                Ok(Exit::Outcome(outcome)) => return Ok(outcome),
                Ok(Exit::Propagate(error)) => error,
                Err(error) => {
                    if error.traceback().is_none() && error.context().is_none() {
                        exceptions::chain_to_handled(&error);
                    }
                    objects::extend_traceback(&error, &self.frame);
                    error
                }
            };
            self.enter_handler(error)?;
        }
    }

    #[inline]
    fn push(&mut self, value: impl Into<Value>) {
        self.stack.push(value.into());
    }

    #[inline]
    fn pop(&mut self) -> Value {
        self.stack.pop().expect("the compiler balances the stack")
    }

    /// Quicker than `pop`, for a value that is not wanted.
    #[inline(always)]
    fn drop_top(&mut self) {
        if matches!(self.peek(1), Value::None | Value::Bool(_) | Value::Int(_)) {
            // These own nothing, so this only spares the call of a destructor.
            std::mem::forget(self.stack.pop());
        } else {
            self.stack.truncate(self.stack.len() - 1);
        }
    }

    /// Pops two values, and gives them in the order they were pushed.
    #[inline]
    fn pop_pair(&mut self) -> (Value, Value) {
        let second = self.pop();
        (self.pop(), second)
    }

    fn pop_many(&mut self, count: u32) -> std::vec::Drain<'_, Value> {
        self.stack.drain(self.stack.len() - count as usize..)
    }

    /// The n-th value from the top, the top being 1.
    #[inline]
    fn peek(&self, depth: u32) -> &Value {
        &self.stack[self.stack.len() - depth as usize]
    }
}
