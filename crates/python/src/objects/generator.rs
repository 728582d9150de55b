//! Generators.

use std::rc::Rc;

use modelpad_value::exception::{GENERATOR_EXIT, STOP_ITERATION};
use modelpad_value::{
    Args, Class, ClassDef, Exception, Member, Object, Result, Shared, Str, Value, builtins, run,
    runtime_error, type_error, value_error,
};

use super::{CodeObject, Function};
use crate::bytecode::Code;
use crate::vm::{self, Activation, Outcome};

pub(super) struct Generator {
    state: Shared<State>,
    code: Rc<Code>,
    name: Str,
    qualname: Str,
}

#[derive(Default)]
enum State {
    Paused(Box<Activation>),
    Running,
    #[default]
    Finished,
}

impl Generator {
    pub fn new(activation: Activation, function: &Function) -> Self {
        Self {
            state: Shared::new(State::Paused(Box::new(activation))),
            code: function.code.clone(),
            name: function.name(),
            qualname: function.qualname(),
        }
    }

    /// Sends in a value or throws in an exception.
    fn resume(&self, input: Result<Value>) -> Result<Outcome> {
        let _depth = run::descend()?;
        let mut activation = match self.state.replace(State::Running) {
            State::Paused(activation) => activation,
            State::Running => return Err(value_error("generator already executing")),
            State::Finished => {
                self.state.set(State::Finished);
                return input.map(|_| Outcome::Returned(Value::None));
            }
        };
        let outcome = match input {
            Err(thrown) => throw_into(&mut activation, thrown),
            sent => activation.resume(sent),
        };
        self.state.set(match outcome {
            Ok(Outcome::Yielded(_)) => State::Paused(activation),
            _ => State::Finished,
        });
        outcome.map_err(|error| {
            if !error.is_a(&STOP_ITERATION) {
                return error;
            }
            let wrapper = runtime_error("generator raised StopIteration");
            wrapper.set_context(Some(error.clone()));
            wrapper.caused_by(error)
        })
    }

    fn send(&self, value: Value) -> Result<Outcome> {
        if !value.is_none() && self.paused(|activation| !activation.has_started()) == Some(true) {
            return Err(type_error(
                "can't send non-None value to a just-started generator",
            ));
        }
        self.resume(Ok(value))
    }

    fn paused<T>(&self, read: impl FnOnce(&Activation) -> T) -> Option<T> {
        match &*self.state.borrow() {
            State::Paused(activation) => Some(read(activation)),
            _ => None,
        }
    }
}

/// Raises `thrown` where the generator is paused, first offering it to a `yield from` iterator.
fn throw_into(activation: &mut Activation, thrown: Exception) -> Result<Outcome> {
    let Some(delegate) = activation.delegate() else {
        return activation.resume(Err(thrown));
    };
    let offer = || {
        if thrown.is_a(&GENERATOR_EXIT) {
            delegate
                .attr_opt("close")?
                .map(|close| close.call(&[]))
                .transpose()?;
        } else if let Some(throw) = delegate.attr_opt("throw")? {
            return outcome_of(throw.call(&[thrown.value()]));
        }
        Err(thrown)
    };
    let input = match offer() {
        Ok(Outcome::Returned(result)) => Ok(result),
        Err(error) => Err(error),
        yielded => return yielded,
    };
    activation.end_delegation();
    activation.resume(input)
}

/// One step of `yield from iterator`.
pub(crate) fn send_to(iterator: &Value, sent: Value) -> Result<Outcome> {
    match (iterator.downcast::<Generator>(), sent) {
        (Some(generator), sent) => generator.send(sent),
        (None, Value::None) => outcome_of(iterator.call_method("__next__", &[])),
        (None, sent) => outcome_of(iterator.call_method("send", &[sent])),
    }
}

/// Reads the result of `__next__`, `send` or `throw`.
fn outcome_of(result: Result<Value>) -> Result<Outcome> {
    match result {
        Err(stop) if stop.is_a(&STOP_ITERATION) => {
            Ok(Outcome::Returned(stop.value().attr("value")?))
        }
        other => other.map(Outcome::Yielded),
    }
}

