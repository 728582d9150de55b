//! The functions of `core_schema` that only gather their arguments.

use modelpad_value::Export;

use super::constructor::Constructor;

const COLLECTION: &str = "items_schema min_length max_length fail_fast strict ..";
const MAPPING: &str = "keys_schema values_schema min_length max_length fail_fast strict ..";
const URL: &str = "max_length allowed_schemes host_required default_host default_port \
                   default_path preserve_empty_path strict ..";

/// Makes an [`Export`] of each line: the function, its positional parameters (the required ones,
/// then the optional ones), the `type` that it gives, and all its keys in order.
macro_rules! constructors {
    ($($name:ident($required:literal, $optional:literal) -> $type:literal: $keys:expr;)*) => {
        &[$(Export::function(stringify!($name), |args| {
            let constructor = Constructor::new(stringify!($name), $type, $keys);
            constructor.required($required).optional($optional).call(args)
        })),*]
    };
}

pub(super) static FUNCTIONS: &[Export] = constructors! {
    invalid_schema("", "ref metadata") -> "invalid": "ref metadata";
    computed_field("property_name return_schema", "") -> "computed-field":
        "property_name return_schema alias serialization_exclude_if metadata";
    model_ser_schema("cls schema", "") -> "model": "cls schema";
    any_schema("", "") -> "any": "..";
    none_schema("", "") -> "none": "..";
    bool_schema("", "strict ..") -> "bool": "strict ..";
    int_schema("", "") -> "int": "multiple_of le ge lt gt strict ..";
    float_schema("", "") -> "float": "allow_inf_nan multiple_of le ge lt gt strict ..";
    decimal_schema("", "") -> "decimal":
        "gt ge lt le max_digits decimal_places multiple_of allow_inf_nan strict ..";
    fraction_schema("", "") -> "fraction": "multiple_of gt ge lt le strict ..";
    complex_schema("", "") -> "complex": "strict ..";
    str_schema("", "") -> "str":
        "pattern max_length min_length strip_whitespace to_lower to_upper ascii_only \
         regex_engine strict coerce_numbers_to_str ..";
    bytes_schema("", "") -> "bytes": "max_length min_length strict ..";
    date_schema("", "") -> "date": "strict le ge lt gt now_op now_utc_offset ..";
    literal_schema("expected", "") -> "literal": "expected ..";
    missing_sentinel_schema("", "schema") -> "missing-sentinel": "schema metadata serialization";
    ellipsis_schema("", "metadata serialization") -> "ellipsis": "metadata serialization";
    is_instance_schema("cls", "") -> "is-instance": "cls cls_repr ..";
    is_subclass_schema("cls", "") -> "is-subclass": "cls cls_repr ..";
    callable_schema("", "") -> "callable": "..";
    uuid_schema("", "") -> "uuid": "version strict ..";
    filter_seq_schema("", "") -> "include-exclude-sequence": "include exclude";
    filter_dict_schema("", "") -> "include-exclude-dict": "include exclude";
    list_schema("", "items_schema") -> "list": COLLECTION;
    deque_schema("", "items_schema") -> "deque": COLLECTION;
    set_schema("", "items_schema") -> "set": COLLECTION;
    frozenset_schema("", "items_schema") -> "frozenset": COLLECTION;
    tuple_schema("items_schema", "") -> "tuple":
        "items_schema variadic_item_index min_length max_length fail_fast strict ..";
    generator_schema("", "items_schema") -> "generator": "items_schema min_length max_length ..";
    dict_schema("", "keys_schema values_schema") -> "dict": MAPPING;
    frozendict_schema("", "keys_schema values_schema") -> "frozendict": MAPPING;
    ordered_dict_schema("", "keys_schema values_schema") -> "ordered-dict": MAPPING;
    counter_schema("", "keys_schema values_schema") -> "counter": MAPPING;
    nullable_schema("schema", "") -> "nullable": "schema strict ..";
    union_schema("choices", "") -> "union":
        "choices auto_collapse custom_error_type custom_error_message custom_error_context mode \
         ..";
    tagged_union_schema("choices discriminator", "") -> "tagged-union":
        "choices discriminator custom_error_type custom_error_message custom_error_context \
         strict from_attributes ..";
    chain_schema("steps", "") -> "chain": "steps ..";
    lax_or_strict_schema("lax_schema strict_schema", "") -> "lax-or-strict":
        "lax_schema strict_schema strict ..";
    json_or_python_schema("json_schema python_schema", "") -> "json-or-python":
        "json_schema python_schema ..";
    typed_dict_field("schema", "") -> "typed-dict-field":
        "schema required validation_alias serialization_alias serialization_exclude \
         serialization_exclude_if metadata";
    typed_dict_schema("fields", "") -> "typed-dict":
        "fields cls cls_name computed_fields strict extras_schema extra_behavior total .. \
         config";
    model_field("schema", "") -> "model-field":
        "schema validation_alias serialization_alias serialization_exclude \
         serialization_exclude_if frozen metadata";
    model_fields_schema("fields", "") -> "model-fields":
        "fields model_name computed_fields strict extras_schema extras_keys_schema \
         extra_behavior from_attributes ..";
    model_schema("cls schema", "") -> "model":
        "cls generic_origin schema custom_init root_model post_init revalidate_instances strict \
         frozen extra_behavior config ..";
    dataclass_field("name schema", "") -> "dataclass-field":
        "name schema kw_only init init_only validation_alias serialization_alias \
         serialization_exclude serialization_exclude_if metadata frozen";
    dataclass_args_schema("dataclass_name fields", "") -> "dataclass-args":
        "dataclass_name fields computed_fields collect_init_only .. extra_behavior";
    dataclass_schema("cls schema fields", "") -> "dataclass":
        "cls generic_origin fields cls_name schema post_init revalidate_instances strict .. \
         frozen slots config";
    named_tuple_field("name schema", "") -> "named-tuple-field":
        "name schema validation_alias metadata";
    named_tuple_schema("cls fields", "") -> "named-tuple": "cls fields cls_name ..";
    arguments_schema("arguments", "") -> "arguments":
        "arguments validate_by_name validate_by_alias var_args_schema var_kwargs_mode \
         var_kwargs_schema ..";
    arguments_v3_schema("arguments", "") -> "arguments-v3":
        "arguments validate_by_name validate_by_alias extra_behavior ..";
    call_schema("arguments function", "") -> "call":
        "arguments function function_name return_schema ..";
    custom_error_schema("schema custom_error_type", "") -> "custom-error":
        "schema custom_error_type custom_error_message custom_error_context ..";
    json_schema("", "schema") -> "json": "schema ..";
    url_schema("", "") -> "url": URL;
    multi_host_url_schema("", "") -> "multi-host-url": URL;
    definitions_schema("schema definitions", "") -> "definitions": "schema definitions";
    definition_reference_schema("schema_ref", "..") -> "definition-ref": "schema_ref ..";
};
