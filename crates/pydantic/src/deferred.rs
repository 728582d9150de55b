//! What stands in for the schema, validator and serializer of something that is not built yet.

use modelpad_python::types::collections_abc::MAPPING;
use modelpad_value::{
    Class, ClassDef, Exception, Member, Object, Result, Shared, Str, Value, attribute_error, run,
};

use crate::errors::{Code, user_error};

const MODULE_NAME: &str = "pydantic._internal._mock_val_ser";

/// The attributes in which a class keeps its schema, validator and serializer.
pub(crate) const CLASS_PARTS: [&str; 3] = [
    "__pydantic_core_schema__",
    "__pydantic_validator__",
    "__pydantic_serializer__",
];

/// Tries to build an owner's parts, and says whether they are there now.
pub(crate) type Rebuild = fn(&Value) -> Result<bool>;

#[derive(Clone, Copy, PartialEq, Eq)]
enum Part {
    Schema,
    Validator,
    Serializer,
}

/// Tries to build the real part when it is used, and otherwise says what is missing.
pub(crate) struct Placeholder {
    part: Part,
    owner: Value,
    attribute: &'static str,
    code: Code,
    message: Str,
    rebuild: Rebuild,
}

impl Placeholder {
    /// Placeholders for the schema, validator and serializer that `owner` keeps in `attributes`.
    pub(crate) fn all(
        owner: &Value,
        attributes: [&'static str; 3],
        code: Code,
        message: &str,
        rebuild: Rebuild,
    ) -> [(&'static str, Value); 3] {
        let parts = [Part::Schema, Part::Validator, Part::Serializer];
        let message = Str::from(message);
        std::array::from_fn(|index| {
            let placeholder = Self {
                part: parts[index],
                owner: owner.clone(),
                attribute: attributes[index],
                code,
                message: message.clone(),
                rebuild,
            };
            (attributes[index], Value::object(placeholder))
        })
    }

    fn try_build(&self) -> Result<Option<Value>> {
        if !(self.rebuild)(&self.owner)? {
            return Ok(None);
        }
        let built = self.owner.attr(self.attribute)?;
        Ok(built.downcast::<Self>().is_none().then_some(built))
    }

    fn build(&self) -> Result<Value> {
        self.try_build()?.ok_or_else(|| self.error())
    }

    fn error(&self) -> Exception {
        user_error(self.code, &self.message)
    }
}

/// The real schema, validator or serializer: `part` itself, unless it is a [`Placeholder`].
pub(crate) fn resolve(part: Value) -> Result<Value> {
    match part.downcast::<Placeholder>() {
        Some(placeholder) => placeholder.build(),
        None => Ok(part),
    }
}

/// Marks a class as not fully defined. `advice` is the call that would complete it.
pub(crate) fn defer_class(class: &Class, missing: Option<&str>, advice: &str, rebuild: Rebuild) {
    let missing = missing.map_or("all referenced types".to_owned(), |name| {
        format!("`{name}`")
    });
    let message = format!(
        "`{}` is not fully defined; you should define {missing}, then call `{advice}`.",
        class.name()
    );
    let code = Code::ClassNotFullyDefined;
    for (name, part) in Placeholder::all(&class.into(), CLASS_PARTS, code, &message, rebuild) {
        class.set(name, part);
    }
}

impl Object for Placeholder {
    fn class(&self) -> Class {
        match self.part {
            Part::Schema => MOCK_CORE_SCHEMA.class(),
            Part::Validator | Part::Serializer => MOCK_VAL_SER.class(),
        }
    }
}

fn built(this: &Value) -> Result<Value> {
    this.expect::<Placeholder>()?.build()
}

pub(crate) static MOCK_CORE_SCHEMA: ClassDef = ClassDef::new(MODULE_NAME, "MockCoreSchema")
    .bases(&[&MAPPING])
    .members(&[
        Member::unary("__getitem__", |this, key| built(this)?.get_item(key)),
        Member::nullary("__len__", |this| Ok(built(this)?.length()?.into())),
        Member::nullary("__iter__", |this| built(this)?.python_iter()),
        Member::nullary("rebuild", built),
    ]);

pub(crate) static MOCK_VAL_SER: ClassDef = ClassDef::new(MODULE_NAME, "MockValSer").members(&[
    Member::unary("__getattr__", forward_attribute),
    Member::nullary("rebuild", built),
]);

fn forward_attribute(this: &Value, name: &Value) -> Result<Value> {
    let (placeholder, name) = (this.expect::<Placeholder>()?, name.expect_str()?);
    if let Some(built) = placeholder.try_build()? {
        return built.attr(name);
    }
    // A name that the real part lacks is an `AttributeError`, so that `hasattr` works.
    let class = match placeholder.part {
        Part::Serializer => "SchemaSerializer",
        Part::Schema | Part::Validator => "SchemaValidator",
    };
    run::import("pydantic_core", class)?.attr(name)?;
    Err(placeholder.error())
}

/// A class attribute that is computed when a script first reads it.
pub(crate) struct LazyAttribute {
    compute: Box<dyn Fn() -> Result<Value>>,
    value: Shared<Option<Value>>,
    /// The attribute's name, when instances must not see it.
    class_only: Option<&'static str>,
}

impl LazyAttribute {
    pub(crate) fn shared(compute: impl Fn() -> Result<Value> + 'static) -> Value {
        Self::build(Box::new(compute), None)
    }

    pub(crate) fn class_only(
        name: &'static str,
        compute: impl Fn() -> Result<Value> + 'static,
    ) -> Value {
        Self::build(Box::new(compute), Some(name))
    }

    fn build(compute: Box<dyn Fn() -> Result<Value>>, class_only: Option<&'static str>) -> Value {
        Value::object(Self {
            compute,
            value: Shared::default(),
            class_only,
        })
    }

    fn get(&self, instance: &Value) -> Result<Value> {
        if let (Some(name), false) = (self.class_only, instance.is_none()) {
            let class = instance.type_name();
            return Err(attribute_error(format!(
                "'{name}' attribute of '{class}' is class-only"
            )));
        }
        if let Some(value) = self.value.get() {
            return Ok(value);
        }
        let value = (self.compute)()?;
        self.value.set(Some(value.clone()));
        Ok(value)
    }
}

impl Object for LazyAttribute {
    fn class(&self) -> Class {
        LAZY_ATTRIBUTE.class()
    }
}

static LAZY_ATTRIBUTE: ClassDef = ClassDef::new("pydantic._internal._utils", "LazyClassAttribute")
    .members(&[Member::method("__get__", |this, args| {
        let ([instance], [_owner]) = args.unpack("__get__")?;
        this.expect::<LazyAttribute>()?.get(instance)
    })]);
