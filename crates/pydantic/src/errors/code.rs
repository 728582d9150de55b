//! The codes of usage errors.

/// The `code` of a `PydanticUserError`, which also ends the link in its message.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub(crate) enum Code {
    ClassNotFullyDefined,
    CustomJsonSchema,
    DecoratorInvalidFields,
    DecoratorMissingArguments,
    DecoratorMissingField,
    DiscriminatorNoField,
    DiscriminatorAliasType,
    DiscriminatorNeedsLiteral,
    DiscriminatorAlias,
    DiscriminatorValidator,
    CallableDiscriminatorNoTag,
    TypedDictVersion,
    ModelFieldOverridden,
    ModelFieldMissingAnnotation,
    ConfigBoth,
    RemovedKwargs,
    CircularReferenceSchema,
    InvalidForJsonSchema,
    JsonSchemaAlreadyUsed,
    BaseModelInstantiated,
    UndefinedAnnotation,
    SchemaForUnknownType,
    ImportError,
    CreateModelFieldDefinitions,
    CreateModelNamespace,
    ValidatorInstanceMethod,
    ValidatorInputType,
    RootValidatorPreSkip,
    ModelSerializerInstanceMethod,
    ValidatorFieldConfigInfo,
    ValidatorV1Signature,
    ValidatorSignature,
    FieldSerializerSignature,
    ModelSerializerSignature,
    MultipleFieldSerializers,
    InvalidAnnotatedType,
    TypeAdapterConfigUnused,
    RootModelExtra,
    UnevaluableTypeAnnotation,
    DataclassInitFalseExtraAllow,
    ClashingInitAndInitVar,
    ModelConfigInvalidFieldName,
    WithConfigOnModel,
    DataclassOnModel,
    ValidateCallType,
    UnpackTypedDict,
    OverlappingUnpackTypedDict,
    InvalidSelfType,
    ValidateByAliasAndNameFalse,
}

/// Every code with its text, in the order of the enum.
pub(super) static CODES: &[(Code, &str)] = &[
    (Code::ClassNotFullyDefined, "class-not-fully-defined"),
    (Code::CustomJsonSchema, "custom-json-schema"),
    (Code::DecoratorInvalidFields, "decorator-invalid-fields"),
    (
        Code::DecoratorMissingArguments,
        "decorator-missing-arguments",
    ),
    (Code::DecoratorMissingField, "decorator-missing-field"),
    (Code::DiscriminatorNoField, "discriminator-no-field"),
    (Code::DiscriminatorAliasType, "discriminator-alias-type"),
    (
        Code::DiscriminatorNeedsLiteral,
        "discriminator-needs-literal",
    ),
    (Code::DiscriminatorAlias, "discriminator-alias"),
    (Code::DiscriminatorValidator, "discriminator-validator"),
    (
        Code::CallableDiscriminatorNoTag,
        "callable-discriminator-no-tag",
    ),
    (Code::TypedDictVersion, "typed-dict-version"),
    (Code::ModelFieldOverridden, "model-field-overridden"),
    (
        Code::ModelFieldMissingAnnotation,
        "model-field-missing-annotation",
    ),
    (Code::ConfigBoth, "config-both"),
    (Code::RemovedKwargs, "removed-kwargs"),
    (Code::CircularReferenceSchema, "circular-reference-schema"),
    (Code::InvalidForJsonSchema, "invalid-for-json-schema"),
    (Code::JsonSchemaAlreadyUsed, "json-schema-already-used"),
    (Code::BaseModelInstantiated, "base-model-instantiated"),
    (Code::UndefinedAnnotation, "undefined-annotation"),
    (Code::SchemaForUnknownType, "schema-for-unknown-type"),
    (Code::ImportError, "import-error"),
    (
        Code::CreateModelFieldDefinitions,
        "create-model-field-definitions",
    ),
    (Code::CreateModelNamespace, "create-model-namespace"),
    (Code::ValidatorInstanceMethod, "validator-instance-method"),
    (Code::ValidatorInputType, "validator-input-type"),
    (Code::RootValidatorPreSkip, "root-validator-pre-skip"),
    (
        Code::ModelSerializerInstanceMethod,
        "model-serializer-instance-method",
    ),
    (
        Code::ValidatorFieldConfigInfo,
        "validator-field-config-info",
    ),
    (Code::ValidatorV1Signature, "validator-v1-signature"),
    (Code::ValidatorSignature, "validator-signature"),
    (Code::FieldSerializerSignature, "field-serializer-signature"),
    (Code::ModelSerializerSignature, "model-serializer-signature"),
    (Code::MultipleFieldSerializers, "multiple-field-serializers"),
    (Code::InvalidAnnotatedType, "invalid-annotated-type"),
    (Code::TypeAdapterConfigUnused, "type-adapter-config-unused"),
    (Code::RootModelExtra, "root-model-extra"),
    (
        Code::UnevaluableTypeAnnotation,
        "unevaluable-type-annotation",
    ),
    (
        Code::DataclassInitFalseExtraAllow,
        "dataclass-init-false-extra-allow",
    ),
    (Code::ClashingInitAndInitVar, "clashing-init-and-init-var"),
    (
        Code::ModelConfigInvalidFieldName,
        "model-config-invalid-field-name",
    ),
    (Code::WithConfigOnModel, "with-config-on-model"),
    (Code::DataclassOnModel, "dataclass-on-model"),
    (Code::ValidateCallType, "validate-call-type"),
    (Code::UnpackTypedDict, "unpack-typed-dict"),
    (
        Code::OverlappingUnpackTypedDict,
        "overlapping-unpack-typed-dict",
    ),
    (Code::InvalidSelfType, "invalid-self-type"),
    (
        Code::ValidateByAliasAndNameFalse,
        "validate-by-alias-and-name-false",
    ),
];

impl Code {
    pub(crate) fn as_str(self) -> &'static str {
        CODES[self as usize].1
    }
}

#[cfg(test)]
mod tests {
    use super::CODES;

    #[test]
    fn each_code_spells_its_variant() {
        for (code, _) in CODES {
            let variant = format!("{code:?}").to_lowercase();
            assert_eq!(code.as_str().replace('-', ""), variant);
        }
    }
}
