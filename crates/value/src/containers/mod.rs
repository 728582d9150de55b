//! The storage behind the built-in containers. Their Python methods are in `builtins`.

mod dict;
mod index;
mod sequences;
mod set;
mod string;
mod table;

pub use dict::Dict;
pub use sequences::{Bytes, List, Tuple};
pub use set::Set;
pub use string::Str;
