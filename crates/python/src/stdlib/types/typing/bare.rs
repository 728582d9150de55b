//! The capitalised aliases of classes, before they are subscripted: `List`, `Dict`, `Callable`...

use std::cell::OnceCell;

use modelpad_value::{
    Class, ClassDef, Export, Member, Object, Result, Value, attribute_error, builtins, run,
    type_error,
};

use super::alias::{Alias, Style, named_mro_entries};
use super::build::{self, cached, subscript_items, type_argument, type_arguments};
use crate::stdlib::types::support::{is_dunder, singleton};

/// The description of one alias.
pub(super) struct BareDef {
    pub name: &'static str,
    module: &'static str,
    class: &'static str,
    arity: Arity,
}

#[derive(Clone, Copy)]
enum Arity {
    Exactly(usize),
    /// All but the first default to `None`.
    UpTo(usize),
    /// One, then the result of `__exit__`, which defaults to `bool | None`.
    ContextManager,
    Tuple,
    Callable,
}

const ABC: &str = "collections.abc";

static ALIASES: &[BareDef] = &[
    bare("AbstractSet", ABC, "Set", Arity::Exactly(1)),
    bare(
        "AsyncContextManager",
        "contextlib",
        "AbstractAsyncContextManager",
        Arity::ContextManager,
    ),
    bare("AsyncGenerator", ABC, "AsyncGenerator", Arity::UpTo(2)),
    bare("AsyncIterable", ABC, "AsyncIterable", Arity::Exactly(1)),
    bare("AsyncIterator", ABC, "AsyncIterator", Arity::Exactly(1)),
    bare("Awaitable", ABC, "Awaitable", Arity::Exactly(1)),
    bare("ByteString", ABC, "ByteString", Arity::Exactly(0)),
    bare("Callable", ABC, "Callable", Arity::Callable),
    bare("ChainMap", "collections", "ChainMap", Arity::Exactly(2)),
    bare("Collection", ABC, "Collection", Arity::Exactly(1)),
    bare("Container", ABC, "Container", Arity::Exactly(1)),
    bare(
        "ContextManager",
        "contextlib",
        "AbstractContextManager",
        Arity::ContextManager,
    ),
    bare("Coroutine", ABC, "Coroutine", Arity::Exactly(3)),
    bare("Counter", "collections", "Counter", Arity::Exactly(1)),
    bare(
        "DefaultDict",
        "collections",
        "defaultdict",
        Arity::Exactly(2),
    ),
    bare("Deque", "collections", "deque", Arity::Exactly(1)),
    bare("Dict", "builtins", "dict", Arity::Exactly(2)),
    bare("FrozenSet", "builtins", "frozenset", Arity::Exactly(1)),
    bare("Generator", ABC, "Generator", Arity::UpTo(3)),
    bare("Hashable", ABC, "Hashable", Arity::Exactly(0)),
    bare("ItemsView", ABC, "ItemsView", Arity::Exactly(2)),
    bare("Iterable", ABC, "Iterable", Arity::Exactly(1)),
    bare("Iterator", ABC, "Iterator", Arity::Exactly(1)),
    bare("KeysView", ABC, "KeysView", Arity::Exactly(1)),
    bare("List", "builtins", "list", Arity::Exactly(1)),
    bare("Mapping", ABC, "Mapping", Arity::Exactly(2)),
    bare("MappingView", ABC, "MappingView", Arity::Exactly(1)),
    bare("Match", "re", "Match", Arity::Exactly(1)),
    bare("MutableMapping", ABC, "MutableMapping", Arity::Exactly(2)),
    bare("MutableSequence", ABC, "MutableSequence", Arity::Exactly(1)),
    bare("MutableSet", ABC, "MutableSet", Arity::Exactly(1)),
    bare(
        "OrderedDict",
        "collections",
        "OrderedDict",
        Arity::Exactly(2),
    ),
    bare("Pattern", "re", "Pattern", Arity::Exactly(1)),
    bare("Reversible", ABC, "Reversible", Arity::Exactly(1)),
    bare("Sequence", ABC, "Sequence", Arity::Exactly(1)),
    bare("Set", "builtins", "set", Arity::Exactly(1)),
    bare("Sized", ABC, "Sized", Arity::Exactly(0)),
    bare("Tuple", "builtins", "tuple", Arity::Tuple),
    bare("Type", "builtins", "type", Arity::Exactly(1)),
    bare("ValuesView", ABC, "ValuesView", Arity::Exactly(1)),
];

