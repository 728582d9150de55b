//! `functools.lru_cache` and `functools.cache`.

use std::cell::Cell;

use modelpad_value::builtins::BoundMethod;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Member, Object, Result, Shared, Value, run, type_error,
};

use super::update_wrapper;
use crate::builtins::only;

const DEFAULT_SIZE: usize = 128;

struct Cached {
    function: Shared<Value>,
    max_size: Option<usize>,
    typed: bool,
    /// The results by their arguments, least recently used first.
    results: Dict,
    hits: Cell<usize>,
    misses: Cell<usize>,
    attributes: Dict,
}

impl Object for Cached {
    fn class(&self) -> Class {
        CACHED.class()
    }

    fn dict(&self) -> Option<Dict> {
        Some(self.attributes.clone())
    }
}

impl Cached {
    fn key(&self, args: Args) -> Value {
        let names = Value::tuple(args.keywords.iter().map(|(name, _)| name));
        let values = args
            .positional
            .iter()
            .chain(args.keywords.iter().map(|(_, value)| value));
        let mut key: Vec<Value> = values.clone().cloned().chain([names]).collect();
        if self.typed {
            key.extend(values.map(|value| Value::from(value.class())));
        }
        match args.positional {
            // As in Python, a lone int or str is its own key, and so differs from an equal float.
            [only @ (Value::Int(_) | Value::Str(_))] if args.keywords.is_empty() => only.clone(),
            _ => Value::tuple(key),
        }
    }

    fn result_for(&self, args: Args) -> Result<Value> {
        let key = self.key(args);
        let result = if let Some(known) = self.results.remove(&key)? {
            self.hits.update(|hits| hits + 1);
            known
        } else {
            self.misses.update(|misses| misses + 1);
            self.function.get().call(args)?
        };
        self.results.insert(key, result.clone())?;
        if self
            .max_size
            .is_some_and(|max_size| self.results.len() > max_size)
            && let Some(oldest) = self.results.keys().next()
        {
            self.results.remove(&oldest)?;
        }
        Ok(result)
    }
}

static CACHED: ClassDef = ClassDef::new("functools", "_lru_cache_wrapper").members(&[
    Member::method("__call__", |this, args| cached(this)?.result_for(args)),
    Member::method("__get__", |this, args| {
        let ([instance], [_owner]) = args.unpack("__get__")?;
        Ok(match instance {
            Value::None => this.clone(),
            _ => BoundMethod::bind(this.clone(), instance.clone()),
        })
    }),
    Member::nullary("cache_info", |this| {
        let own = cached(this)?;
        let figures = [
            own.hits.get().into(),
            own.misses.get().into(),
            own.max_size.into(),
            own.results.len().into(),
        ];
        run::import("_dispatch", "CacheInfo")?.call(&figures)
    }),
    Member::nullary("cache_parameters", |this| {
        let own = cached(this)?;
        Ok(Dict::from_names([
            ("maxsize", Value::from(own.max_size)),
            ("typed", own.typed.into()),
        ])
        .into())
    }),
    Member::nullary("cache_clear", |this| {
        let own = cached(this)?;
        own.results.clear();
        own.hits.set(0);
        own.misses.set(0);
        Ok(Value::None)
    }),
    Member::nullary("__reduce__", |this| this.attr("__qualname__")),
]);

fn cached(this: &Value) -> Result<&Cached> {
    this.expect()
}

fn wrap(function: &Value, max_size: Option<usize>, typed: bool) -> Result<Value> {
    if !function.is_callable() {
        return Err(type_error("the first argument must be callable"));
    }
    let wrapper = Value::object(Cached {
        function: Shared::new(function.clone()),
        max_size,
        typed,
        results: Dict::new(),
        hits: Cell::new(0),
        misses: Cell::new(0),
        attributes: Dict::new(),
    });
    update_wrapper(&wrapper, function)?;
    Ok(wrapper)
}

pub(super) fn cache(args: Args) -> Result<Value> {
    wrap(only(args, "cache")?, None, false)
}

pub(super) fn lru_cache(args: Args) -> Result<Value> {
    let ([], [first, typed]) = args.bind("lru_cache", [], ["maxsize", "typed"])?;
    let typed = typed.map_or(Ok(false), Value::truthy)?;
    let max_size = match first {
        None => Some(DEFAULT_SIZE),
        Some(Value::None) => None,
        Some(size) if size.is_int() => Some(size.to_i64_saturating()?.max(0) as usize),
        Some(function) if function.is_callable() => {
            return wrap(function, Some(DEFAULT_SIZE), typed);
        }
        Some(_) => {
            return Err(type_error(
                "Expected first argument to be an integer, a callable, or None",
            ));
        }
    };
    Ok(Value::function(
        "lru_cache.<locals>.decorating_function",
        move |args| wrap(only(args, "decorating_function")?, max_size, typed),
    ))
}
