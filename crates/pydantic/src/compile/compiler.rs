//! The compiler's context, and the choice of a schema for each form of annotation.

use std::rc::Rc;

use modelpad_engine::schema::{CoreSchema, OptionalInnerSchema, SchemaKind};
use modelpad_engine::sentinels::is_missing;
use modelpad_python::types::typing::{self, Form, Qualifier, Special};
use modelpad_python::types::{dataclasses, enums};
use modelpad_value::{Class, ClassDef, Result, Str, Value, run};

use super::definitions::Definitions;
use super::structures::{calls, named_tuples};
use super::{nodes, types};
use crate::config::Config;
use crate::errors::{Code, schema_generation_error, undefined_if_name_error, user_error};
use crate::generics::{RecursiveRef, TypeVarMap};
use crate::model::Model;
use crate::scope::Scope;
use crate::warnings::{self, ARBITRARY_TYPE};

/// Compiles annotations at one place in a schema. Going deeper makes a changed copy, and all the
/// copies share their definitions.
#[derive(Clone)]
pub(super) struct Compiler {
    shared: Rc<Compilation>,
    pub config: Config,
    pub scope: Rc<Scope>,
    /// The innermost field or parameter.
    pub field_name: Option<Str>,
    /// The innermost class with fields, which is what `Self` means.
    pub owner: Option<Value>,
    /// A category of warning that would be a false alarm here.
    muted: Option<&'static ClassDef>,
}

struct Compilation {
    definitions: Definitions,
    /// The arguments of the generic model that is being compiled.
    type_vars: TypeVarMap,
}

impl Compiler {
    pub(super) fn new(config: Config, scope: Scope, type_vars: TypeVarMap) -> Self {
        Self {
            shared: Rc::new(Compilation {
                definitions: Definitions::default(),
                type_vars,
            }),
            config,
            scope: Rc::new(scope),
            field_name: None,
            owner: None,
            muted: None,
        }
    }

    pub(super) fn definitions(&self) -> &Definitions {
        &self.shared.definitions
    }

    pub(super) fn type_vars(&self) -> &TypeVarMap {
        &self.shared.type_vars
    }

    pub(super) fn in_field(&self, name: &Str) -> Self {
        Self {
            field_name: Some(name.clone()),
            ..self.clone()
        }
    }

    /// Looks names up as the body of `owner`, a class or type alias, would.
    pub(super) fn in_scope_of(&self, owner: impl Into<Value>) -> Self {
        Self {
            scope: Rc::new(self.scope.inside(owner)),
            ..self.clone()
        }
    }

    /// Enters a class with fields. One without a config of its own follows the config around it.
    pub(super) fn owned_by(&self, owner: &Value, config: Option<Config>) -> Self {
        Self {
            owner: Some(owner.clone()),
            config: config.unwrap_or_else(|| self.config.clone()),
            ..self.clone()
        }
    }

    pub(super) fn muting(&self, category: &'static ClassDef) -> Self {
        Self {
            muted: Some(category),
            ..self.clone()
        }
    }

    pub(super) fn warn(&self, category: &'static ClassDef, message: &str) -> Result<()> {
        match self.muted {
            Some(muted) if std::ptr::eq(muted, category) => Ok(()),
            _ => warnings::warn(category, message),
        }
    }

    /// The schema of an annotation, with everything that the type and the config add to it.
    pub(super) fn generate(&self, annotation: &Value) -> Result<CoreSchema> {
        let schema = self.generate_with_hooks(annotation, annotation)?;
        self.with_json_encoder(annotation, schema)
    }

    /// The schema that an annotation's form calls for, whatever hooks the type has.
    pub(super) fn by_form(&self, annotation: &Value) -> Result<CoreSchema> {
        let _depth = run::descend()?;
        run::tick()?;
        match typing::form(annotation) {
            Form::Any => Ok(CoreSchema::any()),
            Form::None => Ok(SchemaKind::None.into()),
            Form::Class(class) => self.class(annotation, class),
            Form::Generic { origin, args } => self.subscripted(annotation, origin, args),
            Form::Union(members) => self.union(members),
            Form::Literal(values) => self.literal(values),
            Form::Annotated { inner, metadata } => self.annotated(inner, metadata),
            Form::TypeVar(variable) if variable.kind() == typing::TypeVarKind::TypeVar => {
                self.type_variable(variable)
            }
            Form::ForwardRef(_) => self.generate(&self.evaluate(annotation)?),
            Form::NewType(new_type) => self.generate(new_type.supertype()),
            Form::TypeAlias {
                alias,
                definition,
                args,
            } => self.type_alias(annotation, alias, definition, args),
            Form::Qualified {
                qualifier: Qualifier::Final,
                inner,
            } => inner.map_or_else(|| Ok(CoreSchema::any()), |inner| self.generate(inner)),
            // Pydantic overlooks the star in `*tuple[int, ...]`.
            Form::Unpack(starred) if starred.is(annotation) => {
                let origin = typing::get_origin(starred).unwrap_or_default();
                self.subscripted(starred, origin.expect_class()?, &typing::get_args(starred))
            }
            Form::Special(Special::SelfType) => self.by_form(self.self_type()?),
            _ => self.other(annotation),
        }
    }

