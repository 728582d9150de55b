//! The methods of `GenerateJsonSchema` other than those for one type of core schema.

use modelpad_value::{Args, Class, ClassDef, Dict, Member, Result, Set, Value, run};

use super::generator::Generator;
use super::kinds::table::SCHEMA_METHOD_NAMES;
use super::kinds::{self, arguments, defaults, objects, scalars, unions, wrappers};
use super::tree::{as_dict, sorted};
use super::{JsonSchemaMode, hooks, naming};

/// The general methods of `GenerateJsonSchema`.
pub const METHODS: &[Member] = &[
    Member::getter("mode", |this| {
        match Generator::of(this)?.option("json_schema_mode_override") {
            Some(mode) => Ok(mode),
            None => this.attr("_mode"),
        }
    }),
    Member::method("generate", |this, args| {
        let ([schema], [mode]) = args.bind("GenerateJsonSchema.generate", ["schema"], ["mode"])?;
        let mode = mode
            .cloned()
            .unwrap_or_else(|| JsonSchemaMode::Validation.as_str().into());
        Generator::of(this)?.document(schema, mode)
    }),
    Member::method("generate_definitions", |this, args| {
        with_one(this, args, "inputs", Generator::shared_definitions)
    }),
    Member::method("generate_inner", |this, args| {
        with_dict(this, args, "schema", hooks::generate_inner)
    }),
    Member::nullary("build_schema_type_to_method", methods_by_type),
    Member::method("sort", sort),
    Member::method("_sort_recursive", sort),
    Member::method("ser_schema", |this, args| {
        with_dict(this, args, "schema", wrappers::serialized)
    }),
    // Constraints and defaults.
    Member::method("update_with_validations", copy_constraints),
    Member::method("get_decimal_pattern", |this, args| {
        with_one(this, args, "schema", |_, _| Ok(Value::None))
    }),
    Member::method("build_decimal_pattern", |this, args| {
        with_dict(this, args, "schema", scalars::decimal_pattern)
    }),
    Member::method("get_default_value", |this, args| {
        with_dict(this, args, "schema", |_, schema| {
            Ok(schema
                .get_name("default")
                .unwrap_or_else(defaults::no_default))
        })
    }),
    Member::method("encode_default", |this, args| {
        with_one(this, args, "dft", defaults::encode)
    }),
    // Unions.
    Member::method("get_union_of_schemas", |this, args| {
        with_one(this, args, "schemas", unions::combine)
    }),
    Member::method("get_flattened_anyof", |this, args| {
        with_one(this, args, "schemas", |_, members| unions::any_of(members))
    }),
    // Fields and arguments.
    Member::method("field_is_present", |this, args| {
        with_dict(this, args, "field", objects::is_present)
    }),
    Member::method("field_is_required", |this, args| {
        let ([field, total], []) = args.bind("field_is_required", ["field", "total"], [])?;
        objects::is_required(&Generator::of(this)?, &as_dict(field)?, total).map(Value::from)
    }),
    Member::method("field_title_should_be_set", |this, args| {
        with_dict(this, args, "schema", kinds::needs_title)
    }),
    Member::method("get_title_from_name", |this, args| {
        with_one(this, args, "name", |_, name| {
            Ok(name
                .call_method("title", &[])?
                .expect_str()?
                .replace('_', " ")
                .trim()
                .to_owned())
        })
    }),
    Member::method("get_argument_name", |this, args| {
        with_dict(this, args, "argument", |generator, parameter| {
            arguments::name(generator, parameter, "alias")
        })
    }),
    Member::method("kw_arguments_schema", |this, args| {
        let ([parameters, others], []) = args.bind(
            "kw_arguments_schema",
            ["arguments", "var_kwargs_schema"],
            [],
        )?;
        arguments::by_keyword(&Generator::of(this)?, parameters, others)
    }),
    Member::method("p_arguments_schema", |this, args| {
        let ([parameters, others], []) =
            args.bind("p_arguments_schema", ["arguments", "var_args_schema"], [])?;
        arguments::by_position(&Generator::of(this)?, parameters, others)
    }),
    // Definitions and references.
    Member::method("normalize_name", |this, args| {
        with_one(this, args, "name", |_, name| {
            Ok(naming::normalize(name.expect_str()?))
        })
    }),
    Member::method("get_defs_ref", |this, args| {
        with_one(this, args, "core_mode_ref", Generator::provisional_key)
    }),
    Member::method("get_cache_defs_ref_schema", |this, args| {
        with_one(this, args, "core_ref", Generator::register)
    }),
    Member::method("get_schema_from_definitions", |this, args| {
        with_one(this, args, "json_ref", Generator::look_up)
    }),
    Member::method("resolve_ref_schema", |this, args| {
        with_dict(this, args, "json_schema", Generator::resolve_fully)
    }),
    Member::method("handle_ref_overrides", |this, args| {
        with_dict(this, args, "json_schema", Generator::without_repeats)
    }),
    Member::method("get_json_ref_counts", |this, args| {
        with_one(this, args, "json_schema", Generator::count_references)
    }),
    // Private in Pydantic, but commonly overridden.
    Member::method("_named_required_fields_schema", |this, args| {
        with_one(
            this,
            args,
            "named_required_fields",
            objects::with_properties,
        )
    }),
    Member::method("_get_alias_name", |this, args| {
        let ([field, name], []) = args.bind("_get_alias_name", ["field", "name"], [])?;
        let alias = objects::alias(&Generator::of(this)?, &as_dict(field)?)?;
        Ok(alias.unwrap_or_else(|| name.clone()))
    }),
    Member::method("_update_class_schema", describe_class),
    // Errors and warnings.
    Member::method("handle_invalid_for_json_schema", |this, args| {
        let ([_, what], []) = args.bind(
            "handle_invalid_for_json_schema",
            ["schema", "error_info"],
            [],
        )?;
        Err(Generator::of(this)?
            .invalid(format!("Cannot generate a JsonSchema for {}", what.str()?)))
    }),
    Member::method("emit_warning", emit_warning),
    Member::method("render_warning_message", |this, args| {
        let ([kind, detail], []) = args.bind("render_warning_message", ["kind", "detail"], [])?;
        if this.attr("ignored_warning_kinds")?.contains(kind)? {
            return Ok(Value::None);
        }
        Ok(format!("{} [{}]", detail.str()?, kind.str()?).into())
    }),
];

