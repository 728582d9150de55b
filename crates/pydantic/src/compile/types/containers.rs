//! Lists, sets, tuples, dicts and their abstract forms.

use modelpad_engine::schema::{
    CoreSchema, DictSchema, GeneratorSchema, ListSchema, SchemaKind, TupleSchema,
};
use modelpad_python::types::typing;
use modelpad_value::{Class, Result, Value, type_error, value_error};

use crate::compile::compiler::Compiler;
use crate::compile::nodes;
use crate::warnings::UNSUPPORTED_FIELD_ATTRIBUTE;

impl Compiler {
    /// The first type in a subscript, or `Any` if there is none.
    pub(super) fn first_argument(&self, args: &[Value]) -> Result<Value> {
        let first = args.first();
        first.map_or_else(|| Ok(typing::any()), |first| self.evaluate(first))
    }

    pub(super) fn key_and_value(&self, class: &Class, args: &[Value]) -> Result<(Value, Value)> {
        match args {
            [] => Ok((typing::any(), typing::any())),
            [_] => Err(type_error(format!(
                "Expected two type arguments for {}, got 1",
                Value::from(class).str()?
            ))),
            [key, value, ..] => Ok((self.evaluate(key)?, self.evaluate(value)?)),
        }
    }

    fn item(&self, args: &[Value]) -> Result<CoreSchema> {
        self.generate(&self.first_argument(args)?)
    }

    pub(super) fn collection(
        &self,
        kind: fn(ListSchema) -> SchemaKind,
        args: &[Value],
    ) -> Result<CoreSchema> {
        Ok(kind(nodes::items_of(self.item(args)?)).into())
    }

    pub(super) fn iterable(&self, args: &[Value]) -> Result<CoreSchema> {
        Ok(CoreSchema::new(SchemaKind::Generator(GeneratorSchema {
            items_schema: Some(self.item(args)?),
            ..GeneratorSchema::default()
        })))
    }

    pub(super) fn tuple(&self, subscript: Option<&[Value]>) -> Result<CoreSchema> {
        let anything = [typing::any(), Value::Ellipsis];
        let (items, variadic_item_index) = match subscript.unwrap_or(&anything) {
            [repeated, Value::Ellipsis] => (std::slice::from_ref(repeated), Some(0)),
            [.., Value::Ellipsis] => {
                return Err(value_error("Variable tuples can only have one type"));
            }
            [Value::Tuple(empty)] if empty.is_empty() => (&[][..], None),
            items => (items, None),
        };
        let items = items
            .iter()
            .map(|item| self.generate(&self.evaluate(item)?));
        Ok(CoreSchema::new(SchemaKind::Tuple(TupleSchema {
            items_schema: items.collect::<Result<_>>()?,
            variadic_item_index,
            ..TupleSchema::default()
        })))
    }

    pub(super) fn entries(&self, class: &Class, args: &[Value]) -> Result<DictSchema> {
        let (key, value) = self.key_and_value(class, args)?;
        Ok(entries_of(self.generate(&key)?, self.generate(&value)?))
    }

    pub(super) fn counter(&self, args: &[Value]) -> Result<CoreSchema> {
        let counts = SchemaKind::Int(Default::default()).into();
        Ok(SchemaKind::Counter(entries_of(self.item(args)?, counts)).into())
    }

    /// A dict that takes any mapping, even in strict mode.
    pub(super) fn mapping(&self, class: &Class, args: &[Value]) -> Result<CoreSchema> {
        let (key, value) = self.key_and_value(class, args)?;
        let keys = self.generate(&key)?;
        // `Field(default_factory=...)` on the values is how a `defaultdict` is given its factory.
        let values = self.muting(&UNSUPPORTED_FIELD_ATTRIBUTE).generate(&value)?;
        Ok(CoreSchema::new(SchemaKind::Dict(DictSchema {
            strict: Some(false),
            ..entries_of(keys, values)
        })))
    }
}

fn entries_of(keys: CoreSchema, values: CoreSchema) -> DictSchema {
    DictSchema {
        keys_schema: Some(keys),
        values_schema: Some(values),
        ..DictSchema::default()
    }
}
