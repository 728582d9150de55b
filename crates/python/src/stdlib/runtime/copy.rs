//! `copy`, and the bit of `copyreg` that it stands on.

use modelpad_value::builtins::{self, BoundMethod, PROPERTY, RANGE};
use modelpad_value::exception::EXCEPTION;
use modelpad_value::{
    Args, ClassDef, Dict, Export, List, ModuleDef, Result, Set, Value, run, type_error,
};

use crate::builtins::only;
use crate::import;

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "copy",
    &[
        Export::function("copy", |args| copy(args.bind("copy", ["x"], [])?.0[0])),
        Export::function("deepcopy", |args| {
            let ([value], [memo]) = args.bind("deepcopy", ["x"], ["memo"])?;
            deepcopy(
                value,
                memo.and_then(Value::non_none)
                    .map(Value::expect_dict)
                    .transpose()?,
            )
        }),
        Export::function("replace", replace),
        Export::class("Error", &ERROR),
        Export::class("error", &ERROR),
    ],
);

pub(super) static COPYREG: ModuleDef = ModuleDef::new(
    "copyreg",
    &[
        Export::function("__newobj__", builtins::new_object),
        Export::value("dispatch_table", || Ok(Dict::new().into())),
        Export::function("pickle", |args| {
            let ([class, reducer], []) = args.bind("pickle", ["ob_type", "pickle_function"], [])?;
            run::import("copyreg", "dispatch_table")?.set_item(class.clone(), reducer.clone())?;
            Ok(Value::None)
        }),
    ],
);

static ERROR: ClassDef = ClassDef::new("copy", "Error").bases(&[&EXCEPTION]);

/// Whether even a deep copy is the value itself.
fn is_atomic(value: &Value) -> bool {
    match value {
        Value::Tuple(_)
        | Value::List(_)
        | Value::Dict(_)
        | Value::Set(_)
        | Value::FrozenSet(_)
        | Value::Instance(_) => false,
        Value::Object(_) => {
            let class = value.class();
            value.binds_as_method()
                || class.is(&PROPERTY)
                || class.is(&RANGE)
                || class.is(&crate::CODE)
        }
        _ => true,
    }
}

/// `copy.copy(value)`.
pub fn copy(value: &Value) -> Result<Value> {
    match value {
        Value::List(_) => Ok(List::from(value.to_vec()?).into()),
        Value::Dict(dict) => Ok(dict.copy().into()),
        Value::Set(set) => Ok(set.copy().into()),
        Value::Tuple(_) | Value::FrozenSet(_) => Ok(value.clone()),
        _ if is_atomic(value) => Ok(value.clone()),
        _ => value
            .call_special("__copy__", &[])
            .unwrap_or_else(|| rebuild(value, None)),
    }
}

/// `copy.deepcopy(value, memo)`.
pub fn deepcopy(value: &Value, memo: Option<&Dict>) -> Result<Value> {
    match (value, memo) {
        _ if is_atomic(value) => Ok(value.clone()),
        // The commonest defaults of fields need no memo.
        (Value::List(list), None) if list.borrow().iter().all(is_atomic) => copy(value),
        (Value::Dict(dict), None)
            if dict
                .iter()
                .all(|(key, item)| is_atomic(&key) && is_atomic(&item)) =>
        {
            copy(value)
        }
        _ => Memo(memo.cloned().unwrap_or_default()).copy(value),
    }
}

/// The copies made so far, by the `id` of their originals.
struct Memo(Dict);

impl Memo {
    fn remember(&self, original: &Value, copy: &Value) -> Result<()> {
        self.0.insert(original.id().into(), copy.clone())
    }

    fn copy(&self, value: &Value) -> Result<Value> {
        if is_atomic(value) {
            return Ok(value.clone());
        }
        if let Some(known) = self.0.get(&value.id().into())? {
            return Ok(known);
        }
        let _depth = run::descend()?;
        let copy = self.copy_new(value)?;
        self.remember(value, &copy)?;
        Ok(copy)
    }

    fn copy_all(&self, items: impl Iterator<Item = Value>) -> Result<Vec<Value>> {
        items
            .map(|item| run::tick().and_then(|()| self.copy(&item)))
            .collect()
    }

