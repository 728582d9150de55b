//! Unions, literals, type variables and type aliases.

use modelpad_engine::schema::{CoreSchema, LiteralSchema, SchemaKind, SerSchema, UnionChoice};
use modelpad_engine::sentinels::is_missing;
use modelpad_python::types::enums;
use modelpad_python::types::typing::{self, Form, TypeAlias, TypeVar};
use modelpad_value::exception::ASSERTION_ERROR;
use modelpad_value::{Result, Set, Value, run};

use crate::compile::compiler::Compiler;
use crate::compile::{natives, nodes, refs};
use crate::errors::undefined_if_name_error;
use crate::generics::TypeVarMap;

impl Compiler {
    pub(in crate::compile) fn union(&self, members: &[Value]) -> Result<CoreSchema> {
        let (mut takes_none, mut takes_missing) = (false, false);
        let mut choices = Vec::new();
        for member in members {
            let member = self.evaluate(member)?;
            if matches!(typing::form(&member), Form::None) {
                takes_none = true;
            } else if is_missing(&member) {
                takes_missing = true;
            } else {
                choices.push(self.generate(&member)?);
            }
        }
        let mut schema = match choices.as_slice() {
            [] => SchemaKind::None.into(),
            [only] => only.clone(),
            several => nodes::union(several.iter().map(labelled_by_tag)),
        };
        if takes_none && !choices.is_empty() {
            schema = nodes::nullable(schema);
        }
        if takes_missing {
            schema = nodes::or_missing(schema);
        }
        Ok(schema)
    }

    pub(in crate::compile) fn literal(&self, values: &[Value]) -> Result<CoreSchema> {
        let mut expected = Vec::new();
        flatten_literals(values, &mut expected, &Set::new())?;
        if expected.is_empty() {
            return Err(ASSERTION_ERROR
                .error("literal \"expected\" cannot be empty, obj=typing.Literal[()]"));
        }
        let unwraps_members = self.config.flag("use_enum_values")
            && expected.iter().any(|it| enums::member_value(it).is_some());
        let schema = SchemaKind::Literal(LiteralSchema { expected }).into();
        if !unwraps_members {
            return Ok(schema);
        }
        let unwrap = natives::unary("<lambda>", |value| {
            Ok(enums::member_value(value).unwrap_or_else(|| value.clone()))
        });
        Ok(nodes::after(unwrap, schema))
    }

    /// A type variable that was given no argument.
    pub(in crate::compile) fn type_variable(&self, variable: &TypeVar) -> Result<CoreSchema> {
        if let Some(default) = variable.default()? {
            return self.generate(&default);
        }
        let constraints = variable.constraints()?;
        if !constraints.is_empty() {
            return self.by_form(&typing::union(&constraints)?);
        }
        let Some(bound) = variable.bound()? else {
            return Ok(CoreSchema::any());
        };
        // Any subclass of the bound may turn up, and is serialized as what it is.
        let mut schema = self.generate(&bound)?;
        let as_it_is = SerSchema::Schema(CoreSchema::any());
        schema.make_mut().set_serialization(as_it_is);
        Ok(schema)
    }

    pub(in crate::compile) fn type_alias(
        &self,
        annotation: &Value,
        alias: &Value,
        definition: &TypeAlias,
        args: &[Value],
    ) -> Result<CoreSchema> {
        let reference = refs::alias_ref(alias, definition, args)?;
        self.definitions().define(&reference, || {
            let inside = self.in_scope_of(alias);
            let value = definition.value().and_then(|it| inside.scope.eval(&it));
            let value = value.map_err(undefined_if_name_error)?;
            let type_vars = TypeVarMap::of_alias(annotation)?;
            let mut schema = inside.generate(&type_vars.replace(&value)?)?;
            nodes::set_reference(&mut schema, reference.clone());
            Ok(schema)
        })
    }
}

fn labelled_by_tag(schema: &CoreSchema) -> UnionChoice {
    let tag = schema
        .metadata
        .as_ref()
        .and_then(|it| it.union_tag.as_ref());
    UnionChoice {
        schema: schema.clone(),
        label: tag.and_then(Value::as_str).cloned(),
    }
}

/// Lists each value once, looking through type aliases of other literals.
fn flatten_literals(values: &[Value], flat: &mut Vec<Value>, seen: &Set) -> Result<()> {
    let _depth = run::descend()?;
    for value in values {
        if let Form::TypeAlias { definition, .. } = typing::form(value) {
            let aliased = definition.value().map_err(undefined_if_name_error)?;
            match typing::form(&aliased) {
                Form::Literal(nested) => flatten_literals(nested, flat, seen)?,
                _ => flatten_literals(std::slice::from_ref(&aliased), flat, seen)?,
            }
            continue;
        }
        let value = match typing::form(value) {
            Form::None => Value::None,
            _ => value.clone(),
        };
        // `1` and `True` are equal, and still two values.
        let key = Value::tuple([value.clone(), value.class().into()]);
        if key.hash().is_err() || seen.insert(key)? {
            flat.push(value);
        }
    }
    Ok(())
}
