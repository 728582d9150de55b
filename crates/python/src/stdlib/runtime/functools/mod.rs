//! `functools`.

mod cached_property;
mod lru_cache;
mod ordering;
mod partial;

use modelpad_value::{Args, Export, ModuleDef, Result, Value, type_error};

pub use self::cached_property::CACHED_PROPERTY;
pub use self::partial::{PARTIAL, PARTIAL_METHOD, Partial};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "functools",
    &[
        Export::function("wraps", wraps),
        Export::function("update_wrapper", update_wrapper_with),
        Export::value("WRAPPER_ASSIGNMENTS", || Ok(Value::tuple(ASSIGNED))),
        Export::value("WRAPPER_UPDATES", || Ok(Value::tuple(UPDATED))),
        Export::class("partial", &PARTIAL),
        Export::class("partialmethod", &PARTIAL_METHOD),
        Export::class("cached_property", &CACHED_PROPERTY),
        Export::function("lru_cache", lru_cache::lru_cache),
        Export::function("cache", lru_cache::cache),
        Export::function("reduce", reduce),
        Export::function("total_ordering", ordering::total_ordering),
        Export::function("cmp_to_key", ordering::cmp_to_key),
        Export::from("_dispatch", "singledispatch"),
        Export::from("_dispatch", "singledispatchmethod"),
    ],
);

const ASSIGNED: [&str; 6] = [
    "__module__",
    "__name__",
    "__qualname__",
    "__doc__",
    "__annotations__",
    "__type_params__",
];
const UPDATED: [&str; 1] = ["__dict__"];

/// `functools.update_wrapper(wrapper, wrapped)`.
pub fn update_wrapper(wrapper: &Value, wrapped: &Value) -> Result<()> {
    update_wrapper_with(Args::from(&[wrapper.clone(), wrapped.clone()])).map(drop)
}

fn update_wrapper_with(args: Args) -> Result<Value> {
    let ([wrapper, wrapped], [assigned, updated]) = args.bind(
        "update_wrapper",
        ["wrapper", "wrapped"],
        ["assigned", "updated"],
    )?;
    for name in assigned.map_or_else(|| Value::tuple(ASSIGNED).to_vec(), Value::to_vec)? {
        if let Some(value) = wrapped.attr_opt(name.expect_str()?)? {
            wrapper.set_attr(name.expect_str()?, value)?;
        }
    }
    for name in updated.map_or_else(|| Value::tuple(UPDATED).to_vec(), Value::to_vec)? {
        if let Some(entries) = wrapped.attr_opt(name.expect_str()?)? {
            wrapper
                .attr(name.expect_str()?)?
                .call_method("update", &[entries])?;
        }
    }
    wrapper.set_attr("__wrapped__", wrapped)?;
    Ok(wrapper.clone())
}

fn wraps(args: Args) -> Result<Value> {
    let ([wrapped], [assigned, updated]) =
        args.bind("wraps", ["wrapped"], ["assigned", "updated"])?;
    let keywords = [
        ("wrapped", Some(wrapped)),
        ("assigned", assigned),
        ("updated", updated),
    ];
    let keywords = keywords
        .into_iter()
        .filter_map(|(name, value)| Some((name.into(), value?.clone())));
    let function = Value::function("update_wrapper", update_wrapper_with);
    Value::from(&PARTIAL).call(Args::new(&[function], &keywords.collect::<Vec<_>>()))
}

fn reduce(args: Args) -> Result<Value> {
    let ([function, iterable], [initial]) = args.unpack("reduce")?;
    let mut items = initial.cloned().map(Ok).into_iter().chain(iterable.iter()?);
    let first = items
        .next()
        .ok_or_else(|| type_error("reduce() of empty iterable with no initial value"))?;
    items.try_fold(first?, |total, item| function.call(&[total, item?]))
}
