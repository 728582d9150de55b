//! Dumping values to Python objects, to JSON-ready Python objects, and to JSON text.
//!
//! A schema is built into a tree of nodes (`node`, `build`). One walk over that tree serves every
//! kind of output (`walk`), and falls back on the value's own type wherever the schema says `any`
//! or the value does not fit it. `script` is what Python code sees of all this.

mod build;
mod category;
mod errors;
mod node;
mod options;
mod scalar_text;
mod script;
mod selection;
mod walk;
mod writer;

use std::rc::Rc;

use modelpad_value::{Result, Shared, Value, type_error};

pub use errors::{SERIALIZATION_ERROR, UNEXPECTED_VALUE};
pub use options::{DumpMode, DumpOptions, JsonEncoding, JsonLayout, Warnings};
pub use script::{
    SCHEMA_SERIALIZER, SERIALIZATION_CALLABLE, SERIALIZATION_INFO, dump_json, dump_python,
    to_json_function, to_jsonable_python_function,
};

use crate::schema::{CoreConfig, CoreSchema};
use node::Node;
use walk::Dump;

const SERIALIZER_ATTRIBUTE: &str = "__pydantic_serializer__";

/// Dumps values as a schema describes them. Scripts know it as `SchemaSerializer`.
pub struct Serializer {
    schema: CoreSchema,
    config: Option<Rc<CoreConfig>>,
    encoding: JsonEncoding,
    /// Whether nested classes that are complete lend their own serializer.
    reuses_classes: bool,
    root: Shared<Option<Rc<Node>>>,
}

impl Serializer {
    /// Builds a serializer now, and reports a schema that cannot have one.
    pub fn build(schema: &CoreSchema, config: Option<&Rc<CoreConfig>>) -> Result<Rc<Self>> {
        let serializer = Self::deferred(schema, config);
        serializer.settle()?;
        Ok(serializer)
    }

    /// Like [`Serializer::build`], but from the schema alone: nested classes lend nothing.
    pub fn rebuilt(schema: &CoreSchema, config: Option<&Rc<CoreConfig>>) -> Result<Rc<Self>> {
        let serializer = Self {
            reuses_classes: false,
            ..Self::new(schema, config)
        };
        serializer.settle()?;
        Ok(Rc::new(serializer))
    }

    /// A serializer that is built by its first dump, which most classes never have.
    pub fn deferred(schema: &CoreSchema, config: Option<&Rc<CoreConfig>>) -> Rc<Self> {
        Rc::new(Self::new(schema, config))
    }

    fn new(schema: &CoreSchema, config: Option<&Rc<CoreConfig>>) -> Self {
        Self {
            schema: schema.clone(),
            config: config.cloned(),
            encoding: JsonEncoding::of(config.map(|config| &**config)),
            reuses_classes: true,
            root: Shared::default(),
        }
    }

    /// Dumps `value` to Python objects, in the mode that `options` names.
    pub fn to_python(&self, value: &Value, options: DumpOptions) -> Result<Value> {
        Dump::to_python(&*self.root()?, value, options, self.encoding)
    }

    /// Dumps `value` to JSON text.
    pub fn to_json(
        &self,
        value: &Value,
        options: DumpOptions,
        layout: JsonLayout,
    ) -> Result<String> {
        Dump::to_json(&*self.root()?, value, options, self.encoding, layout)
    }

    /// Builds a deferred serializer now, with the serializers that its nested classes have now.
    pub fn settle(&self) -> Result<()> {
        self.root().map(drop)
    }

    fn root(&self) -> Result<Rc<Node>> {
        if let Some(root) = self.root.get() {
            return Ok(root);
        }
        let root = Rc::new(build::root(self)?);
        self.root.set(Some(root.clone()));
        Ok(root)
    }

    /// The serializer that `value` carries, built first if its class had put that off.
    fn carried_by(value: &Value) -> Result<Rc<Self>> {
        let carried = value.attr(SERIALIZER_ATTRIBUTE)?;
        if let Some(serializer) = carried.downcast_rc() {
            return Ok(serializer);
        }
        // Any use of a placeholder makes it try to complete its class.
        carried.attr_opt("to_python")?;
        let serializer = value.attr(SERIALIZER_ATTRIBUTE)?.downcast_rc();
        serializer.ok_or_else(|| {
            let found = carried.type_name();
            type_error(format!(
                "'{found}' object is not an instance of 'SchemaSerializer'"
            ))
        })
    }
}

/// Dumps `value` to Python objects by its own type, with no schema.
pub fn to_python_inferred(
    value: &Value,
    options: DumpOptions,
    encoding: JsonEncoding,
) -> Result<Value> {
    Dump::to_python(&Node::Any, value, options, encoding)
}

/// Dumps `value` to JSON text by its own type, with no schema.
pub fn to_json_inferred(
    value: &Value,
    options: DumpOptions,
    encoding: JsonEncoding,
    layout: JsonLayout,
) -> Result<String> {
    Dump::to_json(&Node::Any, value, options, encoding, layout)
}

/// `pydantic_core.to_jsonable_python(value)`
pub fn to_jsonable(value: &Value) -> Result<Value> {
    to_python_inferred(value, DumpOptions::schemaless(), JsonEncoding::SCHEMALESS)
}

/// The text of `ValidationError.json()`, in which no input is too odd to show.
pub(crate) fn errors_to_json(details: &Value, indent: Option<usize>) -> Result<String> {
    let options = DumpOptions {
        serialize_unknown: true,
        ..DumpOptions::schemaless()
    };
    to_json_inferred(
        details,
        options,
        JsonEncoding::SCHEMALESS,
        JsonLayout {
            indent,
            ensure_ascii: false,
        },
    )
}
