//! `collections.abc`.

mod mapping;
mod sequence;
mod set;

use modelpad_value::{
    Args, Class, ClassDef, CollectionKind, Export, Member, ModuleDef, Result, Value,
};

use super::abc::{ABC_META, required};
use super::typing::{GENERIC_ALIAS, flatten_callable, generic_alias};

pub(super) static MODULE: ModuleDef = ModuleDef::new(
    "collections.abc",
    &[
        Export::class("AsyncGenerator", &ASYNC_GENERATOR),
        Export::class("AsyncIterable", &ASYNC_ITERABLE),
        Export::class("AsyncIterator", &ASYNC_ITERATOR),
        Export::class("Awaitable", &AWAITABLE),
        Export::class("Buffer", &BUFFER),
        Export::class("ByteString", &BYTE_STRING),
        Export::class("Callable", &CALLABLE),
        Export::class("Collection", &COLLECTION),
        Export::class("Container", &CONTAINER),
        Export::class("Coroutine", &COROUTINE),
        Export::class("Generator", &GENERATOR),
        Export::class("Hashable", &HASHABLE),
        Export::class("ItemsView", &ITEMS_VIEW),
        Export::class("Iterable", &ITERABLE),
        Export::class("Iterator", &ITERATOR),
        Export::class("KeysView", &KEYS_VIEW),
        Export::class("Mapping", &MAPPING),
        Export::class("MappingView", &MAPPING_VIEW),
        Export::class("MutableMapping", &MUTABLE_MAPPING),
        Export::class("MutableSequence", &MUTABLE_SEQUENCE),
        Export::class("MutableSet", &MUTABLE_SET),
        Export::class("Reversible", &REVERSIBLE),
        Export::class("Sequence", &SEQUENCE),
        Export::class("Set", &SET),
        Export::class("Sized", &SIZED),
        Export::class("ValuesView", &VALUES_VIEW),
    ],
);

/// `collections.abc.Container`.
pub static CONTAINER: ClassDef = interface("Container").members(&[required("__contains__")]);
/// `collections.abc.Hashable`.
pub static HASHABLE: ClassDef = interface("Hashable").members(&[required("__hash__")]);
/// `collections.abc.Iterable`.
pub static ITERABLE: ClassDef = interface("Iterable").members(&[required("__iter__")]);
/// `collections.abc.Sized`.
pub static SIZED: ClassDef = interface("Sized").members(&[required("__len__")]);
/// `collections.abc.Callable`.
pub static CALLABLE: ClassDef = interface("Callable")
    .members(&[required("__call__")])
    .members(&[Member::class_method(
        "__class_getitem__",
        subscript_callable,
    )]);
/// `collections.abc.Buffer`.
pub static BUFFER: ClassDef = interface("Buffer").members(&[required("__buffer__")]);
/// `collections.abc.Iterator`.
pub static ITERATOR: ClassDef = interface("Iterator")
    .bases(&[&ITERABLE])
    .members(&[required("__next__")])
    .members(&[Member::nullary("__iter__", |this| Ok(this.clone()))]);
/// `collections.abc.Reversible`.
pub static REVERSIBLE: ClassDef = interface("Reversible")
    .bases(&[&ITERABLE])
    .members(&[required("__reversed__")]);
/// `collections.abc.Generator`.
pub static GENERATOR: ClassDef = interface("Generator")
    .bases(&[&ITERATOR])
    .members(&[required("send"), required("throw")]);
/// `collections.abc.Collection`.
pub static COLLECTION: ClassDef = interface("Collection").bases(&[&SIZED, &ITERABLE, &CONTAINER]);
/// `collections.abc.Awaitable`.
pub static AWAITABLE: ClassDef = interface("Awaitable").members(&[required("__await__")]);
/// `collections.abc.Coroutine`.
pub static COROUTINE: ClassDef = interface("Coroutine")
    .bases(&[&AWAITABLE])
    .members(&[required("send"), required("throw")]);
