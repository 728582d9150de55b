//! Gathering the decorated functions of a class and its bases.

use std::rc::Rc;

use modelpad_python::types::typing;
use modelpad_value::{Class, Result, Str, Value, attribute_error, run};

use super::shape::{unwrap_descriptor, unwrap_function};
use super::{
    FieldSerializer, FieldValidator, LegacyValidator, Marked, Role, Serializer, ValidatorMode,
    legacy,
};
use crate::config::Config;
use crate::errors::{Code, user_error};
use crate::fields::ComputedField;

const ATTRIBUTE: &str = "__pydantic_decorators__";

/// A decorated function, bound to the class that it was collected for.
#[derive(Clone)]
pub(crate) struct Decorator<Info> {
    /// Its name in the class.
    pub name: Str,
    pub func: Value,
    pub info: Info,
}

/// The decorated functions of a class by kind, inherited ones first.
#[derive(Default)]
pub(crate) struct Decorators {
    pub validators: Vec<Decorator<LegacyValidator>>,
    pub field_validators: Vec<Decorator<FieldValidator>>,
    pub root_validators: Vec<Decorator<ValidatorMode>>,
    pub field_serializers: Vec<Decorator<FieldSerializer>>,
    pub model_serializers: Vec<Decorator<Serializer>>,
    pub model_validators: Vec<Decorator<ValidatorMode>>,
    pub computed_fields: Vec<Decorator<ComputedField>>,
    /// All of the above, for subclasses to bind again.
    pub(super) all: Vec<Decorator<Role>>,
}

impl Decorators {
    /// The decorators stored on this very class.
    pub(crate) fn of(class: &Class) -> Option<Rc<Self>> {
        class.dict().get_name(ATTRIBUTE)?.downcast_rc()
    }

    /// Collects the decorators of a class that is not Pydantic's own, and leaves it as it is.
    pub(crate) fn collect(class: &Class) -> Result<Self> {
        let lineage = lineage(class)?;
        let mut roles: Vec<(Str, Role)> = Vec::new();
        for ancestor in lineage.iter().rev() {
            for (name, role) in declared_roles(ancestor, ancestor != class) {
                // An override keeps the place of what it overrides.
                let kind = std::mem::discriminant(&role);
                let mut known = roles.iter_mut();
                match known.find(|it| it.0 == name && std::mem::discriminant(&it.1) == kind) {
                    Some(overridden) => overridden.1 = role,
                    None => roles.push((name, role)),
                }
            }
        }
        let mut decorators = Self::default();
        for (name, info) in roles {
            let func = bind(&lineage, &name, &info)?;
            decorators.add(Decorator { name, func, info });
        }
        decorators.check_one_serializer_a_field()?;
        Ok(decorators)
    }

    /// Collects the decorators of a model or Pydantic dataclass, stores them on it, and puts the
    /// plain functions back in its namespace.
    pub(crate) fn install(class: &Class, config: &Config) -> Result<Rc<Self>> {
        let decorators = Rc::new(Self::collect(class)?);
        for decorator in &decorators.all {
            let own = class.dict().get_name(&decorator.name).unwrap_or_default();
            if let Some(marked) = own.downcast::<Marked>() {
                class.set(&decorator.name, marked.wrapped());
            }
        }
        class.set(ATTRIBUTE, Value::Object(decorators.clone()));
        decorators.apply_config(config)?;
        Ok(decorators)
    }

    /// Generates the titles and aliases of computed fields.
    pub(crate) fn apply_config(&self, config: &Config) -> Result<()> {
        let mut fields = self.computed_fields.iter();
        fields.try_for_each(|field| field.info.apply_config(&field.name, config))
    }

