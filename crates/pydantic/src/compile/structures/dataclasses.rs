//! Dataclasses, Pydantic's and the standard library's.

use std::rc::Rc;

use modelpad_engine::schema::{
    CoreSchema, DataclassArgsSchema, DataclassField, DataclassSchema, SchemaKind,
};
use modelpad_python::types::dataclasses::{self, FieldKind};
use modelpad_value::{Class, Result, Str, Value};

use super::decorated::with_input_validators;
use super::{dataclass_fields, declared_config};
use crate::compile::compiler::Compiler;
use crate::compile::metadata::field_info::flag;
use crate::compile::{built_schema, refs};
use crate::decorators::{Decorators, ValidatorMode};
use crate::errors::{Code, undefined_if_name_error, user_error};
use crate::fields::{Attr, FieldInfo};
use crate::generics::TypeVarMap;
use crate::scope::Scope;

/// The class state in which a Pydantic dataclass keeps its schema, while it has one.
pub(crate) struct BuiltDataclass(pub Option<CoreSchema>);

/// Whether `pydantic.dataclasses.dataclass` made this very class.
pub(crate) fn is_pydantic_dataclass(class: &Class) -> bool {
    class.dict().has_name("__is_pydantic_dataclass__") && dataclasses::is_dataclass(class)
}

impl Compiler {
    /// `annotation` is `class[args]`, or `class` alone.
    pub(in crate::compile) fn dataclass(
        &self,
        annotation: &Value,
        class: &Class,
        args: &[Value],
    ) -> Result<CoreSchema> {
        let reference = refs::class_ref(class, args)?;
        self.definitions().define(&reference, || {
            if let Some(built) = built_schema(annotation) {
                return Ok(self.definitions().reuse(built));
            }
            let inside = self.owned_by(annotation, declared_config(class.mro())?);
            inside
                .in_scope_of(class)
                .new_dataclass(annotation, class, &reference)
        })
    }

    fn new_dataclass(
        &self,
        annotation: &Value,
        class: &Class,
        reference: &Str,
    ) -> Result<CoreSchema> {
        let fields = self.dataclass_infos(class, &TypeVarMap::of_alias(annotation)?)?;
        let decorators = match Decorators::of(class) {
            Some(installed) => installed,
            None => {
                let collected = Decorators::collect(class)?;
                collected.apply_config(&self.config)?;
                Rc::new(collected)
            }
        };
        let mut arguments = Vec::new();
        for (name, info) in &fields {
            arguments.push(self.dataclass_field(name, info, &decorators)?);
        }
        // As in `__init__`, the positional fields come first.
        arguments.sort_by_key(|field| field.kw_only != Some(false));

        let has_post_init = class.lookup("__post_init__").is_some();
        let arguments = SchemaKind::DataclassArgs(DataclassArgsSchema {
            dataclass_name: class.name(),
            fields: arguments,
            computed_fields: Some(self.computed_fields(&decorators)?),
            collect_init_only: Some(has_post_init),
            extra_behavior: None,
        });
        let stored = dataclasses::fields(class).into_iter();
        let stored = stored.filter(|field| field.kind == FieldKind::Field);
        let schema = SchemaKind::Dataclass(DataclassSchema {
            cls: class.into(),
            generic_origin: annotation.as_class().is_none().then(|| class.into()),
            fields: stored.map(|field| field.name).collect(),
            schema: with_input_validators(arguments.into(), &decorators)?,
            post_init: Some(has_post_init),
            frozen: Some(self.config.flag("frozen")),
            slots: Some(class.lookup("__slots__").is_some()),
            config: Some(self.config.core_config(Some(&class.name()))?),
            ..DataclassSchema::default()
        });
        self.finish_class(schema.into(), reference, &decorators, |mode| {
            mode != ValidatorMode::Before
        })
    }

    /// The fields of a dataclass with its type variables replaced, as copies that are safe to change.
    fn dataclass_infos(
        &self,
        class: &Class,
        type_vars: &TypeVarMap,
    ) -> Result<Vec<(Str, FieldInfo)>> {
        let is_pydantic = is_pydantic_dataclass(class);
        let declared = if is_pydantic {
            Value::from(class).attr("__pydantic_fields__")?
        } else {
            dataclass_fields::collect(class, &self.config, &Scope::default())?.into()
        };
        let mut fields = Vec::new();
        for (name, field) in declared.expect_dict()?.names() {
            let mut field = FieldInfo::expect(&field)?;
            let was_complete = field.is_complete();
            if is_pydantic {
                field = dataclass_fields::completed(
                    &name,
                    &field,
                    &self.config,
                    &self.scope,
                    type_vars,
                )
                .map_err(undefined_if_name_error)?;
            }
            if !type_vars.is_empty() && (was_complete || !is_pydantic) {
                let hint = self.scope.try_eval(&field.annotation())?;
                field.set(Attr::Annotation, type_vars.replace(&hint.annotation)?);
            }
            if self.config.allows_extra() && flag(&field, Attr::Init) == Some(false) {
                return Err(user_error(
                    Code::DataclassInitFalseExtraAllow,
                    format!(
                        "Field {name} has `init=False` and dataclass has config setting \
                         `extra=\"allow\"`. This combination is not allowed."
                    ),
                ));
            }
            fields.push((name, field));
        }
        Ok(fields)
    }

    fn dataclass_field(
        &self,
        name: &Str,
        info: &FieldInfo,
        decorators: &Decorators,
    ) -> Result<DataclassField> {
        let field = self.field(name, info, decorators)?;
        Ok(DataclassField {
            name: name.clone(),
            schema: field.schema,
            kw_only: (!info.flag(Attr::KwOnly)).then_some(false),
            init: flag(info, Attr::Init),
            init_only: info.flag(Attr::InitVar).then_some(true),
            validation_alias: field.validation_alias,
            serialization_alias: field.serialization_alias,
            serialization_exclude: field.serialization_exclude,
            serialization_exclude_if: field.serialization_exclude_if,
            metadata: field.metadata,
            frozen: field.frozen,
        })
    }
}
