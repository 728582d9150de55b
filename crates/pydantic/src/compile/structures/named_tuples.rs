//! `typing.NamedTuple` and `collections.namedtuple`.

use modelpad_engine::schema::{CoreSchema, NamedTupleField, NamedTupleSchema, SchemaKind};
use modelpad_python::types::typing;
use modelpad_value::builtins::TUPLE;
use modelpad_value::{Class, Result, Value};

use crate::compile::compiler::Compiler;
use crate::compile::refs;
use crate::generics::TypeVarMap;

pub(in crate::compile) fn is_named_tuple(class: &Class) -> bool {
    class.inherits(&TUPLE) && class.lookup("_fields").is_some()
}

impl Compiler {
    /// `annotation` is `class[args]`, or `class` alone.
    pub(in crate::compile) fn named_tuple(
        &self,
        annotation: &Value,
        class: &Class,
        args: &[Value],
    ) -> Result<CoreSchema> {
        let reference = refs::class_ref(class, args)?;
        self.definitions().define(&reference, || {
            let schema = SchemaKind::NamedTuple(NamedTupleSchema {
                cls: class.into(),
                fields: self
                    .owned_by(annotation, None)
                    .tuple_fields(class, annotation)?,
                cls_name: None,
            });
            Ok(CoreSchema::new(schema).with_reference(&reference))
        })
    }

    fn tuple_fields(&self, class: &Class, annotation: &Value) -> Result<Vec<NamedTupleField>> {
        let (hints, type_vars) = (self.type_hints(class)?, TypeVarMap::of_alias(annotation)?);
        let defaults = Value::from(class).attr("_field_defaults")?;
        let mut fields = Vec::new();
        for name in Value::from(class).attr("_fields")?.iter()? {
            let name = name?.str()?;
            let annotation =
                type_vars.replace(&hints.get_name(&name).unwrap_or_else(typing::any))?;
            let default = defaults.expect_dict()?.get_name(&name);
            let field = self.parameter(&name, &annotation, default.as_ref())?;
            fields.push(NamedTupleField {
                name,
                schema: field.schema,
                validation_alias: field.validation_alias,
                metadata: None,
            });
        }
        Ok(fields)
    }
}
