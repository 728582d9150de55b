//! Making classes: what `type.__new__` does.

use std::cell::{Cell, RefCell};
use std::rc::Rc;

use super::{Class, ClassData, ClassDef, Mutability};
use crate::builtins::{self, ClassMethod, OBJECT, Slot, StaticMethod, Super, TYPE};
use crate::exception::BASE_EXCEPTION;
use crate::{Args, Dict, Result, Shared, Str, Value, run, type_error, value_error};

/// A longer chain of inheritance than this is refused, as each class lists all its ancestors.
const MAX_ANCESTORS: usize = 1000;

/// Making a class takes about as long as this many turns of a loop.
const STEPS_PER_CLASS: u64 = 200;

impl Class {
    /// `type.__new__(metaclass, name, bases, namespace, **keywords)`: builds the class, then calls
    /// `__set_name__` and `__init_subclass__`. A `__classcell__` in the namespace is filled
    /// through its `cell_contents` attribute.
    pub fn create(
        metaclass: &Class,
        name: Str,
        bases: &[Class],
        namespace: &Dict,
        keywords: &[(Str, Value)],
    ) -> Result<Class> {
        run::charge(STEPS_PER_CLASS)?;
        let metaclass = Self::winning_metaclass(metaclass, bases)?;
        let bases = match bases {
            [] => vec![OBJECT.class()],
            _ => bases.to_vec(),
        };
        check_bases(&bases)?;
        let dict = namespace.copy_with_room(super::NAMESPACE_ROOM);
        let cell = dict.remove_name("__classcell__");
        let qualname = match dict.remove_name("__qualname__") {
            Some(qualname) => qualname.expect_str()?.clone(),
            None => name.clone(),
        };
        let declares_dict = declare_slots(&name, &dict)?;
        add_implicit_entries(&dict);
        let class = Self::assemble(ClassData {
            name: RefCell::new(name),
            qualname: RefCell::new(qualname),
            ancestors: linearize(&bases)?,
            metaclass: (!metaclass.is(&TYPE)).then_some(metaclass),
            has_dict: declares_dict || bases.iter().any(Class::has_dict),
            ..ClassData::new(bases, dict)
        });
        if let Some(cell) = cell {
            cell.set_attr("cell_contents", class.clone())?;
        }
        class.announce_names()?;
        Super::attr(&class, &Value::from(&class), "__init_subclass__")?
            .call(Args::new(&[], keywords))?;
        Ok(class)
    }

    /// The most derived of `metaclass` and the metaclasses of `bases`.
    pub fn winning_metaclass(metaclass: &Class, bases: &[Class]) -> Result<Class> {
        let mut winner = metaclass.clone();
        for candidate in bases.iter().map(Class::metaclass) {
            if candidate.is_subclass(&winner) {
                winner = candidate;
            } else if !winner.is_subclass(&candidate) {
                return Err(type_error(
                    "metaclass conflict: the metaclass of a derived class must be a (non-strict) \
                     subclass of the metaclasses of all its bases",
                ));
            }
        }
        Ok(winner)
    }

    pub(super) fn from_def(
        def: &'static ClassDef,
        mutability: Mutability,
        bases: Vec<Class>,
        metaclass: Option<Class>,
        dict: Dict,
    ) -> Class {
        let inherited = || bases.iter().find_map(|base| base.0.metaclass.clone());
        let metaclass = metaclass.or_else(inherited);
        if mutability == Mutability::PerRun && !dict.has_name("__module__") {
            dict.set_name("__module__", Str::intern(def.module));
        }
        Self::assemble(ClassData {
            name: RefCell::new(Str::intern(def.name)),
            qualname: RefCell::new(Str::intern(def.name)),
            ancestors: linearize(&bases).expect("a native class has consistent bases"),
            metaclass,
            def: Some(def),
            mutability,
            has_dict: def.has_dict || bases.iter().any(Class::has_dict),
            collection: Cell::new(def.collection),
            ..ClassData::new(bases, dict)
        })
    }

    /// `__doc__`, which is not inherited.
    pub fn doc(&self) -> Value {
        let own = self.0.dict.get_name("__doc__");
        let own = own.filter(|doc| doc.downcast::<builtins::Accessor>().is_none());
        own.unwrap_or_else(|| self.0.def.and_then(|def| def.doc).into())
    }

    fn assemble(data: ClassData) -> Class {
        let class = Class(Rc::new(data));
        let intercepts = class.overrides_getattribute();
        class.0.intercepts_reads.set(intercepts);
        for base in class.bases().iter().filter(|base| base.is_mutable()) {
            let link = Rc::downgrade(&class.0);
            base.0.subclasses.borrow_mut().push(link);
        }
        class
    }

    fn announce_names(&self) -> Result<()> {
        let wants_name = |value: &Value| {
            let hook = value.class().lookup("__set_name__");
            hook.map(|_| value.clone())
        };
        for (name, value) in self.0.dict.select(wants_name) {
            let arguments = [self.into(), name];
            if let Some(Err(error)) = value.call_special("__set_name__", &arguments) {
                error.add_note(format!(
                    "Error calling __set_name__ on '{}' instance {} in '{}'",
                    value.type_name(),
                    arguments[1].repr()?,
                    self.name()
                ));
                return Err(error);
            }
        }
        Ok(())
    }
}

