//! Finding the tags of a discriminated union.

use modelpad_python::types::typing::{self, Form};
use modelpad_value::{Dict, Result, Str, Value, run, type_error};

use super::{FieldState, field_named};
use crate::v1::hints;
use crate::v1::model::model_of;
use crate::v1::support::{ROOT, config_error};

/// What the input calls the discriminator of some models, and the values that select them.
struct Tags {
    alias: Str,
    values: Vec<Value>,
}

impl FieldState {
    /// Maps each tag to its member, once no member is a forward reference.
    pub(super) fn find_tags(&mut self) -> Result<()> {
        let members: Vec<Value> = self
            .sub_fields
            .iter()
            .map(|it| it.state().item_type.clone())
            .collect();
        let Some(key) = self
            .discriminator()
            .filter(|_| !members.iter().any(hints::is_reference))
        else {
            return Ok(());
        };
        let (alias, each) = tags_of_each(&members, &key)?;
        let positions = Dict::new();
        for (position, values) in each.into_iter().enumerate() {
            values
                .into_iter()
                .try_for_each(|tag| positions.insert(tag, position.into()))?;
        }
        self.tags = Some((alias, positions));
        Ok(())
    }
}

fn tags_of_each(members: &[Value], key: &Str) -> Result<(Str, Vec<Vec<Value>>)> {
    let each = members
        .iter()
        .map(|member| tags_of(member, key))
        .collect::<Result<Vec<_>>>()?;
    let mut aliases: Vec<Str> = each.iter().map(|tags| tags.alias.clone()).collect();
    aliases.sort();
    aliases.dedup();
    if aliases.len() > 1 {
        let aliases = aliases.join(", ");
        return Err(config_error(format!(
            "Aliases for discriminator '{key}' must be the same (got {aliases})"
        )));
    }
    Ok((
        aliases.pop().unwrap_or_else(|| key.clone()),
        each.into_iter().map(|tags| tags.values).collect(),
    ))
}

fn tags_of(member: &Value, key: &Str) -> Result<Tags> {
    let _depth = run::descend()?;
    match typing::form(member) {
        Form::Annotated { inner, .. } => return tags_of(inner, key),
        Form::Union(members) => {
            return tags_of_each(members, key).map(|(alias, each)| Tags {
                alias,
                values: each.concat(),
            });
        }
        _ => {}
    }
    let name = member.attr("__name__")?.str()?;
    let model = model_of(member).ok_or_else(|| {
        type_error(format!(
            "Type '{name}' is not a valid `BaseModel` or `dataclass`"
        ))
    })?;
    if let Some(root) = field_named(&model, ROOT) {
        let (alias, each) = tags_of_each(hints::alternatives(&root.item_type), key)?;
        for pair in each.windows(2) {
            if !Value::list(&pair[0]).equals(&Value::list(&pair[1]))? {
                return Err(config_error(format!(
                    "Field '{key}' is not the same for all submodels of '{name}'"
                )));
            }
        }
        return Ok(Tags {
            alias,
            values: each.into_iter().next().unwrap_or_default(),
        });
    }
    let field = field_named(&model, key).ok_or_else(|| {
        config_error(format!(
            "Model '{name}' needs a discriminator field for key '{key}'"
        ))
    })?;
    match typing::form(&field.item_type) {
        Form::Literal(values) => Ok(Tags {
            alias: field.alias.clone(),
            values: values.to_vec(),
        }),
        _ => Err(config_error(format!(
            "Field '{key}' of model '{name}' needs to be a `Literal`"
        ))),
    }
}
