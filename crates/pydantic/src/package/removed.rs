//! The names of Pydantic 1 that Pydantic 2 refuses with a message of their own.

/// Each module with its removed names, separated by spaces.
static REMOVED: &[(&str, &str)] = &[
    (
        "pydantic",
        "ConstrainedBytes ConstrainedDate ConstrainedDecimal ConstrainedFloat \
         ConstrainedFrozenSet ConstrainedInt ConstrainedList ConstrainedSet ConstrainedStr \
         JsonWrapper NoneBytes NoneStr NoneStrBytes Protocol Required StrBytes compiled \
         create_model_from_namedtuple create_model_from_typeddict parse_file_as parse_raw_as \
         stricturl validate_model",
    ),
    (
        "pydantic.config",
        "get_config inherit_config prepare_config",
    ),
    (
        "pydantic.dataclasses",
        "create_pydantic_model_from_dataclass make_dataclass_validator set_validation",
    ),
    (
        "pydantic.datetime_parse",
        "parse_date parse_datetime parse_duration parse_time",
    ),
    ("pydantic.error_wrappers", "ErrorWrapper"),
    (
        "pydantic.errors",
        "AnyStrMaxLengthError AnyStrMinLengthError ArbitraryTypeError BoolError BytesError \
         CallableError ClassError ColorError ConfigError DataclassTypeError DateError \
         DateNotInTheFutureError DateNotInThePastError DateTimeError DecimalError \
         DecimalIsNotFiniteError DecimalMaxDigitsError DecimalMaxPlacesError \
         DecimalWholeDigitsError DictError DurationError EmailError EnumError EnumMemberError \
         ExtraError FloatError FrozenSetError FrozenSetMaxLengthError FrozenSetMinLengthError \
         HashableError IPv4AddressError IPv4InterfaceError IPv4NetworkError IPv6AddressError \
         IPv6InterfaceError IPv6NetworkError IPvAnyAddressError IPvAnyInterfaceError \
         IPvAnyNetworkError IntEnumError IntegerError InvalidByteSize InvalidByteSizeUnit \
         InvalidDiscriminator InvalidLengthForBrand JsonError JsonTypeError ListError \
         ListMaxLengthError ListMinLengthError ListUniqueItemsError LuhnValidationError \
         MissingDiscriminator MissingError NoneIsAllowedError NoneIsNotAllowedError \
         NotDigitError NotNoneError NumberNotGeError NumberNotGtError NumberNotLeError \
         NumberNotLtError NumberNotMultipleError PathError PathNotADirectoryError \
         PathNotAFileError PathNotExistsError PatternError PyObjectError PydanticTypeError \
         PydanticValueError SequenceError SetError SetMaxLengthError SetMinLengthError StrError \
         StrRegexError StrictBoolError SubclassError TimeError TupleError TupleLengthError \
         UUIDError UUIDVersionError UrlError UrlExtraError UrlHostError UrlHostTldError \
         UrlPortError UrlSchemeError UrlSchemePermittedError UrlUserInfoError \
         WrongConstantError",
    ),
    ("pydantic.main", "validate_model"),
    ("pydantic.networks", "stricturl"),
    ("pydantic.tools", "parse_file_as parse_raw_as"),
    (
        "pydantic.types",
        "ConstrainedBytes ConstrainedDate ConstrainedDecimal ConstrainedFloat \
         ConstrainedFrozenSet ConstrainedInt ConstrainedList ConstrainedSet ConstrainedStr \
         JsonWrapper NoneBytes NoneStr NoneStrBytes StrBytes",
    ),
    (
        "pydantic.typing",
        "AbstractSetIntStr AnyCallable AnyClassMethod CallableGenerator DictAny DictIntStrAny \
         DictStrAny IntStr ListStr MappingIntStrAny NoArgAnyCallable NoneType ReprArgs SetStr \
         StrPath TupleGenerator WithArgsTypes all_literal_values display_as_type \
         evaluate_forwardref get_all_type_hints get_args get_origin get_sub_types \
         is_callable_type is_classvar is_finalvar is_literal_type is_namedtuple is_new_type \
         is_none_type is_typeddict is_typeddict_special is_union new_type_supertype \
         resolve_annotations typing_base update_field_forward_refs update_model_forward_refs",
    ),
    (
        "pydantic.utils",
        "ClassAttribute DUNDER_ATTRIBUTES PyObjectStr ValueItems almost_equal_floats \
         get_discriminator_alias_and_values get_model get_unique_discriminator_alias in_ipython \
         is_valid_identifier path_type validate_field_name",
    ),
];

pub(super) fn was_removed(module: &str, name: &str) -> bool {
    let names = REMOVED.iter().find(|entry| entry.0 == module);
    names.is_some_and(|(_, names)| names.split(' ').any(|removed| removed == name))
}
