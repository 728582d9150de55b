//! Types that are given a name: `NewType` and `TypeAliasType`.

use modelpad_value::{Args, Class, ClassDef, Member, Object, Result, Str, Value, type_error};

use super::build::{PIPE_OPERATORS, UNION_OPERATORS, generic_alias, subscript_items};
use crate::stdlib::types::support::{Lazy, calling_module};

/// A `typing.NewType`.
pub struct NewType {
    name: Str,
    module: Value,
    supertype: Value,
}

impl NewType {
    /// `__name__`.
    pub fn name(&self) -> &Str {
        &self.name
    }

    /// `__supertype__`.
    pub fn supertype(&self) -> &Value {
        &self.supertype
    }
}

impl Drop for NewType {
    fn drop(&mut self) {
        modelpad_value::release(&mut self.supertype);
    }
}

impl Object for NewType {
    fn class(&self) -> Class {
        NEW_TYPE.class()
    }
}

pub(super) static NEW_TYPE: ClassDef = ClassDef::new("typing", "NewType")
    .members(UNION_OPERATORS)
    .members(&[
        Member::constructor(|class, args| {
            let ([name, supertype], []) = args.bind("NewType.__init__", ["name", "tp"], [])?;
            Ok(class.wrap(Value::object(NewType {
                name: name.str()?,
                module: calling_module(),
                supertype: supertype.clone(),
            })))
        }),
        Member::getter("__name__", new_type_name),
        Member::getter("__qualname__", new_type_name),
        Member::nullary("__reduce__", new_type_name),
        Member::getter("__module__", |this| {
            Ok(this.expect::<NewType>()?.module.clone())
        }),
        Member::getter("__supertype__", |this| {
            Ok(this.expect::<NewType>()?.supertype.clone())
        }),
        Member::nullary("__repr__", |this| {
            let NewType { name, module, .. } = this.expect()?;
            Ok(format!("{}.{name}", module.str()?).into())
        }),
        Member::unary("__call__", |_, value| Ok(value.clone())),
        Member::unary("__mro_entries__", |_, _| {
            Err(type_error("Cannot subclass an instance of NewType."))
        }),
    ]);

fn new_type_name(this: &Value) -> Result<Value> {
    Ok(this.expect::<NewType>()?.name().into())
}

/// A `TypeAliasType`, which is also what the `type` statement makes.
pub struct TypeAlias {
    class: &'static ClassDef,
    name: Str,
    module: Value,
    type_params: Vec<Value>,
    value: Lazy,
}

impl TypeAlias {
    /// `__name__`.
    pub fn name(&self) -> &Str {
        &self.name
    }

    /// `__module__`.
    pub fn module(&self) -> &Value {
        &self.module
    }

    /// `__type_params__`.
    pub fn type_params(&self) -> &[Value] {
        &self.type_params
    }

    /// `__value__`, which a `type` statement evaluates on first use.
    pub fn value(&self) -> Result<Value> {
        self.value.get()
    }

    /// The alias of a `type` statement. `value` is a function that gives the value.
    pub(crate) fn declared(name: Str, type_params: Vec<Value>, value: Value) -> Value {
        Value::object(Self {
            class: &TYPE_ALIAS_TYPE,
            name,
            module: calling_module(),
            type_params,
            value: Lazy::computed(value),
        })
    }

    fn construct(class: &'static ClassDef, args: Args) -> Result<Value> {
        let ([name, value], [], [type_params]) =
            args.bind_all("typealias", ["name", "value"], [], ["type_params"])?;
        let type_params = match type_params {
            None => Vec::new(),
            Some(Value::Tuple(type_params)) => type_params.to_vec(),
            Some(_) => return Err(type_error("type_params must be a tuple")),
        };
        Ok(Value::object(Self {
            class,
            name: name.expect_str()?.clone(),
            module: calling_module(),
            type_params,
            value: Lazy::ready(value.clone()),
        }))
    }
}

impl Drop for TypeAlias {
    fn drop(&mut self) {
        modelpad_value::release(&mut self.type_params);
    }
}

impl Object for TypeAlias {
    fn class(&self) -> Class {
        self.class.class()
    }
}

static ALIAS_MEMBERS: &[Member] = &[
    Member::getter("__name__", alias_name),
    Member::nullary("__repr__", alias_name),
    Member::nullary("__reduce__", alias_name),
    Member::getter("__module__", |this| {
        Ok(this.expect::<TypeAlias>()?.module.clone())
    }),
    Member::getter("__value__", |this| this.expect::<TypeAlias>()?.value()),
    Member::getter("__type_params__", alias_parameters),
    Member::getter("__parameters__", alias_parameters),
    Member::unary("__getitem__", |this, key| {
        if this.expect::<TypeAlias>()?.type_params.is_empty() {
            return Err(type_error("Only generic type aliases are subscriptable"));
        }
        Ok(generic_alias(this.clone(), subscript_items(key)))
    }),
];

pub(super) static TYPE_ALIAS_TYPE: ClassDef = ClassDef::new("typing", "TypeAliasType")
    .sealed()
    .members(ALIAS_MEMBERS)
    .members(PIPE_OPERATORS)
    .members(&[Member::constructor(|_, args| {
        TypeAlias::construct(&TYPE_ALIAS_TYPE, args)
    })]);

pub(super) static EXTENDED_TYPE_ALIAS_TYPE: ClassDef =
    ClassDef::new("typing_extensions", "TypeAliasType")
        .sealed()
        .members(ALIAS_MEMBERS)
        .members(UNION_OPERATORS)
        .members(&[Member::constructor(|_, args| {
            TypeAlias::construct(&EXTENDED_TYPE_ALIAS_TYPE, args)
        })]);

fn alias_name(this: &Value) -> Result<Value> {
    Ok(this.expect::<TypeAlias>()?.name().into())
}

fn alias_parameters(this: &Value) -> Result<Value> {
    Ok(Value::tuple(this.expect::<TypeAlias>()?.type_params()))
}

/// A `TypeAliasType` of `module`, whose value is what `compute()` gives on first use.
pub fn lazy_type_alias(module: &str, name: &str, compute: Value) -> Value {
    Value::object(TypeAlias {
        class: &EXTENDED_TYPE_ALIAS_TYPE,
        name: name.into(),
        module: module.into(),
        type_params: Vec::new(),
        value: Lazy::computed(compute),
    })
}
