//! Frames as scripts see them.

use modelpad_value::{Class, ClassDef, Member, Object, Result, Shared, Value, runtime_error};

use super::CodeObject;
use crate::vm::{self, Frame};

struct FrameObject {
    /// A frame can hold this object in a variable, so the link must be one that gets broken.
    frame: Shared<Option<Frame>>,
    /// The line at which a traceback passed through the frame.
    line: Option<usize>,
}

pub(crate) fn frame_object(frame: Frame, line: Option<usize>) -> Value {
    let link = Shared::default();
    link.set(Some(frame));
    Value::object(FrameObject { frame: link, line })
}

impl Object for FrameObject {
    fn class(&self) -> Class {
        FRAME.class()
    }
}

/// `types.FrameType`.
pub static FRAME: ClassDef = ClassDef::new("builtins", "frame").sealed().members(&[
    Member::getter("f_globals", |this| {
        Ok(frame(this)?.globals().clone().into())
    }),
    Member::getter("f_locals", |this| Ok(frame(this)?.locals())),
    Member::getter("f_code", |this| {
        Ok(Value::object(CodeObject::Single(
            frame(this)?.code().clone(),
        )))
    }),
    Member::getter("f_lineno", |this| Ok(line(this)?.into())),
    Member::getter("f_back", |this| {
        let (own, stack) = (frame(this)?, vm::call_stack());
        let pair = stack.windows(2).find(|pair| pair[1].is(&own));
        Ok(pair.map(|pair| pair[0].to_value()).into())
    }),
    Member::nullary("__repr__", |this| {
        let frame = frame(this)?;
        let (file, name) = (frame.code().source.name(), frame.name());
        Ok(format!(
            "<frame at {:#x}, file '{file}', line {}, code {name}>",
            this.id(),
            line(this)?
        )
        .into())
    }),
]);

fn frame(this: &Value) -> Result<Frame> {
    let frame = this.expect::<FrameObject>()?.frame.get();
    frame.ok_or_else(|| runtime_error("the frame's run has ended"))
}

fn line(this: &Value) -> Result<usize> {
    let current = frame(this)?.location().line();
    Ok(this.expect::<FrameObject>()?.line.unwrap_or(current))
}
