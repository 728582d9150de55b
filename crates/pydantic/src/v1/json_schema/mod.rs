//! Pydantic 1's JSON Schema, which is made from fields rather than from the core schema.

mod keywords;
mod names;
mod writer;

use modelpad_python::types::support::flag;
use modelpad_value::{Args, Class, Dict, Export, Member, Result, Value, type_error};

use super::encoder::default_encoder;
use super::model::{config_of, model_of};
use super::support::{keywords, table};
use writer::{Style, Writer};

const DEFAULT_TEMPLATE: &str = "#/definitions/{model}";

pub(super) static EXPORTS: &[Export] = &[
    Export::function("schema", several_models),
    Export::function("model_schema", |args| {
        let ([model], [by_alias, prefix, template]) = args.bind(
            "model_schema",
            ["model"],
            ["by_alias", "ref_prefix", "ref_template"],
        )?;
        one_model(&expect_model(model)?, style(by_alias, prefix, template)?)
    }),
    Export::function("encode_default", |args| {
        keywords::encode_default(args.bind("encode_default", ["dft"], [])?.0[0])
    }),
    Export::value("default_prefix", || Ok("#/definitions/".into())),
    Export::value("default_ref_template", || Ok(DEFAULT_TEMPLATE.into())),
];

pub(super) static MODEL_MEMBERS: &[Member] = &[
    Member::class_method("schema", |model, args| {
        let ([], [by_alias, template]) = args.bind("schema", [], ["by_alias", "ref_template"])?;
        let style = style(by_alias, None, template)?;
        let (cache, key) = (
            table(model, "__schema_cache__"),
            Value::tuple([style.by_alias.into(), style.template.clone()]),
        );
        if let Some(cached) = cache.get(&key)? {
            return Ok(cached);
        }
        let schema = one_model(model, style)?;
        cache.insert(key, schema.clone()).map(|()| schema)
    }),
    Member::class_method("schema_json", |model, args| {
        let (options, for_dumps) = args.partition_keywords(&["by_alias", "ref_template"]);
        let schema =
            Value::from(model).call_method("schema", Args::new(args.positional, &options))?;
        let options = [
            keywords([("default", default_encoder()?)]).to_vec(),
            for_dumps.to_keywords()?,
        ]
        .concat();
        config_of(model)?
            .attr("json_dumps")?
            .call(Args::new(&[schema], &options))
    }),
];

fn style(
    by_alias: Option<&Value>,
    prefix: Option<&Value>,
    template: Option<&Value>,
) -> Result<Style> {
    Ok(Style {
        by_alias: flag(by_alias, true)?,
        prefix: prefix
            .and_then(Value::as_str)
            .filter(|it| !it.is_empty())
            .cloned(),
        template: template.cloned().unwrap_or_else(|| DEFAULT_TEMPLATE.into()),
    })
}

fn expect_model(class: &Value) -> Result<Class> {
    model_of(class)
        .ok_or_else(|| type_error("Unsupported type, must be either BaseModel or dataclass"))
}

fn one_model(model: &Class, style: Style) -> Result<Value> {
    let mut writer = Writer::new(std::slice::from_ref(model), style)?;
    let mut schema = writer.model(model)?;
    if writer.is_referred_to(model) {
        writer.define(model, schema);
        schema = writer.reference(model, false)?;
    }
    Ok(writer.finish(schema).into())
}

fn several_models(args: Args) -> Result<Value> {
    let options = [
        "by_alias",
        "title",
        "description",
        "ref_prefix",
        "ref_template",
    ];
    let ([models], [], [by_alias, title, description, prefix, template]) =
        args.bind_all("schema", ["models"], [], options)?;
    let models = models
        .to_vec()?
        .iter()
        .map(expect_model)
        .collect::<Result<Vec<_>>>()?;
    let mut writer = Writer::new(&models, style(by_alias, prefix, template)?)?;
    for model in &models {
        let schema = writer.model(model)?;
        writer.define(model, schema);
    }
    let heading = [("title", title), ("description", description)].into_iter();
    let heading =
        heading.filter_map(|(key, text)| Some((key, text?.as_str().filter(|it| !it.is_empty())?)));
    Ok(writer.finish(Dict::from_names(heading)).into())
}
