//! Raising and catching exceptions, `finally` and `with`.

use modelpad_value::exception::{ASSERTION_ERROR, BASE_EXCEPTION};
use modelpad_value::{Class, Exception, Result, Value, runtime_error, type_error};

use super::{Activation, Handler, thread};
use crate::bytecode::Address;

/// Scripts can tie `__context__` into a loop, so a walk along it must end by itself.
const LONGEST_CONTEXT_WALK: usize = 1000;

impl Activation {
    pub(super) fn push_handler(&mut self, address: Address) {
        self.handlers.push(Handler {
            address,
            stack_height: self.stack.len(),
            loop_count: self.loops.len(),
            handled_height: thread::handled_count() - self.handled_base,
        });
    }

    /// Jumps to the innermost handler, or gives the error back if this call has none.
    pub(super) fn enter_handler(&mut self, error: Exception) -> Result<()> {
        let Some(handler) = self.handlers.pop().filter(|_| !error.is_fatal()) else {
            return Err(error);
        };
        self.stack.truncate(handler.stack_height);
        self.loops.truncate(handler.loop_count);
        while thread::handled_count() > self.handled_base + handler.handled_height {
            thread::stop_handling();
        }
        thread::start_handling(error);
        self.next = handler.address;
        Ok(())
    }

    /// Gives the exception that the block interrupted, if that is why it ran.
    pub(super) fn end_finally(&mut self) -> Option<Exception> {
        let Value::Int(address) = self.pop() else {
            return Some(thread::stop_handling());
        };
        self.next = address as Address;
        None
    }

    pub(super) fn assertion_error(&mut self, with_message: bool) -> Exception {
        Exception::new(ASSERTION_ERROR.class(), with_message.then(|| self.pop()))
    }

    pub(super) fn enter_with(&mut self) -> Result<()> {
        let manager = self.pop();
        let class = manager.class();
        let special = |name: &str, detail: &str| {
            let method = class.lookup(name).ok_or_else(|| {
                let class = class.message_name();
                type_error(format!(
                    "'{class}' object does not support the context manager protocol{detail}"
                ))
            })?;
            method.bind(Some(&manager), &class)
        };
        let enter = special("__enter__", "")?;
        self.push(special("__exit__", " (missed __exit__ method)")?);
        self.push(enter.call(&[])?);
        Ok(())
    }

    /// Gives the exception unless `__exit__` swallows it.
    pub(super) fn exit_with_exception(&mut self) -> Result<Option<Exception>> {
        let error = active_exception()?;
        let details = [error.class().into(), error.value(), error.traceback()];
        let swallowed = self.pop().call(&details)?.truthy()?;
        thread::stop_handling();
        Ok((!swallowed).then_some(error))
    }
}

pub(super) fn active_exception() -> Result<Exception> {
    thread::handled_exception().ok_or_else(|| runtime_error("No active exception to reraise"))
}

/// Whether `except classes:` takes the exception being handled.
pub(super) fn handled_matches(classes: &Value) -> Result<Value> {
    let actual = active_exception()?.class();
    let classes = caught_classes(classes)?;
    Ok(classes.iter().any(|class| actual.is_subclass(class)).into())
}

pub(super) fn caught_classes(classes: &Value) -> Result<Vec<&Class>> {
    let listed = classes
        .as_tuple()
        .map_or(std::slice::from_ref(classes), |tuple| tuple);
    let checked = listed.iter().map(|each| {
        each.as_class()
            .filter(|class| class.inherits(&BASE_EXCEPTION))
    });
    checked.collect::<Option<_>>().ok_or_else(|| {
        type_error("catching classes that do not inherit from BaseException is not allowed")
    })
}

/// The exception that `raise value` means, if `value` is an exception or its class.
pub(crate) fn to_exception(value: &Value) -> Result<Option<Exception>> {
    if !value
        .as_class()
        .is_some_and(|class| class.inherits(&BASE_EXCEPTION))
    {
        return Ok(Exception::from_value(value));
    }
    let made = value.call(&[])?;
    Exception::from_value(&made).map(Some).ok_or_else(|| {
        let found = made.class();
        type_error(format!(
            "calling {value:?} should have returned an instance of BaseException, not {found:?}"
        ))
    })
}

/// What `raise value from cause` raises: that exception, or the error of trying.
pub(super) fn raised(value: &Value, cause: Option<&Value>) -> Exception {
    let attempt = || {
        let error = to_exception(value)?;
        let error = error.ok_or_else(|| type_error("exceptions must derive from BaseException"))?;
        match cause {
            None => {}
            Some(Value::None) => error.set_cause(None),
            Some(cause) => match to_exception(cause)? {
                None => {
                    return Err(type_error(
                        "exception causes must derive from BaseException",
                    ));
                }
                cause => error.set_cause(cause),
            },
        }
        chain_to_handled(&error);
        Ok(error)
    };
    attempt().unwrap_or_else(|failure| failure)
}

/// Makes the exception being handled the `__context__` of `error`, without closing a loop.
pub(super) fn chain_to_handled(error: &Exception) {
    let is_error = |other: &Exception| other.value().is(&error.value());
    let Some(handled) = thread::handled_exception().filter(|handled| !is_error(handled)) else {
        return;
    };
    let chain = std::iter::successors(Some(handled.clone()), Exception::context);
    // An exception that was never raised is no other's context yet.
    let mut chain = chain.take(if error.traceback().is_none() {
        0
    } else {
        LONGEST_CONTEXT_WALK
    });
    if let Some(link) = chain.find(|link| link.context().as_ref().is_some_and(is_error)) {
        link.set_context(None);
    }
    error.set_context(Some(handled));
}
