//! `tagged-union`: the member that a tag in the input names.

use modelpad_value::{Result, Value};

use super::custom_error::replacement;
use super::{function_name, note_call};
use crate::errors::{Checked, ErrorKind, ErrorType};
use crate::input::Input;
use crate::schema::{AliasPath, PathItem, TaggedUnionSchema, ValidationAlias};
use crate::state::State;
use crate::trace::{self, Note, Preview, UnionRule};
use crate::validators::scalars::ValueTable;
use crate::validators::{Builder, Naming, Node, Validate};

enum Discriminator {
    Paths(Vec<AliasPath>),
    Function(Value),
}

impl Discriminator {
    /// As errors quote it: `'kind' | 'Kind'` or `get_kind()`.
    fn describe(&self) -> Value {
        let step = |step: &PathItem| match step {
            PathItem::Key(key) => format!("'{key}'"),
            PathItem::Index(index) => index.to_string(),
        };
        let path = |path: &AliasPath| path.iter().map(step).collect::<Vec<_>>().join(".");
        match self {
            Self::Paths(paths) => paths
                .iter()
                .map(path)
                .collect::<Vec<_>>()
                .join(" | ")
                .into(),
            Self::Function(function) => format!("{}()", function_name(function)).into(),
        }
    }
}

pub(crate) struct TaggedUnion {
    discriminator: Discriminator,
    choices: Vec<(Value, Node)>,
    tags: ValueTable,
    strict: bool,
    from_attributes: bool,
    custom_error: Option<ErrorKind>,
}

impl TaggedUnion {
    pub fn build(schema: &TaggedUnionSchema, builder: &mut Builder) -> Result<Self> {
        let discriminator = match &schema.discriminator {
            function if function.is_callable() => Discriminator::Function(function.clone()),
            paths => Discriminator::Paths(ValidationAlias::from_value(paths)?.paths()),
        };
        let choices = schema
            .choices
            .iter()
            .map(|(tag, choice)| Ok((tag.clone(), builder.build(choice)?)));
        let (message, context) = (
            schema.custom_error_message.as_ref(),
            schema.custom_error_context.as_ref(),
        );
        Ok(Self {
            discriminator,
            choices: choices.collect::<Result<_>>()?,
            tags: ValueTable::new(schema.choices.iter().map(|(tag, _)| tag))?,
            strict: builder.strict(schema.strict),
            from_attributes: schema
                .from_attributes
                .or(builder.config().from_attributes)
                .unwrap_or(true),
            custom_error: schema
                .custom_error_type
                .as_ref()
                .map(|name| replacement(name, message, context))
                .transpose()?,
        })
    }

    fn find_tag(&self, input: Input, state: &mut State) -> Checked<Option<Value>> {
        match &self.discriminator {
            Discriminator::Function(function) => {
                let value = input.to_value();
                if trace::is_on() {
                    note_call(&function_name(function), "discriminator", &value);
                }
                Ok(function.call(&[value])?.non_none().cloned())
            }
            Discriminator::Paths(paths) => {
                let from_attributes = state
                    .options
                    .from_attributes
                    .unwrap_or(self.from_attributes);
                let Some(source) =
                    input.to_fields(state.strict_or(self.strict), from_attributes)?
                else {
                    return input.fail(ErrorType::DictType);
                };
                let found = paths
                    .iter()
                    .find_map(|path| source.get(path).transpose())
                    .transpose()?;
                Ok(found.map(|tag| tag.to_value()))
            }
        }
    }

    fn fail(&self, input: Input, usual: impl FnOnce() -> Result<ErrorKind>) -> Checked {
        input.fail(self.custom_error.clone().map_or_else(usual, Ok)?)
    }
}

impl Validate for TaggedUnion {
    fn validate(&self, input: Input, state: &mut State) -> Checked {
        let Some(tag) = self.find_tag(input, state)? else {
            return self.fail(input, || {
                Ok(ErrorType::UnionTagNotFound.with([self.discriminator.describe()]))
            });
        };
        let Some(index) = self.tags.find(Input::Python(&tag))? else {
            return self.fail(input, || {
                let expected: Vec<String> = self
                    .choices
                    .iter()
                    .map(|(tag, _)| format!("{tag:?}"))
                    .collect();
                let context = [
                    self.discriminator.describe(),
                    tag.str()?.into(),
                    expected.join(", ").into(),
                ];
                Ok(ErrorType::UnionTagInvalid.with(context))
            });
        };
        let (_, node) = &self.choices[index];
        trace::note(|| Note::Chose {
            index,
            member: node.name(Naming::Current),
            rule: UnionRule::Tag(Preview::text_of(&tag)),
        });
        node.validate(input, state)
            .map_err(|failure| failure.at(&tag))
    }

    fn name(&self, _: Naming) -> Option<String> {
        let names: Vec<String> = self
            .choices
            .iter()
            .map(|(_, node)| node.inner_name())
            .collect();
        Some(format!("tagged-union[{}]", names.join(",")))
    }
}
