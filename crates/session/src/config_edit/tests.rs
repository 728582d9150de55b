//! Each style of config, toggled on and back.

use super::*;

/// Applies `command` to `before`, expects `after`, and expects unsetting to give `before` back.
#[track_caller]
fn check_in(version: Version, command: &str, before: &str, after: &str) {
    let change = ConfigChange::parse(command, version).unwrap();
    assert_eq!(rewrite(before, &change, version).unwrap().text, after);
    let back = ConfigChange::unset(&change.model, &change.option);
    assert_eq!(rewrite(after, &back, version).unwrap().text, before);
}

#[track_caller]
fn check(before: &str, after: &str) {
    check_in(Version::V2, "set A frozen", before, after);
}

#[test]
fn a_bare_class_gains_model_config_and_its_import() {
    check(
        "from pydantic import BaseModel, Field\nclass A(BaseModel):  # why\n    # how\n    x: int",
        "from pydantic import BaseModel, ConfigDict, Field\nclass A(BaseModel):  # why\n    \
         model_config = ConfigDict(frozen=True)\n    # how\n    x: int",
    );
}

#[test]
fn config_goes_below_a_docstring() {
    check(
        "import pydantic as p\r\nclass A(p.BaseModel):\r\n\t'Doc.'\r\n\r\n\tx: int\r\n",
        "import pydantic as p\r\nclass A(p.BaseModel):\r\n\t'Doc.'\r\n\r\n\t\
         model_config = p.ConfigDict(frozen=True)\r\n\tx: int\r\n",
    );
}

#[test]
fn lists_keep_their_layout_and_comments() {
    for (before, after) in [
        ("dict(strict=(True))", "dict(strict=(True), frozen=True)"),
        ("{\"strict\": 1}", "{\"strict\": 1, \"frozen\": True}"),
        (
            "dict(\n  strict=True,  # yes\n)",
            "dict(\n  strict=True,  # yes\n  frozen=True,\n)",
        ),
        (
            "dict(\n  strict=True  # yes\n)",
            "dict(\n  strict=True,  # yes\n  frozen=True\n)",
        ),
        (
            "dict(\n  strict=True\n)",
            "dict(\n  strict=True,\n  frozen=True\n)",
        ),
    ] {
        let class = |config| format!("class A(B):\n    model_config = {config}\n");
        check(&class(before), &class(after));
    }
}

#[test]
fn class_keywords_are_followed_and_fit_where_nothing_else_does() {
    check(
        "class A(B, strict=True):\n    x: int\n",
        "class A(B, strict=True, frozen=True):\n    x: int\n",
    );
    check("class A(B): pass\n", "class A(B, frozen=True): pass\n");
    check(
        "class A(B):\n    model_config = SHARED\n",
        "class A(B, frozen=True):\n    model_config = SHARED\n",
    );
}

#[test]
fn class_config_is_followed_and_is_the_style_of_version_1() {
    check(
        "class A(B):\n    class Config:\n        strict = True  # yes\n",
        "class A(B):\n    class Config:\n        strict = True  # yes\n        frozen = True\n",
    );
    check_in(
        Version::V1,
        "set A extra=forbid",
        "class A(B):\n  x: int\n\nA()\n",
        "class A(B):\n  x: int\n\n  class Config:\n    extra = 'forbid'\n\nA()\n",
    );
}

#[test]
fn dataclasses_and_adapters_take_an_argument() {
    check(
        "from pydantic.dataclasses import dataclass\n@dataclass\nclass A:\n    x: int\n",
        "from pydantic.dataclasses import dataclass\nfrom pydantic import ConfigDict\n\
         @dataclass(config=ConfigDict(frozen=True))\nclass A:\n    x: int\n",
    );
    check(
        "from pydantic import *\nA = TypeAdapter(int)\n",
        "from pydantic import *\nA = TypeAdapter(int, config=ConfigDict(frozen=True))\n",
    );
}

#[test]
fn an_alias_generator_is_imported() {
    check_in(
        Version::V2,
        "set A alias_generator=to_camel",
        "from pydantic import (\n    BaseModel,\n)\nclass A(BaseModel):\n    x: int\n",
        "from pydantic import (\n    BaseModel,\n    ConfigDict,\n)\n\
         from pydantic.alias_generators import to_camel\nclass A(BaseModel):\n    \
         model_config = ConfigDict(alias_generator=to_camel)\n    x: int\n",
    );
}

#[test]
fn a_lambdas_commas_do_not_end_its_item() {
    let class = |config| format!("class A(B):\n    model_config = dict({config})\n");
    let command = "set A field_title_generator=lambda a, b: a";
    check_in(
        Version::V2,
        command,
        &class("title='a'"),
        &class("title='a', field_title_generator=lambda a, b: a"),
    );
}

#[test]
fn offsets_survive_a_rewrite() {
    let text = "from pydantic import BaseModel\nclass A(BaseModel):\n    x: int\nA(x=1)\n";
    let change = ConfigChange::set("A", "strict", "True");
    let rewrite = rewrite(text, &change, Version::V2).unwrap();
    let (old, new) = (text.find("A(x"), rewrite.text.find("A(x"));
    assert_eq!(old.map(|old| rewrite.new_offset(old)), new);
    assert_eq!(new.map(|new| rewrite.original_offset(new)), old);
}

#[test]
fn mistakes_are_named() {
    let error = |command| {
        let error = ConfigChange::parse(command, Version::V2).unwrap_err();
        error.to_string()
    };
    assert_eq!(
        error("set A frozn=True"),
        "Pydantic 2 has no option frozn; did you mean frozen?"
    );
    assert_eq!(
        error("set A orm_mode"),
        "Pydantic 2 has no option orm_mode; did you mean from_attributes?"
    );
    assert_eq!(error("set A frozen=maybe"), "frozen takes False or True");
    assert_eq!(
        error("set A ignored_types=int # no"),
        "ignored_types takes a Python expression"
    );
}

#[test]
fn class_config_becomes_model_config() {
    let text = "from pydantic import BaseModel, Extra\nclass A(BaseModel):\n    class Config:\n        \
                orm_mode = True  # rows\n        allow_mutation = False\n        extra = Extra.forbid\n";
    let expected = "from pydantic import BaseModel, ConfigDict\nclass A(BaseModel):\n    \
                    model_config = ConfigDict(\n        from_attributes=True,  # rows\n        \
                    frozen=True,\n        extra='forbid',\n    )\n";
    assert_eq!(modernize(text, "A").unwrap().text, expected);

    let text = "class A(B):\n    class Config:\n        fields = {}\n";
    assert_eq!(
        modernize(text, "A").unwrap_err().to_string(),
        "fields in the Config of A has no equal in model_config; remove it first"
    );
}
