//! `Field`, `InitVar` and the module's markers.

use modelpad_value::builtins::MappingProxy;
use modelpad_value::{
    Args, Class, ClassDef, Dict, Instance, Member, Object, Result, Str, Value, value_error,
};

use crate::stdlib::types::support::{flag, join, singleton};

/// What an annotated name of a dataclass declares.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FieldKind {
    /// An attribute of instances.
    Field,
    /// An attribute of the class.
    ClassVar,
    /// An argument that is only passed on to `__post_init__`.
    InitVar,
}

impl FieldKind {
    pub(super) fn marker(self) -> Value {
        marker(match self {
            Self::Field => "_FIELD",
            Self::ClassVar => "_FIELD_CLASSVAR",
            Self::InitVar => "_FIELD_INITVAR",
        })
    }
}

/// A copy of the state of a `dataclasses.Field`. The default is what `field()` gives.
#[derive(Clone)]
pub struct Field {
    /// Empty until the field is in a dataclass.
    pub name: Str,
    /// `type`, as it was written.
    pub annotation: Value,
    /// `default`, unless it is `MISSING`.
    pub default: Option<Value>,
    /// `default_factory`, unless it is `MISSING`.
    pub default_factory: Option<Value>,
    /// Whether `__init__` takes it.
    pub init: bool,
    /// Whether `__repr__` shows it.
    pub repr: bool,
    /// Whether `__hash__` uses it; `None` follows `compare`.
    pub hash: Option<bool>,
    /// Whether comparisons use it.
    pub compare: bool,
    /// A read-only mapping.
    pub metadata: Value,
    /// `None` until the dataclass decides it.
    pub kw_only: Option<bool>,
    /// What the name declares.
    pub kind: FieldKind,
}

impl Default for Field {
    fn default() -> Self {
        Self {
            name: Str::default(),
            annotation: Value::None,
            default: None,
            default_factory: None,
            init: true,
            repr: true,
            hash: None,
            compare: true,
            metadata: MappingProxy::wrap(Dict::new().into()),
            kw_only: None,
            kind: FieldKind::Field,
        }
    }
}

impl Field {
    /// A new `dataclasses.Field`.
    pub fn into_value(self) -> Value {
        let instance = Instance::new(FIELD.class());
        self.store(&instance);
        instance.into()
    }

    pub(super) fn store(&self, instance: &Instance) {
        let is_placed = !self.name.is_empty();
        let slots = [
            ("name", is_placed.then_some(&self.name).into()),
            ("type", self.annotation.clone()),
            ("default", self.default.clone().unwrap_or_else(missing)),
            (
                "default_factory",
                self.default_factory.clone().unwrap_or_else(missing),
            ),
            ("init", self.init.into()),
            ("repr", self.repr.into()),
            ("hash", self.hash.into()),
            ("compare", self.compare.into()),
            ("metadata", self.metadata.clone()),
            ("kw_only", self.kw_only.map_or_else(missing, Value::from)),
            ("_field_type", is_placed.then(|| self.kind.marker()).into()),
        ];
        for (name, value) in slots {
            instance.set_slot(&Str::intern(name), value);
        }
    }

    pub(super) fn is_keyword_only(&self) -> bool {
        self.kw_only == Some(true)
    }
}

/// Reads a `dataclasses.Field`.
pub fn as_field(value: &Value) -> Option<Field> {
    let instance = value.as_instance().filter(|_| value.is_a(&FIELD))?;
    let given = |name| instance.slot(name).filter(|it| !it.is_a(&MISSING_TYPE));
    let switch = |name| instance.slot(name)?.as_bool();
    let marker = instance.slot("_field_type")?;
    let mut kinds = [FieldKind::Field, FieldKind::ClassVar, FieldKind::InitVar].into_iter();
    Some(Field {
        name: instance.slot("name")?.as_str().cloned().unwrap_or_default(),
        annotation: instance.slot("type")?,
        default: given("default"),
        default_factory: given("default_factory"),
        init: switch("init")?,
        repr: switch("repr")?,
        hash: switch("hash"),
        compare: switch("compare")?,
        metadata: instance.slot("metadata")?,
        kw_only: switch("kw_only"),
        kind: kinds
            .find(|it| it.marker().is(&marker))
            .unwrap_or(FieldKind::Field),
    })
}

