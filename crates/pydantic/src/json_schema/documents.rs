//! The functions and methods that give the JSON Schema of models and adapters.

use modelpad_engine::json_schema::{DEFAULT_REF_TEMPLATE, JsonSchemaMode, with_config};
use modelpad_value::{Args, Class, Dict, Result, Value, attribute_error};

use super::generator::GENERATE_JSON_SCHEMA;
use crate::deferred::resolve;
use crate::model::BASE_MODEL;

const CORE_SCHEMA: &str = "__pydantic_core_schema__";
const SHARED_KEYWORDS: [&str; 6] = [
    "by_alias",
    "title",
    "description",
    "ref_template",
    "union_format",
    "schema_generator",
];

/// The arguments that make a generator.
struct Request<'a> {
    by_alias: Option<&'a Value>,
    ref_template: Option<&'a Value>,
    union_format: Option<&'a Value>,
    class: Option<&'a Value>,
}

impl Request<'_> {
    fn generator(&self) -> Result<Value> {
        let keywords = [
            ("by_alias".into(), self.by_alias.into()),
            (
                "ref_template".into(),
                self.ref_template
                    .map_or_else(|| DEFAULT_REF_TEMPLATE.into(), Value::clone),
            ),
            (
                "union_format".into(),
                self.union_format
                    .map_or_else(|| "any_of".into(), Value::clone),
            ),
        ];
        let class = self
            .class
            .map_or_else(|| (&GENERATE_JSON_SCHEMA).into(), Value::clone);
        class.call(Args::new(&[], &keywords))
    }

    fn of_model(&self, model: &Value, mode: Option<&Value>) -> Result<Value> {
        let generator = self.generator()?;
        if model.as_class().is_some_and(|class| class.is(&BASE_MODEL)) {
            return Err(attribute_error(
                "model_json_schema() must be called on a subclass of BaseModel, not BaseModel itself.",
            ));
        }
        generate(&generator, resolve(model.attr(CORE_SCHEMA)?)?, mode)
    }
}

fn generate(generator: &Value, schema: Value, mode: Option<&Value>) -> Result<Value> {
    let mode = mode.map_or_else(|| JsonSchemaMode::Validation.as_str().into(), Value::clone);
    generator.call_method("generate", Args::new(&[schema], &[("mode".into(), mode)]))
}

/// `BaseModel.model_json_schema`
pub(crate) fn model_json_schema(model: &Class, args: Args) -> Result<Value> {
    let optional = ["by_alias", "ref_template", "schema_generator", "mode"];
    let ([], [by_alias, ref_template, class, mode], [union_format]) = args.bind_all(
        "BaseModel.model_json_schema",
        [],
        optional,
        ["union_format"],
    )?;
    Request {
        by_alias,
        ref_template,
        union_format,
        class,
    }
    .of_model(&model.into(), mode)
}

/// `pydantic.json_schema.model_json_schema`
pub(super) fn of_model(args: Args) -> Result<Value> {
    let optional = [
        "by_alias",
        "ref_template",
        "union_format",
        "schema_generator",
        "mode",
    ];
    let ([model], [by_alias, ref_template, union_format, class, mode]) =
        args.bind("model_json_schema", ["cls"], optional)?;
    Request {
        by_alias,
        ref_template,
        union_format,
        class,
    }
    .of_model(model, mode)
}

/// `TypeAdapter.json_schema`, given the adapter's core schema and config.
pub(crate) fn adapter_json_schema(
    schema: &Value,
    config: Option<&Value>,
    args: Args,
) -> Result<Value> {
    let keywords = [
        "by_alias",
        "ref_template",
        "union_format",
        "schema_generator",
        "mode",
    ];
    let ([], [], [by_alias, ref_template, union_format, class, mode]) =
        args.bind_all("TypeAdapter.json_schema", [], [], keywords)?;
    let generator = Request {
        by_alias,
        ref_template,
        union_format,
        class,
    }
    .generator()?;
    let schema = resolve(schema.clone())?;
    with_config(&generator, config.and_then(Value::as_dict).cloned(), || {
        generate(&generator, schema, mode)
    })
}

/// `pydantic.json_schema.models_json_schema`
pub(super) fn of_models(args: Args) -> Result<Value> {
    of_several("models_json_schema", "models", args, |input| {
        let (model, mode) = (input.get_item(&0.into())?, input.get_item(&1.into())?);
        let schema = model.attr(CORE_SCHEMA)?;
        Ok([model, mode, schema])
    })
}

/// `TypeAdapter.json_schemas`
pub(crate) fn adapter_json_schemas(args: Args) -> Result<Value> {
    of_several("TypeAdapter.json_schemas", "inputs", args, |input| {
        let part = |index: i64| input.get_item(&index.into());
        Ok([part(0)?, part(1)?, part(2)?.attr("core_schema")?])
    })
}

/// One schema for each input, and a document of their definitions.
/// `read` gives the key, the mode and the core schema of an input.
fn of_several(
    function: &str,
    parameter: &str,
    args: Args,
    read: impl Fn(&Value) -> Result<[Value; 3]>,
) -> Result<Value> {
    let (
        [inputs],
        [],
        [
            by_alias,
            title,
            description,
            ref_template,
            union_format,
            class,
        ],
    ) = args.bind_all(function, [parameter], [], SHARED_KEYWORDS)?;
    let mut triples = Vec::new();
    for input in inputs.iter()? {
        let [key, mode, schema] = read(&input?)?;
        triples.push(Value::tuple([key, mode, resolve(schema)?]));
    }
    let generator = Request {
        by_alias,
        ref_template,
        union_format,
        class,
    }
    .generator()?;
    let generated = generator.call_method("generate_definitions", &[Value::list(triples)])?;
    let definitions = generated.get_item(&1.into())?;
    let document = Dict::new();
    for (key, value) in [
        ("$defs", Some(&definitions)),
        ("title", title),
        ("description", description),
    ] {
        if let Some(value) = value
            && value.truthy()?
        {
            document.set_name(key, value);
        }
    }
    Ok(Value::tuple([
        generated.get_item(&0.into())?,
        document.into(),
    ]))
}
