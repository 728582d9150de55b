//! Traceback objects: the frames that an exception has passed through, outermost first.

use modelpad_value::{Class, ClassDef, Exception, Member, Object, Result, Shared, Value};

use super::frame_object;
use crate::bytecode::Address;
use crate::source::Location;
use crate::vm::Frame;

struct Traceback {
    frame: Frame,
    address: Address,
    /// Never changed; `Shared` frees a long chain without deep recursion.
    next: Shared<Value>,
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
    let links = std::iter::successors(traceback.downcast_rc::<Traceback>(), |link| {
        link.next.borrow().downcast_rc()
    });
    let entry = |link: &Traceback| TracebackEntry {
        frame: link.frame.clone(),
        location: link.location(),
    };
    links.map(|link| entry(&link)).collect()
}

pub(crate) fn extend_traceback(error: &Exception, frame: &Frame) {
    error.set_traceback(Value::object(Traceback {
        frame: frame.clone(),
        address: frame.address(),
        next: Shared::new(error.traceback()),
    }));
}

impl Traceback {
    fn location(&self) -> Location {
        self.frame.code().location_of(self.address)
    }
}

impl Object for Traceback {
    fn class(&self) -> Class {
        TRACEBACK.class()
    }
}

/// `types.TracebackType`.
pub static TRACEBACK: ClassDef = ClassDef::new("builtins", "traceback").sealed().members(&[
    Member::getter("tb_next", |this| Ok(this.expect::<Traceback>()?.next.get())),
    Member::getter("tb_lineno", |this| Ok(line(this)?.into())),
    Member::getter("tb_frame", |this| {
        Ok(frame_object(
            this.expect::<Traceback>()?.frame.clone(),
            Some(line(this)?),
        ))
    }),
]);

fn line(this: &Value) -> Result<usize> {
    Ok(this.expect::<Traceback>()?.location().line())
}