/// For each family of types, the JSON Schema keyword of each constraint.
static VALIDATIONS_MAPPING: ClassDef = ClassDef::new("pydantic.json_schema", "ValidationsMapping")
    .init(|class| {
        let lengths = |least, most| Dict::from_names([("min_length", least), ("max_length", most)]);
        let numeric = [
            ("multiple_of", "multipleOf"),
            ("le", "maximum"),
            ("ge", "minimum"),
            ("lt", "exclusiveMaximum"),
            ("gt", "exclusiveMinimum"),
        ];
        let string = lengths("minLength", "maxLength");
        class.set("numeric", Dict::from_names(numeric));
        class.set("bytes", string.copy());
        string.set_name("pattern", "pattern");
        class.set("string", string);
        class.set("array", lengths("minItems", "maxItems"));
        class.set("object", lengths("minProperties", "maxProperties"));
    });

/// Sets the attributes of a generator class that subclasses read or replace.
pub fn set_class_attributes(class: &Class) {
    class.set(
        "schema_dialect",
        "https://json-schema.org/draft/2020-12/schema",
    );
    class.set("ignored_warning_kinds", Set::from_names(["skipped-choice"]));
    class.set("ValidationsMapping", &VALIDATIONS_MAPPING);
}

/// Runs a method of one parameter.
fn with_one<T: Into<Value>>(
    this: &Value,
    args: Args,
    parameter: &str,
    body: impl FnOnce(&Generator, &Value) -> Result<T>,
) -> Result<Value> {
    let ([argument], []) = args.bind("GenerateJsonSchema method", [parameter], [])?;
    body(&Generator::of(this)?, argument).map(Into::into)
}

/// Runs a method whose one parameter is a schema of either kind.
fn with_dict<T: Into<Value>>(
    this: &Value,
    args: Args,
    parameter: &str,
    body: impl FnOnce(&Generator, &Dict) -> Result<T>,
) -> Result<Value> {
    with_one(this, args, parameter, |generator, schema| {
        body(generator, &as_dict(schema)?)
    })
}

fn methods_by_type(this: &Value) -> Result<Value> {
    let methods = Dict::new();
    for name in SCHEMA_METHOD_NAMES {
        let kind = name
            .strip_suffix("_schema")
            .unwrap_or(name)
            .replace('_', "-");
        methods.set_name(&kind, this.attr(*name)?);
    }
    Ok(methods.into())
}

fn sort(_this: &Value, args: Args) -> Result<Value> {
    let ([value], [parent_key]) =
        args.bind("GenerateJsonSchema.sort", ["value"], ["parent_key"])?;
    sorted(value, parent_key.unwrap_or(&Value::None))
}

fn copy_constraints(_this: &Value, args: Args) -> Result<Value> {
    let ([json, schema, keywords], []) = args.bind(
        "update_with_validations",
        ["json_schema", "core_schema", "mapping"],
        [],
    )?;
    let schema = as_dict(schema)?;
    for (constraint, keyword) in as_dict(keywords)?.iter() {
        run::tick()?;
        if let Some(limit) = schema.get(&constraint)? {
            json.set_item(keyword, limit)?;
        }
    }
    Ok(Value::None)
}

fn describe_class(this: &Value, args: Args) -> Result<Value> {
    let ([json, class, config], []) =
        args.bind("_update_class_schema", ["json_schema", "cls", "config"], [])?;
    let library = Generator::of(this)?.state.library;
    library.describe_class(&as_dict(json)?, class, &as_dict(config)?)?;
    Ok(Value::None)
}

fn emit_warning(this: &Value, args: Args) -> Result<Value> {
    let ([kind, detail], []) = args.bind("emit_warning", ["kind", "detail"], [])?;
    let generator = Generator::of(this)?;
    if let Some(message) = generator
        .call("render_warning_message", [kind.clone(), detail.clone()])?
        .non_none()
    {
        generator.state.library.warn(&message.str()?)?;
    }
    Ok(Value::None)
}
