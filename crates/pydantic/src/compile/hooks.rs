//! What a type says about its own schema, and what `json_encoders` says about a type.

use modelpad_engine::schema::{
    CoreSchema, FunctionSerSchema, SchemaKind, SerSchema, ValidatorFunction, WhenUsed,
};
use modelpad_python::types::typing::{self, Form};
use modelpad_value::{Class, Result, Value};

use super::compiler::Compiler;
use super::handler::{CORE_SCHEMA_HOOK, Handler, Next};
use super::{nodes, refs, types};
use crate::decorators::ValidatorMode;
use crate::errors::{Code, user_error};
use crate::model::BASE_MODEL;
use crate::version::SHORT_VERSION;
use crate::warnings::{deprecated_in_v2, user_warning};

const JSON_SCHEMA_HOOK: &str = "__get_pydantic_json_schema__";

impl Compiler {
    /// The schema of an annotation, with the type's own hooks applied. They are given `source`.
    pub(super) fn generate_with_hooks(
        &self,
        annotation: &Value,
        source: &Value,
    ) -> Result<CoreSchema> {
        if let Some(kind) = annotation.as_class().and_then(types::builtin_scalar) {
            return Ok(kind.into());
        }
        let origin = typing::get_origin(annotation);
        let own = match origin {
            Some(_) => None,
            None => self.own_schema(annotation, source)?,
        };
        let schema = own.map_or_else(|| self.by_form(annotation), Ok)?;
        match json_schema_hook(origin.as_ref().unwrap_or(annotation))? {
            Some(hook) => self.with_json_schema_hook(schema, hook),
            None => Ok(schema),
        }
    }

    /// The schema that a type gives for itself, if it gives one.
    pub(super) fn own_schema(&self, owner: &Value, source: &Value) -> Result<Option<CoreSchema>> {
        if inherits_from_base_model(owner, CORE_SCHEMA_HOOK) {
            return Ok(None);
        }
        let Some(hook) = find_hook(owner, CORE_SCHEMA_HOOK)? else {
            return legacy_validators(owner);
        };
        let definitions = self.definitions();
        if let Some(known) = refs::hooked_ref(owner)?.filter(|it| definitions.knows(it)) {
            return Ok(Some(nodes::definition_ref(known)));
        }
        let next = if owner.is(source) {
            Next::Definition
        } else {
            Next::Pointer
        };
        let schema = Handler::new(self, next).pass_to(&hook, source)?;
        Ok(Some(definitions.hoist(definitions.absorb(schema))))
    }

    /// The hook belongs to the type, so it goes on the definition and not on a pointer to that.
    fn with_json_schema_hook(&self, schema: CoreSchema, hook: Value) -> Result<CoreSchema> {
        match &schema.kind {
            SchemaKind::DefinitionRef(pointer) => {
                let (definitions, reference) = (self.definitions(), &pointer.schema_ref);
                if let Some(definition) = definitions.get(reference) {
                    definitions.replace(reference.clone(), add_once(definition, hook)?);
                }
                Ok(schema)
            }
            SchemaKind::Definitions(bundle) => Ok(nodes::around(
                &schema,
                add_once(bundle.schema.clone(), hook)?,
            )),
            _ => add_once(schema, hook),
        }
    }

