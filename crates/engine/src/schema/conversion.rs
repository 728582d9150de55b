//! Turning a schema into dicts without unfolding it. A node may be reached by many paths, and
//! their number can double with each level.

use std::cell::RefCell;

use modelpad_value::Dict;
use rustc_hash::FxHashMap;

use super::{CoreSchema, SchemaId};

thread_local! {
    /// The dicts made so far, while a conversion is going on.
    static MADE: RefCell<Option<FxHashMap<SchemaId, Dict>>> = const { RefCell::new(None) };
}

/// Ends the conversion when dropped.
struct Outermost;

impl Drop for Outermost {
    fn drop(&mut self) {
        MADE.take();
    }
}

/// The dict form of a child schema. One with children of its own is made once for all its parents.
pub(super) fn child_to_dict(schema: &CoreSchema) -> Dict {
    let mut is_leaf = true;
    schema.each_child(|_| is_leaf = false);
    if is_leaf {
        return schema.to_dict();
    }
    let _outermost = MADE.with_borrow(Option::is_none).then(|| Outermost);
    let known =
        MADE.with_borrow_mut(|made| made.get_or_insert_default().get(&schema.id()).cloned());
    known.unwrap_or_else(|| {
        let dict = schema.to_dict();
        MADE.with_borrow_mut(|made| {
            made.get_or_insert_default()
                .insert(schema.id(), dict.clone())
        });
        dict
    })
}
