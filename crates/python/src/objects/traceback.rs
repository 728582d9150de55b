//! Traceback objects: the frames that an exception has passed through, outermost first.

use std::rc::Rc;

use modelpad_value::{Class, ClassDef, Exception, Member, Object, Result, Shared, Value};

use super::frame_object;
use crate::bytecode::{Address, Code};
use crate::source::Location;
use crate::vm::Frame;

struct Traceback {
    code: Rc<Code>,
    address: Address,
    /// The frame and the next traceback. They never change; `Shared` frees long chains of them
    /// without deep recursion.
    links: Shared<(Option<Frame>, Value)>,
}

/// One frame of a traceback.
#[derive(Clone)]
pub struct TracebackEntry {
    /// The call.
    pub frame: Frame,
    /// What it was doing.
    pub location: Location,
}

/// The frames that `error` has passed through, outermost first.
pub fn traceback_entries(error: &Exception) -> Vec<TracebackEntry> {
    entries_from(&error.traceback())
}

pub(crate) fn entries_from(traceback: &Value) -> Vec<TracebackEntry> {
    let chain = std::iter::successors(traceback.downcast_rc::<Traceback>(), |link| {
        link.following().downcast_rc()
    });
    chain.filter_map(|link| link.entry()).collect()
}

pub(crate) fn extend_traceback(error: &Exception, frame: &Frame) {
    error.set_traceback(Value::object(Traceback {
        code: frame.code().clone(),
        address: frame.address(),
        links: Shared::new((Some(frame.clone()), error.traceback())),
    }));
}

impl Traceback {
    fn location(&self) -> Location {
        self.code.location_of(self.address)
    }

    fn following(&self) -> Value {
        self.links.borrow().1.clone()
    }

    fn entry(&self) -> Option<TracebackEntry> {
        Some(TracebackEntry {
            frame: self.links.borrow().0.clone()?,
            location: self.location(),
        })
    }
}

impl Object for Traceback {
    fn class(&self) -> Class {
        TRACEBACK.class()
    }
}

/// `types.TracebackType`.
pub static TRACEBACK: ClassDef = ClassDef::new("builtins", "traceback").sealed().members(&[
    Member::getter("tb_next", |this| {
        Ok(this.expect::<Traceback>()?.following())
    }),
    Member::getter("tb_lineno", |this| Ok(line(this)?.into())),
    Member::getter("tb_frame", |this| {
        let entry = this.expect::<Traceback>()?.entry();
        Ok(entry
            .map(|entry| frame_object(entry.frame, Some(entry.location.line())))
            .into())
    }),
]);

fn line(this: &Value) -> Result<usize> {
    Ok(this.expect::<Traceback>()?.location().line())
}
