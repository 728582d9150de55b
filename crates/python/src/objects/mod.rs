//! The objects that only an interpreter has: functions, generators, code, frames and tracebacks.

mod arguments;
mod cell;
mod code;
mod coroutine;
mod frame;
mod function;
mod generator;
mod traceback;

pub use cell::CELL;
pub(crate) use cell::Cell;
pub use code::CODE;
pub(crate) use code::CodeObject;
pub use coroutine::COROUTINE;
pub(crate) use coroutine::awaited;
pub use frame::FRAME;
pub(crate) use frame::frame_object;
pub use function::{FUNCTION, Function, Parameter, ParameterKind};
pub use generator::GENERATOR;
pub(crate) use generator::send_to;
pub use traceback::{TRACEBACK, TracebackEntry, traceback_entries};
pub(crate) use traceback::{entries_from, extend_traceback};