/// `collections.abc.AsyncIterable`.
pub static ASYNC_ITERABLE: ClassDef = interface("AsyncIterable").members(&[required("__aiter__")]);
/// `collections.abc.AsyncIterator`.
pub static ASYNC_ITERATOR: ClassDef = interface("AsyncIterator")
    .bases(&[&ASYNC_ITERABLE])
    .members(&[required("__anext__")]);
/// `collections.abc.AsyncGenerator`.
pub static ASYNC_GENERATOR: ClassDef = interface("AsyncGenerator")
    .bases(&[&ASYNC_ITERATOR])
    .members(&[required("asend"), required("athrow")]);
/// `collections.abc.Sequence`.
pub static SEQUENCE: ClassDef = interface("Sequence")
    .bases(&[&REVERSIBLE, &COLLECTION])
    .collection(CollectionKind::Sequence)
    .members(&[required("__getitem__")])
    .members(sequence::READING);
/// `collections.abc.MutableSequence`.
pub static MUTABLE_SEQUENCE: ClassDef = interface("MutableSequence")
    .bases(&[&SEQUENCE])
    .members(&[
        required("__setitem__"),
        required("__delitem__"),
        required("insert"),
    ])
    .members(sequence::WRITING);
/// `collections.abc.ByteString`.
pub static BYTE_STRING: ClassDef = interface("ByteString").bases(&[&SEQUENCE]);
/// `collections.abc.Set`.
pub static SET: ClassDef = interface("Set")
    .bases(&[&COLLECTION])
    .collection(CollectionKind::Set)
    .members(set::READING);
/// `collections.abc.MutableSet`.
pub static MUTABLE_SET: ClassDef = interface("MutableSet")
    .bases(&[&SET])
    .members(&[required("add"), required("discard")])
    .members(set::WRITING);
/// `collections.abc.Mapping`.
pub static MAPPING: ClassDef = interface("Mapping")
    .bases(&[&COLLECTION])
    .collection(CollectionKind::Mapping)
    .members(&[required("__getitem__")])
    .members(mapping::READING);
/// `collections.abc.MutableMapping`.
pub static MUTABLE_MAPPING: ClassDef = interface("MutableMapping")
    .bases(&[&MAPPING])
    .members(&[required("__setitem__"), required("__delitem__")])
    .members(mapping::WRITING);
/// `collections.abc.MappingView`.
pub static MAPPING_VIEW: ClassDef = interface("MappingView")
    .bases(&[&SIZED])
    .members(mapping::VIEW);
/// `collections.abc.KeysView`.
pub static KEYS_VIEW: ClassDef = interface("KeysView")
    .bases(&[&MAPPING_VIEW, &SET])
    .members(mapping::KEYS);
/// `collections.abc.ItemsView`.
pub static ITEMS_VIEW: ClassDef = interface("ItemsView")
    .bases(&[&MAPPING_VIEW, &SET])
    .members(mapping::ITEMS);
/// `collections.abc.ValuesView`.
pub static VALUES_VIEW: ClassDef = interface("ValuesView")
    .bases(&[&MAPPING_VIEW, &COLLECTION])
    .members(mapping::VALUES);

const fn interface(name: &'static str) -> ClassDef {
    static SUBSCRIPT: [Member; 1] = [Member::class_method("__class_getitem__", subscript)];
    ClassDef::new("collections.abc", name)
        .metaclass(&ABC_META)
        .members(&SUBSCRIPT)
}

fn subscript(class: &Class, args: Args) -> Result<Value> {
    GENERIC_ALIAS
        .class()
        .call(&[&[class.into()], args.positional].concat())
}

fn subscript_callable(class: &Class, args: Args) -> Result<Value> {
    let ([key], []) = args.unpack("__class_getitem__")?;
    Ok(generic_alias(class.into(), flatten_callable(key)?))
}

