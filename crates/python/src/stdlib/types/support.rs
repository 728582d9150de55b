//! Small tools for writing Python-like classes and functions in Rust.

use std::cell::RefCell;

pub(super) use modelpad_value::builtins::is_identifier;
use modelpad_value::builtins::{Super, TUPLE};
use modelpad_value::{Args, Class, ClassDef, Dict, Member, Result, Set, Shared, Str, Value, run};
use rustc_hash::FxHashMap;

#[derive(Default)]
struct Singletons(RefCell<FxHashMap<&'static str, Value>>);

/// This run's one object called `name`.
pub fn singleton(name: &'static str, make: impl FnOnce() -> Value) -> Value {
    let singletons = run::state::<Singletons>();
    if let Some(existing) = singletons.0.borrow().get(name) {
        return existing.clone();
    }
    let made = make();
    singletons.0.borrow_mut().insert(name, made.clone());
    made
}

/// A value that may be computed on first use.
pub(super) struct Lazy {
    compute: Value,
    value: Shared<Option<Value>>,
}

impl Lazy {
    pub fn ready(value: Value) -> Self {
        Self {
            compute: Value::None,
            value: Shared::new(Some(value)),
        }
    }

    pub fn computed(compute: Value) -> Self {
        Self {
            compute,
            value: Shared::default(),
        }
    }

    pub fn get(&self) -> Result<Value> {
        if let Some(value) = self.value.get() {
            return Ok(value);
        }
        let value = self.compute.call(Args::NONE)?;
        self.value.set(Some(value.clone()));
        Ok(value)
    }
}

/// The positional arguments of a metaclass's `__new__`.
pub struct ClassParts {
    /// The class's name.
    pub name: Str,
    /// Its bases.
    pub bases: Vec<Class>,
    /// A copy of its body's namespace.
    pub namespace: Dict,
}

impl ClassParts {
    /// Reads `(name, bases, namespace)`.
    pub fn of(args: Args) -> Result<Self> {
        let ([name, bases, namespace], []) = Args::from(args.positional).unpack("__new__")?;
        let bases = bases.expect_tuple()?.iter();
        Ok(Self {
            name: name.expect_str()?.clone(),
            bases: bases
                .map(|base| base.expect_class().cloned())
                .collect::<Result<_>>()?,
            namespace: namespace.expect_dict()?.copy(),
        })
    }

    /// `super().__new__(metaclass, name, bases, namespace, **keywords)`, from within `owner`.
    pub fn create(
        self,
        owner: &'static ClassDef,
        metaclass: &Class,
        keywords: &[(Str, Value)],
    ) -> Result<Class> {
        let mut later = metaclass.mro().skip_while(|it| !it.is(owner)).skip(1);
        let next = later.find(|it| it.dict().has_name("__new__"));
        if next.is_none_or(|it| it.is(&modelpad_value::builtins::TYPE)) {
            return Class::create(metaclass, self.name, &self.bases, &self.namespace, keywords);
        }
        let parts = [
            metaclass.into(),
            self.name.into(),
            Value::tuple(self.bases),
            self.namespace.into(),
        ];
        let made = call_next(owner, &parts[0], "__new__", Args::new(&parts, keywords))?;
        made.expect_class().cloned()
    }
}

/// `super().name(*args)`, from within a method of `owner`.
pub fn call_next(owner: &'static ClassDef, this: &Value, name: &str, args: Args) -> Result<Value> {
    Super::attr(&owner.class(), this, name)?.call(args)
}

/// The truth of an optional argument.
pub fn flag(argument: Option<&Value>, default: bool) -> Result<bool> {
    argument.map_or(Ok(default), Value::truthy)
}

/// Joins pieces of text that may fail to be made.
pub fn join(pieces: impl Iterator<Item = Result<String>>, separator: &str) -> Result<String> {
    let mut joined = String::new();
    for (position, piece) in pieces.enumerate() {
        joined += if position > 0 { separator } else { "" };
        run::append(&mut joined, &piece?)?;
    }
    Ok(joined)
}

/// `repr(value)`, for [`join`].
pub fn repr(value: &Value) -> Result<String> {
    Ok(value.repr()?.to_string())
}

/// The class's own `__annotations__`.
pub fn own_annotations(class: &Class) -> Vec<(Str, Value)> {
    match class.dict().get_name("__annotations__") {
        Some(Value::Dict(annotations)) => annotations.names().collect(),
        _ => Vec::new(),
    }
}

/// Whether `name` is an identifier and not a keyword.
pub fn is_valid_name(name: &str) -> bool {
    is_identifier(name) && !is_keyword(name)
}

pub(super) fn is_keyword(name: &str) -> bool {
    const KEYWORDS: [&str; 35] = [
        "False", "None", "True", "and", "as", "assert", "async", "await", "break", "class",
        "continue", "def", "del", "elif", "else", "except", "finally", "for", "from", "global",
        "if", "import", "in", "is", "lambda", "nonlocal", "not", "or", "pass", "raise", "return",
        "try", "while", "with", "yield",
    ];
    KEYWORDS.contains(&name)
}

pub(super) fn is_dunder(name: &str) -> bool {
    name.len() > 4 && name.starts_with("__") && name.ends_with("__")
}

pub(super) fn calling_module() -> Value {
    run::host().module_name().into()
}

pub(super) fn frozen_names<T: Into<Str>>(names: impl IntoIterator<Item = T>) -> Value {
    Value::FrozenSet(Set::from_names(names))
}

/// An iterator over one item.
pub(super) fn once(item: Value) -> Result<Value> {
    Value::tuple([item]).python_iter()
}

/// `tuple.__new__(class, items)`.
pub(super) fn tuple_of_class(class: &Class, items: Vec<Value>) -> Result<Value> {
    if !class.inherits(&TUPLE) {
        let name = class.name();
        return Err(modelpad_value::type_error(format!(
            "tuple.__new__({name}): {name} is not a subtype of tuple"
        )));
    }
    Ok(class.wrap(Value::tuple(items)))
}

/// The names in `'a b, c'`, or the items of any other iterable.
pub(super) fn split_names(names: &Value) -> Result<Vec<Value>> {
    match names.as_str() {
        Some(text) => {
            let spaced = text.replace(',', " ");
            let names = spaced.split_whitespace();
            names
                .map(|name| run::tick().map(|()| name.into()))
                .collect()
        }
        None => names.to_vec(),
    }
}

/// Copying an object that cannot change gives the object itself.
pub static NEVER_COPIED: &[Member] = &[
    Member::nullary("__copy__", |this| Ok(this.clone())),
    Member::unary("__deepcopy__", |this, _| Ok(this.clone())),
];
