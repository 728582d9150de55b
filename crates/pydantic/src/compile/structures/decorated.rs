//! What the validator and serializer decorators of a class add to its schema.

use modelpad_engine::schema::{CoreSchema, FunctionSerSchema, SchemaKind, SerSchema, WhenUsed};
use modelpad_python::Function;
use modelpad_value::{Result, Str, Value, run, type_error};

use crate::compile::compiler::Compiler;
use crate::compile::metadata::validators::validator_function;
use crate::compile::{nodes, structures::calls};
use crate::decorators::{
    Decorator, Decorators, LegacyValidator, Serializer, SerializerMode, ValidatorMode, shape,
};
use crate::errors::undefined_if_name_error;
use crate::fields::{Attr, FieldInfo};
use crate::scope::{Scope, module_globals};

fn with_validator(
    schema: CoreSchema,
    function: &Value,
    mode: ValidatorMode,
    subject: &str,
) -> Result<CoreSchema> {
    let function = validator_function(function, mode, subject)?;
    Ok(nodes::validated(mode, function, schema, None))
}

/// Applies the model validators whose mode is `wanted`.
pub(super) fn with_model_validators(
    schema: CoreSchema,
    decorators: &Decorators,
    wanted: impl Fn(ValidatorMode) -> bool,
) -> Result<CoreSchema> {
    let mut validators = decorators
        .model_validators
        .iter()
        .filter(|it| wanted(it.info));
    validators.try_fold(schema, |schema, it| {
        with_validator(schema, &it.func, it.info, "model")
    })
}

/// Applies the validators that see a class's fields before there is an instance.
pub(super) fn with_input_validators(
    schema: CoreSchema,
    decorators: &Decorators,
) -> Result<CoreSchema> {
    let schema = decorators
        .root_validators
        .iter()
        .try_fold(schema, |schema, it| {
            with_validator(schema, &it.func, it.info, "field")
        })?;
    with_model_validators(schema, decorators, |mode| mode == ValidatorMode::Before)
}

/// Applies Pydantic 1's `@validator`s for one field.
pub(super) fn with_legacy_validators(
    mut schema: CoreSchema,
    name: &str,
    field: &FieldInfo,
    decorators: &Decorators,
) -> Result<CoreSchema> {
    let own = decorators.validators.iter();
    let own = own.filter(|validator| validator.info.targets.includes(name));
    if own.clone().any(|validator| validator.info.always) {
        field.set(Attr::ValidateDefault, true);
    }
    let (of_items, of_whole): (Vec<_>, Vec<_>) = own.partition(|it| it.info.each_item);
    if !of_items.is_empty() {
        schema = validating_items(schema, &of_items)?;
    }
    validated_by(schema, &of_whole)
}

fn validated_by(
    schema: CoreSchema,
    validators: &[&Decorator<LegacyValidator>],
) -> Result<CoreSchema> {
    validators.iter().try_fold(schema, |schema, it| {
        with_validator(schema, &it.func, it.info.mode, "field")
    })
}

fn validating_items(
    mut schema: CoreSchema,
    validators: &[&Decorator<LegacyValidator>],
) -> Result<CoreSchema> {
    if let Some(inner) = nodes::inside_optional(&schema) {
        let _depth = run::descend()?;
        return Ok(nodes::around(
            &schema,
            validating_items(inner.clone(), validators)?,
        ));
    }
    let item = match &mut schema.make_mut().kind {
        SchemaKind::List(collection)
        | SchemaKind::Deque(collection)
        | SchemaKind::Set(collection)
        | SchemaKind::FrozenSet(collection) => {
            Some(collection.items_schema.get_or_insert_default())
        }
        SchemaKind::Dict(dict) => Some(dict.values_schema.get_or_insert_default()),
        SchemaKind::Tuple(tuple) => {
            (tuple.variadic_item_index).and_then(|index| tuple.items_schema.get_mut(index))
        }
        other => {
            return Err(type_error(format!(
                "`@validator(..., each_item=True)` cannot be applied to fields with a schema of {}",
                other.type_name()
            )));
        }
    };
    if let Some(item) = item {
        *item = validated_by(item.clone(), validators)?;
    }
    Ok(schema)
}

