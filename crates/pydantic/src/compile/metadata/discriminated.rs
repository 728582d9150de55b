//! Turning a union into a tagged union, by a field of its members or by a function and `Tag`s.

use modelpad_engine::schema::{
    CoreSchema, SchemaKind, TaggedUnionSchema, UnionChoice, UnionSchema, ValidationAlias,
};
use modelpad_value::exception::EXCEPTION;
use modelpad_value::{ClassDef, Dict, Exception, Result, Str, Value, run, type_error};

use super::markers::DISCRIMINATOR;
use crate::compile::compiler::Compiler;
use crate::compile::nodes;
use crate::errors::{Code, user_error};

/// Raised when a member is still being compiled, so that its tags cannot be read yet.
static MISSING_DEFINITION: ClassDef = ClassDef::new(
    "pydantic._internal._discriminated_union",
    "MissingDefinitionForUnionRef",
)
.bases(&[&EXCEPTION]);

/// Finds a definition by its ref.
type Lookup<'a> = &'a dyn Fn(&str) -> Option<CoreSchema>;

impl Compiler {
    /// `schema` as a tagged union, or marked for linking to make it one.
    pub(super) fn discriminated(
        &self,
        mut schema: CoreSchema,
        discriminator: Option<&Value>,
    ) -> Result<CoreSchema> {
        let Some(discriminator) = discriminator else {
            return Ok(schema);
        };
        match apply(&schema, discriminator, &|it| self.definitions().get(it)) {
            Err(error) if error.is_a(&MISSING_DEFINITION) => {
                schema.make_mut().metadata_mut().union_discriminator = Some(discriminator.clone());
                Ok(schema)
            }
            outcome => outcome,
        }
    }
}

/// Tags the members of `schema`. `discriminator` is a field's name or a `Discriminator`.
pub(in crate::compile) fn apply(
    schema: &CoreSchema,
    discriminator: &Value,
    lookup: Lookup,
) -> Result<CoreSchema> {
    let mut field = discriminator.clone();
    if discriminator.is_a(&DISCRIMINATOR) {
        field = discriminator.attr("discriminator")?;
        if field.as_str().is_none() {
            return by_function(as_union(schema, lookup)?, discriminator, lookup);
        }
    }
    let mut tagger = Tagger {
        field,
        lookup,
        alias: None,
        choices: Vec::new(),
        positions: Dict::new(),
        needs_none: false,
        needs_missing: false,
    };
    let mut tagged = tagger.root(schema)?;
    if tagger.needs_none {
        tagged = nodes::nullable(tagged);
    }
    if tagger.needs_missing {
        tagged = nodes::or_missing(tagged);
    }
    Ok(tagged)
}

fn follow(reference: &Str, lookup: Lookup) -> Result<CoreSchema> {
    lookup(reference).ok_or_else(|| {
        MISSING_DEFINITION.error(format!("Missing definition for ref '{reference}'"))
    })
}

/// The union that is to be tagged, and the node whose common keys the result takes over.
struct Untagged {
    union: UnionSchema,
    node: CoreSchema,
}

impl Untagged {
    fn into_tagged(mut self, tagged: TaggedUnionSchema) -> CoreSchema {
        let old = self.node.make_mut();
        let mut schema = CoreSchema::new(SchemaKind::TaggedUnion(TaggedUnionSchema {
            custom_error_type: tagged.custom_error_type.or(self.union.custom_error_type),
            custom_error_message: (tagged.custom_error_message).or(self.union.custom_error_message),
            custom_error_context: (tagged.custom_error_context).or(self.union.custom_error_context),
            ..tagged
        }));
        let new = schema.make_mut();
        new.reference = old.reference.take();
        new.metadata = old.metadata.take();
        new.serialization = old.serialization.take();
        schema
    }
}

/// Looks through an alias of a union, and takes anything else as a union of one.
fn as_union(schema: &CoreSchema, lookup: Lookup) -> Result<Untagged> {
    let mut node = schema.clone();
    if let SchemaKind::DefinitionRef(pointer) = &schema.kind {
        node = follow(&pointer.schema_ref, lookup)?;
        node.make_mut().remove_key("ref");
    }
    Ok(match node.kind.clone() {
        SchemaKind::Union(union) => Untagged { union, node },
        _ => Untagged {
            union: UnionSchema {
                choices: vec![schema.clone().into()],
                ..UnionSchema::default()
            },
            node: CoreSchema::any(),
        },
    })
}

