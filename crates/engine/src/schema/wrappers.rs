//! Schemas that wrap or choose between other schemas.

use modelpad_value::{Str, Value};

use super::keys::keyed;
use super::{CoreSchema, OnError, UnionMode};

/// A user's validator function: the `function` key of the `function-*` schemas.
#[derive(Clone, Default)]
pub struct ValidatorFunction {
    /// What to call.
    pub function: Value,
    /// Whether it takes a `ValidationInfo` last (`with-info`) or not (`no-info`).
    pub with_info: bool,
    /// Deprecated: what `info.field_name` gives outside any field.
    pub field_name: Option<Str>,
}

impl ValidatorFunction {
    /// A function that takes no `ValidationInfo`.
    pub fn no_info(function: Value) -> Self {
        Self {
            function,
            with_info: false,
            field_name: None,
        }
    }

    /// Pydantic's dict form.
    pub fn to_value(&self) -> Value {
        super::slots::Item::to_value(self)
    }

    /// A function that takes a `ValidationInfo` last.
    pub fn with_info(function: Value) -> Self {
        Self {
            function,
            with_info: true,
            field_name: None,
        }
    }
}

/// One member of a union.
#[derive(Clone, Default)]
pub struct UnionChoice {
    /// The member.
    pub schema: CoreSchema,
    /// Its name in error locations, in place of the name of its validator.
    pub label: Option<Str>,
}

impl From<CoreSchema> for UnionChoice {
    fn from(schema: CoreSchema) -> Self {
        Self {
            schema,
            label: None,
        }
    }
}

keyed! {
    /// `function-before`, `function-after` and `function-wrap`
    pub struct FunctionSchema {
        function: ValidatorFunction,
        schema: CoreSchema,
        json_schema_input_schema: Option<CoreSchema>,
    }

    /// `function-plain`
    pub struct PlainFunctionSchema {
        function: ValidatorFunction,
        json_schema_input_schema: Option<CoreSchema>,
    }

    /// `default`
    pub struct DefaultSchema {
        schema: CoreSchema,
        default_factory: Option<Value>,
        default_factory_takes_data: Option<bool>,
        on_error: Option<OnError>,
        validate_default: Option<bool>,
        strict: Option<bool>,
        default: Option<Value>,
    }

    /// `nullable`
    pub struct NullableSchema {
        schema: CoreSchema,
        strict: Option<bool>,
    }

    /// `union`
    pub struct UnionSchema {
        choices: Vec<UnionChoice>,
        auto_collapse: Option<bool>,
        custom_error_type: Option<Str>,
        custom_error_message: Option<Str>,
        custom_error_context: Option<Value>,
        mode: Option<UnionMode>,
        strict: Option<bool>,
    }

    /// `tagged-union`
    pub struct TaggedUnionSchema {
        /// Each tag with its member.
        choices: Vec<(Value, CoreSchema)>,
        /// A key, a path, a list of paths, or a function.
        discriminator: Value,
        custom_error_type: Option<Str>,
        custom_error_message: Option<Str>,
        custom_error_context: Option<Value>,
        strict: Option<bool>,
        from_attributes: Option<bool>,
    }

    /// `chain`
    pub struct ChainSchema {
        steps: Vec<CoreSchema>,
    }

    /// `lax-or-strict`
    pub struct LaxOrStrictSchema {
        lax_schema: CoreSchema,
        strict_schema: CoreSchema,
        strict: Option<bool>,
    }

    /// `json-or-python`
    pub struct JsonOrPythonSchema {
        json_schema: CoreSchema,
        python_schema: CoreSchema,
    }

    /// `custom-error`
    pub struct CustomErrorSchema {
        schema: CoreSchema,
        custom_error_type: Str,
        custom_error_message: Option<Str>,
        custom_error_context: Option<Value>,
    }

    /// `json` and `missing-sentinel`
    pub struct OptionalInnerSchema {
        schema: Option<CoreSchema>,
    }

    /// `definitions`
    pub struct DefinitionsSchema {
        schema: CoreSchema,
        /// Schemas with a `ref`, for `definition-ref` to point at.
        definitions: Vec<CoreSchema>,
    }

    /// `definition-ref`
    pub struct DefinitionRefSchema {
        schema_ref: Str,
    }
}
