//! `id()`, numbered in order of first use rather than taken from the allocator.

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use crate::Value;

/// Ids look like CPython's addresses: twelve hex digits, fourteen decimal ones.
const FIRST_ID: u64 = 0x7f3a_5c10_2000;
const ID_SPACING: u64 = 0x40;

#[derive(PartialEq, Eq, Hash)]
enum Identity {
    Address(usize),
    Inline(std::mem::Discriminant<Value>, u64),
}

/// Each value is kept alive with its id, so that its address is never given to another.
#[derive(Default)]
struct Ids(RefCell<FxHashMap<Identity, (u64, Value)>>);

pub(crate) fn stable_id(value: &Value) -> u64 {
    let identity = match value.address() {
        Some(address) => Identity::Address(address),
        None => {
            let bits = value.as_float().map(f64::to_bits);
            let bits = bits.or(value.as_i64().map(i64::cast_unsigned));
            Identity::Inline(std::mem::discriminant(value), bits.unwrap_or(0))
        }
    };
    let ids = super::state::<Ids>();
    let mut ids = ids.0.borrow_mut();
    let next = FIRST_ID + ids.len() as u64 * ID_SPACING;
    ids.entry(identity).or_insert((next, value.clone())).0
}