impl Compiler {
    /// Applies the `@field_serializer` for one field. A subclass's wins over an inherited one.
    pub(super) fn with_field_serializer(
        &self,
        schema: CoreSchema,
        name: &str,
        decorators: &Decorators,
    ) -> Result<CoreSchema> {
        let mut serializers = decorators.field_serializers.iter();
        let Some(last) = serializers.rfind(|it| it.info.targets.includes(name)) else {
            return Ok(schema);
        };
        let options = &last.info.serializer;
        let shape = shape::field_serializer_shape(&last.func, options.mode)?;
        let call = FunctionSerSchema {
            function: last.func.clone(),
            is_field_serializer: Some(shape.takes_self),
            info_arg: Some(shape.takes_info),
            ..FunctionSerSchema::default()
        };
        let definitions = self.definitions();
        let mut schema = definitions.hoist(definitions.absorb(schema));
        let serialization = self.serialization(call, options)?;
        schema.make_mut().set_serialization(serialization);
        Ok(schema)
    }

    /// Finishes the schema of a class: its `@model_serializer`, the model validators whose mode is
    /// `wanted`, and its name.
    pub(super) fn finish_class(
        &self,
        mut schema: CoreSchema,
        reference: &Str,
        decorators: &Decorators,
        wanted: impl Fn(ValidatorMode) -> bool,
    ) -> Result<CoreSchema> {
        if let Some(last) = decorators.model_serializers.last() {
            let call = FunctionSerSchema {
                function: last.func.clone(),
                info_arg: Some(shape::model_serializer_takes_info(
                    &last.func,
                    last.info.mode,
                )?),
                ..FunctionSerSchema::default()
            };
            let serialization = self.serialization(call, &last.info)?;
            schema.make_mut().set_serialization(serialization);
        }
        let mut schema = with_model_validators(schema, decorators, wanted)?;
        nodes::set_reference(&mut schema, reference.clone());
        Ok(schema)
    }

    fn serialization(
        &self,
        mut call: FunctionSerSchema,
        options: &Serializer,
    ) -> Result<SerSchema> {
        let returned = self.return_type(&call.function, options.return_type.as_ref());
        let returned = returned.map_err(undefined_if_name_error)?;
        call.return_schema = returned.map(|it| self.generate(&it)).transpose()?;
        let when_used = WhenUsed::from_value(&options.when_used)?;
        call.when_used = Some(when_used).filter(|when| *when != WhenUsed::Always);
        Ok(match options.mode {
            SerializerMode::Plain => SerSchema::FunctionPlain(call),
            SerializerMode::Wrap => SerSchema::FunctionWrap(call),
        })
    }

    /// What a callable returns: `explicit` if that is given, or else what its annotation says.
    pub(in crate::compile) fn return_type(
        &self,
        callable: &Value,
        explicit: Option<&Value>,
    ) -> Result<Option<Value>> {
        if explicit.is_some() {
            return Ok(explicit.cloned());
        }
        if callable.as_class().is_some() {
            return Ok(Some(callable.clone()));
        }
        let mut function = shape::unwrap_function(callable)?;
        if !calls::is_function(&function) {
            let own_call = function.class().lookup("__call__");
            let own_call = own_call.filter(|call| call.downcast::<Function>().is_some());
            function = own_call.unwrap_or(function);
        }
        let annotations = function.attr_opt("__annotations__")?.unwrap_or_default();
        match annotations.as_dict().and_then(|it| it.get_name("return")) {
            None => Ok(None),
            Some(class @ Value::Class(_)) => Ok(Some(class)),
            Some(annotation) => {
                // The function may come from another module than the class that it serves.
                let (_, locals) = self.scope.namespaces()?;
                let scope = Scope::new(module_globals(&function)?, locals, None);
                scope.eval(&annotation).map(Some)
            }
        }
    }
}