/// The reverse of [`outcome_of`].
fn result_of(outcome: Outcome) -> Result<Value> {
    match outcome {
        Outcome::Yielded(value) => Ok(value),
        Outcome::Returned(value) => Err(Exception::new(
            STOP_ITERATION.class(),
            value.non_none().cloned(),
        )),
    }
}

impl Drop for Generator {
    fn drop(&mut self) {
        if self.paused(Activation::needs_closing) == Some(true)
            && let State::Paused(activation) = self.state.take()
        {
            vm::close_later(*activation);
        }
    }
}

impl Object for Generator {
    fn class(&self) -> Class {
        GENERATOR.class()
    }

    fn next(&self) -> Option<Result<Option<Value>>> {
        Some(self.resume(Ok(Value::None)).map(|outcome| match outcome {
            Outcome::Yielded(value) => Some(value),
            Outcome::Returned(_) => None,
        }))
    }
}

/// `types.GeneratorType`.
pub static GENERATOR: ClassDef = ClassDef::new("builtins", "generator").sealed().members(&[
    Member::nullary("__iter__", |this| Ok(this.clone())),
    Member::nullary("__next__", |this| {
        result_of(generator(this)?.send(Value::None)?)
    }),
    Member::unary("send", |this, value| {
        result_of(generator(this)?.send(value.clone())?)
    }),
    Member::method("throw", throw),
    Member::nullary("close", close),
    Member::class_method("__class_getitem__", builtins::generic_alias),
    Member::nullary("__reduce__", |_| {
        Err(type_error("cannot pickle 'generator' object"))
    }),
    Member::nullary("__repr__", |this| {
        Ok(format!(
            "<generator object {} at {:#x}>",
            generator(this)?.qualname,
            this.id()
        )
        .into())
    }),
    Member::getter("__name__", |this| Ok(generator(this)?.name.clone().into())),
    Member::getter("__qualname__", |this| {
        Ok(generator(this)?.qualname.clone().into())
    }),
    Member::getter("gi_code", |this| {
        Ok(Value::object(CodeObject::Single(
            generator(this)?.code.clone(),
        )))
    }),
    Member::getter("gi_running", |this| {
        Ok(matches!(*generator(this)?.state.borrow(), State::Running).into())
    }),
    Member::getter("gi_suspended", |this| {
        Ok((generator(this)?.paused(Activation::has_started) == Some(true)).into())
    }),
    Member::getter("gi_frame", |this| {
        Ok(generator(this)?
            .paused(|paused| paused.frame().to_value())
            .into())
    }),
    Member::getter("gi_yieldfrom", |this| {
        Ok(generator(this)?
            .paused(|paused| paused.delegate().cloned())
            .into())
    }),
]);

fn generator(this: &Value) -> Result<&Generator> {
    this.expect()
}

fn throw(this: &Value, args: Args) -> Result<Value> {
    let ([kind], [detail, _]) = args.unpack("throw")?;
    let thrown = match detail.and_then(Value::non_none) {
        None => kind.clone(),
        Some(instance) if instance.is_instance(kind)? => instance.clone(),
        Some(argument) => kind.call(std::slice::from_ref(argument))?,
    };
    let Some(thrown) = vm::to_exception(&thrown)? else {
        return Err(type_error(format!(
            "exceptions must be classes or instances deriving from BaseException, not {}",
            kind.type_name()
        )));
    };
    result_of(generator(this)?.resume(Err(thrown))?)
}

fn close(this: &Value) -> Result<Value> {
    match generator(this)?.resume(Err(Exception::new(GENERATOR_EXIT.class(), []))) {
        Ok(Outcome::Returned(value)) => Ok(value),
        Ok(Outcome::Yielded(_)) => Err(runtime_error("generator ignored GeneratorExit")),
        Err(error) if error.is_a(&GENERATOR_EXIT) => Ok(Value::None),
        Err(error) => Err(error),
    }
}
