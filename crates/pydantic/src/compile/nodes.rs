//! Shorthands for the schema nodes that are built most often.

use modelpad_engine::schema::{
    ChainSchema, ClassCheckSchema, CoreSchema, CustomErrorSchema, DefinitionRefSchema,
    FunctionSchema, FunctionSerSchema, JsonOrPythonSchema, LaxOrStrictSchema, ListSchema, Metadata,
    NullableSchema, OptionalInnerSchema, PlainFunctionSchema, SchemaKind, SerSchema, UnionChoice,
    UnionSchema, ValidatorFunction,
};
use modelpad_value::{Str, Value};

use crate::decorators::ValidatorMode;

pub(crate) fn str() -> CoreSchema {
    SchemaKind::Str(Default::default()).into()
}

pub(crate) fn list(items: CoreSchema) -> CoreSchema {
    SchemaKind::List(items_of(items)).into()
}

pub(super) fn items_of(items: CoreSchema) -> ListSchema {
    ListSchema {
        items_schema: Some(items),
        ..ListSchema::default()
    }
}

pub(crate) fn is_instance(class: impl Into<Value>) -> CoreSchema {
    SchemaKind::IsInstance(class_check(class.into())).into()
}

pub(crate) fn is_subclass(class: impl Into<Value>) -> CoreSchema {
    SchemaKind::IsSubclass(class_check(class.into())).into()
}

fn class_check(cls: Value) -> ClassCheckSchema {
    ClassCheckSchema {
        cls,
        cls_repr: None,
    }
}

pub(crate) fn nullable(schema: CoreSchema) -> CoreSchema {
    let strict = None;
    SchemaKind::Nullable(NullableSchema { schema, strict }).into()
}

/// Accepts the `MISSING` sentinel too.
pub(super) fn or_missing(schema: CoreSchema) -> CoreSchema {
    let schema = Some(schema);
    SchemaKind::MissingSentinel(OptionalInnerSchema { schema }).into()
}

pub(crate) fn union<T: Into<UnionChoice>>(choices: impl IntoIterator<Item = T>) -> CoreSchema {
    CoreSchema::new(SchemaKind::Union(UnionSchema {
        choices: choices.into_iter().map(Into::into).collect(),
        ..UnionSchema::default()
    }))
}

pub(crate) fn chain(steps: impl IntoIterator<Item = CoreSchema>) -> CoreSchema {
    let steps = steps.into_iter().collect();
    SchemaKind::Chain(ChainSchema { steps }).into()
}

pub(crate) fn json_or_python(json_schema: CoreSchema, python_schema: CoreSchema) -> CoreSchema {
    CoreSchema::new(SchemaKind::JsonOrPython(JsonOrPythonSchema {
        json_schema,
        python_schema,
    }))
}

pub(crate) fn lax_or_strict(lax_schema: CoreSchema, strict_schema: CoreSchema) -> CoreSchema {
    CoreSchema::new(SchemaKind::LaxOrStrict(LaxOrStrictSchema {
        lax_schema,
        strict_schema,
        strict: None,
    }))
}

pub(crate) fn custom_error(schema: CoreSchema, error_type: &str, message: &str) -> CoreSchema {
    CoreSchema::new(SchemaKind::CustomError(CustomErrorSchema {
        schema,
        custom_error_type: error_type.into(),
        custom_error_message: Some(message.into()),
        custom_error_context: None,
    }))
}

pub(super) fn definition_ref(schema_ref: Str) -> CoreSchema {
    SchemaKind::DefinitionRef(DefinitionRefSchema { schema_ref }).into()
}

/// Calls `function(value)` on the result of `schema`.
pub(crate) fn after(function: Value, schema: CoreSchema) -> CoreSchema {
    let function = ValidatorFunction::no_info(function);
    validated(ValidatorMode::After, function, schema, None)
}

/// Validates with `function(value, handler)`, whose handler runs `schema`.
pub(crate) fn wrap(function: Value, schema: CoreSchema) -> CoreSchema {
    let function = ValidatorFunction::no_info(function);
    validated(ValidatorMode::Wrap, function, schema, None)
}

/// Validates with `function(value)` alone.
pub(crate) fn plain(function: Value) -> CoreSchema {
    let function = ValidatorFunction::no_info(function);
    validated(ValidatorMode::Plain, function, CoreSchema::any(), None)
}

/// `schema` with a validator function around it, or in its place if the mode is plain.
pub(crate) fn validated(
    mode: ValidatorMode,
    function: ValidatorFunction,
    schema: CoreSchema,
    json_schema_input_schema: Option<CoreSchema>,
) -> CoreSchema {
    let kind = match mode {
        ValidatorMode::Before => SchemaKind::FunctionBefore,
        ValidatorMode::After => SchemaKind::FunctionAfter,
        ValidatorMode::Wrap => SchemaKind::FunctionWrap,
        ValidatorMode::Plain => {
            return CoreSchema::new(SchemaKind::FunctionPlain(PlainFunctionSchema {
                function,
                json_schema_input_schema,
            }));
        }
    };
    CoreSchema::new(kind(FunctionSchema {
        function,
        schema,
        json_schema_input_schema,
    }))
}

/// What a before, after or wrap validator is around.
pub(super) fn inside_function(schema: &CoreSchema) -> Option<&CoreSchema> {
    match &schema.kind {
        SchemaKind::FunctionBefore(function)
        | SchemaKind::FunctionAfter(function)
        | SchemaKind::FunctionWrap(function) => Some(&function.schema),
        _ => None,
    }
}

/// What a schema that also accepts `None` or `MISSING` is around.
pub(super) fn inside_optional(schema: &CoreSchema) -> Option<&CoreSchema> {
    match &schema.kind {
        SchemaKind::Nullable(nullable) => Some(&nullable.schema),
        SchemaKind::MissingSentinel(missing) => missing.schema.as_ref(),
        _ => None,
    }
}

/// A copy of a wrapping schema around something else.
pub(super) fn around(wrapper: &CoreSchema, inner: CoreSchema) -> CoreSchema {
    let mut copy = wrapper.clone();
    match &mut copy.make_mut().kind {
        SchemaKind::FunctionBefore(function)
        | SchemaKind::FunctionAfter(function)
        | SchemaKind::FunctionWrap(function) => function.schema = inner,
        SchemaKind::Nullable(nullable) => nullable.schema = inner,
        SchemaKind::MissingSentinel(missing) => missing.schema = Some(inner),
        SchemaKind::Definitions(bundle) => bundle.schema = inner,
        _ => return inner,
    }
    copy
}

/// Serializes with `function(value, info)`.
pub(crate) fn serialize_with_info(function: Value) -> SerSchema {
    SerSchema::FunctionPlain(FunctionSerSchema {
        function,
        info_arg: Some(true),
        ..FunctionSerSchema::default()
    })
}

/// `schema` with a `(schema, handler)` function that makes its JSON Schema.
pub(crate) fn with_json_schema(mut schema: CoreSchema, function: Value) -> CoreSchema {
    schema.make_mut().metadata = Some(Box::new(Metadata {
        js_functions: vec![function],
        ..Metadata::default()
    }));
    schema
}

/// `schema['ref'] = reference`
pub(super) fn set_reference(schema: &mut CoreSchema, reference: Str) {
    let node = schema.make_mut();
    if node.reference.replace(reference).is_none() {
        node.mark_appended("ref");
    }
}
