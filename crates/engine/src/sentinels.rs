//! `PydanticUndefined` and `MISSING`.

use std::cell::OnceCell;

use modelpad_value::exception::NOT_IMPLEMENTED_ERROR;
use modelpad_value::{Class, ClassDef, Member, Object, Result, Value, run};

use crate::CORE_MODULE;

/// `pydantic_core.PydanticUndefinedType`
pub static UNDEFINED_TYPE: ClassDef = ClassDef::new(CORE_MODULE, "PydanticUndefinedType")
    .sealed()
    .members(&[
        Member::constructor(|_, _| {
            Err(NOT_IMPLEMENTED_ERROR
                .error("Creating instances of \"UndefinedType\" is not supported"))
        }),
        Member::nullary("__repr__", |_| Ok("PydanticUndefined".into())),
        Member::nullary("__reduce__", |_| Ok("PydanticUndefined".into())),
        Member::nullary("__copy__", |this| Ok(this.clone())),
        Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
    ]);

struct Undefined;

impl Object for Undefined {
    fn class(&self) -> Class {
        UNDEFINED_TYPE.class()
    }
}

thread_local! {
    static UNDEFINED: Value = Value::object(Undefined);
}

/// `PydanticUndefined`, which stands for no value where `None` is a value.
pub fn undefined() -> Value {
    UNDEFINED.with(Value::clone)
}

/// `value is PydanticUndefined`
pub fn is_undefined(value: &Value) -> bool {
    value.downcast::<Undefined>().is_some()
}

/// This run's `MISSING`, once something has asked for it.
#[derive(Default)]
struct Missing(OnceCell<Value>);

/// `MISSING`, the value of a field that dumps leave out. It is a `typing_extensions.Sentinel`.
pub fn missing() -> Result<Value> {
    let state = run::state::<Missing>();
    if let Some(missing) = state.0.get() {
        return Ok(missing.clone());
    }
    let missing = run::import("typing_extensions", "Sentinel")?.call(&["MISSING".into()])?;
    Ok(state.0.get_or_init(|| missing).clone())
}

/// `value is MISSING`
pub fn is_missing(value: &Value) -> bool {
    matches!(value, Value::Instance(_) | Value::Object(_))
        && run::state::<Missing>()
            .0
            .get()
            .is_some_and(|missing| missing.is(value))
}
