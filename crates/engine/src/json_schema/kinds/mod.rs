//! The JSON Schema of each type of core schema.

pub(super) mod arguments;
pub(super) mod collections;
pub(super) mod defaults;
pub(super) mod objects;
pub(super) mod scalars;
pub(super) mod table;
pub(super) mod unions;
pub(super) mod wrappers;

use modelpad_value::{Dict, Result, Value, run};

use super::generator::Generator;
use super::tree::{Keys, as_dict};

/// The method of the generator that handles a type.
pub(super) fn method_name(kind: &str) -> String {
    kind.replace('-', "_") + "_schema"
}

pub(super) fn is_field(kind: &str) -> bool {
    matches!(
        kind,
        "model-field" | "dataclass-field" | "typed-dict-field" | "computed-field"
    )
}

/// Whether the type is a validator function around another schema.
fn is_validator(kind: &str) -> bool {
    matches!(kind, "function-before" | "function-after" | "function-wrap")
}

/// Whether a serializer leaves `None` as it is.
pub(super) fn skips_none(serialization: &Dict) -> bool {
    serialization.says("when_used", "unless-none")
        || serialization.says("when_used", "json-unless-none")
}

/// Whether what the schema finally gives may be `None`.
pub(super) fn is_nullable(schema: &Dict) -> Result<bool> {
    let _depth = run::descend()?;
    match schema.kind()?.as_str() {
        kind if kind == "default" || is_validator(kind) => is_nullable(&schema.child("schema")?),
        "chain" => is_nullable(&as_dict(&schema.require("steps")?.get_item(&(-1).into())?)?),
        "lax-or-strict" => is_nullable(&wrappers::strict_or_lax(schema)?),
        "json-or-python" => is_nullable(&schema.child("json_schema")?),
        kind => Ok(kind == "nullable"),
    }
}

impl Generator {
    /// Copies the constraints of `schema` to `json`, by one table of `ValidationsMapping`.
    fn constrain(&self, json: Dict, schema: &Dict, table: &str) -> Result<Dict> {
        let names = self.object.attr("ValidationsMapping")?.attr(table)?;
        self.call(
            "update_with_validations",
            [json.clone().into(), schema.clone().into(), names],
        )?;
        Ok(json)
    }

    /// The JSON Schema of a property, with a title made from `name` unless it has or needs none.
    fn titled(&self, schema: &Dict, name: &Value) -> Result<Dict> {
        let json = self.inner(schema)?.copy();
        if !json.has_name("title")
            && self
                .call("field_title_should_be_set", [schema.clone().into()])?
                .truthy()?
        {
            json.set_name("title", self.call("get_title_from_name", [name.clone()])?);
        }
        Ok(json)
    }
}

/// `field_title_should_be_set`: a property that is a reference has its definition's title.
pub(super) fn needs_title(generator: &Generator, schema: &Dict) -> Result<bool> {
    let kind = schema.kind()?;
    let inner = match kind.as_str() {
        "computed-field" => "return_schema",
        kind if is_field(kind) => "schema",
        _ if schema.is_on("ref")? => return Ok(false),
        "default" | "nullable" | "definitions" => "schema",
        "missing-sentinel" if schema.given("schema").is_some() => "schema",
        kind if is_validator(kind) => "schema",
        kind => return Ok(kind != "definition-ref"),
    };
    generator
        .call("field_title_should_be_set", [schema.require(inner)?])?
        .truthy()
}