/// The classes that any class with these methods counts as.
static STRUCTURAL: &[(&ClassDef, &[&str])] = &[
    (&CONTAINER, &["__contains__"]),
    (&HASHABLE, &["__hash__"]),
    (&ITERABLE, &["__iter__"]),
    (&SIZED, &["__len__"]),
    (&CALLABLE, &["__call__"]),
    (&BUFFER, &["__buffer__"]),
    (&ITERATOR, &["__iter__", "__next__"]),
    (&REVERSIBLE, &["__iter__", "__reversed__"]),
    (
        &GENERATOR,
        &["__iter__", "__next__", "send", "throw", "close"],
    ),
    (&COLLECTION, &["__len__", "__iter__", "__contains__"]),
    (&AWAITABLE, &["__await__"]),
    (&COROUTINE, &["__await__", "send", "throw", "close"]),
    (&ASYNC_ITERABLE, &["__aiter__"]),
    (&ASYNC_ITERATOR, &["__aiter__", "__anext__"]),
];

/// The abstract classes that a native class is registered with.
fn registrations(native: &ClassDef) -> &'static [&'static ClassDef] {
    static BYTES: [&ClassDef; 2] = [&BYTE_STRING, &BUFFER];
    static BYTE_ARRAY: [&ClassDef; 3] = [&BYTE_STRING, &BUFFER, &MUTABLE_SEQUENCE];
    static SINGLE: [(&[&str], &ClassDef); 9] = [
        (&["dict"], &MUTABLE_MAPPING),
        (&["mappingproxy"], &MAPPING),
        (&["list", "deque"], &MUTABLE_SEQUENCE),
        (&["tuple", "str", "range"], &SEQUENCE),
        (&["set"], &MUTABLE_SET),
        (&["frozenset"], &SET),
        (&["dict_keys", "odict_keys"], &KEYS_VIEW),
        (&["dict_items", "odict_items"], &ITEMS_VIEW),
        (&["dict_values", "odict_values"], &VALUES_VIEW),
    ];
    match native.name {
        "bytes" => &BYTES,
        "bytearray" => &BYTE_ARRAY,
        name => match SINGLE.iter().find(|(names, _)| names.contains(&name)) {
            Some((_, registered)) => std::slice::from_ref(registered),
            None => &[],
        },
    }
}

/// Whether `class` is one of this module's, and `candidate` counts as it without inheriting.
pub(super) fn recognizes(class: &Class, candidate: &Class) -> bool {
    if class.def().is_none_or(|def| def.module != MODULE.name) {
        return false;
    }
    let has = |method: &&str| candidate.lookup(*method).is_some_and(|it| !it.is_none());
    let mut structural = STRUCTURAL.iter().filter(|(def, _)| class.is(def));
    let mut registered = candidate
        .mro()
        .filter_map(Class::def)
        .flat_map(registrations);
    structural.any(|(_, methods)| methods.iter().all(has))
        || registered.any(|def| def.class().is_subclass(class))
}

fn iterator(items: impl Iterator<Item = Result<Value>> + 'static) -> Result<Value> {
    Ok(Value::iterator(&modelpad_value::builtins::ITERATOR, items))
}

/// Whether any of `items` passes `test`.
fn any(items: &Value, test: impl Fn(&Value) -> Result<bool>) -> Result<bool> {
    for item in items.iter()? {
        if test(&item?)? {
            return Ok(true);
        }
    }
    Ok(false)
}

/// Calls `method` until it raises `end`, which empties a collection.
fn drain(this: &Value, method: &str, end: &ClassDef) -> Result<Value> {
    loop {
        modelpad_value::run::tick()?;
        if unless_raised(this.call_method(method, Args::NONE), end)?.is_none() {
            return Ok(Value::None);
        }
    }
}

fn unless_raised(outcome: Result<Value>, expected: &ClassDef) -> Result<Option<Value>> {
    match outcome {
        Err(error) if error.is_a(expected) => Ok(None),
        outcome => outcome.map(Some),
    }
}
