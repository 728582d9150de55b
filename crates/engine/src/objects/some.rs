//! `Some`, which tells a default of `None` from no default.

use modelpad_value::{Class, ClassDef, Member, Object, Value};

use crate::CORE_MODULE;

/// `pydantic_core.Some`
pub static SOME: ClassDef = ClassDef::new(CORE_MODULE, "Some").sealed().members(&[
    Member::constructor(|_, args| {
        let ([value], []) = args.bind("Some.__new__", ["value"], [])?;
        Ok(some(value.clone()))
    }),
    Member::getter("value", |this| Ok(this.expect::<Present>()?.0.clone())),
    Member::constant("__match_args__", || Ok(Value::tuple(["value"]))),
    Member::class_method("__class_getitem__", |class, _| Ok(class.into())),
    Member::nullary("__repr__", |this| {
        Ok(format!("Some({})", this.expect::<Present>()?.0.repr()?).into())
    }),
]);

struct Present(Value);

impl Object for Present {
    fn class(&self) -> Class {
        SOME.class()
    }
}

/// `Some(value)`
pub fn some(value: Value) -> Value {
    Value::object(Present(value))
}
