//! `collections`.

mod counter;
mod default_dict;
mod deque;
mod ordered_dict;

use modelpad_value::{Args, Dict, Export, ModuleDef, Result, Value};

pub use self::counter::COUNTER;
pub use self::default_dict::DEFAULT_DICT;
pub use self::deque::DEQUE;
pub use self::ordered_dict::ORDERED_DICT;
use crate::types::named_tuple::namedtuple;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "collections",
    &[
        Export::function("namedtuple", namedtuple),
        Export::class("deque", &DEQUE),
        Export::class("defaultdict", &DEFAULT_DICT),
        Export::class("OrderedDict", &ORDERED_DICT),
        Export::class("Counter", &COUNTER),
        Export::from("_collections", "ChainMap"),
        Export::from("_collections", "UserDict"),
        Export::from("_collections", "UserList"),
        Export::from("_collections", "UserString"),
        Export::module("abc", "collections.abc"),
    ],
);

/// The entries that `dict(*args)` would have.
fn entries_of(args: Args, function: &str) -> Result<Dict> {
    let ([], [source]) = Args::from(args.positional).unpack(function)?;
    let entries = Dict::new();
    source.map(|source| entries.update(source)).transpose()?;
    entries.extend(&args.keywords_dict())?;
    Ok(entries)
}

/// `left | right`, as a mapping that `make` builds from the left operand.
fn merged(
    left: &Value,
    right: &Value,
    make: impl FnOnce(&Value) -> Result<Value>,
) -> Result<Value> {
    if left.as_dict().is_none() || right.as_dict().is_none() {
        return Ok(Value::NotImplemented);
    }
    let result = make(left)?;
    result.call_method("update", std::slice::from_ref(right))?;
    Ok(result)
}

/// The result of `__reduce__` for a mapping that is made from `arguments` and then filled.
fn reduce_mapping(this: &Value, arguments: Value) -> Result<Value> {
    let (state, items) = (
        this.call_method("__getstate__", &[])?,
        this.call_method("items", &[])?,
    );
    Ok(Value::tuple([
        this.class().into(),
        arguments,
        state,
        Value::None,
        items.python_iter()?,
    ]))
}
