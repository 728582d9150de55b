//! Looking at an object's attributes, annotations and documentation.

use modelpad_value::builtins::OBJECT;
use modelpad_value::{Args, Dict, Result, Value, attribute_error, run, type_error};

use super::{ParameterKind, signature, unwrap};
use crate::stdlib::types::named_tuple::namedtuple;
use crate::stdlib::types::support::{flag, own_annotations};
use crate::stdlib::types::typing::module_globals;

/// `inspect.cleandoc`: removes the common indentation, and blank lines at both ends.
pub fn clean_doc(doc: &str) -> String {
    let lines: Vec<String> = doc.split('\n').map(expand_tabs).collect();
    let indent = |line: &String| line.len() - line.trim_start_matches(' ').len();
    let filled = lines
        .iter()
        .skip(1)
        .filter(|line| indent(line) < line.len());
    let margin = filled.map(indent).min().unwrap_or(0);
    let lines = lines.iter().enumerate().map(|(number, line)| match number {
        0 => &line[indent(line)..],
        _ => &line[margin.min(line.len())..],
    });
    lines
        .collect::<Vec<_>>()
        .join("\n")
        .trim_matches('\n')
        .to_owned()
}

fn expand_tabs(line: &str) -> String {
    let mut pieces = line.split('\t');
    let first = pieces.next().unwrap_or_default().to_owned();
    pieces.fold(first, |text, piece| {
        let gap = " ".repeat(8 - text.chars().count() % 8);
        text + &gap + piece
    })
}

/// `inspect.getdoc`. A class without a docstring takes that of a base.
pub fn get_doc(object: &Value) -> Result<Option<String>> {
    let doc = match object {
        Value::Class(class) => {
            let docs = class.mro().filter(|it| !it.is(&OBJECT)).map(|it| it.doc());
            docs.into_iter().find(|doc| !doc.is_none())
        }
        _ => object.attr_opt("__doc__")?,
    };
    Ok(doc
        .as_ref()
        .and_then(Value::as_str)
        .map(|doc| clean_doc(doc)))
}

pub(super) fn getmembers(args: Args) -> Result<Value> {
    let ([object], [predicate]) = args.bind("getmembers", ["object"], ["predicate"])?;
    let mut found = Vec::new();
    for name in object.dir()? {
        let Some(value) = object.attr_opt(name.expect_str()?)? else {
            continue;
        };
        let predicate = predicate.and_then(Value::non_none);
        if predicate.map_or(Ok(true), |it| {
            it.call(std::slice::from_ref(&value))?.truthy()
        })? {
            found.push(Value::tuple([name, value]));
        }
    }
    Ok(Value::list(found))
}

pub(super) fn getattr_static(args: Args) -> Result<Value> {
    let ([object, name], [default]) = args.bind("getattr_static", ["obj", "attr"], ["default"])?;
    let name = name.expect_str()?;
    let inherited = object.class().lookup(name);
    let own = match object {
        Value::Class(class) => class.lookup(name),
        _ if inherited.as_ref().is_some_and(Value::is_data_descriptor) => None,
        _ => object.instance_dict().and_then(|it| it.get_name(name)),
    };
    own.or(inherited)
        .or(default.cloned())
        .ok_or_else(|| attribute_error(name))
}

pub(super) fn getmodule(args: Args) -> Result<Value> {
    let ([object], []) = args.bind("getmodule", ["object"], [])?;
    if object.is_a(&modelpad_value::builtins::MODULE) {
        return Ok(object.clone());
    }
    let name = object.attr_opt("__module__")?.unwrap_or_default();
    run::import("sys", "modules")?.call_method("get", &[name])
}

pub(super) fn get_annotations(args: Args) -> Result<Value> {
    let ([object], [], [globals, locals, evaluates]) = args.bind_all(
        "get_annotations",
        ["obj"],
        [],
        ["globals", "locals", "eval_str"],
    )?;
    let (annotations, own_globals, own_locals) = match object {
        Value::Class(class) => (
            Dict::from_names(own_annotations(class)),
            module_globals(&class.module()),
            Some(class.dict().copy().into()),
        ),
        _ if object.is_callable() || object.is_a(&modelpad_value::builtins::MODULE) => {
            let annotations = object.attr_opt("__annotations__")?.unwrap_or_default();
            let globals = unwrap(object)?.attr_opt("__globals__")?;
            let globals = globals.or_else(|| object.instance_dict().map(Value::from));
            (
                annotations.as_dict().map(Dict::copy).unwrap_or_default(),
                globals,
                None,
            )
        }
        _ => {
            return Err(type_error(format!(
                "{object:?} is not a module, class, or callable."
            )));
        }
    };
    if flag(evaluates, false)? {
        let globals = globals.and_then(Value::non_none).or(own_globals.as_ref());
        let globals = globals
            .and_then(Value::as_dict)
            .cloned()
            .unwrap_or_default();
        let locals = locals.and_then(Value::non_none).or(own_locals.as_ref());
        for (name, annotation) in annotations.copy().names() {
            if let Some(source) = annotation.as_str() {
                annotations.set_name(&name, crate::eval_in(source, &globals, locals)?);
            }
        }
    }
    Ok(annotations.into())
}

pub(super) fn getfullargspec(args: Args) -> Result<Value> {
    let ([callable], []) = args.bind("getfullargspec", ["func"], [])?;
    let unbound = callable.attr_opt("__func__")?;
    let found = signature(unbound.as_ref().unwrap_or(callable))?;
    let of_kind = |kind| found.parameters.iter().filter(move |it| it.kind == kind);
    let positional =
        of_kind(ParameterKind::PositionalOnly).chain(of_kind(ParameterKind::PositionalOrKeyword));
    let defaults = Value::tuple(positional.clone().filter_map(|it| it.default.as_ref()));
    let keyword_defaults = Value::from(found.keyword_defaults());
    let annotations = Dict::from_names(found.return_annotation.iter().map(|it| ("return", it)));
    annotations.extend(&found.annotations())?;
    let names = "args varargs varkw defaults kwonlyargs kwonlydefaults annotations";
    namedtuple(Args::from(&["FullArgSpec".into(), names.into()]))?.call(&[
        Value::list(positional.map(|it| &it.name)),
        of_kind(ParameterKind::VarPositional)
            .next()
            .map(|it| &it.name)
            .into(),
        of_kind(ParameterKind::VarKeyword)
            .next()
            .map(|it| &it.name)
            .into(),
        defaults.truthy()?.then_some(defaults).into(),
        Value::list(of_kind(ParameterKind::KeywordOnly).map(|it| &it.name)),
        keyword_defaults
            .truthy()?
            .then_some(keyword_defaults)
            .into(),
        annotations.into(),
    ])
}
