//! `Field`, `FieldInfo`, `PrivateAttr` and `Undefined`.

use modelpad_engine::v1::copy_default;
use modelpad_python::types::support::{NEVER_COPIED, singleton};
use modelpad_value::{Args, ClassDef, Dict, Instance, Member, Result, Value, value_error};

use super::model::filter;
use super::support::{REPRESENTATION, repr_pairs};

/// The arguments of `Field` after `default`, in the order of the repr.
const ATTRIBUTES: [&str; 25] = [
    "default_factory",
    "alias",
    "alias_priority",
    "title",
    "description",
    "exclude",
    "include",
    "const",
    "gt",
    "ge",
    "lt",
    "le",
    "multiple_of",
    "allow_inf_nan",
    "max_digits",
    "decimal_places",
    "min_items",
    "max_items",
    "unique_items",
    "min_length",
    "max_length",
    "allow_mutation",
    "repr",
    "regex",
    "discriminator",
];

/// The attributes that are an error to set on a type that cannot enforce them.
const CONSTRAINTS: [&str; 15] = [
    "min_length",
    "max_length",
    "regex",
    "gt",
    "lt",
    "ge",
    "le",
    "multiple_of",
    "allow_inf_nan",
    "max_digits",
    "decimal_places",
    "min_items",
    "max_items",
    "unique_items",
    "allow_mutation",
];

pub(super) static UNDEFINED_TYPE: ClassDef = ClassDef::new("pydantic.fields", "UndefinedType")
    .members(NEVER_COPIED)
    .members(&[Member::nullary("__repr__", |_| {
        Ok("PydanticUndefined".into())
    })]);

pub(super) fn undefined() -> Value {
    singleton("pydantic.v1.Undefined", || {
        Instance::new(UNDEFINED_TYPE.class()).into()
    })
}

pub(super) fn defined(value: &Value) -> Option<Value> {
    (!value.is_a(&UNDEFINED_TYPE)).then(|| value.clone())
}

/// An instance of `FieldInfo`. Scripts subclass and change these, so its state is its `__dict__`.
#[derive(Clone)]
pub(super) struct FieldInfo(Instance);

impl Default for FieldInfo {
    fn default() -> Self {
        Self::new(None, &Dict::new())
    }
}

impl FieldInfo {
    pub fn new(default: Option<Value>, arguments: &Dict) -> Self {
        let info = Self(Instance::new(FIELD_INFO.class()));
        info.fill(default, arguments);
        info
    }

    pub fn of(value: &Value) -> Option<Self> {
        value
            .as_instance()
            .filter(|_| value.is_a(&FIELD_INFO))
            .cloned()
            .map(Self)
    }

    pub fn value(&self) -> Value {
        self.0.clone().into()
    }

    pub fn copy(&self) -> Self {
        let copy = Self(Instance::from_parts(
            self.0.class(),
            Some(self.0.dict().copy()),
            self.0.slots(),
        ));
        copy.set("extra", self.extra().copy());
        copy
    }

    /// An attribute, unless it is `None`.
    pub fn get(&self, name: &str) -> Option<Value> {
        let set = self
            .0
            .dict()
            .get_name(name)
            .or_else(|| is_on_by_default(name).then_some(true.into()));
        set.filter(|value| !value.is_none())
    }

    pub fn is_on(&self, name: &str) -> Result<bool> {
        self.get(name).unwrap_or_default().truthy()
    }

    pub fn set(&self, name: &str, value: impl Into<Value>) {
        self.0.dict().set_name(name, value);
    }

    /// The default as it was given, which may be `...`.
    pub fn given_default(&self) -> Option<Value> {
        self.0.dict().get_name("default").as_ref().and_then(defined)
    }

    /// The arguments that Pydantic does not know, which go into JSON Schema.
    pub fn extra(&self) -> Dict {
        self.get("extra")
            .and_then(|it| it.as_dict().cloned())
            .unwrap_or_default()
    }