    fn copy_new(&self, value: &Value) -> Result<Value> {
        match value {
            Value::List(list) => {
                let copy = List::new();
                self.remember(value, &copy.clone().into())?;
                let items = self.copy_all(list.iter())?;
                *copy.borrow_mut() = items;
                Ok(copy.into())
            }
            Value::Dict(dict) => {
                let copy = Dict::with_capacity(dict.len());
                self.remember(value, &copy.clone().into())?;
                for (key, item) in dict.iter() {
                    run::tick()?;
                    copy.insert(self.copy(&key)?, self.copy(&item)?)?;
                }
                Ok(copy.into())
            }
            Value::Tuple(tuple) => {
                let items = self.copy_all(tuple.iter().cloned())?;
                let unchanged = items.iter().zip(tuple.iter()).all(|(new, old)| new.is(old));
                // A tuple that holds itself through a list has been copied on the way.
                let known = self.0.get(&value.id().into())?;
                Ok(known.unwrap_or_else(|| {
                    if unchanged {
                        value.clone()
                    } else {
                        Value::tuple(items)
                    }
                }))
            }
            Value::Set(set) => Ok(Set::from_items(self.copy_all(set.iter())?)?.into()),
            Value::FrozenSet(set) => Ok(Value::FrozenSet(Set::from_items(
                self.copy_all(set.iter())?,
            )?)),
            _ => match (
                value.downcast::<BoundMethod>(),
                value.attr_opt("__deepcopy__")?,
            ) {
                (Some(method), _) => Ok(BoundMethod::bind(
                    method.function.clone(),
                    self.copy(&method.receiver)?,
                )),
                (None, Some(hook)) if !hook.is_none() => hook.call(&[self.0.clone().into()]),
                _ => rebuild(value, Some(self)),
            },
        }
    }
}

/// The recipe for making `value` again: a global's name, or the tuple that `__reduce__` gives.
pub(super) fn reduce(value: &Value) -> Result<Value> {
    if let Some(copyreg) = import::loaded_module("copyreg")
        && let Some(reducer) = copyreg
            .attr("dispatch_table")?
            .expect_dict()?
            .get(&value.class().into())?
    {
        return reducer.call(std::slice::from_ref(value));
    }
    value.call_method("__reduce_ex__", &[Value::Int(4)])
}

/// Copies through the pickle protocol; with a memo, the parts are copied too.
fn rebuild(value: &Value, memo: Option<&Memo>) -> Result<Value> {
    let recipe = reduce(value)?;
    if recipe.as_str().is_some() {
        return Ok(value.clone());
    }
    let recipe = recipe.expect_tuple()?;
    let [make, arguments, ..] = &recipe[..] else {
        return Err(type_error(
            "__reduce__ must return a string or a tuple of 2 to 6 items",
        ));
    };
    let part = |index: usize| recipe.get(index).and_then(Value::non_none);
    let duplicate = |item: &Value| memo.map_or_else(|| Ok(item.clone()), |memo| memo.copy(item));
    let arguments = arguments
        .to_vec()?
        .iter()
        .map(duplicate)
        .collect::<Result<Vec<_>>>()?;
    let copy = make.call(&arguments)?;
    if let Some(memo) = memo {
        memo.remember(value, &copy)?;
    }
    if let Some(state) = part(2) {
        set_state(&copy, &duplicate(state)?)?;
    }
    for item in part(3).map(Value::iter).transpose()?.into_iter().flatten() {
        copy.call_method("append", &[duplicate(&item?)?])?;
    }
    for entry in part(4).map(Value::iter).transpose()?.into_iter().flatten() {
        let entry = entry?;
        copy.set_item(
            duplicate(&entry.get_item(&0.into())?)?,
            duplicate(&entry.get_item(&1.into())?)?,
        )?;
    }
    Ok(copy)
}

/// Gives a new object the state that `__getstate__` took from another.
pub(super) fn set_state(object: &Value, state: &Value) -> Result<()> {
    if let Some(hook) = object.attr_opt("__setstate__")? {
        return hook.call(std::slice::from_ref(state)).map(drop);
    }
    let (attributes, slots) = match state.as_tuple().map(|pair| &pair[..]) {
        Some([attributes, slots]) => (attributes, slots),
        _ => (state, &Value::None),
    };
    if !attributes.is_none() {
        object.attr("__dict__")?.expect_dict()?.update(attributes)?;
    }
    for (name, value) in slots.as_dict().into_iter().flat_map(Dict::names) {
        object.set_attr(&name, value)?;
    }
    Ok(())
}

fn replace(args: Args) -> Result<Value> {
    let object = only(args.positional.into(), "replace")?;
    let replaced = object.call_special("__replace__", Args::new(&[], args.keywords));
    replaced.unwrap_or_else(|| {
        Err(type_error(format!(
            "replace() does not support {} objects",
            object.type_name()
        )))
    })
}
