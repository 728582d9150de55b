//! Building a model's schema, validator and serializer, now or once its annotations are defined.

use modelpad_engine::Validator;
use modelpad_engine::schema::CoreSchema;
use modelpad_engine::serializers::Serializer;
use modelpad_value::{Args, Class, Dict, Exception, Result, Str, Value, attribute_error};

use super::collect::redeclare;
use super::state::{COMPLETE, FIELDS};
use super::{BASE_MODEL, Model, ResolvedFields, descriptors, entry_points};
use crate::arguments::{BindMethod, flag};
use crate::compile::{self, Compiled};
use crate::config::Config;
use crate::deferred::{CLASS_PARTS, LazyAttribute, defer_class};
use crate::errors::{UNDEFINED_ANNOTATION, undefined_annotation, undefined_if_name_error};
use crate::fields::FieldInfo;
use crate::inspect;
use crate::interpreter::calling_frame;
use crate::scope::{Hint, Scope};

/// How an attempt to complete a model ended.
enum Attempt {
    Complete,
    /// With the `PydanticUndefinedAnnotation` that says why, if there is one.
    Incomplete(Option<Exception>),
}

/// Whether the validators of other models are reused, or built afresh.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Reuse {
    Yes,
    No,
}

impl Model {
    /// Whether the class has collected its fields, and evaluated all their annotations.
    pub(super) fn has_all_fields(&self) -> bool {
        self.0.dict().has_name(FIELDS)
            && self.fields().iter().all(|(_, field)| field.is_complete())
            && self
                .state()
                .extra
                .borrow()
                .as_ref()
                .is_none_or(|extra| extra.evaluated)
    }

    /// The fields, with any annotation that was undefined evaluated in `scope`, which has entered
    /// the class. One that is still undefined is a `PydanticUndefinedAnnotation`.
    pub(crate) fn resolved_fields(&self, scope: &Scope, config: &Config) -> Result<ResolvedFields> {
        if !self.0.dict().has_name(FIELDS) && !self.0.is(&BASE_MODEL) {
            let name = self.0.name();
            return Err(undefined_annotation(
                &name,
                format!("Class '{name}' is not defined"),
            ));
        }
        self.resolve(scope, config).map_err(undefined_if_name_error)
    }

    fn resolve(&self, scope: &Scope, config: &Config) -> Result<ResolvedFields> {
        // A type variable may stand for a string, so the result is evaluated once more.
        let evaluate =
            |annotation: &Value| scope.eval(&self.type_vars().replace(&scope.eval(annotation)?)?);
        let mut fields = self.fields();
        for (name, field) in fields.iter_mut().filter(|(_, field)| !field.is_complete()) {
            let annotation = self.pending_annotation(name, field, scope)?;
            *field = redeclare(field, Hint::evaluated(evaluate(&annotation)?))?;
            field.apply_config(name, config)?;
        }
        let extra = match self.state().extra.get() {
            Some(hint) if !hint.evaluated => Some(evaluate(&hint.annotation)?),
            hint => hint.map(|hint| hint.annotation),
        };
        Ok(ResolvedFields { fields, extra })
    }

    /// The annotations of a parametrized model were written in its origin, with the names known there.
    fn pending_annotation(&self, name: &Str, field: &FieldInfo, scope: &Scope) -> Result<Value> {
        if let Some(origin) = self.generic().origin
            && let Some(declared) = Model(origin.clone()).field(name)
        {
            return scope.inside(origin).eval(&declared.origin().annotation);
        }
        Ok(field.origin().annotation)
    }

    /// The last step of defining a class.
    pub(super) fn complete_if_possible(&self, config: &Config, scope: Scope) -> Result<()> {
        match self.attempt(config, scope, Reuse::Yes)? {
            Attempt::Complete => self.announce_completion(),
            Attempt::Incomplete(_) => Ok(()),
        }
    }

    /// Tries to complete the class, with `locals` known besides its own namespaces.
    pub(crate) fn rebuild_or_raise(&self, locals: Option<Dict>) -> Result<()> {
        match self.rebuild(locals, Reuse::Yes)? {
            Attempt::Incomplete(Some(error)) => Err(error),
            _ => Ok(()),
        }
    }

    fn rebuild(&self, locals: Option<Dict>, reuse: Reuse) -> Result<Attempt> {
        let was_complete = self.is_complete();
        if was_complete {
            settle_serializers_from(&self.0)?;
        }
        self.0.set(COMPLETE, false);
        if was_complete {
            self.defer(None);
        }
        let locals = locals.unwrap_or_default();
        if let Some(own) = self.parent_namespace() {
            locals.extend(&own)?;
        }
        let attempt = self.attempt(&self.config()?, Scope::with_parent(Some(locals)), reuse)?;
        if matches!(attempt, Attempt::Complete) && !was_complete {
            self.announce_completion()?;
        }
        Ok(attempt)
    }