    /// What `typing.Self` stands for here.
    pub(super) fn self_type(&self) -> Result<&Value> {
        self.owner.as_ref().ok_or_else(|| {
            user_error(
                Code::InvalidSelfType,
                "`typing.Self` is invalid in this context",
            )
        })
    }

    /// The type that a forward reference names. Any other annotation is returned as it is.
    pub(super) fn evaluate(&self, annotation: &Value) -> Result<Value> {
        if !matches!(typing::form(annotation), Form::ForwardRef(_)) {
            return Ok(annotation.clone());
        }
        let evaluated = self.scope.eval(annotation);
        let evaluated = evaluated.map_err(undefined_if_name_error)?;
        if let Form::ForwardRef(name) = typing::form(&evaluated) {
            let message = format!("Unable to evaluate forward reference {}", evaluated.str()?);
            return Err(crate::errors::undefined_annotation(name, message));
        }
        self.type_vars().replace(&evaluated)
    }

    fn class(&self, annotation: &Value, class: &Class) -> Result<CoreSchema> {
        if let Some(kind) = types::scalar(class) {
            return Ok(kind.into());
        }
        if let Some(model) = Model::of(class) {
            return self.model(class, &model);
        }
        if let Some(schema) = self.standard_class(annotation, class, None)? {
            return Ok(schema);
        }
        if let Some(declared) = typing::typed_dict(class) {
            self.typed_dict(annotation, class, &[], &declared)
        } else if enums::is_enum(class) {
            self.enumeration(class)
        } else if named_tuples::is_named_tuple(class) {
            self.named_tuple(annotation, class, &[])
        } else if dataclasses::is_dataclass(class) {
            self.dataclass(annotation, class, &[])
        } else {
            self.arbitrary(&class.into(), &class.into())
        }
    }

    fn subscripted(
        &self,
        annotation: &Value,
        origin: &Class,
        args: &[Value],
    ) -> Result<CoreSchema> {
        if dataclasses::is_dataclass(origin) {
            return self.dataclass(annotation, origin, args);
        }
        if named_tuples::is_named_tuple(origin) {
            return self.named_tuple(annotation, origin, args);
        }
        if let Some(schema) = self.own_schema(&origin.into(), annotation)? {
            return Ok(schema);
        }
        if let Some(schema) = self.standard_class(annotation, origin, Some(args))? {
            return Ok(schema);
        }
        match typing::typed_dict(origin) {
            Some(declared) => self.typed_dict(annotation, origin, args, &declared),
            None => self.arbitrary(annotation, &origin.into()),
        }
    }

    fn other(&self, annotation: &Value) -> Result<CoreSchema> {
        if is_missing(annotation) {
            Ok(SchemaKind::MissingSentinel(OptionalInnerSchema::default()).into())
        } else if annotation.as_dict().is_some() {
            CoreSchema::from_value(annotation)
        } else if let Some(placeholder) = annotation.downcast::<RecursiveRef>() {
            Ok(nodes::definition_ref(placeholder.reference.clone()))
        } else if calls::is_function(annotation) {
            self.call(annotation)
        } else {
            let origin = typing::get_origin(annotation);
            self.arbitrary(annotation, origin.as_ref().unwrap_or(annotation))
        }
    }

    /// An annotation that Pydantic knows nothing about. `checked` is it without any subscript.
    fn arbitrary(&self, annotation: &Value, checked: &Value) -> Result<CoreSchema> {
        if !self.config.flag("arbitrary_types_allowed") {
            return Err(schema_generation_error(format!(
                "Unable to generate pydantic-core schema for {}. Set \
                 `arbitrary_types_allowed=True` in the model_config to ignore this error or \
                 implement `__get_pydantic_core_schema__` on your type to fully support it.\n\n\
                 If you got this error by calling handler(<some type>) within \
                 `__get_pydantic_core_schema__` then you likely need to call \
                 `handler.generate_schema(<some type>)` since we do not call \
                 `__get_pydantic_core_schema__` on `<some type>` otherwise to avoid infinite \
                 recursion.",
                annotation.repr()?
            )));
        }
        if checked.as_class().is_some() {
            return Ok(nodes::is_instance(checked));
        }
        let message = format!(
            "{} is not a Python type (it may be an instance of an object), Pydantic will allow \
             any object with no validation since we cannot even enforce that the input is an \
             instance of the given type. To get rid of this error wrap the type with \
             `pydantic.SkipValidation`.",
            checked.repr()?
        );
        self.warn(&ARBITRARY_TYPE, &message)?;
        Ok(CoreSchema::any())
    }
}
