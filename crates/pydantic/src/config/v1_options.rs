//! The attributes of Pydantic 1's `class Config`.

use super::option::{ConfigOption, OptionKind};

pub(super) static V1_OPTIONS: &[ConfigOption] = &[
    ConfigOption::new(
        "title",
        OptionKind::Text,
        "None",
        "The model's name in JSON Schema",
    )
    .in_both(),
    ConfigOption::off("anystr_lower", "Turn strings and bytes into lower case")
        .also_called("str_to_lower"),
    ConfigOption::off("anystr_upper", "Turn strings and bytes into upper case")
        .also_called("str_to_upper"),
    ConfigOption::off(
        "anystr_strip_whitespace",
        "Strip spaces from both ends of strings and bytes",
    )
    .also_called("str_strip_whitespace")
    .common(),
    ConfigOption::new(
        "min_anystr_length",
        OptionKind::Number,
        "0",
        "Reject strings and bytes shorter than this",
    )
    .also_called("str_min_length"),
    ConfigOption::new(
        "max_anystr_length",
        OptionKind::Number,
        "None",
        "Reject strings and bytes longer than this",
    )
    .also_called("str_max_length"),
    ConfigOption::off("validate_all", "Check default values too")
        .also_called("validate_default")
        .common(),
    ConfigOption::choice(
        "extra",
        &["'ignore'", "'allow'", "'forbid'"],
        "Drop, keep or reject keys that are not fields",
    )
    .in_both()
    .common(),
    ConfigOption::on("allow_mutation", "Allow assignment to fields").common(),
    ConfigOption::off("frozen", "Refuse assignment, and make instances hashable")
        .in_both()
        .common(),
    ConfigOption::off(
        "allow_population_by_field_name",
        "Accept a field's name as well as its alias",
    )
    .also_called("validate_by_name")
    .common(),
    ConfigOption::off(
        "use_enum_values",
        "Store an enum member's value, not the member",
    )
    .in_both()
    .common(),
    ConfigOption::expression(
        "fields",
        "{}",
        "Aliases and other settings for fields, by name",
    ),
    ConfigOption::off("validate_assignment", "Check values when they are assigned")
        .in_both()
        .common(),
    ConfigOption::expression(
        "error_msg_templates",
        "{}",
        "Messages to use instead of the usual ones, by error type",
    ),
    ConfigOption::off(
        "arbitrary_types_allowed",
        "Accept unknown classes as field types, checked by isinstance",
    )
    .in_both()
    .common(),
    ConfigOption::off(
        "orm_mode",
        "Let from_orm read fields from an object's attributes",
    )
    .also_called("from_attributes")
    .common(),
    ConfigOption::expression(
        "getter_dict",
        "GetterDict",
        "The class through which from_orm reads an object",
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
        "keep_untouched",
        "()",
        "Types of class attributes that do not become fields",
    )
    .also_called("ignored_types"),
    ConfigOption::expression(
        "schema_extra",
        "{}",
        "A dict or function that adds to the JSON Schema",
    )
    .also_called("json_schema_extra"),
    ConfigOption::expression(
        "json_loads",
        "json.loads",
        "The function that parse_raw reads JSON with",
    ),
    ConfigOption::expression(
        "json_dumps",
        "json.dumps",
        "The function that json() writes with",
    ),
    ConfigOption::expression(
        "json_encoders",
        "{}",
        "Functions that write given types as JSON",
    )
    .in_both(),
    ConfigOption::off(
        "underscore_attrs_are_private",
        "Treat names with a leading underscore as private attributes",
    ),
    ConfigOption::on("allow_inf_nan", "Accept infinity and NaN as floats").in_both(),
    ConfigOption::choice(
        "copy_on_model_validation",
        &["'shallow'", "'none'", "'deep'"],
        "How an instance of this model is copied when given as input",
    ),
    ConfigOption::off(
        "smart_union",
        "Prefer the union member that needs no conversion",
    )
    .common(),
    ConfigOption::choice(
        "post_init_call",
        &["'before_validation'", "'after_validation'"],
        "When a dataclass's __post_init__ runs",
    ),
];