pub(super) static EXPORTS: &[Export] = &[
    Export::value("AbstractSet", || named("AbstractSet")),
    Export::value("AsyncContextManager", || named("AsyncContextManager")),
    Export::value("AsyncGenerator", || named("AsyncGenerator")),
    Export::value("AsyncIterable", || named("AsyncIterable")),
    Export::value("AsyncIterator", || named("AsyncIterator")),
    Export::value("Awaitable", || named("Awaitable")),
    Export::value("ByteString", || named("ByteString")),
    Export::value("Callable", || named("Callable")),
    Export::value("ChainMap", || named("ChainMap")),
    Export::value("Collection", || named("Collection")),
    Export::value("Container", || named("Container")),
    Export::value("ContextManager", || named("ContextManager")),
    Export::value("Coroutine", || named("Coroutine")),
    Export::value("Counter", || named("Counter")),
    Export::value("DefaultDict", || named("DefaultDict")),
    Export::value("Deque", || named("Deque")),
    Export::value("Dict", || named("Dict")),
    Export::value("FrozenSet", || named("FrozenSet")),
    Export::value("Generator", || named("Generator")),
    Export::value("Hashable", || named("Hashable")),
    Export::value("ItemsView", || named("ItemsView")),
    Export::value("Iterable", || named("Iterable")),
    Export::value("Iterator", || named("Iterator")),
    Export::value("KeysView", || named("KeysView")),
    Export::value("List", || named("List")),
    Export::value("Mapping", || named("Mapping")),
    Export::value("MappingView", || named("MappingView")),
    Export::value("Match", || named("Match")),
    Export::value("MutableMapping", || named("MutableMapping")),
    Export::value("MutableSequence", || named("MutableSequence")),
    Export::value("MutableSet", || named("MutableSet")),
    Export::value("OrderedDict", || named("OrderedDict")),
    Export::value("Pattern", || named("Pattern")),
    Export::value("Reversible", || named("Reversible")),
    Export::value("Sequence", || named("Sequence")),
    Export::value("Set", || named("Set")),
    Export::value("Sized", || named("Sized")),
    Export::value("Tuple", || named("Tuple")),
    Export::value("Type", || named("Type")),
    Export::value("ValuesView", || named("ValuesView")),
];

const fn bare(
    name: &'static str,
    module: &'static str,
    class: &'static str,
    arity: Arity,
) -> BareDef {
    BareDef {
        name,
        module,
        class,
        arity,
    }
}

fn named(name: &'static str) -> Result<Value> {
    let def = ALIASES.iter().find(|def| def.name == name);
    let def = def.ok_or_else(|| attribute_error(name))?;
    Ok(singleton(name, || {
        let origin = OnceCell::new();
        Value::object(BareAlias { def, origin })
    }))
}

impl BareDef {
    pub fn check_instantiable(&self) -> Result<()> {
        if self.module != "builtins" {
            return Ok(());
        }
        Err(type_error(format!(
            "Type {} cannot be instantiated; use {}() instead",
            self.name, self.class
        )))
    }

    fn arguments(&self, key: &Value) -> Result<Vec<Value>> {
        let (items, name) = (subscript_items(key), self.name);
        let (least, most) = match self.arity {
            Arity::Tuple => {
                return type_arguments(&items, "Tuple[t0, t1, ...]: each t must be a type.");
            }
            Arity::Callable => return callable_arguments(key),
            Arity::Exactly(0) => {
                return Err(type_error(format!("typing.{name} is not a generic class")));
            }
            Arity::Exactly(count) => (count, count),
            Arity::UpTo(count) => (1, count),
            Arity::ContextManager => (1, 2),
        };
        let mut items = type_arguments(&items, "Parameters to generic types must be types.")?;
        if !(least..=most).contains(&items.len()) {
            let amount = if items.len() > most { "many" } else { "few" };
            let bound = if least < most { "at least " } else { "" };
            return Err(type_error(format!(
                "Too {amount} arguments for typing.{name}; actual {}, expected {bound}{least}",
                items.len()
            )));
        }
        let default = match self.arity {
            Arity::ContextManager => build::pipe(&(&builtins::BOOL).into(), &Value::None)?,
            _ => build::none_type(),
        };
        items.resize(most, default);
        Ok(items)
    }
}

