//! `isclass`, `isfunction` and the other tests.

use modelpad_value::builtins::{
    BUILTIN_FUNCTION, BoundMethod, METHOD, METHOD_DESCRIPTOR, MODULE, TYPE,
};
use modelpad_value::{Args, Export, Result, Value};

use crate::stdlib::types::abc::abstract_names;
use crate::{CODE, COROUTINE, FRAME, Function, GENERATOR, TRACEBACK};

pub(super) static EXPORTS: &[Export] = &[
    Export::function("isclass", |args| ask(args, |it| it.is_a(&TYPE))),
    Export::function("ismodule", |args| ask(args, |it| it.is_a(&MODULE))),
    Export::function("ismethod", |args| ask(args, |it| it.is_a(&METHOD))),
    Export::function("isfunction", |args| ask(args, is_function)),
    Export::function("isroutine", |args| ask(args, is_routine)),
    Export::function("isbuiltin", |args| {
        ask(args, |it| it.is_a(&BUILTIN_FUNCTION))
    }),
    Export::function("iscode", |args| ask(args, |it| it.is_a(&CODE))),
    Export::function("isframe", |args| ask(args, |it| it.is_a(&FRAME))),
    Export::function("istraceback", |args| ask(args, |it| it.is_a(&TRACEBACK))),
    Export::function("isgenerator", |args| ask(args, |it| it.is_a(&GENERATOR))),
    Export::function("isdatadescriptor", |args| {
        ask(args, Value::is_data_descriptor)
    }),
    Export::function("ismethoddescriptor", |args| ask(args, is_method_descriptor)),
    Export::function("isawaitable", |args| ask(args, is_awaitable)),
    Export::function("iscoroutine", |args| ask(args, |it| it.is_a(&COROUTINE))),
    Export::function("isgeneratorfunction", |args| {
        ask(args, |it| is_function_that(it, Function::is_generator))
    }),
    Export::function("iscoroutinefunction", |args| {
        ask(args, |it| is_function_that(it, Function::is_coroutine))
    }),
    Export::function("isabstract", |args| {
        ask(args, |it| {
            it.as_class()
                .is_some_and(|it| !abstract_names(it).is_empty())
        })
    }),
];

fn ask(args: Args, test: fn(&Value) -> bool) -> Result<Value> {
    let ([object], []) = args.unpack("predicate")?;
    Ok(test(object).into())
}

/// Whether scripts see this as a function that was defined in Python.
pub fn is_function(object: &Value) -> bool {
    object
        .class()
        .def()
        .is_some_and(|def| def.name == "function")
}

/// Whether this is any kind of function or method.
pub fn is_routine(object: &Value) -> bool {
    let kinds = [&METHOD, &BUILTIN_FUNCTION, &METHOD_DESCRIPTOR];
    is_function(object) || kinds.into_iter().any(|kind| object.is_a(kind))
}

fn is_method_descriptor(object: &Value) -> bool {
    let is_descriptor = object.class().lookup("__get__").is_some();
    is_descriptor && !object.is_data_descriptor() && !is_function(object)
}

fn is_awaitable(object: &Value) -> bool {
    object.class().lookup("__await__").is_some()
}

fn is_function_that(object: &Value, test: fn(&Function) -> bool) -> bool {
    let function = object
        .downcast::<BoundMethod>()
        .map_or(object, |it| &it.function);
    function.downcast().is_some_and(test)
}