fn by_function(untagged: Untagged, discriminator: &Value, lookup: Lookup) -> Result<CoreSchema> {
    let mut choices: Vec<(Value, CoreSchema)> = Vec::new();
    let positions = Dict::new();
    for choice in &untagged.union.choices {
        let (tag, schema) = with_tag(choice, lookup)?;
        match position(&positions, &tag)? {
            Some(index) => choices[index].1 = schema,
            None => {
                positions.insert(tag.clone(), choices.len().into())?;
                choices.push((tag, schema));
            }
        }
    }
    let option = |name| discriminator.attr(name).map(|it| it.non_none().cloned());
    let text = |name| option(name)?.map(|it: Value| it.str()).transpose();
    let tagged = TaggedUnionSchema {
        choices,
        discriminator: discriminator.attr("discriminator")?,
        custom_error_type: text("custom_error_type")?,
        custom_error_message: text("custom_error_message")?,
        custom_error_context: option("custom_error_context")?,
        strict: untagged.union.strict,
        from_attributes: None,
    };
    Ok(untagged.into_tagged(tagged))
}

fn position(positions: &Dict, tag: &Value) -> Result<Option<usize>> {
    let index = positions.get(tag)?.and_then(|index| index.as_i64());
    Ok(index.and_then(|index| usize::try_from(index).ok()))
}

/// A member with its `Tag`, which may be inside the type alias that it names.
fn with_tag(choice: &UnionChoice, lookup: Lookup) -> Result<(Value, CoreSchema)> {
    let tag_of = |schema: &CoreSchema| schema.metadata.as_ref()?.union_tag.clone();
    let mut schema = choice.schema.clone();
    let mut tag = tag_of(&schema).or_else(|| choice.label.as_ref().map(Value::from));
    if let (None, SchemaKind::DefinitionRef(pointer)) = (&tag, &choice.schema.kind)
        && let Some(definition) = lookup(&pointer.schema_ref)
    {
        tag = tag_of(&definition);
        schema = definition;
    }
    match tag {
        Some(tag) => Ok((tag, schema)),
        None => Err(user_error(
            Code::CallableDiscriminatorNoTag,
            format!(
                "`Tag` not provided for choice {} used with `Discriminator`",
                schema.to_value().str()?
            ),
        )),
    }
}

/// Reads each member's tags from the `Literal` of one of its fields.
struct Tagger<'a> {
    field: Value,
    lookup: Lookup<'a>,
    /// The key under which every member so far looks for the field.
    alias: Option<Str>,
    choices: Vec<(Value, CoreSchema)>,
    /// Each tag's place in `choices`.
    positions: Dict,
    /// Whether a member allowed `None`, and no wrapper around the union does.
    needs_none: bool,
    needs_missing: bool,
}