    fn attempt(&self, config: &Config, scope: Scope, reuse: Reuse) -> Result<Attempt> {
        let compiled = match self.store_resolved_fields(&scope, config) {
            Err(error) if error.is_a(&UNDEFINED_ANNOTATION) => Compiled::Undefined(error),
            outcome => outcome.and_then(|()| compile::model(&self.0, scope))?,
        };
        match compiled {
            Compiled::Ready(schema) => self
                .install(schema, config, reuse)
                .map(|()| Attempt::Complete),
            Compiled::Undefined(error) => {
                let missing = error.instance().slot("name").unwrap_or_default();
                self.defer(missing.as_str().map(Str::as_str));
                Ok(Attempt::Incomplete(Some(error)))
            }
            Compiled::Dangling => {
                self.defer(None);
                Ok(Attempt::Incomplete(None))
            }
        }
    }

    fn store_resolved_fields(&self, scope: &Scope, config: &Config) -> Result<()> {
        if self.has_all_fields() {
            return Ok(());
        }
        if self.0.lookup(FIELDS).is_none() {
            return Err(attribute_error(FIELDS));
        }
        let resolved = self
            .resolve(&scope.inside(&self.0), config)
            .map_err(undefined_if_name_error)?;
        self.0.set(FIELDS, Dict::from_names(resolved.fields));
        self.state().extra.set(resolved.extra.map(Hint::evaluated));
        Ok(())
    }

    fn install(&self, schema: CoreSchema, config: &Config, reuse: Reuse) -> Result<()> {
        let class = &self.0;
        let core_config = config.core_config(Some(&class.name()))?;
        descriptors::install_deprecations(self)?;
        let core_config = Some(&core_config);
        let (validator, serializer) = match reuse {
            Reuse::Yes => (
                Validator::build(&schema, core_config)?,
                Serializer::deferred(&schema, core_config),
            ),
            Reuse::No => (
                Validator::rebuild(&schema, core_config)?,
                Serializer::rebuilt(&schema, core_config)?,
            ),
        };
        self.state().schema.set(Some(schema.clone()));
        let parts = [
            LazyAttribute::shared(move || Ok(schema.to_value())),
            Value::Object(validator),
            Value::Object(serializer),
        ];
        for (name, part) in CLASS_PARTS.into_iter().zip(parts) {
            class.set(name, part);
        }
        let model = self.clone();
        let signature =
            LazyAttribute::class_only("__signature__", move || entry_points::signature(&model));
        class.set("__signature__", signature);
        class.set(COMPLETE, true);
        Ok(())
    }

    /// Marks the class as not fully defined; using it tries again.
    pub(super) fn defer(&self, missing: Option<&str>) {
        self.state().schema.set(None);
        let advice = format!("{}.model_rebuild()", self.0.name());
        defer_class(&self.0, missing, &advice, |class| {
            let keywords = [("raise_errors".into(), false.into())];
            let outcome = class.call_method("model_rebuild", Args::new(&[], &keywords))?;
            Ok(outcome.as_bool() != Some(false))
        });
    }

    fn announce_completion(&self) -> Result<()> {
        Value::from(&self.0)
            .call_method("__pydantic_on_complete__", Args::NONE)
            .map(drop)
    }
}

/// Serializers are built on first use. Those of `class` and of the classes that may contain it are
/// built now, so that they keep what it was before its rebuild, as they do in Pydantic.
fn settle_serializers_from(class: &Class) -> Result<()> {
    let definitions = inspect::definitions();
    let classes = definitions
        .iter()
        .filter_map(|definition| definition.value.as_class());
    for class in classes.skip_while(|earlier| *earlier != class) {
        let serializer = class.lookup(CLASS_PARTS[2]).unwrap_or_default();
        if let Some(serializer) = serializer.downcast::<Serializer>() {
            serializer.settle()?;
        }
    }
    Ok(())
}

pub(super) fn model_rebuild(class: &Class, args: Args) -> Result<Value> {
    let keywords = [
        "force",
        "raise_errors",
        "_parent_namespace_depth",
        "_types_namespace",
    ];
    let ([], [], [force, raise_errors, depth, namespace]) =
        args.bind_method("BaseModel.model_rebuild", [], [], keywords)?;
    let model = Model::of(class).ok_or_else(|| Value::from(class).no_attribute(COMPLETE))?;
    let force = flag(force, false)?;
    if model.is_complete() && !force {
        return Ok(Value::None);
    }
    let locals = Dict::new();
    if let Some(namespace) = namespace.and_then(Value::non_none) {
        locals.update(namespace)?;
    } else if let Ok(depth) = usize::try_from(depth.map_or(Ok(2), Value::to_i64)?.saturating_sub(2))
        && let Some(frame) = calling_frame(depth)
    {
        // A depth of 2 is the caller: Pydantic counts two frames of its own.
        locals.extend(&frame.locals_snapshot())?;
    }
    match model.rebuild(Some(locals), if force { Reuse::No } else { Reuse::Yes })? {
        Attempt::Complete => Ok(true.into()),
        Attempt::Incomplete(Some(error)) if flag(raise_errors, true)? => Err(error),
        Attempt::Incomplete(_) => Ok(false.into()),
    }
}
