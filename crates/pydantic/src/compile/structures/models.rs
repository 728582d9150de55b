//! Models and root models.

use modelpad_engine::schema::{CoreSchema, Metadata, ModelFieldsSchema, ModelSchema, SchemaKind};
use modelpad_python::types::inspect::clean_doc;
use modelpad_python::types::typing::{self, Form};
use modelpad_value::builtins::{DICT, STR};
use modelpad_value::{Class, Result, Str, Value, key_error};

use super::decorated::{with_input_validators, with_model_validators};
use crate::compile::compiler::Compiler;
use crate::compile::metadata::field_info::update_json_schema;
use crate::compile::refs;
use crate::decorators::{Decorators, ValidatorMode};
use crate::errors::{Code, schema_generation_error, user_error};
use crate::fields::FieldInfo;
use crate::model::Model;

type Fields = [(Str, FieldInfo)];

impl Compiler {
    pub(in crate::compile) fn model(&self, class: &Class, model: &Model) -> Result<CoreSchema> {
        let reference = refs::model_ref(class, None)?;
        self.definitions()
            .define(&reference, || match model.schema() {
                Some(built) => Ok(self.definitions().reuse(built)),
                None => {
                    let inside = self.owned_by(&class.into(), Some(model.config()?));
                    inside
                        .in_scope_of(class)
                        .new_model(class, model, &reference)
                }
            })
    }

    fn new_model(&self, class: &Class, model: &Model, reference: &Str) -> Result<CoreSchema> {
        let config = self.config.core_config(Some(&class.name()))?;
        let resolved = model.resolved_fields(&self.scope, &self.config)?;
        let decorators = model.decorators();
        check_decorated_fields(&resolved.fields, &decorators, reference)?;

        let (inner, metadata) = if model.is_root() {
            self.root(class, &resolved.fields, &decorators)?
        } else {
            let extra = resolved
                .extra
                .as_ref()
                .filter(|_| self.config.allows_extra());
            let fields = self.model_fields(class, &resolved.fields, extra, &decorators)?;
            (with_input_validators(fields, &decorators)?, None)
        };
        let mut schema = CoreSchema::new(SchemaKind::Model(ModelSchema {
            cls: class.into(),
            generic_origin: model.generic().origin.map(Value::from),
            schema: inner,
            custom_init: Some(model.has_custom_init()),
            root_model: Some(model.is_root()),
            post_init: model.post_init(),
            config: Some(config),
            ..ModelSchema::default()
        }));
        schema.make_mut().metadata = metadata.map(Box::new);
        self.finish_class(schema, reference, &decorators, |mode| {
            mode != ValidatorMode::Before
        })
    }

    /// The schema of a root model's one field, and the metadata that the model takes from it.
    fn root(
        &self,
        class: &Class,
        fields: &Fields,
        decorators: &Decorators,
    ) -> Result<(CoreSchema, Option<Metadata>)> {
        let root = fields.iter().find(|(name, _)| name == "root");
        let (name, info) = root.ok_or_else(|| key_error("root"))?;
        let field = self.field(name, info, decorators)?;
        let mut metadata = field.metadata.unwrap_or_default();
        let is_described =
            (metadata.js_updates.as_ref()).is_some_and(|it| it.has_name("description"));
        if let Some(doc) = class
            .doc()
            .as_str()
            .filter(|it| is_described && !it.is_empty())
        {
            update_json_schema(&mut metadata, "description", clean_doc(doc).into());
        }
        let is_before = |mode| mode == ValidatorMode::Before;
        let schema = with_model_validators(field.schema, decorators, is_before)?;
        Ok((schema, Some(metadata)))
    }

    /// `extra` is the annotation of `__pydantic_extra__`.
    fn model_fields(
        &self,
        class: &Class,
        fields: &Fields,
        extra: Option<&Value>,
        decorators: &Decorators,
    ) -> Result<CoreSchema> {
        let mut schema = ModelFieldsSchema {
            fields: Vec::with_capacity(fields.len()),
            model_name: Some(class.name()),
            ..ModelFieldsSchema::default()
        };
        if let Some(extra) = extra {
            self.add_extras(&mut schema, extra)?;
        }
        for (name, info) in fields {
            let field = self.field(name, info, decorators)?;
            schema.fields.push((name.clone(), field));
        }
        schema.computed_fields = Some(self.computed_fields(decorators)?);
        Ok(SchemaKind::ModelFields(schema).into())
    }

    fn add_extras(&self, schema: &mut ModelFieldsSchema, annotation: &Value) -> Result<()> {
        let (key, value) = match typing::form(annotation) {
            Form::Generic {
                origin,
                args: [key, value],
            } if origin.is(&DICT) => (self.evaluate(key)?, self.evaluate(value)?),
            _ => {
                return Err(schema_generation_error(
                    "The type annotation for `__pydantic_extra__` must be `dict[str, ...]`",
                ));
            }
        };
        if !key.as_class().is_some_and(|class| class.is(&STR)) {
            schema.extras_keys_schema = Some(self.generate(&key)?);
        }
        if !matches!(typing::form(&value), Form::Any) {
            schema.extras_schema = Some(self.generate(&value)?);
        }
        Ok(())
    }
}

/// Checks that each field that a decorator names exists.
fn check_decorated_fields(fields: &Fields, decorators: &Decorators, class_ref: &str) -> Result<()> {
    let exists = |name: &Str| {
        fields.iter().any(|(field, _)| field == name)
            || decorators.computed_fields.iter().any(|it| it.name == *name)
    };
    let validators = decorators.field_validators.iter();
    let serializers = decorators.field_serializers.iter();
    let legacy = decorators.validators.iter();
    let named = (validators.map(|it| (&it.name, &it.info.targets)))
        .chain(serializers.map(|it| (&it.name, &it.info.targets)))
        .chain(legacy.map(|it| (&it.name, &it.info.targets)));
    for (decorator, targets) in named {
        let is_exempt = targets.check_fields == Some(false) || targets.includes("*");
        if !is_exempt && !targets.fields.iter().all(exists) {
            return Err(user_error(
                Code::DecoratorMissingField,
                format!(
                    "Decorators defined with incorrect fields: {class_ref}.{decorator} (use \
                     check_fields=False if you're inheriting from the model and intended this)"
                ),
            ));
        }
    }
    Ok(())
}