    /// Serializes with the config's encoder for the type, or for the nearest of its bases.
    pub(super) fn with_json_encoder(
        &self,
        annotation: &Value,
        mut schema: CoreSchema,
    ) -> Result<CoreSchema> {
        let encoders = self.config.get("json_encoders");
        let Some(encoders) = encoders.filter(|_| schema.serialization.is_none()) else {
            return Ok(schema);
        };
        if !encoders.truthy()? {
            return Ok(schema);
        }
        let class = match (annotation.as_class(), typing::form(annotation)) {
            (Some(class), _) | (None, Form::Generic { origin: class, .. })
                if annotation.has_attr("__mro__")? =>
            {
                class.clone()
            }
            _ => annotation.class(),
        };
        let bases = class.mro().filter(|base| !base.bases().is_empty());
        for key in std::iter::once(annotation.clone()).chain(bases.map(Value::from)) {
            let function = encoders.call_method("get", &[key])?;
            if function.is_none() {
                continue;
            }
            deprecated_in_v2(&format!(
                "`json_encoders` is deprecated. See https://pydantic.dev/docs/validation/\
                 {SHORT_VERSION}/concepts/serialization/#custom-serializers for alternatives"
            ))?;
            let encoder = SerSchema::FunctionPlain(FunctionSerSchema {
                function,
                when_used: Some(WhenUsed::Json),
                ..FunctionSerSchema::default()
            });
            schema.make_mut().set_serialization(encoder);
            break;
        }
        Ok(schema)
    }
}

/// `getattr(owner, name, None)`, without asking a native metaclass for a name that it lacks.
pub(super) fn find_hook(owner: &Value, name: &str) -> Result<Option<Value>> {
    if let Value::Class(class) = owner
        && class.lookup(name).is_none()
        && class.metaclass().def().is_some()
    {
        return Ok(None);
    }
    Ok(owner.attr_opt(name)?.filter(|hook| !hook.is_none()))
}

/// The `__get_pydantic_json_schema__` of a type or of `Annotated` metadata.
pub(super) fn json_schema_hook(owner: &Value) -> Result<Option<Value>> {
    let hook = find_hook(owner, JSON_SCHEMA_HOOK)?;
    if find_hook(owner, "__modify_schema__")?.is_none()
        || (hook.is_some() && !inherits_from_base_model(owner, JSON_SCHEMA_HOOK))
    {
        return Ok(hook);
    }
    let place = match owner.attr_opt("__name__")? {
        Some(name) => format!(" in class `{}`", name.str()?),
        None => String::new(),
    };
    Err(user_error(
        Code::CustomJsonSchema,
        format!(
            "The `__modify_schema__` method is not supported in Pydantic v2. Use \
             `__get_pydantic_json_schema__` instead{place}."
        ),
    ))
}

fn inherits_from_base_model(owner: &Value, method: &str) -> bool {
    let found = owner.as_class().and_then(|class| class.find(method.into()));
    found.is_some_and(|(holder, _)| holder.is(&BASE_MODEL))
}

fn add_once(mut schema: CoreSchema, hook: Value) -> Result<CoreSchema> {
    for present in schema.metadata.iter().flat_map(|it| &it.js_functions) {
        if present.same(&hook)? {
            return Ok(schema);
        }
    }
    schema.make_mut().metadata_mut().js_functions.push(hook);
    Ok(schema)
}

/// The schema of a type written for Pydantic 1, which has `__get_validators__`.
fn legacy_validators(owner: &Value) -> Result<Option<CoreSchema>> {
    let Some(validators) = find_hook(owner, "__get_validators__")? else {
        return Ok(None);
    };
    let class = owner.as_class();
    let is_old_model = |class: &&Class| {
        !class.inherits(&BASE_MODEL) && class.inherits_named("pydantic.main", "BaseModel")
    };
    match class.filter(is_old_model) {
        Some(model) => user_warning(&format!(
            "Mixing V1 models and V2 models (or constructs, like `TypeAdapter`) is not supported. \
             Please upgrade `{}` to V2.",
            model.name()
        ))?,
        None => deprecated_in_v2(
            "`__get_validators__` is deprecated and will be removed, use \
             `__get_pydantic_core_schema__` instead.",
        )?,
    }
    let step = |function| {
        let function = ValidatorFunction::with_info(function);
        nodes::validated(ValidatorMode::Plain, function, CoreSchema::any(), None)
    };
    let validators = validators.call(&[])?.to_vec()?;
    Ok(Some(nodes::chain(validators.into_iter().map(step))))
}