pub(super) fn field(args: Args) -> Result<Value> {
    let names = [
        "default",
        "default_factory",
        "init",
        "repr",
        "hash",
        "compare",
        "metadata",
        "kw_only",
    ];
    let ([], [], given) = args.bind_all("field", [], [], names)?;
    let [
        default,
        factory,
        init,
        repr,
        hash,
        compare,
        metadata,
        kw_only,
    ] = given.map(|it| it.filter(|it| !it.is_a(&MISSING_TYPE)));
    if default.is_some() && factory.is_some() {
        return Err(value_error(
            "cannot specify both default and default_factory",
        ));
    }
    let metadata = metadata.and_then(Value::non_none).cloned();
    let field = Field {
        default: default.cloned(),
        default_factory: factory.cloned(),
        init: flag(init, true)?,
        repr: flag(repr, true)?,
        hash: hash
            .and_then(Value::non_none)
            .map(Value::truthy)
            .transpose()?,
        compare: flag(compare, true)?,
        metadata: MappingProxy::wrap(metadata.unwrap_or_else(|| Dict::new().into())),
        kw_only: kw_only.map(Value::truthy).transpose()?,
        ..Field::default()
    };
    Ok(field.into_value())
}

/// `dataclasses.Field`.
pub static FIELD: ClassDef = ClassDef::new("dataclasses", "Field").members(&[
    Member::slot("name"),
    Member::slot("type"),
    Member::slot("default"),
    Member::slot("default_factory"),
    Member::slot("init"),
    Member::slot("repr"),
    Member::slot("hash"),
    Member::slot("compare"),
    Member::slot("metadata"),
    Member::slot("kw_only"),
    Member::slot("_field_type"),
    Member::nullary("__repr__", slots_repr),
    Member::class_method("__class_getitem__", modelpad_value::builtins::generic_alias),
    Member::method("__set_name__", |this, args| {
        let passed_on = this.attr("default")?.call_special("__set_name__", args);
        passed_on.unwrap_or(Ok(Value::None))
    }),
]);

/// `Name(a=1,b=2)`.
pub(super) fn slots_repr(this: &Value) -> Result<Value> {
    let slots = this.expect_instance()?.slots().into_iter();
    let slots = slots.map(|(name, value)| Ok(format!("{name}={}", value.repr()?)));
    Ok(format!("{}({})", this.type_name(), join(slots, ",")?).into())
}

/// `InitVar[T]`, with its `T`.
pub struct InitVar(pub Value);

impl Drop for InitVar {
    fn drop(&mut self) {
        modelpad_value::release(&mut self.0);
    }
}

impl Object for InitVar {
    fn class(&self) -> Class {
        INIT_VAR.class()
    }
}

/// `dataclasses.InitVar`.
pub static INIT_VAR: ClassDef = ClassDef::new("dataclasses", "InitVar")
    .members(crate::stdlib::types::support::NEVER_COPIED)
    .members(&[
        Member::constructor(init_var),
        Member::class_method("__class_getitem__", init_var),
        Member::getter("type", |this| Ok(this.expect::<InitVar>()?.0.clone())),
        Member::nullary("__repr__", |this| {
            let inner = match &this.expect::<InitVar>()?.0 {
                Value::Class(class) => class.name(),
                other => other.repr()?,
            };
            Ok(format!("dataclasses.InitVar[{inner}]").into())
        }),
    ]);

fn init_var(_: &Class, args: Args) -> Result<Value> {
    let ([inner], []) = args.bind("InitVar.__init__", ["type"], [])?;
    Ok(Value::object(InitVar(inner.clone())))
}

pub(super) static MISSING_TYPE: ClassDef = ClassDef::new("dataclasses", "_MISSING_TYPE");
pub(super) static KW_ONLY_TYPE: ClassDef = ClassDef::new("dataclasses", "_KW_ONLY_TYPE");

/// `dataclasses.MISSING`.
pub fn missing() -> Value {
    singleton("dataclasses.MISSING", || {
        Instance::new(MISSING_TYPE.class()).into()
    })
}

pub(super) fn keyword_only_marker() -> Value {
    singleton("dataclasses.KW_ONLY", || {
        Instance::new(KW_ONLY_TYPE.class()).into()
    })
}

/// The one object whose repr is `shown`.
pub(super) fn marker(shown: &'static str) -> Value {
    static MARKER: ClassDef = ClassDef::new("dataclasses", "_FIELD_BASE").members(&[
        Member::slot("name"),
        Member::nullary("__repr__", |this| this.attr("name")),
    ]);
    singleton(shown, || {
        Instance::from_parts(MARKER.class(), None, [("name".into(), shown.into())]).into()
    })
}
