//! The Python methods of the built-in collections.

mod dict;
mod iterator;
mod list;
mod mapping_proxy;
mod range;
pub(super) mod sequence;
mod set;
mod slice;
mod tuple;
mod views;

pub use dict::DICT;
pub(crate) use iterator::NativeIterator;
pub(super) use iterator::iterator_class;
pub use iterator::{ITERATOR, ITERATOR_MEMBERS};
pub use list::{LIST, sort};
pub use mapping_proxy::{MAPPING_PROXY, MappingProxy};
pub use range::{RANGE, Range};
pub use set::{FROZENSET, SET};
pub use slice::{SLICE, Slice, SliceIndices};
pub use tuple::TUPLE;
pub use views::{DICT_ITEMS, DICT_KEYS, DICT_VALUES};