impl ClassData {
    fn new(bases: Vec<Class>, dict: Dict) -> Self {
        Self {
            name: RefCell::default(),
            qualname: RefCell::default(),
            bases,
            ancestors: Vec::new(),
            metaclass: None,
            dict,
            def: None,
            mutability: Mutability::PerRun,
            has_dict: false,
            collection: Cell::new(None),
            intercepts_reads: Cell::new(false),
            subclasses: RefCell::default(),
            states: Shared::default(),
        }
    }
}

fn check_bases(bases: &[Class]) -> Result<()> {
    for (position, base) in bases.iter().enumerate() {
        if base.def().is_some_and(|def| def.is_final) {
            let name = base.message_name();
            return Err(type_error(format!(
                "type '{name}' is not an acceptable base type"
            )));
        }
        if bases[..position].contains(base) {
            return Err(type_error(format!("duplicate base class {}", base.name())));
        }
        if base.0.ancestors.len() > MAX_ANCESTORS {
            return Err(crate::exception::LIMIT_EXCEEDED.error(format!(
                "a class may have at most {MAX_ANCESTORS} ancestors"
            )));
        }
    }
    if bases.len() < 2 {
        return Ok(());
    }
    let exclusive = [
        &builtins::INT,
        &builtins::FLOAT,
        &builtins::STR,
        &builtins::BYTES,
        &builtins::TUPLE,
        &builtins::LIST,
        &builtins::DICT,
        &builtins::SET,
        &builtins::FROZENSET,
        &TYPE,
        &BASE_EXCEPTION,
    ];
    let is_used = |def: &&&ClassDef| bases.iter().any(|base| base.inherits(def));
    if exclusive.iter().filter(is_used).count() > 1 {
        return Err(type_error("multiple bases have instance lay-out conflict"));
    }
    Ok(())
}

/// Adds a descriptor for each of `__slots__`, and says whether the class asks for a `__dict__`.
fn declare_slots(class_name: &Str, dict: &Dict) -> Result<bool> {
    let slots = match dict.get_name("__slots__") {
        None => return Ok(true),
        Some(single @ Value::Str(_)) => vec![single],
        Some(several) => several.to_vec()?,
    };
    let mut declares_dict = false;
    for slot in &slots {
        let Some(name) = slot.as_str() else {
            let found = slot.type_name();
            return Err(type_error(format!(
                "__slots__ items must be strings, not '{found}'"
            )));
        };
        match name.as_str() {
            "__dict__" => declares_dict = true,
            "__weakref__" => {}
            _ => {
                let name = mangle(class_name, name);
                if dict.has_name(&name) {
                    return Err(value_error(format!(
                        "'{name}' in __slots__ conflicts with class variable"
                    )));
                }
                dict.set_name(&name, Slot::declare(class_name.clone(), name.clone()));
            }
        }
    }
    Ok(declares_dict)
}

fn mangle(class_name: &str, name: &Str) -> Str {
    if name.starts_with("__") && !name.ends_with("__") {
        format!("_{}{name}", class_name.trim_start_matches('_')).into()
    } else {
        name.clone()
    }
}

fn add_implicit_entries(dict: &Dict) {
    if !dict.has_name("__module__")
        && let Some(module) = run::host().module_name()
    {
        dict.set_name("__module__", module);
    }
    let function = |name| dict.get_name(name).filter(Value::binds_as_method);
    if let Some(new) = function("__new__") {
        dict.set_name("__new__", StaticMethod::wrap(new));
    }
    for name in ["__init_subclass__", "__class_getitem__"] {
        if let Some(hook) = function(name) {
            dict.set_name(name, ClassMethod::wrap(hook));
        }
    }
    // Always a write, so that the namespace is emptied when the run ends.
    dict.set_name("__doc__", dict.get_name("__doc__"));
    if dict.has_name("__eq__") && !dict.has_name("__hash__") {
        dict.set_name("__hash__", Value::None);
    }
}

/// The C3 linearization of `bases`.
fn linearize(bases: &[Class]) -> Result<Vec<Class>> {
    if let [only] = bases {
        return Ok(only.mro().cloned().collect());
    }
    let orders = bases.iter().map(|base| base.mro().cloned().collect());
    let orders: Vec<Vec<Class>> = orders.chain([bases.to_vec()]).collect();
    let mut pending: Vec<&[Class]> = orders.iter().map(Vec::as_slice).collect();
    let mut merged = Vec::new();
    loop {
        pending.retain(|order| !order.is_empty());
        if pending.is_empty() {
            return Ok(merged);
        }
        let is_ready = |head: &&Class| pending.iter().all(|order| !order[1..].contains(head));
        let Some(next) = pending.iter().map(|order| &order[0]).find(is_ready) else {
            return Err(inconsistent_order(&pending));
        };
        let next = next.clone();
        for order in pending.iter_mut().filter(|order| order[0] == next) {
            *order = &order[1..];
        }
        merged.push(next);
    }
}

fn inconsistent_order(pending: &[&[Class]]) -> crate::Exception {
    let mut names: Vec<Str> = Vec::new();
    for name in pending.iter().map(|order| order[0].name()) {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    type_error(format!(
        "Cannot create a consistent method resolution order (MRO) for bases {}",
        names.join(", ")
    ))
}
