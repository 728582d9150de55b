//! Coroutines. Each is a generator that cannot be iterated, and `await` is its `yield from`.

use modelpad_value::{
    Args, Class, ClassDef, Member, Object, Result, Value, builtins, runtime_error, type_error,
};

use crate::builtins::only;

struct Coroutine {
    generator: Value,
}

impl Object for Coroutine {
    fn class(&self) -> Class {
        COROUTINE.class()
    }
}

/// `types.CoroutineType`.
pub static COROUTINE: ClassDef = ClassDef::new("builtins", "coroutine").sealed().members(&[
    Member::nullary("__await__", |this| unfinished(this).cloned()),
    Member::method("send", |this, args| {
        unfinished(this)?.call_method("send", args)
    }),
    Member::method("throw", |this, args| {
        unfinished(this)?.call_method("throw", args)
    }),
    Member::nullary("close", |this| {
        generator(this)?.call_method("close", &[])?;
        Ok(Value::None)
    }),
    Member::class_method("__class_getitem__", builtins::generic_alias),
    Member::nullary("__reduce__", |_| {
        Err(type_error("cannot pickle 'coroutine' object"))
    }),
    Member::nullary("__repr__", |this| {
        let name = this.attr("__qualname__")?.str()?;
        Ok(format!("<coroutine object {name} at {:#x}>", this.id()).into())
    }),
    Member::getter("__name__", |this| generator(this)?.attr("__name__")),
    Member::getter("__qualname__", |this| generator(this)?.attr("__qualname__")),
    Member::getter("cr_code", |this| generator(this)?.attr("gi_code")),
    Member::getter("cr_frame", |this| generator(this)?.attr("gi_frame")),
    Member::getter("cr_running", |this| generator(this)?.attr("gi_running")),
]);

/// The coroutine whose body is that of `generator`.
pub(super) fn around(generator: Value) -> Value {
    Value::object(Coroutine { generator })
}

/// The iterator that an `await` of the one argument delegates to.
pub(crate) fn awaited(args: Args) -> Result<Value> {
    let operand = only(args, "await")?;
    if operand.class().lookup("__await__").is_none() {
        return Err(type_error(format!(
            "object {} can't be used in 'await' expression",
            operand.type_name()
        )));
    }
    let iterator = operand.call_method("__await__", &[])?;
    if iterator.class().lookup("__next__").is_none() {
        return Err(type_error(format!(
            "__await__() returned non-iterator of type '{}'",
            iterator.type_name()
        )));
    }
    Ok(iterator)
}

fn generator(this: &Value) -> Result<&Value> {
    Ok(&this.expect::<Coroutine>()?.generator)
}

fn unfinished(this: &Value) -> Result<&Value> {
    let generator = generator(this)?;
    if generator.attr("gi_frame")?.is_none() && !generator.attr("gi_running")?.truthy()? {
        return Err(runtime_error("cannot reuse already awaited coroutine"));
    }
    Ok(generator)
}
