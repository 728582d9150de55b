//! What the engine's generator asks of Pydantic's own classes.

use modelpad_engine::json_schema::Library;
use modelpad_python::types::{inspect, typing};
use modelpad_value::builtins::{CLASSMETHOD, STATICMETHOD};
use modelpad_value::{
    Args, Class, Dict, Exception, Result, Str, Value, run, type_error, value_error,
};

use super::JSON_SCHEMA_WARNING;
use crate::errors::{Code, INVALID_FOR_JSON_SCHEMA, user_error};
use crate::model::BASE_MODEL;
use crate::warnings::warn;

pub(super) struct Pydantic;

impl Library for Pydantic {
    fn invalid_error(&self) -> Class {
        INVALID_FOR_JSON_SCHEMA.class()
    }

    fn reuse_error(&self, message: String) -> Exception {
        user_error(Code::JsonSchemaAlreadyUsed, message)
    }

    fn warn(&self, message: &str) -> Result<()> {
        warn(&JSON_SCHEMA_WARNING, message)
    }

    fn encode_default(&self, default: &Value, config: &Dict, by_alias: bool) -> Result<Value> {
        let is_json = matches!(
            default,
            Value::None | Value::Bool(_) | Value::Int(_) | Value::Float(_) | Value::Str(_)
        );
        if is_json
            && config
                .get_name("json_encoders")
                .unwrap_or_default()
                .is_none()
        {
            return Ok(default.clone());
        }
        // A class with a config of its own cannot be adapted with another.
        let class = default.class();
        let has_config =
            class.inherits(&BASE_MODEL) || class.lookup("__dataclass_fields__").is_some();
        let annotation = [if has_config {
            typing::any()
        } else {
            class.into()
        }];
        let keywords = [("config".into(), config.clone().into())];
        let adapter =
            run::import("pydantic", "TypeAdapter")?.call(Args::new(&annotation, &keywords))?;
        let keywords = [
            ("by_alias".into(), by_alias.into()),
            ("mode".into(), "json".into()),
        ];
        adapter.call_method(
            "dump_python",
            Args::new(std::slice::from_ref(default), &keywords),
        )
    }

    fn description(&self, docstring: &Str) -> Result<Value> {
        run::import("inspect", "cleandoc")?.call(&[docstring.into()])
    }

    fn describe_class(&self, json: &Dict, class: &Value, config: &Dict) -> Result<()> {
        let option = |name: &str| config.get_name(name).filter(|value| !value.is_none());
        let set_if_absent = |key: &str, value: Value| {
            if !json.has_name(key) {
                json.set_name(key, value);
            }
        };
        let title = match (option("title"), option("model_title_generator")) {
            (Some(title), _) => title,
            (None, Some(generator)) => generated_title(&generator, class)?,
            (None, None) => class.attr("__name__")?,
        };
        set_if_absent("title", title);
        if let Some(docstring) = written_docstring(class)? {
            set_if_absent("description", self.description(&docstring)?);
        }
        match option("extra")
            .as_ref()
            .and_then(Value::as_str)
            .map(Str::as_str)
        {
            Some("allow") => set_if_absent("additionalProperties", true.into()),
            Some("forbid") => set_if_absent("additionalProperties", false.into()),
            _ => {}
        }
        if let Some(extra) = extra_of(class, option("json_schema_extra"))? {
            apply_extra(json, class, extra)?;
        }
        if class
            .as_class()
            .is_some_and(|class| class.dict().has_name("__deprecated__"))
        {
            set_if_absent("deprecated", true.into());
        }
        Ok(())
    }
}

fn generated_title(generator: &Value, class: &Value) -> Result<Value> {
    let title = generator.call(std::slice::from_ref(class))?;
    if title.as_str().is_some() {
        return Ok(title);
    }
    let (generator, found) = (generator.str()?, Value::from(title.class()).str()?);
    Err(type_error(format!(
        "model_title_generator {generator} must return str, not {found}"
    )))
}

/// The docstring, unless it is `BaseModel`'s or the signature that `dataclass` makes up.
fn written_docstring(class: &Value) -> Result<Option<Str>> {
    let docstring = class
        .attr("__doc__")?
        .as_str()
        .filter(|text| !text.is_empty())
        .cloned();
    let Some(class) = class.as_class() else {
        return Ok(docstring);
    };
    let is_plain_dataclass = class.dict().has_name("__dataclass_fields__")
        && class.lookup("__pydantic_validator__").is_none();
    let is_made_up =
        |text: &Str| is_plain_dataclass && text.starts_with(&format!("{}(", class.name()));
    Ok(docstring.filter(|text| !class.is(&BASE_MODEL) && !is_made_up(text)))
}

/// The `json_schema_extra` of a class. A root model may have it on its field instead.
fn extra_of(class: &Value, configured: Option<Value>) -> Result<Option<Value>> {
    let is_model = class
        .as_class()
        .is_some_and(|class| class.inherits(&BASE_MODEL));
    if !is_model || !class.attr("__pydantic_root_model__")?.truthy()? {
        return Ok(configured);
    }
    let on_field = class
        .attr("model_fields")?
        .get_item(&"root".into())?
        .attr("json_schema_extra")?;
    if !on_field.truthy()? {
        return Ok(configured);
    }
    if configured.unwrap_or_default().truthy()? {
        return Err(value_error(
            "\"model_config['json_schema_extra']\" and \"Field.json_schema_extra\" on \"RootModel.root\" \
             field must not be set simultaneously",
        ));
    }
    Ok(Some(on_field))
}

fn apply_extra(json: &Dict, class: &Value, mut extra: Value) -> Result<()> {
    if extra.is_a(&STATICMETHOD) || extra.is_a(&CLASSMETHOD) {
        extra = extra.call_method("__get__", std::slice::from_ref(class))?;
    }
    if extra.as_dict().is_some() {
        return json.update(&extra);
    }
    if !extra.is_callable() {
        let shown = extra.str()?;
        return Err(value_error(format!(
            "model_config['json_schema_extra']={shown} should be a dict, callable, or None"
        )));
    }
    let arguments = [json.clone().into(), class.clone()];
    let count = inspect::signature(&extra)?.parameters.len().clamp(1, 2);
    extra.call(&arguments[..count]).map(drop)
}
