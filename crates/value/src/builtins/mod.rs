//! The built-in classes and their methods.

mod collections;
mod format;
pub mod literal;
mod model;
pub(crate) mod number;
mod text;

pub(crate) use collections::NativeIterator;
pub use collections::{
    DICT, DICT_ITEMS, DICT_KEYS, DICT_VALUES, FROZENSET, ITERATOR, ITERATOR_MEMBERS, LIST,
    MAPPING_PROXY, MappingProxy, RANGE, Range, SET, SLICE, Slice, SliceIndices, TUPLE, sort,
};
pub use format::{Align, FormatSpec, Sign, format_float, format_template};
pub(crate) use model::{Access, Accessor, NativeFunction, Slot, default_dir};
pub use model::{
    BUILTIN_FUNCTION, BoundMethod, CLASSMETHOD, ClassMethod, ELLIPSIS_TYPE, GETSET_DESCRIPTOR,
    MEMBER_DESCRIPTOR, METHOD, METHOD_DESCRIPTOR, NONE_TYPE, NOT_IMPLEMENTED_TYPE, OBJECT,
    PROPERTY, Property, STATICMETHOD, SUPER, StaticMethod, Super, TYPE, generic_alias, new_object,
};
pub use number::{BOOL, COMPLEX, Complex, FLOAT, INT, float_to_int, parse_float, parse_int};
pub use text::{BYTEARRAY, BYTES, ByteArray, STR, decode, encode, is_identifier, is_space};

use crate::ClassDef;
pub use crate::module::MODULE;

/// The classes of the `builtins` module that this crate defines, exceptions aside.
pub static BUILTIN_TYPES: &[&ClassDef] = &[
    &BOOL,
    &BYTEARRAY,
    &BYTES,
    &CLASSMETHOD,
    &COMPLEX,
    &DICT,
    &FLOAT,
    &FROZENSET,
    &INT,
    &LIST,
    &OBJECT,
    &PROPERTY,
    &RANGE,
    &SET,
    &SLICE,
    &STATICMETHOD,
    &STR,
    &SUPER,
    &TUPLE,
    &TYPE,
];
