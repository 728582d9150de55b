//! The signature of a model or dataclass: that of its `__init__`, with the fields spelled out.

use modelpad_python::types::inspect::{Parameter, ParameterKind, Signature};
use modelpad_python::types::support::is_valid_name;
use modelpad_python::types::typing;
use modelpad_value::{ClassDef, Instance, Member, Result, Str, Value};

use crate::config::Config;
use crate::fields::{Attr, FieldInfo};

static FACTORY_MARKER: ClassDef = ClassDef::new(
    "pydantic._internal._signature",
    "_HAS_DEFAULT_FACTORY_CLASS",
)
.members(&[Member::nullary("__repr__", |_| Ok("<factory>".into()))]);

/// The `inspect.Signature` of a class with these fields, from the parameters of its `__init__`,
/// `self` included.
pub(crate) fn class_signature(
    init: &[Parameter],
    fields: &[(Str, FieldInfo)],
    config: &Config,
) -> Result<Value> {
    let by_alias = config.flag("validate_by_alias");
    let mut parameters = Vec::new();
    let mut rest = None;
    for parameter in init.iter().skip(1) {
        let field = fields.iter().find(|(name, _)| *name == parameter.name);
        match declared_parameter(parameter, field.map(|(_, field)| field), by_alias)? {
            Some(parameter) if parameter.kind == ParameterKind::VarKeyword => {
                rest = Some(parameter)
            }
            parameter => parameters.extend(parameter),
        }
    }
    if let Some(mut rest) = rest {
        let all_named = add_fields(&mut parameters, fields, by_alias)?;
        if !all_named || config.allows_extra() {
            let is_taken = |name: &Str| {
                fields.iter().any(|field| field.0 == *name)
                    || parameters.iter().any(|it| it.name == *name)
            };
            if matches!(init, [this, data] if this.kind == ParameterKind::PositionalOnly && this.name == "self" && data.name == "data")
            {
                rest.name = "extra_data".into();
            }
            while is_taken(&rest.name) {
                rest.name = format!("{}_", rest.name).into();
            }
            parameters.push(rest);
        }
    }
    let signature = Signature {
        parameters,
        return_annotation: Some(Value::None),
    };
    Ok(signature.into_value())
}

/// A parameter of `__init__` as the class shows it; `None` for a field with `init=False`.
fn declared_parameter(
    parameter: &Parameter,
    field: Option<&FieldInfo>,
    by_alias: bool,
) -> Result<Option<Parameter>> {
    let mut parameter = parameter.clone();
    if let Some(field) = field {
        if let Some(Value::Bool(false)) = field.get(Attr::Init) {
            return Ok(None);
        }
        parameter.name = keyword_for(&parameter.name, field, by_alias);
    }
    if matches!(&parameter.annotation, Some(Value::Str(text)) if text == "Any") {
        parameter.annotation = Some(typing::any());
    }
    // The `__init__` of a dataclass has the result of `Field()` as a default.
    if let Some(assigned) = parameter.default.as_ref().and_then(FieldInfo::of) {
        parameter.name = keyword_for(&parameter.name, &assigned, by_alias);
        parameter.default = shown_default(&assigned);
    }
    Ok(Some(parameter))
}

/// Adds the fields that `**kwargs` would take, and says whether each of them can be a keyword.
fn add_fields(
    parameters: &mut Vec<Parameter>,
    fields: &[(Str, FieldInfo)],
    by_alias: bool,
) -> Result<bool> {
    let mut all_named = true;
    for (name, field) in fields {
        let keyword = keyword_for(name, field, by_alias);
        if parameters
            .iter()
            .any(|it| it.name == *name || it.name == keyword)
        {
            continue;
        }
        if !is_valid_name(&keyword) {
            all_named = false;
            continue;
        }
        parameters.push(Parameter {
            name: keyword,
            kind: ParameterKind::KeywordOnly,
            default: shown_default(field),
            annotation: Some(field.full_annotation()?),
        });
    }
    Ok(all_named)
}

fn shown_default(field: &FieldInfo) -> Option<Value> {
    match field.get(Attr::DefaultFactory) {
        Some(_) => Some(Instance::new(FACTORY_MARKER.class()).into()),
        None => field.default(),
    }
}

/// The keyword that a constructor takes a field by.
pub(crate) fn keyword_for(name: &Str, field: &FieldInfo, by_alias: bool) -> Str {
    for attr in [Attr::Alias, Attr::ValidationAlias]
        .into_iter()
        .filter(|_| by_alias)
    {
        if let Some(Value::Str(alias)) = field.get(attr)
            && is_valid_name(&alias)
        {
            return alias;
        }
    }
    name.clone()
}