/// The subscript of a `Callable` as one flat list, which ends with the result.
pub(crate) fn flatten_callable(key: &Value) -> Result<Vec<Value>> {
    let Some([taken, result]) = key.as_tuple().map(|items| &items[..]) else {
        return Err(type_error(
            "Callable must be used as Callable[[arg, ...], result].",
        ));
    };
    let mut flat = match taken {
        Value::List(taken) => taken.to_vec(),
        _ => subscript_items(taken),
    };
    flat.push(result.clone());
    Ok(flat)
}

fn callable_arguments(key: &Value) -> Result<Vec<Value>> {
    let complaint = "Callable[args, result]: result must be a type.";
    let flat = flatten_callable(key)?;
    flat.iter().map(|it| type_argument(it, complaint)).collect()
}

/// An unsubscripted alias. Its class's module is imported only when it is needed.
pub(super) struct BareAlias {
    def: &'static BareDef,
    origin: OnceCell<Class>,
}

impl BareAlias {
    pub fn origin(&self) -> Result<&Class> {
        if let Some(origin) = self.origin.get() {
            return Ok(origin);
        }
        let origin = run::import(self.def.module, self.def.class)?;
        let origin = origin.expect_class()?.clone();
        Ok(self.origin.get_or_init(|| origin))
    }
}

impl Object for BareAlias {
    fn class(&self) -> Class {
        BARE_ALIAS.class()
    }
}

pub(super) static BARE_ALIAS: ClassDef = ClassDef::new("typing", "_SpecialGenericAlias")
    .members(build::UNION_OPERATORS)
    .members(&[
        Member::getter("_name", name),
        Member::getter("__origin__", origin),
        Member::getter("_nparams", |this| match def(this)?.arity {
            Arity::Exactly(count) | Arity::UpTo(count) => Ok(count.into()),
            Arity::ContextManager | Arity::Callable => Ok(2.into()),
            Arity::Tuple => Ok((-1).into()),
        }),
        Member::constant("__module__", || Ok("typing".into())),
        Member::unary("__getattr__", |this, wanted| {
            match wanted.expect_str()?.as_str() {
                "__name__" | "__qualname__" => name(this),
                dunder if is_dunder(dunder) => Err(attribute_error(wanted)),
                other => origin(this)?.attr(other),
            }
        }),
        Member::nullary("__repr__", |this| {
            Ok(format!("typing.{}", def(this)?.name).into())
        }),
        Member::nullary("__reduce__", name),
        Member::unary("__getitem__", |this, key| {
            cached(this, key, || {
                let args = def(this)?.arguments(key)?;
                Ok(Alias::value(Style::Named(def(this)?), origin(this)?, args))
            })
        }),
        Member::none("__iter__"),
        Member::method("__call__", |this, args| {
            def(this)?.check_instantiable()?;
            origin(this)?.call(args)
        }),
        Member::unary("__mro_entries__", |this, bases| {
            Ok(named_mro_entries(&origin(this)?, this, &bases.to_vec()?))
        }),
        Member::unary("__instancecheck__", |this, object| {
            Ok(object.is_instance(&origin(this)?)?.into())
        }),
        Member::unary("__subclasscheck__", |this, class| {
            let class = origin(class).unwrap_or_else(|_| class.clone());
            Ok(class.is_subclass(&origin(this)?)?.into())
        }),
    ]);

fn def(this: &Value) -> Result<&'static BareDef> {
    Ok(this.expect::<BareAlias>()?.def)
}

fn name(this: &Value) -> Result<Value> {
    Ok(def(this)?.name.into())
}

fn origin(this: &Value) -> Result<Value> {
    Ok(this.expect::<BareAlias>()?.origin()?.into())
}
