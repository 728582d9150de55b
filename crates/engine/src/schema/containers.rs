//! Schemas of collections. An absent item schema accepts anything.

use super::CoreSchema;
use super::keys::keyed;

keyed! {
    /// `list`, `deque`, `set` and `frozenset`
    pub struct ListSchema {
        items_schema: Option<CoreSchema>,
        min_length: Option<usize>,
        max_length: Option<usize>,
        fail_fast: Option<bool>,
        strict: Option<bool>,
    }

    /// `tuple`
    pub struct TupleSchema {
        items_schema: Vec<CoreSchema>,
        /// The item that may repeat any number of times.
        variadic_item_index: Option<usize>,
        min_length: Option<usize>,
        max_length: Option<usize>,
        fail_fast: Option<bool>,
        strict: Option<bool>,
    }

    /// `generator`
    pub struct GeneratorSchema {
        items_schema: Option<CoreSchema>,
        min_length: Option<usize>,
        max_length: Option<usize>,
    }

    /// `dict`, `frozendict`, `ordered-dict` and `counter`
    pub struct DictSchema {
        keys_schema: Option<CoreSchema>,
        values_schema: Option<CoreSchema>,
        min_length: Option<usize>,
        max_length: Option<usize>,
        fail_fast: Option<bool>,
        strict: Option<bool>,
    }
}
