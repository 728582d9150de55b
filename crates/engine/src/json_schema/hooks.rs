//! The functions and updates in a schema's metadata, which wrap the JSON Schema of its type.

use std::rc::Rc;

use modelpad_value::exception::{LOOKUP_ERROR, NOT_IMPLEMENTED_ERROR};
use modelpad_value::{
    Args, Class, ClassDef, Dict, Exception, Member, Object, Result, Value, key_error,
};

use super::generator::Generator;
use super::kinds::table::SCHEMA_METHOD_NAMES;
use super::kinds::{self, method_name};
use super::tree::{Keys, REF, as_dict, of_type};
use crate::serializers::to_jsonable;

/// `GetJsonSchemaHandler`
pub static GET_JSON_SCHEMA_HANDLER: ClassDef =
    ClassDef::new("pydantic.annotated_handlers", "GetJsonSchemaHandler")
        .with_dict()
        .members(&[
            Member::method("__call__", not_implemented),
            Member::method("resolve_ref_schema", not_implemented),
        ]);

static HANDLER: ClassDef = ClassDef::new(
    "pydantic._internal._schema_generation_shared",
    "GenerateJsonSchemaHandler",
)
.bases(&[&GET_JSON_SCHEMA_HANDLER])
.members(&[
    Member::unary("__call__", |this, schema| {
        this.expect::<Handler>()?.run(&as_dict(schema)?)
    }),
    Member::unary("resolve_ref_schema", |this, json| {
        resolve(&this.expect::<Handler>()?.generator, &as_dict(json)?).map(Value::from)
    }),
    Member::getter("mode", |this| Ok(this.expect::<Handler>()?.mode.clone())),
    Member::getter("generate_json_schema", |this| {
        Ok(this.expect::<Handler>()?.generator.object.clone())
    }),
]);

fn not_implemented(_this: &Value, _args: Args) -> Result<Value> {
    Err(Exception::new(NOT_IMPLEMENTED_ERROR.class(), []))
}

/// One thing that the metadata does to the JSON Schema of the layers below it.
enum Layer {
    /// Sets keys, on a copy.
    Updates(Dict),
    /// `json_schema_extra`: a dict, or a function that edits in place.
    Extra(Value),
    /// A hook of the type, whose changes go into the type's definition.
    TypeHook(Value),
    /// A hook of an annotation, whose changes stay with this use of the type.
    AnnotationHook(Value),
}

/// Runs the innermost `depth` layers.
struct Handler {
    generator: Rc<Generator>,
    layers: Rc<[Layer]>,
    depth: usize,
    mode: Value,
}

impl Object for Handler {
    fn class(&self) -> Class {
        HANDLER.class()
    }
}

/// `generate_inner`
pub(super) fn generate_inner(generator: &Generator, schema: &Dict) -> Result<Value> {
    if let Some(reference) = generator.existing_reference(schema)? {
        return Ok(reference.into());
    }
    let layers = layers_of(schema)?;
    let json = if layers.is_empty() {
        of_kind(generator, schema)?
    } else {
        let shared = Rc::new(Generator::of(&generator.object)?);
        Handler {
            generator: shared,
            depth: layers.len(),
            layers: layers.into(),
            mode: generator.mode()?,
        }
        .run(schema)?
    };
    generator.define(schema, json)
}

/// The layers of a schema, innermost first.
fn layers_of(schema: &Dict) -> Result<Vec<Layer>> {
    let Some(metadata) = schema.given("metadata") else {
        return Ok(Vec::new());
    };
    let metadata = as_dict(&metadata)?;
    let mut layers = Vec::new();
    if metadata.is_on("pydantic_js_updates")? {
        layers.push(Layer::Updates(metadata.child("pydantic_js_updates")?));
    }
    layers.extend(metadata.given("pydantic_js_extra").map(Layer::Extra));
    let functions = |key| {
        metadata
            .given(key)
            .map_or(Ok(Vec::new()), |functions| functions.to_vec())
    };
    layers.extend(
        functions("pydantic_js_functions")?
            .into_iter()
            .map(Layer::TypeHook),
    );
    layers.extend(
        functions("pydantic_js_annotation_functions")?
            .into_iter()
            .map(Layer::AnnotationHook),
    );
    Ok(layers)
}

impl Handler {
    fn run(&self, schema: &Dict) -> Result<Value> {
        let Some(depth) = self.depth.checked_sub(1) else {
            return of_kind(&self.generator, schema);
        };
        let below = Self {
            generator: self.generator.clone(),
            layers: self.layers.clone(),
            depth,
            mode: self.mode.clone(),
        };
        match &self.layers[depth] {
            Layer::Updates(updates) => {
                let json = as_dict(&below.run(schema)?)?.copy();
                json.extend(updates)?;
                Ok(json.into())
            }
            Layer::Extra(extra) => {
                let json = below.run(schema)?;
                if extra.as_dict().is_some() {
                    as_dict(&json)?.update(&to_jsonable(extra)?)?;
                } else if extra.is_callable() {
                    extra.call(std::slice::from_ref(&json))?;
                }
                Ok(json)
            }
            Layer::TypeHook(hook) => {
                let json = hook.call(&[schema.clone().into(), Value::object(below)])?;
                self.fold_into_definition(schema, json)
            }
            Layer::AnnotationHook(hook) => {
                hook.call(&[schema.clone().into(), Value::object(below)])
            }
        }
    }

    /// Moves the keys beside a `$ref` into what it points at, and gives that.
    fn fold_into_definition(&self, schema: &Dict, json: Value) -> Result<Value> {
        let json = as_dict(&self.generator.define(schema, json)?)?;
        let definition = resolve(&self.generator, &json)?;
        if json.remove_name(REF).is_some() {
            definition.extend(&json)?;
        }
        Ok(definition.into())
    }
}

/// What `json` points at, if it is a reference.
fn resolve(generator: &Generator, json: &Dict) -> Result<Dict> {
    let Some(reference) = json.get_name(REF) else {
        return Ok(json.clone());
    };
    match generator.definition_at(&reference)? {
        Some(definition) => Ok(definition),
        None => Err(LOOKUP_ERROR.error(format!(
            "Could not find a ref for {}. Maybe you tried to call resolve_ref_schema from within a recursive model?",
            reference.str()?
        ))),
    }
}

/// The JSON Schema that a schema has by its type or, for output, by its serializer.
fn of_kind(generator: &Generator, schema: &Dict) -> Result<Value> {
    if let Some(serialization) = schema.get_name("serialization")
        && generator.is_output()?
        && let Some(json) = generator
            .call("ser_schema", [serialization.clone()])?
            .non_none()
    {
        if kinds::skips_none(&as_dict(&serialization)?) && kinds::is_nullable(schema)? {
            return generator.call(
                "get_union_of_schemas",
                [Value::list([of_type("null").into(), json.clone()])],
            );
        }
        return Ok(json.clone());
    }
    let kind = schema.kind()?;
    let argument = [schema.clone().into()];
    if let Some(methods) = generator
        .object
        .expect_instance()?
        .dict()
        .get_name("_schema_type_to_method")
    {
        return methods.get_item(&kind.into())?.call(&argument);
    }
    let method = method_name(&kind);
    if !SCHEMA_METHOD_NAMES.contains(&method.as_str()) {
        return Err(key_error(kind));
    }
    generator.call(&method, argument)
}
