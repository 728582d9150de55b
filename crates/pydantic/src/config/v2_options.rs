//! The keys of Pydantic 2's `ConfigDict`.

use super::option::{ConfigOption, OptionKind};

pub(super) static V2_OPTIONS: &[ConfigOption] = &[
    ConfigOption::new(
        "title",
        OptionKind::Text,
        "None",
        "The model's name in error messages and JSON Schema",
    )
    .in_both(),
    ConfigOption::expression(
        "model_title_generator",
        "None",
        "A function that makes the model's title from its class",
    ),
    ConfigOption::expression(
        "field_title_generator",
        "None",
        "A function that makes each field's title from its name",
    ),
    ConfigOption::off("str_to_lower", "Turn strings into lower case").also_called("anystr_lower"),
    ConfigOption::off("str_to_upper", "Turn strings into upper case").also_called("anystr_upper"),
    ConfigOption::off(
        "str_strip_whitespace",
        "Strip spaces from both ends of strings",
    )
    .also_called("anystr_strip_whitespace")
    .common(),
    ConfigOption::new(
        "str_min_length",
        OptionKind::Number,
        "0",
        "Reject strings shorter than this",
    )
    .also_called("min_anystr_length"),
    ConfigOption::new(
        "str_max_length",
        OptionKind::Number,
        "None",
        "Reject strings longer than this",
    )
    .also_called("max_anystr_length"),
    ConfigOption::choice(
        "extra",
        &["'ignore'", "'allow'", "'forbid'"],
        "Drop, keep or reject keys that are not fields",
    )
    .in_both()
    .common(),
    ConfigOption::off("frozen", "Refuse assignment, and make instances hashable")
        .in_both()
        .common(),
    ConfigOption::off(
        "populate_by_name",
        "Accept a field's name as well as its alias",
    )
    .common(),
    ConfigOption::off(
        "use_enum_values",
        "Store an enum member's value, not the member",
    )
    .in_both()
    .common(),
    ConfigOption::off("validate_assignment", "Check values when they are assigned")
        .in_both()
        .common(),
    ConfigOption::off(
        "arbitrary_types_allowed",
        "Accept unknown classes as field types, checked by isinstance",
    )
    .in_both()
    .common(),
    ConfigOption::off("from_attributes", "Read fields from an object's attributes")
        .also_called("orm_mode")
        .common(),
    ConfigOption::on(
        "loc_by_alias",
        "Locate errors by the key in the input, not the field's name",
    ),
    ConfigOption::new(
        "alias_generator",
        OptionKind::AliasGenerator,
        "None",
        "A function that makes each field's alias from its name",
    )
    .in_both()
    .common(),
    ConfigOption::expression(
        "ignored_types",
        "()",
        "Types of class attributes that need no annotation",
    )
    .also_called("keep_untouched"),
    ConfigOption::on("allow_inf_nan", "Accept infinity and NaN as floats").in_both(),
    ConfigOption::expression(
        "json_schema_extra",
        "None",
        "A dict or function that adds to the JSON Schema",
    )
    .also_called("schema_extra"),
    ConfigOption::expression(
        "json_encoders",
        "None",
        "Functions that write given types as JSON (deprecated)",
    )
    .in_both(),
    ConfigOption::off(
        "strict",
        "Convert nothing: a value must have the field's type already",
    )
    .common(),
    ConfigOption::choice(
        "revalidate_instances",
        &["'never'", "'always'", "'subclass-instances'"],
        "When an instance of this model is checked again as input",
    ),
    ConfigOption::choice(
        "ser_json_timedelta",
        &["'iso8601'", "'float'"],
        "How durations are written in JSON",
    ),
    ConfigOption::choice(
        "ser_json_temporal",
        &["'iso8601'", "'seconds'", "'milliseconds'"],
        "How dates, times and durations are written in JSON",
    ),
    ConfigOption::choice(
        "val_temporal_unit",
        &["'infer'", "'seconds'", "'milliseconds'"],
        "The unit of a number given for a date or datetime",
    ),
    ConfigOption::choice(
        "ser_json_bytes",
        &["'utf8'", "'base64'", "'hex'"],
        "How bytes are written in JSON",
    ),
    ConfigOption::choice(
        "val_json_bytes",
        &["'utf8'", "'base64'", "'hex'"],
        "How strings are decoded into bytes",
    ),
    ConfigOption::choice(
        "ser_json_inf_nan",
        &["'null'", "'constants'", "'strings'"],
        "How infinity and NaN are written in JSON",
    ),
    ConfigOption::off("validate_default", "Check default values too")
        .also_called("validate_all")
        .common(),
    ConfigOption::off(
        "validate_return",
        "Check what a validate_call function returns",
    ),
    ConfigOption::expression(
        "protected_namespaces",
        "('model_validate', 'model_dump')",
        "Prefixes that field names should not start with",
    ),
    ConfigOption::off(
        "hide_input_in_errors",
        "Leave input values out of error messages",
    ),
    ConfigOption::off(
        "defer_build",
        "Build the validator at first use, not at definition",
    ),
    ConfigOption::expression(
        "plugin_settings",
        "None",
        "Settings handed to Pydantic plugins",
    )
    .inert(),
    ConfigOption::expression(
        "schema_generator",
        "None",
        "Deprecated, and without effect in Pydantic",
    ),
    ConfigOption::off(
        "json_schema_serialization_defaults_required",
        "List fields with defaults as required in the serialization schema",
    ),
    ConfigOption::choice(
        "json_schema_mode_override",
        &["None", "'validation'", "'serialization'"],
        "Always use this mode for the model's JSON Schema",
    ),
    ConfigOption::off("coerce_numbers_to_str", "Accept numbers for string fields").common(),
    ConfigOption::choice(
        "regex_engine",
        &["'rust-regex'", "'python-re'"],
        "Which engine matches `pattern` constraints",
    ),
    ConfigOption::off(
        "validation_error_cause",
        "Keep validators' exceptions as the error's __cause__",
    ),
    ConfigOption::off(
        "use_attribute_docstrings",
        "Use the string below a field as its description",
    ),
    ConfigOption::choice(
        "cache_strings",
        &["True", "False", "'all'", "'keys'", "'none'"],
        "Which strings are reused while parsing JSON",
    ),
    ConfigOption::on("validate_by_alias", "Accept a field's alias in the input"),
    ConfigOption::off(
        "validate_by_name",
        "Accept a field's name when it has an alias",
    )
    .also_called("allow_population_by_field_name"),
    ConfigOption::off(
        "serialize_by_alias",
        "Dump with aliases unless told otherwise",
    ),
    ConfigOption::off(
        "url_preserve_empty_path",
        "Do not add a slash to a URL with no path",
    ),
    ConfigOption::off(
        "polymorphic_serialization",
        "Dump a subclass instance with its own fields",
    ),
];