impl Tagger<'_> {
    fn root(&mut self, schema: &CoreSchema) -> Result<CoreSchema> {
        let _depth = run::descend()?;
        let inner = match &schema.kind {
            SchemaKind::Definitions(bundle) => Some(&bundle.schema),
            _ => nodes::inside_optional(schema),
        };
        if let Some(inner) = inner {
            let tagged = self.root(inner)?;
            self.needs_none &= !matches!(schema.kind, SchemaKind::Nullable(_));
            self.needs_missing &= !matches!(schema.kind, SchemaKind::MissingSentinel(_));
            return Ok(nodes::around(schema, tagged));
        }
        let untagged = as_union(schema, self.lookup)?;
        for choice in &untagged.union.choices {
            self.add_member(&choice.schema)?;
        }
        let discriminator = match &self.alias {
            Some(alias) if !self.is_field(alias) => {
                Value::list([Value::list([&self.field]), Value::list([alias])])
            }
            _ => self.field.clone(),
        };
        Ok(untagged.into_tagged(TaggedUnionSchema {
            choices: std::mem::take(&mut self.choices),
            discriminator,
            strict: Some(false),
            from_attributes: Some(true),
            ..TaggedUnionSchema::default()
        }))
    }

    fn is_field(&self, name: &Str) -> bool {
        self.field.as_str() == Some(name)
    }

    /// Adds a member, or each member of a nested union that has the same discriminator or none.
    fn add_member(&mut self, member: &CoreSchema) -> Result<()> {
        let _depth = run::descend()?;
        match &member.kind {
            SchemaKind::None => self.needs_none = true,
            SchemaKind::Nullable(nullable) => {
                self.needs_none = true;
                self.add_member(&nullable.schema)?;
            }
            SchemaKind::MissingSentinel(missing) => {
                self.needs_missing = true;
                missing
                    .schema
                    .iter()
                    .try_for_each(|it| self.add_member(it))?;
            }
            SchemaKind::Definitions(bundle) => self.add_member(&bundle.schema)?,
            SchemaKind::Union(union) => {
                let mut choices = union.choices.iter();
                choices.try_for_each(|choice| self.add_member(&choice.schema))?;
            }
            SchemaKind::TaggedUnion(union)
                if self.is_same_discriminator(&union.discriminator)? =>
            {
                let mut choices = union.choices.iter();
                choices.try_for_each(|(_, choice)| self.add_member(choice))?;
            }
            _ => {
                for tag in self.tags_of_member(member, None)? {
                    self.assign(tag, member)?;
                }
            }
        }
        Ok(())
    }

    fn is_same_discriminator(&self, other: &Value) -> Result<bool> {
        if other.as_list().is_none() {
            return other.equals(&self.field);
        }
        Ok(other.contains(&self.field)? || other.contains(&Value::list([&self.field]))?)
    }

    fn assign(&mut self, tag: Value, member: &CoreSchema) -> Result<()> {
        let Some(index) = position(&self.positions, &tag)? else {
            self.positions
                .insert(tag.clone(), self.choices.len().into())?;
            self.choices.push((tag, member.clone()));
            return Ok(());
        };
        let holder = &self.choices[index].1;
        if holder.id() == member.id() || holder.to_value().equals(&member.to_value())? {
            return Ok(());
        }
        Err(type_error(format!(
            "Value {} for discriminator {} mapped to multiple choices",
            tag.repr()?,
            self.field.repr()?
        )))
    }

    fn tags_of_members<'s>(
        &mut self,
        members: impl IntoIterator<Item = &'s CoreSchema>,
    ) -> Result<Vec<Value>> {
        let mut tags = Vec::new();
        for member in members {
            tags.extend(self.tags_of_member(member, None)?);
        }
        Ok(tags)
    }

    /// `class` is the model or dataclass that `member` is the inside of.
    fn tags_of_member(&mut self, member: &CoreSchema, class: Option<&Value>) -> Result<Vec<Value>> {
        let _depth = run::descend()?;
        run::tick()?;
        if let Some(inner) = nodes::inside_function(member) {
            return self.tags_of_member(inner, class);
        }
        if let Some(inner) = nodes::inside_optional(member) {
            self.needs_none |= matches!(member.kind, SchemaKind::Nullable(_));
            self.needs_missing |= matches!(member.kind, SchemaKind::MissingSentinel(_));
            return self.tags_of_member(inner, None);
        }
        match &member.kind {
            SchemaKind::DefinitionRef(pointer) => {
                self.tags_of_member(&follow(&pointer.schema_ref, self.lookup)?, class)
            }
            SchemaKind::Definitions(bundle) => self.tags_of_member(&bundle.schema, class),
            SchemaKind::Model(model) => self.tags_of_member(&model.schema, Some(&model.cls)),
            SchemaKind::Dataclass(it) => self.tags_of_member(&it.schema, Some(&it.cls)),
            SchemaKind::Union(union) => {
                self.tags_of_members(union.choices.iter().map(|choice| &choice.schema))
            }
            SchemaKind::TaggedUnion(union) => {
                self.tags_of_members(union.choices.iter().map(|(_, choice)| choice))
            }
            SchemaKind::LaxOrStrict(either) => {
                let mut tags = self.tags_of_members([&either.lax_schema, &either.strict_schema])?;
                Value::sort_by_key(&mut tags, |tag| tag)?;
                Ok(tags)
            }
            SchemaKind::ModelFields(fields) => {
                let found = fields.fields.iter().find(|(name, _)| self.is_field(name));
                let found = found.map(|(_, it)| (&it.schema, &it.validation_alias));
                self.tags_of_field(found, &describe(class, "Model", "ModelFields")?)
            }
            SchemaKind::TypedDict(fields) => {
                let found = fields.fields.iter().find(|(name, _)| self.is_field(name));
                let found = found.map(|(_, it)| (&it.schema, &it.validation_alias));
                self.tags_of_field(found, &describe(class, "TypedDict", "TypedDict")?)
            }
            SchemaKind::DataclassArgs(fields) => {
                let found = fields.fields.iter().find(|it| self.is_field(&it.name));
                let found = found.map(|it| (&it.schema, &it.validation_alias));
                self.tags_of_field(found, &describe(class, "Dataclass", "DataclassArgs")?)
            }
            _ => Err(not_a_variant(member)),
        }
    }

    fn tags_of_field(
        &mut self,
        found: Option<(&CoreSchema, &Option<ValidationAlias>)>,
        owner: &str,
    ) -> Result<Vec<Value>> {
        let field = self.field.repr()?;
        let Some((schema, alias)) = found else {
            let message = format!("{owner} needs a discriminator field for key {field}");
            return Err(user_error(Code::DiscriminatorNoField, message));
        };
        let key = match alias {
            None => self.field.str()?,
            Some(ValidationAlias::Name(name)) => name.clone(),
            Some(other) => {
                let alias = other.to_value().repr()?;
                let message = format!("Alias {alias} is not supported in a discriminated union");
                return Err(user_error(Code::DiscriminatorAliasType, message));
            }
        };
        let agreed = self.alias.get_or_insert_with(|| key.clone());
        if *agreed != key {
            let message =
                format!("Aliases for discriminator {field} must be the same (got {key}, {agreed})");
            return Err(user_error(Code::DiscriminatorAlias, message));
        }
        literal_values(schema, &field, owner)
    }
}

