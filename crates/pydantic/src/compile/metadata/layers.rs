//! `Annotated` metadata as layers, each of which wraps or changes the schema made by those before.

use std::rc::Rc;

use modelpad_engine::schema::CoreSchema;
use modelpad_python::types::annotated_types::ungroup;
use modelpad_value::{Result, Shared, Value, run};

use super::field_info;
use super::validators::FunctionValidator;
use crate::compile::compiler::Compiler;
use crate::compile::handler::{CORE_SCHEMA_HOOK, Handler, Next};
use crate::compile::hooks::{find_hook, json_schema_hook};
use crate::fields::{Attr, FieldInfo};

pub(in crate::compile) enum Layer {
    /// One item of metadata.
    Metadata(Value),
    /// A `Field()` that is not a field's own, without its constraints.
    StrayField(FieldInfo),
    /// The field of a parameter or named tuple, without its constraints.
    OwnField(FieldInfo),
    /// A `@field_validator`.
    Validator(FunctionValidator),
}

impl Layer {
    /// The layers for some metadata. Groups, and the constraints of a `Field()`, are spread out.
    pub(in crate::compile) fn spread(metadata: &[Value]) -> Result<Vec<Self>> {
        let mut layers = Vec::new();
        for item in metadata.iter().filter(|item| !item.is_none()) {
            if let Some(field) = FieldInfo::of(item) {
                layers.extend(field.metadata().into_iter().map(Self::Metadata));
                layers.push(Self::StrayField(field));
            } else if let Some(group) = ungroup(item)? {
                layers.extend(group.into_iter().map(Self::Metadata));
            } else {
                layers.push(Self::Metadata(item.clone()));
            }
        }
        Ok(layers)
    }

    /// The object that may have schema hooks.
    fn object(&self) -> Option<&Value> {
        match self {
            Self::Metadata(item) => Some(item),
            Self::StrayField(field) => Some(field.value()),
            Self::OwnField(_) | Self::Validator(_) => None,
        }
    }
}

/// A type with its layers, innermost first.
pub(in crate::compile) struct Layers {
    source: Value,
    /// The field's discriminator, which applies below every layer.
    discriminator: Option<Value>,
    layers: Vec<Layer>,
    /// The `__get_pydantic_json_schema__` of each layer that has been applied.
    json_schema_hooks: Shared<Vec<Value>>,
}

impl Layers {
    /// The schema of `source` under the first `count` layers.
    pub(in crate::compile) fn apply(
        self: &Rc<Self>,
        compiler: &Compiler,
        count: usize,
        source: &Value,
    ) -> Result<CoreSchema> {
        let _depth = run::descend()?;
        let Some(layer) = self.layers[..count].last() else {
            return compiler.innermost(source, &self.source, self.discriminator.as_ref());
        };
        let below = Handler::new(compiler, Next::Layers(Rc::clone(self), count - 1));
        let hook = layer.object().map(|it| find_hook(it, CORE_SCHEMA_HOOK));
        let schema = match (hook.transpose()?.flatten(), layer) {
            (Some(hook), _) => below.pass_to(&hook, source)?,
            (None, Layer::Validator(validator)) => validator.apply(source, &below)?,
            (None, Layer::Metadata(item)) => compiler.with_metadata(below.schema(source)?, item)?,
            (None, Layer::OwnField(field)) => compiler.with_field(below.schema(source)?, field)?,
            (None, Layer::StrayField(field)) => {
                let inner = below.schema(source)?;
                compiler.warn_of_unused_attributes(field)?;
                compiler.with_field(inner, field)?
            }
        };
        if let Some(hook) = layer.object().map(json_schema_hook).transpose()?.flatten() {
            self.json_schema_hooks.borrow_mut().push(hook);
        }
        Ok(compiler.definitions().hoist(schema))
    }
}

impl Compiler {
    /// The schema of `Annotated[inner, *metadata]` anywhere but at the top of a field.
    pub(in crate::compile) fn annotated(
        &self,
        inner: &Value,
        metadata: &[Value],
    ) -> Result<CoreSchema> {
        let mut schema = self.layered(&self.evaluate(inner)?, None, Layer::spread(metadata)?)?;
        for field in metadata.iter().filter_map(FieldInfo::of) {
            schema = field_info::with_default(schema, &field)?;
        }
        Ok(schema)
    }

    pub(in crate::compile) fn layered(
        &self,
        source: &Value,
        discriminator: Option<Value>,
        layers: Vec<Layer>,
    ) -> Result<CoreSchema> {
        if layers.is_empty() {
            let schema = self.innermost(source, source, discriminator.as_ref())?;
            return self.with_json_encoder(source, schema);
        }
        let stack = Rc::new(Layers {
            source: source.clone(),
            discriminator,
            layers,
            json_schema_hooks: Shared::default(),
        });
        let mut schema = stack.apply(self, stack.layers.len(), source)?;
        let hooks = stack.json_schema_hooks.take();
        if !hooks.is_empty() {
            let metadata = schema.make_mut().metadata_mut();
            metadata.js_annotation_functions.extend(hooks);
        }
        self.with_json_encoder(source, schema)
    }

    fn innermost(
        &self,
        annotation: &Value,
        source: &Value,
        discriminator: Option<&Value>,
    ) -> Result<CoreSchema> {
        let schema = self.generate_with_hooks(annotation, source)?;
        let schema = self.discriminated(schema, discriminator)?;
        Ok(self.definitions().hoist(schema))
    }

    /// Applies metadata that has no hook.
    fn with_metadata(&self, mut schema: CoreSchema, item: &Value) -> Result<CoreSchema> {
        let Some(field) = FieldInfo::of(item) else {
            return self.constrained(schema, item);
        };
        let _depth = run::descend()?;
        self.warn_of_unused_attributes(&field)?;
        for constraint in field.metadata() {
            schema = self.with_metadata(schema, &constraint)?;
        }
        self.with_field(schema, &field)
    }

    /// Applies what a `Field()` says besides its constraints and its default.
    fn with_field(&self, schema: CoreSchema, field: &FieldInfo) -> Result<CoreSchema> {
        let mut schema = self.discriminated(schema, field.get(Attr::Discriminator).as_ref())?;
        field_info::describe(schema.make_mut().metadata_mut(), field)?;
        Ok(schema)
    }
}
