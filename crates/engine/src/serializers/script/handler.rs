//! The `handler` of a wrap serializer.

use std::rc::Rc;

use modelpad_value::{Args, Class, ClassDef, Exception, Member, Object, Result, Value};

use crate::CORE_MODULE;
use crate::errors::PYDANTIC_OMIT;
use crate::serializers::node::Node;
use crate::serializers::selection::Selection;
use crate::serializers::walk::Position;

/// `SerializationCallable`
pub static SERIALIZATION_CALLABLE: ClassDef = ClassDef::new(CORE_MODULE, "SerializationCallable")
    .sealed()
    .members(&[
        Member::method("__call__", call),
        Member::nullary("__repr__", |this| {
            Ok(format!(
                "SerializationCallable(serializer={})",
                this.expect::<Handler>()?.node.name()
            )
            .into())
        }),
    ]);

pub(in crate::serializers) struct Handler {
    pub node: Rc<Node>,
    pub selection: Selection,
    pub at: Position,
}

impl Object for Handler {
    fn class(&self) -> Class {
        SERIALIZATION_CALLABLE.class()
    }
}

fn call(this: &Value, args: Args) -> Result<Value> {
    let handler = this.expect::<Handler>()?;
    let ([value], [key]) = args.bind("SerializationCallable.__call__", ["value"], ["index_key"])?;
    let selection = match key.and_then(Value::non_none) {
        None => Some(handler.selection.clone()),
        Some(key) if key.as_i64().is_some_and(|position| position >= 0) => {
            handler.selection.for_length(None)?.within(key, None)?
        }
        Some(key) => handler.selection.within(key, None)?,
    };
    handler.at.resume(
        &handler.node,
        value,
        &selection.ok_or_else(|| Exception::new(PYDANTIC_OMIT.class(), []))?,
    )
}
