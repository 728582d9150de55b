//! Schemas of things with named parts: models, dataclasses, typed dicts, named tuples and calls.

use std::rc::Rc;

use modelpad_value::{Str, Value};

use super::keys::keyed;
use super::{
    ArgumentsParameter, ComputedField, CoreConfig, CoreSchema, DataclassField, ExtraBehavior,
    ModelField, NamedTupleField, Revalidate, TypedDictField, VarKwargsMode,
};

keyed! {
    /// `typed-dict`
    pub struct TypedDictSchema {
        fields: Vec<(Str, TypedDictField)>,
        cls: Option<Value>,
        cls_name: Option<Str>,
        computed_fields: Option<Vec<ComputedField>>,
        strict: Option<bool>,
        extras_schema: Option<CoreSchema>,
        extra_behavior: Option<ExtraBehavior>,
        total: Option<bool>,
        config: Option<Rc<CoreConfig>>,
    }

    /// `model-fields`
    pub struct ModelFieldsSchema {
        fields: Vec<(Str, ModelField)>,
        model_name: Option<Str>,
        computed_fields: Option<Vec<ComputedField>>,
        strict: Option<bool>,
        extras_schema: Option<CoreSchema>,
        extras_keys_schema: Option<CoreSchema>,
        extra_behavior: Option<ExtraBehavior>,
        from_attributes: Option<bool>,
    }

    /// `model`
    pub struct ModelSchema {
        cls: Value,
        generic_origin: Option<Value>,
        schema: CoreSchema,
        custom_init: Option<bool>,
        root_model: Option<bool>,
        /// The name of the method to call with the context once the fields are set.
        post_init: Option<Str>,
        revalidate_instances: Option<Revalidate>,
        strict: Option<bool>,
        frozen: Option<bool>,
        extra_behavior: Option<ExtraBehavior>,
        config: Option<Rc<CoreConfig>>,
    }

    /// `dataclass-args`
    pub struct DataclassArgsSchema {
        dataclass_name: Str,
        fields: Vec<DataclassField>,
        computed_fields: Option<Vec<ComputedField>>,
        collect_init_only: Option<bool>,
        extra_behavior: Option<ExtraBehavior>,
    }

    /// `dataclass`
    pub struct DataclassSchema {
        cls: Value,
        generic_origin: Option<Value>,
        fields: Vec<Str>,
        cls_name: Option<Str>,
        schema: CoreSchema,
        post_init: Option<bool>,
        revalidate_instances: Option<Revalidate>,
        strict: Option<bool>,
        frozen: Option<bool>,
        slots: Option<bool>,
        config: Option<Rc<CoreConfig>>,
    }

    /// `named-tuple`
    pub struct NamedTupleSchema {
        cls: Value,
        fields: Vec<NamedTupleField>,
        cls_name: Option<Str>,
    }

    /// `arguments`
    pub struct ArgumentsSchema {
        arguments_schema: Vec<ArgumentsParameter>,
        validate_by_name: Option<bool>,
        validate_by_alias: Option<bool>,
        var_args_schema: Option<CoreSchema>,
        var_kwargs_mode: Option<VarKwargsMode>,
        var_kwargs_schema: Option<CoreSchema>,
    }

    /// `arguments-v3`
    pub struct ArgumentsV3Schema {
        arguments_schema: Vec<ArgumentsParameter>,
        validate_by_name: Option<bool>,
        validate_by_alias: Option<bool>,
        extra_behavior: Option<ExtraBehavior>,
    }

    /// `call`
    pub struct CallSchema {
        arguments_schema: CoreSchema,
        function: Value,
        function_name: Option<Str>,
        return_schema: Option<CoreSchema>,
    }
}