fn describe(class: Option<&Value>, kind: &str, nameless: &str) -> Result<String> {
    Ok(match class {
        Some(class) => format!("{kind} {}", class.attr("__name__")?.repr()?),
        None => nameless.to_owned(),
    })
}

fn not_a_variant(member: &CoreSchema) -> Exception {
    let hint = match member.kind {
        SchemaKind::List(_) => {
            " If you are making use of a list of union types, make sure the discriminator is \
             applied to the union type and not the list (e.g. `list[Annotated[<T> | <U>, \
             Field(discriminator=...)]]`)."
        }
        _ => "",
    };
    type_error(format!(
        "The core schema type '{}' is not a valid discriminated union variant.{hint}",
        member.type_name()
    ))
}

/// The values that the discriminator field of `owner` accepts.
fn literal_values(schema: &CoreSchema, field: &str, owner: &str) -> Result<Vec<Value>> {
    let _depth = run::descend()?;
    let inner = match &schema.kind {
        SchemaKind::Literal(literal) => return Ok(literal.expected.clone()),
        SchemaKind::None => return Ok(vec![Value::None]),
        SchemaKind::Union(union) => {
            let each = union.choices.iter();
            let each = each.map(|choice| literal_values(&choice.schema, field, owner));
            return Ok(each.collect::<Result<Vec<_>>>()?.concat());
        }
        SchemaKind::Default(default) => &default.schema,
        SchemaKind::FunctionAfter(function) => &function.schema,
        SchemaKind::Model(model) if model.root_model == Some(true) => &model.schema,
        SchemaKind::FunctionBefore(_)
        | SchemaKind::FunctionWrap(_)
        | SchemaKind::FunctionPlain(_) => {
            let mode = schema.type_name().trim_start_matches("function-");
            return Err(user_error(
                Code::DiscriminatorValidator,
                format!(
                    "Cannot use a mode='{mode}' validator in the discriminator field {field} of \
                     {owner}"
                ),
            ));
        }
        _ => {
            return Err(user_error(
                Code::DiscriminatorNeedsLiteral,
                format!("{owner} needs field {field} to be of type `Literal`"),
            ));
        }
    };
    literal_values(inner, field, owner)
}