    fn add(&mut self, decorator: Decorator<Role>) {
        match &decorator.info {
            Role::LegacyValidator(info) => self.validators.push(decorator.with(info)),
            Role::FieldValidator(info) => self.field_validators.push(decorator.with(info)),
            Role::RootValidator(info) => self.root_validators.push(decorator.with(info)),
            Role::FieldSerializer(info) => self.field_serializers.push(decorator.with(info)),
            Role::ModelSerializer(info) => self.model_serializers.push(decorator.with(info)),
            Role::ModelValidator(info) => self.model_validators.push(decorator.with(info)),
            Role::ComputedField(info) => self.computed_fields.push(decorator.with(info)),
        }
        self.all.push(decorator);
    }

    fn check_one_serializer_a_field(&self) -> Result<()> {
        let mut seen = Vec::new();
        for field in self
            .field_serializers
            .iter()
            .flat_map(|it| &it.info.targets.fields)
        {
            if seen.contains(&field) {
                let field = Value::from(field).repr()?;
                return Err(user_error(
                    Code::MultipleFieldSerializers,
                    format!(
                        "Multiple field serializer functions were defined for field {field}, this \
                         is not allowed."
                    ),
                ));
            }
            seen.push(field);
        }
        Ok(())
    }
}

impl Decorator<Role> {
    fn with<Info: Clone>(&self, info: &Info) -> Decorator<Info> {
        Decorator {
            name: self.name.clone(),
            func: self.func.clone(),
            info: info.clone(),
        }
    }
}

/// A class and its bases, nearest first. A `TypedDict` has its bases only in `__orig_bases__`.
pub(crate) fn lineage(class: &Class) -> Result<Vec<Class>> {
    if typing::typed_dict(class).is_none() {
        return Ok(class.mro().cloned().collect());
    }
    let _depth = run::descend()?;
    run::tick()?;
    let mut classes = vec![class.clone()];
    let bases = class.dict().get_name("__orig_bases__").unwrap_or_default();
    for base in bases.as_tuple().into_iter().flat_map(|bases| bases.iter()) {
        let base = typing::get_origin(base).unwrap_or_else(|| base.clone());
        for ancestor in base.as_class().map_or(Ok(Vec::new()), lineage)? {
            // A shared ancestor comes after everything that inherits from it.
            classes.retain(|known| *known != ancestor);
            classes.push(ancestor);
        }
    }
    Ok(classes)
}

fn declared_roles(class: &Class, is_base: bool) -> Vec<(Str, Role)> {
    let roles: Vec<(Str, Role)> = match Decorators::of(class).filter(|_| is_base) {
        Some(stored) => stored
            .all
            .iter()
            .map(|it| (it.name.clone(), it.info.clone()))
            .collect(),
        None if class.def().is_some() => Vec::new(),
        None => {
            let role = |value: &Value| Some(value.downcast::<Marked>()?.role.clone());
            let marked = class.dict().select(role).into_iter();
            marked
                .filter_map(|(name, role)| Some((name.as_str()?.clone(), role)))
                .collect()
        }
    };
    let unshared = |(name, role)| match role {
        Role::ComputedField(field) if is_base => (name, Role::ComputedField(field.copy())),
        role => (name, role),
    };
    roles.into_iter().map(unshared).collect()
}

/// The function to call for a decorator. Looking it up by name lets a subclass override it without
/// decorating it again.
fn bind(lineage: &[Class], name: &Str, role: &Role) -> Result<Value> {
    let class = &lineage[0];
    let Some(entry) = lineage.iter().find_map(|class| class.dict().get_name(name)) else {
        return Err(attribute_error(name));
    };
    let function = entry.bind(None, class)?;
    match role {
        Role::LegacyValidator(_) => legacy::adapt_validator(function),
        Role::RootValidator(mode) => legacy::adapt_root_validator(function, *mode),
        _ => match (unwrap_descriptor(&function)?, entry.downcast::<Marked>()) {
            (function, Some(marked)) if !function.is_callable() => {
                unwrap_function(&marked.wrapped())
            }
            (function, _) => Ok(function),
        },
    }
}
