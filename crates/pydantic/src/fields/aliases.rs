//! `pydantic.aliases`.

use modelpad_engine::sentinels::undefined;
use modelpad_value::exception::{INDEX_ERROR, KEY_ERROR, TYPE_ERROR};
use modelpad_value::{Args, ClassDef, Export, Member, ModuleDef, Result, Str, Value, type_error};

use crate::compile::record::{self, Record};

const MODULE_NAME: &str = "pydantic.aliases";

pub(crate) static MODULE: ModuleDef = ModuleDef::new(
    MODULE_NAME,
    &[
        Export::class("AliasPath", &ALIAS_PATH),
        Export::class("AliasChoices", &ALIAS_CHOICES),
        Export::class("AliasGenerator", &ALIAS_GENERATOR),
    ],
);

pub(crate) static ALIAS_PATH: ClassDef = ClassDef::new(MODULE_NAME, "AliasPath")
    .with_dict()
    .init(|class| record::declare(class, Record::Mutable, &[("path", None)]))
    .members(&[
        Member::method("__init__", |this, args| {
            this.set_attr(
                "path",
                one_or_more("AliasPath.__init__", "first_arg", args)?,
            )?;
            Ok(Value::None)
        }),
        Member::nullary("convert_to_aliases", |this| this.attr("path")),
        Member::unary("search_dict_for_path", |this, data| {
            Ok(follow_path(this, data)?.unwrap_or_else(undefined))
        }),
    ]);

pub(crate) static ALIAS_CHOICES: ClassDef = ClassDef::new(MODULE_NAME, "AliasChoices")
    .with_dict()
    .init(|class| record::declare(class, Record::Mutable, &[("choices", None)]))
    .members(&[
        Member::method("__init__", |this, args| {
            this.set_attr(
                "choices",
                one_or_more("AliasChoices.__init__", "first_choice", args)?,
            )?;
            Ok(Value::None)
        }),
        Member::nullary("convert_to_aliases", choices_as_paths),
    ]);

static ALIAS_GENERATOR: ClassDef = ClassDef::new(MODULE_NAME, "AliasGenerator")
    .with_dict()
    .init(|class| {
        record::declare(
            class,
            Record::Mutable,
            &KINDS.map(|kind| (kind, Some(Value::None))),
        )
    })
    .members(&[Member::unary("generate_aliases", |this, name| {
        let aliases = KINDS.iter().map(|kind| generate(this, kind, name));
        Ok(Value::tuple(aliases.collect::<Result<Vec<_>>>()?))
    })]);

const KINDS: [&str; 3] = ["alias", "validation_alias", "serialization_alias"];

/// A validation alias as a core schema holds it: a string, a path, or a list of paths.
pub(crate) fn to_core_alias(alias: &Value) -> Result<Value> {
    if alias.is_a(&ALIAS_PATH) || alias.is_a(&ALIAS_CHOICES) {
        return alias.call_method("convert_to_aliases", Args::NONE);
    }
    Ok(alias.clone())
}

/// The value that an `AliasPath` leads to.
pub(crate) fn follow_path(path: &Value, data: &Value) -> Result<Option<Value>> {
    let mut current = data.clone();
    for step in path.attr("path")?.iter()? {
        if current.as_str().is_some() {
            return Ok(None);
        }
        current = match current.get_item(&step?) {
            Err(error)
                if [&KEY_ERROR, &INDEX_ERROR, &TYPE_ERROR]
                    .iter()
                    .any(|it| error.is_a(it)) =>
            {
                return Ok(None);
            }
            outcome => outcome?,
        };
    }
    Ok(Some(current))
}

/// What the `alias_generator` option makes of a field's name. Any of the three may be `None`.
pub(super) struct GeneratedAliases {
    pub alias: Value,
    pub validation: Value,
    pub serialization: Value,
}

impl GeneratedAliases {
    pub(super) fn new(generator: &Value, name: &Str) -> Result<Self> {
        let aliases = if generator.is_a(&ALIAS_GENERATOR) {
            generator
                .call_method("generate_aliases", &[name.into()])?
                .to_vec()?
        } else if generator.is_callable() {
            vec![generator.call(&[name.into()])?]
        } else {
            Vec::new()
        };
        let alias = aliases.first().cloned().unwrap_or_default();
        let or_alias = |index| {
            aliases
                .get(index)
                .and_then(Value::non_none)
                .unwrap_or(&alias)
                .clone()
        };
        Ok(Self {
            validation: or_alias(1),
            serialization: or_alias(2),
            alias,
        })
    }
}

fn one_or_more(function: &str, first_name: &str, args: Args) -> Result<Value> {
    let (first, rest) = args.positional.split_at(args.positional.len().min(1));
    let ([first], []) = Args::new(first, args.keywords).bind(function, [first_name], [])?;
    Ok(Value::list(std::iter::once(first).chain(rest)))
}

fn choices_as_paths(this: &Value) -> Result<Value> {
    let paths = this.attr("choices")?.iter()?.map(|choice| match choice? {
        path if path.is_a(&ALIAS_PATH) => path.call_method("convert_to_aliases", Args::NONE),
        key => Ok(Value::list([key])),
    });
    Ok(Value::list(paths.collect::<Result<Vec<_>>>()?))
}

fn generate(generator: &Value, kind: &str, name: &Value) -> Result<Value> {
    let alias = match generator.attr(kind)? {
        Value::None => Value::None,
        function => function.call(std::slice::from_ref(name))?,
    };
    let allows_paths = kind == "validation_alias";
    let is_path = alias.is_a(&ALIAS_PATH) || alias.is_a(&ALIAS_CHOICES);
    if alias.is_none() || alias.as_str().is_some() || (allows_paths && is_path) {
        return Ok(alias);
    }
    let allowed = if allows_paths {
        "<class 'str'>, <class 'pydantic.aliases.AliasChoices'>, <class 'pydantic.aliases.AliasPath'>"
    } else {
        "<class 'str'>,"
    };
    Err(type_error(format!(
        "Invalid `{kind}` type. `{kind}` generator must produce one of `({allowed})`"
    )))
}
