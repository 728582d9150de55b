//! From annotations to core schemas.
//!
//! A [`Compiler`] turns each annotation into schema nodes. Every named type (a model, dataclass,
//! `TypedDict`, named tuple or type alias) becomes a definition that its uses point to. Linking
//! then puts each definition that is used once in the place of that use.

mod compiler;
mod definitions;
mod handler;
mod hooks;
mod link;
mod metadata;
pub(crate) mod natives;
pub(crate) mod nodes;
pub(crate) mod record;
pub(crate) mod refs;
mod structures;
mod types;

use modelpad_engine::schema::CoreSchema;
use modelpad_value::{Class, Exception, ModuleDef, Result, Value, type_error};

use crate::config::Config;
use crate::errors::UNDEFINED_ANNOTATION;
use crate::generics::TypeVarMap;
use crate::model::Model;
use crate::scope::Scope;
use compiler::Compiler;

pub(crate) use handler::{Handler, hook};
pub(crate) use metadata::markers;
pub(crate) use structures::calls::{ArgumentsStyle, is_function};
pub(crate) use structures::dataclass_fields::collect as dataclass_fields;
pub(crate) use structures::dataclasses::{BuiltDataclass, is_pydantic_dataclass};

pub(crate) static MODULES: &[&ModuleDef] = &[&handler::MODULE, &metadata::validators::MODULE];

/// How compiling ended, when it was not with a mistake in the definition.
pub(crate) enum Compiled {
    Ready(CoreSchema),
    /// A name is not defined yet. Holds the `PydanticUndefinedAnnotation`.
    Undefined(Exception),
    /// The schema points to a generic model that is still being made.
    Dangling,
}

impl Compiled {
    /// The schema, for a caller that cannot try again later.
    pub(crate) fn into_schema(self) -> Result<CoreSchema> {
        match self {
            Self::Ready(schema) => Ok(schema),
            Self::Undefined(error) => Err(error),
            Self::Dangling => Err(type_error(
                "the schema refers to a definition that does not exist",
            )),
        }
    }
}

/// The schema of a model class.
pub(crate) fn model(class: &Class, scope: Scope) -> Result<Compiled> {
    let config = Model::of(class).map(|model| model.config()).transpose()?;
    let compiler = Compiler::new(
        config.unwrap_or_default(),
        scope,
        TypeVarMap::of_model(class),
    );
    finish(&compiler, compiler.generate(&class.into()))
}

/// The schema that a model or Pydantic dataclass has already, if it is complete.
pub(crate) fn built_schema(annotation: &Value) -> Option<CoreSchema> {
    let class = annotation.as_class()?;
    match Model::of(class) {
        Some(model) => model.schema(),
        None => class.state::<BuiltDataclass>()?.0.clone(),
    }
}

/// The schema of any annotation.
pub(crate) fn annotation(annotation: &Value, config: &Config, scope: Scope) -> Result<Compiled> {
    let compiler = Compiler::new(config.clone(), scope, Default::default());
    finish(&compiler, compiler.generate(annotation))
}

/// The schema of a function's parameters. `filter` may leave some out by returning `'skip'`.
pub(crate) fn arguments(
    function: &Value,
    style: ArgumentsStyle,
    filter: Option<&Value>,
    config: &Config,
    scope: Scope,
) -> Result<Compiled> {
    let compiler = Compiler::new(config.clone(), scope, Default::default());
    finish(&compiler, compiler.arguments(function, style, filter))
}

fn finish(compiler: &Compiler, generated: Result<CoreSchema>) -> Result<Compiled> {
    match generated {
        Ok(root) => {
            let linked = link::link(&root, compiler.definitions())?;
            Ok(linked.map_or(Compiled::Dangling, Compiled::Ready))
        }
        Err(error) if error.is_a(&UNDEFINED_ANNOTATION) => Ok(Compiled::Undefined(error)),
        Err(error) => Err(error),
    }
}
