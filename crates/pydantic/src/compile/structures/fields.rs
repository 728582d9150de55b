//! The schema of one field, parameter or computed field.

use modelpad_engine::schema::{ComputedField, CoreSchema, Metadata, ModelField};
use modelpad_value::{Result, Str, Value};

use super::decorated;
use crate::compile::compiler::Compiler;
use crate::compile::metadata::field_info::{self, update_json_schema};
use crate::compile::metadata::layers::Layer;
use crate::compile::metadata::validators::FunctionValidator;
use crate::decorators::{Decorator, Decorators};
use crate::errors::{Code, undefined_if_name_error, user_error};
use crate::fields::{self, Attr, FieldInfo, Source};

impl Compiler {
    /// A field of a model. Those of dataclasses and typed dicts are made from one.
    pub(super) fn field(
        &self,
        name: &Str,
        field: &FieldInfo,
        decorators: &Decorators,
    ) -> Result<ModelField> {
        let mut layers = Layer::spread(&field.metadata())?;
        let validators = decorators.field_validators.iter();
        for validator in validators.filter(|it| it.info.targets.includes(name)) {
            layers.push(Layer::Validator(FunctionValidator {
                mode: validator.info.mode,
                function: validator.func.clone(),
                input_type: validator.info.json_schema_input_type.clone(),
            }));
        }
        let discriminator = field.get(Attr::Discriminator);
        let schema = (self.in_field(name)).layered(&field.annotation(), discriminator, layers)?;
        let schema = decorated::with_legacy_validators(schema, name, field, decorators)?;
        let schema = field_info::with_default(schema, field)?;
        let schema = self.with_field_serializer(schema, name, decorators)?;
        let mut metadata = Metadata::default();
        field_info::describe(&mut metadata, field)?;
        Ok(ModelField {
            schema,
            validation_alias: field_info::validation_alias(field)?,
            serialization_alias: field_info::serialization_alias(field)?,
            serialization_exclude: field_info::flag(field, Attr::Exclude),
            serialization_exclude_if: field.get(Attr::ExcludeIf),
            frozen: field_info::flag(field, Attr::Frozen),
            metadata: Some(metadata),
        })
    }

    /// A parameter of a function or a field of a named tuple, neither of which has decorators.
    pub(super) fn parameter(
        &self,
        name: &Str,
        annotation: &Value,
        default: Option<&Value>,
    ) -> Result<ModelField> {
        let field = FieldInfo::declare(annotation, default, Source::Bare)?;
        field.apply_config(name, &self.config)?;
        let constraints = field.metadata().into_iter().map(Layer::Metadata);
        let layers = constraints
            .chain([Layer::OwnField(field.clone())])
            .collect();
        let schema = self
            .in_field(name)
            .layered(&field.annotation(), None, layers)?;
        Ok(ModelField {
            schema: field_info::with_default(schema, &field)?,
            validation_alias: field_info::validation_alias(&field)?,
            ..ModelField::default()
        })
    }

    pub(super) fn computed_fields(&self, decorators: &Decorators) -> Result<Vec<ComputedField>> {
        let fields = decorators.computed_fields.iter();
        fields
            .map(|it| self.computed_field(it, decorators))
            .collect()
    }

    fn computed_field(
        &self,
        field: &Decorator<fields::ComputedField>,
        decorators: &Decorators,
    ) -> Result<ComputedField> {
        let Decorator { name, func, info } = field;
        let schema = self.computed_schema(func, info)?;
        let return_schema = self.with_field_serializer(schema, name, decorators)?;
        let mut metadata = Metadata::default();
        update_json_schema(&mut metadata, "readOnly", true.into());
        field_info::describe_with(&mut metadata, |attr| info.get(attr.name()))?;
        let alias = info.get("alias").map(|alias| alias.expect_str().cloned());
        Ok(ComputedField {
            property_name: name.clone(),
            return_schema,
            alias: alias.transpose()?,
            serialization_exclude_if: info.get("exclude_if"),
            metadata: Some(metadata),
        })
    }

    fn computed_schema(&self, getter: &Value, info: &fields::ComputedField) -> Result<CoreSchema> {
        let returned = self.return_type(getter, info.return_type().as_ref());
        let Some(returned) = returned.map_err(undefined_if_name_error)? else {
            return Err(user_error(
                Code::ModelFieldMissingAnnotation,
                "Computed field is missing return type annotation or specifying `return_type` to \
                 the `@computed_field` decorator (e.g. `@computed_field(return_type=int | str)`)",
            ));
        };
        let returned = self.type_vars().replace(&returned)?;
        info.set("return_type", &returned);
        self.generate(&returned)
    }
}
