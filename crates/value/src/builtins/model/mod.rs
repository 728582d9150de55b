//! The classes that make up Python's object model.

mod descriptors;
mod function;
mod metaclass;
mod method;
mod object;
mod property;
mod reduce;
mod super_proxy;

pub(crate) use descriptors::{Access, Accessor, Slot};
pub use descriptors::{GETSET_DESCRIPTOR, MEMBER_DESCRIPTOR};
pub(crate) use function::NativeFunction;
pub use function::{BUILTIN_FUNCTION, METHOD_DESCRIPTOR};
pub use metaclass::{TYPE, generic_alias};
pub use method::{BoundMethod, CLASSMETHOD, ClassMethod, METHOD, STATICMETHOD, StaticMethod};
pub(crate) use object::default_dir;
pub use object::{ELLIPSIS_TYPE, NONE_TYPE, NOT_IMPLEMENTED_TYPE, OBJECT};
pub use property::{PROPERTY, Property};
pub use reduce::new_object;
pub use super_proxy::{SUPER, Super};
