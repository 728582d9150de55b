//! Conversions from Rust types to [`Value`].

use std::rc::Rc;

use num_bigint::BigInt;
use num_traits::ToPrimitive;

use crate::{Bytes, Class, ClassDef, Dict, Instance, List, Set, Str, Tuple, Value};

impl From<bool> for Value {
    #[inline]
    fn from(flag: bool) -> Self {
        Self::Bool(flag)
    }
}

impl From<i64> for Value {
    #[inline]
    fn from(int: i64) -> Self {
        Self::Int(int)
    }
}

impl From<i32> for Value {
    fn from(int: i32) -> Self {
        Self::Int(int.into())
    }
}

impl From<u32> for Value {
    fn from(int: u32) -> Self {
        Self::Int(int.into())
    }
}

impl From<u8> for Value {
    fn from(int: u8) -> Self {
        Self::Int(int.into())
    }
}

impl From<u64> for Value {
    fn from(int: u64) -> Self {
        i64::try_from(int).map_or_else(|_| BigInt::from(int).into(), Self::Int)
    }
}

impl From<usize> for Value {
    fn from(int: usize) -> Self {
        (int as u64).into()
    }
}

impl From<BigInt> for Value {
    fn from(int: BigInt) -> Self {
        crate::run::count_bytes((int.bits() / 8) as usize);
        int.to_i64()
            .map_or_else(|| Self::BigInt(Rc::new(int)), Self::Int)
    }
}

impl From<f64> for Value {
    #[inline]
    fn from(float: f64) -> Self {
        Self::Float(float)
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Str(text.into())
    }
}

impl From<String> for Value {
    fn from(text: String) -> Self {
        Self::Str(text.into())
    }
}

impl From<&String> for Value {
    fn from(text: &String) -> Self {
        Self::Str(text.as_str().into())
    }
}

impl From<char> for Value {
    fn from(character: char) -> Self {
        Self::Str(character.into())
    }
}

impl From<Str> for Value {
    #[inline]
    fn from(text: Str) -> Self {
        Self::Str(text)
    }
}

impl From<&Str> for Value {
    #[inline]
    fn from(text: &Str) -> Self {
        Self::Str(text.clone())
    }
}

impl From<Bytes> for Value {
    fn from(bytes: Bytes) -> Self {
        Self::Bytes(bytes)
    }
}

impl From<Tuple> for Value {
    #[inline]
    fn from(tuple: Tuple) -> Self {
        Self::Tuple(tuple)
    }
}

impl From<List> for Value {
    #[inline]
    fn from(list: List) -> Self {
        Self::List(list)
    }
}

impl From<Dict> for Value {
    #[inline]
    fn from(dict: Dict) -> Self {
        Self::Dict(dict)
    }
}

impl From<Set> for Value {
    #[inline]
    fn from(set: Set) -> Self {
        Self::Set(set)
    }
}

impl From<Class> for Value {
    #[inline]
    fn from(class: Class) -> Self {
        Self::Class(class)
    }
}

impl From<&Class> for Value {
    #[inline]
    fn from(class: &Class) -> Self {
        Self::Class(class.clone())
    }
}

impl From<&'static ClassDef> for Value {
    fn from(def: &'static ClassDef) -> Self {
        Self::Class(def.class())
    }
}

impl From<Instance> for Value {
    #[inline]
    fn from(instance: Instance) -> Self {
        Self::Instance(instance)
    }
}

impl From<&Value> for Value {
    #[inline]
    fn from(value: &Value) -> Self {
        value.clone()
    }
}

impl<T: Into<Value>> From<Option<T>> for Value {
    fn from(option: Option<T>) -> Self {
        option.map_or(Self::None, Into::into)
    }
}
