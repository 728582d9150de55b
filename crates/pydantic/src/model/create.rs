//! `create_model`.

use modelpad_python::{prepare_class, resolve_bases};
use modelpad_value::{Args, Dict, Result, Str, Tuple, Value, run};

use super::BASE_MODEL;
use super::metaclass::RESET_PARENT_NAMESPACE;
use crate::errors::{Code, user_error};

const OPTIONS: [&str; 8] = [
    "__config__",
    "__doc__",
    "__base__",
    "__module__",
    "__validators__",
    "__namespace__",
    "__cls_kwargs__",
    "__qualname__",
];

/// The keys that `__namespace__` may not have, and what to use for them.
const RESERVED: [(&str, &str); 5] = [
    ("__annotations__", "field definitions"),
    ("__module__", "the `__module__` argument"),
    ("__qualname__", "the `__qualname__` argument"),
    ("__doc__", "the `__doc__` argument"),
    ("model_config", "the `__config__` argument"),
];

pub(crate) fn create_model(args: Args) -> Result<Value> {
    let (known, definitions) = args.partition_keywords(&OPTIONS);
    let ([name], [], options) =
        Args::new(args.positional, &known).bind_all("create_model", ["model_name"], [], OPTIONS)?;
    let [
        config,
        doc,
        base,
        module,
        validators,
        members,
        keywords,
        qualname,
    ] = options.map(|option| option.and_then(Value::non_none));
    let (annotations, defaults) = split_definitions(&definitions)?;
    let module = module
        .cloned()
        .unwrap_or_else(|| run::host().module_name().into());
    let namespace = Dict::from_names([
        ("__annotations__", annotations.into()),
        ("__module__", module),
    ]);
    if let Some(members) = members {
        check_members(members, &definitions)?;
    }
    for members in [validators, members].into_iter().flatten() {
        namespace.update(members)?;
    }
    namespace.extend(&defaults)?;
    for (key, value) in [
        ("__doc__", doc),
        ("__qualname__", qualname),
        ("model_config", config),
    ] {
        if let Some(value) = value
            && value.truthy()?
        {
            namespace.set_name(key, value);
        }
    }
    let bases = match base {
        Some(Value::Tuple(bases)) => bases.clone(),
        base => Tuple::from(vec![
            base.cloned().unwrap_or_else(|| Value::from(&BASE_MODEL)),
        ]),
    };
    let keywords = keywords.map_or(Ok(Vec::new()), |it| it.expect_dict()?.to_keywords())?;
    call_metaclass(name.expect_str()?, bases, namespace, keywords)
}

/// The annotation of each field, and the value assigned to those that have one.
fn split_definitions(definitions: &Dict) -> Result<(Dict, Dict)> {
    let (annotations, defaults) = (Dict::new(), Dict::new());
    for (name, definition) in definitions.names() {
        match definition.as_tuple().map(|parts| &parts[..]) {
            None => annotations.set_name(&name, &definition),
            Some([annotation, default]) => {
                annotations.set_name(&name, annotation);
                defaults.set_name(&name, default);
            }
            Some(_) => {
                return Err(user_error(
                    Code::CreateModelFieldDefinitions,
                    format!(
                        "Field definition for '{name}' should a single element representing the \
                         type or a two-tuple, the first element being the type and the second \
                         element the assigned value (either a default or the `Field()` function)."
                    ),
                ));
            }
        }
    }
    Ok((annotations, defaults))
}

fn check_members(members: &Value, definitions: &Dict) -> Result<()> {
    let members = Dict::from_pairs(members.mapping_items()?)?;
    let clashes = definitions
        .names()
        .filter(|(name, _)| members.has_name(name));
    let mut clashes: Vec<String> = clashes.map(|(name, _)| format!("'{name}'")).collect();
    clashes.sort();
    let message = if !clashes.is_empty() {
        format!(
            "Field name(s) {} clash with keys of the `__namespace__` argument.",
            clashes.join(", ")
        )
    } else if let Some((key, instead)) = RESERVED.iter().find(|(key, _)| members.has_name(*key)) {
        format!(
            "'{key}' is not allowed as a key of the `__namespace__` argument, use {instead} instead."
        )
    } else {
        return Ok(());
    };
    Err(user_error(Code::CreateModelNamespace, message))
}

fn call_metaclass(
    name: &Str,
    bases: Tuple,
    namespace: Dict,
    keywords: Vec<(Str, Value)>,
) -> Result<Value> {
    let bases = match resolve_bases(&bases)? {
        Some(resolved) => {
            namespace.set_name("__orig_bases__", bases);
            resolved
        }
        None => bases,
    };
    make_class(name, bases, namespace, keywords)
}

/// Makes a model class with no class statement, from bases that are classes.
pub(crate) fn make_class(
    name: &Str,
    bases: Tuple,
    namespace: Dict,
    keywords: Vec<(Str, Value)>,
) -> Result<Value> {
    let mut prepared = prepare_class(name, &bases, keywords)?;
    namespace.update(&prepared.namespace)?;
    prepared
        .keywords
        .push((RESET_PARENT_NAMESPACE.into(), false.into()));
    let positional = [name.into(), bases.into(), namespace.into()];
    prepared
        .metaclass
        .call(Args::new(&positional, &prepared.keywords))
}
