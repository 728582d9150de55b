//! `type[X]`, whose values are classes.

use modelpad_engine::schema::CoreSchema;
use modelpad_python::types::typing::{self, Form, Special};
use modelpad_value::builtins::{NONE_TYPE, TYPE};
use modelpad_value::{Result, Value, run, type_error};

use crate::compile::compiler::Compiler;
use crate::compile::nodes;
use crate::errors::user_error;
use crate::repr::display_as_type;

impl Compiler {
    pub(super) fn subclass_of(&self, base: &Value) -> Result<CoreSchema> {
        let _depth = run::descend()?;
        match typing::form(base) {
            Form::Any => Ok(any_class()),
            Form::None => Ok(nodes::is_subclass(&NONE_TYPE)),
            Form::Annotated { inner, .. } => self.subclass_of(&self.evaluate(inner)?),
            Form::Special(Special::SelfType) => self.subclass_of(self.self_type()?),
            Form::Union(members) => self.subclass_of_any(members),
            Form::TypeAlias {
                definition,
                args: [],
                ..
            } => self.subclass_of(&self.evaluate(&definition.value()?)?),
            Form::TypeVar(variable) => match (variable.bound()?, variable.constraints()?) {
                (Some(bound), _) => match typing::form(&bound) {
                    Form::Union(members) => self.subclass_of_any(members),
                    _ => Ok(nodes::is_subclass(bound)),
                },
                (None, constraints) if constraints.is_empty() => Ok(any_class()),
                (None, constraints) => self.subclass_of_any(&constraints),
            },
            _ if base.as_class().is_some() => Ok(nodes::is_subclass(base)),
            _ => Err(match typing::get_origin(base) {
                Some(origin) if !typing::get_args(base).is_empty() => user_error(
                    None,
                    format!(
                        "Subscripting `type[]` with an already parametrized type is not \
                         supported. Instead of using type[{}], use type[{}].",
                        base.repr()?,
                        display_as_type(&origin)?
                    ),
                ),
                _ => type_error(format!("Expected a class, got {}", base.repr()?)),
            }),
        }
    }

    fn subclass_of_any(&self, bases: &[Value]) -> Result<CoreSchema> {
        let choices = bases
            .iter()
            .map(|base| self.subclass_of(&self.evaluate(base)?));
        Ok(nodes::union(choices.collect::<Result<Vec<_>>>()?))
    }
}

fn any_class() -> CoreSchema {
    nodes::custom_error(
        nodes::is_instance(&TYPE),
        "is_type",
        "Input should be a type",
    )
}