    pub fn constraints(&self) -> Vec<&'static str> {
        CONSTRAINTS
            .into_iter()
            .filter(|name| !self.is_unset(name))
            .collect()
    }

    /// Takes from a config's `fields` whatever is not set here.
    pub fn add_settings(&self, settings: &Dict) -> Result<()> {
        for (name, value) in settings.names() {
            let own = self.get(&name).unwrap_or_default();
            match name.as_str() {
                "default" | "repr" => {}
                other if self.extra().has_name(other) => {}
                other if !ATTRIBUTES.contains(&other) => self.extra().set_name(other, value),
                other if self.is_unset(other) => self.set(other, value),
                "exclude" => self.set("exclude", filter::unite(&value, &own)?),
                "include" => self.set("include", filter::intersect(&value, &own)?),
                _ => {}
            }
        }
        Ok(())
    }

    pub fn check(&self) -> Result<()> {
        check_one_default(
            self.given_default().is_some(),
            self.get("default_factory").is_some(),
        )
    }

    fn is_unset(&self, name: &str) -> bool {
        match self.get(name) {
            Some(value) => is_on_by_default(name) && value.as_bool() == Some(true),
            None => true,
        }
    }

    fn fill(&self, default: Option<Value>, arguments: &Dict) {
        let extra = Dict::new();
        self.set("default", default.unwrap_or_else(undefined));
        for (name, value) in arguments.names() {
            let home = if ATTRIBUTES.contains(&name.as_str()) {
                self.0.dict()
            } else {
                extra.clone()
            };
            home.set_name(&name, value);
        }
        if self.get("alias").is_some() && !arguments.has_name("alias_priority") {
            self.set("alias_priority", 2);
        }
        self.set("extra", extra);
    }
}

fn is_on_by_default(name: &str) -> bool {
    matches!(name, "allow_mutation" | "repr")
}

fn check_one_default(has_default: bool, has_factory: bool) -> Result<()> {
    if has_default && has_factory {
        return Err(value_error(
            "cannot specify both default and default_factory",
        ));
    }
    Ok(())
}

fn info(this: &Value) -> Result<FieldInfo> {
    this.expect_instance().cloned().map(FieldInfo)
}

fn split_default(function: &str, args: Args) -> Result<(Option<Value>, Dict)> {
    let (named, others) = args.partition_keywords(&["default"]);
    let ([], [default]) = Args::new(args.positional, &named).bind(function, [], ["default"])?;
    Ok((default.and_then(defined), others))
}

pub(super) static FIELD_INFO: ClassDef = ClassDef::new("pydantic.fields", "FieldInfo")
    .bases(&[&REPRESENTATION])
    .with_dict()
    .members(&[
        Member::method("__init__", |this, args| {
            let (default, others) = split_default("__init__", args)?;
            info(this)?.fill(default, &others);
            Ok(Value::None)
        }),
        Member::unary("__getattr__", |this, name| match name.expect_str()? {
            name if ATTRIBUTES.contains(&name.as_str()) => Ok(info(this)?.get(name).into()),
            name => Err(this.no_attribute(name)),
        }),
        Member::nullary("__repr_args__", |this| {
            let info = info(this)?;
            let set = ATTRIBUTES.into_iter().filter(|name| !info.is_unset(name));
            let names = ["default"].into_iter().chain(set).chain(["extra"]);
            Ok(repr_pairs(
                names.filter_map(|name| Some((name, info.get(name)?))),
            ))
        }),
        Member::nullary("get_constraints", |this| {
            Ok(modelpad_value::Set::from_names(info(this)?.constraints()).into())
        }),
        Member::unary("update_from_config", |this, settings| {
            info(this)?
                .add_settings(settings.expect_dict()?)
                .map(|()| Value::None)
        }),
    ]);

/// `Field(...)`.
pub(super) fn field(args: Args) -> Result<Value> {
    let (default, others) = split_default("Field", args)?;
    let info = FieldInfo::new(default, &others);
    info.check().map(|()| info.value())
}

pub(super) static PRIVATE_ATTRIBUTE: ClassDef =
    ClassDef::new("pydantic.fields", "ModelPrivateAttr")
        .bases(&[&REPRESENTATION])
        .members(&[
            Member::slot("default"),
            Member::slot("default_factory"),
            Member::constant("__slots__", || {
                Ok(Value::tuple(["default", "default_factory"]))
            }),
            Member::method("__init__", |this, args| {
                let ([], [default], [factory]) =
                    args.bind_all("PrivateAttr", [], ["default"], ["default_factory"])?;
                let default = default.and_then(defined);
                check_one_default(default.is_some(), factory.is_some_and(|it| !it.is_none()))?;
                this.set_attr("default", default.unwrap_or_else(undefined))?;
                this.set_attr("default_factory", factory)
                    .map(|()| Value::None)
            }),
            Member::nullary("get_default", |this| {
                match this.attr("default_factory")? {
                    Value::None => copy_default(&this.attr("default")?),
                    factory => factory.call(Args::NONE),
                }
            }),
            Member::unary("__eq__", |this, other| {
                let state = |it: &Value| it.call_method("__repr_args__", Args::NONE);
                Ok((other.is_a(&PRIVATE_ATTRIBUTE) && state(this)?.equals(&state(other)?)?).into())
            }),
        ]);

/// `PrivateAttr(...)`.
pub(super) fn private_attribute(args: Args) -> Result<Value> {
    PRIVATE_ATTRIBUTE.class().call(args)
}
